package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Command;
import dev.wellspring.support.RunningService;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project outside the checkout depends on the installed library, as a module, and gets nothing else with it. */
class LibraryIT {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId><artifactId>model</artifactId><version>1</version>
              <properties><maven.compiler.release>17</maven.compiler.release></properties>
              <dependencies>
                <dependency><groupId>dev.wellspring</groupId><artifactId>wellspring-core</artifactId><version>1.0.0</version></dependency>
              </dependencies>
            </project>""";

    @Test
    void anotherProjectUsesItWithoutSpring(@TempDir Path project) throws IOException, InterruptedException {
        Command.run(Path.of("."), "mvn", "-B", "-q", "javadoc:jar@core", "install:install-file@core");
        Files.writeString(project.resolve("pom.xml"), POM);
        Command.run(
                project,
                "mvn",
                "-B",
                "-q",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=path");
        String path = Files.readString(project.resolve("path"));
        assertThat(path).endsWith("wellspring-core-1.0.0.jar").doesNotContain(File.pathSeparator);
        assertThat(Path.of(path.replace(".jar", "-javadoc.jar"))).isNotEmptyFile();

        ModuleDescriptor module =
                ModuleFinder.of(Path.of(path)).findAll().iterator().next().descriptor();
        assertThat(module.name()).isEqualTo("dev.wellspring.core");
        assertThat(module.packages()).allMatch(name -> name.startsWith("dev.wellspring.core"));
        assertThat(module.exports())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactly("dev.wellspring.core");

        Files.writeString(project.resolve("Model.java"), """
                public class Model {
                    public static void main(String[] args) {
                        System.out.print(dev.wellspring.core.Wellspring.at(args[0]).variate("gamma(shape=2.5)").getAsDouble());
                    }
                }""");
        String address = "generator=mrg32k3a&seed=5&substream=service";
        Path printed = Command.run(
                project, Command.java(), "-p", path, "--add-modules", "dev.wellspring.core", "Model.java", address);
        assertThat(Double.parseDouble(Files.readString(printed)))
                .isEqualTo(RunningService.shared()
                        .client()
                        .get("/v1/variates/gamma?shape=2.5&" + address)
                        .values()[0]);
    }
}
