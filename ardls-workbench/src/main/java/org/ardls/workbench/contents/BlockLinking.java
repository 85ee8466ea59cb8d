package org.ardls.workbench.contents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedList;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/** Puts the unlinked matrices of a draft where the owner says that they belong. Not thread-safe. */
public final class BlockLinking {
    private static final int READ = -1;

    private final List<LooseBlock> blocks;
    private final Map<Integer, CandidateParent> chosen = new LinkedHashMap<>();
    private final DecisionOutline original;
    private final OutlineEditor editor;
    private final Roster roster;
    private final List<Person> people;
    private final Map<Integer, Map<Prompt, Double>> answers = new HashMap<>();

    /**
     * Where a block could belong.
     *
     * @param key its name in a form
     * @param owner the block whose row the node is; or -1 for a node that was read, which has a path
     * @param path the names of the node from below the goal down, or the name of that row
     * @param asCriteria whether the block's rows become criteria below that node, and are not what it weighs already
     */
    public record CandidateParent(String key, int owner, List<String> path, boolean asCriteria, String label) {}

    /**
     * What the owner says of a block.
     *
     * @param parent the key of one of its parents; {@code none} to leave it out
     * @param person whose judgements they are; empty for the owner's
     */
    public record Verdict(String parent, String person) {}

    /** Begins with what is linked already. The person of this name, if the draft has one, is the owner. */
    public BlockLinking(Study draft, String ownerName) {
        Contents contents = StudyImport.of(draft, ownerName);
        blocks = draft.provenance().looseBlocks();
        original = contents.outline();
        roster = contents.roster();
        editor = new OutlineEditor(original);
        people = new ArrayList<>(contents.people());
        contents.answers().forEach((person, given) -> answers.put(person, new LinkedHashMap<>(given)));
    }

    /** The places that could take a block, the likeliest first: the nodes that weigh its items, the leaves, and the rows of other blocks. */
    public List<CandidateParent> parents(int block) {
        List<CandidateParent> parents = new ArrayList<>();
        addParents(original.goal(), List.of(), blocks.get(block).items(), parents);
        List<List<String>> likely = blocks.get(block).candidates().stream()
                .map(path -> path.subList(1, path.size()))
                .toList();
        parents.sort(Comparator.comparing(CandidateParent::asCriteria)
                .thenComparingInt(
                        parent -> likely.contains(parent.path()) ? likely.indexOf(parent.path()) : likely.size()));
        addRowParents(block, parents);
        return parents;
    }

    /** The contents with one verdict on each block carried out. It can be called once. */
    public Contents settle(List<Verdict> verdicts) {
        for (int k = 0; k < blocks.size(); k++) {
            String key = verdicts.get(k).parent();
            if (!key.equals("none")) {
                String subject = name(k);
                chosen.put(
                        k,
                        parents(k).stream()
                                .filter(parent -> parent.key().equals(key))
                                .findFirst()
                                .orElseThrow(
                                        () -> Refusal.invalid("Pick from the list where " + subject + " belongs.")));
            }
        }
        chosen.keySet().stream()
                .sorted(Comparator.comparingInt(k -> path(k, 0).size()))
                .forEach(this::addItems);
        chosen.keySet().forEach(k -> addAnswers(k, verdicts.get(k).person()));
        return new Contents(editor.outline(), people, answers, roster);
    }

    private void addParents(Item node, List<String> path, List<String> rows, List<CandidateParent> parents) {
        String title = Names.quote(original.title(node));
        boolean weighsRows = original.topic(node.id())
                .filter(topic -> topic.weighing().kind() == Answers.Kind.JUDGEMENTS)
                .filter(topic -> topic.names().containsAll(rows))
                .isPresent();
        boolean leaf = node.children().isEmpty();
        if (weighsRows || (leaf && original.alternatives().isEmpty())) {
            String label = leaf ? "The alternatives, compared under " : "The criteria of ";
            parents.add(new CandidateParent("weighs-" + node.id(), READ, path, false, label + title));
        }
        if (leaf && !weighsRows) {
            parents.add(new CandidateParent("below-" + node.id(), READ, path, true, "New criteria below " + title));
        }
        for (Item child : node.children()) {
            addParents(
                    child, Stream.concat(path.stream(), Stream.of(child.name())).toList(), rows, parents);
        }
    }

