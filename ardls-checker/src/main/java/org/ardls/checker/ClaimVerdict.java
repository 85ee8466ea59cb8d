package org.ardls.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ardls.checker.Claim.Fraction;

/**
 * What was found of one claim, or of one matrix that the certificate leaves out. Its texts quote names from the file as
 * they stand, so escape them for wherever they are shown. Immutable.
 */
public final class ClaimVerdict {
    private final String place;
    private final boolean holds;
    private final String summary;
    private final List<String> details;

    private ClaimVerdict(String place, boolean holds, String summary, List<String> details) {
        this.place = place;
        this.holds = holds;
        this.summary = summary;
        this.details = List.copyOf(details);
    }

    static ClaimVerdict shown(Claim claim, Enclosure cutoff) {
        List<String> details = premises(claim);
        details.add("Shown: no weights have an objective below " + claim.lowerBound() + ".");
        int count = claim.minima().size();
        details.add(
                count == 1
                        ? "Shown: there is exactly one global minimum, and no other local minimum is under "
                                + about(cutoff) + "."
                        : "Shown: exactly " + count + " local minima are under " + about(cutoff)
                                + ", and the global minimum is among them.");
        for (List<BigDecimal> minimum : claim.minima()) {
            details.add("Shown: " + (count == 1 ? "it" : "one") + " is at " + named(claim, minimum)
                    + ", to within 1e-7 in the logarithm of every ratio.");
        }
        return new ClaimVerdict(claim.place(), true, "the claim " + stage(claim) + " holds", details);
    }

    static ClaimVerdict rejected(Claim claim, String reason) {
        return new ClaimVerdict(
                claim.place(), false, "the claim " + stage(claim) + " is not shown: " + reason, premises(claim));
    }

    static ClaimVerdict absent(String place, String reason) {
        return new ClaimVerdict(place, false, "this matrix has no certificate: " + reason, List.of());
    }

    /** The node and the person that it is about, such as "Goal / Cost, by Ann". */
    public String place() {
        return place;
    }

    /** Whether the claim was shown to be true. */
    public boolean holds() {
        return holds;
    }

    /** The verdict in a few words, with the reason if the claim was not shown. */
    public String summary() {
        return summary;
    }

    /** Sentences that give the judgements, what was taken as given, and what was shown. */
    public List<String> details() {
        return details;
    }

    @Override
    public String toString() {
        return place + ": " + summary;
    }

    private static String about(Enclosure cutoff) {
        BigDecimal unit = new BigDecimal(Enclosure.ONE.low());
        return "the cutoff of about " + new BigDecimal(cutoff.low()).divide(unit, new MathContext(12));
    }

    private static String stage(Claim claim) {
        return claim.lambda().signum() == 0 ? "without an anchor" : "with the anchor";
    }

    private static List<String> premises(Claim claim) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < claim.items().size(); i++) {
            List<String> row = new ArrayList<>();
            for (Fraction entry : claim.matrix().get(i)) {
                row.add(entry == null ? "missing" : entry.toString());
            }
            lines.add("Judgements of " + claim.items().get(i) + " against each item: " + String.join(", ", row) + ".");
        }
        lines.add(
                claim.lambda().signum() == 0
                        ? "Taken as given: lambda 0, so the objective is the squared error alone."
                        : "Taken as given: lambda " + claim.lambda() + ", and the anchor "
                                + named(claim, claim.anchor()) + ".");
        return lines;
    }

    private static String named(Claim claim, List<BigDecimal> weights) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < Math.min(weights.size(), claim.items().size()); i++) {
            parts.add(claim.items().get(i) + " " + weights.get(i));
        }
        return String.join(", ", parts);
    }
}
