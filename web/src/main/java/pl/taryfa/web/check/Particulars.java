package pl.taryfa.web.check;

import static java.util.function.Function.identity;
import static java.util.function.Predicate.not;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.InvoiceContent;

/** What a document says besides its amounts, where that is not what its contract's month would have it say. */
record Particulars(Received document, Contract contract, InvoiceContent month) {

    List<Text> oddities() {
        return Stream.of(accounts(), toPay().stream(), contracts().stream(), lastDay().stream(), vatRates())
                .flatMap(identity())
                .toList();
    }

    private Stream<Text> accounts() {
        String iban = month.seller().iban();
        return document.accounts().stream()
                .filter(account -> !Received.same(account, iban) && !Received.same("PL" + account, iban))
                .map(account -> Text.of("check.other-account", account, iban));
    }

    private Optional<Text> toPay() {
        Money gross = document.totals().gross();
        return document.toPay().filter(not(gross::equals)).map(asked -> Text.of("check.other-to-pay", asked, gross));
    }

    private Optional<Text> contracts() {
        return document.contracts().stream()
                .findFirst()
                .filter(named -> !document.names(contract))
                .map(named -> Text.of("check.other-contract", named, contract.code()));
    }

    /** A gas month ends on the morning of the next month's first day. */
    private Optional<Text> lastDay() {
        return document.lastDay()
                .filter(day -> !GasMonth.containing(day).equals(month.month())
                        && !day.equals(month.month().plusMonths(1).firstDate()))
                .map(day -> Text.of("check.other-end", day.toString(), month.month()));
    }

    private Stream<Text> vatRates() {
        String due = month.vat().isCharged()
                ? month.vat().percent().stripTrailingZeros().toPlainString()
                : month.vat().treatment().code();
        return document.vatRates().stream()
                .distinct()
                .filter(not(due::equals))
                .map(rate -> Text.of("check.other-rate", rate, due));
    }
}
