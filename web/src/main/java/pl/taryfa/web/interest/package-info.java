/** Interest on late payments: the admin's table of rates, and the notes that charge it. */
@NullMarked
package pl.taryfa.web.interest;

import org.jspecify.annotations.NullMarked;
