package org.ardls.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** Warns of values beyond their scale, which is level there, where that suggests another unit or a slip. */
final class ScaleWarnings {
    private final Criterion node;
    private final double low;
    private final double high;

    /** Those whose every value lies beyond one end. The node's own answers have an empty name. */
    private final List<String> flat = new ArrayList<>();

    private final List<String> strays = new ArrayList<>();

    private ScaleWarnings(Criterion node, List<Double> points) {
        this.node = node;
        this.low = points.get(0);
        this.high = points.get(points.size() - 1);
    }

    static List<Message> of(Criterion node) {
        if (node.scale().measures().isEmpty()) {
            return List.of();
        }
        ScaleWarnings found = new ScaleWarnings(node, node.scale().measures());
        node.answers().ifPresent(own -> found.look(own, ""));
        for (Response person : node.responses()) {
            if (person.vote() > 0) {
                found.look(person.answers(), person.person());
            }
        }
        return found.messages();
    }

    private void look(Answers ratings, String person) {
        double[] values = IntStream.range(0, ratings.size())
                .mapToDouble(item -> ratings.number(item).orElse(Double.NaN))
                .toArray();
        DoubleSummaryStatistics given =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (given.getCount() > 0 && (given.getMax() < low || given.getMin() > high)) {
            flat.add(person);
            return;
        }
        for (int item = 0; item < values.length; item++) {
            if (Math.max(low - values[item], values[item] - high) > high - low) {
                strays.add(Figures.rounded(values[item], 9) + " for "
                        + Names.quote(node.items().get(item))
                        + (person.isEmpty() ? "" : " from " + Names.quote(person)));
            }
        }
    }

    private List<Message> messages() {
        List<Message> messages = new ArrayList<>();
        if (!flat.isEmpty()) {
            messages.add(Message.of(
                    "beyond-scale",
                    "every value" + (flat.get(0).isEmpty() ? "" : " of " + Names.list(flat))
                            + " lies beyond one end of the scale " + node.scale()
                            + ", so all are rated alike; check that the values and the scale have the same unit"));
        }
        if (!strays.isEmpty()) {
            messages.add(Message.of(
                    "far-beyond-scale",
                    "far beyond the scale " + node.scale() + ", and rated as its end: " + Phrases.some(strays)));
        }
        return messages;
    }
}
