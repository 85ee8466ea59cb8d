package org.ardls.report.section;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.model.GapRule;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.Segments;
import org.ardls.core.text.Figures;
import org.ardls.report.wording.Titles;
import org.jspecify.annotations.Nullable;

/** What a methods paragraph says of the people: who counted, how they were combined, and how they were resampled. */
final class PeopleMethod {
    private final Decision decision;
    private final Settings settings;
    private final MethodText text;

    PeopleMethod(Decision decision, MethodText text) {
        this.decision = decision;
        this.settings = decision.settings();
        this.text = text;
    }

    void describePeople() {
        List<NodeResult> asked = decision.nodes().stream()
                .filter(node -> node.group().isPresent() && !node.isUnjudged())
                .toList();

        List<NodeResult> shared = asked.stream()
                .filter(node -> node.group().orElseThrow().members().size() > 1)
                .toList();
        describeWhoCounts();
        describeMean(
                shared,
                node -> node.solution().isPresent(),
                "The judgements that counted were pooled by the ",
                "geometric mean",
                Reference.FORMAN);
        describeMean(
                shared,
                node -> node.solution().isEmpty() && node.ratings().isEmpty(),
                "Each person's own local weights were combined by the ",
                "arithmetic mean",
                Reference.FORMAN);
        describeMean(
                shared,
                node -> node.ratings().isPresent(),
                "People's ratings were combined by the ",
                "arithmetic mean",
                null);
        int filled = asked.stream()
                .mapToInt(node -> node.group().orElseThrow().filled())
                .sum();
        text.say(
                filled > 0,
                "In " + Figures.count(filled, "case", "cases")
                        + ", a pair that a person had not answered was filled in from their other answers by logarithmic least squares.");
        text.say(
                settings.gaps() == GapRule.SKIP
                        && shared.stream().anyMatch(node -> node.solution().isPresent()),
                "Each pair was pooled over those who answered it.");
        if (shared.stream()
                .anyMatch(node -> node.group().orElseThrow().consensus().isPresent())) {
            text.say("Consensus was measured by entropy" + text.cite(Reference.GOEPEL) + ".");
        }
    }

    private void describeWhoCounts() {
        Set<String> counted =
                PeopleSection.members(decision.nodes()).map(Member::name).collect(Collectors.toSet());
        Set<String> inconsistent = new HashSet<>();
        Set<String> otherwise = new HashSet<>();
        double limit = settings.maxCr().orElse(Double.POSITIVE_INFINITY);
        decision.nodes().stream().flatMap(node -> node.group().stream()).forEach(group -> {
            for (Exclusion person : group.excluded()) {
                boolean above = group.solutionOf(person)
                        .flatMap(Solution::consistency)
                        .filter(found -> found.cr() > limit)
                        .isPresent();
                (above ? inconsistent : otherwise).add(person.name());
            }
        });
        boolean whole = settings.exclusion() == ExclusionRule.PERSON;
        otherwise.removeAll(whole ? inconsistent : Set.of());
        List<String> leftOut = Stream.concat(inconsistent.stream(), otherwise.stream())
                .distinct()
                .toList();
        long inPart = leftOut.stream().filter(counted::contains).count();
        long all = counted.size() + leftOut.size() - inPart;
        if (all == 0) {
            return;
        }
        text.say("The answers of " + (all > counted.size() ? counted.size() + " of " : "")
                + Figures.count(all, "person", "people") + " were used"
                + (inPart == 0 ? "." : ", those of " + inPart + " only in part."));
        text.say(
                settings.maxCr().isPresent(),
                (whole
                                ? "All of a person's answers were left out if any of their consistency ratios was above "
                                : "A person's matrix was left out if its consistency ratio was above ")
                        + Figures.rounded(settings.maxCr().orElse(0), 6) + ", which applied to "
                        + (inconsistent.isEmpty()
                                ? "nobody."
                                : Figures.count(inconsistent.size(), "person.", "people.")));
        text.say(
                !otherwise.isEmpty(),
                "For " + Figures.count(otherwise.size(), "person", "people")
                        + ", answers were left out because they were too few, could not be read or had no vote.");
    }

    private void describeMean(
            List<NodeResult> shared,
            Predicate<NodeResult> applies,
            String start,
            String mean,
            @Nullable Reference source) {
        List<NodeResult> nodes = shared.stream().filter(applies).toList();
        boolean weighted = nodes.stream()
                .anyMatch(node -> PeopleSection.members(List.of(node))
                                .map(member -> member.response().vote())
                                .distinct()
                                .count()
                        > 1);
        if (!nodes.isEmpty()) {
            text.say(start + mean + (weighted ? ", weighted by their votes" : "")
                    + (source == null ? "" : text.cite(source)) + ".");
        }
    }

    void describePanel(PanelAnalysis panel) {
        String seed = " (seed " + panel.options().seed() + ")";
        if (panel.whole().resamples() > 0) {
            text.say("Standard errors and shares of first places came from "
                    + panel.whole().resamples() + " bootstrap resamples of whole people" + seed
                    + ", each aggregated and solved anew"
                    + (settings.optimizer().filter(id -> !id.equals("newton")).isPresent() ? " by Newton's method" : "")
                    + text.cite(Reference.EFRON) + ".");
            text.say(
                    "The 95% intervals are Student's t intervals on the log-odds scale, with the standard error enlarged by the square root of n/(n - 1)"
                            + text.cite(Reference.HESTERBERG)
                            + ". They treat the people as an independent sample, with n = "
                            + panel.whole().effectiveSize()
                            + (panel.whole().effectiveSize() == panel.whole().people()
                                    ? "."
                                    : " for the ranking, which is the smallest effective size of any node's group, given the votes."));
            text.say(
                    panel.unprovedMatrices() > 0,
                    "The proof was not finished in " + panel.unprovedMatrices() + " of the " + panel.solvedMatrices()
                            + " matrices that were pooled anew.");
        }
        for (Segments segments : panel.segments()) {
            text.say("The result was also worked out for each of the "
                    + segments.results().size() + " values of " + Titles.quoted(segments.attribute())
                    + (segments.withoutValue().isEmpty()
                            ? "."
                            : ", without the "
                                    + Figures.count(segments.withoutValue().size(), "person", "people")
                                    + " who had none."));
            if (segments.p().isPresent()) {
                text.say(
                        "These segments were compared by a permutation test with " + segments.shuffles() + " shuffles"
                                + text.cite(Reference.PHIPSON)
                                + ", on the sum of squares between segments of the square roots of the local weights, each node counted by its global weight.");
            }
        }
        text.say(
                panel.people().stream()
                        .anyMatch(person -> !person.winnersWithout().isEmpty()),
                "The ranking was repeated without each person in turn.");
        List<String> limits = panel.crLimits().stream()
                .flatMapToDouble(limit -> limit.limit().stream())
                .mapToObj(limit -> Figures.rounded(limit, 6))
                .toList();
        text.say(
                !limits.isEmpty(),
                "Limits of " + Titles.and(limits) + " on people's consistency ratios were compared with having none.");
    }
}
