package pl.taryfa.transmission.ratesetting;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfa.common.ratesetting.Accounting;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.transmission.points.TariffGroup;

/** Services other than transmission have sub-accounts (article 4), and the transit pipeline an account of its own. */
public final class SubAccounts {
    private static final Set<String> FOR_CAPACITY =
            Set.of("capacity", "overrun", "consented-overrun", "start-up-top-up", "start-up-overrun");

    public static final Accounting ACCOUNTING = new Accounting(
            true,
            List.of(
                    ofCapacity("transmission", false),
                    Accounting.SubAccount.of("compression", "compression"),
                    Accounting.SubAccount.of("pressure-reduction", "pressure-reduction"),
                    ofCapacity("transit", true)));

    private SubAccounts() {}

    private static Accounting.SubAccount ofCapacity(String code, boolean transit) {
        return new Accounting.SubAccount(
                new TariffKey(code),
                (charge, group) -> FOR_CAPACITY.contains(charge) && isTransit(group) == transit,
                (charge, group) -> charge.equals("auction-premium") && isTransit(group) == transit,
                transit);
    }

    private static boolean isTransit(String group) {
        return Stream.of(TariffGroup.values())
                .anyMatch(one -> one.isTransit() && one.code().equals(group));
    }
}
