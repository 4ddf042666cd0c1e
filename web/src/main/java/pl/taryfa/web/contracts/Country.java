package pl.taryfa.web.contracts;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;

/** A country by its ISO 3166 code, and what that means for VAT. */
public record Country(String code) {

    public static final Country POLAND = new Country("PL");

    private static final Set<String> EUROPEAN_UNION =
            Set.of("AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK".split(" "));

    static Country parse(String cell) {
        String code = cell.toUpperCase(Locale.ROOT);
        if (!Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code)) {
            throw new Refusal("party.country", Cells.quoted(cell));
        }
        return new Country(code);
    }

    public static List<Country> all() {
        return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).stream()
                .sorted()
                .map(Country::new)
                .toList();
    }

    /** True for the two letters that start an EU state's VAT numbers, or name the state. */
    static boolean isEuPrefix(String letters) {
        return letters.equals(new Country("GR").vatPrefix()) || EUROPEAN_UNION.contains(letters);
    }

    public boolean isPoland() {
        return equals(POLAND);
    }

    public boolean isOtherEuState() {
        return !isPoland() && EUROPEAN_UNION.contains(code);
    }

    /** The letters before its VAT numbers: the country's code, but EL for Greece. */
    public String vatPrefix() {
        return code.equals("GR") ? "EL" : code;
    }

    public String nameIn(Language language) {
        return new Locale.Builder().setRegion(code).build().getDisplayCountry(language.locale());
    }

    @Override
    public String toString() {
        return code;
    }
}
