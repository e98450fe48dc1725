-- A parked job waits in the queue, and its user's other jobs go past it.
alter table jobs add parked boolean not null default false;
drop index jobs_open;
create index jobs_open on jobs (username, position) where run is not null and not parked;

-- A row counts for as long as its job has not ended.
create table queue (
    job         text primary key,
    queued_at   timestamptz not null,
    -- Its slot, if it has one: the handles of the vessels that younger requests must leave free, and for when.
    vessels     text[] not null default '{}',
    starts      timestamptz,
    ends        timestamptz,
    -- What its request was last told, and when.
    told        text,
    told_starts timestamptz,
    told_at     timestamptz
);

-- Of two passes that began with the same number, only one is stored.
create table passes (
    id     boolean primary key check (id),
    number bigint not null
);
insert into passes values (true, 0);

-- On a Seattle testbed, until when the vessels that were acquired here are expected to be held.
create table holdings (
    handle text primary key,
    until  timestamptz not null
);
