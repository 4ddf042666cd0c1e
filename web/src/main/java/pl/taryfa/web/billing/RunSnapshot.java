package pl.taryfa.web.billing;

import java.time.Instant;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.contracts.Parties;

/** Everything that a run prices from, read at one revision of the facts. */
record RunSnapshot(
        GasMonth month, Instant now, long revision, Parties parties, Activity.Pricing pricing, Controls controls) {}
