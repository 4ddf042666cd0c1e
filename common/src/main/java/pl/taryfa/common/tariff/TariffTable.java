package pl.taryfa.common.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.text.Language;

/** Parameters that stand side by side in one table, as the tariff prints them: each row has one clause. */
public record TariffTable(TariffVersion version, List<Parameter> parameters) {

    /** Neighbouring parameters share a table wherever their clauses allow. */
    public static List<TariffTable> of(TariffVersion version, List<Parameter> parameters) {
        List<TariffTable> tables = new ArrayList<>();
        for (Parameter next : parameters.stream().filter(Parameter::isTable).toList()) {
            int last = tables.size() - 1;
            Optional<TariffTable> wider =
                    last < 0 ? Optional.empty() : tables.get(last).joinedBy(next);
            wider.ifPresentOrElse(
                    table -> tables.set(last, table), () -> tables.add(new TariffTable(version, List.of(next))));
        }
        return tables;
    }

    /** The parameters that are one value each. */
    public static List<Parameter> singles(List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.keys().contains(Parameter.NO_KEY))
                .toList();
    }

    public List<String> keys() {
        List<String> all = parameters.stream()
                .flatMap(parameter -> parameter.keys().stream())
                .distinct()
                .toList();
        return all.equals(parameters.get(0).keys())
                ? all
                : all.stream().sorted().toList();
    }

    /** Any of a row's values, all of which have its clause and its note. */
    public Optional<TariffEntry> anyIn(String key) {
        return row(key).findFirst();
    }

    public String labelOf(String key, Language language) {
        return parameters.get(0).labelOf(key, language);
    }

    /** True if it needs the width of a page. */
    public boolean isWide() {
        return parameters.size() > 1 || !parameters.get(0).meanings().isEmpty();
    }

    public boolean isSet() {
        return parameters.stream().anyMatch(version::sets);
    }

    private Optional<TariffTable> joinedBy(Parameter next) {
        var wider = new TariffTable(
                version, Stream.concat(parameters.stream(), Stream.of(next)).toList());
        boolean alike = isSet() == version.sets(next) && parameters.get(0).optional() == next.optional();
        boolean sameRows = keys().equals(next.keys()) && keys().stream().allMatch(key -> haveOneSource(wider.row(key)));
        boolean oneClause = isSet() && haveOneSource(wider.keys().stream().flatMap(wider::row));
        return alike && (sameRows || oneClause) ? Optional.of(wider) : Optional.empty();
    }

    private Stream<TariffEntry> row(String key) {
        return parameters.stream().flatMap(parameter -> version.find(parameter, key).stream());
    }

    private static boolean haveOneSource(Stream<TariffEntry> entries) {
        return entries.map(entry -> List.of(entry.clause(), entry.note()))
                        .distinct()
                        .count()
                <= 1;
    }
}
