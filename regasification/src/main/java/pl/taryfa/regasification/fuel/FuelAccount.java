package pl.taryfa.regasification.fuel;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.prices.Area;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/**
 * One user's share of a year's real use against what was deducted from its cargoes (4.3.3). The year must have no
 * obstacle, and a missing price is a {@link Refusal}.
 */
public record FuelAccount(FuelYear year, String contract, Prices prices) {

    public long deducted() {
        return year.cargoesOf(contract).stream()
                .mapToLong(cargo -> cargo.deduction(prices.on(cargo.day(), PriceIndex.WZL, Area.E)))
                .sum();
    }

    /** True if the year's figures are all there, so that the other methods can be asked. It is safe to ask in any case. */
    public boolean isKnown() {
        return year.obstacle().isEmpty()
                && year.cargoesOf(contract).stream()
                        .allMatch(cargo ->
                                prices.find(cargo.day(), PriceIndex.WZL, Area.E).isPresent());
    }

    /** What the user owes, in kWh; negative for a surplus. */
    public long shortage() {
        return year.shareOf(contract) - deducted();
    }

    /** The same, after what was handed over in kind. */
    public long outstanding() {
        return shortage() + netCollected();
    }

    public Optional<FuelSettlement> settlement() {
        return year.settlementOf(contract).map(FactRow::fact);
    }

    /** A shortage can always be paid for, but a surplus only to a user with no transmission contract (4.3.3.1). */
    public boolean canBePaidFor() {
        return outstanding() > 0
                || settlement().filter(FuelSettlement::hasTransmissionContract).isEmpty();
    }

    /** What is outstanding, at the year's mean TGEgasID. */
    public Amount value() {
        Calculation difference =
                year.workingOf(contract).minus(FuelYear.kwh("Q_WZL", "symbol.fuel-deducted", deducted()));
        if (netCollected() != 0) {
            difference = difference.plus(FuelYear.kwh("Q_N", "symbol.fuel-handed-over", netCollected()));
        }
        Calculation value = prices.meanOver(GasPeriod.ofYear(year.year()), PriceIndex.TGE_GAS_ID, Area.E)
                .times(difference.as(Symbol.of("ΔQ", "symbol.fuel-difference"), Unit.KWH));
        Text note = Text.of(outstanding() > 0 ? "note.fuel-shortage" : "note.fuel-surplus", year.year());
        return value.toAmount(Symbol.of("O", "charge.fuel-gas-settlement"), List.of(note));
    }

    private long netCollected() {
        return settlement().map(FuelSettlement::netCollected).orElse(0L);
    }
}
