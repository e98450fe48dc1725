create table requests (
    id          text primary key,
    position    bigint generated always as identity,
    -- Counts changes, so that one made from an outdated reading is not saved.
    revision    bigint not null,
    username    text not null,
    -- For the waiting room: whether it would try again, and when its last attempt began.
    awaits_turn boolean not null,
    tried_at    timestamptz,
    -- When it next needs attention with no message arriving.
    due_at      timestamptz,
    ended_at    timestamptz,
    -- A Life, as JSON.
    life        text not null
)
-- Compressing a row at every change would cost more than storing it.
with (toast_tuple_target = 8160);

create index requests_by_user on requests (username, position);
create index requests_open on requests (username) where ended_at is null;
create index requests_waiting on requests (position) where awaits_turn;
create index requests_due on requests (due_at) where due_at is not null;
create index requests_ended on requests (ended_at) where ended_at is not null;

-- Without this a pruned request could not be told from one that is still on its way through Kafka.
create table pruned (
    id text primary key
);

create table waiting_room (
    id         boolean primary key check (id),
    changed_at timestamptz not null,
    round_at   timestamptz not null,
    turn_at    timestamptz not null,
    turn_of    text
);

insert into waiting_room values (true, now(), now(), now(), null);
