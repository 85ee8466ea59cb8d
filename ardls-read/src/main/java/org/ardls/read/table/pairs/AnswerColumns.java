package org.ardls.read.table.pairs;

import org.ardls.read.table.AnswerReader;

/** Where a table with a row for each pair keeps its answers, and how one row's is read. */
interface AnswerColumns {
    /** The answer of a row, with a missing entry if it has none. */
    AnswerReader.Outcome read(int row);

    /** The column that a message about a row's answer points at. */
    int column(int row);

    /** The first column that it reads. */
    int from();

    /** The last column that it reads. */
    int to();

    /** How the rows were read, for a note. */
    String meaning();
}
