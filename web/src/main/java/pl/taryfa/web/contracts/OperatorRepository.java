package pl.taryfa.web.contracts;

import org.springframework.data.jpa.repository.JpaRepository;
import pl.taryfa.common.tariff.ActivityKind;

interface OperatorRepository extends JpaRepository<StoredOperator, ActivityKind> {}
