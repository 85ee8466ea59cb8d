package org.ardls.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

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
        return check(certificate, verdicts, 1, () -> false, share -> {});
    }

    /**
     * The same on several threads, each of which takes one claim at a time and needs heap of its own. All three callbacks
     * are called on the calling thread.
     *
     * @param stop asked several times a second; once it says yes, every claim that is not finished counts as not shown
     * @param progress hears the share of the claims that are done, from 0 to 1
     * @throws IllegalArgumentException if there is not at least one thread
     */
    public static boolean check(
            InputStream certificate,
            Consumer<ClaimVerdict> verdicts,
            int threads,
            BooleanSupplier stop,
            DoubleConsumer progress)
            throws IOException {
        byte[] bytes = certificate.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new NotACertificateException("it is larger than 32 MB, the limit for a certificate");
        }
        CertificateFile file = new CertificateFile(bytes);
        AtomicInteger count = new AtomicInteger();
        file.read(
                claim -> {
                    CertificateFile.readSteps(claim);
                    count.incrementAndGet();
                },
                absent -> count.incrementAndGet());
        Outcome outcome = new Outcome(verdicts);
        try (ClaimQueue queue =
                new ClaimQueue(threads, stop, done -> progress.accept((double) done / count.get()), outcome::add)) {
            file.read(claim -> queue.add(claim, Checker::judge), queue::add);
            queue.finish();
        }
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
