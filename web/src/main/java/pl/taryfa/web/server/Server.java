package pl.taryfa.web.server;

import static java.util.function.Predicate.not;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.web.util.UriComponentsBuilder;
import pl.taryfa.db.Database;
import pl.taryfa.db.DatabaseException;
import pl.taryfa.db.LocalPostgres;
import pl.taryfa.web.access.Invitations;

/** The running application, with the local database under it unless an external one is set. It ends with the process. */
public final class Server {

    private static final String DATABASE_URL = "spring.datasource.url";

    private static final String SECRET_KEY = "taryfa.secret-key";

    private final ConfigurableApplicationContext context;

    private Server(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Throws a {@link StartupException} that says what stood in the way. */
    public static Server start(int port, Path dataFolder, String... profiles) {
        Map<String, Object> settings = new HashMap<>(Map.of("server.port", port));
        var environment = new StandardEnvironment();
        try {
            if (externalDatabase().isEmpty()) {
                settings.putAll(startLocalDatabase(dataFolder, environment));
            }
            var application = new SpringApplication(TaryfaApplication.class);
            application.setAdditionalProfiles(profiles);
            application.addInitializers(context ->
                    context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("command", settings)));
            return new Server(application.run());
        } catch (RuntimeException e) {
            throw new StartupException(explain(e, port), e);
        }
    }

    /** The one that the environment names, if any. */
    public static Optional<Database> externalDatabase() {
        var environment = new StandardEnvironment();
        return Optional.of(environment.getProperty(DATABASE_URL, ""))
                .filter(not(String::isBlank))
                .map(url -> new Database(
                        url,
                        environment.getProperty("spring.datasource.username", ""),
                        environment.getProperty("spring.datasource.password", "")));
    }

    public String address() {
        Environment environment = context.getEnvironment();
        String host = environment.getRequiredProperty("server.address");
        return UriComponentsBuilder.newInstance()
                .scheme("http")
                .host(host.contains(":") ? "[" + host + "]" : host)
                .port(environment.getRequiredProperty("local.server.port"))
                .toUriString();
    }

    /** While there is no admin, a new one-time link that creates one. */
    public Optional<String> firstAdminLink() {
        return context.getBean(Invitations.class).forFirstAdmin().map(path -> address() + path);
    }

    private static Map<String, String> startLocalDatabase(Path dataFolder, Environment environment) {
        LocalPostgres postgres = LocalPostgres.start(dataFolder);
        // These handlers run after the application has closed, so no request or job loses its database.
        SpringApplication.getShutdownHandlers().add(postgres::close);
        Watchdog.watch(postgres);
        return Map.of(
                DATABASE_URL,
                postgres.jdbcUrl(),
                "spring.datasource.username",
                LocalPostgres.USER,
                "spring.datasource.password",
                postgres.password(),
                SECRET_KEY,
                environment.getProperty("taryfa.secretkey", postgres.secretKey()));
    }

    private static String explain(RuntimeException failure, int port) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PortInUseException) {
                return "Port %d is in use. Choose another with --port.".formatted(port);
            }
            if (cause instanceof DatabaseException
                    || cause instanceof StartupException
                    || cause instanceof SQLException) {
                return String.valueOf(cause.getMessage());
            }
        }
        return NestedExceptionUtils.getMostSpecificCause(failure).toString();
    }
}
