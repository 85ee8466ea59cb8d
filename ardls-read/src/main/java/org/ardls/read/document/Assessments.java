package org.ardls.read.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Scores;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.read.Limits;
import org.ardls.read.judgement.Entry;
import org.ardls.read.judgement.Judgements;
import org.jspecify.annotations.Nullable;

/** Reads the matrices, pairs and scores of one model file. Each method returns null after recording a problem. */
final class Assessments {
    private long pairsHeld;

    @Nullable
    Comparisons matrix(Value rows, List<String> items, Scope scope) {
        int n = items.size();
        if (!rows.isList() || rows.parts.size() != n) {
            scope.problem(
                    rows,
                    "bad-judgement",
                    "the matrix is " + rows.describe() + "; it must be a list of " + n + " rows, one for each of "
                            + Names.list(items));
            return null;
        }
        Judgements judgements = start(items, scope.at(rows));
        for (int i = 0; i < n; i++) {
            Value row = rows.parts.get(i);
            if (!row.isList() || row.parts.size() != n) {
                scope.problem(
                        row,
                        "bad-judgement",
                        "row " + (i + 1) + " is " + row.describe() + "; the matrix must be square, so write a list of "
                                + n + " entries, with null for a missing judgement and points in decimals");
                continue;
            }
            for (int j = 0; j < n; j++) {
                judgements.add(i, j, entry(row.parts.get(j)), row.parts.get(j).line);
            }
        }
        return finish(judgements);
    }

    @Nullable
    Comparisons pairs(Value pairs, List<String> items, Scope scope) {
        if (!pairs.isList()) {
            scope.problem(
                    pairs,
                    "bad-judgement",
                    "the pairs are " + pairs.describe() + "; write a list of [A, B, 3]: A is 3 times B");
            return null;
        }
        Judgements judgements = start(items, scope.at(pairs));
        NameIndex index = new NameIndex(items);
        for (Value pair : pairs.parts) {
            if (!pair.isList() || pair.parts.size() != 3) {
                scope.problem(
                        pair,
                        "bad-judgement",
                        "a pair is " + pair.describe() + "; write [A, B, 3] for \"A is 3 times B\","
                                + " with points in decimals and quotes around a name that holds a comma");
                continue;
            }
            int i = find(pair.parts.get(0), items, index, scope);
            int j = find(pair.parts.get(1), items, index, scope);
            if (i >= 0 && i == j) {
                scope.note(pair, "ignored", Names.quote(items.get(i)) + " is compared with itself, which says nothing");
            }
            if (i >= 0 && j >= 0) {
                judgements.add(i, j, entry(pair.parts.get(2)), pair.line);
            }
        }
        return finish(judgements);
    }

    @Nullable
    Scores scores(Value given, List<String> items, Scope scope) {
        double[] values = scoreValues(given, false, items, false, scope);
        return values == null ? null : new Scores(Arrays.stream(values).boxed().toList(), false);
    }

