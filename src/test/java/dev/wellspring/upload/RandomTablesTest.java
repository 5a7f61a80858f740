package dev.wellspring.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.UnsettledInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A random table in a random dialect gives its values, or is refused with a reading that does. -Dtables sets how many. */
class RandomTablesTest {
    private enum Result {
        READ,
        OFFERED,
        /** The very same bytes are a file of other values, which is how they have always been read. A warning gives the option. */
        WARNED,
        REFUSED,
        MISREAD
    }

    @Test
    void noTableIsMisread() {
        int count = Integer.getInteger("tables", 1000);
        Map<Result, List<Integer>> results = IntStream.range(0, count)
                .parallel()
                .boxed()
                .collect(Collectors.groupingBy(seed -> read(new RandomTable(seed).write())));
        results.forEach(
                (result, seeds) -> System.out.println(result + ": " + seeds.size() + " of " + count + " tables"));
        assertThat(Stream.of(Result.MISREAD, Result.REFUSED)
                        .flatMap(result -> results.getOrDefault(result, List.of()).stream()
                                .limit(12)
                                .map(seed -> result + " " + seed + explain(new RandomTable(seed).write()))))
                .isEmpty();
        // Refusing everything would pass the line above.
        assertThat(results.get(Result.READ).size()).isGreaterThan(count * 3 / 4);
    }

    /** Rare tables: Dec as hex, a hex word of letters alone, a title over rising ids, and logs that are nearly all timestamp. */
    @ParameterizedTest
    @ValueSource(ints = {27527, 65263, 68152, 47353, 79334, 44918, 25814, 21965})
    void aRareTableIsReadOrOffered(int seed) {
        assertThat(read(new RandomTable(seed).write())).isIn(Result.READ, Result.OFFERED);
    }

    private static Result read(RandomTable.Written table) {
        try {
            return gives(table, "") ? Result.READ : warningHelps(table, "") ? Result.WARNED : Result.MISREAD;
        } catch (UnsettledInputException refusal) {
            return OfferTrials.verified(refusal, (query, budget) -> gives(table, query), Budget.UNLIMITED)
                            .offers()
                            .stream()
                            .anyMatch(offer -> gives(table, offer.query()) || warningHelps(table, offer.query()))
                    ? Result.OFFERED
                    : Result.REFUSED;
        } catch (BadInputException refusal) {
            return Result.REFUSED;
        }
    }

    private static boolean warningHelps(RandomTable.Written table, String query) {
        String warnings = measure(table, query).warnings().toString();
        try {
            return Stream.of("decimal=comma", "delimiter=comma")
                    .anyMatch(option -> warnings.contains("set " + option)
                            && !query.contains(option.substring(0, 7))
                            && gives(table, query + "&" + option));
        } catch (BadInputException refusal) {
            return false;
        }
    }

    private static boolean gives(RandomTable.Written table, String query) {
        return Arrays.equals(measure(table, query).values().toArray(), table.values());
    }

    private static Dataset measure(RandomTable.Written table, String query) {
        try {
            return Uploads.measure(table.bytes(), table.query() + "&" + query);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String explain(RandomTable.Written table) {
        String start =
                " " + table.query() + " " + table.text().lines().limit(6).collect(Collectors.joining(" // ")) + " => ";
        try {
            Dataset read = Uploads.measure(table.bytes(), table.query());
            return start + read.values().size() + " of " + table.values().length + " "
                    + read.values().get(0) + " " + read.reading().fields().values() + read.warnings() + "\n";
        } catch (IOException | BadInputException refusal) {
            return start + refusal.getMessage() + "\n";
        }
    }
}
