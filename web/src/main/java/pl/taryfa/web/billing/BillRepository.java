package pl.taryfa.web.billing;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import pl.taryfa.web.pages.NotFound;

interface BillRepository extends JpaRepository<Bill, Long> {

    String STANDING =
            "from Bill bill where runId = :runId and not exists (from Bill later where later.replaces = bill.id)";

    /** A run's bills in the order of their contracts, without those that others have replaced. */
    default List<Bill> ofRun(long runId) {
        return byContract(findStanding(runId));
    }

    default List<Bill> ofRunWithLines(long runId) {
        return byContract(findStandingWithLines(runId));
    }

    @Query(STANDING)
    List<Bill> findStanding(long runId);

    @Query(STANDING)
    @EntityGraph(attributePaths = "lines")
    List<Bill> findStandingWithLines(long runId);

    /** The id of the bill that stands for a contract in a run. */
    @Query("select max(id) from Bill where runId = :runId and contract = :contract")
    long findStandingId(long runId, String contract);

    /** The last bill of a contract's month that was priced. */
    @Query("""
            select bill from Bill bill join BillingRun run on run.id = bill.runId
            where run.month = :month and bill.contract = :contract and bill.outcome <> PARKED
            order by bill.id desc limit 1
            """)
    Optional<Bill> findLastPriced(LocalDate month, String contract);

    int countByRunId(long runId);

    void deleteByRunId(long runId);

    default Bill require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }

    private static List<Bill> byContract(List<Bill> bills) {
        return bills.stream().sorted(comparing(Bill::contract)).toList();
    }
}
