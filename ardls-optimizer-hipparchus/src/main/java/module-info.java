import org.jspecify.annotations.NullMarked;

/** The Levenberg-Marquardt optimizer of Hipparchus as an ARDLS back end. */
@NullMarked
module org.ardls.optimizer.hipparchus {
    requires org.ardls.api;
    requires hipparchus.core;
    requires hipparchus.optim;

    provides org.ardls.api.ConstrainedOptimizer with
            org.ardls.optimizer.hipparchus.HipparchusOptimizer;
}
