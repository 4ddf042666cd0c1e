package pl.taryfa.web.directory;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyLayouts;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.OwnActivities;
import pl.taryfa.web.pages.Wording;

/** The lists of contracts and of the operators that sell under them. */
@Controller
class ContractsController {
    private static final String PATH = "/office/contracts";
    private static final String SELLERS = PATH + "/sellers";

    private final PartyStore store;
    private final Clock clock;

    ContractsController(PartyStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    @GetMapping(PATH)
    ModelAndView list(ListQuery query, @AuthenticationPrincipal SignedIn user) {
        Parties parties = store.load();
        GasDay today = GasDay.containing(clock.instant());
        return new Listing<Contract>(
                        "contracts.title",
                        query,
                        contract -> Links.contract(user.role().area(), contract.code()))
                .column("contract", "label.contract", contract -> Value.plain(contract.code()))
                .column(
                        "activity",
                        "label.activity",
                        contract -> Value.of(
                                Text.of("activity." + contract.activity().code())))
                .column(
                        "customer",
                        "label.customer",
                        contract -> Value.plain(parties.buyer(contract).name()))
                .column(
                        "tax",
                        "invoice.tax-id",
                        contract -> Value.plain(parties.buyer(contract).fullTaxId()))
                .column("signed", "contracts.signed", contract -> Value.of(contract.signed()))
                .column(
                        "ends",
                        "column.ends",
                        contract -> Value.ifAny(contract.terms().ends(), Value::of))
                .column(
                        "vat",
                        "column.vat",
                        contract -> Value.of(
                                contract.vatFor(parties.buyer(contract)).label()))
                .column(
                        "state",
                        "label.state",
                        contract -> contract.standingOn(today).shown())
                .filter("activity", "label.activity", "activity", user.activities(), Contract::activity)
                .filter(
                        "state",
                        "label.state",
                        "contract-state",
                        List.of(Contract.Standing.values()),
                        contract -> contract.standingOn(today))
                .show("directory/contracts", user.contractsAmong(parties))
                .addObject("newForm", new Forms(PATH).toAdd(PartyLayouts.CONTRACTS, new WrittenRow()));
    }

    @GetMapping(SELLERS)
    ModelAndView sellers(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        var forms = new Forms(SELLERS);
        var say = new Wording(query.language());
        return new Listing<Operator>("contracts.sellers", query, seller -> forms.toChange(PartyLayouts.of(seller)))
                .column(
                        "activity",
                        "label.activity",
                        seller ->
                                Value.of(Text.of("activity." + seller.activity().code())))
                .column("name", "label.name", seller -> Value.plain(seller.name()))
                .column("nip", "invoice.nip", seller -> Value.plain(seller.nip()))
                .column("address", "contracts.address", seller -> Value.plain(seller.address()))
                .column("iban", "invoice.account", seller -> Value.plain(say.account(seller.iban())))
                .column("email", "column.email", seller -> Value.ifAny(seller.email(), Value::plain))
                .show(
                        "directory/sellers",
                        List.copyOf(store.load().within(own).operators().values()))
                .addObject("newForm", forms.toAdd(PartyLayouts.OPERATORS, new WrittenRow()));
    }
}
