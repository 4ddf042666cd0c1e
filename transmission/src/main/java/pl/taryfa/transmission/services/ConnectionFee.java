package pl.taryfa.transmission.services;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.calculation.Calculation;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.transmission.tariff.Clause;
import pl.taryfa.transmission.tariff.EventCharge;
import pl.taryfa.transmission.tariff.Positions;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.ContractMonth;
import pl.taryfa.transmission.usage.Grounds;

/** A share of the real outlay, which is all of it in the shipped tariffs (7.2-7.8). */
public final class ConnectionFee {

    public static final Parameter SHARE = Parameter.figure("connection-share", Unit.PERCENT);
    public static final EventCharge CHARGE = EventCharge.of("connection", Positions.CONNECTION);

    private ConnectionFee() {}

    public static ContractCharges of(ContractMonth month) {
        return month.lines(ConnectionsFile.FILE, connection -> List.of(line(connection, month)));
    }

    private static Charge line(Connection connection, ContractMonth month) {
        Optional<TariffVersion> ofAgreement = connection.agreed().flatMap(month.tariffs()::find);
        TransmissionTariff tariff =
                ofAgreement.map(TransmissionTariff::new).orElseGet(() -> month.tariffOn(connection.completed()));
        Calculation fee = Calculation.of(Symbol.of("N", "symbol.outlay"), connection.outlay());
        Grounds grounds = new Grounds()
                .cite(connection.kind().clause())
                .note("connection." + connection.kind().code());
        if (connection.agreed().isPresent()) {
            fee = share(connection, ofAgreement).times(fee);
            grounds.cite(Clause.CONNECTION_TARIFF)
                    .note("note.connection-agreed", connection.agreed().get());
        }
        Subject subject = CHARGE.at(
                month.place(connection.point()),
                connection.code(),
                connection.completed().period());
        return CHARGE.line(subject, tariff.cite(grounds.clauses()), "O", fee, grounds.notes());
    }

    /** The tariff of the agreement's day gives it or, if that tariff is not at hand, the clerk does. */
    private static Calculation share(Connection connection, Optional<TariffVersion> ofAgreement) {
        Symbol symbol = Symbol.of("k", "parameter.connection-share");
        return ofAgreement
                .map(version -> version.figure(symbol, SHARE))
                .or(() -> connection.share().map(percent -> Calculation.of(symbol, Unit.PERCENT.of(percent))))
                .orElseThrow(() -> new Refusal(
                        "connection.no-tariff",
                        connection.code(),
                        connection.agreed().orElseThrow()));
    }
}
