package org.ardls.read;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/** The text given for one option of reading, and what it means. A wrong value is a problem that names its option. */
record OptionText(String option, String value) {
    OptionText {
        Objects.requireNonNull(value, option);
    }

    Range range() {
        Range cells = Range.parse(value.substring(value.lastIndexOf('!') + 1));
        if (cells == null) {
            throw new ProblemException(Message.of("bad-option")
                    .option(option)
                    .say(" ")
                    .name("value", value)
                    .say(" is not a range; give its first and last cell, as in B2:E5"));
        }
        return cells;
    }

    /** The sheet in a range such as {@code 'My sheet'!B2:E5}, or else the one given. */
    @Nullable
    String sheetOfRange(@Nullable String otherwise) {
        int mark = value.lastIndexOf('!');
        return mark <= 0
                ? otherwise
                : value.substring(0, mark).replaceFirst("^'(.*)'$", "$1").replace("''", "'");
    }

    Charset encoding() {
        try {
            return Charset.forName(value.equalsIgnoreCase("latin-1") ? "latin1" : value);
        } catch (IllegalArgumentException e) {
            throw wrong("an encoding such as UTF-8, windows-1252 or Shift_JIS");
        }
    }

    SurveyCoding survey() {
        SurveyCoding coding = SurveyCoding.parse(value.strip());
        if (coding == null) {
            throw wrong(
                    "one of negative-left, positive-left, ratios, side-strength, or the two ends of a row of buttons, such as 1..17");
        }
        return coding;
    }

    Map<String, Double> words() {
        Map<String, Double> words = new HashMap<>();
        for (String entry : names()) {
            int mark = entry.lastIndexOf('=');
            double strength;
            try {
                strength = Figures.parse(entry.substring(mark + 1));
            } catch (NumberFormatException e) {
                strength = Double.NaN;
            }
            boolean inRange =
                    strength >= 1 / ComparisonMatrix.MAX_JUDGEMENT && strength <= ComparisonMatrix.MAX_JUDGEMENT;
            if (mark <= 0 || !inRange || words.put(Names.key(Names.tidy(entry.substring(0, mark))), strength) != null) {
                throw wrong("different words, each with its strength, such as Moderate=3,Strong=5");
            }
        }
        return Map.copyOf(words);
    }

    List<String> sides() {
        List<String> sides = names();
        if (sides.size() != 2 || Names.key(sides.get(0)).equals(Names.key(sides.get(1)))) {
            throw wrong("the answer that means the left item and the one that means the right, such as first,second");
        }
        return sides;
    }

    /** Names parted by commas; one that holds a comma stands in double quotes. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : value.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)) {
            String tidy = Names.tidy(name).replaceFirst("^\"(.*)\"", "$1");
            if (tidy.isEmpty()) {
                throw wrong("a list of names parted by commas");
            }
            names.add(tidy);
        }
        return List.copyOf(names);
    }

    /** The choice in capitals. */
    String oneOf(String... choices) {
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value.strip())) {
                return choice.toUpperCase(Locale.ROOT);
            }
        }
        throw wrong(String.join(" or ", choices));
    }

    private ProblemException wrong(String expected) {
        return new ProblemException(Message.of("bad-option")
                .option(option)
                .say(" is ")
                .name("value", value)
                .say("; it must be " + expected));
    }
}
