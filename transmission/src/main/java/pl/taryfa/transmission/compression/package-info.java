/** Compression of gas at an entry, on request (8.1). */
@NullMarked
package pl.taryfa.transmission.compression;

import org.jspecify.annotations.NullMarked;
