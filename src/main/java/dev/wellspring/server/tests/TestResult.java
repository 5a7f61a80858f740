package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.stats.runner.TestRunner;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.TestStatistic;
import dev.wellspring.stats.test.TestWording;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code input} says how a body was read, or which address was tested. */
record TestResult(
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
        @JsonUnwrapped @Nullable Origin origin) {

    static TestResult of(
            EmpiricalTest test,
            long n,
            TestRunner.Result found,
            double alpha,
            Map<String, Object> input,
            @Nullable Origin origin) {
        return of(
                found.notes().isLawless()
                        ? test.lawlessWording()
                        : test.wording(found.notes().distribution()),
                n,
                found,
                alpha,
                input,
                origin);
    }

    static TestResult of(
            TestWording wording,
            long n,
            TestRunner.Result found,
            double alpha,
            Map<String, Object> input,
            @Nullable Origin origin) {
        TestStatistic finding = found.finding();
        TestNotes notes = found.notes();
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
