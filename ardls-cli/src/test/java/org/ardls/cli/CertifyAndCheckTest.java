package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exit codes and the words of certify and check. */
class CertifyAndCheckTest {
    private static final String CYCLE = ",A,B,C\nA,1,1/4,4\nB,4,1,1/4\nC,1/4,4,1\n";

    @Test
    void aCertificateIsWrittenAndThenConfirmed(@TempDir Path folder) {
        String file = folder.resolve("proof.json").toString();
        assertEquals(0, Run.of(CYCLE, "certify - -o " + file).code());
        Run check = Run.of("", "check " + file);
        assertEquals(new Run(0, check.out(), ""), check);
        assertTrue(check.out().contains("Judgements of A against each item: 1, 1/4, 4."), check.out());
        assertTrue(check.out().contains("exactly 3 local minima are under the cutoff of about 28.44534"), check.out());
        assertTrue(check.out().endsWith("Every claim holds (2).\n"), check.out());
    }

    @Test
    void aFalseClaimExits1AndNamesStayText() {
        String certificate = Run.of(CYCLE, "certify -").out();
        Run check = Run.of(
                certificate.replace("\"lowerBound\":2", "\"lowerBound\":3").replace("Goal", "\\u001b[2J"), "check -");
        assertEquals(1, check.code());
        assertTrue(check.err().contains("the lower bound is too high"), check.err());
        assertFalse((check.out() + check.err()).contains("\u001b"));
    }

    @Test
    void bothCommandsNameAMatrixWithoutACertificate() {
        for (String options : new String[] {"--proof-budget 0", "--method ev"}) {
            Run certify = Run.of(CYCLE, "certify - " + options);
            Run check = Run.of(certify.out(), "check -");
            for (Run run : new Run[] {certify, check}) {
                assertEquals(1, run.code());
                assertTrue(run.err().matches("(?s).*Goal.*: this matrix has no certificate.*"), run.err());
            }
        }
    }

    @Test
    void whatIsNoCertificateExits2(@TempDir Path folder) {
        assertEquals(
                new Run(2, "", "error: standard input is no certificate: it must be a JSON object\n"),
                Run.of("[]", "check -"));
        assertEquals(2, Run.of(CYCLE, "check -").code());
        assertEquals(2, Run.of("", "check " + folder).code());
        assertTrue(Run.of("", "check " + folder.resolve("none.json")).err().endsWith("there is no such file\n"));
    }
}
