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
CREATE TABLE public.requests (
    id text NOT NULL,
    "position" bigint NOT NULL,
    revision bigint NOT NULL,
    username text NOT NULL,
    awaits_turn boolean NOT NULL,
    tried_at timestamp with time zone,
    due_at timestamp with time zone,
    ended_at timestamp with time zone,
    life text NOT NULL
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
CREATE TABLE public.waiting_room (
    id boolean NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    round_at timestamp with time zone NOT NULL,
    turn_at timestamp with time zone NOT NULL,
    turn_of text,
    CONSTRAINT waiting_room_id_check CHECK (id)
);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'outbox', 'SQL', 'db/migration/V1__outbox.sql', 629592443, 'selexor', '2026-12-20 21:21:20.734795', 30, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'requests', 'SQL', 'db/migration/V2__requests.sql', -2135052953, 'selexor', '2026-12-20 21:21:20.890944', 72, true);
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('1e7bea9384146a42cfeaa6c01c', 1, 5, 'demo', false, '2026-12-20 21:21:33.64737+00', NULL, '2026-12-20 21:21:37.87559+00', '{"shown":{"id":"1e7bea9384146a42cfeaa6c01c","user":"demo","version":4,"status":"released","createdAt":"2026-12-20T21:21:33.389263243Z","updatedAt":"2026-12-20T21:21:37.875590027Z","request":{"groups":[{"name":"0","count":2,"rules":[{"rule":"location_different","parameters":{"location_type":"country"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 vessels in different countries","groups":[{"name":"0","count":2,"vessels":[]}]},"history":[{"at":"2026-12-20T21:21:33.389263243Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T21:21:35.387836865Z","kind":"acquired","message":"Acquired 53c4216e2f1c1f21 (Birkenhead), 245897d26d899163 (Herne)."},{"at":"2026-12-20T21:21:37.699416568Z","kind":"releasing","message":"You asked to release everything."},{"at":"2026-12-20T21:21:37.875590027Z","kind":"released","message":"Released 53c4216e2f1c1f21 (Birkenhead), 245897d26d899163 (Herne)."},{"at":"2026-12-20T21:21:37.875590027Z","kind":"ended","message":"It ended as released."}],"phase":"ENDING","ending":"released","credential":null,"lockedOutAt":null,"jobs":2,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[2],"unfit":[],"checkAt":"2026-12-20T21:22:35.387836865Z","renewAt":"2026-12-20T23:21:34.693918432Z","repairAt":"2026-12-20T21:21:33.562833259Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T21:21:37.675905520Z"],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('68c3bc0f92d21deca3ca3be495', 2, 3, 'demo', false, '2026-12-20 21:21:39.660063+00', NULL, '2026-12-20 21:21:39.913275+00', '{"shown":{"id":"68c3bc0f92d21deca3ca3be495","user":"demo","version":3,"status":"failed","createdAt":"2026-12-20T21:21:39.639571683Z","updatedAt":"2026-12-20T21:21:39.913275638Z","request":{"groups":[{"name":"0","count":50,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"50 vessels in the US","groups":[{"name":"0","count":50,"vessels":[]}],"explanation":{"reason":"impossible","message":"Only 1 vessel in the US can be had without sharing nodes. Ask for 1.","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":3}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"1 vessel in the US","edits":[{"field":"groups[0].count","from":"50","to":"1"}],"nearest":true}}},"history":[{"at":"2026-12-20T21:21:39.639571683Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T21:21:39.913275638Z","kind":"ended","message":"It ended as failed. Only 1 vessel in the US can be had without sharing nodes. Ask for 1."}],"phase":"ENDING","ending":"failed","credential":null,"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"Only 1 vessel in the US can be had without sharing nodes. Ask for 1.","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":3}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"US"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"1 vessel in the US","edits":[{"field":"groups[0].count","from":"50","to":"1"}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[50],"unfit":[],"checkAt":"2026-12-20T21:21:39.654548326Z","renewAt":"2026-12-20T21:21:39.654548326Z","repairAt":"2026-12-20T21:21:39.654548326Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('c5cc0dc2e8369bb17c7826ffd7', 3, 4, 'demo', false, '2026-12-20 21:21:41.787943+00', NULL, '2026-12-20 21:21:43.982086+00', '{"shown":{"id":"c5cc0dc2e8369bb17c7826ffd7","user":"demo","version":4,"status":"cancelled","createdAt":"2026-12-20T21:21:41.767639261Z","updatedAt":"2026-12-20T21:21:43.982086582Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"IS"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT24H"},"text":"1 vessel in Iceland; wait up to 1 day","groups":[{"name":"0","count":1,"vessels":[]}],"waitUntil":"2026-12-21T21:21:41.767639261Z"},"history":[{"at":"2026-12-20T21:21:41.767639261Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T21:21:42.044697414Z","kind":"waiting","message":"Waiting for vessels. The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\"."},{"at":"2026-12-20T21:21:43.982086582Z","kind":"releasing","message":"You cancelled it."},{"at":"2026-12-20T21:21:43.982086582Z","kind":"ended","message":"It ended as cancelled."}],"phase":"ENDING","ending":"cancelled","credential":null,"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":6,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":44}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT24H"},"text":"1 vessel; wait up to 1 day","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-20T21:21:41.783626195Z","renewAt":"2026-12-20T21:21:41.783626195Z","repairAt":"2026-12-20T21:21:41.783626195Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T21:21:43.962728919Z"],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('fedf5f4873fe8de9d55d389ae8', 4, 5, 'demo', false, '2026-12-20 21:21:45.911378+00', '2026-12-20 21:22:48.563704+00', NULL, '{"shown":{"id":"fedf5f4873fe8de9d55d389ae8","user":"demo","version":4,"status":"fulfilled","createdAt":"2026-12-20T21:21:45.876708760Z","updatedAt":"2026-12-20T21:21:48.563704972Z","request":{"groups":[{"name":"a","count":1,"rules":[],"spread":false},{"name":"b","count":2,"rules":[],"spread":true}],"mode":"all_or_nothing","shareNodes":false,"keepFor":"PT720H"},"text":"a: 1 vessel; b: 2 vessels, spread out; keep for 30 days","groups":[{"name":"a","count":1,"vessels":[{"id":"3a9166a8980af393","handle":"65537 144426784484179842611339803814067374517800381176927153085488280353920975830066464296348953537954536295390065357859034434426443573507590878578751372255590384040648707143724462624039167567357766956729232454836348918235822499148342315348756490961917662454219492415043216235328737823148896178054332305768474636905:v4","node":"65537 144426784484179842611339803814067374517800381176927153085488280353920975830066464296348953537954536295390065357859034434426443573507590878578751372255590384040648707143724462624039167567357766956729232454836348918235822499148342315348756490961917662454219492415043216235328737823148896178054332305768474636905","name":"v4","host":"127.16.0.7","port":1224,"country":"GW","city":"Bissau","latitude":11.86357,"longitude":-15.59767,"nodeType":"testbed","ports":[63100,63103,63105,63111,63144,63147,63158,63162,63167,63170],"attributes":{},"expiresAt":"2026-12-27T21:21:47Z"}]},{"name":"b","count":2,"vessels":[{"id":"0b69382b789987c3","handle":"65537 90141970167396619897143293376049913695174226666134047331453769622854791863778246758708481408714729274938159982812680044001166255083830285242327425616953354201319852191162609133526735225034311568749913796022326920656157559833317522582998675205899943043419239956313380531777070488175342462268374907368319152443:v6","node":"65537 90141970167396619897143293376049913695174226666134047331453769622854791863778246758708481408714729274938159982812680044001166255083830285242327425616953354201319852191162609133526735225034311568749913796022326920656157559833317522582998675205899943043419239956313380531777070488175342462268374907368319152443","name":"v6","host":"127.48.0.8","port":1224,"country":"JP","city":"Fukuyama","latitude":34.48333,"longitude":133.36667,"nodeType":"home","ports":[63108,63115,63129,63140,63144,63150,63154,63171,63176,63179],"attributes":{},"expiresAt":"2026-12-27T21:21:47Z"},{"id":"a04893cb6ca5cc4e","handle":"65537 131249035347867933696777422284221345991545355860438078471919392816144625328357001173101189979247292154644553246049418045222296141110359322389075218769255801455938326947007699192547108959155029759471259420256789385745374372705117297373909208950032792152374587767076269625637233703824934237360798483140979648605:v12","node":"65537 131249035347867933696777422284221345991545355860438078471919392816144625328357001173101189979247292154644553246049418045222296141110359322389075218769255801455938326947007699192547108959155029759471259420256789385745374372705117297373909208950032792152374587767076269625637233703824934237360798483140979648605","name":"v12","host":"127.64.0.1","port":1224,"country":"VE","city":"Santa Teresa del Tuy","latitude":10.23291,"longitude":-66.66474,"nodeType":"unknown","ports":[63100,63106,63109,63122,63124,63127,63128,63130,63138,63173],"attributes":{},"expiresAt":"2026-12-27T21:21:47Z"}]}],"keepUntil":"2027-01-19T21:21:46.276954263Z"},"history":[{"at":"2026-12-20T21:21:45.876708760Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T21:21:46.276954263Z","kind":"acquired","message":"Acquired 3a9166a8980af393 (Bissau), 0b69382b789987c3 (Fukuyama), a04893cb6ca5cc4e (Santa Teresa del Tuy)."},{"at":"2026-12-20T21:21:48.563704972Z","kind":"renewed","message":"Renewed. The Clearinghouse confirms leases until 2026-12-27T21:21:47Z."}],"phase":"HOLDING","ending":null,"credential":{"user":"demo","sealedKey":"fnQUBudmeR2aS2Vcz33ne6YEu2fv2DGYJ4y/49eBr5Nb2B2G/WFbEcs+maeZC6mQ6DxHRgNJQiKw7GD2","checkedAt":"2026-12-20T21:21:32.373717368Z"},"lockedOutAt":null,"jobs":2,"running":null,"shortfall":null,"leaving":[],"upkeep":{"wanted":[1,2],"unfit":[],"checkAt":"2026-12-20T21:22:48.563704972Z","renewAt":"2026-12-24T09:21:47.781852486Z","repairAt":"2026-12-20T21:21:48.370376272Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":["2026-12-20T21:21:48.343812360Z"],"dueAt":"2026-12-20T21:22:48.563704972Z"}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('a6efca13e2d5925578361f15e1', 6, 2, 'demo', false, '2026-12-20 21:21:57.161435+00', NULL, NULL, '{"shown":{"id":"a6efca13e2d5925578361f15e1","user":"demo","version":2,"status":"working","createdAt":"2026-12-20T21:21:57.144016009Z","updatedAt":"2026-12-20T21:21:57.272288948Z","request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"text":"2 vessels","groups":[{"name":"0","count":2,"vessels":[]}]},"history":[{"at":"2026-12-20T21:21:57.144016009Z","kind":"accepted","message":"Accepted."}],"phase":"SEEKING","ending":null,"credential":{"user":"demo","sealedKey":"fnQUBudmeR2aS2Vcz33ne6YEu2fv2DGYJ4y/49eBr5Nb2B2G/WFbEcs+maeZC6mQ6DxHRgNJQiKw7GD2","checkedAt":"2026-12-20T21:21:32.373717368Z"},"lockedOutAt":null,"jobs":1,"running":{"job":{"kind":"acquire","id":{"user":"demo","request":"a6efca13e2d5925578361f15e1","number":1},"credential":{"user":"demo","sealedKey":"fnQUBudmeR2aS2Vcz33ne6YEu2fv2DGYJ4y/49eBr5Nb2B2G/WFbEcs+maeZC6mQ6DxHRgNJQiKw7GD2","checkedAt":"2026-12-20T21:21:32.373717368Z"},"purpose":"first","request":{"groups":[{"name":"0","count":2,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false},"held":[{"name":"0","count":2,"vessels":[]}],"unfit":[],"freeSince":null},"step":1,"aborted":false},"shortfall":null,"leaving":[],"upkeep":{"wanted":[2],"unfit":[],"checkAt":"2026-12-20T21:21:57.157298661Z","renewAt":"2026-12-20T21:21:57.157298661Z","repairAt":"2026-12-20T21:21:57.157298661Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":null}');
INSERT INTO public.requests OVERRIDING SYSTEM VALUE VALUES ('4d7f5a81aa0e632d0e089babfc', 5, 3, 'demo', true, '2026-12-20 21:21:52.672795+00', '2026-12-27 21:21:52.655249+00', NULL, '{"shown":{"id":"4d7f5a81aa0e632d0e089babfc","user":"demo","version":3,"status":"waiting","createdAt":"2026-12-20T21:21:52.655249378Z","updatedAt":"2026-12-20T21:21:52.840693399Z","request":{"groups":[{"name":"0","count":1,"rules":[{"rule":"location_specific","parameters":{"country":"IS"},"invert":false}],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel in Iceland; wait up to 1 week","groups":[{"name":"0","count":1,"vessels":[]}],"explanation":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":9,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"waitUntil":"2026-12-27T21:21:52.655249378Z"},"history":[{"at":"2026-12-20T21:21:52.655249378Z","kind":"accepted","message":"Accepted."},{"at":"2026-12-20T21:21:52.840693399Z","kind":"waiting","message":"Waiting for vessels. The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\"."}],"phase":"WAITING","ending":null,"credential":{"user":"demo","sealedKey":"fnQUBudmeR2aS2Vcz33ne6YEu2fv2DGYJ4y/49eBr5Nb2B2G/WFbEcs+maeZC6mQ6DxHRgNJQiKw7GD2","checkedAt":"2026-12-20T21:21:32.373717368Z"},"lockedOutAt":null,"jobs":1,"running":null,"shortfall":{"reason":"impossible","message":"The free vessels do not include 1 vessel in Iceland. Drop \"in Iceland\".","funnels":[{"group":"0","catalog":55,"taken":9,"offline":0,"steps":[{"rule":"location_specific","unknown":5,"removed":41}],"left":0}],"conflict":[{"group":"0","index":0,"rule":"location_specific","text":"in Iceland"}],"suggestion":{"request":{"groups":[{"name":"0","count":1,"rules":[],"spread":false}],"mode":"all_or_nothing","shareNodes":false,"waitFor":"PT168H"},"text":"1 vessel; wait up to 1 week","edits":[{"field":"groups[0].rules[0]","from":"in Iceland","to":null}],"nearest":true}},"leaving":[],"upkeep":{"wanted":[1],"unfit":[],"checkAt":"2026-12-20T21:21:52.667580930Z","renewAt":"2026-12-20T21:21:52.667580930Z","repairAt":"2026-12-20T21:21:52.667580930Z","renewAsked":false,"renewalUnconfirmed":false,"failedRepairs":0,"loss":null,"notRenewed":null},"obeyed":[],"dueAt":"2026-12-27T21:21:52.655249378Z"}');
INSERT INTO public.waiting_room VALUES (true, '2026-12-20 21:21:49.017949+00', '2026-12-20 21:21:49.017949+00', '2026-12-20 21:21:20.947011+00', NULL);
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
