package org.ardls.io.read.document;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.judgement.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads this project's own model format: a lone matrix, or a hierarchy under a goal. */
final class ModelFile {
    private static final List<String> WAYS = List.of("matrix", "pairs", "scores", "experts");
    private static final List<String> EXPERT_KEYS = List.of("matrix", "pairs", "scores", "better");
    private static final List<String> NODE_KEYS =
            List.of("matrix", "pairs", "scores", "better", "experts", "votes", "criteria");
    private static final List<String> ROOT_KEYS = List.of(
            "matrix",
            "pairs",
            "scores",
            "better",
            "experts",
            "votes",
            "criteria",
            "goal",
            "alternatives",
            "items",
            "format",
            "id");

    private final Assessments assessments = new Assessments();
    private final Nodes nodes = new Nodes();
    private final List<String> alternatives;

    private ModelFile(List<String> alternatives) {
        this.alternatives = alternatives;
    }

    static Model read(Value document, Diagnostics diagnostics) {
        Value root = document;
        if (document.isList()) {
            root = new Value(Value.Kind.MAP, document.line, "");
            root.parts.addAll(List.of(new Value(Value.Kind.PLAIN, document.line, "matrix"), document));
        }
        Scope scope = new Scope("", root.line, diagnostics);
        if (!root.isMap()) {
            throw diagnostics.fatal(
                    DocumentBuilder.place(root.line),
                    root.describe() + " is not a model; write one such as {\"matrix\": [[1, 3], [\"1/3\", 1]]}");
        }
        Value format = root.get("format");
        if (format != null && Entry.of(format.text).value() != 1) {
            throw diagnostics.fatal(
                    DocumentBuilder.place(format.line),
                    "the format is " + format.describe() + "; this version reads format 1");
        }
        boolean keysKnown = checkKeys(root, ROOT_KEYS, scope);
        Value goal = root.get("goal");
        if (goal != null && (goal.text.isEmpty() || goal.isNull())) {
            scope.problem(goal, "the goal is " + goal.describe() + "; write what is being decided, as text");
        }
        String name = goal == null ? "Goal" : goal.text;
        List<String> alternatives = ItemNames.listed(root, "alternatives", scope);
        List<String> items = ItemNames.listed(root, "items", scope);
        Value criteria = root.get("criteria");
        if (!items.isEmpty() && (criteria != null || !alternatives.isEmpty())) {
            scope.problem("\"items\" names the rows of a lone matrix; beside criteria or alternatives, leave it out");
        }
        if (!keysKnown && criteria == null && alternatives.isEmpty()) {
            throw diagnostics.refusal();
        } else if (items.isEmpty()) {
            items = criteria == null && alternatives.isEmpty() ? ItemNames.implied(root, scope) : alternatives;
        }
        Scope top = criteria == null ? scope : scope.child(name, root.line);
        Node node = new ModelFile(alternatives).node(name, root, items, keysKnown, null, 1, top);
        boolean declared = criteria != null || !alternatives.isEmpty() || root.get("items") != null;
        if (!declared
                && node != null
                && node.assessment() instanceof Comparisons given
                && !given.matrix().isComplete()) {
            for (int i = 0; i < items.size(); i++) {
                int meant = Spelling.meant(items, i, given.matrix());
                if (meant >= 0) {
                    scope.problem(Spelling.message(items.get(i), items.get(meant)) + ", or list them under \"items\"");
                }
            }
        }
        if (node == null || diagnostics.problemCount() > 0) {
            throw diagnostics.refusal();
        }
        return new Model(node, alternatives);
    }

