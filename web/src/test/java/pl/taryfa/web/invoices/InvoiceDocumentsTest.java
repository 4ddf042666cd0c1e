package pl.taryfa.web.invoices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.prices.Prices;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.ContractTerms;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.imports.Intake;
import pl.taryfa.web.tariffs.Tariffs;
import pl.taryfa.web.testing.Case;
import pl.taryfa.web.testing.Documents;
import pl.taryfa.web.testing.Fa3Schema;

/** The expected figures are those of the operator's published invoice for March 2026. */
class InvoiceDocumentsTest {

    private static final GasMonth MARCH = GasMonth.parse("2026-03");
    private static final Instant CREATED = Instant.parse("2026-04-01T06:00:00.123Z");
    private static final String MARKUP = "=<b>A & \"B\"</b> ${x} [[1]]";
    private static final String POLISH_BUYER = "Firma,9997836595,PL";
    private static final String GREEK_BUYER = "Firm,EL999999999,GR";
    private static final String SWISS_BUYER = "Firm,CHE-999.999.999,CH";
    private static final String MARKUP_BUYER = "\"" + MARKUP.replace("\"", "\"\"") + "\",9997836595,PL";

    @Test
    void thePublishedInvoiceComesOutWithItsThreePositions() throws Exception {
        byte[] xml = Fa3Xml.of(invoiceTo(POLISH_BUYER), CREATED);

        assertThat(Documents.xmlValues(xml, "//P_9A")).containsExactly("7.73461967", "3.81073095", "0.35000048");
        assertThat(Documents.xmlValues(xml, "//P_8B")).containsExactly("6014.809", "31788.736", "2065.54");
        assertThat(Documents.xmlValues(xml, "//P_11")).containsExactly("46522.26", "121138.32", "722.94");
        assertThat(Documents.xmlValues(xml, "//P_13_1 | //P_14_1 | //P_15"))
                .containsExactly("168383.52", "38728.21", "207111.73");
        assertThat(Documents.xmlValues(xml, "//P_1 | //P_2 | //OkresFa/* | //Termin"))
                .containsExactly("2026-04-01", "PRZ/2026/00001", "2026-03-01", "2026-03-31", "2026-04-15");
        assertThat(Documents.xmlValues(xml, "//FaWiersz[1]/PKWiU | //FaWiersz[1]/P_8A | //FaWiersz[1]/P_12"))
                .containsExactly("49.50.12", "MWh", "23");
    }

    @Test
    void aBuyerInAnotherEuStateAccountsForTheTax() throws Exception {
        Invoice invoice = invoiceTo(GREEK_BUYER);
        byte[] xml = Fa3Xml.of(invoice, CREATED);

        assertThat(Documents.xmlValues(xml, "//PrefiksPodatnika | //KodUE | //NrVatUE | //Podmiot2//KodKraju"))
                .containsExactly("PL", "EL", "999999999", "GR");
        assertThat(Documents.xmlValues(xml, "//P_13_9 | //P_14_1 | //P_15 | //P_18 | //FaWiersz[1]/P_12"))
                .containsExactly("168383.52", "168383.52", "1", "np II");
        assertThat(Documents.pdfText(InvoicePdf.of(invoice, Language.POLISH)))
                .contains("Odwrotne obciążenie", "EL999999999", "PL9994370593");
    }

    @Test
    void aBuyerOutsideTheEuPaysNoPolishVat() throws Exception {
        byte[] xml = Fa3Xml.of(invoiceTo(SWISS_BUYER), CREATED);

        assertThat(Documents.xmlValues(xml, "//NrID | //P_13_8 | //P_15 | //P_18 | //FaWiersz[1]/P_12"))
                .containsExactly("CHE-999.999.999", "168383.52", "168383.52", "2", "np I");
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = Fa3Schema.SETTING,
            matches = ".+",
            disabledReason = "The FA(3) schema is not at hand")
    void everyKindOfInvoicePassesTheMinistrysSchema() throws Exception {

        for (String buyer : List.of(POLISH_BUYER, GREEK_BUYER, SWISS_BUYER, MARKUP_BUYER)) {
            assertThat(Fa3Schema.objection(Fa3Xml.of(invoiceTo(buyer), CREATED)))
                    .as(buyer)
                    .isEmpty();
        }
        byte[] draft = Fa3Xml.of(Invoice.draft(invoiceTo(POLISH_BUYER).document(), LocalDate.of(2026, 4, 1)), CREATED);
        assertThat(Fa3Schema.objection(draft)).isEmpty();
        assertThat(Fa3Schema.objection(
                        new String(draft, UTF_8).replace(">23<", ">np<").getBytes(UTF_8)))
                .isPresent();
    }

