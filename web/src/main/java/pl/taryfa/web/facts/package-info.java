/** The stored facts of all activities, and the revisions that number their changes. */
@NullMarked
package pl.taryfa.web.facts;

import org.jspecify.annotations.NullMarked;
