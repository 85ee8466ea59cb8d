package org.ardls.workbench.outline;

import java.util.List;
import java.util.stream.Stream;

/**
 * The goal, a criterion or an alternative.
 *
 * @param id stays the same when the item is renamed or moved, and is never given to another
 * @param children the criteria below it
 * @param weighing how it weighs those criteria, or else the alternatives
 */
public record Item(int id, String name, String description, List<Item> children, Weighing weighing) {
    public Item {
        children = List.copyOf(children);
    }

    /** An item with nothing below it. */
    public static Item named(int id, String name, String description) {
        return new Item(id, name, description, List.of(), Weighing.COMPARED);
    }

    public Item withWords(String newName, String newDescription) {
        return new Item(id, newName, newDescription, children, weighing);
    }

    public Item withWeighing(Weighing other) {
        return new Item(id, name, description, children, other);
    }

    /** The same over other criteria. A leaf that gets its first criteria compares them, whatever it did before. */
    public Item withChildren(List<Item> others) {
        boolean branches = children.isEmpty() && !others.isEmpty();
        return new Item(id, name, description, others, branches ? Weighing.COMPARED : weighing);
    }

    /** It and all below it, depth first. */
    public Stream<Item> andBelow() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Item::andBelow));
    }
}
