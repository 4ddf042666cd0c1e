package pl.taryfa.regasification.orders;

import java.util.List;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** What can be ordered (3.1.2-3). */
public enum Service implements Coded {
    REGASIFICATION("regazyfikacja", Unit.MWH_PER_HOUR),
    EXTRA_CAPACITY("rozdzielona moc umowna", Unit.MWH_PER_HOUR),
    EXTRA_STORAGE("rozdzielone składowanie", Unit.MWH),
    TRUCK_LOADING("przeładunek na autocysterny", Unit.MWH),
    SMALL_SCALE_LOADING("załadunek małej skali", Unit.MWH),
    LARGE_SCALE_LOADING("załadunek dużej skali", Unit.MWH),
    TRANSSHIPMENT("przeładunek między tankowcami", Unit.MWH),
    BUNKERING("bunkrowanie", Unit.MWH);

    private final String polish;
    private final Unit unit;

    Service(String polish, Unit unit) {
        this.polish = polish;
        this.unit = unit;
    }

    @Override
    public List<String> aliases() {
        return List.of(polish);
    }

    public Unit unit() {
        return unit;
    }

    public Text label() {
        return Text.of("lng-service." + code());
    }

    /** True if an order is for a quantity in all, and not for so much on each of its days. */
    public boolean isLoading() {
        return this != REGASIFICATION && this != EXTRA_CAPACITY && this != EXTRA_STORAGE;
    }
}
