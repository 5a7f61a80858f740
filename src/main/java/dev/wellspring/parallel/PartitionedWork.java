package dev.wellspring.parallel;

import dev.wellspring.core.spec.Budget;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Long work as parts that can be made anywhere, in any order, and more than once.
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

    /** From the parts that are finished, by index. Null while they say nothing. */
    @Nullable
    R result(NavigableMap<Integer, P> finished);
}
