package org.ardls.acceptance.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A client that takes a record apart by a pattern, or switches over an enum or a sealed type, stops compiling when a
 * component, a constant or a subtype is added. To japicmp those are harmless additions, so they are pinned here.
 */
class ReleasedShapesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "shapes.txt", delimiter = '=')
    void aReleasedTypeKeepsItsShape(Class<?> type, String released) {
        assertEquals(released, Shapes.of(type), "put new data in a new class");
    }

    @Test
    void japicmpCoversEveryPackageThatIsExportedToEveryone() throws IOException {
        Set<String> exported = new TreeSet<>();
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(Path.of(".."), "ardls-*")) {
            for (Path module : modules) {
                Path descriptor = module.resolve("src/main/java/module-info.java");
                if (Files.exists(descriptor)) {
                    exported.addAll(found("exports ([\\w.]+);", descriptor));
                }
            }
        }
        assertEquals(exported, found("<include>(org\\.ardls[\\w.]+)</include>", Path.of("../pom.xml")));
    }

    private static Set<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
