package dev.wellspring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The version in pom.xml is the only one. The files that cannot read it from there repeat it. */
class VersionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "src/main/module/pom.xml|<version>%s</version>",
                "src/main/python/pyproject.toml|version = \"%s\"",
                "Dockerfile|org.opencontainers.image.version=%s",
                "docs/openapi.json|\"version\" : \"%s\"",
                "docs/java-library.md|<version>%s</version>"
            })
    void everyArtifactHasTheProjectsVersion(String file, String form) throws IOException {
        String version = Pattern.compile("wellspring</artifactId>\\s*<version>([^<]+)")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(Files.readString(Path.of(file))).contains(form.replace("%s", version));
    }
}
