package pl.taryfa.web.ksef.client;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts calls against KSeF's sliding limits, since each breach lengthens the block that follows. */
public final class Allowance {
    record Limit(int perSecond, int perMinute, int perHour) {}

    /** Calls that share a limit. Each has its name in the API, and the limit that is published for it. */
    public enum Group {
        ONLINE_SESSION("onlineSession", 10, 30, 120),
        BATCH_SESSION("batchSession", 10, 20, 60),
        SEND("invoiceSend", 10, 30, 180),
        LIST("sessionInvoiceList", 10, 20, 200),
        STATUS_AND_RECEIPT("sessionMisc", 10, 120, 1200),
        DOWNLOAD("invoiceDownload", 8, 16, 64);

        private final String inApi;
        private final int perSecond;
        private final int perMinute;
        private final int perHour;

        Group(String inApi, int perSecond, int perMinute, int perHour) {
            this.inApi = inApi;
            this.perSecond = perSecond;
            this.perMinute = perMinute;
            this.perHour = perHour;
        }

        String inApi() {
            return inApi;
        }
    }

    private final Map<Group, Limit> limits = new EnumMap<>(Group.class);
    private final Map<Group, List<Instant>> calls = new EnumMap<>(Group.class);
    private final Clock clock;

    Allowance(Clock clock) {
        this.clock = clock;
    }

    /** How many calls can be made at once. */
    public int room(Group group) {
        Limit limit = limits.getOrDefault(group, new Limit(group.perSecond, group.perMinute, group.perHour));
        int room = Math.min(
                limit.perSecond() - madeWithin(Duration.ofSeconds(1), group),
                Math.min(
                        limit.perMinute() - madeWithin(Duration.ofMinutes(1), group),
                        limit.perHour() - madeWithin(Duration.ofHours(1), group)));
        return Math.max(room, 0);
    }

    void set(Group group, Limit limit) {
        limits.put(group, limit);
    }

    void requireRoom(Group group) {
        if (room(group) == 0) {
            throw new Spent();
        }
    }

    void count(Group group) {
        List<Instant> made = calls.computeIfAbsent(group, unused -> new ArrayList<>());
        Instant now = clock.instant();
        made.removeIf(call -> call.isBefore(now.minus(Duration.ofHours(1))));
        made.add(now);
    }

    private int madeWithin(Duration window, Group group) {
        Instant since = clock.instant().minus(window);
        return (int) calls.getOrDefault(group, List.of()).stream()
                .filter(since::isBefore)
                .count();
    }

    /** A call was not made, because it would have passed a limit. */
    public static final class Spent extends RuntimeException {
        Spent() {
            super(null, null, false, false);
        }
    }
}
