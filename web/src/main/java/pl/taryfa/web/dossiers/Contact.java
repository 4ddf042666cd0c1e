package pl.taryfa.web.dossiers;

import java.util.Optional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.table.Column;
import pl.taryfa.common.table.Format;
import pl.taryfa.common.table.Layout;
import pl.taryfa.web.contracts.PartyLayouts;

/**
 * Someone to speak to about a contract.
 *
 * @param orderMail true if the address is told of every order
 */
public record Contact(String contract, String email, String name, Optional<String> phone, boolean orderMail)
        implements OfContract {

    private static final Column<String> EMAIL = Column.required("email", PartyLayouts.EMAIL_FORMAT);
    private static final Column<String> NAME = Column.required("name", Format.TEXT);
    private static final Column<String> PHONE = Column.optional("phone", Format.CODE);
    private static final Column<Boolean> ORDER_MAIL = Column.optional("order_mail", Format.YES_OR_NO);

    static final FactFile<Contact> FILE = FactFile.of(
            Layout.keyedByFirst(2, "contacts.csv", Columns.CONTRACT, EMAIL, NAME, PHONE, ORDER_MAIL),
            row -> new Contact(
                    row.get(Columns.CONTRACT), row.get(EMAIL), row.get(NAME), row.find(PHONE), row.says(ORDER_MAIL)),
            contact -> GasPeriod.ALWAYS);
}
