package pl.taryfa.web.ksef.client;

/** What a seller proves itself with when it logs in. */
public sealed interface Credential permits Credential.Token, Seal {
    /** A token generated in KSeF. */
    record Token(String secret) implements Credential {
        /** Leaves the secret out of logs. */
        @Override
        public String toString() {
            return "a KSeF token";
        }
    }
}
