package org.ardls.io.report;

import java.util.List;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.text.Figures;
import org.ardls.core.trial.Trials;
import org.ardls.io.output.Narration;

/** The first screen: the decision in a sentence, the ranking, and how far to trust it. */
final class Opening {
    private static final int BARS = 30;
    private static final int LISTED = 1000;

    private Opening() {}

    static Element of(Evidence evidence) {
        Decision decision = evidence.decision();
        Element header = Element.of("header")
                .add(
                        Element.of("p.kicker", "Decision report"),
                        Element.of("h1", title(decision)),
                        Element.of("p.verdict", Narration.verdict(decision)));
        addRanking(decision.ranking(), new TopCriteria(evidence.explanation()), header);
        return header.add(glance(evidence));
    }

    /** A lone matrix or survey has no goal of its own. */
    static String title(Decision decision) {
        String goal = decision.model().root().name();
        return goal.equals("Goal")
                ? "A ranking of " + Figures.count(decision.ranking().size(), "item", "items")
                : goal;
    }

    private static String agreement(MethodAgreement methods, Decision decision) {
        List<String> winners = methods.rows().stream()
                .filter(MethodAgreement.Row::isOperator)
                .map(row -> Narration.winners(row.ranking()))
                .toList();
        String ours = Narration.winners(decision.ranking());
        List<String> others =
                winners.stream().filter(winner -> !winner.equals(ours)).toList();
        if (winners.size() < 2) {
            return Narration.agreement(methods);
        }
        String all = winners.size() + " classic ways to derive weights";
        return others.isEmpty()
                ? "All " + all + " put " + ours + " first too."
                : "Of " + all + ", " + (winners.size() - others.size()) + " agree on first place. "
                        + (others.size() == 1 ? "One gives" : others.size() + " give") + " it to "
                        + String.join(" or ", others.stream().distinct().toList()) + ".";
    }

    private static void addRanking(List<Ranked> ranking, TopCriteria criteria, Element parent) {
        Element chart = parent.child("ol.bars").with("id", "ranking");
        for (int place = 0; place < Math.min(BARS, ranking.size()); place++) {
            Ranked ranked = ranking.get(place);
            double best = ranking.get(0).weight();
            chart.child(ranked.rank() == 1 ? "li.first" : "li")
                    .add(
                            Element.of("span.rank", Blocks.ordinal(ranked.rank())),
                            Element.of("span.name", ranked.name()),
                            criteria.all.isEmpty() ? Blocks.bar(ranked.weight() / best) : stack(criteria, place, best),
                            Element.of("span.value", Narration.percent(ranked.weight(), 1)));
        }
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
        if (ranking.size() > BARS) {
            List<Ranked> rest = Blocks.first(ranking, LISTED).subList(BARS, Math.min(LISTED, ranking.size()));
            Element body = Blocks.table(
                    Blocks.folded(parent, "The next " + rest.size() + " of " + ranking.size()),
                    "table",
                    List.of("Name", "Rank", "Weight"));
            for (Ranked ranked : rest) {
                Blocks.row(body, ranked.name())
                        .add(
                                Element.of("td", Integer.toString(ranked.rank())),
                                Element.of("td", Narration.percent(ranked.weight(), 2)));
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

    private static Element glance(Evidence evidence) {
        Explanation explanation = evidence.explanation();
        Decision decision = evidence.decision();
        Element cards = Element.of("div.glance");
        String firmness = (explanation
                                .simulation()
                                .map(simulation -> Narration.firmness(simulation, decision) + " ")
                                .orElse("")
                        + (explanation.sensitivity().isEmpty()
                                ? ""
                                : Narration.nearestSwitch(explanation.sensitivity(), decision)))
                .strip();
        if (!firmness.isEmpty()) {
            card(cards, "sensitivity", "How firm it is", firmness, false);
        }
        if (!evidence.hasJudgements) {
            return cards;
        }
        addConsistency(Trials.basis(decision), cards);
        explanation
                .methods()
                .ifPresent(methods -> card(cards, "methods", "Other methods", agreement(methods, decision), false));
        boolean failed = evidence.crossCheck().filter(CheckSections::hasFailed).isPresent();
        card(
                cards,
                failed ? "cross-check" : "proof",
                "The arithmetic",
                CheckSections.proofSummary(decision)
                        + evidence.crossCheck()
                                .map(check -> " " + CheckSections.summary(check))
                                .orElse(""),
                failed || (decision.settings().optimizer().isPresent() && !decision.isProvedUnique()));
        return cards;
    }

    private static void addConsistency(List<Solution> solutions, Element cards) {
        List<Consistency> known =
                solutions.stream().flatMap(s -> s.consistency().stream()).toList();
        if (known.isEmpty()) {
            return;
        }
        long high = known.stream().filter(Consistency::isHigh).count();
        String worst =
                Figures.fixed(known.stream().mapToDouble(Consistency::cr).max().orElseThrow(), 3);
        String text = high == 0
                ? "The judgements behind the ranking agree with each other well enough: the consistency ratio is "
                        + (known.size() == 1 ? "" : "at most ")
                : (known.size() == 1 ? "The" : "In " + high + " of " + known.size() + " matrices the")
                        + " judgements contradict each other: the consistency ratio "
                        + (known.size() == 1 ? "is " : "reaches ");
        card(cards, "judgements", "Consistency", text + worst + ", where 0.1 is the usual limit.", high > 0);
    }

    private static void card(Element cards, String section, String title, String text, boolean caution) {
        cards.child(caution ? "div.caution" : "div")
                .add(Element.of("a", title).with("href", "#" + section), Element.of("p", text));
    }
}
