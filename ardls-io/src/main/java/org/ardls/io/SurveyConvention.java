package org.ardls.io;

/**
 * What a survey's answer means in the column of A and B. It is never guessed: the wrong one reverses the ranking and
 * leaves the consistency ratio as it was.
 */
public enum SurveyConvention {
    /** -6 says that A is 6 times B, and 6 that B is 6 times A. */
    NEGATIVE_LEFT,
    /** 6 says that A is 6 times B, and -6 that B is 6 times A. */
    POSITIVE_LEFT,
    /** 6 says that A is 6 times B, and 1/6 that B is 6 times A. */
    RATIOS
}
