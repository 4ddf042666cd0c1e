package pl.taryfa.regasification.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.rules.ContractFacts;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.Proration;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Text;
import pl.taryfa.regasification.tariff.Clause;
import pl.taryfa.regasification.tariff.Terminal;

/**
 * What is paid for an order, used or not: {@code S × M × T} for capacity (4.1.2, 5.7.2), {@code S × T × Q} for extra
 * storage (5.6.2), and {@code S × Q / n} for a loading (5.5, 5.8-10). What is resold is taken off the seller's bill by
 * the same sum as the buyer pays (4.1.9).
 */
public final class OrderFee {
    private static final Parameter CAPACITY_RATE = Parameter.table(
            "capacity-rate", Unit.ZLOTY_PER_MWH_H_PER_HOUR, Service.REGASIFICATION, Service.EXTRA_CAPACITY);
    private static final Parameter STORAGE_RATE = Parameter.figure("extra-storage-rate", Unit.ZLOTY_PER_MWH_PER_DAY);
    private static final Parameter LOADING_RATE = Parameter.table(
            "loading-rate",
            Unit.ZLOTY_PER_MWH,
            Stream.of(Service.values()).filter(Service::isLoading).toArray(Service[]::new));
    public static final List<Parameter> PARAMETERS = List.of(CAPACITY_RATE, LOADING_RATE, STORAGE_RATE);

    private static final int QUANTITY_PLACES = 3;

    /** The tariff gives each service a clause and symbols of its own. */
    private record Terms(Position position, Clause clause, String fee, String rate, String ordered) {

        static Terms of(Service service) {
            return switch (service) {
                case REGASIFICATION -> new Terms(Terminal.FIXED_FEE, Clause.FIXED_FEE, "O_r", "S_sr", "M_r");
                case EXTRA_CAPACITY ->
                    new Terms(Terminal.EXTRA_CAPACITY, Clause.EXTRA_CAPACITY, "O_MUr", "S_sMUr", "M_MUr");
                case EXTRA_STORAGE ->
                    new Terms(Terminal.EXTRA_STORAGE, Clause.EXTRA_STORAGE, "O_PPSr", "S_sPPSr", "Q_PPSr");
                case TRUCK_LOADING ->
                    new Terms(Terminal.TRUCK_LOADING, Clause.TRUCK_LOADING, "O_ACd", "S_ACd", "Q_ACd");
                case SMALL_SCALE_LOADING ->
                    new Terms(Terminal.SMALL_SCALE_LOADING, Clause.TANKER_LOADING, "O_Zd", "S_Zd", "Q_Zd");
                case LARGE_SCALE_LOADING ->
                    new Terms(Terminal.LARGE_SCALE_LOADING, Clause.TANKER_LOADING, "O_Zd", "S_Zd", "Q_Zd");
                case TRANSSHIPMENT -> new Terms(Terminal.TRANSSHIPMENT, Clause.TRANSSHIPMENT, "O_Td", "S_Td", "Q_Td");
                case BUNKERING -> new Terms(Terminal.BUNKERING, Clause.BUNKERING, "O_Bsd", "S_Bsd", "Q_Bsd");
            };
        }
    }

    private final Order order;
    private final boolean sold;
    private final Terms terms;
    private final GasPeriod days;

    private OrderFee(Order order, boolean sold, GasPeriod days) {
        this.order = order;
        this.sold = sold;
        this.terms = Terms.of(order.service());
        this.days = days;
    }

    public static ContractCharges of(ContractFacts facts) {
        Holdings holdings = new OrderBook(facts.rows())
                .of(facts.contract())
                .during(facts.month().period());
        return ContractCharges.of(Stream.concat(
                        holdings.held().stream()
                                .flatMap(order -> lines(order, false, facts.daysOf(order.period()), facts.tariffs())),
                        holdings.sold().stream()
                                .flatMap(order -> lines(order, true, facts.daysOf(order.period()), facts.tariffs())))
                .toList());
    }

