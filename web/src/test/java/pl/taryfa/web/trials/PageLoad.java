package pl.taryfa.web.trials;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.Users;

/** Fifty customers at once, each asking for a page of its own again as soon as it has come. Any error ends the benchmark. */
record PageLoad(String address, JdbcClient jdbc, GasMonth month) {
    private static final int USERS = 50;
    private static final int REQUESTS_EACH = 20;
    private static final int ROUNDS = 3;

    void measure() throws Exception {
        var accounts = new Users(jdbc, () -> new Client(address));
        List<Client> users = IntStream.range(0, USERS)
                .mapToObj(user -> accounts.customer("user" + user, "K" + user, Mandate.VIEWER))
                .toList();
        List<Long> invoices = IntStream.range(0, USERS)
                .mapToObj(user -> jdbc.sql("select max(id) from invoice where customer = ?")
                        .param("K" + user)
                        .query(Long.class)
                        .single())
                .toList();
        Map<String, IntFunction<String>> pages = new LinkedHashMap<>();
        pages.put("invoice list", user -> "/portal/invoices");
        pages.put("invoice", user -> "/portal/invoices/" + invoices.get(user));
        pages.put(
                "point",
                user -> "/portal/points/point?contract=U%d&point=%s&month=%s"
                        .formatted(user, Portfolio.point(user * 7), month));
        List<Client> strangers =
                Stream.generate(() -> new Client(address)).limit(USERS).toList();
        for (Map.Entry<String, IntFunction<String>> page : pages.entrySet()) {
            List<Stopwatch.Pair> pairs = new ArrayList<>();
            for (int round = 0; round <= ROUNDS; round++) {
                pairs.add(new Stopwatch.Pair(p95(users, page.getValue()), p95(strangers, user -> "/login")));
            }
            // The first round only warms the server up.
            Stopwatch.report("p95, %s / login".formatted(page.getKey()), pairs.subList(1, pairs.size()), 5);
        }
    }

    private static Duration p95(List<Client> users, IntFunction<String> page) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(USERS);
        try {
            List<Duration> times = new ArrayList<>();
            List<Callable<List<Duration>>> visits = IntStream.range(0, USERS)
                    .<Callable<List<Duration>>>mapToObj(user -> () -> visit(users.get(user), page.apply(user)))
                    .toList();
            for (Future<List<Duration>> visit : threads.invokeAll(visits)) {
                times.addAll(visit.get());
            }
            Collections.sort(times);
            return times.get(times.size() * 95 / 100);
        } finally {
            threads.shutdownNow();
        }
    }

    private static List<Duration> visit(Client user, String page) throws Exception {
        List<Duration> times = new ArrayList<>();
        for (int request = 0; request < REQUESTS_EACH; request++) {
            times.add(Stopwatch.time(() -> user.get(page).require(200)));
        }
        return times;
    }
}
