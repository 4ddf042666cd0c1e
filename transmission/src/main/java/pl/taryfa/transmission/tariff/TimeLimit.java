package pl.taryfa.transmission.tariff;

import java.time.LocalDate;
import java.util.List;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.charge.Citation;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Coded;

/** The charges and credits that must be on a document within some days of an event. */
public enum TimeLimit implements Coded {
    SERVICE_CREDIT,
    RESTRICTION_CREDIT,
    GREEN_REBATE,
    FORECAST_CUT;

    public static final Parameter DAYS = Parameter.count("time-limit", Unit.DAY, values());

    public LocalDate after(LocalDate event, TransmissionTariff tariff) {
        return Deadlines.after(event, tariff.version().count(DAYS, this));
    }

    public Citation clauseIn(TariffVersion tariff) {
        return tariff.cite(DAYS, List.of(this));
    }
}