    /** Null for a leaf criterion, and after a problem. */
    private @Nullable Node node(
            String name,
            Value body,
            List<String> leaves,
            boolean keysKnown,
            @Nullable VoteTable inherited,
            int depth,
            Scope scope) {
        Value criteria = body.get("criteria");
        List<String> items = criteria == null ? leaves : ItemNames.listed(body, "criteria", scope);
        if (items.isEmpty()) {
            if (criteria == null && depth > 1 && body.keyCount() > 0 && keysKnown) {
                scope.problem("there is nothing to weigh here; list \"alternatives\" at the top of the file,"
                        + " or give this node \"criteria\"");
            }
            return null;
        }
        nodes.admit(depth, items.size(), scope);
        Value own = body.get("votes");
        VoteTable votes = own == null ? inherited : new VoteTable(own, scope);
        int before = scope.diagnostics().problemCount();
        Assessment assessment = assessment(body, items, votes, null, keysKnown, scope);
        List<Node> children = new ArrayList<>();
        for (int k = 0; criteria != null && k < items.size(); k++) {
            Value child = criteria.isMap() ? criteria.value(k) : new Value(Value.Kind.PLAIN, criteria.line, "");
            Scope below = scope.child(items.get(k), criteria.isMap() ? criteria.key(k).line : criteria.line);
            Node node = node(
                    items.get(k), child, alternatives, checkKeys(child, NODE_KEYS, below), votes, depth + 1, below);
            if (node != null) {
                children.add(node);
            }
        }
        if (own != null && votes != null && scope.diagnostics().problemCount() == before) {
            votes.requireAllHeard();
        }
        return Nodes.of(name, items, assessment, children, scope);
    }

    /** Reads a node's or an expert's one way of weighing. {@code shared} is the "better" of an expert's node. */
    private @Nullable Assessment assessment(
            Value body,
            List<String> items,
            @Nullable VoteTable votes,
            @Nullable Value shared,
            boolean keysKnown,
            Scope scope) {
        String way = "";
        Value given = null;
        for (String key : WAYS) {
            Value value = body.get(key);
            if (value != null && given != null) {
                scope.problem(value, "there are both \"" + way + "\" and \"" + key + "\"; keep one of them");
                return null;
            } else if (value != null) {
                way = key;
                given = value;
            }
        }
        if (given == null) {
            if (items.size() > 1 && keysKnown) {
                scope.problem("nothing weighs " + Names.list(items) + "; add \"matrix\", \"pairs\" or \"scores\"");
            }
            return items.size() == 1 ? Assessments.ofOneItem() : null;
        }
        Value better = body.get("better");
        if (better != null && !usesScores(body)) {
            scope.problem(better, "\"better\" goes with \"scores\" only; in judgements the larger is the better");
        }
        return switch (way) {
            case "matrix" -> assessments.matrix(given, items, scope);
            case "pairs" -> assessments.pairs(given, items, scope);
            case "scores" -> assessments.scores(given, isLower(better == null ? shared : better, scope), items, scope);
            default -> panel(given, items, votes, better, scope);
        };
    }

    private @Nullable Assessment panel(
            Value experts, List<String> items, @Nullable VoteTable votes, @Nullable Value better, Scope scope) {
        if (experts.keyCount() == 0) {
            scope.problem(experts, "\"experts\" names nobody; write each name, and under it a matrix, pairs or scores");
            return null;
        }
        List<@Nullable Assessment> given = new ArrayList<>();
        for (int k = 0; k < experts.keyCount(); k++) {
            Scope person = scope.person(experts.key(k).text, experts.key(k).line);
            Value body = experts.value(k);
            given.add(
                    checkKeys(body, EXPERT_KEYS, person) ? assessment(body, items, null, better, true, person) : null);
        }
        return VoteTable.panel(experts, given, votes, items, scope);
    }

    private static boolean usesScores(Value body) {
        Value experts = body.get("experts");
        boolean any = body.get("scores") != null;
        for (int k = 0; experts != null && k < experts.keyCount(); k++) {
            any |= experts.value(k).get("scores") != null;
        }
        return any;
    }

    private static boolean isLower(@Nullable Value better, Scope scope) {
        if (better != null
                && !Names.key(better.text).equals("lower")
                && !Names.key(better.text).equals("higher")) {
            scope.problem(better, "\"better\" is " + better.describe() + "; write \"higher\" or \"lower\"");
        }
        return better != null && Names.key(better.text).equals("lower");
    }

    private static boolean checkKeys(Value body, List<String> known, Scope scope) {
        if (!body.isMap() && !body.isNull()) {
            scope.problem(body, "this is " + body.describe() + "; put it under a key such as \"matrix\" or \"pairs\"");
            return false;
        }
        boolean allKnown = true;
        for (int k = 0; k < body.keyCount(); k++) {
            String key = body.key(k).text;
            if (!known.contains(key)) {
                allKnown = false;
                String remedy = scope.diagnostics().isFull() ? "" : Names.suggest(key, known);
                scope.problem(body.key(k), "the key " + Names.quote(key) + " is unknown here; " + remedy);
            }
        }
        return allKnown;
    }
}
