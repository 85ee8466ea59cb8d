package org.ardls.acceptance.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each link of the manual leads to a file of the checkout, and to a heading that is there. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#]*)#?([^)\"]*)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(
                ManualPage.all().stream().map(ManualPage::file),
                Stream.of(
                                "CONTRIBUTING.md",
                                "CHANGELOG.md",
                                "examples/custom-operator/README.md",
                                "examples/custom-optimizer/README.md",
                                "examples/custom-ranker/README.md")
                        .map(ManualPage.ROOT::resolve));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), page + " links to " + link.group(1));
            assertTrue(
                    link.group(2).isEmpty() || anchors(target).contains(link.group(2)),
                    page + " links to " + link.group(1) + "#" + link.group(2));
        }
    }

    /** As GitHub makes them: in lower case, without punctuation, and with hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```$", "");
    }
}
