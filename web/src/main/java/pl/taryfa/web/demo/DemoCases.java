package pl.taryfa.web.demo;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseFile;
import pl.taryfa.web.cases.CaseSteps;
import pl.taryfa.web.cases.Channel;
import pl.taryfa.web.cases.Disputed;
import pl.taryfa.web.cases.Filing;
import pl.taryfa.web.cases.Filings;
import pl.taryfa.web.cases.Writing;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceArchive;

/** The complaint that the demo's customer has filed on the morning on which it starts. */
@Component
@Profile(Demo.PROFILE)
class DemoCases {
    private static final String CONTRACT = "UP/2024/01";

    private final Filings filings;
    private final CaseSteps steps;
    private final InvoiceArchive archive;
    private final PartyStore parties;
    private final Accounts accounts;

    DemoCases(Filings filings, CaseSteps steps, InvoiceArchive archive, PartyStore parties, Accounts accounts) {
        this.filings = filings;
        this.steps = steps;
        this.archive = archive;
        this.parties = parties;
        this.accounts = accounts;
    }

    void enter(Instant now) {
        var customer = accounts.signedIn("customer").orElseThrow();
        long id = archive.related(CONTRACT, Demo.OPEN_MONTH.plusMonths(-1), customer)
                .get(0)
                .id();
        Invoice invoice = archive.open(id, customer);
        WrittenRow row = new WrittenRow()
                .with(Columns.CONTRACT, CONTRACT)
                .with(ComplaintsFile.RECEIVED, new ClockTime(now).date())
                .with(ComplaintsFile.SUBJECT, "Moc umowna za luty");
        var writing = new Writing(
                "Prosimy o sprawdzenie mocy umownej przyjętej do rozliczenia. Według naszej ewidencji jest niższa.",
                List.of());
        var disputed =
                new Disputed(id, invoice, invoice.content().lines().stream().findFirst());
        CaseFile file = filings.file(
                new Filing(
                        parties.load().contract(CONTRACT),
                        row,
                        Channel.PORTAL,
                        writing,
                        Optional.of(disputed),
                        UUID.randomUUID()),
                customer);
        steps.note(file.number(), new Writing("Do porównania z przydziałem przepustowości.", List.of()), (SignedIn)
                accounts.signedIn("clerk").orElseThrow());
    }
}
