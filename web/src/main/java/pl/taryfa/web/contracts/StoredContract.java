package pl.taryfa.web.contracts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

    @SuppressWarnings("UnusedVariable") // Read by the trigger that keeps superseded facts.
    private long revision;

    protected StoredContract() {}

    StoredContract(Contract contract, long revision) {
        this.code = contract.code();
        this.customer = contract.customer();
        this.activity = contract.activity();
        this.signed = contract.signed();
        this.vat = contract.vat().orElse(null);
        this.revision = revision;
    }

    Contract toContract() {
        return new Contract(code, customer, activity, signed, Optional.ofNullable(vat));
    }
}
