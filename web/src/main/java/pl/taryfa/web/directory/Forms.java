package pl.taryfa.web.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.web.data.RowForm;

/** The addresses of the forms that change a record, and lead back to a page once it is saved. */
record Forms(String back) {
    public String toChange(LaidOut row) {
        return toChange(row.layout(), row.row());
    }

    public String toChange(Layout layout, WrittenRow row) {
        return leadingBack(RowForm.addressFor(layout, row, true));
    }

    public String toAdd(Layout layout, WrittenRow start) {
        return leadingBack(RowForm.addressFor(layout, start, false));
    }

    private String leadingBack(String address) {
        return address + (address.endsWith("?") ? "back=" : "&back=") + URLEncoder.encode(back, UTF_8);
    }
}
