package dev.wellspring.core.variate.custom;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.ClosedUniforms;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The user's own function of a uniform. */
public record Transform(Expression expression, boolean closed) implements Distribution {
    public static final Family<Transform> FAMILY = Family.of(
                    "transform",
                    Family.Group.CUSTOM,
                    "Your own function of a uniform u, such as an inverse CDF.",
                    a -> new Transform(
                            Expression.parse("expression", a.text("expression"), List.of("u")),
                            a.text("interval").equals("closed")),
                    Parameter.text("expression", "An expression in u.").withExample("sqrt(-2*log(u))"),
                    Parameter.choice(
                                    "interval",
                                    "Where the uniform is X / m, closed takes u = X / (m - 1), which can be 1.",
                                    "half-open",
                                    "closed")
                            .orElse("half-open"))
            .method(Method.onUniforms(
                            "direct",
                            "Evaluates the expression. Where it is not finite at u = 0, u is read as 2^-54.",
                            "1",
                            Transform::sampler)
                    .with(Method.Trait.MONOTONE));

    private Sampler sampler() {
        Mapping mapping = mapping();
        return !closed
                ? mapping
                : new BlockSampler(1, (source, trials, values, count) -> {
                    ClosedUniforms.of(source.output()).fill(source, values, count);
                    mapping.inPlace().accept(values, count);
                });
    }

    private Mapping mapping() {
        Expression.Evaluator evaluator = expression.evaluator(Source.BLOCK);
        DoubleUnaryOperator function = expression.function();
        double[][] uniforms = new double[1][Source.BLOCK];
        return new Mapping((values, count) -> {
            for (int done = 0; done < count; done += Source.BLOCK) {
                int n = Math.min(Source.BLOCK, count - done);
                System.arraycopy(values, done, uniforms[0], 0, n);
                double[] results = evaluator.evaluate(uniforms, n);
                for (int i = 0; i < n; i++) {
                    values[done + i] = Double.isFinite(results[i]) ? results[i] : retry(function, uniforms[0][i]);
                }
            }
        });
    }

    private static double retry(DoubleUnaryOperator function, double u) {
        double value = function.applyAsDouble(Law.positive(u));
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    "expression", "gives " + value + " at u = " + u + "; it must be finite from 0 to 1.");
        }
        return value;
    }
}
