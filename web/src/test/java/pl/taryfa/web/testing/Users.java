package pl.taryfa.web.testing;

import java.util.Set;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCrypt;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.database.Names;

/** Accounts for tests over HTTP. Their password is hashed cheaply, since there are many. */
public record Users(JdbcClient jdbc, Supplier<Client> strangers) {
    public static final String PASSWORD = "a password for tests";

    private static final String HASH = "{bcrypt}" + BCrypt.hashpw(PASSWORD, BCrypt.gensalt(4));

    public Client admin(String login) {
        return signedIn(login, Role.ADMIN, null, null, ActivityKind.all());
    }

    public Client clerk(String login, ActivityKind... activities) {
        return signedIn(
                login, Role.CLERK, null, null, activities.length == 0 ? ActivityKind.all() : Set.of(activities));
    }

    public Client customer(String login, String customer, Mandate mandate) {
        return signedIn(login, Role.CUSTOMER, customer, mandate.name(), ActivityKind.all());
    }

    private Client signedIn(String login, Role role, String customer, String mandate, Set<ActivityKind> activities) {
        jdbc.sql(
                        "insert into account (login, role, customer, mandate, activities, password_hash, enabled) values (?, ?, ?, ?, ?, ?, true)")
                .params(login, role.name(), customer, mandate, Names.of(activities), HASH)
                .update();
        return strangers.get().signIn(login, PASSWORD);
    }
}
