package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;

/**
 * What is known of why a billed month's lines differ from its documents. A line's own figures cannot show that a rule was
 * corrected or a tariff read anew, but two runs with nothing else between them can.
 *
 * @param all the earliest first
 */
public record Repricings(List<Repricing> all) {

    public static final Repricings NONE = new Repricings(List.of());

    /** These, and one for each line that differs between two runs for some cause. */
    public Repricings and(List<Charge> earlier, List<Charge> later, Repricing.Cause cause, Ledger ledger) {
        Map<List<String>, Money> billed = amounts(ledger.lines());
        Stream<Repricing> more = LineChange.between(earlier, later).stream()
                .map(change -> new Repricing(
                        change.subject().key(),
                        billed.getOrDefault(change.subject().key(), Money.ZERO).zloty(),
                        change.netBefore().zloty(),
                        change.netAfter().zloty(),
                        cause));
        return new Repricings(Stream.concat(all.stream(), more).toList());
    }

    /** Those whose lines no document has taken since, and that still differ from what is billed. */
    public Repricings unsettled(Ledger ledger, List<Charge> priced) {
        Map<List<String>, Money> billed = LineChange.between(ledger.lines(), priced).stream()
                .collect(toMap(change -> change.subject().key(), LineChange::netBefore));
        return new Repricings(all.stream()
                .filter(one -> new Money(one.billed()).equals(billed.get(one.line())))
                .toList());
    }

    /** What the lines that an upgrade has moved now differ by from what is billed; empty if it has moved none. */
    public Optional<Money> upgradeDifference(Ledger ledger, List<Charge> priced) {
        return LineChange.between(ledger.lines(), priced).stream()
                .filter(change -> {
                    boolean secondStage = ledger.sales()
                            .filter(last -> Reason.isSecondStage(change.subject(), last.content()))
                            .isPresent();
                    return of(change, secondStage).stream()
                            .anyMatch(one -> one.cause().isUpgrade());
                })
                .map(LineChange::difference)
                .reduce(Money::plus);
    }

    /** True if data had changed too when an upgrade came, so that it may not be the upgrade that moved a line. */
    public boolean upgradeMetNewData() {
        return all.stream().anyMatch(one -> one.cause() == Repricing.Cause.BUILD_OR_DATA);
    }

    /** The known causes of a change, with those that its lines show unless the known ones explain all of it. */
    Stream<Reason> reasonsFor(LineChange change, List<Reason> shown) {
        List<Repricing> moves = of(change, shown.contains(Reason.SECOND_STAGE));
        Stream<Reason> known = moves.stream().map(move -> move.cause().reason());
        return explain(moves, change) ? known : Stream.concat(known, shown.stream());
    }

    /** A line of the second stage is billed for that reason alone, unless it surely would not have arisen otherwise. */
    private List<Repricing> of(LineChange change, boolean secondStage) {
        List<Repricing> moves = all.stream()
                .filter(one -> one.line().equals(change.subject().key()))
                .toList();
        boolean wouldArise = moves.stream()
                .limit(1)
                .anyMatch(first -> first.from().signum() != 0 || !first.cause().givesRiseToLines());
        return secondStage && wouldArise ? List.of() : moves;
    }

    private static boolean explain(List<Repricing> moves, LineChange change) {
        Money reached = change.netBefore();
        for (Repricing move : moves) {
            if (!reached.equals(new Money(move.from()))) {
                return false;
            }
            reached = new Money(move.to());
        }
        return reached.equals(change.netAfter());
    }

    private static Map<List<String>, Money> amounts(List<Charge> lines) {
        return lines.stream().collect(toMap(line -> line.subject().key(), Charge::net));
    }
}
