package org.ardls.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A workbench in a process of its own, which a test can kill. */
final class ServerProcess implements AutoCloseable {
    final Client owner;
    private final Process process;

    /** Starts one on a folder, through a command that takes the Java command as its arguments, or through none. */
    ServerProcess(Path folder, String... wrapper) throws IOException {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                ServerProcess.class.getName(),
                folder.resolve("data").toString()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String line = String.valueOf(process.inputReader(StandardCharsets.UTF_8).readLine());
        if (!line.startsWith("http://")) {
            process.destroyForcibly();
            throw new IOException("the server said: " + line);
        }
        owner = Client.of(line);
    }

    /** Serves until its input ends, so that it cannot outlive the test. */
    public static void main(String[] args) throws IOException {
        try (Workbench workbench = Workbench.builder(Path.of(args[0])).port(0).start()) {
            System.out.println(workbench.ownerLink());
            System.in.readAllBytes();
        }
    }

    /** Sends SIGKILL, and waits for the end. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
