package dev.wellspring.data;

import dev.wellspring.core.input.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/** An upload that can be read in several ways, or only with a further option. The message ends with the first offers. */
public final class UnsettledInputException extends BadInputException {
    private static final int NAMED = 4;

    private final String doubt;
    private final transient List<Offer> offers;

    /** {@code doubt} says what is unclear. It sets no option itself, since only offers are tried before they are shown. */
    public UnsettledInputException(String parameter, String doubt, List<Offer> offers) {
        super(parameter, doubt + advice(offers));
        this.doubt = doubt;
        this.offers = List.copyOf(offers);
    }

    public UnsettledInputException(String parameter, String doubt, Offer... offers) {
        this(parameter, doubt, List.of(offers));
    }

    public String doubt() {
        return doubt;
    }

    public List<Offer> offers() {
        return offers;
    }

    private static String advice(List<Offer> offers) {
        return offers.isEmpty()
                ? ""
                : offers.stream()
                        .limit(NAMED)
                        .map(Offer::query)
                        .collect(Collectors.joining(
                                ", or ", " Set ", offers.size() > NAMED ? ", or another of the readings." : "."));
    }
}
