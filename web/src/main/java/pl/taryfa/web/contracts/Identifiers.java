package pl.taryfa.web.contracts;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.validator.routines.IBANValidator;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.text.Refusal;

/** Checks tax numbers, bank accounts and e-mail addresses, and gives each its one clean spelling. */
final class Identifiers {

    private static final Pattern NIP = Pattern.compile("[1-9](\\d[1-9]|[1-9]\\d)\\d{7}");
    private static final int[] NIP_WEIGHTS = {6, 5, 7, 2, 3, 4, 5, 6, 7};
    private static final Pattern EU_VAT_NUMBER = Pattern.compile("[0-9A-Z+*]{1,12}");
    private static final int LONGEST_FOREIGN_ID = 50;
    private static final Pattern POLISH_ACCOUNT = Pattern.compile("\\d{26}");
    private static final Pattern EMAIL = Pattern.compile("(?=.{3,255}$)[^@\\s,;]+@[^@\\s,;]+\\.[^@\\s,;]+");

    private Identifiers() {}

    static String nip(String cell) {
        String nip = withoutPrefix(compact(cell).replaceFirst("^NIP", ""), Country.POLAND);
        if (!NIP.matcher(nip).matches()) {
            throw new Refusal("party.nip-shape", Cells.quoted(cell));
        }
        int sum = IntStream.range(0, NIP_WEIGHTS.length)
                .map(i -> NIP_WEIGHTS[i] * (nip.charAt(i) - '0'))
                .sum();
        if (sum % 11 != nip.charAt(NIP_WEIGHTS.length) - '0') {
            throw new Refusal("party.nip-checksum", cell);
        }
        return nip;
    }

    static String taxId(String cell, Country country) {
        if (country.isPoland()) {
            return nip(cell);
        }
        if (country.isOtherEuState()) {
            return euVatNumber(cell, country);
        }
        return Cells.text(cell, LONGEST_FOREIGN_ID);
    }

    static String iban(String cell) {
        String account = compact(cell);
        String iban = POLISH_ACCOUNT.matcher(account).matches() ? Country.POLAND.code() + account : account;
        if (!IBANValidator.getInstance().isValid(iban)) {
            throw new Refusal("party.iban", Cells.quoted(cell));
        }
        return iban;
    }

    static String email(String cell) {
        if (!EMAIL.matcher(Cells.text(cell)).matches()) {
            throw new Refusal("party.email", Cells.quoted(cell));
        }
        return cell;
    }

    private static String euVatNumber(String cell, Country country) {
        String number = withoutPrefix(compact(cell), country);
        if (!EU_VAT_NUMBER.matcher(number).matches()) {
            throw new Refusal("party.eu-vat-number", Cells.quoted(cell));
        }
        // Only a French number can itself start with two letters.
        if (number.length() > 2
                && Country.isEuPrefix(number.substring(0, 2))
                && !country.code().equals("FR")) {
            throw new Refusal("party.foreign-prefix", cell, country);
        }
        return number;
    }

    private static String compact(String cell) {
        return cell.replaceAll("[ .:\\p{Pd}]", "").toUpperCase(Locale.ROOT);
    }

    private static String withoutPrefix(String number, Country country) {
        return number.startsWith(country.vatPrefix()) || number.startsWith(country.code())
                ? number.substring(2)
                : number;
    }
}
