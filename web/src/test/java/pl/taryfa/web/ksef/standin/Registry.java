package pl.taryfa.web.ksef.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.web.secrets.Digests;
import pl.taryfa.web.testing.Fa3Schema;

/** The invoices that the stand-in has been given, and its verdicts on them. */
public final class Registry {
    /** An invoice as it arrived. Its KSeF number is empty unless it was accepted. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Arrival(
            String number,
            String kind,
            byte[] xml,
            String session,
            boolean offline,
            String corrects,
            int code,
            String ksefNumber) {
        public String hash() {
            return Registry.hash(xml);
        }
    }

    private final List<Arrival> arrivals = new CopyOnWriteArrayList<>();
    private final Map<String, Deque<Integer>> verdicts = new ConcurrentHashMap<>();
    private final InstantSource time;

    Registry(InstantSource time) {
        this.time = time;
    }

    /** The next arrivals of an invoice get these codes, whatever they hold. */
    public void decree(String number, Integer... codes) {
        verdicts.put(number, new ArrayDeque<>(List.of(codes)));
    }

    /** As if another program had sent it, in a session that this seller is not shown. */
    public String plant(byte[] xml) throws Exception {
        return judge(xml, Reply.reference(), false, "").ksefNumber();
    }

    public List<Arrival> arrivals() {
        return arrivals;
    }

    public List<Arrival> accepted() {
        return arrivals.stream().filter(arrival -> arrival.code() == 200).toList();
    }

    Arrival judge(byte[] xml, String session, boolean offline, String corrects) throws Exception {
        String number = field(xml, "P_2");
        String kind = field(xml, "RodzajFaktury");
        Integer decreed = verdicts.getOrDefault(number, new ArrayDeque<>()).poll();
        int code = decreed != null ? decreed : originalOf(number, kind).isPresent() ? 440 : isValid(xml) ? 200 : 450;
        var arrival = new Arrival(
                number, kind, xml, session, offline, corrects, code, code == 200 ? nextNumber(field(xml, "NIP")) : "");
        arrivals.add(arrival);
        return arrival;
    }

    Map<String, Object> outcomeOf(Arrival arrival, int ordinal) {
        Map<String, Object> status = new HashMap<>(Reply.status(arrival.code()));
        if (arrival.code() == 440) {
            Arrival original = originalOf(arrival.number(), arrival.kind()).orElseThrow();
            status.put(
                    "extensions",
                    Map.of(
                            "originalKsefNumber",
                            original.ksefNumber(),
                            "originalSessionReferenceNumber",
                            original.session()));
        }
        Map<String, Object> outcome = new HashMap<>(Map.of(
                "ordinalNumber",
                ordinal,
                "referenceNumber",
                Reply.reference(),
                "invoiceHash",
                arrival.hash(),
                "invoicingDate",
                Reply.NOW,
                "invoiceNumber",
                arrival.number(),
                "status",
                status));
        if (arrival.code() == 200) {
            outcome.put("ksefNumber", arrival.ksefNumber());
        }
        return outcome;
    }

    Optional<Arrival> numbered(String ksefNumber) {
        return arrivals.stream()
                .filter(arrival -> arrival.ksefNumber().equals(ksefNumber))
                .findFirst();
    }

    static String hash(byte[] content) {
        return Base64.getEncoder().encodeToString(Digests.sha256(content));
    }

    private Optional<Arrival> originalOf(String number, String kind) {
        return arrivals.stream()
                .filter(earlier -> earlier.code() == 200
                        && earlier.number().equals(number)
                        && earlier.kind().equals(kind))
                .findFirst();
    }

    private boolean isValid(byte[] xml) throws Exception {
        String cited = field(xml, "NrKSeFFaKorygowanej");
        return (System.getenv(Fa3Schema.SETTING) == null
                        || Fa3Schema.objection(xml).isEmpty())
                && !LocalDate.parse(field(xml, "P_1")).isAfter(today())
                && (cited.isEmpty() || numbered(cited).isPresent());
    }

    /** The checksum is the remainder of a long division by x^8 + x^2 + x + 1. */
    private String nextNumber(String nip) {
        String body = "%s-%s-%012X"
                .formatted(nip, DateTimeFormatter.BASIC_ISO_DATE.format(today()), 0xA00000000000L + arrivals.size());
        BigInteger rest = new BigInteger(body.getBytes(UTF_8)).shiftLeft(8);
        while (rest.bitLength() > 8) {
            rest = rest.xor(BigInteger.valueOf(0x107).shiftLeft(rest.bitLength() - 9));
        }
        return "%s-%02X".formatted(body, rest.intValue());
    }

    private LocalDate today() {
        return new ClockTime(time.instant()).date();
    }

    private static String field(byte[] xml, String name) {
        return Pattern.compile("<" + name + ">([^<]*)<")
                .matcher(new String(xml, UTF_8))
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }
}
