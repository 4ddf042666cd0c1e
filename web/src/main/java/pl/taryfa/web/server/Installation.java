package pl.taryfa.web.server;

import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import pl.taryfa.web.demo.Demo;

/** Refuses a database that is too old, and keeps demos and real installations from ever opening each other's data. */
@Component
@DependsOnDatabaseInitialization
class Installation implements InitializingBean {

    private static final int OLDEST_POSTGRESQL = 15;

    private final JdbcClient jdbc;
    private final boolean demo;

    Installation(JdbcClient jdbc, Environment environment) {
        this.jdbc = jdbc;
        this.demo = environment.matchesProfiles(Demo.PROFILE);
    }

    @Override
    public void afterPropertiesSet() {
        int version = jdbc.sql("select current_setting('server_version_num')::int / 10000")
                .query(Integer.class)
                .single();
        if (version < OLDEST_POSTGRESQL) {
            throw new StartupException(
                    "The database is PostgreSQL %d; %d or later is needed.".formatted(version, OLDEST_POSTGRESQL));
        }
        jdbc.sql("insert into installation (demo) values (?) on conflict do nothing")
                .param(demo)
                .update();
        if (jdbc.sql("select demo from installation").query(Boolean.class).single() != demo) {
            throw new StartupException(
                    demo
                            ? "This database holds a real installation, which the demo will not touch. Choose another with --data."
                            : "This database holds a demo, whose passwords are public. Choose another with --data.");
        }
    }
}
