package pl.taryfa.common.lapses;

import pl.taryfa.common.text.Text;

/** The six standards that the LNG tariff (8.1.1) and the storage tariff (7.2.1) share, letter for letter. */
public enum SiteStandard implements LapseKind {
    NO_REPAIR_DATE("a", 50),
    FAILURE_MENDED_LATE("b", 15),
    BREAK_NOT_ANNOUNCED("c", 10),
    SAFETY_WORK_REFUSED("d", 30),
    NO_TARIFF_INFORMATION("e", 50),
    LATE_ANSWER("f", 250);

    private final String letter;
    private final int wageDivisor;

    SiteStandard(String letter, int wageDivisor) {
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
    public boolean isPaidByTheDay() {
        return this == LATE_ANSWER;
    }

    @Override
    public Text label() {
        return Text.of("site-lapse." + letter);
    }
}
