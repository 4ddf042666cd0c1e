/** The lists and pages of customers, contracts, points and facilities, each with its history, and the search over them. */
@NullMarked
package pl.taryfa.web.directory;

import org.jspecify.annotations.NullMarked;
