package org.ardls.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.Preference;
import org.ardls.core.ranking.Firmness;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.ranking.Scored;
import org.ardls.core.text.Figures;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.document.Facts;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Numbers;
import org.ardls.report.wording.RankerWords;
import org.ardls.report.wording.Titles;

/** The rankers side by side, whether they agree, and how firm each one's winner is. */
public final class RankerSection {
    static final String TITLE = "Would another ranker choose otherwise?";

    private static final int MOST_NAMED = 3;
    private static final Map<String, Reference> SOURCES = Map.of(
            "saw",
            Reference.MACCRIMMON,
            "wpm",
            Reference.MILLER,
            "topsis",
            Reference.HWANG,
            "vikor",
            Reference.OPRICOVIC,
            "promethee2",
            Reference.BRANS);

    private RankerSection() {}

    /** The table's rows in the order of the first ranker. */
    public static List<Integer> rowsInOrder(Rankings rankings) {
        return rankings.results().stream()
                .limit(1)
                .flatMap(first -> IntStream.range(0, first.byRow().size())
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                row -> first.byRow().get(row).rank())))
                .toList();
    }

    /** Whether the rankers agree on the winner, in a sentence. */
    static String verdict(Rankings rankings) {
        Map<List<String>, List<String>> camps = new LinkedHashMap<>();
        rankings.results()
                .forEach(result -> camps.computeIfAbsent(result.winners(), added -> new ArrayList<>())
                        .add(RankerWords.name(result.ranker())));
        List<String> views = new ArrayList<>();
        camps.forEach((winners, rankers) -> views.add(Titles.and(rankers)
                + (rankers.size() == 1 ? " puts " : " put ")
                + quoted(winners)
                + (winners.size() == 1 ? " first" : " joint first")));
        if (rankings.results().size() < 2) {
            return views.isEmpty() ? "No ranker could rank this table." : views.get(0) + ".";
        }
        return (rankings.agreeOnWinner()
                        ? "The rankers agree on the winner: "
                        : "The rankers do not agree on the winner: ")
                + String.join("; ", views) + ".";
    }

    /** The same beside the decision's own ranking, which a report and a meeting lead with. */
    static String besideDecision(Rankings rankings) {
        List<String> own = Titles.winnerNames(rankings.decision().ranking());
        return verdict(rankings)
                + (rankings.results().isEmpty() || isUnanimous(rankings)
                        ? ""
                        : " The ranking above puts " + quoted(own) + " first.");
    }

    /** Whether every ranker has the decision's own winner. */
    static boolean isUnanimous(Rankings rankings) {
        List<String> own = Titles.winnerNames(rankings.decision().ranking());
        return rankings.results().stream().allMatch(result -> result.winners().equals(own));
    }

    /** Adds the scores and ranks. Of very many rows it shows the first, and every ranker's winner. */
    static void addScores(Document section, Rankings rankings) {
        List<RankerResult> results = rankings.results();
        List<Integer> rows = rowsInOrder(rankings);
        Set<Integer> shown = new LinkedHashSet<>(rows.subList(0, RankingSection.rowsShown(rows.size())));
        results.forEach(result -> rows.stream()
                .filter(row -> result.byRow().get(row).rank() == 1)
                .limit(MOST_NAMED)
                .forEach(shown::add));
        Table table = section.table("Score (rank) by each ranker", "Alternative")
                .headings(results.stream()
                        .map(result -> RankerWords.name(result.ranker()))
                        .toList());
        for (int row : shown) {
            table.row(rankings.decision().study().alternatives().get(row));
            for (RankerResult result : results) {
                Scored place = result.byRow().get(row);
                table.text(Figures.fixed(place.score(), Numbers.decimals(rows.size())) + " (" + place.rank() + ")")
                        .markIf(place.rank() == 1, Table.Mark.STRONG);
            }
        }
        RankingSection.addRest(section, rows.size() - shown.size());
        section.list(Stream.concat(
                        results.stream().map(RankerSection::remark).filter(remark -> !remark.isEmpty()),
                        rankings.failures().stream()
                                .map(failure ->
                                        RankerWords.name(failure.ranker()) + " gave no ranking: " + failure + "."))
                .toList());
    }

    static void addFirmness(Document section, Rankings rankings) {
        if (rankings.table().rows() == 1 || rankings.results().isEmpty()) {
            return;
        }
        Facts facts = section.facts();
        for (RankerResult result : rankings.results()) {
            int losers = rankings.table().rows() - result.winners().size();
            facts.add(
                    RankerWords.name(result.ranker()),
                    result.winners().size() > 1
                            ? List.of("There is a tie for first place, which any small change may break.")
                            : List.of(weightChange(result.firmness()), reversals(result.firmness(), losers)));
        }
        section.say(
                Block.Tone.NOTE,
                "These were found numerically, and are not proved. One criterion's global weight was moved at a time, in steps of half a percentage point, while the others kept their proportions.");
    }

    /** Adds what the rankers were given: each column's weight and direction, and the rankers' settings. */
    static void addInput(Document section, Rankings rankings) {
        List<Preference> preferences = rankings.criteria().stream()
                .map(node -> rankings.decision().study().preference(node.path()))
                .toList();
        boolean thresholds = preferences.stream().anyMatch(preference -> !preference.equals(Preference.USUAL));
        Table table = section.table("What the rankers were given", "Criterion", "Weight", "Better", "The column holds")
                .headingsIf(thresholds, "Preference");
        List<String> criteria = table.first(RankerWords.criteria(rankings), 100);
        for (int column = 0; column < criteria.size(); column++) {
            table.row(criteria.get(column))
                    .numbers(rankings.table().weights().get(column))
                    .text(rankings.table().lowerIsBetter(column) ? "lower" : "higher")
                    .text(RankerWords.holds(rankings, column));
            if (thresholds) {
                table.text((preferences.get(column).type() + " "
                                + RankerWords.settings(preferences.get(column).thresholds()))
                        .strip());
            }
        }
        String settings = rankings.results().stream()
                .filter(result -> !result.settings().isEmpty())
                .map(result -> RankerWords.name(result.ranker()) + " with " + RankerWords.settings(result.settings()))
                .collect(Collectors.joining("; "));
        section.say(Block.Tone.NOTE, settings.isEmpty() ? "" : "Settings: " + settings + ".");
    }

    /** The section of a report. */
    static void add(Document section, Rankings rankings) {
        section.say(Block.Tone.LEAD, besideDecision(rankings))
                .say("Each ranker took the same weights and the same table, and combined them in its own way.");
        addScores(section, rankings);
        addFirmness(section.section("How firm is each ranker's winner?"), rankings);
        addInput(section, rankings);
        RankerStepSection.add(section, rankings);
    }

    /** The sentence for a methods paragraph. */
    static void describe(Rankings rankings, MethodText text) {
        List<String> named = new ArrayList<>();
        for (RankerResult result : rankings.results()) {
            Reference source = SOURCES.get(result.ranker());
            named.add(RankerWords.name(result.ranker())
                    + (source == null ? "" : text.cite(source))
                    + (result.settings().isEmpty() ? "" : " with " + RankerWords.settings(result.settings())));
        }
        text.say(
                !named.isEmpty(),
                "Under the same global weights, the alternatives were also ranked by " + Titles.and(named) + ".");
    }

    private static String remark(RankerResult result) {
        String name = RankerWords.name(result.ranker());
        return ((result.lowerIsBetter() ? "Under " + name + ", lower is better." : "")
                        + (result.compromise().size() > result.winners().size()
                                ? " " + name + " finds no clear winner, and proposes " + quoted(result.compromise())
                                        + " as its compromise."
                                : ""))
                .strip();
    }

    private static String weightChange(Firmness firmness) {
        return firmness.nearestChange()
                .map(change -> Titles.quoted(change.winner()) + " wins if the weight of " + Titles.of(change.path())
                        + (change.to() > change.from() ? " rises" : " falls") + " from "
                        + Numbers.percent(change.from(), 1) + " to " + Numbers.percent(change.to(), 1) + ".")
                .orElse(
                        firmness.reach() == 1
                                ? "No change of one weight was found that changes the winner."
                                : firmness.reach() == 0
                                        ? "Other weights were not tried, to bound the work."
                                        : "The winner held while each weight moved by up to "
                                                + Figures.rounded(100 * firmness.reach(), 3)
                                                + " percentage points; more was not tried.");
    }

    private static String reversals(Firmness firmness, int losers) {
        String untried = firmness.losersTried() == losers
                ? ""
                : " Only " + firmness.losersTried() + " of the " + losers + " losers were tried.";
        if (firmness.reversals().isEmpty()) {
            return firmness.losersTried() == 0
                    ? "Removing a loser was not tried."
                    : "Removing any one loser leaves the winner." + untried;
        }
        List<String> cases = firmness.reversals().entrySet().stream()
                .limit(MOST_NAMED)
                .map(one -> "without " + Titles.quoted(one.getKey()) + ", " + Titles.quoted(one.getValue()) + " wins")
                .toList();
        int more = firmness.reversals().size() - cases.size();
        return "Removing a loser changes the winner: " + String.join("; ", cases)
                + (more > 0 ? "; and " + more + " more." : ".") + untried;
    }

    private static String quoted(List<String> names) {
        return Titles.and(names.stream().map(Titles::quoted).toList());
    }
}
