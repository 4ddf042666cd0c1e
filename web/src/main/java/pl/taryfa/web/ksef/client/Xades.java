package pl.taryfa.web.ksef.client;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dom.DOMStructure;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLObject;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfo;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The request for a login by certificate, under an enveloped XAdES-BES signature. */
final class Xades {
    private static final String REQUEST = "http://ksef.mf.gov.pl/auth/token/2.0";
    private static final String XADES = "http://uri.etsi.org/01903/v1.3.2#";
    private static final String SIGNED_PROPERTIES_TYPE = "http://uri.etsi.org/01903#SignedProperties";
    private static final String SIGNATURE_ID = "Signature";
    private static final String PROPERTIES_ID = "SignedProperties";

    private final XMLSignatureFactory parts = XMLSignatureFactory.getInstance("DOM");
    private final Document document;
    private final Seal seal;

    private Xades(Seal seal) throws ParserConfigurationException {
        this.document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .newDocument();
        this.seal = seal;
    }

    static byte[] loginRequest(String challenge, String nip, Seal seal, Instant now) {
        try {
            var xades = new Xades(seal);
            xades.sign(xades.request(challenge, nip), now);
            return xades.bytes();
        } catch (GeneralSecurityException
                | ParserConfigurationException
                | MarshalException
                | XMLSignatureException
                | TransformerException e) {
            throw new IllegalStateException("The login request cannot be signed", e);
        }
    }

    private Element request(String challenge, String nip) {
        Element root = document.createElementNS(REQUEST, "AuthTokenRequest");
        root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", REQUEST);
        document.appendChild(root);
        add(root, REQUEST, "Challenge").setTextContent(challenge);
        add(add(root, REQUEST, "ContextIdentifier"), REQUEST, "Nip").setTextContent(nip);
        add(root, REQUEST, "SubjectIdentifierType").setTextContent("certificateSubject");
        return root;
    }

    private void sign(Element request, Instant now)
            throws GeneralSecurityException, MarshalException, XMLSignatureException {
        DigestMethod digest = parts.newDigestMethod(DigestMethod.SHA256, null);
        Reference whole = parts.newReference(
                "",
                digest,
                List.of(transform(Transform.ENVELOPED), transform(CanonicalizationMethod.EXCLUSIVE)),
                null,
                null);
        Reference properties = parts.newReference(
                "#" + PROPERTIES_ID,
                digest,
                List.of(transform(CanonicalizationMethod.EXCLUSIVE)),
                SIGNED_PROPERTIES_TYPE,
                null);
        SignedInfo info = parts.newSignedInfo(
                parts.newCanonicalizationMethod(CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
                parts.newSignatureMethod(
                        seal.isRsa() ? SignatureMethod.RSA_SHA256 : SignatureMethod.ECDSA_SHA256, null),
                List.of(whole, properties));
        KeyInfoFactory keys = parts.getKeyInfoFactory();
        KeyInfo signer = keys.newKeyInfo(List.of(keys.newX509Data(List.of(seal.certificate()))));
        XMLObject qualifying =
                parts.newXMLObject(List.of(new DOMStructure(qualifyingProperties(now))), null, null, null);
        var context = new DOMSignContext(seal.key(), request);
        context.setDefaultNamespacePrefix("ds");
        parts.newXMLSignature(info, signer, List.of(qualifying), SIGNATURE_ID, null)
                .sign(context);
    }

    /** What makes an XML signature a XAdES one: its time and its certificate are signed too. */
    private Element qualifyingProperties(Instant now) {
        Element qualifying = document.createElementNS(XADES, "xades:QualifyingProperties");
        qualifying.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:xades", XADES);
        qualifying.setAttribute("Target", "#" + SIGNATURE_ID);
        Element signed = add(qualifying, XADES, "xades:SignedProperties");
        signed.setAttribute("Id", PROPERTIES_ID);
        signed.setIdAttribute("Id", true);
        Element properties = add(signed, XADES, "xades:SignedSignatureProperties");
        add(properties, XADES, "xades:SigningTime")
                .setTextContent(now.truncatedTo(ChronoUnit.SECONDS).toString());
        describeCertificate(add(add(properties, XADES, "xades:SigningCertificate"), XADES, "xades:Cert"));
        return qualifying;
    }

    private void describeCertificate(Element cert) {
        Element digest = add(cert, XADES, "xades:CertDigest");
        add(digest, XMLSignature.XMLNS, "ds:DigestMethod").setAttribute("Algorithm", DigestMethod.SHA256);
        add(digest, XMLSignature.XMLNS, "ds:DigestValue").setTextContent(Ciphers.hash(seal.encodedCertificate()));
        Element issuer = add(cert, XADES, "xades:IssuerSerial");
        add(issuer, XMLSignature.XMLNS, "ds:X509IssuerName")
                .setTextContent(seal.certificate().getIssuerX500Principal().getName());
        add(issuer, XMLSignature.XMLNS, "ds:X509SerialNumber")
                .setTextContent(seal.certificate().getSerialNumber().toString());
    }

    private Transform transform(String algorithm) throws GeneralSecurityException {
        return parts.newTransform(algorithm, (TransformParameterSpec) null);
    }

    private Element add(Element parent, String namespace, String name) {
        return (Element) parent.appendChild(document.createElementNS(namespace, name));
    }

    private byte[] bytes() throws TransformerException {
        var bytes = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(bytes));
        return bytes.toByteArray();
    }
}
