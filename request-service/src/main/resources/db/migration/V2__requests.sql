create table requests (
    id       text primary key,
    position bigint generated always as identity,
    username text not null,
    status   text not null,
    -- When it next needs attention with no message arriving.
    due_at   timestamptz,
    -- A Life, as JSON.
    life     text not null
);

create index requests_by_user on requests (username, position);
create index requests_due on requests (due_at) where due_at is not null;
