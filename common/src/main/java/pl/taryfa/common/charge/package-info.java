/** The lines of a bill, in the one shape that every activity produces. */
@NullMarked
package pl.taryfa.common.charge;

import org.jspecify.annotations.NullMarked;
