/** The tariff versions that bills are priced with. */
@NullMarked
package pl.taryfa.web.tariffs;

import org.jspecify.annotations.NullMarked;
