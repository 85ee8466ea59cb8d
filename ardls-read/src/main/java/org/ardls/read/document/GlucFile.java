package org.ardls.read.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.GroupRule;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Scores;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Reads the model files of the R package gluc/ahp, versions 1 and 2. Their R functions are refused, never run. */
final class GlucFile {
    private static final List<String> WAYS = List.of("pairwise", "score", "priority");
    private static final List<String> FUNCTIONS = List.of("pairwiseFunction", "scoreFunction", "preferenceFunction");
    private static final List<String> NODE_KEYS = List.of("preferences", "children", "decision-makers");

    private final Assessments assessments = new Assessments();
    private final Nodes nodes = new Nodes();
    private final Set<String> declared;
    private final Set<String> leaves = new LinkedHashSet<>();
    private final Set<String> attributes = new LinkedHashSet<>();
    private boolean leavesRepeat;

    private GlucFile(Set<String> declared) {
        this.declared = declared;
    }

    static boolean matches(Value document) {
        Value goal = document.get("Goal");
        return (goal != null && goal.isMap()) || (document.get("Version") != null && document.get("goal") == null);
    }

    static Model read(Value document, Diagnostics diagnostics) {
        Value version = document.get("Version");
        double number = version == null ? 2 : Entry.of(version.text).value();
        if (version != null && number != 1 && number != 2) {
            throw diagnostics.fatal(Message.of(
                            "newer-format",
                            "the Version is " + version.describe()
                                    + "; gluc/ahp files of versions 1.0 and 2.0 can be read")
                    .at(Scope.ofLine(version.line)));
        }
        Value goal = document.get("Goal");
        if (goal == null || !goal.isMap()) {
            throw diagnostics.fatal(Message.of(
                            "bad-value",
                            "a gluc/ahp file needs \"Goal\", with its \"preferences\" and \"children\" under it")
                    .at(Scope.ofLine(goal == null ? document.line : goal.line)));
        }
        Value alternatives = document.get("Alternatives");
        GlucFile file = new GlucFile(new LinkedHashSet<>(alternatives == null ? List.of() : alternatives.keys()));
        Value title = goal.get("name");
        String name = title == null || title.text.isEmpty() ? "Goal" : title.text;
        Node root = file.node(name, goal, null, 1, Scope.of(0, diagnostics).child(name, goal.line));
        if (root == null || diagnostics.problemCount() > 0) {
            throw diagnostics.refusal();
        }
        return new Model(root, file.alternatives(diagnostics), GroupRule.PRIORITIES);
    }

    /** Leaves that stand under several nodes are alternatives, whether or not the file declares them. */
    private List<String> alternatives(Diagnostics diagnostics) {
        if (!attributes.isEmpty()) {
            diagnostics.note(Message.of("ignored", "the attributes " + Names.list(attributes) + " were ignored"));
        }
        Set<String> unused = new LinkedHashSet<>(declared);
        unused.removeAll(leaves);
        if (!unused.isEmpty()) {
            diagnostics.note(Message.of(
                    "ignored", "the alternatives " + Names.list(unused) + " stand under no node and were ignored"));
        }
        Set<String> used = new LinkedHashSet<>(declared);
        used.retainAll(leaves);
        return List.copyOf(declared.isEmpty() && leavesRepeat ? leaves : used);
    }

    private @Nullable Node node(String name, Value body, @Nullable VoteTable inherited, int depth, Scope scope) {
        Value children = body.get("children");
        if (children == null || children.keyCount() == 0) {
            scope.problem(
                    "unanswered",
                    "there are no \"children\" to weigh; add them as a map of names, or as *alternatives");
            return null;
        }
        List<String> items = children.keys();
        nodes.admit(depth, scope);
        for (String key : body.keys()) {
            if (!NODE_KEYS.contains(key) && !key.equals("name")) {
                attributes.add(key);
            }
        }
        Value own = body.get("decision-makers");
        VoteTable votes = own == null ? inherited : new VoteTable(own, scope);
        int before = scope.diagnostics().problemCount();
        Assessment assessment = preferences(body, items, votes, scope);
        List<Node> below = new ArrayList<>();
        for (int k = 0; k < items.size(); k++) {
            Scope at = scope.child(items.get(k), children.key(k).line);
            if (isLeaf(items.get(k), children.value(k), at)) {
                continue;
            }
            Node child = node(items.get(k), children.value(k), votes, depth + 1, at);
            if (child != null) {
                below.add(child);
            }
        }
        if (own != null && votes != null && scope.diagnostics().problemCount() == before) {
            votes.noteUnheard();
        }
        return Nodes.of(name, items, assessment, below, scope);
    }

