package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.quality.empirical.EmpiricalTest;
import dev.wellspring.quality.hypothesis.TwoSamples;
import dev.wellspring.server.catalog.ParameterInfo;
import dev.wellspring.server.platform.http.Exchange;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Single tests, on an address or on the body. */
@RestController
public class TestController {
    private final TestService tests;

    record TestInfo(
            String id,
            String property,
            String description,
            String hypothesis,
            long defaultCount,
            List<ParameterInfo> parameters) {}

    public record TestList(List<TestInfo> tests) {}

    TestController(TestService tests) {
        this.tests = tests;
    }

    @GetMapping("/v1/tests")
    TestList list(Exchange exchange) {
        exchange.expectNoParameters();
        return new TestList(TestService.TESTS.all().stream()
                .map(test -> new TestInfo(
                        test.id(),
                        test.property() == EmpiricalTest.Property.UNIFORMITY ? "uniformity" : "independence",
                        test.description(),
                        test.wording(null).hypothesis(),
                        test.defaultCount(),
                        ParameterInfo.of(TestService.options(test))))
                .toList());
    }

    @GetMapping("/v1/tests/{id}")
    TestService.@Nullable TestResult onAddress(@PathVariable String id, Exchange exchange) {
        EmpiricalTest test = TestService.TESTS.get(id);
        Arguments arguments = exchange.arguments(TestService.onAddress(test));
        return exchange.cacheable(arguments, () -> tests.test(test, arguments, exchange.budget()));
    }

    @PostMapping("/v1/tests/" + TwoSamples.ID)
    TestService.TestResult onTwoSamples(Exchange exchange) throws IOException {
        return tests.testTwoSamples(exchange.arguments(TestService.TWO_SAMPLES), exchange.upload(), exchange.budget());
    }

    @PostMapping("/v1/tests/{id}")
    TestService.TestResult onUpload(@PathVariable String id, Exchange exchange) throws IOException {
        EmpiricalTest test = TestService.TESTS.get(id);
        return tests.test(test, exchange.arguments(TestService.onUpload(test)), exchange.upload(), exchange.budget());
    }
}
