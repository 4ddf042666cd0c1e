/** The storage operator's pages. */
@NullMarked
package pl.taryfa.storage.overviews;

import org.jspecify.annotations.NullMarked;
