package pl.taryfa.common.calendar;

import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** Counts a period of days as the Civil Code does (art. 111 and 115). */
public final class Deadlines {

    private static final HolidayManager POLAND =
            HolidayManager.getInstance(ManagerParameters.create(HolidayCalendar.POLAND));

    private Deadlines() {}

    /** The day of the event is not counted, and a last day that is not a working day moves to the next that is. */
    public static LocalDate after(LocalDate event, int days) {
        LocalDate last = event.plusDays(days);
        while (isDayOff(last)) {
            last = last.plusDays(1);
        }
        return last;
    }

    private static boolean isDayOff(LocalDate date) {
        DayOfWeek weekday = date.getDayOfWeek();
        return weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY || POLAND.isHoliday(date);
    }
}
