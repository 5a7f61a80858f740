package dev.wellspring.core.expression;

import java.util.Optional;

/**
 * A two-way step of an expression. Counting each way reveals cases that the sampled points rarely reach.
 *
 * @param jumps whether the value jumps between the two ways, or only its slope does
 */
record Branch(int operands, boolean jumps, Way way) {

    /** A step with one operand gets it twice. */
    interface Way {
        boolean isTaken(double left, double right);
    }

    /** Returns an operation's branch, if any. Rounding functions branch on whether their result is odd. */
    static Optional<Branch> of(String operation) {
        return Optional.ofNullable(
                switch (operation) {
                    case "<", ">=" -> new Branch(2, true, (a, b) -> a < b);
                    case ">", "<=" -> new Branch(2, true, (a, b) -> a > b);
                    case "min", "max" -> new Branch(2, false, (a, b) -> a < b);
                    case "sign" -> new Branch(1, true, (a, b) -> a < 0);
                    case "floor" -> new Branch(1, true, (a, b) -> isOdd(Math.floor(a)));
                    case "ceil" -> new Branch(1, true, (a, b) -> isOdd(Math.ceil(a)));
                    case "round" -> new Branch(1, true, (a, b) -> isOdd(Math.rint(a)));
                    case "mod" -> new Branch(2, true, (a, b) -> isOdd(Math.floor(a / b)));
                    default -> null;
                });
    }

    /** Counts the points at which the branch is taken. Its operands must be on top of the stack. */
    int taken(double[][] stack, int top, int count) {
        int taken = 0;
        for (int i = 0; i < count; i++) {
            taken += way.isTaken(stack[top - operands][i], stack[top - 1][i]) ? 1 : 0;
        }
        return taken;
    }

    private static boolean isOdd(double whole) {
        return ((long) whole & 1) == 1;
    }
}
