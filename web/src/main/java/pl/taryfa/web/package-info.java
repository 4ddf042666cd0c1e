/** The application. Each feature is a package with its own entities, services and pages. */
@NullMarked
package pl.taryfa.web;

import org.jspecify.annotations.NullMarked;
