package pl.taryfa.web.exposure;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.dossiers.Dossiers;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.payments.Payments;
import pl.taryfa.web.vat.VatStore;

@Service
@Transactional(readOnly = true)
public class Exposures {
    private final Payments payments;
    private final Dossiers dossiers;
    private final InvoiceArchive archive;
    private final PartyStore parties;
    private final VatStore vat;
    private final Clock clock;

    Exposures(
            Payments payments,
            Dossiers dossiers,
            InvoiceArchive archive,
            PartyStore parties,
            VatStore vat,
            Clock clock) {
        this.payments = payments;
        this.dossiers = dossiers;
        this.archive = archive;
        this.parties = parties;
        this.vat = vat;
        this.clock = clock;
    }

    /** The books as they stand, as far as a user may see them. */
    public Books open(SignedIn user) {
        GasDay today = GasDay.containing(clock.instant());
        Map<GasMonth, Set<String>> invoiced = Stream.of(today.month().plusMonths(-1), today.month())
                .collect(toMap(identity(), month -> archive.of(month).keySet()));
        return new Books(
                today,
                parties.load(),
                payments.unpaid(user),
                dossiers.securities(),
                invoiced,
                vat.load().on(today).orElse(BigDecimal.ZERO));
    }
}
