package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Tally;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.upload.body.Choices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Finds the shape of one sequence of numbers or of texts. */
record SequenceShapes(AutoOptions options) {
    private static final int MOST_LABELS = 256;
    private static final int LONGEST_LABEL = 12;

    Suite ofNumbers(Dataset dataset) {
        NumberList values = dataset.values();
        AutoOptions.requireRows(values.size(), Basic.LEAST, "values");
        if (areIntegers(values)) {
            long[] words = words(values);
            return new IntegerSuite(
                    words, range(values, words, dataset.width()), List.of(), dataset.isOrdered(), options.budget());
        }
        if (options.shape() == Suite.Shape.INTEGERS && !options.law().model().isDiscrete()) {
            throw new BadInputException(
                    "shape", "is integers, but the values are not all whole numbers of up to 64 bits.");
        }
        if (options.law().distribution() == null) {
            dataset.requireUniforms();
        }
        return new RealSuite(values, options.law().model(), options.recording(), dataset.isOrdered(), options.budget());
    }

    /** Whether they are to be tested as equally likely whole numbers. */
    boolean areIntegers(NumberList values) {
        return options.shape() != Suite.Shape.REALS
                && (options.law().distribution() == null || options.range(false).isPresent())
                && values.min() >= -0x1p63
                && values.max() <= (values.min() < 0 ? 0x1p63 : 0x1p64)
                && values.areWhole();
    }

    long[] words(NumberList values) {
        options.budget().reserve(Long.BYTES * values.size());
        return LongStream.range(0, values.size()).map(values::integer).toArray();
    }

    IntegerRange range(NumberList values, long[] words, int declaredBits) {
        return options.range(values.min() < 0).orElseGet(() -> {
            if (options.shape() == null && declaredBits == 0 && areMeasurements(values)) {
                List<Offer> offers = new ArrayList<>(List.of(
                        Offer.of("shape", "integers", "Test them as equally likely whole numbers all the same.")));
                Stream.of("poisson", "normal")
                        .map(law -> Offer.of("distribution", law, "Test them against a " + law + " law.")
                                .and(Offer.of("fit", "true", "Its parameters are estimated.")))
                        .forEach(offers::add);
                throw new UnsettledInputException(
                        "distribution",
                        "is needed: the values crowd round "
                                + Numerals.show(values.tally().median())
                                + " and thin out from there, as measurements and counts do, so they are not equally likely over any range. To find their law, use /v1/fits.",
                        offers);
            }
            return IntegerRange.assumed(words, values.min() < 0, declaredBits);
        });
    }

    Suite ofTexts(List<String> texts) {
        if (texts.size() == 1 && options.shape() != Suite.Shape.TOKENS) {
            return ofLabels(
                    texts.get(0).codePoints().mapToObj(Character::toString).toList());
        }
        List<String> distinct =
                texts.stream().distinct().limit(MOST_LABELS + 1L).toList();
        boolean areLabels = distinct.size() <= MOST_LABELS
                && texts.size() >= 2 * distinct.size()
                && distinct.stream()
                        .allMatch(text -> text.length() <= 3
                                || text.length() <= LONGEST_LABEL && text.matches("\\p{Lu}?\\p{Ll}+|\\p{Lu}{1,6}"));
        if (options.shape() == Suite.Shape.INTEGERS || options.shape() == null && areLabels) {
            return ofLabels(texts);
        }
        AutoOptions.requireRows(texts.size(), AutoOptions.LEAST_ROWS, "tokens");
        if (options.shape() == null
                && 2
                                * texts.stream()
                                        .limit(1000)
                                        .filter(text -> text.contains(" "))
                                        .count()
                        > Math.min(1000, texts.size())) {
            throw new UnsettledInputException(
                    "shape",
                    "is needed: the cells look like words or sentences, such as "
                            + BadInputException.quote(texts.get(0)) + ". /v1/readings shows how the body was read.",
                    Offer.of("shape", "integers", "Take each different cell as one of some equally likely labels."),
                    Offer.of("shape", "tokens", "Test them as strings of random symbols."));
        }
        return new TokenSuite(texts, options.budget());
    }

    private Suite ofLabels(List<String> texts) {
        AutoOptions.requireRows(texts.size(), Basic.LEAST, "values");
        List<String> labels = texts.stream()
                .distinct()
                .limit(SymbolTests.MOST_SYMBOLS + 1L)
                .sorted()
                .toList();
        if (labels.size() > SymbolTests.MOST_SYMBOLS || labels.size() < 2) {
            throw new BadInputException(
                    "body",
                    labels.size() < 2
                            ? "has only the label " + Choices.list(labels) + ", so it is constant."
                            : "has more than the limit of " + SymbolTests.MOST_SYMBOLS + " different labels.");
        }
        options.budget().reserve((long) Long.BYTES * texts.size());
        return new IntegerSuite(
                texts.stream()
                        .mapToLong(text -> Collections.binarySearch(labels, text))
                        .toArray(),
                new IntegerRange(
                        0,
                        labels.size() - 1L,
                        " They were judged on the labels that occur, so a missing label could not show."),
                labels,
                true,
                options.budget());
    }

    /** The middle half of equally likely values covers half their range. That of measurements covers far less, and no one value dominates. */
    private static boolean areMeasurements(NumberList values) {
        Tally tally = values.tally();
        double n = (double) tally.size();
        double middle = (tally.ranked(3 * tally.size() / 4) - tally.ranked(tally.size() / 4) + 1)
                / (tally.max() - tally.min() + 1);
        return tally.distinct() > 6
                && tally.max() - tally.min() < 1e7
                && tally.tieChance() < 0.25
                && middle < Math.min(0.38, 0.5 - 2 / Math.sqrt(n));
    }
}
