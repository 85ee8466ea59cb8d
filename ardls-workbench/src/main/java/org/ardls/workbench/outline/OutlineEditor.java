package org.ardls.workbench.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Refusal;

/** Makes a changed copy of an outline. Items keep their ids, and so their answers. Not thread-safe. */
public final class OutlineEditor {
    private DecisionOutline outline;
    private int nextId;

    /** The ways to move an item by one step. */
    public enum Move {
        UP,
        DOWN,
        /** Beside the criterion that it was below. */
        OUT,
        /** Below the criterion that stands before it. */
        IN
    }

    public OutlineEditor(DecisionOutline outline) {
        this.outline = outline;
        this.nextId = outline.nextId();
    }

    /** The outline with the changes so far. */
    public DecisionOutline outline() {
        return outline;
    }

    /** Adds criteria below a node, after those that it has. */
    public OutlineEditor addCriteria(int parent, List<PastedList.Pasted> pasted) {
        if (outline.isAlternative(outline.item(parent).id())) {
            throw Refusal.invalid("Criteria stand below the goal or a criterion, and not below an alternative.");
        }
        List<Item> added = pasted.stream().map(this::criterion).toList();
        return change(parent, node -> node.withChildren(joined(node.children(), added)));
    }

    /** Adds alternatives, which every node weighs that weighs any. Indentation means nothing here. */
    public OutlineEditor addAlternatives(List<PastedList.Pasted> pasted) {
        List<Item> added = pasted.stream()
                .map(this::criterion)
                .flatMap(Item::andBelow)
                .map(item -> item.withChildren(List.of()))
                .toList();
        List<Integer> ids = added.stream().map(Item::id).toList();
        Item goal = everywhere(outline.goal(), node -> node.alsoWeighing(ids));
        return replace(goal, joined(outline.alternatives(), added));
    }

    public OutlineEditor reword(int id, String name, String description) {
        Item before = outline.item(id);
        boolean tested = !before.name().equals(name) && outline.leaves().contains(before);
        // A name that another criterion has too says nothing of this one.
        List<String> others = outline.leaves().stream()
                .filter(leaf -> leaf.id() != id)
                .flatMap(leaf -> outline.namesOf(leaf).stream())
                .toList();
        List<String> earlier = outline.namesOf(before).stream()
                .filter(known -> !others.contains(known))
                .toList();
        change(id, item -> item.withWords(name, description));
        return tested ? terms(outline.terms().renamed(earlier, outline.title(outline.item(id)))) : this;
    }

    /** Says how a node weighs. The answers that were given in another way stay stored. */
    public OutlineEditor weigh(int id, Answers.Kind kind, boolean asksPeople, boolean lowerIsBetter) {
        Weighing before = outline.item(id).weighing();
        return change(
                id,
                item -> item.withWeighing(
                        new Weighing(kind, asksPeople, lowerIsBetter, before.scales(), before.imported())));
    }

    /** Has a leaf weigh only these alternatives. */
    public OutlineEditor weighOnly(int id, List<Integer> alternatives) {
        return change(id, item -> item.withWeighing(item.weighing().weighingOnly(alternatives)));
    }

    /** Gives a node another scale, as {@link NodeScales#with} does. */
    public OutlineEditor scale(int id, Scale scale, Map<Integer, String> successors) {
        Weighing before = outline.item(id).weighing();
        NodeScales scales = before.scales().with(scale, successors, () -> nextId++);
        return change(
                id,
                item -> item.withWeighing(new Weighing(
                        before.kind(), before.asksPeople(), before.lowerIsBetter(), scales, before.imported())));
    }

    /** Puts an item of an earlier outline back: below its old parent if that is still there, and else below the goal. */
    public OutlineEditor restore(DecisionOutline earlier, int id) {
        Item item = withoutPresent(earlier.item(id));
        int place = new OutlineEditor(earlier).siblings(id).indexOf(earlier.item(id));
        if (earlier.isAlternative(id)) {
            return replace(outline.goal(), inserted(outline.alternatives(), item, place));
        }
        int parent = earlier.parent(id)
                .map(Item::id)
                .filter(outline.ids()::contains)
                .orElse(outline.goal().id());
        return change(parent, node -> node.withChildren(inserted(node.children(), item, place)));
    }

