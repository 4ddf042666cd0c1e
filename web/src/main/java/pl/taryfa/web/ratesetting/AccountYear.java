package pl.taryfa.web.ratesetting;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;

/**
 * What an admin states about one year of a sub-account, in thousands of złoty and with the signs of its decisions.
 *
 * @param opening if it is not what the year before left
 * @param otherRevenue regulated revenue that Taryfa did not bill
 * @param recovery the over- or under-recovery as a decision states it, in place of the revenues
 * @param otherPremium auction premiums that Taryfa did not bill
 * @param agreed the balance that the regulator agreed, where it is not the sum
 * @param taken the part of the balance that is taken into the next tariff
 */
record AccountYear(
        ActivityKind activity,
        String subAccount,
        int year,
        Optional<BigDecimal> opening,
        Optional<BigDecimal> allowedRevenue,
        BigDecimal otherRevenue,
        Optional<BigDecimal> recovery,
        BigDecimal otherPremium,
        Optional<BigDecimal> agreed,
        Optional<BigDecimal> taken) {

    /** Stated to two places, so that a third shows a thousands separator. */
    private static final Format<BigDecimal> THOUSANDS = Format.SIGNED.within(Format.Range.ROUND);

    static final Column<ActivityKind> ACTIVITY =
            Column.required("activity", Format.oneOf(ActivityKind.class, "activity"));
    static final Column<String> SUB_ACCOUNT = Column.required("sub_account", Format.CODE);
    static final Column<Integer> YEAR = Column.required("year", Format.YEAR);
    private static final Column<BigDecimal> OPENING = Column.optional("opening", THOUSANDS);
    private static final Column<BigDecimal> ALLOWED_REVENUE =
            Column.optional("allowed_revenue", Format.DECIMAL.within(Format.Range.ROUND));
    private static final Column<BigDecimal> OTHER_REVENUE = Column.optional("other_revenue", THOUSANDS);
    private static final Column<BigDecimal> RECOVERY = Column.optional("recovery", THOUSANDS);
    private static final Column<BigDecimal> OTHER_PREMIUM = Column.optional("other_premium", THOUSANDS);
    private static final Column<BigDecimal> AGREED = Column.optional("agreed", THOUSANDS);
    private static final Column<BigDecimal> TAKEN = Column.optional("taken", THOUSANDS);

    static final FactFile<AccountYear> FILE = FactFile.of(
            Layout.keyedByFirst(
                    3,
                    "regulatory-account.csv",
                    ACTIVITY,
                    SUB_ACCOUNT,
                    YEAR,
                    OPENING,
                    ALLOWED_REVENUE,
                    OTHER_REVENUE,
                    RECOVERY,
                    OTHER_PREMIUM,
                    AGREED,
                    TAKEN),
            AccountYear::of,
            stated -> GasPeriod.ofYear(stated.year()));

    static void check(Row row) {
        if (!Activities.of(row.get(ACTIVITY)).accounting().has(row.get(SUB_ACCOUNT))) {
            row.fault(SUB_ACCOUNT, "regulatory.no-sub-account");
        }
        if (row.find(ALLOWED_REVENUE).isPresent() == row.find(RECOVERY).isPresent()) {
            row.fault(ALLOWED_REVENUE, "regulatory.revenue-or-recovery");
        }
        if (row.find(OTHER_REVENUE).isPresent() && row.find(RECOVERY).isPresent()) {
            row.fault(OTHER_REVENUE, "regulatory.revenue-in-recovery");
        }
    }

    private static AccountYear of(Row row) {
        return new AccountYear(
                row.get(ACTIVITY),
                row.get(SUB_ACCOUNT),
                row.get(YEAR),
                row.find(OPENING),
                row.find(ALLOWED_REVENUE),
                row.find(OTHER_REVENUE).orElse(BigDecimal.ZERO),
                row.find(RECOVERY),
                row.find(OTHER_PREMIUM).orElse(BigDecimal.ZERO),
                row.find(AGREED),
                row.find(TAKEN));
    }
}
