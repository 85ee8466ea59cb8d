package org.ardls.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ardls.core.Ardls;
import org.ardls.core.CrossCheck;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.panel.Segments;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Study;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.docx.DocxRenderer;
import org.ardls.report.html.HtmlPage;
import org.ardls.report.html.Svg;
import org.ardls.report.latex.LatexRenderer;
import org.ardls.report.markdown.MarkdownRenderer;
import org.ardls.report.png.Png;
import org.ardls.report.section.Documents;
import org.ardls.report.section.ProofSection;
import org.ardls.report.wording.Titles;
import org.ardls.report.xlsx.ReportWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A decision with its working, its checks and a methods paragraph, to be written in any {@link ReportFormat}. It holds no
 * time and no path of the machine. Names are always text, never markup or formulas. Immutable.
 *
 * <pre>{@code
 * List<String> warnings = Report.of(solver, study).withSteps().write(ReportFormat.DOCX, out);
 * }</pre>
 */
public final class Report {
    private static final long CERTIFICATE_STEPS = 500_000_000;
    private static final int CERTIFICATE_BYTES = 500_000;

    private final Findings findings;
    private final Certificate certificate;
    private final List<String> source;
    private final boolean steps;
    private final @Nullable String figureFolder;

    private Report(
            Findings findings,
            Certificate certificate,
            List<String> source,
            boolean steps,
            @Nullable String figureFolder) {
        this.findings = findings;
        this.certificate = certificate;
        this.source = List.copyOf(source);
        this.steps = steps;
        this.figureFolder = figureFolder;
    }

    /**
     * Solves, explains and cross-checks a study, within a bound on the work that the report states where it applied.
     *
     * @throws IllegalArgumentException as {@link Ardls#solve(Study)} does
     * @throws org.ardls.core.PluginException likewise
     */
    public static Report of(Ardls solver, Study study) {
        return of(solver, study, PanelOptions.defaults());
    }

    /**
     * The same, where a group is analysed with these options. The report holds only the attributes that they name, and sets its
     * own bound on the work.
     *
     * @throws IllegalArgumentException also as {@link PanelAnalysis#of(Ardls, Study, PanelOptions)} does for an attribute
     */
    public static Report of(Ardls solver, Study study, PanelOptions options) {
        return of(solver, study, options, RankOptions.defaults());
    }

    /**
     * The same with these rankers beside the ranking. It shows their working if the options ask for that.
     *
     * @throws IllegalArgumentException also as {@link Rankings#check} does
     */
    public static Report of(Ardls solver, Study study, PanelOptions options, RankOptions rankers) {
        Findings findings = new Findings(solver, study, options, rankers);
        Certificate certificate = Certificate.within(solver, findings.decision(), CERTIFICATE_STEPS, CERTIFICATE_BYTES);
        return new Report(findings, certificate, List.of("FILE"), false, null);
    }

    /** The same report, whose command to make it again has these words for the input: a file and how to read it. */
    public Report withSource(List<String> arguments) {
        return new Report(findings, certificate, arguments, steps, figureFolder);
    }

    /** The same report with the working of each matrix. A workbook always has that. */
    public Report withSteps() {
        return new Report(findings, certificate, source, true, figureFolder);
    }

    /**
     * The same report, whose Markdown does not embed its figures but links to those of {@link #figures}.
     *
     * @param folder as seen from the Markdown file, with slashes between its parts
     */
    public Report withFiguresIn(String folder) {
        return new Report(findings, certificate, source, steps, Objects.requireNonNull(folder));
    }

    /** The findings in the report. */
    public Explanation explanation() {
        return findings.explanation();
    }

    /** The analysis of the people in the report; empty unless several are asked. */
    public Optional<PanelAnalysis> panel() {
        return findings.panel();
    }

    /** The rankers' results in the report; empty unless rankers are installed, and alternatives stand under several criteria. */
    public Optional<Rankings> rankings() {
        return findings.rankings();
    }

    /** The cross-check in the report; empty if the method needs no optimizer, or the study is too large. */
    public Optional<CrossCheck> crossCheck() {
        return findings.crossCheck();
    }

    /**
     * Writes the report, as UTF-8 if it is text. The stream is flushed but left open.
     *
     * @return warnings about the file, such as that no font has the letters of a name
     * @throws IOException also if the format has PNG figures and the machine has no font
     * @throws IllegalArgumentException if a workbook cannot hold the study
     */
    public List<String> write(ReportFormat format, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Document document = document(format);
        List<String> warnings = List.of();
        try {
            if (format == ReportFormat.HTML) {
                HtmlPage.write(document, text);
            } else if (format == ReportFormat.LATEX) {
                warnings = LatexRenderer.write(document, text);
            } else if (format == ReportFormat.XLSX) {
                warnings = ReportWorkbook.write(
                        findings.decision(),
                        panel().stream()
                                .flatMap(found -> found.segments().stream())
                                .map(Segments::attribute)
                                .toList(),
                        document,
                        out);
            } else {
                warnings = Png.warnings(document);
                warnings.forEach(warning -> document.say(Block.Tone.CAUTION, Titles.capitalised(warning) + "."));
                if (format == ReportFormat.DOCX) {
                    DocxRenderer.write(document, out);
                } else {
                    MarkdownRenderer.write(document, figureFolder, text);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
        return warnings;
    }

    /**
     * Each figure as an SVG and a PNG file that stand alone, by names such as figure-1-ranking.svg.
     *
     * @throws IOException if the machine has no font
     */
    public Map<String, byte[]> figures() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Block.Figure figure : document(ReportFormat.LATEX).figures()) {
            String name = figure.fileName(files.size() / 2 + 1);
            files.put(name + ".svg", Svg.file(figure).getBytes(StandardCharsets.UTF_8));
            files.put(name + ".png", Png.of(figure.drawing()));
        }
        return files;
    }

    /** A warning if the PNG {@link #figures} lack letters, as no font of this machine has them. */
    public List<String> figureWarnings() throws IOException {
        return Png.warnings(document(ReportFormat.LATEX));
    }

    @Override
    public String toString() {
        return "Report on " + findings.decision();
    }

    Document document(ReportFormat format) throws IOException {
        boolean worked = steps && format != ReportFormat.XLSX; // a workbook has the working on sheets of its own
        List<String> command = new ArrayList<>(source);
        command.addAll(worked ? List.of("--steps") : List.of());
        command.addAll(List.of("-o", "report." + format.extension()));
        StringWriter json = new StringWriter();
        if (format == ReportFormat.HTML && certificate.claims() > 0) {
            certificate.write(json);
        }
        return Documents.report(
                findings,
                worked,
                command,
                proof -> ProofSection.addCertificate(
                        proof, json.toString(), certificate.uncertified().size()));
    }
}
