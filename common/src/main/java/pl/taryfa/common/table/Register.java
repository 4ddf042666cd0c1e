package pl.taryfa.common.table;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The things that rows may refer to, by code.
 *
 * @param unknownKey the message for a code that is not among them
 * @param alreadyReported true for a code whose own row was refused, so that one fault is not repeated for every
 *     row that refers to it
 */
public record Register(Set<String> codes, String unknownKey, Predicate<String> alreadyReported) {

    void check(Row row, Column<String> column) {
        row.find(column).filter(code -> !codes.contains(code)).ifPresent(code -> {
            if (alreadyReported.test(code)) {
                row.withhold();
            } else {
                row.fault(column, unknownKey, code);
            }
        });
    }
}
