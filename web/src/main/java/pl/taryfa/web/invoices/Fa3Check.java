package pl.taryfa.web.invoices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.xml.XmlElement;

/** Reads a document's XML back before it is issued. KSeF checks no sums, so a wrong one would be accepted for good. */
final class Fa3Check {
    private static final int MOST_BYTES = 1_000_000;
    private static final int MOST_ROWS = 10_000;
    private static final Money ONE_GROSZ = Money.of("0.01");
    private static final BigDecimal HALF_A_GROSZ = new BigDecimal("0.005");
    /** What rounding a unit price to 8 places can cost on each unit. */
    private static final BigDecimal PRICE_ROUNDING = new BigDecimal("0.000000005");

    private static final Pattern BARRED =
            Pattern.compile("[\\p{Cc}\\p{IsNoncharacter_Code_Point}&&[^\\t\\n\\r\\u0085]]");
    private static final List<String> NET_FIELDS = List.of("P_13_1", "P_13_2", "P_13_3", "P_13_8", "P_13_9");
    private static final List<String> VAT_FIELDS = List.of("P_14_1", "P_14_2", "P_14_3");

    private final XmlElement body;
    private final Document document;

    private Fa3Check(XmlElement body, Document document) {
        this.body = body;
        this.document = document;
    }

    /** Throws a {@link Refusal} that names the contract and the field. */
    static void requireSound(byte[] xml, Document document) {
        String contract = document.content().contract();
        if (xml.length > MOST_BYTES || document.positionChanges().size() * 2 > MOST_ROWS) {
            throw new Refusal("fa3.too-large", contract);
        }
        Matcher barred = BARRED.matcher(new String(xml, UTF_8));
        if (barred.find()) {
            throw new Refusal(
                    "fa3.barred-character",
                    contract,
                    "U+%04X".formatted(barred.group().codePointAt(0)));
        }
        var check = new Fa3Check(XmlElement.rootOf(xml).one("Fa"), document);
        check.rows();
        check.totals();
        check.citation();
    }

    /** An order that is resold whole has an amount and no quantity. */
    private void rows() {
        for (XmlElement row : body.all("FaWiersz")) {
            BigDecimal quantity = row.one("P_8B").number();
            BigDecimal gap = quantity.multiply(row.one("P_9A").number())
                    .subtract(row.one("P_11").number());
            BigDecimal allowed = quantity.abs().multiply(PRICE_ROUNDING).add(HALF_A_GROSZ);
            require(quantity.signum() == 0 || gap.abs().compareTo(allowed) <= 0, row.path() + "/P_9A");
        }
    }

    /** A correction's VAT is the difference of two rounded amounts, and so may be a grosz off its own net. */
    private void totals() {
        Money net = sumOf(NET_FIELDS);
        Money vat = sumOf(VAT_FIELDS);
        Money vatGap =
                vat.minus(net.percent(document.content().vat().percent())).absolute();
        require(net.equals(Money.sum(body.all("FaWiersz"), Fa3Check::signedNet)), "P_13");
        require(!vatGap.isAbove(document.correction().isPresent() ? ONE_GROSZ : Money.ZERO), "P_14");
        require(
                body.one("P_15").money().equals(net.plus(vat))
                        && net.plus(vat).equals(document.billed().gross()),
                "P_15");
    }

    /** The schema lets a correction cite nothing. */
    private void citation() {
        boolean corrects = body.one("RodzajFaktury").text().equals("KOR");
        require(corrects == body.find("DaneFaKorygowanej").isPresent(), "DaneFaKorygowanej");
    }

    private Money sumOf(List<String> fields) {
        return Money.sum(
                fields, field -> body.find(field).map(XmlElement::money).orElse(Money.ZERO));
    }

    private static Money signedNet(XmlElement row) {
        Money net = row.one("P_11").money();
        return row.find("StanPrzed").isPresent() ? net.negated() : net;
    }

    private void require(boolean holds, String field) {
        if (!holds) {
            throw new Refusal("fa3.does-not-add-up", document.content().contract(), field);
        }
    }
}
