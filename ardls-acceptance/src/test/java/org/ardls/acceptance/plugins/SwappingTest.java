package org.ardls.acceptance.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One program, compiled once and naming no back end, runs in JVMs that differ only in the jars on their path. */
class SwappingTest {
    private static final String PROGRAM = """
            package demo;

            import java.util.Locale;
            import org.ardls.api.ComparisonMatrix;
            import org.ardls.core.Ardls;
            import org.ardls.core.model.Model;

            public class Demo {
                public static void main(String[] arguments) {
                    var matrix = ComparisonMatrix.fromUpperTriangle(1.0 / 4, 1.0 / 2, 3);
                    var ardls = Ardls.builder().build();
                    var solution = ardls.solve(matrix);
                    var weights = solution.weights();
                    System.out.printf(Locale.ROOT, "%s %.4f %.4f %.4f ran=%b agree=%b named=%b",
                            solution.settings().optimizer().orElseThrow(), weights.get(0), weights.get(1), weights.get(2),
                            solution.run().isPresent(), ardls.crossCheck(Model.of(matrix)).agree(),
                            Ardls.class.getModule().isNamed());
                }
            }
            """;

    /** The paper's Table 1, for the eigenvector anchor. */
    private static final String WEIGHTS = " 0.1485 0.6220 0.2295 ";

    private static final List<String> LIBRARY = List.of(
            "org.ardls.api.PriorityVector",
            "org.ardls.core.Ardls",
            "org.ardls.operators.Eigenvector",
            "org.hipparchus.util.Pair");

    private static final Map<String, List<String>> BACKENDS = Map.of(
            "hipparchus", List.of("org.ardls.optimizer.hipparchus.HipparchusOptimizer", "org.hipparchus.optim.MaxIter"),
            "ojalgo", List.of("org.ardls.optimizer.ojalgo.OjAlgoOptimizer", "org.ojalgo.OjAlgoUtils"),
            "nlopt", List.of("org.ardls.optimizer.nlopt.NloptOptimizer", "org.bytedeco.javacpp.Pointer"));

    private static final String FOREIGN_PLATFORM = "-Dorg.bytedeco.javacpp.platform=linux-foreign";

    @TempDir
    static Path scratch;

    @BeforeAll
    static void compileTheProgram() throws Exception {
        Path program = Files.writeString(scratch.resolve("Demo.java"), PROGRAM);
        Path module =
                Files.writeString(scratch.resolve("module-info.java"), "module demo { requires org.ardls.core; }");
        String path = Jdk.pathOf(List.of(LIBRARY.get(0), LIBRARY.get(1), "org.jspecify.annotations.Nullable"));
        Jdk.tool("javac", "-p", path, "-d", scratch.resolve("demo").toString(), program.toString(), module.toString());
    }

    @ParameterizedTest
    @MethodSource("org.ardls.acceptance.plugins.Backends#ids")
    void theOneBackEndPresentIsUsed(String id) throws Exception {
        assertPrintsOnBothPaths(id + WEIGHTS + "ran=true agree=true", List.of(id));
    }

    @Test
    void withNoneNewtonIsUsedAndHasNothingToAgreeWith() throws Exception {
        assertPrintsOnBothPaths("newton" + WEIGHTS + "ran=false agree=false", List.of());
    }

    @Test
    void withSeveralNewtonIsUsedWhateverTheirOrder() throws Exception {
        assertPrintsOnBothPaths("newton" + WEIGHTS + "ran=false agree=true", List.of("hipparchus", "ojalgo"));
        assertPrintsOnBothPaths("newton" + WEIGHTS + "ran=false agree=true", List.of("ojalgo", "hipparchus"));
    }

    @Test
    @EnabledIfSystemProperty(named = "ardls.backends", matches = ".*nlopt.*")
    void nloptOnAForeignPlatformIsAnErrorAloneAndHarmlessBesideOthers() throws Exception {
        Jdk.Run alone = Jdk.java(scratch, List.of(FOREIGN_PLATFORM, "-cp", path(List.of("nlopt")), "demo.Demo"));
        assertEquals(1, alone.exit());
        assertTrue(
                alone.err().contains("\"nlopt\" is unavailable: the native NLopt library does not load"), alone.err());

        Jdk.Run beside =
                Jdk.java(scratch, List.of(FOREIGN_PLATFORM, "-cp", path(List.of("nlopt", "ojalgo")), "demo.Demo"));
        assertEquals("newton" + WEIGHTS + "ran=false agree=true named=false", beside.out(), beside.err());
    }

    private static void assertPrintsOnBothPaths(String expected, List<String> backends) throws Exception {
        Jdk.Run classPath = Jdk.java(scratch, List.of("-cp", path(backends), "demo.Demo"));
        assertEquals(expected + " named=false", classPath.out(), classPath.err());
        Jdk.Run modulePath = Jdk.java(scratch, List.of("-p", path(backends), "-m", "demo/demo.Demo"));
        assertEquals(expected + " named=true", modulePath.out(), modulePath.err());
    }

    private static String path(List<String> backends) throws Exception {
        List<String> classes = new ArrayList<>(LIBRARY);
        backends.forEach(id -> classes.addAll(BACKENDS.get(id)));
        return scratch.resolve("demo") + File.pathSeparator + Jdk.pathOf(classes);
    }
}
