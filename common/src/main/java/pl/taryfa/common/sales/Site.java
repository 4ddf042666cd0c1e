package pl.taryfa.common.sales;

import java.util.List;
import java.util.Optional;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.facts.FactFile;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;

/**
 * A point, the terminal or a facility, as something at which capacity is sold.
 *
 * @param own its own row, if it is one that clerks keep
 * @param blankSupply the start of a new row of its technical capacity
 * @param supplies the rows of its technical capacity, the cancelled ones too
 */
public record Site(
        Place place,
        Text kind,
        List<Pool> pools,
        Optional<LaidOut> own,
        FactFile<Supply> supplyFile,
        WrittenRow blankSupply,
        List<FactRow<Supply>> supplies) {
    public static List<FactRow<Supply>> suppliesOf(Place place, FactFile<Supply> file, FactRows rows) {
        return rows.rows(file).values().stream()
                .filter(row -> row.fact().place().equals(place.code()))
                .toList();
    }
}
