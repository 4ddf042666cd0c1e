/** Nominations beyond the capacity held (6.4). */
@NullMarked
package pl.taryfa.storage.intraday;

import org.jspecify.annotations.NullMarked;
