package dev.wellspring.server.catalog;

import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.quality.empirical.EmpiricalTest;
import dev.wellspring.quality.hypothesis.TwoSamples;
import dev.wellspring.server.integrals.IntegralService;
import dev.wellspring.server.platform.encode.Format;
import dev.wellspring.server.platform.http.Streamer;
import dev.wellspring.server.platform.openapi.Document;
import dev.wellspring.server.platform.openapi.Route;
import dev.wellspring.server.platform.openapi.ValueKind;
import dev.wellspring.server.platform.settings.Addresses;
import dev.wellspring.server.streams.CursorService;
import dev.wellspring.server.streams.DrawService;
import dev.wellspring.server.streams.LedgerController;
import dev.wellspring.server.streams.LedgerService;
import dev.wellspring.server.streams.StreamService;
import dev.wellspring.server.streams.StreamViews;
import dev.wellspring.server.streams.SubstreamController;
import dev.wellspring.server.tests.AnalysisController;
import dev.wellspring.server.tests.Battery;
import dev.wellspring.server.tests.BatteryController;
import dev.wellspring.server.tests.BatteryService;
import dev.wellspring.server.tests.TestController;
import dev.wellspring.server.tests.TestService;
import dev.wellspring.server.values.ByteService;
import dev.wellspring.server.values.CompatController;
import dev.wellspring.server.values.CompatService;
import dev.wellspring.server.values.SelectionService;
import dev.wellspring.server.values.ValueController;
import dev.wellspring.server.values.ValueService;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Lists every route for OpenAPI. One controller method serves a whole registry, so springdoc's scan is off and each
 * entry of the registry becomes an operation of its own here.
 */
@Component
class ApiDescription implements GlobalOpenApiCustomizer {
    private static final List<Parameter> STREAM =
            List.of(Parameter.text("stream", "The stream's name.").withExample("demo"));
    private static final List<Parameter> SUBSTREAM = Parameter.concat(
            STREAM, List.of(Parameter.text("name", "The substream's name.").withExample("arrivals")));

    private static final List<Parameter> KEY = List.of(
            Parameter.text(SubstreamController.KEY, "Makes a retry return the first result instead of acting again.")
                    .optional());

    @Override
    public void customise(OpenAPI api) {
        Document document = new Document(api);
        values(document);
        document.tag("variates", "Values of a distribution.");
        Distributions.SCALARS.all().forEach(family -> family(document, family));
        document.tag("vectors", "Values that are arrays.");
        Distributions.VECTORS.all().forEach(family -> family(document, family));
        quality(document);
        streams(document);
        compat(document);
        catalogue(document);
    }

    private static void values(Document document) {
        document.tag("values", "Uniforms, outputs, bytes, shuffles and integrals at an address.");
        document.route("GET /v1/uniforms", "uniforms", "Doubles in [0, 1).")
                .query(ValueController.UNIFORMS)
                .returns(ValueKind.REALS)
                .errors(503);
        document.route("GET /v1/raw", "raw", "The generator's integer outputs, as strings.")
                .query(ValueController.RAW)
                .returns(ValueKind.RAW_OUTPUTS)
                .errors(503);
        document.route("GET /v1/bytes", "rawBytes", "The byte stream. With a seed, it honours Range.")
                .query(ByteService.PARAMETERS)
                .returnsBytes()
                .errors(416, 503);
        document.route("GET /v1/state", "state", "The generator's state at an address.")
                .query(Addresses.POSITION)
                .returns(GeneratorController.State.class)
                .errors();
        document.route("POST /v1/shuffles", "shuffle", "Your items, shuffled.")
                .query(Streamer.withFormat(SelectionService.SHUFFLE_QUERY))
                .bodyWithItems("ShuffleBody", List.of())
                .returns(ValueKind.ITEMS)
                .errors(413, 503);
        document.route("POST /v1/samples", "sample", "A sample of your items.")
                .query(Streamer.withFormat(SelectionService.SAMPLE_QUERY))
                .bodyWithItems("SampleBody", SelectionService.SAMPLE_BODY)
                .returns(ValueKind.ITEMS)
                .errors(413, 503);
        document.route("POST /v1/integrals", "integrate", "A Monte Carlo integral, with its standard error.")
                .query(IntegralService.QUERY)
                .bodyWithList(
                        "IntegralBody",
                        IntegralService.BODY,
                        "bounds",
                        "Bound",
                        IntegralService.BOUND,
                        Stream.of("x", "y")
                                .map(name -> new TreeMap<>(Map.of("variable", name, "min", 0, "max", 1)))
                                .toList())
                .returns(IntegralService.IntegralResult.class)
                .errors(413, 503);
    }

