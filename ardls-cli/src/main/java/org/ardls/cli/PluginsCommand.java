package org.ardls.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.PluginInfo;
import org.ardls.core.PluginRegistry;
import org.ardls.report.Output;

/** {@code plugins}: what is installed. */
final class PluginsCommand implements Command {
    @Override
    public String summary() {
        return "The operators, optimizers and rankers found, and why any is unavailable.";
    }

    @Override
    public List<Option> options() {
        return List.of(SolverOptions.PLUGINS, Formats.FORMAT, Destination.OUTPUT);
    }

    @Override
    public Operand operand() {
        return Operand.NONE;
    }

    @Override
    public int run(Invocation call) throws IOException {
        PluginRegistry plugins = call.plugins();
        List<PluginInfo> optimizers = new ArrayList<>(plugins.optimizers());
        if (!call.nloptAbsence().isEmpty()
                && optimizers.stream().noneMatch(plugin -> plugin.id().equals("nlopt"))) {
            optimizers.add(new PluginInfo("nlopt", List.of(), "", "", "", Optional.of(call.nloptAbsence())));
        }
        try (Destination destination = Destination.open(call, Formats.extension(call.arguments))) {
            try (Output output = Formats.open(call.arguments, destination)) {
                Map<String, List<PluginInfo>> byKind = new LinkedHashMap<>();
                byKind.put("operator", plugins.operators());
                byKind.put("optimizer", optimizers);
                byKind.put("ranker", plugins.rankers());
                output.write(byKind, plugins.problems());
            }
            destination.commit();
        }
        return Main.DONE;
    }
}
