package dev.wellspring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.compat.Libraries;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * The same address gives the same bits in every release. A line of digests.txt is never changed; a new generator or
 * method adds the line that its failure here prints.
 */
class PinnedDigestTest {
    private static final int COUNT = 100_000;
    private static final Map<String, String> PINNED = Core.resource("digests.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .collect(Collectors.toMap(
                    line -> line.substring(line.indexOf(' ') + 1), line -> line.substring(0, line.indexOf(' '))));

    /** Laws whose parameters take another branch than their example's. */
    private static final List<String> BRANCHES = List.of(
            "gamma(shape=0.3)",
            "gamma(shape=5000,method=inversion)",
            "beta(alpha=0.2,beta=0.7)",
            "beta(alpha=3000,beta=9000,method=inversion)",
            "truncated-normal(min=30)",
            "truncated-normal(max=-2)",
            "poisson(mean=500,method=ptrs)",
            "poisson(mean=1e9)",
            "poisson(mean=1e11,method=inversion)",
            "binomial(n=5000,p=0.7,method=btrs)",
            "binomial(n=1e9,p=0.3)",
            "negative-binomial(r=2,p=1e-4)",
            "negative-binomial(r=2,p=1e-7,method=inversion)",
            "zipf(n=1e9,exponent=1.2)",
            "zipf(n=1e9,exponent=1,method=inversion)",
            "integer(min=0,max=2^50+7)",
            "dirichlet(alpha=0.1:0.2:3)",
            "multivariate-normal(mean=0:0:0,covariance=1:1:0:1:1:0:0:0:2)",
            "from-density(density=exp(-x^2),bound=4,proposal=cauchy)",
            "exponential(mean=3)",
            "lognormal(mean=10,sd=3)",
            "truncated(of=gamma(shape=2),min=900)",
            "truncated(of=poisson(mean=2),min=1)",
            "truncated(of=poisson(mean=2),min=400)",
            "truncated(of=geometric(p=1e-6),min=1e8)");

    static Stream<String> requests() {
        Stream<String> generators = Core.generators()
                .map(Client::encode)
                .flatMap(generator -> Stream.of(
                                "raw?format=text",
                                "uniforms?format=binary",
                                "bytes?offset=3",
                                "variates/integer?max=999999&format=binary")
                        .map(route -> route + "&generator=" + generator));
        Stream<String> spacings = Core.generators()
                .filter(spec -> !spec.startsWith("midsquare"))
                .map(generator -> "uniforms?substream=1&replication=1&count=10&format=binary&generator="
                        + Client.encode(generator));
        Stream<String> samplers = Stream.concat(Core.samplers(), BRANCHES.stream())
                .map(spec -> Spec.parse("spec", spec))
                .map(spec -> Client.url(
                                Urls.path(Distributions.ALL.get(spec.name())).substring("/v1/".length()),
                                spec.arguments())
                        + "&format=binary");
        Stream<String> libraries = Libraries.ALL.all().stream()
                .flatMap(library -> library.functions().all().stream()
                        .map(function -> Client.url(
                                        "compat/" + library.id() + "/" + function.id(),
                                        Parameter.examples(function.parameters()))
                                + "&format=binary" + (function.kind() == LibraryFunction.Kind.LIST ? "#" : "")));
        return Stream.of(
                        generators,
                        spacings,
                        samplers,
                        libraries,
                        Stream.of(
                                "variates/normal?method=ziggurat&generator=minstd&format=binary",
                                "variates/normal?generator=lcg(a=5,c=1,m=2^12)&antithetic=true&format=binary",
                                "variates/cauchy?format=text",
                                "points/sobol?dimension=7&format=binary",
                                "points/halton?dimension=7&format=binary",
                                "points/latin-hypercube?dimension=7&format=binary",
                                "batches?substream=a&substreams=5&count=7&format=binary",
                                "uniforms?generator=mrg32k3a&spacing=10^9&substream=3&replication=7&format=binary"))
                .flatMap(Function.identity())
                .map(request -> request.endsWith("#")
                        ? request.replace("#", "")
                        : request.contains("count=") ? request : request + "&count=" + COUNT)
                .map(request -> request.replace("?&", "?")
                        + (request.contains("digits%3D18") ? "&seed=314159265358979323" : "&seed=1234"));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void getIsPinned(String request) throws NoSuchAlgorithmException {
        Reply reply = RunningService.shared().client().get("/v1/" + request);
        assertThat(reply.status()).as(reply::text).isEqualTo(200);
        check(request, reply.bytes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shuffles?method=rejection",
                "shuffles?method=inversion",
                "samples?count=500",
                "samples?count=500&replace=true",
                "samples?count=500&weighted",
                "samples?count=500&replace=true&weighted"
            })
    void selectionIsPinned(String request) throws NoSuchAlgorithmException {
        String list = IntStream.rangeClosed(1, 2000).boxed().toList().toString();
        Reply reply = RunningService.shared()
                .client()
                .post(
                        "/v1/" + request.replace("&weighted", "") + "&seed=1234",
                        "{'items':" + list + (request.endsWith("weighted") ? ",'weights':" + list : "") + "}");
        check(
                request,
                Arrays.toString(Arrays.stream(reply.values())
                                .mapToLong(value -> (long) value)
                                .toArray())
                        .getBytes(UTF_8));
    }

    @Test
    void integralIsPinned() throws NoSuchAlgorithmException {
        JsonNode result = RunningService.shared()
                .client()
                .post(
                        "/v1/integrals?seed=1234&count=1200000",
                        "{'integrand':'exp(x)*sin(y)+erf(x*y)','antitheticPairs':true,'bounds':[{'variable':'x','min':0,'max':1},{'variable':'y','min':0,'max':2}]}")
                .ok();
        check(
                "integrals",
                ByteBuffer.allocate(24)
                        .putDouble(result.get("estimate").asDouble())
                        .putDouble(result.get("standardError").asDouble())
                        .putDouble(result.at("/confidenceInterval/0").asDouble())
                        .array());
    }

    private static void check(String request, byte[] bytes) throws NoSuchAlgorithmException {
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12);
        assertThat(digest).as("pin: %s %s ", digest, request).isEqualTo(PINNED.get(request));
    }
}
