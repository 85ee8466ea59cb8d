package org.ardls.io.write.html;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.ardls.core.text.Figures;

/** The link by which a page offers its certificate, which it carries within itself. */
public record CertificateOffer(String json, int uncertified) {
    void addTo(Element body) {
        Element paragraph = body.child("p");
        paragraph
                .child("a")
                .with("download", "certificate.json")
                .with(
                        "href",
                        "data:application/json;base64,"
                                + Base64.getEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8)))
                .text("Download the certificate");
        paragraph.text(
                ", with which anyone can check the proof in exact arithmetic. Give the input, and the options under Settings: ");
        paragraph.child("code").text("ardls check certificate.json --against FILE");
        paragraph.text(
                uncertified == 0
                        ? "."
                        : ". It leaves out " + Figures.count(uncertified, "matrix", "matrices")
                                + ", unproved or too costly for this page; the command certify tries in full.");
    }
}
