package pl.taryfa.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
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
        try (Connection connection = dataSource.getConnection()) {
            JdbcClient old = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            old.sql("create schema earlier; set search_path = earlier").update();
            try {
                Liquibase liquibase =
                        new Liquibase(CHANGELOG, new ClassLoaderResourceAccessor(), new JdbcConnection(connection));
                liquibase.update(changesetsBefore("staff-rights", liquibase), "");
                old.sql("""
                        insert into account (login, role, enabled) values ('clerk', 'CLERK', true);
                        insert into upload (uploaded_at, uploaded_by, file_names, status, report)
                        values (now(), 'clerk', '{points.csv}', 'FAULTY', '{}')
                        """).update();

                liquibase.update(new Contexts());

                assertThat(old.sql("select activities::text from account union all select activities::text from upload")
                                .query(String.class)
                                .list())
                        .containsExactly("{TRANSMISSION,REGASIFICATION,STORAGE}", "{TRANSMISSION}");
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
