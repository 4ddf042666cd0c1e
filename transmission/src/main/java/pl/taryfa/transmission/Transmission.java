package pl.taryfa.transmission;

import java.util.List;
import java.util.Map;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Register;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.transmission.bookings.BookingsFile;
import pl.taryfa.transmission.metering.MeteringFile;
import pl.taryfa.transmission.points.Network;
import pl.taryfa.transmission.points.Point;
import pl.taryfa.transmission.points.PointsFile;
import pl.taryfa.transmission.tariff.TransmissionTariff;
import pl.taryfa.transmission.usage.MonthUse;

/** Gas transmission, as the application sees it. */
public final class Transmission implements Activity<TransmissionFacts> {

    @Override
    public ActivityKind kind() {
        return ActivityKind.TRANSMISSION;
    }

    @Override
    public List<Layout> layouts() {
        return List.of(PointsFile.LAYOUT, BookingsFile.LAYOUT, MeteringFile.LAYOUT);
    }

    @Override
    public List<Parameter> tariffParameters() {
        return TransmissionTariff.PARAMETERS;
    }

    @Override
    public List<InputFile> shippedTariffs() {
        return List.of(
                InputFile.shipped(TransmissionTariff.class, "transmission-19.csv"),
                InputFile.shipped(TransmissionTariff.class, "transmission-1-2027.csv"));
    }

    @Override
    public TransmissionFacts noFacts() {
        return new TransmissionFacts(Map.of(), Map.of(), Map.of());
    }

    @Override
    public TransmissionFacts read(InputSet input, Register contracts, TransmissionFacts known) {
        Table pointsTable = input.table(PointsFile.LAYOUT);
        Map<String, Point> points = PointsFile.read(pointsTable);
        var network = new Network(known.points(), points, pointsTable);
        return new TransmissionFacts(
                points,
                BookingsFile.read(input.table(BookingsFile.LAYOUT), contracts, network),
                MeteringFile.read(input.table(MeteringFile.LAYOUT), contracts, network));
    }

    @Override
    public Pricing pricing(TransmissionFacts facts, GasMonth month, TariffSchedule tariffs) {
        var use = new MonthUse(month, facts.points(), facts.bookings().values(), facts.metering());
        return new TransmissionPricing(month, use, tariffs);
    }
}
