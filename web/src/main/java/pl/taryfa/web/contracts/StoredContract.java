package pl.taryfa.web.contracts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.facts.Version;
import pl.taryfa.common.tariff.ActivityKind;

@Entity
@Table(name = "contract")
class StoredContract {

    @Id
    private String code;

    private String customer;

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private LocalDate signed;

    @Enumerated(EnumType.STRING)
    private @Nullable VatTreatment vat;

    private @Nullable LocalDate starts;
    private @Nullable LocalDate ends;
    private @Nullable Integer paymentDays;
    private long revision;

    protected StoredContract() {}

    StoredContract(Contract contract, long revision) {
        this.code = contract.code();
        this.customer = contract.customer();
        this.activity = contract.activity();
        this.signed = contract.signed();
        this.vat = contract.vat().orElse(null);
        this.starts = contract.terms().starts().map(GasDay::date).orElse(null);
        this.ends = contract.terms().ends().map(GasDay::date).orElse(null);
        this.paymentDays = contract.terms().paymentDays().map(Math::toIntExact).orElse(null);
        this.revision = revision;
    }

    Contract toContract() {
        var terms = new ContractTerms(
                Optional.ofNullable(starts).map(GasDay::new),
                Optional.ofNullable(ends).map(GasDay::new),
                Optional.ofNullable(paymentDays).map(Long::valueOf));
        return new Contract(code, customer, activity, signed, Optional.ofNullable(vat), terms);
    }

    Version toVersion() {
        return new Version(revision, code, PartyLayouts.of(toContract()));
    }
}
