package org.ardls.core.study;

import java.util.Arrays;
import java.util.Locale;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.jspecify.annotations.Nullable;

/** The answers of one person at one node while a study is built. They follow their items when the items change. */
final class AnswerSheet {
    private ItemList items = ItemList.EMPTY;
    private Answers.@Nullable Kind kind;
    private boolean lowerIsBetter;

    /** Whether its scores may be of any sign. */
    boolean anySign;
    /** The matrix as it was given, until a judgement changes; after that {@link #edited} holds it. */
    private @Nullable ComparisonMatrix given;

    private ComparisonMatrix.@Nullable Builder edited;
    private double[] numbers = {};
    private @Nullable String[] grades = {};

    AnswerSheet() {}

    AnswerSheet(Answers answers, ItemList items) {
        this.items = items;
        kind = answers.kind();
        lowerIsBetter = answers.lowerIsBetter();
        anySign = answers.firstWithoutProportion() >= 0;
        given = answers.matrix().orElse(null);
        numbers = answers.numbers.clone();
        grades = Arrays.copyOf(answers.grades, numbers.length);
    }

    Answers.@Nullable Kind kind() {
        return kind;
    }

    /** Makes it ready for answers of this kind on these items. */
    AnswerSheet open(Answers.Kind wanted, ItemList current, Place place) {
        if (kind != null && kind != wanted) {
            throw new ProblemException(Message.of("mixed-answers", "there are both ")
                    .part("first", word(kind))
                    .say(" and ")
                    .part("second", word(wanted))
                    .say("; keep one of them")
                    .at(place));
        } else if (current.size() == 0) {
            throw new ProblemException(Message.of(
                            "no-items",
                            "there is nothing to weigh here; name the alternatives or this node's criteria first")
                    .at(place));
        } else if (wanted == Answers.Kind.JUDGEMENTS && current.size() > ComparisonMatrix.MAX_SIZE) {
            throw new ProblemException(Message.of("limit")
                    .part("count", current.size())
                    .say(" items are more than the 500 that can be compared in pairs; rate or measure them")
                    .at(place));
        }
        kind = wanted;
        if (!current.names.equals(items.names)) { // at once for the same list
            moveTo(current, place);
        }
        return this;
    }

    void setMatrix(ComparisonMatrix matrix) {
        given = matrix;
        edited = null;
    }

    void judge(int first, int second, double value) {
        if (edited == null) {
            edited = given == null ? ComparisonMatrix.builder(items.size()) : given.toBuilder();
        }
        edited.set(first, second, value);
    }

    void setValue(int item, double number, @Nullable String grade) {
        numbers[item] = number + 0.0; // adding 0.0 turns -0.0 into 0.0
        grades[item] = grade;
    }

    /** Drops the answers on all but these of its items. */
    void keep(ItemList kept) {
        int[] from = kept.names.stream().mapToInt(items::indexOf).toArray();
        if (kind != Answers.Kind.JUDGEMENTS) {
            double[] before = numbers;
            @Nullable String[] graded = grades;
            numbers = new double[from.length];
            grades = new String[from.length];
            for (int item = 0; item < from.length; item++) {
                numbers[item] = before[from[item]];
                grades[item] = graded[from[item]];
            }
        } else if (from.length < items.size()) {
            setMatrix(Submatrix.of(matrix(), from));
        }
        items = kept;
    }

    boolean isLowerBetter() {
        return lowerIsBetter;
    }

    void setLowerIsBetter() {
        lowerIsBetter = true;
    }

    /** A copy of the answers. It must have been opened. */
    Answers answers() {
        if (kind == Answers.Kind.JUDGEMENTS) {
            return Answers.judged(matrix());
        }
        return kind == Answers.Kind.SCORES
                ? Answers.scored(numbers.clone(), lowerIsBetter)
                : Answers.rated(numbers.clone(), grades.clone());
    }

    private ComparisonMatrix matrix() {
        if (edited != null) {
            return edited.build();
        }
        return given != null ? given : ComparisonMatrix.builder(items.size()).build();
    }

    private void moveTo(ItemList current, Place place) {
        int[] positions = new int[items.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = current.indexOf(items.names.get(i));
            if (positions[i] < 0) {
                throw new ProblemException(Message.of("answers-lost")
                        .name("name", items.names.get(i))
                        .say(" is no longer weighed here, but this node has answers on it; clear them first")
                        .at(place));
            }
        }
        if (kind != Answers.Kind.JUDGEMENTS) {
            moveValues(positions, current.size());
        } else if (positions.length > 0) {
            ComparisonMatrix before = matrix();
            ComparisonMatrix.Builder moved = ComparisonMatrix.builder(current.size());
            copy(before, positions, moved);
            edited = moved;
        }
        items = current;
    }

    /** Copies each judgement to the positions that its two items have in another matrix. */
    static void copy(ComparisonMatrix from, int[] positions, ComparisonMatrix.Builder to) {
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < positions.length; j++) {
                if (i != j && from.isKnown(i, j) && from.get(i, j) >= 1) {
                    to.set(positions[i], positions[j], from.get(i, j));
                }
            }
        }
    }

    private void moveValues(int[] positions, int size) {
        double[] movedNumbers = new double[size];
        Arrays.fill(movedNumbers, Double.NaN);
        @Nullable String[] movedGrades = new String[size];
        for (int i = 0; i < positions.length; i++) {
            movedNumbers[positions[i]] = numbers[i];
            movedGrades[positions[i]] = grades[i];
        }
        numbers = movedNumbers;
        grades = movedGrades;
    }

    private static String word(Answers.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
