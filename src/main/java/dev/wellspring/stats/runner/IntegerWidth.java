package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.CustomaryRange;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Which bits of a list of integers are random. Their size alone cannot say: a generator may never set its top bit.
 *
 * @param dropped low bits that are left out, where the caller wants fewer than the file says that there are
 */
record IntegerWidth(int taken, int dropped) {
    /** {@code wanted} is 0 unless the caller gave a width. Negative values are read in two's complement. */
    static IntegerWidth of(Dataset dataset, int wanted) {
        NumberList values = dataset.values();
        boolean signed = values.min() < 0;
        long used = LongStream.range(0, values.size())
                .map(dataset::integer)
                .map(x -> signed && x < 0 ? ~x : x)
                .reduce(0, (a, b) -> a | b);
        int needed = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(used) + (signed ? 1 : 0));
        if (values.min() < -0x1p63 || values.max() > (signed ? 0x1p63 : 0x1p64)) {
            throw new BadInputException("body", "has integers of more than 64 bits. Send them as bytes or in hex.");
        }
        if (wanted >= needed || (wanted == 0 && (dataset.width() > 0 || needed == 1))) {
            return new IntegerWidth(wanted > 0 ? wanted : Math.max(1, dataset.width()), 0);
        }
        if (wanted > 0 && dataset.width() > 0) {
            return new IntegerWidth(wanted, dataset.width() - wanted);
        }
        List<Offer> offers = new ArrayList<>(List.of(
                Offer.of("bitsPerValue", Integer.toString(needed), "Take them as words of " + needed + " bits.")));
        // Words fill their range, as a die's values do not.
        CustomaryRange.holding(values.min(), values.max())
                .filter(range -> Long.bitCount(range.size()) > 1 || range.min() == 1)
                .ifPresent(range -> offers.add(0, range.offer()));
        throw new UnsettledInputException(
                "bitsPerValue",
                wanted > 0
                        ? "is too few for these integers, which have " + needed + " bits."
                        : "is needed, since a list of integers does not say how wide they are. If they are no words, give their range in distribution.",
                offers);
    }
}
