package dev.wellspring.parallel;

import dev.wellspring.core.spec.Budget;
import java.util.NavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Long work, split into parts that can run on any replica, in any order, and more than once.
 *
 * @param <P> what a part finds. It is stored, so the names of its fields belong to the format of the database.
 */
public interface PartitionedWork<P, R> {
    Class<P> partType();

    /** The expected time of each part, in any unit. */
    double[] costs();

    /** The most memory that one part is known to need. */
    long bytes();

    P run(int part, Budget budget);

    /** Combines the finished parts, keyed by index. Returns null if they do not yet give a result. */
    @Nullable
    R result(NavigableMap<Integer, P> finished);

    /** Whether some of the parts can be enough, so that {@link #isDecidedBy} is worth asking. */
    default boolean mayEndEarly() {
        return false;
    }

    /** Whether the other parts could not change the result of these. */
    default boolean isDecidedBy(NavigableMap<Integer, P> finished) {
        return false;
    }

    /** Work that cannot be split, as a single part. */
    static <R> PartitionedWork<R, R> whole(Class<R> type, long bytes, Function<Budget, R> work) {
        return new PartitionedWork<>() {
            @Override
            public Class<R> partType() {
                return type;
            }

            @Override
            public double[] costs() {
                return new double[] {1};
            }

            @Override
            public long bytes() {
                return bytes;
            }

            @Override
            public R run(int part, Budget budget) {
                return work.apply(budget);
            }

            @Override
            public @Nullable R result(NavigableMap<Integer, R> finished) {
                return finished.get(0);
            }
        };
    }

    /** The same parts, with a function applied to their result. */
    default <S> PartitionedWork<P, S> map(Function<R, S> function) {
        PartitionedWork<P, R> work = this;
        return new PartitionedWork<>() {
            @Override
            public Class<P> partType() {
                return work.partType();
            }

            @Override
            public double[] costs() {
                return work.costs();
            }

            @Override
            public long bytes() {
                return work.bytes();
            }

            @Override
            public P run(int part, Budget budget) {
                return work.run(part, budget);
            }

            @Override
            public boolean mayEndEarly() {
                return work.mayEndEarly();
            }

            @Override
            public boolean isDecidedBy(NavigableMap<Integer, P> finished) {
                return work.isDecidedBy(finished);
            }

            @Override
            public @Nullable S result(NavigableMap<Integer, P> finished) {
                R result = work.result(finished);
                return result == null ? null : function.apply(result);
            }
        };
    }
}
