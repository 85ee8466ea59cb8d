import org.jspecify.annotations.NullMarked;

/** The eight prioritization operators of the ARDLS paper. */
@NullMarked
module org.ardls.operators {
    requires hipparchus.core;
    requires org.ardls.api;

    provides org.ardls.api.PrioritizationOperator with
            org.ardls.operators.RowSums,
            org.ardls.operators.ReciprocalColumnSums,
            org.ardls.operators.NormalizedColumnMeans,
            org.ardls.operators.GeometricMeans,
            org.ardls.operators.Eigenvector,
            org.ardls.operators.SingularVectors,
            org.ardls.operators.CosineMaximization,
            org.ardls.operators.PseudoInverseGram;
}
