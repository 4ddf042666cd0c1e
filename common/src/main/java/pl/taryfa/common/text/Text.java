package pl.taryfa.common.text;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A message that is not yet in any language. Arguments are plain text and are never interpreted.
 *
 * <p>Texts are stored with invoices, so a key keeps its meaning and its arguments for good.
 */
public record Text(String key, List<String> args) implements Serializable {
    public Text {
        args = List.copyOf(args);
    }

    public static Text of(String key, Object... args) {
        return new Text(key, Stream.of(args).map(String::valueOf).toList());
    }

    public String in(Language language) {
        return language.say(key, args.toArray());
    }
}
