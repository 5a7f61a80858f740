package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.bind.ParameterInfo;
import dev.wellspring.server.platform.http.Revalidation;
import dev.wellspring.server.platform.http.UploadBody;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.AsJson;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.uploads.UploadShapes;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.runner.TwoSamples;
import dev.wellspring.stats.test.EmpiricalTest;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Single tests, on an address or on the body. */
@RestController
class TestController {
    private final Registry<EmpiricalTest> registry;
    private final TestService tests;

    record TestInfo(
            String id,
            String property,
            String description,
            String hypothesis,
            long defaultCount,
            List<ParameterInfo> parameters) {}

    record TestList(List<TestInfo> tests) {}

    TestController(Registry<EmpiricalTest> registry, TestService tests) {
        this.registry = registry;
        this.tests = tests;
    }

    @GetMapping("/v1/tests")
    @Operation(tags = "catalogue", operationId = "listTests", summary = "Every test.")
    TestList list() {
        return new TestList(registry.all().stream()
                .map(test -> new TestInfo(
                        test.id(),
                        test.property() == EmpiricalTest.Property.UNIFORMITY ? "uniformity" : "independence",
                        test.description(),
                        test.wording(null).hypothesis(),
                        test.defaultCount(),
                        ParameterInfo.of(Parameter.concat(
                                test.parameters(),
                                Components.declare(TestRequests.Level.class),
                                LawOptions.PARAMETERS))))
                .toList());
    }

    @GetMapping("/v1/tests/{id}")
    @Operation(tags = "tests")
    @Fails({413, 503})
    @Nullable
    TestResult onAddress(
            @Entry(TestEntries.class) EmpiricalTest test,
            @Bind TestRequests.OnAddress request,
            Revalidation cache,
            RequestBudget budget) {
        return cache.result(request.address(), () -> tests.test(test, request, budget));
    }

    @PostMapping("/v1/tests/{id}")
    @Operation(tags = "tests")
    @Fails(413)
    TestResult onUpload(
            @Entry(TestEntries.class) EmpiricalTest test,
            @Bind TestRequests.OnUpload request,
            @AsJson(UploadShapes.Data.class) UploadBody upload) {
        return upload.answer(request, (asked, body, budget) -> tests.test(test, asked, body, budget));
    }

    @PostMapping("/v1/tests/" + TwoSamples.ID)
    @Operation(
            tags = "tests",
            operationId = "testTwoSampleKolmogorovSmirnov",
            summary = "D, the greatest distance between the empirical CDFs of two samples.")
    @Fails(413)
    TestResult onTwoSamples(
            @Bind TestRequests.OnTwoSamples request, @AsJson(UploadShapes.TwoSamples.class) UploadBody upload) {
        return upload.answer(request, tests::testTwoSamples);
    }
}
