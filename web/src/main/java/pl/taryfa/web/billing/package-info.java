/** A month's run: pricing every contract, keeping what came of it, and issuing the drafts. */
@NullMarked
package pl.taryfa.web.billing;

import org.jspecify.annotations.NullMarked;
