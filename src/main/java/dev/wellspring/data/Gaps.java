package dev.wellspring.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The cells that gave no value. They refuse the upload, or are counted in a warning, as the caller chose. */
public final class Gaps {
    private long missing;
    private long unreadable;
    private String firstMissing = "";
    private String firstUnreadable = "";

    public void addMissing(Supplier<String> where) {
        firstMissing = missing++ == 0 ? where.get() : firstMissing;
    }

    /** {@code fault} is a sentence. */
    public void addUnreadable(Supplier<String> fault) {
        firstUnreadable = unreadable++ == 0 ? fault.get() : firstUnreadable;
    }

    public long count() {
        return missing + unreadable;
    }

    /**
     * Returns the warnings, or refuses.
     *
     * @param remedies other ways than skipping in which the unreadable cells might go away
     */
    public List<String> settle(SelectOptions options, List<Offer> remedies) {
        if (unreadable > 0 && !options.skipsUnreadable()) {
            List<Offer> offers = new ArrayList<>(remedies);
            offers.add(Offer.of("unreadable", "skip", "Leave out the " + cells(unreadable) + " that cannot be read."));
            throw new UnsettledInputException(
                    "body",
                    firstUnreadable
                            + (unreadable > 1
                                    ? " Nor can " + (unreadable - 1)
                                            + " more be read. If they are values in another unit, convert them, since skipping them would bias the rest."
                                    : ""),
                    offers);
        }
        if (missing > 0 && !Boolean.TRUE.equals(options.skipsMissing())) {
            throw new UnsettledInputException(
                    "missing",
                    "the data have " + cells(missing) + " with no value, first at " + firstMissing + ".",
                    Offer.of("missing", "skip", "Leave out the " + cells(missing) + " with no value."));
        }
        List<String> warnings = new ArrayList<>();
        if (missing > 0) {
            warnings.add("Skipped as missing: " + cells(missing) + ", first at " + firstMissing + ".");
        }
        if (unreadable > 0) {
            warnings.add("Skipped as unreadable: " + cells(unreadable) + ", first at " + firstUnreadable);
        }
        return warnings;
    }

    private static String cells(long count) {
        return count + (count == 1 ? " cell" : " cells");
    }
}
