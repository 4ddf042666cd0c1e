package pl.taryfa.transmission.services;

import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.points.ContractFact;

/**
 * A failure to meet a standard of service (5.1.1).
 *
 * @param days the day of the event or, for a delay, its first and last day
 */
public record Lapse(String code, String contract, Kind kind, GasPeriod days) implements ContractFact {

    /** The fourteen kinds. Each has the letter of its row in the tariff as its code. */
    public enum Kind implements LapseKind {
        NO_RESUMPTION_DATE("a", 50),
        FAILURE_REPORT_REFUSED("b", 50),
        FAILURE_MENDED_LATE("c", 15),
        BREAK_NOT_ANNOUNCED("d", 10),
        PRESSURE_CHANGE_NOT_ANNOUNCED("e", 30),
        SAFETY_WORK_REFUSED("f", 30),
        NO_TARIFF_INFORMATION("g", 50),
        LATE_ANSWER("h", 250),
        LATE_METER_CHECK("i", 250),
        LATE_LABORATORY("j", 250),
        SECOND_OPINION_PREVENTED("k", 15),
        NO_METER_DOCUMENT("l", 200),
        METER_CHANGE_NOT_ANNOUNCED("ł", 50),
        INSPECTION_REFUSED("m", 50);

        private final String letter;
        private final int wageDivisor;

        Kind(String letter, int wageDivisor) {
            this.letter = letter;
            this.wageDivisor = wageDivisor;
        }

        int wageDivisor() {
            return wageDivisor;
        }

        @Override
        public String code() {
            return letter;
        }

        @Override
        public Text label() {
            return Text.of("lapse." + letter);
        }

        @Override
        public boolean isPaidByTheDay() {
            return this == LATE_ANSWER || this == LATE_METER_CHECK || this == LATE_LABORATORY;
        }
    }
}
