package pl.taryfa.web.invoices;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** Why a document is corrected. */
public enum Reason implements Coded {
    SECOND_STAGE,
    NEW_DATA,
    TARIFF,
    NOTHING_DUE,
    WRONG_BUYER,
    WRONG_SELLER,
    WRONG_VAT;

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

    /** What the changed lines show. */
    static List<Reason> of(InvoiceContent before, InvoiceContent after) {
        if (after.lines().isEmpty()) {
            return List.of(NOTHING_DUE);
        }
        boolean basicOnly = before.lines().stream().allMatch(line -> line.stage() == Stage.BASIC);
        return LineChange.between(before.lines(), after.lines()).stream()
                .map(LineChange::subject)
                .map(subject -> basicOnly && subject.type().stage() != Stage.BASIC
                        ? SECOND_STAGE
                        : of(partsOf(subject, before), partsOf(subject, after)))
                .distinct()
                .sorted()
                .toList();
    }

    /** The tariff is the cause if other versions apply, and they split the line otherwise or set other figures. */
    private static Reason of(List<Charge> before, List<Charge> after) {
        boolean ofTariff = !before.isEmpty()
                && !after.isEmpty()
                && !versions(before).equals(versions(after))
                && (before.size() != after.size() || !tariffFigures(before).equals(tariffFigures(after)));
        return ofTariff ? TARIFF : NEW_DATA;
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
        return lines.stream()
                .flatMap(line -> line.explanation().inputs().stream())
                .filter(input -> !input.clause().isEmpty())
                .map(input -> input.value().stripTrailingZeros())
                .collect(toSet());
    }
}
