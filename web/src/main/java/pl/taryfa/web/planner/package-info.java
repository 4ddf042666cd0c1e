/** The booking planner’s page: the cheapest bookings for a profile, and the order for them. */
@NullMarked
package pl.taryfa.web.planner;

import org.jspecify.annotations.NullMarked;
