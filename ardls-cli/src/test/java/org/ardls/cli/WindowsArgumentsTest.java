package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    /** The table in Microsoft's page "Parsing C command-line arguments". */
    @Test
    void aLineIsSplitAsMicrosoftDocumentsIt() {
        assertSplit("\"a b c\" d e", "a b c", "d", "e");
        assertSplit("\"ab\\\"c\" \"\\\\\" d", "ab\"c", "\\", "d");
        assertSplit("a\\\\\\b d\"e f\"g h", "a\\\\\\b", "de fg", "h");
        assertSplit("a\\\\\\\"b c d", "a\\\"b", "c", "d");
        assertSplit("a\\\\\\\\\"b c\" d e", "a\\\\b c", "d", "e");
        assertSplit("a\"b\"\" c d", "ab\" c d");
    }

    @Test
    void pathsAndEmptyArgumentsArriveWhole() {
        assertSplit(
                " solve\t\"C:\\Zoë 张\\a.csv\"  \"\" \\\\host\\share ",
                "solve",
                "C:\\Zoë 张\\a.csv",
                "",
                "\\\\host\\share");
        assertSplit("  ");
    }

    private static void assertSplit(String line, String... words) {
        assertEquals(List.of(words), List.of(WindowsArguments.split(line)), line);
    }
}
