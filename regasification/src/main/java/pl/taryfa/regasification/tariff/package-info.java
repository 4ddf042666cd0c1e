/** The LNG tariff's versions, and what its rules share. */
@NullMarked
package pl.taryfa.regasification.tariff;

import org.jspecify.annotations.NullMarked;
