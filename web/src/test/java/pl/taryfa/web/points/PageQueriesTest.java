package pl.taryfa.web.points;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.usage.Usage;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.billing.BillingTest;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Client;
import pl.taryfa.web.testing.QueryCounter;

class PageQueriesTest extends BillingTest {
    private static final List<String> PAGES =
            List.of("/invoices", "/invoices/1", "/points/point?contract=UP-1&point=300001&month=2026-03");

    @Autowired
    FactStores stores;

    @Autowired
    PartyStore parties;

    @Test
    void theMainPagesMakeNoMoreQueriesForMoreRows() {
        bill("2026-03");
        Client customer = users().customer("customer", "K1", Mandate.VIEWER);
        Client clerk = users().clerk("clerk");
        List<Integer> before = counts(customer, clerk);

        save(
                file("points.csv", "point,name,group,kind", rows("P#,Punkt #,Ewy,end-user")),
                file("contracts.csv", "contract,customer,activity,signed", rows("N#,K1,transmission,2024-01-01")),
                file(
                        "bookings.csv",
                        BOOKINGS,
                        rows("A#,UP-1,P#,yearly,firm,2025-10-01,2026-09-30,10"),
                        rows("B#,N#,300001,yearly,firm,2025-10-01,2026-09-30,10")));
        bill("2026-02");
        bill("2026-03");

        assertThat(counts(customer, clerk)).isEqualTo(before).allMatch(count -> count > 0 && count < 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transmission-events", "transmission-2027"})
    void aContractsOwnFactsShowItsUseAsTheWholeMonthsDo(String name) throws IOException {
        startEmptyOnTheFirstOfApril();
        Case example = Case.named(name);
        save(example.files());
        GasMonth month = GasMonth.parse(example.month());
        Usage whole = stores.usage(ActivityKind.TRANSMISSION, month);

        assertThat(parties.load().contracts().keySet()).isNotEmpty().allSatisfy(contract -> {
            Usage own = stores.usage(ActivityKind.TRANSMISSION, month, contract);
            assertThat(own.placesOf(contract)).isNotEmpty().isEqualTo(whole.placesOf(contract));
            assertThat(own.gapsOf(contract)).isEqualTo(whole.gapsOf(contract));
            assertThat(own.balancesOf(contract)).isEqualTo(whole.balancesOf(contract));
        });
    }

    private static List<Integer> counts(Client customer, Client clerk) {
        return PAGES.stream()
                .flatMap(page -> Stream.of(
                        QueryCounter.during(() -> customer.get("/portal" + page).require(200)),
                        QueryCounter.during(() -> clerk.get("/office" + page).require(200))))
                .toList();
    }

    private static String rows(String pattern) {
        return IntStream.range(0, 10)
                .mapToObj(number -> pattern.replace("#", Integer.toString(number)))
                .collect(joining("\n"));
    }
}
