package pl.taryfa.web.deadlines;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.cases.CaseFile;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.tariffs.TariffStore;

/** Gathers the deadlines of cases, of credits and of the activities' own pages. It keeps none: each follows from dates. */
@Service
@Transactional(readOnly = true)
public class DeadlineBook {
    private final CaseBook cases;
    private final CreditRegister register;
    private final FactStores stores;
    private final TariffStore tariffs;
    private final PartyStore parties;

    DeadlineBook(CaseBook cases, CreditRegister register, FactStores stores, TariffStore tariffs, PartyStore parties) {
        this.cases = cases;
        this.register = register;
        this.stores = stores;
        this.tariffs = tariffs;
        this.parties = parties;
    }

    /** Met ones too, the earliest first. */
    public List<Due> of(SignedIn user) {
        return of(cases.of(user), user.contractsAmong(parties.load()));
    }

    List<Due> all() {
        return of(cases.all(), parties.load().contracts().values());
    }

    private List<Due> of(List<CaseFile> files, Collection<Contract> contracts) {
        return Stream.of(
                        files.stream().flatMap(file -> ofCase(file, files)),
                        register.of(contracts).credits().stream().flatMap(DeadlineBook::ofCredit),
                        contracts.stream()
                                .map(Contract::activity)
                                .distinct()
                                .flatMap(activity -> ofActivity(activity, contracts)))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(due -> due.deadline().due()))
                .toList();
    }

    private Stream<Due> ofCase(CaseFile file, List<CaseFile> others) {
        return Stream.concat(file.deadline().stream(), cases.secondOpinionOn(file, others).stream())
                .map(deadline -> new Due(
                        deadline,
                        file.activity(),
                        file.customer(),
                        file.owner(),
                        say -> file.number() + " · " + say.text(file.title()),
                        file.page("")));
    }

    private static Stream<Due> ofCredit(Credit credit) {
        return credit.deadline().stream()
                .map(deadline -> new Due(
                        deadline,
                        credit.contract().activity(),
                        credit.contract().customer(),
                        Optional.empty(),
                        credit::describe,
                        credit.page("")));
    }

    private Stream<Due> ofActivity(ActivityKind activity, Collection<Contract> contracts) {
        return stores.deadlines(activity, tariffs.load().of(activity)).stream()
                .flatMap(deadline -> contracts.stream()
                        .filter(contract -> contract.code().equals(deadline.contract()))
                        .map(contract -> new Due(
                                deadline,
                                activity,
                                contract.customer(),
                                Optional.empty(),
                                say -> say.key("overview." + deadline.view()) + " · " + deadline.reference(),
                                Links.overview(
                                        "",
                                        activity,
                                        Map.of(
                                                "view",
                                                deadline.view(),
                                                "contract",
                                                contract.code(),
                                                "month",
                                                GasMonth.containing(deadline.due())
                                                        .toString())))));
    }
}
