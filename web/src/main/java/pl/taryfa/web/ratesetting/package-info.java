/** The admin's pages for the sums that come before a tariff, and the regulatory account. */
@NullMarked
package pl.taryfa.web.ratesetting;

import org.jspecify.annotations.NullMarked;
