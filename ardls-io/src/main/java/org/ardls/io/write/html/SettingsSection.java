package org.ardls.io.write.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.Settings;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Wording;

/** The version and every setting, as the command that makes the page again; and what the page leaves out. */
final class SettingsSection {
    private SettingsSection() {}

    static void fill(Dossier dossier, List<String> source, Element body) {
        Decision decision = dossier.decision();
        body.child("p")
                .text("Made by ARDLS " + Ardls.version()
                        + (dossier.hasJudgements() ? ". The method is " + Wording.method(decision.settings()) : "")
                        + dossier.explanation()
                                .simulation()
                                .map(simulation -> "; the simulation's seed is " + simulation.seed())
                                .orElse("")
                        + ". With the same file, version and plug-ins, this command makes the page again:");
        List<String> words = new ArrayList<>(List.of("ardls", "report"));
        words.addAll(source);
        if (decision.settings().isPartial()) {
            words.add("--partial");
        }
        Element command = body.child("p.command")
                .child("code")
                .text(words.stream().map(SettingsSection::quoted).collect(Collectors.joining(" ")));
        options(decision)
                .forEach((flag, value) -> command.text(" ").child("span").text(flag + " " + quoted(value)));
        if (!dossier.limits().isEmpty()) {
            body.add(Element.of("h3", "What this page leaves out"), Blocks.notes(dossier.limits()));
        }
        if (!decision.warnings().isEmpty()) {
            body.add(Element.of("h3", "Warnings"), Blocks.notes(decision.warnings()));
        }
    }

    private static Map<String, String> options(Decision decision) {
        Settings settings = decision.settings();
        Map<String, String> options = new LinkedHashMap<>();
        options.put("--method", settings.method());
        if (settings.anchor().isPresent()) {
            options.put(
                    "--anchor",
                    settings.anchorWeights()
                            .map(weights -> Arrays.stream(weights.toArray())
                                    .mapToObj(Figures::exact)
                                    .collect(Collectors.joining(",")))
                            .orElse(settings.anchor().get()));
        }
        // These apply to the comparison with ARDLS, whatever the method.
        options.put("--lambda", settings.lambda().toString());
        options.put("--alpha", Figures.exact(settings.alpha()));
        options.put("--base-lambda", Figures.exact(settings.baseLambda()));
        settings.optimizer().ifPresent(id -> options.put("--optimizer", id));
        options.put("--random-index", settings.randomIndex().toString());
        options.put("--synthesis", Wording.word(settings.synthesis()));
        if (!decision.study().people().isEmpty()) {
            options.put(
                    "--group",
                    Wording.word(settings.group().orElse(decision.study().groupRule())));
            options.put("--gaps", Wording.word(settings.gaps()));
        }
        settings.maxCr().ifPresent(limit -> options.put("--max-cr", Figures.exact(limit)));
        options.put("--proof-budget", Long.toString(settings.proofBudget()));
        options.put("-o", "report.html");
        return options;
    }

    /** A word as a POSIX shell takes it, so that pasting the command runs nothing else. */
    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_.,:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
