package pl.taryfa.storage.orders;

import java.math.BigDecimal;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.storage.tariff.Basis;
import pl.taryfa.storage.tariff.Component;
import pl.taryfa.storage.tariff.Form;
import pl.taryfa.storage.tariff.Term;

/** The columns of storage-orders.csv that are its own. */
final class OrderColumns {
    static final Column<Term> TERM = Column.required("term", Format.oneOf(Term.class, "storage-term"));
    static final Column<Basis> BASIS = Column.required("basis", Format.oneOf(Basis.class, "storage-basis"));
    static final Column<Form> FORM = Column.required("form", Format.oneOf(Form.class, "storage-form"));
    static final Column<Long> BUNDLES = Column.optional("bundles", Format.WHOLE);
    static final Column<BigDecimal> VOLUME = Column.optional("volume_mwh", Format.POSITIVE);
    static final Column<BigDecimal> INJECTION = Column.optional("injection_mwh_h", Format.POSITIVE);
    static final Column<BigDecimal> WITHDRAWAL = Column.optional("withdrawal_mwh_h", Format.POSITIVE);
    static final Column<GasDay> ENDED = Column.optional("ended", Format.GAS_DAY);

    private OrderColumns() {}

    static Column<BigDecimal> of(Component capacity) {
        return switch (capacity) {
            case VOLUME -> VOLUME;
            case INJECTION -> INJECTION;
            case WITHDRAWAL -> WITHDRAWAL;
            case BUNDLE -> throw new IllegalArgumentException("A bundle is no capacity");
        };
    }
}
