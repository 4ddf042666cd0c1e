package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Language;

/**
 * A row of the invoice proper: a sum of rounded lines.
 *
 * @param name in Polish, as it stands on the tax document
 * @param unitPrice net / quantity, to 8 places; the net amount is not derived from it
 */
public record InvoicePosition(
        String code, String name, String pkwiu, Quantity quantity, BigDecimal unitPrice, Money net) {

    private static final int UNIT_PRICE_PLACES = 8;

    /** All that FA(3) takes. */
    private static final int MOST_QUANTITY_PLACES = 6;

    static List<InvoicePosition> summing(List<Charge> lines) {
        return lines.stream().collect(groupingBy(Charge::position)).entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Position::rank)))
                .map(position -> of(position.getKey(), position.getValue()))
                .toList();
    }

    public String nameIn(Language language) {
        return language == Language.POLISH ? name : Position.label(code).in(language);
    }

    private static InvoicePosition of(Position position, List<Charge> lines) {
        Quantity sum =
                lines.stream().map(Charge::quantity).reduce(Quantity::plus).orElseThrow();
        int places = Math.min(sum.amount().scale(), MOST_QUANTITY_PLACES);
        Quantity quantity = sum.unit().of(sum.amount().setScale(places, RoundingMode.HALF_UP));
        Money net = Money.sum(lines, Charge::net);
        // An order that is resold whole leaves nothing to put a price on.
        BigDecimal unitPrice = quantity.amount().signum() == 0
                ? BigDecimal.ZERO
                : net.zloty().divide(quantity.amount(), UNIT_PRICE_PLACES, RoundingMode.HALF_UP);
        String name = Position.label(position.code()).in(Language.POLISH);
        return new InvoicePosition(position.code(), name, position.pkwiu(), quantity, unitPrice, net);
    }
}
