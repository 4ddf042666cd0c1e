package pl.taryfa.web.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;

/** An element of a document that someone else wrote. Each method throws a {@link Refusal} that names the place of a fault. */
public record XmlElement(Element element, String path) {
    private static final int MOST_BYTES = 4 * 1024 * 1024;
    private static final int MOST_DEPTH = 40;

    /** A document type is refused outright, so no entity is ever expanded and nothing is fetched. */
    public static XmlElement rootOf(InputFile file) throws IOException {
        try (InputStream content = file.source().open()) {
            byte[] bytes = content.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Refusal("check.too-large");
            }
            Element root = parser().parse(new ByteArrayInputStream(bytes)).getDocumentElement();
            return new XmlElement(root, root.getLocalName());
        } catch (SAXParseException e) {
            boolean doctype = String.valueOf(e.getMessage()).contains("DOCTYPE");
            throw new Refusal(doctype ? "check.doctype" : "check.not-xml", Math.max(e.getLineNumber(), 1));
        } catch (SAXException | UnsupportedEncodingException e) {
            throw new Refusal("check.not-xml", 1);
        }
    }

    public static XmlElement rootOf(byte[] content) {
        try {
            return rootOf(InputFile.of("", content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The elements at the end of a path of names. */
    public List<XmlElement> all(String... names) {
        Stream<XmlElement> found = Stream.of(this);
        for (String name : names) {
            found = found.flatMap(parent -> parent.children(name));
        }
        return found.toList();
    }

    public XmlElement one(String name) {
        return all(name).stream().findFirst().orElseThrow(() -> new Refusal("check.missing", path + "/" + name));
    }

    public Optional<XmlElement> find(String... names) {
        return all(names).stream().findFirst();
    }

    public String text() {
        return Cells.tidy(element.getTextContent()).replaceAll("\\p{Cc}", "");
    }

    public BigDecimal number() {
        return matching("[+-]?\\d{1,16}(\\.\\d{1,8})?", "check.not-a-number", BigDecimal::new);
    }

    public Money money() {
        return matching("[+-]?\\d{1,16}(\\.\\d{1,2}0*)?", "check.not-money", Money::of);
    }

    public LocalDate date() {
        return matching("\\d{4}-\\d\\d-\\d\\d", "check.not-a-date", Cells::date);
    }

    private <T> T matching(String pattern, String faultKey, Function<String, T> parser) {
        if (!text().matches(pattern)) {
            throw new Refusal(faultKey, path, Cells.quoted(text()));
        }
        return parser.apply(text());
    }

    private Stream<XmlElement> children(String name) {
        List<Element> named = Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> node instanceof Element && name.equals(node.getLocalName()))
                .map(Element.class::cast)
                .toList();
        return IntStream.range(0, named.size())
                .mapToObj(index -> new XmlElement(
                        named.get(index), path + "/" + name + (named.size() > 1 ? "[" + (index + 1) + "]" : "")));
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MOST_DEPTH);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The default handler would also print each fault.
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The XML parser cannot be made safe", e);
        }
    }
}
