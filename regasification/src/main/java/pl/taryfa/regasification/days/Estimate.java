package pl.taryfa.regasification.days;

import java.util.List;
import pl.taryfa.common.calendar.GasPeriod;
import pl.taryfa.common.facts.OfContract;
import pl.taryfa.common.text.Text;

/** Days whose send-out the meter cannot give, so that each is taken at the daily mean of a comparable period (7.2). */
public record Estimate(String contract, GasPeriod period, GasPeriod comparable, String reason) implements OfContract {

    public List<Text> description() {
        return List.of(Text.of("note.lng-estimate", period, comparable), Text.of("note.reason", reason));
    }
}
