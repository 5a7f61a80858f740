package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.quality.NumberList;
import dev.wellspring.quality.empirical.Autocorrelation;
import dev.wellspring.quality.empirical.ChiSquare;
import dev.wellspring.quality.empirical.Collision;
import dev.wellspring.quality.empirical.EdfTests;
import dev.wellspring.quality.empirical.EmpiricalTest;
import dev.wellspring.quality.empirical.Finding;
import dev.wellspring.quality.empirical.Gap;
import dev.wellspring.quality.empirical.LjungBox;
import dev.wellspring.quality.empirical.MomentTests;
import dev.wellspring.quality.empirical.Poker;
import dev.wellspring.quality.empirical.Runs;
import dev.wellspring.quality.empirical.Serial;
import dev.wellspring.quality.empirical.Wording;
import dev.wellspring.quality.hypothesis.Examination;
import dev.wellspring.quality.hypothesis.Notes;
import dev.wellspring.quality.hypothesis.TwoSamples;
import dev.wellspring.quality.resolution.Stated;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.platform.settings.Addresses;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The registry of tests, and running one. */
@Service
public class TestService {
    public static final Registry<EmpiricalTest> TESTS = new Registry<>(
            "test",
            List.of(
                    EdfTests.KOLMOGOROV_SMIRNOV,
                    EdfTests.ANDERSON_DARLING,
                    EdfTests.CRAMER_VON_MISES,
                    ChiSquare.TEST,
                    MomentTests.MEAN,
                    MomentTests.VARIANCE,
                    Autocorrelation.TEST,
                    LjungBox.TEST,
                    Runs.UP_DOWN,
                    Runs.ABOVE_BELOW,
                    Serial.TEST,
                    Gap.TEST,
                    Poker.TEST,
                    Collision.TEST));

    private static final Parameter ALPHA = Parameter.number("alpha", "The level: the chance of rejecting good data.")
            .within(1e-12, 0.99)
            .orElse("0.05");

    private static final Parameter AGAINST = Parameter.text(
                    "against", "A second column: a heading, else a position from 1.")
            .optional();

    private static final List<Parameter> COUNTS = List.of(
            Parameter.flag(
                    "counts",
                    "The values are the observed counts of classes. against may name a column of expected ones."),
            AGAINST);

    public static final List<Parameter> TWO_SAMPLES =
            Parameter.concat(List.of(ALPHA, AGAINST), Stated.PARAMETERS, ReadOptions.PARAMETERS);

    private final Addresses addresses;
    private final Limits limits;
    private final Throughput throughput;

    /** {@code input} says how a body was read, or which address was tested. */
    public record TestResult(
            String test,
            long n,
            double statistic,
            double pValue,
            double alpha,
            double criticalValue,
            boolean rejected,
            String hypothesis,
            String conclusion,
            @Nullable String distribution,
            Map<String, Object> details,
            List<String> warnings,
            Map<String, Object> input,
            @JsonUnwrapped @Nullable Origin origin) {}

    public TestService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    /** The options that apply to an address and to an upload alike. */
    public static List<Parameter> options(EmpiricalTest test) {
        return Parameter.concat(test.parameters(), List.of(ALPHA), Models.PARAMETERS);
    }

    public static List<Parameter> onAddress(EmpiricalTest test) {
        return Parameter.concat(
                options(test),
                List.of(GeneratedData.VARIATE, GeneratedData.INTERLEAVE),
                Addresses.POSITION,
                List.of(Addresses.COUNT.orElse(Long.toString(test.defaultCount()))));
    }

    public static List<Parameter> onUpload(EmpiricalTest test) {
        return Parameter.concat(
                options(test),
                test.equals(ChiSquare.TEST) ? COUNTS : List.of(),
                Stated.PARAMETERS,
                ReadOptions.PARAMETERS);
    }

    public TestResult test(EmpiricalTest test, Arguments arguments, Admission.Work budget) {
        long count = arguments.whole("count");
        Limits.require(count, 1, limits.maxValues(), "maxValues");
        GeneratedData generated = new GeneratedData(addresses.parse(arguments), arguments, budget);
        Examination.Result found = examine(test, arguments, () -> generated.examination(count));
        found.notes().warnings().addAll(generated.warnings());
        return result(
                test,
                count,
                found,
                arguments,
                generated.input(),
                generated.origin("/v1/tests/" + test.id(), onAddress(test)));
    }

    public TestResult test(EmpiricalTest test, Arguments arguments, Upload.Body body, Admission.Work budget)
            throws IOException {
        boolean counts = arguments.has("counts") && arguments.flag("counts");
        if (arguments.has("against") && !counts) {
            throw new BadInputException("against", "names a column of expected counts, so it needs counts=true.");
        }
        Dataset dataset;
        try (Upload upload = new Upload(body, Observations.options(arguments, limits), budget)) {
            List<Dataset> columns = arguments.has("against")
                    ? upload.columns(arguments.textOrNull("column"), arguments.text("against"))
                    : List.of(counts ? upload.counts() : upload.numbers());
            dataset = columns.get(0);
            if (counts && (columns.size() > 1 || !dataset.areCounts())) {
                dataset.markAsCounts(columns.size() > 1 ? columns.get(1).values() : null);
            }
        }
        if (dataset.areCounts() && test.equals(ChiSquare.TEST)) {
            return testCounts(dataset, arguments);
        }
        Observations observations =
                Observations.of(dataset, arguments, test.property() == EmpiricalTest.Property.ORDER, budget);
        Examination.Result found = examine(test, arguments, () -> observations.examination(arguments, budget));
        found.notes().warnings().addAll(dataset.warnings());
        return result(test, dataset.values().size(), found, arguments, dataset.input(), null);
    }

