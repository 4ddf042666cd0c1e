package pl.taryfa.common.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfa.common.text.Language;

/** Compares words as people type them: whatever their letter case, accents, spaces and punctuation. */
public final class Spellings {

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spellings() {}

    public static String folded(String words) {
        String bare = ACCENTS.matcher(Normalizer.normalize(words, Normalizer.Form.NFKD))
                .replaceAll("");
        return PUNCTUATION
                .matcher(bare.toLowerCase(Locale.ROOT).replace('ł', 'l'))
                .replaceAll("");
    }

    /** A text in each language that has it. */
    public static Stream<String> inEveryLanguage(String key) {
        return Stream.of(Language.values())
                .flatMap(language -> Stream.ofNullable(language.catalogue().get(key)));
    }
}
