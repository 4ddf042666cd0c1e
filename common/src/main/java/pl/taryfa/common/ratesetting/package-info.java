/** The sums that come before a tariff, and whose results go into a draft of it. */
@NullMarked
package pl.taryfa.common.ratesetting;

import org.jspecify.annotations.NullMarked;
