package dev.wellspring.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A real PostgreSQL: from Testcontainers where Docker answers, and otherwise from embedded binaries. */
public final class Postgres implements AutoCloseable {
    private final int port;
    private PostgreSQLContainer container;
    private EmbeddedPostgres embedded;
    private Path folder;

    public Postgres() throws IOException {
        port = freePort();
        if (DockerClientFactory.instance().isDockerAvailable()) {
            container = new PostgreSQLContainer("postgres:17-alpine")
                    .withDatabaseName("postgres")
                    .withUsername("postgres")
                    .withPassword("postgres");
            // A fixed port, so that it survives a restart.
            container.setPortBindings(List.of("127.0.0.1:" + port + ":5432"));
            container.start();
        } else {
            folder = RunningService.scratchFolder();
            start();
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public int port() {
        return port;
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres&password=postgres";
    }

    public String setting() {
        return "spring.datasource.url=" + url();
    }

    public void stop() throws IOException {
        if (container != null) {
            container
                    .getDockerClient()
                    .stopContainerCmd(container.getContainerId())
                    .exec();
        } else {
            embedded.close();
        }
    }

    public void start() throws IOException {
        if (container != null) {
            container
                    .getDockerClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
        } else {
            // The library's own default does not wait for a commit to reach the disk.
            embedded = EmbeddedPostgres.builder()
                    .setPort(port)
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("fsync", "on")
                    .setPGStartupWait(Duration.ofMinutes(1))
                    .start();
        }
    }

    @Override
    public void close() throws IOException {
        if (container != null) {
            container.close();
        } else {
            embedded.close();
        }
    }
}
