package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ardls.core.experiment.ExperimentResult;
import org.ardls.core.experiment.Measure;
import org.ardls.core.experiment.MethodResult;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.ExperimentWording;
import org.ardls.io.write.Wording;

/** An experiment for a terminal: a table for each size and noise. */
public final class ExperimentText {
    private ExperimentText() {}

    /** Writes the tables. */
    public static void write(ExperimentResult result, Writer out) throws IOException {
        out.write("Methods against known true weights: " + result.experiment() + ".\n");
        for (Map.Entry<String, List<MethodResult>> setting :
                ExperimentWording.bySetting(result).entrySet()) {
            out.write("\n" + setting.getKey() + "\n");
            TextTable table = new TextTable().row("Method");
            Arrays.stream(Measure.values()).forEach(measure -> table.add(ExperimentWording.heading(measure)));
            for (MethodResult row : setting.getValue()) {
                table.row(Wording.label(row.settings()));
                Arrays.stream(Measure.values()).forEach(measure -> table.add(ExperimentWording.cell(row, measure)));
            }
            table.write(out);
        }
        out.write("\n" + String.join("\n", ExperimentWording.legend()) + "\n");
        for (String remark : ExperimentWording.remarks(result)) {
            out.write("Note: " + Escaping.line(remark) + "\n");
        }
    }
}
