package dev.wellspring.server.tests;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.stats.runner.TestRunner;
import dev.wellspring.stats.runner.TwoSamples;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.TestWording;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Runs a single test. */
@Service
class TestService {
    private final Limits limits;
    private final Throughput throughput;

    TestService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    TestResult test(EmpiricalTest test, TestRequests.OnAddress request, RequestBudget budget) {
        long count = request.count();
        Limits.require(count, 1, limits.maxValues(), "maxValues");
        budget.admit(
                request.address(), request.interleave() != null && request.interleave() > 1 ? Long.MAX_VALUE : count);
        GeneratedData generated = new GeneratedData(
                request.address(), request.generating().variate(), request.interleave(), request.law(), budget);
        TestRunner.Result found = examine(test, request.options(), request.law(), () -> generated.examination(count));
        found.notes().warnings().addAll(generated.warnings());
        return TestResult.of(
                test, count, found, request.level().alpha(), generated.input(), generated.origin(request.options()));
    }

    TestResult test(EmpiricalTest test, TestRequests.OnUpload request, Upload.Body body, Budget budget)
            throws IOException {
        boolean counts = request.counts();
        String against = request.against();
        if (against != null && !counts) {
            throw new BadInputException("against", "names a column of expected counts, so it needs counts=true.");
        }
        Dataset dataset;
        try (Upload upload = new Upload(body, request.law().applyTo(request.reading()), budget)) {
            List<Dataset> columns = against != null
                    ? upload.columns(request.reading().column(), against)
                    : List.of(counts ? upload.counts() : upload.numbers());
            dataset = columns.get(0);
            if (counts && (columns.size() > 1 || !dataset.areCounts())) {
                dataset.markAsCounts(columns.size() > 1 ? columns.get(1).values() : null);
            }
        }
        if (dataset.areCounts() && test.equals(ChiSquare.TEST)) {
            return testCounts(dataset, request);
        }
        Observations observations =
                Observations.of(dataset, request.law(), test.property() == EmpiricalTest.Property.ORDER, budget);
        TestRunner.Result found = examine(
                test, request.options(), request.law(), () -> observations.examination(request.recording(), budget));
        found.notes().warnings().addAll(dataset.warnings());
        return TestResult.of(
                test, dataset.values().size(), found, request.level().alpha(), dataset.input(), null);
    }

    TestResult testTwoSamples(TestRequests.OnTwoSamples request, Upload.Body body, Budget budget) throws IOException {
        List<Dataset> samples;
        try (Upload upload = new Upload(body, request.reading(), budget)) {
            samples = upload.columns(
                    Objects.requireNonNullElse(request.reading().column(), "x"),
                    Objects.requireNonNullElse(request.against(), "y"));
        }
        Dataset x = samples.get(0);
        Dataset y = samples.get(1);
        TestRunner.Result found = throughput.timeTest(
                TwoSamples.ID, () -> TwoSamples.test(x.values(), y.values(), request.recording(), budget));
        Stream.concat(x.warnings().stream(), y.warnings().stream())
                .distinct()
                .forEach(found.notes().warnings()::add);
        return TestResult.of(
                new TestWording(
                        TwoSamples.ID, "The two samples follow the same law.", "a difference between the two laws"),
                x.values().size() + y.values().size(),
                found,
                request.level().alpha(),
                x.input(),
                null);
    }

    private TestRunner.Result examine(
            EmpiricalTest test, Arguments arguments, LawOptions law, Supplier<TestRunner> examination) {
        if (law.fit() && arguments.has("ddof") && arguments.integer("ddof") > 0) {
            throw new BadInputException(
                    "ddof", "is not needed with fit=true, which allows for the estimates itself. Set ddof=0.");
        }
        return throughput.timeTest(test.id(), () -> examination.get().test(test, arguments));
    }

    private TestResult testCounts(Dataset counts, TestRequests.OnUpload request) {
        NumberList observed = counts.values();
        Law law = request.law().model().law();
        // Counts do not say which values they are of, so only a law that treats them all alike can be meant.
        if (request.law().dropBits() != null
                || request.law().fit()
                || (request.law().distribution() != null
                        && (counts.expected() != null
                                || !(law instanceof UniformInteger)
                                || law.greatest() - law.least() + 1 != (double) observed.size()))) {
            throw new BadInputException(
                    "observed",
                    "counts are tested as equally likely or against expected counts, without distribution, fit or dropBits."
                            + " Give \"expected\" in JSON or name its column in against, or send the values themselves.");
        }
        TestRunner.Result found = new TestRunner.Result(
                throughput.timeTest(
                        ChiSquare.TEST.id(),
                        () -> ChiSquare.ofCounts(
                                observed, counts.expected(), request.options().integer("ddof"))),
                TestNotes.none());
        found.notes().warnings().addAll(counts.warnings());
        if (observed.size() > 2
                && 2 * observed.get(observed.size() - 1)
                        == Arrays.stream(observed.toArray()).sum()) {
            found.notes().doubt("The last count equals the sum of the others. If it is their total, leave it out.");
        }
        return TestResult.of(
                ChiSquare.TEST.wording(counts.expected() == null ? null : "the expected counts"),
                (long) Arrays.stream(observed.toArray()).sum(),
                found,
                request.level().alpha(),
                counts.input(),
                null);
    }
}
