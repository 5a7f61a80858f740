package dev.wellspring.stats.runner;

import dev.wellspring.data.Reading;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.TestStatistic;
import dev.wellspring.stats.test.TestWording;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A single test's figures, and its verdict in words. */
public record TestReport(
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
        Reading reading) {

    public static TestReport of(EmpiricalTest test, long n, TestRunner.Result found, double alpha, Reading reading) {
        TestNotes notes = found.notes();
        return of(
                notes.isLawless() ? test.lawlessWording() : test.wording(notes.distribution()),
                n,
                found,
                alpha,
                reading);
    }

    public static TestReport of(TestWording wording, long n, TestRunner.Result found, double alpha, Reading reading) {
        TestStatistic finding = found.finding();
        TestNotes notes = found.notes();
        double p = notes.refutation().isPresent() ? 0 : finding.pValue();
        String conclusion = notes.refutation()
                .map(value -> value + " That rejects the hypothesis, whatever the statistic is.")
                .orElseGet(() -> wording.conclusion(finding, alpha)
                        + notes.caveat()
                        + notes.outlier().map(value -> " " + value).orElse(""));
        List<String> warnings = Stream.of(
                        finding.warnings().stream(),
                        notes.refutation().stream(),
                        notes.outlier().stream(),
                        notes.warnings().stream())
                .flatMap(each -> each)
                .toList();
        return new TestReport(
                wording.test(),
                n,
                finding.statistic(),
                p,
                alpha,
                finding.critical().applyAsDouble(alpha),
                p <= alpha,
                wording.hypothesis(),
                conclusion + reading.sentence(),
                notes.distribution(),
                finding.details(),
                warnings,
                reading.and(notes.reading()));
    }
}
