/** The network code's charges for booking less than a capacity forecast, or cutting one (19.12). */
@NullMarked
package pl.taryfa.transmission.forecasts;

import org.jspecify.annotations.NullMarked;
