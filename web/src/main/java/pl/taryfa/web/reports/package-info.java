/** The report on cases, deadlines and credits by period and activity. */
@NullMarked
package pl.taryfa.web.reports;

import org.jspecify.annotations.NullMarked;
