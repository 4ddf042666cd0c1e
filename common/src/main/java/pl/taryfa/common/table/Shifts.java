package pl.taryfa.common.table;

import java.util.List;
import java.util.Map;
import pl.taryfa.common.text.Text;

/**
 * Watches a comma-separated file for a number whose own comma has split it in two. If the row's last cell was empty, all
 * that shows is one comma too many, which some programs put at the end of every row.
 */
final class Shifts {
    private final int width;
    private final List<Integer> numbers;
    private long firstSuspect;
    private boolean anyOfUsualWidth;

    Shifts(Sheet sheet, Map<Column<?>, Integer> positions) {

        this.width = sheet.header().width();
        this.numbers = positions.entrySet().stream()
                .filter(column -> sheet.isOfCommas() && column.getKey().format().kind() == Format.Kind.NUMBER)
                .map(Map.Entry::getValue)
                .toList();
    }

    void note(Line line) {
        if (line.width() <= width) {
            anyOfUsualWidth = true;
        } else if (firstSuspect == 0
                && line.isBlankFrom(width)
                && numbers.stream().anyMatch(position -> hasDigits(line, position) && hasDigits(line, position + 1))) {
            firstSuspect = line.number();
        }
    }

    void report(String file, Findings findings) {
        var finding = new Finding(file, firstSuspect, "", Text.of("table.split-number"));
        if (firstSuspect > 0 && anyOfUsualWidth) {
            findings.fault(finding);
        } else if (firstSuspect > 0) {
            findings.warn(finding);
        }
    }

    private static boolean hasDigits(Line line, int position) {
        return line.cell(position).text().matches("-?\\d+");
    }
}
