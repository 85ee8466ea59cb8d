import org.jspecify.annotations.NullMarked;

/** Contract tests that any ARDLS plug-in extends, and seeded matrices to test with. */
@NullMarked
module org.ardls.testkit {
    requires transitive org.ardls.api;
    requires transitive org.junit.jupiter.api;
    requires org.ardls.core;

    exports org.ardls.testkit;
}
