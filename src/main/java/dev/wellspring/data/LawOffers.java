package dev.wellspring.data;

import dev.wellspring.core.input.Numerals;
import java.util.ArrayList;
import java.util.List;

/** The laws to offer for values that are not uniforms. None takes its range from the values themselves. */
public final class LawOffers {
    private static final Offer FIT =
            Offer.of("fit", "true", "Its parameters are estimated, and the p-value allows for that.");

    /** More values than this are hardly the counts of classes. */
    private static final int MOST_CLASSES = 40;

    private LawOffers() {}

    public static List<Offer> forValues(NumberList values) {
        List<Offer> offers = new ArrayList<>();
        boolean whole = values.areWhole();
        if (whole && values.min() >= 0 && values.size() <= MOST_CLASSES) {
            offers.add(Offer.of("counts", "true", "Take them as the counts of classes."));
        }
        if (whole) {
            CustomaryRange.holding(values.min(), values.max())
                    .map(CustomaryRange::offer)
                    .ifPresent(offers::add);
        } else {
            double reach = Math.pow(10, Math.ceil(Math.log10(Math.max(-values.min(), values.max()))));
            String ends = "min=" + Numerals.show(values.min() < 0 ? -reach : 0) + ",max=" + Numerals.show(reach);
            offers.add(Offer.of(
                    "distribution",
                    "uniform(" + ends + ")",
                    "Test them as uniform, with " + ends.replace(",", " and ") + "."));
        }
        if (!whole || values.max() - values.min() > 30 && values.max() < 1e6) {
            offers.add(Offer.of("distribution", "normal", "Test them against a normal law.")
                    .and(FIT));
        }
        if (!whole && values.min() >= 0) {
            offers.add(Offer.of("distribution", "exponential", "Test them against an exponential law.")
                    .and(FIT));
        }
        return offers;
    }
}
