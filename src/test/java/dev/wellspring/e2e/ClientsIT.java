package dev.wellspring.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.ConformanceTest;
import dev.wellspring.support.Client;
import dev.wellspring.support.Command;
import dev.wellspring.support.Jar;
import dev.wellspring.support.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the jar from the generated clients, from a browser, and with the commands in the docs. */
class ClientsIT {
    private static final Path E2E = Path.of("src/test/e2e").toAbsolutePath();
    private static final Path SDK = Path.of("target/sdk").toAbsolutePath();
    private static final Path CLIENT = Path.of("src/main/python").toAbsolutePath();
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    /** One that has pandas, SimPy, urllib3, pip and wheel. */
    private static final String PYTHON = System.getProperty("python", "python3");

    private static Jar service;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        if (!Files.exists(E2E.resolve("node_modules"))) {
            Command.run(E2E, "npm", "ci", "--no-audit", "--no-fund");
        }
        service = new Jar("512m");
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        assertThat(service.log()).doesNotContain("ERROR", "\tat ");
    }

    /** The jar has no test dependencies, which could hide a missing one of its own. */
    @TestFactory
    Stream<DynamicContainer> conformance() {
        return ConformanceTest.casesFor(service.client());
    }

    @Test
    void theJarReadsAWorkbook() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            IntStream.range(0, 3).forEach(row -> sheet.value(row, 0, 0.25));
        }
        assertThat(service.client()
                        .send("POST", "/v1/tests/mean", file.toByteArray())
                        .field("n"))
                .isEqualTo("3");
    }

    @Test
    void java() throws IOException, InterruptedException {
        Path client = SDK.resolve("java");
        Command.run(
                client,
                "mvn",
                "--batch-mode",
                "--quiet",
                "compile",
                "dependency:build-classpath",
                "-Dmdep.outputFile=classpath");
        matchesPlainHttp(
                "java",
                Command.run(
                        client,
                        Command.java(),
                        "-cp",
                        "target/classes" + File.pathSeparator + Files.readString(client.resolve("classpath")),
                        E2E.resolve("sdk/Drive.java").toString(),
                        service.client().base()));
    }

    @Test
    void python() throws IOException, InterruptedException {
        matchesPlainHttp(
                "python",
                Command.run(
                        E2E,
                        Map.of("PYTHONPATH", SDK.resolve("python").toString()),
                        "python3",
                        "sdk/drive.py",
                        service.client().base()));
    }

    @Test
    void thePythonClient() throws IOException, InterruptedException {
        Path output = Command.run(
                Path.of("src/test/python"),
                Map.of(
                        "PYTHONPATH",
                        CLIENT.toString(),
                        "WELLSPRING_URL",
                        service.client().base()),
                "sh",
                "-c",
                PYTHON + " -m unittest 2>&1");
        assertThat(Files.readString(output)).contains("\nOK\n").doesNotContain("Ran 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wheel", "git"})
    void theInstalledClientRunsTheSimPyExample(String from) throws IOException, InterruptedException {
        String script = """
                mkdir -p clone/src/main && cp -r "$CLIENT" clone/src/main/python && cp "$EXAMPLE" .
                pip="$PYTHON -m pip --quiet --disable-pip-version-check"
                if [ "$FROM" = wheel ]; then
                  $pip wheel --no-deps --no-build-isolation --wheel-dir built clone/src/main/python
                  source=$(echo built/*.whl)
                else
                  git -C clone init --quiet && git -C clone add .
                  git -C clone -c user.name=test -c user.email=test@localhost commit --quiet --message client
                  source="git+file://$PWD/clone#subdirectory=src/main/python"
                fi
                $pip install --no-deps --no-build-isolation --target installed "$source"
                rm -rf clone
                PYTHONPATH=installed $PYTHON clinic.py
                """;
        Map<String, String> environment = Map.of(
                "CLIENT",
                CLIENT.toString(),
                "EXAMPLE",
                Path.of("docs/examples/clinic.py").toAbsolutePath().toString(),
                "PYTHON",
                PYTHON,
                "FROM",
                from);
        List<String> lines =
                Files.readAllLines(Command.run(RunningService.scratchFolder(), environment, "bash", "-ec", script));
        assertThat(lines).hasSize(2).allMatch(line -> line.contains("a fourth nurse saves"));
    }

    @Test
    void theRModelDrawsFromNamedStreams() throws IOException, InterruptedException {
        String printed = Files.readAllLines(Command.run(
                        Path.of("docs/examples"),
                        "Rscript",
                        "streams.R",
                        service.client().base()))
                .get(0);
        assertThat(Double.parseDouble(printed.replaceAll(".* ", "")))
                .isEqualTo(service.client()
                        .get("/v1/variates/exponential?seed=42&substream=ward:arrivals")
                        .values()[0]);
    }

    @Test
    void theTutorialEndsWithTheIntervalThatItPrints() throws IOException, InterruptedException {
        Path lost = Command.run(
                Path.of("docs/examples"),
                Map.of("PYTHONPATH", CLIENT.toString()),
                "python3",
                "staffing.py",
                service.client().base(),
                "calls.csv");
        var estimate =
                service.client().send("POST", "/v1/estimates?column=three&against=four", Files.readAllBytes(lost));
        assertThat(Files.readString(Path.of("docs/tutorial.md")))
                .contains(String.format(
                        Locale.ROOT,
                        "from %.3f to %.3f",
                        Double.valueOf(estimate.field("low")),
                        Double.valueOf(estimate.field("high"))));
    }

    @Test
    void theStudyPrintsTheSameInBothLanguages() throws IOException, InterruptedException {
        Path examples = Path.of("docs/examples");
        String url = service.client().base();
        List<String> python = Files.readAllLines(Command.run(
                examples, Map.of("PYTHONPATH", CLIENT.toString()), "python3", "compare.py", url, "service-times.csv"));
        List<String> java = Files.readAllLines(Command.run(
                examples,
                Command.java(),
                "-cp",
                "../../target/wellspring-core.jar",
                "Compare.java",
                url,
                "service-times.csv"));

        assertThat(java).hasSize(3).isEqualTo(python);
        assertThat(Files.readString(Path.of("docs/java-library.md"))).contains(java.subList(1, 3));
        assertThat(Double.parseDouble(java.get(2).replaceAll(".* ", "")))
                .isLessThan(Double.parseDouble(java.get(1).replaceAll(".* ", "")) / 1.5);
    }

    @Test
    void typescript() throws IOException, InterruptedException {
        Command.run(E2E, "npx", "--no", "--", "tsc", "--project", "sdk");
        matchesPlainHttp(
                "typescript",
                Command.run(
                        SDK,
                        "node",
                        "compiled/src/test/e2e/sdk/drive.js",
                        service.client().base()));
    }

    /** Each driver prints one line for each call. */
    private static void matchesPlainHttp(String stream, Path output) throws IOException, InterruptedException {
        Client client = service.client();
        List<String> lines = Files.readAllLines(output);
        assertThat(lines.get(0)).isEqualTo("9007199254740993");
        assertThat(Double.parseDouble(lines.get(1)))
                .isEqualTo(client.get("/v1/uniforms?seed=9007199254740993").values()[0]);
        assertThat(Double.parseDouble(lines.get(2)))
                .isEqualTo(
                        client.get("/v1/variates/gamma?shape=2&scale=1&seed=42").values()[0]);
        assertThat(HexFormat.of().parseHex(lines.get(3)))
                .hasSize(1024)
                .isEqualTo(Files.readAllBytes(
                        Command.run(E2E, "curl", "-s", client.base() + "/v1/bytes?seed=42&count=1024")));
        assertThat(Double.parseDouble(lines.get(4)))
                .isEqualTo(client.get("/v1/variates/exponential?rate=2&seed=42&substream=arrivals")
                        .values()[0]);
        assertThat(client.get("/v1/streams/" + stream + "/substreams/arrivals").field("offset"))
                .isEqualTo("3");
        assertThat(Double.parseDouble(lines.get(5))).isCloseTo(0.26, within(1e-12));
        assertThat(lines.get(6)).isIn("false", "False");
        assertThat(lines.get(7)).contains("seed: '0' does not suit this generator");
        // The five values' count and mean; a stream's looks and findings; the estimators of entropy; the rates of a
        // day.
        assertThat(lines.get(lines.size() - 1)).isEqualTo("5 0.474 10 0 10 24");
    }

    @Test
    void workbench() throws IOException, InterruptedException {
        try (Jar locked = new Jar("128m", "wellspring.api-keys.lab=open-sesame")) {
            Path report = Command.run(
                    E2E,
                    Map.of(
                            "WELLSPRING_URL",
                            service.client().base(),
                            "LOCKED_URL",
                            locked.client().base()),
                    "npx",
                    "--no",
                    "--",
                    "playwright",
                    "test");
            assertThat(Files.readString(report)).contains(" passed").doesNotContain("skipped");
        }
    }

    /** Every shell block that calls the service. Those that build, install or measure are left to be run by hand. */
    @TestFactory
    List<DynamicTest> docs() throws IOException {
        Path folder = RunningService.scratchFolder();
        Files.createSymbolicLink(folder.resolve("docs"), Path.of("docs").toAbsolutePath());
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            pages.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList()) {
                SHELL_BLOCK
                        .matcher(Files.readString(page))
                        .results()
                        .map(block -> block.group(1))
                        .filter(block -> block.contains("localhost:8080")
                                && !block.matches("(?s).*(mvn |pip |docker |dieharder|X-API-Key|src/bench).*"))
                        .forEach(block -> tests.add(DynamicTest.dynamicTest(
                                page + ": " + block.lines().findFirst().orElseThrow(),
                                () -> assertThat(Files.readString(
                                                Command.run(
                                                        folder,
                                                        Map.of("PYTHONPATH", CLIENT.toString()),
                                                        "bash",
                                                        "-eo",
                                                        "pipefail",
                                                        "-c",
                                                        block.replace(
                                                                "localhost:8080",
                                                                "127.0.0.1:"
                                                                        + service.client()
                                                                                .port())),
                                                ISO_8859_1))
                                        .isNotBlank()
                                        .doesNotContain("about:blank"))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }
}
