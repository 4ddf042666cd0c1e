package pl.taryfa.transmission.points;

import pl.taryfa.common.prices.Area;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;

/** The groups that have a rate of their own (3.2, 3.3). */
public enum TariffGroup implements Coded {
    E_ENTRY("Ewe", Area.E, Direction.ENTRY),
    E_EXIT("Ewy", Area.E, Direction.EXIT),
    E_ENTRY_LNG("Ewe LNG", Area.E, Direction.ENTRY),
    E_ENTRY_STORAGE("Ewe PMG", Area.E, Direction.ENTRY),
    E_EXIT_STORAGE("Ewy PMG", Area.E, Direction.EXIT),
    L_ENTRY("Lwe", Area.L, Direction.ENTRY),
    L_EXIT("Lwy", Area.L, Direction.EXIT),
    /** On the transit pipeline, under a tariff that prices it apart. */
    TRANSIT_ENTRY("SGTwe", Area.E, Direction.ENTRY),
    TRANSIT_EXIT("SGTwy", Area.E, Direction.EXIT);

    private enum Direction {
        ENTRY,
        EXIT
    }

    private final String code;
    private final Area area;
    private final Direction direction;

    TariffGroup(String code, Area area, Direction direction) {
        this.code = code;
        this.area = area;
        this.direction = direction;
    }

    @Override
    public String code() {
        return code;
    }

    public Area area() {
        return area;
    }

    public boolean isEntry() {
        return direction == Direction.ENTRY;
    }

    public boolean isTransit() {
        return this == TRANSIT_ENTRY || this == TRANSIT_EXIT;
    }

    public boolean canBeAtBorder() {
        return this == E_ENTRY || this == E_EXIT || isTransit();
    }

    /** The kind of a typical point of it that is not at a border. */
    public PointKind inlandKind() {
        return switch (this) {
            case E_ENTRY_LNG -> PointKind.LNG;
            case E_ENTRY_STORAGE, E_EXIT_STORAGE -> PointKind.STORAGE;
            default -> isEntry() ? PointKind.PRODUCTION : PointKind.END_USER;
        };
    }

    /** Its code and what it covers. */
    public Text label() {
        return Text.of("tariff-group." + Coded.super.code(), code);
    }
}
