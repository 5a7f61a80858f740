package dev.wellspring.service.quality;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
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
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.service.Addresses;
import dev.wellspring.service.Admission;
import dev.wellspring.service.Limits;
import dev.wellspring.service.Origin;
import dev.wellspring.service.Throughput;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Parameter;
import dev.wellspring.spec.Registry;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        return Parameter.concat(test.parameters(), List.of(ALPHA), Subject.LAW);
    }

    public static List<Parameter> onAddress(EmpiricalTest test) {
        return Parameter.concat(
                options(test),
                List.of(Subject.VARIATE, Subject.INTERLEAVE),
                Addresses.POSITION,
                List.of(Addresses.COUNT.orElse(Long.toString(test.defaultCount()))));
    }

    public static List<Parameter> onUpload(EmpiricalTest test) {
        return Parameter.concat(options(test), ReadOptions.PARAMETERS);
    }

    public TestResult test(EmpiricalTest test, Arguments arguments, Admission.Work work) {
        long count = arguments.whole("count");
        Limits.require(count, 1, limits.maxValues(), "maxValues");
        Subject subject = new Subject(addresses.parse(arguments), arguments, work);
        Finding finding = throughput.timeTest(test.id(), () -> test.run(subject.data(count), arguments));
        finding.warnings().addAll(subject.warnings());
        return result(
                test,
                count,
                finding,
                arguments,
                subject.input(),
                subject.origin("/v1/tests/" + test.id(), onAddress(test)));
    }

    public TestResult test(EmpiricalTest test, Arguments arguments, Upload.Body body, Admission.Work work)
            throws IOException {
        Dataset dataset;
        try (Upload upload = new Upload(body, ReadOptions.of(arguments, limits.unpackedBytes()), work)) {
            dataset = upload.numbers();
        }
        if (!arguments.has("distribution") && !dataset.areCounts()) {
            dataset.requireUniforms();
        }
        NumberList values = dataset.values();
        if (dataset.areCounts()
                && (!test.equals(ChiSquare.TEST) || arguments.has("distribution") || arguments.has("dropBits"))) {
            throw new BadInputException(
                    "observed",
                    "counts are only for the chi-square test, without distribution or dropBits. Send values instead.");
        }
        Finding finding = throughput.timeTest(
                test.id(),
                () -> dataset.areCounts()
                        ? ChiSquare.ofCounts(values, dataset.expected())
                        : test.run(Subject.data(values, arguments, "body", work), arguments));
        finding.warnings().addAll(dataset.warnings());
        if (dataset.expected() != null) {
            return result(
                    test,
                    (long) Arrays.stream(values.toArray()).sum(),
                    finding,
                    "the expected counts",
                    arguments.number("alpha"),
                    dataset.input(),
                    null);
        }
        return result(
                test,
                dataset.areCounts() ? (long) Arrays.stream(values.toArray()).sum() : values.size(),
                finding,
                arguments,
                dataset.input(),
                null);
    }

    private static TestResult result(
            EmpiricalTest test,
            long n,
            Finding finding,
            Arguments arguments,
            Map<String, Object> input,
            @Nullable Origin origin) {
        return result(test, n, finding, Subject.lawSpec(arguments), arguments.number("alpha"), input, origin);
    }

    private static TestResult result(
            EmpiricalTest test,
            long n,
            Finding finding,
            @Nullable String law,
            double alpha,
            Map<String, Object> input,
            @Nullable Origin origin) {
        return new TestResult(
                test.id(),
                n,
                finding.statistic(),
                finding.pValue(),
                alpha,
                finding.critical().applyAsDouble(alpha),
                finding.pValue() <= alpha,
                test.hypothesis(law),
                test.conclusion(finding, alpha, law),
                finding.details(),
                finding.warnings(),
                input,
                origin);
    }
}
