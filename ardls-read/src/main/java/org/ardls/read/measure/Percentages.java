package org.ardls.read.measure;

import java.util.List;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Figures;

/** Puts a percentage in the unit of a scale, which is told from the scale alone: 99.9% is 0.999 or 99.9. */
public final class Percentages {
    private Percentages() {}

    /** A workbook's percentage as the text of a number: a fraction on a scale that stays within 1 of 0, else per cent. */
    public static String onScale(Cell cell, Scale scale) {
        Quantity percent = cell.quantity('.');
        return reach(scale) <= 1 || percent == null ? cell.text() : Figures.exact(percent.value());
    }

    /** How far from 0 a scale goes. */
    static double reach(Scale scale) {
        List<Double> measures = scale.measures();
        return measures.isEmpty() ? 1 : Math.max(-measures.get(0), measures.get(measures.size() - 1));
    }
}
