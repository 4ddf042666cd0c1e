package pl.taryfa.storage.passedon;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static pl.taryfa.common.facts.Columns.CONTRACT;
import static pl.taryfa.common.facts.Columns.FROM_DAY;
import static pl.taryfa.common.facts.Columns.TO_DAY;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Batch;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.tariff.Facility;

/** The layouts of storage-transmission-credits.csv and storage-claims.csv. */
public final class PassedOnFiles {
    private static final Column<String> CREDIT = Column.required("credit", Format.CODE);
    private static final Column<Money> FOR_INJECTION = Column.optional("injection_pln", Format.MONEY);
    private static final Column<Money> FOR_WITHDRAWAL = Column.optional("withdrawal_pln", Format.MONEY);
    private static final Column<LocalDate> RECEIVED = Column.required("received", Format.DATE);
    private static final Column<LocalDate> NOTIFIED = Column.optional("notified", Format.DATE);
    private static final Column<LocalDate> CLAIMED = Column.required("claimed", Format.DATE);
    private static final Column<LocalDate> INFORMED = Column.optional("informed", Format.DATE);
    private static final Column<Claim.Outcome> OUTCOME =
            Column.optional("outcome", Format.oneOf(Claim.Outcome.class, "claim-outcome"));
    private static final Column<LocalDate> DECIDED = Column.optional("decided", Format.DATE);
    private static final Column<String> REASON = Column.optional("reason", Format.TEXT);

    public static final FactFile<ReceivedCredit> CREDITS = FactFile.of(
            Layout.of(
                    "storage-transmission-credits.csv",
                    CREDIT,
                    Facility.COLUMN,
                    FROM_DAY,
                    TO_DAY,
                    FOR_INJECTION,
                    FOR_WITHDRAWAL,
                    RECEIVED,
                    NOTIFIED),
            PassedOnFiles::credit,
            ReceivedCredit::period);

    public static final FactFile<Claim> CLAIMS = FactFile.of(
            Layout.keyedByFirst(2, "storage-claims.csv", CREDIT, CONTRACT, CLAIMED, INFORMED, OUTCOME, DECIDED, REASON),
            PassedOnFiles::claim,
            Claim::days);

    private PassedOnFiles() {}

    public static void read(Batch batch, TariffSchedule tariffs) {
        batch.read(
                CREDITS,
                List.of(
                        row -> Columns.checkAny(row, List.of(FOR_INJECTION, FOR_WITHDRAWAL)),
                        PassedOnFiles::checkDates));
        batch.read(CLAIMS, List.of(PassedOnFiles::checkDecision));
        if (batch.isSound()) {
            FactRows rows = batch.all();
            Map<String, ReceivedCredit> credits =
                    rows.all(CREDITS).stream().collect(toMap(ReceivedCredit::code, identity()));
            batch.refuse(CLAIMS, CREDIT, claim -> misfit(claim, credits.get(claim.credit())));
            batch.warn(
                    CLAIMS,
                    CLAIMED,
                    claim -> Optional.ofNullable(credits.get(claim.credit()))
                            .filter(credit -> tariffs.find(credit.period().to()).isPresent())
                            .flatMap(credit -> Entitlement.of(credit, claim.contract(), rows, tariffs)
                                    .lateness()));
        }
    }

    /** The row of a claim that comes today. */
    public static WrittenRow newClaim(ReceivedCredit credit, String contract, LocalDate today) {
        return new WrittenRow()
                .with(CREDIT, credit.code())
                .with(CONTRACT, contract)
                .with(CLAIMED, today);
    }

    private static ReceivedCredit credit(Row row) {
        return new ReceivedCredit(
                row.get(CREDIT),
                row.get(Facility.COLUMN),
                Columns.days(row),
                row.find(FOR_INJECTION).orElse(Money.ZERO),
                row.find(FOR_WITHDRAWAL).orElse(Money.ZERO),
                row.get(RECEIVED),
                row.find(NOTIFIED));
    }

    private static Claim claim(Row row) {
        Optional<Claim.Decision> decision =
                row.find(OUTCOME).map(outcome -> new Claim.Decision(outcome, row.get(DECIDED)));
        return new Claim(
                row.get(CREDIT), row.get(CONTRACT), row.get(CLAIMED), row.find(INFORMED), decision, row.find(REASON));
    }

    /** The transmission operator credits each gas month on its own. */
    private static void checkDates(Row row) {
        GasDay lastOfMonth = row.get(FROM_DAY).month().period().to();
        if (row.get(TO_DAY).isAfter(lastOfMonth)) {
            row.fault(TO_DAY, "storage-claim.past-month", lastOfMonth);
        }
        Columns.checkSequence(row, RECEIVED, NOTIFIED);
    }

    private static Optional<Text> misfit(Claim claim, @Nullable ReceivedCredit credit) {
        if (credit == null) {
            return Optional.of(Text.of("storage-claim.no-credit", claim.credit()));
        }
        return claim.claimed().isBefore(credit.received())
                ? Optional.of(Text.of("storage-claim.before-credit", claim.claimed(), credit.received()))
                : Optional.empty();
    }

    private static void checkDecision(Row row) {
        Columns.checkTogether(row, OUTCOME, DECIDED);
        Columns.checkTogether(row, DECIDED, OUTCOME);
        Columns.checkSequence(row, CLAIMED, DECIDED);
        if (row.find(OUTCOME).equals(Optional.of(Claim.Outcome.REFUSED))) {
            row.expect(REASON, true, OUTCOME);
        }
    }
}
