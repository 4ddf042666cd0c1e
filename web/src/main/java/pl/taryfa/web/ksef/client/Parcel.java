package pl.taryfa.web.ksef.client;

import java.util.Optional;

/**
 * An invoice as it is sent.
 *
 * @param corrects for a technical correction, the hash of the rejected file that it replaces
 */
@SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
public record Parcel(String fileName, byte[] xml, boolean offline, Optional<String> corrects) {}
