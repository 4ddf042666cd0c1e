/** Underground storage: its files, its tariff and its rules. */
@NullMarked
package pl.taryfa.storage;

import org.jspecify.annotations.NullMarked;
