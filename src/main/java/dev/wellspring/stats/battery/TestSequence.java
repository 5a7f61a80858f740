package dev.wellspring.stats.battery;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A battery as a list of parts. A part is a test's name with its parameters, so it can be stored as text, and run anywhere
 * and again.
 *
 * @param <I> the data that its tests read
 */
public record TestSequence<I>(List<Spec> parts, Runner<I> runner) {
    @FunctionalInterface
    public interface Runner<I> {
        List<Outcome> run(Spec part, I input, Budget budget);
    }

    /** A test without parameters. */
    public record Fixed<I>(String name, BiFunction<I, Budget, List<Outcome>> test) {}

    public static <I> TestSequence<I> of(List<Fixed<I>> tests) {
        Map<String, Fixed<I>> byName = tests.stream().collect(Collectors.toMap(Fixed::name, test -> test));
        return new TestSequence<>(
                tests.stream().map(test -> new Spec(test.name, Map.of())).toList(),
                (part, input, budget) ->
                        Objects.requireNonNull(byName.get(part.name())).test.apply(input, budget));
    }

    /** Runs the parts in order on one input. */
    public void run(I input, Budget budget, Consumer<Outcome> report) {
        for (Spec part : parts) {
            budget.check();
            runner.run(part, input, budget).forEach(report);
        }
    }
}
