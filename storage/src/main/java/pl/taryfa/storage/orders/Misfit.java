package pl.taryfa.storage.orders;

import pl.taryfa.common.table.Column;
import pl.taryfa.common.text.Text;

/** One way in which an order misses the offer, with the nearest value that would fit. */
record Misfit(Column<?> column, Text reason) {

    Misfit(Column<?> column, String key, Object... args) {
        this(column, Text.of(key, args));
    }
}
