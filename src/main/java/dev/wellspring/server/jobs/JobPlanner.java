package dev.wellspring.server.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.batteries.BatteryParts;
import dev.wellspring.server.batteries.BatteryResult;
import dev.wellspring.server.entropy.EntropyResult;
import dev.wellspring.server.entropy.EntropyService;
import dev.wellspring.server.integrals.IntegralResult;
import dev.wellspring.server.integrals.IntegralService;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** Splits a job into its parts, and serialises and deserialises their results. */
@Component
class JobPlanner {
    /** Stores every field of a record, ignoring the annotations meant for replies. Doubles round-trip exactly. */
    private static final JsonMapper STORED = JsonMapper.builder()
            .disable(MapperFeature.USE_ANNOTATIONS)
            .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final BatteryParts batteries;
    private final IntegralService integrals;

    private final EntropyService entropy;

    JobPlanner(BatteryParts batteries, IntegralService integrals, EntropyService entropy) {
        this.entropy = entropy;
        this.batteries = batteries;
        this.integrals = integrals;
    }

    /** Refuses what the direct route would refuse before it starts. */
    PartitionedWork<?, ?> of(JobSpec spec) {
        if ("entropy".equalsIgnoreCase(spec.battery())) {
            return entropy.parts(spec.query());
        }
        return spec.battery() != null
                ? batteries.of(spec.battery(), spec.query())
                : integrals.parts(spec.query(), Objects.requireNonNull(spec.integral()));
    }

    JobInfo.@Nullable JobResult result(JobSpec spec, Map<Integer, String> finished) {
        Object result = finished.isEmpty() ? null : result(of(spec), finished);
        return result == null
                ? null
                : new JobInfo.JobResult(
                        result instanceof BatteryResult battery ? battery : null,
                        result instanceof IntegralResult integral ? integral : null,
                        result instanceof EntropyResult assessed ? assessed : null);
    }

    static String write(Object result) {
        return STORED.writeValueAsString(result);
    }

    static JobInfo.JobResult read(String result) {
        return STORED.readValue(result, JobInfo.JobResult.class);
    }

    static <P> boolean isDecided(PartitionedWork<P, ?> plan, Map<Integer, String> finished) {
        return plan.isDecidedBy(parts(plan, finished));
    }

    private static <P> @Nullable Object result(PartitionedWork<P, ?> plan, Map<Integer, String> finished) {
        return plan.result(parts(plan, finished));
    }

    private static <P> NavigableMap<Integer, P> parts(PartitionedWork<P, ?> plan, Map<Integer, String> finished) {
        NavigableMap<Integer, P> parts = new TreeMap<>();
        finished.forEach((index, text) -> parts.put(index, STORED.readValue(text, plan.partType())));
        return parts;
    }
}
