package org.ardls.workbench.outline;

import java.util.List;
import java.util.stream.Stream;

/**
 * The goal, a criterion or an alternative.
 *
 * @param id stays the same when the item is renamed or moved, and is never given to another
 * @param children the criteria below it
 * @param weighing how it weighs those criteria, or else the alternatives
 * @param dormant how it weighed the other of those two, for when it loses its last criterion or gets its first
 */
public record Item(int id, String name, String description, List<Item> children, Weighing weighing, Weighing dormant) {
    public Item {
        children = List.copyOf(children);
    }

    /** An item with nothing below it. */
    public static Item named(int id, String name, String description) {
        return new Item(id, name, description, List.of(), Weighing.COMPARED, Weighing.COMPARED);
    }

    public Item withWords(String newName, String newDescription) {
        return new Item(id, newName, newDescription, children, weighing, dormant);
    }

    public Item withWeighing(Weighing other) {
        return new Item(id, name, description, children, other, dormant);
    }

    /** The same over other criteria. */
    public Item withChildren(List<Item> others) {
        return children.isEmpty() == others.isEmpty()
                ? new Item(id, name, description, others, weighing, dormant)
                : new Item(id, name, description, others, dormant, weighing);
    }

    /** The same with more alternatives, where it weighs only some. */
    Item alsoWeighing(List<Integer> ids) {
        return new Item(id, name, description, children, weighing.alsoWeighing(ids), dormant.alsoWeighing(ids));
    }

    /** It and all below it, depth first. */
    public Stream<Item> andBelow() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Item::andBelow));
    }
}
