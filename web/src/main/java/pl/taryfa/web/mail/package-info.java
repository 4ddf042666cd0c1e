/** The outbox: messages written in the transaction that causes them, and the job that sends them. */
@NullMarked
package pl.taryfa.web.mail;

import org.jspecify.annotations.NullMarked;
