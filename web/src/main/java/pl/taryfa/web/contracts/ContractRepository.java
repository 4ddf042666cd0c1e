package pl.taryfa.web.contracts;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface ContractRepository extends JpaRepository<StoredContract, String> {

    List<StoredContract> findByCustomer(String customer);
}
