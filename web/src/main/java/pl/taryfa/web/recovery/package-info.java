/** Resetting a forgotten password by e-mail. */
@NullMarked
package pl.taryfa.web.recovery;

import org.jspecify.annotations.NullMarked;
