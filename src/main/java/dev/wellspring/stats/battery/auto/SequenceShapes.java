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
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** Finds the shape of one sequence of numbers or of texts. */
record SequenceShapes(AutoOptions options) {
    private static final int MOST_LABELS = 256;
    private static final int MOST_STATED_LABELS = 1 << 16;
    private static final int LONGEST_LABEL = 12;

    Suite ofNumbers(Dataset dataset) {
        NumberList values = dataset.values();
        AutoOptions.requireRows(values.size(), Basic.LEAST, "values");
        if (areIntegers(values)) {
            long[] words = words(values);
            long step = options.range(false).isPresent() || Math.max(-values.min(), values.max()) > 0x1p53
                    ? 1
                    : Arrays.stream(words).map(word -> word - words[0]).reduce(0, ArithmeticUtils::gcd);
            // A step of 2 or 4 is the mark of stuck bits, but one of 5 or 10 is a choice.
            if (step % 5 == 0
                    && step > 0
                    && values.size() >= 20
                    && values.tally().distinct() > 2) {
                long least = (long) values.min();
                return new IntegerSuite(
                        Arrays.stream(words).map(word -> (word - least) / step).toArray(),
                        new IntegerRange(
                                0,
                                ((long) values.max() - least) / step,
                                " All the values are " + least + " plus a multiple of " + step
                                        + ", which was assumed to be meant, so they were tested as the number of such steps."),
                        List.of(),
                        dataset.isOrdered(),
                        options.budget());
            }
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
                                + " and thin out from there, as measurements and counts do, so they are not equally likely over any range. To find their law, use /v1/fits. For the entropy of a noise source, use /v1/entropy.",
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
        Optional<List<String>> parts = options.shape() == null ? partsOf(texts) : Optional.empty();
        if (parts.isPresent()) {
            return ofLabels(parts.get());
        }
        List<String> distinct =
                texts.stream().distinct().limit(MOST_LABELS + 1L).toList();
        boolean areLabels = distinct.size() <= MOST_LABELS
                && texts.size() >= 2 * distinct.size()
                && distinct.stream()
                        .allMatch(text -> text.length() <= 3
                                || text.matches("\\w{1,10}( \\p{L}{1,10}){1,3}")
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

    /** Passphrases and dotted addresses are sequences of words or numbers of different lengths, and those are what is drawn. */
    private static Optional<List<String>> partsOf(List<String> texts) {
        List<String> first = texts.subList(0, Math.min(texts.size(), 1000));
        for (String mark : List.of("-", ".")) {
            Pattern between = Pattern.compile(mark, Pattern.LITERAL);
            List<List<String>> split = first.stream()
                    .map(text -> between.splitAsStream(text).toList())
                    .toList();
            if (split.get(0).size() > 2
                    && split.stream()
                            .allMatch(parts -> parts.size() == split.get(0).size()
                                    && parts.stream().allMatch(part -> part.matches("\\p{L}{2,12}|\\d{1,3}")))
                    && split.stream()
                                    .map(parts -> parts.get(1).length())
                                    .distinct()
                                    .count()
                            > 1) {
                return Optional.of(
                        texts.stream().flatMap(between::splitAsStream).toList());
            }
        }
        return Optional.empty();
    }

    private Suite ofLabels(List<String> texts) {
        AutoOptions.requireRows(texts.size(), Basic.LEAST, "values");
        List<String> labels = texts.stream()
                .distinct()
                .limit(MOST_STATED_LABELS + 1L)
                .sorted()
                .toList();
        if (labels.size() > MOST_STATED_LABELS || labels.size() < 2) {
            throw new BadInputException(
                    "body",
                    labels.size() < 2
                            ? "has only the label " + Choices.list(labels) + ", so it is constant."
                            : "has more than the limit of " + MOST_STATED_LABELS + " different labels.");
        }
        if (labels.size() > texts.size() / 3) {
            throw new BadInputException(
                    "body",
                    "has " + labels.size() + " different labels or words among " + texts.size()
                            + ", which is too few of each to know the list that they were drawn from. Send their positions in that list as numbers, with distribution.");
        }
        options.budget().reserve((long) Long.BYTES * texts.size());
        List<String> list = withUnseen(labels, texts.size());
        Map<String, Long> places = new HashMap<>();
        IntStream.range(0, list.size()).forEach(place -> places.put(list.get(place), (long) place));
        return new IntegerSuite(
                texts.stream().mapToLong(text -> places.getOrDefault(text, 0L)).toArray(),
                new IntegerRange(
                        0,
                        list.size() - 1L,
                        " They were judged on the labels that occur"
                                + (list.size() > labels.size()
                                        ? ", and on " + (list.size() - labels.size())
                                                + " more that chance would have left out"
                                        : "")
                                + ", so a missing label could not show."),
                list,
                true,
                options.budget());
    }

    /**
     * A long list is not all seen in a short sample, and without its zeros the counts look too even. So the list is given the size
     * at which this many labels are expected to occur, with the unseen ones at seeded places.
     */
    private static List<String> withUnseen(List<String> seen, int draws) {
        int size = seen.size();
        while ((size + 0.5) * -Math.expm1(draws * Math.log1p(-1 / (size + 0.5))) < seen.size()) {
            size++;
        }
        if (size == seen.size()) {
            return seen;
        }
        List<String> list = new ArrayList<>(seen);
        list.addAll(Collections.nCopies(size - seen.size(), "(unseen)"));
        Collections.shuffle(list, new Random(1));
        return list;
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
