package dev.wellspring.support;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Another program's connection to the service's database. */
public final class Sql implements AutoCloseable {

    private final Connection connection;

    public Sql(String url) throws SQLException {
        connection = DriverManager.getConnection(url);
    }

    public static String sqlite(Path folder) {
        return "jdbc:sqlite:" + folder.resolve("wellspring.db") + "?busy_timeout=30000";
    }

    /** The first cell of the result; null where there is none. */
    public String run(String sql) {
        try (Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getString(1) : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
