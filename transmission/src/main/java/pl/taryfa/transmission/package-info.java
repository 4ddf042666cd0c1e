/** The transmission activity: where its files, facts and rules are put together. */
@NullMarked
package pl.taryfa.transmission;

import org.jspecify.annotations.NullMarked;
