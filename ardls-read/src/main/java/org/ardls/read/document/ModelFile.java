package org.ardls.read.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.ReadOptions;
import org.ardls.read.Strangers;
import org.ardls.read.judgement.Entry;
import org.ardls.read.judgement.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads this project's own model format: a lone matrix, or a hierarchy under a goal. */
final class ModelFile {
    private static final List<String> NODE_KEYS = List.of(
            "matrix",
            "pairs",
            "scores",
            "ratings",
            "better",
            "preference",
            "experts",
            "votes",
            "criteria",
            "scale",
            "description",
            "weighs",
            "survey",
            "unreadable");
    private static final List<String> ROOT_KEYS = concat(
            NODE_KEYS,
            "goal",
            "alternatives",
            "items",
            "format",
            "id",
            "group",
            "people",
            "musts",
            "facts",
            "disqualified",
            "unlinked",
            "$schema");

    private final Study.Builder study;
    private final Weighings weighings;
    private final @Nullable PendingVotes pendingVotes;
    private final Nodes nodes = new Nodes();
    /** Where each node that weighs items stands, root first and depth first. */
    private final List<Scope> scopes = new ArrayList<>();

    /** What holds for a node from the nodes above it, and its path without the goal. */
    private record Inherited(@Nullable VoteTable votes, Scale scale, List<String> path) {}

    /** Beside musts, the values of those who fail one may be lacking or unfit; so the checks wait until all is read. */
    private ModelFile(String goal, ReadOptions options, boolean hasMusts) {
        this.study = Study.builder(goal);
        this.pendingVotes = options.pendingVotes();
        this.weighings = new Weighings(options.allowsUnfinished() || hasMusts, options.allowsAnySign() || hasMusts);
    }

    static Study read(Value document, ReadOptions options, Diagnostics diagnostics) {
        Value root = asModel(document, diagnostics);
        Scope scope = Scope.of(root.line, diagnostics);
        boolean keysKnown = Keys.check(root, ROOT_KEYS, scope);
        Value goal = root.get("goal");
        boolean named = goal != null && !goal.text.isEmpty() && !goal.isNull();
        if (goal != null && !named) {
            scope.problem(
                    goal, "bad-value", "the goal is " + goal.describe() + "; write what is being decided, as text");
        }
        String name = goal != null && named ? goal.text : "Goal";
        Screening screening = ScreeningEntry.read(root, scope).withMusts(options.musts());
        ModelFile file = new ModelFile(name, options, !screening.musts().isEmpty());
        file.study.screening(screening);
        file.study.provenance(UnlinkedBlocks.read(root.get("unlinked"), options.allowsDrafts(), scope));
        file.readGroup(root.get("group"), scope);
        Value people = root.get("people");
        if (people != null) {
            AttributesEntry.read(people, "people", "{Ann: {district: North}}", scope)
                    .forEach((person, own) ->
                            own.forEach((attribute, value) -> file.study.attribute(person, attribute, value)));
        }
        boolean implied = file.nameItems(root, keysKnown, scope);
        Scope top = root.get("criteria") == null ? scope : scope.child(name, root.line);
        file.node(file.study.goal(), root, keysKnown, new Inherited(null, Scale.UNIT, List.of()), top);
        diagnostics.requireNoProblem();
        Study study = file.study.build();
        if (people != null && file.pendingVotes == null) { // a table of alternatives may yet name more people
            Strangers.note(study, Scope.ofLine(people.line), diagnostics);
        }
        if (implied) {
            checkSpelling(study.root(), scope);
        }
        ScreeningEntry.checkNames(root, study, scope);
        for (Message gap : options.refusedGaps(study)) {
            int node =
                    study.node(gap.place().path()).map(study.nodes()::indexOf).orElse(-1);
            if (node >= 0) {
                file.scopes.get(node).problem(gap);
            } else {
                diagnostics.problem(gap);
            }
        }
        diagnostics.requireNoProblem();
        return study;
    }

    /** The document as a map of keys. A bare list is a matrix. */
    private static Value asModel(Value document, Diagnostics diagnostics) {
        Value root = document;
        if (document.isList()) {
            root = new Value(Value.Kind.MAP, document.line, "");
            root.parts.addAll(List.of(new Value(Value.Kind.PLAIN, document.line, "matrix"), document));
        }
        if (!root.isMap()) {
            throw diagnostics.fatal(Message.of(
                            "bad-value",
                            root.describe() + " is not a model; write one such as {\"matrix\": [[1, 3], [\"1/3\", 1]]}")
                    .at(Scope.ofLine(root.line)));
        }
        Value format = root.get("format");
        if (format != null && Entry.of(format.text).value() != 1) {
            throw diagnostics.fatal(
                    Message.of("newer-format", "the format is " + format.describe() + "; this version reads format 1")
                            .at(Scope.ofLine(format.line)));
        }
        return root;
    }

