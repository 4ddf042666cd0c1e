/** Restrictions of capacity, and their credits (8.2). */
@NullMarked
package pl.taryfa.regasification.restrictions;

import org.jspecify.annotations.NullMarked;
