package org.ardls.core.whatif;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.proof.GlobalSearch;
import org.ardls.core.proof.Landscape;
import org.ardls.core.proof.PairGraph;
import org.ardls.core.proof.Work;

/** Local minima as seeded random starts find them. Others may exist. */
public final class LocalMinima {
    private LocalMinima() {}

    /** Those of the anchored objective, best first; λ = 0 gives DLS. */
    public static List<PriorityVector> of(ComparisonMatrix matrix, PriorityVector anchor, double lambda, int starts) {
        return new GlobalSearch(Landscape.anchored(new PairGraph(matrix), anchor, lambda), new Work(), 0)
                .sample(starts);
    }
}
