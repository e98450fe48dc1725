-- A booking's vessels are rows of leases that have not begun.
alter table leases
    drop constraint leases_phase_check,
    add check (phase in ('booked', 'held', 'cleaning', 'closed')),
    -- The time that is set aside after its end: its notice, and its cleaning.
    add margin     interval not null default '0',
    -- Before this, no other lease or booking of the vessel begins.
    add clear_at   timestamptz,
    add cleaned_at timestamptz;

create function set_clear_at() returns trigger language plpgsql as $$
begin
    new.clear_at = upper(new.during) + case when new.phase in ('booked', 'held') then new.margin else '0' end;
    return new;
end $$;

create trigger clearing before insert or update on leases for each row execute function set_clear_at();
update leases set margin = notice;

-- It is checked at the end of a statement, so that one statement can move bookings out of a lease's way.
alter table leases
    alter clear_at set not null,
    drop constraint never_lent_twice,
    add constraint never_lent_twice exclude using gist (
        numrange(('x' || vessel_id)::bit(64)::bigint, ('x' || vessel_id)::bit(64)::bigint, '[]') with &&,
        tstzrange(lower(during), clear_at) with &&) deferrable;

drop index leases_open, leases_open_by_node;
create unique index leases_open on leases (vessel_id) where phase in ('held', 'cleaning');
create index leases_open_by_node on leases (node) where phase in ('held', 'cleaning');
create index leases_booked on leases (lower(during)) where phase = 'booked';
create index leases_by_user on leases (username) where phase in ('booked', 'held');

-- Each has a parked job, which ends when it starts.
create table bookings (
    request text primary key,
    -- A Booking, as JSON.
    booking text not null
);

-- Of two changes to bookings that began with the same number, only one is stored.
create table booking_revision (
    id     boolean primary key check (id),
    number bigint not null
);
insert into booking_revision values (true, 0);

alter table drains add since timestamptz not null default now();
