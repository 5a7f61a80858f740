package dev.wellspring.server.jobs;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.batteries.BatteryParts;
import dev.wellspring.server.platform.bind.ParameterGroup;
import dev.wellspring.stats.runner.Battery;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The options that a job's body may have. */
@Configuration(proxyBeanMethods = false)
class JobSetup {
    @Bean
    ParameterGroup<JobRequest.Options> jobOptions(Registry<Battery> batteries) {
        Parameter count = Parameter.integer(
                        "count", "An integral's points, or a battery's values or bits.", 1, Parameter.MAX_EXACT)
                .optional();
        return new ParameterGroup<>(
                JobRequest.Options.class,
                Stream.concat(
                                BatteryParts.options(batteries).stream(),
                                Stream.of(Parameter.integer(
                                                "bitsPerValue",
                                                "For entropy, how many of each byte's lowest bits to assess.",
                                                1,
                                                8)
                                        .optional()))
                        .map(option -> option.name().equals(count.name()) ? count : option)
                        .toList(),
                arguments -> new JobRequest.Options(arguments.writtenExcept(List.of())));
    }
}
