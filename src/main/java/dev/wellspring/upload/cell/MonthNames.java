package dev.wellspring.upload.cell;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The months by name, whole or shortened, in the languages that exports most often have. */
final class MonthNames {
    private static final Map<String, Integer> ENGLISH = of("en");

    /** Loaded only when a name is not English, since the JDK's locale data take a while to open. */
    private static final class Others {
        static final Map<String, Integer> NAMES = of("de", "fr", "es", "it", "nl", "pt");
    }

    private MonthNames() {}

    /** From 1 to 12; 0 if it is no month. */
    static int number(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Integer english = ENGLISH.get(lower);
        return english != null ? english : Others.NAMES.getOrDefault(lower, 0);
    }

    private static Map<String, Integer> of(String... languages) {
        Map<String, Integer> names = new HashMap<>();
        for (String language : languages) {
            for (Month month : Month.values()) {
                String name = (language.equals("en")
                                ? month.name()
                                : month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
                        .toLowerCase(Locale.ROOT);
                for (int length = 3; length <= name.length(); length++) {
                    // A start that two months share, as jui does in French, names neither.
                    names.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                }
            }
        }
        return names;
    }
}
