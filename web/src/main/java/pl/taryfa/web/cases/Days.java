package pl.taryfa.web.cases;

import java.time.LocalDate;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;

/** Reads the dates that are typed into a case. */
final class Days {
    private Days() {}

    /** The day of something that has happened. */
    static LocalDate past(String typed, LocalDate today) {
        if (typed.isBlank()) {
            throw new Refusal("cases.date-missing");
        }
        LocalDate day = Cells.date(Cells.tidy(typed));
        if (day.isAfter(today)) {
            throw new Refusal("cases.in-future", day);
        }
        return day;
    }
}
