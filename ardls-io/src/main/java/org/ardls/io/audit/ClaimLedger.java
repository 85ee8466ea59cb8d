package org.ardls.io.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ardls.api.PriorityVector;
import org.ardls.checker.ClaimVerdict;
import org.ardls.checker.ShownClaim;
import org.ardls.core.Decision;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.certificate.Obstacle;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;

/** Keeps account of which of a decision's matrices the verdicts on a certificate cover. Not thread-safe. */
public final class ClaimLedger implements Consumer<ClaimVerdict> {
    private final Decision decision;
    private final Map<Key, SolvedMatrix> matrices = new HashMap<>();
    private final Map<Key, PriorityVector> minima = new HashMap<>();
    private final Set<Key> firstStages = new HashSet<>();
    private final Set<Key> tied = new HashSet<>();

    /** The places that have a problem already, so that one cause is told once. */
    private final Set<String> faulty = new HashSet<>();

    private final List<Message> problems = new ArrayList<>();
    private int stopped;

    /** Which matrix of a study is meant. */
    private record Key(List<String> path, Optional<String> person, boolean grades) {
        static Key of(SolvedMatrix matrix) {
            return new Key(matrix.path(), matrix.person(), matrix.comparesGrades());
        }
    }

    /** An account of this decision, with no verdict yet. */
    public ClaimLedger(Decision decision) {
        this.decision = decision;
        decision.matrices().forEach(matrix -> matrices.put(Key.of(matrix), matrix));
    }

    @Override
    public void accept(ClaimVerdict verdict) {
        ShownClaim claim = verdict.claim().orElse(null);
        if (claim == null) {
            stopped += verdict.wasStopped() ? 1 : 0;
            if (!verdict.wasStopped() && !verdict.isAbsent()) {
                fault(verdict.place(), "claim-not-shown", verdict.summary());
            }
            return;
        }
        Key key = new Key(claim.path(), claim.person(), claim.comparesGrades());
        SolvedMatrix matrix = matrices.get(key);
        ClaimMatch match = matrix == null ? null : new ClaimMatch(claim, matrix);
        String difference = match == null
                ? "the certificate has this matrix, but nothing that counts in the input does"
                : match.difference();
        if (difference != null) {
            fault(verdict.place(), "other-input", difference);
        } else if (Objects.requireNonNull(match).isFirstStage()) {
            firstStages.add(key);
        } else if (Objects.requireNonNull(matrix).solution().proof().isPresent()) {
            minima.put(key, match.minimum());
            if (match.isTied()) {
                tied.add(key);
            }
        }
    }

    /** Everything that keeps the certificate from covering the decision, once all verdicts are in. */
    public List<Message> problems() {
        List<SolvedMatrix> deciding = Trials.deciding(decision);
        if (deciding.isEmpty()) {
            return List.of(Message.of("no-claim", "the ranking rests on no matrix, so there is nothing to certify"));
        } else if (!decision.settings().chosenMethod().optimizes()) {
            return List.of(Message.of("no-claim", Obstacle.NO_OBJECTIVE.reason()));
        }
        List<Message> all = new ArrayList<>(problems);
        if (stopped > 0) {
            all.add(Message.of(
                    "check-stopped",
                    "the check was stopped with " + Figures.count(stopped, "claim", "claims") + " left"));
            return all;
        }
        for (SolvedMatrix matrix : deciding) {
            Solution solution = matrix.solution();
            boolean staged = solution.dls().isPresent() && ClaimMatch.lambdaOf(solution) > 0;
            boolean answered = minima.containsKey(Key.of(matrix));
            if (!faulty.contains(matrix.toString())
                    && !(answered && (!staged || firstStages.contains(Key.of(matrix))))) {
                all.add(Message.of(
                                "no-claim",
                                "the ranking rests on this matrix, but the certificate has no claim on "
                                        + (answered
                                                ? "its DLS stage, from which the anchor or lambda follows"
                                                : "its weights under these options"))
                        .at(Place.of(matrix.toString()).withPath(matrix.path())));
            }
        }
        return all;
    }

    /** The certified weights of a matrix that the ranking rests on, if there are no {@link #problems}. */
    public PriorityVector weights(SolvedMatrix matrix) {
        return Objects.requireNonNull(minima.get(Key.of(matrix)));
    }

    /** Whether several certified minima of a matrix tie. */
    public boolean isTied(SolvedMatrix matrix) {
        return tied.contains(Key.of(matrix));
    }

    private void fault(String place, String code, String words) {
        if (faulty.add(place)) {
            problems.add(Message.of(code, words).at(Place.of(place)));
        }
    }
}
