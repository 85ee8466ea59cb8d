package org.ardls.core.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.core.message.Message;
import org.ardls.core.model.Exclusion;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * A node of a study: the goal, or a criterion that weighs items of its own. It holds either answers of its own or its
 * people's responses. Immutable.
 */
public final class Criterion {
    /** A node's place in the hierarchy, and the words on it and on the items that no child refines. */
    record Outline(
            List<String> path,
            String description,
            List<String> items,
            Map<String, Leaf> leaves,
            List<Criterion> children) {}

    /** What is said of an alternative, or of a criterion that weighs nothing yet. */
    record Leaf(String description, @Nullable Scale scale, boolean lowerIsBetter) {
        static final Leaf PLAIN = new Leaf("", null, false);
    }

    /** Who is asked at a node; {@code own} is null exactly when there are responses. */
    record Asking(@Nullable Answers own, List<Response> responses, boolean survey, List<Exclusion> unreadable) {}

    final Outline outline;
    final Asking asking;
    private final @Nullable Scale ownScale;
    private final Scale scale;

    Criterion(Outline outline, Asking asking, @Nullable Scale ownScale, Scale scale) {
        this.outline = outline;
        this.asking = asking;
        this.ownScale = ownScale;
        this.scale = scale;
    }

    /** What it is called. */
    public String name() {
        return path().get(path().size() - 1);
    }

    /** The names from the goal down to it. */
    public List<String> path() {
        return outline.path();
    }

    /** What it means; empty if nothing is said. */
    public String description() {
        return outline.description();
    }

    /** What one of its items means; empty if nothing is said. */
    public String description(String item) {
        Criterion child = child(item).orElse(null);
        return child != null ? child.description() : leaf(item).description();
    }

    /** The scale that is given at one of its criteria, even if that has no alternatives to rate yet. */
    public Optional<Scale> ownScale(String item) {
        return child(item).isPresent()
                ? child(item).get().ownScale()
                : Optional.ofNullable(leaf(item).scale());
    }

    /** The scale that holds at one of its criteria. */
    public Scale scale(String item) {
        return ownScale(item).orElse(scale);
    }

    /** Whether lower scores are to be better under one of its criteria that has no alternatives yet. */
    public boolean expectsLower(String item) {
        return leaf(item).lowerIsBetter();
    }

    /** The criteria or alternatives that it weighs. */
    public List<String> items() {
        return outline.items();
    }

    /** A node for each item that weighs items in its turn, in the items' order. */
    public List<Criterion> children() {
        return outline.children();
    }

    /** The node that refines an item, if any does. */
    public Optional<Criterion> child(String item) {
        for (Criterion child : children()) {
            if (child.name().equals(item)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The scale that is given here, for this node and those below. */
    public Optional<Scale> ownScale() {
        return Optional.ofNullable(ownScale);
    }

    /** The scale that holds here: its own, the nearest above, or else {@link Scale#UNIT}. */
    public Scale scale() {
        return scale;
    }

    /** Its own answers, which may all be open; empty if people are asked instead. */
    public Optional<Answers> answers() {
        return Optional.ofNullable(asking.own());
    }

    /** The people who are asked here, and what each has answered. */
    public List<Response> responses() {
        return asking.responses();
    }

    /** Whether the people are a survey's respondents, of whom one who cannot be used is left out and no error. */
    public boolean isSurvey() {
        return asking.survey();
    }

    /** The respondents whose answers could not be read. */
    public List<Exclusion> unreadable() {
        return asking.unreadable();
    }

    /** How its items are weighed: by its own answers, or else by its first person's. */
    public Answers.Kind kind() {
        Answers own = asking.own();
        return (own != null ? own : responses().get(0).answers()).kind();
    }

    /** Whether enough is answered for weights, by the node itself or by its people with a vote taken together. */
    public boolean isSufficient() {
        return Coverage.of(this).isSufficient();
    }

    /** Why it is not {@linkplain #isSufficient sufficient}, if it is not. */
    public Optional<Message> gap() {
        return Coverage.of(this).gap(items());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criterion that
                && outline.equals(that.outline)
                && asking.equals(that.asking)
                && Objects.equals(ownScale, that.ownScale);
    }

    @Override
    public int hashCode() {
        return Objects.hash(outline, asking, ownScale);
    }

    @Override
    public String toString() {
        return Phrases.path(path()) + " weighs " + Phrases.some(items());
    }

    private Leaf leaf(String item) {
        return outline.leaves().getOrDefault(item, Leaf.PLAIN);
    }
}
