package dev.wellspring.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The packaged service in a process of its own, which can be killed and started again on the same port. */
public final class Jar implements AutoCloseable {
    private final Client client = new Client(Postgres.freePort());
    private final Path folder = RunningService.scratchFolder();
    private final List<String> command;
    private Process process;

    /** Settings are name=value. */
    public Jar(String heap, String... settings) throws IOException, InterruptedException {
        this(List.of("-Xmx" + heap), settings);
    }

    private Jar(List<String> options, String... settings) throws IOException, InterruptedException {
        command = Stream.of(
                        Stream.of(Command.java(), "-XX:+ExitOnOutOfMemoryError"),
                        options.stream(),
                        Stream.of(
                                "-jar",
                                Path.of("target/wellspring.jar")
                                        .toAbsolutePath()
                                        .toString(),
                                "--server.port=" + client.port()),
                        Arrays.stream(settings).map(setting -> "--" + setting))
                .flatMap(words -> words)
                .toList();
        start();
    }

    /** For a replica that starts often and computes little. Without the optimising compiler it starts in half the time. */
    public static Jar quickToStart(String... settings) throws IOException, InterruptedException {
        return new Jar(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), settings);
    }

    public Client client() {
        return client;
    }

    public Path dataFolder() {
        return folder.resolve("data");
    }

    public String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    public void start() throws IOException, InterruptedException {
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        Client.await("the jar starts", () -> isUp(client));
    }

    public static boolean isUp(Client client) {
        try {
            return client.get("/actuator/health/readiness").status() == 200;
        } catch (UncheckedIOException notYet) {
            return false;
        }
    }

    /** SIGTERM, without waiting for the end. */
    public void terminate() {
        process.destroy();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
