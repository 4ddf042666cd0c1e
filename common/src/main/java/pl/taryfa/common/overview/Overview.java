package pl.taryfa.common.overview;

import java.util.List;
import java.util.function.BiFunction;
import pl.taryfa.common.text.Text;

/**
 * A page of an activity's own, named in texts as {@code overview.<code>}.
 *
 * @param <F> the activity's facts
 */
public record Overview<F>(String code, BiFunction<F, Viewing, List<Section>> sections) {

    public Text title() {
        return Text.of("overview." + code);
    }

    public Text lede() {
        return Text.of("overview-lede." + code);
    }
}
