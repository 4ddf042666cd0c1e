package pl.taryfa.transmission.compression;

import java.util.Optional;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.prices.Area;
import pl.taryfa.transmission.points.PointFact;

/**
 * The gas that a compressor station burnt in a month, and how much of its work was for one contract at one entry.
 *
 * @param burnt by the whole station, in kWh
 * @param work the energy of compressing in this direction, in kWh
 * @param allWork the same in all of the station's directions
 * @param gas the kind of gas burnt, if it is not that of the entry's area
 */
public record CompressorFuel(
        String contract, String point, GasMonth month, long burnt, long work, long allWork, Optional<Area> gas)
        implements PointFact {}
