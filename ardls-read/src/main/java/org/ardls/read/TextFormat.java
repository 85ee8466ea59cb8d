package org.ardls.read;

import java.util.Set;

/** The kinds of text that hold a model. */
public enum TextFormat {
    JSON,
    YAML,
    TABLE;

    private static final Set<String> STRUCTURAL_KEYS =
            Set.of("matrix", "pairs", "scores", "experts", "criteria", "alternatives", "preferences", "children");

    /** Tells the format from the text's beginning. A table may have a title such as "Goal: a supplier". */
    public static TextFormat of(String head) {
        String text = head.strip();
        if (text.startsWith("{")
                || ((text.startsWith("//") || text.startsWith("/*")) && text.contains("{"))
                || (text.startsWith("[") && text.substring(1).stripLeading().startsWith("["))) {
            return JSON;
        }
        int keyed = 0;
        int plain = 0;
        for (String untrimmed : text.replace('\r', '\n').split("\n", 0)) {
            String line = untrimmed.strip();
            if (line.isEmpty() || line.equals("---") || line.startsWith("- ") || "#[]}%".indexOf(line.charAt(0)) >= 0) {
                continue;
            }
            int colon = (line + " ").replace('\t', ' ').indexOf(": ");
            if (colon < 0) {
                plain++;
                continue;
            }
            String key =
                    line.substring(0, colon).replace("\"", "").replace("{", "").strip();
            String rest = line.substring(colon + 1).strip();
            if (STRUCTURAL_KEYS.contains(key) && (rest.isEmpty() || "[{&*#".indexOf(rest.charAt(0)) >= 0)) {
                return YAML;
            }
            // A colon after a separator is inside a cell, as in a name or a question.
            boolean inCell = key.indexOf(',') >= 0 || key.indexOf(';') >= 0 || key.indexOf('\t') >= 0;
            plain += inCell && key.indexOf('[') < 0 ? 1 : 0;
            keyed += inCell && key.indexOf('[') < 0 ? 0 : 1;
        }
        return keyed > 0 && plain == 0 ? YAML : TABLE;
    }
}
