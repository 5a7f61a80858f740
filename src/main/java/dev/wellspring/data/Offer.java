package dev.wellspring.data;

import dev.wellspring.core.address.Query;

/**
 * One way to settle a doubt about an upload.
 *
 * @param query to add to the same request, already percent-encoded
 */
public record Offer(String query, String description) {
    public static Offer of(String option, String value, String description) {
        // These marks are safe in a query, and a person can read and type them.
        return new Offer(
                option + "="
                        + Query.encode(value)
                                .replace("%28", "(")
                                .replace("%29", ")")
                                .replace("%3D", "="),
                description);
    }

    /** Both offers at once. */
    public Offer and(Offer other) {
        return new Offer(query + "&" + other.query, description + " " + other.description);
    }
}
