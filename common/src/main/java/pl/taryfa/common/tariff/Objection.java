package pl.taryfa.common.tariff;

import pl.taryfa.common.text.Text;

/** What is wrong with a value that could be read, such as a multiplier outside its bounds. */
public record Objection(String parameter, String key, Text cause) {

    public static Objection toName(Text cause) {
        return new Objection(Stated.HEADING, Stated.NAME, cause);
    }
}
