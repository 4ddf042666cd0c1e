/** Bank statements, and the matching of their transfers with what customers owe. */
@NullMarked
package pl.taryfa.web.bank;

import org.jspecify.annotations.NullMarked;
