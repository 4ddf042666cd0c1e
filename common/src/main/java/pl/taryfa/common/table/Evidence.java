package pl.taryfa.common.table;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What some cells show of how their writer spells numbers and dates. Only a cell that can mean one thing counts. */
public final class Evidence {

    /** A day of 12 or less that is not its month's number. */
    private static final Pattern SWAPPABLE = Pattern.compile("\\d{4}-(\\d\\d)-(?!\\1)(0\\d|1[0-2])");

    private final Set<Character> decimalMarks = new HashSet<>();
    private final Set<Character> thousandsMarks = new HashSet<>();
    private final Set<Character> beforeUnroundTail = new HashSet<>();
    private boolean unmarkedThousands;
    private boolean dayFirst;
    private boolean monthFirst;
    private boolean swappableDateCell;

    public void noteNumber(SheetCell cell) {
        if (cell.type() == SheetCell.Type.TEXT) {
            WrittenNumber.of(cell.text()).ifPresent(this::note);
        }
    }

    public void noteDate(SheetCell cell) {
        swappableDateCell |= cell.type() == SheetCell.Type.DATE
                && SWAPPABLE.matcher(cell.text()).lookingAt();
        WrittenDate.of(cell.text()).ifPresent(date -> {
            dayFirst |= date.mustBeDayFirst();
            monthFirst |= date.mustBeMonthFirst();
        });
    }

    boolean showsDecimal(char mark) {
        return decimalMarks.contains(mark);
    }

    boolean showsThousands(char mark) {
        return thousandsMarks.contains(mark);
    }

    /** A number of a thousand or more that has no dot or comma among its whole digits. */
    boolean showsUnmarkedThousands() {
        return unmarkedThousands;
    }

    /** Such as {@code 8.063}, which unlike {@code 8.000} is no whole number if the mark is a decimal one. */
    boolean showsUnroundTail(char mark) {
        return beforeUnroundTail.contains(mark);
    }

    boolean showsSwappableDateCell() {
        return swappableDateCell;
    }

    boolean showsAnyDateOrder() {
        return dayFirst || monthFirst;
    }

    /** Empty if the cells show neither order, or both. */
    Optional<Boolean> isDayFirst() {
        return dayFirst == monthFirst ? Optional.empty() : Optional.of(dayFirst);
    }

    private void note(WrittenNumber number) {
        if (number.isAmbiguous()) {
            if (!number.fraction().equals("000")) {
                beforeUnroundTail.add(number.decimalMark().orElseThrow());
            }
            return;
        }
        number.decimalMark().ifPresent(decimalMarks::add);
        number.thousandsMark().ifPresent(thousandsMarks::add);
        unmarkedThousands |= number.thousandsMark().isEmpty() && number.digits().length() > 3;
    }
}
