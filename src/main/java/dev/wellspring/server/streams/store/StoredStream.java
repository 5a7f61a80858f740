package dev.wellspring.server.streams.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of {@code streams}. */
public record StoredStream(
        long id,
        String name,
        String generator,
        String seed,
        @Nullable String spacing,
        long freeIndex,
        Instant createdAt) {
    static final String COLUMNS = "s.id, s.name, s.generator, s.seed, s.spacing, s.free_index, s.created_at";

    static StoredStream read(ResultSet row, int number) throws SQLException {
        return new StoredStream(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getLong(6),
                Instant.ofEpochMilli(row.getLong(7)));
    }
}
