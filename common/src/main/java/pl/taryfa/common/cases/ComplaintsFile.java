package pl.taryfa.common.cases;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.stream.Stream;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;

/** The layout of complaints.csv, which all activities share. */
public final class ComplaintsFile {

    public static final Column<String> NUMBER = Column.required("complaint", Format.CODE);
    public static final Column<LocalDate> RECEIVED = Column.required("received", Format.DATE);
    public static final Column<LocalDate> INSPECTION_ENDED = Column.optional("inspection_ended", Format.DATE);
    public static final Column<LocalDate> ANSWERED = Column.optional("answered", Format.DATE);
    public static final Column<String> SUBJECT = Column.optional("subject", Format.TEXT);
    public static final Column<CaseKind> KIND = Column.optional("kind", Format.oneOf(CaseKind.class, "case-kind"));
    public static final Column<Outcome> OUTCOME =
            Column.optional("outcome", Format.oneOf(Outcome.class, "case-outcome"));
    public static final Column<LocalDate> INSPECTION_STARTED = Column.optional("inspection_started", Format.DATE);
    public static final Column<LocalDate> DONE = Column.optional("done", Format.DATE);
    public static final Column<Boolean> OWN_METER = Column.optional("own_meter", Format.YES_OR_NO);
    public static final Column<String> GROUND = Column.optional("ground", Format.TEXT);
    public static final Column<LocalDate> EVENT = Column.optional("event", Format.DATE);

    public static final FactFile<Complaint> FILE = FactFile.of(
            Layout.of(
                    "complaints.csv",
                    NUMBER,
                    Columns.CONTRACT,
                    RECEIVED,
                    INSPECTION_ENDED,
                    ANSWERED,
                    SUBJECT,
                    KIND,
                    OUTCOME,
                    INSPECTION_STARTED,
                    DONE,
                    OWN_METER,
                    GROUND,
                    EVENT),
            ComplaintsFile::complaint,
            Complaint::days);

    private ComplaintsFile() {}

    static void check(Row row, Standards standards) {
        CaseKind kind = kindOf(row);
        if (!standards.caseKinds().contains(kind)) {
            row.fault(KIND, "case-file.no-such-kind", kind.code());
        }
        Stream.of(INSPECTION_STARTED, INSPECTION_ENDED, DONE, ANSWERED)
                .forEach(step -> Columns.checkSequence(row, RECEIVED, step));
        Columns.checkSequence(row, INSPECTION_STARTED, INSPECTION_ENDED);
        Columns.checkSequence(row, DONE, ANSWERED);
        Columns.checkSequence(row, EVENT, RECEIVED);
        Columns.checkTogether(row, OUTCOME, ANSWERED);
        belongs(row, GROUND, kind.isClaim());
        belongs(row, EVENT, kind.isClaim() || kind == CaseKind.SECOND_OPINION);
        if (!kind.isOfMeter()) {
            belongs(row, DONE, false);
        }
        if (kind.isClaim()) {
            Columns.checkTogether(row, ANSWERED, OUTCOME);
        }
        if (kind == CaseKind.CLAIM) {
            row.find(GROUND)
                    .filter(letter -> standards.claimable(letter).isEmpty())
                    .ifPresent(letter -> row.fault(
                            GROUND,
                            "case-file.no-such-lapse",
                            Cells.quoted(letter),
                            standards.claimable().stream().map(LapseKind::code).collect(joining(", "))));
        }
    }

    private static void belongs(Row row, Column<?> column, boolean wanted) {
        if (row.find(column).isPresent() != wanted) {
            row.fault(
                    column,
                    wanted ? "case-file.needed" : "case-file.unwanted",
                    kindOf(row).code());
        }
    }

    private static CaseKind kindOf(Row row) {
        return row.find(KIND).orElse(CaseKind.COMPLAINT);
    }

    private static Complaint complaint(Row row) {
        return new Complaint(
                row.get(NUMBER),
                row.get(Columns.CONTRACT),
                kindOf(row),
                row.get(RECEIVED),
                row.find(INSPECTION_STARTED),
                row.find(INSPECTION_ENDED),
                row.find(DONE),
                row.find(ANSWERED),
                row.find(OUTCOME),
                row.find(SUBJECT),
                row.find(GROUND),
                row.find(EVENT),
                row.says(OWN_METER));
    }
}
