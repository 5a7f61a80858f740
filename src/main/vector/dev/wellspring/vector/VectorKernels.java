package dev.wellspring.vector;

import dev.wellspring.core.math.DecimalDigits;
import dev.wellspring.core.math.Kernels;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the loops that pay on this processor. */
public final class VectorKernels implements Kernels {
    /** Before JDK 24, C2 takes three instructions for a product of 32-bit halves on AVX2, and scalar code is quicker. */
    private static final boolean PHILOX =
            Lanes.COUNT >= 8 || Runtime.version().feature() >= 24 || !Lanes.SETTING.equals("auto");

    /** JDK 17 has no instruction for the bits of a mask. */
    private static final boolean TAILS = Runtime.version().feature() >= 21 || !Lanes.SETTING.equals("auto");

    private VectorKernels() {}

    /** Two lanes gain nothing, and without C2 each vector is an object on the heap. */
    public static Kernels forThisProcessor() {
        String mode = System.getProperty("java.vm.info", "");
        boolean pays = Lanes.COUNT >= 4
                && Lanes.COUNT <= 8
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
        boolean wanted = Lanes.SETTING.equals("auto") ? pays : !Lanes.SETTING.equals("off");
        return wanted ? new VectorKernels() : new Kernels() {};
    }

    @Override
    public int bits() {
        return Lanes.SHAPE.vectorBitSize();
    }

    @Override
    public List<String> loops() {
        return Stream.of(PHILOX ? "philox" : "", "uniforms", "logarithms", "decimals", TAILS ? "tails" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public int philox(long[] shared, long[] multipliers, long[] keys, long[] outputs, int at, int blocks) {
        return PHILOX ? PhiloxLanes.blocks(shared, multipliers, keys, outputs, at, blocks) : 0;
    }

    @Override
    public int uniforms(long[] words, int from, double[] values, int to, int count) {
        return UniformLanes.ofWords(words, from, values, to, count);
    }

    @Override
    public int addOnes(long[] words, int count, long[] ones) {
        return BitLanes.addOnes(words, count, ones);
    }

    @Override
    public int markRange(int[] values, int count, int first, int span, long[] bits) {
        return BitLanes.markRange(values, count, first, span, bits);
    }

    @Override
    public int logs(double[] values, int count, double[] heads, double[] rests) {
        return LogLanes.logs(values, count, heads, rests);
    }

    @Override
    public int logsOfComplements(double[] values, int count, double[] heads, double[] rests) {
        return LogLanes.logsOfComplements(values, count, heads, rests);
    }

    @Override
    public int decimals(double[] values, int from, int count, DecimalDigits digits) {
        return DecimalLanes.find(values, from, count, digits);
    }

    @Override
    public int farFromHalf(double[] values, int from, int count, double radius, int[] places, int before) {
        int found = before;
        int at = from;
        for (; TAILS && count - at >= Long.SIZE; at += Long.SIZE) {
            for (long bits = UniformLanes.farFromHalf(values, at, radius); bits != 0; bits &= bits - 1) {
                places[found++] = at + Long.numberOfTrailingZeros(bits);
            }
        }
        return Kernels.super.farFromHalf(values, at, count, radius, places, found);
    }
}
