package pl.taryfa.web.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Timetable;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Customer;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.Pdfs;
import pl.taryfa.web.pages.Wording;

/** An answer as it is printed. The reasons stay in the language that the clerk wrote them in. */
public record AnswerLetter(
        CaseFile file,
        Operator operator,
        Customer customer,
        Optional<Disputed> disputed,
        String reasons,
        Optional<Money> cost,
        Timetable timetable) {
    List<InputFile> inEachLanguage() {
        return Stream.of(Language.values())
                .map(language -> InputFile.of(
                        Download.fileName(language.say("answer.file", file.number()), "pdf"),
                        Pdfs.of("cases/answer-pdf", language, context -> context.setVariable("letter", this))))
                .toList();
    }

    public LocalDate date() {
        return file.facts().answered().orElseThrow();
    }

    public Text outcome() {
        return file.labelOf(file.facts().outcome().orElseThrow());
    }

    public List<String> paragraphs() {
        return reasons.lines().filter(line -> !line.isEmpty()).toList();
    }

    /** The document and line that it is about, in words. */
    public List<String> about(Wording say) {
        return disputed.stream()
                .flatMap(one ->
                        Stream.concat(Stream.of(say.text(one.invoice().title())), one.describeLine(say).stream()))
                .toList();
    }

    /** What follows from it in money. */
    public List<String> consequences(Wording say) {
        List<String> lines = new ArrayList<>();
        if (file.state() == CaseState.CORRECTION_DUE) {
            lines.add(say.key("answer.correction"));
        }
        if (file.facts().kind() == CaseKind.CREDIT_CLAIM && file.facts().isUpheld()) {
            lines.add(say.key("answer.restriction"));
        }
        timetable
                .lapsesOf(file.facts())
                .forEach(lapse -> lines.add(
                        say.text(Text.of("answer.credit", say.text(lapse.kind().label()), lapse.days()))));
        cost.ifPresent(money -> {
            lines.add(say.text(Text.of("answer.cost", money)));
            timetable.whoPays(file.facts().kind(), date()).ifPresent(rule -> lines.add(say.text(rule)));
        });
        if (file.facts().kind() == CaseKind.LABORATORY) {
            lines.add(say.deadline(timetable.secondOpinion(file.facts(), date(), Optional.empty())));
        }
        return lines;
    }
}
