/** Overruns that the operator forgives or agreed to beforehand (4.1.19-22). */
@NullMarked
package pl.taryfa.transmission.waivers;

import org.jspecify.annotations.NullMarked;
