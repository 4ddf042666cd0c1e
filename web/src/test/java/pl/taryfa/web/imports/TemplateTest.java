package pl.taryfa.web.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Row;
import pl.taryfa.common.table.Table;
import pl.taryfa.common.tariff.ActivityKind;

class TemplateTest {
    static List<Template> templates() {
        return Template.of(ActivityKind.all());
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aTemplateIsReadAsItsLayoutWithNoRows(Template template) {
        for (byte[] content : List.of(template.asCsv(), template.asWorkbook())) {
            var findings = new Findings();

            Map<String, Long> rows =
                    new Table(InputFile.of("template", content), template.layout(), findings).byKey(Row::number);

            assertThat(rows).isEmpty();
            assertThat(findings.faults()).isEmpty();
            assertThat(findings.warnings()).isEmpty();
        }
    }
}
