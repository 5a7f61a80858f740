package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a test.
 *
 * @param defaultCount how many values to take from an address
 */
public record EmpiricalTest(
        String id,
        Property property,
        String description,
        long defaultCount,
        List<Parameter> parameters,
        RoundingTolerance tolerance,
        BiFunction<TestData, Arguments, TestStatistic> procedure)
        implements Declared {

    /** What a test can find evidence against. */
    public enum Property {
        UNIFORMITY,
        /** Of values that follow the law. */
        INDEPENDENCE,
        /** Independence, whatever law the values follow. */
        ORDER
    }

    public TestStatistic run(TestData data, Arguments options) {

        return procedure.apply(data, options);
    }

    /** {@code law} is the spec of the law under test, if it is not the uniform one. */
    public TestWording wording(@Nullable String law) {
        String follow = law == null ? "uniform on [0, 1]" : "distributed as " + law;
        return property == Property.UNIFORMITY
                ? new TestWording(
                        id,
                        "The values are " + follow + ".",
                        law == null ? "non-uniformity" : "a departure from " + law)
                : new TestWording(id, "The values are independent, and " + follow + ".", "dependence");
    }

    /** For measurements that are not said to follow any law. */
    public TestWording lawlessWording() {
        return new TestWording(id, "The values are independent, and all follow one law.", "dependence");
    }
}