    private static void family(Document document, Family<?> family) {
        // A listed law is whole or not according to its list.
        boolean whole = family.group() != Family.Group.CUSTOM
                && family.configure(new Arguments(family.example(), family.parameters()))
                        .distribution()
                        .isIntegral();
        ValueKind kind = family.group() == Family.Group.VECTOR
                ? whole ? ValueKind.INTEGER_VECTORS : ValueKind.VECTORS
                : whole ? ValueKind.INTEGERS : ValueKind.REALS;
        String id = Document.camel(family.id(), false);
        String methods = family.methods().stream()
                .map(method -> "- `" + method.name() + "`: " + method.description())
                .collect(Collectors.joining(
                        "\n",
                        "Methods, the default first:\n",
                        family.limits() == null ? "" : "\n\n" + family.limits()));
        document.route("GET " + ValueService.path(family), id, family.description())
                .describe(methods)
                .query(Streamer.withFormat(ValueService.parameters(family)))
                .returns(kind)
                .errors(503);
        if (family.own().stream().anyMatch(Parameter::isList)) {
            document.route(
                            "POST " + ValueService.path(family),
                            id + "FromBody",
                            "The same, for lists too long for a URL.")
                    .describe(methods)
                    .query(Streamer.withFormat(Addresses.PARAMETERS))
                    .body(Document.camel(family.id(), true) + "Body", family.parameters())
                    .returns(kind)
                    .errors(413, 503);
        }
    }

    private static void quality(Document document) {
        List<Double> example = new SplittableRandom(1)
                .ints(200, 0, 1000)
                .mapToObj(thousandths -> thousandths / 1000.0)
                .toList();
        document.tag("tests", "Statistical tests, of an address or of your own data.");
        for (EmpiricalTest test : TestService.TESTS.all()) {
            String id = "test" + Document.camel(test.id(), true);
            document.route("GET /v1/tests/" + test.id(), id, test.description())
                    .query(TestService.onAddress(test))
                    .returns(TestService.TestResult.class)
                    .errors(413, 503);
            document.route("POST /v1/tests/" + test.id(), id + "OnData", "The same test, of the body.")
                    .query(TestService.onUpload(test))
                    .upload(example)
                    .returns(TestService.TestResult.class)
                    .errors(413);
        }
        document.route(
                        "POST /v1/tests/" + TwoSamples.ID,
                        "testTwoSampleKolmogorovSmirnov",
                        "D, the greatest distance between the empirical CDFs of two samples.")
                .query(TestService.TWO_SAMPLES)
                .uploadOfTwo()
                .returns(TestService.TestResult.class)
                .errors(413);
        document.tag(
                "batteries",
                "Many tests with one verdict. With Accept: text/event-stream, results arrive as they finish.");
        for (Battery battery : BatteryService.BATTERIES.all()) {
            String id = Document.camel(battery.id(), false);
            document.route("GET /v1/batteries/" + battery.id(), id, battery.description())
                    .query(battery.parameters())
                    .returns(BatteryService.BatteryResult.class)
                    .orEvents()
                    .errors(413, 503);
            document.route("POST /v1/batteries/" + battery.id(), id + "OnData", "The same battery, on the body.")
                    .query(battery.uploadParameters().stream()
                            .map(parameter -> parameter.name().equals("count") ? parameter.optional() : parameter)
                            .toList())
                    .upload(example)
                    .returns(BatteryService.BatteryResult.class)
                    .orEvents()
                    .errors(413);
        }
        document.tag("theory", "What number theory says of a generator.");
        document.route("GET /v1/analysis", "analyse", "Hull-Dobell conditions, period, tail and the spectral test.")
                .query(AnalysisController.PARAMETERS)
                .returns(AnalysisController.AnalysisResult.class)
                .errors();
    }

