package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways to type an option that could be taken for something else. */
class FlagsTest {
    /** DLS has three minima here. */
    private static final String CIRCLE = "1,1/4,4\n4,1,1/4\n1/4,4,1\n";

    @ParameterizedTest
    @CsvSource({"--require-proof, 1", "--require-proof=true, 1", "--require-proof=false, 0"})
    void aSwitchFollowsItsValue(String flag, int code) {
        assertEquals(code, Run.of(CIRCLE, "solve - --method dls " + flag).code());
    }

    @ParameterizedTest
    @CsvSource({"-optimizer, --optimizer", "-optimizer=newton, --optimizer", "-output, --output"})
    void aLongOptionWithOneDashIsNoNameOfAFile(String typed, String meant) {
        Run run = Run.of(CIRCLE, "solve - " + typed);
        assertEquals(2, run.code());
        assertTrue(run.err().contains("did you mean " + meant + "?"), run.err());
    }
}
