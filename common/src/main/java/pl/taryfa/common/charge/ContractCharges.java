package pl.taryfa.common.charge;

import java.util.List;
import pl.taryfa.common.text.Text;

/** Everything that one contract owes for one month. Lines of 0.00 are left out. */
public record ContractCharges(List<Charge> charges, List<Text> warnings) {

    public ContractCharges {
        charges = charges.stream().filter(charge -> !charge.net().isZero()).toList();
        warnings = List.copyOf(warnings);
    }
}
