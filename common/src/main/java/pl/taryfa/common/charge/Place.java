package pl.taryfa.common.charge;

import pl.taryfa.common.text.Language;

/**
 * Where a charge arises: a point, a balancing area, the terminal or a storage facility.
 *
 * @param name empty for a place that the product names itself, in texts as {@code place.<code>}
 */
public record Place(String code, String name, String tariffGroup) {

    /** For a charge that belongs to the contract and to no point. */
    public static final Place SERVICE = builtIn("service");

    public static Place builtIn(String code) {
        return new Place(code, "", "");
    }

    public boolean isBuiltIn() {
        return name.isEmpty();
    }

    public String nameIn(Language language) {
        return isBuiltIn() ? language.say("place." + code) : name;
    }
}
