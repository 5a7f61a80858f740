package dev.wellspring.stats.fit;

import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.stats.resolution.Recording;
import java.util.List;

/** How a law is fitted. A parameter that is not among the unknowns has to be given. */
public record Estimator(Family<?> family, Range range, Search search, List<FreeParameter> unknowns)
        implements Declared {
    /** The values that a law can give under some choice of its parameters. */
    public enum Range {
        REAL("any number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false),
        FROM_ZERO("from 0 up", 0, Double.POSITIVE_INFINITY, false),
        POSITIVE("above 0", Double.MIN_VALUE, Double.POSITIVE_INFINITY, false),
        UNIT("between 0 and 1", Double.MIN_VALUE, Math.nextDown(1.0), false),
        INTEGERS("whole numbers", -0x1p53, 0x1p53, true),
        COUNTS("whole numbers from 0", 0, 0x1p53, true),
        TRIALS("whole numbers from 1", 1, 0x1p53, true),
        BITS("0 and 1", 0, 1, true);

        private final String words;
        private final double least;
        private final double greatest;
        private final boolean whole;

        Range(String words, double least, double greatest, boolean whole) {
            this.words = words;
            this.least = least;
            this.greatest = greatest;
            this.whole = whole;
        }

        public String words() {
            return words;
        }

        public boolean isDiscrete() {
            return whole;
        }

        public boolean contains(double x) {
            return x >= least && x <= greatest && (!whole || x == Math.rint(x));
        }

        /** The middle of the part of a recorded value's interval that is in range; NaN if none is. */
        public double middle(double x, Recording recording) {
            double from = Math.max(least, recording.lower(x));
            double to = Math.min(greatest, recording.upper(x));
            return from < to ? from / 2 + to / 2 : Double.NaN;
        }
    }

    enum Search {
        /** For exact data, with no parameter given, the first estimates are the best. */
        CLOSED_FORM,
        SMOOTH,
        /** The likelihood has corners. */
        ROUGH
    }

    Estimator(Family<?> family, Range range, Search search, FreeParameter... unknowns) {
        this(family, range, search, List.of(unknowns));
    }

    @Override
    public String id() {
        return family.id();
    }

    @Override
    public String description() {
        return family.description();
    }

    @Override
    public List<Parameter> parameters() {
        return family.parameters();
    }
}
