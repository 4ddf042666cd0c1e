package pl.taryfa.web.sales;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.VatTreatment;
import pl.taryfa.web.database.Names;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.Totals;
import pl.taryfa.web.invoices.Vat;

/** The tax documents issued in a calendar month, whichever gas month they bill. */
@Repository
class SalesRegister {
    /** One seller's sales under one VAT code. */
    record Subtotal(String sellerNip, String vatCode, Totals billed) {}

    private final JdbcClient jdbc;

    SalesRegister(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Sale> of(GasMonth issued, Collection<ActivityKind> activities) {
        return jdbc.sql("""
                select invoice.*, coalesce(ksef_number, '') as ksef_number, lower(coalesce(state, 'UNSENT')) as state
                from invoice left join ksef_delivery on invoice_id = id
                where kind in ('INVOICE', 'CORRECTION') and issue_date between ? and ? and activity = any (?)
                order by seller_nip, series, sequence
                """)
                .params(issued.firstDate(), issued.lastDate(), Names.of(activities))
                .query((row, number) -> read(row))
                .list();
    }

    static List<Subtotal> subtotals(List<Sale> sales) {
        return sales.stream()
                .collect(groupingBy(sale -> List.of(sale.sellerNip(), sale.vatCode()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(some -> new Subtotal(
                        some.get(0).sellerNip(),
                        some.get(0).vatCode(),
                        new Totals(
                                Money.sum(some, sale -> sale.billed().net()),
                                Money.sum(some, sale -> sale.billed().vat()),
                                Money.sum(some, sale -> sale.billed().gross()))))
                .toList();
    }

    /** The same in every language: UTF-8, commas, decimal points and ISO dates. */
    static byte[] asCsv(List<Sale> sales) {
        var text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(Sale.HEADER);
            sales.forEach(sale -> csv.writeRecord(sale.cells()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private static Sale read(ResultSet row) throws SQLException {
        var vat = new Vat(VatTreatment.valueOf(row.getString("vat_treatment")), row.getBigDecimal("vat_percent"));
        var billed = new Totals(
                new Money(row.getBigDecimal("net_change")),
                new Money(row.getBigDecimal("vat_change")),
                new Money(row.getBigDecimal("gross_change")));
        return new Sale(
                row.getLong("id"),
                row.getString("number"),
                DocumentKind.valueOf(row.getString("kind")),
                row.getObject("issue_date", LocalDate.class),
                GasMonth.containing(row.getObject("month", LocalDate.class)),
                row.getObject("due_date", LocalDate.class),
                ActivityKind.valueOf(row.getString("activity")),
                row.getString("seller_nip"),
                row.getString("contract"),
                row.getString("customer"),
                row.getString("buyer_name"),
                row.getString("buyer_country"),
                row.getString("buyer_tax_id"),
                Objects.toString(row.getString("corrected_number"), ""),
                row.getString("ksef_number"),
                row.getString("state"),
                vat.label().replace("%", ""),
                billed);
    }
}
