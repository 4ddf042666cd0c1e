package pl.taryfa.web.dossiers;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.Layout;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.Histories;
import pl.taryfa.web.facts.SingleRows;

/** Reads the contacts and securities of contracts. They are few enough to be read whole. */
@Service
@Transactional(readOnly = true)
public class Dossiers {

    private static final List<SingleRows.Kept> KEPT = List.of(
            new SingleRows.Kept(Contact.FILE, row -> {}, false),
            new SingleRows.Kept(Security.FILE, Security::check, false));

    /** A row, and the address of its form. */
    public record Listed<T>(T fact, boolean cancelled, String form) {}

    private final RowStore rows;
    private final SingleRows single;
    private final Histories histories;

    Dossiers(RowStore rows, SingleRows single, Histories histories) {
        this.rows = rows;
        this.single = single;
        this.histories = histories;
    }

    /**
     * Saves rows of contacts.csv or securities.csv, unless they have the faults that it gives.
     *
     * @param seen the stored cells that the user set out to change, by column; none for new rows
     */
    @Transactional
    public List<Finding> save(InputFile file, Map<String, String> seen, String actor) {
        return single.save(kept(file.name()), file, seen, actor);
    }

    static Layout layout(String name) {
        return kept(name + ".csv").file().layout();
    }

    public List<Listed<Contact>> contactsOf(String contract) {
        return listed(Contact.FILE, contract);
    }

    public List<Listed<Security>> securitiesOf(String contract) {
        return listed(Security.FILE, contract);
    }

    /** Those of all contracts that are not cancelled. */
    public List<Security> securities() {
        return rows.load(Security.FILE, GasPeriod.ALWAYS).all(Security.FILE);
    }

    /** The contacts' addresses that are told of a contract's orders. */
    public List<String> toldOfOrders(String contract) {
        return rows.load(Contact.FILE, GasPeriod.ALWAYS).of(contract, Contact.FILE).stream()
                .filter(Contact::orderMail)
                .map(Contact::email)
                .toList();
    }

    public List<Version> historyOf(String contract) {
        return KEPT.stream()
                .flatMap(kept -> histories.of(kept.file(), Columns.CONTRACT, contract).stream())
                .toList();
    }

    private static SingleRows.Kept kept(String fileName) {
        return KEPT.stream()
                .filter(kept -> kept.file().layout().isNameOf(fileName))
                .findFirst()
                .orElseThrow();
    }

    private <T extends OfContract> List<Listed<T>> listed(FactFile<T> file, String contract) {
        return rows.load(file, GasPeriod.ALWAYS).rows(file).values().stream()
                .filter(row -> row.fact().contract().equals(contract))
                .map(row -> new Listed<>(
                        row.fact(),
                        row.cancelled(),
                        DossierController.PATH
                                + file.layout().name()
                                + RowForm.queryFor(file.layout(), row.cells(), true)))
                .toList();
    }
}
