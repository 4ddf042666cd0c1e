package pl.taryfa.web.ratesetting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.text.Text;

/** An activity's account, year by year, from what was billed and what admins have stated. Amounts are in thousands of złoty. */
record RegulatoryAccount(Accounting accounting, List<AccountYear> stated, List<Billed> billed) {
    private static final int PLACES = 2;

    /** The net of one charge in one tariff group, in a gas month. */
    record Billed(YearMonth month, String charge, String group, Money net) {}

    /** One year of a sub-account. Its balance is known once the year has been stated. */
    record Line(
            Accounting.SubAccount subAccount,
            Optional<AccountYear> stated,
            BigDecimal opening,
            BigDecimal revenue,
            BigDecimal premium,
            Optional<BigDecimal> recovery) {

        public Optional<BigDecimal> sum() {
            return recovery.map(opening::add).map(premium::add);
        }

        public Optional<BigDecimal> balance() {
            return stated.flatMap(AccountYear::agreed).or(this::sum);
        }

        public Optional<BigDecimal> taken() {
            return stated.flatMap(AccountYear::taken);
        }

        public Optional<BigDecimal> left() {
            return balance().map(balance -> balance.subtract(taken().orElse(BigDecimal.ZERO)));
        }

        /** True if the part taken is more than the balance, or has the other sign. */
        public boolean isOverdrawn() {
            return taken().filter(part -> part.signum() * left().orElseThrow().signum() < 0)
                    .isPresent();
        }
    }

    List<Line> linesOf(int year) {
        return accounting.subAccounts().stream()
                .map(subAccount -> line(subAccount, year))
                .toList();
    }

    /** Of the sub-accounts that have been stated, but for those kept apart. */
    Optional<BigDecimal> balanceOf(int year) {
        return linesOf(year).stream()
                .filter(line -> !line.subAccount().apart())
                .flatMap(line -> line.balance().stream())
                .reduce(BigDecimal::add);
    }

    /** What makes a year's balance less than final. */
    List<Text> doubtsAbout(int year) {
        List<AccountYear> own =
                stated.stream().filter(one -> one.year() == year).toList();
        long months = billed.stream()
                .map(Billed::month)
                .filter(month -> month.getYear() == year)
                .distinct()
                .count();
        List<Text> doubts = new ArrayList<>();
        if (months < Month.values().length
                && own.stream().anyMatch(one -> one.recovery().isEmpty())) {
            doubts.add(Text.of("regulatory.months-billed", months));
        }
        own.stream()
                .filter(one -> one.opening().isEmpty())
                .flatMap(one -> lastBefore(one.subAccount(), year).stream())
                .filter(earlier -> earlier < year - 1)
                .distinct()
                .forEach(earlier -> doubts.add(Text.of("regulatory.years-skipped", earlier)));
        return doubts;
    }

    /** The parts taken, as values of a tariff. */
    List<TariffEntry> entriesOf(int year) {
        return linesOf(year).stream()
                .flatMap(line -> line.taken().stream()
                        .flatMap(taken ->
                                accounting
                                        .entries(line.subAccount(), taken.setScale(Math.max(PLACES, taken.scale())))
                                        .stream()))
                .toList();
    }

    private Line line(Accounting.SubAccount subAccount, int year) {
        Optional<AccountYear> own = statedOf(subAccount.key().code())
                .filter(one -> one.year() == year)
                .findFirst();
        BigDecimal revenue = billed(year, subAccount.revenue())
                .add(own.map(AccountYear::otherRevenue).orElse(BigDecimal.ZERO));
        BigDecimal premium = billed(year, subAccount.premiums())
                .add(own.map(AccountYear::otherPremium).orElse(BigDecimal.ZERO));
        return new Line(
                subAccount,
                own,
                own.flatMap(AccountYear::opening).orElseGet(() -> leftBefore(subAccount, year)),
                revenue,
                accounting.signed(premium),
                own.map(one -> one.recovery()
                        .orElseGet(() -> accounting.signed(
                                revenue.subtract(one.allowedRevenue().orElseThrow())))));
    }

    private BigDecimal leftBefore(Accounting.SubAccount subAccount, int year) {
        return lastBefore(subAccount.key().code(), year)
                .flatMap(earlier -> line(subAccount, earlier).left())
                .orElse(BigDecimal.ZERO);
    }

    private Optional<Integer> lastBefore(String subAccount, int year) {
        return statedOf(subAccount)
                .map(AccountYear::year)
                .filter(earlier -> earlier < year)
                .max(Comparator.naturalOrder());
    }

    private Stream<AccountYear> statedOf(String subAccount) {
        return stated.stream().filter(one -> one.subAccount().equals(subAccount));
    }

    private BigDecimal billed(int year, BiPredicate<String, String> counts) {
        List<Billed> counted = billed.stream()
                .filter(sum -> sum.month().getYear() == year && counts.test(sum.charge(), sum.group()))
                .toList();
        return Money.sum(counted, Billed::net).zloty().movePointLeft(3).setScale(PLACES, RoundingMode.HALF_UP);
    }
}
