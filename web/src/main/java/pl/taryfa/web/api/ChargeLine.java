package pl.taryfa.web.api;

import java.time.LocalDate;
import java.util.UUID;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.text.Language;

/** A charge as the API gives it. Amounts and quantities are decimal strings, so that no client rounds them. */
public record ChargeLine(
        UUID id,
        String contract,
        String charge,
        String stage,
        String place,
        String reference,
        LocalDate from,
        LocalDate to,
        String quantity,
        String unit,
        String net,
        String tariff,
        String clause,
        String calculation) {
    public static ChargeLine of(String contract, Charge charge, Language language) {
        Subject subject = charge.subject();
        return new ChargeLine(
                subject.idIn(contract),
                contract,
                subject.type().code(),
                charge.stage().code(),
                subject.place().code(),
                subject.reference(),
                subject.period().from().date(),
                subject.period().to().date(),
                charge.quantity().amount().toPlainString(),
                charge.quantity().unit().symbol(),
                charge.net().toString(),
                charge.citation().tariff(),
                charge.citation().clause(),
                charge.explanation().inOneLine(language));
    }
}
