package pl.taryfa.web.cases;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.web.multipart.MultipartFile;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.ComplaintsFile;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Cells;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.credits.Credit;
import pl.taryfa.web.pages.Wording;

/**
 * The form of a new case, as it is filled in so far.
 *
 * @param restrictions the contract's credits that wait for a claim, the earliest first
 */
record CaseForm(
        Map<String, String> fields,
        SignedIn user,
        Contract contract,
        Timetable timetable,
        Optional<Disputed> disputed,
        List<Credit> restrictions,
        LocalDate today) {
    public String get(String name) {
        return fields.getOrDefault(name, "");
    }

    /** A document can only be complained about. */
    public List<CaseKind> kinds() {
        return disputed.isPresent()
                ? List.of(CaseKind.COMPLAINT)
                : timetable.standards().caseKinds();
    }

    public CaseKind kind() {
        return picked("kind", kinds()).orElse(CaseKind.COMPLAINT);
    }

    public List<Channel> channels() {
        return Channel.RECORDED;
    }

    /** What a claim can be for, by code. */
    public Map<String, String> grounds(Wording say) {
        Map<String, String> grounds = new LinkedHashMap<>();
        if (kind() == CaseKind.CLAIM) {
            timetable.standards().claimable().forEach(lapse -> grounds.put(lapse.code(), say.text(lapse.label())));
        } else if (kind() == CaseKind.CREDIT_CLAIM) {
            restrictions.forEach(credit -> grounds.putIfAbsent(
                    credit.ground(),
                    say.place(credit.subject().place()) + " · "
                            + credit.subject().reference()));
        }
        return grounds;
    }

    public boolean asksForEvent() {
        return kind() == CaseKind.CLAIM || kind() == CaseKind.SECOND_OPINION;
    }

    public Optional<Text> whoPays() {
        return timetable.whoPays(kind(), today);
    }

    /** Throws a {@link Refusal} that names what is wrong. */
    Filing read(List<MultipartFile> files, UUID request) {
        if (picked("kind", kinds()).isEmpty()) {
            throw new Refusal("cases.kind-missing");
        }
        String subject = Cells.text(Cells.tidy(get("subject")));
        if (subject.isEmpty()) {
            throw new Refusal("cases.subject-missing");
        }
        LocalDate received = user.isStaff() ? Days.past(get("received"), today) : today;
        WrittenRow row = new WrittenRow()
                .with(Columns.CONTRACT, contract.code())
                .with(ComplaintsFile.KIND, kind())
                .with(ComplaintsFile.SUBJECT, subject)
                .with(ComplaintsFile.RECEIVED, received)
                .with(ComplaintsFile.GROUND, Optional.of(get("ground")).filter(ground -> kind().isClaim()))
                .with(ComplaintsFile.EVENT, event(received))
                .with(
                        ComplaintsFile.OWN_METER,
                        Optional.of(true).filter(own -> kind().isOfMeter() && fields.containsKey("own_meter")));
        Channel channel = user.isStaff() ? picked("channel", channels()).orElse(Channel.LETTER) : Channel.PORTAL;
        return new Filing(
                contract,
                row,
                channel,
                Writing.of(get("body"), files).required("cases.body-missing"),
                disputed,
                request);
    }

    private Optional<LocalDate> event(LocalDate received) {
        if (kind() == CaseKind.CREDIT_CLAIM) {
            Credit first = restrictions.stream()
                    .filter(credit -> credit.ground().equals(get("ground")))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("cases.nothing-to-claim"));
            return Optional.of(
                    notAfter(received, first.subject().period().from().date()));
        }
        return asksForEvent() ? Optional.of(notAfter(received, Days.past(get("event"), today))) : Optional.empty();
    }

    private static LocalDate notAfter(LocalDate received, LocalDate event) {
        if (event.isAfter(received)) {
            throw new Refusal("cases.before-event", event, received);
        }
        return event;
    }

    private <E extends Coded> Optional<E> picked(String name, List<E> values) {
        return values.stream().filter(value -> value.code().equals(get(name))).findFirst();
    }
}
