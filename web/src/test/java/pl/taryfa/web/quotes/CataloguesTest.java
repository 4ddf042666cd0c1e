package pl.taryfa.web.quotes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.sales.Catalogue;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.sales.Enquiry;
import pl.taryfa.common.sales.Opening;
import pl.taryfa.common.sales.Quote;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.testing.Explained;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.imports.Intake;
import pl.taryfa.web.tariffs.Tariffs;

/** Walks each order form through every choice that it offers, with no database. */
class CataloguesTest {
    /** Of these, only the default is tried. */
    private static final Set<String> TIMES = Set.of("period", "start", "first_hour");

    private static final Map<String, String> AMOUNTS = Map.of(
            "capacity_kwh_h", "1000", "min_kwh_h", "400", "quantity", "90", "bundles", "7", "volume_mwh", "2000");

    private static final String HELD_FILE = "lng-orders.csv";

    /** Extra capacity and storage are sold only on top of regasification. */
    private static final Map<String, String> HELD = Map.of(
            "order",
            "HELD",
            "contract",
            "REGASIFICATION",
            "service",
            "regasification",
            "from",
            "2026-01-01",
            "to",
            "2026-12-31",
            "quantity",
            "10");

    private static final List<InputFile> KNOWN = List.of(
            file("customers.csv", "customer,name,tax_id,country,address", "K,Klient,9997926996,PL,Łódź"),
            file(
                    "contracts.csv",
                    "contract,customer,activity,signed",
                    "TRANSMISSION,K,transmission,2024-01-01",
                    "REGASIFICATION,K,regasification,2024-01-01",
                    "STORAGE,K,storage,2024-01-01"),
            file("points.csv", "point,name,group,kind", "X,Zakład,Ewy,end-user", "E,Granica,Ewe,border"),
            file(HELD_FILE, String.join(",", HELD.keySet()), String.join(",", HELD.values())));

    @ParameterizedTest
    @CsvSource({
        "TRANSMISSION, 2026-03-27T20:10:00Z, 37",
        "REGASIFICATION, 2026-03-20T10:00:00Z, 8",
        "STORAGE, 2025-09-20T10:00:00Z, 50"
    })
    void whateverAFormOffersIsTakenByTheReaderAndBilledAsQuoted(ActivityKind kind, Instant now, int atLeast) {
        assertThat(walk(Activities.of(kind), Opening.of(now, GasPeriod.ALWAYS))).isGreaterThanOrEqualTo(atLeast);
    }

