package pl.taryfa.web.contracts;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/**
 * A customer's contract for one activity.
 *
 * @param vat the treatment agreed, if it is not the usual one for the customer's country
 */
public record Contract(
        String code,
        String customer,
        ActivityKind activity,
        LocalDate signed,
        Optional<VatTreatment> vat,
        ContractTerms terms) {

    public enum Standing implements Coded {
        UPCOMING,
        IN_FORCE,
        ENDED;

        public Value.State shown() {
            Value.Tone tone = switch (this) {
                case UPCOMING -> Value.Tone.OPEN;
                case IN_FORCE -> Value.Tone.MET;
                case ENDED -> Value.Tone.WARNING;
            };
            return new Value.State(Text.of("contract-state." + code()), tone);
        }
    }

    public Contract(String code, String customer, ActivityKind activity, LocalDate signed, Optional<VatTreatment> vat) {
        this(code, customer, activity, signed, vat, ContractTerms.USUAL);
    }

    /** The days for which it can order. */
    public GasPeriod term() {
        GasDay last = terms.ends().orElse(GasPeriod.ALWAYS.to());
        return new GasPeriod(Collections.min(List.of(terms.starts().orElse(new GasDay(signed)), last)), last);
    }

    /** Points out fees for days outside an agreed start or end. They are owed all the same, until their orders are changed. */
    public Optional<Text> outsideTerm(List<Charge> lines) {
        var agreed = new GasPeriod(terms.starts().orElse(GasPeriod.ALWAYS.from()), term().to());
        return Stage.BASIC.among(lines).stream()
                .map(Charge::subject)
                .filter(subject -> !agreed.contains(subject.period()))
                .findFirst()
                .map(subject -> Text.of("party.outside-term", subject.reference(), subject.period()));
    }

    public Standing standingOn(GasDay day) {
        if (day.isAfter(term().to())) {
            return Standing.ENDED;
        }
        return term().contains(day) ? Standing.IN_FORCE : Standing.UPCOMING;
    }

    public VatTreatment vatFor(Customer buyer) {
        return vat.orElseGet(() -> VatTreatment.usualFor(buyer.country()));
    }
}
