package pl.taryfa.web.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.db.Database;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Program;
import pl.taryfa.web.testing.Users;
import pl.taryfa.web.trials.Faults.Victim;

/** The short form of the fault trial, and two nodes on one database. */
class FaultsIT {
    @TempDir
    Path folder;

    @Test
    void aMonthBilledUnderKillsIsTheMonthBilledCalmly() throws Exception {
        Iterator<Victim> victims = List.of(
                        Victim.DATABASE, Victim.APPLICATION, Victim.DATABASE, Victim.APPLICATION, Victim.DATABASE)
                .iterator();
        try (var site = new Site(folder)) {
            List<String> calm = new Faults(site, folder, "calm", 0, () -> Victim.NOBODY).bill(1);

            assertThat(new Faults(site, folder, "killing", 1, victims::next).bill(1))
                    .hasSize(12)
                    .isEqualTo(calm);
        }
    }

    @Test
    void twoNodesShareALoginAndOneFinishesTheOthersRunAndThenStopsCleanly() throws Exception {
        try (var site = new Site(folder)) {
            Database database = site.newDatabase("shared");
            Program first = site.serve(database, Faults.IMPATIENT);
            Client user = new Client(first.address())
                    .accept(first.firstAdminLink(), "admin", Users.PASSWORD)
                    .invite("clerk", "CLERK", "", Users.PASSWORD);
            Client clerk = user.program();
            clerk.post(
                            clerk.upload(
                                                    "/api/v1/imports",
                                                    "files",
                                                    new Portfolio(14).standingData(GasMonth.parse("2026-01")))
                                            .location()
                                    + "/save",
                            "")
                    .require(200);

            Program second;
            String run;
            try (Connection obstacle = locking("bill in exclusive mode", database)) {
                run = clerk.post("/api/v1/runs", "{'activity': 'transmission', 'month': '2026-01'}")
                        .location();
                awaitBlocked(obstacle);
                second = site.serve(database, Faults.IMPATIENT);
                first.kill();
            }
            user.at(second.address()).get("/office/runs").require(200);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> clerk.at(second.address()).get(run).text().contains("finished"));
            assertThat(clerk.get(run + "/bills").json().findValuesAsString("state"))
                    .containsExactly("to-approve", "to-approve");

            requireRequestToOutliveTheSignalToStop(second, clerk, database);
        }
    }

    private static void requireRequestToOutliveTheSignalToStop(Program node, Client clerk, Database database)
            throws Exception {
        CompletableFuture<Integer> underWay;
        try (Connection obstacle = locking("upload", database)) {
            underWay = CompletableFuture.supplyAsync(
                    () -> clerk.get("/api/v1/imports").status());
            awaitBlocked(obstacle);
            node.askToStop();
            await().until(() -> catchThrowable(() -> new Client(node.address()).get("/login")) != null);
        }
        assertThat(underWay.get()).isEqualTo(200);
        node.exitCode();
        assertThat(node.err()).doesNotContain("ERROR");
    }

    private static Connection locking(String table, Database database) throws SQLException {
        Connection connection = database.connect();
        connection.setAutoCommit(false);
        connection.createStatement().execute("lock table " + table);
        return connection;
    }

    private static void awaitBlocked(Connection obstacle) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !Database.column(obstacle, "select pid from pg_locks where not granted")
                        .isEmpty());
    }
}
