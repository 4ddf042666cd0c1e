package pl.taryfa.web.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.text.Refusal;

/** A statement as a table, in CSV or XLSX, under Taryfa's headers or those that Polish banks use. */
final class CsvStatement {
    private static final Column<LocalDate> DATE = Column.required("date", Format.DATE);
    private static final Column<Money> AMOUNT = Column.required(
            "amount", Format.of(Format.Kind.NUMBER, CsvStatement::signedMoney).within(Format.Range.ROUND));
    private static final Column<String> TITLE = Column.sparse("title", Format.TEXT);
    private static final Column<String> PARTY = Column.optional("counterparty", Format.TEXT);
    private static final Column<String> PARTY_ACCOUNT = Column.optional("counterparty_account", Format.CODE);
    private static final Column<String> ACCOUNT = Column.optional("own_account", Format.CODE);
    private static final Column<String> REFERENCE = Column.optional("reference", Format.CODE);
    private static final Column<String> CURRENCY =
            Column.optional("currency", Format.of(Format.Kind.CODE, CsvStatement::zloty));

    static final Layout LAYOUT =
            Layout.of("bank-statement.csv", DATE, AMOUNT, TITLE, PARTY, PARTY_ACCOUNT, ACCOUNT, REFERENCE, CURRENCY);

    private CsvStatement() {}

    static List<Booking> read(InputFile file, Findings findings) {
        List<Booking> bookings = new ArrayList<>();
        new Table(file, LAYOUT, findings)
                .forEach(row -> bookings.add(new Booking(
                        row.find(ACCOUNT).orElse(""),
                        row.get(DATE),
                        row.get(AMOUNT),
                        row.find(PARTY).orElse(""),
                        row.find(PARTY_ACCOUNT).orElse(""),
                        row.find(TITLE).orElse(""),
                        row.find(REFERENCE).orElse(""),
                        false)));
        return bookings;
    }

    private static Money signedMoney(String cell) {
        Money size =
                Format.MONEY.parser().apply(cell.replaceFirst("^[-−+] ?", "").replaceFirst(" ?(PLN|zł)$", ""));
        return cell.matches("[-−].*") ? size.negated() : size;
    }

    private static String zloty(String cell) {
        if (!cell.matches("(?iu)PLN|zł")) {
            throw new Refusal("bank.currency", Cells.quoted(cell));
        }
        return cell;
    }
}
