package org.ardls.optimizer.nlopt;

import java.util.Optional;
import org.ardls.optimizer.nlopt.binding.Nlopt;

/** Loads the native libraries that the jar carries, once, when this class is first used. */
final class NativeLibrary {
    /** Why they could not be loaded; empty if they were. */
    static final Optional<String> FAILURE = load();

    private NativeLibrary() {}

    private static Optional<String> load() {
        try {
            Nlopt.nlopt_algorithm_from_string(Slsqp.ALGORITHM);
            return Optional.empty();
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of("the native NLopt library does not load on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + " (" + failure
                    + "); build ardls-optimizer-nlopt on this platform, as docs/plugins.md describes");
        }
    }
}
