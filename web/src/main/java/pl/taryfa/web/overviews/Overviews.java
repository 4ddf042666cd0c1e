package pl.taryfa.web.overviews;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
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
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.facts.FactStores;
import pl.taryfa.web.facts.Revisions;
import pl.taryfa.web.imports.Imports;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.tariffs.TariffStore;

/** Makes an activity's page for one contract, and saves a customer's answer to a question on it. */
@Service
class Overviews {

    /** One page of one contract, which the user has been found to have the rights to. */
    record Wanted(Contract contract, String code, GasMonth month, SignedIn user) {}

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

    /** The page is made again while the facts stand still, so only an answer that it offers now can be given. */
    @Transactional
    public void answer(Wanted wanted, String answerCode) {
        revisions.reserveForChange();
        InputFile row = sections(wanted).stream()
                .flatMap(section -> section.parts().stream())
                .flatMap(part -> part instanceof Part.Question question ? rowOf(question, answerCode) : Stream.empty())
                .findFirst()
                .orElseThrow(() -> new Refusal("overviews.not-open"));
        String actor = wanted.user().login();
        imports.save(imports.check(List.of(row), Set.of(wanted.contract().activity()), actor), actor);
    }

    private static Stream<InputFile> rowOf(Part.Question question, String answerCode) {
        return question.answers().stream()
                .filter(answer -> answer.code().equals(answerCode))
                .map(answer -> RowForm.of(question.layout(), answer.row()).asFile());
    }
}
