/** What those who run Taryfa watch: failed jobs, readiness and metrics. */
@NullMarked
package pl.taryfa.web.operations;

import org.jspecify.annotations.NullMarked;
