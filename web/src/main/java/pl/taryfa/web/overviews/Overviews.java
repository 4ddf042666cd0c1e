package pl.taryfa.web.overviews;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.overview.Part;
import pl.taryfa.common.overview.Section;
import pl.taryfa.common.overview.Viewing;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.tariff.TariffSchedule;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.activities.Activities;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffStore;

/** Makes an activity's page for one contract, and saves a customer's answer to a question on it. */
@Service
public class Overviews {
    /** Something that a customer has yet to decide, and the page that asks it. */
    public record OpenQuestion(Text topic, Text text, String page) {}

    /** One page of one contract, which the user has been found to have the rights to. */
    record Wanted(Contract contract, String code, GasMonth month, SignedIn user) {
        String page() {
            Map<String, String> query = Map.of("view", code, "contract", contract.code(), "month", month.toString());
            return Links.overview(user.role().area(), contract.activity(), query);
        }
    }

    private final FactStores stores;
    private final TariffStore tariffs;
    private final Imports imports;
    private final Revisions revisions;
    private final Clock clock;

    Overviews(FactStores stores, TariffStore tariffs, Imports imports, Revisions revisions, Clock clock) {
        this.stores = stores;
        this.tariffs = tariffs;
        this.imports = imports;
        this.revisions = revisions;
        this.clock = clock;
    }

    List<Section> sections(Wanted wanted) {
        ActivityKind activity = wanted.contract().activity();
        LocalDate today = new ClockTime(clock.instant()).date();
        boolean staff = wanted.user().customer().isEmpty();
        TariffSchedule inForce = tariffs.load().of(activity);
        return stores.overview(
                        activity,
                        wanted.code(),
                        wanted.month(),
                        prices -> new Viewing(wanted.contract().code(), wanted.month(), today, staff, inForce, prices))
                .orElseThrow(NotFound::new);
    }

    /** Those on any page of one of the user's contracts. */
    public List<OpenQuestion> questionsTo(SignedIn user, Contract contract, GasMonth month) {
        return Activities.of(contract.activity()).overviews().stream()
                .flatMap(overview -> {
                    var wanted = new Wanted(contract, overview.code(), month, user);
                    return questions(wanted)
                            .map(question -> new OpenQuestion(overview.title(), question.text(), wanted.page()));
                })
                .toList();
    }

    /** The page is made again while the facts stand still, so only an answer that it offers now can be given. */
    @Transactional
    public void answer(Wanted wanted, String answerCode) {
        revisions.reserveForChange();
        InputFile row = questions(wanted)
                .flatMap(question -> rowOf(question, answerCode))
                .findFirst()
                .orElseThrow(() -> new Refusal("overviews.not-open"));
        String actor = wanted.user().login();
        imports.save(imports.check(List.of(row), Set.of(wanted.contract().activity()), actor), actor);
    }

    private Stream<Part.Question> questions(Wanted wanted) {
        return sections(wanted).stream()
                .flatMap(section -> section.parts().stream())
                .filter(Part.Question.class::isInstance)
                .map(Part.Question.class::cast);
    }

    private static Stream<InputFile> rowOf(Part.Question question, String answerCode) {
        return question.answers().stream()
                .filter(answer -> answer.code().equals(answerCode))
                .map(answer -> RowForm.of(question.layout(), answer.row()).asFile());
    }
}
