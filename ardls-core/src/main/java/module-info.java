import org.jspecify.annotations.NullMarked;

/** The ARDLS solver: start at {@code org.ardls.core.Ardls}. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built later
module org.ardls.core {
    requires transitive org.ardls.api;

    exports org.ardls.core;
    exports org.ardls.core.experiment;
    exports org.ardls.core.explain;
    exports org.ardls.core.message;
    exports org.ardls.core.model;
    exports org.ardls.core.panel;
    exports org.ardls.core.ranking;
    exports org.ardls.core.study;
    exports org.ardls.core.certificate to
            org.ardls.io,
            org.ardls.report;
    exports org.ardls.core.group to
            org.ardls.read,
            org.ardls.report;
    exports org.ardls.core.hierarchy to
            org.ardls.report;
    exports org.ardls.core.wording to
            org.ardls.read,
            org.ardls.workbench;
    exports org.ardls.core.text to
            org.ardls.io,
            org.ardls.read,
            org.ardls.report,
            org.ardls.cli,
            org.ardls.workbench;
    exports org.ardls.core.table to
            org.ardls.read;
    exports org.ardls.core.whatif to
            org.ardls.io,
            org.ardls.report;
    exports org.ardls.core.whatif.report to
            org.ardls.io,
            org.ardls.report;
    exports org.ardls.core.workbook to
            org.ardls.read,
            org.ardls.report;
    exports org.ardls.core.working to
            org.ardls.report;

    uses org.ardls.api.ConstrainedOptimizer;
    uses org.ardls.api.PrioritizationOperator;
    uses org.ardls.api.Ranker;
}
