/** Exact arithmetic with units that writes down its own working. */
@NullMarked
package pl.taryfa.common.calculation;

import org.jspecify.annotations.NullMarked;
