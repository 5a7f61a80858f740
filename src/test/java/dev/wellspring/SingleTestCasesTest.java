package dev.wellspring;

import dev.wellspring.support.RunningService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** The quick cases of the empirical tests, apart from the others so that mutation tests can run them alone. */
class SingleTestCasesTest {
    static final List<String> FILES = List.of("textbook", "quality");

    @TestFactory
    Stream<DynamicContainer> cases() {
        return ConformanceTest.cases(RunningService.shared().client(), FILES);
    }
}
