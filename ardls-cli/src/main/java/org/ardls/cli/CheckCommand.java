package org.ardls.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ardls.checker.Checker;
import org.ardls.checker.ClaimVerdict;
import org.ardls.checker.NotACertificateException;
import org.ardls.io.write.Escaping;

/** {@code check}: confirms a certificate, and says in words what it shows. */
final class CheckCommand implements Command {
    private static final String TERMS = """
            Weights w are positive and sum to 1. The objective is the sum of (w[i] / w[j] - judgement)^2 over
            the known judgements, plus lambda times the squared distance from the anchor. The cutoff is the
            least value times 1 + 1e-9, plus 1e-20 times the sum of lambda and each pair's squared judgement.
            Not checked: that these are your judgements, and how the anchor, lambda and ranking were found.
            """;

    @Override
    public String summary() {
        return "Checks a certificate in exact arithmetic.";
    }

    @Override
    public List<Option> options() {
        return List.of(Destination.OUTPUT);
    }

    @Override
    public int run(Invocation call) throws IOException {
        String file = call.arguments.file;
        try (Destination destination = Destination.open(call, "txt");
                InputStream in = file.equals("-") ? call.streams.in : open(file)) {
            Account account = new Account(destination.writer(true), call.streams);
            boolean holds = Checker.check(in, account);
            account.conclude(holds);
            destination.commit();
            return holds ? Main.DONE : Main.CHECK_FAILED;
        } catch (NotACertificateException e) {
            throw new IllegalArgumentException(
                    (file.equals("-") ? "standard input" : file) + " is no certificate: " + e.getMessage(), e);
        }
    }

    private static InputStream open(String file) throws IOException {
        Path path = Path.of(file);
        if (Files.isDirectory(path) || !Files.isReadable(path)) {
            String cause = Files.isDirectory(path)
                    ? "it is a folder; name a file"
                    : Files.exists(path) ? "permission is denied" : "there is no such file";
            throw new IllegalArgumentException("cannot read " + file + ": " + cause);
        }
        return Files.newInputStream(path);
    }

    /** Keeps the verdicts' words, and names each failure on standard error too. */
    private static final class Account implements Consumer<ClaimVerdict> {
        private final Writer out;
        private final Streams streams;
        private int held;
        private int failed;

        Account(Writer out, Streams streams) {
            this.out = out;
            this.streams = streams;
        }

        @Override
        public void accept(ClaimVerdict verdict) {
            if (verdict.holds()) {
                held++;
            } else {
                failed++;
                streams.say("failed", verdict.toString());
            }
            try {
                out.write(Escaping.line(verdict.toString()) + "\n");
                for (String line : verdict.details()) {
                    out.write("  " + Escaping.line(line) + "\n");
                }
                out.write("\n");
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void conclude(boolean holds) throws IOException {
            if (held > 0) {
                out.write(TERMS);
            }
            if (held + failed == 0) {
                streams.say("failed", "the certificate has no claim, so it shows nothing");
            }
            out.write(
                    holds
                            ? "Every claim holds (" + held + ").\n"
                            : "Not confirmed: " + held + " shown, " + failed + " not.\n");
            out.flush();
        }
    }
}
