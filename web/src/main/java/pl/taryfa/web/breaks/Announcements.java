package pl.taryfa.web.breaks;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.cases.Announcement;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.facts.FactRows;
import pl.taryfa.common.facts.RowStore;
import pl.taryfa.common.sales.Deal;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.table.LaidOut;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.cases.CaseBook;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.Parties;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.facts.Numbers;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.mail.Correspondence;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.quotes.Shops;

/** Finds, makes and calls off announcements. */
@Service
@Transactional
public class Announcements {
    private final RowStore rows;
    private final PartyStore parties;
    private final Shops shops;
    private final CaseBook cases;
    private final Imports imports;
    private final Numbers numbers;
    private final Revisions revisions;
    private final Correspondence mail;
    private final Clock clock;

    Announcements(
            RowStore rows,
            PartyStore parties,
            Shops shops,
            CaseBook cases,
            Imports imports,
            Numbers numbers,
            Revisions revisions,
            Correspondence mail,
            Clock clock) {
        this.rows = rows;
        this.parties = parties;
        this.shops = shops;
        this.cases = cases;
        this.imports = imports;
        this.numbers = numbers;
        this.revisions = revisions;
        this.mail = mail;
        this.clock = clock;
    }

    /** The latest first, each with only the rows of the user's contracts. */
    public List<Notice> of(SignedIn user) {
        Map<String, Contract> own = user.contractsAmong(parties.load()).stream()
                .collect(Collectors.toMap(Contract::code, contract -> contract));
        Map<ActivityKind, Timetable> timetables = new EnumMap<>(ActivityKind.class);
        return stored().rows(Announcement.FILE).values().stream()
                .flatMap(row -> Stream.ofNullable(own.get(row.fact().contract()))
                        .map(contract -> Notice.Told.of(
                                row, contract, timetables.computeIfAbsent(contract.activity(), cases::timetable))))
                .sorted(comparing(told -> told.contract().code()))
                .collect(groupingBy(
                        told -> List.of(told.facts().number(), told.contract().activity())))
                .values()
                .stream()
                .map(told -> new Notice(told.get(0).contract().activity(), told))
                .sorted(comparing(
                                (Notice notice) -> notice.facts().time().from().instant())
                        .thenComparing(notice -> notice.facts().number())
                        .reversed())
                .toList();
    }

    /** Throws {@link NotFound} unless it went to one of the user's contracts. */
    Notice open(String number, SignedIn user) {
        return of(user).stream()
                .filter(notice -> notice.facts().number().equals(number))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Whom a break would be announced to: all who hold something at its places then, and have not been told of it. */
    Notice preview(PlannedBreak planned) {
        return noticeOf(planned, Deal.UNNUMBERED);
    }

    /** Sent again, it finds nobody left to tell. */
    Notice announce(PlannedBreak planned, String actor) {
        Notice notice = noticeOf(planned, numbers.next("OGL", Announcement.FILE));
        imports.add(fileOf(notice, WrittenRow::copy), planned.activity(), actor);
        tell(notice, "break-mail.announced");
        return notice;
    }

    /** A break that does not happen earns no credit. */
    Text callOff(String number, SignedIn clerk) {
        revisions.reserveForChange();
        Notice notice = open(number, clerk);
        if (!notice.canBeCalledOff(clock.instant())) {
            throw new Refusal("breaks.cannot-call-off");
        }
        imports.replace(
                fileOf(notice, row -> row.copy().with(Columns.CANCELLED, true)), notice.activity(), clerk.login());
        tell(notice, "break-mail.called-off");
        String others = of(clerk).stream()
                .filter(other -> !other.isCalledOff() && other.activity() == notice.activity())
                .map(Notice::facts)
                .filter(other -> other.time().equals(notice.facts().time()))
                .map(Announcement::number)
                .collect(Collectors.joining(", "));
        return others.isEmpty()
                ? Text.of("break-mail.called-off", number)
                : Text.of("breaks.others-stand", number, others);
    }

    private Notice noticeOf(PlannedBreak planned, String number) {
        Parties all = parties.load();
        Timetable timetable = cases.timetable(planned.activity());
        FactRows known = stored();
        Map<String, List<Deal>> holders = shops.of(planned.activity()).held(planned::touches).stream()
                .collect(groupingBy(Deal::contract, TreeMap::new, toList()));
        if (holders.isEmpty()) {
            throw new Refusal("breaks.touches-nobody");
        }
        List<Notice.Told> told = holders.entrySet().stream()
                .map(holder -> planned.rowFor(number, holder.getKey(), holder.getValue()))
                .filter(row -> known.of(row.fact().contract(), Announcement.FILE).stream()
                        .noneMatch(row.fact()::repeats))
                .map(row -> Notice.Told.of(row, all.contract(row.fact().contract()), timetable))
                .toList();
        if (told.isEmpty()) {
            throw new Refusal("breaks.all-told");
        }
        return new Notice(planned.activity(), told);
    }

    private static InputFile fileOf(Notice notice, UnaryOperator<WrittenRow> change) {
        Layout layout = Announcement.FILE.layout();
        return layout.file(notice.told().stream()
                .map(told -> new LaidOut(layout, change.apply(told.row().cells())).cells())
                .toList());
    }

    private void tell(Notice notice, String newsKey) {
        for (Notice.Told told : notice.told()) {
            Announcement facts = told.facts();
            Text news = Text.of(newsKey, facts.number());
            mail.toCustomer(
                    told.contract().customer(),
                    new Correspondence.Message(
                            notice.activity(),
                            news,
                            say -> List.of(
                                    say.text(news),
                                    "",
                                    say.label("announcement-kind", facts.kind()) + ": " + facts.time(),
                                    facts.contract() + " · " + facts.places(),
                                    facts.description().orElse("")),
                            notice.page("")));
        }
    }

    private FactRows stored() {
        return rows.load(Announcement.FILE, GasPeriod.ALWAYS);
    }
}
