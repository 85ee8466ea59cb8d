package org.ardls.report.section;

import java.util.List;
import java.util.Map;
import org.ardls.core.PluginInfo;
import org.ardls.report.document.Document;
import org.ardls.report.document.Table;
import org.ardls.report.wording.Titles;

/** The installed plug-ins. */
public final class PluginSection {
    private PluginSection() {}

    /** The whole result of the command; the problems are those of jars that could not be loaded. */
    public static Document of(Map<String, List<PluginInfo>> byKind, List<String> problems) {
        Document document = new Document("");
        byKind.forEach((kind, plugins) -> add(document, Titles.capitalised(kind) + "s", plugins));
        document.section("Not loaded").list(problems);
        return document;
    }

    private static void add(Document document, String title, List<PluginInfo> plugins) {
        Table table = document.section(title).table(title, "Id", "From", "Description");
        for (PluginInfo plugin : plugins) {
            String place = plugin.location();
            table.row(plugin.id()
                            + (plugin.aliases().isEmpty() ? "" : " (" + String.join(", ", plugin.aliases()) + ")"))
                    .text(place.endsWith("/") ? place : place.substring(place.lastIndexOf('/') + 1))
                    .text(plugin.problem()
                            .map(problem -> "unavailable: " + problem)
                            .orElse(plugin.description()));
        }
    }
}