    /** With {@code open}, a score may be lacking, and is then NaN. */
    double @Nullable [] scoreValues(Value given, boolean lowerIsBetter, List<String> items, boolean open, Scope scope) {
        int before = scope.diagnostics().problemCount();
        Value scores = asMap(given, "scores", scope);
        NameIndex index = new NameIndex(items);
        double[] values = new double[items.size()];
        Arrays.fill(values, Double.NaN);
        boolean anyPositive = false;
        for (int k = 0; k < scores.keyCount(); k++) {
            int i = find(scores.key(k), items, index, scope);
            String what = "the score of " + Names.quote(scores.key(k).text);
            double value = open && scores.value(k).isNull() ? Double.NaN : amount(scores.value(k), what, scope);
            if (lowerIsBetter && Double.isInfinite(1 / value)) {
                scope.problem(
                        scores.value(k),
                        "bad-score",
                        what + " is " + scores.value(k).describe() + ", which has no reciprocal, and lower is better;"
                                + " give a value above 0, or compare the items in pairs");
            } else if (i >= 0 && !Double.isNaN(values[i])) {
                scope.problem(scores.key(k), "repeated-name", what + " is given twice; remove one");
            } else if (i >= 0) {
                values[i] = value;
            }
            anyPositive |= value > 0;
        }
        if (scope.diagnostics().problemCount() > before) {
            return null;
        } else if (open) {
            return values;
        }
        List<String> lacking = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                lacking.add(items.get(i));
            }
        }
        if (!lacking.isEmpty()) {
            scope.problem(given, withoutValue("bad-score", "score", lacking));
        } else if (!anyPositive) {
            scope.problem(given, "bad-score", "every score is 0; at least one must be above 0");
        }
        return lacking.isEmpty() && anyPositive ? values : null;
    }

    /** Names and their values, from a map or from a list of maps. */
    static Value asMap(Value given, String what, Scope scope) {
        Value map = new Value(Value.Kind.MAP, given.line, "");
        for (Value part : given.isList() ? given.parts : List.of(given)) {
            if (part.isMap()) {
                map.parts.addAll(part.parts);
            } else {
                scope.problem(
                        part, "bad-value", "among the " + what + " is " + part.describe() + "; write each as Name: 3");
            }
        }
        return map;
    }

    /** A score or a vote, or NaN after recording a problem. */
    static double amount(Value value, String what, Scope scope) {
        Entry entry = entry(value);
        if (entry.couldBeThousands(',')) {
            scope.problem(
                    value,
                    "bad-value",
                    what + " is " + value.describe() + ", whose comma could part thousands or decimals;"
                            + " write it without a comma");
        } else if (!(entry.value() >= 0 && Double.isFinite(entry.value()))) {
            scope.problem(
                    value,
                    "bad-value",
                    what + " is " + value.describe() + "; write a number, 0 or above, without a unit");
        } else {
            return entry.value();
        }
        return Double.NaN;
    }

    /** The 1×1 matrix of a node whose single item needs no judgements. */
    static Comparisons ofOneItem() {
        return new Comparisons(ComparisonMatrix.fromUpperTriangle());
    }

    private static Entry entry(Value value) {
        if (!value.isScalar()) {
            return new Entry(value.describe(), Entry.Kind.WORD, Double.NaN, 0);
        }
        return value.isNull()
                        || value.text.equalsIgnoreCase(".nan")
                        || value.text.startsWith(".na.")
                        || value.text.equals(".na")
                ? Entry.EMPTY
                : Entry.of(value.text);
    }

    static int find(Value name, List<String> items, NameIndex index, Scope scope) {
        int found = index.find(name.text);
        if (found < 0 && name.isScalar() && name.text.isBlank()) {
            scope.problem(name, "unknown-name", "a name is missing");
        } else if (found < 0) {
            scope.unknown(name, "unknown-name", "the items weighed here", items);
        } else if (!items.get(found).equals(name.text)) {
            scope.note(name, "name-matched", name.describe() + " was read as " + Names.quote(items.get(found)));
        }
        return found;
    }

    /** A few pairs among many items still take a whole matrix in memory. */
    private Judgements start(List<String> items, Scope scope) {
        if (items.size() > ComparisonMatrix.MAX_SIZE) {
            throw scope.fatal(scope.line(), "limit", Limits.TOO_MANY_ITEMS);
        }
        pairsHeld += items.size() * (items.size() - 1L) / 2;
        if (pairsHeld > Limits.MAX_VALUES) {
            throw scope.diagnostics()
                    .fatal(Message.of("limit", "counting every pair of every matrix, " + Limits.TOO_MANY_VALUES)
                            .at(scope.place(scope.line())));
        }
        return new Judgements(items, scope, scope.diagnostics());
    }

    private static @Nullable Comparisons finish(Judgements judgements) {
        ComparisonMatrix matrix = judgements.build();
        return matrix == null ? null : new Comparisons(matrix);
    }

    /** The problem that these items have no score, or no rating. */
    static Message withoutValue(String code, String kind, List<String> items) {
        return Message.of(
                        code,
                        "there is no " + kind + " for " + Names.list(items)
                                + "; every item needs one; to solve what there is, give ")
                .option("partial");
    }
}
