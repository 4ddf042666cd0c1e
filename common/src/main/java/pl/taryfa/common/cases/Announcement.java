package pl.taryfa.common.cases;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.calendar.TimeRange;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.text.Coded;

/**
 * What one contract was told of a planned break, or of a change of pressure.
 *
 * @param places where, in words
 */
public record Announcement(
        String number,
        String contract,
        Kind kind,
        String places,
        TimeRange time,
        LocalDate announced,
        Optional<String> description)
        implements OfContract {

    public enum Kind implements Coded {
        BREAK(Duty.BREAK_NOTICE),
        PRESSURE_CHANGE(Duty.PRESSURE_NOTICE);

        private final Duty duty;

        Kind(Duty duty) {
            this.duty = duty;
        }

        public Duty duty() {
            return duty;
        }
    }

    public static final Column<String> NUMBER = Column.required("announcement", Format.CODE);
    public static final Column<Kind> KIND = Column.required("kind", Format.oneOf(Kind.class, "announcement-kind"));
    public static final Column<String> PLACES = Column.required("places", Format.TEXT);
    public static final Column<LocalDate> ANNOUNCED = Column.required("announced", Format.DATE);
    public static final Column<String> DESCRIPTION = Column.optional("description", Format.TEXT);

    /** One break announced twice would earn its credit twice. */
    public static final FactFile<Announcement> FILE = FactFile.of(
                    Layout.keyedByFirst(
                            2,
                            "announcements.csv",
                            NUMBER,
                            Columns.CONTRACT,
                            KIND,
                            PLACES,
                            Columns.FROM_TIME,
                            Columns.TO_TIME,
                            ANNOUNCED,
                            DESCRIPTION),
                    row -> new Announcement(
                            row.get(NUMBER),
                            row.get(Columns.CONTRACT),
                            row.get(KIND),
                            row.get(PLACES),
                            Columns.times(row),
                            row.get(ANNOUNCED),
                            row.find(DESCRIPTION)),
                    one -> GasPeriod.of(one.firstDay(), one.firstDay()))
            .apart(one -> List.of(one.contract(), one.kind(), one.places()), Announcement::time);

    /** By the calendar, as notice is counted. */
    public LocalDate firstDay() {
        return time.from().date();
    }

    /** True if another has told of the same already. */
    public boolean repeats(Announcement other) {
        return kind == other.kind
                && places.equals(other.places)
                && time.overlap(other.time).isPresent();
    }
}
