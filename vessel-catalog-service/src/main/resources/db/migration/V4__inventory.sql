alter table nodes
    -- What people call it. Null until a node that an earlier release stored is next written.
    add label   text,
    -- A PoolMachine, as JSON: what the inventory and the ledger say of it. Null on a Seattle testbed.
    add machine text,
    -- False for a machine that has left the inventory. Its row stays, so that late news of a lease is not lost.
    add listed  boolean not null default true;

create index nodes_by_label on nodes (lower(label));

-- One row: a pool's inventory, as it was last loaded.
create table inventory (
    id          boolean primary key check (id),
    -- Counts loads, so that one which was judged against an older inventory is not saved.
    revision    bigint not null,
    -- An Inventory, as gzipped JSON. The file itself is not kept, since it may hold passwords.
    machines    bytea,
    -- An InventoryStatus, as JSON.
    status      text,
    -- Of the file and its options when it was last loaded, and why it has been refused since.
    file_digest text,
    problem     text
);

insert into inventory values (true, 0, null, null, null, null);
