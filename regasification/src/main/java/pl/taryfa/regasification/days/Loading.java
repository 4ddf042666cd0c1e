package pl.taryfa.regasification.days;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.regasification.orders.Service;

/** LNG put on a truck or a ship. It is paid for through its order, and counts only in the stock and the fuel gas. */
public record Loading(String code, String contract, GasDay day, Service service, long kwh) implements OfContract {

    /** Transshipment goes from ship to ship, past the tanks (2.25). */
    public long fromTanks() {
        return service == Service.TRANSSHIPMENT ? 0 : kwh;
    }
}
