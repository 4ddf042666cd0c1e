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
        NO_RESUMPTION_DATE("a"),
        FAILURE_REPORT_REFUSED("b"),
        FAILURE_MENDED_LATE("c"),
        BREAK_NOT_ANNOUNCED("d"),
        PRESSURE_CHANGE_NOT_ANNOUNCED("e"),
        SAFETY_WORK_REFUSED("f"),
        NO_TARIFF_INFORMATION("g"),
        LATE_ANSWER("h"),
        LATE_METER_CHECK("i"),
        LATE_LABORATORY("j"),
        SECOND_OPINION_PREVENTED("k"),
        NO_METER_DOCUMENT("l"),
        METER_CHANGE_NOT_ANNOUNCED("ł"),
        INSPECTION_REFUSED("m");

        private final String letter;

        Kind(String letter) {
            this.letter = letter;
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
