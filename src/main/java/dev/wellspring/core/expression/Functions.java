package dev.wellspring.core.expression;

import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.math.Stirling;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions of the language. */
final class Functions {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final SortedMap<String, Entry> ALL = new TreeMap<>();

    private record Entry(int arity, Expression.Step step) {}

    static {
        unary("abs", Math::abs);
        unary("sign", Math::signum);
        unary("floor", Math::floor);
        unary("ceil", Math::ceil);
        unary("round", Math::rint);
        unary("sqrt", Math::sqrt);
        unary("cbrt", StrictMath::cbrt);
        unary("exp", StrictMath::exp);
        unary("expm1", StrictMath::expm1);
        unary("log", StrictMath::log);
        unary("ln", StrictMath::log);
        unary("log1p", StrictMath::log1p);
        unary("log10", StrictMath::log10);
        unary("log2", Functions::log2);
        unary("sin", StrictMath::sin);
        unary("cos", StrictMath::cos);
        unary("tan", StrictMath::tan);
        unary("asin", StrictMath::asin);
        unary("acos", StrictMath::acos);
        unary("atan", StrictMath::atan);
        unary("sinh", StrictMath::sinh);
        unary("cosh", StrictMath::cosh);
        unary("tanh", StrictMath::tanh);
        unary("erf", Functions::erf);
        unary("erfc", x -> 2 * Gaussian.cdf(-ROOT_TWO * x));
        unary("normcdf", Gaussian::cdf);
        unary("norminv", p -> p > 0 && p < 1 ? Gaussian.quantile(p) : Double.NaN);
        unary("lgamma", Stirling::logGamma);
        unary("gamma", Functions::gamma);
        binary("min", Math::min);
        binary("max", Math::max);
        binary("pow", StrictMath::pow);
        binary("atan2", StrictMath::atan2);
        binary("hypot", StrictMath::hypot);
        binary("mod", (a, b) -> a - b * Math.floor(a / b));
        ALL.put("if", new Entry(3, Steps.choice()));
    }

    private Functions() {}

    static Set<String> names() {
        return ALL.keySet();
    }

    static int arity(String name) {
        return Objects.requireNonNull(ALL.get(name)).arity();
    }

    static Expression.Step step(String name) {
        return Objects.requireNonNull(ALL.get(name)).step();
    }

    private static void unary(String name, DoubleUnaryOperator function) {
        ALL.put(name, new Entry(1, Steps.unary(function)));
    }

    private static void binary(String name, DoubleBinaryOperator function) {
        ALL.put(name, new Entry(2, Steps.binary(function)));
    }

    /** Exact at powers of two, which floor(log2(x)) relies on. */
    private static double log2(double x) {
        int exponent = Math.getExponent(x);
        return x == Math.scalb(1.0, exponent) ? exponent : StrictMath.log(x) / StrictMath.log(2);
    }

    /** Near 0 the complement would cancel, and four terms of the series are enough. */
    private static double erf(double x) {
        double square = x * x;
        return square < 2e-4
                ? 2 / Math.sqrt(Math.PI) * x * (1 - square * (1.0 / 3 - square * (0.1 - square / 42)))
                : Math.copySign(1 - 2 * Gaussian.cdf(-ROOT_TWO * Math.abs(x)), x);
    }

    /** For positive x. Small factorials come out whole. */
    private static double gamma(double x) {
        double value = StrictMath.exp(Stirling.logGamma(x));
        return x == Math.rint(x) ? Math.rint(value) : value;
    }
}