    private static void streams(Document document) {
        String stream = "/v1/streams/{stream}";
        String substream = stream + "/substreams/{name}";
        document.tag("streams", "Stored streams, whose cursors many workers share.");
        document.route("GET /v1/streams", "listStreams", "Your streams.")
                .query(StreamService.PAGE)
                .returns(StreamViews.StreamPage.class)
                .errors(503);
        document.route("PUT " + stream, "putStream", "Creates a stream.")
                .in("path", STREAM)
                .body("StreamBody", StreamService.DEFINITION)
                .returns("200", "The same stream exists.", StreamViews.StreamInfo.class)
                .returns("201", "Created.", StreamViews.StreamInfo.class)
                .errors(409, 503);
        document.route("GET " + stream, "getStream", "One stream.")
                .in("path", STREAM)
                .returns(StreamViews.StreamInfo.class)
                .errors(404, 503);
        document.route("DELETE " + stream, "deleteStream", "Removes a stream, with its cursors and ledgers.")
                .in("path", STREAM)
                .returnsNothing()
                .errors(404, 503);
        document.route("GET " + stream + "/substreams", "listSubstreams", "Its substreams.")
                .in("path", STREAM)
                .query(StreamService.PAGE)
                .returns(StreamViews.SubstreamPage.class)
                .errors(404, 503);
        document.route("PUT " + substream, "putSubstream", "Creates a substream before its first draw.")
                .in("path", SUBSTREAM)
                .body("SubstreamBody", CursorService.PUT)
                .returns("200", "It exists.", StreamViews.SubstreamInfo.class)
                .returns("201", "Created.", StreamViews.SubstreamInfo.class)
                .errors(404, 409, 503);
        document.route("GET " + substream, "getSubstream", "Its index and cursor.")
                .in("path", SUBSTREAM)
                .returns(StreamViews.SubstreamInfo.class)
                .errors(404, 503);
        document.route("POST " + substream + "/draws", "draw", "The next values, which no other caller gets.")
                .in("path", SUBSTREAM)
                .in("header", KEY)
                .query(List.of(Format.PARAMETER))
                .body("DrawBody", DrawService.BODY)
                .returns(ValueKind.DRAW)
                .errors(404, 409, 422, 503);
        document.route("GET " + substream + "/draws", "ledger", "Every draw and move.")
                .in("path", SUBSTREAM)
                .query(LedgerController.READ)
                .returns(StreamViews.LedgerPage.class)
                .orText("text/csv")
                .errors(404, 503);
        document.route("DELETE " + substream + "/draws", "pruneLedger", "Removes old entries, and leaves the cursors.")
                .in("path", SUBSTREAM)
                .query(LedgerService.PRUNE)
                .returnsNothing()
                .errors(404, 503);
        for (CursorService.Move move : CursorService.Move.values()) {
            Route route = document.route(
                            "POST " + substream + "/" + move.id(), Document.camel(move.id(), false), move.description())
                    .in("path", SUBSTREAM)
                    .in("header", KEY);
            (move.parameters().isEmpty()
                            ? route
                            : route.body(Document.camel(move.id(), true) + "Body", move.parameters()))
                    .returns(StreamViews.SubstreamInfo.class)
                    .errors(404, 409, 422, 503);
        }
    }

    private static void compat(Document document) {
        document.tag("compat", "The numbers that other libraries give for a seed.");
        for (Library library : CompatService.LIBRARIES.all()) {
            for (LibraryFunction function : library.functions().all()) {
                document.route(
                                "GET " + CompatService.path(library, function),
                                library.prefix() + Document.camel(function.id(), true),
                                function.description())
                        .describe(library.description())
                        .query(Streamer.withFormat(CompatService.parameters(library, function)))
                        .returns(
                                function.kind() == LibraryFunction.Kind.REALS
                                        ? ValueKind.LIBRARY_REALS
                                        : ValueKind.LIBRARY_INTEGERS)
                        .errors();
            }
        }
    }

    private static void catalogue(Document document) {
        document.tag("catalogue", "What the service offers.");
        document.route("GET /v1/generators", "listGenerators", "Every generator.")
                .returns(GeneratorController.GeneratorList.class)
                .errors();
        document.route("GET /v1/generators/{id}", "getGenerator", "One generator.")
                .in(
                        "path",
                        List.of(Parameter.text("id", "An id, or a whole spec.").withExample("mt19937")))
                .returns(GeneratorController.GeneratorInfo.class)
                .errors(404);
        document.route("GET /v1/distributions", "listDistributions", "Every distribution and vector.")
                .returns(DistributionController.DistributionList.class)
                .errors();
        document.route("GET /v1/distributions/{id}", "getDistribution", "One distribution.")
                .in("path", List.of(Parameter.text("id", "Its id.").withExample("gamma")))
                .returns(DistributionController.DistributionInfo.class)
                .errors(404);
        document.route(
                        "GET /v1/curves",
                        "curve",
                        "A distribution's mean and variance, and its density and CDF at some points.")
                .query(DistributionController.CURVE)
                .returns(DistributionController.Curve.class)
                .errors();
        document.route("GET /v1/tests", "listTests", "Every test.")
                .returns(TestController.TestList.class)
                .errors();
        document.route("GET /v1/batteries", "listBatteries", "Every battery.")
                .returns(BatteryController.BatteryList.class)
                .errors();
        document.route("GET /v1/compat", "listLibraries", "Every library and its functions.")
                .returns(CompatController.LibraryList.class)
                .errors();
        document.route("GET /v1/limits", "limits", "The limits in force.")
                .returns(LimitController.LimitsInForce.class)
                .errors();
    }
}