    public TestResult testTwoSamples(Arguments arguments, Upload.Body body, Admission.Work budget) throws IOException {
        List<Dataset> samples;
        try (Upload upload = new Upload(body, ReadOptions.of(arguments, limits.unpackedBytes()), budget)) {
            samples = upload.columns(
                    Objects.requireNonNullElse(arguments.textOrNull("column"), "x"),
                    Objects.requireNonNullElse(arguments.textOrNull("against"), "y"));
        }
        Dataset x = samples.get(0);
        Dataset y = samples.get(1);
        Examination.Result found = throughput.timeTest(
                TwoSamples.ID, () -> TwoSamples.test(x.values(), y.values(), Stated.of(arguments), budget));
        Stream.concat(x.warnings().stream(), y.warnings().stream())
                .distinct()
                .forEach(found.notes().warnings()::add);
        return result(
                new Wording(TwoSamples.ID, "The two samples follow the same law.", "a difference between the two laws"),
                x.values().size() + y.values().size(),
                found,
                arguments.number("alpha"),
                x.input(),
                null);
    }

    private Examination.Result examine(EmpiricalTest test, Arguments arguments, Supplier<Examination> examination) {
        if (arguments.flag("fit") && arguments.has("ddof") && arguments.integer("ddof") > 0) {
            throw new BadInputException(
                    "ddof", "is not needed with fit=true, which allows for the estimates itself. Set ddof=0.");
        }
        return throughput.timeTest(test.id(), () -> examination.get().test(test, arguments));
    }

    private TestResult testCounts(Dataset counts, Arguments arguments) {
        NumberList observed = counts.values();
        Law law = Models.of(arguments).law();
        // Counts do not say which values they are of, so only a law that treats them all alike can be meant.
        if (arguments.has("dropBits")
                || arguments.flag("fit")
                || (arguments.has("distribution")
                        && (counts.expected() != null
                                || !(law instanceof UniformInteger)
                                || law.greatest() - law.least() + 1 != (double) observed.size()))) {
            throw new BadInputException(
                    "observed",
                    "counts are tested as equally likely or against expected counts, without distribution, fit or dropBits."
                            + " Give \"expected\" in JSON or name its column in against, or send the values themselves.");
        }
        Examination.Result found = new Examination.Result(
                throughput.timeTest(
                        ChiSquare.TEST.id(),
                        () -> ChiSquare.ofCounts(observed, counts.expected(), arguments.integer("ddof"))),
                Notes.none());
        found.notes().warnings().addAll(counts.warnings());
        if (observed.size() > 2
                && 2 * observed.get(observed.size() - 1)
                        == Arrays.stream(observed.toArray()).sum()) {
            found.notes().doubt("The last count equals the sum of the others. If it is their total, leave it out.");
        }
        return result(
                ChiSquare.TEST.wording(counts.expected() == null ? null : "the expected counts"),
                (long) Arrays.stream(observed.toArray()).sum(),
                found,
                arguments.number("alpha"),
                counts.input(),
                null);
    }

    private static TestResult result(
            EmpiricalTest test,
            long n,
            Examination.Result found,
            Arguments arguments,
            Map<String, Object> input,
            @Nullable Origin origin) {
        return result(
                found.notes().isLawless()
                        ? test.lawlessWording()
                        : test.wording(found.notes().distribution()),
                n,
                found,
                arguments.number("alpha"),
                input,
                origin);
    }

    private static TestResult result(
            Wording wording,
            long n,
            Examination.Result found,
            double alpha,
            Map<String, Object> input,
            @Nullable Origin origin) {
        Finding finding = found.finding();
        Notes notes = found.notes();
        double p = notes.refutation().isPresent() ? 0 : finding.pValue();
        input.putAll(notes.input());
        return new TestResult(
                wording.test(),
                n,
                finding.statistic(),
                p,
                alpha,
                finding.critical().applyAsDouble(alpha),
                p <= alpha,
                wording.hypothesis(),
                notes.refutation()
                        .map(value -> value + " That rejects the hypothesis, whatever the statistic is.")
                        .orElseGet(() -> wording.conclusion(finding, alpha)
                                + notes.caveat()
                                + notes.outlier().map(value -> " " + value).orElse("")),
                notes.distribution(),
                finding.details(),
                Stream.of(
                                finding.warnings().stream(),
                                notes.refutation().stream(),
                                notes.outlier().stream(),
                                notes.warnings().stream())
                        .flatMap(each -> each)
                        .toList(),
                input,
                origin);
    }
}
