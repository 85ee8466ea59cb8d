package org.ardls.io;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.ardls.core.Ardls;
import org.ardls.core.CrossCheck;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Model;
import org.ardls.core.study.Study;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.html.CertificateOffer;
import org.ardls.io.write.html.Page;

/**
 * A decision as one HTML page that makes no request. It holds no time and no path of the machine. Names are
 * always text, never markup. Immutable.
 */
public final class HtmlReport {
    private static final long CERTIFICATE_STEPS = 500_000_000;
    private static final int CERTIFICATE_BYTES = 500_000;

    private final Dossier dossier;
    private final Certificate certificate;
    private final List<String> source;

    private HtmlReport(Dossier dossier, Certificate certificate, List<String> source) {
        this.certificate = certificate;
        this.dossier = dossier;
        this.source = List.copyOf(source);
    }

    /**
     * Solves, explains and cross-checks a model, within a bound on the work that the page states where it applied.
     *
     * @throws IllegalArgumentException as {@link Ardls#solve(Model)} does
     * @throws org.ardls.core.PluginException likewise
     */
    public static HtmlReport of(Ardls solver, Model model) {
        return of(solver, Study.of(model));
    }

    /** The same for a study. */
    public static HtmlReport of(Ardls solver, Study study) {
        Dossier dossier = new Dossier(solver, study);
        return new HtmlReport(
                dossier,
                Certificate.within(solver, dossier.decision(), CERTIFICATE_STEPS, CERTIFICATE_BYTES),
                List.of("FILE"));
    }

    /** The same report, whose command to reproduce it has these words for the input: a file and how to read it. */
    public HtmlReport withSource(List<String> arguments) {
        return new HtmlReport(dossier, certificate, arguments);
    }

    /** The findings on the page. */
    public Explanation explanation() {
        return dossier.explanation();
    }

    /** The cross-check on the page; empty if the method needs no optimizer, or the model is too large. */
    public Optional<CrossCheck> crossCheck() {
        return dossier.crossCheck();
    }

    /** Writes the page, which declares itself to be UTF-8. The writer is flushed but left open. */
    public void write(Writer out) throws IOException {
        StringWriter json = new StringWriter();
        certificate.write(json);
        Page.write(
                dossier,
                source,
                certificate.claims() == 0
                        ? null
                        : new CertificateOffer(
                                json.toString(), certificate.uncertified().size()),
                out);
        out.flush();
    }

    @Override
    public String toString() {
        return "Report on " + dossier.decision();
    }
}
