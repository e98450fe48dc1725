SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    "json" text
)
WITH (toast_tuple_target='8160');
ALTER TABLE public.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.pruned (
    id text NOT NULL
);
CREATE TABLE public.pulse (
    id boolean NOT NULL,
    at timestamp with time zone NOT NULL,
    CONSTRAINT pulse_id_check CHECK (id)
);
CREATE TABLE public.requests (
    id text NOT NULL,
    "position" bigint NOT NULL,
    revision bigint NOT NULL,
    username text NOT NULL,
    due_at timestamp with time zone,
    ended_at timestamp with time zone,
    life text NOT NULL,
    heartbeat integer,
    heartbeat_due timestamp with time zone
)
WITH (toast_tuple_target='8160');
ALTER TABLE public.requests ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.requests_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'outbox', 'SQL', 'db/migration/V1__outbox.sql', 629592443, 'selexor', '2026-12-24 23:27:09.731881', 44, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'requests', 'SQL', 'db/migration/V2__requests.sql', -2135052953, 'selexor', '2026-12-24 23:27:09.956113', 45, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'heartbeats', 'SQL', 'db/migration/V3__heartbeats.sql', 1178827525, 'selexor', '2026-12-24 23:27:10.045069', 22, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'queue', 'SQL', 'db/migration/V4__queue.sql', 1688650560, 'selexor', '2026-12-24 23:27:10.092766', 24, true);
INSERT INTO public.pulse VALUES (true, '2026-12-24 23:27:10.055055+00');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('1f87ed29787a05280fbc6b6d01', 1, 4, 'ann', NULL, '2026-12-24 23:27:31.806359+00', '{"shown":{"id":"1f87ed29787a05280fbc6b6d01","user":"ann","version":3,"status":"released","createdAt":"2026-12-24T23:27:26.913872864Z","updatedAt":"2026-12-24T23:27:31.806359533Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"dirty"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"1 machine with name dirty","groups":[{"name":"0","count":1,"vessels":[]}]},"history":[{"at":"2026-12-24T23:27:26.913872864Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-24T23:27:31.358123620Z","kind":"acquired","message":"Acquired dirty."},{"at":"2026-12-24T23:27:31.573606135Z","kind":"releasing","message":"You asked to release everything."},{"at":"2026-12-24T23:27:31.806359533Z","kind":"released","message":"Released dirty."},{"at":"2026-12-24T23:27:31.806359533Z","kind":"ended","message":"It ended as released."}],"phase":"ENDING","ending":"released","credential":null,"lockedOutAt":null,"jobs":2,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-24T23:28:27.915Z","renewAt":"2026-12-25T01:27:30.758561810Z","repairAt":"2026-12-24T23:27:28.425112471Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null,"recheck":false},"obeyed":["2026-12-24T23:27:31.545926Z"],"dueAt":null,"notice":null,"turns":null}', NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('94927f6bd4a0f9d03c97af8c3f', 2, 2, 'ann', '2026-12-24 23:28:27.915+00', NULL, '{"shown":{"id":"94927f6bd4a0f9d03c97af8c3f","user":"ann","version":2,"status":"fulfilled","createdAt":"2026-12-24T23:27:33.843001189Z","updatedAt":"2026-12-24T23:27:33.954361909Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"held"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT2136H"},"text":"1 machine with name held; keep for 89 days","groups":[{"name":"0","count":1,"vessels":[{"id":"e6874c632455c80a","handle":"held:v1","node":"held","name":"v1","label":"held","host":"held","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"gpu":"A100","name":"held","rack":"r1","ram":"64 GB"},"expiresAt":"2027-03-23T23:27:33.912Z"}]}],"keepUntil":"2027-03-23T23:27:33.912Z"},"history":[{"at":"2026-12-24T23:27:33.843001189Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-24T23:27:33.954361909Z","kind":"acquired","message":"Acquired held."}],"phase":"HOLDING","ending":null,"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"lockedOutAt":null,"jobs":1,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-24T23:28:27.915Z","renewAt":"2027-02-07T11:27:33.933180954Z","repairAt":"2026-12-24T23:27:33.858243853Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null,"recheck":false},"obeyed":[],"dueAt":"2026-12-24T23:28:27.915Z","notice":null,"turns":null}', NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('7b39e38cbf2e5adf3da5c7012f', 3, 2, 'ann', NULL, '2026-12-24 23:27:34.293365+00', '{"shown":{"id":"7b39e38cbf2e5adf3da5c7012f","user":"ann","version":2,"status":"failed","createdAt":"2026-12-24T23:27:34.087601481Z","updatedAt":"2026-12-24T23:27:34.293365016Z","request":{"groups":[{"name":"0","count":2,"rules":[{"rule":"attribute","parameters":{"name":"gpu","values":"A100"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 machines with gpu A100","groups":[{"name":"0","count":2,"vessels":[]}],"explanation":{"reason":"impossible","message":"The free machines do not include 2 machines with gpu A100. Drop \"with gpu A100\".","funnels":[{"group":"0","catalog":6,"taken":2,"offline":1,"steps":[{"rule":"attribute","text":"with gpu A100","unknown":3,"removed":0}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"attribute","text":"with gpu A100"}],"suggestion":{"request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 machines","edits":[{"field":"groups[0].rules[0]","from":"with gpu A100","to":null}],"nearest":true}}},"history":[{"at":"2026-12-24T23:27:34.087601481Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-24T23:27:34.293365016Z","kind":"ended","message":"It ended as failed. The free machines do not include 2 machines with gpu A100. Drop \"with gpu A100\"."}],"phase":"ENDING","ending":"failed","credential":null,"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"The free machines do not include 2 machines with gpu A100. Drop \"with gpu A100\".","funnels":[{"group":"0","catalog":6,"taken":2,"offline":1,"steps":[{"rule":"attribute","text":"with gpu A100","unknown":3,"removed":0}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"attribute","text":"with gpu A100"}],"suggestion":{"request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 machines","edits":[{"field":"groups[0].rules[0]","from":"with gpu A100","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[2],"unfit":[],"checkAt":"2026-12-24T23:27:34.097914083Z","renewAt":"2026-12-24T23:27:34.097914083Z","repairAt":"2026-12-24T23:27:34.097914083Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null,"recheck":false},"obeyed":[],"dueAt":null,"notice":null,"turns":null}', NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('6aff9d2adecd84a759c3e93e8e', 4, 3, 'ann', '2026-12-31 23:27:34.416778+00', NULL, '{"shown":{"id":"6aff9d2adecd84a759c3e93e8e","user":"ann","version":3,"status":"waiting","createdAt":"2026-12-24T23:27:34.416778117Z","updatedAt":"2026-12-24T23:27:34.888208926Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"held"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 machine with name held; wait up to 1 week","groups":[{"name":"0","count":1,"vessels":[]}],"explanation":{"reason":"busy","message":"The free machines do not include 1 machine with name held. Drop \"with name held\". The request as it is would work if taken machines came free.","funnels":[{"group":"0","catalog":6,"taken":2,"offline":1,"steps":[{"rule":"attribute","text":"with name held","unknown":0,"removed":3}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"attribute","text":"with name held"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 machine; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"with name held","to":null}],"nearest":true}},"waitingOn":{"cause":"vessels","since":"2026-12-24T23:27:34.416778117Z","message":"Waiting for 1 machine with name held, held by ann until Tue 2027-03-23 23:27 UTC."},"expectedAt":"2027-03-23T23:32:33.912Z","waitUntil":"2026-12-31T23:27:34.416778117Z"},"history":[{"at":"2026-12-24T23:27:34.416778117Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-24T23:27:34.580493200Z","kind":"waiting","message":"It has to wait. The free machines do not include 1 machine with name held. Drop \"with name held\". The request as it is would work if taken machines came free."}],"phase":"WAITING","ending":null,"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"lockedOutAt":null,"jobs":2,"running":{"job":{"kind":"acquire","id":{"user":"ann","request":"6aff9d2adecd84a759c3e93e8e","number":2},"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"purpose":"retry","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"held"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"held":[{"name":"0","count":1,"vessels":[]}],"unfit":[],"queuedAt":"2026-12-24T23:27:34.416778117Z","keepUntil":null},"step":0,"aborted":false,"issuedAt":"2026-12-24T23:27:34.580493200Z","delay":{"kind":"delayed","job":{"user":"ann","request":"6aff9d2adecd84a759c3e93e8e","number":2},"at":"2026-12-24T23:27:34.725Z","waitingOn":{"cause":"vessels","since":"2026-12-24T23:27:34.416778117Z","message":"Waiting for 1 machine with name held, held by ann until Tue 2027-03-23 23:27 UTC."},"expectedAt":"2027-03-23T23:32:33.912Z"},"booking":null},"shortfall":{"reason":"busy","message":"The free machines do not include 1 machine with name held. Drop \"with name held\". The request as it is would work if taken machines came free.","funnels":[{"group":"0","catalog":6,"taken":2,"offline":1,"steps":[{"rule":"attribute","text":"with name held","unknown":0,"removed":3}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"attribute","text":"with name held"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 machine; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"with name held","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-24T23:27:34.429751021Z","renewAt":"2026-12-24T23:27:34.429751021Z","repairAt":"2026-12-24T23:27:34.429751021Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null,"recheck":false},"obeyed":[],"dueAt":"2026-12-31T23:27:34.416778117Z","notice":null,"turns":{"missed":0,"rejoinAt":"2026-12-24T23:27:34.580493200Z","hopeless":false}}', NULL, NULL);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('121a73125e0907e12939bc870f', 5, 3, 'ann', NULL, NULL, '{"shown":{"id":"121a73125e0907e12939bc870f","user":"ann","version":3,"status":"waiting","createdAt":"2026-12-24T23:27:34.813219557Z","updatedAt":"2026-12-24T23:27:35.178812357Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"booked"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT2H","startAt":"2060-01-01T09:00:00Z"},"text":"1 machine with name booked; from 2060-01-01T09:00Z; keep for 2 hours","groups":[{"name":"0","count":1,"vessels":[]}],"booked":[{"name":"0","count":1,"vessels":[{"id":"3e6a748a15918105","handle":"booked:v1","node":"booked","name":"v1","label":"booked","host":"booked","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"name":"booked","rack":"r1","ram":"1 TB"}}]}],"waitingOn":{"cause":"vessels","since":"2026-12-24T23:27:34.813219557Z","message":"Booked booked from Thu 2060-01-01 09:00 UTC until Thu 2060-01-01 11:00 UTC."},"expectedAt":"2060-01-01T09:00:00Z"},"history":[{"at":"2026-12-24T23:27:34.813219557Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-24T23:27:35.178812357Z","kind":"waiting","message":"Booked booked from Thu 2060-01-01 09:00 UTC until Thu 2060-01-01 11:00 UTC."}],"phase":"SEEKING","ending":null,"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"lockedOutAt":null,"jobs":1,"running":{"job":{"kind":"acquire","id":{"user":"ann","request":"121a73125e0907e12939bc870f","number":1},"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"purpose":"first","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"booked"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT2H","startAt":"2060-01-01T09:00:00Z"},"held":[{"name":"0","count":1,"vessels":[]}],"unfit":[],"queuedAt":null,"keepUntil":null},"step":1,"aborted":false,"issuedAt":"2026-12-24T23:27:34.848890436Z","delay":null,"booking":{"kind":"booked","job":{"user":"ann","request":"121a73125e0907e12939bc870f","number":1},"at":"2026-12-24T23:27:34.956936Z","groups":[{"name":"0","count":1,"vessels":[{"id":"3e6a748a15918105","handle":"booked:v1","node":"booked","name":"v1","label":"booked","host":"booked","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"name":"booked","rack":"r1","ram":"1 TB"}}]}],"trouble":null}},"shortfall":null,"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-24T23:27:34.848890436Z","renewAt":"2026-12-24T23:27:34.848890436Z","repairAt":"2026-12-24T23:27:34.848890436Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null,"recheck":false},"obeyed":[],"dueAt":null,"notice":null,"turns":null}', NULL, NULL);
SELECT pg_catalog.setval('public.outbox_id_seq', 20, true);
SELECT pg_catalog.setval('public.requests_position_seq', 5, true);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pruned
    ADD CONSTRAINT pruned_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pulse
    ADD CONSTRAINT pulse_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX requests_by_user ON public.requests USING btree (username, "position");
CREATE INDEX requests_due ON public.requests USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX requests_ended ON public.requests USING btree (ended_at) WHERE (ended_at IS NOT NULL);
CREATE INDEX requests_open ON public.requests USING btree (username) WHERE (ended_at IS NULL);
CREATE INDEX requests_with_heartbeats ON public.requests USING btree (heartbeat_due) WHERE (heartbeat_due IS NOT NULL);
