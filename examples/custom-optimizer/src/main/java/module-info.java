/** An ARDLS optimizer from outside the project. */
module org.example.bfgs {
    requires org.ardls.api;

    provides org.ardls.api.ConstrainedOptimizer with
            org.example.bfgs.Bfgs;
}
