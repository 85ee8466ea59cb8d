package org.ardls.workbench.contents;

import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Provenance;
import org.ardls.core.text.Names;

/** The finding that a file's totals name another winner than its judgements do, as the pages show it under their own heading. */
public final class FileWarning {
    private FileWarning() {}

    /** Its sentences; empty if the file gives no cause for it. */
    public static String of(Provenance file) {
        return file.fileResults().stream()
                .flatMap(result -> result.warning().stream())
                .findFirst()
                .map(FileWarning::words)
                .orElse("");
    }

    private static String words(Message warning) {
        Place place = warning.place();
        String cells = place.cells().orElse("")
                + place.sheet()
                        .map(sheet -> " of the sheet " + Names.quote(sheet))
                        .orElse("");
        String text = warning.text();
        return "The totals in " + cells + text.substring(text.indexOf(" put ")) + ".";
    }
}
