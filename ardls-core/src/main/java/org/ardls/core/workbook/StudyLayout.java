package org.ardls.core.workbook;

import java.util.Locale;

/**
 * The layout of the study workbook, which its writer and its reader share. Sheets are known by their first cell, so
 * they may be renamed and reordered. Nodes are numbered from 1, root first and depth first.
 */
public final class StudyLayout {
    /** The version, which stands beside {@link #OUTLINE}. */
    public static final int VERSION = 1;

    /** The first cell of the sheet with a row for each {@link Row}. */
    public static final String OUTLINE = "ARDLS study outline";

    /** The first cell of the sheet with a row for each pair. */
    public static final String PAIRS = "Compare in pairs";

    /** The first cell of the sheet with a block for each list of items that is rated or measured. */
    public static final String VALUES = "Rate and measure";

    /** The first cell of the sheet with a row for each person and a column for each attribute, which a workbook may lack. */
    public static final String PEOPLE = "People and their attributes";

    /** What heads the names on that sheet. */
    public static final String PERSON = "Person";

    /** What heads the nodes' numbers: a column of the pairs and of the outline, and a block's first row of values. */
    public static final String NODE = "Node";

    /** What follows a node's number where a pair is of its scale's grades. */
    public static final String GRADES = " grades";

    // The columns of a pair. Its second, which says what the node is, is for people alone.
    public static final int PAIR_NODE = 0;
    public static final int PAIR_PERSON = 2;
    public static final int PAIR_FIRST = 3;
    public static final int PAIR_ANSWER = 4;
    public static final int PAIR_SECOND = 5;

    // A block of values has rows for its nodes' numbers, their paths, their people and what to fill in; then its items.
    public static final int PERSON_ROW = 2;
    public static final int HEADING_ROWS = 4;

    /** What a row of the outline says. Its columns are this word, a node's number, a name, a value and a text. */
    public enum Row {
        /** Name and description. */
        GOAL,
        /** Name and description. */
        ALTERNATIVE,
        /** The parent, the name, the criterion's own number, and its description. */
        CRITERION,
        /** An alternative that a node weighs, where it does not simply weigh them all. */
        WEIGHS,
        /** A grade of a node's scale, with its rating, or with none if the grades are compared. */
        GRADE,
        /** A point of a node's scale: its measured value as the name, and its rating; neither for the scale from 0 to 1. */
        POINT,
        /** A node's way of weighing; for a person, with their name and vote. */
        JUDGEMENTS,
        SCORES,
        LOWER_SCORES,
        RATINGS,
        /** The node's people are a survey's respondents. */
        SURVEY,
        /** A respondent who could not be read, and why. */
        UNREADABLE,
        /** People's weights are averaged. */
        GROUP_PRIORITIES,
        /** A draft's matrix under a number of its own, with its label, its cells and its question. */
        UNLINKED,
        /** One of the items of such a matrix. */
        ITEM,
        /** A must, as the name. */
        MUST,
        /** An alternative, its text in a column that is no criterion, and that column's name. */
        FACT,
        /** An alternative that was removed, its value, and a must that it failed. */
        DISQUALIFIED,
        /** A node's preference: its type as the name, and a threshold with that threshold's letter. */
        PREFERENCE;

        /** The word in the sheet. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private StudyLayout() {}
}
