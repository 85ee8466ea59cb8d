package org.ardls.workbench.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Must;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.ardls.core.text.Phrases;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.html.HtmlRenderer;
import org.ardls.report.section.LiveSections;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.solving.LiveResult;
import org.ardls.workbench.store.StudyHead;

/** The latest result of a decision, for the pages. The report's sections word it, and give HTML in which names are escaped. */
public final class LiveRanking {
    private final LiveResult result;
    private final boolean current;

    LiveRanking(LiveResult result, StudyHead study) {
        this.result = result;
        this.current = result.version() >= study.version();
    }

    public long version() {
        return result.version();
    }

    /** The ranking and how far it can be relied on, or else why there is none. */
    public String html() {
        String missing = missing().map(MissingAnswers::sentence).orElse("");
        return HtmlRenderer.fragment(decision()
                .map(decision -> LiveSections.ranking(decision, missing, result.cutShort())
                        .say(Block.Tone.NOTE, current ? "" : "The latest answers are still being worked in."))
                .orElseGet(() -> new Document("").say(Block.Tone.NOTE, result.problem())));
    }

    /** One node's weights. */
    public String html(NodeResult node) {
        return HtmlRenderer.fragment(LiveSections.node(node, result.cutShort()));
    }

    /** What each criterion contributes to each alternative's result. */
    public String contributions() {
        return decision()
                .map(LiveSections::contributions)
                .map(HtmlRenderer::fragment)
                .orElse("");
    }

    /** The bars alone, for someone who is asked. There must be a decision. */
    public String bars(Language language) {
        return HtmlRenderer.fragment(
                LiveSections.bars(decision().orElseThrow(), language.decimalSign(), language::percent));
    }

    public Optional<Decision> decision() {
        return Optional.ofNullable(result.decision());
    }

    /** Those who fail a must, each with the musts in brackets; empty if nobody does. */
    public String disqualified() {
        return Phrases.some(decision().stream()
                .flatMap(decision -> decision.disqualified().stream())
                .map(removed -> removed.name() + " ("
                        + removed.failed().keySet().stream().map(Must::toString).collect(Collectors.joining("; "))
                        + ")")
                .toList());
    }

    /** The alternatives that lack answers, if any do. */
    public Optional<MissingAnswers> missing() {
        return Optional.ofNullable(result.missing())
                .filter(found -> !found.names().isEmpty());
    }

    /** Whether {@code solve} takes the model file only with {@code --partial}. */
    public boolean isUnfinished() {
        return missing().isPresent()
                || decision()
                        .map(Decision::study)
                        .filter(study -> !study.gaps().isEmpty() || hasHalfDone(study))
                        .isPresent();
    }

    /** The nodes that weigh more than one item. */
    public List<NodeResult> nodes() {
        return decision().stream()
                .flatMap(decision -> decision.nodes().stream())
                .filter(node -> node.items().size() > 1)
                .toList();
    }

    /** Whether someone's answers give no weights of their own, and are not pooled either. */
    private static boolean hasHalfDone(Study study) {
        return study.nodes().stream()
                .flatMap(node -> node.responses().stream())
                .map(Response::answers)
                .anyMatch(answers -> !answers.isSufficient()
                        && (answers.matrix().isEmpty() || study.groupRule() != GroupRule.JUDGEMENTS));
    }
}
