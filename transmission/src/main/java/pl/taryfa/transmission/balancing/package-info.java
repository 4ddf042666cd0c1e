/** The network code's charges on daily quantities: imbalance, neutrality, missed nominations and forecasts, and allocations. */
@NullMarked
package pl.taryfa.transmission.balancing;

import org.jspecify.annotations.NullMarked;
