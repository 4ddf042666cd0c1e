/** Complaints, claims and announcements: their deadlines, and the credits that follow from dates alone. */
@NullMarked
package pl.taryfa.common.cases;

import org.jspecify.annotations.NullMarked;
