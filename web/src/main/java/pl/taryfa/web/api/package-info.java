/** What every route of the API shares: tokens, rights, problems, paging and idempotency. Each feature has its own routes. */
@NullMarked
package pl.taryfa.web.api;

import org.jspecify.annotations.NullMarked;
