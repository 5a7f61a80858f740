package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Builds the Dockerfile and runs it. It needs a Docker engine, so it has the profile {@code image} to itself. */
class ImageIT {
    @Test
    void theImageServesAndStoresAsAPlainUser() throws IOException, InterruptedException {
        ImageFromDockerfile image = new ImageFromDockerfile()
                .withFileFromPath("Dockerfile", Path.of("Dockerfile"))
                .withFileFromPath("pom.xml", Path.of("pom.xml"))
                .withFileFromPath("deploy", Path.of("deploy"))
                .withFileFromPath("src/main", Path.of("src/main"));
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container
                    .withExposedPorts(8080)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(2)))
                    .start();
            Client client = new Client(container.getMappedPort(8080));
            assertThat(client.get("/v1/raw?generator=mt19937&seed=5489&offset=9999&count=1")
                            .text())
                    .contains("4123659995");
            client.put("/v1/streams/s", "{'seed':1}").ok();
            assertThat(client.post("/v1/streams/s/substreams/0/draws", "").values())
                    .isEqualTo(client.get("/v1/uniforms?seed=1").values());
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
            assertThat(container.getLogs()).contains("no API keys", "AOT-processed");
        }
    }
}
