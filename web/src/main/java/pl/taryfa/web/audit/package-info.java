/** Who did what, and when. The database lets nobody change it. */
@NullMarked
package pl.taryfa.web.audit;

import org.jspecify.annotations.NullMarked;
