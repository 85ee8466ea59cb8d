package org.ardls.checker;

import static org.ardls.checker.Enclosure.ZERO;

import java.util.Arrays;
import java.util.List;

/**
 * The inverse of a Laplacian L, the matrix of the form δ'Lδ = Σ weight (δ[first] - δ[second])², with the last node held
 * at 0. It exists only if L is certainly positive definite there.
 */
final class InverseLaplacian {
    /** A weight may be negative. */
    record Edge(int first, int second, Enclosure weight) {}

    private final Enclosure[][] entries;

    /** Inverts L in place by Gauss-Jordan elimination. L is positive definite exactly if every pivot is positive. */
    InverseLaplacian(int nodes, List<Edge> edges, String otherwise) {
        Enclosure[][] m = new Enclosure[nodes][nodes];
        for (Enclosure[] row : m) {
            Arrays.fill(row, ZERO);
        }
        for (Edge edge : edges) {
            int i = edge.first();
            int j = edge.second();
            m[i][i] = m[i][i].plus(edge.weight());
            m[j][j] = m[j][j].plus(edge.weight());
            m[i][j] = m[i][j].minus(edge.weight());
            m[j][i] = m[j][i].minus(edge.weight());
        }
        int last = nodes - 1;
        for (int k = 0; k < nodes; k++) {
            m[k][last] = ZERO;
            m[last][k] = ZERO;
        }
        for (int k = 0; k < last; k++) {
            Rejection.unless(m[k][k].exceeds(ZERO), otherwise);
            eliminate(m, k, last);
        }
        entries = m;
    }

    private static void eliminate(Enclosure[][] m, int k, int size) {
        Enclosure scale = m[k][k].inverse();
        m[k][k] = Enclosure.ONE;
        for (int j = 0; j < size; j++) {
            m[k][j] = m[k][j].times(scale);
        }
        for (int i = 0; i < size; i++) {
            if (i != k) {
                Enclosure factor = m[i][k];
                m[i][k] = ZERO;
                for (int j = 0; j < size; j++) {
                    m[i][j] = m[i][j].minus(factor.times(m[k][j]));
                }
            }
        }
    }

    /** L<sup>-1</sup>v. */
    Enclosure[] times(Enclosure[] v) {
        return Arrays.stream(entries).map(row -> dot(row, v)).toArray(Enclosure[]::new);
    }

    /** v'L<sup>-1</sup>v. */
    Enclosure form(Enclosure[] v) {
        return dot(v, times(v));
    }

    /** The least R with (δ[i] - δ[j])² &le; R δ'Lδ for every δ. */
    Enclosure resistance(int i, int j) {
        return coupling(i, j, i, j);
    }

    /** u'L<sup>-1</sup>v, where u has 1 at i and -1 at j, and v has 1 at k and -1 at l. */
    Enclosure coupling(int i, int j, int k, int l) {
        return entries[i][k].minus(entries[i][l]).minus(entries[j][k]).plus(entries[j][l]);
    }

    private static Enclosure dot(Enclosure[] u, Enclosure[] v) {
        Enclosure sum = ZERO;
        for (int i = 0; i < u.length; i++) {
            sum = sum.plus(u[i].times(v[i]));
        }
        return sum;
    }
}
