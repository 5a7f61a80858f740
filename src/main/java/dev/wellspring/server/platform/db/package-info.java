/** Connections, migrations, transactions and faults, for SQLite and PostgreSQL. */
@NullMarked
package dev.wellspring.server.platform.db;

import org.jspecify.annotations.NullMarked;
