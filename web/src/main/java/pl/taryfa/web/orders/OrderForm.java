package pl.taryfa.web.orders;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.quotes.Asking;
import pl.taryfa.web.quotes.Shop;

/**
 * A customer's form for an order or a resale, as far as it is filled in.
 *
 * @param held what is to be resold, if anything
 */
public record OrderForm(Contract contract, Optional<Deal> held, Asking asking, Optional<Purchase> purchase) {
    private static final Column<String> BUYER = Column.required("buyer", Format.CODE);

    public static OrderForm toOrder(Contract contract, Shop shop, Map<String, String> answers, Instant now) {
        var enquiry = new Enquiry(contract.code(), Opening.of(now, contract.term()), answers);
        Asking asking = Asking.of(enquiry, shop, open -> inTerm(open, shop.catalogue()::ask))
                .checkedIn(shop, Finding::cause);
        return new OrderForm(
                contract, Optional.empty(), asking, asking.basket().map(basket -> Purchase.of(contract, basket)));
    }

    /** The buyer's contract is typed in, since no customer may be shown a list of the others. */
    public static OrderForm toResell(Deal held, Shop shop, Parties parties, Map<String, String> answers, Instant now) {
        Contract seller = parties.contract(held.contract());
        String code = Cells.tidy(answers.getOrDefault(BUYER.name(), ""));
        Optional<Contract> buyer = parties.contractsOf(seller.activity()).stream()
                .filter(contract -> contract.code().equals(code) && !contract.equals(seller))
                .findFirst();
        var enquiry = new Enquiry(buyer.orElse(seller).code(), Opening.of(now, held.period()), answers);
        if (enquiry.typed(BUYER, Text.of("resale.buyer")).isPresent() && buyer.isEmpty()) {
            enquiry.refuse(BUYER.name(), Text.of("resale.no-such-buyer"));
        }
        Asking asking = Asking.of(
                        enquiry,
                        shop,
                        open -> inTerm(open, form -> shop.catalogue().askResale(held, form))
                                .map(deal -> withinTermOf(buyer.orElseThrow(), deal)))
                .checkedIn(shop, OrderForm::withoutBuyersAffairs);
        return new OrderForm(
                seller,
                Optional.of(held),
                asking,
                asking.basket()
                        .map(basket -> new Purchase(
                                seller, basket, Optional.of(new Purchase.Resale(buyer.orElseThrow(), held.code())))));
    }

    private static Deal withinTermOf(Contract buyer, Deal deal) {
        if (!buyer.term().contains(deal.period())) {
            throw new Refusal("resale.buyer-cannot");
        }
        return deal;
    }

    private static Text withoutBuyersAffairs(Finding fault) {
        return fault.column().equals(Columns.CONTRACT.name()) ? Text.of("resale.buyer-cannot") : fault.cause();
    }

    private static Optional<Deal> inTerm(Enquiry enquiry, Function<Enquiry, Optional<Deal>> form) {
        Opening opening = enquiry.opening();
        if (GasDay.containing(opening.now()).isAfter(opening.term().to())) {
            throw new Refusal("enquiry.too-late", opening.term().to());
        }
        return form.apply(enquiry);
    }
}
