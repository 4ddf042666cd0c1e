package pl.taryfa.web.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.Tariff19;

/**
 * However facts change between runs and issues, a month's documents add up to what {@code taryfa calculate} gives for
 * the final facts alone. The sums are read from the stored XML, and the VAT is worked out here.
 */
class SettlementPropertyTest extends BillingTest {
    private static final List<String> MONTHS = List.of("2026-02", "2026-03");
    private static final List<String> CONTRACTS = List.of("UP-1", "UP-2", "UP-3");
    private static final int STEPS = 70;

    @TempDir
    Path folder;

    private final Deque<String> tariffDays = new ArrayDeque<>(List.of("03-11 03-20", "02-01 02-28", "03-21 03-31"));
    private Random random;
    private RandomFacts facts;

    @Override
    @BeforeEach
    protected void uploadTheFirstFacts() throws IOException {
        for (String name : List.of("operators.csv", "customers.csv")) {
            save(InputFile.of(
                    Files.copy(Case.named("published-overruns").folder().resolve(name), folder.resolve(name))));
        }
        controls.save(Controls.DEFAULT.withoutSecondApproval(), "admin");
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anInvoiceAndItsCorrectionsComeToAFreshCalculationAndOneMoreRunBillsNothing(long seed) throws Exception {
        random = new Random(seed);
        facts = new RandomFacts(random);
        facts.start().forEach(this::upload);
        for (int step = 0; step < STEPS; step++) {
            takeAStep();
        }
        facts.closeGaps().forEach(this::upload);
        facts.writeTo(folder);

        for (String month : MONTHS) {
            bill(month);
            bill(month);

            assertThat(bill(month)).as("documents of one more run").isZero();
            assertThat(states(runNow(month))).isSubsetOf(BillState.INVOICED, BillState.NO_INVOICE);
            Command fresh = Command.run("calculate", folder, "--month", month);
            assertThat(fresh.exitCode()).as(fresh.err()).isZero();
            for (String contract : CONTRACTS) {
                assertBilledAsCalculated(contract, month, fresh.out());
            }
        }
        assertThat(column("select number from invoice where kind = 'CORRECTION'"))
                .hasSizeGreaterThan(5);
    }

    private void takeAStep() throws IOException {
        int choice = random.nextInt(100);
        String month = MONTHS.get(random.nextInt(MONTHS.size()));
        if (choice < 58) {
            upload(facts.change());
        } else if (choice < 62 && !tariffDays.isEmpty()) {
            correctTheTariff();
        } else if (choice < 70) {
            runNow(month);
        } else if (choice < 78) {
            latestRun(month).ifPresent(this::issueSome);
        } else {
            boolean shownAsSettled =
                    latestRun(month).filter(RunReview::isSettled).isPresent();
            assertThat(bill(month) > 0 && shownAsSettled)
                    .as("billed in a month that nothing had marked")
                    .isFalse();
        }
    }

    /** The run may be old, in which case its drafts must be refused. */
    private void issueSome(RunReview review) {
        if (review.stands() || review.drafts().isEmpty()) {
            drafts.issue(review.run().id(), bill -> random.nextBoolean(), CLERK);
        } else {
            assertThatThrownBy(() -> drafts.issueAll(review.run().id(), CLERK))
                    .hasMessageStartingWith("run.facts-changed");
        }
    }

    private Optional<RunReview> latestRun(String month) {
        return reviews.ofEveryMonth().stream()
                .filter(review -> review.month().toString().equals(month))
                .findFirst();
    }

    private void upload(RandomFacts.Row row) {
        save(file(row.file(), row.lines().toArray(String[]::new)));
        facts.keep(row);
    }

    private void correctTheTariff() throws IOException {
        String[] days = tariffDays.pop().split(" ", -1);
        String tariff = Tariff19.withExitRate(
                "0." + (3000 + random.nextInt(2000)), "19/" + days[0], "2026-" + days[0], "2026-" + days[1]);
        addTariff(tariff);
        Files.writeString(Files.createDirectories(folder.resolve("tariffs")).resolve(days[0] + ".csv"), tariff);
    }

    private void assertBilledAsCalculated(String contract, String month, String calculated) throws Exception {
        List<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(calculated).stream()
                .filter(line -> line.getField("contract").equals(contract))
                .toList();
        BigDecimal net = sum(lines.stream()
                .filter(line -> !line.getField("stage").equals("purchase"))
                .map(line -> line.getField("net_pln")));
        BigDecimal bought = sum(lines.stream()
                .filter(line -> line.getField("stage").equals("purchase"))
                .map(line -> line.getField("net_pln")));
        List<String> parties = facts.partiesOf(contract);
        BigDecimal vat = net.multiply(new BigDecimal(parties.get(1).isEmpty() ? "0.23" : "0"))
                .setScale(2, RoundingMode.HALF_UP);

        for (String customer : List.of("K1", "K2", "K3")) {
            List<BigDecimal> billed = List.of(
                    invoiced(contract, month, customer, "//P_13_1 | //P_13_8"),
                    invoiced(contract, month, customer, "//P_14_1"),
                    invoiced(contract, month, customer, "//P_15"),
                    stated(contract, month, customer));
            assertThat(billed)
                    .as("net, VAT, gross and gas bought of %s in %s for %s", contract, month, customer)
                    .isEqualTo(
                            customer.equals(parties.get(0))
                                    ? List.of(net, vat, net.add(vat), bought)
                                    : Collections.nCopies(4, Money.ZERO.zloty()));
        }
    }

    private BigDecimal invoiced(String contract, String month, String customer, String field) throws Exception {
        List<String> amounts = new ArrayList<>();
        for (byte[] xml : xmlOf(contract, month)) {
            if (Documents.xmlValues(xml, "//NrKlienta").contains(customer)) {
                amounts.addAll(Documents.xmlValues(xml, field));
            }
        }
        return sum(amounts.stream());
    }

    private BigDecimal stated(String contract, String month, String customer) {
        return sum(jdbc
                .sql(
                        "select gross_change from invoice where kind like 'STATEMENT%' and (contract, month, customer) = (?, ?, ?)")
                .params(contract, GasMonth.parse(month).firstDate(), customer)
                .query(String.class)
                .list()
                .stream());
    }

    private static BigDecimal sum(Stream<String> amounts) {
        return amounts.map(BigDecimal::new).reduce(Money.ZERO.zloty(), BigDecimal::add);
    }
}
