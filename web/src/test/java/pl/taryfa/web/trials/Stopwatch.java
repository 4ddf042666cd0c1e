package pl.taryfa.web.trials;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Times work, and prints ratios against their targets. */
final class Stopwatch {
    interface Work {
        void run() throws Exception;
    }

    /** Taryfa's time, and the time that it is set against. */
    record Pair(Duration measured, Duration against) {
        double ratio() {
            return (double) measured.toNanos() / against.toNanos();
        }
    }

    private Stopwatch() {}

    static Duration time(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** The pair with the median ratio, and the range of the ratios. */
    static void report(String work, List<Pair> pairs, double target) {
        List<Pair> sorted =
                pairs.stream().sorted(Comparator.comparingDouble(Pair::ratio)).toList();
        Pair median = sorted.get(sorted.size() / 2);
        System.out.printf(
                Locale.ROOT,
                "%-34s %7d ms / %6d ms = %5.2f  (%.2f to %.2f, n = %d)  target %.1f: %s%n",
                work,
                median.measured().toMillis(),
                median.against().toMillis(),
                median.ratio(),
                sorted.get(0).ratio(),
                sorted.get(sorted.size() - 1).ratio(),
                sorted.size(),
                target,
                median.ratio() <= target ? "met" : "MISSED");
    }
}
