package pl.taryfa.common.prices;

import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Coded;

/** A published series of prices, described in texts as {@code price.<code>}. */
public enum PriceIndex implements Coded {
    CRG("CRG", Unit.ZLOTY_PER_KWH),
    CSRB("CSRB", Unit.ZLOTY_PER_KWH),
    KCK("KCK", Unit.ZLOTY_PER_KWH),
    KCS("KCS", Unit.ZLOTY_PER_KWH),
    SNF("SNF", Unit.ZLOTY_PER_MWH),
    TGE_GAS_ID("TGEgasID", Unit.ZLOTY_PER_MWH),
    WZL("WZL", Unit.PERCENT),
    TGE_GAS_DA("TGEgasDA", Unit.ZLOTY_PER_MWH),
    TGE_GLW_DA("TGEglwDA", Unit.ZLOTY_PER_MWH),
    TGE_SGT_DA("TGEsgtDA", Unit.ZLOTY_PER_MWH);

    private final String code;
    private final Unit unit;

    PriceIndex(String code, Unit unit) {
        this.code = code;
        this.unit = unit;
    }

    @Override
    public String code() {
        return code;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isByArea() {
        return this != TGE_GAS_ID && this != WZL && !isForReference();
    }

    /** The exchange's day-ahead indices, which can be kept but which no charge uses. */
    public boolean isForReference() {
        return this == TGE_GAS_DA || this == TGE_GLW_DA || this == TGE_SGT_DA;
    }
}
