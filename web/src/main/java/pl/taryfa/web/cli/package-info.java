/** The commands of the {@code taryfa} program. */
@NullMarked
package pl.taryfa.web.cli;

import org.jspecify.annotations.NullMarked;
