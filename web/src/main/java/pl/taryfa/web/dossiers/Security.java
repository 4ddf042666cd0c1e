package pl.taryfa.web.dossiers;

import java.time.LocalDate;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.text.Coded;

/** Money or a promise of it that the operator holds against a contract's debts. */
public record Security(
        String contract,
        String reference,
        Kind kind,
        Money amount,
        LocalDate from,
        Optional<LocalDate> to,
        Optional<String> description)
        implements OfContract {

    public enum Kind implements Coded {
        DEPOSIT,
        BANK_GUARANTEE,
        INSURANCE_GUARANTEE,
        SURETY,
        OTHER
    }

    private static final Column<Kind> KIND = Column.required("kind", Format.oneOf(Kind.class, "security-kind"));
    private static final Column<Money> AMOUNT = Column.required("amount_pln", Format.MONEY);
    private static final Column<LocalDate> FROM = Column.required("valid_from", Format.DATE);
    private static final Column<LocalDate> TO = Column.optional("valid_to", Format.DATE);
    private static final Column<String> DESCRIPTION = Column.optional("description", Format.TEXT);

    static final FactFile<Security> FILE = FactFile.of(
            Layout.keyedByFirst(
                    2, "securities.csv", Columns.CONTRACT, Columns.REFERENCE, KIND, AMOUNT, FROM, TO, DESCRIPTION),
            row -> new Security(
                    row.get(Columns.CONTRACT),
                    row.get(Columns.REFERENCE),
                    row.get(KIND),
                    row.get(AMOUNT),
                    row.get(FROM),
                    row.find(TO),
                    row.find(DESCRIPTION)),
            security -> GasPeriod.ALWAYS);

    public boolean isValidOn(LocalDate date) {
        return !date.isBefore(from) && to.filter(date::isAfter).isEmpty();
    }

    static void check(Row row) {
        Columns.checkSequence(row, FROM, TO);
    }
}
