-- One schema for SQLite and PostgreSQL. Times are milliseconds since 1970.

CREATE TABLE jobs (
    id              TEXT PRIMARY KEY,
    owner           TEXT NOT NULL,
    -- What was asked: a battery's id or an integral's JSON body, and the direct route's query, with its seed.
    battery         TEXT,
    integral        TEXT,
    query           TEXT NOT NULL,
    state           TEXT NOT NULL,
    created_at      BIGINT NOT NULL,
    finished_at     BIGINT,
    result          TEXT,
    error           TEXT,
    idempotency_key TEXT,
    fingerprint     TEXT NOT NULL
);

CREATE INDEX jobs_of_owner ON jobs (owner, created_at);
CREATE INDEX jobs_by_end ON jobs (finished_at);
CREATE UNIQUE INDEX job_keys ON jobs (owner, idempotency_key) WHERE idempotency_key IS NOT NULL;

CREATE TABLE job_parts (
    job_id     TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
    part       INTEGER NOT NULL,
    -- Its expected time, relative to the job's other parts.
    cost       DOUBLE PRECISION NOT NULL,
    attempts   INTEGER NOT NULL,
    started_at BIGINT,
    -- Set once, when the part is finished.
    seconds    DOUBLE PRECISION,
    -- Dropped when the job is done, since the job then has the whole result.
    result     TEXT,
    PRIMARY KEY (job_id, part)
);

-- db-scheduler's table.
CREATE TABLE scheduled_tasks (
    task_name            TEXT NOT NULL,
    task_instance        TEXT NOT NULL,
    task_data            BYTEA,
    execution_time       BIGINT NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            TEXT,
    last_success         BIGINT,
    last_failure         BIGINT,
    consecutive_failures INTEGER,
    last_heartbeat       BIGINT,
    version              BIGINT NOT NULL,
    PRIMARY KEY (task_name, task_instance)
);

CREATE INDEX tasks_by_time ON scheduled_tasks (execution_time);
