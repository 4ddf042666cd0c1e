package pl.taryfa.common.tariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.calculation.Symbol;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;

class TariffFileTest {

    private static final Parameter FEE = Parameter.figure("fee", Unit.ZLOTY);
    private static final Parameter DISCOUNT = Parameter.table("discount", Unit.PERCENT, Stage.values());
    private static final Parameter PLACES = Parameter.places("places");
    private static final String HEADING = """
            parameter,key,value,unit,clause
            tariff,activity,storage,,
            tariff,name,7,,
            tariff,from,2026-01-01,,
            tariff,to,2026-12-31,,
            """;

    private final Findings findings = new Findings();

    @Test
    void aFigureComesWithItsUnitAndClause() {
        TariffVersion version =
                read(HEADING + "fee,,1910.00,zł,9.1.1\nplaces,,none,,1").orElseThrow();

        Amount fee = version.figure(Symbol.of("F", "fee"), FEE).toAmount(Symbol.of("O", "fee"), List.of());

        assertThat(fee.explanation().inOneLine(Language.ENGLISH)).endsWith("F = 1910.00 zł [9.1.1]");
        assertThat(version.places(PLACES)).isEmpty();
    }

    @Test
    void aValueThatIsNotSetNamesItselfInsteadOfBeingZero() {
        TariffVersion version = read(HEADING).orElseThrow();

        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> version.figure(Symbol.of("R", "r"), DISCOUNT, Stage.BASIC));

        assertThat(refusal.reason().in(Language.ENGLISH))
                .isEqualTo(
                        "Tariff 7 does not set “discount basic”. A tariff file with that value is needed for 2026-01-01 – 2026-12-31.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fees,,1,zł,9            | parameter | tariff.unknown-parameter
            fee,,1,gr,9             | unit      | tariff.wrong-unit
            fee,,one,zł,9           | value     | cell.not-a-number
            fee,,,zł,9              | value     | cell.empty
            fee,,1,zł,              | clause    | cell.empty
            discount,third,6,%,9    | key       | cell.not-one-of
            discount,basic,106,%,9  | value     | cell.above
            places,,40,,9           | value     | cell.above
            tariff,name,8,,         | parameter | table.repeated
            """)
    void aFaultyRowIsLocated(String row, String column, String cause) {
        assertThat(read(HEADING + row)).isEmpty();
        assertThat(findings.faults())
                .extracting(
                        Finding::row, Finding::column, fault -> fault.cause().key())
                .containsExactly(tuple(6L, column, cause));
    }

    @Test
    void aVersionNeedsItsDaysInOrder() {
        assertThat(read(HEADING.replace("2026-12-31", "2025-12-31"))).isEmpty();
        assertThat(read(HEADING.replace("tariff,to,2026-12-31,,", ""))).isEmpty();
        assertThat(findings.faults())
                .extracting(fault -> fault.cause().key())
                .containsExactly("cell.ends-before-start", "tariff.heading-missing");
    }

    private Optional<TariffVersion> read(String content) {
        return TariffFile.read(
                InputFile.of("t.csv", content.getBytes(UTF_8)), kind -> List.of(FEE, DISCOUNT, PLACES), findings);
    }
}