    /** Takes another outline as it is, and keeps the ids that were given since from being given again. */
    public OutlineEditor become(DecisionOutline other) {
        outline = new DecisionOutline(other.goal(), other.alternatives(), other.pooling(), other.terms(), nextId);
        return this;
    }

    public OutlineEditor pool(GroupRule rule) {
        DecisionOutline.Pooling pooling =
                new DecisionOutline.Pooling(rule, outline.pooling().survey());
        outline = new DecisionOutline(outline.goal(), outline.alternatives(), pooling, outline.terms(), nextId);
        return this;
    }

    public OutlineEditor terms(Terms terms) {
        outline = new DecisionOutline(outline.goal(), outline.alternatives(), outline.pooling(), terms, nextId);
        return this;
    }

    /** Deletes an alternative, or a criterion with all below it. */
    public OutlineEditor delete(int id) {
        if (outline.item(id).id() == outline.goal().id()) {
            throw Refusal.invalid("The goal cannot be deleted.");
        }
        Item goal = everywhere(outline.goal(), node -> node.withChildren(without(node.children(), id)));
        return replace(goal, without(outline.alternatives(), id));
    }

    /** Whether there is somewhere for an item to go in this direction. */
    public boolean canMove(int id, Move move) {
        List<Item> siblings = siblings(id);
        int place = siblings.indexOf(outline.item(id));
        return switch (move) {
            case UP -> place > 0;
            case DOWN -> place >= 0 && place < siblings.size() - 1;
            case IN -> place > 0 && !outline.isAlternative(id);
            case OUT ->
                outline.parent(id)
                        .flatMap(parent -> outline.parent(parent.id()))
                        .isPresent();
        };
    }

    public OutlineEditor move(int id, Move move) {
        Item item = outline.item(id);
        if (!canMove(id, move)) {
            throw Refusal.invalid(Names.quote(item.name()) + " cannot move any further that way.");
        }
        List<Item> siblings = new ArrayList<>(siblings(id));
        int place = siblings.indexOf(item);
        if (move == Move.IN) {
            return delete(id)
                    .change(
                            siblings.get(place - 1).id(),
                            node -> node.withChildren(joined(node.children(), List.of(item))));
        } else if (move == Move.OUT) {
            int parent = outline.parent(id).orElseThrow().id();
            int after = siblings(parent).indexOf(outline.item(parent));
            return replaceSiblings(parent, inserted(delete(id).siblings(parent), item, after + 1));
        }
        Collections.swap(siblings, place, move == Move.UP ? place - 1 : place + 1);
        return replaceSiblings(id, siblings);
    }

    private List<Item> siblings(int id) {
        return outline.parent(id).map(Item::children).orElse(outline.alternatives());
    }

    private OutlineEditor replaceSiblings(int id, List<Item> siblings) {
        return outline.isAlternative(id)
                ? replace(outline.goal(), siblings)
                : change(outline.parent(id).orElseThrow().id(), node -> node.withChildren(siblings));
    }

    private Item criterion(PastedList.Pasted pasted) {
        return Item.named(nextId++, pasted.name(), pasted.description())
                .withChildren(pasted.below().stream().map(this::criterion).toList());
    }

    private OutlineEditor change(int id, UnaryOperator<Item> change) {
        Item changed = change.apply(outline.item(id));
        UnaryOperator<Item> swap = item -> item.id() == id ? changed : item;
        return replace(
                everywhere(outline.goal(), swap),
                outline.alternatives().stream().map(swap).toList());
    }

    private OutlineEditor replace(Item goal, List<Item> alternatives) {
        outline = new DecisionOutline(goal, alternatives, outline.pooling(), outline.terms(), nextId);
        return this;
    }

    private static Item everywhere(Item node, UnaryOperator<Item> change) {
        return change.apply(node.withChildren(
                node.children().stream().map(child -> everywhere(child, change)).toList()));
    }

    private Item withoutPresent(Item item) {
        return item.withChildren(item.children().stream()
                .filter(child -> !outline.ids().contains(child.id()))
                .map(this::withoutPresent)
                .toList());
    }

    private static List<Item> inserted(List<Item> items, Item item, int place) {
        List<Item> all = new ArrayList<>(items);
        all.add(Math.min(place, all.size()), item);
        return all;
    }

    private static List<Item> without(List<Item> items, int id) {
        return items.stream().filter(item -> item.id() != id).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
