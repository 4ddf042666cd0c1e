/** What a contract holds at a facility, and how the calorific value moves it. */
@NullMarked
package pl.taryfa.storage.capacity;

import org.jspecify.annotations.NullMarked;
