package org.ardls.core;

import java.io.IOException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.ardls.api.ConstrainedOptimizer;
import org.ardls.api.PrioritizationOperator;
import org.ardls.api.Ranker;
import org.ardls.core.text.Phrases;

/** Finds providers with {@link ServiceLoader}, notes the ones that are broken, and goes on to the rest. */
final class Discovery {
    private static final int MAX_PROBLEMS = 100; // ServiceLoader does not promise to get past an error

    private final List<String> problems = new ArrayList<>();
    private final List<ClassLoader> loaders = new ArrayList<>();

    /** Looks on the class and module paths, and in these jars and folders of jars. */
    Discovery(List<Path> places) {
        ClassLoader own = Discovery.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        // A pool's thread may have a context loader that knows nothing of ARDLS, or knows another copy of it.
        ClassLoader parent = context != null && shares(context, Discovery.class) ? context : own;
        List<URL> jars = new ArrayList<>();
        for (Path place : places) {
            addJars(place, jars);
        }
        loaders.add(new Naming(jars.isEmpty() ? parent : new PluginLoader(jars, parent)));
        if (context != null && !context.equals(parent) && shares(context, PrioritizationOperator.class)) {
            loaders.add(new Naming(context));
        }
    }

    List<String> problems() {
        return problems;
    }

    <T> List<T> providers(Class<T> service) {
        Map<Class<?>, T> found = new LinkedHashMap<>();
        for (ClassLoader loader : loaders) {
            addProviders(ServiceLoader.load(service, loader).iterator(), found);
        }
        return List.copyOf(found.values());
    }

    private <T> void addProviders(Iterator<T> providers, Map<Class<?>, T> found) {
        while (problems.size() < MAX_PROBLEMS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                T provider = providers.next();
                found.putIfAbsent(provider.getClass(), provider);
            } catch (ServiceConfigurationError | LinkageError e) {
                String cause = e.getCause() == null ? "" : " (" + Phrases.cause(e.getCause()) + ")";
                problems.add("a plug-in could not be loaded: " + e.getMessage() + cause);
            }
        }
    }

    private static boolean shares(ClassLoader loader, Class<?> ours) {
        try {
            return Class.forName(ours.getName(), false, loader) == ours;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    void reject(Object plugin, Throwable error) {
        problems.add("the plug-in " + plugin.getClass().getName() + " could not be loaded: " + Phrases.cause(error));
    }

    private void addJars(Path place, List<URL> urls) {
        List<Path> jars = new ArrayList<>();
        if (Files.isDirectory(place)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(place, "*.{jar,JAR}")) {
                for (Path file : files) {
                    jars.add(file);
                }
            } catch (IOException e) {
                throw new IllegalArgumentException("cannot list the plug-ins in " + place + ": " + Phrases.cause(e), e);
            }
            jars.sort(null);
        } else if (Files.exists(place)) {
            jars.add(place);
        } else {
            throw new IllegalArgumentException("there is no plug-in jar or folder at " + place);
        }
        int known = problems.size();
        boolean anyProvider = false;
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile())) { // a class loader would skip a damaged jar in silence
                anyProvider |= file.getEntry("META-INF/services/" + PrioritizationOperator.class.getName()) != null
                        || file.getEntry("META-INF/services/" + ConstrainedOptimizer.class.getName()) != null
                        || file.getEntry("META-INF/services/" + Ranker.class.getName()) != null;
                urls.add(jar.toUri().toURL());
            } catch (IOException e) {
                problems.add(jar + " could not be loaded as a jar: " + Phrases.cause(e));
            }
        }
        if (!anyProvider && problems.size() == known) {
            problems.add(place + " holds no plug-in: no jar there lists one under META-INF/services");
        }
    }

    /** Puts the provider's name on a linkage error, which by itself may name only a class that the provider lacks. */
    private static final class Naming extends ClassLoader {
        Naming(ClassLoader parent) {
            super(parent);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            try {
                return super.loadClass(name, resolve);
            } catch (LinkageError e) {
                throw new ServiceConfigurationError(name, e);
            }
        }
    }
}
