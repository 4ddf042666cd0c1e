package pl.taryfa.web.points;

import java.util.List;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.usage.DayBalance;
import pl.taryfa.common.usage.DayUse;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.pages.SheetWriter;

/** A contract's month as a workbook: its daily quantities by point, and its daily imbalance by area. */
final class QuantitiesWorkbook {

    private record PlaceDay(Place place, DayUse day) {}

    private QuantitiesWorkbook() {}

    static byte[] of(Usage usage, String contract, GasMonth month, Language language) {
        List<PlaceDay> days = usage.placesOf(contract).stream()
                .flatMap(use -> use.days().stream().map(day -> new PlaceDay(use.place(), day)))
                .toList();
        return SheetWriter.workbook(contract + " " + month, workbook -> {
            new SheetWriter<>(workbook, "points.daily", language, days)
                    .column("label.contract", 16, row -> contract)
                    .column("label.point", 12, row -> row.place().code())
                    .column("label.name", 32, PlaceDay::place)
                    .column("label.tariff-group", 16, row -> row.place().tariffGroup())
                    .column("column.gas_day", 14, row -> row.day().day())
                    .column("points.metered", 18, row -> row.day().metered())
                    .column("points.hours-with-flow", 20, row -> row.day().hoursWithFlow())
                    .column("points.hours-estimated", 20, row -> row.day().hoursEstimated())
                    .column("points.peak", 18, row -> row.day().peak())
                    .column("points.capacity", 18, row -> row.day().largestCapacity())
                    .column("points.largest-overrun", 22, row -> row.day().largestOverrun())
                    .column("points.allocated", 18, row -> row.day().allocated())
                    .column("points.nominated", 18, row -> row.day().nominated());
            new SheetWriter<>(workbook, "points.imbalance", language, usage.balancesOf(contract))
                    .column("label.contract", 16, row -> contract)
                    .column("column.area", 10, row -> row.area().code())
                    .column("column.gas_day", 14, DayBalance::day)
                    .column("points.entries", 18, DayBalance::entries)
                    .column("points.exits", 18, DayBalance::exits)
                    .column("points.difference", 24, DayBalance::imbalance);
        });
    }
}
