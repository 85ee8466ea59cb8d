package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.text.Names;
import org.ardls.io.read.SurveyCoding;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.table.PairHeadings.Heading;
import org.jspecify.annotations.Nullable;

/** Finds a survey's header, and which of its columns hold the answers. */
final class SurveySearch {
    private static final int SEARCHED_ROWS = 30;
    private static final int SAMPLED_ROWS = 200;
    private static final String METADATA_WORDS = " id ids number no nr date name age code count year ";

    private SurveySearch() {}

    /**
     * The surveys under the first header that has any, one for each set of items.
     *
     * @param plainOnly whether to pass over headings that could as well be names with an underscore in them
     */
    static List<Survey> find(Grid grid, boolean plainOnly, @Nullable SurveyCoding convention) {
        int top = grid.bounds().top();
        for (int row = top; row <= Math.min(grid.bounds().bottom(), top + SEARCHED_ROWS); row++) {
            List<Survey> surveys = new ArrayList<>();
            for (List<Heading> group : choose(grid, row, plainOnly)) {
                surveys.add(new Survey(grid, row, group, convention));
            }
            if (!surveys.isEmpty()) {
                return surveys;
            }
        }
        return List.of();
    }

    private static List<List<Heading>> choose(Grid grid, int row, boolean plainOnly) {
        List<List<Heading>> chosen = new ArrayList<>();
        List<Heading> versus = new ArrayList<>();
        List<List<Heading>> groups = PairHeadings.of(grid, row);
        for (List<Heading> group : groups) {
            if (PairHeadings.hasTriangle(group)) {
                chosen.add(withoutStrays(grid, row, group));
            }
            versus.addAll(group.get(0).certain() ? group : List.of());
        }
        if (!versus.isEmpty()) {
            // One heading with "vs" may be a title. Groups that no triangle marks as whole are one survey with a gap.
            boolean plain = versus.size() > 1 || (!plainOnly && holdsAnswers(grid, row, versus.get(0)));
            return !plain ? List.of() : chosen.isEmpty() ? List.of(versus) : groups;
        } else if (!chosen.isEmpty() || plainOnly) {
            return chosen;
        }
        for (List<Heading> group : groups) {
            boolean answers = true;
            for (Heading heading : group) {
                answers &= holdsAnswers(grid, row, heading) && (group.size() > 1 || !isMetadata(heading));
            }
            if (answers && (chosen.isEmpty() || group.size() >= chosen.get(0).size())) {
                if (!chosen.isEmpty() && group.size() > chosen.get(0).size()) {
                    chosen.clear();
                }
                chosen.add(group);
            }
        }
        return chosen;
    }

    /** Drops a column like house_size, which shares a word with the item "house" and compares nothing. */
    private static List<Heading> withoutStrays(Grid grid, int row, List<Heading> group) {
        Map<String, Integer> uses = new HashMap<>();
        for (Heading heading : group) {
            for (String name : List.of(heading.left(), heading.right())) {
                uses.put(Names.key(name), uses.getOrDefault(Names.key(name), 0) + 1);
            }
        }
        List<Heading> core = new ArrayList<>();
        List<Heading> answered = new ArrayList<>();
        for (Heading heading : group) {
            boolean pendant = uses.getOrDefault(Names.key(heading.left()), 0) == 1
                    || uses.getOrDefault(Names.key(heading.right()), 0) == 1;
            if (!pendant || heading.certain()) {
                core.add(heading);
            }
            if (!pendant || heading.certain() || holdsAnswers(grid, row, heading)) {
                answered.add(heading);
            }
        }
        int items = uses.size() - (group.size() - core.size());
        return core.size() >= items * (items - 1) / 2 ? core : answered;
    }

    private static boolean isMetadata(Heading heading) {
        return Strip.hasWord(heading.right(), METADATA_WORDS);
    }

    /** Whether most of a column's first cells that are not blank are numbers within Saaty's scale. */
    private static boolean holdsAnswers(Grid grid, int header, Heading heading) {
        int balance = 0;
        for (int row = header + 1; row <= header + SAMPLED_ROWS; row++) {
            Entry entry = grid.entry(row, heading.column());
            balance += Math.abs(entry.value()) <= 9 ? 1 : entry.kind() == Entry.Kind.MISSING ? 0 : -1;
        }
        return balance > 0;
    }
}
