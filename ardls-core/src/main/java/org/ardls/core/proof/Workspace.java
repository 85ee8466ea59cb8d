package org.ardls.core.proof;

import org.ardls.core.numeric.SymmetricMatrix;

/**
 * The matrices that the descents and tests of all stages of one graph overwrite in turn. None keeps anything in them between calls.
 *
 * @param form n by n
 * @param hessian in n - 1 variables
 */
record Workspace(SymmetricMatrix form, Ellipsoid hessian) {
    Workspace(int size) {
        this(new SymmetricMatrix(size), new Ellipsoid(size - 1, size));
    }
}
