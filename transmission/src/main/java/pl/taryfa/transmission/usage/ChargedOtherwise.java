package pl.taryfa.transmission.usage;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfa.common.text.Text;

/** The hours whose gas pays another charge in place of an overrun, with the notes that say so. */
record ChargedOtherwise(Set<Integer> hours, List<Text> notes) {

    static final ChargedOtherwise NONE = new ChargedOtherwise(Set.of(), List.of());

    ChargedOtherwise and(IntStream more, List<Text> why) {
        return new ChargedOtherwise(
                Stream.concat(hours.stream(), more.boxed()).collect(toSet()),
                Stream.concat(notes.stream(), why.stream()).distinct().toList());
    }

    boolean covers(int hour) {
        return hours.contains(hour);
    }
}
