package pl.taryfa.web.imports;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.springframework.cache.Cache;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import pl.taryfa.web.facts.Revisions;

/**
 * Spares a save the second reading of its files, if the facts have not changed since their check. It remembers one upload,
 * on this node, for as long as memory allows.
 */
@Component
class LatestInspection {
    private static final String KEY = "latest";

    private record Kept(long upload, SoftReference<Inspector.Inspection> inspection) {}

    @Configuration
    static class Memory {
        @Bean
        Cache inspections() {
            return new ConcurrentMapCache("inspections");
        }
    }

    private final Cache kept;
    private final Revisions revisions;

    LatestInspection(Cache inspections, Revisions revisions) {
        this.kept = inspections;
        this.revisions = revisions;
    }

    void keep(Upload upload, Inspector.Inspection inspection) {
        if (inspection.restsOnFactsAlone()) {
            kept.put(KEY, new Kept(upload.id(), new SoftReference<>(inspection)));
        }
    }

    /** The caller holds the facts still. */
    Optional<Inspector.Inspection> take(Upload upload) {
        Optional<Kept> found =
                Optional.ofNullable(kept.get(KEY, Kept.class)).filter(latest -> latest.upload() == upload.id());
        found.ifPresent(taken -> kept.evict(KEY));
        return found.map(latest -> latest.inspection().get())
                .filter(inspection -> inspection.report().revision() == revisions.current());
    }
}
