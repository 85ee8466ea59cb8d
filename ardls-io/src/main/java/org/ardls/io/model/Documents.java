package org.ardls.io.model;

import org.ardls.core.model.Model;
import org.ardls.io.InputException;
import org.ardls.io.input.Findings;
import org.ardls.io.input.Text;

/** Reads a model from a YAML or JSON document, in this project's format or that of gluc/ahp. */
public final class Documents {
    private Documents() {}

    /** The model in YAML text. */
    public static Model readYaml(Text text, Findings findings) {
        return model(YamlSyntax.parse(text, findings), findings);
    }

    /** The model in text that begins with a bracket: JSON, or else YAML in its flow style, which allows a bare 1/3. */
    public static Model readJson(Text text, Findings findings) {
        Value document;
        Findings syntax = findings.trial();
        try {
            document = JsonSyntax.parse(text, syntax);
        } catch (InputException notJson) {
            if (text.size() > Tree.COUNT_FIRST_BYTES) {
                throw notJson;
            }
            try {
                syntax = findings.trial();
                document = YamlSyntax.parse(text, syntax);
            } catch (InputException notYaml) {
                throw text.head().contains("\":") || text.head().indexOf(':') < 0 ? notJson : notYaml;
            }
        }
        findings.adopt(syntax);
        return model(document, findings);
    }

    static Model model(Value document, Findings findings) {
        if (findings.problemCount() > 0) {
            throw findings.refusal();
        }
        return GlucFile.matches(document) ? GlucFile.read(document, findings) : ModelFile.read(document, findings);
    }
}