    /** Of the blocks on one set of other items, the first stands for all. */
    private void addRowParents(int block, List<CandidateParent> parents) {
        Set<Set<String>> seen =
                new HashSet<>(Set.of(Set.copyOf(blocks.get(block).items())));
        for (int k = 0; k < blocks.size(); k++) {
            List<String> rows = blocks.get(k).items();
            if (!original.alternatives().stream().map(Item::name).toList().containsAll(rows)
                    && seen.add(Set.copyOf(rows))) {
                for (int row = 0; row < rows.size(); row++) {
                    String key = k + "-" + row;
                    List<String> name = List.of(rows.get(row));
                    String title = Names.quote(rows.get(row)) + " of matrix " + (k + 1);
                    parents.add(new CandidateParent(
                            "weighs-" + key, k, name, false, "The alternatives, compared under " + title));
                    parents.add(new CandidateParent("below-" + key, k, name, true, "New criteria below " + title));
                }
            }
        }
    }

    /** The names of a block's node from below the goal down, found through so many other blocks so far. */
    private List<String> path(int block, int depth) {
        CandidateParent parent = parent(block);
        if (parent.owner() == READ) {
            return parent.path();
        } else if (!chosen.containsKey(parent.owner())
                || !parent(parent.owner()).asCriteria()
                || depth > blocks.size()) {
            throw Refusal.invalid("The place of " + name(block) + " is a row of " + name(parent.owner())
                    + ". So that one must hold new criteria, below something that has a place itself.");
        }
        return Stream.concat(path(parent.owner(), depth + 1).stream(), parent.path().stream())
                .toList();
    }

    private CandidateParent parent(int block) {
        return Objects.requireNonNull(chosen.get(block));
    }

    private void addItems(int block) {
        List<String> rows = blocks.get(block).items();
        CandidateParent parent = parent(block);
        Item node = node(block);
        List<Item> present = parent.asCriteria() || !node.children().isEmpty()
                ? node.children()
                : editor.outline().alternatives();
        List<PastedList.Pasted> missing = rows.stream()
                .filter(row -> present.stream().noneMatch(item -> item.name().equals(row)))
                .map(row -> new PastedList.Pasted(row, "", List.of()))
                .toList();
        if (parent.asCriteria()) {
            editor.addCriteria(node.id(), missing);
        } else if (node.children().isEmpty()) {
            editor.addAlternatives(missing);
        }
    }

    private void addAnswers(int k, String typedPerson) {
        LooseBlock block = blocks.get(k);
        Topic topic = editor.outline().topic(node(k).id()).orElseThrow();
        Map<Prompt, Double> theirs = answers.computeIfAbsent(number(typedPerson), number -> new LinkedHashMap<>());
        Map<Prompt, Double> added = StudyImport.judgements(block.matrix(), block.items(), topic);
        if (!Collections.disjoint(theirs.keySet(), added.keySet())) {
            throw Refusal.invalid("Another matrix is at " + Names.quote(topic.title())
                    + " already. Pick another place for " + name(k) + ", or say whose judgements it holds.");
        }
        theirs.putAll(added);
    }

    private int number(String typedPerson) {
        if (typedPerson.isBlank()) {
            return Interview.OWNER;
        }
        String name = Typed.name(typedPerson, "A person");
        for (Person person : people) {
            if (Names.key(person.name()).equals(Names.key(name))) {
                return person.number();
            }
        }
        people.add(Person.named(people.size(), name));
        return people.size() - 1;
    }

    private Item node(int block) {
        Item node = editor.outline().goal();
        for (String name : path(block, 0)) {
            node = node.children().stream()
                    .filter(child -> child.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        return node;
    }

    private String name(int block) {
        String label = blocks.get(block).label();
        return "matrix " + (block + 1) + (label.isEmpty() ? "" : " (" + Names.quote(label) + ")");
    }
}
