package pl.taryfa.web.invoices;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import pl.taryfa.common.text.Language;
import pl.taryfa.web.contracts.Country;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.pages.Wording;
import pl.taryfa.web.vat.VatRates;
import pl.taryfa.web.xml.XmlElement;

/** An invoice or a correction in the Ministry of Finance's FA(3) structure, version 1-0E. The order of elements is the schema's. */
public final class Fa3Xml {

    public static final String NAMESPACE = "http://crd.gov.pl/wzor/2025/06/25/13775/";
    private static final int YES = 1;
    private static final int NO = 2;
    private static final int BANK_TRANSFER = 6;

    private final XmlWriter xml;
    private final Invoice invoice;
    private final Document document;
    private final InvoiceContent content;

    private final Optional<String> correctedKsefNumber;

    private Fa3Xml(XmlWriter xml, Invoice invoice, Optional<String> correctedKsefNumber) {
        this.correctedKsefNumber = correctedKsefNumber;
        this.xml = xml;
        this.invoice = invoice;
        this.document = invoice.document();
        this.content = invoice.content();
    }

    /** A correction cites its original as one issued outside KSeF. */
    public static byte[] of(Invoice invoice, Instant createdAt) {
        return of(invoice, Optional.empty(), createdAt);
    }

    /** The KSeF number under which a correction cites its original, if it does. */
    public static Optional<String> citedNumber(byte[] xml) {
        return XmlElement.rootOf(xml)
                .find("Fa", "DaneFaKorygowanej", "NrKSeFFaKorygowanej")
                .map(XmlElement::text);
    }

    static byte[] of(Invoice invoice, Optional<String> correctedKsefNumber, Instant createdAt) {
        try {
            return new Fa3Xml(new XmlWriter(), invoice, correctedKsefNumber).document(createdAt);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Invoice %s cannot be written as XML".formatted(invoice.number()), e);
        }
    }

    private byte[] document(Instant createdAt) throws XMLStreamException {
        return xml.document("Faktura", NAMESPACE, () -> {
            xml.group("Naglowek", () -> header(createdAt));
            xml.group("Podmiot1", () -> seller(content.seller()));
            xml.group("Podmiot2", () -> buyer(content.buyer()));
            xml.group("Fa", this::body);
        });
    }

    private void header(Instant createdAt) throws XMLStreamException {
        xml.value("KodFormularza", Map.of("kodSystemowy", "FA (3)", "wersjaSchemy", "1-0E"), "FA");
        xml.value("WariantFormularza", 3);
        xml.value("DataWytworzeniaFa", createdAt.truncatedTo(ChronoUnit.SECONDS));
        xml.value("SystemInfo", "Taryfa");
    }

    private void seller(Operator seller) throws XMLStreamException {
        if (content.vat().isReverseCharged()) {
            xml.value("PrefiksPodatnika", Country.POLAND.vatPrefix());
        }
        xml.group("DaneIdentyfikacyjne", () -> {
            xml.value("NIP", seller.nip());
            xml.value("Nazwa", seller.name());
        });
        address(Country.POLAND, seller.address());
    }

    private void buyer(Customer buyer) throws XMLStreamException {
        xml.group("DaneIdentyfikacyjne", () -> {
            taxId(buyer);
            xml.value("Nazwa", buyer.name());
        });
        address(buyer.country(), buyer.address());
        if (buyer.email().isPresent()) {
            xml.group("DaneKontaktowe", () -> xml.value("Email", buyer.email().get()));
        }
        xml.value("NrKlienta", buyer.code());
        xml.value("JST", NO);
        xml.value("GV", NO);
    }

    private void taxId(Customer buyer) throws XMLStreamException {
        if (buyer.country().isPoland()) {
            xml.value("NIP", buyer.taxId());
        } else if (buyer.country().isOtherEuState()) {
            xml.value("KodUE", buyer.country().vatPrefix());
            xml.value("NrVatUE", buyer.taxId());
        } else {
            xml.value("KodKraju", buyer.country().code());
            xml.value("NrID", buyer.taxId());
        }
    }

    private void address(Country country, String address) throws XMLStreamException {
        xml.group("Adres", () -> {
            xml.value("KodKraju", country.code());
            xml.value("AdresL1", address);
        });
    }

