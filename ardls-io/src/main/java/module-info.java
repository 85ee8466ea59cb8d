import org.jspecify.annotations.NullMarked;

/** Reads models from files, and writes results as text, JSON, CSV and HTML. */
@NullMarked
@SuppressWarnings("module") // the command line is compiled after this module
module org.ardls.io {
    requires transitive org.ardls.core;
    requires com.fasterxml.aalto;
    requires com.github.albfernandez.juniversalchardet;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.poi.poi;
    requires org.ardls.checker;
    requires org.dhatim.fastexcel;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.ardls.io;
    exports org.ardls.io.batch to
            org.ardls.cli;
    exports org.ardls.io.read.measure to
            org.ardls.workbench;
    exports org.ardls.io.write.csv to
            org.ardls.cli;
    exports org.ardls.io.write.json to
            org.ardls.cli;
    exports org.ardls.io.write.text to
            org.ardls.cli;
    exports org.ardls.io.write to
            org.ardls.cli,
            org.ardls.workbench;
}
