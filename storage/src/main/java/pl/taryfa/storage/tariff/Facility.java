package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.sales.Pool;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** A storage facility, or a group of them that is sold as one (3.1). */
public enum Facility implements Coded {
    KAWERNA("GIM Kawerna"),
    SANOK("GIM Sanok"),
    WIERZCHOWICE("PMG Wierzchowice");

    public static final Format<Facility> FORMAT = Format.oneOf(Facility.class, "place");
    public static final Column<Facility> COLUMN = Column.required("facility", FORMAT);

    private final String properName;

    Facility(String properName) {
        this.properName = properName;
    }

    public String properName() {
        return properName;
    }

    @Override
    public List<String> aliases() {
        return List.of(properName);
    }

    public Place place() {
        return Place.builtIn(code());
    }

    public Text label() {
        return Text.of("place." + code());
    }

    public Pool poolOf(Component capacity) {
        return new Pool(code(), Text.of("pool." + capacity.code()), capacity.unit());
    }
}
