package org.ardls.read.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.study.Answers;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.table.LeafTable;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.result.OurScores.Way;
import org.ardls.read.result.ScoreLines.Line;
import org.ardls.read.table.Words;

/** Holds the scores that a file gives the rows of its table, as by SAW or TOPSIS, against ours. */
public final class ScoreCheck {
    /** A longer table is not worked out by hand. */
    private static final int MOST_CELLS = 5000;

    /** The difference allowed beyond the fourth decimal, as spreadsheets stop iterating early. */
    private static final double FINEST = 1e-4;

    /** So many cells are ranked in all, by each way, in search of directions that explain the scores. */
    private static final int MOST_CELLS_TURNED = 20_000;

    private final Study study;
    private final OurScores ours;
    private final List<Way> ways;
    private final List<String> rankers;

    private ScoreCheck(Study study, PluginRegistry plugins) {
        this.study = study;
        this.ours = new OurScores(study, plugins);
        this.ways = ours.ways(Set.of());
        this.rankers = plugins.rankersInOrder();
    }

    /** The study with a result for each list of scores in these sheets, which are read only if the table is short enough. */
    public static Study addTo(Study study, Supplier<List<Grid>> sheets, ReadOptions options, Diagnostics diagnostics) {
        if ((long) study.alternatives().size() * study.nodes().size() > MOST_CELLS) {
            return study;
        }
        List<Grid> grids = sheets.get();
        // A file's scores are of all its rows, or else of those who qualify.
        List<FileResult> results = results(study, grids, options);
        if (results.isEmpty()
                && !study.screening().musts().isEmpty()
                && study.gaps().isEmpty()) {
            results = results(study.qualified(), grids, options);
        }
        results.forEach(result -> result.warning().ifPresent(diagnostics::note));
        Provenance read = study.provenance();
        return study.withProvenance(Provenance.of(
                        read.origins(),
                        Stream.concat(results.stream(), read.fileResults().stream())
                                .toList(),
                        read.looseBlocks())
                .withCells(read.cells()));
    }

    private static List<FileResult> results(Study study, List<Grid> grids, ReadOptions options) {
        ScoreLines finder = new ScoreLines(study);
        List<List<Line>> tables = study.alternatives().size() < 2
                ? List.of()
                : grids.stream().flatMap(grid -> finder.in(grid).stream()).toList();
        if (tables.isEmpty()) {
            return List.of();
        }
        ScoreCheck check =
                new ScoreCheck(study.toBuilder().screening(Screening.NONE).build(), options.plugins());
        return tables.stream().flatMap(lines -> check.results(lines).stream()).toList();
    }

    /** Each line that a ranker gives, or that a ranker's name heads; if there is none, the last line that is headed as a result. */
    private List<FileResult> results(List<Line> lines) {
        List<FileResult> results = new ArrayList<>();
        for (Line line : lines) {
            matched(line)
                    .or(() -> Collections.disjoint(Words.of(line.heading()), rankers)
                            ? Optional.empty()
                            : unmatched(line))
                    .ifPresent(results::add);
        }
        return !results.isEmpty()
                ? results
                : lines.stream()
                        .filter(line -> line.isCalledResult(rankers))
                        .reduce((earlier, later) -> later)
                        .flatMap(this::unmatched)
                        .stream()
                        .toList();
    }

    /** Scores of two decimals match one of so many ways by chance, unless they are headed as a result. */
    private Optional<FileResult> matched(Line line) {
        List<Way> matching =
                line.unit() < 0.005 || line.isCalledResult(rankers) ? matching(line, meant(line, ways)) : List.of();
        return matching.stream()
                .min(Comparator.comparingDouble(way -> distance(line, way)))
                .map(best -> {
                    List<String> methods = matching.stream()
                            .filter(way -> way.words().equals(best.words()))
                            .map(Way::method)
                            .toList();
                    String weights = methods.size() > 3 ? methods.get(0) + " and others" : String.join(", ", methods);
                    return result(line, methods, best, "match " + best.words() + ", under the weights of " + weights)
                            .withRanker(best.ranker());
                });
    }

