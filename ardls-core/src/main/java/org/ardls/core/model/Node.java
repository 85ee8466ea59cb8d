package org.ardls.core.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The goal or a criterion, and how it weighs its items. Immutable.
 *
 * @param name what it is called
 * @param items the criteria or alternatives that it weighs
 * @param assessment what is known of the items, in their order
 * @param children a node for each item that weighs items in its turn, named as that item and in the items' order
 */
public record Node(String name, List<String> items, Assessment assessment, List<Node> children) {
    /** Refuses repeated items, an assessment of another size, and children that do not follow the items. */
    public Node {
        Objects.requireNonNull(name, "name");
        items = DistinctNames.distinct(items, "the items of \"" + name + "\"");
        children = List.copyOf(children);
        if (assessment.size() != items.size()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" has " + items.size() + " items, but its assessment covers " + assessment.size());
        }
        int previous = -1;
        for (Node child : children) {
            int position = items.indexOf(child.name());
            if (position <= previous) {
                throw new IllegalArgumentException("the children of \"" + name
                        + "\" must be named after its items, in their order, which \"" + child.name() + "\" is not");
            }
            previous = position;
        }
    }

    /** The node that refines an item, if any does. */
    public Optional<Node> child(String item) {
        for (Node child : children) {
            if (child.name().equals(item)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }
}
