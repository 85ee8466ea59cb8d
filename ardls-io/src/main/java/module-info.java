import org.jspecify.annotations.NullMarked;

/** Reads models from files, and writes results as text, JSON, CSV and HTML. */
@NullMarked
module org.ardls.io {
    requires transitive org.ardls.core;
}
