package dev.wellspring.server.platform.encode;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.limits.RefusedException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The forms in which values are sent. */
public enum Format {
    JSON("application/json"),
    TEXT("text/plain;charset=UTF-8"),
    CSV("text/csv;charset=UTF-8"),
    BINARY("application/octet-stream"),
    NPY("application/x-npy"),
    /** The JSON envelope without its values. */
    SUMMARY("application/json");

    public static final Parameter PARAMETER = Parameter.choice(
                    "format",
                    "The form of the reply; without it, Accept decides. summary is the JSON envelope without values.",
                    Arrays.stream(values())
                            .map(format -> format.name().toLowerCase(Locale.ROOT))
                            .toArray(String[]::new))
            .optional();

    public static final Parameter DTYPE = Parameter.choice(
                    "dtype", "In binary and npy, gives whole numbers as doubles too.", "float64")
            .optional();

    private final String contentType;

    Format(String contentType) {
        this.contentType = contentType;
    }

    public String contentType() {
        return contentType;
    }

    public boolean isBinary() {
        return this == BINARY || this == NPY;
    }

    public static Format choose(@Nullable String parameter, @Nullable String accept) {
        if (parameter != null) {
            return valueOf(parameter.toUpperCase(Locale.ROOT));
        }
        if (accept == null || accept.isBlank() || accept.equals("*/*")) {
            return JSON;
        }
        List<MediaType> offered = Arrays.stream(values())
                .map(format -> MediaType.valueOf(format.contentType))
                .toList();
        return values()[offered.indexOf(Accept.of(accept).best(offered).orElseThrow(Format::notAcceptable))];
    }

    private static RefusedException notAcceptable() {
        return new RefusedException(
                RefusedException.Reason.NOT_ACCEPTABLE,
                "Accept must allow application/json, text/plain, text/csv, application/octet-stream or application/x-npy.");
    }
}
