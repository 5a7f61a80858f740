package dev.wellspring.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable account of how data were read. A reply shows it as {@code input}. */
public final class Reading {
    /** One fact that a reading may state, under the name that replies give it. */
    public record Key<T>(String name, Class<T> type) {}

    public static final Key<String> FORMAT = text("format");
    public static final Key<String> COMPRESSION = text("compression");
    public static final Key<String> FILE = text("file");
    public static final Key<String> SHEET = text("sheet");
    public static final Key<String> CHARSET = text("charset");
    public static final Key<String> DELIMITER = text("delimiter");
    public static final Key<String> DECIMAL = text("decimal");
    public static final Key<Boolean> HEADER = new Key<>("header", Boolean.class);
    public static final Key<long[]> TITLE_LINES = new Key<>("titleLines", long[].class);
    public static final Key<String> COLUMN = text("column");
    public static final Key<String> AGAINST = text("against");
    public static final Key<String> DATE_ORDER = text("dateOrder");
    public static final Key<String> FRAME = text("frame");
    public static final Key<String> SHAPE = text("shape");
    public static final Key<String> UNIT = text("unit");
    public static final Key<Boolean> ORDERED = new Key<>("ordered", Boolean.class);
    public static final Key<String> DESCRIPTION = text("description");
    public static final Key<Double> FACTOR = new Key<>("factor", Double.class);
    public static final Key<Integer> BITS_PER_VALUE = new Key<>("bitsPerValue", Integer.class);
    public static final Key<String> RESOLUTION = text("resolution");
    public static final Key<String> ROUNDING = text("rounding");
    public static final Key<String> BOOTSTRAP = text("bootstrap");
    public static final Key<Integer> SEQUENCES = new Key<>("sequences", Integer.class);
    public static final Key<Long> MISSING_WORDS = new Key<>("missingWords", Long.class);

    public static final Reading NONE = new Reading(Map.of());

    private final Map<String, Object> facts;

    private Reading(Map<String, Object> facts) {
        this.facts = facts;
    }

    public static Reading of(String format) {
        return NONE.with(FORMAT, format);
    }

    /** This reading with one more fact. A null value states nothing. */
    public <T> Reading with(Key<T> key, @Nullable T value) {
        return value == null ? this : and(new Reading(Map.of(key.name(), value)));
    }

    /** The facts of both. Where they state the same fact, the other's value counts. */
    public Reading and(Reading other) {
        Map<String, Object> both = new LinkedHashMap<>(facts);
        both.putAll(other.facts);
        return new Reading(Collections.unmodifiableMap(both));
    }

    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(facts.get(key.name())).map(key.type()::cast);
    }

    /** The sentence with which a conclusion says what was read. It starts with a space, and is empty for an address. */
    public String sentence() {
        return get(DESCRIPTION).map(what -> " This is about " + what + ".").orElse("");
    }

    /** The facts by name, in the order in which they were stated. */
    public Map<String, Object> fields() {
        return facts;
    }

    private static Key<String> text(String name) {
        return new Key<>(name, String.class);
    }
}
