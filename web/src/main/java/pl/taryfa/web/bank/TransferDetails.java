package pl.taryfa.web.bank;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.regex.Pattern;

/** Field 86 of MT940, whose layout is each bank's own. One that is not recognised is taken whole as the title. */
record TransferDetails(String party, String account, String title) {
    private static final Pattern SUBFIELD = Pattern.compile("([~^<>?])(\\d\\d)((?:(?!\\1).)*)");
    private static final Pattern NUMBERED = Pattern.compile("\\w{0,4}([~^<>?])\\d\\d.*\\1\\d\\d.*");
    private static final String NEXT_LABEL =
            "(?=; ?(?:TNR|OD|DLA|TYT\\.|(?:Z|NA) RACH\\.|ID IPH|REF\\.?|DATA STEMPLA):|$)";

    /** Banks break lines at a fixed width, also within a word. */
    static TransferDetails of(String field) {
        String text = field.replace("\n", "").replace("\r", "");
        if (NUMBERED.matcher(text).matches()) {
            String party = subfields(text, "3[23]");
            return new TransferDetails(
                    party.isEmpty() ? subfields(text, "2[78]") : party,
                    subfields(text, "38"),
                    subfields(text, "2[0-6]"));
        }
        return labelled(text, "TYT\\.")
                .map(title -> new TransferDetails(
                        labelled(text, "OD|DLA").orElse(""),
                        labelled(text, "(?:Z|NA) RACH\\.").orElse(""),
                        title))
                .orElse(new TransferDetails("", "", text));
    }

    private static String subfields(String text, String numbers) {
        return SUBFIELD.matcher(text)
                .results()
                .filter(part -> part.group(2).matches(numbers))
                .map(part -> part.group(3))
                .collect(joining());
    }

    private static Optional<String> labelled(String text, String label) {
        return Pattern.compile("; ?(?:" + label + "):(.*?)" + NEXT_LABEL)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
