package pl.taryfa.web.orders;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;

/** Who took an order to some state, and when. */
@Embeddable
class Step {
    @Enumerated(EnumType.STRING)
    private OrderState state;

    private Instant takenAt;
    private String takenBy;
    private @Nullable String customer;
    private String note;

    protected Step() {}

    Step(OrderState state, SignedIn user, String note, Instant now) {
        this.state = state;
        this.takenAt = now;
        this.takenBy = user.login();
        this.customer = user.customerCode();
        this.note = note;
    }

    /** A customer is told the logins of its own people only. */
    public Text authorFor(SignedIn reader) {
        if (reader.customer().isEmpty() || Objects.equals(reader.customerCode(), customer)) {
            return Text.of("choice.code", takenBy);
        }
        return Text.of(customer == null ? "orders.the-operator" : "orders.other-party");
    }

    public OrderState state() {
        return state;
    }

    public Instant takenAt() {
        return takenAt;
    }

    public String note() {
        return note;
    }
}
