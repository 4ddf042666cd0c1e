package pl.taryfa.web.credits;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.charge.Withheld;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.Payout;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.Wording;

/** One bonifikata, from what gives the right to it to the documents that paid it. Its amounts are positive and net. */
public final class Credit {
    /**
     * What is known of it besides the rules' result.
     *
     * @param origin the case that it comes from, or that claims it
     * @param unpriced true if its month cannot be priced now, so that what was paid has to stand
     */
    record History(List<Payout> payouts, Optional<CreditGrant> grant, Optional<Complaint> origin, boolean unpriced) {}

    private final Contract contract;
    private final Subject subject;
    private final Optional<Earned> earned;
    private final History history;
    private final Optional<Citation> timeLimit;

    Credit(Contract contract, Subject subject, Optional<Earned> earned, History history, Optional<Citation> timeLimit) {
        this.contract = contract;
        this.subject = subject;
        this.earned = earned;
        this.history = history;
        this.timeLimit = timeLimit;
    }

    public UUID id() {
        return subject.idIn(contract.code());
    }

    public Contract contract() {
        return contract;
    }

    public Subject subject() {
        return subject;
    }

    public GasMonth month() {
        return subject.period().from().month();
    }

    public CreditState state() {
        if (!paid().isZero()) {
            boolean stands =
                    earned.isEmpty() ? history.unpriced() : withheld().isEmpty() && worth().equals(Optional.of(paid()));
            return stands ? CreditState.PAID : CreditState.TO_CORRECT;
        }
        if (earned.isEmpty()) {
            return CreditState.TAKEN_BACK;
        }
        if (withheld().isPresent()) {
            return CreditState.of(withheld().get().standing());
        }
        if (earned.get().growing()) {
            return CreditState.GROWING;
        }
        return grantedOn().isPresent() ? CreditState.GRANTED : CreditState.OWED;
    }

    /** What it is or would be worth, if that can be worked out. */
    public Optional<Money> worth() {
        return earned.filter(one -> !one.lines().isEmpty()).map(Earned::worth);
    }

    public Money paid() {
        return Money.sum(payouts(), Payout::change).negated();
    }

    public List<Charge> lines() {
        return earned.map(Earned::lines).orElse(List.of());
    }

    public List<Payout> payouts() {
        return history.payouts();
    }

    public Optional<Withheld> withheld() {
        return earned.flatMap(Earned::withheld);
    }

    public Optional<Complaint> origin() {
        return history.origin();
    }

    /** A document grants it too, and so does an answer that upholds a claim for it. */
    public Optional<LocalDate> grantedOn() {
        return Stream.of(
                        history.grant().map(CreditGrant::grantedOn),
                        origin().filter(one -> one.claims(subject) && one.isUpheld())
                                .flatMap(Complaint::answered),
                        payouts().stream().map(Payout::issued).findFirst())
                .flatMap(Optional::stream)
                .min(naturalOrder());
    }

    /** The last day for granting it. A delay has none until it ends. */
    public Optional<Deadline> deadline() {
        return earned.filter(one -> one.withheld().isEmpty() && !one.growing())
                .flatMap(one -> one.lines().get(0).due())
                .flatMap(due -> timeLimit.map(clause -> new Deadline(
                        contract.code(),
                        subject.reference(),
                        Text.of("credits.grant-step"),
                        Deadline.Side.OPERATOR,
                        clause,
                        due,
                        grantedOn(),
                        "",
                        false)));
    }

    /** True while a case can be filed for it: one that was refused can be claimed again. */
    public boolean isClaimableByCase() {
        return withheld().filter(Withheld::isClaimedByCase).isPresent()
                || origin().filter(one -> one.kind() == CaseKind.CREDIT_CLAIM && state() == CreditState.REFUSED)
                        .isPresent();
    }

    public String ground() {
        return Withheld.groundOf(subject);
    }

    /** Its place or, for poor service, its reference. */
    public String cause(Wording say) {
        return subject.place().equals(Place.SERVICE) ? subject.reference() : say.place(subject.place());
    }

    public String describe(Wording say) {
        return String.join(
                " · ",
                say.text(subject.type().label()),
                cause(say),
                subject.period().toString());
    }

    public String page(String area) {
        return Address.of(area + "/cases/credits/record", "id", id().toString());
    }

    /** Where it is claimed: on a page of its activity's own, or else by a case. */
    public String claimPage(String area) {
        String view = withheld().map(Withheld::view).orElse("");
        return view.isEmpty()
                ? area + "/cases/new"
                        + Address.query(new TreeMap<>(Map.of(
                                "contract", contract.code(), "kind", CaseKind.CREDIT_CLAIM.code(), "ground", ground())))
                : Links.overview(
                        area,
                        contract.activity(),
                        Map.of("view", view, "contract", contract.code(), "month", month().toString()));
    }
}
