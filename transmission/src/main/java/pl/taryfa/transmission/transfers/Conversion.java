package pl.taryfa.transmission.transfers;

import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.points.ContractFact;

/** Unbundled capacity turned into bundled capacity that the same contract has won, so that it is paid for once (4.2.4). */
public record Conversion(
        String code, String contract, String unbundled, String bundled, GasPeriod period, long capacity)
        implements ContractFact {}
