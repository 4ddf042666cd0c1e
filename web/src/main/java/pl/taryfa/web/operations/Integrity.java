package pl.taryfa.web.operations;

import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.xml.XmlElement;

/** Checks again, from the stored rows alone, what the database demanded of them when they were written. */
public record Integrity(JdbcClient jdbc) {
    private static final int ROWS_AT_A_TIME = 100;

    /** Each query gives a sentence for every fault that it finds. */
    private static final List<String> CHECKS = List.of("""
            select format('%s: the number before it is missing.', number)
            from (select number, sequence, lag(sequence, 1, 0) over (partition by seller_nip, series, year order by sequence) as before from invoice) numbered
            where sequence <> before + 1
            """, """
            select format('%s: the number before it is missing.', number)
            from (select number, split_part(number, '/', 3)::int as sequence, split_part(lag(number, 1, '//0')
                over (partition by split_part(number, '/', 1), split_part(number, '/', 2) order by id), '/', 3)::int as before from interest_note) numbered
            where sequence <> before + 1
            """, """
            select format('%s: it is not the number of its place in its series.', number) from invoice
            where number <> format('%s/%s/%s', series, year, to_char(sequence, 'FM9999900000'))
            """, """
            select format('%s: its lines or positions are incomplete, or do not add up to its net amount.', number) from invoice
            where (line_count, net) <> (select count(*)::int, coalesce(sum(net), 0) from invoice_line where invoice_id = id)
                or (position_count, net) <> (select count(*)::int, coalesce(sum(net), 0) from invoice_position where invoice_id = id)
            """, """
            select format('%s: its VAT or gross amount does not follow from its net amount.', number) from invoice
            where vat <> round(net * vat_percent / 100, 2) or gross <> net + vat or gross_change <> net_change + vat_change
            """, """
            select format('%s: it does not bill the difference from the document before it.', later.number)
            from invoice later left join invoice earlier on earlier.id = later.previous_id
            where (later.net_change, later.vat_change) <> (later.net - coalesce(earlier.net, 0), later.vat - coalesce(earlier.vat, 0))
            """, """
            select format('%s: its XML is missing.', number) from invoice
            where kind in ('INVOICE', 'CORRECTION') and not exists (select from invoice_xml where invoice_id = id)
            """, """
            select format('%s: its XML does not have the hash that was stored with it.', number) from invoice join (
                select invoice_id, content, sha256 from invoice_xml union all select invoice_id, content, sha256 from invoice_xml_rewritten) file
                on invoice_id = id
            where sha256(content) <> sha256
            """, """
            select format('%s: its XML does not have the hash in KSeF''s receipt.', number)
            from invoice join current_xml on invoice_id = id join ksef_delivery using (invoice_id)
            where position(convert_to(encode(sha256(content), 'base64'), 'UTF8') in receipt) = 0
            """, """
            select format('%s: more is settled than it is for.', number) from receivable where remaining * amount < 0 or abs(remaining) > abs(amount)
            """, """
            select format('The offset of %s has two sides that differ.', min(paid_on)) from payment where pair is not null group by pair having sum(amount) <> 0
            """);

    public long documents() {
        return jdbc.sql("select count(*) from invoice").query(Long.class).single();
    }

    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        CHECKS.forEach(check -> faults.addAll(
                jdbc.sql(check).query((row, number) -> row.getString(1)).list()));
        jdbc.sql(
                        "select number, issue_date, seller_nip, gross_change, content from invoice join current_xml on invoice_id = id order by id")
                .withFetchSize(ROWS_AT_A_TIME)
                .query(row -> {
                    List<String> stored =
                            List.of(row.getString(1), row.getString(2), row.getString(3), row.getString(4));
                    if (!stored.equals(statedIn(row.getBytes(5)))) {
                        faults.add(stored.get(0) + ": its XML states another number, date, seller or total.");
                    }
                });
        return faults;
    }

    private static List<String> statedIn(byte[] xml) {
        try {
            XmlElement root = XmlElement.rootOf(xml);
            XmlElement body = root.one("Fa");
            return List.of(
                    body.one("P_2").text(),
                    body.one("P_1").text(),
                    root.one("Podmiot1").one("DaneIdentyfikacyjne").one("NIP").text(),
                    body.one("P_15").text());
        } catch (Refusal unreadable) {
            return List.of();
        }
    }
}
