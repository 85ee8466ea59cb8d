package org.ardls.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.Settings;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.document.Block;
import org.ardls.report.document.Document;
import org.ardls.report.wording.Keywords;

/** The version and every setting, as the command that makes the report again; and what the report leaves out. */
public final class SettingsSection {
    private SettingsSection() {}

    static void add(Document section, Findings findings, List<String> command) {
        Decision decision = findings.decision();

        section.say("Made by ARDLS " + Ardls.version()
                        + ". With the same file, version and plug-ins, this command makes the report again:")
                .say(
                        Block.Tone.COMMAND,
                        command(
                                Stream.of(
                                                command.stream(),
                                                findings.panel().stream().flatMap(SettingsSection::options),
                                                findings.rankings().stream()
                                                        .flatMap(rankings -> options(rankings.options())))
                                        .flatMap(words -> words)
                                        .toList(),
                                decision));
        section.section("What this report leaves out").list(sentences(findings.limits()));
        section.section("Warnings").list(sentences(decision.warnings()));
    }

    /** The command {@code report} with these arguments, and with a decision's settings as options. */
    public static String command(List<String> arguments, Decision decision) {
        return Stream.concat(arguments.stream(), options(decision).stream())
                .map(SettingsSection::quoted)
                .collect(Collectors.joining(" ", "ardls report ", ""));
    }

    private static List<String> sentences(List<String> notes) {
        return MatrixSection.some(notes.stream().map(note -> note + ".").toList(), 50, notes.size());
    }

    private static Stream<String> options(PanelAnalysis panel) {
        return Stream.concat(
                panel.segments().stream().flatMap(segments -> Stream.of("--by", segments.attribute())),
                Stream.of(
                        "--resamples",
                        Integer.toString(panel.options().resamples()),
                        "--seed",
                        Long.toString(panel.options().seed())));
    }

    private static Stream<String> options(RankOptions options) {
        return Stream.concat(
                options.rankers().isEmpty() ? Stream.of() : Stream.of("--ranker", String.join(",", options.rankers())),
                options.settings().entrySet().stream()
                        .flatMap(setting -> Stream.of("--set", setting.getKey() + "=" + setting.getValue())));
    }

    private static List<String> options(Decision decision) {
        Settings settings = decision.settings();
        List<String> words = new ArrayList<>(settings.isPartial() ? List.of("--partial") : List.of());
        BiConsumer<String, Object> option = (name, value) -> words.addAll(List.of("--" + name, value.toString()));
        option.accept("method", settings.method());
        settings.anchor()
                .ifPresent(anchor -> option.accept(
                        "anchor",
                        settings.anchorWeights()
                                .map(weights -> Arrays.stream(weights.toArray())
                                        .mapToObj(Figures::exact)
                                        .collect(Collectors.joining(",")))
                                .orElse(anchor)));
        // These three apply to the comparison with ARDLS, whatever the method.
        option.accept("lambda", settings.lambda());
        option.accept("alpha", Figures.exact(settings.alpha()));
        option.accept("base-lambda", Figures.exact(settings.baseLambda()));
        settings.optimizer().ifPresent(id -> option.accept("optimizer", id));
        option.accept("random-index", settings.randomIndex());
        option.accept("synthesis", Keywords.of(settings.synthesis()));
        if (!decision.study().people().isEmpty()) {
            option.accept(
                    "group",
                    Keywords.of(settings.group().orElse(decision.study().groupRule())));
            option.accept("gaps", Keywords.of(settings.gaps()));
        }
        settings.maxCr().ifPresent(limit -> option.accept("max-cr", Figures.exact(limit)));
        if (settings.exclusion() == ExclusionRule.PERSON) {
            option.accept("exclude", "person");
        }
        option.accept("proof-budget", settings.proofBudget());
        return words;
    }

    /** A word as a POSIX shell takes it, so that pasting the command runs nothing else. */
    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_.,:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
