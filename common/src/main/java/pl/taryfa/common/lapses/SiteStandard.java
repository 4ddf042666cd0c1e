package pl.taryfa.common.lapses;

import pl.taryfa.common.text.Text;

/** The six standards that the LNG tariff (8.1.1) and the storage tariff (7.2.1) share, letter for letter. */
public enum SiteStandard implements LapseKind {
    NO_REPAIR_DATE("a"),
    FAILURE_MENDED_LATE("b"),
    BREAK_NOT_ANNOUNCED("c"),
    SAFETY_WORK_REFUSED("d"),
    NO_TARIFF_INFORMATION("e"),
    LATE_ANSWER("f");

    private final String letter;

    SiteStandard(String letter) {
        this.letter = letter;
    }

    @Override
    public String code() {
        return letter;
    }

    @Override
    public boolean isPaidByTheDay() {
        return this == LATE_ANSWER;
    }

    @Override
    public Text label() {
        return Text.of("site-lapse." + letter);
    }
}
