package pl.taryfa.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.charge.Position;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/** What any test's charges must meet. */
public final class Explained {

    private Explained() {}

    /** Keys that differ, and an explanation in both languages. */
    public static void require(ContractCharges priced) {
        assertThat(priced.charges()).extracting(line -> line.subject().key()).doesNotHaveDuplicates();
        Stream.concat(priced.warnings().stream(), priced.holds().stream()).forEach(Explained::require);
        for (Charge line : priced.charges()) {
            require(Position.label(line.position().code()));
            line.explanation().notes().forEach(Explained::require);
            line.explanation().steps().forEach(step -> require(step.meaning()));
            line.explanation().inputs().forEach(input -> require(input.meaning()));
        }
    }

    public static void require(Text text) {
        for (Language language : Language.values()) {
            assertThat(text.in(language)).isNotBlank().doesNotContain("{");
        }
    }

    /** A line as {@code amount [clause]}. */
    public static String amountAndClause(Charge line) {
        return line.net() + " [" + line.citation().clause() + "]";
    }
}
