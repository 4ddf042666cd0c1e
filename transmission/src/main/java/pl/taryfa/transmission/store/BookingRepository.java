package pl.taryfa.transmission.store;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface BookingRepository extends JpaRepository<StoredBooking, String> {

    @Query("from StoredBooking where firstDay <= :to and lastDay >= :from")
    List<StoredBooking> findOverlapping(LocalDate from, LocalDate to);

    @Query("from StoredBooking where point in :points and firstDay <= :to and lastDay >= :from")
    List<StoredBooking> findOverlappingAt(Collection<String> points, LocalDate from, LocalDate to);

    /** Those of a contract's bookings, and of some others by their codes. */
    @Query(
            "select point from StoredBooking where (contract = :contract or code in :codes) and firstDay <= :to and lastDay >= :from")
    List<String> findPoints(String contract, Collection<String> codes, LocalDate from, LocalDate to);
}
