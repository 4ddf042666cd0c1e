package pl.taryfa.web.proposals;

import java.util.Map;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.tariffs.TariffChange;

/** What a form says about a version, or about a change to its days. Reading it throws a {@link Refusal} if it is faulty. */
record Heading(String name, String from, String to, String decision) {

    /** A field that was not sent is empty. */
    static Heading of(Map<String, String> fields) {
        return new Heading(
                fields.getOrDefault("name", ""),
                fields.getOrDefault("from", ""),
                fields.getOrDefault("to", ""),
                fields.getOrDefault("decision", ""));
    }

    TariffVersion on(TariffVersion version) {
        return version.headed(Cells.code(tidy(name)), days(), tidy(decision));
    }

    TariffChange ofDays(TariffChange.Kind kind, ActivityKind activity, String successor) {
        if (tidy(decision).isEmpty()) {
            throw new Refusal("proposal.no-decision");
        }
        return new TariffChange.OfDays(kind, activity, Cells.code(name), days(), Cells.code(successor), tidy(decision));
    }

    private GasPeriod days() {
        GasDay first = Cells.gasDay(tidy(from));
        GasDay last = Cells.gasDay(tidy(to));
        if (first.isAfter(last)) {
            throw new Refusal("cell.ends-before-start", last, first);
        }
        return new GasPeriod(first, last);
    }

    private static String tidy(String typed) {
        return Cells.text(Cells.tidy(typed));
    }
}
