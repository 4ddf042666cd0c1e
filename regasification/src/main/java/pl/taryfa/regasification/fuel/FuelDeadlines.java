package pl.taryfa.regasification.fuel;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;

/** The last days of the steps in settling a year. */
public record FuelDeadlines(int year, TariffVersion tariff) {
    private static final Parameter NOTICE_MONTH = Parameter.month("fuel-gas-notice-month");
    private static final Parameter HANDOVER_MONTH = Parameter.month("fuel-gas-handover-month");
    private static final Parameter DAYS_TO_CHOOSE = Parameter.count("fuel-gas-choice-days", Unit.DAY);
    public static final List<Parameter> PARAMETERS = List.of(NOTICE_MONTH, HANDOVER_MONTH, DAYS_TO_CHOOSE);

    /** Under the tariff with which the next year starts or, until that is loaded, the one with which this one ends. */
    public static Optional<FuelDeadlines> of(int year, TariffSchedule tariffs) {
        GasDay last = GasPeriod.ofYear(year).to();
        return tariffs.find(last.plusDays(1))
                .or(() -> tariffs.find(last))
                .map(tariff -> new FuelDeadlines(year, tariff));
    }

    public LocalDate notice() {
        return endOf(NOTICE_MONTH);
    }

    public LocalDate choice(FuelSettlement settlement) {
        return Deadlines.after(settlement.notified(), tariff.count(DAYS_TO_CHOOSE));
    }

    /** The choice of each user that has been given notice. */
    public static List<Deadline> choices(FactRows rows, TariffSchedule tariffs, String view) {
        return rows.all(FuelFiles.SETTLEMENTS).stream()
                .flatMap(settlement -> of(settlement.year(), tariffs)
                        .map(due -> new Deadline(
                                settlement.contract(),
                                Integer.toString(settlement.year()),
                                Text.of("duty.fuel-gas-choice"),
                                Deadline.Side.CUSTOMER,
                                due.tariff().cite(DAYS_TO_CHOOSE),
                                due.choice(settlement),
                                settlement
                                        .choice()
                                        .map(FuelSettlement.Choice::date)
                                        .or(settlement::handedOver),
                                view,
                                false))
                        .stream())
                .toList();
    }

    public LocalDate handover() {
        return endOf(HANDOVER_MONTH);
    }

    private LocalDate endOf(Parameter month) {
        return YearMonth.of(year, Month.DECEMBER)
                .plusMonths(tariff.count(month))
                .atEndOfMonth();
    }
}
