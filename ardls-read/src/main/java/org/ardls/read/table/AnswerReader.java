package org.ardls.read.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.ReadOptions;
import org.ardls.read.SurveyCoding;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Turns the answer to "which of two, and by how much" into a judgement, under the coding that the user gave. */
public final class AnswerReader {
    /** The strength at either end of a row of buttons. */
    private static final int STRONGEST = 9;

    /** What an answer came to. */
    public sealed interface Outcome {}

    /** How many times one item is worth the other. The entry may be missing, or a word that is no judgement. */
    public record Times(boolean leftIsSubject, Entry entry) implements Outcome {}

    /** The answer is a number that means nothing until the coding is given. */
    public record Uncoded() implements Outcome {}

    /** The answer shows that the coding is another, or is in words whose strength is unknown. */
    public record Miscoded(Message problem) implements Outcome {}

    private final @Nullable SurveyCoding coding;
    private final Map<String, Double> words;

    private final List<String> sides;

    public AnswerReader(ReadOptions options) {
        this.coding = options.survey();
        this.words = options.words();
        this.sides = options.sides().stream().map(Names::key).toList();
    }

    /** Whether the coding is of this kind. */
    public boolean isCoded(SurveyCoding.Kind kind) {
        return coding != null && coding.kind() == kind;
    }

    /** What words say of two items. */
    public WordedAnswer worded(String text, String left, String right) {
        return WordedAnswer.of(text, left, right, words);
    }

    /** Reads an answer that stands in one cell. */
    public Outcome read(Entry answer, String left, String right) {
        if (answer.isNumber()) {
            return coded(answer);
        } else if (!answer.isWord()) {
            return new Times(true, answer);
        }
        WordedAnswer said = worded(answer.text(), left, right);
        if (Double.isNaN(said.strength())) {
            return said.side() == WordedAnswer.Side.UNSAID
                    ? new Times(true, answer)
                    : new Miscoded(unknownWords(answer));
        } else if (said.side() == WordedAnswer.Side.UNCLEAR) {
            return new Miscoded(answer("unsaid-side", answer)
                    .say(" names both items, in words that do not show which is favoured; keep only that one's name"));
        } else if (said.side() != WordedAnswer.Side.UNSAID) {
            return new Times(said.side() != WordedAnswer.Side.RIGHT, number(answer, said.strength()));
        } else if (answer.text().chars().anyMatch(Character::isDigit) && !words.containsKey(Names.key(answer.text()))) {
            return new Times(true, answer); // such as "3x" or "-5 (strong)": a slip, or a number whose sign matters
        }
        return isCoded(SurveyCoding.Kind.RATIOS)
                ? new Times(true, number(answer, said.strength()))
                : new Miscoded(answer("unsaid-side", answer)
                        .say(
                                " names neither item. If such words say what the left item is worth against the right, give ")
                        .option("survey", "ratios"));
    }

    /** Reads an answer whose side and strength stand in two cells. */
    public Outcome read(Entry side, Entry strength, String left, String right) {
        WordedAnswer.Side favoured = sideOf(side, left, right);
        Entry size = strength;
        if (strength.isWord()
                && Words.of(strength.text()).stream().allMatch(word -> word.length() == 1 && !Words.isUnspaced(word))
                && words.isEmpty()) {
            return new Times(true, strength); // a slip, and no wording
        } else if (strength.isWord()) {
            size = number(strength, worded(strength.text(), left, right).strength());
            if (Double.isNaN(size.value())) {
                return new Miscoded(unknownWords(strength));
            }
        }
        if (size.isOne() || (favoured == WordedAnswer.Side.EQUAL && size.isAbsent())) {
            return new Times(true, number(strength, 1));
        } else if (size.isAbsent()) {
            return new Times(true, Entry.EMPTY);
        } else if (side.isNumber()
                && !isCoded(SurveyCoding.Kind.SIDE_STRENGTH)
                && favoured == WordedAnswer.Side.UNSAID) {
            return new Miscoded(answer("coded-side", side)
                    .say(" is the first of two columns for a pair. If 1 there is the left item and 2 the right, give ")
                    .option("survey", "side-strength"));
        } else if (favoured == WordedAnswer.Side.EQUAL) {
            return new Times(true, number(side, 1));
        } else if (favoured == WordedAnswer.Side.UNSAID) {
            String typed = side.text().isEmpty() ? strength.text() + ", for neither item" : side.text();
            return side.isNumber()
                    ? new Miscoded(answer("other-coding", side).say(" is no side; 1 is the left item and 2 the right"))
                    : new Times(true, new Entry(typed, Entry.Kind.WORD, Double.NaN, 0));
        } else if (size.value() < 1) {
            return new Miscoded(answer("other-coding", strength)
                    .say(" is below 1, though its side is named beside it;")
                    .say(" give the strength of the favoured item, from 1 to 9"));
        }
        return new Times(favoured == WordedAnswer.Side.LEFT, size);
    }

