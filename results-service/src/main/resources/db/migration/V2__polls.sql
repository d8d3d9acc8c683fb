-- Whoever changes a poll or one of its ballots holds the lock on the poll's row.
-- job_id has no foreign key, so that deleting a job never waits for that lock. A closed poll without its job has failed.
create table polls (
    id              uuid primary key,
    owner           text        not null,
    definition      bytea       not null,
    notices         bytea       not null,
    round           integer     not null,
    idempotency_key text,
    body_hash       text        not null,
    job_id          uuid,
    created_at      timestamptz not null,
    closed_at       timestamptz
);
create index polls_newest_first on polls (owner, created_at desc, id desc);
create unique index polls_by_idempotency_key on polls (owner, idempotency_key) where idempotency_key is not null;
create unique index polls_by_job on polls (job_id) where job_id is not null;
create index polls_longest_closed on polls (closed_at) where closed_at is not null;

-- One row for each of a poll's agents; seat is the agent's position. Only hashes of tokens and secrets are kept.
create table ballots (
    id          uuid primary key,
    poll_id     uuid    not null references polls on delete cascade,
    seat        integer not null,
    token_hash  text    not null unique,
    secret_hash text unique,
    answers     bytea   not null,
    submitted   boolean not null,
    unique (poll_id, seat)
);

-- The tokens and secrets of replaced invitations, so that their holders can be told what happened.
create table revoked_credentials (
    hash    text primary key,
    poll_id uuid not null references polls on delete cascade
);
create index revoked_credentials_by_poll on revoked_credentials (poll_id);
