/** The interface between the application and a licensed activity. */
@NullMarked
package pl.taryfa.common.activity;

import org.jspecify.annotations.NullMarked;
