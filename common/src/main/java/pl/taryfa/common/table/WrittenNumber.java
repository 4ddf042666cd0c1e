package pl.taryfa.common.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A number taken apart as it was written. A lone dot or comma is held to be the decimal mark.
 *
 * @param whole with its thousands marks
 * @param suffix a percent sign, or nothing
 */
record WrittenNumber(String sign, String whole, Optional<Character> decimalMark, String fraction, String suffix) {

    private static final Pattern FORM = Pattern.compile("(?<sign>[-−+]?)"
            + "(?<whole>\\d{0,18}|[1-9]\\d{0,2}(?<thousands>[ .,'’])\\d{3}(?:\\k<thousands>\\d{3}){0,5})"
            + "(?:(?<decimal>[.,])(?<fraction>\\d{1,30}))?(?<suffix> ?%)?");

    /** Empty for what is no number in any locale. */
    static Optional<WrittenNumber> of(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<String> decimal = Optional.ofNullable(parts.group("decimal"));
        if (decimal.map(mark -> mark.equals(parts.group("thousands")))
                .orElse(parts.group("whole").isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new WrittenNumber(
                parts.group("sign").replace("+", ""),
                parts.group("whole"),
                decimal.map(mark -> mark.charAt(0)),
                Objects.requireNonNullElse(parts.group("fraction"), ""),
                parts.group("suffix") == null ? "" : "%"));
    }

    /** Such as {@code 8.063}. */
    boolean isAmbiguous() {
        return fraction.length() == 3 && whole.matches("[1-9]\\d{0,2}");
    }

    /** A dot or a comma; spaces and apostrophes can mean nothing else. */
    Optional<Character> thousandsMark() {
        return Stream.of('.', ',').filter(mark -> whole.indexOf(mark) >= 0).findFirst();
    }

    String digits() {
        return whole.isEmpty() ? "0" : whole.replaceAll("\\D", "");
    }

    String withDecimalPoint() {
        return sign + digits() + (fraction.isEmpty() ? "" : "." + fraction) + suffix;
    }

    String withMarkAsThousands() {
        return sign + digits() + fraction + suffix;
    }

    /** The fraction, spelt so that it cannot be taken for thousands. */
    String asClearFraction() {
        return sign + digits() + "." + fraction + "0" + suffix;
    }
}
