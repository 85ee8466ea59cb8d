package org.ardls.workbench.solving;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.study.Study;
import org.ardls.io.Certificate;
import org.ardls.io.HtmlReport;
import org.ardls.io.OutputFormat;
import org.ardls.io.StudyFormat;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.MissingAnswers;
import org.ardls.workbench.contents.StudyExport;
import org.ardls.workbench.refusal.Refusal;

/** The files that can be made from a decision. */
public enum StudyFileKind {
    REPORT("report.html", "text/html; charset=utf-8"),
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
            case REPORT, CERTIFICATE -> new MissingAnswers(contents).study();
            case RESULT -> StudyExport.counted(contents);
        };
    }

    /** The file for a study. */
    public byte[] bytes(Ardls solver, Study study) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
            switch (this) {
                case REPORT ->
                    HtmlReport.of(solver, study)
                            .withSource(List.of(MODEL.fileName))
                            .write(text);
                case RESULT -> OutputFormat.JSON.write(solver.solve(study), text);
                case CERTIFICATE -> Certificate.of(solver, study).write(text);
                case MODEL -> StudyFormat.YAML.write(study, bytes);
                case JSON_MODEL -> StudyFormat.JSON.write(study, bytes);
                case WORKBOOK -> StudyFormat.XLSX.write(study, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
