package org.ardls.workbench.pages;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.refusal.Typed;

/** Numbers and settings in the words of the pages. */
public final class PageWords {
    private PageWords() {}

    /** A share as a percentage with one decimal. */
    public static String percent(double share) {
        return Figures.fixed(100 * share, 1) + "%";
    }

    /** A count and a noun whose plural takes an s. */
    public static String count(long number, String noun) {
        return Figures.count(number, noun, noun + "s");
    }

    public static String people(long number) {
        return Figures.count(number, "person", "people");
    }

    /** How much a decision holds, without what it has none of. */
    public static String size(long criteria, long alternatives, long people) {
        String size = Stream.of(
                        Figures.count(criteria, "criterion", "criteria"),
                        count(alternatives, "alternative"),
                        people(people))
                .filter(words -> !words.startsWith("0 "))
                .collect(Collectors.joining(", "));
        return size.isEmpty() ? "Empty" : size;
    }

    /** How a topic is weighed. */
    public static String way(Topic topic) {
        Weighing weighing = topic.weighing();
        String way = switch (weighing.kind()) {
            case JUDGEMENTS -> "compared";
            case SCORES -> weighing.lowerIsBetter() ? "measured, less is better" : "measured, more is better";
            case RATINGS -> weighing.gradeIds().isEmpty() ? "measured on a scale" : "rated";
        };
        return weighing.asksPeople() ? way : way + ", by you alone";
    }

    /** What the values of a topic must be, for whoever types one. */
    public static String valueHint(Topic topic) {
        Weighing weighing = topic.weighing();
        List<Double> measures = weighing.scale().measures();
        if (weighing.kind() != Answers.Kind.RATINGS) {
            return weighing.lowerIsBetter()
                    ? "A number above 0. Less is better."
                    : "A number from 0 up. More is better.";
        } else if (measures.isEmpty()) {
            return "A number from 0 for the worst to 1 for the best.";
        }
        List<Double> ratings = weighing.scale().ratings();
        return "A number. " + Typed.text(measures.get(ratings.indexOf(Collections.max(ratings))))
                + " counts as best, and " + Typed.text(measures.get(ratings.indexOf(Collections.min(ratings))))
                + " as worst.";
    }

    /** An answer in a sentence. */
    public static String answer(Topic topic, Prompt prompt, double answer) {
        String first = topic.item(prompt.first()).name();
        String second = prompt.isPair() ? topic.item(prompt.second()).name() : "";
        if (Double.isNaN(answer)) {
            return (prompt.isPair() ? first + " or " + second : first) + ": skipped";
        } else if (!prompt.isPair()) {
            return first + ": " + (prompt.form() == Prompt.Form.GRADE ? topic.grade(answer) : Typed.text(answer));
        } else if (answer == 1) {
            return first + " and " + second + " are about equal";
        }
        return (answer > 0 ? first : second) + " is " + strength(Math.abs(answer), topic) + " than "
                + (answer > 0 ? second : first);
    }

    /** A strength above 1 before "than". */
    static String strength(double strength, Topic topic) {
        return degree(strength) + (topic.weighsCriteria() ? " more important" : " better");
    }

    private static String degree(double strength) {
        List<String> degrees = List.of(
                "slightly",
                "moderately",
                "moderately to much",
                "much",
                "much to very much",
                "very much",
                "very much to vastly",
                "vastly");
        return strength == Math.rint(strength) && strength <= degrees.size() + 1
                ? degrees.get((int) strength - 2)
                : Figures.rounded(strength, 3) + " times";
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
