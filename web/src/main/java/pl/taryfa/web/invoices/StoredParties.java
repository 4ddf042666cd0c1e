package pl.taryfa.web.invoices;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.contracts.Country;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;

/** The seller and the buyer as they stood on the day of issue. */
@Embeddable
class StoredParties {

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private String sellerName;
    private String sellerNip;
    private String sellerAddress;
    private String sellerIban;
    private String customer;
    private String buyerName;
    private String buyerTaxId;
    private String buyerCountry;
    private String buyerAddress;
    private @Nullable String buyerEmail;

    protected StoredParties() {}

    StoredParties(Operator seller, Customer buyer) {
        this.activity = seller.activity();
        this.sellerName = seller.name();
        this.sellerNip = seller.nip();
        this.sellerAddress = seller.address();
        this.sellerIban = seller.iban();
        this.customer = buyer.code();
        this.buyerName = buyer.name();
        this.buyerTaxId = buyer.taxId();
        this.buyerCountry = buyer.country().code();
        this.buyerAddress = buyer.address();
        this.buyerEmail = buyer.email().orElse(null);
    }

    Operator seller() {
        return new Operator(activity, sellerName, sellerNip, sellerAddress, sellerIban);
    }

    Customer buyer() {
        return new Customer(
                customer,
                buyerName,
                buyerTaxId,
                new Country(buyerCountry),
                buyerAddress,
                Optional.ofNullable(buyerEmail));
    }
}
