package org.ardls.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * Checks a certificate with integers alone. It trusts nothing in the file, and needs under 256 MB of heap.
 *
 * <pre>{@code
 * boolean allHold = Checker.check(in, verdict -> log.add(verdict.toString()));
 * }</pre>
 */
public final class Checker {
    private static final int MOST_BYTES = 32 << 20;

    private Checker() {}

    /**
     * Checks the form of the whole file, and then each claim. The stream is left open.
     *
     * @param verdicts hears of each claim, and of each matrix that has no certificate, in the file's order
     * @return whether there is a claim, every claim holds, and no matrix is left out
     * @throws NotACertificateException if the file is malformed or too large; no verdict has then been given
     */
    public static boolean check(InputStream certificate, Consumer<ClaimVerdict> verdicts) throws IOException {
        byte[] bytes = certificate.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new NotACertificateException("it is larger than 32 MB, the limit for a certificate");
        }
        CertificateFile file = new CertificateFile(bytes);
        file.read(CertificateFile::readSteps, absent -> {});
        Outcome outcome = new Outcome(verdicts);
        file.read(claim -> outcome.add(judge(claim)), outcome::add);
        return outcome.any && outcome.all;
    }

    private static ClaimVerdict judge(Claim claim) {
        try {
            return ClaimVerdict.shown(claim, Argument.verify(claim));
        } catch (Rejection rejection) {
            return ClaimVerdict.rejected(claim, String.valueOf(rejection.getMessage()));
        }
    }

    private static final class Outcome {
        private final Consumer<ClaimVerdict> listener;
        private boolean any;
        private boolean all = true;

        Outcome(Consumer<ClaimVerdict> listener) {
            this.listener = listener;
        }

        void add(ClaimVerdict verdict) {
            any = true;
            all &= verdict.holds();
            listener.accept(verdict);
        }
    }
}
