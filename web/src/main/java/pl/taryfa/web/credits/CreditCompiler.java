package pl.taryfa.web.credits;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import pl.taryfa.common.activity.CreditSource;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.invoices.Payout;

/** Sets what an activity's months earn against what was paid and granted, credit by credit. */
record CreditCompiler(
        Reckonings.Basis basis,
        Parties parties,
        List<Reckonings.Reckoning> months,
        List<Payout> payouts,
        Map<UUID, CreditGrant> grants) {
    List<Credit> credits() {
        Map<UUID, List<Payout>> paid = payouts.stream()
                .collect(groupingBy(
                        payout -> payout.subject().idIn(payout.contract()), LinkedHashMap::new, Collectors.toList()));
        Map<UUID, Credit> credits = new LinkedHashMap<>();
        months.stream()
                .flatMap(month -> month.credits().stream())
                .forEach(earned -> credits.computeIfAbsent(
                        earned.subject().idIn(earned.contract()),
                        id -> credit(
                                earned.contract(),
                                earned.subject(),
                                Optional.of(earned),
                                paid.getOrDefault(id, List.of()))));
        paid.forEach((id, some) -> credits.computeIfAbsent(
                id, gone -> credit(some.get(0).contract(), some.get(0).subject(), Optional.empty(), some)));
        return List.copyOf(credits.values());
    }

    List<Obstacle> obstacles() {
        return months.stream().flatMap(month -> month.obstacles().stream()).toList();
    }

    private Credit credit(String contract, Subject subject, Optional<Earned> earned, List<Payout> paid) {
        Optional<Complaint> origin = basis.rows().of(contract, ComplaintsFile.FILE).stream()
                .filter(one -> one.earns(subject) || one.claims(subject))
                .max(comparing(Complaint::isUpheld)
                        .thenComparing(Complaint::isOpen)
                        .thenComparing(Complaint::received));
        boolean unpriced = earned.isEmpty()
                && obstacles().stream()
                        .anyMatch(obstacle -> obstacle.contract().code().equals(contract)
                                && obstacle.month().period().overlaps(subject.period()));
        var history =
                new Credit.History(paid, Optional.ofNullable(grants.get(subject.idIn(contract))), origin, unpriced);
        return new Credit(parties.contract(contract), subject, earned, history, timeLimit(subject));
    }

    private Optional<Citation> timeLimit(Subject subject) {
        return Activities.of(basis.activity())
                .creditSource(subject.type())
                .flatMap(CreditSource::timeLimit)
                .flatMap(clause -> basis.tariffs().find(subject.period().from()).map(clause));
    }
}
