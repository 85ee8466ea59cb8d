package org.ardls.checker;

import java.util.function.BiFunction;

/** Encloses every ratio w<sub>i</sub> / w<sub>j</sub> and every weight, at one point or over a set of points. */
final class Ratios {
    private final Enclosure[][] ratios;
    private final Enclosure[] weights;

    /** The weights sum to 1, so 1 / w<sub>j</sub> is the sum over i of the ratios w<sub>i</sub> / w<sub>j</sub>. */
    Ratios(int size, BiFunction<Integer, Integer, Enclosure> ratio) {
        ratios = new Enclosure[size][size];
        weights = new Enclosure[size];
        for (int j = 0; j < size; j++) {
            Enclosure sum = Enclosure.ZERO;
            for (int i = 0; i < size; i++) {
                ratios[i][j] = i == j ? Enclosure.ONE : ratio.apply(i, j);
                sum = sum.plus(ratios[i][j]);
            }
            weights[j] = sum.inverse();
        }
    }

    /** The point whose weights are in proportion to these positive numbers. */
    static Ratios at(Enclosure[] numbers) {
        return new Ratios(numbers.length, (i, j) -> numbers[i].over(numbers[j]));
    }

    Enclosure of(int i, int j) {
        return ratios[i][j];
    }

    Enclosure of(Summand pair) {
        return ratios[pair.first()][pair.second()];
    }

    Enclosure inverseOf(Summand pair) {
        return ratios[pair.second()][pair.first()];
    }

    Enclosure weight(int i) {
        return weights[i];
    }
}
