package pl.taryfa.web.contracts;

import org.springframework.data.jpa.repository.JpaRepository;

interface CustomerRepository extends JpaRepository<StoredCustomer, String> {}
