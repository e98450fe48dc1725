SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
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
    json text
);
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
CREATE TABLE public.requests (
    id text NOT NULL,
    "position" bigint NOT NULL,
    username text NOT NULL,
    status text NOT NULL,
    awaits_turn boolean NOT NULL,
    tried_at timestamp with time zone,
    due_at timestamp with time zone,
    ended_at timestamp with time zone,
    life text NOT NULL
);
ALTER TABLE public.requests ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.requests_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.waiting_room (
    id boolean NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    round_at timestamp with time zone NOT NULL,
    turn_at timestamp with time zone NOT NULL,
    turn_of text,
    CONSTRAINT waiting_room_id_check CHECK (id)
);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'outbox', 'SQL', 'db/migration/V1__outbox.sql', 1427229039, 'selexor', '2026-12-20 17:38:17.925438', 29, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'requests', 'SQL', 'db/migration/V2__requests.sql', 441985620, 'selexor', '2026-12-20 17:38:18.075305', 56, true);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('16a60cb866ce8367904fc864f7', 1, 'demo', 'released', false, '2026-12-20 17:38:32.778096+00', NULL, '2026-12-20 17:38:37.33155+00', '{"shown":{"id":"16a60cb866ce8367904fc864f7","user":"demo","version":4,"status":"released","createdAt":"2026-12-20T17:38:32.681341903Z","updatedAt":"2026-12-20T17:38:37.331550809Z","request":{"groups":[{"name":"0","count":2,"rules":[{"rule":"location_different","parameters":{"location_type":"country"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 vessels in different countries","groups":[{"name":"0","count":2,"vessels":[]}]},"history":[{"at":"2026-12-20T17:38:32.681341903Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T17:38:34.677452805Z","kind":"acquired","message":"Acquired 713352650db75230 (Vancouver), 17dd79bf241627b7 (Le Mans)."},{"at":"2026-12-20T17:38:36.951783476Z","kind":"releasing","message":"You asked to release everything."},{"at":"2026-12-20T17:38:37.331550809Z","kind":"released","message":"Released 713352650db75230 (Vancouver), 17dd79bf241627b7 (Le Mans)."},{"at":"2026-12-20T17:38:37.331550809Z","kind":"ended","message":"It ended as released."}],"phase":"ENDING","ending":"released","credential":null,"lockedOutAt":null,"jobs":2,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[2],"unfit":[],"checkAt":"2026-12-20T17:39:34.677452805Z","renewAt":"2026-12-20T19:38:33.838726402Z","repairAt":"2026-12-20T17:38:32.758753691Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T17:38:36.911768777Z"],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('851e0aa061148f125cc6fc7960', 2, 'demo', 'failed', false, '2026-12-20 17:38:39.466928+00', NULL, '2026-12-20 17:38:39.854115+00', '{"shown":{"id":"851e0aa061148f125cc6fc7960","user":"demo","version":3,"status":"failed","createdAt":"2026-12-20T17:38:39.422498285Z","updatedAt":"2026-12-20T17:38:39.854115009Z","request":{"groups":[{"name":"0","count":50,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"50 vessels in the US","groups":[{"name":"0","count":50,"vessels":[]}],"explanation":{"reason":"impossible","message":"Only 1 vessel in the US can be had without sharing nodes. Ask for 1.","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":3}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"1 vessel in the US","edits":[{"field":"groups[0].count","from":"50","to":"1"}],"nearest":true}}},"history":[{"at":"2026-12-20T17:38:39.422498285Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T17:38:39.854115009Z","kind":"ended","message":"It ended as failed. Only 1 vessel in the US can be had without sharing nodes. Ask for 1."}],"phase":"ENDING","ending":"failed","credential":null,"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"Only 1 vessel in the US can be had without sharing nodes. Ask for 1.","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":3}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"1 vessel in the US","edits":[{"field":"groups[0].count","from":"50","to":"1"}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[50],"unfit":[],"checkAt":"2026-12-20T17:38:39.454007914Z","renewAt":"2026-12-20T17:38:39.454007914Z","repairAt":"2026-12-20T17:38:39.454007914Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('d259be00f68537f1b32e29024c', 4, 'demo', 'fulfilled', false, '2026-12-20 17:38:46.145654+00', '2026-12-20 17:39:49.190218+00', NULL, '{"shown":{"id":"d259be00f68537f1b32e29024c","user":"demo","version":4,"status":"fulfilled","createdAt":"2026-12-20T17:38:46.096999885Z","updatedAt":"2026-12-20T17:38:49.190218498Z","request":{"groups":[{"name":"a","count":1,"rules":[],"spread":false},{"name":"b","count":2,"rules":[],"spread":true}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT720H"},"text":"a: 1 vessel; b: 2 vessels, spread out; keep for 30 days","groups":[{"name":"a","count":1,"vessels":[{"id":"9317895ad7175c89","handle":"65537 132795010012591780380502961628859262393661663714676149088390338840313589544896123100491551156448018365119371583771851596630949638718884629610213804718815802767747196533269459036840260573309786810672092877840167991277884900954371145608733239136834289895329021542128026589843581702569724175761388947613608327429:v10","node":"65537 132795010012591780380502961628859262393661663714676149088390338840313589544896123100491551156448018365119371583771851596630949638718884629610213804718815802767747196533269459036840260573309786810672092877840167991277884900954371145608733239136834289895329021542128026589843581702569724175761388947613608327429","name":"v10","host":"127.16.0.10","port":1224,"country":"CA","city":"Vancouver","latitude":49.24966,"longitude":-123.11934,"nodeType":"testbed","ports":[63106,63111,63116,63123,63128,63130,63136,63146,63148,63171],"attributes":{},"expiresAt":"2026-12-27T17:38:48Z"}]},{"name":"b","count":2,"vessels":[{"id":"d872497ea57be382","handle":"65537 131249035347867933696777422284221345991545355860438078471919392816144625328357001173101189979247292154644553246049418045222296141110359322389075218769255801455938326947007699192547108959155029759471259420256789385745374372705117297373909208950032792152374587767076269625637233703824934237360798483140979648605:v10","node":"65537 131249035347867933696777422284221345991545355860438078471919392816144625328357001173101189979247292154644553246049418045222296141110359322389075218769255801455938326947007699192547108959155029759471259420256789385745374372705117297373909208950032792152374587767076269625637233703824934237360798483140979648605","name":"v10","host":"127.64.0.1","port":1224,"country":"VE","city":"Santa Teresa del Tuy","latitude":10.23291,"longitude":-66.66474,"nodeType":"unknown","ports":[63105,63113,63115,63117,63120,63144,63150,63158,63166,63179],"attributes":{},"expiresAt":"2026-12-27T17:38:48Z"},{"id":"c96c391f0f27492d","handle":"65537 90141970167396619897143293376049913695174226666134047331453769622854791863778246758708481408714729274938159982812680044001166255083830285242327425616953354201319852191162609133526735225034311568749913796022326920656157559833317522582998675205899943043419239956313380531777070488175342462268374907368319152443:v4","node":"65537 90141970167396619897143293376049913695174226666134047331453769622854791863778246758708481408714729274938159982812680044001166255083830285242327425616953354201319852191162609133526735225034311568749913796022326920656157559833317522582998675205899943043419239956313380531777070488175342462268374907368319152443","name":"v4","host":"127.48.0.8","port":1224,"country":"JP","city":"Fukuyama","latitude":34.48333,"longitude":133.36667,"nodeType":"home","ports":[63100,63109,63127,63133,63141,63147,63152,63153,63167,63178],"attributes":{},"expiresAt":"2026-12-27T17:38:48Z"}]}],"keepUntil":"2027-01-19T17:38:46.654610232Z"},"history":[{"at":"2026-12-20T17:38:46.096999885Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T17:38:46.654610232Z","kind":"acquired","message":"Acquired 9317895ad7175c89 (Vancouver), d872497ea57be382 (Santa Teresa del Tuy), c96c391f0f27492d (Fukuyama)."},{"at":"2026-12-20T17:38:49.190218498Z","kind":"renewed","message":"Renewed. The Clearinghouse confirms leases until 2026-12-27T17:38:48Z."}],"phase":"HOLDING","ending":null,"credential":{"user":"demo","sealedKey":"Gkt9tLzlUfMSSvKbiKaXEVXGfPbPjIBwJ7uHp/vHM2zWJ7tL0qBP4kyvFPvOXZE2r0GYP8JtX7y7tcd8","checkedAt":"2026-12-20T17:38:30.718979089Z"},"lockedOutAt":null,"jobs":2,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[1,2],"unfit":[],"checkAt":"2026-12-20T17:39:49.190218498Z","renewAt":"2026-12-24T05:38:48.595109249Z","repairAt":"2026-12-20T17:38:48.918449956Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T17:38:48.891342817Z"],"dueAt":"2026-12-20T17:39:49.190218498Z"}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('d0256be8a7a02908814759d70c', 6, 'demo', 'working', false, '2026-12-20 17:38:57.88181+00', NULL, NULL, '{"shown":{"id":"d0256be8a7a02908814759d70c","user":"demo","version":2,"status":"working","createdAt":"2026-12-20T17:38:57.857164968Z","updatedAt":"2026-12-20T17:38:57.987372388Z","request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 vessels","groups":[{"name":"0","count":2,"vessels":[]}]},"history":[{"at":"2026-12-20T17:38:57.857164968Z","kind":"accepted","message":"Accepted."}],"phase":"SEEKING","ending":null,"credential":{"user":"demo","sealedKey":"Gkt9tLzlUfMSSvKbiKaXEVXGfPbPjIBwJ7uHp/vHM2zWJ7tL0qBP4kyvFPvOXZE2r0GYP8JtX7y7tcd8","checkedAt":"2026-12-20T17:38:30.718979089Z"},"lockedOutAt":null,"jobs":1,"running":{"job":{"kind":"acquire","id":{"user":"demo","request":"d0256be8a7a02908814759d70c","number":1},"credential":{"user":"demo","sealedKey":"Gkt9tLzlUfMSSvKbiKaXEVXGfPbPjIBwJ7uHp/vHM2zWJ7tL0qBP4kyvFPvOXZE2r0GYP8JtX7y7tcd8","checkedAt":"2026-12-20T17:38:30.718979089Z"},"purpose":"first","request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"held":[{"name":"0","count":2,"vessels":[]}],"unfit":[]},"step":1,"aborted":false},"shortfall":null,"leaving":[],"upkeep":{"wanted":[2],"unfit":[],"checkAt":"2026-12-20T17:38:57.879444210Z","renewAt":"2026-12-20T17:38:57.879444210Z","repairAt":"2026-12-20T17:38:57.879444210Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('d5e647a58acf5c7434437ae5dc', 3, 'demo', 'cancelled', false, '2026-12-20 17:38:41.741752+00', NULL, '2026-12-20 17:38:44.119273+00', '{"shown":{"id":"d5e647a58acf5c7434437ae5dc","user":"demo","version":4,"status":"cancelled","createdAt":"2026-12-20T17:38:41.720832936Z","updatedAt":"2026-12-20T17:38:44.119273313Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"IS"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT24H"},"text":"1 vessel in Iceland; wait up to 1 day","groups":[{"name":"0","count":1,"vessels":[]}],"waitUntil":"2026-12-21T17:38:41.720832936Z"},"history":[{"at":"2026-12-20T17:38:41.720832936Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T17:38:42.080958935Z","kind":"waiting","message":"Waiting for vessels. The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\"."},{"at":"2026-12-20T17:38:44.119273313Z","kind":"releasing","message":"You cancelled it."},{"at":"2026-12-20T17:38:44.119273313Z","kind":"ended","message":"It ended as cancelled."}],"phase":"ENDING","ending":"cancelled","credential":null,"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":44}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT24H"},"text":"1 vessel; wait up to 1 day","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-20T17:38:41.737784125Z","renewAt":"2026-12-20T17:38:41.737784125Z","repairAt":"2026-12-20T17:38:41.737784125Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T17:38:44.091686106Z"],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('95e77783af3aa4a1be108fb3aa', 5, 'demo', 'waiting', true, '2026-12-20 17:38:53.369379+00', '2026-12-27 17:38:53.358147+00', NULL, '{"shown":{"id":"95e77783af3aa4a1be108fb3aa","user":"demo","version":3,"status":"waiting","createdAt":"2026-12-20T17:38:53.358147129Z","updatedAt":"2026-12-20T17:38:53.532175302Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"IS"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel in Iceland; wait up to 1 week","groups":[{"name":"0","count":1,"vessels":[]}],"explanation":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":9,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"waitUntil":"2026-12-27T17:38:53.358147129Z"},"history":[{"at":"2026-12-20T17:38:53.358147129Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T17:38:53.532175302Z","kind":"waiting","message":"Waiting for vessels. The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\"."}],"phase":"WAITING","ending":null,"credential":{"user":"demo","sealedKey":"Gkt9tLzlUfMSSvKbiKaXEVXGfPbPjIBwJ7uHp/vHM2zWJ7tL0qBP4kyvFPvOXZE2r0GYP8JtX7y7tcd8","checkedAt":"2026-12-20T17:38:30.718979089Z"},"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":9,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-20T17:38:53.367360043Z","renewAt":"2026-12-20T17:38:53.367360043Z","repairAt":"2026-12-20T17:38:53.367360043Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":"2026-12-27T17:38:53.358147129Z"}');
INSERT INTO public.waiting_room VALUES (true, '2026-12-20 17:38:49.02146+00', '2026-12-20 17:38:49.02146+00', '2026-12-20 17:38:18.12427+00', NULL);
SELECT pg_catalog.setval('public.outbox_id_seq', 28, true);
SELECT pg_catalog.setval('public.requests_position_seq', 6, true);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pruned
    ADD CONSTRAINT pruned_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.waiting_room
    ADD CONSTRAINT waiting_room_pkey PRIMARY KEY (id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX requests_by_user ON public.requests USING btree (username, "position");
CREATE INDEX requests_due ON public.requests USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX requests_ended ON public.requests USING btree (ended_at) WHERE (ended_at IS NOT NULL);
CREATE INDEX requests_open ON public.requests USING btree (username) WHERE (ended_at IS NULL);
CREATE INDEX requests_waiting ON public.requests USING btree ("position") WHERE awaits_turn;
