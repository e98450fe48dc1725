create table jobs (
    id       text primary key,
    position bigint generated always as identity,
    username text not null,
    -- A JobRun, as JSON. It is the journal: a call's handles are here before the call is made.
    -- Null once the job has ended; the row stays so that a repeated message is recognised.
    run      text,
    ended_at timestamptz,
    aborted  boolean not null
);

-- The request that each vessel was last granted to. An older request that still shows it must not release it.
create table grants (
    vessel_id text primary key,
    request   text not null
);

create index jobs_open on jobs (username, position) where run is not null;
