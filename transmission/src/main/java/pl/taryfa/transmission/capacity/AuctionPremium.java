package pl.taryfa.transmission.capacity;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.Span;
import pl.taryfa.transmission.usage.Holding;

/** What was bid above the tariff's rate (network code; 4.2.3, 4.2.6): no multiplier or discount applies. */
public final class AuctionPremium {

    public static final ChargeType TYPE = new ChargeType("auction-premium", Stage.BASIC);

    private static final Symbol PREMIUM = Symbol.of("P_A", "symbol.premium");
    private static final Symbol FEE = Symbol.of("O_A", "charge.auction-premium");

    private AuctionPremium() {}

    public static List<Charge> of(Holding holding, TariffSchedule tariffs) {
        BigDecimal premium = holding.booking().premium();
        if (premium.signum() == 0) {
            return List.of();
        }
        Span span = Span.unsplit(tariffs, holding.period());
        Calculation fee = holding.at(Calculation.of(PREMIUM, Unit.GROSZ_PER_KWH_H_PER_HOUR.of(premium)));
        return List.of(new Charge(
                holding.subject(TYPE, span),
                span.cite(holding.clausesWith(List.of(Clause.AUCTION_PREMIUM))),
                fee.toAmount(FEE, holding.notes()),
                Positions.AUCTION_PREMIUM,
                holding.energy(span)));
    }
}
