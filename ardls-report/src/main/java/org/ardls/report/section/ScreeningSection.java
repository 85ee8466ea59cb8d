package org.ardls.report.section;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ardls.core.Consistency;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.panel.CrLimit;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.Panelist;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Titles;

/** How far the result depends on who counts: on any one person, and on the limit on CR. And each person's CR. */
final class ScreeningSection {
    static final String TITLE = "Does it matter who counts?";

    private static final int MOST_RANKED = 8;
    private static final int MOST_NODES = 30;
    private static final int MOST_PEOPLE = 500;

    /** Above this many people, their table is folded away. */
    private static final int FEW = 25;

    private ScreeningSection() {}

    static void add(Document section, PanelAnalysis panel) {
        section.say(Block.Tone.LEAD, summary(panel));
        addAbsences(section, panel);
        addLimits(section, panel);
        addCrs(panel.people().size() > FEW ? section.details("Each person's CR") : section, panel);
    }

    /** Whether one person, or another limit on CR, changes the winner. */
    static String summary(PanelAnalysis panel) {
        long decisive = decisive(panel).size();
        String absences = panel.people().stream()
                        .allMatch(person -> person.winnersWithout().isEmpty())
                ? ""
                : decisive == 0
                        ? "Leaving out any one person does not change the winner."
                        : "For " + decisive + " of the " + panel.whole().people()
                                + " people, leaving out that one person changes the winner.";
        List<CrLimit> ranked = panel.crLimits().stream()
                .filter(limit -> !limit.ranking().isEmpty())
                .toList();
        long winners = ranked.stream()
                .map(limit -> Titles.winners(limit.ranking()))
                .distinct()
                .count();
        String limits = ranked.size() < 2
                ? ""
                : winners > 1
                        ? "The winner changes with the limit on CR."
                        : "The winner is the same under each limit on CR that was tried, from " + words(ranked.get(0))
                                + " to " + words(ranked.get(ranked.size() - 1)) + ".";
        return (absences + " " + limits).strip();
    }

    private static List<Panelist> decisive(PanelAnalysis panel) {
        Set<String> winners = Set.copyOf(Titles.winnerNames(panel.whole().ranking()));
        return panel.people().stream()
                .filter(person ->
                        !person.winnersWithout().isEmpty() && !winners.equals(Set.copyOf(person.winnersWithout())))
                .toList();
    }

    private static void addAbsences(Document section, PanelAnalysis panel) {
        Table table = section.table("Who wins without one person", "Without", "Ranks first");
        table.first(decisive(panel), FEW)
                .forEach(person -> table.row(person.name()).text(Phrases.some(person.winnersWithout())));
        boolean lone = IntStream.range(0, panel.decision().nodes().size())
                .anyMatch(node -> panel.whole().people(node) == 1);
        section.say(
                Block.Tone.NOTE,
                lone && panel.whole().people() > 1
                        ? "Where only one person has answered, their answers stay when they are left out."
                        : "");
    }

    private static void addLimits(Document section, PanelAnalysis panel) {
        List<String> names = panel.whole().ranking().stream()
                .limit(MOST_RANKED)
                .map(Ranked::name)
                .toList();
        boolean whole = panel.decision().settings().exclusion() == ExclusionRule.PERSON;
        Table table = section.table("The weights under each limit on CR", "Limit", "People", "Matrices", "Ranks first")
                .headings(names)
                .note(
                        whole
                                ? "One matrix above the limit leaves out all of a person's answers."
                                : "A matrix above the limit is left out, and the person's other answers count.")
                .note(
                        names.size() < panel.whole().ranking().size()
                                ? "These are the first " + names.size() + " of the ranking."
                                : "");
        for (CrLimit limit : panel.crLimits()) {
            boolean none = limit.ranking().isEmpty();
            table.row(words(limit))
                    .markIf(limit.limit().equals(panel.decision().settings().maxCr()), Table.Mark.STRONG)
                    .number(none ? Double.NaN : limit.people(), 0)
                    .number(none ? Double.NaN : limit.matrices(), 0)
                    .text(none ? Table.NONE : Phrases.some(Titles.winnerNames(limit.ranking())))
                    .note(none ? "At " + words(limit) + ", " + limit.problem() + "." : "");
            for (String name : names) {
                table.numbers(limit.ranking().stream()
                        .filter(place -> place.name().equals(name))
                        .mapToDouble(Ranked::weight)
                        .findFirst()
                        .orElse(Double.NaN));
            }
        }
    }

    /** A matrix of two items always has a CR of 0, and gets no column. */
    private static void addCrs(Document section, PanelAnalysis panel) {
        List<NodeResult> nodes = panel.decision().nodes();
        List<Integer> all = IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).items().size() > 2
                        && panel.people().stream()
                                .anyMatch(person -> person.cr(node).isPresent()))
                .boxed()
                .toList();
        List<Integer> columns = all.stream().limit(MOST_NODES).toList();
        Table table = section.table("Each person's CR at each node", "Person")
                .headings(columns.stream()
                        .map(node -> Titles.of(nodes.get(node).path()))
                        .toList())
                .note(
                        columns.size() < all.size()
                                ? "These are the first " + columns.size() + " of " + all.size() + " nodes."
                                : "");
        boolean anyLeftOut = false;
        for (Panelist person : table.first(columns.isEmpty() ? List.<Panelist>of() : panel.people(), MOST_PEOPLE)) {
            table.row(person.name());
            for (int node : columns) {
                double cr = person.cr(node).orElse(Double.NaN);
                if (Double.isNaN(cr) || person.isCounted(node)) {
                    table.numbers(cr);
                } else {
                    table.text("(" + Figures.fixed(cr, 4) + ")");
                    anyLeftOut = true;
                }
                table.markIf(cr > Consistency.ACCEPTABLE_CR, Table.Mark.CAUTION);
            }
        }
        table.note(anyLeftOut ? "A matrix whose CR is in brackets is left out." : "");
    }

    private static String words(CrLimit limit) {
        return limit.limit().isPresent() ? Figures.rounded(limit.limit().getAsDouble(), 6) : "none";
    }
}
