package pl.taryfa.common.ratesetting;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.tariff.Parameter;
import pl.taryfa.common.tariff.TariffEntry;
import pl.taryfa.common.tariff.TariffKey;
import pl.taryfa.common.text.Coded;

/**
 * How an activity keeps its regulatory account.
 *
 * @param overRecoveryIsPositive as its decisions state the balance
 */
public record Accounting(boolean overRecoveryIsPositive, List<SubAccount> subAccounts) {

    /**
     * Named in texts as {@code tariff-word.<code>}.
     *
     * @param revenue true for the code of a charge and the tariff group of a line that is its regulated revenue
     * @param premiums the same, for its auction premiums
     * @param apart true for another owner's account, which is no part of the activity's balance
     */
    public record SubAccount(
            TariffKey key, BiPredicate<String, String> revenue, BiPredicate<String, String> premiums, boolean apart) {

        public static SubAccount of(String code, String... charges) {
            return new SubAccount(
                    new TariffKey(code),
                    (charge, group) -> List.of(charges).contains(charge),
                    (charge, group) -> false,
                    false);
        }
    }

    public boolean has(String subAccount) {
        return subAccounts.stream().anyMatch(known -> known.key().code().equals(subAccount));
    }

    /** Where a tariff records the over-recovery that its rates give back. */
    public Parameter returned() {
        return parameter("account-returned");
    }

    /** Where it records the under-recovery that they make good. */
    public Parameter recovered() {
        return parameter("account-recovered");
    }

    public List<Parameter> parameters() {
        return List.of(returned(), recovered());
    }

    /** An over-recovery with the sign that the decisions give it, or the other way round. */
    public BigDecimal signed(BigDecimal amount) {
        return overRecoveryIsPositive ? amount : amount.negate();
    }

    /** The part of a sub-account's balance that is taken into a tariff, as that tariff's values. */
    public List<TariffEntry> entries(SubAccount subAccount, BigDecimal taken) {
        BigDecimal overRecovery = signed(taken);
        return List.of(
                TariffEntry.of(returned(), subAccount.key(), overRecovery.max(BigDecimal.ZERO)),
                TariffEntry.of(
                        recovered(), subAccount.key(), overRecovery.negate().max(BigDecimal.ZERO)));
    }

    private Parameter parameter(String name) {
        return Parameter.table(
                        name,
                        Unit.THOUSAND_ZLOTY,
                        subAccounts.stream().map(SubAccount::key).toArray(Coded[]::new))
                .asOptional();
    }
}
