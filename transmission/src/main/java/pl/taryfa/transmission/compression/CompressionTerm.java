package pl.taryfa.transmission.compression;

import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.points.PointFact;

/** The days for which a contract has the compression service at an entry. */
public record CompressionTerm(String contract, String point, GasPeriod period) implements PointFact {}
