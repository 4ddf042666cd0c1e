/** The storage tariff's versions, its groups, and what its rules share. */
@NullMarked
package pl.taryfa.storage.tariff;

import org.jspecify.annotations.NullMarked;
