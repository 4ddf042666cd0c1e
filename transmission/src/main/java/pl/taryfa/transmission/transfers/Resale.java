package pl.taryfa.transmission.transfers;

import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.points.ContractFact;

/**
 * Capacity that another contract takes over, on the terms on which the seller had it (4.1.11).
 *
 * @param booking what is sold from: a booking, an earlier resale or a conversion
 * @param contract the buyer's
 */
public record Resale(String code, String booking, String contract, GasPeriod period, long capacity)
        implements ContractFact {}
