package dev.wellspring.upload;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.NestedBudget;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Tries a refusal's offers on the upload, so that only those which work are shown. An offer that leads to another doubt is followed up. */
public final class OfferTrials {
    public static final int MOST_TRIALS = 48;
    public static final int MOST_OFFERS = 20;
    public static final Duration TIME = Duration.ofSeconds(20);
    private static final int DEEPEST = 4;

    /** Repeats the request with more options, as far as is needed to see that it is accepted. */
    @FunctionalInterface
    public interface Trial {
        void run(String addedQuery, Budget budget) throws IOException;
    }

    private OfferTrials() {}

    /** The same refusal, with only the offers that are accepted. */
    public static UnsettledInputException verified(UnsettledInputException refusal, Trial trial, Budget budget) {
        long start = System.nanoTime();
        Runnable inTime = () -> {
            if (System.nanoTime() - start > TIME.toNanos()) {
                throw new TimeLimitException("the readings took too long to try.");
            }
        };
        // Depth first, so that each trial is spent on finishing an offer.
        Deque<Offer> open = new ArrayDeque<>(refusal.offers());
        List<Offer> accepted = new ArrayList<>();
        String obstacle = "";
        for (int trials = 0; !open.isEmpty() && trials < MOST_TRIALS && accepted.size() < MOST_OFFERS; trials++) {
            Offer offer = open.remove();
            try (NestedBudget nested = new NestedBudget(budget, inTime)) {
                run(trial, offer, nested);
                accepted.add(offer);
            } catch (UnsettledInputException further) {
                if (offer.query().chars().filter(c -> c == '&').count() < DEEPEST) {
                    List<Offer> next = further.offers()
                            .subList(
                                    0,
                                    Math.min(
                                            further.offers().size(),
                                            Math.max(
                                                    1,
                                                    2
                                                            * MOST_OFFERS
                                                            / (refusal.offers().size() + 1))));
                    IntStream.range(0, next.size())
                            .forEach(i -> open.addFirst(offer.and(next.get(next.size() - 1 - i))));
                }
                obstacle = obstacle.isEmpty() && further.offers().isEmpty() ? further.doubt() : obstacle;
            } catch (BadInputException refused) {
                boolean isTheOffersFault = refused.fault().startsWith("is given more than once")
                        || refused.fault().startsWith("is not a parameter");
                obstacle = obstacle.isEmpty() && !isTheOffersFault ? String.valueOf(refused.getMessage()) : obstacle;
            } catch (TooLargeException | TimeLimitException tooMuch) {
                obstacle = obstacle.isEmpty() ? String.valueOf(tooMuch.getMessage()) : obstacle;
                budget.check();
            }
        }
        return new UnsettledInputException(
                refusal.parameter(),
                refusal.doubt()
                        + (accepted.isEmpty() && !obstacle.isEmpty()
                                ? " Settling that would not be enough: " + obstacle
                                : ""),
                accepted);
    }

    private static void run(Trial trial, Offer offer, Budget budget) {
        CurrentBudget.Scope scope = CurrentBudget.enter(budget);
        try (scope) {
            budget.check();
            trial.run(offer.query(), budget);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
