package pl.taryfa.web.orders;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Query;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.pages.NotFound;

interface OrderRepository extends JpaRepository<CustomerOrder, Long>, JpaSpecificationExecutor<CustomerOrder> {
    Optional<CustomerOrder> findByRequest(String request);

    @Query("select coalesce(max(one.sequence), 0) from CustomerOrder one where one.year = :year")
    int lastSequenceIn(int year);

    /** Throws {@link NotFound} unless the user may see it. */
    default CustomerOrder require(long id, SignedIn user) {
        return findById(id).filter(order -> order.isVisibleTo(user)).orElseThrow(NotFound::new);
    }
}
