/** The one reader of input files: from bytes to typed rows, with every fault located. */
@NullMarked
package pl.taryfa.common.table;

import org.jspecify.annotations.NullMarked;
