-- A waiting request is now a job in the acquisition service's queue. One that waited here sends that job when it is next due.
update requests set due_at = now() where awaits_turn;

alter table requests
    drop awaits_turn,
    drop tried_at;
drop table waiting_room;
