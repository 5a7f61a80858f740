package dev.wellspring.core.expression;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** A parsed expression, as steps for a stack machine whose cells are blocks. It can reach nothing but arithmetic. */
public final class Expression {
    public static final int MAX_LENGTH = 2000;
    public static final int MAX_DEPTH = 50;

    private static final Pattern ARITHMETIC = Pattern.compile("[*/^(]|.[+-]|\\b(?:pi|e)\\b", Pattern.CASE_INSENSITIVE);

    /** One step. {@code top} is the first free cell of the stack; the result is the new one. */
    interface Step {
        int run(double[][] stack, int top, double[][] variables, int count);
    }

    private final List<Step> steps;
    private final int height;

    private final boolean constant;

    /** The branches, keyed by the index of their step, in order. */
    private final Map<Integer, Branch> branches;

    Expression(List<Step> steps, int height, boolean constant, Map<Integer, Branch> branches) {
        this.constant = constant;
        this.branches = branches;
        this.steps = steps;
        this.height = height;
    }

    /** Parses the value of {@code parameter}. Case does not matter; the variables are given in lower case. */
    public static Expression parse(String parameter, String text, List<String> variables) {
        return new Parser(new Tokens(parameter, text), variables).parse();
    }

    /** A real parameter: a number, or an expression without variables such as {@code 4/pi}. */
    public static double constant(String parameter, String text) {
        try {
            return Numerals.real(parameter, text);
        } catch (BadInputException noNumber) {
            // A word, or digits with a space or a comma between them, is a mistyped number and not a wrong expression.
            if (Numerals.isDecimal(text.strip()) || !ARITHMETIC.matcher(text).find()) {
                throw noNumber;
            }
            double value = parse(parameter, text, List.of()).function().applyAsDouble(0);
            if (!Double.isFinite(value)) {
                throw new BadInputException(
                        parameter, BadInputException.quote(text) + " is " + value + ", but must be finite.");
            }
            return value;
        }
    }

    /** Whether it has no variable, and so one value. */
    public boolean isConstant() {
        return constant;
    }

    /** Whether the language already has a meaning for this name. */
    public static boolean reserves(String name) {
        return Functions.names().contains(name)
                || List.of("pi", "e", "and", "or", "not").contains(name);
    }

    /** How many of its steps go one of two ways, as a comparison or {@code max} does. */
    public int branches() {
        return branches.size();
    }

    public boolean jumps(int branch) {
        return List.copyOf(branches.values()).get(branch).jumps();
    }

    /** Working space for one thread. */
    public Evaluator evaluator(int blockSize) {
        return new Evaluator(new double[height][blockSize]);
    }

    /** The expression as a function of its only variable, which threads may share. */
    public DoubleUnaryOperator function() {
        return x -> evaluator(1).evaluate(new double[][] {{x}}, 1)[0];
    }

    public final class Evaluator {
        private final double[][] stack;

        private Evaluator(double[][] stack) {
            this.stack = stack;
        }

        /** As {@link #evaluate}, and adds to a count for each branch the points at which it is taken. */
        public double[] evaluate(double[][] variables, int count, long[] held) {
            for (int step = 0, top = 0, index = 0; step < steps.size(); step++) {
                Branch branch = branches.get(step);
                if (branch != null) {
                    held[index++] += branch.taken(stack, top, count);
                }
                top = steps.get(step).run(stack, top, variables, count);
            }
            return stack[0];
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
