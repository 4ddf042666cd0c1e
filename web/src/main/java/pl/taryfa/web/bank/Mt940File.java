package pl.taryfa.web.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.prowidesoftware.swift.io.parser.SwiftParser;
import com.prowidesoftware.swift.model.Tag;
import com.prowidesoftware.swift.model.field.Field61;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** Reads MT940 as banks export it: one or more statements, with or without the SWIFT envelope. */
final class Mt940File {
    private static final Pattern START = Pattern.compile("(?m)^[\\x01\\uFEFF]?:20:");
    private static final Pattern END = Pattern.compile("(?m)^-[\\x03}]?(\\{.*)?\\s*$");
    private static final Pattern BALANCE = Pattern.compile("([CD])\\d{6}([A-Z]{3})(\\d{1,15},\\d{0,2})");
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final List<String> CODE_PAGES = List.of("windows-1250", "ISO-8859-2", "IBM852");
    private static final String POLISH_LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";

    private final String name;
    private final String text;
    private final Findings findings;
    private final List<Booking> bookings = new ArrayList<>();
    private int position;

    private Mt940File(InputFile file, Findings findings) {
        this.name = file.name();
        this.text = decoded(file.bytes()).replaceAll("\\r\\n?", "\n");
        this.findings = findings;
    }

    static boolean is(InputFile file) {
        String text = decoded(file.bytes());
        return START.matcher(text).find() && text.contains(":25:");
    }

    static List<Booking> read(InputFile file, Findings findings) {
        return new Mt940File(file, findings).readAll();
    }

    private List<Booking> readAll() {
        List<Integer> starts = START.matcher(text)
                .results()
                .map(start -> start.end() - ":20:".length())
                .toList();
        for (int index = 0; index < starts.size(); index++) {
            position = starts.get(index);
            String statement =
                    text.substring(position, index + 1 < starts.size() ? starts.get(index + 1) : text.length());
            try {
                readStatement(SwiftParser.parseBlock4("{4:\n" + END.split(statement, 2)[0].strip() + "\n-}")
                        .getTags());
            } catch (Refusal refusal) {
                findings.fault(here(refusal.reason()));
            }
        }
        return bookings;
    }

    private void readStatement(List<Tag> tags) {
        String account = valueOf(tags, "25").replaceFirst("^.*/", "");
        Money balance = balanceIn(valueOf(tags, "60[FM]"));
        Money closing = balanceIn(valueOf(tags, "62[FM]"));
        for (int index = 0; index < tags.size(); index++) {
            Tag tag = tags.get(index);
            position = Math.max(position, text.indexOf("\n:" + tag.getName() + ":", position) + 1);
            if (tag.getName().equals("61")) {
                String details = tags.stream()
                        .skip(index + 1L)
                        .takeWhile(next -> next.getName().equals("86"))
                        .map(Tag::getValue)
                        .collect(joining());
                Booking booking = bookingOf(account, tag.getValue(), TransferDetails.of(details));
                balance = balance.plus(booking.amount());
                bookings.add(booking);
            }
        }
        if (!balance.equals(closing)) {
            findings.warn(here(Text.of("bank.balance-differs", balance, closing)));
        }
    }

    private static Booking bookingOf(String account, String line, TransferDetails details) {
        var entry = new Field61(line);
        String mark = Objects.toString(entry.getComponent(Field61.DEBITCREDIT_MARK), "");
        String amount = Objects.toString(entry.getComponent(Field61.AMOUNT), "");
        if (!mark.matches("R?[CD]") || !amount.matches("\\d{1,15},\\d{0,2}")) {
            throw new Refusal("bank.entry-unreadable", Cells.quoted(line));
        }
        Money size = Money.of(amount.replace(',', '.'));
        String reference =
                Objects.toString(entry.getComponent(Field61.REFERENCE_OF_THE_ACCOUNT_SERVICING_INSTITUTION), "");
        return new Booking(
                account,
                bookingDay(entry, line),
                mark.equals("C") || mark.equals("RD") ? size : size.negated(),
                details.party(),
                details.account(),
                details.title(),
                reference,
                mark.startsWith("R"));
    }

    /** The day of entry has no year, and around New Year is not in that of the value date. */
    private static LocalDate bookingDay(Field61 entry, String line) {
        try {
            LocalDate value = LocalDate.parse(Objects.toString(entry.getComponent(Field61.VALUE_DATE), ""), DAY);
            String entered = entry.getComponent(Field61.ENTRY_DATE);
            if (entered == null) {
                return value;
            }
            MonthDay day = MonthDay.parse(entered, DateTimeFormatter.ofPattern("MMdd", Locale.ROOT));
            return Stream.of(-1, 0, 1)
                    .map(years -> day.atYear(value.getYear() + years))
                    .min(comparing(date -> Math.abs(ChronoUnit.DAYS.between(date, value))))
                    .orElseThrow();
        } catch (DateTimeParseException e) {
            throw new Refusal("bank.entry-unreadable", Cells.quoted(line));
        }
    }

    private static Money balanceIn(String field) {
        Matcher balance = BALANCE.matcher(field.strip());
        if (!balance.matches()) {
            throw new Refusal("bank.entry-unreadable", Cells.quoted(field));
        }
        if (!balance.group(2).equals("PLN")) {
            throw new Refusal("bank.currency", balance.group(2));
        }
        Money size = Money.of(balance.group(3).replace(',', '.'));
        return balance.group(1).equals("C") ? size : size.negated();
    }

    private static String valueOf(List<Tag> tags, String namePattern) {
        return tags.stream()
                .filter(tag -> tag.getName() != null && tag.getName().matches(namePattern) && tag.getValue() != null)
                .map(Tag::getValue)
                .findFirst()
                .orElseThrow(() -> new Refusal("bank.field-missing", namePattern.substring(0, 2)));
    }

    private Finding here(Text cause) {
        return new Finding(
                name, text.substring(0, position).chars().filter(c -> c == '\n').count() + 1, "", cause);
    }

    /** Polish banks use three code pages besides UTF-8. The right one is that which gives most Polish letters. */
    private static String decoded(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return CODE_PAGES.stream()
                    .map(page -> new String(bytes, Charset.forName(page)))
                    .max(comparing(text -> text.chars()
                            .filter(c -> POLISH_LETTERS.indexOf(c) >= 0)
                            .count()))
                    .orElseThrow();
        }
    }
}
