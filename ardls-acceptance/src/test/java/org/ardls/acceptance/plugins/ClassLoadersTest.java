package org.ardls.acceptance.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.ardls.api.PrioritizationOperator;
import org.ardls.core.Ardls;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ARDLS inside another program's class loader, and plug-ins inside its own. */
class ClassLoadersTest {
    @TempDir
    Path folder;

    /** As in a web application, whose pool threads have a loader with no ARDLS, or with another copy of it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inAChildLoaderAnyThreadFindsTheOperators(boolean threadSeesAnotherCopy) throws Exception {
        List<URL> urls = new ArrayList<>();
        String path = Jdk.pathOf(List.of(
                "org.ardls.api.PriorityVector",
                "org.ardls.core.Ardls",
                "org.ardls.operators.Eigenvector",
                "org.hipparchus.util.Pair"));
        for (String place : path.split(File.pathSeparator, -1)) {
            urls.add(Path.of(place).toUri().toURL());
        }
        try (URLClassLoader child =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            FutureTask<Object> task = new FutureTask<>(() -> {
                Object registry = child.loadClass(PluginRegistry.class.getName())
                        .getMethod("load")
                        .invoke(null);
                return registry.getClass().getMethod("operator", String.class).invoke(registry, "ev");
            });
            Thread pooled = new Thread(task);
            pooled.setContextClassLoader(
                    threadSeesAnotherCopy ? Ardls.class.getClassLoader() : ClassLoader.getPlatformClassLoader());
            pooled.start();
            assertEquals(child, task.get().getClass().getClassLoader());
        }
    }

    @Test
    void aPluginRunsWithItsOwnCopyOfALibrary() throws Exception {
        Path library = Files.writeString(folder.resolve("Pair.java"), """
                package org.hipparchus.util;
                public class Pair { public static String edition() { return "the plug-in's own"; } }
                """);
        Path operator = Files.writeString(folder.resolve("Own.java"), """
                import org.ardls.api.*;
                public class Own implements PrioritizationOperator {
                    public String id() { return "own"; }
                    public String description() { return org.hipparchus.util.Pair.edition(); }
                    public PriorityVector prioritize(ComparisonMatrix matrix) { return null; }
                }
                """);
        Path classes = folder.resolve("classes");
        String api = Jdk.pathOf(List.of(PrioritizationOperator.class.getName()));
        Jdk.tool("javac", "-cp", api, "-d", classes.toString(), library.toString(), operator.toString());
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(PrioritizationOperator.class.getName()), "Own\n");
        Path jar = folder.resolve("own.jar");
        Jdk.tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");

        PluginRegistry plugins = PluginRegistry.load(List.of(jar));
        assertEquals(List.of(), plugins.problems());
        assertEquals("the plug-in's own", plugins.operator("own").description());
    }
}
