package org.ardls.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.ardls.core.Ardls;
import org.ardls.core.CrossCheck;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Model;
import org.ardls.io.report.Evidence;
import org.ardls.io.report.Page;

/**
 * A decision as one HTML page that makes no request. It holds no time and no path of the machine. Names are
 * always text, never markup. Immutable.
 */
public final class HtmlReport {
    private final Evidence evidence;
    private final List<String> source;

    private HtmlReport(Evidence evidence, List<String> source) {
        this.evidence = evidence;
        this.source = List.copyOf(source);
    }

    /**
     * Solves, explains and cross-checks a model, within a bound on the work that the page states where it applied.
     *
     * @throws IllegalArgumentException as {@link Ardls#solve(Model)} does
     * @throws org.ardls.core.PluginException likewise
     */
    public static HtmlReport of(Ardls solver, Model model) {
        return new HtmlReport(new Evidence(solver, model), List.of("FILE"));
    }

    /** The same report, whose command to reproduce it has these words for the input: a file and how to read it. */
    public HtmlReport withSource(List<String> arguments) {
        return new HtmlReport(evidence, arguments);
    }

    /** The findings on the page. */
    public Explanation explanation() {
        return evidence.explanation();
    }

    /** The cross-check on the page; empty if the method needs no optimizer, or the model is too large. */
    public Optional<CrossCheck> crossCheck() {
        return evidence.crossCheck();
    }

    /** Writes the page, which declares itself to be UTF-8. The writer is flushed but left open. */
    public void write(Writer out) throws IOException {
        Page.write(evidence, source, out);
        out.flush();
    }
}
