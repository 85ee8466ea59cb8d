package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Solution;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** For each panel, the spread of the people's own weights around the group's. */
final class GroupSection {
    private static final int PANELS = 20;
    private static final int ITEMS = 30;
    private static final int PEOPLE = 500;
    private static final int FEW = 12;
    private static final int ITEM_COLUMNS = 12;

    private GroupSection() {}

    static void fill(Dossier dossier, Element body) {
        List<NodeResult> panels = dossier.decision().nodes().stream()
                .filter(node -> node.group().isPresent())
                .toList();
        if (panels.isEmpty()) {
            return;
        }
        body.child("p")
                .text("A dot is one person's own weight, and the black bar the group's. Where there are over " + FEW
                        + " people, the band holds the middle half of them. Consensus runs from 0 to 100% for full"
                        + " agreement.");
        int people = PEOPLE * Math.min(4, panels.size()) / Math.min(PANELS, panels.size());
        for (NodeResult node : Blocks.first(panels, PANELS)) {
            addPanel(node, node.group().orElseThrow(), people, body.child("article"));
        }
        if (panels.size() > PANELS) {
            body.child("p.note").text((panels.size() - PANELS) + " more panels are not shown.");
        }
    }

    private static void addPanel(NodeResult node, GroupResult group, int shown, Element article) {
        Element heading = article.child("h3").text(Blocks.title(node) + " ");
        group.consensus()
                .ifPresent(share -> heading.child("span.badge").text("Consensus " + Narration.percent(share, 0)));
        List<PriorityVector> opinions =
                group.members().stream().flatMap(m -> m.weights().stream()).toList();
        article.child("p")
                .text(Wording.group(node, group)
                        + group.furthest()
                                .map(m -> " Furthest from the group is " + Narration.quoted(m.name()) + ".")
                                .orElse("")
                        + (opinions.size() > shown
                                ? " The dots are " + shown + " of them, evenly spaced by weight."
                                : ""));
        if (!opinions.isEmpty()) {
            addSpread(node, opinions, shown, article);
        }
        if (!group.members().isEmpty()) {
            addPeople(node, group, shown, article);
        }
        if (!group.excluded().isEmpty()) {
            Blocks.folded(article, Figures.count(group.excluded().size(), "person was", "people were") + " left out")
                    .add(Blocks.list(
                            group.excluded(),
                            shown,
                            group.excluded().size(),
                            e -> e.name() + ": " + group.reasonWithCr(e)));
        }
    }

    private static void addSpread(NodeResult node, List<PriorityVector> opinions, int dots, Element parent) {
        List<Integer> items = IntStream.range(0, node.weights().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -node.weights().get(i)))
                .limit(ITEMS)
                .toList();
        List<double[]> columns = items.stream()
                .map(i -> opinions.stream().mapToDouble(w -> w.get(i)).sorted().toArray())
                .toList();
        double highest = columns.stream()
                .mapToDouble(column -> column[column.length - 1])
                .reduce(node.weights().get(items.get(0)), Math::max);
        double end = Math.ceil(10 * highest) / 10;
        Element chart = Blocks.bars(
                "ol.bars.spread", items.stream().map(node.items()::get).toList());
        parent.add(chart);
        for (int k = 0; k < items.size(); k++) {
            double weight = node.weights().get(items.get(k));
            chart.child("li")
                    .add(
                            Element.of("span.name", node.items().get(items.get(k))),
                            strip(columns.get(k), weight, end, dots),
                            Element.of("span.value", Narration.percent(weight, 1)));
        }
        Element axis = chart.child("li").with("aria-hidden", "true").child("span.track.axis");
        IntStream.rangeClosed(0, 2).forEach(k -> axis.child("span").text(Narration.percent(end * k / 2, 0)));
        if (node.weights().size() > ITEMS) {
            parent.child("p.note")
                    .text("The heaviest " + ITEMS + " of " + node.weights().size() + " items are shown.");
        }
    }

    private static Element strip(double[] sorted, double group, double end, int most) {
        int count = sorted.length;
        Element svg = Element.of("svg.track")
                .with("role", "img")
                .with(
                        "aria-label",
                        "from " + Narration.percent(sorted[0], 1) + " to " + Narration.percent(sorted[count - 1], 1));
        if (count > FEW) {
            double low = sorted[count / 4];
            svg.child("rect")
                    .with("x", Element.length(low / end))
                    .with("width", Element.length((sorted[count - 1 - count / 4] - low) / end))
                    .with("height", "100%");
        }
        int dots = Math.min(most, count);
        for (int k = 0; k < dots; k++) {
            double weight = sorted[dots == 1 ? 0 : (int) ((long) k * (count - 1) / (dots - 1))];
            svg.child("circle")
                    .with("cx", Element.length(weight / end))
                    .with("cy", Math.rint(6 + 20 * ((0.5 + k * 0.618034) % 1))) // spread evenly, so that few overlap
                    .with("r", count > 60 ? 2 : 4);
        }
        String x = Element.length(group / end);
        return svg.add(Element.of("line").with("x1", x).with("x2", x).with("y2", "100%"));
    }

    private static void addPeople(NodeResult node, GroupResult group, int shown, Element parent) {
        List<Member> members = group.members().stream()
                .sorted(Comparator.comparingDouble(
                        m -> -m.weights().orElse(node.weights()).distanceTo(node.weights())))
                .limit(shown)
                .toList();
        List<String> items = node.weights().size() <= ITEM_COLUMNS ? node.items() : List.of();
        List<String> headings = new ArrayList<>(List.of("Person", "Vote", "CR", "Proof"));
        headings.addAll(items);
        Element details = Blocks.folded(
                parent,
                members.size() < group.members().size()
                        ? "The " + members.size() + " people furthest from the group"
                        : "Each person, furthest from the group first");
        if (members.size() > 60) {
            details.with("class", "long");
        } else if (members.size() <= FEW) {
            details.with("open", "");
        }
        Element table = Blocks.table(details, "table.people", headings);
        for (Member member : members) {
            Element row = Blocks.row(table, member.name());
            row.child("td").text(Figures.rounded(member.response().vote(), 3));
            row.child("td")
                    .text(member.solution()
                            .flatMap(Solution::consistency)
                            .map(c -> Figures.fixed(c.cr(), 3))
                            .orElse("–"));
            row.child("td")
                    .text(member.solution()
                            .flatMap(Solution::proof)
                            .map(proof -> Wording.word(proof.status()))
                            .orElse("–"));
            IntStream.range(0, items.size())
                    .forEach(i -> row.child("td")
                            .text(member.weights()
                                    .map(w -> Narration.percent(w.get(i), 1))
                                    .orElse("–")));
        }
    }
}
