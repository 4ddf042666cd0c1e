package pl.taryfa.web.contracts;

import java.util.Optional;
import pl.taryfa.common.text.Text;

/**
 * A buyer.
 *
 * @param taxId the NIP in Poland, the VAT number without its prefix elsewhere in the EU, any identifier outside it
 * @param iban the account for refunds, which no document shows
 */
public record Customer(
        String code,
        String name,
        String taxId,
        Country country,
        String address,
        Optional<String> email,
        Optional<String> iban) {

    public Customer(String code, String name, String taxId, Country country, String address, Optional<String> email) {
        this(code, name, taxId, country, address, email, Optional.empty());
    }

    /** The tax number as a document prints it: an EU one with its prefix. */
    public String fullTaxId() {
        return country.isOtherEuState() ? country.vatPrefix() + taxId : taxId;
    }

    public Text taxIdLabel() {
        return Text.of(country.isPoland() ? "invoice.nip" : "invoice.tax-id");
    }
}
