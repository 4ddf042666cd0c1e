package pl.taryfa.transmission.green;

import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.MONTH;
import static pl.taryfa.common.facts.Columns.POINT;

import java.time.LocalDate;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Table;
import pl.taryfa.transmission.points.Network;

/** The layout of green-certificates.csv. */
public final class CertificatesFile {

    private static final Column<String> CODE = Column.required("certificate", Format.CODE);
    private static final Column<Certificate.Gas> GAS =
            Column.required("gas", Format.oneOf(Certificate.Gas.class, "gas"));
    private static final Column<Long> KWH = Column.required("kwh", Format.WHOLE);
    private static final Column<LocalDate> SUBMITTED = Column.required("submitted", Format.DATE);

    public static final FactFile<Certificate> FILE = FactFile.of(
            Layout.of("green-certificates.csv", CODE, CONTRACT, POINT, MONTH, GAS, KWH, SUBMITTED),
            row -> new Certificate(
                    row.get(CODE),
                    row.get(CONTRACT),
                    row.get(POINT),
                    row.get(MONTH),
                    row.get(GAS),
                    row.get(KWH),
                    row.get(SUBMITTED)),
            certificate -> certificate.month().period());

    private CertificatesFile() {}

    public static void check(Table table, Network network) {
        table.checking(network.requiring(GreenRebate::isOfferedAt, "green.not-offered"));
    }
}
