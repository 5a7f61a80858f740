package dev.wellspring.upload.table;

import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two columns that are to be compared. */
public record ColumnPair(ColumnProfile first, ColumnProfile second) {
    /** Whichever the caller has not named is the one called x or y, or else the only one that is left. */
    public static ColumnPair of(ColumnNames names, @Nullable String first, @Nullable String second) {
        Optional<ColumnProfile> one =
                first == null ? names.find("column", "x") : Optional.of(names.get("column", first));
        Optional<ColumnProfile> other =
                second == null ? names.find("against", "y") : Optional.of(names.get("against", second));
        List<ColumnProfile> left = new ArrayList<>(names.columns().stream()
                .filter(column -> column.role() == Role.MEASURE || column.role() == Role.RISING)
                .toList());
        one.ifPresent(left::remove);
        other.ifPresent(left::remove);
        if (left.size() == Stream.of(one, other).filter(Optional::isEmpty).count()
                || one.isPresent() && other.isPresent()) {
            ColumnPair pair =
                    new ColumnPair(one.orElseGet(() -> left.get(0)), other.orElseGet(() -> left.get(left.size() - 1)));
            if (!pair.first.equals(pair.second)) {
                return pair;
            }
        }
        List<Offer> offers = new ArrayList<>();
        for (ColumnProfile a : one.map(List::of).orElse(left.subList(0, Math.min(5, left.size())))) {
            for (ColumnProfile b : other.map(List::of).orElse(left.subList(0, Math.min(5, left.size())))) {
                Offer against = Offer.of("against", names.reference(b), "Compare it with " + b.label() + ".");
                if (one.isPresent() || other.isPresent() ? !a.equals(b) : a.position() < b.position()) {
                    offers.add(
                            first != null
                                    ? against
                                    : second != null
                                            ? names.offer(a)
                                            : names.offer(a).and(against));
                }
            }
        }
        throw new UnsettledInputException(
                "against",
                "must name a second column of the body, beside column. It has " + ColumnNames.list(names.columns())
                        + ". Send a table, or JSON with two arrays.",
                offers);
    }
}
