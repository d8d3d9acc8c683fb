-- Each row lets whoever has the token read one job.
create table job_links (
    token_hash text primary key,
    job_id     uuid not null references jobs on delete cascade
);
create index job_links_by_job on job_links (job_id);
