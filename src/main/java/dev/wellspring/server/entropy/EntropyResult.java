package dev.wellspring.server.entropy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.entropy.EntropyAssessment;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An assessment, with where its samples came from. */
public record EntropyResult(
        @JsonUnwrapped EntropyAssessment assessment,
        Map<String, Object> input,
        @JsonUnwrapped @Nullable Origin origin) {}