    private Optional<FileResult> unmatched(Line line) {
        Optional<Way> nearest = meant(line, ways).stream().min(Comparator.comparingDouble(way -> distance(line, way)));
        if (nearest.isEmpty()) {
            return Optional.empty();
        }
        Optional<Map.Entry<Way, String>> turned = otherDirections(line);
        Way way = turned.flatMap(found -> ways.stream()
                        .filter(own -> own.words().equals(found.getKey().words())
                                && own.method().equals(found.getKey().method()))
                        .findFirst())
                .orElse(nearest.get());
        String cause = turned.map(Map.Entry::getValue).orElse("");
        String finding = turned.isPresent()
                ? "match " + way.words() + " only if " + cause
                : "match no ranker, and differ from " + way.words() + " under the weights of " + way.method()
                        + " by up to " + Figures.rounded(distance(line, way), 2);
        int theirs = first(line.values(), way.merit());
        int own = first(way.scores(), way.merit());
        boolean telling =
                line.isWithinOne() || turned.isPresent() || meant(line, ways).size() < ways.size();
        if (!telling || Math.abs(line.values().get(theirs) - line.values().get(own)) <= line.unit()) {
            return Optional.of(result(line, List.of(), way, finding));
        }
        List<String> names = study.alternatives();
        return Optional.of(result(
                        line,
                        List.of(),
                        way,
                        finding + "; they put " + Names.quote(names.get(theirs)) + " first, and ours "
                                + Names.quote(names.get(own)))
                .withWarning(Message.of("other-winner", "your scores name another winner. They put ")
                        .name("theirs", names.get(theirs))
                        .say(" first, but " + way.words() + " puts ")
                        .name("ours", names.get(own))
                        .say(
                                " first. "
                                        + (turned.isPresent()
                                                ? "They follow if " + cause + "; check which is meant"
                                                : "No ranker gives these scores under the file's judgements, so check their weights and formulas"))
                        .at(line.grid().at(line.range()))));
    }

    /** A way that gives the line once the direction of a few measured columns is turned, with that in words. */
    private Optional<Map.Entry<Way, String>> otherDirections(Line line) {
        LeafTable leaves = ours.anyTable().orElseThrow();
        List<Integer> measured = IntStream.range(0, leaves.kinds.size())
                .filter(column -> leaves.kinds.get(column) == Answers.Kind.SCORES)
                .boxed()
                .toList();
        Deque<Set<Integer>> tries = new ArrayDeque<>(List.of(new TreeSet<>()));
        for (int cells = 0;
                !tries.isEmpty() && cells < MOST_CELLS_TURNED;
                cells += leaves.table.rows() * leaves.table.columns()) {
            Set<Integer> turned = tries.remove();
            Optional<Way> found =
                    matching(line, meant(line, ours.ways(turned))).stream().findFirst();
            if (found.isPresent() && !turned.isEmpty()) {
                return Optional.of(Map.entry(
                        found.get(),
                        turned.stream()
                                        .map(column -> (leaves.table.lowerIsBetter(column) ? "more" : "less")
                                                + " is better in "
                                                + Names.quote(leaves.leaves
                                                        .get(column)
                                                        .name()))
                                        .collect(Collectors.joining(" and "))
                                + ", which is not how the table was read"));
            }
            measured.stream()
                    .filter(next -> turned.stream().allMatch(column -> column < next))
                    .forEach(next -> tries.add(Stream.concat(turned.stream(), Stream.of(next))
                            .collect(Collectors.toCollection(TreeSet::new))));
        }
        return Optional.empty();
    }

    /** The ways of the ranker that the heading names, or else the title; all of them if neither names one. */
    private List<Way> meant(Line line, List<Way> all) {
        for (String text : List.of(line.heading(), line.title())) {
            List<String> words = Words.of(text);
            List<Way> named =
                    all.stream().filter(way -> words.contains(way.ranker())).toList();
            if (!named.isEmpty()) {
                return named;
            }
        }
        return all;
    }

    private static List<Way> matching(Line line, List<Way> ways) {
        return ways.stream()
                .filter(way -> distance(line, way) <= Math.max(line.unit() / factor(line, way), FINEST))
                .toList();
    }

    private static double distance(Line line, Way way) {
        double factor = factor(line, way);
        return IntStream.range(0, way.scores().size())
                .mapToDouble(row ->
                        Math.abs(line.values().get(row) / factor - way.scores().get(row)))
                .max()
                .orElseThrow();
    }

    /** What ours are multiplied by: 100 for points or percentages, and for shares of 1 whatever makes ours sum to that. */
    private static double factor(Line line, Way way) {
        double theirs = line.values().stream().mapToDouble(Double::doubleValue).sum();
        double own = way.scores().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(theirs - 1) <= line.unit() * line.values().size() && own > 0) {
            return 1 / own;
        }
        return line.isWithinOne() || way.scores().stream().anyMatch(score -> Math.abs(score) > 1.001) ? 1 : 100;
    }

    private static int first(List<Double> scores, int merit) {
        return scores.indexOf(merit > 0 ? Collections.max(scores) : Collections.min(scores));
    }

    private FileResult result(Line line, List<String> methods, Way way, String finding) {
        String sheet = line.grid().sheet();
        return FileResult.of(
                line.grid().at(line.range()).withPath(study.root().path()),
                methods,
                distance(line, way),
                "your scores in " + line.range() + (sheet.isEmpty() ? "" : " of sheet " + Names.quote(sheet)) + " "
                        + finding);
    }
}
