/** The LNG terminal: its files, its tariff and its rules. */
@NullMarked
package pl.taryfa.regasification;

import org.jspecify.annotations.NullMarked;
