/** Capacity on the special terms of a plant's start-up (4.3). */
@NullMarked
package pl.taryfa.transmission.startup;

import org.jspecify.annotations.NullMarked;
