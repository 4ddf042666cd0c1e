/** Each user's stock against its storage programme. */
@NullMarked
package pl.taryfa.regasification.stock;

import org.jspecify.annotations.NullMarked;
