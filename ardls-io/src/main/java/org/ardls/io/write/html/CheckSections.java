package org.ardls.io.write.html;

import java.util.List;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Assistance;
import org.ardls.io.write.Effort;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;
import org.jspecify.annotations.Nullable;

/** The two checks on the arithmetic: the cross-check and the proof. */
final class CheckSections {
    private static final int LISTED = 6;

    private CheckSections() {}

    /** Having no back end to compare with is no failure of the answer. */
    static boolean hasFailed(CrossCheck check) {
        return !check.passed()
                && (check.results().size() > 1 || !check.failures().isEmpty());
    }

    static String summary(CrossCheck check) {
        if (check.agree()) {
            return check.results().size() + " optimizers agree on every weight, to within "
                    + Figures.fixed(check.tolerance(), 5)
                    + (Assistance.wasNeeded(check) ? ", though some needed help." : ".");
        } else if (check.passed()) {
            return "A back end found better weights than the core, whose proof was not finished.";
        }
        return hasFailed(check) ? "The cross-check failed." : "No second optimizer was available for a cross-check.";
    }

    static void fillCrossCheck(Dossier dossier, Element body) {
        CrossCheck check = dossier.crossCheck().orElse(null);
        if (check == null) {
            if (dossier.hasJudgements()) {
                body.child("p")
                        .text(
                                dossier.decision().settings().optimizer().isEmpty()
                                        ? "An operator is a formula and needs no optimizer, so there is nothing to compare."
                                        : "The model is too large to check for this page; the command crosscheck does it.");
            }
            return;
        }
        body.child("p.lead").text(summary(check));
        body.child("p").text(Assistance.summary(check));
        if (hasFailed(check) || (check.passed() && !check.agree())) {
            body.child("div.caution.panel").add(Blocks.notes(check.findings()));
        }
        body.child("p")
                .text(
                        "Each optimizer solved the matrices behind the ranking with its own code, from the same start. One"
                                + " that stops in a poorer basin is restarted in the right one.");
        Element table = Blocks.table(
                body,
                "table",
                List.of(
                        "Optimizer",
                        "Winner's weight",
                        "Largest gap to another",
                        "Iterations",
                        "Restarts",
                        "Reached it alone"));
        for (Decision result : check.results()) {
            String id = result.settings().optimizer().orElseThrow();
            Effort effort = Assistance.of(result);
            double gap = check.distances().stream()
                    .filter(distance ->
                            distance.first().equals(id) || distance.second().equals(id))
                    .mapToDouble(CrossCheck.Distance::distance)
                    .max()
                    .orElse(Double.NaN);
            Blocks.row(table, id)
                    .add(
                            Element.of(
                                    "td", Figures.fixed(result.ranking().get(0).weight(), 7)),
                            Element.of("td", Double.isNaN(gap) ? "–" : Figures.rounded(gap, 2)),
                            Element.of("td", Long.toString(effort.iterations())),
                            Element.of("td", Long.toString(effort.restarts())),
                            Element.of("td", effort.aloneInWords()));
        }
        if (!check.unavailable().isEmpty()) { // the reasons would name files on this machine
            body.child("p.note")
                    .text("Installed, but unable to run where this page was made: "
                            + String.join(", ", check.unavailable().keySet()) + ".");
        }
    }

    static String proofSummary(Decision decision) {
        if (decision.settings().optimizer().isEmpty()) {
            return "The weights come from the operator " + decision.settings().method()
                    + ", a formula, so no best fit is claimed or proved.";
        }
        List<Solution> all = decision.matrices().stream()
                .filter(matrix -> matrix.items().size() > 1)
                .map(SolvedMatrix::solution)
                .toList();
        long unique = all.stream().filter(Solution::isProvedUnique).count();
        long unproved = all.stream().filter(Trials::isUnproved).count();
        long tied = all.size() - unique - unproved;
        if (all.size() == 1) {
            return unique == 1
                    ? "The weights are proved to be the one best answer."
                    : tied == 1
                            ? "Several sets of weights are proved to be equally good, and this is one of them."
                            : "The weights are the best found, but the proof was not finished.";
        }
        return "In " + (unique == all.size() ? "all " : unique + " of ") + all.size()
                + " matrices the weights are proved to be the one best answer."
                + (tied == 0 ? "" : " In " + tied + ", several are equally good.")
                + (unproved == 0 ? "" : " In " + unproved + ", the proof was not finished.");
    }

    static void fillProof(Dossier dossier, @Nullable CertificateOffer certificate, Element body) {
        if (!dossier.hasJudgements()) {
            return;
        }
        boolean provisional = !dossier.decision().unjudged().isEmpty();
        body.child("p.lead")
                .text((provisional
                                ? "The ranking is provisional, and this section covers only the finished matrices. "
                                : "")
                        + proofSummary(dossier.decision()));
        if (dossier.decision().settings().optimizer().isEmpty()) {
            return;
        }
        body.child("p")
                .text(
                        "A search can stop at weights that only look best from nearby. A finished proof rules that out: no"
                                + " other weights have a lower objective, which is the squared misfit plus any pull of the anchor."
                                + " It vouches for the arithmetic, not for the judgements.");
        if (certificate != null) {
            certificate.addTo(body);
        }
        Element list = body.child("dl.proofs");
        for (MatrixReview review : dossier.matrices()) {
            if (review.person().isEmpty() || review.node().solution().isEmpty()) {
                list.add(Element.of("dt", Blocks.title(review)), describe(review));
            }
        }
        body.child("p.note")
                .text("A close runner-up is a local minimum within 5% that ranks the items differently. Those that"
                        + " random starts found in the matrices above are listed; that search is not exhaustive.");
    }

    private static Element describe(MatrixReview review) {
        Solution solution = review.solution();
        List<String> items = review.matrix().items();
        Proof proof = solution.proof().orElseThrow();
        String sentence = Wording.proof(proof);
        Element text = Element.of("dd");
        text.child(proof.status() == Proof.Status.UNIQUE ? "span.badge" : "span.badge.caution")
                .text(Wording.word(proof.status()));
        text.text(sentence.substring(sentence.indexOf(':') + 1));
        addTies(proof, items, text);
        if (solution.anchoring().isPresent() && solution.dls().isPresent()) {
            Proof direct = solution.dls().get().proof();
            if (direct.status() == Proof.Status.UNPROVED) {
                text.child("p").text("The DLS stage is unproved, so λ or the anchor rests on the minima found.");
            }
            if (direct.minima().size() > 1) {
                text.child("p").text("Without the anchor, these would fit equally well:");
                addTies(direct, items, text);
            }
        }
        if (!review.rivals().isEmpty()) {
            text.child("p").text(Narration.rivalSearch(review));
            text.add(Blocks.list(review.rivals(), LISTED, review.rivals().size(), r -> Narration.rival(items, r)));
        }
        return text;
    }

    private static void addTies(Proof proof, List<String> items, Element parent) {
        if (proof.minima().size() > 1) {
            parent.add(Blocks.list(proof.minima(), LISTED, proof.minima().size(), m -> Narration.order(items, m)));
        }
    }
}
