package org.ardls.core.study;

import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.completion.LogFit;

/** The judgements among some of a matrix's items. */
final class Submatrix {
    private Submatrix() {}

    /** The matrix of these items. Two that only the other items connected get the ratio that the whole matrix implies. */
    static ComparisonMatrix of(ComparisonMatrix whole, int[] kept) {
        ComparisonMatrix.Builder part = ComparisonMatrix.builder(kept.length);
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) {
                if (i != j && whole.isKnown(kept[i], kept[j]) && whole.get(kept[i], kept[j]) >= 1) {
                    part.set(i, j, whole.get(kept[i], kept[j]));
                }
            }
        }
        ComparisonMatrix plain = part.build();
        if (plain.connectedGroups().size() == 1) {
            return plain;
        }
        int[] after = groupOfEach(plain);
        int[] before = groupOfEach(whole);
        double[] logs = logWeights(whole);
        for (int i = 0; i < kept.length; i++) {
            for (int j = i + 1; j < kept.length; j++) {
                if (after[i] != after[j] && before[kept[i]] == before[kept[j]]) {
                    double most = ComparisonMatrix.MAX_JUDGEMENT;
                    part.set(i, j, Math.max(1 / most, Math.min(most, Math.exp(logs[kept[i]] - logs[kept[j]]))));
                }
            }
        }
        return part.build();
    }

    private static int[] groupOfEach(ComparisonMatrix matrix) {
        int[] groups = new int[matrix.size()];
        matrix.connectedGroups().forEach(group -> group.forEach(item -> groups[item] = group.get(0)));
        return groups;
    }

    /** Comparable only within a connected group. */
    private static double[] logWeights(ComparisonMatrix matrix) {
        double[] logs = new double[matrix.size()];
        for (List<Integer> group : matrix.connectedGroups()) {
            double[] own = group.size() == 1
                    ? new double[1]
                    : LogFit.logs(
                            matrix, group.stream().mapToInt(Integer::intValue).toArray());
            for (int k = 0; k < own.length; k++) {
                logs[group.get(k)] = own[k];
            }
        }
        return logs;
    }
}
