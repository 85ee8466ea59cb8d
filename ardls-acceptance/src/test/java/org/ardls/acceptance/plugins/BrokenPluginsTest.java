package org.ardls.acceptance.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.PrioritizationOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, given a folder of real jars of which all but one are broken, each in its own way. */
class BrokenPluginsTest {
    private static final String MATRIX = "../examples/case2.csv";
    private static final String EQUAL = "return PriorityVector.normalize(1, 1, 1);";

    @TempDir
    static Path scratch;

    @BeforeAll
    static void buildTheJars() throws Exception {
        Files.createDirectory(scratch.resolve("my plugins"));
        operator("Good", "good", "return PriorityVector.normalize(7, 2, 1);", "");
        operator("Throwing", "throwing", "throw new IllegalStateException(\"out of order\");", "");
        operator("NotANumber", "nan", "return PriorityVector.normalize(1, Double.NaN, 1);", "");
        operator("TooShort", "short", "return PriorityVector.normalize(1, 1);", "");
        operator("Nothing", "nothing", "return null;", "");
        operator("Endless", "endless", "return prioritize(matrix);", "");
        operator("Impostor", "svd", EQUAL, "");
        operator("Unborn", "unborn", EQUAL, "public Unborn() { throw new IllegalStateException(\"no licence\"); }");
        operator("Needy", "needy", EQUAL, "static final Object PART = new Absent();");
        jar("Idle", ConstrainedOptimizer.class, "idle", """
                public OptimizationResult minimize(SimplexObjective f, PriorityVector start, OptimizerOptions options) {
                    return new OptimizationResult(start, 0, OptimizationResult.Stop.CONVERGED);
                }""");
        Files.writeString(scratch.resolve("my plugins/damaged.jar"), "not an archive");
    }

    @ParameterizedTest
    @CsvSource({
        "--method, throwing, trial.Throwing, out of order",
        "--anchor, nan, trial.NotANumber, NaN",
        "--method, short, trial.TooShort, 2 weights for 3 items",
        "--anchor, nothing, trial.Nothing, null",
        "--method, endless, trial.Endless, StackOverflowError",
        "--anchor, svd, trial.Impostor, org.ardls.operators.SingularVectors",
        "--method, unborn, trial.Unborn, no licence",
        "--method, needy, trial.Needy, Absent",
        "--optimizer, idle, idle, did not reach the minimum"
    })
    void oneThatIsChosenIsNamedWithItsFault(String option, String id, String culprit, String cause) throws Exception {
        Jdk.Run run = ardls("solve", MATRIX, option, id);
        assertEquals(3, run.exit(), run.err());
        assertEquals("", run.out());
        assertMentions(run.err().substring(run.err().indexOf("error:")), culprit, cause);
    }

    @Test
    void theOthersStillWork() throws Exception {
        Jdk.Run method = ardls("solve", MATRIX, "--method", "good");
        assertEquals(0, method.exit(), method.err());
        assertMentions(method.out(), "0.7000", "0.2000", "0.1000");
        assertMentions(method.err(), "damaged.jar", "trial.Unborn", "trial.Needy");

        Jdk.Run builtIn = ardls("solve", MATRIX, "--optimizer", "ojalgo");
        assertEquals(0, builtIn.exit(), builtIn.err());
        assertMentions(builtIn.out(), "0.1485", "0.6220", "0.2295");
    }

    @Test
    void compareShowsTheRestAndNamesTheBroken() throws Exception {
        Jdk.Run run = ardls("compare", MATRIX);
        assertEquals(3, run.exit(), run.err());
        assertMentions(run.out(), "good", "cosmax", "0.7000");
        assertMentions(run.err(), "trial.Throwing", "trial.NotANumber", "trial.TooShort", "trial.Impostor");
    }

    @Test
    void crosscheckFailsAndStillShowsTheRest() throws Exception {
        Jdk.Run run = ardls("crosscheck", MATRIX);
        assertEquals(1, run.exit(), run.err());
        assertMentions(run.out(), "newton", "hipparchus", "ojalgo", "idle");
    }

    @Test
    void pluginsListsWhatLoadedAndWhatDidNot() throws Exception {
        Jdk.Run run = ardls("plugins");
        assertMentions(run.out(), "Good.jar", "trial.Impostor");
        assertMentions(run.out() + run.err(), "damaged.jar", "trial.Unborn", "trial.Needy");
    }

    private static Jdk.Run ardls(String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "org.ardls.cli.Main"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--plugins", scratch.resolve("my plugins").toString()));
        Jdk.Run run = Jdk.java(scratch, command);
        assertFalse(run.err().contains("\tat "), run.err());
        return run;
    }

    private static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
        }
    }

    private static void operator(String name, String id, String body, String members) throws Exception {
        jar(
                name,
                PrioritizationOperator.class,
                id,
                members + " public PriorityVector prioritize(ComparisonMatrix matrix) { " + body + " }");
    }

    /** A jar of one provider. The class Absent is there to compile against, and is left out of the jar. */
    private static void jar(String name, Class<?> service, String id, String members) throws Exception {
        Path folder = scratch.resolve(name);
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(service.getName()),
                "trial." + name);
        Path source =
                Files.writeString(scratch.resolve(name + ".java"), """
                package trial;
                import org.ardls.api.*;
                class Absent {}
                public class %s implements %s {
                    public String id() { return "%s"; }
                    %s
                }""".formatted(name, service.getName(), id, members));
        Jdk.tool("javac", "-cp", Jdk.pathOf(List.of(service.getName())), "-d", folder.toString(), source.toString());
        Files.delete(folder.resolve("trial/Absent.class"));
        Jdk.tool("jar", "cf", scratch.resolve("my plugins/" + name + ".jar").toString(), "-C", folder.toString(), ".");
    }
}
