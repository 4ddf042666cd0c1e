package pl.taryfa.common.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date such as {@code 03/04/2026}, whose day is first in some locales and second in others, and any time after it. */
record WrittenDate(int first, int second, String year, String time) {

    private static final Pattern FORM = Pattern.compile("(\\d\\d?)([/-])(\\d\\d?)\\2(\\d{4})([ T].*)?");
    private static final int MONTHS = 12;

    static Optional<WrittenDate> of(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new WrittenDate(
                        Integer.parseInt(parts.group(1)),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4),
                        Objects.requireNonNullElse(parts.group(5), "")))
                : Optional.empty();
    }

    boolean mustBeDayFirst() {
        return first > MONTHS && second <= MONTHS;
    }

    boolean mustBeMonthFirst() {
        return second > MONTHS && first <= MONTHS;
    }

    boolean isAmbiguous() {
        return first != second && first <= MONTHS && second <= MONTHS;
    }

    String inIsoOrder(boolean dayFirst) {
        return String.format(
                Locale.ROOT, "%s-%02d-%02d%s", year, dayFirst ? second : first, dayFirst ? first : second, time);
    }
}
