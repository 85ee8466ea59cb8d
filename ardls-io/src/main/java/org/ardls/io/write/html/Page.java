package org.ardls.io.write.html;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.function.BiConsumer;
import org.ardls.core.whatif.report.Dossier;
import org.jspecify.annotations.Nullable;

/** The frame of the page, and the order of its sections. A section that has nothing to say is left out. */
public final class Page {
    private static final String SCRIPT = "report.js";

    private final Dossier dossier;
    private final Element contents = Element.of("nav").with("aria-label", "Contents");
    private final Element main = Element.of("main");

    private Page(Dossier dossier, List<String> source, @Nullable CertificateOffer certificate) {
        this.dossier = dossier;
        section("hierarchy", "Hierarchy", "What was weighed", HierarchySection::fill);
        section("sources", "Sources", "What was read from the file", SourceSection::fill);
        section("judgements", "Judgements", "The judgements, and which to reconsider", MatrixSection::fill);
        section("methods", "Methods", "Would another method decide otherwise?", MethodSection::fill);
        section("sensitivity", "Sensitivity", "How firm is the ranking?", SensitivitySection::fill);
        section("people", "People", "How far do the people agree?", GroupSection::fill);
        section("anchor", "Anchor", "What the anchor does", AnchorSection::fill);
        section("cross-check", "Cross-check", "Do independent solvers agree?", CheckSections::fillCrossCheck);
        section("proof", "Proof", "What is proved", (e, body) -> CheckSections.fillProof(e, certificate, body));
        section(
                "settings",
                "Settings",
                "How to reproduce this page",
                (e, body) -> SettingsSection.fill(e, source, body));
    }

    /** Writes the page; the source is the input's part of the command that reproduces it. */
    public static void write(Dossier dossier, List<String> source, @Nullable CertificateOffer certificate, Writer out)
            throws IOException {
        Page page = new Page(dossier, source, certificate);
        Element body = Element.of("body")
                .add(Opening.of(dossier), page.contents, page.main, Element.ofResource("script", SCRIPT));
        writeDocument(Opening.title(dossier.decision()) + ": decision report", body, out);
    }

    static void writeDocument(String title, Element body, Writer out) throws IOException {
        out.write("<!DOCTYPE html>\n");
        Element.of("html").with("lang", "en").add(head(title), body).write(out);
        out.write("\n");
    }

    private void section(String id, String label, String heading, BiConsumer<Dossier, Element> filler) {
        Element body = Element.of("div");
        filler.accept(dossier, body);
        if (!body.isEmpty()) {
            contents.child("a").with("href", "#" + id).text(label);
            main.child("section").with("id", id).add(Element.of("h2", heading), body);
        }
    }

    /** The policy lets the page's own script run, by its hash, and forbids every request. */
    private static Element head(String title) {
        String policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-"
                + hash(Element.resource(SCRIPT)) + "'; base-uri 'none'; form-action 'none'";
        return Element.of("head")
                .add(
                        Element.of("meta").with("charset", "utf-8"),
                        Element.of("meta")
                                .with("http-equiv", "Content-Security-Policy")
                                .with("content", policy),
                        Element.of("meta")
                                .with("name", "viewport")
                                .with("content", "width=device-width, initial-scale=1"),
                        Element.of("link").with("rel", "icon").with("href", "data:,"), // or a browser asks for one
                        Element.of("title", title),
                        Element.ofResource("style", "report.css"));
    }

    private static String hash(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
