package pl.taryfa.web.ksef.client;

/** Those of KSeF's refusals that the client acts on. */
enum ErrorCode {
    SESSION_FULL(21155),
    PART_OF_WRONG_SIZE(21157),
    NO_SUCH_INVOICE(21164),
    NO_SUCH_SESSION(21173),
    NO_RECEIPT(21178),
    SESSION_NOT_OPEN(21180),
    PART_MISSING(21205),
    UPLOAD_TOO_LATE(21208),
    KEY_WITHDRAWN(21470);

    private final int number;

    ErrorCode(int number) {
        this.number = number;
    }

    int number() {
        return number;
    }
}
