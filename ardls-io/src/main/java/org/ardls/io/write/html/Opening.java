package org.ardls.io.write.html;

import java.util.List;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** The first screen: the decision in a sentence, the ranking, and how far to trust it. */
final class Opening {
    private static final int BARS = 30;
    private static final int LISTED = 1000;

    private Opening() {}

    static Element of(Dossier dossier) {
        Decision decision = dossier.decision();
        Element header = Element.of("header")
                .add(
                        Element.of("p.kicker", "Decision report"),
                        Element.of("h1", title(decision)),
                        Element.of("p.verdict", Narration.verdict(decision)));
        String description = decision.study().root().description();
        if (!description.isEmpty()) {
            header.child("p").text(description);
        }
        Wording.provisional(decision)
                .ifPresent(words -> header.child("p.caution.panel").text(words));
        addRanking(decision, new TopCriteria(dossier.explanation()), header);
        if (decision.hasScores()) {
            header.child("p.note")
                    .text("A score is out of 1, and does not depend on the other alternatives where all are rated. "
                            + Wording.summary(decision));
        }
        return header.add(SummaryCards.of(dossier));
    }

    /** A lone matrix or survey has no goal of its own. */
    static String title(Decision decision) {
        String goal = decision.study().root().name();
        return goal.equals("Goal")
                ? "A ranking of " + Figures.count(decision.ranking().size(), "item", "items")
                : goal;
    }

    private static void addRanking(Decision decision, TopCriteria criteria, Element parent) {
        List<Ranked> ranking = decision.ranking();
        if (!criteria.all.isEmpty()) {
            Element legend = parent.child("ul.legend").add(Element.of("li.note", "Each bar's parts come from:"));
            for (int c : criteria.coloured) {
                legend.child("li").add(criteria.chip(c)).text(criteria.name(c));
            }
            int rest = criteria.all.size() - criteria.coloured.size();
            if (rest > 0) {
                legend.child("li").add(Element.of("span.chip.rest", "+")).text(rest + " more");
            }
        }
        Element chart = Blocks.bars(
                        "ol.bars",
                        Blocks.first(ranking, BARS).stream().map(Ranked::name).toList())
                .with("id", "ranking");
        parent.add(chart);
        for (int place = 0; place < Math.min(BARS, ranking.size()); place++) {
            Ranked ranked = ranking.get(place);
            double best = ranking.get(0).weight();
            chart.child(ranked.rank() == 1 ? "li.first" : "li")
                    .add(
                            Element.of("span.rank", Blocks.ordinal(ranked.rank())),
                            Element.of("span.name", ranked.name()),
                            criteria.all.isEmpty() ? Blocks.bar(ranked.weight() / best) : stack(criteria, place, best),
                            Element.of("span.value", Blocks.merit(decision, ranked)));
        }
        if (ranking.size() > BARS) {
            List<Ranked> rest = Blocks.first(ranking, LISTED).subList(BARS, Math.min(LISTED, ranking.size()));
            Element body = Blocks.table(
                    Blocks.folded(parent, "The next " + rest.size() + " of " + ranking.size()),
                    "table",
                    List.of("Name", "Rank", decision.hasScores() ? "Score" : "Weight"));
            for (Ranked ranked : rest) {
                Blocks.row(body, ranked.name())
                        .add(
                                Element.of("td", Integer.toString(ranked.rank())),
                                Element.of("td", Blocks.merit(decision, ranked)));
            }
        }
    }

    private static Element stack(TopCriteria criteria, int place, double best) {
        Element track = Element.of("span.track");
        double rest = 0;
        for (int c = 0; c < criteria.all.size(); c++) {
            double share = criteria.share(c, place);
            if (!criteria.coloured.contains(c)) {
                rest += share;
            } else if (share > 0) {
                String label = share / best > 0.075 ? TopCriteria.label(c) : "";
                track.add(
                        part(criteria.colour(c), criteria.name(c), share, best).text(label));
            }
        }
        return rest > 0 ? track.add(part("rest", "The other criteria", rest, best)) : track;
    }

    private static Element part(String colour, String name, double share, double best) {
        return Element.of("span.part." + colour)
                .with("style", "width:" + Element.length(share / best))
                .with("title", name + ": " + Narration.percent(share, 1));
    }
}
