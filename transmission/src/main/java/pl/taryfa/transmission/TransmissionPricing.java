package pl.taryfa.transmission;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasHour;
import pl.taryfa.common.calendar.HourRange;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.balancing.AllocationMismatch;
import pl.taryfa.transmission.balancing.Imbalance;
import pl.taryfa.transmission.balancing.Miss;
import pl.taryfa.transmission.balancing.Neutrality;
import pl.taryfa.transmission.capacity.BookingFees;
import pl.taryfa.transmission.compression.Compression;
import pl.taryfa.transmission.forecasts.ForecastCharges;
import pl.taryfa.transmission.green.GreenRebate;
import pl.taryfa.transmission.metering.Meter;
import pl.taryfa.transmission.offtake.IllegalOfftake;
import pl.taryfa.transmission.overrun.ConsentedOverrun;
import pl.taryfa.transmission.overrun.Overrun;
import pl.taryfa.transmission.quality.EntryCharge;
import pl.taryfa.transmission.quality.QualityCredit;
import pl.taryfa.transmission.restrictions.InterruptionBreach;
import pl.taryfa.transmission.restrictions.Restrictions;
import pl.taryfa.transmission.services.ConnectionFee;
import pl.taryfa.transmission.services.ServiceCredit;
import pl.taryfa.transmission.services.ServiceFee;
import pl.taryfa.transmission.startup.StartUp;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Holding;
import pl.taryfa.transmission.usage.MonthUse;
import pl.taryfa.transmission.usage.PointUse;

/** Applies every transmission rule to a contract's month. */
record TransmissionPricing(MonthUse monthUse, TariffSchedule tariffs, Prices prices) implements Activity.Pricing {

    private static final List<Function<ContractMonth, ContractCharges>> RULES = List.of(
            TransmissionPricing::bookings,
            month -> ContractCharges.of(Overrun.of(month.uses(), month.tariffs())),
            ConsentedOverrun::of,
            Restrictions::of,
            QualityCredit::of,
            GreenRebate::of,
            ServiceCredit::of,
            Compression::of,
            IllegalOfftake::of,
            ConnectionFee::of,
            ServiceFee::of,
            Imbalance::of,
            Neutrality::of,
            Miss::ofNominations,
            Miss::ofForecasts,
            AllocationMismatch::of,
            ForecastCharges::of,
            EntryCharge::of,
            Overrun::sparedByEstimates,
            TransmissionPricing::meteringGaps,
            TransmissionPricing::strayFlows,
            SmallUser::limitOf);

    @Override
    public ContractCharges price(String contract) {
        monthUse.requireSoundTransfers(contract);
        List<PointUse> uses = monthUse.of(contract).stream()
                .map(use -> withoutHoursChargedOtherwise(use, contract, monthUse, tariffs))
                .toList();
        var month = new ContractMonth(contract, uses, monthUse, tariffs, prices);
        if (!month.uses().isEmpty()) {
            tariffs.requireCovering(month.month().period());
        }
        ContractCharges priced = ContractCharges.joining(
                RULES.stream().map(rule -> rule.apply(month)).toList());
        if (!priced.charges().isEmpty()) {
            tariffs.requireCovering(month.month().period());
        }
        requireDistinct(priced.charges());
        return LineDecisions.checked(priced, monthUse.decisions(Restrictions.DECISIONS, contract));
    }

    /** A point's use, with no overrun in the hours that pay for illegal offtake or for breaching an interruption. */
    static PointUse withoutHoursChargedOtherwise(PointUse use, String contract, MonthUse all, TariffSchedule tariffs) {
        var meter = new Meter(contract, use.point().code());
        return InterruptionBreach.inPlaceOfOverrun(
                IllegalOfftake.inPlaceOfOverrun(use, meter, all), meter, all, tariffs);
    }

    /** Two files can feed one charge, and a correction could not tell their lines apart. */
    private static void requireDistinct(List<Charge> lines) {
        Set<List<String>> keys = new HashSet<>();
        for (Charge line : lines) {
            if (!keys.add(line.subject().key())) {
                throw new Refusal(
                        "transmission.same-reference",
                        line.subject().reference(),
                        line.subject().period());
            }
        }
    }

    private static ContractCharges bookings(ContractMonth month) {
        List<Charge> lines = new ArrayList<>();
        for (PointUse use : month.uses()) {
            for (Holding holding : use.holdings()) {
                holding.booking().requireFit(use.point());
                lines.addAll(BookingFees.of(holding, month.tariffs()));
            }
            lines.addAll(StartUp.of(use, month.tariffs()));
        }
        return ContractCharges.of(lines);
    }

    private static ContractCharges meteringGaps(ContractMonth month) {
        return ContractCharges.joining(
                month.uses().stream().map(TransmissionPricing::meteringGap).toList());
    }

    private static ContractCharges meteringGap(PointUse use) {
        List<HourRange> gaps = use.gaps();
        if (gaps.isEmpty()) {
            return ContractCharges.NONE;
        }
        int missing = gaps.stream().mapToInt(HourRange::count).sum();
        GasHour first = use.month().hourAt(gaps.get(0).start());
        return ContractCharges.hold(
                Text.of("metering.gap", use.point().code(), missing, use.hoursToMeter(), first.day(), first.number()));
    }

    /** It is billed as an overrun, but is more often a reading under the wrong contract or a booking left out. */
    private static ContractCharges strayFlows(ContractMonth month) {
        return ContractCharges.joining(month.uses().stream()
                .filter(use -> use.holdings().isEmpty() && use.hasUnbookedFlow())
                .map(use -> ContractCharges.warning(
                        Text.of("metering.no-booking", use.point().code())))
                .toList());
    }
}
