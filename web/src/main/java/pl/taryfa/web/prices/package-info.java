/** Published prices by day, and the days that lack one. */
@NullMarked
package pl.taryfa.web.prices;

import org.jspecify.annotations.NullMarked;
