/** Starts the application on its database. */
@NullMarked
package pl.taryfa.web.server;

import org.jspecify.annotations.NullMarked;
