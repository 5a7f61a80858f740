package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.runner.TestReport;
import java.util.List;
import java.util.Map;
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

    static TestResult of(TestReport report, Map<String, Object> input, @Nullable Origin origin) {
        return new TestResult(
                report.test(),
                report.n(),
                report.statistic(),
                report.pValue(),
                report.alpha(),
                report.criticalValue(),
                report.rejected(),
                report.hypothesis(),
                report.conclusion(),
                report.distribution(),
                report.details(),
                report.warnings(),
                input,
                origin);
    }

    static TestResult ofUpload(TestReport report) {
        return of(report, report.reading().fields(), null);
    }
}
