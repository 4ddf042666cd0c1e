package pl.taryfa.web.invoices;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.tariff.ActivityKind;

interface InvoiceRepository extends JpaRepository<IssuedInvoice, Long>, JpaSpecificationExecutor<IssuedInvoice> {

    Optional<IssuedInvoice> findByIdAndPartiesCustomer(long id, String customer);

    Optional<IssuedInvoice> findByIdAndPartiesActivityIn(long id, Set<ActivityKind> activities);

    List<IssuedInvoice> findByMonthAndContractOrderById(LocalDate month, String contract);

    List<IssuedInvoice> findByMonthOrderById(LocalDate month);

    IssuedInvoice findFirstByMonthAndContractAndNumberOrderByIdDesc(LocalDate month, String contract, String number);

    /** The last of a month's tax documents, or the last of its statements. */
    default Optional<IssuedInvoice> findLast(GasMonth month, String contract, boolean taxDocument) {
        return findByMonthAndContractOrderById(month.firstDate(), contract).stream()
                .filter(document -> document.summary().kind().isTaxDocument() == taxDocument)
                .reduce((earlier, later) -> later);
    }

    @Query("""
            select coalesce(max(sequence), 0) from IssuedInvoice
            where parties.sellerNip = :sellerNip and series = :series and year = :year
            """)
    int lastSequence(String sellerNip, String series, int year);

    /** Also empties the session, which would otherwise grow slower with each document of a batch. */
    @Modifying(flushAutomatically = true, clearAutomatically = true)
    @NativeQuery("insert into invoice_xml (invoice_id, content) values (:id, :content)")
    void keepXml(long id, byte[] content);

    @Modifying
    @NativeQuery("insert into invoice_xml_rewritten (invoice_id, content) values (:id, :content)")
    void keepRewrittenXml(long id, byte[] content);

    @NativeQuery("select content from current_xml where invoice_id = :id")
    byte[] xml(long id);
}
