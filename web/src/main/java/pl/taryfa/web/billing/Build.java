package pl.taryfa.web.billing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Names the running build by what is in it: a hash of the product's classes, tariffs and texts. Two nodes that run the same
 * code agree on it, and any change to a rule gives another.
 */
@Component
class Build {
    private static final String ROOT = "pl/taryfa/";
    private static final int DIGITS = 12;

    private final Supplier<String> id = SingletonSupplier.of(Build::hashOfContent)::obtain;

    String id() {
        return id.get();
    }

    private static String hashOfContent() {
        try {
            List<String> files = new ArrayList<>();
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:" + ROOT + "**/*.*")) {
                String address = file.getURL().toString();
                files.add(address.substring(address.lastIndexOf(ROOT)) + " "
                        + DigestUtils.md5DigestAsHex(file.getContentAsByteArray()));
            }
            String all = files.stream().sorted().collect(joining("\n"));
            return DigestUtils.md5DigestAsHex(all.getBytes(StandardCharsets.UTF_8))
                    .substring(0, DIGITS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
