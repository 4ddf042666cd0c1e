package pl.taryfa.web.breaks;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import pl.taryfa.common.cases.Announcement;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.pages.Links;

/** One announcement, with a row for each contract that it went to. */
public record Notice(ActivityKind activity, List<Told> told) {
    /** One contract's row. If it came late, it earns a credit. */
    public record Told(FactRow<Announcement> row, Contract contract, Deadline deadline, boolean late) {
        static Told of(FactRow<Announcement> row, Contract contract, Timetable timetable) {
            return new Told(
                    row,
                    contract,
                    timetable.of(row.fact()),
                    !row.cancelled() && !timetable.lapsesOf(row.fact()).isEmpty());
        }

        public Announcement facts() {
            return row.fact();
        }
    }

    /** What its rows share. */
    public Announcement facts() {
        return told.get(0).facts();
    }

    public Deadline deadline() {
        return told.get(0).deadline();
    }

    public boolean isCalledOff() {
        return told.stream().allMatch(one -> one.row().cancelled());
    }

    public boolean canBeCalledOff(Instant now) {
        return !isCalledOff() && now.isBefore(facts().time().from().instant());
    }

    public long lateCount() {
        return told.stream().filter(Told::late).count();
    }

    public String places() {
        return told.stream().map(one -> one.facts().places()).distinct().collect(Collectors.joining("; "));
    }

    public Value standing() {
        if (isCalledOff()) {
            return new Value.State(Text.of("breaks.called-off"), Value.Tone.NEUTRAL);
        }
        return lateCount() > 0
                ? new Value.State(Text.of("breaks.late"), Value.Tone.WARNING)
                : new Value.State(Text.of("breaks.in-time"), Value.Tone.MET);
    }

    public String page(String area) {
        return Links.announcement(area, facts().number());
    }

    /** Stands for all that it says, and to whom. */
    public String token() {
        return UUID.nameUUIDFromBytes(
                        told.stream().map(Told::facts).toList().toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
