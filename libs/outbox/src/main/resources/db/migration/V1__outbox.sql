-- This runs in every service's database, so a service's own migrations start at 2.
create table outbox (
    id    bigint generated always as identity primary key,
    topic text not null,
    key   text not null,
    json  text
)
-- A row lives for milliseconds, so it is not worth compressing.
with (toast_tuple_target = 8160);
