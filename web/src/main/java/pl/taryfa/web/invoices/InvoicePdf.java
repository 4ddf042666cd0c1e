package pl.taryfa.web.invoices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.pages.Wording;

/** An invoice and its annex by point, for reading and printing. */
public final class InvoicePdf {

    private static final String FONT = "DejaVu Sans";
    private static final String FONT_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans%s.ttf";
    private static final int REGULAR = 400;
    private static final int BOLD = 700;
    private static final TemplateEngine TEMPLATES = templates();

    static {
        XRLog.setLoggingEnabled(false);
    }

    private InvoicePdf() {}

    public static byte[] of(Invoice invoice, Language language) {
        var context = new Context(language.locale());
        context.setVariable("invoice", invoice);
        context.setVariable("content", invoice.content());
        context.setVariable("document", invoice.document());
        context.setVariable("correction", invoice.document().correction().orElse(null));
        context.setVariable("legend", LegendEntry.of(invoice.document().explainedLines(), language));
        context.setVariable("say", new Wording(language));
        var pdf = new ByteArrayOutputStream();
        try {
            new PdfRendererBuilder()
                    .useFont(() -> font(""), FONT, REGULAR, FontStyle.NORMAL, true)
                    .useFont(() -> font("-Bold"), FONT, BOLD, FontStyle.NORMAL, true)
                    .withProducer("Taryfa")
                    .withHtmlContent(TEMPLATES.process("invoice-pdf", context), null)
                    .toStream(pdf)
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static InputStream font(String variant) {
        return requireNonNull(InvoicePdf.class.getResourceAsStream(FONT_FILE.formatted(variant)));
    }

    /** An engine of its own, so that a PDF can be made without the application around it. */
    private static TemplateEngine templates() {
        var resolver = new ClassLoaderTemplateResolver(InvoicePdf.class.getClassLoader());
        resolver.setPrefix("pl/taryfa/web/invoices/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        var engine = new TemplateEngine();
        engine.setTemplateResolver(resolver);
        return engine;
    }
}
