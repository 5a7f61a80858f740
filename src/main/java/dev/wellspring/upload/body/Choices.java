package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns, sheets or files among which a caller picks. */
public final class Choices {
    private static final int SHOWN = 30;

    private Choices() {}

    /** The position from 1 that the text gives; 0 if it is none. */
    public static int position(@Nullable String text) {
        return text != null && text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(SHOWN).map(BadInputException::quote).collect(Collectors.joining(", "))
                + (names.size() > SHOWN ? " and others" : "");
    }
}
