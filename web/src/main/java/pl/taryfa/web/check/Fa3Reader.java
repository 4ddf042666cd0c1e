package pl.taryfa.web.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.invoices.Fa3Xml;
import pl.taryfa.web.invoices.Totals;
import pl.taryfa.web.xml.XmlElement;

/** Reads an FA(3) invoice or correction, from any issuer. */
public final class Fa3Reader {
    private static final List<String> NET_FIELDS = List.of(
            "P_13_1",
            "P_13_2",
            "P_13_3",
            "P_13_4",
            "P_13_5",
            "P_13_6_1",
            "P_13_6_2",
            "P_13_6_3",
            "P_13_7",
            "P_13_8",
            "P_13_9",
            "P_13_10",
            "P_13_11");
    private static final List<String> VAT_FIELDS = List.of("P_14_1", "P_14_2", "P_14_3", "P_14_4", "P_14_5");

    private Fa3Reader() {}

    /** Empty if it has a fault. */
    public static Optional<Received> read(InputFile file, Findings findings) {
        return findings.reading(file, () -> read(XmlElement.rootOf(file)));
    }

    private static Received read(XmlElement root) {
        if (!root.path().equals("Faktura")
                || !Fa3Xml.NAMESPACE.equals(root.element().getNamespaceURI())) {
            throw new Refusal("check.not-fa3");
        }
        XmlElement body = root.one("Fa");
        String kind = allowed(body.one("RodzajFaktury"), "VAT", "KOR");
        allowed(body.one("KodWaluty"), "PLN");
        Optional<GasMonth> month = body.find("OkresFa", "P_6_Od").map(from -> GasMonth.containing(from.date()));
        return new Received(
                body.one("P_2").text(),
                kind.equals("KOR"),
                taxIdOf(root.one("Podmiot1")),
                taxIdOf(root.one("Podmiot2")),
                texts(body.all("WarunkiTransakcji", "Umowy", "NrUmowy")),
                texts(body.all("Platnosc", "RachunekBankowy", "NrRB")),
                month,
                month.orElseGet(() -> likelyMonth(body)),
                lastDayOf(body),
                texts(body.all("FaWiersz", "P_12")),
                body.find("Rozliczenie", "DoZaplaty").map(XmlElement::money),
                Fa3Rows.positions(body.all("FaWiersz")),
                new Totals(
                        sum(body, NET_FIELDS),
                        sum(body, VAT_FIELDS),
                        body.one("P_15").money()));
    }

    private static Optional<LocalDate> lastDayOf(XmlElement body) {
        return body.find("OkresFa", "P_6_Do").or(() -> body.find("P_6")).map(XmlElement::date);
    }

    /** A gas month ends on the morning of the next month's first day, and is invoiced in that month. */
    private static GasMonth likelyMonth(XmlElement body) {
        return body.find("P_6")
                .map(sale -> GasMonth.containing(sale.date().minusDays(1)))
                .orElseGet(() -> GasMonth.containing(body.find("DaneFaKorygowanej", "DataWystFaKorygowanej")
                                .orElseGet(() -> body.one("P_1"))
                                .date())
                        .plusMonths(-1));
    }

    private static String taxIdOf(XmlElement party) {
        XmlElement identity = party.one("DaneIdentyfikacyjne");
        return Stream.of("NIP", "NrVatUE", "NrID")
                .flatMap(name -> identity.find(name).stream())
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
    }

    private static Money sum(XmlElement body, List<String> fields) {
        return Money.sum(
                fields.stream().flatMap(field -> body.all(field).stream()).toList(), XmlElement::money);
    }

    private static List<String> texts(List<XmlElement> elements) {
        return elements.stream().map(XmlElement::text).toList();
    }

    private static String allowed(XmlElement field, String... values) {
        if (!List.of(values).contains(field.text())) {
            throw new Refusal("check.unsupported", field.path(), Cells.quoted(field.text()), String.join(", ", values));
        }
        return field.text();
    }
}
