/** Each seller's connection to KSeF, each tax document's way there, and the job that takes it. */
@NullMarked
package pl.taryfa.web.ksef;

import org.jspecify.annotations.NullMarked;
