/** Times when the operator let less gas flow than was booked: the credits that it owes, and the charges for not complying. */
@NullMarked
package pl.taryfa.transmission.restrictions;

import org.jspecify.annotations.NullMarked;
