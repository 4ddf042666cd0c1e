package pl.taryfa.web.interest;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.money.Money;
import pl.taryfa.web.payments.CustomerAccount;

/** Money that came for a document after its due date. */
record LatePayment(
        long id, CustomerAccount account, String document, LocalDate dueDate, LocalDate paidOn, Money amount) {
    private static final int DAYS_IN_YEAR = 365;

    /** Days of delay under one rate. Its interest is amount × percent × days / 365, rounded to the grosz. */
    record Stretch(
            String document,
            BigDecimal amount,
            LocalDate first,
            LocalDate last,
            BigDecimal percent,
            String source,
            BigDecimal interest) {
        static Money total(List<Stretch> stretches) {
            return Money.sum(stretches, stretch -> new Money(stretch.interest()));
        }

        public long days() {
            return ChronoUnit.DAYS.between(first, last) + 1;
        }
    }

    /** A due date on a day off moves to the next working day (Civil Code, art. 115). */
    public LocalDate lastDayOnTime() {
        return Deadlines.after(dueDate, 0);
    }

    boolean isLate() {
        return paidOn.isAfter(lastDayOnTime());
    }

    /** From the day after the deadline to the day of payment. */
    List<Stretch> interest(InterestRates rates) {
        Map<InterestRates.Rate, List<LocalDate>> days = lastDayOnTime()
                .plusDays(1)
                .datesUntil(paidOn.plusDays(1))
                .collect(groupingBy(rates::on, LinkedHashMap::new, toList()));
        return days.entrySet().stream()
                .map(under -> stretch(under.getKey(), under.getValue()))
                .toList();
    }

    private Stretch stretch(InterestRates.Rate rate, List<LocalDate> days) {
        BigDecimal interest = amount.zloty()
                .multiply(rate.percent().movePointLeft(2))
                .multiply(BigDecimal.valueOf(days.size()))
                .divide(BigDecimal.valueOf(DAYS_IN_YEAR), 2, RoundingMode.HALF_UP);
        return new Stretch(
                document,
                amount.zloty(),
                days.get(0),
                days.get(days.size() - 1),
                rate.percent(),
                rate.source(),
                interest);
    }
}
