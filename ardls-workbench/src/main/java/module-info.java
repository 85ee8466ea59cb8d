import org.jspecify.annotations.NullMarked;

/** The server of the workbench, its pages and its store. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"}) // the command line is compiled after this module
module org.ardls.workbench {
    requires transitive org.ardls.core;
    requires org.ardls.io;
    requires org.ardls.read;
    requires org.ardls.report;
    requires gg.jte.runtime;
    requires io.javalin;
    requires io.leangen.geantyref; // for Jdbi, which has no descriptor to say so
    requires io.nayuki.qrcodegen;
    requires org.eclipse.jetty.ee10.servlet;
    requires org.jdbi.v3.core;
    requires org.xerial.sqlitejdbc;
    requires tools.jackson.core;
    requires static java.compiler; // for an annotation in the generated templates

    exports org.ardls.workbench to
            org.ardls.cli;

    opens org.ardls.workbench.templates to
            gg.jte.runtime;
    opens org.ardls.workbench.templates.part to
            gg.jte.runtime;
}
