/** Credits for unmet standards of service, which every tariff grants in the same way. */
@NullMarked
package pl.taryfa.common.lapses;

import org.jspecify.annotations.NullMarked;
