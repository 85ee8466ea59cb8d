package org.ardls.core.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Several people's assessments of the same items.
 *
 * @param experts the people, under different names
 * @param survey whether they are a survey's respondents. A respondent who cannot be used is left out and named, where
 *     an expert who cannot be used is an error.
 * @param unreadable the respondents whose answers could not be read
 */
public record Panel(List<Expert> experts, boolean survey, List<Exclusion> unreadable) implements Assessment {
    /** Refuses a panel without a vote, a repeated name, and assessments of different sizes. */
    public Panel {
        experts = List.copyOf(experts);
        unreadable = List.copyOf(unreadable);
        List<String> names = new ArrayList<>(experts.size());
        boolean anyVote = false;
        for (Expert expert : experts) {
            names.add(expert.name());
            anyVote |= expert.vote() > 0;
            if (expert.assessment().size() != experts.get(0).assessment().size()) {
                throw new IllegalArgumentException("\"" + expert.name() + "\" and \""
                        + experts.get(0).name() + "\" assess different numbers of items");
            }
        }
        DistinctNames.distinct(names, "the experts");
        if (!anyVote) {
            throw new IllegalArgumentException("a panel needs at least one expert with a vote above 0");
        }
    }

    /** A panel of experts, all of whom must be usable. */
    public Panel(List<Expert> experts) {
        this(experts, false, List.of());
    }

    @Override
    public int size() {
        return experts.get(0).assessment().size();
    }
}
