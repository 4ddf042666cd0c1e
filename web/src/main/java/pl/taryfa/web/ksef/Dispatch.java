package pl.taryfa.web.ksef;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.invoices.InvoiceArchive;
import pl.taryfa.web.ksef.client.Allowance;
import pl.taryfa.web.ksef.client.KsefClient;
import pl.taryfa.web.ksef.client.KsefClient.Session;
import pl.taryfa.web.ksef.client.Parcel;
import pl.taryfa.web.pages.Download;

/**
 * Sends waiting documents. Each is noted as being in its session before it is sent, so whatever fails after that is
 * left for {@link FollowUp} to find out.
 */
@Component
class Dispatch {
    /** More go as a batch, since online sessions take only 180 invoices an hour. */
    private static final int MOST_ONLINE = 10;

    private static final int MOST_IN_BATCH = 1_000;
    private static final int CALLS_TO_OPEN_AND_CLOSE = 2;

    private final Deliveries deliveries;
    private final Progress progress;
    private final InvoiceArchive archive;
    private final Clock clock;

    Dispatch(Deliveries deliveries, Progress progress, InvoiceArchive archive, Clock clock) {
        this.deliveries = deliveries;
        this.progress = progress;
        this.archive = archive;
        this.clock = clock;
    }

    /** Makes one session of as many as it can take. A technical correction can go online only. */
    void send(List<Delivery> waiting, KsefClient client) {
        Allowance allowance = client.connect();
        LocalDate today = new ClockTime(clock.instant()).date();
        int roomOnline = allowance.room(Allowance.Group.ONLINE_SESSION) < CALLS_TO_OPEN_AND_CLOSE
                ? 0
                : Math.min(MOST_ONLINE, allowance.room(Allowance.Group.SEND));
        List<Delivery> ordinary = waiting.stream()
                .filter(document -> document.correctsHash().isEmpty())
                .toList();
        if (waiting.size() > roomOnline && !ordinary.isEmpty()) {
            boolean offline = ordinary.get(0).isOfflineOn(today);
            sendBatch(
                    ordinary.stream()
                            .filter(document -> document.isOfflineOn(today) == offline)
                            .limit(MOST_IN_BATCH)
                            .toList(),
                    client,
                    today);
        } else if (roomOnline > 0) {
            sendOnline(waiting.stream().limit(roomOnline).toList(), client, today);
        }
    }

    private void sendOnline(List<Delivery> documents, KsefClient client, LocalDate today) {
        KsefClient.Online online = client.openOnline();
        if (progress.putIn(online.session(), documents, today)) {
            for (Delivery document : documents) {
                online.send(parcelOf(document, today))
                        .ifPresent(
                                refusal -> progress.reject(document, Text.of("ksef-cause.other", refusal.inWords())));
            }
        }
        close(online.session(), client);
    }

    private void sendBatch(List<Delivery> documents, KsefClient client, LocalDate today) {
        KsefClient.OpenBatch batch = client.openBatch(
                documents.stream().map(document -> parcelOf(document, today)).toList());
        if (progress.putIn(batch.session(), documents, today)) {
            batch.upload().run();
            close(batch.session(), client);
        }
    }

    private void close(Session session, KsefClient client) {
        if (client.close(session)) {
            deliveries.closed(session);
        }
    }

    private Parcel parcelOf(Delivery document, LocalDate today) {
        return new Parcel(
                Download.fileName(document.number(), "xml"),
                archive.xmlOf(document.id()),
                document.isOfflineOn(today) || document.correctsHash().isPresent(),
                document.correctsHash());
    }
}
