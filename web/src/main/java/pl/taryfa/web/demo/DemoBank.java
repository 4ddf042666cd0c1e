package pl.taryfa.web.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.bank.StatementLoader;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.invoices.InvoiceSummary;

/** The statements by which the demo's customers have paid. */
@Component
@Profile(Demo.PROFILE)
class DemoBank {
    /** They paid for the first month late, and have not paid for the last. */
    private static final Set<String> LATE_PAYERS = Set.of("UP/2024/01", "UM/2025/03");

    private static final int USUAL_DAYS = 7;
    private static final int LATE_DAYS = 25;
    private static final String UNCLEAR = "2026-03-30;12000.00;Zaliczka na gaz;Nieistniejąca Huta Szkła sp. z o.o.";

    private final StatementLoader loader;
    private final InvoiceArchive archive;
    private final PartyStore store;

    DemoBank(StatementLoader loader, InvoiceArchive archive, PartyStore store) {
        this.loader = loader;
        this.archive = archive;
        this.store = store;
    }

    void enter(SignedIn clerk) {
        Parties parties = store.load();
        for (ActivityKind activity : ActivityKind.all()) {
            Stream<String> payments = Demo.BILLED_MONTHS.stream()
                    .flatMap(month -> archive.of(month).values().stream())
                    .flatMap(List::stream)
                    .filter(document ->
                            parties.contract(document.contract()).activity() == activity && isPaid(document))
                    .map(DemoBank::paymentOf);
            Stream<String> others = Stream.of(UNCLEAR).filter(row -> activity == ActivityKind.TRANSMISSION);
            String rows = Stream.concat(payments, others)
                    .sorted()
                    .collect(joining("\n", "date;amount;title;counterparty\n", "\n"));
            InputFile file = InputFile.of("wyciag-%s.csv".formatted(activity.series()), rows.getBytes(UTF_8));
            var findings = new Findings();
            if (loader.load(file, Optional.of(activity), clerk, findings).isEmpty()) {
                throw new IllegalStateException("The demo's statement is faulty: " + findings.faults());
            }
        }
    }

    private static boolean isPaid(InvoiceSummary document) {
        boolean ofLastMonth = document.month().plusMonths(1).equals(Demo.OPEN_MONTH);
        return document.kind().isTaxDocument() && !(ofLastMonth && LATE_PAYERS.contains(document.contract()));
    }

    private static String paymentOf(InvoiceSummary document) {
        LocalDate day =
                document.issueDate().plusDays(LATE_PAYERS.contains(document.contract()) ? LATE_DAYS : USUAL_DAYS);
        return "%s;%s;%s;%s".formatted(day, document.totals().gross(), document.number(), document.buyerName());
    }
}
