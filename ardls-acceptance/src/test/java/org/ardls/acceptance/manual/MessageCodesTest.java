package org.ardls.acceptance.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** docs/messages.md lists the codes that the source has. A code is stable, so one that is listed may not go. */
class MessageCodesTest {
    /** A word in quotes, given to {@code Message.of} or to a method that passes its code on to that. */
    private static final Pattern GIVEN = Pattern.compile(
            "\\b(?:Message\\.of|Suggestions\\.unknown|withoutValue|fault|tell|problem|fatal|refusal|answer|about|note|say(?=\\(\"[a-z-]+\", i))"
                    + "\\(\\s*(?:[\\w.]+(?:\\(\\))?,\\s*)?\"([a-z]+(?:-[a-z]+)*)\"\\s*[,)]");

    /** A constant whose text or name is a code. */
    private static final Pattern CONSTANT =
            Pattern.compile("String (?:REFUTED|IMPROVED|FAULT) = \"([a-z-]+)\"|\\b(PEOPLE_[A-Z_]+)\\(\"");

    @Test
    void theListIsThatOfTheSource() throws IOException {
        Set<String> made = new TreeSet<>();
        for (String module : List.of("core", "read", "io", "report", "workbench", "cli")) {
            try (Stream<Path> files = Files.walk(ManualPage.ROOT.resolve("ardls-" + module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    made.addAll(codes(Files.readString(file)));
                }
            }
        }
        made.remove("remedy"); // only ever a part of another message

        String firstColumn = Files.readString(ManualPage.ROOT.resolve("docs/messages.md"))
                .replaceAll("(?m)^[^|].*|(?<=` )\\|.*", "");
        assertEquals(
                made,
                Pattern.compile("`([a-z-]+)`")
                        .matcher(firstColumn)
                        .results()
                        .map(code -> code.group(1))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private static List<String> codes(String source) {
        return !source.contains("Message") && !source.contains("scope.") && !source.contains("diagnostics.")
                ? List.of()
                : Stream.of(GIVEN, CONSTANT)
                        .flatMap(pattern -> pattern.matcher(source).results())
                        .map(found -> found.group(1) != null
                                ? found.group(1)
                                : found.group(2).toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList();
    }
}
