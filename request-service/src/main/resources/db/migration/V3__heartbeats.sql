alter table requests
    -- Its heartbeat time in seconds, while heartbeats matter. 0 once they are refused.
    add heartbeat     integer,
    -- When the next is due, or -infinity once it has been found overdue.
    add heartbeat_due timestamptz;

create index requests_with_heartbeats on requests (heartbeat_due) where heartbeat_due is not null;

-- One row: when a gateway last showed that heartbeats can get through.
create table pulse (
    id boolean primary key check (id),
    at timestamptz not null
);

insert into pulse values (true, now());
