package org.ardls.io.read.document;

import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Text;

/** Reads a model from a YAML or JSON document, in this project's format or that of gluc/ahp. */
public final class Documents {
    private Documents() {}

    /** The model in YAML text. */
    public static Model readYaml(Text text, Diagnostics diagnostics) {
        return model(YamlSyntax.parse(text, diagnostics), diagnostics);
    }

    /** The model in text that begins with a bracket: JSON, or else YAML in its flow style, which allows a bare 1/3. */
    public static Model readJson(Text text, Diagnostics diagnostics) {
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
        return model(document, diagnostics);
    }

    static Model model(Value document, Diagnostics diagnostics) {
        if (diagnostics.problemCount() > 0) {
            throw diagnostics.refusal();
        }
        return GlucFile.matches(document)
                ? GlucFile.read(document, diagnostics)
                : ModelFile.read(document, diagnostics);
    }
}
