/** What an activity sells, how it is asked for, what it would cost and how much of it is left. */
@NullMarked
package pl.taryfa.common.sales;

import org.jspecify.annotations.NullMarked;
