package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import java.math.BigInteger;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;

/** The caller's own uniforms, for working a textbook example by hand. An output is the bits of the double. */
public final class UniformTable extends NamedAlgorithm {
    public static final GeneratorType TYPE = new GeneratorType(
            "table",
            GeneratorType.Status.TEACHING,
            "Your own uniforms, in order. A request that needs more than you gave is refused.",
            "none: it ends",
            "none",
            List.of(Parameter.numbers("u", "The uniforms, each at least 0 and below 1.")
                    .within(0, Output.BELOW_ONE)
                    .withExample("0.44:0.81:0.14:0.05:0.93")),
            arguments -> new UniformTable(arguments.numbers("u"), arguments.written(UniformTable.TYPE.parameters())));

    private final double[] uniforms;

    private UniformTable(double[] uniforms, Map<String, String> written) {
        super(
                new Spec("table", written).toString().replace(" ", ""),
                new Given(),
                Seeding.NONE,
                new Spacings(ONE, ONE),
                BigInteger.valueOf(uniforms.length));
        this.uniforms = uniforms;
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        DoubleBuffer rest = DoubleBuffer.wrap(uniforms).position(position.intValueExact());
        return (outputs, count) -> {
            for (int i = 0; i < count; i++) {
                // Adding zero turns -0 into 0.
                outputs[i] = Double.doubleToLongBits(rest.get() + 0.0);
            }
        };
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return List.of(position);
    }

    @Override
    public Reach reach() {
        return Reach.LISTED;
    }

    private static final class Given extends Output {
        Given() {
            super(ONE.shiftLeft(53), 0);
        }

        @Override
        public void uniforms(long[] outputs, int from, double[] uniforms, int to, int count) {
            for (int i = 0; i < count; i++) {
                uniforms[to + i] = Double.longBitsToDouble(outputs[from + i]);
            }
        }

        @Override
        public boolean isInteger() {
            return false;
        }
    }
}
