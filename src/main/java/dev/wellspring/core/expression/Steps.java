package dev.wellspring.core.expression;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The steps of the stack machine. Truth is 1 or 0, and anything but 0 counts as true. */
final class Steps {
    private Steps() {}

    private interface BlockOperator {
        void apply(double[] left, double[] right, int count);
    }

    static Expression.Step constant(double value) {
        return (stack, top, variables, count) -> {
            Arrays.fill(stack[top], 0, count, value);
            return top + 1;
        };
    }

    static Expression.Step variable(int index) {
        return (stack, top, variables, count) -> {
            System.arraycopy(variables[index], 0, stack[top], 0, count);
            return top + 1;
        };
    }

    static Expression.Step unary(DoubleUnaryOperator function) {
        return (stack, top, variables, count) -> {
            double[] values = stack[top - 1];
            for (int i = 0; i < count; i++) {
                values[i] = function.applyAsDouble(values[i]);
            }
            return top;
        };
    }

    static Expression.Step binary(DoubleBinaryOperator function) {
        return blocks((left, right, count) -> {
            for (int i = 0; i < count; i++) {
                left[i] = function.applyAsDouble(left[i], right[i]);
            }
        });
    }

    /** Both branches have been evaluated, so a NaN in the one not taken does no harm. */
    static Expression.Step choice() {
        return (stack, top, variables, count) -> {
            double[] condition = stack[top - 3];
            for (int i = 0; i < count; i++) {
                condition[i] =
                        Double.isNaN(condition[i]) ? Double.NaN : stack[condition[i] != 0 ? top - 2 : top - 1][i];
            }
            return top - 2;
        };
    }

    /** The commonest operators have loops of their own, which C2 vectorises. */
    static Expression.Step operator(String symbol) {
        return switch (symbol) {
            case "+" -> blocks(Steps::add);
            case "*" -> blocks(Steps::multiply);
            case "^" -> blocks(Steps::raise);
            case "-" -> binary((a, b) -> a - b);
            case "/" -> binary((a, b) -> a / b);
            case "<" -> binary((a, b) -> a < b ? 1 : 0);
            case "<=" -> binary((a, b) -> a <= b ? 1 : 0);
            case ">" -> binary((a, b) -> a > b ? 1 : 0);
            case ">=" -> binary((a, b) -> a >= b ? 1 : 0);
            case "==" -> binary((a, b) -> a == b ? 1 : 0);
            case "!=" -> binary((a, b) -> a != b ? 1 : 0);
            case "and" -> binary((a, b) -> a != 0 && b != 0 ? 1 : 0);
            case "or" -> binary((a, b) -> a != 0 || b != 0 ? 1 : 0);
            default -> throw new IllegalArgumentException(symbol);
        };
    }

    private static Expression.Step blocks(BlockOperator operator) {
        return (stack, top, variables, count) -> {
            operator.apply(stack[top - 2], stack[top - 1], count);
            return top - 1;
        };
    }

    private static void add(double[] left, double[] right, int count) {
        for (int i = 0; i < count; i++) {
            left[i] += right[i];
        }
    }

    private static void multiply(double[] left, double[] right, int count) {
        for (int i = 0; i < count; i++) {
            left[i] *= right[i];
        }
    }

    private static void raise(double[] left, double[] right, int count) {
        for (int i = 0; i < count; i++) {
            left[i] = right[i] == 2 ? left[i] * left[i] : StrictMath.pow(left[i], right[i]);
        }
    }
}
