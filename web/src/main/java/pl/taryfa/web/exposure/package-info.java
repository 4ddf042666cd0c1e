/** What a contract owes and will soon owe, against the financial security held for it. */
@NullMarked
package pl.taryfa.web.exposure;

import org.jspecify.annotations.NullMarked;
