/** The place of the underground storage tariff. It has no rules yet, so storage contracts are not billed. */
@NullMarked
package pl.taryfa.storage;

import org.jspecify.annotations.NullMarked;
