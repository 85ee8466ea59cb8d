import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing: its interface is its commands, options and exit codes. */
@NullMarked
module org.ardls.cli {
    requires org.ardls.io;
    requires org.ardls.checker;
    requires org.ardls.report;
    requires static org.ardls.workbench; // only serve needs it, so the other commands run without its jars
    requires static com.sun.jna; // only a console of Windows needs it
    requires info.picocli;
    requires tools.jackson.core;
}
