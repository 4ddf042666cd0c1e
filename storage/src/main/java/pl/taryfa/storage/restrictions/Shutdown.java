package pl.taryfa.storage.restrictions;

import java.util.List;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Text;
import pl.taryfa.storage.tariff.Facility;

/** The days between two seasons on which a facility neither takes in nor gives out gas, as its operator announced them. */
public record Shutdown(Facility facility, GasPeriod period, Season season) {

    public enum Season implements Coded {
        SPRING("wiosenny"),
        AUTUMN("jesienny");

        private final String polish;

        Season(String polish) {
            this.polish = polish;
        }

        @Override
        public List<String> aliases() {
            return List.of(polish);
        }
    }

    /** Those of a facility that touch some days. */
    public static List<Shutdown> during(GasPeriod days, Facility facility, FactRows rows) {
        return rows.during(days, RestrictionFiles.SHUTDOWNS).stream()
                .filter(shutdown -> shutdown.facility == facility)
                .toList();
    }

    /** The days of a period that lie in none of some shutdowns. */
    public static List<GasDay> daysOutside(List<Shutdown> shutdowns, GasPeriod period) {
        return period.days().stream()
                .filter(day -> shutdowns.stream().noneMatch(shutdown -> shutdown.period.contains(day)))
                .toList();
    }

    public Text exclusion() {
        return Text.of("note.shutdown." + season.code(), period);
    }
}
