package pl.taryfa.web.demo;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.access.Accounts;
import pl.taryfa.web.billing.Controls;
import pl.taryfa.web.billing.ControlsStore;
import pl.taryfa.web.billing.Drafts;
import pl.taryfa.web.billing.Runs;
import pl.taryfa.web.imports.Imports;

/**
 * Fills a new demo the way a clerk would, before any page is served: uploads, runs and issues, month by month. Every
 * step can be repeated, so a start that was cut short is finished by the next.
 */
@Component
@Profile(Demo.PROFILE)
class DemoLoader implements SmartInitializingSingleton {

    private static final String CLERK = "clerk";
    private static final List<String> FILES = List.of(
            "operators.csv",
            "customers.csv",
            "contracts.csv",
            "points.csv",
            "point-capacities.csv",
            "bookings.csv",
            "restrictions.csv",
            "quality.csv",
            "overrun-waivers.csv",
            "services.csv");

    private static final List<String> TERMINAL_FILES = List.of(
            "lng-capacities.csv",
            "lng-orders.csv",
            "lng-resales.csv",
            "lng-restrictions.csv",
            "lng-line-decisions.csv",
            "lng-fuel-settlements.csv");
    private static final List<String> STORAGE_FILES = List.of(
            "storage-capacities.csv",
            "storage-orders.csv",
            "storage-nominations.csv",
            "storage-calorific-values.csv",
            "storage-restrictions.csv",
            "storage-shutdowns.csv",
            "storage-services.csv");

    /** These come after their months are settled, and so mark them for a correction. */
    private static final List<String> LATE_FILES =
            List.of("green-certificates.csv", "storage-transmission-credits.csv", "storage-claims.csv");

    private static final List<String> CASE_FILES = List.of("complaints.csv", "announcements.csv");

    private static final int DAY_OF_SECOND_STAGE = 20;

    private final DemoClock clock;
    private final Imports imports;
    private final Runs runs;
    private final Drafts drafts;
    private final ControlsStore controls;
    private final Accounts accounts;
    private final DemoDealings dealings;
    private final DemoCases cases;
    private final TransactionTemplate transaction;

    DemoLoader(
            DemoClock clock,
            Imports imports,
            Runs runs,
            Drafts drafts,
            ControlsStore controls,
            Accounts accounts,
            DemoDealings dealings,
            DemoCases cases,
            TransactionTemplate transaction) {
        this.clock = clock;
        this.imports = imports;
        this.runs = runs;
        this.drafts = drafts;
        this.controls = controls;
        this.accounts = accounts;
        this.dealings = dealings;
        this.cases = cases;
        this.transaction = transaction;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (clock.isSet()) {
            return;
        }
        clock.pretend(Demo.morningOf(Demo.BILLED_MONTHS.get(0).firstDate()));
        var terminal = new DemoTerminal();
        Stream.of(FILES, TERMINAL_FILES, STORAGE_FILES, CASE_FILES).forEach(this::uploadShipped);
        upload(terminal.firstYear());
        controls.save(Controls.DEFAULT.withoutSecondApproval(), "admin");
        for (GasMonth month : Demo.BILLED_MONTHS) {
            meter(month, terminal);
            ActivityKind.all().forEach(activity -> bill(activity, month));
            clock.pretend(Demo.morningOf(month.lastDate().plusDays(DAY_OF_SECOND_STAGE)));
            bill(ActivityKind.TRANSMISSION, month);
        }
        meter(Demo.OPEN_MONTH, terminal);
        uploadShipped(LATE_FILES);
        transaction.executeWithoutResult(status -> open());
    }

    private void meter(GasMonth month, DemoTerminal terminal) {
        clock.pretend(Demo.morningAfter(month));
        var metering = new DemoMetering(month);
        upload(List.of(metering.file(), DemoBalancing.allocations(month, metering), DemoBalancing.prices(month)));
        upload(terminal.filesOf(month));
    }

    private void bill(ActivityKind activity, GasMonth month) {
        drafts.issueAll(runs.runNow(activity, month, CLERK), CLERK);
    }

    private void uploadShipped(List<String> names) {
        upload(names.stream().map(name -> InputFile.shipped(Demo.class, name)).toList());
    }

    private void upload(List<InputFile> files) {
        imports.save(imports.check(files, CLERK), CLERK);
    }

    private void open() {
        for (Demo.Login login : Demo.LOGINS) {
            accounts.createWithPassword(login.name(), login.role(), login.customer(), Demo.PASSWORD, "admin");
            if (login.isLimited()) {
                accounts.setActivities(login.name(), login.activities(), "admin");
            }
            login.mandate().ifPresent(mandate -> accounts.setMandate(login.name(), mandate, "admin"));
        }
        dealings.enter(Demo.morningAfter(Demo.OPEN_MONTH));
        cases.enter(Demo.morningAfter(Demo.OPEN_MONTH));
        clock.set(Demo.morningAfter(Demo.OPEN_MONTH));
    }
}
