/** From files to facts: checked first, then saved whole or not at all. */
@NullMarked
package pl.taryfa.web.imports;

import org.jspecify.annotations.NullMarked;
