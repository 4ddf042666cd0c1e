package pl.taryfa.web.payments;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.web.servlet.ModelAndView;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.Pdfs;
import pl.taryfa.web.pages.SheetWriter;

/** A statement of account with its parties, and as files. */
record StatementFiles(Optional<Operator> seller, Customer customer, AccountStatement statement) {
    private static final int NARROW = 16;
    private static final int WIDE = 60;

    ModelAndView pdf(Language language) {
        return Download.PDF.asView(
                fileName("pdf", language),
                Pdfs.of("payments/statement-pdf", language, context -> context.setVariable("document", this)));
    }

    ModelAndView workbook(Language language) {
        var opening = new AccountStatement.Movement(
                statement.from(), Text.of("accounts.opening"), Money.ZERO, statement.opening());
        List<AccountStatement.Movement> rows = Stream.concat(Stream.of(opening), statement.movements().stream())
                .toList();
        return Download.XLSX.asView(
                fileName("xlsx", language),
                SheetWriter.workbook(
                        customer.name(),
                        workbook -> new SheetWriter<>(workbook, "accounts.statement", language, rows)
                                .column("column.date", NARROW, movement -> Value.of(movement.date()))
                                .column("column.description", WIDE, AccountStatement.Movement::what)
                                .column("accounts.debit", NARROW, AccountStatement.Movement::debit)
                                .column("accounts.credit", NARROW, AccountStatement.Movement::credit)
                                .column("accounts.balance", NARROW, AccountStatement.Movement::balance)));
    }

    private String fileName(String extension, Language language) {
        return Download.fileName(
                "%s %s %s".formatted(language.say("accounts.statement"), customer.code(), statement.to()), extension);
    }
}
