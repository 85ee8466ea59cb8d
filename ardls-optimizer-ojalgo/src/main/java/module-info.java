import org.jspecify.annotations.NullMarked;

/** Trust-region SQP on ojAlgo's convex solver as an ARDLS back end. */
@NullMarked
module org.ardls.optimizer.ojalgo {
    requires org.ardls.api;
    requires ojalgo;

    provides org.ardls.api.ConstrainedOptimizer with
            org.ardls.optimizer.ojalgo.OjAlgoOptimizer;
}
