/** Customers' accounts: what is owed either way, the payments and offsets that settle it, and reminders. */
@NullMarked
package pl.taryfa.web.payments;

import org.jspecify.annotations.NullMarked;
