import org.jspecify.annotations.NullMarked;

/** Reads studies from files, and writes results and reports. */
@NullMarked
@SuppressWarnings("module") // the command line is compiled after this module
module org.ardls.io {
    requires transitive org.ardls.core;
    requires org.ardls.checker;
    requires org.ardls.read;
    requires org.ardls.report;
    requires tools.jackson.core;

    exports org.ardls.io;
    exports org.ardls.io.batch to
            org.ardls.cli;
}
