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
CREATE FUNCTION public.note_lending() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    insert into lending_versions
    select distinct node, (1000 * extract(epoch from now()))::bigint, false from touched order by node
    on conflict (node) do update set version = greatest(lending_versions.version + 1, excluded.version), published = false;
    return null;
end $$;
CREATE FUNCTION public.set_clear_at() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    new.clear_at = upper(new.during) + case when new.phase in ('booked', 'held') then new.margin else '0' end;
    return new;
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.accounts (
    username text NOT NULL,
    key_hash text NOT NULL,
    seed_hash text,
    credits integer NOT NULL,
    operator boolean NOT NULL,
    disabled boolean NOT NULL
);
CREATE TABLE public.asked (
    username text NOT NULL,
    vessel_id text NOT NULL,
    request text NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE TABLE public.booking_revision (
    id boolean NOT NULL,
    number bigint NOT NULL,
    CONSTRAINT booking_revision_id_check CHECK (id)
);
CREATE TABLE public.bookings (
    request text NOT NULL,
    booking text NOT NULL
);
CREATE TABLE public.claims (
    vessel_id text NOT NULL,
    handle text NOT NULL,
    job text NOT NULL,
    until timestamp with time zone NOT NULL,
    fact text,
    observed_at timestamp with time zone
);
CREATE TABLE public.drains (
    node text NOT NULL,
    condition text NOT NULL,
    reason text NOT NULL,
    evicts boolean NOT NULL,
    since timestamp with time zone DEFAULT now() NOT NULL
);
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
CREATE TABLE public.holdings (
    handle text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE public.jobs (
    id text NOT NULL,
    "position" bigint NOT NULL,
    username text NOT NULL,
    run text,
    ended_at timestamp with time zone,
    aborted boolean DEFAULT false NOT NULL,
    shift text,
    shift_until timestamp with time zone,
    traceparent text,
    step bigint DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    reported text,
    reported_at timestamp with time zone,
    parked boolean DEFAULT false NOT NULL
)
WITH (toast_tuple_target='8160');
ALTER TABLE public.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.leases (
    id bigint NOT NULL,
    vessel_id text NOT NULL,
    node text NOT NULL,
    vessel text NOT NULL,
    details text NOT NULL,
    request text NOT NULL,
    username text NOT NULL,
    during tstzrange NOT NULL,
    notice interval NOT NULL,
    phase text NOT NULL,
    taken_because text,
    failures integer DEFAULT 0 NOT NULL,
    clean_at timestamp with time zone,
    claim text,
    claimed_until timestamp with time zone,
    margin interval DEFAULT '00:00:00'::interval NOT NULL,
    clear_at timestamp with time zone NOT NULL,
    cleaned_at timestamp with time zone,
    CONSTRAINT leases_during_check CHECK (((NOT isempty(during)) AND (NOT upper_inf(during)))),
    CONSTRAINT leases_phase_check CHECK ((phase = ANY (ARRAY['booked'::text, 'held'::text, 'cleaning'::text, 'closed'::text])))
);
ALTER TABLE public.leases ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.leases_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.lending_versions (
    node text NOT NULL,
    version bigint NOT NULL,
    published boolean NOT NULL
);
CREATE TABLE public.operator_actions (
    id text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    operator text NOT NULL,
    action text NOT NULL,
    outcome text NOT NULL
);
ALTER TABLE public.operator_actions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.operator_actions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
CREATE TABLE public.passes (
    id boolean NOT NULL,
    number bigint NOT NULL,
    CONSTRAINT passes_id_check CHECK (id)
);
CREATE TABLE public.queue (
    job text NOT NULL,
    queued_at timestamp with time zone NOT NULL,
    vessels text[] DEFAULT '{}'::text[] NOT NULL,
    starts timestamp with time zone,
    ends timestamp with time zone,
    told text,
    told_starts timestamp with time zone,
    told_at timestamp with time zone
);
INSERT INTO public.accounts VALUES ('admin', '0d308f7b7a7df8ecc0328d3ae2846424708f05bf398f2427e221dad14d0112b2', '0d308f7b7a7df8ecc0328d3ae2846424708f05bf398f2427e221dad14d0112b2', 1000, true, false);
INSERT INTO public.accounts VALUES ('ann', 'd5ca39925bf2645721329424f8e693fb1f208b0107ca21a19551e86084a50dac', NULL, 10, false, false);
INSERT INTO public.booking_revision VALUES (true, 1);
INSERT INTO public.bookings VALUES ('121a73125e0907e12939bc870f', '{"job":{"user":"ann","request":"121a73125e0907e12939bc870f","number":1},"request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"booked"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT2H","startAt":"2060-01-01T09:00:00Z"},"margin":"PT5M","groups":[{"name":"0","count":1,"vessels":[{"id":"3e6a748a15918105","handle":"booked:v1","node":"booked","name":"v1","label":"booked","host":"booked","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"name":"booked","rack":"r1","ram":"1 TB"}}]}],"shortfall":null,"trouble":null}');
INSERT INTO public.drains VALUES ('drained', 'DRAINED', 'New disk', false, '2026-12-24 23:27:33.439037+00');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'outbox', 'SQL', 'db/migration/V1__outbox.sql', 629592443, 'selexor', '2026-12-24 23:27:10.674024', 24, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'jobs', 'SQL', 'db/migration/V2__jobs.sql', -828023814, 'selexor', '2026-12-24 23:27:10.827604', 31, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'wipes and delays', 'SQL', 'db/migration/V3__wipes_and_delays.sql', -150286700, 'selexor', '2026-12-24 23:27:10.918059', 17, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'ledger', 'SQL', 'db/migration/V4__ledger.sql', -754942593, 'selexor', '2026-12-24 23:27:10.96363', 78, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'queue', 'SQL', 'db/migration/V5__queue.sql', -2143193616, 'selexor', '2026-12-24 23:27:11.08672', 23, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'bookings', 'SQL', 'db/migration/V6__bookings.sql', -309636748, 'selexor', '2026-12-24 23:27:11.139328', 31, true);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('1f87ed29787a05280fbc6b6d01/1', 1, 'ann', NULL, '2026-12-24 23:27:30.233685+00', false, 'd76b103c-a3a5-4bd4-9dd2-53f187258a7c', '2026-12-24 23:27:40.04289+00', NULL, 0, '2026-12-24 23:27:29.995708+00', NULL, NULL, false);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('1f87ed29787a05280fbc6b6d01/2', 2, 'ann', NULL, '2026-12-24 23:27:31.754972+00', false, 'aa9042d6-90b9-40e4-8405-d63ff9ac09b6', '2026-12-24 23:27:41.686469+00', NULL, 0, '2026-12-24 23:27:31.68127+00', NULL, NULL, false);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('94927f6bd4a0f9d03c97af8c3f/1', 3, 'ann', NULL, '2026-12-24 23:27:33.919634+00', false, '8d0a50e7-89ba-443e-a35f-ca09b6ddbad6', '2026-12-24 23:27:43.890613+00', NULL, 0, '2026-12-24 23:27:33.885799+00', NULL, NULL, false);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('7b39e38cbf2e5adf3da5c7012f/1', 4, 'ann', NULL, '2026-12-24 23:27:34.262123+00', false, 'a4762a14-f74b-4a21-b6b1-5a6fd2b5a90c', '2026-12-24 23:27:44.158008+00', NULL, 0, '2026-12-24 23:27:34.149191+00', NULL, NULL, false);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('6aff9d2adecd84a759c3e93e8e/1', 5, 'ann', NULL, '2026-12-24 23:27:34.536947+00', false, '3c63393d-604e-417d-aba8-188bb1d38787', '2026-12-24 23:27:44.473213+00', NULL, 0, '2026-12-24 23:27:34.46863+00', NULL, NULL, false);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('6aff9d2adecd84a759c3e93e8e/2', 6, 'ann', '{"job":{"kind":"acquire","id":{"user":"ann","request":"6aff9d2adecd84a759c3e93e8e","number":2},"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"purpose":"retry","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"held"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"held":[{"name":"0","count":1,"vessels":[]}],"unfit":[],"queuedAt":"2026-12-24T23:27:34.416778117Z","keepUntil":null},"step":{"kind":"look"},"held":[{"name":"0","count":1,"vessels":[]}],"avoid":[],"calls":0,"failures":0,"pauses":0,"wipeWaits":0}', NULL, false, NULL, NULL, NULL, 0, '2026-12-24 23:27:34.675701+00', NULL, NULL, true);
INSERT INTO public.jobs OVERRIDING SYSTEM VALUE VALUES ('121a73125e0907e12939bc870f/1', 7, 'ann', '{"job":{"kind":"acquire","id":{"user":"ann","request":"121a73125e0907e12939bc870f","number":1},"credential":{"user":"ann","sealedKey":"/vWYEhphf0CuZCdoXNZR8qNwy3krPYGAOz2fnA==","checkedAt":"2026-12-24T23:27:31.418470219Z"},"purpose":"first","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"attribute","parameters":{"name":"name","values":"booked"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT2H","startAt":"2060-01-01T09:00:00Z"},"held":[{"name":"0","count":1,"vessels":[]}],"unfit":[],"queuedAt":null,"keepUntil":null},"step":{"kind":"check-credits"},"held":[{"name":"0","count":1,"vessels":[]}],"avoid":[],"calls":0,"failures":0,"pauses":0,"wipeWaits":0}', NULL, false, NULL, NULL, NULL, 0, '2026-12-24 23:27:34.931371+00', NULL, NULL, true);
INSERT INTO public.leases OVERRIDING SYSTEM VALUE VALUES (1, '92391928b1ef2fb2', 'dirty', 'v1', '{"id":"92391928b1ef2fb2","handle":"dirty:v1","node":"dirty","name":"v1","label":"dirty","host":"dirty","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"name":"dirty","rack":"r2","ram":"64 GB"},"expiresAt":"2026-12-25T03:27:30.159Z"}', '1f87ed29787a05280fbc6b6d01', 'ann', '["2026-12-24 23:27:30.233685+00","2026-12-24 23:27:31.754972+00")', '00:00:00', 'cleaning', NULL, 0, '2026-12-24 23:27:31.754972+00', NULL, NULL, '00:05:00', '2026-12-24 23:27:31.754972+00', NULL);
INSERT INTO public.leases OVERRIDING SYSTEM VALUE VALUES (2, 'e6874c632455c80a', 'held', 'v1', '{"id":"e6874c632455c80a","handle":"held:v1","node":"held","name":"v1","label":"held","host":"held","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"gpu":"A100","name":"held","rack":"r1","ram":"64 GB"},"expiresAt":"2027-03-23T23:27:33.912Z"}', '94927f6bd4a0f9d03c97af8c3f', 'ann', '["2026-12-24 23:27:33.919634+00","2027-03-23 23:27:33.912+00")', '00:00:00', 'held', NULL, 0, NULL, NULL, NULL, '00:05:00', '2027-03-23 23:32:33.912+00', NULL);
INSERT INTO public.leases OVERRIDING SYSTEM VALUE VALUES (3, '3e6a748a15918105', 'booked', 'v1', '{"id":"3e6a748a15918105","handle":"booked:v1","node":"booked","name":"v1","label":"booked","host":"booked","port":null,"country":null,"city":null,"latitude":null,"longitude":null,"nodeType":"unknown","ports":[],"attributes":{"name":"booked","rack":"r1","ram":"1 TB"},"expiresAt":"2060-01-01T11:00:00Z"}', '121a73125e0907e12939bc870f', 'ann', '["2060-01-01 09:00:00+00","2060-01-01 11:00:00+00")', '00:00:00', 'booked', NULL, 0, NULL, NULL, NULL, '00:05:00', '2060-01-01 11:05:00+00', NULL);
INSERT INTO public.lending_versions VALUES ('dirty', 1798154851755, true);
INSERT INTO public.lending_versions VALUES ('drained', 1798154853439, true);
INSERT INTO public.lending_versions VALUES ('held', 1798154853920, true);
INSERT INTO public.lending_versions VALUES ('booked', 1798154855089, true);
INSERT INTO public.operator_actions OVERRIDING SYSTEM VALUE VALUES ('c66631f2-d97f-4ab8-961d-6116c67302c4', 1, '2026-12-24 23:27:23.814+00', 'admin', 'load an inventory ', 'done: 5 added, 0 changed, 0 removed');
INSERT INTO public.operator_actions OVERRIDING SYSTEM VALUE VALUES ('fe1d3a6a-262f-4312-ba42-0a6e7eaa9c3f', 2, '2026-12-24 23:27:25.657+00', 'admin', 'add a user {"username": "ann", "credits": 10}', 'done');
INSERT INTO public.operator_actions OVERRIDING SYSTEM VALUE VALUES ('488d85dd-4b9c-4f1b-9670-beb2d45de847', 3, '2026-12-24 23:27:33.413+00', 'admin', 'drain drained {"reason": "New disk"}', 'done');
INSERT INTO public.passes VALUES (true, 1);
INSERT INTO public.queue VALUES ('6aff9d2adecd84a759c3e93e8e/2', '2026-12-24 23:27:34.416778+00', '{held:v1}', '2027-03-23 23:32:33.912+00', '2027-03-24 03:37:33.912+00', 'Waiting for 1 machine with name held, held by ann until Tue 2027-03-23 23:27 UTC.', '2027-03-23 23:32:33.912+00', '2026-12-24 23:27:34.725+00');
SELECT pg_catalog.setval('public.jobs_position_seq', 7, true);
SELECT pg_catalog.setval('public.leases_id_seq', 3, true);
SELECT pg_catalog.setval('public.operator_actions_position_seq', 3, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 13, true);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (username);
ALTER TABLE ONLY public.asked
    ADD CONSTRAINT asked_pkey PRIMARY KEY (username, vessel_id);
ALTER TABLE ONLY public.booking_revision
    ADD CONSTRAINT booking_revision_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bookings
    ADD CONSTRAINT bookings_pkey PRIMARY KEY (request);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (vessel_id);
ALTER TABLE ONLY public.drains
    ADD CONSTRAINT drains_pkey PRIMARY KEY (node);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.holdings
    ADD CONSTRAINT holdings_pkey PRIMARY KEY (handle);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lending_versions
    ADD CONSTRAINT lending_versions_pkey PRIMARY KEY (node);
ALTER TABLE ONLY public.leases
    ADD CONSTRAINT never_lent_twice EXCLUDE USING gist (numrange((((('x'::text || vessel_id))::bit(64))::bigint)::numeric, (((('x'::text || vessel_id))::bit(64))::bigint)::numeric, '[]'::text) WITH &&, tstzrange(lower(during), clear_at) WITH &&) DEFERRABLE;
ALTER TABLE ONLY public.operator_actions
    ADD CONSTRAINT operator_actions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (job);
CREATE INDEX claims_by_end ON public.claims USING btree (until);
CREATE INDEX claims_by_job ON public.claims USING btree (job);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX jobs_ended ON public.jobs USING btree (ended_at) WHERE (ended_at IS NOT NULL);
CREATE UNIQUE INDEX jobs_one_at_a_time ON public.jobs USING btree (username) WHERE ((run IS NOT NULL) AND (shift IS NOT NULL));
CREATE INDEX jobs_open ON public.jobs USING btree (username, "position") WHERE ((run IS NOT NULL) AND (NOT parked));
CREATE INDEX leases_booked ON public.leases USING btree (lower(during)) WHERE (phase = 'booked'::text);
CREATE INDEX leases_by_end ON public.leases USING btree (upper(during));
CREATE INDEX leases_by_request ON public.leases USING btree (request);
CREATE INDEX leases_by_user ON public.leases USING btree (username) WHERE (phase = ANY (ARRAY['booked'::text, 'held'::text]));
CREATE UNIQUE INDEX leases_open ON public.leases USING btree (vessel_id) WHERE (phase = ANY (ARRAY['held'::text, 'cleaning'::text]));
CREATE INDEX leases_open_by_node ON public.leases USING btree (node) WHERE (phase = ANY (ARRAY['held'::text, 'cleaning'::text]));
CREATE INDEX lending_unpublished ON public.lending_versions USING btree (node) WHERE (NOT published);
CREATE INDEX operator_actions_in_order ON public.operator_actions USING btree ("position");
CREATE TRIGGER changed AFTER UPDATE ON public.drains REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.note_lending();
CREATE TRIGGER changed AFTER UPDATE ON public.leases REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.note_lending();
CREATE TRIGGER clearing BEFORE INSERT OR UPDATE ON public.leases FOR EACH ROW EXECUTE FUNCTION public.set_clear_at();
CREATE TRIGGER drained AFTER INSERT ON public.drains REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.note_lending();
CREATE TRIGGER granted AFTER INSERT ON public.leases REFERENCING NEW TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.note_lending();
CREATE TRIGGER undrained AFTER DELETE ON public.drains REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION public.note_lending();
