-- A pool's own Clearinghouse. On a Seattle testbed these tables stay empty.

create table accounts (
    username  text primary key,
    -- SHA-256. A key is 256 random bits, so a slow hash would add nothing.
    key_hash  text not null,
    -- Of the key in the settings when it was last applied. Only the first operator has one.
    seed_hash text,
    credits   integer not null,
    operator  boolean not null,
    disabled  boolean not null
);

create table leases (
    id              bigint generated always as identity primary key,
    vessel_id       text not null,
    node            text not null,
    vessel          text not null,
    -- A VesselDetails, as JSON: the machine as it was lent.
    details         text not null,
    request         text not null,
    username        text not null,
    during          tstzrange not null check (not isempty(during) and not upper_inf(during)),
    -- For a request with heartbeats, their time: how long its client may need to stop.
    notice          interval not null,
    phase           text not null check (phase in ('held', 'cleaning', 'closed')),
    -- Why it ended, if its holder had not asked.
    taken_because   text,
    -- The cleaning after it: the attempts that failed, when the next is due, and the janitor's claim.
    failures        integer not null default 0,
    clean_at        timestamptz,
    claim           text,
    claimed_until   timestamptz,
    -- A vessel's id is 64 bits. As a range it needs no extension, which an existing database might refuse to install.
    constraint never_lent_twice exclude using gist (
        numrange(('x' || vessel_id)::bit(64)::bigint, ('x' || vessel_id)::bit(64)::bigint, '[]') with &&,
        during with &&)
);

-- A vessel is lent again only when its last lease is closed, which is after its cleaning.
create unique index leases_open on leases (vessel_id) where phase <> 'closed';
create index leases_open_by_node on leases (node) where phase <> 'closed';
create index leases_by_request on leases (request);
create index leases_by_end on leases (upper(during));

create table drains (
    node      text primary key,
    condition text not null,
    reason    text not null,
    -- Whether its holders lose it at once.
    evicts    boolean not null
);

-- Which machines the catalog has still to be told of.
create table lending_versions (
    node      text primary key,
    version   bigint not null,
    published boolean not null
);

create index lending_unpublished on lending_versions (node) where not published;

-- Versions start from the time, so they outrank those that were sent before a restore.
create function note_lending() returns trigger language plpgsql as $$
begin
    insert into lending_versions
    select distinct node, (1000 * extract(epoch from now()))::bigint, false from touched order by node
    on conflict (node) do update set version = greatest(lending_versions.version + 1, excluded.version), published = false;
    return null;
end $$;

create trigger granted after insert on leases referencing new table as touched execute function note_lending();
create trigger changed after update on leases referencing new table as touched execute function note_lending();
create trigger drained after insert on drains referencing new table as touched execute function note_lending();
create trigger changed after update on drains referencing new table as touched execute function note_lending();
create trigger undrained after delete on drains referencing old table as touched execute function note_lending();

create table operator_actions (
    id       text primary key,
    position bigint generated always as identity,
    at       timestamptz not null,
    operator text not null,
    action   text not null,
    outcome  text not null
);

create index operator_actions_in_order on operator_actions (position);
