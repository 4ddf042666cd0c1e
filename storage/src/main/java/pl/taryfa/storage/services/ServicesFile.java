package pl.taryfa.storage.services;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.GAS_DAY;
import static pl.taryfa.common.facts.Columns.REFERENCE;

import java.util.List;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.cases.Standards;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.storage.tariff.Facility;

/** The layout of storage-services.csv. */
public final class ServicesFile {
    private static final Column<Facility> FACILITY = Column.optional("facility", Facility.FORMAT);
    private static final Column<ExtraService.Kind> KIND =
            Column.required("kind", Format.oneOf(ExtraService.Kind.class, "storage-service"));
    private static final Column<Money> PRICE = Column.required("price_pln", Format.MONEY);
    private static final Column<Boolean> FAULT_FOUND = Column.optional("fault_found", Format.YES_OR_NO);
    private static final Column<String> DESCRIPTION = Column.optional("description", Format.TEXT);

    public static final FactFile<ExtraService> FILE = FactFile.of(
            Layout.of(
                    "storage-services.csv",
                    REFERENCE,
                    CONTRACT,
                    FACILITY,
                    KIND,
                    GAS_DAY,
                    PRICE,
                    FAULT_FOUND,
                    DESCRIPTION),
            ServicesFile::service,
            service -> service.day().period());

    private ServicesFile() {}

    public static void read(Batch batch) {
        batch.read(FILE, List.of(ServicesFile::checkKind));
    }

    static LaidOut written(Standards.Test test) {
        return new LaidOut(
                FILE.layout(),
                new WrittenRow()
                        .with(REFERENCE, test.request().number())
                        .with(CONTRACT, test.request().contract())
                        .with(KIND, ExtraService.Kind.QUALITY_TEST)
                        .with(GAS_DAY, new GasDay(test.day()))
                        .with(PRICE, test.cost())
                        .with(FAULT_FOUND, test.faultFound()));
    }

    private static ExtraService service(Row row) {
        return new ExtraService(
                row.get(REFERENCE),
                row.get(CONTRACT),
                row.find(FACILITY),
                row.get(KIND),
                row.get(GAS_DAY),
                row.get(PRICE),
                row.says(FAULT_FOUND),
                row.find(DESCRIPTION));
    }

    private static void checkKind(Row row) {
        boolean test = row.get(KIND) == ExtraService.Kind.QUALITY_TEST;
        row.allow(FAULT_FOUND, test, KIND);
        if (!test) {
            row.expect(DESCRIPTION, true, KIND);
        }
    }
}
