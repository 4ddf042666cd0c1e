/** The demo: made-up firms, well-known logins and a clock of its own. Its beans exist only in the demo profile. */
@NullMarked
package pl.taryfa.web.demo;

import org.jspecify.annotations.NullMarked;
