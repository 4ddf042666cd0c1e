package pl.taryfa.common.tariff;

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

    boolean isFor(Parameter wanted, String wantedKey) {
        return key.equals(wantedKey) && parameter.name().equals(wanted.name());
    }
}
