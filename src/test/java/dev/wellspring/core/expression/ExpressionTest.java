package dev.wellspring.core.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.input.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static double at(String text, double x) {
        return Expression.parse("f", text, List.of("x")).function().applyAsDouble(x);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-x^2;-9",
                "2^-1;0.5",
                "2^x^2;512",
                "1-2-x;-4",
                "12/x/2;2",
                "1+2*x;7",
                "(1+2)*X;9",
                "x<4 and not x<3;1",
                "x<1 or x>=3;1",
                "if(x>5, log(-1), 2);2",
                "min(x,2)+max(x,4);6",
                "gamma(x+2);24",
                "log(e)+cos(pi);0",
                "1e-1*x**2;0.9",
                "mod(-1,x);2",
                "erf(0.5);0.5204998778130465",
                "erf(0.01);0.011283415555849618",
                "log2(8);3",
                "x!=3;0"
            })
    void evaluates(String text, double expected) {
        assertThat(at(text, 3)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x 1;position 3",
                "x 1;%2B",
                "2x;position 2",
                "sqr(x);'sqrt'",
                "(x;')'",
                "x+;the end",
                "min(x);2 arguments",
                "0<x<1;chain",
                "T(java.lang.Runtime);not known",
                "x.getClass();position 2"
            })
    void pointsAtTheFault(String text, String words) {
        assertThatThrownBy(() -> at(text, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words.replace("'", ""));
    }

    @Test
    void hasLimits() {
        assertThatThrownBy(() -> at("(".repeat(60) + "x" + ")".repeat(60), 0)).hasMessageContaining("deeper");
        assertThatThrownBy(() -> at("x+".repeat(1001) + "x", 0)).hasMessageContaining("longer");
        assertThat(at("x+".repeat(998) + "x", 1)).isEqualTo(999);
    }
}
