package org.ardls.workbench.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/**
 * Reads a list as people paste it from a document or a spreadsheet: one item a line, with or without bullets or
 * numbers. Indentation, or numbers such as 1.2, put an item below another, and a colon or a tab starts its description.
 */
public final class PastedList {
    private static final Pattern LINE = Pattern.compile(
            "(?<indent>\\h*+)(?:(?:[-*+•◦▪–]|\\d{1,3}[.)]|(?<levels>\\d{1,2}(?:\\.\\d{1,2}){1,8}+)(?<dot>\\.)?)\\h+)?(?<text>.*)",
            Pattern.DOTALL);
    private static final Pattern DESCRIPTION = Pattern.compile(":\\h|\\t");
    private static final int TAB_WIDTH = 4;

    /** One item of the list, and those below it. */
    public record Pasted(String name, String description, List<Pasted> below) {}

    private record Level(int depth, List<Pasted> items) {}

    private PastedList() {}

    /** The items at the top of the list. */
    public static List<Pasted> parse(String text) {
        List<Pasted> top = new ArrayList<>();
        Deque<Level> open = new ArrayDeque<>(List.of(new Level(-1, top)));
        Set<String> numbers = new HashSet<>();
        for (String line :
                text.lines().filter(line -> !Names.tidy(line).isEmpty()).toList()) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new IllegalStateException("every line matches");
            }
            int depth =
                    parts.group("indent").replace("\t", " ".repeat(TAB_WIDTH)).length();
            String words = parts.group("text");
            String levels = parts.group("levels");
            if (levels != null && numbers.contains(levels.substring(0, levels.lastIndexOf('.')))) {
                depth += (int) levels.chars().filter(c -> c == '.').count();
            } else if (levels != null) { // no item has the number above it, so it is a name such as "2.5 litres"
                words = line;
            }
            numbers.add(line.strip().replaceFirst("(?s)[.)]?\\h.*", ""));
            while (open.element().depth() >= depth) {
                open.pop();
            }
            Pasted item = item(words.strip());
            open.element().items().add(item);
            open.push(new Level(depth, item.below()));
            if (open.size() > Model.MAX_DEPTH + 1) {
                throw Refusal.invalid("An outline can have at most " + Model.MAX_DEPTH + " levels.");
            }
        }
        if (top.isEmpty()) {
            throw Refusal.invalid("Type or paste at least one name.");
        }
        return top;
    }

    private static Pasted item(String words) {
        String[] parts = DESCRIPTION.split(words, 2);
        return new Pasted(
                Typed.name(parts[0], "Each line"),
                Typed.description(parts.length > 1 ? parts[1] : ""),
                new ArrayList<>());
    }
}
