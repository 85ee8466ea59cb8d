package org.ardls.report.section;

import java.util.List;
import java.util.function.Consumer;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.document.Block.Tone;
import org.ardls.report.document.Document;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Titles;

/** Which sections each command shows, and in what order. */
public final class Documents {
    private Documents() {}

    /** The ranking, and then what each node rests on. */
    public static Document solve(Decision decision, boolean steps) {
        Document document = new Document(decision.study().root().name());
        RankingSection.addForTerminal(document, decision.ranking(), RankingSection.scores(decision));
        MustSection.add(document, decision);
        document.say(RankingSection.method(decision)).say(RankingSection.provisional(decision));
        if (decision.unjudged().isEmpty()
                && decision.settings().optimizer().isPresent()
                && !decision.matrices().isEmpty()) {
            document.say(ProofSection.summary(decision)).say(ProofSection.scope(decision));
        }
        SourceSection.add(document, decision);
        WeightSection.addContributions(document.section(WeightSection.contributionsTitle(decision)), decision);
        NodeSection nodes = new NodeSection(decision);
        for (NodeResult node : decision.nodes()) {
            nodes.add(document.section(Phrases.path(node.path())), node);
        }
        if (steps) {
            StepSection.add(document, decision);
        }
        return document;
    }

    /** The working of each matrix alone. */
    public static Document steps(Decision decision) {
        Document document = new Document("");
        StepSection.add(document, decision);
        return document;
    }

    /** The winner, how firm it is, and what to reconsider in each matrix. */
    public static Document explain(Explanation explanation) {
        Decision decision = explanation.decision();
        Document document = new Document(decision.study().root().name()).say(RankingSection.verdict(decision));
        RankingSection.addForTerminal(document, decision.ranking(), RankingSection.scores(decision));
        MustSection.add(document, decision);
        document.say(RankingSection.method(decision)).say(RankingSection.provisional(decision));
        SensitivitySection.addTable(document.section("Weights at which the winner changes"), explanation);
        SimulationSection.add(document, explanation);
        explanation.methods().ifPresent(methods -> AgreementSection.addFit(document.section("Other methods"), methods));
        for (MatrixReview review : explanation.matrices()) {
            if (review.solution().matrix().size() > 1) {
                MatrixSection.addFindings(document.section(Titles.of(review)).facts(), review);
            }
        }
        document.section("Left out").list(PeopleSection.leftOut(decision));
        document.section("Limits of this explanation").list(explanation.limits());
        document.section("Plug-ins that failed").list(explanation.failures());
        return document;
    }

    /** The rankers side by side, how firm each one's winner is, and what they were given. */
    public static Document rank(Rankings rankings) {
        Decision decision = rankings.decision();
        Document document = new Document(decision.study().root().name())
                .say(RankerSection.verdict(rankings))
                .say(RankingSection.provisional(decision));
        RankerSection.addScores(document, rankings);
        MustSection.add(document, decision);
        RankerSection.addFirmness(document.section("How firm is each ranker's winner?"), rankings);
        Document input = document.section("What the rankers were given");
        RankerSection.addInput(input, rankings);
        input.say(
                decision.matrices().isEmpty()
                        ? ""
                        : "The weights are by " + MethodNames.of(decision.settings()) + "."
                                + (ProofSection.isProved(decision)
                                        ? " They are proved to be the best fit to the judgements; no ranking is proved by that."
                                        : ""));
        input.list(PeopleSection.leftOut(decision).stream()
                .map(person -> "Left out at " + person)
                .toList());
        SourceSection.addResults(document, decision);
        RankerStepSection.add(document, rankings);
        return document;
    }

    /** The ranking with its intervals, the segments, and how far the result depends on who counts. */
    public static Document panel(PanelAnalysis panel) {
        Decision decision = panel.decision();
        PanelResult whole = panel.whole();
        Document document = new Document(decision.study().root().name())
                .say(RankingSection.verdict(decision))
                .say(IntervalSection.summary(whole));
        IntervalSection.addRanking(document, decision, whole);
        MustSection.add(document, decision);
        IntervalSection.addWeights(document, decision, whole);
        document.say(RankingSection.method(decision)).say(RankingSection.provisional(decision));
        if (whole.resamples() > 0) {
            document.say(IntervalSection.proofs(panel)).say(IntervalSection.assumptions(decision));
        }
        SegmentSection.add(document, panel);
        ScreeningSection.add(document.section(ScreeningSection.TITLE), panel);
        document.section("Left out").list(PeopleSection.leftOut(decision));
        return document;
    }

    /**
     * The whole report.
     *
     * @param command the words after "report" that make it again, apart from the solver's options
     * @param certificate adds a link to the certificate, if the format can hold one
     */
    public static Document report(
            Findings findings, boolean steps, List<String> command, Consumer<Document> certificate) {
        Decision decision = findings.decision();
        String goal = decision.study().root().name();
        String ranked = decision.study().alternatives().isEmpty() ? "item" : "alternative";
        boolean unnamed = goal.equals("Goal"); // a lone matrix or survey has no goal of its own
        Document document = new Document(
                        unnamed
                                ? "A ranking of "
                                        + Figures.count(decision.ranking().size(), ranked, ranked + "s")
                                : goal)
                .say(Tone.LEAD, RankingSection.verdict(decision))
                .say(decision.study().root().description())
                .say(Tone.CAUTION, RankingSection.provisional(decision));
        RankingSection.addChart(document, decision);
        MustSection.add(document, decision);
        SummarySection.add(document.facts(), findings);
        WeightSection.add(document.section("weights", "The ranking and its weights"), decision);
        findings.panel().ifPresent(panel -> {
            IntervalSection.add(document.section("intervals", IntervalSection.TITLE), panel);
            SegmentSection.add(document, panel);
            ScreeningSection.add(document.section("screening", ScreeningSection.TITLE), panel);
        });
        SourceSection.add(document, decision);
        MatrixSection.add(document.section("judgements", "The judgements, and which to reconsider"), findings);
        new NodeSection(decision).addValues(document.section("values", "Ratings and measured values"));
        if (steps) {
            StepSection.add(document, decision);
        }
        AgreementSection.add(
                document.section("agreement", "Would another method decide otherwise?"), findings.explanation());
        findings.rankings()
                .ifPresent(rankings -> RankerSection.add(document.section("rankers", RankerSection.TITLE), rankings));
        SensitivitySection.add(document.section("sensitivity", SensitivitySection.TITLE), findings.explanation());
        if (findings.resampled().isEmpty()) {
            SimulationSection.add(document, findings.explanation());
        }

        PeopleSection.add(document.section("people", "How far do the people agree?"), decision);
        AnchorSection.add(document.section("anchor", "What the anchor does"), findings);
        CrossCheckSection.add(document.section("cross-check", "Do independent solvers agree?"), findings);
        ProofSection.add(document.section("proof", "What is proved"), findings, certificate);
        new MethodSection(findings).addTo(document.section("method", "Method"));
        SettingsSection.add(document.section("settings", "How to make this report again"), findings, command);
        return document;
    }
}
