/** What each activity sells and at what price: for the order form, and for anyone in the public calculator. */
@NullMarked
package pl.taryfa.web.quotes;

import org.jspecify.annotations.NullMarked;
