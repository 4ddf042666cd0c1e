package pl.taryfa.web.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.regex.Pattern;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.contracts.ContractTerms;
import pl.taryfa.web.invoices.Document;
import pl.taryfa.web.invoices.DocumentKind;
import pl.taryfa.web.invoices.Fa3Xml;
import pl.taryfa.web.invoices.Invoice;
import pl.taryfa.web.invoices.InvoiceContent;
import pl.taryfa.web.invoices.InvoicePdf;

/** Writes draft invoices into a folder, as {@code <contract>.pdf} and {@code <contract>.xml}. */
record DraftFiles(Path folder, Clock clock) {

    /** What a file name cannot safely hold: anything but plain letters, digits, spaces and {@code -_.}, or a first dot. */
    private static final Pattern UNSAFE = Pattern.compile("^\\.|[^A-Za-z0-9 ._-]");

    void write(InvoiceContent content, ContractTerms terms) throws IOException {
        Invoice draft = Invoice.draft(
                Document.first(DocumentKind.INVOICE, content),
                content.month().lastDate().plusDays(1),
                terms);
        String name = fileName(content.contract());
        Files.createDirectories(folder);
        Files.write(folder.resolve(name + ".pdf"), InvoicePdf.of(draft, Language.POLISH));
        Files.write(folder.resolve(name + ".xml"), Fa3Xml.of(draft, clock.instant()));
    }

    /** Percent-encodes, so that two contracts never share a file and none is written outside the folder. */
    private static String fileName(String contract) {
        HexFormat percent = HexFormat.of().withPrefix("%").withUpperCase();
        return UNSAFE.matcher(contract)
                .replaceAll(unsafe -> percent.formatHex(unsafe.group().getBytes(UTF_8)));
    }
}
