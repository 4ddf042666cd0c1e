package pl.taryfa.transmission.transfers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Text;
import pl.taryfa.transmission.Portfolio;

/** A has booked 10 000 kWh/h as PP-1 and resold 4 000 to B as R-1, of which B has sold 3 000 back as R-2. */
class StoredTransfersTest {
    private static final String RESALES = "resale,booking,contract,from,to,capacity_kwh_h,cancelled";
    private static final String BOOKING = "A,X,quarterly,firm,2027-01-01,2027-03-31,";

    private final Portfolio later = new Portfolio()
            .point("X", "Ewy,border")
            .booking(BOOKING + 10_000)
            .rows(
                    "resales.csv",
                    RESALES,
                    "R-1,PP-1,B,2027-01-01,2027-01-31,4000,",
                    "R-2,R-1,A,2027-01-10,2027-01-20,3000,")
            .later();

    @Test
    void aBookingCannotBeLoweredBelowItsResale() {
        assertThat(later.booking(BOOKING + 3_999).findings().faults())
                .extracting(Finding::cause)
                .containsExactly(Text.of(
                        "transfer.rests-on",
                        "R-1",
                        "B",
                        GasMonth.parse("2027-01").period(),
                        "PP-1"));
    }

    @Test
    void itCanBeLoweredToItsResale() {
        assertThat(later.booking(BOOKING + 4_000).faults()).isEmpty();
    }

    @Test
    void itCanBeLoweredTogetherWithItsResale() {
        later.booking(BOOKING + 3_000).rows("resales.csv", RESALES, "R-1,PP-1,B,2027-01-01,2027-01-31,3000,");

        assertThat(later.faults()).isEmpty();
    }

    @Test
    void cancellingItNamesEveryResaleInTheChain() {
        assertThat(later.booking(BOOKING + 10_000, "cancelled=yes").findings().faults())
                .extracting(fault -> fault.cause().args().get(0))
                .containsExactly("R-1", "R-2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-31,4000,yes", "2027-01-31,2999,", "2027-01-19,4000,"})
    void aResaleThatWasSoldOnCannotBeCancelledLoweredOrShortened(String change) {
        later.rows("resales.csv", RESALES, "R-1,PP-1,B,2027-01-01," + change);

        assertThat(later.faults()).containsExactly("resales.csv 2 resale transfer.rests-on");
    }

    @Test
    void aBookingUnderAConversionKeepsItsBasis() {
        Portfolio changed = new Portfolio()
                .point("X", "Ewy,border")
                .booking(BOOKING + 100)
                .booking(BOOKING + 100)
                .rows(
                        "conversions.csv",
                        "conversion,contract,booking,bundled_booking,from,to,capacity_kwh_h",
                        "K-1,A,PP-1,PP-2,2027-01-01,2027-01-31,100")
                .later()
                .booking(BOOKING + 100)
                .booking(BOOKING.replace("firm", "interruptible") + 100);

        assertThat(changed.faults()).containsExactly("bookings.csv 3 booking transfer.rests-on");
    }

    @Test
    void aPointWithABookingCannotBeMadeVirtual() {
        assertThat(later.point("X", "Ewy,virtual").faults()).containsExactly("points.csv 2 point point.has-booking");
    }

    @Test
    void itCanOnceItsBookingsAreCancelled() {
        Portfolio changed = new Portfolio()
                .point("X", "Ewy,border")
                .booking(BOOKING + 100)
                .later()
                .point("X", "Ewy,virtual")
                .booking(BOOKING + 100, "cancelled=yes");

        assertThat(changed.faults()).isEmpty();
    }
}
