/** A thin client of the KSeF 2.0 API. It knows the protocol, and nothing of Taryfa's documents or tables. */
@NullMarked
package pl.taryfa.web.ksef.client;

import org.jspecify.annotations.NullMarked;
