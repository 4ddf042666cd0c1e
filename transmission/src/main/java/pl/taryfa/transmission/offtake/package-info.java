/** Gas taken without a contract or past the meter (6.1-6.5). */
@NullMarked
package pl.taryfa.transmission.offtake;

import org.jspecify.annotations.NullMarked;
