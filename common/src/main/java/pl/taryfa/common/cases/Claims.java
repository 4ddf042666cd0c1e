package pl.taryfa.common.cases;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.lapses.LapseCredit;
import pl.taryfa.common.text.Text;

/** What a contract's claims have made of the credits that need one. */
record Claims(List<Complaint> cases) {

    ContractCharges decide(ContractCharges priced, GasPeriod days) {
        List<Charge> lines = new ArrayList<>(priced.charges());
        List<Text> warnings = new ArrayList<>(priced.warnings());
        List<Withheld> withheld = new ArrayList<>();
        for (Withheld credit : priced.withheld()) {
            Optional<Complaint> claim = claimTo(credit);
            claim.ifPresent(made -> warnings.remove(credit.reason()));
            if (claim.filter(Complaint::isUpheld).isPresent()) {
                credit.lines()
                        .forEach(line -> lines.add(line.noting(Text.of(
                                "note.claim-upheld",
                                claim.get().number(),
                                claim.get().answered().orElseThrow()))));
            } else {
                withheld.add(claim.map(made ->
                                new Withheld(credit.subject(), standingOf(made), reasonOf(made), credit.lines(), ""))
                        .orElse(credit));
            }
        }
        cases.stream()
                .filter(claim -> claim.kind() == CaseKind.CLAIM && (claim.isOpen() || claim.isRefused()))
                .flatMap(claim -> ofLapse(claim, days).stream())
                .forEach(withheld::add);
        cases.stream()
                .filter(claim -> claim.kind() == CaseKind.CREDIT_CLAIM && claim.isUpheld())
                .filter(claim -> days.contains(new GasDay(claim.event().orElseThrow())))
                .filter(claim -> lines.stream().noneMatch(line -> claim.claims(line.subject())))
                .forEach(claim -> warnings.add(Text.of(
                        "case-credit.claims-nothing",
                        claim.number(),
                        claim.ground().orElseThrow())));
        return new ContractCharges(lines, warnings, priced.holds(), priced.limit(), withheld, priced.doubts());
    }

    /** However many there are, a credit is given once. One that was refused can be claimed again. */
    private Optional<Complaint> claimTo(Withheld credit) {
        return cases.stream()
                .filter(claim -> credit.isClaimedByCase() && claim.claims(credit.subject()))
                .filter(claim -> claim.isUpheld() || claim.isOpen() || claim.isRefused())
                .max(comparing(Complaint::isUpheld)
                        .thenComparing(Complaint::isOpen)
                        .thenComparing(Complaint::received));
    }

    private static Optional<Withheld> ofLapse(Complaint claim, GasPeriod days) {
        return claim.event()
                .map(GasDay::new)
                .filter(days::contains)
                .map(day -> new Withheld(
                        new Subject(LapseCredit.TYPE, Place.SERVICE, claim.number(), day.period()),
                        standingOf(claim),
                        reasonOf(claim),
                        List.of(),
                        ""));
    }

    private static Withheld.Standing standingOf(Complaint claim) {
        return claim.isOpen() ? Withheld.Standing.CLAIMED : Withheld.Standing.REFUSED;
    }

    private static Text reasonOf(Complaint claim) {
        return Text.of(claim.isOpen() ? "case-credit.claimed" : "case-credit.refused", claim.number());
    }
}
