package dev.wellspring.server.streams.store;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlParameterValue;

/**
 * A row of {@code ledger}: one move of a cursor, from {@code offset} to {@code nextOffset}.
 *
 * @param number from 1, with no gaps
 */
public record LedgerEntry(
        long number, Instant time, Order order, BigInteger replication, BigInteger offset, BigInteger nextOffset) {
    static final String SELECT = """
            SELECT entry, recorded_at, kind, value_count, distribution, antithetic, idempotency_key, fingerprint,
                   replication, start_offset, next_offset
            FROM ledger WHERE substream_id = ?
            """;

    static final String INSERT = """
            INSERT INTO ledger (substream_id, entry, recorded_at, kind, value_count, distribution, antithetic,
                                idempotency_key, fingerprint, replication, start_offset, next_offset)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    /**
     * What was asked.
     *
     * @param kind draw, reset, next-replication or seek
     * @param distribution a spec that names its method; null for uniforms and for moves
     */
    public record Order(
            String kind,
            long count,
            @Nullable String distribution,
            boolean antithetic,
            @Nullable String key,
            @Nullable String fingerprint) {}

    static LedgerEntry read(ResultSet row, int number) throws SQLException {
        return new LedgerEntry(
                row.getLong(1),
                Instant.ofEpochMilli(row.getLong(2)),
                new Order(
                        row.getString(3),
                        row.getLong(4),
                        row.getString(5),
                        row.getBoolean(6),
                        row.getString(7),
                        row.getString(8)),
                new BigInteger(row.getString(9)),
                new BigInteger(row.getString(10)),
                new BigInteger(row.getString(11)));
    }

    Object[] row(long substreamId) {
        return new Object[] {
            substreamId,
            number,
            time.toEpochMilli(),
            order.kind,
            order.count,
            text(order.distribution),
            order.antithetic,
            text(order.key),
            text(order.fingerprint),
            replication.toString(),
            offset.toString(),
            nextOffset.toString()
        };
    }

    /** An untyped null would cost a round trip to learn its type. */
    private static Object text(@Nullable String value) {
        return new SqlParameterValue(Types.VARCHAR, value);
    }
}
