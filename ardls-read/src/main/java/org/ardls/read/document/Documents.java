package org.ardls.read.document;

import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;

/** Reads a model from a YAML or JSON document, in this project's format or that of gluc/ahp or pyAHP. */
public final class Documents {
    private Documents() {}

    /** The model in YAML text. */
    public static Study readYaml(Text text, ReadOptions options, Diagnostics diagnostics) {
        return study(YamlSyntax.parse(text, diagnostics), options, diagnostics);
    }

    /** The model in text that begins with a bracket: JSON, or else YAML in its flow style, which allows a bare 1/3. */
    public static Study readJson(Text text, ReadOptions options, Diagnostics diagnostics) {
        Value document;
        Diagnostics syntax = diagnostics.trial();
        try {
            document = JsonSyntax.parse(text, syntax);
        } catch (ProblemException notJson) {
            if (text.size() > DocumentBuilder.COUNT_FIRST_BYTES) {
                throw notJson;
            }
            try {
                syntax = diagnostics.trial();
                document = YamlSyntax.parse(text, syntax);
            } catch (ProblemException notYaml) {
                throw text.head().contains("\":") || text.head().indexOf(':') < 0 ? notJson : notYaml;
            }
        }
        diagnostics.adopt(syntax);
        return study(document, options, diagnostics);
    }

    static Study study(Value document, ReadOptions options, Diagnostics diagnostics) {
        diagnostics.requireNoProblem();
        if (GlucFile.matches(document)) {
            return options.addMustsTo(Study.of(GlucFile.read(document, diagnostics)));
        }
        return ModelFile.read(
                PyAhpFile.matches(document) ? PyAhpFile.restate(document, options, diagnostics) : document,
                options,
                diagnostics);
    }
}
