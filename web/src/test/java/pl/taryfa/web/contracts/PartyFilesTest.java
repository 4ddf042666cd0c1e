package pl.taryfa.web.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.InputSet;

class PartyFilesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PL 999-783-65-95 | pl | 9997836595      | STANDARD
            DE 999 999 999   | DE | 999999999       | EU_REVERSE_CHARGE
            EL999999999      | GR | 999999999       | EU_REVERSE_CHARGE
            GR999999999      | GR | 999999999       | EU_REVERSE_CHARGE
            CHE-999.999.999  | CH | CHE-999.999.999 | OUTSIDE_POLAND
            """)
    void theCountryDecidesTheTaxNumbersFormAndTheVat(String written, String country, String clean, VatTreatment vat) {
        Parties parties = read(input(
                "customers.csv",
                "K,Firm,%s,%s,Street".formatted(written, country),
                "contracts.csv",
                "U,K,przesył,2024-01-01"));
        Contract contract = parties.contract("U");

        assertThat(parties.buyer(contract).taxId()).isEqualTo(clean);
        assertThat(contract.vatFor(parties.buyer(contract))).isEqualTo(vat);
    }

    @Test
    void aContractCanOverrideTheVat() {
        Parties parties = read(input(
                "customers.csv",
                "K,Firm,999999999,DE,Street",
                "contracts.csv",
                "U,K,transmission,2024-01-01,standard"));

        assertThat(parties.contract("U").vatFor(parties.customers().get("K"))).isEqualTo(VatTreatment.STANDARD);
    }

    @Test
    void aPolishAccountNumberBecomesAnIban() {
        Parties parties =
                read(input("operators.csv", "transmission,Firm,9994370593,Street,02 9990 0009 7415 2470 3422 0206"));

        assertThat(parties.operators().get("transmission").iban()).isEqualTo("PL02999000097415247034220206");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            customers.csv | K,Firm,9997836596,PL,Street                                    | tax_id   | party.nip-checksum
            customers.csv | K,Firm,999783659,PL,Street                                     | tax_id   | party.nip-shape
            customers.csv | K,Firm,1234567890123,DE,Street                                 | tax_id   | party.eu-vat-number
            customers.csv | K,Firm,PL9997836595,DE,Street                                  | tax_id   | party.foreign-prefix
            customers.csv | K,Firm,9997836595,Polska,Street                                | country  | party.country
            customers.csv | K,Firm,9997836595,PL,Street,nobody                             | email    | party.email
            operators.csv | storage,Firm,9994370593,Street,PL02999000097415247034220207    | iban     | party.iban
            contracts.csv | U,K,transmission,2024-01-01                                    | customer | party.unknown-customer
            """)
    void aPartyThatCouldNotStandOnAnInvoiceIsRefused(String file, String row, String column, String cause) {
        InputSet input = input(file, row);

        read(input);

        assertThat(input.findings().faults())
                .extracting(Finding::column, fault -> fault.cause().key())
                .containsExactly(tuple(column, cause));
    }

    @Test
    void aStoredContractKeepsItsActivity() {
        Parties known = read(
                input("customers.csv", "K,Firm,9997836595,PL,Street", "contracts.csv", "U,K,transmission,2024-01-01"));
        InputSet input = input("contracts.csv", "U,K,storage,2024-01-01");

        assertThat(new PartyFiles(input, known).inFiles().contracts()).isEmpty();
        assertThat(input.findings().faults())
                .extracting(fault -> fault.cause().key())
                .containsExactly("party.activity-changed");
    }

    private static Parties read(InputSet input) {
        return new PartyFiles(input, Parties.NONE).inFiles();
    }

    /** File names and their single rows, alternating. */
    private static InputSet input(String... namesAndRows) {
        List<InputFile> files = new ArrayList<>();
        for (int i = 0; i < namesAndRows.length; i += 2) {
            String name = namesAndRows[i];
            String header = PartyFiles.LAYOUTS.stream()
                    .filter(layout -> layout.fileName().equals(name))
                    .flatMap(layout -> layout.columns().stream())
                    .map(Column::name)
                    .collect(joining(","));
            files.add(InputFile.of(name, (header + "\n" + namesAndRows[i + 1]).getBytes(UTF_8)));
        }
        return new InputSet(files, PartyFiles.LAYOUTS);
    }
}
