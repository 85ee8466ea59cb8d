package org.ardls.workbench.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.store.Database;

/**
 * A dropped file, with all that its owner has said of how to read it.
 *
 * @param options those of the request
 * @param map the text of the stored map; empty if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
record Upload(int id, String name, byte[] bytes, Map<String, String> options, String map) {
    static Upload of(Database database, Visit visit, Fields fields) {
        int id = visit.id("upload");
        return database.read(tables -> new Upload(
                id,
                tables.uploads().name(id),
                tables.uploads().bytes(id),
                ReaderField.options(fields),
                tables.uploads().map(id)));
    }

    Upload withMap(String text) {
        return new Upload(id, name, bytes, options, text);
    }

    Map<String, String> optionsWithMap() {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putAll(map.isEmpty() ? Map.of() : Map.of("map", map));
        return all;
    }

    /** The address of its page, with the options and some more values. */
    String address(Map<String, String> more) {
        Map<String, String> query = new LinkedHashMap<>(options);
        query.putAll(new TreeMap<>(more));
        return "/uploads/" + id + (query.isEmpty() ? "" : "?" + Fields.query(query));
    }
}
