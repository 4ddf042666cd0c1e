package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Explanation;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.activities.Activities;

/** Why a document is corrected. */
public enum Reason implements Coded {
    SECOND_STAGE,
    NEW_DATA,
    TARIFF,
    NOTHING_DUE,
    WRONG_BUYER,
    WRONG_SELLER,
    WRONG_VAT,
    /** Takes back the document before it, which KSeF rejected. Neither counts as issued. */
    ANNULLED,
    /** A newer build prices the same facts differently. */
    CALCULATION_CORRECTED,
    /** The operator has answered one of the tariff's questions differently. */
    TARIFF_READING,
    /** A clerk has excluded a doubtful line, or confirmed one that was excluded. */
    DOUBT_DECIDED,
    /** Both the data and the rules have changed since the month was last priced, and either may be the cause. */
    RECALCULATED;

    public Text label() {
        return Text.of("reason." + code());
    }

    /** An invoice with one of these mistakes cannot be mended, but only corrected to nothing and issued again. */
    public static List<Reason> toStartOver(InvoiceContent issued, InvoiceContent now) {
        List<Reason> reasons = new ArrayList<>();
        if (!issued.buyer().code().equals(now.buyer().code())
                || !issued.buyer().fullTaxId().equals(now.buyer().fullTaxId())) {
            reasons.add(WRONG_BUYER);
        }
        if (!issued.seller().nip().equals(now.seller().nip())) {
            reasons.add(WRONG_SELLER);
        }
        if (!issued.vat().label().equals(now.vat().label())) {
            reasons.add(WRONG_VAT);
        }
        return reasons;
    }

    /** What is known of why the lines changed and, for the rest, what they show themselves. */
    static List<Reason> of(InvoiceContent before, InvoiceContent after, Repricings known) {
        Stream<Reason> ofLines = LineChange.between(before.lines(), after.lines()).stream()
                .flatMap(change -> known.reasonsFor(change, shownBy(change.subject(), before, after)));
        return Stream.concat(
                        Stream.of(NOTHING_DUE).filter(reason -> after.lines().isEmpty()), ofLines)
                .distinct()
                .sorted()
                .toList();
    }

    /** True for a line that would come onto its month's documents with the second stage, whatever else has happened. */
    static boolean isSecondStage(Subject subject, InvoiceContent billed) {
        return billed.isBasicOnly()
                && Activities.of(billed.seller().activity()).invoicing().hasStages()
                && subject.type().stage() != Stage.BASIC;
    }

    private static List<Reason> shownBy(Subject subject, InvoiceContent before, InvoiceContent after) {
        if (after.lines().isEmpty()) {
            return List.of(NOTHING_DUE);
        }
        return isSecondStage(subject, before)
                ? List.of(SECOND_STAGE)
                : of(partsOf(subject, before), partsOf(subject, after)).toList();
    }

    /**
     * The tariff is a cause if other versions apply, and they split the line otherwise or set other figures. The data is
     * one if nothing else is, or if the customer's own figures differ too.
     */
    private static Stream<Reason> of(List<Charge> before, List<Charge> after) {
        boolean ofTariff = !before.isEmpty()
                && !after.isEmpty()
                && !versions(before).equals(versions(after))
                && (versions(before).size() != versions(after).size()
                        || !tariffFigures(before).equals(tariffFigures(after)));
        if (!ofTariff) {
            return Stream.of(NEW_DATA);
        }
        return ownFigures(before).equals(ownFigures(after)) ? Stream.of(TARIFF) : Stream.of(NEW_DATA, TARIFF);
    }

    /** The lines into which a change of tariff may have split a subject. */
    private static List<Charge> partsOf(Subject subject, InvoiceContent content) {
        return content.lines().stream()
                .filter(line -> line.subject().type().equals(subject.type())
                        && line.subject().place().code().equals(subject.place().code())
                        && line.subject().reference().equals(subject.reference()))
                .toList();
    }

    private static Set<String> versions(List<Charge> lines) {
        return lines.stream().map(line -> line.citation().tariff()).collect(toSet());
    }

    private static Set<BigDecimal> tariffFigures(List<Charge> lines) {
        return figures(lines, input -> !input.clause().isEmpty());
    }

    /** But for the days by which a change of tariff shares a line out. */
    private static Set<BigDecimal> ownFigures(List<Charge> lines) {
        return figures(lines, input -> input.clause().isEmpty() && !input.unit().equals(Unit.DAY.symbol()));
    }

    private static Set<BigDecimal> figures(List<Charge> lines, Predicate<Explanation.Input> wanted) {
        return lines.stream()
                .flatMap(line -> line.explanation().inputs().stream())
                .filter(wanted)
                .map(input -> input.value().stripTrailingZeros())
                .collect(toSet());
    }
}
