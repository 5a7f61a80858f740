package dev.wellspring.quality;

import dev.wellspring.generator.Source;
import java.util.function.ObjIntConsumer;

/** Numbers to be tested, handed over in blocks so that they need not all be in memory. */
public interface Sample {
    long size();

    /** Gives every value once, in order, in blocks of at most {@link Source#BLOCK}. The reader may change a block. */
    void forEachBlock(ObjIntConsumer<double[]> reader);
}
