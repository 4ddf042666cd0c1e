package pl.taryfa.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.List;
import javax.sql.DataSource;
import liquibase.Contexts;
import liquibase.Liquibase;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import pl.taryfa.web.testing.ApplicationTest;

/** Rows that an earlier schema stored come through the later changesets. */
class MigrationTest extends ApplicationTest {
    private static final String CHANGELOG = "pl/taryfa/db/changelog.yaml";

    @Autowired
    DataSource dataSource;

    @Test
    void clerksKeepEveryActivityAndEarlierUploadsAreTransmissions() throws Exception {
        String rows = """
                insert into account (login, role, enabled) values ('clerk', 'CLERK', true);
                insert into upload (uploaded_at, uploaded_by, file_names, status, report)
                values (now(), 'clerk', '{points.csv}', 'FAULTY', '{}')
                """;

        assertThat(migrated(
                        "staff-rights",
                        rows,
                        "select activities::text from account union all select activities::text from upload"))
                .containsExactly("{TRANSMISSION,REGASIFICATION,STORAGE}", "{TRANSMISSION}");
    }

    @Test
    void aCustomersAccountCanOrderAndItsContractHasTheUsualTerms() throws Exception {
        String rows = """
                insert into revision (number, saved_at, saved_by) values (1, now(), 'clerk');
                insert into customer (code, name, tax_id, country, address, revision) values ('K1', 'Klient', '9997926996', 'PL', 'Łódź', 1);
                insert into contract (code, customer, activity, signed, revision) values ('UP-1', 'K1', 'TRANSMISSION', '2024-01-01', 1);
                insert into account (login, role, enabled, customer, activities)
                values ('buyer', 'CUSTOMER', true, 'K1', '{STORAGE}'), ('clerk', 'CLERK', true, null, '{STORAGE}')
                """;
        String query = """
                select concat_ws(' ', login, mandate) from account
                union all select concat_ws(' ', code, signed, starts, ends, payment_days) from versions_of(null::contract, 'code', 'UP-1')
                """;

        assertThat(migrated("technical-capacity", rows, query))
                .containsExactlyInAnyOrder("buyer ORDERER", "clerk", "UP-1 2024-01-01");
    }

    @Test
    void anOfftakeBearsOnTheGasDaysThatItLastedAndKeepsItsOneVersion() throws Exception {
        String rows = """
                insert into revision (number, saved_at, saved_by) values (1, now(), 'clerk');
                insert into customer (code, name, tax_id, country, address, revision) values ('K1', 'Klient', '9997926996', 'PL', 'Łódź', 1);
                insert into contract (code, customer, activity, signed, revision) values ('UP-1', 'K1', 'TRANSMISSION', '2024-01-01', 1);
                insert into transmission_point (code, name, tariff_group, kind, revision) values ('1', 'Stacja', 'E_EXIT', 'END_USER', 1);
                insert into fact_illegal_offtakes (key, first_day, last_day, revision, reference, contract, point, found, "from", "to", method)
                values ('N', '2026-05-04', '2026-05-04', 1, 'N', 'UP-1', '1', '2026-05-04', '2026-03-01 05:59+01', '2026-05-06 06:00+02', 'appliances')
                """;

        assertThat(
                        migrated(
                                "quality-by-the-hour",
                                rows,
                                "select concat_ws(' ', first_day, last_day, (select count(*) from superseded_fact)) from fact_illegal_offtakes"))
                .containsExactly("2026-02-28 2026-05-05 0");
    }

    /** Stores rows just before some changeset, applies the rest, and gives what a query then finds. */
    private List<String> migrated(String changeset, String rows, String query) throws Exception {
        try (Connection connection = dataSource.getConnection()) {
            JdbcClient old = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            old.sql("create schema earlier; set search_path = earlier").update();
            try {
                Liquibase liquibase =
                        new Liquibase(CHANGELOG, new ClassLoaderResourceAccessor(), new JdbcConnection(connection));
                liquibase.update(changesetsBefore(changeset, liquibase), "");
                old.sql(rows).update();
                liquibase.update(new Contexts());
                return old.sql(query).query(String.class).list();
            } finally {
                connection.setAutoCommit(true);
                old.sql("reset search_path; drop schema earlier cascade").update();
            }
        }
    }

    private static int changesetsBefore(String id, Liquibase liquibase) throws Exception {
        return liquibase.getDatabaseChangeLog().getChangeSets().stream()
                .map(changeset -> changeset.getId())
                .toList()
                .indexOf(id);
    }
}
