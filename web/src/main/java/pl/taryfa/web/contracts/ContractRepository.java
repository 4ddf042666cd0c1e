package pl.taryfa.web.contracts;

import org.springframework.data.jpa.repository.JpaRepository;

interface ContractRepository extends JpaRepository<StoredContract, String> {}
