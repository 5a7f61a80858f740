package dev.wellspring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.EmpiricalTests;
import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;

/** Random text gets a result or a clear error: never a 500, and never a hang. */
@Tag("long")
class ParserPropertiesTest {
    private static final Client CLIENT = RunningService.shared().client();

    private static Arbitrary<String> soup(int longest, String... pieces) {
        return Arbitraries.frequencyOf(
                        Tuple.of(30, Arbitraries.of(pieces)),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
                .list()
                .ofMaxSize(longest)
                .map(parts -> String.join("", parts));
    }

    private static void isAnswered(Reply reply) {
        if (reply.status() == 200) {
            assertThat(reply.text()).doesNotContain("NaN\"", ":NaN", "Infinity\"");
            assertThat(reply.json().isObject()).isTrue();
        } else {
            reply.isProblem(400, ": ");
        }
    }

    @Provide
    Arbitrary<String> numbers() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                        "0", "1", "2", "3", "7", "16", "-1", "0.5", "1e-9", "1e9", "1e100", "1e-300", "2^31-1", "2^64",
                        "2^128", "1:2", "3:5:7", "0.5:0.5", ""),
                soup(4, "0", "1", "9", "^", "-", "+", ":", "e", ".", " ", "(", ")", ",", "="));
    }

    private static String spec(Declared declared, List<String> values) {
        Iterator<String> each = values.iterator();
        return declared.parameters().stream()
                .filter(parameter -> each.hasNext() && !parameter.name().equals("method"))
                .map(parameter -> parameter.name() + "=" + each.next())
                .collect(Collectors.joining(",", declared.id() + "(", ")"));
    }

    @Provide
    Arbitrary<String> generators() {
        return Arbitraries.of(Generators.DETERMINISTIC)
                .flatMap(type -> numbers().list().ofSize(4).map(values -> spec(type, values)));
    }

    @Provide
    Arbitrary<String> distributions() {
        return Arbitraries.of(Distributions.SCALARS.all())
                .flatMap(family -> numbers().list().ofMinSize(1).ofMaxSize(4).map(values -> spec(family, values)));
    }

    @Provide
    Arbitrary<String> specs() {
        return soup(12, "lcg", "normal", "table", "(", ")", "=", ",", ":", "a", "m", "u", "1", "0.5", "^", " ");
    }

    @Provide
    Arbitrary<String> expressions() {
        return soup(
                14, "u", "1", "0", "2.5e3", "pi", "+", "-", "*", "/", "^", "(", ")", ",", "<", "<=", " and ", "not ",
                "if(", "sqrt(", "gamma(", "erf(", "min(", " ");
    }

    @Provide
    Arbitrary<String> files() {
        return soup(
                40,
                "0.5",
                "0.25",
                "0,75",
                "1",
                "0",
                "\n",
                "\n",
                "\n",
                "\r",
                ",",
                ",",
                ";",
                "\t",
                " ",
                "\"",
                "#",
                "x",
                "sep=",
                "[",
                "]",
                "{",
                "}",
                "\"values\":",
                "null",
                "e9",
                "-",
                "%",
                "\uFEFF");
    }

    @Property(seed = "1", tries = 1500)
    void generatorSpecs(
            @ForAll("generators") String generator, @ForAll("numbers") String seed, @ForAll boolean plainSeed) {
        String address = "generator=" + Client.encode(generator) + "&seed=" + (plainSeed ? "1" : Client.encode(seed));
        isAnswered(CLIENT.get("/v1/variates/integer?max=1000&" + address));
        if (!generator.startsWith("quadratic")) {
            isAnswered(CLIENT.get("/v1/analysis?" + address));
            isAnswered(CLIENT.get("/v1/uniforms?substream=1&" + address));
        }
    }

    @Property(seed = "2", tries = 3000)
    void distributionSpecs(@ForAll("distributions") String spec) {
        isAnswered(CLIENT.get("/v1/tests/chi-square?seed=1&count=100&variate=" + Client.encode(spec)));
        isAnswered(CLIENT.get("/v1/curves?x=-1e300,-1,0,1e-300,0.5,3,1e300&distribution=" + Client.encode(spec)));
    }

    @Property(seed = "3", tries = 1000)
    void malformedSpecs(@ForAll("specs") String spec) {
        isAnswered(CLIENT.get("/v1/uniforms?generator=" + Client.encode(spec)));
        isAnswered(CLIENT.get("/v1/tests/mean?seed=1&count=50&distribution=" + Client.encode(spec)));
    }

    @Property(seed = "4", tries = 3000)
    void expressionTexts(@ForAll("expressions") String expression) {
        isAnswered(CLIENT.get("/v1/variates/transform?seed=1&expression=" + Client.encode(expression)));
    }

    @Property(seed = "5", tries = 5000)
    void uploads(@ForAll("files") String file, @ForAll boolean withColumn) {
        isAnswered(CLIENT.send(
                "POST", "/v1/tests/kolmogorov-smirnov" + (withColumn ? "?column=2" : ""), file.getBytes(UTF_8)));
    }

    @Property(seed = "6", tries = 500)
    void binaryUploads(@ForAll byte[] bytes, @ForAll boolean zipped) {
        byte[] body = ((zipped ? "PK\3\4" : "") + new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1);
        isAnswered(CLIENT.send("POST", "/v1/tests/mean", body));
        isAnswered(CLIENT.send("POST", "/v1/batteries/nist-sts", body));
    }

    @Property(seed = "7", tries = 300)
    void degenerateData(@ForAll("degenerate") List<String> values) {
        for (EmpiricalTest test : EmpiricalTests.ALL.all()) {
            isAnswered(CLIENT.post("/v1/tests/" + test.id(), values.toString()));
        }
        isAnswered(CLIENT.post("/v1/batteries/basic", values.toString()));
    }

    @Provide
    Arbitrary<List<String>> degenerate() {
        return Arbitraries.of("0", "1", "0.5", "1e-300", "-0.0")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .flatMap(pool -> Arbitraries.of(1, 2, 3, 12, 101, 1500)
                        .flatMap(size -> Arbitraries.of(pool).list().ofSize(size)));
    }
}
