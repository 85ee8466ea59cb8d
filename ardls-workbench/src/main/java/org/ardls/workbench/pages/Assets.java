package org.ardls.workbench.pages;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.ardls.report.html.HtmlPage;
import org.ardls.workbench.http.Bundled;
import org.ardls.workbench.http.Route;

/** The style sheet, scripts and icon of the pages. */
public final class Assets {
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    private Assets() {}

    public static List<Route> routes() {
        return List.of(
                route("workbench.css", "text/css; charset=utf-8", Bundled.bytes("assets/workbench.css")),
                route("workbench.js", SCRIPT, Bundled.bytes("assets/workbench.js")),
                route("sheet.js", SCRIPT, Bundled.bytes("assets/sheet.js")),
                route("report.css", "text/css; charset=utf-8", HtmlPage.style().getBytes(StandardCharsets.UTF_8)),
                route("report.js", SCRIPT, HtmlPage.script().getBytes(StandardCharsets.UTF_8)),
                route("icon.svg", "image/svg+xml", Bundled.bytes("assets/icon.svg")),
                route("htmx.js", SCRIPT, Bundled.htmx()));
    }

    private static Route route(String name, String mediaType, byte[] bytes) {
        String tag = "\"" + Integer.toHexString(Arrays.hashCode(bytes)) + "\"";
        return Route.get("/assets/" + name, Route.Access.ASSET, visit -> {
            visit.setHeader("Cache-Control", "no-cache");
            visit.setHeader("ETag", tag);
            boolean held = visit.header("If-None-Match").equals(tag);
            visit.send(held ? 304 : 200, mediaType, held ? new byte[0] : bytes);
        });
    }
}
