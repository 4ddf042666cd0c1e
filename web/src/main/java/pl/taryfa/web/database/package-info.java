/** PostgreSQL's own means of keeping concurrent work apart. */
@NullMarked
package pl.taryfa.web.database;

import org.jspecify.annotations.NullMarked;
