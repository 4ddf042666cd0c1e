package pl.taryfa.web.check;

import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.xml.XmlElement;

/** Reads a document's rows as positions. */
final class Fa3Rows {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** One that has an amount. */
    private record Row(String name, Optional<BigDecimal> quantity, Money net) {
        boolean hasNameOf(Row other) {
            return name.equals(other.name);
        }

        boolean isUnchangedFrom(Row other) {
            return hasNameOf(other)
                    && (net.equals(other.net) || (quantity.isPresent() && quantity.equals(other.quantity)));
        }
    }

    private Fa3Rows() {}

    /**
     * A row as it was goes with a row of its name: one with its amount or quantity, or else the next. One that has none
     * was taken away.
     */
    static List<Received.Position> positions(List<XmlElement> elements) {
        List<Row> earlier = rows(elements, true);
        List<Row> rows = rows(elements, false);
        Map<Integer, Row> was = new HashMap<>();
        for (BiPredicate<Row, Row> rule : List.<BiPredicate<Row, Row>>of(Row::isUnchangedFrom, Row::hasNameOf)) {
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                Optional<Row> match =
                        earlier.stream().filter(other -> rule.test(row, other)).findFirst();
                if (match.isPresent() && was.putIfAbsent(index, match.get()) == null) {
                    earlier.remove(match.get());
                }
            }
        }
        return Stream.concat(
                        IntStream.range(0, rows.size())
                                .mapToObj(index -> position(rows.get(index), Optional.ofNullable(was.get(index)))),
                        earlier.stream()
                                .map(row ->
                                        position(new Row(row.name(), row.quantity(), Money.ZERO), Optional.of(row))))
                .toList();
    }

    private static Received.Position position(Row row, Optional<Row> was) {
        Optional<Money> before = was.map(Row::net);
        return new Received.Position(
                row.name(), row.quantity(), before, row.net().minus(before.orElse(Money.ZERO)));
    }

    /** A row with no amount only describes. */
    private static List<Row> rows(List<XmlElement> elements, boolean asTheyWere) {
        return elements.stream()
                .filter(row -> row.find("StanPrzed").isPresent() == asTheyWere)
                .flatMap(row -> netOf(row)
                        .map(net -> new Row(
                                row.find("P_7")
                                        .orElseGet(() -> row.one("NrWierszaFa"))
                                        .text(),
                                row.find("P_8B").map(XmlElement::number),
                                net))
                        .stream())
                .collect(toCollection(ArrayList::new));
    }

    private static Optional<Money> netOf(XmlElement row) {
        return row.find("P_11")
                .map(XmlElement::money)
                .or(() -> row.find("P_11A").map(gross -> withoutVat(gross.money(), row.one("P_12"))));
    }

    private static Money withoutVat(Money gross, XmlElement rate) {
        BigDecimal percent = rate.text().matches("\\d{1,2}") ? rate.number() : BigDecimal.ZERO;
        return new Money(gross.zloty().multiply(HUNDRED).divide(HUNDRED.add(percent), 2, RoundingMode.HALF_UP));
    }
}
