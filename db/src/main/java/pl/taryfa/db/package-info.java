/** The local PostgreSQL server. The schema is in this module's Liquibase changelog. */
@NullMarked
package pl.taryfa.db;

import org.jspecify.annotations.NullMarked;
