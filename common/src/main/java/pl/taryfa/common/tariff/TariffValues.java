package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Evidence;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Notation;
import pl.taryfa.common.table.SheetCell;
import pl.taryfa.common.table.Spellings;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** Puts a tariff's values into their clean spelling, by the evidence of all of them. */
final class TariffValues {
    private static final int MOST_PLACES = 12;
    private static final int LARGEST_COUNT = 9_999;
    private static final Set<Unit> IN_THOUSANDS =
            Set.of(Unit.ZLOTY, Unit.ZLOTY_PER_MONTH, Unit.THOUSAND_ZLOTY, Unit.MWH, Unit.KWH_PER_HOUR);

    /** What a spreadsheet makes of the clause 4.2.1. */
    private static final Pattern DATE =
            Pattern.compile("\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.0\\d\\.\\d\\d");

    private final Notation notation;
    private final boolean stored;

    /** A stored file is held to no bounds, and in it a lone dot or comma is always the decimal mark. */
    TariffValues(List<Stated> all, boolean stored) {
        var evidence = new Evidence();
        for (Stated one : all) {
            if (one.isHeading()) {
                evidence.noteDate(one.value().cell());
            } else {
                evidence.noteNumber(one.value().cell());
            }
        }
        this.notation = new Notation(() -> evidence, () -> evidence, Optional.empty());
        this.stored = stored;
    }

    GasDay day(SheetCell cell) {
        return Cells.gasDay(notation.date(cell));
    }

    /** Windows-1250 has no {@code ³}, and a spreadsheet saves a digit or a question mark for it. */
    static boolean spells(String written, Unit unit) {
        return Stream.of("³", "3", "?")
                .anyMatch(cubed -> written.equalsIgnoreCase(unit.symbol().replace("³", cubed)));
    }

    String clause(SheetCell cell) {
        if (!stored && DATE.matcher(cell.text()).matches()) {
            throw new Refusal("cell.became-a-date", cell.text());
        }
        return Cells.code(cell.asCode());
    }

    String clean(SheetCell cell, Parameter parameter, Consumer<Text> warning) {
        String clean = switch (parameter.kind()) {
            case FIGURE -> figure(cell, parameter.unit(), warning).toPlainString();
            case COUNT -> wholeUpTo(LARGEST_COUNT, cell.asCode());
            case PLACES -> places(cell.asCode());
            case SWITCH -> Cells.yesOrNo(cell.asCode()) ? TariffEntry.YES : TariffEntry.NO;
            case CLAUSE -> "";
        };
        if (!stored && !parameter.allowed().equals(Parameter.Allowed.ANY)) {
            parameter.allowed().require(new BigDecimal(clean));
        }
        return clean;
    }

    private BigDecimal figure(SheetCell cell, Unit unit, Consumer<Text> warning) {
        String written = cell.asCode();
        boolean large = !stored && IN_THOUSANDS.contains(unit);
        String plain = notation.number(cell, large ? Format.Range.ANY : Format.Range.BELOW_THOUSAND, warning);
        BigDecimal figure = unit == Unit.PERCENT ? Cells.percent(plain) : Cells.decimal(plain);
        if (large && unit == Unit.ZLOTY && figure.scale() == 3) {
            throw new Refusal("cell.not-money", written);
        }
        return figure;
    }

    private static String places(String cell) {
        boolean none = Stream.concat(Stream.of(TariffEntry.NONE), Spellings.inEveryLanguage("tariff-word.none"))
                .anyMatch(cell::equalsIgnoreCase);
        return none ? TariffEntry.NONE : wholeUpTo(MOST_PLACES, cell);
    }

    private static String wholeUpTo(int largest, String cell) {
        long number = Cells.whole(cell);
        if (number > largest) {
            throw new Refusal("cell.above", cell, largest);
        }
        return Long.toString(number);
    }
}
