package pl.taryfa.common.table;

import java.util.regex.Pattern;
import pl.taryfa.common.text.Refusal;

/** A cell as its file holds it, tidied. A workbook knows a number or a date as such; in CSV everything is text. */
public record SheetCell(String text, Type type) {

    public enum Type {
        TEXT,
        /** Written with a decimal point and no thousands, whatever the locale. */
        NUMBER,
        /** Written as {@code 2026-03-19 00:00}. */
        DATE
    }

    private static final Pattern ERROR = Pattern.compile("#(N/[AD]!?|[\\p{Lu}/0]+[!?]|#{3,})");
    private static final Pattern ROUNDED_AWAY = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Its text, unless that is only what a spreadsheet left of a value. */
    public String intact() {
        if (text.startsWith("#") && ERROR.matcher(text).matches()) {
            throw new Refusal("cell.spreadsheet-error", Cells.quoted(text));
        }
        if (text.contains("E+") && ROUNDED_AWAY.matcher(text).matches()) {
            throw new Refusal("cell.rounded-away", Cells.quoted(text));
        }
        return text.startsWith("=") && KEPT_AS_TEXT.matcher(text).matches()
                ? text.substring(2, text.length() - 1).strip()
                : text;
    }

    /** Its text as a code, which a spreadsheet must not have taken for a date. */
    public String asCode() {
        if (type == Type.DATE) {
            throw new Refusal("cell.became-a-date", text);
        }
        return intact();
    }
}
