package pl.taryfa.web.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

interface InvitationRepository extends JpaRepository<Invitation, String> {

    /** With null, the links that would create the first admin. */
    void deleteByAccount(@Nullable Account account);

    boolean existsByAccountAndExpiresAtAfter(Account account, Instant moment);
}
