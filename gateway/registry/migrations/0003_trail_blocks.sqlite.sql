-- As on PostgreSQL, but with no partitions and no index of the keys, which are JSON. Nothing is shipped
-- to SQLite: it has blocks only where a fleet's backup has been restored to it.
CREATE TABLE trail_blocks (
    stream_id TEXT NOT NULL REFERENCES trail_streams (id),
    position BIGINT NOT NULL,
    week BIGINT NOT NULL,
    earliest BIGINT NOT NULL,
    latest BIGINT NOT NULL,
    keys TEXT NOT NULL,
    records BLOB NOT NULL,
    PRIMARY KEY (stream_id, position, week)
);