    @Test
    void thePdfHasWhatAnInvoiceMustAndAnAnnexByPoint() throws IOException {
        String text = Documents.pdfText(InvoicePdf.of(invoiceTo(POLISH_BUYER), Language.POLISH));

        assertThat(text)
                .contains("nr PRZ/2026/00001", "Data wystawienia 2026-04-01", "Termin płatności 2026-04-15")
                .contains("NIP: 9994370593", "NIP: 9997836595", "ul. Żółta 5", "PL02 9990 0009 7415 2470 3422 0206")
                .contains("49.50.12 6 014,809 MWh 7,73461967 46 522,26 23%", "23% 168 383,52 38 728,21 207 111,73")
                .contains("Stacja 300005", "Razem w punkcie 300005 8 588,52", "0,7246 × 1,95 × 1 000 × 24 / 100")
                .doesNotContain("PROJEKT", "#");
    }

    @Test
    void thePdfCanBeHadInEnglish() throws IOException {
        assertThat(Documents.pdfText(InvoicePdf.of(invoiceTo(POLISH_BUYER), Language.ENGLISH)))
                .contains("Total due: 207 111.73 PLN");
    }

    @Test
    void theWorkbooksLinesAreNumbersThatAddUpToTheInvoice() throws IOException {
        byte[] xlsx = AnnexWorkbook.of(invoiceTo(POLISH_BUYER), Language.ENGLISH);

        List<Row> lines = Documents.sheetRows(xlsx, 0);
        assertThat(lines).hasSize(8);
        assertThat(Money.sum(lines, row -> new Money(row.getCell(8).asNumber())))
                .isEqualTo(Money.of("168383.52"));
        assertThat(Documents.sheetRows(xlsx, 1).get(0))
                .extracting(cell -> cell.getRawValue())
                .contains("S_s", "0.7709", "4.2.1");
    }

    @Test
    void aCorrectionsWorkbookStartsWithWhatChanged() throws IOException {
        Invoice invoice = invoiceTo(POLISH_BUYER);
        Document toZero = invoice.withdrawn(List.of(Reason.WRONG_BUYER));

        List<Row> changes =
                Documents.sheetRows(AnnexWorkbook.of(Invoice.draft(toZero, invoice.issueDate()), Language.ENGLISH), 0);

        assertThat(Money.sum(changes, row -> new Money(row.getCell(10).asNumber())))
                .isEqualTo(Money.of("-168383.52"));
    }

    @Test
    void aUsersTextStaysTextInEveryDocument() throws Exception {
        Invoice invoice = invoiceTo(MARKUP_BUYER);
        Row formulaLike = Documents.sheetRows(AnnexWorkbook.of(invoice, Language.POLISH), 0)
                .get(0);

        assertThat(Documents.xmlValues(Fa3Xml.of(invoice, CREATED), "//Podmiot2//Nazwa"))
                .containsExactly(MARKUP);
        assertThat(Documents.pdfText(InvoicePdf.of(invoice, Language.POLISH))).contains(MARKUP);
        assertThat(formulaLike.getCell(2).getType()).isEqualTo(CellType.STRING);
        assertThat(formulaLike.getCellText(2)).isEqualTo("=1+1");
    }

    /** The published invoice, to a buyer given as {@code name,tax_id,country}, with its first point named like a formula. */
    private static Invoice invoiceTo(String buyer) throws IOException {
        String customers =
                "customer,name,tax_id,country,address,email\nK1,%s,ul. Żółta 5,k1@example.com".formatted(buyer);
        String points = Files.readString(Case.PUBLISHED_INVOICE.folder().resolve("points.csv"))
                .replace("Stacja 300001", "=1+1");
        List<InputFile> files = new ArrayList<>(Case.PUBLISHED_INVOICE.files());
        files.removeIf(file -> file.name().matches("(customers|points).csv"));
        files.add(InputFile.of("customers.csv", customers.getBytes(UTF_8)));
        files.add(InputFile.of("points.csv", points.getBytes(UTF_8)));
        var intake = new Intake(files, Parties.NONE);
        List<Charge> charges = charges(Activities.installed().get(0), intake);
        InvoiceContent content = InvoiceContent.basic(
                        intake.parties().contract("UP-1"), intake.parties(), MARCH, charges)
                .orElseThrow();
        return Invoice.issued(
                new InvoiceNumber("PRZ", 2026, 1),
                LocalDate.of(2026, 4, 1),
                Document.first(DocumentKind.INVOICE, content),
                ContractTerms.USUAL);
    }

    private static <F> List<Charge> charges(Activity<F> activity, Intake intake) {
        F facts = intake.read(activity, activity.noFacts());
        return activity.pricing(
                        facts, MARCH, Tariffs.shipped().of(activity.kind()), new Prices(FactRows.NONE, MARCH.period()))
                .price("UP-1")
                .charges();
    }
}
