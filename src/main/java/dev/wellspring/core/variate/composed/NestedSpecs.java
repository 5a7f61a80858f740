package dev.wellspring.core.variate.composed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Variate;
import java.util.List;
import java.util.function.BiFunction;

/** Resolves the specs inside a spec, within the limits on nesting. */
public final class NestedSpecs {
    public static final int MAX_DEPTH = 5;
    public static final int MAX_LAWS = 100;
    static final String LIMITS = "At most " + MAX_LAWS + " laws in all, nested at most " + MAX_DEPTH + " deep.";

    /** Covers the small tables that many laws have. A law charges a larger one itself. */
    private static final int BYTES_PER_LAW = 8 << 10;

    private final BiFunction<String, String, Variate> scalars;

    /** {@code scalars} resolves a spec, given first the parameter that held it. */
    public NestedSpecs(BiFunction<String, String, Variate> scalars) {
        this.scalars = scalars;
    }

    /** The parts of one scalar law. They are counted before any is built. */
    public List<Variate> of(String parameter, List<String> specs) {
        count(parameter, specs, 1);
        CurrentBudget.get().reserve((long) BYTES_PER_LAW * specs.size());
        return specs.stream().map(spec -> scalars.apply(parameter, spec)).toList();
    }

    private static int count(String parameter, List<String> specs, int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadInputException(parameter, "is nested deeper than the limit of " + MAX_DEPTH + ".");
        }
        int laws = 0;
        for (String text : specs) {
            String inner = Spec.parse(parameter, text).arguments().get("of");
            laws += 1 + (inner == null ? 0 : count(parameter, Spec.items(inner, MAX_LAWS + 2), depth + 1));
            if (laws > MAX_LAWS) {
                throw new BadInputException(parameter, "has more than the limit of " + MAX_LAWS + " laws.");
            }
        }
        return laws;
    }
}
