package pl.taryfa.common.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Puts a workbook's cells into text that is the same in every locale. A formula counts as its saved result. */
final class WorkbookCells {

    /** What a spreadsheet keeps of a number. Digits beyond these are the noise of its binary arithmetic. */
    private static final MathContext SIGNIFICANT = new MathContext(15);

    private static final int SECONDS_IN_DAY = 86_400;
    private static final BigDecimal LAST_SERIAL_DAY = BigDecimal.valueOf(2_958_465);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The built-in date formats, which a file names only by number since their look depends on the locale. */
    private static final Pattern DATE_FORMAT_NUMBER = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|;.*|(?i:general|standard)");
    private static final Pattern PLACES = Pattern.compile("\\.(0{1,12})");

    /** What a number's format says about it: a date, a percentage, or the least digits before and after its point. */
    private record Look(boolean date, boolean percent, int digits, int places) {

        static Look of(String id, String format) {
            String bare = LITERALS.matcher(format).replaceAll("");
            Matcher places = PLACES.matcher(bare);
            return new Look(
                    DATE_FORMAT_NUMBER.matcher(id).matches() || bare.matches("(?is).*[dmyhs].*"),
                    bare.contains("%") || id.matches("9|10"),
                    bare.matches("0{2,30}") ? bare.length() : 1,
                    places.find() ? places.group(1).length() : 0);
        }
    }

    private final LocalDateTime dayZero;
    private final Map<String, Look> looks = new HashMap<>();
    private @Nullable String firstEmptyFormula;

    WorkbookCells(boolean from1904) {
        this.dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Line line(org.dhatim.fastexcel.reader.Row row) {
        int width = row.getCellCount();
        while (width > 0 && isVoid(row.getCell(width - 1))) {
            width--;
        }
        List<SheetCell> cells = row.stream().limit(width).map(this::read).toList();
        return new Line(
                row.getRowNum(),
                cells.stream().map(SheetCell::text).toList(),
                cells.stream().map(SheetCell::type).toList());
    }

    /** A formula that was never worked out cannot be told from one that gives nothing. */
    Optional<String> firstEmptyFormula() {
        return Optional.ofNullable(firstEmptyFormula);
    }

    private static boolean isVoid(@Nullable Cell cell) {
        return cell == null || cell.getType() == CellType.EMPTY;
    }

    private SheetCell read(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null && value instanceof BigDecimal number) {
            return number(number.round(SIGNIFICANT).stripTrailingZeros(), lookOf(cell));
        }
        if (cell != null && value == null && cell.getType() == CellType.ERROR) {
            return new SheetCell("#VALUE!", SheetCell.Type.TEXT);
        }
        if (cell != null && value == null && cell.getType() == CellType.FORMULA && firstEmptyFormula == null) {
            firstEmptyFormula = cell.getAddress().toString();
        }
        return new SheetCell(value == null ? "" : value.toString().replace("_x000D_", " "), SheetCell.Type.TEXT);
    }

    private SheetCell number(BigDecimal number, Look look) {
        int magnitude = number.precision() - number.scale();
        if (Math.abs((long) magnitude) > SIGNIFICANT.getPrecision()) {
            return new SheetCell(String.format(Locale.ROOT, "%.5E", number), SheetCell.Type.TEXT);
        }
        if (look.date() && number.signum() >= 0 && number.compareTo(LAST_SERIAL_DAY) <= 0) {
            return date(number);
        }
        BigDecimal meant = look.percent() ? number.movePointRight(2) : number;
        String plain = meant.setScale(Math.max(meant.scale(), look.places())).toPlainString();
        String zeros = "0".repeat(meant.signum() < 0 ? 0 : Math.max(look.digits() - plain.length(), 0));
        return new SheetCell(zeros + plain + (look.percent() ? "%" : ""), SheetCell.Type.NUMBER);
    }

    private SheetCell date(BigDecimal days) {
        long seconds = days.multiply(BigDecimal.valueOf(SECONDS_IN_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
        return new SheetCell(SECOND.format(dayZero.plusSeconds(seconds)).replaceFirst(":00$", ""), SheetCell.Type.DATE);
    }

    private Look lookOf(Cell cell) {
        return looks.computeIfAbsent(
                String.valueOf(cell.getDataFormatId()),
                id -> Look.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
    }
}
