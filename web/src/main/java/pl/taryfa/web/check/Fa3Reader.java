package pl.taryfa.web.check;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.util.ArrayList;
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
                positions(body.all("FaWiersz")),
                new Totals(
                        sum(body, NET_FIELDS),
                        sum(body, VAT_FIELDS),
                        body.one("P_15").money()));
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

    /** A row as it was goes with the next row of its name. One that has none was taken away. */
    private static List<Received.Position> positions(List<XmlElement> rows) {
        List<XmlElement> earlier = rows.stream().filter(Fa3Reader::isAsItWas).collect(toCollection(ArrayList::new));
        List<Received.Position> positions = new ArrayList<>();
        for (XmlElement row : rows.stream().filter(not(Fa3Reader::isAsItWas)).toList()) {
            Optional<XmlElement> was = earlier.stream()
                    .filter(other -> nameOf(other).equals(nameOf(row)))
                    .findFirst();
            was.ifPresent(earlier::remove);
            Optional<Money> before = was.map(Fa3Reader::netOf);
            positions.add(new Received.Position(
                    nameOf(row), quantityOf(row), before, netOf(row).minus(before.orElse(Money.ZERO))));
        }
        earlier.forEach(row -> positions.add(new Received.Position(
                nameOf(row),
                quantityOf(row),
                Optional.of(netOf(row)),
                netOf(row).negated())));
        return positions;
    }

    private static boolean isAsItWas(XmlElement row) {
        return row.find("StanPrzed").isPresent();
    }

    private static String nameOf(XmlElement row) {
        return row.one("P_7").text();
    }

    private static Optional<BigDecimal> quantityOf(XmlElement row) {
        return row.find("P_8B").map(XmlElement::number);
    }

    private static Money netOf(XmlElement row) {
        return row.one("P_11").money();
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
