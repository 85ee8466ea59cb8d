import org.jspecify.annotations.NullMarked;

/** The SLSQP optimizer of the native NLopt library as an ARDLS back end. */
@NullMarked
module org.ardls.optimizer.nlopt {
    requires org.ardls.api;
    requires org.bytedeco.javacpp;

    // JavaCPP reads the annotations and the native libraries of the binding.
    opens org.ardls.optimizer.nlopt.binding to
            org.bytedeco.javacpp;

    provides org.ardls.api.ConstrainedOptimizer with
            org.ardls.optimizer.nlopt.NloptOptimizer;
}
