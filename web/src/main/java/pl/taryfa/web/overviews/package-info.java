/** The pages that an activity has of its own, for clerks and customers alike. */
@NullMarked
package pl.taryfa.web.overviews;

import org.jspecify.annotations.NullMarked;
