/** The transmission facts in PostgreSQL. The only package of this module that knows Spring or JPA. */
@NullMarked
package pl.taryfa.transmission.store;

import org.jspecify.annotations.NullMarked;
