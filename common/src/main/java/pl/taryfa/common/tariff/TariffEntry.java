package pl.taryfa.common.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/**
 * One row of a tariff version.
 *
 * @param value in its clean spelling: a plain number, "yes", "no" or "none"; empty for a clause
 * @param note where the value comes from, if the tariff's own text does not give it
 */
public record TariffEntry(Parameter parameter, String key, String value, String clause, String note) {

    static final String YES = "yes";
    static final String NO = "no";
    static final String NONE = "none";

    /** A figure that has been worked out, and has no clause yet. */
    public static TariffEntry of(Parameter parameter, Coded key, BigDecimal figure) {
        return new TariffEntry(parameter, key.code(), figure.toPlainString(), "", "");
    }

    /** A key, a note or a value such as "yes" in a reader's words, where texts have {@code tariff-word.<word>}. */
    public static Text word(String word) {
        String key = "tariff-word." + word;
        return Language.ENGLISH.catalogue().containsKey(key) ? Text.of(key) : Text.of("choice.code", word);
    }

    public TariffEntry citing(String otherClause) {
        return new TariffEntry(parameter, key, value, otherClause, note);
    }

    public TariffEntry noting(String otherNote) {
        return new TariffEntry(parameter, key, value, clause, otherNote);
    }

    /** Empty if its value is a word, or it has none. */
    public Optional<BigDecimal> number() {
        return Optional.of(value).filter(text -> text.matches("[\\d.]+")).map(BigDecimal::new);
    }

    public Text shown() {
        return number().isPresent() ? Text.of("tariff.number", value) : word(value);
    }

    boolean isFor(Parameter wanted, String wantedKey) {
        return key.equals(wantedKey) && parameter.name().equals(wanted.name());
    }
}
