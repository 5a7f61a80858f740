package dev.wellspring.server.uploads;

import dev.wellspring.server.platform.bind.ParameterGroup;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.upload.body.ReadOptions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parameters that say how to read an upload. */
@Configuration(proxyBeanMethods = false)
class UploadSetup {
    @Bean
    ParameterGroup<ResolutionOptions> resolutionOptions() {
        return new ParameterGroup<>(ResolutionOptions.class, ResolutionOptions.PARAMETERS, ResolutionOptions::of);
    }

    @Bean
    ParameterGroup<ReadOptions> readOptions(Limits limits) {
        return new ParameterGroup<>(
                ReadOptions.class,
                ReadOptions.PARAMETERS,
                arguments -> ReadOptions.of(arguments, limits.unpackedBytes()));
    }
}
