package pl.taryfa.web.invoices;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.charge.ChargeType;
import pl.taryfa.common.charge.Place;
import pl.taryfa.common.charge.Stage;
import pl.taryfa.common.charge.Subject;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.tariff.ActivityKind;

/** The credits on issued documents. */
@Repository
public class Payouts {
    /** Each document holds its whole month, so what it paid is its difference from the one before. */
    private static final String CHANGES = """
            with credit as (
                select distinct on (contract, month, charge, place, reference, first_day)
                       contract, month, charge, stage, place, place_name, tariff_group, reference, first_day, last_day
                from invoice join invoice_line on id = invoice_id
                where charge ~ '-(credit|rebate)$' and activity = ?
                order by contract, month, charge, place, reference, first_day, id desc
            ), standing as (
                select credit.*, id, number, issue_date, coalesce(line.net, 0) - lag(coalesce(line.net, 0), 1, 0) over one as change
                from credit join invoice using (contract, month)
                left join invoice_line line on invoice_id = id
                    and (line.charge, line.place, line.reference, line.first_day)
                      = (credit.charge, credit.place, credit.reference, credit.first_day)
                where kind in ('INVOICE', 'CORRECTION')
                window one as (partition by contract, month, credit.charge, credit.place, credit.reference, credit.first_day order by id)
            )
            select * from standing where change <> 0 order by id
            """;

    private final JdbcClient jdbc;

    Payouts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The earliest first. */
    public List<Payout> of(ActivityKind activity) {
        return jdbc.sql(CHANGES)
                .param(activity.name())
                .query((row, number) -> new Payout(
                        row.getString("contract"),
                        subjectOf(row),
                        row.getLong("id"),
                        row.getString("number"),
                        row.getObject("issue_date", LocalDate.class),
                        new Money(row.getBigDecimal("change"))))
                .list();
    }

    private static Subject subjectOf(ResultSet row) throws SQLException {
        return new Subject(
                new ChargeType(row.getString("charge"), Stage.valueOf(row.getString("stage"))),
                new Place(row.getString("place"), row.getString("place_name"), row.getString("tariff_group")),
                row.getString("reference"),
                GasPeriod.of(row.getObject("first_day", LocalDate.class), row.getObject("last_day", LocalDate.class)));
    }
}
