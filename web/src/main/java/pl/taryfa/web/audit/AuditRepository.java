package pl.taryfa.web.audit;

import java.time.Instant;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

interface AuditRepository extends JpaRepository<AuditEvent, Long> {
    /**
     * Those of some time in which each word is found.
     *
     * @param words a JSON object: for each word in lower case, the keys of the texts that hold it
     */
    @NativeQuery("""
            select * from audit_event found
            where happened_at >= :since and happened_at < :until and :actor in ('', actor)
                and not exists (
                    select from jsonb_each(cast(:words as jsonb)) word
                    where not jsonb_exists(word.value, event ->> 'key')
                        and strpos(
                            translate(lower(concat(event -> 'args', jsonb_path_query_array(changes, '$[*].*.args'))), 'ĄĆĘŁŃÓŚŹŻ', 'ąćęłńóśźż'),
                            word.key) = 0)
            """)
    Page<AuditEvent> search(Instant since, Instant until, String actor, String words, Pageable page);

    @Query("select distinct actor from AuditEvent order by actor")
    List<String> actors();
}
