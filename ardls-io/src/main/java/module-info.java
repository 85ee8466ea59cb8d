import org.jspecify.annotations.NullMarked;

/** Reads models from files, and writes results as text, JSON, CSV and HTML. */
@NullMarked
@SuppressWarnings("module") // the command line is compiled after this module
module org.ardls.io {
    requires transitive org.ardls.core;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.ardls.io;
    exports org.ardls.io.batch to
            org.ardls.cli;
    exports org.ardls.io.write.csv to
            org.ardls.cli;
    exports org.ardls.io.write.json to
            org.ardls.cli;
    exports org.ardls.io.write.text to
            org.ardls.cli;
    exports org.ardls.io.write to
            org.ardls.cli;
}
