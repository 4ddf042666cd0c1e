package pl.taryfa.transmission.services;

import static pl.taryfa.common.facts.Columns.ANY_POINT;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.transmission.points.Network;

/** The layout of services.csv. */
public final class ServicesFile {

    private static final Format<ServiceOrder.Side> SIDE = Format.oneOf(ServiceOrder.Side.class, "side");

    private static final Column<ServiceKind> KIND = Column.required("kind", Format.oneOf(ServiceKind.class, "service"));
    private static final Column<Money> COST = Column.optional("cost_pln", Format.MONEY);
    private static final Column<Money> DEVICE = Column.optional("device_pln", Format.MONEY);
    private static final Column<ClockTime> PLANNED = Column.optional("planned", Format.TIME);
    private static final Column<ClockTime> REVOKED = Column.optional("revoked", Format.TIME);
    private static final Column<ServiceOrder.Finding> FINDING =
            Column.optional("finding", Format.oneOf(ServiceOrder.Finding.class, "finding"));
    private static final Column<Boolean> OWN_METER = Column.optional("own_meter", Format.YES_OR_NO);
    private static final Column<ServiceOrder.Side> REQUESTED_BY = Column.optional("requested_by", SIDE);
    private static final Column<ServiceOrder.Side> PAID_BY = Column.optional("paid_by", SIDE);
    private static final Column<String> DESCRIPTION = Column.optional("description", Format.TEXT);

    public static final FactFile<ServiceOrder> FILE = FactFile.of(
            Layout.of(
                    "services.csv",
                    REFERENCE,
                    CONTRACT,
                    ANY_POINT,
                    KIND,
                    GAS_DAY,
                    COST,
                    DEVICE,
                    PLANNED,
                    REVOKED,
                    FINDING,
                    OWN_METER,
                    REQUESTED_BY,
                    PAID_BY,
                    DESCRIPTION),
            ServicesFile::order,
            order -> order.day().period());

    private ServicesFile() {}

    public static void check(Table table, Network network) {
        table.referring(ANY_POINT, network.register());
        expect(table, COST, kind -> !kind.hasFlatFee());
        expect(table, DEVICE, ServiceKind.METER_REPLACEMENT::equals);
        expect(table, PLANNED, ServiceKind.SUSPENSION_REVOKED::equals);
        expect(table, REVOKED, ServiceKind.SUSPENSION_REVOKED::equals);
        expect(table, FINDING, ServiceKind::isTest);
        expect(table, REQUESTED_BY, ServiceKind.LABORATORY::equals);
        expect(table, PAID_BY, ServiceKind.LABORATORY::equals);
        table.checking(row -> row.allow(OWN_METER, row.get(KIND) == ServiceKind.METER_CHECK, KIND));
        table.checking(row -> {
            if (row.get(KIND) == ServiceKind.AGREED) {
                row.expect(DESCRIPTION, true, KIND);
            }
        });
    }

    static LaidOut written(ServiceKind kind, Standards.Test test) {
        return new LaidOut(
                FILE.layout(),
                new WrittenRow()
                        .with(REFERENCE, test.request().number())
                        .with(CONTRACT, test.request().contract())
                        .with(KIND, kind)
                        .with(GAS_DAY, new GasDay(test.day()))
                        .with(COST, test.cost())
                        .with(FINDING, test.faultFound() ? ServiceOrder.Finding.FAULTY : ServiceOrder.Finding.SOUND)
                        .with(
                                OWN_METER,
                                Optional.of(true)
                                        .filter(own -> kind == ServiceKind.METER_CHECK
                                                && test.request().ownMeter())));
    }

    private static void expect(Table table, Column<?> column, Predicate<ServiceKind> wanted) {
        table.checking(row -> row.expect(column, wanted.test(row.get(KIND)), KIND));
    }

    private static ServiceOrder order(Row row) {
        return new ServiceOrder(
                row.get(REFERENCE),
                row.get(CONTRACT),
                row.find(ANY_POINT),
                row.get(KIND),
                row.get(GAS_DAY),
                row.find(COST),
                row.find(DEVICE),
                row.find(REVOKED)
                        .map(revoked -> Duration.between(
                                revoked.instant(), row.get(PLANNED).instant())),
                row.find(FINDING).equals(Optional.of(ServiceOrder.Finding.FAULTY)),
                row.says(OWN_METER),
                row.find(REQUESTED_BY),
                row.find(PAID_BY),
                row.find(DESCRIPTION));
    }
}
