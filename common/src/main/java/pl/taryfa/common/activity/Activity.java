package pl.taryfa.common.activity;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.CaseCredits;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.overview.Overview;
import pl.taryfa.common.prices.PriceIndex;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.ratesetting.RateSheet;
import pl.taryfa.common.rules.LineDecisions;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Objection;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffChoice;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.usage.Usage;

/**
 * One licensed activity: its files, tariffs and rules. Implementations are found by {@link ServiceLoader} and use no
 * clock, database or network.
 *
 * @param <F> the activity's facts, which only the activity itself looks into
 */
public interface Activity<F> {

    ActivityKind kind();

    List<Layout> layouts();

    /** The values that a version of its tariff can hold. */
    List<Parameter> tariffParameters();

    /** The questions that its tariff leaves to the operator. Their parameters are among those above. */
    default List<TariffChoice> tariffChoices() {
        return List.of();
    }

    /** Where its clerks' decisions on doubtful lines are kept; empty if its rules raise no doubts. */
    default Optional<LineDecisions> lineDecisions() {
        return Optional.empty();
    }

    List<InputFile> shippedTariffs();

    /** The values of a version that the law does not allow. A value that is not set raises none. */
    default List<Objection> objectionsTo(TariffVersion version) {
        return List.of();
    }

    default List<RateSheet> rateSheets() {
        return List.of();
    }

    default Accounting accounting() {
        return new Accounting(false, List.of());
    }

    /** The published prices that its rules can need. */
    List<PriceIndex> priceIndices();

    F noFacts();

    /**
     * Reads its files, reporting what is wrong with them to {@code input}.
     *
     * @param contracts the contracts of this activity, which rows may refer to
     * @param known facts from before, which the files may refer to and must not contradict
     * @return the facts in the files, and no others
     */
    F read(InputSet input, Register contracts, F known);

    /** The same, for files that are checked against the tariffs too. */
    default F read(InputSet input, Register contracts, F known, TariffSchedule tariffs) {
        return read(input, contracts, known);
    }

    /** The days whose prices a month can need. */
    default GasPeriod priceDays(GasMonth month) {
        return month.period();
    }

    default Invoicing invoicing() {
        return Invoicing.TWO_STAGES;
    }

    /** True if its {@link Usage} has places with hourly flows. */
    default boolean hasPoints() {
        return true;
    }

    /** The pages of its own, each of which shows one contract. */
    default List<Overview<F>> overviews() {
        return List.of();
    }

    /** Empty if it promises nothing, and so takes no cases. */
    default Optional<Standards> standards() {
        return Optional.empty();
    }

    /** Those of the steps that are taken on its own pages, given the facts that new files are checked against. */
    default List<Deadline> deadlines(F known, TariffSchedule tariffs) {
        return List.of();
    }

    /** Every kind of credit that it gives. */
    default List<CreditSource> creditSources() {
        return List.of();
    }

    default Optional<CreditSource> creditSource(ChargeType type) {
        return creditSources().stream()
                .filter(source -> source.type().equals(type))
                .findFirst();
    }

    Pricing pricing(F facts, GasMonth month, TariffSchedule tariffs, Prices prices);

    Usage usage(F facts, GasMonth month);

    /** What it sells, given the facts that new files are checked against. Throws a {@link Refusal} if it takes no orders. */
    default Catalogue catalogue(F known, TariffSchedule tariffs) {
        throw new Refusal("enquiry.nothing-offered");
    }

    /** One month's facts, ready to be priced a contract at a time. */
    @FunctionalInterface
    interface Pricing {

        /** Throws a {@link Refusal} if a tariff or a value that this contract needs is missing. */
        ContractCharges price(String contract);
    }

    /** Some days' pricing, with the credits that the cases and announcements among some rows earn. */
    default Pricing withCases(Pricing pricing, FactRows rows, GasPeriod days, TariffSchedule tariffs) {
        return standards()
                .map(standards -> new CaseCredits(new Timetable(standards, tariffs), rows, days))
                .<Pricing>map(credits -> contract -> credits.addedTo(pricing.price(contract), contract))
                .orElse(pricing);
    }
}
