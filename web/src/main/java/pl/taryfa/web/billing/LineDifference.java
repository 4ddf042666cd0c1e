package pl.taryfa.web.billing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;

/** A line whose recomputed amount is not the invoiced one. A line that one side lacks counts as zero there. */
record LineDifference(Subject subject, Money invoiced, Money now) {

    static List<LineDifference> between(List<Charge> invoiced, List<Charge> now) {
        Map<List<String>, LineDifference> byKey = new LinkedHashMap<>();
        for (Charge line : invoiced) {
            byKey.put(line.subject().key(), new LineDifference(line.subject(), line.net(), Money.ZERO));
        }
        for (Charge line : now) {
            LineDifference billed = byKey.get(line.subject().key());
            Money before = billed == null ? Money.ZERO : billed.invoiced();
            byKey.put(line.subject().key(), new LineDifference(line.subject(), before, line.net()));
        }
        return byKey.values().stream().filter(line -> !line.change().isZero()).toList();
    }

    public Money change() {
        return now.minus(invoiced);
    }
}
