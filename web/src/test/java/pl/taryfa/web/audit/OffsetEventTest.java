package pl.taryfa.web.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

class OffsetEventTest {
    private static final String INVOICE = "Text[key=choice.code, args=[PRZ/1]]";
    private static final String TRANSFER = "Text[key=payments.the-transfer, args=[FV [1], 2]]";

    @Test
    void aSetOffThatWasStoredWithPrintedTextsReadsInWords() {
        assertThat(read(INVOICE, TRANSFER)).isEqualTo("Set 12.50 zł of the transfer “FV [1], 2” against PRZ/1.");
        assertThat(read(TRANSFER, TRANSFER))
                .isEqualTo("Set 12.50 zł of the transfer “FV [1], 2” against the transfer “FV [1], 2”.");
        assertThat(read(INVOICE, INVOICE)).isEqualTo("Set 12.50 zł of PRZ/1 against PRZ/1.");
    }

    @Test
    void oneThatWasStoredWithNumbersStaysAsItIs() {
        assertThat(read("PRZ/1", "PRZ-KOR/1")).isEqualTo("Set 12.50 zł of PRZ/1 against PRZ-KOR/1.");
    }

    private static String read(String one, String other) {
        return new AuditEvent(Instant.EPOCH, "clerk", Text.of("audit.offset", "12.50", one, other), List.of())
                .event()
                .in(Language.ENGLISH);
    }
}
