/** The first page after signing in: a clerk’s work queue, and a customer’s capacity, cost and open matters. */
@NullMarked
package pl.taryfa.web.home;

import org.jspecify.annotations.NullMarked;
