package pl.taryfa.web.directory;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyLayouts;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Histories;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.ListQuery;
import pl.taryfa.web.pages.Listing;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.OwnActivities;

@Controller
@RequestMapping(CustomersController.PATH)
class CustomersController {
    static final String PATH = "/office/customers";

    private final PartyStore store;
    private final Histories histories;
    private final Clock clock;

    CustomersController(PartyStore store, Histories histories, Clock clock) {
        this.store = store;
        this.histories = histories;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView list(ListQuery query, @OwnActivities Set<ActivityKind> own) {
        Parties parties = store.load();
        Parties visible = parties.within(own);
        List<Customer> customers = parties.customersOf(own);
        List<Prompt.Option> countries = customers.stream()
                .map(Customer::country)
                .distinct()
                .map(country ->
                        new Prompt.Option(country.code(), Text.of("choice.code", country.nameIn(query.language()))))
                .toList();
        return new Listing<Customer>("customers.title", query, customer -> Links.customer(customer.code()))
                .column("name", "label.name", customer -> Value.plain(customer.name()))
                .column("code", "customers.code", customer -> Value.plain(customer.code()))
                .column("tax", "invoice.tax-id", customer -> Value.plain(customer.fullTaxId()))
                .column(
                        "country",
                        "contracts.country",
                        customer -> Value.plain(customer.country().nameIn(query.language())))
                .column("email", "column.email", customer -> Value.ifAny(customer.email(), Value::plain))
                .column(
                        "contracts",
                        "contracts.title",
                        customer -> Value.of(visible.contractsOf(customer).size()))
                .filter(
                        "country",
                        "contracts.country",
                        countries,
                        customer -> customer.country().code())
                .show("directory/customers", customers)
                .addObject("newForm", new Forms(PATH).toAdd(PartyLayouts.CUSTOMERS, PartyLayouts.blankCustomer()));
    }

    @GetMapping("/record")
    String show(@RequestParam String code, @OwnActivities Set<ActivityKind> own, Model model) {
        Parties parties = store.load();
        Customer customer = parties.customersOf(own).stream()
                .filter(one -> one.code().equals(code))
                .findFirst()
                .orElseThrow(NotFound::new);
        var forms = new Forms(Links.customer(code));
        List<Version> versions = store.historyOf(customer);
        model.addAttribute("customer", customer)
                .addAttribute("contracts", parties.within(own).contractsOf(customer))
                .addAttribute("today", GasDay.containing(clock.instant()))
                .addAttribute("changeForm", forms.toChange(PartyLayouts.of(customer)))
                .addAttribute("contractForm", forms.toAdd(PartyLayouts.CONTRACTS, PartyLayouts.blankContract(customer)))
                .addAttribute("history", Event.latestFirst(Event.of(versions, histories.savingsOf(versions)).stream()));
        return "directory/customer";
    }
}
