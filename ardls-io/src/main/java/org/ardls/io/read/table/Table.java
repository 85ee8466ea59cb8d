package org.ardls.io.read.table;

import org.ardls.core.model.Model;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Range;

/** Something in a grid that holds a model: a matrix, a list of pairs or a survey. */
interface Table {
    /** The cells that {@code --range} would pick it by. */
    Range range();

    /** What and where it is, for a list to choose from. */
    String describe();

    /**
     * The model.
     *
     * @throws org.ardls.core.message.ProblemException if there is any problem with it
     */
    Model read(Diagnostics diagnostics);
}
