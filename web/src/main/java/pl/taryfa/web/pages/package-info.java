/** What all pages and documents share: wording, language, downloads and error pages. */
@NullMarked
package pl.taryfa.web.pages;

import org.jspecify.annotations.NullMarked;
