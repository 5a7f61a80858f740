package dev.wellspring.server.streams.store;

import static java.math.BigInteger.ZERO;

import dev.wellspring.server.platform.db.Database;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One substream as it was read, and the changes to it. They are kept here and written together by {@link #flush}, so an
 * operation that fails before the flush leaves no trace. Inside a transaction, reading it also locks it.
 */
public final class SubstreamDraft {
    private final Database database;
    private final String owner;
    private final StoredStream stream;
    private final String name;
    private final long id;
    private final boolean stored;
    private final Map<BigInteger, BigInteger> cursors = new HashMap<>();
    private final Map<String, LedgerEntry> byKey = new HashMap<>();
    private final List<LedgerEntry> recorded = new ArrayList<>();

    private @Nullable BigInteger index;
    private BigInteger replication = ZERO;
    private BigInteger reach = ZERO;
    private long entries;
    private long freeIndex;

    private SubstreamDraft(Database database, SubstreamPath path, StoredStream stream, long id, boolean stored) {
        this.database = database;
        owner = path.owner();
        name = path.substream();
        this.stream = stream;

        this.id = id;
        this.stored = stored;
        freeIndex = stream.freeIndex();
    }

    /** Empty if there is no such stream. {@code keys} are the idempotency keys that will be asked about. */
    static Optional<SubstreamDraft> read(Database database, SubstreamPath path, List<String> keys) {
        Optional<SubstreamDraft> draft = existing(database, path)
                .or(() -> database.sql("SELECT " + StoredStream.COLUMNS + " FROM streams s WHERE owner = ? AND name = ?"
                                + database.locking("s"))
                        .params(path.owner(), path.stream())
                        .query(StoredStream::read)
                        .optional()
                        // Another replica may have made it while this one waited for the stream.
                        .map(stream -> existing(database, path)
                                .orElseGet(
                                        () -> new SubstreamDraft(database, path, stream, StreamStore.newId(), false))));
        draft.ifPresent(substream -> substream.loadKeys(keys));
        return draft;
    }

    private static Optional<SubstreamDraft> existing(Database database, SubstreamPath path) {
        return database.sql("SELECT " + StoredStream.COLUMNS
                        + ", u.id, u.substream_index, u.replication, u.entries, u.reach"
                        + " FROM streams s JOIN substreams u ON u.stream_id = s.id WHERE s.owner = ? AND s.name = ? AND u.name = ?"
                        + database.locking("u"))
                .params(path.owner(), path.stream(), path.substream())
                .query((row, number) -> {
                    SubstreamDraft substream =
                            new SubstreamDraft(database, path, StoredStream.read(row, number), row.getLong(8), true);
                    substream.index = new BigInteger(row.getString(9));
                    substream.replication = new BigInteger(row.getString(10));
                    substream.entries = row.getLong(11);
                    substream.reach = new BigInteger(row.getString(12));
                    return substream;
                })
                .optional();
    }

    public StoredStream stream() {
        return stream;
    }

    /** Null until the substream is created. */
    public @Nullable BigInteger index() {
        return index;
    }

    public BigInteger replication() {
        return replication;
    }

    public StoredSubstream snapshot() {
        return new StoredSubstream(id, name, Objects.requireNonNull(index), replication, offset(replication), entries);
    }

    public BigInteger offset(BigInteger ofReplication) {
        return cursors.computeIfAbsent(
                ofReplication,
                key -> database.sql("SELECT next_offset FROM cursors WHERE substream_id = ? AND replication = ?")
                        .params(id, key.toString())
                        .query((row, number) -> new BigInteger(row.getString(1)))
                        .optional()
                        .orElse(ZERO));
    }

    /** The furthest that replication 0 has ever been drawn, wherever its cursor is now. */
    public BigInteger reach() {
        return reach;
    }

    public void markDrawn(BigInteger ofReplication, BigInteger end) {
        reach = ofReplication.signum() == 0 ? reach.max(end) : reach;
    }

    /** Whether any replication after the first has a cursor. */
    public boolean hasLaterReplications() {
        return recorded.stream().anyMatch(entry -> entry.replication().signum() > 0)
                || database.sql("SELECT 1 FROM cursors WHERE substream_id = ? AND replication <> '0' LIMIT 1")
                        .param(id)
                        .query(Integer.class)
                        .optional()
                        .isPresent();
    }

    public Optional<LedgerEntry> entryWithKey(@Nullable String key) {
        return Optional.ofNullable(key == null ? null : byKey.get(key));
    }

    /** The name of the substream that has this index. */
    public Optional<String> holderOf(BigInteger wanted) {
        return database.sql("SELECT name FROM substreams WHERE stream_id = ? AND substream_index = ?")
                .params(stream.id(), wanted.toString())
                .query((row, number) -> row.getString(1))
                .optional();
    }

    public BigInteger lowestFreeIndex() {
        while (holderOf(BigInteger.valueOf(freeIndex)).isPresent()) {
            freeIndex++;
        }
        return BigInteger.valueOf(freeIndex);
    }

    public void create(BigInteger withIndex) {
        index = withIndex;
    }

    /** Makes this the replication of draws that name none. */
    public void select(BigInteger current) {
        replication = current;
    }

    /** Moves a replication's cursor, and adds that to the ledger. */
    public LedgerEntry record(LedgerEntry.Order order, BigInteger ofReplication, BigInteger nextOffset) {
        LedgerEntry entry = new LedgerEntry(
                ++entries,
                Instant.ofEpochMilli(System.currentTimeMillis()),
                order,
                ofReplication,
                offset(ofReplication),
                nextOffset);
        cursors.put(ofReplication, nextOffset);
        recorded.add(entry);
        remember(entry);
        return entry;
    }

    boolean hasChanges() {
        return stored ? !recorded.isEmpty() : index != null;
    }

    /** Writes the changes. False, with none written, if another has changed the substream or deleted its stream. */
    boolean flush() {
        if (!(stored ? advance() : insert())) {
            return false;
        }
        if (!recorded.isEmpty()) {
            database.batch(
                    LedgerEntry.INSERT,
                    recorded.stream().map(entry -> entry.row(id)).toList());
        }
        recorded.stream()
                .map(LedgerEntry::replication)
                .distinct()
                .forEach(moved -> database.sql("""
                INSERT INTO cursors (substream_id, replication, next_offset) VALUES (?, ?, ?)
                ON CONFLICT (substream_id, replication) DO UPDATE SET next_offset = excluded.next_offset""")
                        .params(id, moved.toString(), offset(moved).toString())
                        .update());
        return true;
    }

    /** Every change adds to the ledger, so its length is the substream's version. */
    private boolean advance() {
        return database.sql("""
            UPDATE substreams SET replication = ?, reach = ?, entries = ?
            WHERE id = ? AND entries = ? AND EXISTS (SELECT 1 FROM streams WHERE id = ? AND owner = ?)""")
                        .params(
                                replication.toString(),
                                reach.toString(),
                                entries,
                                id,
                                entries - recorded.size(),
                                stream.id(),
                                owner)
                        .update()
                > 0;
    }

    /** Inserts the substream. The stream's row is locked first, in the same order as a locking read takes. */
    private boolean insert() {
        return database.sql(
                                        "UPDATE streams SET free_index = CASE WHEN free_index < ? THEN ? ELSE free_index END WHERE id = ? AND owner = ?")
                                .params(freeIndex, freeIndex, stream.id(), owner)
                                .update()
                        > 0
                && database.sql("""
                INSERT INTO substreams (id, stream_id, name, substream_index, replication, reach, entries)
                VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""")
                                .params(
                                        id,
                                        stream.id(),
                                        name,
                                        String.valueOf(index),
                                        replication.toString(),
                                        reach.toString(),
                                        entries)
                                .update()
                        > 0;
    }

    private void loadKeys(List<String> keys) {
        if (stored && !keys.isEmpty()) {
            database.sql(LedgerEntry.SELECT + " AND idempotency_key IN (?" + ", ?".repeat(keys.size() - 1) + ")")
                    .param(id)
                    .params(keys)
                    .query(LedgerEntry::read)
                    .list()
                    .forEach(this::remember);
        }
    }

    private void remember(LedgerEntry entry) {
        String key = entry.order().key();
        if (key != null) {
            byKey.put(key, entry);
        }
    }
}
