package dev.wellspring.server.streams.store;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A row of {@code substreams}, with the cursor of its current replication. */
public record StoredSubstream(
        long id, String name, BigInteger index, BigInteger replication, BigInteger offset, long entries) {
    static final String SELECT = """
            SELECT u.id, u.name, u.substream_index, u.replication, COALESCE(c.next_offset, '0'), u.entries
            FROM substreams u LEFT JOIN cursors c ON c.substream_id = u.id AND c.replication = u.replication
            """;

    static StoredSubstream read(ResultSet row, int number) throws SQLException {
        return new StoredSubstream(
                row.getLong(1),
                row.getString(2),
                new BigInteger(row.getString(3)),
                new BigInteger(row.getString(4)),
                new BigInteger(row.getString(5)),
                row.getLong(6));
    }
}
