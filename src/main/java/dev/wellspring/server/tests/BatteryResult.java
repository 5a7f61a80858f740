package dev.wellspring.server.tests;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.battery.Verdict;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code n} is in values for basic, in 32-bit words for small-crush, and in bits for nist-sts. */
public record BatteryResult(
        String battery,
        long n,
        double alpha,
        boolean rejected,
        String hypothesis,
        String conclusion,
        @Nullable String distribution,
        List<Verdict.Line> results,
        List<String> warnings,
        Map<String, Object> input,
        @JsonUnwrapped @Nullable Origin origin) {}
