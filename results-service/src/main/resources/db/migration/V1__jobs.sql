-- One row for every submission ever seen. It outlives its job, so that a replayed message can't bring the job back.
create table receipts (
    id      uuid primary key,
    outcome text not null,
    job_id  uuid
);

create table jobs (
    id              uuid primary key,
    owner           text        not null,
    name_json       text,
    agents          integer     not null,
    objects         integer     not null,
    idempotency_key text,
    body_hash       text        not null,
    state           text        not null,
    status          text,
    summary_json    text,
    error           text,
    revision        bigint      not null,
    instance_bytes  integer     not null,
    result_bytes    integer     not null,
    created_at      timestamptz not null,
    finished_at     timestamptz
);
create index jobs_newest_first on jobs (owner, created_at desc, id desc);
create unique index jobs_by_idempotency_key on jobs (owner, idempotency_key) where idempotency_key is not null;

-- Documents are UTF-8 JSON in bytea, which unlike text and jsonb takes any string and keeps every digit.
create table instances (
    job_id   uuid primary key references jobs on delete cascade,
    document bytea not null,
    warnings bytea not null
);

create table results (
    job_id   uuid primary key references jobs on delete cascade,
    document bytea not null
);

-- One row for each unfinished job. Times are in milliseconds, since 1970 where they are moments.
create table searches (
    job_id           uuid primary key references jobs on delete cascade,
    engine           text    not null,
    epoch            integer not null,
    state            bytea   not null,
    oldest_open_task bigint  not null,
    limit_ms         bigint  not null,
    spent_ms         bigint  not null,
    charged_at       bigint  not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 500);
create index searches_longest_waiting on searches (charged_at);

-- The outbox. due_at is when to send the task: 0 at first, then the end of its lease, and null once it has a verdict.
create table tasks (
    job_id           uuid    not null references jobs on delete cascade,
    task_id          bigint  not null,
    task             bytea   not null,
    verdict          bytea,
    due_at           bigint,
    sent_at          bigint  not null,
    tasks_partition  integer not null,
    graphs_partition integer not null,
    primary key (job_id, task_id)
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 500);
create index tasks_under_way on tasks (due_at) where due_at > 0;

-- These are rewritten many times a second, or read whole; compressing them costs more than it saves.
alter table searches alter column state set storage external;
alter table tasks alter column task set storage external, alter column verdict set storage external;
