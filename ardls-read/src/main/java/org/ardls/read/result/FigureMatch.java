package org.ardls.read.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ardls.core.study.FileResult;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.candidate.FileFigures.Figure;

/**
 * How one of a file's figures compares with each method's numbers.
 *
 * @param methods how many methods it was held against
 * @param matches those that give it, to its last digit
 * @param rounded whether no method matches, but the nearest gives it when its steps are rounded
 */
record FigureMatch(Figure figure, int methods, List<String> matches, String nearest, double distance, boolean rounded) {
    /** How far a figure may be from ours and still be taken for the same weights, when blocks are linked. */
    static final double NEAR = 0.01;

    /** The difference allowed beyond the fourth decimal, as spreadsheets stop iterating early. */
    private static final double FINEST = 1e-4;

    static FigureMatch of(Figure figure, Map<String, double[]> ours) {
        List<String> matches = new ArrayList<>();
        String nearest = "";
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, double[]> method : ours.entrySet()) {
            double distance = figure.distanceTo(method.getValue());
            if (distance <= Math.max(figure.unit(), FINEST)) {
                matches.add(method.getKey());
            }
            nearest = distance < least ? method.getKey() : nearest;
            least = Math.min(least, distance);
        }
        return new FigureMatch(figure, ours.size(), matches, nearest, least, false);
    }

    /** This, or if no method matches, the match with one of some more methods if there is one. */
    FigureMatch orWith(Supplier<Map<String, double[]>> more) {
        FigureMatch other = matches.isEmpty() ? of(figure, more.get()) : this;
        return other.matches.isEmpty() ? this : other;
    }

    /**
     * This, or if no method matches, the first method that gives the figure digit for digit when its steps are rounded.
     *
     * @param ours each method's numbers
     * @param reworked each method's numbers under a rounding, for each choice of the steps that are rounded
     */
    FigureMatch orRounded(Map<String, double[]> ours, Function<HandRounding, Map<String, List<double[]>>> reworked) {
        for (HandRounding tried : matches.isEmpty() ? HandRounding.ALL : List.<HandRounding>of()) {
            for (Map.Entry<String, List<double[]>> method :
                    reworked.apply(tried).entrySet()) {
                double[] exact = ours.get(method.getKey());
                if (exact != null && method.getValue().stream().anyMatch(figure::showsRounded)) {
                    return new FigureMatch(figure, methods, matches, method.getKey(), figure.distanceTo(exact), true);
                }
            }
        }
        return this;
    }

    boolean isNear() {
        return !matches.isEmpty() || distance <= NEAR;
    }

    /** Whether a method gives the figure, as it is or with rounding. */
    boolean isExplained() {
        return !matches.isEmpty() || rounded;
    }

    /** Its result, with a verdict such as "your totals in D75:D77 match amnc", and then some more words. */
    FileResult result(List<String> path, String person, String what, String more) {
        String sheet = figure.grid().sheet();
        String theirs =
                "your " + what + " in " + figure.range() + (sheet.isEmpty() ? "" : " of sheet " + Names.quote(sheet));
        return FileResult.of(
                figure.place().withPath(path).withPerson(person), matches, distance, theirs + finding() + more);
    }

    private String finding() {
        if (!matches.isEmpty()) {
            if (nearest.startsWith(OurWeights.ARDLS) || nearest.equals("dls")) {
                // Several anchors often match, so only one is named: the default if it matches.
                return " match "
                        + (matches.contains(OurWeights.ARDLS) && !nearest.equals("dls") ? OurWeights.ARDLS : nearest);
            }
            boolean all = matches.size() == methods && methods > 3;
            return " match " + (all ? matches.get(0) + " and every other method" : String.join(", ", matches));
        }
        String gap = Figures.rounded(distance, 2);
        return !rounded
                ? " match no method, and differ from ours under " + nearest + " by up to " + gap
                : " are within " + gap + " of " + nearest
                        + ", as rounding along the way could explain: we get the same digits when we round its steps";
    }
}
