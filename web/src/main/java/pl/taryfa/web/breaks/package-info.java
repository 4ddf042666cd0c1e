/** Announcements of planned breaks and changes of pressure, made once to everyone who holds capacity there. */
@NullMarked
package pl.taryfa.web.breaks;

import org.jspecify.annotations.NullMarked;
