package org.ardls.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.PluginInfo;
import org.ardls.core.explain.Explanation;
import org.ardls.io.ResultWorkbook;
import org.ardls.io.write.Output;

/** {@code --format xlsx}: each result as a workbook on a stream. */
record WorkbookOutput(OutputStream out) implements Output {
    @Override
    public void write(Decision decision) throws IOException {
        ResultWorkbook.write(decision, out);
    }

    @Override
    public void write(MethodComparison comparison) throws IOException {
        ResultWorkbook.write(comparison, out);
    }

    @Override
    public void write(CrossCheck check) throws IOException {
        ResultWorkbook.write(check, out);
    }

    @Override
    public void write(Explanation explanation) throws IOException {
        ResultWorkbook.write(explanation, out);
    }

    @Override
    public void write(List<PluginInfo> operators, List<PluginInfo> optimizers, List<String> problems) {
        throw new IllegalArgumentException("the plug-ins are listed as text, json or csv, and not as a workbook");
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
