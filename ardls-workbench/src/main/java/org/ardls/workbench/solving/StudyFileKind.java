package org.ardls.workbench.solving;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ardls.core.Ardls;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.study.Study;
import org.ardls.io.Certificate;
import org.ardls.io.OutputFormat;
import org.ardls.io.Report;
import org.ardls.io.ReportFormat;
import org.ardls.io.StudyFormat;
import org.ardls.report.wording.Titles;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.contents.StudyExport;
import org.ardls.workbench.refusal.Refusal;

/** The files that can be made from a decision. */
public enum StudyFileKind {
    REPORT("report.html", "text/html; charset=utf-8"),
    WORD_REPORT("report.docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    LATEX_REPORT("report.tex", "application/x-tex; charset=utf-8"),
    MARKDOWN_REPORT("report.md", "text/markdown; charset=utf-8"),
    WORKBOOK_REPORT("report.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    FIGURES("figures.zip", "application/zip"),
    MODEL("model.yaml", "application/yaml"),
    JSON_MODEL("model.json", "application/json"),
    WORKBOOK("workbook.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CERTIFICATE("certificate.json", "application/json"),
    RESULT("result.json", "application/json");

    private final String fileName;
    private final String mediaType;

    StudyFileKind(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    /**
     * What the owner wants in a report.
     *
     * @param steps whether it has the working of each matrix
     * @param attribute the one whose segments it compares; else empty
     */
    public record Extras(boolean steps, String attribute) {
        public static final Extras NONE = new Extras(false, "");

        private Report report(Ardls solver, Study study) {
            Report report = Report.of(
                    solver,
                    study,
                    attribute.isEmpty()
                            ? PanelOptions.defaults()
                            : PanelOptions.defaults().by(attribute),
                    steps ? RankOptions.defaults().withSteps() : RankOptions.defaults());
            return steps ? report.withSteps() : report;
        }
    }

    /** The kind that has this file name; any other name is refused. */
    public static StudyFileKind named(String fileName) {
        return Arrays.stream(values())
                .filter(kind -> kind.fileName.equals(fileName))
                .findFirst()
                .orElseThrow(() -> Refusal.absent("There is no such file."));
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    /** What it is made from. A record of the answers has everyone's, and a report ranks what the pages rank. */
    Study study(Contents contents) {
        return switch (this) {
            case MODEL, JSON_MODEL, WORKBOOK -> StudyExport.whole(contents);
            case RESULT -> StudyExport.counted(contents);
            default -> new MissingAnswers(contents).study();
        };
    }

    /** The file for a study. */
    public byte[] bytes(Ardls solver, Study study, Extras extras) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
            switch (this) {
                case RESULT -> OutputFormat.JSON.write(solver.solve(study), text);
                case CERTIFICATE -> Certificate.of(solver, study).write(text);
                case MODEL -> StudyFormat.YAML.write(study, bytes);
                case JSON_MODEL -> StudyFormat.JSON.write(study, bytes);
                case WORKBOOK -> StudyFormat.XLSX.write(study, bytes);
                case FIGURES -> zip(extras.report(solver, study).figures(), bytes);
                default -> extras.report(solver, study).write(reportFormat(), bytes);
            }
        } catch (IOException e) {
            throw new Refusal(
                    503,
                    Titles.capitalised(String.valueOf(e.getMessage()))
                            + "."); // nothing but a missing font fails in memory
        }
        return bytes.toByteArray();
    }

    private ReportFormat reportFormat() {
        return ReportFormat.all().stream()
                .filter(format -> fileName.endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow();
    }

    private static void zip(Map<String, byte[]> files, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
    }
}
