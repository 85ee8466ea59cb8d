import org.jspecify.annotations.NullMarked;

/** Files to studies. Programs use it through {@code org.ardls.io}. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built later
module org.ardls.read {
    requires transitive org.ardls.core;
    requires com.fasterxml.aalto;
    requires com.github.albfernandez.juniversalchardet;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.poi.poi;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.ardls.read to
            org.ardls.io,
            org.ardls.workbench;
    exports org.ardls.read.document to
            org.ardls.io,
            org.ardls.workbench;
    exports org.ardls.read.file to
            org.ardls.io,
            org.ardls.workbench;
    exports org.ardls.read.grid to
            org.ardls.workbench;
    exports org.ardls.read.map to
            org.ardls.workbench;
    exports org.ardls.read.study to
            org.ardls.workbench;
    exports org.ardls.read.table to
            org.ardls.workbench;
    exports org.ardls.read.measure to
            org.ardls.workbench;
}
