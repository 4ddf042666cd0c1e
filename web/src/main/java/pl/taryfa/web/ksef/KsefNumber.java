package pl.taryfa.web.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;

/** The number that KSeF gives an invoice: the seller's NIP, the day of acceptance, twelve hex digits and a checksum. */
public record KsefNumber(String value) {
    /** The numbers of KSeF 1.0 have one more hyphen. */
    private static final Pattern SHAPE = Pattern.compile("\\d{10}-\\d{8}-[0-9A-F]{6}-?[0-9A-F]{6}-[0-9A-F]{2}");

    private static final int LENGTH = 35;
    private static final int CHECKED_CHARACTERS = 32;
    private static final int POLYNOMIAL = 0x07;

    /** Throws a {@link Refusal} if it cannot be one. */
    public static KsefNumber parse(String typed) {
        String value = typed.replaceAll("[\\s\\u00A0]", "").toUpperCase(Locale.ROOT);
        if (!SHAPE.matcher(value).matches()) {
            throw new Refusal("ksef.number-shape", Cells.quoted(typed));
        }
        if (value.length() == LENGTH && !value.endsWith(checksum(value.substring(0, CHECKED_CHARACTERS)))) {
            throw new Refusal("ksef.number-checksum", value);
        }
        return new KsefNumber(value);
    }

    String nip() {
        return value.substring(0, 10);
    }

    LocalDate acceptedOn() {
        try {
            return LocalDate.parse(value.substring(11, 19), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new Refusal("ksef.number-shape", value);
        }
    }

    /** CRC-8. */
    static String checksum(String text) {
        int crc = 0;
        for (byte character : text.getBytes(UTF_8)) {
            crc ^= character;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x80) == 0 ? 0 : POLYNOMIAL)) & 0xFF;
            }
        }
        return "%02X".formatted(crc);
    }
}
