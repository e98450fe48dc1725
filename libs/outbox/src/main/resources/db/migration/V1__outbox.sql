-- This runs in every service's database, so a service's own migrations start at 2.
create table outbox (
    id    bigint generated always as identity primary key,
    topic text not null,
    key   text not null,
    json  text
);
