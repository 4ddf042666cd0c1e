package pl.taryfa.common.cases;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.calendar.Deadlines;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.lapses.LapseKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.tariff.TariffVersion;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;

/** The deadlines of an activity's cases and announcements, and the lapses that follow from them. It goes by dates alone. */
public record Timetable(Standards standards, TariffSchedule tariffs) {

    /**
     * A lapse that needs no row of its own.
     *
     * @param why the dates that show it
     */
    public record Lapse(String reference, LapseKind kind, GasPeriod days, Text why) {}

    /** Throws a {@link Refusal} for an activity that promises nothing. */
    public static Timetable of(Optional<Standards> standards, TariffSchedule tariffs) {
        return new Timetable(standards.orElseThrow(() -> new Refusal("case-file.not-taken")), tariffs);
    }

    /** The operator's. Empty while an inspection is under way, since the days count from its end. */
    public Optional<Deadline> of(Complaint complaint) {
        Duty duty = complaint.duty();
        if (duty == Duty.ANSWER && complaint.isUnderInspection()) {
            return Optional.empty();
        }
        LocalDate start =
                complaint.inspectionEnded().filter(ended -> duty == Duty.ANSWER).orElse(complaint.received());
        return Optional.of(after(start, duty, complaint, Deadline.Side.OPERATOR, complaint.met()));
    }

    /** The customer's, for asking for a second opinion on a result that came on some day. */
    public Deadline secondOpinion(Complaint about, LocalDate result, Optional<LocalDate> asked) {
        return after(result, Duty.SECOND_OPINION, about, Deadline.Side.CUSTOMER, asked);
    }

    /** Notice is counted backwards, and its last day does not move for a day off. */
    public Deadline of(Announcement announcement) {
        Duty duty = announcement.kind().duty();
        TariffVersion tariff = setting(duty, announcement.firstDay());
        return new Deadline(
                announcement.contract(),
                announcement.number(),
                duty.label(),
                Deadline.Side.OPERATOR,
                tariff.cite(standards.days(), List.of(duty)),
                announcement.firstDay().minusDays(tariff.count(standards.days(), duty)),
                Optional.of(announcement.announced()),
                "",
                false);
    }

    /** The rule on who pays for what a kind of case asks for, if it costs anything. */
    public Optional<Text> whoPays(CaseKind kind, LocalDate day) {
        if (!kind.isTest()) {
            return Optional.of(Text.of("who-pays.second-opinion")).filter(rule -> kind == CaseKind.SECOND_OPINION);
        }
        return standards
                .testClause(kind, setting(Duty.ANSWER, day))
                .map(rule ->
                        Text.of(kind.isOfMeter() ? "who-pays.meter" : "who-pays.gas", rule.tariff(), rule.clause()));
    }

    public List<Lapse> lapsesOf(Complaint complaint) {
        return Stream.of(delayOf(complaint), upheldClaim(complaint), preventedOpinion(complaint))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Its lapse falls on the first day of what was announced. */
    public List<Lapse> lapsesOf(Announcement announcement) {
        Deadline deadline = of(announcement);
        return standards
                .lapseOf(announcement.kind().duty())
                .filter(kind -> deadline.delay().isPresent())
                .map(kind -> new Lapse(
                        announcement.number(),
                        kind,
                        dayOf(announcement.firstDay()),
                        Text.of(
                                "note.announced-late",
                                announcement.announced(),
                                announcement.time().from(),
                                deadline.due())))
                .stream()
                .toList();
    }

    private Optional<Lapse> delayOf(Complaint complaint) {
        return of(complaint)
                .flatMap(deadline -> deadline.delay()
                        .flatMap(days -> standards
                                .lapseOf(complaint.duty())
                                .map(kind -> new Lapse(
                                        complaint.number(),
                                        kind,
                                        days,
                                        Text.of(
                                                "note.case-due",
                                                complaint.number(),
                                                complaint.received(),
                                                deadline.due())))));
    }

    private Optional<Lapse> upheldClaim(Complaint claim) {
        return claim.ground()
                .filter(letter -> claim.kind() == CaseKind.CLAIM && claim.isUpheld())
                .flatMap(standards::claimable)
                .map(kind -> new Lapse(
                        claim.number(),
                        kind,
                        dayOf(claim.event().orElseThrow()),
                        Text.of(
                                "note.claim-upheld",
                                claim.number(),
                                claim.answered().orElseThrow())));
    }

    /** Refusing one that was asked for in time. */
    private Optional<Lapse> preventedOpinion(Complaint request) {
        if (request.kind() != CaseKind.SECOND_OPINION
                || !request.isRefused()
                || secondOpinion(request, request.event().orElseThrow(), Optional.of(request.received()))
                        .delay()
                        .isPresent()) {
            return Optional.empty();
        }
        return standards
                .lapseOf(Duty.SECOND_OPINION)
                .map(kind -> new Lapse(
                        request.number(),
                        kind,
                        dayOf(request.answered().orElseThrow()),
                        Text.of("note.opinion-refused", request.number(), request.received())));
    }

    private Deadline after(
            LocalDate start, Duty duty, Complaint complaint, Deadline.Side side, Optional<LocalDate> met) {
        TariffVersion tariff = setting(duty, start);
        return new Deadline(
                complaint.contract(),
                complaint.number(),
                duty.label(),
                side,
                tariff.cite(standards.days(), List.of(duty)),
                Deadlines.after(start, tariff.count(standards.days(), duty)),
                met,
                "",
                side == Deadline.Side.CUSTOMER);
    }

    /** The law sets these periods, so they run on a day whose own tariff is missing or silent, by the nearest that states them. */
    private TariffVersion setting(Duty duty, LocalDate date) {
        var stating = new TariffSchedule(tariffs.versions().stream()
                .filter(version -> version.find(standards.days(), duty.code()).isPresent())
                .toList());
        var day = new GasDay(date);
        return stating.find(day)
                .or(() -> stating.lastBefore(day))
                .or(() -> stating.versions().stream()
                        .min(comparing(version -> version.period().from())))
                .orElseThrow(() -> new Refusal("tariff.none", day));
    }

    private static GasPeriod dayOf(LocalDate date) {
        return GasPeriod.of(date, date);
    }
}
