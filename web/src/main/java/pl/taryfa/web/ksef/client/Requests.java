package pl.taryfa.web.ksef.client;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is sent to KSeF, under the API's own names. */
final class Requests {
    static final FormCode FA3 = new FormCode("FA (3)", "1-0E", "FA");

    record FormCode(String systemCode, String schemaVersion, String value) {}

    record Encryption(String encryptedSymmetricKey, String initializationVector, String publicKeyId) {}

    record Identifier(String type, String value) {}

    record TokenLogin(String challenge, Identifier contextIdentifier, String encryptedToken, String publicKeyId) {}

    record OnlineSession(FormCode formCode, Encryption encryption) {}

    record EncryptedInvoice(
            String invoiceHash,
            long invoiceSize,
            String encryptedInvoiceHash,
            long encryptedInvoiceSize,
            String encryptedInvoiceContent,
            boolean offlineMode,
            @Nullable String hashOfCorrectedInvoice) {}

    record BatchPart(int ordinalNumber, long fileSize, String fileHash) {}

    record BatchFile(long fileSize, String fileHash, List<BatchPart> fileParts) {}

    record BatchSession(FormCode formCode, BatchFile batchFile, Encryption encryption, boolean offlineMode) {}

    private Requests() {}
}
