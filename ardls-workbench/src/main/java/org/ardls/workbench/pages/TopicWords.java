package org.ardls.workbench.pages;

import java.util.Collections;
import java.util.List;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.outline.Weighing;

/** The questions and answers of a topic, in a language. */
public record TopicWords(Topic topic, Language language) {
    private static final int STRONGEST = 9;

    public String question(Prompt prompt) {
        String key = switch (prompt.form()) {
            case PAIR -> topic.weighsCriteria() ? "ask.criteria" : "ask.alternatives";
            case GRADE -> "ask.grade";
            case SCORE, MEASURE -> "ask.value";
        };
        return language.say(
                key,
                "topic",
                topic.node().name(),
                "item",
                topic.item(prompt.first()).name());
    }

    /** What its values must be, for whoever types one. */
    public String valueHint() {
        Weighing weighing = topic.weighing();
        List<Double> measures = weighing.scale().measures();
        if (weighing.kind() != Answers.Kind.RATINGS) {
            return language.say(weighing.lowerIsBetter() ? "hint.lower" : "hint.higher");
        } else if (measures.isEmpty()) {
            return language.say("hint.fraction");
        }
        List<Double> ratings = weighing.scale().ratings();
        return language.say(
                "hint.scale",
                "best",
                language.number(measures.get(ratings.indexOf(Collections.max(ratings)))),
                "worst",
                language.number(measures.get(ratings.indexOf(Collections.min(ratings)))));
    }

    /** An answer in a sentence. */
    public String answer(Prompt prompt, double answer) {
        String first = topic.item(prompt.first()).name();
        if (!prompt.isPair()) {
            return Double.isNaN(answer)
                    ? language.say("answer.skippedValue", "item", first)
                    : language.say(
                            "answer.value",
                            "item",
                            first,
                            "value",
                            prompt.isMeasured()
                                    ? language.number(answer)
                                    : topic.grade(answer).name());
        }
        String second = topic.item(prompt.second()).name();
        if (Double.isNaN(answer) || answer == 1) {
            return language.say(answer == 1 ? "answer.equal" : "answer.skippedPair", "first", first, "second", second);
        }
        return language.say(
                "answer.pair",
                "winner",
                answer > 0 ? first : second,
                "strength",
                strength(Math.abs(answer)),
                "loser",
                answer > 0 ? second : first);
    }

    /** The words of the scale for a strength above 1. */
    String strength(double strength) {
        String keys = topic.weighsCriteria() ? "important." : "better.";
        return strength == Math.rint(strength) && strength <= STRONGEST
                ? language.say(keys + (int) strength)
                : language.say(
                        keys + "times", "number", Figures.rounded(strength, 3).replace('.', language.decimalSign()));
    }
}
