package pl.taryfa.web.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.cases.CaseworkTest;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.testing.Documents;

class ServiceReportsTest extends CaseworkTest {
    @Autowired
    ServiceReports reports;

    /** The answers took 5 and 17 days. The second was three days late, and the open case has a day left. */
    @Test
    void itCountsCasesAnswersDeadlinesAndCreditsWhereEachFell() throws IOException {
        save(file(
                "complaints.csv",
                COMPLAINTS + ",outcome",
                "A,UR-1,2026-02-25,2026-03-02,upheld",
                "B,UR-1,2026-03-03,2026-03-20,refused",
                "C,UR-1,2026-03-19,,",
                "D,UP-1,2026-03-03,2026-03-04,upheld"));
        bill(ActivityKind.REGASIFICATION, "2026-03");
        LocalDate today = LocalDate.parse("2026-04-01");

        ServiceReport report = reports.of(
                GasPeriod.of(LocalDate.parse("2026-03-01"), LocalDate.parse("2026-04-30")),
                List.of(ActivityKind.REGASIFICATION),
                A_CLERK,
                today);

        assertThat(Documents.sheetRows(report.workbook(new Wording(Language.ENGLISH)), 0).stream()
                        .map(row -> row.stream()
                                .map(cell -> cell == null ? "" : cell.getText())
                                .collect(joining("|"))))
                .containsExactly("March 2026|2|2|1|1|11.0|17|2|1|0.00", "April 2026|0|0|0|0|||1|0|98.19");
    }
}
