/** Payments that a clerk records against documents, and what is left to pay. */
@NullMarked
package pl.taryfa.web.payments;

import org.jspecify.annotations.NullMarked;
