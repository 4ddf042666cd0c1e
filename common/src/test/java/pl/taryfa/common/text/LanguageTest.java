package pl.taryfa.common.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class LanguageTest {

    @Test
    void numbersAreWrittenInTheReadersManner() {
        String plain = "0.7709 × 8063 × 743 = 1234567.891234";

        assertThat(Language.POLISH.numbers(plain).replace('\u00A0', '_'))
                .isEqualTo("0,7709 × 8_063 × 743 = 1_234_567,891234");
        assertThat(Language.ENGLISH.numbers(plain).replace('\u00A0', '_'))
                .isEqualTo("0.7709 × 8_063 × 743 = 1_234_567.891234");
    }

    @Test
    void anArgumentMarkedAsANumberIsWrittenSoAndNoOtherIs() {
        assertThat(Text.of("prices.implausible", "1234.5", "1234").in(Language.POLISH))
                .contains("1\u00A0234,5", "1234");
    }

    @Test
    void anArgumentIsNeverReadAsAPattern() {
        assertThat(Text.of("table.column", "{0} '{1}' $1").in(Language.ENGLISH)).isEqualTo("column {0} '{1}' $1");
    }

    @Test
    void anyLanguageButEnglishGetsPolish() {
        assertThat(Language.of(Locale.UK)).isEqualTo(Language.ENGLISH);
        assertThat(Language.of(Locale.GERMANY)).isEqualTo(Language.POLISH);
    }
}
