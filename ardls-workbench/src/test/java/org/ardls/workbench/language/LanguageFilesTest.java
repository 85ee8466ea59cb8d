package org.ardls.workbench.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every language has exactly the sentences that the code and the templates ask for. */
class LanguageFilesTest {
    private static final Path FILES = Path.of("src/main/resources/org/ardls/workbench/language");
    private static final Pattern KEY = Pattern.compile("\"([a-z]+\\.[a-zA-Z0-9]+)\"");
    private static final Pattern OTHER_NAME =
            Pattern.compile(".*\\.(address|css|db|docx|exe|html|js|json|md|sshfs|svg|tex|xlsx|yaml|zip)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}");

    static List<String> tags() {
        return Language.ALL.stream().map(Language::tag).toList();
    }

    @Test
    void everyFileIsOffered() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            assertEquals(
                    Set.copyOf(tags()),
                    files.map(file -> file.getFileName().toString().replace(".properties", ""))
                            .collect(Collectors.toSet()));
        }
    }

    @ParameterizedTest
    @MethodSource("tags")
    void noSentenceIsMissingOrUnused(String tag) throws IOException {
        assertEquals(
                keysInTheSource(),
                load(tag).stringPropertyNames().stream()
                        .map(key -> key.replaceFirst("\\.one$", ""))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @ParameterizedTest
    @MethodSource("tags")
    void eachSentenceHasTheValuesOfTheEnglishOne(String tag) throws IOException {
        Properties english = load("en");
        Properties sentences = load(tag);
        for (String key : sentences.stringPropertyNames()) {
            String general = key.replaceFirst("\\.one$", "");
            Set<String> found = placeholders(sentences.getProperty(key));
            if (!general.equals(key)) {
                assertTrue(sentences.containsKey(general), key);
                found.add("{count}");
            }
            assertEquals(placeholders(english.getProperty(general)), found, key);
            assertFalse(sentences.getProperty(key).isBlank(), key);
        }
    }

    @ParameterizedTest
    @MethodSource("tags")
    void theNineStrengthsHaveNineWordings(String tag) throws IOException {
        Properties sentences = load(tag);
        for (String scale : List.of("important.", "better.")) {
            assertEquals(
                    9,
                    IntStream.rangeClosed(1, 9)
                            .mapToObj(strength -> sentences.getProperty(scale + strength))
                            .distinct()
                            .count());
        }
    }

    /** Every quoted word with a point in it that is no file's name, and the keys that are put together from a strength. */
    private static Set<String> keysInTheSource() throws IOException {
        Set<String> keys = new TreeSet<>();
        for (String scale : List.of("important.", "better.")) {
            IntStream.rangeClosed(1, 9).forEach(strength -> keys.add(scale + strength));
            keys.add(scale + "times");
        }
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(one -> one.toString().matches(".*\\.(java|jte)"))
                    .toList()) {
                KEY.matcher(Files.readString(file)).results().forEach(found -> keys.add(found.group(1)));
            }
        }
        keys.removeIf(OTHER_NAME.asMatchPredicate());
        return keys;
    }

    private static Set<String> placeholders(String sentence) {
        return PLACEHOLDER
                .matcher(sentence)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Properties load(String tag) throws IOException {
        Properties sentences = new Properties();
        try (Reader file = Files.newBufferedReader(FILES.resolve(tag + ".properties"))) {
            sentences.load(file);
        }
        return sentences;
    }
}
