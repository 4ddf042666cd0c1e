/** Work done for a user at a flat fee or at cost (5.3.11, 6.6-7, 7 and 9), and the credits for poor service (5.1). */
@NullMarked
package pl.taryfa.transmission.services;

import org.jspecify.annotations.NullMarked;
