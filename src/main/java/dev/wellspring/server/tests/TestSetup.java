package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.ParameterGroup;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.EmpiricalTests;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The registry of tests, and the parameters that name the law under test. */
@Configuration(proxyBeanMethods = false)
class TestSetup {
    @Bean
    Registry<EmpiricalTest> tests() {
        return EmpiricalTests.ALL;
    }

    @Bean
    ParameterGroup<LawOptions> lawOptions() {
        return new ParameterGroup<>(LawOptions.class, LawOptions.PARAMETERS, LawOptions::of);
    }
}