    /** The item that a cell names and says no more of, by its name or its side. */
    public WordedAnswer.Side sideOf(Entry side, String left, String right) {
        int given = sides.indexOf(Names.key(side.text()));
        if (given >= 0) {
            return given == 0 ? WordedAnswer.Side.LEFT : WordedAnswer.Side.RIGHT;
        } else if (side.isWord() || side.text().equals(left) || side.text().equals(right)) {
            WordedAnswer said = worded(withoutCode(side.text(), left, right), left, right);
            return said.bare() ? said.side() : WordedAnswer.Side.UNSAID;
        } else if (isCoded(SurveyCoding.Kind.SIDE_STRENGTH) && (side.value() == 1 || side.value() == 2)) {
            return side.value() == 1 ? WordedAnswer.Side.LEFT : WordedAnswer.Side.RIGHT;
        }
        return side.text().equals("=") ? WordedAnswer.Side.EQUAL : WordedAnswer.Side.UNSAID;
    }

    /** A choice without the code that a form puts before it, as K1 in "K1. Price", unless that is part of a name. */
    private static String withoutCode(String text, String left, String right) {
        int gap = text.indexOf(' ');
        boolean coded = gap > 1
                && Character.isLetter(text.charAt(0))
                && text.substring(0, gap).matches("\\p{L}{1,3}\\d*[.)]");
        String rest = text.substring(gap + 1);
        return coded && text.contains(left) == rest.contains(left) && text.contains(right) == rest.contains(right)
                ? rest
                : text;
    }

    /** The problem of two words that seem to name the sides of every pair, and are not known. */
    public static Message unknownSides(String first, String second) {
        return Message.of("unknown-sides", "the answers ")
                .name("first", first)
                .say(" and ")
                .name("second", second)
                .say(" seem to say which item is favoured. If the first of them means the left item, give ")
                .option(
                        "sides",
                        Stream.of(first, second)
                                .map(word -> word.contains(",") ? '"' + word + '"' : word)
                                .collect(Collectors.joining(",")))
                .say("; else give them the other way round");
    }

    /** The judgement of a position on a row of buttons, from 0 for "the left item, 9 times" to 1 for the right. */
    public static Times button(Entry answer, double position) {
        double steps = (STRONGEST - 1) * (1 - 2 * position);
        return new Times(steps >= 0, number(answer, 1 + Math.rint(Math.abs(steps) * 1e9) / 1e9));
    }

    /** The problem of words for which no number is known. */
    public static Message unknownWords(Entry answer) {
        return answer("unknown-words", answer)
                .say(" has no known strength; give the number for each wording, as in ")
                .option("words", "Slightly=3,Much=5")
                .say(". A wording that speaks against the item it names takes a fraction, such as 1/5");
    }

    /** An exact number that stands for what was typed. */
    public static Entry number(Entry typed, double value) {
        return new Entry(typed.text(), Entry.Kind.NUMBER, value, 0);
    }

    private Outcome coded(Entry answer) {
        double value = answer.value();
        if (coding == null) {
            return new Uncoded();
        }
        return switch (coding.kind()) {
            case RATIOS ->
                value >= 0
                        ? new Times(true, answer)
                        : new Miscoded(answer("other-coding", answer)
                                .say(" is negative, which no ratio is; signed answers take ")
                                .option("survey", "negative-left")
                                .say(" or ")
                                .option("survey", "positive-left"));
            case NEGATIVE_LEFT, POSITIVE_LEFT ->
                Math.abs(value) >= 1
                        ? new Times(
                                (value < 0) == (coding.kind() == SurveyCoding.Kind.NEGATIVE_LEFT),
                                new Entry(answer.text(), Entry.Kind.NUMBER, Math.abs(value), answer.unit()))
                        : new Miscoded(answer("other-coding", answer)
                                .say(
                                        " lies between -1 and 1, which points to another coding: for a slider around 0 give its ends, as in ")
                                .option("survey", "-8..8")
                                .say(", and for fractions ")
                                .option("survey", "ratios"));
            case BUTTONS -> {
                double position = (value - coding.low()) / (coding.high() - coding.low());
                yield position >= 0 && position <= 1
                        ? button(answer, position)
                        : new Miscoded(answer("other-coding", answer)
                                .say(" is outside the row of buttons of ")
                                .option("survey", coding.low() + ".." + coding.high()));
            }
            case SIDE_STRENGTH ->
                new Miscoded(answer("other-coding", answer)
                        .say(" has no column for its strength beside it, which ")
                        .option("survey", "side-strength")
                        .say(" needs"));
        };
    }

    private static Message answer(String code, Entry answer) {
        return Message.of(code, "the answer ").name("value", answer.text());
    }
}
