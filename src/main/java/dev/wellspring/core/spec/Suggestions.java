package dev.wellspring.core.spec;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was probably meant to be. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** A sentence or two with the nearest name and all that are known. */
    public static String offer(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is taken here.";
        }
        return "The nearest is '" + nearest(typed, known) + "'. Known: " + String.join(", ", known) + ".";
    }

    public static String nearest(String typed, Collection<String> known) {
        String start =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Collections.min(
                known, Comparator.comparing(name -> distance.apply(start, name.toLowerCase(Locale.ROOT))));
    }
}
