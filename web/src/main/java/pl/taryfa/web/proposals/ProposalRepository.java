package pl.taryfa.web.proposals;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import pl.taryfa.web.pages.NotFound;

interface ProposalRepository extends JpaRepository<Proposal, Long> {

    List<Proposal> findByStateInOrderByIdDesc(List<Proposal.State> states);

    default List<Proposal> findOpen() {
        return findByStateInOrderByIdDesc(List.of(Proposal.State.DRAFT, Proposal.State.TO_APPROVE));
    }

    default Proposal require(long id) {
        return findById(id).orElseThrow(NotFound::new);
    }
}
