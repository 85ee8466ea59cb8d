package org.ardls.report.json;

import org.ardls.core.study.FileResult;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import tools.jackson.core.JsonGenerator;

/** The keys that say where a study's parts stood in a file, and how the file's own results compare. */
final class ProvenanceJson {
    private ProvenanceJson() {}

    static void write(JsonGenerator json, Provenance provenance) {
        if (provenance.origins().isEmpty() && provenance.fileResults().isEmpty()) {
            return;
        }
        json.writeArrayPropertyStart("sources");
        for (Origin origin : provenance.origins()) {
            json.writeStartObject();
            MessageJson.writePlace(json, origin.place());
            json.writeStringProperty("linkedBy", origin.linkedBy());
            json.writeStringProperty("evidence", origin.evidence());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("fileResults");
        for (FileResult result : provenance.fileResults()) {
            json.writeStartObject();
            MessageJson.writePlace(json, result.place());
            Json.write(json, "matches", result.matches());
            result.ranker().ifPresent(id -> json.writeStringProperty("ranker", id));
            json.writeNumberProperty("distance", result.distance());
            json.writeStringProperty("verdict", result.verdict());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
