-- Marks the build that planned a job. Only replicas of that build run its parts. A job of format 2 has no mark.
ALTER TABLE jobs ADD COLUMN build TEXT;

-- When a replica that can run the job last said so.
ALTER TABLE jobs ADD COLUMN tended_at BIGINT;
