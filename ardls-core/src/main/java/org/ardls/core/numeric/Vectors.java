package org.ardls.core.numeric;

/** Arithmetic on arrays of one length. */
public final class Vectors {
    private Vectors() {}

    /** u'v, summed in the order of the entries. */
    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }
}
