package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;

/** Turns the JSON parser's failures into errors for the caller. */
public final class JsonFaults {
    private JsonFaults() {}

    public static BadInputException explain(JacksonException e) {
        TokenStreamLocation where = e.getLocation();
        String fault = String.valueOf(e.getOriginalMessage())
                .replaceFirst("(?s):? enable `.*|\\s*\\(start marker.*|\\s*\\(for \\w+ starting.*", "");
        return new BadInputException(
                "body",
                "is not valid JSON"
                        + (where == null ? "" : " at line " + where.getLineNr() + ", column " + where.getColumnNr())
                        + ": " + fault + ".");
    }
}
