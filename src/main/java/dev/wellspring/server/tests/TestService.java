package dev.wellspring.server.tests;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.SingleTest;
import dev.wellspring.stats.runner.TestReport;
import dev.wellspring.stats.runner.TwoSamples;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;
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
        SingleTest single =
                new SingleTest(test, request.options(), request.level().alpha());
        TestReport report = throughput.timeTest(test.id(), () -> single.run(generated, count));
        return TestResult.of(
                report,
                AddressInput.fields(generated, report.reading()),
                AddressInput.origin(generated, request.options()));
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
            boolean headed =
                    test.id().equals("chi-square") && upload.options().column() == null && upload.headsCounts();
            dataset = counts || headed ? upload.counts(against) : upload.numbers();
        }
        SingleTest single =
                new SingleTest(test, request.options(), request.level().alpha());
        return TestResult.ofUpload(
                throughput.timeTest(test.id(), () -> single.run(dataset, request.law(), request.recording(), budget)));
    }

    TestResult testTwoSamples(TestRequests.OnTwoSamples request, Upload.Body body, Budget budget) throws IOException {
        List<Dataset> samples;
        try (Upload upload = new Upload(body, request.reading(), budget)) {
            samples = upload.columns(request.reading().column(), request.against());
        }
        return TestResult.ofUpload(throughput.timeTest(
                TwoSamples.ID,
                () -> TwoSamples.report(
                        samples.get(0),
                        samples.get(1),
                        request.recording(),
                        request.level().alpha(),
                        budget)));
    }
}
