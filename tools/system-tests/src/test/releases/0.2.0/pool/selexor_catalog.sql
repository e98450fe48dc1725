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
CREATE TABLE public.inventory (
    id boolean NOT NULL,
    revision bigint NOT NULL,
    machines bytea,
    status text,
    file_digest text,
    problem text,
    CONSTRAINT inventory_id_check CHECK (id)
);
CREATE TABLE public.nodes (
    id text NOT NULL,
    node_key text NOT NULL,
    revision bigint NOT NULL,
    version bigint NOT NULL,
    host text NOT NULL,
    port integer NOT NULL,
    country text,
    city text,
    city_key text,
    latitude double precision,
    longitude double precision,
    node_type text NOT NULL,
    reverse_name text,
    attributes text NOT NULL,
    history text NOT NULL,
    last_seen timestamp with time zone NOT NULL,
    last_probed timestamp with time zone NOT NULL,
    misses integer NOT NULL,
    offline boolean NOT NULL,
    reprobe_at timestamp with time zone,
    label text,
    machine text,
    listed boolean DEFAULT true NOT NULL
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
    pending boolean NOT NULL,
    due_at timestamp with time zone NOT NULL,
    claimed_until timestamp with time zone,
    running text,
    last text,
    CONSTRAINT passes_id_check CHECK (id)
);
CREATE TABLE public.vessels (
    id text NOT NULL,
    node_id text NOT NULL,
    name text NOT NULL,
    ports integer[] NOT NULL,
    learnt_state text NOT NULL,
    state text NOT NULL,
    observed_at timestamp with time zone,
    trusted_until timestamp with time zone,
    wipe_since timestamp with time zone,
    keyless_since timestamp with time zone,
    wipe_probe_at timestamp with time zone
);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'outbox', 'SQL', 'db/migration/V1__outbox.sql', 629592443, 'selexor', '2026-12-24 23:27:10.077784', 22, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'catalog', 'SQL', 'db/migration/V2__catalog.sql', -1442438119, 'selexor', '2026-12-24 23:27:10.28044', 46, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'wipes', 'SQL', 'db/migration/V3__wipes.sql', -1076498062, 'selexor', '2026-12-24 23:27:10.380743', 27, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'inventory', 'SQL', 'db/migration/V4__inventory.sql', 77894304, 'selexor', '2026-12-24 23:27:10.428101', 28, true);
INSERT INTO public.inventory VALUES (true, 1, '\x1f8b08000000000000ffcd935d4bc3301486ffca38d7bd58ab88f44e65b82154f0f34244d2ee6c0b4b93990fa58cfe7793b4cd363bf146e6ae723ede73f2f290aca124c582725490ae61816cea4e4535fa5c280d69538e808982682ab8eb14c2702d2b48b9612c8282ea10332bd2668a21177cbe55a823d0d5ca26f098dd64b7cf99dd2cf103a5c28c94618a682d696e74636cbe3276e0221e0ead9a7b59e74a9262693319fbb8b4e1d9e9e0fa126ae72447b651ba6bfdb646f66e08b74eab34afdc2d112826b4ed0337658e126abb6141d4d8339811a63048e2085642bae8e5d51635d1c60d4eb2b7fbd1ddd3e46ae46ecf8558e23e9c6de35f81b60c83953ec578f0b00331480f8c714aa543d1a3d8d48f0162e7a46398fcfc123be9a1194a62bff8beb7d8758ee0778f777ef7c6581f6b9c9c7fe71ad407263b93887bb0faf231bccdd6489fe149e2106e7824db38dba9bf6399fcced20e7f12c9299f7b55fd05845a8cf29a060000', '{"machines":5,"source":"an upload by admin","loadedAt":"2026-12-24T23:27:24Z","warnings":[],"problem":null}', NULL, NULL);
INSERT INTO public.nodes VALUES ('ad95d5fa651ba86d8923fe1238d24a4f', 'free', 1, 1798154844640, 'free', 0, NULL, NULL, NULL, NULL, NULL, 'unknown', NULL, '{"values":{"name":"free","rack":"r2","ram":"32 GB","slots":"2"},"label":"free","types":{"ram":"quantity:bytes","slots":"number"}}', '{"firstSeen":"2026-12-24T23:27:24.640282Z","addressChanges":0,"moves":[],"outages":[]}', '2026-12-24 23:27:24.640282+00', '2026-12-24 23:27:24.640282+00', 0, false, NULL, 'free', '{"slots":2,"ports":[],"status":"IN_SERVICE","lending":{"kind":"lending","node":"free","version":0,"holders":{},"cleaning":[],"drain":null}}', true);
INSERT INTO public.nodes VALUES ('d0c92c764c5647d43d7166efc3e7d350', 'dirty', 3, 1798154844642, 'dirty', 0, NULL, NULL, NULL, NULL, NULL, 'unknown', NULL, '{"values":{"name":"dirty","rack":"r2","ram":"64 GB"},"label":"dirty","types":{"ram":"quantity:bytes","slots":"number"}}', '{"firstSeen":"2026-12-24T23:27:24.640282Z","addressChanges":0,"moves":[],"outages":[]}', '2026-12-24 23:27:24.640282+00', '2026-12-24 23:27:24.640282+00', 0, false, NULL, 'dirty', '{"slots":1,"ports":[],"status":"IN_SERVICE","lending":{"kind":"lending","node":"dirty","version":1798154851755,"holders":{},"cleaning":["v1"],"drain":null}}', true);
INSERT INTO public.nodes VALUES ('394f44e7a2ca300565324a937f403fd7', 'drained', 2, 1798154844641, 'drained', 0, NULL, NULL, NULL, NULL, NULL, 'unknown', NULL, '{"values":{"gpu":"H100","name":"drained","rack":"r2","ram":"128 GB"},"label":"drained","types":{"ram":"quantity:bytes","slots":"number"}}', '{"firstSeen":"2026-12-24T23:27:24.640282Z","addressChanges":0,"moves":[],"outages":[]}', '2026-12-24 23:27:24.640282+00', '2026-12-24 23:27:24.640282+00', 0, false, NULL, 'drained', '{"slots":1,"ports":[],"status":"IN_SERVICE","lending":{"kind":"lending","node":"drained","version":1798154853439,"holders":{},"cleaning":[],"drain":{"condition":"drained","reason":"New disk"}}}', true);
INSERT INTO public.nodes VALUES ('c20dea4d876b5b8fb0a1814b43017030', 'held', 2, 1798154844641, 'held', 0, NULL, NULL, NULL, NULL, NULL, 'unknown', NULL, '{"values":{"gpu":"A100","name":"held","rack":"r1","ram":"64 GB"},"label":"held","types":{"ram":"quantity:bytes","slots":"number"}}', '{"firstSeen":"2026-12-24T23:27:24.640282Z","addressChanges":0,"moves":[],"outages":[]}', '2026-12-24 23:27:24.640282+00', '2026-12-24 23:27:24.640282+00', 0, false, NULL, 'held', '{"slots":1,"ports":[],"status":"IN_SERVICE","lending":{"kind":"lending","node":"held","version":1798154853920,"holders":{"v1":{"user":"ann","request":"94927f6bd4a0f9d03c97af8c3f","until":"2027-03-23T23:27:33.912Z"}},"cleaning":[],"drain":null}}', true);
INSERT INTO public.nodes VALUES ('6796883fecf6b1accddf2392813da69b', 'booked', 2, 1798154844640, 'booked', 0, NULL, NULL, NULL, NULL, NULL, 'unknown', NULL, '{"values":{"name":"booked","rack":"r1","ram":"1 TB"},"label":"booked","types":{"ram":"quantity:bytes","slots":"number"}}', '{"firstSeen":"2026-12-24T23:27:24.640282Z","addressChanges":0,"moves":[],"outages":[]}', '2026-12-24 23:27:24.640282+00', '2026-12-24 23:27:24.640282+00', 0, false, NULL, 'booked', '{"slots":1,"ports":[],"status":"IN_SERVICE","lending":{"kind":"lending","node":"booked","version":1798154855089,"holders":{},"cleaning":[],"drain":null}}', true);
INSERT INTO public.passes VALUES (true, 2, false, '2026-12-24 23:28:25.032053+00', NULL, NULL, '{"number":2,"startedAt":"2026-12-24T23:27:25.032053Z","seconds":0.25,"failedLookups":0,"advertised":0,"junk":0,"relayed":0,"refused":0,"addresses":5,"probed":0,"answered":5,"calls":0}');
INSERT INTO public.vessels VALUES ('3e6a748a15918105', '6796883fecf6b1accddf2392813da69b', 'v1', '{}', 'FREE', 'FREE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.vessels VALUES ('e13b8f141e75f451', 'ad95d5fa651ba86d8923fe1238d24a4f', 'v1', '{}', 'FREE', 'FREE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.vessels VALUES ('0f094d647a4c2bfc', 'ad95d5fa651ba86d8923fe1238d24a4f', 'v2', '{}', 'FREE', 'FREE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.vessels VALUES ('92391928b1ef2fb2', 'd0c92c764c5647d43d7166efc3e7d350', 'v1', '{}', 'FREE', 'TAKEN', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.vessels VALUES ('426aee084db7a16e', '394f44e7a2ca300565324a937f403fd7', 'v1', '{}', 'FREE', 'OFFLINE', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.vessels VALUES ('e6874c632455c80a', 'c20dea4d876b5b8fb0a1814b43017030', 'v1', '{}', 'FREE', 'TAKEN', NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('public.outbox_id_seq', 10, true);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.inventory
    ADD CONSTRAINT inventory_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.nodes
    ADD CONSTRAINT nodes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.vessels
    ADD CONSTRAINT vessels_pkey PRIMARY KEY (id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX nodes_by_label ON public.nodes USING btree (lower(label));
CREATE INDEX nodes_by_place ON public.nodes USING btree (country, city_key);
CREATE INDEX nodes_to_reprobe ON public.nodes USING btree (reprobe_at) WHERE (reprobe_at IS NOT NULL);
CREATE INDEX vessels_by_node ON public.vessels USING btree (node_id);
ALTER TABLE ONLY public.vessels
    ADD CONSTRAINT vessels_node_id_fkey FOREIGN KEY (node_id) REFERENCES public.nodes(id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED;
