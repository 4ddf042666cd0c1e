/** Hashes, random tokens, and the encryption of the secrets that must be read back. */
@NullMarked
package pl.taryfa.web.secrets;

import org.jspecify.annotations.NullMarked;
