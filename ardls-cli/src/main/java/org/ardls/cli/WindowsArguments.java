package org.ardls.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * The arguments as they were typed on Windows. Java gets them in the system's code page, in which other letters turn into "?" or
 * into their likes. Variables arrive whole, so ardls.bat passes the command line in one.
 */
final class WindowsArguments {
    static final String VARIABLE = "ARDLS_COMMAND_LINE";

    private WindowsArguments() {}

    /** Splits a line as Microsoft's C runtime does: at spaces outside quotes, with backslashes special only before a quote. */
    static String[] split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                boolean doubled = backslashes % 2 == 0 && quoted && line.startsWith("\"", at + 1);
                if (backslashes % 2 == 1 || doubled) {
                    word.append('"');
                    at += doubled ? 1 : 0;
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                word.append(c);
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words.toArray(new String[0]);
    }
}
