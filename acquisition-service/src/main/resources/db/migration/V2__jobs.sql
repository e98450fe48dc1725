create table jobs (
    id          text primary key,
    position    bigint generated always as identity,
    username    text not null,
    -- A JobRun, as JSON. It is the journal: a call's handles are here before the call is made.
    -- Null once the job has ended; the row stays for a while, so that a repeated message is recognised.
    run         text,
    ended_at    timestamptz,
    aborted     boolean not null default false,
    -- Who last began to work on it, and until when nobody else may.
    shift       text,
    shift_until timestamptz,
    traceparent text
)
-- Compressing a row at every step would cost more than storing it.
with (toast_tuple_target = 8160);

create index jobs_open on jobs (username, position) where run is not null;
create unique index jobs_one_at_a_time on jobs (username) where run is not null and shift is not null;
create index jobs_ended on jobs (ended_at) where ended_at is not null;

-- Vessels that a job is asking for, or has just been granted. Other jobs choose around them.
create table claims (
    vessel_id text primary key,
    handle    text not null,
    job       text not null,
    until     timestamptz not null
);

create index claims_by_job on claims (job);

-- The request of a user that last asked for a vessel. An older one that still shows the vessel must not release it.
create table asked (
    username  text,
    vessel_id text,
    request   text not null,
    at        timestamptz not null,
    primary key (username, vessel_id)
);
