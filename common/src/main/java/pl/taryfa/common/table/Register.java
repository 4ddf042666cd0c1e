package pl.taryfa.common.table;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The things that rows may refer to, by code.
 *
 * @param unknownKey the message for a code that is not among them
 * @param alreadyReported true for a code whose own row was refused, so that one fault is not repeated for every
 *     row that refers to it
 */
public record Register(Set<String> codes, String unknownKey, Predicate<String> alreadyReported) {

    private static final int MOST_ZEROS_DROPPED = 12;

    void check(Row row, Column<String> column) {
        String code = row.find(column).orElse(null);
        if (code == null || codes.contains(code)) {
            return;
        }
        if (alreadyReported.test(code)) {
            row.withhold();
        } else {
            row.fault(column, unknownKey, code);
            lookalike(code).ifPresent(known -> row.warn(column, "table.lookalike-known", code, known));
        }
    }

    /** A spreadsheet drops the zeros that a code starts with. */
    private Optional<String> lookalike(String code) {
        return Stream.iterate("0" + code, padded -> "0" + padded)
                .limit(MOST_ZEROS_DROPPED)
                .filter(codes::contains)
                .findFirst();
    }
}
