-- records: whole lines of a trail as they were written, in one zstd frame. They are the record.
-- keys, earliest, latest: its index, which follows from them.
CREATE TABLE trail_blocks (
    stream_id TEXT NOT NULL REFERENCES trail_streams (id),
    position BIGINT NOT NULL,
    week BIGINT NOT NULL,
    earliest BIGINT NOT NULL,
    latest BIGINT NOT NULL,
    keys INTEGER[] NOT NULL,
    records BYTEA NOT NULL,
    PRIMARY KEY (stream_id, position, week)
) PARTITION BY RANGE (week);
ALTER TABLE trail_blocks ALTER COLUMN records SET STORAGE EXTERNAL;
CREATE INDEX trail_blocks_by_key ON trail_blocks USING gin (keys);
CREATE INDEX trail_blocks_by_time ON trail_blocks (earliest, latest);
