package pl.taryfa.web.contracts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.facts.Version;

@Entity
@Table(name = "customer")
class StoredCustomer {

    @Id
    private String code;

    private String name;
    private String taxId;
    private String country;
    private String address;
    private @Nullable String email;
    private @Nullable String iban;

    private long revision;

    protected StoredCustomer() {}

    StoredCustomer(Customer customer, long revision) {
        this.code = customer.code();
        this.name = customer.name();
        this.taxId = customer.taxId();
        this.country = customer.country().code();
        this.address = customer.address();
        this.email = customer.email().orElse(null);
        this.iban = customer.iban().orElse(null);
        this.revision = revision;
    }

    Customer toCustomer() {
        return new Customer(
                code,
                name,
                taxId,
                new Country(country),
                address,
                Optional.ofNullable(email),
                Optional.ofNullable(iban));
    }

    Version toVersion() {
        return new Version(revision, code, PartyLayouts.of(toCustomer()));
    }
}
