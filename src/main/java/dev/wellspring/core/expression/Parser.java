package dev.wellspring.core.expression;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.input.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recursive descent, one method per precedence level, from the loosest to the tightest. */
final class Parser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    private final Tokens tokens;
    private final List<String> variables;
    private final List<Expression.Step> steps = new ArrayList<>();
    private final Map<Integer, Branch> branches = new LinkedHashMap<>();
    private int variablesRead;
    private int depth;
    private int height;
    private int greatestHeight;

    Parser(Tokens tokens, List<String> variables) {
        this.tokens = tokens;
        this.variables = variables;
    }

    Expression parse() {
        disjunction();
        tokens.expect("");
        return new Expression(steps, greatestHeight, variablesRead == 0, branches);
    }

    private void disjunction() {
        chain(this::conjunction, "or");
    }

    private void conjunction() {
        chain(this::negation, "and");
    }

    private void negation() {
        if (tokens.accept("not")) {
            nested(this::negation);
            emit(Steps.unary(x -> x == 0 ? 1 : 0), 1);
        } else {
            comparison();
        }
    }

    private void comparison() {
        int before = variablesRead;
        sum();
        String operator = tokens.peek();
        if (COMPARISONS.contains(operator)) {
            tokens.advance();
            sum();
            noteBranch(operator, before);
            emit(Steps.operator(operator), 2);
            if (COMPARISONS.contains(tokens.peek())) {
                throw tokens.error("comparisons do not chain. Write a<x and x<b.");
            }
        }
    }

    private void sum() {
        chain(this::product, "+", "-");
    }

    private void product() {
        chain(this::signed, "*", "/");
    }

    private void signed() {
        if (tokens.accept("-")) {
            nested(this::signed);
            emit(Steps.unary(x -> -x), 1);
        } else if (tokens.accept("+")) {
            nested(this::signed);
        } else {
            operand();
            if (tokens.accept("^")) {
                nested(this::signed);
                emit(Steps.operator("^"), 2);
            }
        }
    }

    private void operand() {
        String token = tokens.peek();
        if (tokens.accept("(")) {
            nested(this::disjunction);
            tokens.expect(")");
        } else if (Functions.names().contains(token) && !variables.contains(token)) {
            call(token);
        } else {
            emit(value(token), 0);
            tokens.advance();
        }
    }

    private Expression.Step value(String token) {
        if (variables.contains(token)) {
            variablesRead++;
            return Steps.variable(variables.indexOf(token));
        }
        if (token.equals("pi") || token.equals("e")) {
            return Steps.constant(token.equals("pi") ? Math.PI : Math.E);
        }
        if (Numerals.isDecimal(token)) {
            return Steps.constant(Double.parseDouble(token));
        }
        if (token.isEmpty() || !Character.isLetter(token.charAt(0))) {
            throw tokens.error("expected a number, a name or '(' but found " + tokens.describe() + ".");
        }
        List<String> known = new ArrayList<>(variables);
        known.addAll(List.of("pi", "e"));
        known.addAll(Functions.names());
        throw tokens.error(tokens.describe() + " is not known. " + Suggestions.offer(token, known));
    }

    private void call(String name) {
        tokens.advance();
        if (!tokens.accept("(")) {
            throw tokens.error("expected '(' after " + name + ".");
        }
        int before = variablesRead;
        int arity = Functions.arity(name);
        for (int i = 1; i <= arity; i++) {
            nested(this::disjunction);
            if (tokens.peek().equals(i < arity ? ")" : ",")) {
                throw tokens.error(name + " takes " + arity + (arity == 1 ? " argument." : " arguments."));
            }
            tokens.expect(i < arity ? "," : ")");
        }
        noteBranch(name, before);
        emit(Functions.step(name), arity);
    }

    /** Records the next step as a branch, unless its operands are constant. */
    private void noteBranch(String operation, int variablesBefore) {
        if (variablesRead > variablesBefore) {
            Branch.of(operation).ifPresent(branch -> branches.put(steps.size(), branch));
        }
    }

    private void chain(Runnable operand, String... operators) {
        operand.run();
        while (List.of(operators).contains(tokens.peek())) {
            String operator = tokens.peek();
            tokens.advance();
            operand.run();
            emit(Steps.operator(operator), 2);
        }
    }

    private void nested(Runnable part) {
        if (++depth > Expression.MAX_DEPTH) {
            throw tokens.error("it is nested deeper than the limit of " + Expression.MAX_DEPTH + ".");
        }
        part.run();
        depth--;
    }

    private void emit(Expression.Step step, int operands) {
        steps.add(step);
        height += 1 - operands;
        greatestHeight = Math.max(greatestHeight, height);
    }
}
