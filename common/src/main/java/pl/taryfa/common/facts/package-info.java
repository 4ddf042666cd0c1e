/** Facts that are one row of a file each: how they are read, compared with the stored ones, and kept. */
@NullMarked
package pl.taryfa.common.facts;

import org.jspecify.annotations.NullMarked;
