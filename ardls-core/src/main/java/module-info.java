import org.jspecify.annotations.NullMarked;

/** The ARDLS solver: start at {@code org.ardls.core.Ardls}. */
@NullMarked
module org.ardls.core {
    requires transitive org.ardls.api;

    exports org.ardls.core.model;

    uses org.ardls.api.ConstrainedOptimizer;
    uses org.ardls.api.PrioritizationOperator;
}
