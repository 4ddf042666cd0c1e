package pl.taryfa.web.billing;

import java.time.Instant;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.vat.VatRates;

/** Everything that a run prices from, read at one revision of the facts. */
record RunSnapshot(
        GasMonth month,
        Instant now,
        long revision,
        String build,
        boolean afterUpgrade,
        Parties parties,
        VatRates vatRates,
        Activity.Pricing pricing,
        Controls controls) {}
