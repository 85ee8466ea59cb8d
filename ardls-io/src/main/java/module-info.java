import org.jspecify.annotations.NullMarked;

/** Reads models from files, and writes results as text, JSON, CSV and HTML. */
@NullMarked
module org.ardls.io {
    requires transitive org.ardls.core;
    requires de.siegmar.fastcsv;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;

    exports org.ardls.io;
}