    private void body() throws XMLStreamException {
        xml.value("KodWaluty", "PLN");
        xml.value("P_1", invoice.issueDate());
        xml.value("P_2", invoice.number());
        xml.group("OkresFa", () -> {
            xml.value("P_6_Od", content.month().period().from());
            xml.value("P_6_Do", content.month().period().to());
        });
        totals(document.billed());
        xml.group("Adnotacje", this::annotations);
        xml.value("RodzajFaktury", document.correction().isPresent() ? "KOR" : "VAT");
        if (document.correction().isPresent()) {
            corrected(document.correction().get());
        }
        xml.group("DodatkowyOpis", () -> {
            xml.value("Klucz", "Taryfa nr");
            xml.value("Wartosc", document.tariffs());
        });
        positions();
        if (document.isPayable()) {
            xml.group("Platnosc", this::payment);
        }
        xml.group("WarunkiTransakcji", () -> xml.group("Umowy", this::contract));
    }

    private void totals(Totals totals) throws XMLStreamException {
        int rate = VatRates.fieldOf(content.vat().percent());
        String netField = switch (content.vat().treatment()) {
            case STANDARD -> "P_13_" + rate;
            case OUTSIDE_POLAND -> "P_13_8";
            case EU_REVERSE_CHARGE -> "P_13_9";
        };
        xml.value(netField, totals.net());
        if (content.vat().isCharged()) {
            xml.value("P_14_" + rate, totals.vat());
        }
        xml.value("P_15", totals.gross());
    }

    /** Each is mandatory. Of them all, only reverse charge (P_18) can apply. */
    private void annotations() throws XMLStreamException {
        xml.value("P_16", NO);
        xml.value("P_17", NO);
        xml.value("P_18", content.vat().isReverseCharged() ? YES : NO);
        xml.value("P_18A", NO);
        xml.group("Zwolnienie", () -> xml.value("P_19N", YES));
        xml.group("NoweSrodkiTransportu", () -> xml.value("P_22N", YES));
        xml.value("P_23", NO);
        xml.group("PMarzy", () -> xml.value("P_PMarzyN", YES));
    }

    private void corrected(Correction correction) throws XMLStreamException {
        xml.value("PrzyczynaKorekty", new Wording(Language.POLISH).sentences(correction.reasonLabels()));
        xml.group("DaneFaKorygowanej", () -> {
            xml.value("DataWystFaKorygowanej", correction.date());
            xml.value("NrFaKorygowanej", correction.number());
            if (correctedKsefNumber.isPresent()) {
                xml.value("NrKSeF", YES);
                xml.value("NrKSeFFaKorygowanej", correctedKsefNumber.get());
            } else {
                xml.value("NrKSeFN", YES);
            }
        });
    }

    /** Each position that changes, as it was and as it is, under one number. On an invoice, all of them are new. */
    private void positions() throws XMLStreamException {
        List<PositionChange> changes = document.positionChanges();
        for (int i = 0; i < changes.size(); i++) {
            int number = i + 1;
            PositionChange change = changes.get(i);
            if (change.before().isPresent()) {
                xml.group("FaWiersz", () -> {
                    position(number, change.before().get());
                    xml.value("StanPrzed", YES);
                });
            }
            xml.group("FaWiersz", () -> position(number, change.asItIs()));
        }
    }

    private void position(int number, InvoicePosition position) throws XMLStreamException {
        Vat vat = content.vat();
        xml.value("NrWierszaFa", number);
        xml.value("P_7", position.name());
        if (!position.pkwiu().isEmpty()) {
            xml.value("PKWiU", position.pkwiu());
        }
        xml.value("P_8A", position.quantity().unit().symbol());
        xml.value("P_8B", position.quantity().amount().stripTrailingZeros());
        xml.value("P_9A", position.unitPrice());
        xml.value("P_11", position.net());
        xml.value("P_12", vat.isCharged() ? vat.percent() : vat.treatment().code());
    }

    private void payment() throws XMLStreamException {
        xml.group("TerminPlatnosci", () -> xml.value("Termin", invoice.dueDate()));
        xml.value("FormaPlatnosci", BANK_TRANSFER);
        xml.group("RachunekBankowy", () -> xml.value("NrRB", content.seller().iban()));
    }

    private void contract() throws XMLStreamException {
        xml.value("DataUmowy", content.contractSigned());
        xml.value("NrUmowy", content.contract());
    }
}
