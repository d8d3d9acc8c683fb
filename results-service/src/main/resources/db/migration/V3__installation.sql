-- At most one row: the id under which this database claims its Kafka topics. The results service adds it as it starts.
create table installation (
    singleton boolean primary key default true check (singleton),
    id        uuid not null
);

-- For deleting the jobs that ended long ago.
create index jobs_by_end on jobs (finished_at) where finished_at is not null;
