/** Gas days and months, which start at 06:00 Warsaw time and follow its clock changes. */
@NullMarked
package pl.taryfa.common.calendar;

import org.jspecify.annotations.NullMarked;
