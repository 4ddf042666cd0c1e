package pl.taryfa.web.billing;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import pl.taryfa.web.pages.NotFound;

interface BillRepository extends JpaRepository<Bill, Long> {

    List<Bill> findByRunIdOrderById(long runId);

    @EntityGraph(attributePaths = "lines")
    List<Bill> findWithLinesByRunIdOrderById(long runId);

    int countByRunId(long runId);

    void deleteByRunId(long runId);

    default Bill require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
