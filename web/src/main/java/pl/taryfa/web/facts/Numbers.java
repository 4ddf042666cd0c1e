package pl.taryfa.web.facts;

import java.time.Clock;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.RowStore;

/** Numbers the rows that Taryfa writes itself, as {@code REK/2026/00001}. */
@Component
public class Numbers {
    private final RowStore rows;
    private final Revisions revisions;
    private final Clock clock;

    Numbers(RowStore rows, Revisions revisions, Clock clock) {
        this.rows = rows;
        this.revisions = revisions;
        this.clock = clock;
    }

    /** The one after the highest of this year in a file's first column, whether that was given here or imported. */
    public <T> String next(String series, FactFile<T> file) {
        revisions.reserveForChange();
        String prefix = series + "/" + new ClockTime(clock.instant()).date().getYear() + "/";
        long last = rows.cells(file, GasPeriod.ALWAYS).stream()
                .map(row -> row.cell(file.layout().columns().get(0)))
                .filter(number -> number.matches(Pattern.quote(prefix) + "\\d{1,15}"))
                .mapToLong(number -> Long.parseLong(number.substring(prefix.length())))
                .max()
                .orElse(0);
        return prefix + String.format(Locale.ROOT, "%05d", last + 1);
    }
}
