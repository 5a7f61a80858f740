package dev.wellspring.core.variate.custom;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.function.DoubleUnaryOperator;

/** A user's expression may have a thousand steps and be evaluated many thousands of times, so each call heeds the budget. */
final class UserFunctions {
    private UserFunctions() {}

    static DoubleUnaryOperator of(Expression expression) {
        DoubleUnaryOperator function = expression.function();
        return x -> {
            CurrentBudget.step();
            return function.applyAsDouble(x);
        };
    }
}
