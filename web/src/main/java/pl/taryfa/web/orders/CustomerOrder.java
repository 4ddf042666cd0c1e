package pl.taryfa.web.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.Hibernate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.invoices.StoredLine;
import pl.taryfa.web.quotes.Basket;

/** An order or a resale. Once it is decided, the database refuses any change to it. */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read the year, the sequence, the request and the place.
class CustomerOrder {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String number;
    private int year;
    private int sequence;
    private String request;

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private String contract;
    private String customer;
    private @Nullable String buyerContract;
    private @Nullable String buyer;
    private @Nullable String resold;

    @Enumerated(EnumType.STRING)
    private OrderState state;

    private Instant placedAt;
    /** Its name and code, to search and sort by. */
    private String place;

    private LocalDate firstDay;
    private LocalDate lastDay;
    private String layout;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Item> asked;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Item> granted = List.of();

    private BigDecimal askedNet;
    private BigDecimal net;

    /** The first and the last day of each period. */
    @JdbcTypeCode(SqlTypes.JSON)
    private List<List<LocalDate>> unpriced;

    @ElementCollection
    @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "ordinal")
    private List<StoredLine> lines;

    @ElementCollection
    @CollectionTable(name = "order_step", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "ordinal")
    private List<Step> steps = new ArrayList<>();

    protected CustomerOrder() {}

    /** The purchase's rows already bear its number. */
    CustomerOrder(OrderNumber number, String request, Purchase purchase, Step first) {
        this.number = number.toString();
        this.year = number.year();
        this.sequence = number.sequence();
        this.request = request;
        this.activity = purchase.contract().activity();
        this.contract = purchase.contract().code();
        this.customer = purchase.contract().customer();
        purchase.resale().ifPresent(resale -> {
            this.buyerContract = resale.buyer().code();
            this.buyer = resale.buyer().customer();
            this.resold = resale.holding();
        });
        this.placedAt = first.takenAt();
        this.layout = purchase.basket().layout().name();
        this.asked = Item.of(purchase.basket());
        this.place = asked.get(0).placeName() + " " + asked.get(0).place();
        GasPeriod days =
                asked.stream().map(Item::period).reduce(GasPeriod::span).orElseThrow();
        this.firstDay = days.from().date();
        this.lastDay = days.to().date();
        this.askedNet = purchase.basket().quote().net().zloty();
        priceAt(purchase.basket().quote());
        this.state = first.state();
        this.steps.add(first);
    }

    /** Throws a {@link Refusal} unless it is in one of some states. */
    void requireIn(List<OrderState> states) {
        if (!states.contains(state)) {
            throw new Refusal(state.isOpen() ? "orders.not-now" : "orders.closed", number);
        }
    }

    void take(Step step) {
        requireIn(OrderState.OPEN);
        state = step.state();
        steps.add(step);
    }

    void grant(Basket basket, Step step) {
        requireIn(List.of(OrderState.SUBMITTED));
        granted = Item.of(basket);
        priceAt(basket.quote());
        take(step);
    }

    void loadWhole() {
        Hibernate.initialize(lines);
        Hibernate.initialize(steps);
    }

    boolean isVisibleTo(SignedIn user) {
        return user.customer().isPresent()
                ? isPlacedBy(user) || isOfferedTo(user)
                : user.activities().contains(activity);
    }

    public boolean isPlacedBy(SignedIn user) {
        return customer.equals(user.customerCode());
    }

    public boolean isOfferedTo(SignedIn user) {
        return buyer != null && buyer.equals(user.customerCode());
    }

    /** The contract that would hold and pay for it. */
    String holder() {
        return buyerContract().orElse(contract);
    }

    /** The customer of each of its contracts, as they were when it was placed. */
    Map<String, String> customersByContract() {
        Map<String, String> parties = new LinkedHashMap<>(Map.of(contract, customer));
        buyerContract().ifPresent(code -> parties.put(code, requireNonNull(buyer)));
        return parties;
    }

    Layout layout() {
        return Activities.of(activity).layouts().stream()
                .filter(one -> one.name().equals(layout))
                .findFirst()
                .orElseThrow();
    }

    public Quote quote() {
        return new Quote(
                lines.stream().map(StoredLine::toCharge).toList(),
                unpriced.stream()
                        .map(days -> GasPeriod.of(days.get(0), days.get(1)))
                        .toList());
    }

    OrderSummary summary() {
        List<Item> items = granted.isEmpty() ? asked : granted;
        return new OrderSummary(
                id,
                number,
                state,
                contract,
                customer,
                buyerContract(),
                placedAt,
                items.stream().map(Item::goods).toList(),
                GasPeriod.of(firstDay, lastDay),
                Optional.of(new Money(net)).filter(sum -> unpriced.isEmpty()));
    }

    private void priceAt(Quote quote) {
        lines = quote.lines().stream().map(StoredLine::new).collect(toCollection(ArrayList::new));
        net = quote.net().zloty();
        unpriced = quote.unpriced().stream()
                .map(days -> List.of(days.from().date(), days.to().date()))
                .toList();
    }

    public long id() {
        return id;
    }

    public String number() {
        return number;
    }

    public ActivityKind activity() {
        return activity;
    }

    public String contract() {
        return contract;
    }

    public Optional<String> buyerContract() {
        return Optional.ofNullable(buyerContract);
    }

    public Optional<String> resold() {
        return Optional.ofNullable(resold);
    }

    public OrderState state() {
        return state;
    }

    public List<Item> asked() {
        return asked;
    }

    public List<Item> granted() {
        return granted;
    }

    public Money askedNet() {
        return new Money(askedNet);
    }

    public List<Step> steps() {
        return steps;
    }
}
