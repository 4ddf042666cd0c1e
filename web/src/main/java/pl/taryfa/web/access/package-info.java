/** Accounts, their roles, and the way in. */
@NullMarked
package pl.taryfa.web.access;

import org.jspecify.annotations.NullMarked;
