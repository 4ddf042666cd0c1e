package pl.taryfa.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import pl.taryfa.common.text.Refusal;

/** Tells how a file's text is encoded, from its byte-order mark or else from its bytes. */
final class Encoding {

    static final Charset WINDOWS_1250 = Charset.forName("windows-1250");

    /** What Polish business text holds beyond ASCII. Another code page read as Windows-1250 soon strays outside it. */
    private static final String PLAUSIBLE_IN_POLISH = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ„“”–—‘’…×·€°§µ\u00A0äöüÄÖÜßáéíúýčěřšžČŠŽ";

    private Encoding() {}

    /** Throws {@code Refusal} if the file is not text, or its encoding would be a guess. */
    static Charset of(InputFile file) throws IOException {
        String start = firstBytes(file);

        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        if (start.matches("((?!00)..00){2}")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.matches("(00(?!00)..){2}")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.matches("00.*|..00.*")) {
            throw new Refusal("table.encoding");
        }
        if (isUtf8(file)) {
            return UTF_8;
        }
        if (isPlausibleWindows1250(file)) {
            return WINDOWS_1250;
        }
        throw new Refusal("table.encoding");
    }

    /** In hexadecimal. */
    static String firstBytes(InputFile file) throws IOException {
        try (InputStream bytes = file.source().open()) {
            return HexFormat.of().formatHex(bytes.readNBytes(4));
        }
    }

    private static boolean isUtf8(InputFile file) throws IOException {
        try (Reader text = new InputStreamReader(file.source().open(), UTF_8.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean isPlausibleWindows1250(InputFile file) throws IOException {
        try (var text = new BufferedReader(new InputStreamReader(file.source().open(), WINDOWS_1250))) {
            return text.lines()
                    .flatMapToInt(String::chars)
                    .allMatch(c -> c < 0x80 || PLAUSIBLE_IN_POLISH.indexOf(c) >= 0);
        }
    }
}
