package pl.taryfa.transmission.store;

import java.time.LocalDate;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface BookingRepository extends JpaRepository<StoredBooking, String> {

    @Query("from StoredBooking where firstDay <= :to and lastDay >= :from")
    List<StoredBooking> findOverlapping(LocalDate from, LocalDate to);
}
