package pl.taryfa.web.sales;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.Totals;
import pl.taryfa.web.pages.CsvExport;

/**
 * A tax document as the sales register has it.
 *
 * @param vatCode as in FA(3): the rate, {@code np I} or {@code np II}
 * @param billed for a correction, the difference. An annulled document keeps its amounts, since its month may have been exported.
 */
record Sale(
        long id,
        String number,
        DocumentKind kind,
        LocalDate issueDate,
        GasMonth month,
        LocalDate dueDate,
        ActivityKind activity,
        String sellerNip,
        String contract,
        String customer,
        String buyerName,
        String buyerCountry,
        String buyerTaxId,
        String corrects,
        String ksefNumber,
        String ksefState,
        String vatCode,
        Totals billed) {
    /** The columns of the CSV file, which programs rely on. A new one goes last. */
    static final List<String> HEADER = List.of(
            "number",
            "kind",
            "issue_date",
            "sale_date",
            "due_date",
            "activity",
            "seller_nip",
            "contract",
            "customer",
            "buyer_name",
            "buyer_country",
            "buyer_tax_id",
            "corrects",
            "ksef_number",
            "ksef_state",
            "vat_code",
            "net",
            "vat",
            "gross");

    List<String> cells() {
        Stream<String> texts = Stream.of(
                        number,
                        kind.code(),
                        issueDate,
                        month.lastDate(),
                        dueDate,
                        activity.code(),
                        sellerNip,
                        contract,
                        customer,
                        buyerName,
                        buyerCountry,
                        buyerTaxId,
                        corrects,
                        ksefNumber,
                        ksefState,
                        vatCode)
                .map(String::valueOf)
                .map(CsvExport::asText);
        return Stream.concat(
                        texts,
                        Stream.of(billed.net(), billed.vat(), billed.gross()).map(Money::toString))
                .toList();
    }
}
