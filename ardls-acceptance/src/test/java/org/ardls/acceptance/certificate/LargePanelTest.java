package org.ardls.acceptance.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ardls.api.ComparisonMatrix;
import org.ardls.checker.Checker;
import org.ardls.checker.ClaimVerdict;
import org.ardls.core.Ardls;
import org.ardls.core.message.Message;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Study;
import org.ardls.io.Certificate;
import org.ardls.io.CertificateAudit;
import org.junit.jupiter.api.Test;

/** Where not everyone's matrix fits in a certificate, those that decide come first. */
class LargePanelTest {
    @Test
    void theRankingIsCoveredAndOneLineSumsUpTheRest() throws IOException {
        Study.Builder builder = Study.builder("Goal").alternatives("X", "Y", "Z");
        builder.goal().criteria("A", "B", "C");
        Random random = new Random(1);
        for (NodeBuilder node : List.of(builder.goal(), builder.under("A"), builder.under("B"), builder.under("C"))) {
            for (int person = 0; person < 30; person++) {
                node.by("P" + person)
                        .matrix(ComparisonMatrix.fromUpperTriangle(1 + random.nextInt(3), 2 + random.nextInt(5), 2));
            }
        }
        Study study = builder.build();
        Ardls solver = Ardls.builder().optimizer("newton").build();
        Certificate certificate = Certificate.within(solver, solver.solve(study), Long.MAX_VALUE, 20_000);
        int lacking = certificate.uncertified().size();
        assertTrue(lacking > 90
                && certificate.uncertified().stream()
                        .allMatch(matrix -> matrix.person().isPresent()));
        assertEquals(
                List.of(lacking
                        + " matrices have no certificate (it would be larger than was allowed); the ranking rests on"
                        + " none of them, and every matrix that it rests on is certified"),
                Message.sentences(certificate.summary()));

        StringWriter json = new StringWriter();
        certificate.write(json);
        byte[] bytes = json.toString().getBytes(StandardCharsets.UTF_8);
        List<ClaimVerdict> verdicts = new ArrayList<>();
        assertFalse(Checker.check(new ByteArrayInputStream(bytes), verdicts::add));
        assertEquals(4, verdicts.stream().filter(ClaimVerdict::isAbsent).count());
        CertificateAudit audit = CertificateAudit.of(solver, study, new ByteArrayInputStream(bytes), 2);
        assertEquals(List.of(), audit.problems());
        assertEquals("X", audit.ranking().get(0).name());
    }
}
