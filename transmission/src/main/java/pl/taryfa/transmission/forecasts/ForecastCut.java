package pl.taryfa.transmission.forecasts;

import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.text.Coded;
import pl.taryfa.transmission.points.PointFact;

/**
 * A request to lower a quarter's approved forecast.
 *
 * @param procedureEnded the last day of the allocation procedure in which it was made
 */
public record ForecastCut(
        String contract,
        String point,
        GasPeriod quarter,
        YearsAhead year,
        long approved,
        long reduced,
        GasDay procedureEnded)
        implements PointFact {

    /** The gas year that the cut concerns, counted from the current one. */
    public enum YearsAhead implements Coded {
        TWO(2),
        THREE(3),
        FOUR(4);

        private final int years;

        YearsAhead(int years) {
            this.years = years;
        }

        @Override
        public String code() {
            return "R+" + years;
        }

        int years() {
            return years;
        }
    }
}
