package pl.taryfa.web.access;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface AccountRepository extends JpaRepository<Account, Long> {

    Optional<Account> findByLogin(String login);

    Optional<Account> findByOpenidSubject(String subject);

    List<Account> findAllByOrderByRoleAscLoginAsc();

    List<Account> findByCustomerOrderByLogin(String customer);

    boolean existsByRole(Role role);
}
