package pl.taryfa.common.rules;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_TIME;
import static pl.taryfa.common.facts.Columns.MONTH;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.LineDecision;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** One activity's file of its clerks' decisions on lines in {@link Doubt}. */
public final class LineDecisions {

    private static final Column<String> PLACE = Column.required("place", Format.CODE);
    private static final Column<LineDecision.Outcome> DECISION =
            Column.required("decision", Format.oneOf(LineDecision.Outcome.class, "line-decision"));
    private static final Column<String> REASON = Column.required("reason", Format.TEXT);
    private static final Column<Money> AMOUNT = Column.optional("amount_pln", Format.MONEY);

    private final Column<String> charge;
    private final FactFile<LineDecision> file;

    /** For an activity that has doubts about one kind of charge. */
    public LineDecisions(String fileName, ChargeType doubted) {
        this.charge = Column.required("charge", only(doubted));
        this.file = FactFile.of(
                Layout.keyedByFirst(5, fileName, CONTRACT, MONTH, charge, PLACE, FROM_TIME, DECISION, REASON, AMOUNT),
                row -> new LineDecision(
                        row.get(CONTRACT),
                        row.get(MONTH),
                        row.get(charge),
                        row.get(PLACE),
                        row.get(FROM_TIME),
                        row.get(DECISION),
                        row.get(REASON),
                        row.find(AMOUNT)),
                decision -> decision.month().period());
    }

    public FactFile<LineDecision> file() {
        return file;
    }

    public List<LineDecision> of(String contract, GasMonth month, FactRows rows) {
        return rows.during(month.period(), file).stream()
                .filter(decision -> decision.contract().equals(contract))
                .toList();
    }

    /** A priced month, with a warning for each of its decisions that is about none of its doubts. */
    public static ContractCharges checked(ContractCharges priced, List<LineDecision> decisions) {
        return priced.and(ContractCharges.warnings(decisions.stream()
                .filter(decision -> priced.doubts().stream().noneMatch(doubt -> decision.isAbout(doubt.subject())))
                .map(decision -> Text.of("doubt.decides-nothing", decision.place(), decision.from()))
                .toList()));
    }

    /** One decision as a file, which is how it is checked, saved and kept. */
    public InputFile fileOf(LineDecision decision) {
        WrittenRow row = new WrittenRow()
                .with(CONTRACT, decision.contract())
                .with(MONTH, decision.month())
                .with(charge, decision.charge())
                .with(PLACE, decision.place())
                .with(FROM_TIME, decision.from())
                .with(DECISION, decision.outcome())
                .with(REASON, decision.reason())
                .with(AMOUNT, decision.amount());
        Layout layout = file.layout();
        return layout.file(List.of(new LaidOut(layout, row).cells()));
    }

    /** A file may give it by its code or by its name. */
    private static Format<String> only(ChargeType type) {
        Function<String, String> parser = cell -> {
            if (!cell.equalsIgnoreCase(type.code())
                    && Stream.of(Language.values()).map(type.label()::in).noneMatch(cell::equalsIgnoreCase)) {
                throw new Refusal("cell.not-one-of", Cells.quoted(cell), type.code());
            }
            return type.code();
        };
        return new Format<>(Format.Kind.CHOICE, parser, List.of(new Format.Choice(type.code(), type.label())));
    }
}
