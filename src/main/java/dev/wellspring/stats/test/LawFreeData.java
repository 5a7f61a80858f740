package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Tests of dependence on uniforms also fail where the values are independent but have another law. On their ranks they do not. */
public final class LawFreeData {
    public static final String NOTE =
            "The values do not follow the law, so this was tested on their ranks, which assumes none.";

    /** The law has failed if a test of it has a p-value below this. */
    public static final double LEVEL = 0.002;

    private static final long MOST_VALUES = 1 << 26;

    private LawFreeData() {}

    /** Whether the values, which must be in memory, fail a test of their law. */
    public static boolean failsLaw(TestData data) {
        Arguments bins = new Arguments(
                Map.of("bins", Long.toString(Math.max(2, Math.min(100, data.size() / 20)))),
                ChiSquare.TEST.parameters());
        TestData plain = new TestData(data.values(), null, data.levels(), data.tails(), data.origin(), data.budget());
        return data.size() >= 20
                && Math.min(
                                ChiSquare.TEST.run(plain, bins).pValue(),
                                EdfTests.KOLMOGOROV_SMIRNOV
                                        .run(plain, new Arguments(Map.of(), List.of()))
                                        .pValue())
                        < LEVEL;
    }

    /** The ranks of the first values, up to a limit. */
    public static TestData of(TestData data) {
        NumberList values =
                data.values() instanceof NumberList list ? list : NumberList.copyOf(data.values(), data.budget());
        long size = Math.min(values.size(), MOST_VALUES);
        data.budget().reserve(4L * Double.BYTES * size);
        NumberList ranks = new NumberList(data.budget());
        Arrays.stream(Ranks.uniforms(
                        LongStream.range(0, size).mapToDouble(values::get).toArray(), 1))
                .forEach(ranks::add);
        return new TestData(ranks, null, data.levels(), new FarTails(), data.origin(), data.budget());
    }
}
