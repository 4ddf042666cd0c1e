/** Draft changes to the tariffs, their review and their approval by a second admin. */
@NullMarked
package pl.taryfa.web.proposals;

import org.jspecify.annotations.NullMarked;
