/** A contract's month point by point: hourly flows, daily quantities and imbalance, for clerks and customers alike. */
@NullMarked
package pl.taryfa.web.points;

import org.jspecify.annotations.NullMarked;
