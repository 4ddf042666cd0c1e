/** A month as the rules see it: what each contract held and what it took, hour by hour. */
@NullMarked
package pl.taryfa.transmission.usage;

import org.jspecify.annotations.NullMarked;
