package pl.taryfa.web.audit;

import java.util.List;
import pl.taryfa.common.facts.Tally;
import pl.taryfa.common.text.Text;

/** One value that an act has changed. It is stored as JSON. */
public record Alteration(Text what, Text before, Text after) {
    /** For values that read the same in every language. */
    public static Alteration of(Text what, Object before, Object after) {
        return new Alteration(what, plain(before), plain(after));
    }

    public static Alteration ofSwitch(Text what, boolean before, boolean after) {
        return new Alteration(
                what, Text.of(before ? "choice.yes" : "choice.no"), Text.of(after ? "choice.yes" : "choice.no"));
    }

    /** The cells that a save has replaced, as far as its report lists them. */
    public static List<Alteration> in(List<Tally> tallies) {
        return tallies.stream()
                .flatMap(tally -> tally.differences().stream()
                        .map(cell -> of(
                                plain(String.join(" · ", tally.file(), cell.row(), cell.column())),
                                cell.before(),
                                cell.after())))
                .toList();
    }

    private static Text plain(Object value) {
        return Text.of("choice.code", value);
    }
}
