package pl.taryfa.transmission;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.capacity.AuctionPremium;
import pl.taryfa.transmission.capacity.CapacityFee;
import pl.taryfa.transmission.capacity.PressureReduction;
import pl.taryfa.transmission.overrun.Overrun;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.MonthUse;
import pl.taryfa.transmission.usage.PointUse;

/** Applies every transmission rule to a contract's month. */
record TransmissionPricing(GasMonth month, MonthUse monthUse, TariffSchedule tariffs) implements Activity.Pricing {

    @Override
    public ContractCharges price(String contract) {
        List<PointUse> uses = monthUse.of(contract);
        if (!uses.isEmpty()) {
            tariffs.requireCovering(month.period());
        }
        List<Charge> charges = new ArrayList<>();
        for (PointUse use : uses) {
            for (Holding holding : use.holdings()) {
                charges.addAll(CapacityFee.of(holding, tariffs));
                charges.addAll(AuctionPremium.of(holding, tariffs));
                charges.addAll(PressureReduction.of(holding, tariffs));
            }
            charges.addAll(StartUp.of(use, tariffs));
        }
        charges.addAll(Overrun.of(uses, tariffs));
        charges.sort(comparing(charge -> charge.subject().place().code()));
        return new ContractCharges(
                charges,
                uses.stream().flatMap(use -> use.meteringGap().stream()).toList());
    }
}
