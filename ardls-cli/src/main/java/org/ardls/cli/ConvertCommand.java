package org.ardls.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.io.StudyFormat;
import org.ardls.report.wording.Keywords;

/** {@code convert}: any input as a model file or a workbook. */
final class ConvertCommand implements Command {
    private static final Option FORMAT = new Option(
            "format",
            "FORMAT",
            "yaml, json or xlsx; by default as the name after -o ends, or else yaml. Or map: what the input's cells are, for --map.",
            "yaml",
            "json",
            "xlsx",
            "map");

    @Override
    public String summary() {
        return "Any input as YAML to edit, as JSON, as a workbook or questionnaire, or as a map.";
    }

    @Override
    public List<Option> options() {
        return Option.all(
                List.of(Destination.OUTPUT, FORMAT),
                ReaderOptions.ALL,
                List.of(SolverOptions.GROUP, SolverOptions.PARTIAL, SolverOptions.TIME_LIMIT, SolverOptions.PLUGINS));
    }

    @Override
    public int run(Invocation call) throws IOException {
        Arguments arguments = call.arguments;
        if (arguments.text(FORMAT).equalsIgnoreCase("map")) {
            return writeMap(call);
        }
        StudyFormat format = format(arguments);
        if (format == StudyFormat.XLSX) {
            Formats.requireFile(arguments);
        }
        try (Destination destination = Destination.open(call, Keywords.of(format))) {
            Study study =
                    call.study(ReaderOptions.reader(arguments).allowingDrafts().allowingAnySign());
            if (arguments.has(SolverOptions.GROUP)) {
                study = study.toBuilder()
                        .group(arguments.choice(SolverOptions.GROUP, GroupRule.values()))
                        .build();
            }
            format.write(study, destination.stream());
            destination.commit();
            if (study.provenance().isDraft()) {
                call.streams.say(
                        "warning",
                        "this is a draft: "
                                + Figures.count(study.provenance().looseBlocks().size(), "matrix has", "matrices have")
                                + " no place yet. Settle what is listed as unlinked, and then it can be solved");
            } else if (!study.isFinished()
                    && study.gaps().stream()
                            .allMatch(gap -> gap.code().matches("bad-score|bad-must|untested|nobody-qualifies"))) {
                study.gaps().forEach(gap -> call.streams.say("warning", gap));
            } else if (!study.isFinished()) {
                call.streams.say(
                        "note",
                        "the study is unfinished, with "
                                + Figures.count(study.openQuestions().size(), "open question", "open questions")
                                + (format == StudyFormat.XLSX
                                        ? "; fill in the yellow cells, and solve the workbook"
                                        : ""));
            }
        }
        return Main.DONE;
    }

    private static int writeMap(Invocation call) throws IOException {
        try (Destination destination = Destination.open(call, "yaml")) {
            String map = call.map();
            destination.stream().write(map.getBytes(StandardCharsets.UTF_8));
            destination.stream().flush();
            destination.commit();
            if (map.contains("\n  #- ")) {
                call.streams.say(
                        "warning",
                        "some lines of this map are open, and stand as comments; fill them in, and give the map with --map");
            }
            if (call.arguments.has(ReaderOptions.MUST)) {
                call.streams.say("note", "a map holds no musts, so give --must beside --map");
            }
            if (ReaderOptions.isFile(call.arguments.text(ReaderOptions.TABLE))) {
                call.streams.say("note", "a map names no other file, so give --table beside --map");
            }
        }
        return Main.DONE;
    }

    private static StudyFormat format(Arguments arguments) {
        if (arguments.has(FORMAT)) {
            return arguments.choice(FORMAT, StudyFormat.values());
        }
        return switch (Destination.extensionOf(arguments.text(Destination.OUTPUT))) {
            case "", "yaml", "yml" -> StudyFormat.YAML;
            case "json" -> StudyFormat.JSON;
            case "xlsx" -> StudyFormat.XLSX;
            default ->
                throw arguments.wrong(
                        Destination.OUTPUT, "a name that ends in .yaml, .json or .xlsx, which chooses the format");
        };
    }
}
