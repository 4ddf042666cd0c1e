package pl.taryfa.storage.tariff;

import java.util.List;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Coded;

/** What a rate is paid on. */
public enum Component implements Coded {
    BUNDLE("p", "N_p", Unit.NONE, Unit.ZLOTY_PER_MONTH),
    VOLUME("v", "V_c", Unit.MWH, Unit.ZLOTY_PER_MWH_PER_MONTH),
    INJECTION("mz", "M_z", Unit.MWH_PER_HOUR, Unit.ZLOTY_PER_MWH_H_PER_HOUR),
    WITHDRAWAL("mo", "M_o", Unit.MWH_PER_HOUR, Unit.ZLOTY_PER_MWH_H_PER_HOUR);

    /** The two ways in which gas flows. */
    public static final List<Component> DIRECTIONS = List.of(INJECTION, WITHDRAWAL);

    /** What a bundle is made of. */
    public static final List<Component> CAPACITIES = List.of(VOLUME, INJECTION, WITHDRAWAL);

    private final String subscript;
    private final String symbol;
    private final Unit unit;
    private final Unit rateUnit;

    Component(String subscript, String symbol, Unit unit, Unit rateUnit) {
        this.subscript = subscript;
        this.symbol = symbol;
        this.unit = unit;
        this.rateUnit = rateUnit;
    }

    /** That of its rate and its factor in the tariff's formulas. */
    public String subscript() {
        return subscript;
    }

    /** That of the amount ordered. */
    public String symbol() {
        return symbol;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isPaidByTheHour() {
        return this == INJECTION || this == WITHDRAWAL;
    }

    Unit rateUnit() {
        return rateUnit;
    }
}
