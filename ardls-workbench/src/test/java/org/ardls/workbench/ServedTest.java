package org.ardls.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workbench of its own, and fails the test if that reports a fault. */
abstract class ServedTest {
    static final String CARS = "goal: Car\nalternatives: [A, B]\ncriteria: [Price, Comfort, Safety]\n";
    static final List<String> CAR = List.of("Car");

    @TempDir
    Path folder;

    Workbench workbench;
    Client owner;
    private final List<String> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() throws IOException {
        start(builder -> builder);
    }

    @AfterEach
    void stop() throws IOException {
        workbench.close();
        assertEquals(List.of(), faults);
    }

    /** Stops the workbench, and starts another on the same folder. */
    void restart(UnaryOperator<Workbench.Builder> choices) throws IOException {
        stop();
        start(choices);
    }

    private void start(UnaryOperator<Workbench.Builder> choices) throws IOException {
        workbench = choices.apply(
                        Workbench.builder(folder.resolve("data")).port(0).faults(faults::add))
                .start();
        owner = Client.of(workbench.ownerLink());
    }
}
