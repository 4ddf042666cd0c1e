package pl.taryfa.web.vat;

import org.springframework.stereotype.Service;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.RowStore;

@Service
public class VatStore {
    private final RowStore rows;

    VatStore(RowStore rows) {
        this.rows = rows;
    }

    public VatRates load() {
        return new VatRates(rows.load(VatRates.FILE, GasPeriod.ALWAYS));
    }
}
