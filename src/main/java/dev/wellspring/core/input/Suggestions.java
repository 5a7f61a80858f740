package dev.wellspring.core.input;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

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
        return Collections.min(known, Comparator.comparing(name -> distance(start, name.toLowerCase(Locale.ROOT))));
    }

    /** The Levenshtein distance, computed a row at a time. It is written here because the core uses no library. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
