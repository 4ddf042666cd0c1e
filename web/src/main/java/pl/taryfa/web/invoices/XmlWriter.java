package pl.taryfa.web.invoices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes nested elements in one namespace as indented UTF-8. Text is always escaped. */
final class XmlWriter {

    /** The writing of an element's children. */
    @FunctionalInterface
    interface Children {
        void write() throws XMLStreamException;
    }

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final XMLStreamWriter xml;
    private int depth;

    XmlWriter() throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, UTF_8.name());
    }

    byte[] document(String root, String namespace, Children children) throws XMLStreamException {
        xml.writeStartDocument(UTF_8.name(), "1.0");
        group(root, () -> {
            xml.writeDefaultNamespace(namespace);
            children.write();
        });
        xml.writeEndDocument();
        xml.close();
        return bytes.toByteArray();
    }

    void group(String name, Children children) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        depth++;
        children.write();
        depth--;
        newLine();
        xml.writeEndElement();
    }

    void value(String name, Object value) throws XMLStreamException {
        value(name, Map.of(), value);
    }

    void value(String name, Map<String, String> attributes, Object value) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        for (Map.Entry<String, String> attribute : new TreeMap<>(attributes).entrySet()) {
            xml.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        xml.writeCharacters(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        xml.writeEndElement();
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
