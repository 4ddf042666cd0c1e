package pl.taryfa.transmission.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.transmission.bookings.Basis;
import pl.taryfa.transmission.bookings.Booking;
import pl.taryfa.transmission.bookings.Product;

@Entity
@Table(name = "transmission_booking")
class StoredBooking {

    @Id
    private String code;

    private String contract;
    private String point;

    @Enumerated(EnumType.STRING)
    private Product product;

    @Enumerated(EnumType.STRING)
    private Basis basis;

    private LocalDate firstDay;
    private LocalDate lastDay;
    private int firstHour;
    private long capacity;
    private @Nullable Long minimum;
    private BigDecimal premium;
    private boolean pressureReduction;
    private boolean overNomination;
    private boolean cancelled;

    @SuppressWarnings("UnusedVariable") // Read by the trigger that keeps superseded facts.
    private long revision;

    protected StoredBooking() {}

    StoredBooking(Booking booking, long revision) {
        this.code = booking.code();
        this.contract = booking.contract();
        this.point = booking.point();
        this.product = booking.product();
        this.basis = booking.basis();
        this.firstDay = booking.period().from().date();
        this.lastDay = booking.period().to().date();
        this.firstHour = booking.firstHour();
        this.capacity = booking.capacity();
        this.minimum = booking.minimum().orElse(null);
        this.premium = booking.premium();
        this.pressureReduction = booking.pressureReduction();
        this.overNomination = booking.overNomination();
        this.cancelled = booking.cancelled();
        this.revision = revision;
    }

    Booking toBooking() {
        return new Booking(
                code,
                contract,
                point,
                product,
                basis,
                GasPeriod.of(firstDay, lastDay),
                firstHour,
                capacity,
                Optional.ofNullable(minimum),
                premium,
                pressureReduction,
                overNomination,
                cancelled);
    }
}
