package org.ardls.acceptance.explain;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.ardls.core.Ardls;
import org.ardls.core.model.Model;
import org.ardls.io.HtmlReport;
import org.ardls.io.ModelReader;

/** The examples, and their reports. */
final class Pages {
    private Pages() {}

    static Model example(String name) {
        return ModelReader.defaults().read(Path.of("../examples", name)).model();
    }

    static String page(Ardls solver, Model model) {
        StringWriter out = new StringWriter();
        try {
            HtmlReport.of(solver, model).write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
