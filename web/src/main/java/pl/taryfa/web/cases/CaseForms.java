package pl.taryfa.web.cases;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.credits.CreditRegister;
import pl.taryfa.web.invoices.InvoiceArchive;

/** Puts together the form of a new case, for the page and for the API. */
@Component
class CaseForms {
    private final CaseBook book;
    private final CreditRegister register;
    private final InvoiceArchive archive;
    private final PartyStore store;
    private final Clock clock;

    CaseForms(CaseBook book, CreditRegister register, InvoiceArchive archive, PartyStore store, Clock clock) {
        this.book = book;
        this.register = register;
        this.archive = archive;
        this.store = store;
        this.clock = clock;
    }

    /** Empty for a user with no contract. */
    Optional<CaseForm> of(Map<String, String> fields, Optional<Long> invoice, Optional<UUID> line, SignedIn user) {
        Parties parties = store.load();
        Optional<Disputed> disputed = invoice.map(id -> Disputed.of(id, archive.open(id, user), line));
        return disputed.map(one -> parties.contract(one.invoice().content().contract()))
                .or(() -> Optional.ofNullable(fields.get("contract")).map(code -> user.contract(code, parties)))
                .or(() -> user.contractsAmong(parties).stream().findFirst())
                .map(contract -> new CaseForm(
                        fields,
                        user,
                        contract,
                        book.timetable(contract.activity()),
                        disputed,
                        restrictionsOf(contract, fields, disputed),
                        new ClockTime(clock.instant()).date()));
    }

    private List<Credit> restrictionsOf(Contract contract, Map<String, String> fields, Optional<Disputed> disputed) {
        if (disputed.isPresent() || !CaseKind.CREDIT_CLAIM.code().equals(fields.get("kind"))) {
            return List.of();
        }
        return register.of(List.of(contract)).credits().stream()
                .filter(Credit::isClaimableByCase)
                .sorted(Comparator.comparing(credit -> credit.subject().period().from()))
                .toList();
    }
}
