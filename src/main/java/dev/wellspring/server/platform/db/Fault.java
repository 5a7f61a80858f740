package dev.wellspring.server.platform.db;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jspecify.annotations.Nullable;

/** The ways in which the database can fail. A permanent one lasts until an operator acts. */
public enum Fault {
    UNREACHABLE(false, "cannot be reached"),
    LOCKED(false, "is locked by another program"),
    INTERRUPTED(false, "could not finish the work"),
    CREDENTIALS(true, "refuses the service's user name or password"),
    ABSENT(true, "does not exist, or cannot be opened"),
    FORBIDDEN(true, "does not give the service's user the rights that it needs"),
    READ_ONLY(true, "is read-only, as a standby is"),
    FULL(true, "has a full disk"),
    DAMAGED(true, "is damaged"),
    SCHEMA(true, "does not have the tables of this release");

    private final boolean permanent;
    private final String words;

    Fault(boolean permanent, String words) {
        this.permanent = permanent;
        this.words = words;
    }

    public boolean isPermanent() {
        return permanent;
    }

    String sentence() {
        return "The database of stored streams " + words + ".";
    }

    /** Whether it is a failure to connect, which each caller would have to wait for. */
    boolean blocksConnections() {
        return this == UNREACHABLE || this == CREDENTIALS || this == ABSENT;
    }

    /** Classifies a failure by the innermost cause that is recognised. */
    static Fault of(Throwable failure) {
        Fault fault = INTERRUPTED;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Fault known = cause instanceof FlywayValidateException
                    ? SCHEMA
                    : cause instanceof SQLException sql ? of(sql) : null;
            fault = known == null ? fault : known;
        }
        return fault;
    }

    private static @Nullable Fault of(SQLException failure) {
        if (failure instanceof SQLTransientConnectionException) {
            return UNREACHABLE;
        }
        String message = String.valueOf(failure.getMessage());
        return failure.getSQLState() == null
                ? ofSqlite(failure.getErrorCode(), message)
                : ofPostgresql(failure.getSQLState(), message);
    }

    /** SQLite's primary result codes. */
    private static @Nullable Fault ofSqlite(int code, String message) {
        return switch (code & 0xFF) {
            case 1 -> message.contains("no such table") ? SCHEMA : null;
            case 3 -> FORBIDDEN;
            case 5, 6 -> LOCKED;
            case 8 -> READ_ONLY;
            case 11, 26 -> DAMAGED;
            case 13 -> FULL;
            case 14 -> ABSENT;
            default -> message.contains("does not exist") ? ABSENT : null;
        };
    }

    /** PostgreSQL's manual, appendix A. PgBouncer gives every refusal one code, so its words are read too. */
    private static @Nullable Fault ofPostgresql(String state, String message) {
        return switch (state) {
            case "55P03", "40P01", "40001" -> LOCKED;
            case "28000", "28P01" -> CREDENTIALS;
            case "3D000" -> ABSENT;
            case "42501" -> FORBIDDEN;
            case "25006" -> READ_ONLY;
            case "53100" -> FULL;
            case "XX001", "XX002" -> DAMAGED;
            case "42P01", "42703", "3F000" -> SCHEMA;
            default ->
                !state.startsWith("08") && !state.startsWith("57P") && !state.equals("53300")
                        ? null
                        : message.contains("authentication") || message.contains("no such user")
                                ? CREDENTIALS
                                : message.contains("no such database") ? ABSENT : UNREACHABLE;
        };
    }
}
