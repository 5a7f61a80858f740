package dev.wellspring.server.streams.store;

import dev.wellspring.server.platform.db.Database;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Streams, and reading what they hold. Lists are paged by the last key seen. */
@Component
public class StreamStore {
    private static final SecureRandom IDS = new SecureRandom();
    private static final String SELECT = "SELECT " + StoredStream.COLUMNS + " FROM streams s WHERE owner = ?";

    private final Database database;

    /** The stream that now has the name, and whether this call made it. */
    public record Creation(StoredStream stream, boolean created) {}

    StreamStore(Database database) {
        this.database = database;
    }

    static long newId() {
        return IDS.nextLong();
    }

    public Creation createIfAbsent(String owner, String name, String generator, String seed, @Nullable String spacing) {
        long id = newId();
        return database.write(() -> {
            // The update changes nothing, but it holds an existing row against deletion until it has been read.
            database.sql("""
                    INSERT INTO streams (id, owner, name, generator, seed, spacing, free_index, created_at) VALUES (?, ?, ?, ?, ?, ?, 0, ?)
                    ON CONFLICT (owner, name) DO UPDATE SET created_at = streams.created_at""")
                    .params(id, owner, name, generator, seed)
                    .param(spacing)
                    .param(System.currentTimeMillis())
                    .update();
            StoredStream stream = database.sql(SELECT + " AND name = ?")
                    .params(owner, name)
                    .query(StoredStream::read)
                    .single();
            return new Creation(stream, stream.id() == id);
        });
    }

    public Optional<StoredStream> find(String owner, String name) {
        return database.read(() -> database.sql(SELECT + " AND name = ?")
                .params(owner, name)
                .query(StoredStream::read)
                .optional());
    }

    public List<StoredStream> list(String owner, String after, int limit) {
        return database.read(() -> database.sql(SELECT + " AND name > ? ORDER BY name LIMIT ?")
                .params(owner, after, limit)
                .query(StoredStream::read)
                .list());
    }

    /** Hides it and frees its name at once. {@link Sweeper} then removes its rows. */
    public boolean delete(String owner, String name) {
        return database.write(() -> database.sql(
                                "UPDATE streams SET owner = ?, name = '/' || CAST(id AS TEXT) WHERE owner = ? AND name = ?")
                        .params(Sweeper.DELETED, owner, name)
                        .update()
                > 0);
    }

    public Optional<StoredSubstream> substream(StoredStream stream, String name) {
        return database.read(() -> database.sql(StoredSubstream.SELECT + " WHERE u.stream_id = ? AND u.name = ?")
                .params(stream.id(), name)
                .query(StoredSubstream::read)
                .optional());
    }

    public List<StoredSubstream> substreams(StoredStream stream, String after, int limit) {
        return database.read(() -> database.sql(
                        StoredSubstream.SELECT + " WHERE u.stream_id = ? AND u.name > ? ORDER BY u.name LIMIT ?")
                .params(stream.id(), after, limit)
                .query(StoredSubstream::read)
                .list());
    }

    /** The entries after one, in either order. */
    public List<LedgerEntry> ledger(StoredSubstream substream, boolean newestFirst, long after, int limit) {
        return database.read(() -> database.sql(LedgerEntry.SELECT
                        + (newestFirst ? " AND entry < ? ORDER BY entry DESC" : " AND entry > ? ORDER BY entry")
                        + " LIMIT ?")
                .params(substream.id(), after, limit)
                .query(LedgerEntry::read)
                .list());
    }
}
