package pl.taryfa.web.contracts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.tariff.ActivityKind;

@Entity
@Table(name = "operator")
class StoredOperator {

    @Id
    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private String name;
    private String nip;
    private String address;
    private String iban;
    private @Nullable String email;

    @SuppressWarnings("UnusedVariable") // Read by the trigger that keeps superseded facts.
    private long revision;

    protected StoredOperator() {}

    StoredOperator(Operator operator, long revision) {
        this.activity = operator.activity();
        this.name = operator.name();
        this.nip = operator.nip();
        this.address = operator.address();
        this.iban = operator.iban();
        this.email = operator.email().orElse(null);
        this.revision = revision;
    }

    Operator toOperator() {
        return new Operator(activity, name, nip, address, iban, Optional.ofNullable(email));
    }
}
