/** Hourly flows, as allocated to each contract at each point. */
@NullMarked
package pl.taryfa.transmission.metering;

import org.jspecify.annotations.NullMarked;
