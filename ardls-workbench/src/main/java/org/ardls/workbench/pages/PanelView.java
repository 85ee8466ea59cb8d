package org.ardls.workbench.pages;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Segments;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.html.HtmlRenderer;
import org.ardls.report.section.LiveSections;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.solving.LivePanel;

/** The intervals and the segments of a live result. No segment of fewer than three people is ever shown. */
public final class PanelView {
    private static final int FEWEST_SHOWN = 3;

    private final LivePanel panel;
    private final String attribute;
    private final String segment;

    /** A view of everyone; or of an attribute's segments; or, if a value is given too, of that one. */
    PanelView(LivePanel panel, String attribute, String segment) {
        this.panel = panel;
        this.attribute = attribute;
        this.segment = segment;
    }

    public long version() {
        return panel.version();
    }

    public String attribute() {
        return attribute;
    }

    /** The value that was asked for, which may not be shown yet. */
    String wanted() {
        return segment;
    }

    /** The value of the segment that is shown alone; else empty. */
    public String segment() {
        return shown().containsKey(segment) ? segment : "";
    }

    /** The segments of three people or more, by their values. */
    public Map<String, PanelResult> shown() {
        Map<String, PanelResult> shown =
                new LinkedHashMap<>(segments().map(Segments::results).orElse(Map.of()));
        shown.values().removeIf(result -> result.people() < FEWEST_SHOWN);
        return shown;
    }

    /** The meeting's card. */
    public String html() {
        PanelAnalysis analysis = panel.analysis();
        if (analysis == null) {
            return HtmlRenderer.fragment(new Document("").say(Block.Tone.NOTE, panel.problem()));
        }
        PanelResult alone = attribute.isEmpty() ? analysis.whole() : shown().get(segment);
        int hidden = analysis.whole().people() - people(shown());
        return HtmlRenderer.fragment(
                alone != null
                        ? LiveSections.intervals(analysis, alone)
                        : LiveSections.segments(analysis, segments().orElseThrow(), shown())
                                .say(
                                        Block.Tone.NOTE,
                                        hidden == 0
                                                ? ""
                                                : "Not shown: " + PageWords.people(hidden)
                                                        + " without a value, or in a segment of fewer than three."));
    }

    /**
     * The bars of each segment that those who are asked may see. They also know the whole ranking, from which one or two hidden
     * people could be worked out; so another segment that answers the same node is hidden with them.
     */
    public Map<String, String> sharedBars(Language language) {
        Map<String, PanelResult> safe = safeToShare();
        Map<String, String> bars = new LinkedHashMap<>();
        safe.forEach((value, result) -> bars.put(
                value, HtmlRenderer.fragment(LiveSections.bars(result, language.decimalSign(), language::percent))));
        return bars;
    }

    /** Whether those who are asked do not see every segment. */
    public boolean hidesSome() {
        return safeToShare().size()
                < segments().map(found -> found.results().size()).orElse(0);
    }

    private Map<String, PanelResult> safeToShare() {
        PanelAnalysis analysis = panel.analysis();
        Map<String, PanelResult> safe = shown();
        if (analysis != null) {
            safe.values().removeIf(result -> restsOnFew(result, analysis));
            for (Optional<PanelResult> cover = cover(safe.values(), analysis);
                    cover.isPresent();
                    cover = cover(safe.values(), analysis)) {
                safe.values().remove(cover.get());
            }
        }
        return safe;
    }

    /** The smallest shown segment at a node where just one or two people are hidden, if there is such a node. */
    private static Optional<PanelResult> cover(Collection<PanelResult> shown, PanelAnalysis analysis) {
        return IntStream.range(0, analysis.decision().nodes().size())
                .filter(node -> {
                    int hidden = analysis.whole().people(node)
                            - shown.stream()
                                    .mapToInt(result -> result.people(node))
                                    .sum();
                    return hidden > 0 && hidden < FEWEST_SHOWN;
                })
                .boxed()
                .flatMap(node -> shown.stream().filter(result -> result.people(node) > 0))
                .min(Comparator.comparingInt(PanelResult::people));
    }

    /** Whether one or two of a segment's people make some of its weights, which the whole ranking does not show already. */
    private static boolean restsOnFew(PanelResult result, PanelAnalysis analysis) {
        return IntStream.range(0, analysis.decision().nodes().size())
                .anyMatch(node -> result.people(node) > 0
                        && result.people(node)
                                < Math.min(FEWEST_SHOWN, analysis.whole().people(node)));
    }

    private Optional<Segments> segments() {
        return Optional.ofNullable(panel.analysis())
                .flatMap(analysis -> analysis.segments().stream().findFirst());
    }

    private static int people(Map<String, PanelResult> segments) {
        return segments.values().stream().mapToInt(PanelResult::people).sum();
    }
}
