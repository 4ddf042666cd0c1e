package pl.taryfa.web.imports;

import java.util.Set;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.NativeQuery;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.pages.NotFound;

interface UploadRepository extends JpaRepository<Upload, Long> {

    /** Those that hold nothing of any other activity. */
    default Page<Upload> findWithin(Set<ActivityKind> own, Pageable page) {
        return findWithin(own.stream().map(ActivityKind::name).toArray(String[]::new), page);
    }

    @NativeQuery("select * from upload where activities <@ cast(:names as text[])")
    Page<Upload> findWithin(String[] names, Pageable page);

    default Upload require(long id, Set<ActivityKind> own) {
        return findById(id)
                .filter(upload -> own.containsAll(upload.activities()))
                .orElseThrow(NotFound::new);
    }
}
