package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.ParameterGroup;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.EmpiricalTests;
import dev.wellspring.upload.body.ReadOptions;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The registries of tests and batteries, and the parameters that say how to read an upload. */
@Configuration(proxyBeanMethods = false)
class TestSetup {
    @Bean
    Registry<EmpiricalTest> tests() {
        return EmpiricalTests.ALL;
    }

    @Bean
    Registry<Battery> batteries() {
        return new Registry<>(
                "battery",
                List.of(
                        new BasicBattery(),
                        CrushBattery.small(),
                        CrushBattery.large(
                                "crush",
                                "TestU01's Crush: 144 statistics from 96 entries and about 2^35 words. It takes minutes.",
                                96,
                                71),
                        CrushBattery.large(
                                "big-crush",
                                "TestU01's BigCrush: 160 statistics from 106 entries and about 2^38 words. It is best run as a job.",
                                106,
                                81),
                        new NistBattery()));
    }

    @Bean
    ParameterGroup<ResolutionOptions> stated() {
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
