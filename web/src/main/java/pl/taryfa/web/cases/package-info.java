/** Complaints, requests and claims: their files, threads and answers. Their dates are facts, saved the way of any upload. */
@NullMarked
package pl.taryfa.web.cases;

import org.jspecify.annotations.NullMarked;
