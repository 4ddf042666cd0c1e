package pl.taryfa.common.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The languages of the product. Every module contributes its own {@code pl/taryfa/texts_xx.properties}. */
public enum Language {
    POLISH("pl", ','),
    ENGLISH("en", '.');

    private static final Pattern NUMBER = Pattern.compile("(\\d+)(\\.\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(?:\\d{3})+$)");
    private static final Pattern FIGURE_ARGUMENT = Pattern.compile("\\{(\\d),number}");
    private static final String NO_BREAK_SPACE = "\u00A0";
    private static final Map<Language, Map<String, String>> CATALOGUES = new ConcurrentHashMap<>();

    private final String code;
    private final char decimalMark;

    Language(String code, char decimalMark) {
        this.code = code;
        this.decimalMark = decimalMark;
    }

    /** English for an English locale, otherwise Polish. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals(ENGLISH.code) ? ENGLISH : POLISH;
    }

    public Locale locale() {
        return Locale.forLanguageTag(code);
    }

    /** Every message pattern of this language, by key. */
    public Map<String, String> catalogue() {
        return CATALOGUES.computeIfAbsent(this, Language::load);
    }

    /** An argument marked as {@code {0,number}} is a plain number, and is rewritten by {@link #numbers}. */
    public String say(String key, Object... args) {
        String pattern = catalogue().get(key);
        if (pattern == null) {
            throw new MissingResourceException("No %s text for %s".formatted(code, key), "texts", key);
        }
        Object[] shown = args.clone();
        String plain = FIGURE_ARGUMENT.matcher(pattern).replaceAll(marked -> {
            int index = Integer.parseInt(marked.group(1));
            shown[index] = numbers(args[index].toString());
            return "{" + index + "}";
        });
        return new MessageFormat(plain, locale()).format(shown);
    }

    /** Rewrites each plain number in a formula or amount with spaced thousands and this language's decimal mark. */
    public String numbers(String plain) {
        return NUMBER.matcher(plain).replaceAll(number -> {
            String whole = THOUSANDS.matcher(number.group(1)).replaceAll(NO_BREAK_SPACE);
            String fraction = number.group(2);
            return fraction == null ? whole : whole + fraction.replace('.', decimalMark);
        });
    }

    private Map<String, String> load() {
        var texts = new Properties();
        try {
            String name = "pl/taryfa/texts_" + code + ".properties";
            for (URL module : Collections.list(Language.class.getClassLoader().getResources(name))) {
                try (var reader = new InputStreamReader(module.openStream(), UTF_8)) {
                    texts.load(reader);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, texts::getProperty));
    }
}
