package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** Words what a reader of a panel's analysis should know. */
final class PanelWarnings {
    private PanelWarnings() {}

    static List<Message> of(Decision decision, PanelResult whole, List<Segments> segments, Rounds rounds) {
        List<Message> warnings = new ArrayList<>();
        List<String> thin =
                nodes(decision, node -> whole.people(node) > 0 && whole.people(node) < PanelResult.FEWEST_PEOPLE);
        if (nodes(decision, node -> whole.people(node) >= PanelResult.FEWEST_PEOPLE)
                .isEmpty()) {
            warnings.add(Message.of(
                            "too-few-people", "there are no intervals, as they need five people or more at one node; ")
                    .with("count", whole.people())
                    .say(Figures.count(whole.people(), "person counts", "people count")
                            + (whole.people() < PanelResult.FEWEST_PEOPLE ? "" : " in all")));
        } else if (!thin.isEmpty()) {
            warnings.add(Message.of("thin-nodes", "fewer than five people count under ")
                    .part("nodes", Phrases.some(thin))
                    .say(", so the weights there have no intervals, and those of the ranking may be too narrow"));
        }
        if (whole.resamples() > 0 && whole.effectiveSize() < PanelResult.FEWEST_PEOPLE) {
            warnings.add(Message.of("unequal-votes", "the votes are so unequal that the people count as only ")
                    .part("count", whole.effectiveSize())
                    .say(" with equal votes, so the intervals are wide and rough"));
        }
        segments.forEach(split -> warnOf(split, decision, warnings));
        if (rounds.unproved > 0) {
            warnings.add(Message.of("resamples-unproved")
                    .part("count", rounds.unproved)
                    .say(" of the " + rounds.solved
                            + " matrices that were pooled anew have the best weights found, and no proof"));
        }
        if (rounds.tied > 0) {
            warnings.add(Message.of("resamples-tied", "several sets of weights tie in ")
                    .part("count", rounds.tied)
                    .say(" of the " + rounds.solved + " matrices that were pooled anew, and the first was taken"));
        }
        warnings.addAll(rounds.messages);
        return List.copyOf(warnings);
    }

    private static void warnOf(Segments split, Decision decision, List<Message> warnings) {
        if (!split.withoutValue().isEmpty()) {
            warnings.add(Message.of("no-value")
                    .with("count", split.withoutValue().size())
                    .say(Figures.count(split.withoutValue().size(), "person has", "people have") + " no value for ")
                    .name("attribute", split.attribute())
                    .say(", and so no segment: ")
                    .part("names", Phrases.some(split.withoutValue())));
        }
        split.results().forEach((value, result) -> {
            split.results().entrySet().stream()
                    .filter(other -> other.getValue().people() > result.people() && areAlike(value, other.getKey()))
                    .findFirst()
                    .ifPresent(other -> warnings.add(Message.of("alike-values")
                            .name("value", value)
                            .say(" and ")
                            .name("nearest", other.getKey())
                            .say(" are two segments; if they are one, spell them alike")));
            List<String> borrowed = nodes(decision, result::isBorrowed);
            if (!borrowed.isEmpty()) {
                warnings.add(Message.of("segment-borrows", "the segment ")
                        .name("value", value)
                        .say(" answers too little under ")
                        .part("nodes", Phrases.some(borrowed))
                        .say(", where the whole panel's answers stand in"));
            }
        });
    }

    /** Whether two values differ only in punctuation, or by one letter of a longer word. Numbers that differ are meant to. */
    private static boolean areAlike(String value, String other) {
        String first = Names.key(Names.clip(value)).replaceAll("\\p{Punct}", "");
        String second = Names.key(Names.clip(other)).replaceAll("\\p{Punct}", "");
        boolean words = value.contains(" ") && other.contains(" "); // as "Team A" and "Team B" are
        return (first + second).chars().noneMatch(Character::isDigit)
                && Names.distance(first, second) <= (first.length() >= 5 && !words ? 1 : 0);
    }

    private static List<String> nodes(Decision decision, IntPredicate wanted) {
        return IntStream.range(0, decision.nodes().size())
                .filter(wanted)
                .mapToObj(node -> Phrases.path(decision.nodes().get(node).path()))
                .toList();
    }
}
