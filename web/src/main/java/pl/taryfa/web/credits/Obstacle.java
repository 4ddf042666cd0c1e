package pl.taryfa.web.credits;

import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;

/** Why a contract's month, which has something that may earn a credit, cannot be priced. */
public record Obstacle(Contract contract, GasMonth month, Text reason) {}
