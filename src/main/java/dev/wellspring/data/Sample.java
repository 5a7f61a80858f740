package dev.wellspring.data;

import dev.wellspring.core.generator.Source;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Numbers to be tested, handed over in blocks so that they need not all be in memory. */
public interface Sample {
    long size();

    /** Gives every value once, in order, in blocks of at most {@link Source#BLOCK}. The reader may change a block. */
    void forEachBlock(ObjIntConsumer<double[]> reader);

    default void forEach(DoubleConsumer reader) {
        forEachBlock((block, count) -> {
            for (int i = 0; i < count; i++) {
                reader.accept(block[i]);
            }
        });
    }

    /** Each value through a function, which is supplied anew for each reading and sees the values in order. */
    default Sample map(Supplier<DoubleUnaryOperator> functions) {
        Sample source = this;
        return new Sample() {
            @Override
            public long size() {
                return source.size();
            }

            @Override
            public void forEachBlock(ObjIntConsumer<double[]> reader) {
                DoubleUnaryOperator function = functions.get();
                source.forEachBlock((block, count) -> {
                    for (int i = 0; i < count; i++) {
                        block[i] = function.applyAsDouble(block[i]);
                    }
                    reader.accept(block, count);
                });
            }
        };
    }
}
