package pl.taryfa.web.ratesetting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.FactRow;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.web.activities.Activities;

@Service
@Transactional(readOnly = true)
class AccountStore {
    /** Each document holds the whole of its month, so only a contract's last one counts. */
    private static final String BILLED = """
        select month, charge, tariff_group, sum(line.net) as net
        from (select distinct on (month, contract) id, month from invoice
              where activity = ? and kind in ('INVOICE', 'CORRECTION')
              order by month, contract, id desc) standing
        join invoice_line line on line.invoice_id = standing.id
        group by 1, 2, 3
        """;

    private final JdbcClient jdbc;
    private final RowStore rows;

    AccountStore(JdbcClient jdbc, RowStore rows) {
        this.jdbc = jdbc;
        this.rows = rows;
    }

    RegulatoryAccount load(ActivityKind activity) {
        List<AccountYear> stated = rows.load(AccountYear.FILE, GasPeriod.ALWAYS).all(AccountYear.FILE).stream()
                .filter(year -> year.activity() == activity)
                .toList();
        List<RegulatoryAccount.Billed> billed = jdbc.sql(BILLED)
                .param(activity.name())
                .query((row, number) -> new RegulatoryAccount.Billed(
                        YearMonth.from(row.getObject("month", LocalDate.class)),
                        row.getString("charge"),
                        row.getString("tariff_group"),
                        new Money(row.getBigDecimal("net"))))
                .list();
        return new RegulatoryAccount(Activities.of(activity).accounting(), stated, billed);
    }

    /** The stored row of a sub-account's year, even if it is cancelled. */
    Optional<WrittenRow> row(ActivityKind activity, String subAccount, int year) {
        return rows.load(AccountYear.FILE, GasPeriod.ofYear(year)).rows(AccountYear.FILE).values().stream()
                .filter(row -> row.fact().activity() == activity
                        && row.fact().subAccount().equals(subAccount))
                .map(FactRow::cells)
                .findFirst();
    }
}
