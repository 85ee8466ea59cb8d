package org.ardls.workbench.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Locale.LanguageRange;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ardls.core.text.Figures;

/**
 * The sentences that an invited person sees, in one language. Each language is a file beside this class, in which a name in
 * braces stands for a value. Immutable.
 */
public final class Language {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** Every language, English first. */
    public static final List<Language> ALL = Stream.of("en", "de", "es", "id", "pt", "vi", "ru", "zh")
            .map(Language::new)
            .toList();

    /** The language of the owner's pages and of the API. */
    public static final Language ENGLISH = ALL.get(0);

    private final String tag;
    private final Properties sentences = new Properties();

    private Language(String tag) {
        this.tag = tag;
        try (InputStream file = Language.class.getResourceAsStream(tag + ".properties")) {
            sentences.load(new InputStreamReader(Objects.requireNonNull(file, tag), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The language with this tag, such as "es". */
    public static Optional<Language> of(String tag) {
        return ALL.stream().filter(language -> language.tag.equals(tag)).findFirst();
    }

    /** The best for a browser's Accept-Language header; English if it names none of them. */
    public static Language forBrowser(String accepted) {
        try {
            String tag = Locale.lookupTag(
                    LanguageRange.parse(accepted),
                    ALL.stream().map(Language::tag).toList());
            return tag == null ? ENGLISH : of(tag).orElse(ENGLISH);
        } catch (IllegalArgumentException emptyOrMalformed) {
            return ENGLISH;
        }
    }

    public String tag() {
        return tag;
    }

    /** What it calls itself. */
    public String name() {
        return say("language.name");
    }

    /** The point or the comma. */
    public char decimalSign() {
        return say("language.decimal").charAt(0);
    }

    /** A sentence, with the names and the values of its placeholders in turn. For a count of 1, a file may have KEY.one. */
    public String say(String key, Object... namesAndValues) {
        Map<String, String> values = new HashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            values.put(namesAndValues[k].toString(), namesAndValues[k + 1].toString());
        }
        String sentence = Objects.requireNonNull(sentences.getProperty(key), key);
        if (Objects.equals(values.get("count"), "1")) {
            sentence = sentences.getProperty(key + ".one", sentence);
        }
        return PLACEHOLDER
                .matcher(sentence)
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(found.group(1)), key)));
    }

    /** A number as it is put in a field, so that reading it back gives the same number. */
    public String number(double number) {
        return Figures.rounded(number, 17).replace('.', decimalSign());
    }

    /** A share as a percentage with one decimal. */
    public String percent(double share) {
        return say("language.percent", "number", Figures.fixed(100 * share, 1).replace('.', decimalSign()));
    }
}
