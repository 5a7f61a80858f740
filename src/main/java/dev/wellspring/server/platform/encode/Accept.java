package dev.wellspring.server.platform.encode;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The header Accept. The most specific range that covers a type gives its weight, and 0 refuses it: RFC 9110, 12.5.1. */
public final class Accept {

    private static final Accept ANYTHING = new Accept(List.of(MediaType.ALL));

    private final List<MediaType> ranges;

    private Accept(List<MediaType> ranges) {
        this.ranges = ranges;
    }

    /** Parses the header. A malformed header accepts nothing. */
    public static Accept of(@Nullable String header) {
        try {
            return header == null || header.isBlank() || header.equals("*/*")
                    ? ANYTHING
                    : new Accept(MediaType.parseMediaTypes(header));
        } catch (InvalidMediaTypeException e) {
            return new Accept(List.of());
        }
    }

    /** Whether the type is given a weight of 0, as against left out. */
    public boolean refuses(MediaType type) {
        return rangeOf(type).filter(range -> range.getQualityValue() == 0).isPresent();
    }

    /** Whether JSON is accepted, including as application/problem+json and the like, which Spring answers with JSON. */
    public boolean allowsJson() {
        return best(List.of(MediaType.APPLICATION_JSON)).isPresent()
                || ranges.stream()
                        .anyMatch(range -> "json".equals(range.getSubtypeSuffix()) && range.getQualityValue() > 0);
    }

    /** Of equal weights, a named type wins over a wildcard, then the first that is named, then the first that is offered. */
    public Optional<MediaType> best(List<MediaType> offered) {
        Comparator<MediaType> byRange = Comparator.comparing(MediaType::getQualityValue)
                .thenComparing(MediaType::isConcrete)
                .reversed()
                .thenComparing(ranges::indexOf);
        return offered.stream()
                .filter(type -> rangeOf(type).isPresent() && !refuses(type))
                .min(Comparator.comparing(type -> rangeOf(type).orElseThrow(), byRange));
    }

    public double weight(MediaType type) {
        return rangeOf(type).map(MediaType::getQualityValue).orElse(0.0);
    }

    private Optional<MediaType> rangeOf(MediaType type) {
        return ranges.stream()
                .filter(range -> range.includes(type))
                .min(Comparator.comparing(MediaType::isWildcardType).thenComparing(MediaType::isWildcardSubtype));
    }
}
