/** Safe reading of XML. */
@NullMarked
package pl.taryfa.web.xml;

import org.jspecify.annotations.NullMarked;
