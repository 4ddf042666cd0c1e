package pl.taryfa.web.orders;

import static java.util.function.Predicate.not;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.Slice;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.quotes.Asking;
import pl.taryfa.web.quotes.Shops;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Quotes and orders", description = "A customer asks for a quote and orders it. A clerk decides.")
class OrdersApi {
    record QuoteRequest(
            @Nullable String activity,
            @Nullable String contract,
            @NotNull Map<String, @NotNull String> answers) {}

    record NewOrder(
            @NotNull String contract,
            @NotNull Map<String, @NotNull String> answers,
            @NotNull String quote) {}

    record Decision(
            @Nullable Map<String, @NotNull String> amounts,
            @Nullable String reason) {}

    record PlacedOrder(
            long id,
            String number,
            String state,
            String contract,
            @Nullable String buyerContract,
            Instant placedAt,
            String place,
            String description,
            LocalDate from,
            LocalDate to,
            Map<String, String> amounts,
            @Nullable String net) {
        static PlacedOrder of(OrderSummary order, Locale locale) {
            return new PlacedOrder(
                    order.id(),
                    order.number(),
                    order.state().code(),
                    order.contract(),
                    order.buyerContract().orElse(null),
                    order.placedAt(),
                    order.place().code(),
                    order.describe(new Wording(Language.of(locale))),
                    order.period().from().date(),
                    order.period().to().date(),
                    Grant.fieldsOf(order.goods()),
                    order.net().map(Money::toString).orElse(null));
        }
    }

    private final Orders orders;
    private final OrderDecisions decisions;
    private final OrderBook book;
    private final Shops shops;
    private final PartyStore store;
    private final Clock clock;

    OrdersApi(Orders orders, OrderDecisions decisions, OrderBook book, Shops shops, PartyStore store, Clock clock) {
        this.orders = orders;
        this.decisions = decisions;
        this.book = book;
        this.shops = shops;
        this.store = store;
        this.clock = clock;
    }

    @PostMapping("/quotes")
    @Operation(summary = "Ask for a price", description = """
            Name an `activity` for the public calculator's price, or a `contract` of your own for one that can be ordered. \
            Start with no `answers`: the reply lists the questions, and has a price once all are answered.
            """)
    Quotation quote(@Valid @RequestBody QuoteRequest asked, @AuthenticationPrincipal SignedIn user, Locale locale) {
        String contract = Objects.toString(asked.contract(), "");
        Asking asking = contract.isEmpty()
                ? shops.askPublicly(
                        Api.oneOf(ActivityKind.all(), Objects.toString(asked.activity(), "")),
                        asked.answers(),
                        clock.instant())
                : formOf(contract, asked.answers(), user).asking();
        Quotation.requireAllTaken(asked.answers(), asking);
        return Quotation.of(asking, contract, Language.of(locale));
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Order what was quoted",
            description = "It is refused if the answers or the price are no longer those of the `quote`.")
    ResponseEntity<PlacedOrder> placeOrder(
            @Valid @RequestBody NewOrder asked, @AuthenticationPrincipal SignedIn user, Locale locale) {
        OrderForm form = formOf(asked.contract(), asked.answers(), user);
        Quotation.requireAllTaken(asked.answers(), form.asking());
        Purchase purchase = form.purchase()
                .orElseThrow(() -> new Refusal(
                        form.asking().obstacles().stream().findFirst().orElse(Text.of("orders.changed"))));
        OrderSummary order = orders.place(
                purchase, shops.of(form.contract().activity()), new Sending(UUID.randomUUID(), asked.quote()), user);
        return Api.created("/orders/" + order.id(), PlacedOrder.of(order, locale));
    }

    @GetMapping("/orders")
    @Operation(summary = "List orders, the newest first")
    Slice.Paged<PlacedOrder> listOrders(Slice slice, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return slice.of(page -> book.find(user, "", page), order -> PlacedOrder.of(order, locale));
    }

    @GetMapping("/orders/{id}")
    @Operation(summary = "Read an order")
    PlacedOrder getOrder(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        return PlacedOrder.of(book.open(id, user).summary(), locale);
    }

    @PostMapping("/orders/{id}/withdraw")
    @Operation(summary = "Withdraw an order that is not decided yet")
    PlacedOrder withdrawOrder(@PathVariable long id, @AuthenticationPrincipal SignedIn user, Locale locale) {
        orders.withdraw(id, user);
        return getOrder(id, user, locale);
    }

    @PostMapping("/orders/{id}/accept")
    @Operation(
            summary = "Accept an order",
            description =
                    "`{}` accepts it whole. Lower `amounts`, named as in the order, accept a part and need a `reason`.")
    PlacedOrder acceptOrder(
            @PathVariable long id,
            @Valid @RequestBody Decision decision,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale) {
        Map<String, String> amounts = Objects.requireNonNullElse(decision.amounts(), Map.of());
        decisions.accept(id, amounts, Objects.toString(decision.reason(), ""), clerk);
        PlacedOrder accepted = getOrder(id, clerk, locale);
        amounts.keySet().stream()
                .filter(not(accepted.amounts()::containsKey))
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal(
                            "api.not-asked",
                            Cells.quoted(name),
                            String.join(", ", accepted.amounts().keySet()));
                });
        return accepted;
    }

    @PostMapping("/orders/{id}/reject")
    @Operation(summary = "Reject an order, with a reason")
    PlacedOrder rejectOrder(
            @PathVariable long id,
            @RequestBody Decision decision,
            @AuthenticationPrincipal SignedIn clerk,
            Locale locale) {
        decisions.reject(id, Objects.toString(decision.reason(), ""), clerk);
        return getOrder(id, clerk, locale);
    }

    private OrderForm formOf(String code, Map<String, String> answers, SignedIn user) {
        NotFound.unless(user.mayOrder());
        Contract contract = user.contract(code, store.load());
        return OrderForm.toOrder(contract, shops.of(contract.activity()), answers, clock.instant());
    }
}
