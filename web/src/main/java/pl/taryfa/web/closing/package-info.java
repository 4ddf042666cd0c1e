/** The one screen on which a month is closed: its data, its deadlines and its drafts. */
@NullMarked
package pl.taryfa.web.closing;

import org.jspecify.annotations.NullMarked;