    /** What one MWh/h of regasification or of extra capacity costs for one hour. */
    public static Calculation capacityRate(Service service, TariffVersion tariff) {
        return tariff.figure(rateSymbol(service), CAPACITY_RATE, service);
    }

    /** An order's lines for its days in one month: as its holder pays them or, if it is sold, as its seller is spared them. */
    public static Stream<Charge> lines(Order order, boolean sold, GasPeriod days, TariffSchedule tariffs) {
        return tariffs.split(days).stream().map(new OrderFee(order, sold, days)::line);
    }

    private Charge line(TariffSchedule.Part part) {
        var type = new ChargeType(terms.position().code(), Stage.BASIC);
        var proration = new Proration(part.period(), days);
        Calculation fee = proration.of(fee(part.version()));
        Quantity quantity = quantity(part.period());
        return new Charge(
                new Subject(type, Terminal.PLACE, order.code(), part.period()),
                Clause.cite(part.version(), clauses(proration)),
                (sold ? fee.negated() : fee).toAmount(new Symbol(terms.fee(), type.label()), List.of(note())),
                terms.position(),
                sold ? quantity.unit().of(quantity.amount().negate()) : quantity);
    }

    private Calculation fee(TariffVersion tariff) {
        Service service = order.service();
        Calculation ordered = Calculation.of(
                Symbol.of(terms.ordered(), "symbol.lng-ordered"), service.unit().of(order.quantity()));
        return switch (service) {
            case REGASIFICATION, EXTRA_CAPACITY ->
                capacityRate(service, tariff)
                        .times(ordered)
                        .times(Symbol.of("T", "symbol.lng-hours"), Unit.HOUR.of(days.hours()));
            case EXTRA_STORAGE ->
                tariff.figure(rateSymbol(service), STORAGE_RATE)
                        .times(Symbol.of("T", "symbol.lng-days"), Unit.DAY.of(days.dayCount()))
                        .times(ordered);
            default ->
                tariff.figure(rateSymbol(service), LOADING_RATE, service)
                        .times(ordered)
                        .dividedBy(Calculation.of(
                                Symbol.of("n", "symbol.lng-months"),
                                Unit.NONE.of(order.period().monthCount())));
        };
    }

    /** What the rate is paid on in some of the days. */
    private Quantity quantity(GasPeriod part) {
        BigDecimal timesDays = order.quantity().multiply(BigDecimal.valueOf(part.dayCount()));
        return switch (order.service()) {
            case REGASIFICATION, EXTRA_CAPACITY ->
                Unit.MWH.of(order.quantity().multiply(BigDecimal.valueOf(part.hours())));
            case EXTRA_STORAGE -> Unit.MWH_DAY.of(timesDays);
            default ->
                Unit.MWH.of(timesDays.divide(
                        BigDecimal.valueOf(
                                (long) days.dayCount() * order.period().monthCount()),
                        QUANTITY_PLACES,
                        RoundingMode.HALF_UP));
        };
    }

    private List<Clause> clauses(Proration proration) {
        List<Clause> clauses = new ArrayList<>(List.of(terms.clause()));
        if (order.service() == Service.REGASIFICATION && !days.isWholeMonth()) {
            clauses.add(Clause.PART_OF_MONTH);
        }
        if (!proration.isWhole()) {
            clauses.add(Clause.FIXED_RATE_CHANGE);
        }
        order.boughtFrom().ifPresent(source -> clauses.add(Clause.RESALE));
        return clauses;
    }

    private Text note() {
        if (sold) {
            return Text.of("note.lng-sold", order.boughtFrom().orElseThrow(), order.period());
        }
        if (order.boughtFrom().isPresent()) {
            return Text.of("note.bought", order.period());
        }
        if (order.service() != Service.REGASIFICATION) {
            return Text.of("note.lng-additional", order.period());
        }
        return Text.of(order.isWithinOneYear() ? "note.lng-short-term" : "note.lng-long-term", order.period());
    }

    private static Symbol rateSymbol(Service service) {
        return Symbol.of(Terms.of(service).rate(), "symbol.lng-rate." + service.code());
    }
}
