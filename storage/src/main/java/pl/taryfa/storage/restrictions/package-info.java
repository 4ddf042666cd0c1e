/** Restrictions of capacity, their credits, and the shutdowns that earn none (7.1). */
@NullMarked
package pl.taryfa.storage.restrictions;

import org.jspecify.annotations.NullMarked;
