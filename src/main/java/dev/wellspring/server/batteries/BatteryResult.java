package dev.wellspring.server.batteries;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.tests.AddressInput;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code n} is in values for basic, in 32-bit words for small-crush, in bits for nist-sts, and in {@code bytes} for doubling, which alone has {@code looks}. {@code complete} is absent only from results that were stored before it existed. */
public record BatteryResult(
        String battery,
        long n,
        @Nullable Long bytes,
        double alpha,
        boolean rejected,
        String hypothesis,
        String conclusion,
        @Nullable List<String> findings,
        @Nullable Boolean complete,
        @Nullable String distribution,
        List<Verdict.Line> results,
        @Nullable List<Look> looks,
        @Nullable CountChart chart,
        List<String> warnings,
        Map<String, Object> input,
        @JsonUnwrapped @Nullable Origin origin) {

    static BatteryResult ofUpload(BatteryReport report) {
        return of(report, report.reading().fields(), null);
    }

    /** {@code replay} is the route that gives the same result again. */
    static BatteryResult ofAddress(BatteryReport report, GeneratedData generated, Arguments asked, Link.Target replay) {
        return of(
                report,
                AddressInput.fields(generated, report.reading()),
                AddressInput.origin(generated, asked).replayedAt(replay));
    }

    private static BatteryResult of(BatteryReport report, Map<String, Object> input, @Nullable Origin origin) {
        return new BatteryResult(
                report.battery(),
                report.n(),
                report.looks() == null ? null : report.n(),
                report.alpha(),
                report.rejected(),
                report.hypothesis(),
                report.conclusion(),
                report.findings(),
                report.complete(),
                report.distribution(),
                report.results(),
                report.looks(),
                report.chart(),
                report.warnings(),
                input,
                origin);
    }
}
