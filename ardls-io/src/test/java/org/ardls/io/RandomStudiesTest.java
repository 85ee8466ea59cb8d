package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Set;
import org.ardls.core.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A study in any mix of forms comes back as it was, or is refused. It never comes back as another. */
@Tag("slow")
class RandomStudiesTest {
    private static final int ROUNDS = Integer.getInteger("studies", 600);

    /** Whether the study came back. */
    private static boolean comesBack(UntidyStudy file, int seed) {
        Study read;
        try {
            read = file.reader
                    .readStudy(new ByteArrayInputStream(file.bytes()), "in")
                    .study();
        } catch (InputException e) {
            return false;
        }
        Set<String> lost = file.study.facts();
        Set<String> invented = RandomStudy.facts(read);
        lost.removeAll(RandomStudy.facts(read));
        invented.removeAll(file.study.facts());
        assertTrue(
                lost.isEmpty() && invented.isEmpty(),
                () -> "seed " + seed + " " + file + "lost: " + lost + "\ninvented: " + invented);
        return true;
    }

    @Test
    void nearlyAllComeBack() {
        int back = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            back += comesBack(new UntidyStudy(seed), seed) ? 1 : 0;
        }
        assertTrue(100 * back >= 95 * ROUNDS, back + " of " + ROUNDS + " came back");
    }

    @Test
    void aMistypedJudgementIsNeverPassedOver() {
        int tried = 0;
        int back = 0;
        for (int seed = 0; seed < ROUNDS / 2; seed++) {
            UntidyStudy file = new UntidyStudy(seed);
            // A survey names the respondent that it leaves out, and any mark is a tick.
            if (!file.isSurvey() && !file.isTickGrids()) {
                tried++;
                back += comesBack(file.mistyped(), seed) ? 1 : 0;
            }
        }
        // One comes back only where the slip is in a working copy, or a sound copy stands in for it.
        assertTrue(tried > ROUNDS / 4 && 10 * back <= tried, back + " of " + tried + " came back");
    }

    @Test
    void aLostLabelNeverGivesAnotherStudy() {
        int back = 0;
        for (int seed = 0; seed < ROUNDS / 2; seed++) {
            back += comesBack(new UntidyStudy(seed).unlabelled(), seed) ? 1 : 0;
        }

        assertTrue(100 * back >= 78 * (ROUNDS / 2), back + " of " + ROUNDS / 2 + " came back");
    }
}
