package org.ardls.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ardls.checker.Claim.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * What was found of one claim, or of one matrix that the certificate leaves out. Its texts quote names from the file as
 * they stand, so escape them for wherever they are shown. Immutable.
 */
public final class ClaimVerdict {
    private enum Kind {
        JUDGED,
        STOPPED,
        ABSENT
    }

    private final String place;
    private final @Nullable ShownClaim shown;
    private final Kind kind;
    private final String summary;
    private final List<String> details;

    private ClaimVerdict(
            Claim.Subject subject, @Nullable ShownClaim shown, Kind kind, String summary, List<String> details) {
        this.place = subject.toString();
        this.shown = shown;
        this.kind = kind;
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
        return new ClaimVerdict(
                claim.subject(), new ShownClaim(claim), Kind.JUDGED, "the claim " + stage(claim) + " holds", details);
    }

    static ClaimVerdict rejected(Claim claim, String reason) {
        return new ClaimVerdict(
                claim.subject(),
                null,
                Kind.JUDGED,
                "the claim " + stage(claim) + " is not shown: " + reason,
                premises(claim));
    }

    static ClaimVerdict stopped(Claim claim) {
        return new ClaimVerdict(
                claim.subject(),
                null,
                Kind.STOPPED,
                "the claim " + stage(claim) + " is not shown: the check was stopped",
                List.of());
    }

    static ClaimVerdict absent(Claim.Subject subject, String reason) {
        return new ClaimVerdict(subject, null, Kind.ABSENT, "this matrix has no certificate: " + reason, List.of());
    }

    /** The node and the person that it is about, such as "Goal / Cost, by Ann". */
    public String place() {
        return place;
    }

    /** Whether the claim was shown to be true. */
    public boolean holds() {
        return shown != null;
    }

    /** The claim's numbers, if it holds. */
    public Optional<ShownClaim> claim() {
        return Optional.ofNullable(shown);
    }

    /** Whether the check was stopped before it could tell. */
    public boolean wasStopped() {
        return kind == Kind.STOPPED;
    }

    /** Whether it is about a matrix that the certificate says it leaves out, and not about a claim. */
    public boolean isAbsent() {
        return kind == Kind.ABSENT;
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
