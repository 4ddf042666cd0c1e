/** The transmission tariff's values and clauses, by name. Clause numbers in this module's comments are those of 1/2027. */
@NullMarked
package pl.taryfa.transmission.tariff;

import org.jspecify.annotations.NullMarked;
