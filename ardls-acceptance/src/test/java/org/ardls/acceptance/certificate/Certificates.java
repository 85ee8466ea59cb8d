package org.ardls.acceptance.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.checker.Checker;
import org.ardls.checker.ClaimVerdict;
import org.ardls.core.Ardls;
import org.ardls.core.model.Model;
import org.ardls.core.study.Study;
import org.ardls.io.Certificate;

/** Takes matrices through the solver, the writer and the checker. */
final class Certificates {
    private Certificates() {}

    static Certificate of(Ardls solver, ComparisonMatrix matrix) {
        return Certificate.of(solver, Study.of(Model.of(matrix)));
    }

    static String text(Certificate certificate) {
        StringWriter out = new StringWriter();
        try {
            certificate.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static List<ClaimVerdict> check(String text) {
        List<ClaimVerdict> verdicts = new ArrayList<>();
        try {
            Checker.check(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), verdicts::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return verdicts;
    }

    static void assertConfirmed(Ardls solver, ComparisonMatrix matrix, int claims) {
        List<ClaimVerdict> verdicts = check(text(of(solver, matrix)));
        assertTrue(verdicts.stream().allMatch(ClaimVerdict::holds), () -> matrix + " " + verdicts);
        assertEquals(claims, verdicts.size());
    }
}
