package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Proof;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Wording;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.solving.LiveResult;
import org.ardls.workbench.store.StudyHead;

/** A live result as the pages show it: the ranking, how far it can be relied on, and each node's weights. */
public final class RankingView {
    private static final int MOST_ROWS = 50;

    private final LiveResult result;
    private final boolean current;

    /**
     * A row with a bar.
     *
     * @param length of the bar, as a percentage of the longest
     */
    public record Bar(int rank, String name, double share, String length) {}

    /** A short statement, which is a caution or is not. */
    public record Badge(String words, boolean caution) {}

    RankingView(LiveResult result, StudyHead study) {
        this.result = result;
        this.current = result.version() >= study.version();
    }

    public long version() {
        return result.version();
    }

    /** Whether it takes in every change so far. */
    public boolean isCurrent() {
        return current;
    }

    /** Why there is no ranking; empty if there is one. */
    public String problem() {
        return result.problem();
    }

    /** The first places. */
    public List<Bar> ranking() {
        return decision().map(decision -> bars(decision.ranking())).orElse(List.of());
    }

    /** The alternatives that lack answers, if any do. */
    public Optional<MissingAnswers> missing() {
        return Optional.ofNullable(result.missing())
                .filter(found -> !found.names().isEmpty());
    }

    /** Whether {@code solve} takes the model file only with {@code --partial}. */
    public boolean isUnfinished() {
        return missing().isPresent()
                || decision()
                        .map(Decision::study)
                        .filter(study -> !study.gaps().isEmpty() || hasHalfDone(study))
                        .isPresent();
    }

    /** How many places are not shown. */
    public int further() {
        return decision()
                .map(decision -> Math.max(0, decision.ranking().size() - MOST_ROWS))
                .orElse(0);
    }

    public List<NodeResult> nodes() {
        return decision().stream()
                .flatMap(decision -> decision.nodes().stream())
                .filter(node -> node.items().size() > 1)
                .toList();
    }

    /** The nodes that have too few answers, and so weigh their items equally. */
    public List<String> open() {
        return decision().stream()
                .flatMap(decision -> decision.unjudged().stream())
                .map(RankingView::title)
                .toList();
    }

    /** Whether some alternative has ratings, beside which the other criteria count in ideal mode. */
    public boolean hasRatings() {
        return decision().filter(Decision::hasScores).isPresent();
    }

    /** What is proved and what is not; empty unless the ranking has the badge that says so. */
    public String proved() {
        return decision()
                .filter(decision -> missing().isEmpty())
                .flatMap(decision ->
                        Wording.proved(decision).map(proved -> proved + " " + Wording.beyondProof(decision)))
                .orElse("");
    }

    /** That it is provisional, or else whether it is proved; and the highest CR. */
    public List<Badge> badges() {
        List<Badge> badges = new ArrayList<>();
        if (!open().isEmpty() || missing().isPresent()) {
            badges.add(new Badge("Provisional", true));
        } else {
            proof(decision().stream()
                            .flatMap(decision -> decision.matrices().stream())
                            .map(SolvedMatrix::solution)
                            .toList())
                    .ifPresent(badges::add);
        }
        Map<String, Double> own = ownCrs(nodes());
        Stream.concat(
                        nodes().stream()
                                .flatMap(node -> node.solution().flatMap(Solution::consistency).stream())
                                .map(Consistency::cr),
                        own.values().stream())
                .max(Double::compare)
                .ifPresent(worst -> badges.add(cr("Highest CR ", worst)));
        inconsistent(own).ifPresent(badges::add);
        return badges;
    }

    /** The same for one node, with its consensus. */
    public List<Badge> badges(NodeResult node) {
        if (node.isUnjudged()) {
            return List.of(new Badge("Too few answers", true));
        }
        List<Badge> badges = new ArrayList<>();
        proof(node.solutions()).ifPresent(badges::add);
        node.solution()
                .flatMap(Solution::consistency)
                .ifPresent(found -> badges.add(cr(node.group().isPresent() ? "Pooled CR " : "CR ", found.cr())));
        inconsistent(ownCrs(List.of(node))).ifPresent(badges::add);
        return badges;
    }

    public static List<Bar> weights(NodeResult node) {
        return bars(Ranked.of(node.items(), node.weights()));
    }

    /** A path without the goal, unless that is all of it. */
    public static String title(List<String> path) {
        return Phrases.path(path.size() == 1 ? path : path.subList(1, path.size()));
    }

    /** A CR with its verdict. */
    public static Badge cr(String lead, double cr) {
        boolean high = cr > Consistency.ACCEPTABLE_CR;
        return new Badge(lead + Figures.fixed(cr, 2) + (high ? ", above 0.10" : ""), high);
    }

    Optional<Decision> decision() {
        return Optional.ofNullable(result.decision());
    }

    /** Each person's highest CR. Pooled judgements agree with each other far better than anyone's own, and so hide these. */
    private static Map<String, Double> ownCrs(List<NodeResult> nodes) {
        Map<String, Double> highest = new HashMap<>();
        nodes.stream()
                .flatMap(node -> node.group().stream())
                .flatMap(group -> group.members().stream())
                .forEach(member -> member.solution()
                        .flatMap(Solution::consistency)
                        .ifPresent(found -> highest.merge(member.name(), found.cr(), Math::max)));
        return highest;
    }

    /** Whether someone's answers give no weights of their own, and are not pooled either. */
    private static boolean hasHalfDone(Study study) {
        return study.nodes().stream()
                .flatMap(node -> node.responses().stream())
                .map(Response::answers)
                .anyMatch(answers -> !answers.isSufficient()
                        && (answers.matrix().isEmpty() || study.groupRule() != GroupRule.JUDGEMENTS));
    }

    private static Optional<Badge> inconsistent(Map<String, Double> ownCrs) {
        long high = ownCrs.values().stream()
                .filter(cr -> cr > Consistency.ACCEPTABLE_CR)
                .count();
        return high == 0 || ownCrs.size() < 2
                ? Optional.empty()
                : Optional.of(new Badge(high + " of " + ownCrs.size() + " people above 0.10", true));
    }

    private Optional<Badge> proof(List<Solution> solutions) {
        List<Proof> proofs = solutions.stream()
                .flatMap(solution -> solution.proof().stream())
                .toList();
        if (proofs.isEmpty()) {
            return Optional.empty();
        } else if (solutions.stream().allMatch(Solution::isProvedUnique)) {
            return Optional.of(new Badge("Proved optimal", false));
        } else if (proofs.stream().noneMatch(proof -> proof.status() == Proof.Status.UNPROVED)
                && proofs.stream().anyMatch(proof -> proof.status() == Proof.Status.TIED)) {
            return Optional.of(new Badge("Other weights fit as well", true));
        }
        return Optional.of(new Badge(result.cutShort() ? "Not proved in the time allowed" : "Not proved", true));
    }

    private static List<Bar> bars(List<Ranked> ranking) {
        double greatest = ranking.get(0).weight();
        return ranking.stream()
                .limit(MOST_ROWS)
                .map(place -> new Bar(
                        place.rank(), place.name(), place.weight(), PageWords.percent(place.weight() / greatest)))
                .toList();
    }
}
