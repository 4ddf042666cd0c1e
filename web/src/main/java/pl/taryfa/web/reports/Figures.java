package pl.taryfa.web.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.cases.CaseFile;
import pl.taryfa.web.invoices.Payout;

/**
 * What happened in some days. A case counts where it came in, an answer where it was given, a deadline where its last
 * day fell, and a credit where its document was issued.
 *
 * @param answered withdrawn cases are left out
 * @param deadlines the operator's that have been met or have passed
 */
record Figures(
        List<CaseFile> cases,
        List<CaseFile> answered,
        List<Deadline> deadlines,
        List<Payout> payouts,
        LocalDate today) {
    /** Of these, what falls in some days. */
    Figures in(GasPeriod days) {
        Predicate<LocalDate> within = date -> days.contains(new GasDay(date));
        return new Figures(
                cases.stream()
                        .filter(file -> within.test(file.facts().received()))
                        .toList(),
                answered.stream()
                        .filter(file -> within.test(file.facts().answered().orElseThrow()))
                        .toList(),
                deadlines.stream()
                        .filter(deadline -> within.test(deadline.due()))
                        .toList(),
                payouts.stream().filter(payout -> within.test(payout.issued())).toList(),
                today);
    }

    static Figures joining(Collection<Figures> parts, LocalDate today) {
        return new Figures(
                all(parts, Figures::cases),
                all(parts, Figures::answered),
                all(parts, Figures::deadlines),
                all(parts, Figures::payouts),
                today);
    }

    long upheld() {
        return answered.stream().filter(file -> file.facts().isUpheld()).count();
    }

    long refused() {
        return answered.stream().filter(file -> file.facts().isRefused()).count();
    }

    long missed() {
        return deadlines.stream().filter(deadline -> deadline.isMissedBy(today)).count();
    }

    /** From receipt, with any inspection. */
    Optional<BigDecimal> meanDays() {
        return Optional.of(answered.size())
                .filter(count -> count > 0)
                .map(count -> BigDecimal.valueOf(
                                daysToAnswer().mapToLong(days -> days).sum())
                        .divide(BigDecimal.valueOf(count), 1, RoundingMode.HALF_UP));
    }

    Optional<Long> longestDays() {
        return daysToAnswer().max(Comparator.naturalOrder());
    }

    /** Less what corrections took back. */
    Money paid() {
        return Money.sum(payouts, Payout::change).negated();
    }

    private Stream<Long> daysToAnswer() {
        return answered.stream()
                .map(file -> ChronoUnit.DAYS.between(
                        file.facts().received(), file.facts().answered().orElseThrow()));
    }

    private static <T> List<T> all(Collection<Figures> parts, Function<Figures, List<T>> items) {
        return parts.stream().flatMap(part -> items.apply(part).stream()).toList();
    }
}
