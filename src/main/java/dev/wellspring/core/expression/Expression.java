package dev.wellspring.core.expression;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A parsed expression, as steps for a stack machine whose cells are blocks. It can reach nothing but arithmetic. */
public final class Expression {
    public static final int MAX_LENGTH = 2000;
    public static final int MAX_DEPTH = 50;

    /** One step. {@code top} is the first free cell of the stack; the result is the new one. */
    interface Step {
        int run(double[][] stack, int top, double[][] variables, int count);
    }

    private final List<Step> steps;
    private final int height;

    Expression(List<Step> steps, int height) {
        this.steps = steps;
        this.height = height;
    }

    /** Parses the value of {@code parameter}. Case does not matter; the variables are given in lower case. */
    public static Expression parse(String parameter, String text, List<String> variables) {
        return new Parser(new Tokens(parameter, text), variables).parse();
    }

    /** Whether the language already has a meaning for this name. */
    public static boolean reserves(String name) {
        return Functions.names().contains(name)
                || List.of("pi", "e", "and", "or", "not").contains(name);
    }

    /** Working space for one thread. */
    public Evaluator evaluator(int blockSize) {
        return new Evaluator(new double[height][blockSize]);
    }

    /** The expression as a function of its only variable, for one thread. */
    public DoubleUnaryOperator function() {
        Evaluator evaluator = evaluator(1);
        double[][] variable = new double[1][1];
        return x -> {
            variable[0][0] = x;
            return evaluator.evaluate(variable, 1)[0];
        };
    }

    public final class Evaluator {
        private final double[][] stack;

        private Evaluator(double[][] stack) {
            this.stack = stack;
        }

        /** Takes one array per variable. The array returned is reused by the next call. */
        public double[] evaluate(double[][] variables, int count) {
            int top = 0;
            for (Step step : steps) {
                top = step.run(stack, top, variables, count);
            }
            return stack[0];
        }
    }
}
