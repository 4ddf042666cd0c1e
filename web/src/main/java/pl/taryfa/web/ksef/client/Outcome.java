package pl.taryfa.web.ksef.client;

import org.jspecify.annotations.Nullable;

/** What became of one invoice in a session. */
public record Outcome(
        String invoiceHash, Status status, @Nullable String ksefNumber) {}
