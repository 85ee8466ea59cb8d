package org.ardls.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.certificate.CertifiedClaim;
import org.ardls.core.certificate.Certifier;
import org.ardls.core.certificate.Certifier.Certification;
import org.ardls.core.certificate.Obstacle;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Study;
import org.ardls.io.write.certificate.ClaimJson;

/**
 * The proofs of a decision, in a form that {@code ardls-checker} confirms in exact arithmetic. It has a claim for each
 * stage of each matrix, and names the matrices for which one is missing. Immutable and thread-safe.
 *
 * <pre>{@code
 * Certificate certificate = Certificate.of(solver, study);
 * certificate.write(out);
 * }</pre>
 */
public final class Certificate {
    private static final int MOST_BYTES = 24_000_000;

    /** What the checker reads. The claims must leave room in it for the list of what is missing. */
    private static final int CHECKED_BYTES = 32_000_000;

    private static final long BYTES_FOR_AN_ABSENCE = 200;

    /** Fewer than a number of the evidence takes on average. */
    private static final int BYTES_FOR_A_NUMBER = 5;

    private final Decision decision;
    private final List<String> claims = new ArrayList<>();
    private final List<String> absences = new ArrayList<>();
    private final List<SolvedMatrix> uncertified = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();

    private Certificate(Ardls solver, Decision decision, long steps, int bytes) {
        this.decision = decision;
        List<SolvedMatrix> matrices = decision.matrices();
        Certifier certifier = new Certifier(solver, matrices.size(), steps);
        long room = Math.min(bytes, CHECKED_BYTES - BYTES_FOR_AN_ABSENCE * matrices.size());
        for (SolvedMatrix matrix : matrices) {
            int size = matrix.items().size();
            Certification made = certifier.certify(matrix.solution(), room / BYTES_FOR_A_NUMBER - 4L * size * size);
            Obstacle obstacle = made.obstacle();
            for (CertifiedClaim claim : made.claims()) {
                String line = ClaimJson.of(matrix, claim);
                int length = line.getBytes(StandardCharsets.UTF_8).length + 2;
                if (length <= room) {
                    claims.add(line);
                    room -= length;
                } else {
                    obstacle = Obstacle.TOO_LARGE;
                }
            }
            if (obstacle != null) {
                leaveOut(matrix, obstacle);
            }
        }
    }

    /** Solves a study and certifies it. Each claim may take as much work again as the solver's proof budget. */
    public static Certificate of(Ardls solver, Study study) {
        return within(solver, solver.solve(study), Long.MAX_VALUE, MOST_BYTES);
    }

    /**
     * Certifies as much of a decision as some work and room allow. The solver gives the budget for one claim, and can
     * stop the work and hear of it.
     *
     * @param steps the work for all claims together, counted as the proof budget is; a billion are a second or two
     * @param bytes the size of all claims together; never more than 24 MB are used
     * @throws IllegalArgumentException if either is negative
     */
    public static Certificate within(Ardls solver, Decision decision, long steps, int bytes) {
        if (steps < 0 || bytes < 0) {
            throw new IllegalArgumentException(
                    "a certificate was allowed " + steps + " steps and " + bytes + " bytes; neither can be negative");
        }
        return new Certificate(solver, decision, steps, Math.min(bytes, MOST_BYTES));
    }

    /** The decision that it is about. */
    public Decision decision() {
        return decision;
    }

    /** How many claims it holds. */
    public int claims() {
        return claims.size();
    }

    /** The matrices that lack a claim for one stage or both, in the decision's order. */
    public List<SolvedMatrix> uncertified() {
        return List.copyOf(uncertified);
    }

    /** For each of those matrices, a message with its place and the cause. */
    public List<Message> messages() {
        return List.copyOf(messages);
    }

    /** Writes it as JSON, and flushes the writer, which must encode UTF-8. */
    public void write(Writer out) throws IOException {
        out.write("{\"format\":1");
        writeList(out, "claims", claims);
        if (!absences.isEmpty()) {
            writeList(out, "uncertified", absences);
        }
        out.write("}\n");
        out.flush();
    }

    private static void writeList(Writer out, String key, List<String> lines) throws IOException {
        out.write(",\"" + key + "\":[");
        for (int k = 0; k < lines.size(); k++) {
            out.write(k == 0 ? "\n" : ",\n");
            out.write(lines.get(k));
        }
        out.write("\n]");
    }

    private void leaveOut(SolvedMatrix matrix, Obstacle obstacle) {
        uncertified.add(matrix);
        absences.add(ClaimJson.ofAbsent(matrix, obstacle.reason()));
        Place node = Place.ofNode(matrix.path());
        messages.add(Message.of("no-certificate")
                .say(matrix.comparesGrades() ? "the grades' matrix" : "this matrix")
                .say(" has no certificate: ")
                .part("reason", obstacle.reason())
                .at(matrix.person().map(node::withPerson).orElse(node)));
    }
}
