/** The register of bonifikaty: what the rules give, set against what was granted and what documents have paid. */
@NullMarked
package pl.taryfa.web.credits;

import org.jspecify.annotations.NullMarked;
