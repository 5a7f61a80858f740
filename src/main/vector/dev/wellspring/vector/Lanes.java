package dev.wellspring.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The width of the vectors. C2 compiles them to instructions only if their species are constants. */
final class Lanes {
    /** The property wellspring.vector: auto, off, or a width at which every loop runs, whether it pays or not. */
    static final String SETTING = System.getProperty("wellspring.vector", "auto");

    static final VectorShape SHAPE = switch (SETTING) {
        case "auto", "off" -> LongVector.SPECIES_PREFERRED.vectorShape();
        case "256", "512" -> VectorShape.forBitSize(Integer.parseInt(SETTING));
        default -> throw new IllegalArgumentException("wellspring.vector must be auto, off, 256 or 512");
    };

    static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED.withShape(SHAPE);
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED.withShape(SHAPE);
    static final int COUNT = LONGS.length();

    private Lanes() {}

    /** How many values fill whole vectors. A few are left to scalar code, which needs no compiling to be quick. */
    static int worthwhile(int count) {
        return count < 64 ? 0 : LONGS.loopBound(count);
    }
}
