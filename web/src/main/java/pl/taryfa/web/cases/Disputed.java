package pl.taryfa.web.cases;

import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Wording;

/** The document that a case is about and, if it is about one, the line. */
public record Disputed(long id, Invoice invoice, Optional<Charge> line) {
    /** Throws {@link NotFound} for a line that is not on it. */
    static Disputed of(long id, Invoice invoice, Optional<UUID> line) {
        return new Disputed(
                id,
                invoice,
                line.map(wanted -> Stream.concat(
                                invoice.content().lines().stream(), invoice.document().explainedLines().stream())
                        .filter(one ->
                                one.subject().idIn(invoice.content().contract()).equals(wanted))
                        .findFirst()
                        .orElseThrow(NotFound::new)));
    }

    Optional<UUID> lineId() {
        return line.map(one -> one.subject().idIn(invoice.content().contract()));
    }

    /** The line in words. */
    public Optional<String> describeLine(Wording say) {
        return line.map(one -> String.join(
                " · ",
                say.text(one.subject().type().label()),
                say.placeAndCode(one.subject().place()),
                one.subject().period().toString(),
                say.money(one.net()) + " zł"));
    }
}