    private void readGroup(@Nullable Value group, Scope scope) {
        if (group != null) {
            study.group(
                    Keys.choice(group, "group", "judgements", "priorities", scope)
                            ? GroupRule.PRIORITIES
                            : GroupRule.JUDGEMENTS);
        }
    }

    /** Names the alternatives, or a lone matrix's items, and says whether only their use has named them. */
    private boolean nameItems(Value root, boolean keysKnown, Scope scope) {
        List<String> alternatives = ItemNames.listed(root, "alternatives", scope);
        List<String> items = ItemNames.listed(root, "items", scope);
        if (alternatives.size() > Study.MAX_ALTERNATIVES) {
            throw scope.fatal(root.line, "limit", "there are more than the limit of 100,000 alternatives");
        }
        study.alternatives(alternatives);
        Value described = root.get("alternatives");
        for (int k = 0; described != null && k < described.keyCount(); k++) {
            Value body = described.value(k);
            Value text =
                    body.isMap() && Keys.check(body, List.of("description"), scope) ? body.get("description") : body;
            study.describe(alternatives.get(k), Keys.description(text, scope));
        }
        if (root.get("criteria") != null || !alternatives.isEmpty()) {
            if (!items.isEmpty()) {
                scope.problem(
                        "misplaced-key",
                        "\"items\" names the rows of a lone matrix; beside criteria or alternatives, leave it out");
            }
            return false;
        } else if (!keysKnown) {
            throw scope.diagnostics().refusal();
        }
        List<String> weighed = items.isEmpty() ? ItemNames.implied(root, scope) : items;
        if (Weighings.uses(root, "ratings")) {
            study.alternatives(weighed);
        } else {
            study.goal().criteria(weighed);
        }
        return items.isEmpty();
    }

    private static void checkSpelling(Criterion root, Scope scope) {
        ComparisonMatrix matrix =
                root.answers().isPresent() ? root.answers().get().matrix().orElse(null) : null;
        for (int i = 0; matrix != null && !matrix.isComplete() && i < matrix.size(); i++) {
            int meant = Spelling.meant(root.items(), i, matrix);
            if (meant >= 0) {
                scope.problem(Spelling.problem(root.items().get(i), root.items().get(meant))
                        .say(", or list them under \"items\""));
            }
        }
    }

    private void node(NodeBuilder node, Value body, boolean keysKnown, Inherited above, Scope scope) {
        List<String> criteria = ItemNames.listed(body, "criteria", scope);
        if (!criteria.isEmpty() || !node.items().isEmpty()) {
            nodes.admit(above.path().size() + 1, scope);
        }
        addItems(node, criteria, body, scope);
        node.describe(Keys.description(body.get("description"), scope));
        Value ownScale = body.get("scale");
        Scale scale = ownScale == null ? above.scale() : weighings.scale(ownScale, scope);
        if (ownScale != null) {
            node.scale(scale);
        }
        Value preference = body.get("preference");
        if (preference != null) {
            PreferenceEntry.read(preference, node, !criteria.isEmpty(), scope);
        }
        if (node.items().isEmpty()) {
            weighings.readLeaf(node, body, keysKnown, scope);
            return;
        }
        scopes.add(scope);
        Value ownVotes = body.get("votes");
        VoteTable votes = ownVotes == null ? above.votes() : new VoteTable(ownVotes, scope);
        int before = scope.diagnostics().problemCount();
        weighings.read(node, body, scale, votes, keysKnown, scope);
        Value given = body.get("criteria");
        for (int k = 0; given != null && k < criteria.size(); k++) {
            Value child = given.isMap() ? given.value(k) : new Value(Value.Kind.PLAIN, given.line, "");
            Scope below = scope.child(criteria.get(k), given.isMap() ? given.key(k).line : given.line);
            node(
                    node.under(criteria.get(k)),
                    child,
                    Keys.check(child, NODE_KEYS, below),
                    new Inherited(
                            votes,
                            scale,
                            Stream.concat(above.path().stream(), Stream.of(criteria.get(k)))
                                    .toList()),
                    below);
        }
        if (ownVotes != null && votes != null && scope.diagnostics().problemCount() == before) {
            if (pendingVotes == null) {
                votes.requireAllHeard();
            } else {
                votes.keep(above.path(), pendingVotes);
            }
        }
    }

    /** A node weighs its criteria; or, in the order of "weighs", those and some of the alternatives. */
    private static void addItems(NodeBuilder node, List<String> criteria, Value body, Scope scope) {
        List<String> weighs = ItemNames.listed(body, "weighs", scope);
        List<String> rest = new ArrayList<>(criteria);
        for (String item : weighs) {
            try {
                if (rest.remove(item)) {
                    node.criteria(item);
                } else {
                    node.weighs(List.of(item));
                }
            } catch (ProblemException e) {
                throw scope.diagnostics().fatal(e.messages().get(0).at(scope.place(scope.line())));
            }
        }
        node.criteria(rest);
    }

    private static List<String> concat(List<String> first, String... more) {
        List<String> all = new ArrayList<>(first);
        all.addAll(List.of(more));
        return List.copyOf(all);
    }
}