    private boolean isLeaf(String name, Value body, Scope scope) {
        Value children = body.get("children");
        boolean weighs = body.get("preferences") != null || body.get("preferenceFunction") != null;
        if ((children != null && children.isMap()) || (weighs && !declared.contains(name))) {
            return false;
        }
        if (!declared.isEmpty() && !declared.contains(name)) {
            String nearest = scope.diagnostics().isFull() ? null : Names.nearest(name, declared);
            scope.problem(
                    "unanswered",
                    Names.quote(name) + " is not among the Alternatives and weighs nothing; "
                            + (nearest == null
                                    ? "give it preferences and children"
                                    : "did you mean " + Names.quote(nearest) + "?"));
        }
        leavesRepeat |= !leaves.add(name);
        attributes.addAll(body.keys());
        return true;
    }

    private @Nullable Assessment preferences(Value body, List<String> items, @Nullable VoteTable votes, Scope scope) {
        Value preferences = body.get("preferences");
        if (holdsCode(body, scope)) {
            return null;
        } else if (preferences == null || preferences.isNull()) {
            if (items.size() > 1) {
                scope.problem("unanswered", "nothing weighs " + Names.list(items) + "; add \"preferences\"");
            }
            return items.size() == 1 ? Assessments.ofOneItem() : null;
        }
        boolean direct = preferences.keyCount() == 0;
        for (String key : preferences.keys()) {
            direct |= isWayOrMisspelt(key, votes);
        }
        if (direct) {
            return assessment(preferences, items, scope);
        }
        List<@Nullable Assessment> given = new ArrayList<>();
        for (int k = 0; k < preferences.keyCount(); k++) {
            Value name = preferences.key(k);
            given.add(assessment(preferences.value(k), items, scope.person(name.text, name.line)));
        }
        return VoteTable.panel(preferences, given, votes, items, scope);
    }

    /** Any other key under "preferences" is a person's name. */
    private static boolean isWayOrMisspelt(String key, @Nullable VoteTable votes) {
        return WAYS.contains(key) || FUNCTIONS.contains(key) || (votes == null && Names.nearest(key, WAYS) != null);
    }

    private @Nullable Assessment assessment(Value given, List<String> items, Scope scope) {
        if (given.isList()) {
            return pairs(given, items, scope); // version 1
        } else if (holdsCode(given, scope)) {
            return null;
        } else if (given.keyCount() != 1) {
            scope.problem(
                    given,
                    "bad-value",
                    "the preferences are " + (given.keyCount() > 1 ? Names.list(given.keys()) : given.describe())
                            + "; give exactly one of " + Names.list(WAYS));
            return null;
        }
        String way = given.key(0).text;
        if (!WAYS.contains(way)) {
            scope.problem(given, Keys.unknown(way, WAYS));
            return null;
        } else if (way.equals("pairwise")) {
            return pairs(given.value(0), items, scope);
        }
        Scores scores = assessments.scores(given.value(0), items, scope);
        if (scores != null && way.equals("priority")) {
            double sum = 0;
            for (double value : scores.values()) {
                sum += value;
            }
            if (Math.abs(sum - 1) > 1e-6) {
                scope.diagnostics()
                        .note(Message.of(
                                "interpreted",
                                scope.at(given).whole() + ": the priorities were scaled so that they sum to 1"));
            }
        }
        return scores;
    }

    private @Nullable Comparisons pairs(Value given, List<String> items, Scope scope) {
        Comparisons read = assessments.pairs(given, items, scope);
        if (read != null && !read.matrix().isComplete()) {
            scope.note(
                    given,
                    "foreign-gap",
                    "a pair without a judgement stays missing here; gluc/ahp takes it as 1, so its weights differ. For its numbers, add each such pair as 1");
        }
        return read;
    }

    private static boolean holdsCode(Value map, Scope scope) {
        for (int k = 0; k < map.keyCount(); k++) {
            String key = map.key(k).text;
            if (FUNCTIONS.contains(key)) {
                scope.problem(
                        map.key(k),
                        "code-refused",
                        "\"" + key + "\" holds R code, which is never run; write its results in its place: "
                                + "\"score\" with a list of Name: value, or \"pairwise\" with a list of [A, B, 3]");
                return true;
            }
        }
        return false;
    }
}
