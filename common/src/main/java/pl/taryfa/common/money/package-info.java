/** Amounts as they stand on a document. */
@NullMarked
package pl.taryfa.common.money;

import org.jspecify.annotations.NullMarked;
