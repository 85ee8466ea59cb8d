package org.ardls.workbench.http;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The pages' templates, which the build has compiled. They escape every value by its place in the HTML. */
final class Templates {
    private final TemplateEngine engine = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Templates.class.getClassLoader(), "org.ardls.workbench.templates");

    byte[] render(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        engine.render(template + ".jte", parameters, html);
        return html.toString().getBytes(StandardCharsets.UTF_8);
    }
}
