/** The terminal's pages. */
@NullMarked
package pl.taryfa.regasification.overviews;

import org.jspecify.annotations.NullMarked;
