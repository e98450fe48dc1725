-- A claim's row now outlives the claim, and keeps the latest Observation of its vessel.
alter table claims
    add fact        text,
    add observed_at timestamptz;
create index claims_by_end on claims (until);

alter table jobs
    -- The number of the last statement of its shift, so that one which arrives late changes nothing.
    add step       bigint not null default 0,
    add created_at timestamptz not null default now(),
    -- What its request was last told that it waits for, and when.
    add reported   text,
    add reported_at timestamptz;
