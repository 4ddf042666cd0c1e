package pl.taryfa.common.table;

import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet or an editor shows it, from 1
 * @param types those of its cells; none if all are text
 */
public record Line(long number, List<String> texts, List<SheetCell.Type> types) {

    /** Empty past the end of the row. */
    public SheetCell cell(int position) {
        return new SheetCell(Cells.tidy(text(position)), type(position));
    }

    public int width() {
        return texts.size();
    }

    public boolean isBlankFrom(int first) {
        for (int position = first; position < texts.size(); position++) {
            if (!Cells.tidy(texts.get(position)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    String text(int position) {
        return position < texts.size() ? texts.get(position) : "";
    }

    SheetCell.Type type(int position) {
        return position < types.size() ? types.get(position) : SheetCell.Type.TEXT;
    }
}
