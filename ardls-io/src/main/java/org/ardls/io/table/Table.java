package org.ardls.io.table;

import org.ardls.core.model.Model;
import org.ardls.io.grid.Range;
import org.ardls.io.input.Findings;

/** Something in a grid that holds a model: a matrix, a list of pairs or a survey. */
interface Table {
    /** The cells that {@code --range} would pick it by. */
    Range range();

    /** What and where it is, for a list to choose from. */
    String describe();

    /**
     * The model.
     *
     * @throws org.ardls.io.InputException if there is any problem with it
     */
    Model read(Findings findings);
}
