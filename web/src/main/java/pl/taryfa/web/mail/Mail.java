package pl.taryfa.web.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.overview.Value;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** One message to one address, and how far it has got. */
@Entity
class Mail {

    enum State implements Coded {
        WAITING,
        SENT,
        /** Every attempt failed. */
        FAILED,
        /** No server was set when its turn came. */
        KEPT,
        NO_ADDRESS
    }

    /** With waits that double, the last attempt comes some 17 hours after the first. */
    static final int MOST_ATTEMPTS = 13;

    private static final Duration FIRST_WAIT = Duration.ofSeconds(15);
    private static final int LONGEST_FAILURE = 300;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID messageId;
    private Instant writtenAt;

    @Enumerated(EnumType.STRING)
    private ActivityKind activity;

    private String party;
    private String recipient;
    private String subject;
    private String body;

    @Enumerated(EnumType.STRING)
    private State state;

    private int attempts;
    private String failure = "";
    private @Nullable Instant sentAt;

    protected Mail() {}

    Mail(Letter letter, String recipient, String subject, String body, Instant now) {
        this.messageId = UUID.randomUUID();
        this.writtenAt = now;
        this.activity = letter.activity();
        this.party = letter.party();
        this.recipient = recipient;
        this.subject = subject;
        this.body = body;
        this.state = recipient.isEmpty() ? State.NO_ADDRESS : State.WAITING;
    }

    void sent(Instant now) {
        attempts++;
        state = State.SENT;
        sentAt = now;
        failure = "";
    }

    /** Gives the wait before the next attempt, if there is to be one. */
    Optional<Duration> failed(String cause) {
        String words = cause.replaceAll("\\p{Cc}+", " ").strip();
        failure = words.substring(0, Math.min(words.length(), LONGEST_FAILURE));
        if (++attempts >= MOST_ATTEMPTS) {
            state = State.FAILED;
            return Optional.empty();
        }
        return Optional.of(FIRST_WAIT.multipliedBy(1L << (attempts - 1)));
    }

    void keep() {
        state = State.KEPT;
    }

    void sendAgain() {
        if (!canBeSentAgain()) {
            throw new Refusal("outbox.not-stuck");
        }
        state = State.WAITING;
        attempts = 0;
    }

    public boolean canBeSentAgain() {
        return state == State.FAILED || state == State.KEPT;
    }

    public Value.State standing() {
        Value.Tone tone = switch (state) {
            case SENT -> Value.Tone.MET;
            case WAITING, KEPT -> Value.Tone.OPEN;
            case NO_ADDRESS -> Value.Tone.WARNING;
            case FAILED -> Value.Tone.OVERDUE;
        };
        return new Value.State(Text.of("mail-state." + state.code()), tone);
    }

    UUID messageId() {
        return messageId;
    }

    public long id() {
        return id;
    }

    public Instant writtenAt() {
        return writtenAt;
    }

    public ActivityKind activity() {
        return activity;
    }

    public String party() {
        return party;
    }

    public String recipient() {
        return recipient;
    }

    public String subject() {
        return subject;
    }

    public String body() {
        return body;
    }

    public State state() {
        return state;
    }

    public int attempts() {
        return attempts;
    }

    public String failure() {
        return failure;
    }

    public Optional<Instant> sentAt() {
        return Optional.ofNullable(sentAt);
    }
}
