-- The fields of a Wipe, while a vessel awaits one.
alter table vessels
    add wipe_since    timestamptz,
    add keyless_since timestamptz,
    add wipe_probe_at timestamptz;

-- The earliest wipe_probe_at of its vessels, or later while a replica is probing it.
alter table nodes add reprobe_at timestamptz;
create index nodes_to_reprobe on nodes (reprobe_at) where reprobe_at is not null;
