package pl.taryfa.web.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Command;

/** Technical capacity and a contract's term, as the reader of files holds bookings to them. */
class LimitsCommandTest {

    @TempDir
    Path folder;

    @BeforeEach
    void copyThePublishedInvoice() throws IOException {
        Case.PUBLISHED_INVOICE.copyTo(folder);
    }

    /** A bundle at Sanok withdraws 0.209 MWh/h under part A and 0.257 under part B, from 1 October. */
    @ParameterizedTest
    @CsvSource({"2025-09-30, 209, true", "2025-11-30, 256, false", "2025-11-30, 257, true"})
    void aBundleTakesWhatEachTariffPutsInIt(String to, String limit, boolean fits) throws IOException {
        Files.writeString(folder.resolve("contracts.csv"), "UM-1,K1,storage,2024-01-01\n", StandardOpenOption.APPEND);
        write(
                "storage-orders.csv",
                "order,contract,facility,term,basis,form,from,to,bundles",
                "O,UM-1,sanok,monthly,firm,bundle,2025-09-01,%s,1000".formatted(to));
        write(
                "storage-capacities.csv",
                "facility,from,to,volume_mwh,injection_mwh_h,withdrawal_mwh_h",
                "sanok,2025-01-01,2026-12-31,200000,9999," + limit);

        Command calculate = Command.run("calculate", folder, "--month", "2026-03");

        assertThat(calculate.exitCode()).as(calculate.err()).isEqualTo(fits ? 0 : 2);
        assertThat(calculate.err().contains("On 2025-10-01 the firm capacity sold would be 257"))
                .isNotEqualTo(fits);
    }

    @Test
    void aFeeForDaysAfterTheContractsEndIsPointedOut() throws IOException {
        write("contracts.csv", "contract,customer,activity,signed,ends", "UP-1,K1,transmission,2024-11-29,2026-03-30");

        assertThat(Command.run("calculate", folder, "--month", "2026-03").err())
                .contains("not within the term of the contract");
    }

    private void write(String name, String... lines) throws IOException {
        Files.write(folder.resolve(name), List.of(lines));
    }
}