    /** Each is worked out from the tariff's own figures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRANSMISSION   | group=Ewy product=monthly period=2026-03-01/2026-03-31 capacity_kwh_h=1000       | 3536.68  | 0.3808 × 1.25 × 1000 × 743 / 100
            TRANSMISSION   | group=Ewy product=daily gas_day=2027-10-30 capacity_kwh_h=1000                   | 131.00   | 0.3275 × 1.6 × 1000 × 25 / 100
            REGASIFICATION | from=2026-03-10 to=2026-03-10 quantity=100 sendout_mwh=2000                      | 18478.12 | 6.7408 × 100 × 24 + 1.1501 × 2000
            STORAGE        | facility=sanok form=flexible term=monthly start=2026-03-01/2026-03-01 volume_mwh=1000 injection_mwh_h=0,4 withdrawal_mwh_h=1 | 5093.26 | 1.26 × 1.2 × 1000 + (3.25 × 1.2 × 0.4 + 1.63 × 2) × 743
            """)
    void thePublicCalculatorGivesTheTariffsPrice(ActivityKind kind, String answers, String net, String working) {
        Quote quote = Quote.of(List.of(askPublicly(kind, answers).orElseThrow()));

        assertThat(quote.net()).as(working).isEqualTo(Money.of(net));
        assertThat(quote.isComplete()).isTrue();
    }

    @Test
    void monthsWithNoTariffAreNamedAndLeftOutOfThePrice() {
        Quote quote = Quote.of(List.of(
                askPublicly(ActivityKind.TRANSMISSION, "group=Ewy period=2027-10-01/2028-09-30 capacity_kwh_h=1000")
                        .orElseThrow()));

        assertThat(quote.unpriced()).singleElement().hasToString("2028-01-01 – 2028-09-30");
        assertThat(quote.net())
                .as("0.3275 × 1000 × 2209 / 100, rounded by month")
                .isEqualTo(Money.of("7234.48"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity_kwh_h=0",
                "capacity_kwh_h=-5",
                "capacity_kwh_h=1,5",
                "capacity_kwh_h=1e3",
                "capacity_kwh_h=1 product=daily gas_day=2026-02-30"
            })
    void aFaultyAnswerGivesNoPrice(String answers) {
        assertThat(askPublicly(ActivityKind.TRANSMISSION, answers)).isEmpty();
    }

    private static Optional<Deal> askPublicly(ActivityKind kind, String answers) {
        TariffSchedule tariffs = Tariffs.shipped().of(kind);
        Map<String, String> given = Stream.of(answers.split(" ", -1))
                .map(answer -> answer.split("=", -1))
                .collect(toMap(pair -> pair[0], pair -> pair[1]));
        return withNoFacts(Activities.of(kind), tariffs)
                .ask(new Enquiry("", Opening.toAnyone(tariffs, Instant.parse("2026-04-01T06:00:00Z")), given));
    }

    private static <F> Catalogue withNoFacts(Activity<F> activity, TariffSchedule tariffs) {
        return activity.catalogue(activity.noFacts(), tariffs);
    }

    private static <F> int walk(Activity<F> activity, Opening opening) {
        Catalogue catalogue = activity.catalogue(
                new Intake(KNOWN, Parties.NONE).read(activity, activity.noFacts()),
                Tariffs.shipped().of(activity.kind()));
        Function<Map<String, String>, Enquiry> enquiry =
                answers -> new Enquiry(activity.kind().name(), opening, answers);
        List<Map<String, String>> forms =
                everyChoice(catalogue, enquiry, AMOUNTS).toList();
        for (Map<String, String> answers : forms) {
            Optional<Deal> deal = withFlows(answers)
                    .flatMap(filled -> catalogue.ask(enquiry.apply(filled)).stream())
                    .findFirst();
            assertThat(deal).as("%s", answers).isPresent();
            requireBilledAsQuoted(activity, Basket.of(List.of(deal.get())));
        }
        return forms.size();
    }

    private static Stream<Map<String, String>> everyChoice(
            Catalogue catalogue, Function<Map<String, String>, Enquiry> blank, Map<String, String> answers) {
        Enquiry enquiry = blank.apply(answers);
        catalogue.ask(enquiry);
        return enquiry.prompts().stream()
                .filter(prompt -> !prompt.options().isEmpty()
                        && !answers.containsKey(prompt.name())
                        && !TIMES.contains(prompt.name()))
                .findFirst()
                .map(prompt -> prompt.options().stream()
                        .flatMap(option -> everyChoice(catalogue, blank, with(answers, prompt.name(), option.code()))))
                .orElse(Stream.of(answers));
    }

    /** Which injection and withdrawal fit a volume differs from one facility to the next. */
    private static Stream<Map<String, String>> withFlows(Map<String, String> answers) {
        List<String> flows = List.of("0.6", "0.8", "1", "1.5", "2", "3");
        return flows.stream()
                .flatMap(in ->
                        flows.stream().map(out -> with(with(answers, "injection_mwh_h", in), "withdrawal_mwh_h", out)));
    }

    private static <F> void requireBilledAsQuoted(Activity<F> activity, Basket basket) {
        var intake = new Intake(with(basket), Parties.NONE);
        F facts = intake.read(activity, activity.noFacts());
        assertThat(intake.findings().faults()).as("%s", basket.rowsUnder("NEW")).isEmpty();
        for (Quote.Month month : basket.quote().months()) {
            List<Charge> billed = activity
                    .pricing(
                            facts,
                            month.month(),
                            Tariffs.shipped().of(activity.kind()),
                            new Prices(FactRows.NONE, month.month().period()))
                    .price(activity.kind().name())
                    .charges()
                    .stream()
                    .filter(line -> line.subject().reference().equals("NEW"))
                    .toList();
            assertThat(billed.stream().map(Explained::amountAndClause))
                    .containsExactlyInAnyOrderElementsOf(month.lines().stream()
                            .map(Explained::amountAndClause)
                            .toList());
        }
    }

    /** The known files and a basket's, which takes in the held order if it is a file of those. */
    private static List<InputFile> with(Basket basket) {
        List<Map<String, String>> rows = new ArrayList<>(basket.rowsUnder("NEW"));
        if (basket.layout().isNameOf(HELD_FILE)) {
            rows.add(HELD);
        }
        return Stream.concat(
                        KNOWN.stream().filter(file -> !basket.layout().isNameOf(file.name())),
                        Stream.of(basket.layout().file(rows)))
                .toList();
    }

    private static Map<String, String> with(Map<String, String> answers, String name, String answer) {
        Map<String, String> more = new TreeMap<>(answers);
        more.put(name, answer);
        return more;
    }

    private static InputFile file(String name, String... lines) {
        return InputFile.of(name, String.join("\n", lines).getBytes(UTF_8));
    }
}
