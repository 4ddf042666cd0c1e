/** The published prices that charges are reckoned at, which every activity shares. */
@NullMarked
package pl.taryfa.common.prices;

import org.jspecify.annotations.NullMarked;
