package pl.taryfa.web.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.pages.Paging;
import pl.taryfa.web.testing.ApplicationTest;
import pl.taryfa.web.testing.Case;

/** What a storage clerk can upload, where transmission has the contract UP-1 with the customer K1. */
class UploadRightsTest extends ApplicationTest {
    private static final Set<ActivityKind> STORAGE = Set.of(ActivityKind.STORAGE);
    private static final String CONTRACTS = "contract,customer,activity,signed";

    @Autowired
    UploadRepository uploads;

    @BeforeEach
    void uploadTransmission() {
        save(Case.PUBLISHED_INVOICE.files());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        points.csv    | point,name,group,kind                 | P,Stacja,Ewy,end-user                | rights.other-activity
        lng-tanks.csv | year,opening_kwh,closing_kwh          | 2025,0,0                             | rights.other-activity
        prices.csv    | index,area,from,to,value              | CRG,E,2026-03-01,2026-03-01,1        | rights.other-activity
        contracts.csv | contract,customer,activity,signed     | UP-2,K1,transmission,2025-01-01      | rights.other-activity
        contracts.csv | contract,customer,activity,signed     | UP-1,K1,storage,2025-01-01           | rights.other-activity
        operators.csv | activity,name,nip,address,iban        | transmission,X,9998303530,Y,PL67999000091877865903755750 | rights.other-activity
        customers.csv | customer,name,tax_id,country,address  | K1,Inna,9996704124,PL,Łódź           | party.others-customer
        """)
    void anotherActivitysDataIsRefusedAndNothingOfItIsShown(String name, String header, String row, String cause) {
        Report report = check(file(name, header, row)).report();

        assertThat(report.faults()).extracting(fault -> fault.cause().key()).containsExactly(cause);
        assertThat(report.warnings()).isEmpty();
        assertThat(report.tallies()).isEmpty();
    }

    @Test
    void aClerkKeepsOnlyTheOwnActivitysPrices() {
        Set<ActivityKind> terminal = Set.of(ActivityKind.REGASIFICATION);
        InputFile prices = file(
                "prices.csv",
                "index,area,from,to,value",
                "WZL,,2026-03-01,2026-03-01,1",
                "CRG,E,2026-03-01,2026-03-01,1");

        Report report = uploads.require(imports.check(List.of(prices), terminal, CLERK), terminal)
                .report();

        assertThat(report.faults())
                .containsExactly(new Finding("prices.csv", 3, "index", Text.of("rights.other-activity")));
    }

    @Test
    void aCustomerOfAnotherActivityCanBeRepeatedAndGivenAContract() {
        InputFile same = InputFile.of(Case.PUBLISHED_INVOICE.folder().resolve("customers.csv"));

        Upload upload = check(same, file("contracts.csv", CONTRACTS, "up-1,K1,storage,2025-01-01"));

        assertThat(upload.isWaiting()).isTrue();
        assertThat(upload.report().warnings())
                .as("no word of the lookalike UP-1")
                .isEmpty();
    }

    @Test
    void aClerkSeesOnlyUploadsThatCanHoldNothingOfOtherActivities() {
        long shutdowns = imports.check(List.of(file("storage-shutdowns.csv", "facility,from,to,season")), CLERK);
        imports.check(List.of(file("contracts.csv", CONTRACTS)), CLERK);
        long own = check(file("contracts.csv", CONTRACTS)).id();

        assertThat(uploads.findWithin(STORAGE, Paging.newestFirst(1)))
                .extracting(Upload::id)
                .containsExactly(own, shutdowns);
        assertThat(uploads.findWithin(ActivityKind.all(), Paging.newestFirst(1)))
                .hasSize(4);
    }

    private Upload check(InputFile... files) {
        return uploads.require(imports.check(List.of(files), STORAGE, CLERK), STORAGE);
    }
}
