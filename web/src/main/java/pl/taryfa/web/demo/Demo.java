package pl.taryfa.web.demo;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Mandate;
import pl.taryfa.web.access.Role;

/** What the demo starts with. */
public final class Demo {

    public static final String PROFILE = "demo";
    public static final String PASSWORD = "taryfa-demo-2026";

    private static final String VIEWER = "viewer";

    /** An account. Only a clerk's activities can be fewer than all. */
    public record Login(String name, Role role, Optional<String> customer, Set<ActivityKind> activities) {

        public Login(String name, Role role, Optional<String> customer) {
            this(name, role, customer, ActivityKind.all());
        }

        /** A customer's first login is its administrator. */
        public Optional<Mandate> mandate() {
            return customer.map(code -> name.equals(VIEWER) ? Mandate.VIEWER : Mandate.ADMINISTRATOR);
        }

        public boolean isLimited() {
            return !activities.equals(ActivityKind.all());
        }
    }

    /** Each role, a second clerk and admin to approve, clerks of one activity, and a second customer, which uses all three. */
    public static final List<Login> LOGINS = List.of(
            new Login("clerk", Role.CLERK, Optional.empty()),
            new Login("clerk2", Role.CLERK, Optional.empty()),
            new Login("lng-clerk", Role.CLERK, Optional.empty(), Set.of(ActivityKind.REGASIFICATION)),
            new Login("storage-clerk", Role.CLERK, Optional.empty(), Set.of(ActivityKind.STORAGE)),
            new Login("customer", Role.CUSTOMER, Optional.of("DEMO-1")),
            new Login("customer2", Role.CUSTOMER, Optional.of("DEMO-2")),
            new Login(VIEWER, Role.CUSTOMER, Optional.of("DEMO-1")),
            new Login("admin", Role.ADMIN, Optional.empty()),
            new Login("admin2", Role.ADMIN, Optional.empty()));

    /** The month that is left for the visitor to bill. The clock starts on the morning after it. */
    static final GasMonth OPEN_MONTH = GasMonth.parse("2026-03");

    /** The months that the demo has already invoiced. */
    static final List<GasMonth> BILLED_MONTHS = List.of(OPEN_MONTH.plusMonths(-2), OPEN_MONTH.plusMonths(-1));

    private static final LocalTime START_OF_WORK = LocalTime.of(8, 0);

    private Demo() {}

    static Instant morningOf(LocalDate date) {
        return date.atTime(START_OF_WORK).atZone(GasDay.WARSAW).toInstant();
    }

    static Instant morningAfter(GasMonth month) {
        return morningOf(month.plusMonths(1).firstDate());
    }
}
