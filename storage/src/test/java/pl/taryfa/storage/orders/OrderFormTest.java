package pl.taryfa.storage.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static pl.taryfa.common.testing.Explained.english;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Prompt;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.testing.RowFolder;
import pl.taryfa.storage.Storage;
import pl.taryfa.storage.tariff.Component;

/** It is noon on 10 January 2026, and the contract runs to the end of 2030. */
class OrderFormTest {
    private static final Opening OPENING = Opening.of(
            Instant.parse("2026-01-10T11:00:00Z"), GasPeriod.of(LocalDate.of(2025, 1, 1), LocalDate.of(2030, 12, 31)));

    private final RowFolder folder = new RowFolder(new Storage());
    private Enquiry enquiry;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facility=kawerna                             | basis | firm interruptible
            facility=sanok                               | basis | firm interruptible reverse
            facility=sanok basis=reverse                 | form  | bundle flexible
            facility=sanok basis=reverse                 | term  | monthly
            facility=sanok form=unbundled                | term  | long monthly
            facility=kawerna form=bundle                 | term  | long monthly weekly
            facility=kawerna form=unbundled              | term  | long monthly weekly daily
            form=unbundled                               | component | volume injection withdrawal
            form=unbundled term=daily gas_day=2026-02-01 | period | 2026-01-11/2026-01-11
            term=weekly gas_day=2026-02-01               | period | 2026-02-01/2026-02-07 2026-02-01/2026-02-14 2026-02-01/2026-02-21
            facility=sanok form=unbundled term=long      | period | 2026-04-15/2027-04-14
            """)
    void eachQuestionOffersWhatTheTariffSellsWithTheEarlierAnswers(String answers, String question, String choices) {
        ask("A", answers);

        assertThat(prompt(question).options()).extracting(Prompt.Option::code).containsExactly(choices.split(" "));
    }

    @Test
    void aGroupThatTheTariffOffersForNoTermIsLeftOut() {
        folder.tariffFrom(
                "2026-01-01", "offered-monthly,GIM Sanok Reverse 2p,yes", "offered-monthly,GIM Sanok Reverse 2p,no");

        ask("A", "facility=sanok basis=reverse");

        assertThat(prompt("form").options()).extracting(Prompt.Option::code).containsExactly("flexible");
    }

    @Test
    void aMonthlyServiceStartsWithTheNextMonthAndLastsUpToEleven() {
        Order order = ask("A", "facility=sanok term=monthly bundles=3").orElseThrow();

        assertThat(prompt("start").options().get(0).code()).isEqualTo("2026-02-01/2026-02-01");
        assertThat(prompt("period").options())
                .hasSize(11)
                .last()
                .extracting(Prompt.Option::code)
                .isEqualTo("2026-02-01/2026-12-31");
        assertThat(OrdersFile.written(order).cells().values())
                .containsSequence(
                        "A", "sanok", "monthly", "firm", "bundle", "2026-02-01", "2026-02-28", "3", "", "", "", "");
    }

    @Test
    void anyoneCanAskWhatADailyServiceCostsOnAnyDay() {
        Order order = ask("", "form=unbundled term=daily gas_day=2026-02-03 component=withdrawal withdrawal_mwh_h=2.5")
                .orElseThrow();

        assertThat(order.period()).hasToString("2026-02-03");
        assertThat(order.amounts()).containsOnly(entry(Component.WITHDRAWAL, new BigDecimal("2.5")));
    }

    @ParameterizedTest
    @CsvSource({"form=bundle, 3", "form=flexible, 3", "form=unbundled, 1", "basis=interruptible, 0"})
    void onlyAFirmServiceDrawsOnTheFacilitysCapacities(String answers, int capacities) {
        ask("A", answers);

        assertThat(enquiry.pools()).hasSize(capacities).doesNotContainKey(null);
    }

    @Test
    void thereIsNoOrderUntilEveryAmountIsGiven() {
        assertThat(ask("A", "form=flexible volume_mwh=200 injection_mwh_h=0.1")).isEmpty();
        assertThat(ask("A", "form=flexible volume_mwh=200 injection_mwh_h=0.1 withdrawal_mwh_h=0.1"))
                .isPresent();
    }

    /** 200 MWh at GIM Kawerna go with 0.029 to 0.148 MWh/h of injection (3.3.1.2). */
    @Test
    void anAmountThatMissesTheOfferIsRefusedAtItsOwnQuestion() {
        assertThat(ask("A", "form=flexible volume_mwh=200 injection_mwh_h=0.149 withdrawal_mwh_h=0.1"))
                .isEmpty();

        assertThat(english(prompt("injection_mwh_h").fault().orElseThrow())).endsWith("The nearest: 0.148 MWh/h.");
        assertThat(enquiry.prompts())
                .filteredOn(prompt -> prompt.fault().isPresent())
                .hasSize(1);
    }

    @Test
    void aPeriodThatTheTariffOfItsOwnDaysDoesNotOfferIsRefusedAtTheTerm() {
        folder.tariffFrom(
                "2026-04-01",
                "tariff,to,2026-03-31",
                "tariff,to,2026-12-31",
                "monthly-term-months,,11",
                "monthly-term-months,,1");

        assertThat(ask("A", "term=monthly start=2026-05-01/2026-05-01 period=2026-05-01/2026-06-30 bundles=1"))
                .isEmpty();

        assertThat(english(prompt("term").fault().orElseThrow())).endsWith("2026-05-01 – 2026-05-31.");
    }

    @Test
    void withNoTariffNothingIsOffered() {
        var form = new OrderForm(new Enquiry("A", OPENING, Map.of()), new TariffSchedule(List.of()));

        assertThatThrownBy(form::ask).hasMessage("tariff.none[2026-01-11]");
    }

    private Optional<Order> ask(String contract, String answers) {
        enquiry = new Enquiry(
                contract,
                OPENING,
                Pattern.compile(" ")
                        .splitAsStream(answers)
                        .map(answer -> answer.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        return new OrderForm(enquiry, folder.tariffs()).ask();
    }

    private Prompt prompt(String name) {
        return enquiry.prompts().stream()
                .filter(prompt -> prompt.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
