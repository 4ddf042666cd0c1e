package pl.taryfa.web.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** The Ministry's FA(3) schema, from the folder that {@code TARYFA_FA3_SCHEMA} names. It is not part of the project. */
public final class Fa3Schema {

    public static final String SETTING = "TARYFA_FA3_SCHEMA";

    private static Schema schema;

    private Fa3Schema() {}

    /**
     * The JDK cannot cope with the schema's large {@code maxOccurs}, so a copy in memory has them unbounded. Its one
     * remote import is pointed at the local base schemas, and nothing but files may be opened.
     */
    private static Schema load() throws IOException, SAXException {
        Path main = Path.of(System.getenv(SETTING), "schemat_FA(3)_v1-0E.xsd");
        String text = Files.readString(main)
                .replaceAll("maxOccurs=\"\\d{4,}\"", "maxOccurs=\"unbounded\"")
                .replaceAll("schemaLocation=\"http[^\"]*/", "schemaLocation=\"bazowe/");
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        return factory.newSchema(
                new StreamSource(new StringReader(text), main.toUri().toString()));
    }

    /** What the schema has against a document. */
    public static synchronized Optional<String> objection(byte[] xml) throws IOException, SAXException {
        if (schema == null) {
            schema = load();
        }
        try {
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(xml)));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(e.getMessage());
        }
    }
}
