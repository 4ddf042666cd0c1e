package pl.taryfa.web.mail;

import java.util.Set;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.NotFound;

interface MailRepository extends JpaRepository<Mail, Long>, JpaSpecificationExecutor<Mail> {

    long countByStateAndActivityIn(Mail.State state, Set<ActivityKind> activities);

    default Mail require(long id, Set<ActivityKind> own) {
        return findById(id).filter(mail -> own.contains(mail.activity())).orElseThrow(NotFound::new);
    }
}
