/** Lists of stored facts, and a form for each layout, made from the layout itself. */
@NullMarked
package pl.taryfa.web.data;

import org.jspecify.annotations.NullMarked;
