create table nodes (
    -- A digest of the node's key, which can be too long for an index.
    id           text primary key,
    node_key     text not null,
    -- Counts every change, so that one made from an outdated reading is not saved. The version counts those that show.
    revision     bigint not null,
    version      bigint not null,
    host         text not null,
    port         integer not null,
    country      text,
    city         text,
    city_key     text,
    latitude     double precision,
    longitude    double precision,
    node_type    text not null,
    reverse_name text,
    -- A map and a NodeHistory, as JSON.
    attributes   text not null,
    history      text not null,
    last_seen    timestamptz not null,
    last_probed  timestamptz not null,
    misses       integer not null,
    offline      boolean not null
);

create index nodes_by_place on nodes (country, city_key);

create table vessels (
    id            text primary key,
    node_id       text not null references nodes on delete cascade deferrable initially deferred,
    name          text not null,
    ports         integer[] not null,
    -- As last learnt, and as shown: the two differ while the node is offline.
    learnt_state  text not null,
    state         text not null,
    observed_at   timestamptz,
    trusted_until timestamptz
);

create index vessels_by_node on vessels (node_id);

-- One row, through which replicas agree on who runs a pass. "running" and "last" are a Pass, as JSON.
create table passes (
    id            boolean primary key check (id),
    number        bigint not null,
    pending       boolean not null,
    due_at        timestamptz not null,
    claimed_until timestamptz,
    running       text,
    last          text
);

insert into passes values (true, 0, true, now(), null, null, null);
