/** The licensed activities that this build can bill. */
@NullMarked
package pl.taryfa.web.activities;

import org.jspecify.annotations.NullMarked;
