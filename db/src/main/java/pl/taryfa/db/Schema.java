package pl.taryfa.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.changelog.ChangeSet;
import liquibase.database.jvm.JdbcConnection;
import liquibase.logging.core.NoOpLogService;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.ui.LoggerUIService;

/** The schema as some earlier or present version had it. */
final class Schema {
    private static final String CHANGELOG = "pl/taryfa/db/changelog.yaml";

    private Schema() {}

    /** Applies those of the given changesets that the database lacks. They must be the start of this version's own. */
    static void buildUpTo(List<String> changesets, Tables tables, Database database) throws SQLException {
        List<String> applied = tables.changesets();
        if (!isStartOf(changesets, applied)) {
            throw new DatabaseException("This database has a later schema than the backup. Restore into a new one.");
        }
        Map<String, Object> quiet = Map.of(
                Scope.Attr.logService.name(),
                new NoOpLogService(),
                Scope.Attr.ui.name(),
                new LoggerUIService(),
                "liquibase.analytics.enabled",
                false);
        try (Connection connection = database.connect()) {
            Scope.child(quiet, () -> {
                var liquibase = new Liquibase(
                        CHANGELOG,
                        new ClassLoaderResourceAccessor(Schema.class.getClassLoader()),
                        new JdbcConnection(connection));
                if (!isStartOf(
                        liquibase.getDatabaseChangeLog().getChangeSets().stream()
                                .map(ChangeSet::getId)
                                .toList(),
                        changesets)) {
                    throw new DatabaseException("The backup is from a later Taryfa than this one.");
                }
                liquibase.setShowSummary(UpdateSummaryEnum.OFF);
                liquibase.update(changesets.size() - applied.size(), "");
            });
        } catch (DatabaseException | SQLException e) {
            throw e;
        } catch (Exception e) {
            throw new DatabaseException("The schema could not be built: " + e.getMessage(), e);
        }
    }

    private static boolean isStartOf(List<String> whole, List<String> part) {
        return part.size() <= whole.size() && whole.subList(0, part.size()).equals(part);
    }
}
