package pl.taryfa.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfa.common.cases.Deadline;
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
        priced.doubts().forEach(doubt -> require(doubt.reason()));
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

    /** In English, with plain spaces. */
    public static String english(Text text) {
        return text.in(Language.ENGLISH).replace('\u00A0', ' ');
    }

    /** Each step as {@code symbol = formula}, the last step first. */
    public static List<String> formulas(Charge line) {
        return line.explanation().steps().stream()
                .map(step -> step.symbol() + " = " + step.formula())
                .toList();
    }

    public static List<String> notes(Charge line) {
        return line.explanation().notes().stream().map(Explained::english).toList();
    }

    /** What a line adds to its invoice, as {@code position: quantity unit}. */
    public static String quantity(Charge line) {
        return "%s: %s %s"
                .formatted(
                        line.position().code(),
                        line.quantity().amount().stripTrailingZeros().toPlainString(),
                        line.quantity().unit().symbol());
    }

    /** A line as {@code amount [clause]}. */
    public static String amountAndClause(Charge line) {
        return line.net() + " [" + line.citation().clause() + "]";
    }

    /** As {@code contract side [clause] due|lapses date, met date}. */
    public static String deadline(Deadline deadline) {
        require(deadline.step());
        return "%s %s [%s] %s %s%s"
                .formatted(
                        deadline.contract(),
                        deadline.side(),
                        deadline.citation().clause(),
                        deadline.lapses() ? "lapses" : "due",
                        deadline.due(),
                        deadline.met().map(day -> ", met " + day).orElse(""));
    }
}
