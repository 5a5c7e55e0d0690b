--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: acts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.acts (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempts (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: control_forms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.control_forms (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: counters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.counters (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: invitation_requests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitation_requests (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: logouts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.logouts (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: organisations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organisations (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: policy_state; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_state (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: policy_versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_versions (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: reviews; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reviews (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: schema_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.schema_version (
    version bigint NOT NULL
);


--
-- Name: secrets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.secrets (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_ins (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sites (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: stream_chunks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stream_chunks (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: streams; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.streams (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: tallies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tallies (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, name, owner, at, revision, body) FROM stdin;
02c29ce61a35dc4b2efe	author		1797825565618	80	{"id":"02c29ce61a35dc4b2efe","username":"author","full_name":"author","email":"author@example.org","organisation":null,"operator_staff":true,"roles":["PolicyAdmin"],"sites":[],"status":"Active","on_leave":false,"created_at":1797825565618,"last_sign_in":1797825565646,"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$n0A0CCPb5/BdkZn4wS0W1A$CGjhQMqI9G0wSn1T4KkJpm6zuJWYY8fqIuw0WB0FK34","$argon2id$v=19$m=19456,t=2,p=1$W1XmpFbBe9B3QgzRHdo2LA$whnZLec8k9QpBuAAMlZBdO3xm1TGnopu8b1cCE9KZpQ"],"set_at":1797825565694,"is_initial":false,"told_at_days":null},"question":[3,"$argon2id$v=19$m=19456,t=2,p=1$xaf8QC8QQEayGIgBv/RRsg$Mr3Dyv+WGldYfbns0xMoQZ8mNaHIMMTcIUJEuwYSFX0"],"must_choose_roles":false,"approves_from":1797825565618,"set_up_by":{"8bfa251fa5f97b1cbba0":1797825565618}}
8bfa251fa5f97b1cbba0	root		1797825564833	14	{"id":"8bfa251fa5f97b1cbba0","username":"root","full_name":"root","email":"root@example.org","organisation":null,"operator_staff":true,"roles":["Implementer"],"sites":[],"status":"Active","on_leave":false,"created_at":1797825564833,"last_sign_in":1797825564920,"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$vodedquw14UtVXLwKha6mA$P5baYuTfwBeXqjbpp4v4b2qzGjUlJKR2BDbkWjIzxXo","$argon2id$v=19$m=19456,t=2,p=1$8yjveiy2CsLcB26nfzEV7g$Th9g6NLMJgMqzOrRA7WyuxvtGqm6qaAELt6a42yD6L0"],"set_at":1797825564985,"is_initial":false,"told_at_days":null},"question":[3,"$argon2id$v=19$m=19456,t=2,p=1$74DRPx8hjNrSQNLEUKknWw$MNTpkI/bHzRMrLNBMgJbDPyKOnlj/UZVqx6nMziy0Lk"],"must_choose_roles":false,"approves_from":1797825564833,"set_up_by":{}}
1e53f16a41a238bd9446	leaver	708ef3bac9ce224fa6d4	1797825565454	64	{"id":"1e53f16a41a238bd9446","username":"leaver","full_name":"leaver","email":"","organisation":"708ef3bac9ce224fa6d4","operator_staff":false,"roles":[],"sites":[],"status":"Deleted","on_leave":false,"created_at":1797825565454,"last_sign_in":1797825565485,"password":{"hashes":[],"set_at":0,"is_initial":false,"told_at_days":null},"question":null,"must_choose_roles":false,"approves_from":1797825565454,"set_up_by":{"8bfa251fa5f97b1cbba0":1797825565454}}
78e892f21aab52330d06	keys	9ad36480eca63993182a	1797825565170	43	{"id":"78e892f21aab52330d06","username":"keys","full_name":"keys","email":"keys@example.org","organisation":"9ad36480eca63993182a","operator_staff":false,"roles":["CredentialsManager","Developer"],"sites":[],"status":"Active","on_leave":false,"created_at":1797825565170,"last_sign_in":1797825565219,"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$tTpQ/v3PN6f1OeG0cFCMFw$t3MR+4zPly/499reACY92X5YPgUYpIOane5nIHEh8zs","$argon2id$v=19$m=19456,t=2,p=1$yE3lBqiM4mxMQLtp5vXoZA$X+oYFsJG65KxU6D+CPjQdwB1seTh+yc8hznqYF0TINY"],"set_at":1797825565287,"is_initial":false,"told_at_days":null},"question":[3,"$argon2id$v=19$m=19456,t=2,p=1$abGTg4TERzPaEYFqo9YR2g$hj3n9hiwyzVgbgaJK47XSfCWwHYwxtOCAvXUy9LSs50"],"must_choose_roles":false,"approves_from":1797825565170,"set_up_by":{"8bfa251fa5f97b1cbba0":1797825565170}}
8c1b212876c43fddcdb2	tied	708ef3bac9ce224fa6d4	1797825565413	51	{"id":"8c1b212876c43fddcdb2","username":"Tied","full_name":"Zoë Test","email":"t@example.org","organisation":"708ef3bac9ce224fa6d4","operator_staff":false,"roles":["User"],"sites":["FX111"],"status":"Active","on_leave":false,"created_at":1797825565413,"last_sign_in":null,"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$oKQce5uiOqPfE0StLdFubQ$Itwq/y9YTcE9FUy+HStdG2qbyqq7P0SUxOzP3XuokKE"],"set_at":1797825565413,"is_initial":true,"told_at_days":null},"question":null,"must_choose_roles":false,"approves_from":1797825565413,"set_up_by":{"8bfa251fa5f97b1cbba0":1797825565413}}
072191002dfa9c65dc5b	second		1797825565755	89	{"id":"072191002dfa9c65dc5b","username":"second","full_name":"second","email":"second@example.org","organisation":null,"operator_staff":true,"roles":["PolicyAdmin"],"sites":[],"status":"Active","on_leave":false,"created_at":1797825565755,"last_sign_in":1797825565790,"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$Kvml5a1G1R9Sf+7DIuDA2A$a63vNY2JHPFy4g4dYcuNYHjwoDKBko0bXIy/onhfNII","$argon2id$v=19$m=19456,t=2,p=1$pPrTlF50WYGEnJFYN0U6nA$WmTKyFLevQi69pzai40sIbeg3RNRJRBPmNNDELfervk"],"set_at":1797825565843,"is_initial":false,"told_at_days":null},"question":[3,"$argon2id$v=19$m=19456,t=2,p=1$Q+mZp8bcXvwWhLlJADm3ew$IyObwCzm4NZJfssuHcOubuQ5PaoPLpW/VYLEfRoDyGU"],"must_choose_roles":false,"approves_from":1797825565755,"set_up_by":{"8bfa251fa5f97b1cbba0":1797825565755}}
\.


--
-- Data for Name: acts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acts (id, name, owner, at, revision, body) FROM stdin;
b19fec384ebbbd11de49	\N		1797825564715	2	{"id":"b19fec384ebbbd11de49","at":1797825564715,"actor":"(the host)","actor_id":null,"organisation":"","action":"policy seeded","subject":"policy 1: The first policy","detail":""}
baf76c5d9939968a604f	\N		1797825564833	7	{"id":"baf76c5d9939968a604f","at":1797825564833,"actor":"(the host)","actor_id":null,"organisation":"","action":"account created","subject":"root","detail":"roles: Implementer"}
8e8ad0b5e2dd7c20fc39	\N		1797825564985	12	{"id":"8e8ad0b5e2dd7c20fc39","at":1797825564985,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"","action":"password changed","subject":"root","detail":""}
04cd8450a33460390d13	\N		1797825565031	14	{"id":"04cd8450a33460390d13","at":1797825565031,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"","action":"security question set","subject":"root","detail":""}
f88587ad643d7f381caf	\N	708ef3bac9ce224fa6d4	1797825565047	16	{"id":"f88587ad643d7f381caf","at":1797825565047,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"organisation created","subject":"Ours","detail":""}
05ec8d1dc3bcaf95897f	\N	708ef3bac9ce224fa6d4	1797825565054	18	{"id":"05ec8d1dc3bcaf95897f","at":1797825565054,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"site bound","subject":"FML84","detail":"ASID 200000000946"}
ebc9967ea84fccae8784	\N	9ad36480eca63993182a	1797825565062	20	{"id":"ebc9967ea84fccae8784","at":1797825565062,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"9ad36480eca63993182a","action":"organisation created","subject":"Mäker","detail":""}
ae5dafce521ce2aaf0a7	\N	9ad36480eca63993182a	1797825565070	22	{"id":"ae5dafce521ce2aaf0a7","at":1797825565070,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"9ad36480eca63993182a","action":"site bound","subject":"FZ999","detail":"ASID 1"}
c67e858b02b26ac4ecce	\N	708ef3bac9ce224fa6d4	1797825565082	24	{"id":"c67e858b02b26ac4ecce","at":1797825565082,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"supplier set","subject":"Ours","detail":"Mäker"}
05f5509b87195af88493	\N	9ad36480eca63993182a	1797825565088	26	{"id":"05f5509b87195af88493","at":1797825565088,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"9ad36480eca63993182a","action":"NDA recorded","subject":"Mäker","detail":"NDA-1"}
10e021534c185dc94ff2	\N	708ef3bac9ce224fa6d4	1797825565098	28	{"id":"10e021534c185dc94ff2","at":1797825565098,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-production-b15f29df3a562dbd070b"}
55e033e7206190c9b502	\N	708ef3bac9ce224fa6d4	1797825565105	30	{"id":"55e033e7206190c9b502","at":1797825565105,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-production-2451c115fba8777b36f2"}
38efff58335e2347b0f0	\N	708ef3bac9ce224fa6d4	1797825565111	32	{"id":"38efff58335e2347b0f0","at":1797825565111,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"client secret rotated and downloaded","subject":"FML84 of Ours","detail":"FML84-production-b15f29df3a562dbd070b"}
2f69b2848bef6efc833e	\N	708ef3bac9ce224fa6d4	1797825565122	34	{"id":"2f69b2848bef6efc833e","at":1797825565122,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"client credentials revoked","subject":"FML84 of Ours","detail":"FML84-production-2451c115fba8777b36f2"}
2d0eaa5d88de8d78f0db	\N	9ad36480eca63993182a	1797825565170	36	{"id":"2d0eaa5d88de8d78f0db","at":1797825565170,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"9ad36480eca63993182a","action":"account created","subject":"keys","detail":"roles: Credentials Manager, Developer"}
a3124343c0380315d85c	\N	9ad36480eca63993182a	1797825565287	41	{"id":"a3124343c0380315d85c","at":1797825565287,"actor":"keys","actor_id":"78e892f21aab52330d06","organisation":"9ad36480eca63993182a","action":"password changed","subject":"keys","detail":""}
a31edcae9d373ac6b32b	\N	9ad36480eca63993182a	1797825565324	43	{"id":"a31edcae9d373ac6b32b","at":1797825565324,"actor":"keys","actor_id":"78e892f21aab52330d06","organisation":"9ad36480eca63993182a","action":"security question set","subject":"keys","detail":""}
2319593bae8da127250f	\N	708ef3bac9ce224fa6d4	1797825565333	45	{"id":"2319593bae8da127250f","at":1797825565333,"actor":"keys","actor_id":"78e892f21aab52330d06","organisation":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-test-a43040ee7c186f03d6a4; by the supplier Mäker"}
9e2bb63e9abf8ffe7426	\N	708ef3bac9ce224fa6d4	1797825565367	47	{"id":"9e2bb63e9abf8ffe7426","at":1797825565367,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"invitation sent","subject":"Ours","detail":"to i@example.org"}
45b0b6d7e13d21d4d2f4	\N	708ef3bac9ce224fa6d4	1797825565375	49	{"id":"45b0b6d7e13d21d4d2f4","at":1797825565375,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"site bound","subject":"FX111","detail":"ASID 2"}
3f868f99a574d24f6dce	\N	708ef3bac9ce224fa6d4	1797825565413	51	{"id":"3f868f99a574d24f6dce","at":1797825565413,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"account created","subject":"Tied","detail":"roles: User"}
2453b2c2e43035a8f22e	\N	708ef3bac9ce224fa6d4	1797825565419	53	{"id":"2453b2c2e43035a8f22e","at":1797825565419,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"site released","subject":"FX111","detail":"ASID 2"}
860488ae01fc6bc3cfab	\N	708ef3bac9ce224fa6d4	1797825565454	55	{"id":"860488ae01fc6bc3cfab","at":1797825565454,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"account created","subject":"leaver","detail":"roles: Auditor"}
b41b699114e96f06b7fa	\N	708ef3bac9ce224fa6d4	1797825565524	60	{"id":"b41b699114e96f06b7fa","at":1797825565524,"actor":"leaver","actor_id":"1e53f16a41a238bd9446","organisation":"708ef3bac9ce224fa6d4","action":"password changed","subject":"leaver","detail":""}
96f0ca4c84a3962b0701	\N	708ef3bac9ce224fa6d4	1797825565549	62	{"id":"96f0ca4c84a3962b0701","at":1797825565549,"actor":"leaver","actor_id":"1e53f16a41a238bd9446","organisation":"708ef3bac9ce224fa6d4","action":"security question set","subject":"leaver","detail":""}
30cd60d03d93e55b72b4	\N	708ef3bac9ce224fa6d4	1797825565554	64	{"id":"30cd60d03d93e55b72b4","at":1797825565554,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"708ef3bac9ce224fa6d4","action":"account deleted","subject":"leaver","detail":""}
f1c75f85109e43a5e871	\N		1797825565560	66	{"id":"f1c75f85109e43a5e871","at":1797825565560,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"","action":"quarterly review signed off","subject":"2026 Q4","detail":"All in order"}
1f6d2dff99c9979c8e77	\N		1797825565618	73	{"id":"1f6d2dff99c9979c8e77","at":1797825565618,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"","action":"account created","subject":"author","detail":"roles: Policy Admin"}
2eae5a3993bc8f142554	\N		1797825565755	82	{"id":"2eae5a3993bc8f142554","at":1797825565755,"actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation":"","action":"account created","subject":"second","detail":"roles: Policy Admin"}
f6f1ccd38753b94708ff	\N		1797825565901	97	{"id":"f6f1ccd38753b94708ff","at":1797825565901,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"policy activated","subject":"policy 2: Approved","detail":"edition 1"}
b58781921cf8db16f003	\N		1797825565912	99	{"id":"b58781921cf8db16f003","at":1797825565912,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"policy put in shadow","subject":"policy 3: Shadowed","detail":"edition 1"}
25fc9d8eda6a3b401c93	\N	6a7431aec4c58377960e	1797825566018	105	{"id":"25fc9d8eda6a3b401c93","at":1797825566018,"actor":"(from 127.0.0.1)","actor_id":null,"organisation":"6a7431aec4c58377960e","action":"certificate downloaded","subject":"FQ123","detail":"FQ123-8141e7c511b2d8380ada"}
754c792d838ca5fb10a0	\N		1797825565694	78	{"id":"754c792d838ca5fb10a0","at":1797825565694,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"password changed","subject":"author","detail":""}
386eb5743e4f77cde5b8	\N		1797825565724	80	{"id":"386eb5743e4f77cde5b8","at":1797825565724,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"security question set","subject":"author","detail":""}
fc30cff3b691da0bd0ef	\N		1797825565886	93	{"id":"fc30cff3b691da0bd0ef","at":1797825565886,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"policy proposed","subject":"policy 3: Shadowed","detail":""}
65f47f1d73d785f86ce4	\N		1797825565895	95	{"id":"65f47f1d73d785f86ce4","at":1797825565895,"actor":"second","actor_id":"072191002dfa9c65dc5b","organisation":"","action":"policy approved","subject":"policy 2: Approved","detail":"edition 1"}
478b175a7d328bf783d1	\N	6a7431aec4c58377960e	1797825566062	110	{"id":"478b175a7d328bf783d1","at":1797825566062,"actor":"(from 127.0.0.1)","actor_id":null,"organisation":"6a7431aec4c58377960e","action":"site password changed and terms accepted","subject":"FQ123","detail":"FQ123-8141e7c511b2d8380ada"}
99aed14beb1e50f76dc8	\N		1797825565843	87	{"id":"99aed14beb1e50f76dc8","at":1797825565843,"actor":"second","actor_id":"072191002dfa9c65dc5b","organisation":"","action":"password changed","subject":"second","detail":""}
321251ce21d1fc253a6c	\N		1797825565878	91	{"id":"321251ce21d1fc253a6c","at":1797825565878,"actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation":"","action":"policy proposed","subject":"policy 2: Approved","detail":""}
4b61446df7233ebbc38a	\N		1797825565869	89	{"id":"4b61446df7233ebbc38a","at":1797825565869,"actor":"second","actor_id":"072191002dfa9c65dc5b","organisation":"","action":"security question set","subject":"second","detail":""}
ac4945efd474f187f64c	\N		1797825565950	103	{"id":"ac4945efd474f187f64c","at":1797825565950,"actor":"(the host)","actor_id":null,"organisation":"","action":"sites provisioned","subject":"2 sites from sites.csv","detail":"FQ123=3 FQ124=4"}
918e06ea3247e7193fe4	\N		1797825568398	119	{"id":"918e06ea3247e7193fe4","at":1797825568398,"actor":"(the host)","actor_id":null,"organisation":"","action":"backup made","subject":"backup.tar","detail":""}
\.


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.attempts (id, name, owner, at, revision, body) FROM stdin;
30f799fbe73e1d2ca7595ea577d4e30ac0247a5dc187bd3b2d1163b58e0a20a4	\N		1805601565564	68	{"id":"30f799fbe73e1d2ca7595ea577d4e30ac0247a5dc187bd3b2d1163b58e0a20a4","count":1,"forgotten_at":1805601565564}
2d5f66b15aaddeb7e333b5abd1d2bd280181df2d54600144bea072068dacb017	\N		1797829165593	71	{"id":"2d5f66b15aaddeb7e333b5abd1d2bd280181df2d54600144bea072068dacb017","count":1,"forgotten_at":1797829165593}
\.


--
-- Data for Name: control_forms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.control_forms (id, name, owner, at, revision, body) FROM stdin;
7accf0625f7eaf059168	\N		1797825564833	14	{"id":"7accf0625f7eaf059168","organisation":"","made_at":1797825564833,"request":{"full_name":"root","email":"root@example.org","position":"","employer":"","employee_number":"","phone":"","username":"root","site":"","action":"Activate","roles":["Implementer"],"signature":"root"},"terms_accepted_at":1797825565031,"ruling":{"approved":true,"by":"(the host)","position":"","at":1797825564833},"account":"8bfa251fa5f97b1cbba0"}
36b967e0bbcbcfcdba14	\N	9ad36480eca63993182a	1797825565170	43	{"id":"36b967e0bbcbcfcdba14","organisation":"9ad36480eca63993182a","made_at":1797825565170,"request":{"full_name":"keys","email":"keys@example.org","position":"","employer":"","employee_number":"","phone":"","username":"keys","site":"","action":"Activate","roles":["CredentialsManager","Developer"],"signature":"keys"},"terms_accepted_at":1797825565324,"ruling":{"approved":true,"by":"root","position":"Implementer","at":1797825565170},"account":"78e892f21aab52330d06"}
7da32e7d0c9ed13c2467	\N	708ef3bac9ce224fa6d4	1797825565413	51	{"id":"7da32e7d0c9ed13c2467","organisation":"708ef3bac9ce224fa6d4","made_at":1797825565413,"request":{"full_name":"Zoë Test","email":"t@example.org","position":"","employer":"","employee_number":"","phone":"","username":"Tied","site":"","action":"Activate","roles":["User"],"signature":""},"terms_accepted_at":null,"ruling":{"approved":true,"by":"root","position":"Implementer","at":1797825565413},"account":"8c1b212876c43fddcdb2"}
c0190d178ec8dd0c8450	\N	708ef3bac9ce224fa6d4	1797825565454	62	{"id":"c0190d178ec8dd0c8450","organisation":"708ef3bac9ce224fa6d4","made_at":1797825565454,"request":{"full_name":"leaver","email":"leaver@example.org","position":"","employer":"","employee_number":"","phone":"","username":"leaver","site":"","action":"Activate","roles":["Auditor"],"signature":"leaver"},"terms_accepted_at":1797825565549,"ruling":{"approved":true,"by":"root","position":"Implementer","at":1797825565454},"account":"1e53f16a41a238bd9446"}
2ca0e7a6f28eadcd4fd8	\N	708ef3bac9ce224fa6d4	1797825565589	70	{"id":"2ca0e7a6f28eadcd4fd8","organisation":"708ef3bac9ce224fa6d4","made_at":1797825565589,"request":{"full_name":"Waiting","email":"w@example.org","position":"Waiting","employer":"Waiting","employee_number":"","phone":"","username":"Waiting","site":"FML84","action":"Activate","roles":[],"signature":"Waiting"},"terms_accepted_at":1797825565589,"ruling":null,"account":null}
0d6d4d95c0b7a1ba9d4b	\N		1797825565618	80	{"id":"0d6d4d95c0b7a1ba9d4b","organisation":"","made_at":1797825565618,"request":{"full_name":"author","email":"author@example.org","position":"","employer":"","employee_number":"","phone":"","username":"author","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"author"},"terms_accepted_at":1797825565724,"ruling":{"approved":true,"by":"root","position":"Implementer","at":1797825565618},"account":"02c29ce61a35dc4b2efe"}
ead14cf4256f5feacb12	\N		1797825565755	89	{"id":"ead14cf4256f5feacb12","organisation":"","made_at":1797825565755,"request":{"full_name":"second","email":"second@example.org","position":"","employer":"","employee_number":"","phone":"","username":"second","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"second"},"terms_accepted_at":1797825565869,"ruling":{"approved":true,"by":"root","position":"Implementer","at":1797825565755},"account":"072191002dfa9c65dc5b"}
\.


--
-- Data for Name: counters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.counters (name, value) FROM stdin;
revision	119
\.


--
-- Data for Name: invitation_requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitation_requests (id, name, owner, at, revision, body) FROM stdin;
6d7b88ad13eef4d62a4d	\N		1797825565586	69	{"id":"6d7b88ad13eef4d62a4d","at":1797825565586,"organisation":"Hopeful","address":"1 Test Road","person":"Test Asker","email":"h@example.org"}
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, name, owner, at, revision, body) FROM stdin;
6ed02db0619af4b20007901562cc63867cda12e25e643e50c270fd2383e55217	\N	708ef3bac9ce224fa6d4	0	47	{"id":"6ed02db0619af4b20007901562cc63867cda12e25e643e50c270fd2383e55217","organisation":"708ef3bac9ce224fa6d4","person":"Test Invitee","email":"i@example.org","expires_at":1799035165367,"facts":[["Number","$argon2id$v=19$m=19456,t=2,p=1$uGjQ5oOry9btKacQaIcpqQ$WntG/yRoJlBbd1UNgLUwsFPwAWn7RhZpIkAp7gEiaI8"]],"code":"ea8a15c502313e6101efc7c655d10f8d02ad9b6caf22e7ef73fe9c3d2cc8af4d"}
\.


--
-- Data for Name: logouts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.logouts (id, name, owner, at, revision, body) FROM stdin;
7de14c56da8f875540a8607a6b7a2760ca2f6e6830c662a5d2ff4db6b640ec0a	\N		1797825566000	112	{"issuer":"https://cis2.example.test","user":"555000000002","session":"ended","at":1797825566}
\.


--
-- Data for Name: organisations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.organisations (id, name, owner, at, revision, body) FROM stdin;
9ad36480eca63993182a	mäker		0	26	{"id":"9ad36480eca63993182a","name":"Mäker","address":"","is_connected":true,"is_supplier":true,"supplier":null,"nda":["NDA-1",1797825565088],"made_for":null,"sites_released":0}
708ef3bac9ce224fa6d4	ours	9ad36480eca63993182a	0	53	{"id":"708ef3bac9ce224fa6d4","name":"Ours","address":"","is_connected":true,"is_supplier":true,"supplier":"9ad36480eca63993182a","nda":null,"made_for":null,"sites_released":1}
6a7431aec4c58377960e	enrolled (fq123)	9ad36480eca63993182a	0	103	{"id":"6a7431aec4c58377960e","name":"Enrolled (FQ123)","address":"","is_connected":true,"is_supplier":false,"supplier":"9ad36480eca63993182a","nda":null,"made_for":"FQ123","sites_released":0}
1e61d7348fd668791011	not yet (fq124)	9ad36480eca63993182a	0	103	{"id":"1e61d7348fd668791011","name":"Not yet (FQ124)","address":"","is_connected":true,"is_supplier":false,"supplier":"9ad36480eca63993182a","nda":null,"made_for":"FQ124","sites_released":0}
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (id, name, owner, at, revision, body) FROM stdin;
918e06ea3247e7193fe4	\N		1797825568398	119	{"id":"918e06ea3247e7193fe4","at":1797825568398,"actor":"(the host)","actor_id":null,"organisation":"","action":"backup made","subject":"backup.tar","detail":""}
\.


--
-- Data for Name: policy_state; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_state (id, name, owner, at, revision, body) FROM stdin;
state	\N		0	99	{"active":2,"previous":1,"shadow":[3,1],"latest":3}
\.


--
-- Data for Name: policy_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_versions (id, name, owner, at, revision, body) FROM stdin;
1	\N		1	2	{"number":1,"title":"The first policy","stage":"Activated","files":{"activities.csv":"code,name\\nB0068,Verify Prescription\\nB0401,View Patient Medication\\nB0570,Perform Pharmacy Activities\\nB0571,\\nB0572,Manage Pharmacy Activities\\nB0820,View Patient Demographics\\nB0825,Amend Patient Demographics\\n","baseline.csv":"job_role,area_of_work,activity,source\\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\\n","expectations.csv":"job_role,added_activities,route,decision\\nR8003,,exemption-check,permit\\nR8003,,claim,permit\\nR8008,,exemption-check,permit\\nR8008,,claim,permit\\nR8004,,exemption-check,permit\\nR8004,,claim,deny\\nR8004,B0572,claim,permit\\nR1290,,exemption-check,deny\\nR1290,,claim,deny\\nR1290,B0570,exemption-check,permit\\nR1290,B0570,claim,deny\\nR1290,B0572,exemption-check,permit\\nR1290,B0068 B0401,exemption-check,deny\\nR8000,,exemption-check,deny\\nR8000,B0571,exemption-check,permit\\n","includes.csv":"activity,includes,source\\nB0571,B0570,NHS England EPS prescription tracker\\nB0572,B0570,NHS England EPS prescription tracker\\nB0825,B0820,NHS England national RBAC guidance for developers\\n","job_roles.csv":"code,name\\nE1001,Advanced Practitioner\\nE1002,Health Visitor\\nE1003,Physician Assistant\\nE1006,Healthcare Science Practitioner\\nE1007,Healthcare Science Associate\\nE1008,Healthcare Science Assistant\\nR0001,Privacy Officer\\nR0002,Porter\\nR0003,Clinical Application Administrator\\nR0006,Student Community Practitioner\\nR0007,ERS SDS Organisation Reporting Analyst\\nR0008,Demographic Supervisor\\nR0010,Medical Director\\nR0011,Dispenser\\nR0012,Radiographer\\nR0013,Student Radiographer\\nR0014,Radiologist\\nR0015,PACS Administrator\\nR0016,Reporting Radiographer\\nR0017,Assistant Practitioner\\nR0018,Audiologist\\nR0019,Medical Technical Officer\\nR0020,Clinical Director - Medical\\nR0021,DSA NHS Number Manager (Temporary)\\nR0022,DSA National Clinical Supervisor (Temporary)\\nR0023,DSA National Clinical Administrator (Temporary)\\nR0030,Professor\\nR0040,Senior Lecturer\\nR0050,Consultant\\nR0055,Dental Surgeon acting as Hospital Consultant\\nR0060,Special Salary Scale in Public Health Medicine\\nR0070,Associate Specialist\\nR0080,Staff Grade\\nR0090,Hospital Practitioner\\nR0100,Clinical Assistant\\nR0110,Specialist Registrar\\nR0120,Senior Registrar (Closed)\\nR0130,Registrar (Closed)\\nR0140,Senior House Officer\\nR0150,House Officer - Pre Registration\\nR0160,House Officer - Post Registration\\nR0170,Trust Grade Doctor - House Officer level\\nR0180,Trust Grade Doctor - SHO level\\nR0190,Trust Grade Doctor - Specialist Registrar level\\nR0200,Trust Grade Doctor - Career Grade level\\nR0210,Director of Public Health\\nR0215,Assistant Clinical Medical Officer\\nR0220,Clinical Medical Officer\\nR0230,Senior Clinical Medical Officer\\nR0240,Other Community Health Service\\nR0243,Other Community Health Service - Social Care Worker\\nR0247,Other Community Health Service - Admin Clerk\\nR0250,General Dental Practitioner\\nR0260,General Medical Practitioner\\nR0261,Assistant GP\\nR0262,Locum GP\\nR0263,Deputising Doctor\\nR0270,Salaried General Practitioner\\nR0280,Regional Dental Officer\\nR0290,Dental Clinical Director - Dental\\nR0295,Dental Assistant Clinical Director\\nR0300,Dental Officer\\nR0310,Senior Dental Officer\\nR0320,Salaried Dental Practitioner\\nR0330,Student Nurse - Adult Branch\\nR0340,Student Nurse - Child Branch\\nR0350,Student Nurse - Mental Health Branch\\nR0360,Student Nurse - Learning Disabilities Branch\\nR0370,Student Midwife\\nR0380,Student Health Visitor\\nR0390,Student District Nurse\\nR0400,Student School Nurse\\nR0410,Student Practice Nurse\\nR0420,Student Occupational Health Nurse\\nR0430,Student Community Paediatric Nurse\\nR0440,Student Community Mental Health Nurse\\nR0450,Student Community Learning Disabilities Nurse\\nR0460,Student Chiropodist\\nR0470,Student Dietitian\\nR0480,Student Occupational Therapist\\nR0490,Student Orthoptist\\nR0500,Student Physiotherapist\\nR0510,Student Radiographer - Diagnostic\\nR0520,Student Radiographer - Therapeutic\\nR0530,Student Speech & Language Therapist\\nR0540,\\"Art, Music & Drama Student\\"\\nR0550,Student Psychotherapist\\nR0560,Director of Nursing\\nR0570,Nurse Consultant\\nR0580,Nurse Manager\\nR0590,Modern Matron\\nR0600,Specialist Nurse Practitioner\\nR0610,Sister/Charge Nurse\\nR0620,Staff Nurse\\nR0630,Enrolled Nurse\\nR0640,Midwife - Consultant\\nR0650,Midwife - Specialist Practitioner\\nR0660,Midwife - Manager\\nR0670,Midwife - Sister/Charge Nurse\\nR0680,Midwife\\nR0690,Community Practitioner\\nR0700,Community Nurse\\nR0710,Art Therapist\\nR0720,Art Therapist Consultant\\nR0730,Art Therapist Manager\\nR0740,Art Therapist Specialist Practitioner\\nR0750,Chiropodist/Podiatrist\\nR0760,Chiropodist/Podiatrist Consultant\\nR0770,Chiropodist/Podiatrist Manager\\nR0780,Chiropodist/Podiatrist Specialist Practitioner\\nR0790,Dietitian\\nR0800,Dietitian Consultant\\nR0810,Dietitian Manager\\nR0820,Dietitian Specialist Practitioner\\nR0830,Drama Therapist\\nR0840,Drama Therapist Consultant\\nR0850,Drama Therapist Manager\\nR0860,Drama Therapist Specialist Practitioner\\nR0870,Multi Therapist\\nR0880,Multi Therapist Consultant\\nR0890,Multi Therapist Manager\\nR0900,Multi Therapist Specialist Practitioner\\nR0910,Music Therapist\\nR0920,Music Therapist Consultant\\nR0930,Music Therapist Manager\\nR0940,Music Therapist Specialist Practitioner\\nR0950,Occupational Therapist\\nR0955,Speech & Language Therapist\\nR0960,Occupational Therapist Consultant\\nR0965,Speech & Language Therapist Consultant\\nR0970,Occupational Therapist Manager\\nR0975,Speech & Language Therapist Manager\\nR0980,Occupational Therapy Specialist Practitioner\\nR0985,Speech & Language Therapist Specialist Practitioner\\nR0990,Orthoptist\\nR1000,Orthoptist Consultant\\nR1010,Orthoptist Manager\\nR1020,Orthoptist Specialist Practitioner\\nR1030,Orthotist\\nR1040,Orthotist Consultant\\nR1050,Orthotist Manager\\nR1060,Orthotist Specialist Practitioner\\nR1070,Paramedic\\nR1080,Paramedic Consultant\\nR1090,Paramedic Manager\\nR1100,Paramedic Specialist Practitioner\\nR1110,Physiotherapist\\nR1120,Physiotherapist Consultant\\nR1130,Physiotherapist Manager\\nR1140,Physiotherapist Specialist Practitioner\\nR1150,Prosthetist\\nR1160,Prosthetist Consultant\\nR1170,Prosthetist Manager\\nR1180,Prosthetist Specialist Practitioner\\nR1190,Radiographer - Diagnostic\\nR1200,\\"Radiographer - Diagnostic, Consultant\\"\\nR1210,\\"Radiographer - Diagnostic, Manager\\"\\nR1220,\\"Radiographer - Diagnostic, Specialist Practitioner\\"\\nR1230,Radiographer - Therapeutic\\nR1240,\\"Radiographer - Therapeutic, Consultant\\"\\nR1250,\\"Radiographer - Therapeutic, Manager\\"\\nR1260,\\"Radiographer - Therapeutic, Specialist Practitioner\\"\\nR1270,Clinical Director\\nR1280,Optometrist\\nR1290,Pharmacist\\nR1300,Psychotherapist\\nR1310,Clinical Psychologist\\nR1320,Chaplain\\nR1330,Social Worker\\nR1340,Approved Social Worker\\nR1350,Youth Worker\\nR1360,Specialist Practitioner\\nR1370,Practitioner\\nR1380,Technician - PS&T\\nR1390,Osteopath\\nR1400,Healthcare Scientist\\nR1410,Consultant Healthcare Scientist\\nR1420,Biomedical Scientist\\nR1430,Technician - Healthcare Scientists\\nR1440,Therapist\\nR1450,Health Care Support Worker\\nR1460,Social Care Support Worker\\nR1470,Home Help\\nR1480,Healthcare Assistant\\nR1490,Nursery Nurse\\nR1500,Play Therapist\\nR1510,Play Specialist\\nR1520,Technician - Additional Clinical Services\\nR1530,Technical Instructor\\nR1540,Associate Practitioner\\nR1543,Associate Practitioner - Nurse\\nR1547,Associate Practitioner - General Practitioner\\nR1550,Counsellor\\nR1560,Helper/Assistant\\nR1570,Dental Surgery Assistant\\nR1580,Medical Laboratory Assistant\\nR1590,Phlebotomist\\nR1600,Cytoscreener\\nR1610,Student Technician\\nR1620,Trainee Scientist\\nR1630,Trainee Practitioner\\nR1640,Nursing Cadet\\nR1650,Healthcare Cadet\\nR1660,Pre-reg Pharmacist\\nR1670,Assistant Psychologist\\nR1680,Assistant Psychotherapist\\nR1690,Call Operator\\nR1700,Gateway Worker\\nR1710,\\"Support, Time, Recovery Worker\\"\\nR1720,Clerical Worker\\nR1730,Receptionist\\nR1740,Secretary\\nR1750,Personal Assistant\\nR1751,Demographic Administrator (Sensitive Records) Temporary\\nR1760,Medical Secretary\\nR1770,Officer\\nR1780,Manager\\nR1790,Senior Manager\\nR1800,Technician - Admin & Clerical\\nR1810,Accountant\\nR1820,Librarian\\nR1830,Interpreter\\nR1840,Analyst\\nR1850,Adviser\\nR1860,Researcher\\nR1870,Control Assistant\\nR1880,Architect\\nR1890,Lawyer\\nR1900,Surveyor\\nR1910,Chair\\nR1920,Chief Executive\\nR1930,Finance Director\\nR1940,Other Executive Director\\nR1950,Board Level Director\\nR1960,Non Executive Director\\nR1970,Childcare Co-ordinator\\nR1971,Map of Medicine Administrator\\nR1972,Clinical Team Manager\\nR1973,Community Administrator\\nR1974,Community Learning Disabilities Nurse\\nR1975,Community Mental Health Nurse\\nR1976,Community Team Manager\\nR1977,ECC/CPA Administrator\\nR1978,Information Officer\\nR1979,Medical Technical Officer - Pharmacy\\nR1980,Patient Welfare Officer\\nR1981,Psychiatrist\\nR1982,Senior Administrator\\nR1983,Ward Manager\\nR1984,Health Records Administrator\\nR1985,Health Records Clerk\\nR1986,Workgroup Administrator\\nR1987,National RBAC Attribute Administrator\\nR1988,National RBAC Baseline Policy Administrator\\nR1989,Complaints Coordinator\\nR1990,Complaints Investigator\\nR1995,End Point Approver\\nR1996,End Point DNS Administrator\\nR1997,End Point Spine Administrator\\nR1998,End Point Super User\\nR1999,End Point Service Administrator\\nR2500,Support Worker\\nR2510,Housekeeper\\nR2520,Cook\\nR2540,Driver\\nR2550,Telephonist\\nR2560,Gardener/Groundsperson\\nR2570,Technician\\nR2600,Assistant\\nR2640,Bricklayer\\nR2670,Chargehand\\nR2680,Supervisor\\nR2690,Engineer\\nR2700,Building Officer\\nR2740,Apprentice\\nR5000,Network Administrator\\nR5003,Cluster System Administrator\\nR5007,System Administrator\\nR5010,Network Technician\\nR5020,Helpdesk Administrator\\nR5030,Helpdesk Technician\\nR5040,Desktop Support Administrator\\nR5050,Desktop Support Technician\\nR5060,Security Policy Controller\\nR5070,Senior Security Manager\\nR5072,Root Registration Authority Manager\\nR5077,OBSOLETE SHA Registration Authority\\nR5080,Registration Authority Manager\\nR5090,Registration Authority Agent\\nR5100,Audit Manager\\nR5105,Caldicott Guardian\\nR5110,Demographic Administrator\\nR5120,ISP Administrator\\nR5130,Technical Codes Administrator\\nR5140,OSS Administrator\\nR5150,System Worker\\nR5170,End Point Administrator\\nR5175,End Point Viewer\\nR5180,NASP Service Manager\\nR5181,RTS Dashboard User\\nR5182,ERS ETP System Administrator\\nR5183,RTS BT Dashboard User\\nR5184,ERS Spine SLA Manager\\nR5185,ERS BT Customer SLA Manager\\nR5186,ERS BT Customer SLA User\\nR5187,ERS BT Supplier SLA Manager\\nR5188,ERS BT Supplier SLA User\\nR5189,ERS LogicaCMG SLA User\\nR5190,Content Creator\\nR5191,ERS Support Administrator\\nR5192,ECS Administrator\\nR5195,Content Publisher\\nR5200,OBSOLETE Service Registration Authority Agent\\nR5210,User Details Administrator\\nR5220,Pharmacy Technician\\nR5230,Community Pharmacy Assistant\\nR5240,OBSOLETE Community Pharmacist\\nR5250,EBS Administrator\\nR5260,Clinical Pharmacy Specialist\\nR5300,Portal Administrator\\nR5310,LiquidLogic Administrator\\nR5320,i.EPR Administrator\\nR5330,Synergy Administrator\\nR5340,SystmOne Administrator\\nR5400,Availability  Monitor\\nR6010,Appointments Clerk\\nR6020,Outpatient Manager\\nR6030,Ward Clerk\\nR6040,Bed Manager\\nR6050,Clinical Coder\\nR6060,Medical Records Clerk\\nR6070,Medical Records Manager\\nR6080,Waiting List Clerk\\nR6090,Waiting List Manager\\nR6100,Mental Health Act Administrator\\nR6130,Ad-hoc Reporting Server Administrator\\nR6160,Ad-hoc Report Manager\\nR6200,GP Registrar\\nR6300,Sessional GP\\nR6400,Medical Student\\nR7000,Outpatient Clerk\\nR7010,Outpatient Manager\\nR7020,Ward Clerk\\nR7050,Medical Records Clerk\\nR7070,Waiting List Clerk\\nR7080,Waiting List Manager\\nR7090,Mental Health Act Administrator\\nR7100,Trainer\\nR7110,Training Manager\\nR7120,Directory of Services Coordinator\\nR7130,PAS Manager\\nR7140,ODP\\nR7150,SODP\\nR8000,Clinical Practitioner Access Role\\nR8001,Nurse Access Role\\nR8002,Nurse Manager Access Role\\nR8003,Health Professional Access Role\\nR8004,Healthcare Student Access Role\\nR8005,Biomedical Scientist Access Role\\nR8006,Medical Secretary Access Role\\nR8007,Clinical Coder Access Role\\nR8008,Admin/Clinical Support Access Role\\nR8009,Receptionist Access Role\\nR8010,Clerical Access Role\\nR8011,Clerical Manager Access Role\\nR8012,Information Officer Access Role\\nR8013,Health Records Manager Access Role\\nR8014,Social Worker Access Role\\nR8015,Systems Support Access Role\\nR8016,Midwife Access Role\\nR8017,Midwife Manager Access Role\\nR8024,Bank Access Role\\nR9001,OBSOLETE EBS GP (Referrer)\\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\\nR9003,OBSOLETE EBS Admin (Referrer)\\nR9004,OBSOLETE EBS Admin (Trust)\\nR9005,OBSOLETE EBS Clinician (Trust)\\nR9006,OBSOLETE EBS Clinician (BMS)\\nR9007,OBSOLETE EBS Admin (BMS)\\nR9008,OBSOLETE EBS Admin (Helpdesk)\\nR9009,OBSOLETE EBS Commissioner\\nR9010,OBSOLETE EBS GuidanceDefiner\\nR9011,OBSOLETE EBS ServiceDefiner\\nR9012,OBSOLETE EBS Information Analyst\\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\\nR9101,A&E Manager (Temporary) London Cluster Only\\nR9102,A&E Doctor  (Temporary) London Cluster only\\nR9103,A&E Student (Temporary) London Cluster Only\\nR9104,A&E Clerk (Temporary) London Cluster Only\\nR9500,Social Services Senior Management\\nR9505,Social Services Policy and Planning\\nR9510,Social Services Information Manager\\nR9515,Social Work Team Manager (Children)\\nR9520,Senior Social Worker (Children)\\nR9525,Social Services Care Manager (Children)\\nR9530,Social Work Assistant (Children)\\nR9535,Child Protection Worker\\nR9540,Family Placement Worker\\nR9545,Community Worker (Children)\\nR9550,Occupational Therapist\\nR9555,Occupational Therapist Assistant\\nR9560,Occupational Therapy Team Manager\\nR9565,Social Work Team Manager (Adults)\\nR9570,Senior Social Worker (Adults)\\nR9575,Social Services Care Manager (Adults)\\nR9580,Social Work Assistant (Adults)\\nR9585,Social Work Team Manager (Mental Health)\\nR9590,Senior Social Worker (Mental Health)\\nR9595,Social Services Care Manager (Mental Health)\\nR9600,Social Work Assistant (Mental Health)\\nR9605,Emergency Duty Social Worker\\nR9615,Social Services Driver\\nR9620,Home Care Organiser\\nR9625,Home Care Administrator\\nR9630,Home Help\\nR9635,Warden\\nR9640,Meals on Wheels Organiser\\nR9645,Meals Delivery\\nR9650,Day Centre Manager\\nR9655,Day Centre Deputy\\nR9660,Day Centre Officer\\nR9665,Day Centre Care Staff\\nR9670,Family Centre Manager\\nR9675,Family Centre Deputy\\nR9680,Family Centre Worker\\nR9685,Nursery Manager\\nR9690,Nursery Deputy\\nR9695,Nursery Worker\\nR9700,Playgroup Leader\\nR9705,Playgroup Assistant\\nR9710,Residential Manager\\nR9715,Residential Deputy\\nR9720,Residential Worker\\nR9725,Residential Care Staff\\nR9730,Intermediate Care Manager\\nR9735,Intermediate Care Deputy\\nR9740,Intermediate Care Worker\\nR9745,Intermediate Care Staff\\nR9750,Social Care SAP User\\nR9755,Social Care SAP Manager\\nR9756,ETP System Administrator\\nR9801,Care Co-ordinators\\nR9802,Chiropodist/Podiatrist Advanced Practitioner\\nR9803,Clinical Pharmacist Advanced Practitioner\\nR9804,Clinical Pharmacists\\nR9805,Dietitian Advanced Practitioner\\nR9806,First Contact Physiotherapists\\nR9807,Health and Wellbeing Coaches\\nR9808,Mental Health Practitioners\\nR9809,Nursing Associates\\nR9810,Occupational Therapist Advanced Practitioner\\nR9811,Paramedic Advanced Practitioner\\nR9812,Pharmacy Technicians\\nR9813,Physician Associates\\nR9814,Physiotherapist Advanced Practitioner\\nR9815,Social Prescribing Link Workers\\nR9816,Trainee Nursing Associates\\n","routes.toml":"format = 1  # of this folder\\n\\n# The path and query are appended to the upstream's URL as they came.\\n\\n[[route]]\\nname = \\"exemption-check\\"\\nmethod = \\"POST\\"\\npath = \\"/rtec-api-gateway/search\\"\\nupstream = \\"rtec\\"\\nrequires = [\\"B0570\\"]\\npatient = \\"/nhsNumber\\"  # JSON pointer into the body, for the audit record\\n\\n[[route]]\\nname = \\"release\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task/$release\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"return-or-withdraw\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"dispense\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/$process-message\\"\\nevent = \\"dispense-notification\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"claim\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Claim\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0572\\"]\\n\\n# The two routes below need no user, so they are off. To use one, remove its comment marks and\\n# set `allow_without_user = true` on the upstream in the gateway's configuration.\\n\\n# [[route]]\\n# name = \\"metadata\\"\\n# method = \\"GET\\"\\n# path = \\"/FHIR/R4/metadata\\"\\n# upstream = \\"eps\\"\\n# open = true\\n\\n# [[route]]\\n# name = \\"release-unattended\\"\\n# method = \\"POST\\"\\n# path = \\"/FHIR/R4/Task/$release-unattended\\"\\n# upstream = \\"eps\\"\\n# systems_only = true\\n"},"edition":1,"edited_at":1797825564715,"authors":[],"barred":[],"approval":null}
2	\N		2	97	{"number":2,"title":"Approved","stage":"Activated","files":{"activities.csv":"code,name\\nB0068,Verify Prescription\\nB0401,View Patient Medication\\nB0570,Perform Pharmacy Activities\\nB0571,\\nB0572,Manage Pharmacy Activities\\nB0820,View Patient Demographics\\nB0825,Amend Patient Demographics\\n","baseline.csv":"job_role,area_of_work,activity,source\\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\\n","expectations.csv":"job_role,added_activities,route,decision\\nR8003,,exemption-check,permit\\nR8003,,claim,permit\\nR8008,,exemption-check,permit\\nR8008,,claim,permit\\nR8004,,exemption-check,permit\\nR8004,,claim,deny\\nR8004,B0572,claim,permit\\nR1290,,exemption-check,deny\\nR1290,,claim,deny\\nR1290,B0570,exemption-check,permit\\nR1290,B0570,claim,deny\\nR1290,B0572,exemption-check,permit\\nR1290,B0068 B0401,exemption-check,deny\\nR8000,,exemption-check,deny\\nR8000,B0571,exemption-check,permit\\n","includes.csv":"activity,includes,source\\nB0571,B0570,NHS England EPS prescription tracker\\nB0572,B0570,NHS England EPS prescription tracker\\nB0825,B0820,NHS England national RBAC guidance for developers\\n","job_roles.csv":"code,name\\nE1001,Advanced Practitioner\\nE1002,Health Visitor\\nE1003,Physician Assistant\\nE1006,Healthcare Science Practitioner\\nE1007,Healthcare Science Associate\\nE1008,Healthcare Science Assistant\\nR0001,Privacy Officer\\nR0002,Porter\\nR0003,Clinical Application Administrator\\nR0006,Student Community Practitioner\\nR0007,ERS SDS Organisation Reporting Analyst\\nR0008,Demographic Supervisor\\nR0010,Medical Director\\nR0011,Dispenser\\nR0012,Radiographer\\nR0013,Student Radiographer\\nR0014,Radiologist\\nR0015,PACS Administrator\\nR0016,Reporting Radiographer\\nR0017,Assistant Practitioner\\nR0018,Audiologist\\nR0019,Medical Technical Officer\\nR0020,Clinical Director - Medical\\nR0021,DSA NHS Number Manager (Temporary)\\nR0022,DSA National Clinical Supervisor (Temporary)\\nR0023,DSA National Clinical Administrator (Temporary)\\nR0030,Professor\\nR0040,Senior Lecturer\\nR0050,Consultant\\nR0055,Dental Surgeon acting as Hospital Consultant\\nR0060,Special Salary Scale in Public Health Medicine\\nR0070,Associate Specialist\\nR0080,Staff Grade\\nR0090,Hospital Practitioner\\nR0100,Clinical Assistant\\nR0110,Specialist Registrar\\nR0120,Senior Registrar (Closed)\\nR0130,Registrar (Closed)\\nR0140,Senior House Officer\\nR0150,House Officer - Pre Registration\\nR0160,House Officer - Post Registration\\nR0170,Trust Grade Doctor - House Officer level\\nR0180,Trust Grade Doctor - SHO level\\nR0190,Trust Grade Doctor - Specialist Registrar level\\nR0200,Trust Grade Doctor - Career Grade level\\nR0210,Director of Public Health\\nR0215,Assistant Clinical Medical Officer\\nR0220,Clinical Medical Officer\\nR0230,Senior Clinical Medical Officer\\nR0240,Other Community Health Service\\nR0243,Other Community Health Service - Social Care Worker\\nR0247,Other Community Health Service - Admin Clerk\\nR0250,General Dental Practitioner\\nR0260,General Medical Practitioner\\nR0261,Assistant GP\\nR0262,Locum GP\\nR0263,Deputising Doctor\\nR0270,Salaried General Practitioner\\nR0280,Regional Dental Officer\\nR0290,Dental Clinical Director - Dental\\nR0295,Dental Assistant Clinical Director\\nR0300,Dental Officer\\nR0310,Senior Dental Officer\\nR0320,Salaried Dental Practitioner\\nR0330,Student Nurse - Adult Branch\\nR0340,Student Nurse - Child Branch\\nR0350,Student Nurse - Mental Health Branch\\nR0360,Student Nurse - Learning Disabilities Branch\\nR0370,Student Midwife\\nR0380,Student Health Visitor\\nR0390,Student District Nurse\\nR0400,Student School Nurse\\nR0410,Student Practice Nurse\\nR0420,Student Occupational Health Nurse\\nR0430,Student Community Paediatric Nurse\\nR0440,Student Community Mental Health Nurse\\nR0450,Student Community Learning Disabilities Nurse\\nR0460,Student Chiropodist\\nR0470,Student Dietitian\\nR0480,Student Occupational Therapist\\nR0490,Student Orthoptist\\nR0500,Student Physiotherapist\\nR0510,Student Radiographer - Diagnostic\\nR0520,Student Radiographer - Therapeutic\\nR0530,Student Speech & Language Therapist\\nR0540,\\"Art, Music & Drama Student\\"\\nR0550,Student Psychotherapist\\nR0560,Director of Nursing\\nR0570,Nurse Consultant\\nR0580,Nurse Manager\\nR0590,Modern Matron\\nR0600,Specialist Nurse Practitioner\\nR0610,Sister/Charge Nurse\\nR0620,Staff Nurse\\nR0630,Enrolled Nurse\\nR0640,Midwife - Consultant\\nR0650,Midwife - Specialist Practitioner\\nR0660,Midwife - Manager\\nR0670,Midwife - Sister/Charge Nurse\\nR0680,Midwife\\nR0690,Community Practitioner\\nR0700,Community Nurse\\nR0710,Art Therapist\\nR0720,Art Therapist Consultant\\nR0730,Art Therapist Manager\\nR0740,Art Therapist Specialist Practitioner\\nR0750,Chiropodist/Podiatrist\\nR0760,Chiropodist/Podiatrist Consultant\\nR0770,Chiropodist/Podiatrist Manager\\nR0780,Chiropodist/Podiatrist Specialist Practitioner\\nR0790,Dietitian\\nR0800,Dietitian Consultant\\nR0810,Dietitian Manager\\nR0820,Dietitian Specialist Practitioner\\nR0830,Drama Therapist\\nR0840,Drama Therapist Consultant\\nR0850,Drama Therapist Manager\\nR0860,Drama Therapist Specialist Practitioner\\nR0870,Multi Therapist\\nR0880,Multi Therapist Consultant\\nR0890,Multi Therapist Manager\\nR0900,Multi Therapist Specialist Practitioner\\nR0910,Music Therapist\\nR0920,Music Therapist Consultant\\nR0930,Music Therapist Manager\\nR0940,Music Therapist Specialist Practitioner\\nR0950,Occupational Therapist\\nR0955,Speech & Language Therapist\\nR0960,Occupational Therapist Consultant\\nR0965,Speech & Language Therapist Consultant\\nR0970,Occupational Therapist Manager\\nR0975,Speech & Language Therapist Manager\\nR0980,Occupational Therapy Specialist Practitioner\\nR0985,Speech & Language Therapist Specialist Practitioner\\nR0990,Orthoptist\\nR1000,Orthoptist Consultant\\nR1010,Orthoptist Manager\\nR1020,Orthoptist Specialist Practitioner\\nR1030,Orthotist\\nR1040,Orthotist Consultant\\nR1050,Orthotist Manager\\nR1060,Orthotist Specialist Practitioner\\nR1070,Paramedic\\nR1080,Paramedic Consultant\\nR1090,Paramedic Manager\\nR1100,Paramedic Specialist Practitioner\\nR1110,Physiotherapist\\nR1120,Physiotherapist Consultant\\nR1130,Physiotherapist Manager\\nR1140,Physiotherapist Specialist Practitioner\\nR1150,Prosthetist\\nR1160,Prosthetist Consultant\\nR1170,Prosthetist Manager\\nR1180,Prosthetist Specialist Practitioner\\nR1190,Radiographer - Diagnostic\\nR1200,\\"Radiographer - Diagnostic, Consultant\\"\\nR1210,\\"Radiographer - Diagnostic, Manager\\"\\nR1220,\\"Radiographer - Diagnostic, Specialist Practitioner\\"\\nR1230,Radiographer - Therapeutic\\nR1240,\\"Radiographer - Therapeutic, Consultant\\"\\nR1250,\\"Radiographer - Therapeutic, Manager\\"\\nR1260,\\"Radiographer - Therapeutic, Specialist Practitioner\\"\\nR1270,Clinical Director\\nR1280,Optometrist\\nR1290,Pharmacist\\nR1300,Psychotherapist\\nR1310,Clinical Psychologist\\nR1320,Chaplain\\nR1330,Social Worker\\nR1340,Approved Social Worker\\nR1350,Youth Worker\\nR1360,Specialist Practitioner\\nR1370,Practitioner\\nR1380,Technician - PS&T\\nR1390,Osteopath\\nR1400,Healthcare Scientist\\nR1410,Consultant Healthcare Scientist\\nR1420,Biomedical Scientist\\nR1430,Technician - Healthcare Scientists\\nR1440,Therapist\\nR1450,Health Care Support Worker\\nR1460,Social Care Support Worker\\nR1470,Home Help\\nR1480,Healthcare Assistant\\nR1490,Nursery Nurse\\nR1500,Play Therapist\\nR1510,Play Specialist\\nR1520,Technician - Additional Clinical Services\\nR1530,Technical Instructor\\nR1540,Associate Practitioner\\nR1543,Associate Practitioner - Nurse\\nR1547,Associate Practitioner - General Practitioner\\nR1550,Counsellor\\nR1560,Helper/Assistant\\nR1570,Dental Surgery Assistant\\nR1580,Medical Laboratory Assistant\\nR1590,Phlebotomist\\nR1600,Cytoscreener\\nR1610,Student Technician\\nR1620,Trainee Scientist\\nR1630,Trainee Practitioner\\nR1640,Nursing Cadet\\nR1650,Healthcare Cadet\\nR1660,Pre-reg Pharmacist\\nR1670,Assistant Psychologist\\nR1680,Assistant Psychotherapist\\nR1690,Call Operator\\nR1700,Gateway Worker\\nR1710,\\"Support, Time, Recovery Worker\\"\\nR1720,Clerical Worker\\nR1730,Receptionist\\nR1740,Secretary\\nR1750,Personal Assistant\\nR1751,Demographic Administrator (Sensitive Records) Temporary\\nR1760,Medical Secretary\\nR1770,Officer\\nR1780,Manager\\nR1790,Senior Manager\\nR1800,Technician - Admin & Clerical\\nR1810,Accountant\\nR1820,Librarian\\nR1830,Interpreter\\nR1840,Analyst\\nR1850,Adviser\\nR1860,Researcher\\nR1870,Control Assistant\\nR1880,Architect\\nR1890,Lawyer\\nR1900,Surveyor\\nR1910,Chair\\nR1920,Chief Executive\\nR1930,Finance Director\\nR1940,Other Executive Director\\nR1950,Board Level Director\\nR1960,Non Executive Director\\nR1970,Childcare Co-ordinator\\nR1971,Map of Medicine Administrator\\nR1972,Clinical Team Manager\\nR1973,Community Administrator\\nR1974,Community Learning Disabilities Nurse\\nR1975,Community Mental Health Nurse\\nR1976,Community Team Manager\\nR1977,ECC/CPA Administrator\\nR1978,Information Officer\\nR1979,Medical Technical Officer - Pharmacy\\nR1980,Patient Welfare Officer\\nR1981,Psychiatrist\\nR1982,Senior Administrator\\nR1983,Ward Manager\\nR1984,Health Records Administrator\\nR1985,Health Records Clerk\\nR1986,Workgroup Administrator\\nR1987,National RBAC Attribute Administrator\\nR1988,National RBAC Baseline Policy Administrator\\nR1989,Complaints Coordinator\\nR1990,Complaints Investigator\\nR1995,End Point Approver\\nR1996,End Point DNS Administrator\\nR1997,End Point Spine Administrator\\nR1998,End Point Super User\\nR1999,End Point Service Administrator\\nR2500,Support Worker\\nR2510,Housekeeper\\nR2520,Cook\\nR2540,Driver\\nR2550,Telephonist\\nR2560,Gardener/Groundsperson\\nR2570,Technician\\nR2600,Assistant\\nR2640,Bricklayer\\nR2670,Chargehand\\nR2680,Supervisor\\nR2690,Engineer\\nR2700,Building Officer\\nR2740,Apprentice\\nR5000,Network Administrator\\nR5003,Cluster System Administrator\\nR5007,System Administrator\\nR5010,Network Technician\\nR5020,Helpdesk Administrator\\nR5030,Helpdesk Technician\\nR5040,Desktop Support Administrator\\nR5050,Desktop Support Technician\\nR5060,Security Policy Controller\\nR5070,Senior Security Manager\\nR5072,Root Registration Authority Manager\\nR5077,OBSOLETE SHA Registration Authority\\nR5080,Registration Authority Manager\\nR5090,Registration Authority Agent\\nR5100,Audit Manager\\nR5105,Caldicott Guardian\\nR5110,Demographic Administrator\\nR5120,ISP Administrator\\nR5130,Technical Codes Administrator\\nR5140,OSS Administrator\\nR5150,System Worker\\nR5170,End Point Administrator\\nR5175,End Point Viewer\\nR5180,NASP Service Manager\\nR5181,RTS Dashboard User\\nR5182,ERS ETP System Administrator\\nR5183,RTS BT Dashboard User\\nR5184,ERS Spine SLA Manager\\nR5185,ERS BT Customer SLA Manager\\nR5186,ERS BT Customer SLA User\\nR5187,ERS BT Supplier SLA Manager\\nR5188,ERS BT Supplier SLA User\\nR5189,ERS LogicaCMG SLA User\\nR5190,Content Creator\\nR5191,ERS Support Administrator\\nR5192,ECS Administrator\\nR5195,Content Publisher\\nR5200,OBSOLETE Service Registration Authority Agent\\nR5210,User Details Administrator\\nR5220,Pharmacy Technician\\nR5230,Community Pharmacy Assistant\\nR5240,OBSOLETE Community Pharmacist\\nR5250,EBS Administrator\\nR5260,Clinical Pharmacy Specialist\\nR5300,Portal Administrator\\nR5310,LiquidLogic Administrator\\nR5320,i.EPR Administrator\\nR5330,Synergy Administrator\\nR5340,SystmOne Administrator\\nR5400,Availability  Monitor\\nR6010,Appointments Clerk\\nR6020,Outpatient Manager\\nR6030,Ward Clerk\\nR6040,Bed Manager\\nR6050,Clinical Coder\\nR6060,Medical Records Clerk\\nR6070,Medical Records Manager\\nR6080,Waiting List Clerk\\nR6090,Waiting List Manager\\nR6100,Mental Health Act Administrator\\nR6130,Ad-hoc Reporting Server Administrator\\nR6160,Ad-hoc Report Manager\\nR6200,GP Registrar\\nR6300,Sessional GP\\nR6400,Medical Student\\nR7000,Outpatient Clerk\\nR7010,Outpatient Manager\\nR7020,Ward Clerk\\nR7050,Medical Records Clerk\\nR7070,Waiting List Clerk\\nR7080,Waiting List Manager\\nR7090,Mental Health Act Administrator\\nR7100,Trainer\\nR7110,Training Manager\\nR7120,Directory of Services Coordinator\\nR7130,PAS Manager\\nR7140,ODP\\nR7150,SODP\\nR8000,Clinical Practitioner Access Role\\nR8001,Nurse Access Role\\nR8002,Nurse Manager Access Role\\nR8003,Health Professional Access Role\\nR8004,Healthcare Student Access Role\\nR8005,Biomedical Scientist Access Role\\nR8006,Medical Secretary Access Role\\nR8007,Clinical Coder Access Role\\nR8008,Admin/Clinical Support Access Role\\nR8009,Receptionist Access Role\\nR8010,Clerical Access Role\\nR8011,Clerical Manager Access Role\\nR8012,Information Officer Access Role\\nR8013,Health Records Manager Access Role\\nR8014,Social Worker Access Role\\nR8015,Systems Support Access Role\\nR8016,Midwife Access Role\\nR8017,Midwife Manager Access Role\\nR8024,Bank Access Role\\nR9001,OBSOLETE EBS GP (Referrer)\\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\\nR9003,OBSOLETE EBS Admin (Referrer)\\nR9004,OBSOLETE EBS Admin (Trust)\\nR9005,OBSOLETE EBS Clinician (Trust)\\nR9006,OBSOLETE EBS Clinician (BMS)\\nR9007,OBSOLETE EBS Admin (BMS)\\nR9008,OBSOLETE EBS Admin (Helpdesk)\\nR9009,OBSOLETE EBS Commissioner\\nR9010,OBSOLETE EBS GuidanceDefiner\\nR9011,OBSOLETE EBS ServiceDefiner\\nR9012,OBSOLETE EBS Information Analyst\\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\\nR9101,A&E Manager (Temporary) London Cluster Only\\nR9102,A&E Doctor  (Temporary) London Cluster only\\nR9103,A&E Student (Temporary) London Cluster Only\\nR9104,A&E Clerk (Temporary) London Cluster Only\\nR9500,Social Services Senior Management\\nR9505,Social Services Policy and Planning\\nR9510,Social Services Information Manager\\nR9515,Social Work Team Manager (Children)\\nR9520,Senior Social Worker (Children)\\nR9525,Social Services Care Manager (Children)\\nR9530,Social Work Assistant (Children)\\nR9535,Child Protection Worker\\nR9540,Family Placement Worker\\nR9545,Community Worker (Children)\\nR9550,Occupational Therapist\\nR9555,Occupational Therapist Assistant\\nR9560,Occupational Therapy Team Manager\\nR9565,Social Work Team Manager (Adults)\\nR9570,Senior Social Worker (Adults)\\nR9575,Social Services Care Manager (Adults)\\nR9580,Social Work Assistant (Adults)\\nR9585,Social Work Team Manager (Mental Health)\\nR9590,Senior Social Worker (Mental Health)\\nR9595,Social Services Care Manager (Mental Health)\\nR9600,Social Work Assistant (Mental Health)\\nR9605,Emergency Duty Social Worker\\nR9615,Social Services Driver\\nR9620,Home Care Organiser\\nR9625,Home Care Administrator\\nR9630,Home Help\\nR9635,Warden\\nR9640,Meals on Wheels Organiser\\nR9645,Meals Delivery\\nR9650,Day Centre Manager\\nR9655,Day Centre Deputy\\nR9660,Day Centre Officer\\nR9665,Day Centre Care Staff\\nR9670,Family Centre Manager\\nR9675,Family Centre Deputy\\nR9680,Family Centre Worker\\nR9685,Nursery Manager\\nR9690,Nursery Deputy\\nR9695,Nursery Worker\\nR9700,Playgroup Leader\\nR9705,Playgroup Assistant\\nR9710,Residential Manager\\nR9715,Residential Deputy\\nR9720,Residential Worker\\nR9725,Residential Care Staff\\nR9730,Intermediate Care Manager\\nR9735,Intermediate Care Deputy\\nR9740,Intermediate Care Worker\\nR9745,Intermediate Care Staff\\nR9750,Social Care SAP User\\nR9755,Social Care SAP Manager\\nR9756,ETP System Administrator\\nR9801,Care Co-ordinators\\nR9802,Chiropodist/Podiatrist Advanced Practitioner\\nR9803,Clinical Pharmacist Advanced Practitioner\\nR9804,Clinical Pharmacists\\nR9805,Dietitian Advanced Practitioner\\nR9806,First Contact Physiotherapists\\nR9807,Health and Wellbeing Coaches\\nR9808,Mental Health Practitioners\\nR9809,Nursing Associates\\nR9810,Occupational Therapist Advanced Practitioner\\nR9811,Paramedic Advanced Practitioner\\nR9812,Pharmacy Technicians\\nR9813,Physician Associates\\nR9814,Physiotherapist Advanced Practitioner\\nR9815,Social Prescribing Link Workers\\nR9816,Trainee Nursing Associates\\n","routes.toml":"format = 1  # of this folder\\n\\n# The path and query are appended to the upstream's URL as they came.\\n\\n[[route]]\\nname = \\"exemption-check\\"\\nmethod = \\"POST\\"\\npath = \\"/rtec-api-gateway/search\\"\\nupstream = \\"rtec\\"\\nrequires = [\\"B0570\\"]\\npatient = \\"/nhsNumber\\"  # JSON pointer into the body, for the audit record\\n\\n[[route]]\\nname = \\"release\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task/$release\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"return-or-withdraw\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"dispense\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/$process-message\\"\\nevent = \\"dispense-notification\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"claim\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Claim\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0572\\"]\\n\\n# The two routes below need no user, so they are off. To use one, remove its comment marks and\\n# set `allow_without_user = true` on the upstream in the gateway's configuration.\\n\\n# [[route]]\\n# name = \\"metadata\\"\\n# method = \\"GET\\"\\n# path = \\"/FHIR/R4/metadata\\"\\n# upstream = \\"eps\\"\\n# open = true\\n\\n# [[route]]\\n# name = \\"release-unattended\\"\\n# method = \\"POST\\"\\n# path = \\"/FHIR/R4/Task/$release-unattended\\"\\n# upstream = \\"eps\\"\\n# systems_only = true\\n"},"edition":1,"edited_at":1797825565878,"authors":["author"],"barred":["02c29ce61a35dc4b2efe"],"approval":{"by":"second","at":1797825565895,"against":1}}
3	\N		3	99	{"number":3,"title":"Shadowed","stage":"Draft","files":{"activities.csv":"code,name\\nB0068,Verify Prescription\\nB0401,View Patient Medication\\nB0570,Perform Pharmacy Activities\\nB0571,\\nB0572,Manage Pharmacy Activities\\nB0820,View Patient Demographics\\nB0825,Amend Patient Demographics\\n","baseline.csv":"job_role,area_of_work,activity,source\\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\\n","expectations.csv":"job_role,added_activities,route,decision\\nR8003,,exemption-check,permit\\nR8003,,claim,permit\\nR8008,,exemption-check,permit\\nR8008,,claim,permit\\nR8004,,exemption-check,permit\\nR8004,,claim,deny\\nR8004,B0572,claim,permit\\nR1290,,exemption-check,deny\\nR1290,,claim,deny\\nR1290,B0570,exemption-check,permit\\nR1290,B0570,claim,deny\\nR1290,B0572,exemption-check,permit\\nR1290,B0068 B0401,exemption-check,deny\\nR8000,,exemption-check,deny\\nR8000,B0571,exemption-check,permit\\n","includes.csv":"activity,includes,source\\nB0571,B0570,NHS England EPS prescription tracker\\nB0572,B0570,NHS England EPS prescription tracker\\nB0825,B0820,NHS England national RBAC guidance for developers\\n","job_roles.csv":"code,name\\nE1001,Advanced Practitioner\\nE1002,Health Visitor\\nE1003,Physician Assistant\\nE1006,Healthcare Science Practitioner\\nE1007,Healthcare Science Associate\\nE1008,Healthcare Science Assistant\\nR0001,Privacy Officer\\nR0002,Porter\\nR0003,Clinical Application Administrator\\nR0006,Student Community Practitioner\\nR0007,ERS SDS Organisation Reporting Analyst\\nR0008,Demographic Supervisor\\nR0010,Medical Director\\nR0011,Dispenser\\nR0012,Radiographer\\nR0013,Student Radiographer\\nR0014,Radiologist\\nR0015,PACS Administrator\\nR0016,Reporting Radiographer\\nR0017,Assistant Practitioner\\nR0018,Audiologist\\nR0019,Medical Technical Officer\\nR0020,Clinical Director - Medical\\nR0021,DSA NHS Number Manager (Temporary)\\nR0022,DSA National Clinical Supervisor (Temporary)\\nR0023,DSA National Clinical Administrator (Temporary)\\nR0030,Professor\\nR0040,Senior Lecturer\\nR0050,Consultant\\nR0055,Dental Surgeon acting as Hospital Consultant\\nR0060,Special Salary Scale in Public Health Medicine\\nR0070,Associate Specialist\\nR0080,Staff Grade\\nR0090,Hospital Practitioner\\nR0100,Clinical Assistant\\nR0110,Specialist Registrar\\nR0120,Senior Registrar (Closed)\\nR0130,Registrar (Closed)\\nR0140,Senior House Officer\\nR0150,House Officer - Pre Registration\\nR0160,House Officer - Post Registration\\nR0170,Trust Grade Doctor - House Officer level\\nR0180,Trust Grade Doctor - SHO level\\nR0190,Trust Grade Doctor - Specialist Registrar level\\nR0200,Trust Grade Doctor - Career Grade level\\nR0210,Director of Public Health\\nR0215,Assistant Clinical Medical Officer\\nR0220,Clinical Medical Officer\\nR0230,Senior Clinical Medical Officer\\nR0240,Other Community Health Service\\nR0243,Other Community Health Service - Social Care Worker\\nR0247,Other Community Health Service - Admin Clerk\\nR0250,General Dental Practitioner\\nR0260,General Medical Practitioner\\nR0261,Assistant GP\\nR0262,Locum GP\\nR0263,Deputising Doctor\\nR0270,Salaried General Practitioner\\nR0280,Regional Dental Officer\\nR0290,Dental Clinical Director - Dental\\nR0295,Dental Assistant Clinical Director\\nR0300,Dental Officer\\nR0310,Senior Dental Officer\\nR0320,Salaried Dental Practitioner\\nR0330,Student Nurse - Adult Branch\\nR0340,Student Nurse - Child Branch\\nR0350,Student Nurse - Mental Health Branch\\nR0360,Student Nurse - Learning Disabilities Branch\\nR0370,Student Midwife\\nR0380,Student Health Visitor\\nR0390,Student District Nurse\\nR0400,Student School Nurse\\nR0410,Student Practice Nurse\\nR0420,Student Occupational Health Nurse\\nR0430,Student Community Paediatric Nurse\\nR0440,Student Community Mental Health Nurse\\nR0450,Student Community Learning Disabilities Nurse\\nR0460,Student Chiropodist\\nR0470,Student Dietitian\\nR0480,Student Occupational Therapist\\nR0490,Student Orthoptist\\nR0500,Student Physiotherapist\\nR0510,Student Radiographer - Diagnostic\\nR0520,Student Radiographer - Therapeutic\\nR0530,Student Speech & Language Therapist\\nR0540,\\"Art, Music & Drama Student\\"\\nR0550,Student Psychotherapist\\nR0560,Director of Nursing\\nR0570,Nurse Consultant\\nR0580,Nurse Manager\\nR0590,Modern Matron\\nR0600,Specialist Nurse Practitioner\\nR0610,Sister/Charge Nurse\\nR0620,Staff Nurse\\nR0630,Enrolled Nurse\\nR0640,Midwife - Consultant\\nR0650,Midwife - Specialist Practitioner\\nR0660,Midwife - Manager\\nR0670,Midwife - Sister/Charge Nurse\\nR0680,Midwife\\nR0690,Community Practitioner\\nR0700,Community Nurse\\nR0710,Art Therapist\\nR0720,Art Therapist Consultant\\nR0730,Art Therapist Manager\\nR0740,Art Therapist Specialist Practitioner\\nR0750,Chiropodist/Podiatrist\\nR0760,Chiropodist/Podiatrist Consultant\\nR0770,Chiropodist/Podiatrist Manager\\nR0780,Chiropodist/Podiatrist Specialist Practitioner\\nR0790,Dietitian\\nR0800,Dietitian Consultant\\nR0810,Dietitian Manager\\nR0820,Dietitian Specialist Practitioner\\nR0830,Drama Therapist\\nR0840,Drama Therapist Consultant\\nR0850,Drama Therapist Manager\\nR0860,Drama Therapist Specialist Practitioner\\nR0870,Multi Therapist\\nR0880,Multi Therapist Consultant\\nR0890,Multi Therapist Manager\\nR0900,Multi Therapist Specialist Practitioner\\nR0910,Music Therapist\\nR0920,Music Therapist Consultant\\nR0930,Music Therapist Manager\\nR0940,Music Therapist Specialist Practitioner\\nR0950,Occupational Therapist\\nR0955,Speech & Language Therapist\\nR0960,Occupational Therapist Consultant\\nR0965,Speech & Language Therapist Consultant\\nR0970,Occupational Therapist Manager\\nR0975,Speech & Language Therapist Manager\\nR0980,Occupational Therapy Specialist Practitioner\\nR0985,Speech & Language Therapist Specialist Practitioner\\nR0990,Orthoptist\\nR1000,Orthoptist Consultant\\nR1010,Orthoptist Manager\\nR1020,Orthoptist Specialist Practitioner\\nR1030,Orthotist\\nR1040,Orthotist Consultant\\nR1050,Orthotist Manager\\nR1060,Orthotist Specialist Practitioner\\nR1070,Paramedic\\nR1080,Paramedic Consultant\\nR1090,Paramedic Manager\\nR1100,Paramedic Specialist Practitioner\\nR1110,Physiotherapist\\nR1120,Physiotherapist Consultant\\nR1130,Physiotherapist Manager\\nR1140,Physiotherapist Specialist Practitioner\\nR1150,Prosthetist\\nR1160,Prosthetist Consultant\\nR1170,Prosthetist Manager\\nR1180,Prosthetist Specialist Practitioner\\nR1190,Radiographer - Diagnostic\\nR1200,\\"Radiographer - Diagnostic, Consultant\\"\\nR1210,\\"Radiographer - Diagnostic, Manager\\"\\nR1220,\\"Radiographer - Diagnostic, Specialist Practitioner\\"\\nR1230,Radiographer - Therapeutic\\nR1240,\\"Radiographer - Therapeutic, Consultant\\"\\nR1250,\\"Radiographer - Therapeutic, Manager\\"\\nR1260,\\"Radiographer - Therapeutic, Specialist Practitioner\\"\\nR1270,Clinical Director\\nR1280,Optometrist\\nR1290,Pharmacist\\nR1300,Psychotherapist\\nR1310,Clinical Psychologist\\nR1320,Chaplain\\nR1330,Social Worker\\nR1340,Approved Social Worker\\nR1350,Youth Worker\\nR1360,Specialist Practitioner\\nR1370,Practitioner\\nR1380,Technician - PS&T\\nR1390,Osteopath\\nR1400,Healthcare Scientist\\nR1410,Consultant Healthcare Scientist\\nR1420,Biomedical Scientist\\nR1430,Technician - Healthcare Scientists\\nR1440,Therapist\\nR1450,Health Care Support Worker\\nR1460,Social Care Support Worker\\nR1470,Home Help\\nR1480,Healthcare Assistant\\nR1490,Nursery Nurse\\nR1500,Play Therapist\\nR1510,Play Specialist\\nR1520,Technician - Additional Clinical Services\\nR1530,Technical Instructor\\nR1540,Associate Practitioner\\nR1543,Associate Practitioner - Nurse\\nR1547,Associate Practitioner - General Practitioner\\nR1550,Counsellor\\nR1560,Helper/Assistant\\nR1570,Dental Surgery Assistant\\nR1580,Medical Laboratory Assistant\\nR1590,Phlebotomist\\nR1600,Cytoscreener\\nR1610,Student Technician\\nR1620,Trainee Scientist\\nR1630,Trainee Practitioner\\nR1640,Nursing Cadet\\nR1650,Healthcare Cadet\\nR1660,Pre-reg Pharmacist\\nR1670,Assistant Psychologist\\nR1680,Assistant Psychotherapist\\nR1690,Call Operator\\nR1700,Gateway Worker\\nR1710,\\"Support, Time, Recovery Worker\\"\\nR1720,Clerical Worker\\nR1730,Receptionist\\nR1740,Secretary\\nR1750,Personal Assistant\\nR1751,Demographic Administrator (Sensitive Records) Temporary\\nR1760,Medical Secretary\\nR1770,Officer\\nR1780,Manager\\nR1790,Senior Manager\\nR1800,Technician - Admin & Clerical\\nR1810,Accountant\\nR1820,Librarian\\nR1830,Interpreter\\nR1840,Analyst\\nR1850,Adviser\\nR1860,Researcher\\nR1870,Control Assistant\\nR1880,Architect\\nR1890,Lawyer\\nR1900,Surveyor\\nR1910,Chair\\nR1920,Chief Executive\\nR1930,Finance Director\\nR1940,Other Executive Director\\nR1950,Board Level Director\\nR1960,Non Executive Director\\nR1970,Childcare Co-ordinator\\nR1971,Map of Medicine Administrator\\nR1972,Clinical Team Manager\\nR1973,Community Administrator\\nR1974,Community Learning Disabilities Nurse\\nR1975,Community Mental Health Nurse\\nR1976,Community Team Manager\\nR1977,ECC/CPA Administrator\\nR1978,Information Officer\\nR1979,Medical Technical Officer - Pharmacy\\nR1980,Patient Welfare Officer\\nR1981,Psychiatrist\\nR1982,Senior Administrator\\nR1983,Ward Manager\\nR1984,Health Records Administrator\\nR1985,Health Records Clerk\\nR1986,Workgroup Administrator\\nR1987,National RBAC Attribute Administrator\\nR1988,National RBAC Baseline Policy Administrator\\nR1989,Complaints Coordinator\\nR1990,Complaints Investigator\\nR1995,End Point Approver\\nR1996,End Point DNS Administrator\\nR1997,End Point Spine Administrator\\nR1998,End Point Super User\\nR1999,End Point Service Administrator\\nR2500,Support Worker\\nR2510,Housekeeper\\nR2520,Cook\\nR2540,Driver\\nR2550,Telephonist\\nR2560,Gardener/Groundsperson\\nR2570,Technician\\nR2600,Assistant\\nR2640,Bricklayer\\nR2670,Chargehand\\nR2680,Supervisor\\nR2690,Engineer\\nR2700,Building Officer\\nR2740,Apprentice\\nR5000,Network Administrator\\nR5003,Cluster System Administrator\\nR5007,System Administrator\\nR5010,Network Technician\\nR5020,Helpdesk Administrator\\nR5030,Helpdesk Technician\\nR5040,Desktop Support Administrator\\nR5050,Desktop Support Technician\\nR5060,Security Policy Controller\\nR5070,Senior Security Manager\\nR5072,Root Registration Authority Manager\\nR5077,OBSOLETE SHA Registration Authority\\nR5080,Registration Authority Manager\\nR5090,Registration Authority Agent\\nR5100,Audit Manager\\nR5105,Caldicott Guardian\\nR5110,Demographic Administrator\\nR5120,ISP Administrator\\nR5130,Technical Codes Administrator\\nR5140,OSS Administrator\\nR5150,System Worker\\nR5170,End Point Administrator\\nR5175,End Point Viewer\\nR5180,NASP Service Manager\\nR5181,RTS Dashboard User\\nR5182,ERS ETP System Administrator\\nR5183,RTS BT Dashboard User\\nR5184,ERS Spine SLA Manager\\nR5185,ERS BT Customer SLA Manager\\nR5186,ERS BT Customer SLA User\\nR5187,ERS BT Supplier SLA Manager\\nR5188,ERS BT Supplier SLA User\\nR5189,ERS LogicaCMG SLA User\\nR5190,Content Creator\\nR5191,ERS Support Administrator\\nR5192,ECS Administrator\\nR5195,Content Publisher\\nR5200,OBSOLETE Service Registration Authority Agent\\nR5210,User Details Administrator\\nR5220,Pharmacy Technician\\nR5230,Community Pharmacy Assistant\\nR5240,OBSOLETE Community Pharmacist\\nR5250,EBS Administrator\\nR5260,Clinical Pharmacy Specialist\\nR5300,Portal Administrator\\nR5310,LiquidLogic Administrator\\nR5320,i.EPR Administrator\\nR5330,Synergy Administrator\\nR5340,SystmOne Administrator\\nR5400,Availability  Monitor\\nR6010,Appointments Clerk\\nR6020,Outpatient Manager\\nR6030,Ward Clerk\\nR6040,Bed Manager\\nR6050,Clinical Coder\\nR6060,Medical Records Clerk\\nR6070,Medical Records Manager\\nR6080,Waiting List Clerk\\nR6090,Waiting List Manager\\nR6100,Mental Health Act Administrator\\nR6130,Ad-hoc Reporting Server Administrator\\nR6160,Ad-hoc Report Manager\\nR6200,GP Registrar\\nR6300,Sessional GP\\nR6400,Medical Student\\nR7000,Outpatient Clerk\\nR7010,Outpatient Manager\\nR7020,Ward Clerk\\nR7050,Medical Records Clerk\\nR7070,Waiting List Clerk\\nR7080,Waiting List Manager\\nR7090,Mental Health Act Administrator\\nR7100,Trainer\\nR7110,Training Manager\\nR7120,Directory of Services Coordinator\\nR7130,PAS Manager\\nR7140,ODP\\nR7150,SODP\\nR8000,Clinical Practitioner Access Role\\nR8001,Nurse Access Role\\nR8002,Nurse Manager Access Role\\nR8003,Health Professional Access Role\\nR8004,Healthcare Student Access Role\\nR8005,Biomedical Scientist Access Role\\nR8006,Medical Secretary Access Role\\nR8007,Clinical Coder Access Role\\nR8008,Admin/Clinical Support Access Role\\nR8009,Receptionist Access Role\\nR8010,Clerical Access Role\\nR8011,Clerical Manager Access Role\\nR8012,Information Officer Access Role\\nR8013,Health Records Manager Access Role\\nR8014,Social Worker Access Role\\nR8015,Systems Support Access Role\\nR8016,Midwife Access Role\\nR8017,Midwife Manager Access Role\\nR8024,Bank Access Role\\nR9001,OBSOLETE EBS GP (Referrer)\\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\\nR9003,OBSOLETE EBS Admin (Referrer)\\nR9004,OBSOLETE EBS Admin (Trust)\\nR9005,OBSOLETE EBS Clinician (Trust)\\nR9006,OBSOLETE EBS Clinician (BMS)\\nR9007,OBSOLETE EBS Admin (BMS)\\nR9008,OBSOLETE EBS Admin (Helpdesk)\\nR9009,OBSOLETE EBS Commissioner\\nR9010,OBSOLETE EBS GuidanceDefiner\\nR9011,OBSOLETE EBS ServiceDefiner\\nR9012,OBSOLETE EBS Information Analyst\\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\\nR9101,A&E Manager (Temporary) London Cluster Only\\nR9102,A&E Doctor  (Temporary) London Cluster only\\nR9103,A&E Student (Temporary) London Cluster Only\\nR9104,A&E Clerk (Temporary) London Cluster Only\\nR9500,Social Services Senior Management\\nR9505,Social Services Policy and Planning\\nR9510,Social Services Information Manager\\nR9515,Social Work Team Manager (Children)\\nR9520,Senior Social Worker (Children)\\nR9525,Social Services Care Manager (Children)\\nR9530,Social Work Assistant (Children)\\nR9535,Child Protection Worker\\nR9540,Family Placement Worker\\nR9545,Community Worker (Children)\\nR9550,Occupational Therapist\\nR9555,Occupational Therapist Assistant\\nR9560,Occupational Therapy Team Manager\\nR9565,Social Work Team Manager (Adults)\\nR9570,Senior Social Worker (Adults)\\nR9575,Social Services Care Manager (Adults)\\nR9580,Social Work Assistant (Adults)\\nR9585,Social Work Team Manager (Mental Health)\\nR9590,Senior Social Worker (Mental Health)\\nR9595,Social Services Care Manager (Mental Health)\\nR9600,Social Work Assistant (Mental Health)\\nR9605,Emergency Duty Social Worker\\nR9615,Social Services Driver\\nR9620,Home Care Organiser\\nR9625,Home Care Administrator\\nR9630,Home Help\\nR9635,Warden\\nR9640,Meals on Wheels Organiser\\nR9645,Meals Delivery\\nR9650,Day Centre Manager\\nR9655,Day Centre Deputy\\nR9660,Day Centre Officer\\nR9665,Day Centre Care Staff\\nR9670,Family Centre Manager\\nR9675,Family Centre Deputy\\nR9680,Family Centre Worker\\nR9685,Nursery Manager\\nR9690,Nursery Deputy\\nR9695,Nursery Worker\\nR9700,Playgroup Leader\\nR9705,Playgroup Assistant\\nR9710,Residential Manager\\nR9715,Residential Deputy\\nR9720,Residential Worker\\nR9725,Residential Care Staff\\nR9730,Intermediate Care Manager\\nR9735,Intermediate Care Deputy\\nR9740,Intermediate Care Worker\\nR9745,Intermediate Care Staff\\nR9750,Social Care SAP User\\nR9755,Social Care SAP Manager\\nR9756,ETP System Administrator\\nR9801,Care Co-ordinators\\nR9802,Chiropodist/Podiatrist Advanced Practitioner\\nR9803,Clinical Pharmacist Advanced Practitioner\\nR9804,Clinical Pharmacists\\nR9805,Dietitian Advanced Practitioner\\nR9806,First Contact Physiotherapists\\nR9807,Health and Wellbeing Coaches\\nR9808,Mental Health Practitioners\\nR9809,Nursing Associates\\nR9810,Occupational Therapist Advanced Practitioner\\nR9811,Paramedic Advanced Practitioner\\nR9812,Pharmacy Technicians\\nR9813,Physician Associates\\nR9814,Physiotherapist Advanced Practitioner\\nR9815,Social Prescribing Link Workers\\nR9816,Trainee Nursing Associates\\n","routes.toml":"format = 1  # of this folder\\n\\n# The path and query are appended to the upstream's URL as they came.\\n\\n[[route]]\\nname = \\"exemption-check\\"\\nmethod = \\"POST\\"\\npath = \\"/rtec-api-gateway/search\\"\\nupstream = \\"rtec\\"\\nrequires = [\\"B0570\\"]\\npatient = \\"/nhsNumber\\"  # JSON pointer into the body, for the audit record\\n\\n[[route]]\\nname = \\"release\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task/$release\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"return-or-withdraw\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Task\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"dispense\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/$process-message\\"\\nevent = \\"dispense-notification\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0570\\"]\\n\\n[[route]]\\nname = \\"claim\\"\\nmethod = \\"POST\\"\\npath = \\"/FHIR/R4/Claim\\"\\nupstream = \\"eps\\"\\nrequires = [\\"B0572\\"]\\n\\n# The two routes below need no user, so they are off. To use one, remove its comment marks and\\n# set `allow_without_user = true` on the upstream in the gateway's configuration.\\n\\n# [[route]]\\n# name = \\"metadata\\"\\n# method = \\"GET\\"\\n# path = \\"/FHIR/R4/metadata\\"\\n# upstream = \\"eps\\"\\n# open = true\\n\\n# [[route]]\\n# name = \\"release-unattended\\"\\n# method = \\"POST\\"\\n# path = \\"/FHIR/R4/Task/$release-unattended\\"\\n# upstream = \\"eps\\"\\n# systems_only = true\\n"},"edition":1,"edited_at":1797825565886,"authors":["author"],"barred":["02c29ce61a35dc4b2efe"],"approval":null}
\.


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.reviews (id, name, owner, at, revision, body) FROM stdin;
5af21e87b89a332c8dd3	\N		1797825565560	66	{"id":"5af21e87b89a332c8dd3","organisation":"","at":1797825565560,"by":"root (root)","note":"All in order","rows":[["root","root","Implementer","Active","2026-12-21","In use"]]}
\.


--
-- Data for Name: schema_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.schema_version (version) FROM stdin;
1
\.


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.secrets (id, name, owner, at, revision, body) FROM stdin;
master	\N		0	1	{"name":"master","value":"20100f9fe9d049dc1ab0c41089075b1155578105fa1d8c3bc84269b7349cd83c"}
authority	\N		0	3	{"name":"authority","value":"-----BEGIN CERTIFICATE-----\\nMIIB6DCCAW2gAwIBAgIRAM2+gvBNMpn13+wWDeMc0EgwCgYIKoZIzj0EAwMwMzEx\\nMC8GA1UEAwwobnJkLWdhdGV3YXkgc3lzdGVtcyBiOWYxY2Y4NTcxMjA0ZDRhM2Vm\\nYjAeFw0yNjEyMjEwMjU5MjRaFw00NjEyMTYwMzU5MjRaMDMxMTAvBgNVBAMMKG5y\\nZC1nYXRld2F5IHN5c3RlbXMgYjlmMWNmODU3MTIwNGQ0YTNlZmIwdjAQBgcqhkjO\\nPQIBBgUrgQQAIgNiAAQXa8+hnfgj5NHboJse2jrpJA2o5bH/OWtHF2JM5AtoAqxQ\\nx4T9eJw/WTnC+HLHl3DEa3zemUfVtkKCTyWvEwK7HobnTVGPvex/KbMztybiwufx\\nlOTTN9fKfffcPcWsY5ijRTBDMA4GA1UdDwEB/wQEAwICBDAdBgNVHQ4EFgQU2MaC\\nQE8Ki9e/EwoG/CVczOg+4pcwEgYDVR0TAQH/BAgwBgEB/wIBADAKBggqhkjOPQQD\\nAwNpADBmAjEAr4tj00CBjHe1wXOrIn1FHajoWlc+UWOcgq4EVeQv0OxDUvpa7cOB\\n1wNYXJJs+Mk+AjEA889JXUGLHRxNN4TCZf3uS5/7tNdDv8B2Kr7xSdfB/GZZutZq\\nmkqSnOxn1cgOaiUy\\n-----END CERTIFICATE-----\\n"}
authority key	\N		0	3	{"name":"authority key","value":"fde7d2ea76a006102c0e6a4cca06a1393eb31700a359f89fa22bfcc4df2d5b8eda48f75e2f26f912114217156c898304ee6f3d86028c6aab01d0a563a660f9132fa077c21fe2195256450b37dbb2a1a54cb519e9ccdd00943358dbd6a1df8678b1858ec5f32f2b7aab0660a0c9b8c6f76691eff1555674ecce084fbe3cc914e10119758e40dcbc7843179281748c6a6b559c5fcc254efafedfb011344d4a0b71be5ce8372fe24adbe32cf3c3bd203eb718fd87f1ebb3e7c3f15655c9990058a5838b7f357be36cdfb287786151eeb956a1636518a22714f4bf92bd65517c9901fd56892dc0e33221bf8e7331c211f4daa68bfab9e93ccbcdc76d022ddcf087a213b338c4bf18e21debb6a9188fbe6b68948ff58a2371485360776e6b36c3a1258ce988da6a549fe529e45b0ad5bc57ea8e1ced6bfceb21d1801503dcea5b8d28cf679ec988a34e50a0bc724488a7"}
fingerprint	\N		0	118	{"name":"fingerprint","value":"a35ed21491cc1517df9c5dafb413de82c611ef7ccf8e18b071b86ec3267e305b"}
\.


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sign_ins (id, name, owner, at, revision, body) FROM stdin;
cb601062bc71f9e887edaedcf01a8eed9f4eb661f9906419ef42580971bef35b	\N	02c29ce61a35dc4b2efe	1797825565646	78	{"id":"cb601062bc71f9e887edaedcf01a8eed9f4eb661f9906419ef42580971bef35b","account":"02c29ce61a35dc4b2efe","address":"127.0.0.1","began_at":1797825565646,"last_seen":1797825565646,"ended":null,"notice_dismissed":false,"challenge":null,"must_reset":false}
99e461626b37e0b0a494875a9903a948eef054343a6fa4909c3a0a33a94c8042	\N	8bfa251fa5f97b1cbba0	1797825564920	12	{"id":"99e461626b37e0b0a494875a9903a948eef054343a6fa4909c3a0a33a94c8042","account":"8bfa251fa5f97b1cbba0","address":"127.0.0.1","began_at":1797825564920,"last_seen":1797825564920,"ended":null,"notice_dismissed":false,"challenge":null,"must_reset":false}
36886321ff5ced40ba909b79836d5d5c6f5e194d89592e9d704f526c4152411f	\N	78e892f21aab52330d06	1797825565219	41	{"id":"36886321ff5ced40ba909b79836d5d5c6f5e194d89592e9d704f526c4152411f","account":"78e892f21aab52330d06","address":"127.0.0.1","began_at":1797825565219,"last_seen":1797825565219,"ended":null,"notice_dismissed":false,"challenge":null,"must_reset":false}
bf7082afa920d90d2f2bbfe2a1ebfc5946246a666e00de7a0fec7a2af12e4277	\N	1e53f16a41a238bd9446	1797825565485	64	{"id":"bf7082afa920d90d2f2bbfe2a1ebfc5946246a666e00de7a0fec7a2af12e4277","account":"1e53f16a41a238bd9446","address":"127.0.0.1","began_at":1797825565485,"last_seen":1797825565485,"ended":[1797825565554,"Account deleted"],"notice_dismissed":false,"challenge":null,"must_reset":false}
c5223205b12ed9e17dfc7a691caa2c8c582b82a67b519e92f549ea9550914a12	\N		1797825565594	72	{"id":"c5223205b12ed9e17dfc7a691caa2c8c582b82a67b519e92f549ea9550914a12","account":"","address":"127.0.0.1","began_at":1797825565594,"last_seen":1797825565594,"ended":null,"notice_dismissed":false,"challenge":{"code":"4b5892002938b08815c6cc2c2ea7ef7c15a36c6f23cb256bc328590d40f2ba3a","tries":0,"question":1},"must_reset":false}
dd802c561767e8bdbf9906235f38c4602a8cc38f312e8dbd058efc47c3b08293	\N	072191002dfa9c65dc5b	1797825565790	101	{"id":"dd802c561767e8bdbf9906235f38c4602a8cc38f312e8dbd058efc47c3b08293","account":"072191002dfa9c65dc5b","address":"127.0.0.1","began_at":1797825565790,"last_seen":1797825565790,"ended":[1797825565920,"Signed out"],"notice_dismissed":false,"challenge":null,"must_reset":false}
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (id, name, owner, at, revision, body) FROM stdin;
FZ999	1	9ad36480eca63993182a	0	22	{"ods_code":"FZ999","name":"Mäker","asid":"1","organisation":"9ad36480eca63993182a","credentials":[],"login":null,"certificates":[]}
FML84	200000000946	708ef3bac9ce224fa6d4	0	45	{"ods_code":"FML84","name":"Ours","asid":"200000000946","organisation":"708ef3bac9ce224fa6d4","credentials":[{"client_id":"FML84-production-b15f29df3a562dbd070b","is_test":false,"issued_at":1797825565098,"revoked_at":null,"held_by":null,"secrets":[["bb5761f6d8a48dd04de8119d4c6373dd7a00a0d97302771e1a6f2406b5c16566",1798430365111],["1b817f90c5a3058f4dbe932e422064a42d5d4105868c90b6c0df085b59b015fb",null]]},{"client_id":"FML84-production-2451c115fba8777b36f2","is_test":false,"issued_at":1797825565105,"revoked_at":1797825565122,"held_by":null,"secrets":[["1e507865a2db12169f6e9c4d908825f153ef61d4a201077069199eff23c1e2eb",null]]},{"client_id":"FML84-test-a43040ee7c186f03d6a4","is_test":true,"issued_at":1797825565333,"revoked_at":null,"held_by":"9ad36480eca63993182a","secrets":[["c795be69d94cbc97f4451c03fe18da9ce32921ae441da53adc9c472cf0c54974",null]]}],"login":null,"certificates":[]}
FQ124	4	1e61d7348fd668791011	0	103	{"ods_code":"FQ124","name":"Not yet","asid":"4","organisation":"1e61d7348fd668791011","credentials":[],"login":{"client_id":"FQ124-daa1092920bf78a7410c","user_id":"siteFQ124","initial_passwords":["8d4ff8d611ba67a9dd05d85d4b972ee034aa2e6e82a32de5dab5b86443ac6c08"],"tans":[["10293e5b68c2d6524795e056f473da9a907fa449bdea10a144eedfb2ff6d9ce9",1805601565950]],"password":{"hashes":[],"set_at":0,"is_initial":false,"told_at_days":null},"terms_accepted_at":null,"is_enrolled":false,"held_by":null,"was_provisioned":true},"certificates":[]}
FQ123	3	6a7431aec4c58377960e	0	110	{"ods_code":"FQ123","name":"Enrolled","asid":"3","organisation":"6a7431aec4c58377960e","credentials":[],"login":{"client_id":"FQ123-8141e7c511b2d8380ada","user_id":"siteFQ123","initial_passwords":["db78b3c4a09b324fb3b392113d0e3eba3e22bbdf3b308fc4d8983fb1dc86ee05"],"tans":[],"password":{"hashes":["$argon2id$v=19$m=19456,t=2,p=1$DN+LwP6vbORlG3XM5adBEQ$IQ9RhqeKEK6Uaip5IYxXxxm77EWTcwnu8c3HaUEru24"],"set_at":1797825566062,"is_initial":false,"told_at_days":null},"terms_accepted_at":1797825566062,"is_enrolled":true,"held_by":null,"was_provisioned":true},"certificates":[{"fingerprint":"96057441abedc6f82ef23a259e5da3d3cee54c8477a7cd9a4a7de0d8537db134","issued_at":1797825566018,"expires_at":1860897566018,"revoked_at":null,"renewed_from":null}]}
\.


--
-- Data for Name: stream_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.stream_chunks (id, name, owner, at, revision, body) FROM stdin;
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000001	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825564730	0	{"seq":1,"time":"2026-12-21T03:59:24.728Z","kind":"segment","format":1,"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","previous":"0000000000000000000000000000000000000000000000000000000000000000","hash":"9b893656c9239fd0f17611feb2717007138ab4eadbf26c4949f7ddf3388f4567"}\n{"seq":2,"time":"2026-12-21T03:59:24.728Z","kind":"start","version":"0.1.0","adopted":0,"hash":"1d55f598cc0b17b004e54736cf436c6270b85c21f929d8eaafbd8c9129b5aacc"}\n{"seq":3,"time":"2026-12-21T03:59:24.730Z","kind":"policy","policy_version":"d0c0bc0e0c69bac9","previous_version":null,"source":"registry, policy 1","cause":"start","hash":"145ac3077c31d534d0bec90e81280c60160fd6d80517ecc165c141f815d321f4"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000004	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825564993	0	{"seq":4,"time":"2026-12-21T03:59:24.754Z","kind":"admin","act":"b19fec384ebbbd11de49","done_at":"2026-12-21T03:59:24.715Z","actor":"(the host)","actor_id":null,"organisation_id":"","action":"policy seeded","subject":"policy 1: The first policy","detail":"","hash":"344a663cebbf69058e44d9902f5e01269199331231f7483194d507e7a65a1020"}\n{"seq":5,"time":"2026-12-21T03:59:24.915Z","kind":"admin","act":"baf76c5d9939968a604f","done_at":"2026-12-21T03:59:24.833Z","actor":"(the host)","actor_id":null,"organisation_id":"","action":"account created","subject":"root","detail":"roles: Implementer","hash":"201684f37af22c14b3147e6a8a1db34b65162aa7f9907534cf0014e3c49c4314"}\n{"seq":6,"time":"2026-12-21T03:59:24.993Z","kind":"admin","act":"8e8ad0b5e2dd7c20fc39","done_at":"2026-12-21T03:59:24.985Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"","action":"password changed","subject":"root","detail":"","hash":"c11a647e175749658b00f44a3c7f786e2747840b892db817a8f02921575a8a8c"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000007	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825565179	0	{"seq":7,"time":"2026-12-21T03:59:25.037Z","kind":"admin","act":"04cd8450a33460390d13","done_at":"2026-12-21T03:59:25.031Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"","action":"security question set","subject":"root","detail":"","hash":"668d643a66c79ba0780bc12e9f2512f12aaa32de50c17a8e6c73fa826dd8eb49"}\n{"seq":8,"time":"2026-12-21T03:59:25.051Z","kind":"admin","act":"f88587ad643d7f381caf","done_at":"2026-12-21T03:59:25.047Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"organisation created","subject":"Ours","detail":"","hash":"07cc02f413f372e91642d1fa962ecdb9ffc0d84757c2f782e018136f3dd59b66"}\n{"seq":9,"time":"2026-12-21T03:59:25.059Z","kind":"admin","act":"05ec8d1dc3bcaf95897f","done_at":"2026-12-21T03:59:25.054Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"site bound","subject":"FML84","detail":"ASID 200000000946","hash":"0cb7818c9c3cf98ff06bfba3ee13ffbafb6dcf742c7c6316d440abbb3a62f65b"}\n{"seq":10,"time":"2026-12-21T03:59:25.065Z","kind":"admin","act":"ebc9967ea84fccae8784","done_at":"2026-12-21T03:59:25.062Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"9ad36480eca63993182a","action":"organisation created","subject":"Mäker","detail":"","hash":"91bd8dbd76533b873be1b5ebf187d79a78ed6d37a974210ea3b2f8be829bcb15"}\n{"seq":11,"time":"2026-12-21T03:59:25.079Z","kind":"admin","act":"ae5dafce521ce2aaf0a7","done_at":"2026-12-21T03:59:25.070Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"9ad36480eca63993182a","action":"site bound","subject":"FZ999","detail":"ASID 1","hash":"3ed884a5282d95ef3a24783ae5d8268e77bbe695e4020a9bac80f28674074835"}\n{"seq":12,"time":"2026-12-21T03:59:25.086Z","kind":"admin","act":"c67e858b02b26ac4ecce","done_at":"2026-12-21T03:59:25.082Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"supplier set","subject":"Ours","detail":"Mäker","hash":"61a16085e086ed87b4199c73bf3442f874e205a0730954fc37aafa122c5b8444"}\n{"seq":13,"time":"2026-12-21T03:59:25.091Z","kind":"admin","act":"05f5509b87195af88493","done_at":"2026-12-21T03:59:25.088Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"9ad36480eca63993182a","action":"NDA recorded","subject":"Mäker","detail":"NDA-1","hash":"e451ff2f59d4bfe724b3dbb82cce7a06d48e8e51b540b1fc524de3d0d8122de7"}\n{"seq":14,"time":"2026-12-21T03:59:25.102Z","kind":"admin","act":"10e021534c185dc94ff2","done_at":"2026-12-21T03:59:25.098Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-production-b15f29df3a562dbd070b","hash":"ca14bc4a83367c97de6a07bfb4f4cae3b117701d9bd3900a08f52b85cf215b19"}\n{"seq":15,"time":"2026-12-21T03:59:25.109Z","kind":"admin","act":"55e033e7206190c9b502","done_at":"2026-12-21T03:59:25.105Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-production-2451c115fba8777b36f2","hash":"d97df026eb2e0c88046cae927e2d2027bc7618d13d98e6302454f97b42098df8"}\n{"seq":16,"time":"2026-12-21T03:59:25.119Z","kind":"admin","act":"38efff58335e2347b0f0","done_at":"2026-12-21T03:59:25.111Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"client secret rotated and downloaded","subject":"FML84 of Ours","detail":"FML84-production-b15f29df3a562dbd070b","hash":"96548540ccf1ae3961bf57ef3467c79374bc09e4753558290a1b7eb2de79112c"}\n{"seq":17,"time":"2026-12-21T03:59:25.126Z","kind":"admin","act":"2f69b2848bef6efc833e","done_at":"2026-12-21T03:59:25.122Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"client credentials revoked","subject":"FML84 of Ours","detail":"FML84-production-2451c115fba8777b36f2","hash":"466e4d35ec150755b3fb95da3ad04248ee540205e724a95c2ff6518854e4a32c"}\n{"seq":18,"time":"2026-12-21T03:59:25.179Z","kind":"admin","act":"2d0eaa5d88de8d78f0db","done_at":"2026-12-21T03:59:25.170Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"9ad36480eca63993182a","action":"account created","subject":"keys","detail":"roles: Credentials Manager, Developer","hash":"fe5a900207bf8943948fdc60d257fee27f626718397a84b2cbc661f60cbc8ffc"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000019	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825565458	0	{"seq":19,"time":"2026-12-21T03:59:25.291Z","kind":"admin","act":"a3124343c0380315d85c","done_at":"2026-12-21T03:59:25.287Z","actor":"keys","actor_id":"78e892f21aab52330d06","organisation_id":"9ad36480eca63993182a","action":"password changed","subject":"keys","detail":"","hash":"f91aa76f18a8723b8b9c49418b99b25beddefdfc1590f437dfaff6a9e4816fb0"}\n{"seq":20,"time":"2026-12-21T03:59:25.329Z","kind":"admin","act":"a31edcae9d373ac6b32b","done_at":"2026-12-21T03:59:25.324Z","actor":"keys","actor_id":"78e892f21aab52330d06","organisation_id":"9ad36480eca63993182a","action":"security question set","subject":"keys","detail":"","hash":"362f37cbd4dcd3acbbb4a6de774c1d0ebd03ec95f6da573914c0fdeb22935b12"}\n{"seq":21,"time":"2026-12-21T03:59:25.336Z","kind":"admin","act":"2319593bae8da127250f","done_at":"2026-12-21T03:59:25.333Z","actor":"keys","actor_id":"78e892f21aab52330d06","organisation_id":"708ef3bac9ce224fa6d4","action":"client credentials issued and downloaded","subject":"FML84 of Ours","detail":"FML84-test-a43040ee7c186f03d6a4; by the supplier Mäker","hash":"8956be8d81f3ed09f343553a28bed86b60fc346a50be829af8bfc9851a4e700f"}\n{"seq":22,"time":"2026-12-21T03:59:25.372Z","kind":"admin","act":"9e2bb63e9abf8ffe7426","done_at":"2026-12-21T03:59:25.367Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"invitation sent","subject":"Ours","detail":"to i@example.org","hash":"3f98047e1b5bd40d8e00ddaa615677c806c619cf870639906cb45038aa205153"}\n{"seq":23,"time":"2026-12-21T03:59:25.379Z","kind":"admin","act":"45b0b6d7e13d21d4d2f4","done_at":"2026-12-21T03:59:25.375Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"site bound","subject":"FX111","detail":"ASID 2","hash":"657437c2af74f4ae6639f28cba805f94f11e5897be7da6eb6dfad9cd38335742"}\n{"seq":24,"time":"2026-12-21T03:59:25.417Z","kind":"admin","act":"3f868f99a574d24f6dce","done_at":"2026-12-21T03:59:25.413Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"account created","subject":"Tied","detail":"roles: User","hash":"6f6eec56561661982c083da6e5043c649f403a0e395fbb5d2a1543642e59ab28"}\n{"seq":25,"time":"2026-12-21T03:59:25.422Z","kind":"admin","act":"2453b2c2e43035a8f22e","done_at":"2026-12-21T03:59:25.419Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"site released","subject":"FX111","detail":"ASID 2","hash":"648b821c8884b9fc76d64086bc7fae644dea7b43d8c3c221b6a0a911d3a5e80a"}\n{"seq":26,"time":"2026-12-21T03:59:25.458Z","kind":"admin","act":"860488ae01fc6bc3cfab","done_at":"2026-12-21T03:59:25.454Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"account created","subject":"leaver","detail":"roles: Auditor","hash":"c844234233bcfdc3002587fd308612f4e91fe65b8623de6e2ef03d9a45ae3a26"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000027	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825565527	0	{"seq":27,"time":"2026-12-21T03:59:25.527Z","kind":"checkpoint","signature":"e6d484d4982fa815e9dd286d2b523c22984ac18326917f4d3134b50da1af10917c6077cd7487ce030c209fe6233562d6c60056c2f40366454d6de6a6345e9a0c","hash":"8134ebdacdcb3b595c8d2eee536099c59eb8e8bfe73d133d57210f6e7726126d"}\n{"seq":28,"time":"2026-12-21T03:59:25.527Z","kind":"segment","format":1,"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","previous":"8134ebdacdcb3b595c8d2eee536099c59eb8e8bfe73d133d57210f6e7726126d","hash":"2da17b9eb725dc1e5821c6469ea96ed8ce9911c269977b7f4794e089a4c2e9aa"}\n{"seq":29,"time":"2026-12-21T03:59:25.527Z","kind":"admin","act":"b41b699114e96f06b7fa","done_at":"2026-12-21T03:59:25.524Z","actor":"leaver","actor_id":"1e53f16a41a238bd9446","organisation_id":"708ef3bac9ce224fa6d4","action":"password changed","subject":"leaver","detail":"","hash":"e4f6b3d52ddd13749df748b29365ed4a04a41fa49761657288a3ae3dfef91c27"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000030	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825565759	0	{"seq":30,"time":"2026-12-21T03:59:25.551Z","kind":"admin","act":"96f0ca4c84a3962b0701","done_at":"2026-12-21T03:59:25.549Z","actor":"leaver","actor_id":"1e53f16a41a238bd9446","organisation_id":"708ef3bac9ce224fa6d4","action":"security question set","subject":"leaver","detail":"","hash":"527db9928e6fa4188e48cd3f7a4af5b8c34edb3b746b6524f660eb4667e4f84c"}\n{"seq":31,"time":"2026-12-21T03:59:25.557Z","kind":"admin","act":"30cd60d03d93e55b72b4","done_at":"2026-12-21T03:59:25.554Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"708ef3bac9ce224fa6d4","action":"account deleted","subject":"leaver","detail":"","hash":"2579bbd28772caa34d485fe1ff575d7d5c5a1baaab7909e5bb98c9323dc01afe"}\n{"seq":32,"time":"2026-12-21T03:59:25.562Z","kind":"admin","act":"f1c75f85109e43a5e871","done_at":"2026-12-21T03:59:25.560Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"","action":"quarterly review signed off","subject":"2026 Q4","detail":"All in order","hash":"99a49a0df47b15f57a28749902458edaae29c21df84f4fedcaf4eb24f73b8bed"}\n{"seq":33,"time":"2026-12-21T03:59:25.620Z","kind":"admin","act":"1f6d2dff99c9979c8e77","done_at":"2026-12-21T03:59:25.618Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"","action":"account created","subject":"author","detail":"roles: Policy Admin","hash":"e3eeb035997fd0c54fd9f5d84afb9e079336b4f61edfb64ff5c95716d92a69bc"}\n{"seq":34,"time":"2026-12-21T03:59:25.699Z","kind":"admin","act":"754c792d838ca5fb10a0","done_at":"2026-12-21T03:59:25.694Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"password changed","subject":"author","detail":"","hash":"c5d1118bb384211e0ac2fe27cd5b97b0ab2216d823b0d900783f0b91220ecdd3"}\n{"seq":35,"time":"2026-12-21T03:59:25.731Z","kind":"admin","act":"386eb5743e4f77cde5b8","done_at":"2026-12-21T03:59:25.724Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"security question set","subject":"author","detail":"","hash":"bcf613d31039b8d0c116d72d31cec5f04840aa27ec680f22da2a6b4d003cc8d7"}\n{"seq":36,"time":"2026-12-21T03:59:25.759Z","kind":"admin","act":"2eae5a3993bc8f142554","done_at":"2026-12-21T03:59:25.755Z","actor":"root","actor_id":"8bfa251fa5f97b1cbba0","organisation_id":"","action":"account created","subject":"second","detail":"roles: Policy Admin","hash":"808763925192ab0b633005da0f3d7981c8dd9a4975258b7a28814dfab2413ab1"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000037	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825566022	0	{"seq":37,"time":"2026-12-21T03:59:25.846Z","kind":"admin","act":"99aed14beb1e50f76dc8","done_at":"2026-12-21T03:59:25.843Z","actor":"second","actor_id":"072191002dfa9c65dc5b","organisation_id":"","action":"password changed","subject":"second","detail":"","hash":"ad883a69fb80c7e56aa80427b31dff8b0cb0b11e7fd21556e8b42272bc3ba710"}\n{"seq":38,"time":"2026-12-21T03:59:25.873Z","kind":"admin","act":"4b61446df7233ebbc38a","done_at":"2026-12-21T03:59:25.869Z","actor":"second","actor_id":"072191002dfa9c65dc5b","organisation_id":"","action":"security question set","subject":"second","detail":"","hash":"ee45781be653c415af56f614604ba70f5cec8da44597897ec2153628b24bf5f7"}\n{"seq":39,"time":"2026-12-21T03:59:25.883Z","kind":"admin","act":"321251ce21d1fc253a6c","done_at":"2026-12-21T03:59:25.878Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"policy proposed","subject":"policy 2: Approved","detail":"","hash":"3d68622965f39b2cbac42bf0773b79e21d1abc8a17219ddefb2b85ca54fd8ed1"}\n{"seq":40,"time":"2026-12-21T03:59:25.892Z","kind":"admin","act":"fc30cff3b691da0bd0ef","done_at":"2026-12-21T03:59:25.886Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"policy proposed","subject":"policy 3: Shadowed","detail":"","hash":"0921d0d3edb7251a2fa9b9d369395b03be5802bed5e851be293ac68b6f01408d"}\n{"seq":41,"time":"2026-12-21T03:59:25.899Z","kind":"admin","act":"65f47f1d73d785f86ce4","done_at":"2026-12-21T03:59:25.895Z","actor":"second","actor_id":"072191002dfa9c65dc5b","organisation_id":"","action":"policy approved","subject":"policy 2: Approved","detail":"edition 1","hash":"77f5976457690c93bac6afd318fca5e5feb1d26ec29a7c0691416af4824dd434"}\n{"seq":42,"time":"2026-12-21T03:59:25.907Z","kind":"policy","policy_version":"d0c0bc0e0c69bac9","previous_version":"d0c0bc0e0c69bac9","source":"registry, policy 2","cause":"activated in the portal","hash":"53f82275cfb620f9b02f41ca379f3e38e3b03a0f921de2fdef923782b09a7cc1"}\n{"seq":43,"time":"2026-12-21T03:59:25.908Z","kind":"admin","act":"f6f1ccd38753b94708ff","done_at":"2026-12-21T03:59:25.901Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"policy activated","subject":"policy 2: Approved","detail":"edition 1","hash":"956b973f66c2b2e5f1979af75e2d146da8ac3c46528eed87228f4d50ed719efd"}\n{"seq":44,"time":"2026-12-21T03:59:25.916Z","kind":"admin","act":"b58781921cf8db16f003","done_at":"2026-12-21T03:59:25.912Z","actor":"author","actor_id":"02c29ce61a35dc4b2efe","organisation_id":"","action":"policy put in shadow","subject":"policy 3: Shadowed","detail":"edition 1","hash":"54e06daccfd64bc9a2eb800e3455bdd30a8f09ee5dfc1832b58e5f1ba7ebcd9c"}\n{"seq":45,"time":"2026-12-21T03:59:26.022Z","kind":"admin","act":"ac4945efd474f187f64c","done_at":"2026-12-21T03:59:25.950Z","actor":"(the host)","actor_id":null,"organisation_id":"","action":"sites provisioned","subject":"2 sites from sites.csv","detail":"FQ123=3 FQ124=4","hash":"9cd035c42b88104b52f7209f1e3ce4a5e6f0444117714ac5ae21c7f12d05208b"}\n{"seq":46,"time":"2026-12-21T03:59:26.022Z","kind":"admin","act":"25fc9d8eda6a3b401c93","done_at":"2026-12-21T03:59:26.018Z","actor":"(from 127.0.0.1)","actor_id":null,"organisation_id":"6a7431aec4c58377960e","action":"certificate downloaded","subject":"FQ123","detail":"FQ123-8141e7c511b2d8380ada","hash":"09af2b90147adeeebece303b2feeb6e81e5b3d380140f321f759797e870ec82e"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000047	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825566284	0	{"seq":47,"time":"2026-12-21T03:59:26.064Z","kind":"admin","act":"478b175a7d328bf783d1","done_at":"2026-12-21T03:59:26.062Z","actor":"(from 127.0.0.1)","actor_id":null,"organisation_id":"6a7431aec4c58377960e","action":"site password changed and terms accepted","subject":"FQ123","detail":"FQ123-8141e7c511b2d8380ada","hash":"881c0f3cf83129ca7c61c09f744d7efe3c7fa9810a88f33d4ab168558d509153"}\n{"seq":48,"time":"2026-12-21T03:59:26.069Z","kind":"logout","issuer":"https://cis2.example.test","user":"555000000002","hash":"02b955570429f57b8b24da8afcdf980bb7620d2e1e1c7543ef4e7b82103acaa3"}\n{"seq":49,"time":"2026-12-21T03:59:26.074Z","kind":"call","request_id":"5fa704d3-a418-4e31-9d55-baea7a9678c4","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"95dcfc80a22e3de80afec7818cb70344594cc32e87d258047b44e0e250a0b983"}\n{"seq":50,"time":"2026-12-21T03:59:26.075Z","kind":"call","request_id":"9d121e02-af27-40ba-9563-b8147564453e","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"8f8e06c44a0fc3434c84b56a9e9b1671d21fd0559bbd7cbb9f2186defa96c3a6"}\n{"seq":51,"time":"2026-12-21T03:59:26.075Z","kind":"outcome","call":49,"status":200,"hash":"a2f88cfdd5c44731fd20fce1d3a2ca041e98b59a56732ec1cb55c373285d949c"}\n{"seq":52,"time":"2026-12-21T03:59:26.077Z","kind":"call","request_id":"4e2b1e4b-1fda-41af-9c1d-346e2c24adb2","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"df340006a44d77a5704c465cd2aae33a5ca15aa22ff438740cb64263b744ba63"}\n{"seq":53,"time":"2026-12-21T03:59:26.077Z","kind":"outcome","call":50,"status":404,"hash":"d23b5711a6fc59a92c1268bdd46fec48b4a3aab149605bef93872d0b1ce974e4"}\n{"seq":54,"time":"2026-12-21T03:59:26.178Z","kind":"checkpoint","signature":"9db74261bbc3d1344588fecf4d251f72d0e5afeea610cec475bd17be651f0ed05c1b08dec972f4922d9b47041b2833ce587ff9b1b4e736ad543ee616e3a27101","hash":"e79c36d0143d4b25a7d2a123be75abbc8cc5b595493b25f4bcafe583d1060cde"}\n{"seq":55,"time":"2026-12-21T03:59:26.178Z","kind":"segment","format":1,"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","previous":"e79c36d0143d4b25a7d2a123be75abbc8cc5b595493b25f4bcafe583d1060cde","hash":"7fb471451e3ba2a705129b9b48eab4394876a6f3933477f41c4c07ef530a2b4d"}\n{"seq":56,"time":"2026-12-21T03:59:26.178Z","kind":"call","request_id":"238a7872-41d5-41fa-951d-87d2d254fef8","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"4602dd400c8a8e13a13af92f2987ebd2e75f3fc5ba3d25ecad6c10df7cc7d553"}\n{"seq":57,"time":"2026-12-21T03:59:26.180Z","kind":"call","request_id":"42e820c3-086b-47d9-8653-d484610e5d88","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"5cabe424341c8d2f70065e97de6413e4c50408897b42b03fd9fc96dfccb7b78a"}\n{"seq":58,"time":"2026-12-21T03:59:26.180Z","kind":"outcome","call":56,"status":200,"hash":"ad639bf787d8a453fae7d6437fdbb41259ab343e4e327ddbb6fbad4cbcb73814"}\n{"seq":59,"time":"2026-12-21T03:59:26.181Z","kind":"call","request_id":"c0b8aba3-6271-4c0d-a890-6dd7e1574193","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"3e41bd1c1b5e8e67aa0ca237226f1cd0e913724a156d05e3ba529ba82da36ebc"}\n{"seq":60,"time":"2026-12-21T03:59:26.181Z","kind":"outcome","call":57,"status":404,"hash":"09f25601f45fa180496c5953b695fc4ffc264cb065806de83d982a63fd3d1182"}\n{"seq":61,"time":"2026-12-21T03:59:26.282Z","kind":"call","request_id":"e96f8aad-b26c-44fc-98d4-aa82092e62ef","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"660ccd4e5cdeb9b6dbaeb9a9b44b325420e669911d50b715225c5226fa0c76a5"}\n{"seq":62,"time":"2026-12-21T03:59:26.283Z","kind":"call","request_id":"90ddb4ef-9b8d-4e8e-beb7-abfabc7b2463","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"b47a3a58b0797033082767583d22daeac0ef2d5eef118245894da084fcb1bb5c"}\n{"seq":63,"time":"2026-12-21T03:59:26.283Z","kind":"outcome","call":61,"status":200,"hash":"fffce2cccc1a172a0e749c534ccce3efe43f3a3523bbe2a4246454792e5c617f"}\n{"seq":64,"time":"2026-12-21T03:59:26.284Z","kind":"call","request_id":"b5b55f7a-972f-49a2-b471-33e6a7a50d8b","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"5a304987adf72fbf278ea987a3699d3e691bb887b2e45be0a232a077e928551e"}\n{"seq":65,"time":"2026-12-21T03:59:26.284Z","kind":"outcome","call":62,"status":404,"hash":"2be4936d03d79955f710842d07604bb21379818a534a85557c9a94d6957d5b0c"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000078	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825566804	0	{"seq":78,"time":"2026-12-21T03:59:26.594Z","kind":"call","request_id":"f92471ea-b345-4aaa-b187-4f074f066ae4","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"f6fb24beb9f2aab702d30fcb82eb4f1122537a5526d44a823973fd14f1c48a8e"}\n{"seq":79,"time":"2026-12-21T03:59:26.596Z","kind":"call","request_id":"366b10ae-efc0-4526-998b-9a4aca63f4b5","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"3481266e8ab511192fca7371128c5a3902ced924b0ae1188a2c30b4fbe8f5443"}\n{"seq":80,"time":"2026-12-21T03:59:26.596Z","kind":"outcome","call":78,"status":200,"hash":"138525057cb8edc70a6f94178c4389410c58c14287a5199d9ca7907858bf5258"}\n{"seq":81,"time":"2026-12-21T03:59:26.597Z","kind":"call","request_id":"b1cd042c-d218-4670-bf48-5874f5ce168c","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"eab92bf9112ee3cefb60f187c18488a8c2ef00537311ee9a933bf65c2edba95c"}\n{"seq":82,"time":"2026-12-21T03:59:26.597Z","kind":"outcome","call":79,"status":404,"hash":"d9534769934667b0851b1a9034a0131024a4e6aa4c2e63198bd6bd09fe18916c"}\n{"seq":83,"time":"2026-12-21T03:59:26.698Z","kind":"call","request_id":"148d0bfb-f304-491f-9115-dc3e25ee5a9c","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"0f912fbc1e80e777bdb9cf080339e17e24343d3d421b228c515d71f4d1720c25"}\n{"seq":84,"time":"2026-12-21T03:59:26.700Z","kind":"call","request_id":"04ddc17f-56e6-40a8-b584-b0cef6af2e58","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"972198ba1906597693dd4397310bb0b7c3947b4c1683ea421cb39e2f0cdadcea"}\n{"seq":85,"time":"2026-12-21T03:59:26.700Z","kind":"outcome","call":83,"status":200,"hash":"9dab3d03a8586d0cd99ce833b8b5628d212b91e72a57dd8f310c7d637f5157b7"}\n{"seq":86,"time":"2026-12-21T03:59:26.701Z","kind":"call","request_id":"9a09c85e-5b2a-43cf-873d-410cc0295919","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"2ca02fd1025c5906e5c797370f6f6cefdffd262fd1b89f9dfe9a5ed70d3456c8"}\n{"seq":87,"time":"2026-12-21T03:59:26.701Z","kind":"outcome","call":84,"status":404,"hash":"4067daa10f51a876f9e94db2ecff7484e82909ea4b947d64d5a1b2f414b7f8a9"}\n{"seq":88,"time":"2026-12-21T03:59:26.802Z","kind":"call","request_id":"36d57da1-7433-49a0-9735-18279f157ff8","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"8475e73d276c55afdccd8c4ee1449f0f133fddac8d20482050fecf40d23955c1"}\n{"seq":89,"time":"2026-12-21T03:59:26.803Z","kind":"call","request_id":"a1493867-b47d-4de7-bd53-bd640694ae0d","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"417f8cfa226c4e3c487d6dd19ca38816a09476fb208f94f23d8fcfb7ad0c94d6"}\n{"seq":90,"time":"2026-12-21T03:59:26.803Z","kind":"outcome","call":88,"status":200,"hash":"788c3d42fe398e82c3f5977b040b789320fd132ae9a4bab0fd8b8c92e08b7cad"}\n{"seq":91,"time":"2026-12-21T03:59:26.804Z","kind":"call","request_id":"03ec237c-d5b0-4aae-95e3-db78d82439e6","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"d8effa198faa5a6e35ef2dcee8366cca1e5689bea53fd0585374c6d4c203a43b"}\n{"seq":92,"time":"2026-12-21T03:59:26.804Z","kind":"outcome","call":89,"status":404,"hash":"8bc14823ee580e8b9cc5a02d6bf793153cc8093edef89a6eb92d0cae4f625682"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000066	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825566493	0	{"seq":66,"time":"2026-12-21T03:59:26.386Z","kind":"call","request_id":"6bd87be8-a7e2-41ea-b12f-294edb20ef90","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"563e260d6494416dc61be480d07c7d673dd0d130dbfcffb9e137a8d02b437c96"}\n{"seq":67,"time":"2026-12-21T03:59:26.387Z","kind":"call","request_id":"68f83902-c4cd-44bd-91c6-554bbf31bc22","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"b15a02b3d6aa5b8547711e1db7f4e663aa1c9b879660f1f8ac6e7ef6dcf50b7c"}\n{"seq":68,"time":"2026-12-21T03:59:26.387Z","kind":"outcome","call":66,"status":200,"hash":"4d2d3e61210528907cf3a2cecfbd18efa5dc79806280ab9e4c4f7b10b557d3d6"}\n{"seq":69,"time":"2026-12-21T03:59:26.388Z","kind":"call","request_id":"a6a74ed3-0fda-4d05-ba0c-47163fd9065f","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"76c72b303ad4609f12a77f2f8e3ae12232717f67bc5fc737a483270af48dbd87"}\n{"seq":70,"time":"2026-12-21T03:59:26.388Z","kind":"outcome","call":67,"status":404,"hash":"3d26ef0fc71aea9b1002cbc5e53e35bf83cab90b63ee0466de51e275928b9ca6"}\n{"seq":71,"time":"2026-12-21T03:59:26.490Z","kind":"call","request_id":"c7cfcb2d-3e45-4ef2-be0e-9468323ba5ca","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"0c140d10c9a74cce9533d9656a3526690a8b07fbf5edf8e7d6368d747b41430f"}\n{"seq":72,"time":"2026-12-21T03:59:26.491Z","kind":"call","request_id":"744a743c-9e8a-4c97-8870-2ea5ec996f52","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"5c924116cbdcd52c4e7ff6da9812aedcfb96170ff79b37261950ffb7909a7106"}\n{"seq":73,"time":"2026-12-21T03:59:26.491Z","kind":"outcome","call":71,"status":200,"hash":"2d3a72ddd1af08b83d1ead65f2865212664d897343cc8902d3f11833e1cd37aa"}\n{"seq":74,"time":"2026-12-21T03:59:26.492Z","kind":"checkpoint","signature":"49bc9353bc67c950efc7ab897237267e14197416f4b1a26b6634bb8fc2abefcb78bfffcda6589b70fc277f758ee3dbc78afeedaac326b16b95b1cfcd6fda210e","hash":"84565b1c939da9d9277b20c4afc4b47ae95666782e261ffa77d605b9752b658a"}\n{"seq":75,"time":"2026-12-21T03:59:26.493Z","kind":"segment","format":1,"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","previous":"84565b1c939da9d9277b20c4afc4b47ae95666782e261ffa77d605b9752b658a","hash":"6e5b82e0cb086b501355ac67d3ceacc2cf791a152d8fa6f7bf928b831e4b795f"}\n{"seq":76,"time":"2026-12-21T03:59:26.493Z","kind":"call","request_id":"dcb9aba4-1369-432d-8d1b-84d1670cc558","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"438d7179b0d1e6d8eaccb6df27afdfa06e7ebe0f1f9af69a5ed67e48182015c1"}\n{"seq":77,"time":"2026-12-21T03:59:26.493Z","kind":"outcome","call":72,"status":404,"hash":"b702add1217c9f127c525bc74701ade60e6788d8b4cda47cc73a23c23eae240b"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000093	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825567015	0	{"seq":93,"time":"2026-12-21T03:59:26.906Z","kind":"call","request_id":"6ada1705-c767-478c-933a-fc572590ecfc","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"1dedd99de1084e58c1387387d578443f928b35483ee63a7cd6bf1b9c84373a95"}\n{"seq":94,"time":"2026-12-21T03:59:26.907Z","kind":"checkpoint","signature":"aab5bbb8f7ebb47ba1f09ab4d04f29d160ee3c79bff6553db96545bc0ef6fd2ba5b7942ecbd314267232822153f4d9677d8daae0d707f2a71c260e9245d83302","hash":"cda1721601ac3fccce57b961a335fcde01d497ada57aae5863296c6eab37e360"}\n{"seq":95,"time":"2026-12-21T03:59:26.908Z","kind":"segment","format":1,"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","previous":"cda1721601ac3fccce57b961a335fcde01d497ada57aae5863296c6eab37e360","hash":"fa038a80412092310c5d0f25cfa7ee23a0488ba3102813ca50e9f880eaa04e80"}\n{"seq":96,"time":"2026-12-21T03:59:26.908Z","kind":"call","request_id":"6920dcdb-2c87-4f6a-9130-74d080e6b049","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"6e20c1ceaada887d1a2458ccfac2fd134918b663ec500b03ed3087da768fb24b"}\n{"seq":97,"time":"2026-12-21T03:59:26.908Z","kind":"outcome","call":93,"status":200,"hash":"89a726092cf417ffa4d5d446d439a2c14719ce0fc4270ef292e8d9326287a2cb"}\n{"seq":98,"time":"2026-12-21T03:59:26.909Z","kind":"call","request_id":"ceadd680-fbf7-451e-9f4b-d46a5f46c974","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"d7b6f392b5ed5b711ac847328f44346a4bf1ac9b83d0002432b4b91b7f681586"}\n{"seq":99,"time":"2026-12-21T03:59:26.909Z","kind":"outcome","call":96,"status":404,"hash":"48d5b03fa0c63fa9466b871c9f5429536637e3fe498eba7d708b0dc70dae28c2"}\n{"seq":100,"time":"2026-12-21T03:59:27.013Z","kind":"call","request_id":"1a66a383-5eb5-4a4b-9e4c-47fa582221f8","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"3b1715009ac1caf1ebe56fe63a0744c0e860c0ab960a26862d7fb87051872313"}\n{"seq":101,"time":"2026-12-21T03:59:27.014Z","kind":"call","request_id":"706521d1-4d8d-4e72-a55b-9bf6650777d3","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"1a2354b6323f3c50f6ba37ca5f38b1e975cfaeac104a2aa59efc2de68a736d23"}\n{"seq":102,"time":"2026-12-21T03:59:27.014Z","kind":"outcome","call":100,"status":200,"hash":"fa729af5c2d759f9ef925e0ceaa259826fdc687fc8289fd88a7d716ec62a2e9a"}\n{"seq":103,"time":"2026-12-21T03:59:27.015Z","kind":"call","request_id":"d4e44ca2-173d-4ffa-ad2c-845f4a160ad6","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"8d9aff42f26cd74f90c859c107ef16d3e82a9aac55acc517d1e53b7e17ea70d2"}\n{"seq":104,"time":"2026-12-21T03:59:27.015Z","kind":"outcome","call":101,"status":404,"hash":"5eeff31dc457ce6794c95055803cd08d0aaa9f14fc373ae2f95df5ef0f0527c7"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000001	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567236	0	{"seq":1,"time":"2026-12-21T03:59:27.212Z","kind":"segment","format":1,"trail_id":"514e4268-b480-4024-8122-54babf7f42c2","previous":"0000000000000000000000000000000000000000000000000000000000000000","hash":"0a74a4f3d64f04e9adf320dcf54f73fa8f421c456a2722764e8bad0bd0a3f0dd"}\n{"seq":2,"time":"2026-12-21T03:59:27.212Z","kind":"start","version":"0.1.0","adopted":0,"hash":"d400579f3818c079bd3e5567b500e0f5fc277395a9c62b4891596de8208176d2"}\n{"seq":3,"time":"2026-12-21T03:59:27.217Z","kind":"policy","policy_version":"d0c0bc0e0c69bac9","previous_version":null,"source":"registry, policy 2","cause":"start","hash":"2ef882b1f196ebbeb4c445bab2978dd2d854653918ae905067a9bb886d3dce55"}\n{"seq":4,"time":"2026-12-21T03:59:27.236Z","kind":"call","request_id":"f4df8c58-9f80-40ec-a37a-abe2ee5ab44b","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"6cbbd98dd4d0da9ea63925470ac55db54b34a994c74bcd35783933f30432cff7"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000005	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567240	0	{"seq":5,"time":"2026-12-21T03:59:27.238Z","kind":"call","request_id":"746751ca-ce4a-4157-996e-5bd16c2c03ae","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"cb6d67dc356494cf49c5e52d3e3f765b1f611241cde982d9e7fe56bed1d3d327"}\n{"seq":6,"time":"2026-12-21T03:59:27.238Z","kind":"outcome","call":4,"status":200,"hash":"664672f8ac295d4d127058bfb775af247ff2be69706399e642189b9bd1b10c38"}\n{"seq":7,"time":"2026-12-21T03:59:27.240Z","kind":"outcome","call":5,"status":404,"hash":"b52a15c523a376c4597a450426a79a14d07401e6d7ab814b7b374743c13c552b"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000008	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567242	0	{"seq":8,"time":"2026-12-21T03:59:27.242Z","kind":"call","request_id":"27bf1d11-55ca-4d9c-9ea3-7da422ec1293","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"785ff6503d4e9d74e1e377c9b8420192d89a2d8acf50b5eabdba98b1b16711f8"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000009	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567449	0	{"seq":9,"time":"2026-12-21T03:59:27.343Z","kind":"call","request_id":"7c6e6ee5-3fd5-4a4b-b55a-80b99de9fa1b","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"cfdd5d6096166596b19d22f29f728fc684bb30e6f33d77c039e6a9bb7030bcc2"}\n{"seq":10,"time":"2026-12-21T03:59:27.344Z","kind":"call","request_id":"14890b6d-5ccb-48d6-b345-8d48f577216f","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"eff526dc1f9fd43e578d849cb5b83cd832361f1f74e27bd1bdf1a3c9959f418e"}\n{"seq":11,"time":"2026-12-21T03:59:27.344Z","kind":"outcome","call":9,"status":200,"hash":"c1ca5ba496b5dbdbd3dd6bcebc5d640cdceca6f5dd9ee73d2d2d1b8ccf1f1835"}\n{"seq":12,"time":"2026-12-21T03:59:27.345Z","kind":"call","request_id":"a0d28f40-3310-48f4-912e-cac1735d02e2","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"5e5e36d9d4254c3619bd727a3a039ab323c5f3eaa4e53f98ffa6caa1b050f018"}\n{"seq":13,"time":"2026-12-21T03:59:27.345Z","kind":"outcome","call":10,"status":404,"hash":"87ca17f7efbda8ea6b08d5be909111dba62543c7df0635277346e3781ac1aae5"}\n{"seq":14,"time":"2026-12-21T03:59:27.446Z","kind":"call","request_id":"a7a83f4a-7f8f-47e1-8744-0b829b242b90","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"a84a137335e4ba508440a4a5db712b6d67fb99124be419f09dd08b257f6fa14e"}\n{"seq":15,"time":"2026-12-21T03:59:27.448Z","kind":"call","request_id":"cdd01598-a390-4e14-9a4b-5734589cd851","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"228aefab37c255d81291083eff1f1da03c2e6aa3921553852edd7e4e15152922"}\n{"seq":16,"time":"2026-12-21T03:59:27.448Z","kind":"outcome","call":14,"status":200,"hash":"da5e34d9d3837a4198189838218f4bfa686c0e1e53eb19a2199042d2250884b4"}\n{"seq":17,"time":"2026-12-21T03:59:27.449Z","kind":"call","request_id":"9df467fb-a910-48e7-bb39-34ed43a3252d","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"ca770b1f9597290e9fe5623b91ddb21c479876c1cccf07bf3b42de21f96ae2a4"}\n{"seq":18,"time":"2026-12-21T03:59:27.449Z","kind":"outcome","call":15,"status":404,"hash":"188962cfb443720bb3d74611819c1d84bc8cd6eaf427ddf35b2d1a38d84ee8ce"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000019	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567658	0	{"seq":19,"time":"2026-12-21T03:59:27.550Z","kind":"call","request_id":"56f8b126-00bf-4418-976f-1929030e619d","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"68b990f5cfc7a41f9b31b2d7104cb3798cbd2b5792e5a2ab79ae138750ce40ea"}\n{"seq":20,"time":"2026-12-21T03:59:27.552Z","kind":"call","request_id":"5d46307b-1b63-412f-a06e-3a15d91c54c0","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"160be3ff08006d9513a630979d335a91319048d4eb6fccc3b628c4644bfd65a9"}\n{"seq":21,"time":"2026-12-21T03:59:27.552Z","kind":"outcome","call":19,"status":200,"hash":"659509ec245717b77e13515d535aa53542c1a3f36b56b09eef8c30529f776c97"}\n{"seq":22,"time":"2026-12-21T03:59:27.553Z","kind":"checkpoint","signature":"5689817664dfbada3bcbadbb4ecb2a4bada98f6b0b3f56581d199d87581a60cea784204afccc3f28ee118a4e7f5b4f16c966aafe7ab10d09cbff28e59e4bd404","hash":"7d5ee68f0d0542ce5b17c9fd11b16717236512b8e8dad0998bf177b81976eab3"}\n{"seq":23,"time":"2026-12-21T03:59:27.553Z","kind":"segment","format":1,"trail_id":"514e4268-b480-4024-8122-54babf7f42c2","previous":"7d5ee68f0d0542ce5b17c9fd11b16717236512b8e8dad0998bf177b81976eab3","hash":"deac5f9db3178d7926edbf9aac4b81e1201fec2f10f771591b3fa75fe5cfbd7b"}\n{"seq":24,"time":"2026-12-21T03:59:27.553Z","kind":"call","request_id":"eb2dc50d-4a46-4ef4-b27f-773b21534e73","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"6ab1da32fc0724c6fbe1509a0009fade8d5c9cd9a9ae8e2595748034b8e3aa00"}\n{"seq":25,"time":"2026-12-21T03:59:27.553Z","kind":"outcome","call":20,"status":404,"hash":"154dd6b9888dafb0fe637b32d3ab270ad07756d8b1077e35ac563f42e99cfdbf"}\n{"seq":26,"time":"2026-12-21T03:59:27.655Z","kind":"call","request_id":"a46e767f-97cc-4785-99ed-8a833c15fbfe","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"eadef67bf940b798764208a225190f9f172821b62bf37eaf93e25f7b0456e0eb"}\n{"seq":27,"time":"2026-12-21T03:59:27.657Z","kind":"call","request_id":"1eb426ec-edc6-4fcd-8721-7b7a7e951bb0","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"36da20172f3b2e543aa77677c0e2f0f29bd7a98d8f9c1f10564658339e42040d"}\n{"seq":28,"time":"2026-12-21T03:59:27.657Z","kind":"outcome","call":26,"status":200,"hash":"4999fed18f7ddd25f234abe0a0e838269a88058927d47e75e8dbd7d49cdd6dbb"}\n{"seq":29,"time":"2026-12-21T03:59:27.658Z","kind":"call","request_id":"8b7caf22-21d3-4b65-b5f0-a369e54350d5","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"ce16155097a25d295febe6316c6b978c11d779951edd4453a45034cb7733e0f6"}\n{"seq":30,"time":"2026-12-21T03:59:27.658Z","kind":"outcome","call":27,"status":404,"hash":"6f0bc3147ab32f3f036a087087bb17e823e45c20d5fad11087e5188ccccefaa8"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000031	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825567973	0	{"seq":31,"time":"2026-12-21T03:59:27.758Z","kind":"call","request_id":"4f27b535-d314-4b5f-ab86-f5bbfe91a4c3","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"9a464dd7609b6279739abde3691a7088602ecc24cdd97f2719c91851e9821b38"}\n{"seq":32,"time":"2026-12-21T03:59:27.760Z","kind":"call","request_id":"0c8c302d-bafb-4b9a-a2e9-caa06ab0a3f1","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"49026a7d110db573806d7f878db82d7bb1f58697016550e50d17c7859a795679"}\n{"seq":33,"time":"2026-12-21T03:59:27.760Z","kind":"outcome","call":31,"status":200,"hash":"d32741b8ab3d7eb667b4ca0332dfc9674e1bfaa9bcfb03de244c0a8bbfb240b2"}\n{"seq":34,"time":"2026-12-21T03:59:27.761Z","kind":"call","request_id":"3dd34466-3f84-44f2-95cc-992763fdca3f","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"b17665546b956505ceb31cec31bfce59dde728122960e8fc49a049400f357de5"}\n{"seq":35,"time":"2026-12-21T03:59:27.761Z","kind":"outcome","call":32,"status":404,"hash":"78b8d6e88bba66bf482d9b6fed2408f47cb334a62d22f1c230263aed0c7b8417"}\n{"seq":36,"time":"2026-12-21T03:59:27.862Z","kind":"call","request_id":"3d1d407c-1607-4a56-a930-d34e84a3e6b1","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"932572eeeefad48148b8c68b325a66528d6d5d211671132ad4973af6a6715acf"}\n{"seq":37,"time":"2026-12-21T03:59:27.863Z","kind":"call","request_id":"e086bf1c-f7d7-4864-9854-5ad4a4b745db","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"cd57ddddb41de59517ed1eec57e3cd21536e140c207a565117d8cf52a43a3971"}\n{"seq":38,"time":"2026-12-21T03:59:27.863Z","kind":"outcome","call":36,"status":200,"hash":"bb2654bd7a2ac5b492bd29506d80167357eb9eaeb68770ffcda2e95a62f88c96"}\n{"seq":39,"time":"2026-12-21T03:59:27.864Z","kind":"call","request_id":"43b5e60d-9baa-40da-904d-e1ce00fe0007","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"ac1dea84b6308c7cff4b552cb48ac0f8b858fdb4062a2cb93738c3f4cb43c09a"}\n{"seq":40,"time":"2026-12-21T03:59:27.864Z","kind":"outcome","call":37,"status":404,"hash":"ae2df15d91416ae141dbe2ab66b454c963061ffed0a436034a4f0acf4572b093"}\n{"seq":41,"time":"2026-12-21T03:59:27.969Z","kind":"call","request_id":"68aef6ef-213c-4a87-b8a5-65b6c2f146a9","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"b1224447e6e8529111c70f66766674bdc5b678328006512f9ea3fb1ba63528bb"}\n{"seq":42,"time":"2026-12-21T03:59:27.971Z","kind":"checkpoint","signature":"380b21820c8924b413f3ac7e5c0d541f82be10892b73cc02de5f09d6d6e0eace7cffc0884aa81ecc3acb30e440489595f540de5058a0e1ce0ee1a68dde50e90e","hash":"e741e5f2f8556e170a24b5bccb4898728f97582ae24becc124c73c5be9575bef"}\n{"seq":43,"time":"2026-12-21T03:59:27.971Z","kind":"segment","format":1,"trail_id":"514e4268-b480-4024-8122-54babf7f42c2","previous":"e741e5f2f8556e170a24b5bccb4898728f97582ae24becc124c73c5be9575bef","hash":"73ea3e2a19a13d565f05ca7792e118c457c8327e923b506b814a9dda5cc4a5fe"}\n{"seq":44,"time":"2026-12-21T03:59:27.971Z","kind":"call","request_id":"69124139-7cbc-4ee2-b9a6-70efabf3b592","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"9a2a80c218e72a28043072d8f3bc1cf29002e9240f0b32fbb1e46d60cb8e3869"}\n{"seq":45,"time":"2026-12-21T03:59:27.971Z","kind":"outcome","call":41,"status":200,"hash":"ef03225a5dfb3ca098127fdca0664262ab4f64cd59796a17100755216cf3dc3a"}\n{"seq":46,"time":"2026-12-21T03:59:27.973Z","kind":"call","request_id":"5f8a42b0-9747-4a01-a4ae-d88e2985bf61","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"df59787eba8cdd42fe4a73fa68ac87c54b10ad225d8bb8788c406bfa9d8ac797"}\n{"seq":47,"time":"2026-12-21T03:59:27.973Z","kind":"outcome","call":44,"status":404,"hash":"99ed78c7614169c06e10c9691f34b74235dbd6a9cb53f7e1ef1ef89172256204"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000058	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825568288	0	{"seq":58,"time":"2026-12-21T03:59:28.288Z","kind":"stop","hash":"d4181a66d925e10cbd5c20863729c822d6553c8321750af308ddd58487bd4644"}\n{"seq":59,"time":"2026-12-21T03:59:28.288Z","kind":"checkpoint","signature":"4e9eabb6d9d0c38a2f2347d9fcb605b46e78f329b8fadceed9841cf26f386c5eacf9c4d1d51433fef4d2798ed0dc0dab8383a26f46f1e57a4c041fb9dd13d509","hash":"b76f70002736c52b2b7e50ed5bab29feeb8e41679b586e3e1be86e758d8bf96a"}\n
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000/0000000000000105	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	1797825568328	0	{"seq":105,"time":"2026-12-21T03:59:28.328Z","kind":"stop","hash":"209b7bf1693f558bea85ec1fa82afbe7b306d93aedfe20b157fbe36603d01b67"}\n{"seq":106,"time":"2026-12-21T03:59:28.328Z","kind":"checkpoint","signature":"0bafbfd8d242686cf89ee2466388324d0a374b35cc3336adc6199b5cc1dd92ad8d9bd576352cf4b8ae7ad58d657e105e79313aaaaf3a3ea4610def527a8ade06","hash":"9faf910cf73aece54cdb6d40adc2a8c66e2d5f86c366ab96a53da6e80085bd27"}\n
514e4268-b480-4024-8122-54babf7f42c2/0000/0000000000000048	\N	514e4268-b480-4024-8122-54babf7f42c2/0000	1797825568181	0	{"seq":48,"time":"2026-12-21T03:59:28.074Z","kind":"call","request_id":"c2049315-6449-4996-9603-283472e50dfb","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"1ef290ca321ea4cf8ffe5b29cccf2bf3610c26415bfe9b59f78a18169659cc85"}\n{"seq":49,"time":"2026-12-21T03:59:28.075Z","kind":"call","request_id":"7e192b89-f4ae-46a3-bf69-5972dd9ad09c","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"d8f2157b5ef15737810a5e9b2c37786092e88ce1f1fec321d235731427faa26f"}\n{"seq":50,"time":"2026-12-21T03:59:28.075Z","kind":"outcome","call":48,"status":200,"hash":"4074e31ae3142919a542c51fbd6e085e3599bc6b66b0277bc52d1a00481c8352"}\n{"seq":51,"time":"2026-12-21T03:59:28.076Z","kind":"call","request_id":"a13bc4bb-f464-4d70-92b3-c3fa141cffd3","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"13d7574263fbeba4a4c7a6bbcdae040f379cb023a4049ebb682b6e804c039b23"}\n{"seq":52,"time":"2026-12-21T03:59:28.076Z","kind":"outcome","call":49,"status":404,"hash":"053af2b0cc7449a2f1416d0391c11140b3371707088ffeab031ccdbf42fbbe73"}\n{"seq":53,"time":"2026-12-21T03:59:28.177Z","kind":"call","request_id":"873ca2d9-7d98-4ed9-b97d-d9db90ff18bb","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"5493329a594452c1809ed913be25e4e40fe9a81131e66a05e199aefe560db343"}\n{"seq":54,"time":"2026-12-21T03:59:28.180Z","kind":"call","request_id":"68f67621-a2d7-4611-8f31-98c9d10ff268","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000001","user_name":"Test Pharmacist","role_profile":"055500000001","job_role":"R8003","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["999-000-0026"],"prescriptions":["0a-0b"],"decision":"permit","policy_version":"d0c0bc0e0c69bac9","hash":"907f620833628dfc31039c45c84977bc0b300135dad4912918583642a2691e7c"}\n{"seq":55,"time":"2026-12-21T03:59:28.180Z","kind":"outcome","call":53,"status":200,"hash":"83ff7283af23ca4146a3e902cd0109bf816e580d18435fbf551bfdb29b50a060"}\n{"seq":56,"time":"2026-12-21T03:59:28.181Z","kind":"call","request_id":"6548cdf4-7dbe-4091-a456-fe27c5e9de30","source_address":"127.0.0.1","system":"200000000946","supplier":"Mäker","scheme":"spine","issuer":"http://127.0.0.1:36843/saml/RoleAssertion","user":"555000000004","user_name":"Test Newcomer","role_profile":"055500000004","job_role":"R1290","organisation":"FML84","method":"POST","path":"/rtec-api-gateway/search","route":"exemption-check","patients":["9990000018"],"prescriptions":["A1B2C3-Z99999-D4E5F6"],"decision":"deny","reason":"missing-activity","detail":"needs B0570 Perform Pharmacy Activities; the selected profile, R1290 at FML84, does not hold it; ask your Registration Authority","policy_version":"d0c0bc0e0c69bac9","refused_by_policy_alone":true,"status":403,"hash":"2aea7ed955c6da5e124d6efe9e3daaaf9c0a580955fbc069092fc6fe8d4382dc"}\n{"seq":57,"time":"2026-12-21T03:59:28.181Z","kind":"outcome","call":54,"status":404,"hash":"4678178999619e1503bc48e379c79470f04a95295fbe20005f140a2b87ce04e3"}\n
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.streams (id, name, owner, at, revision, body) FROM stdin;
514e4268-b480-4024-8122-54babf7f42c2/0000	\N	514e4268-b480-4024-8122-54babf7f42c2	1797825567234	0	{"id":"514e4268-b480-4024-8122-54babf7f42c2/0000","begun_at":1797825567234,"shipped":{"trail_id":"514e4268-b480-4024-8122-54babf7f42c2","last_seq":59,"parted":null,"public_key":"27ea19680911fc7a258701226a191b7d49569597a55d4547d1e5e1e40aa61699","after":[0,"0000000000000000000000000000000000000000000000000000000000000000"],"last_hash":"b76f70002736c52b2b7e50ed5bab29feeb8e41679b586e3e1be86e758d8bf96a","last_time":1797825568288}}
15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000	\N	15672bcc-6b9c-418c-98c3-20cd8c7caf97	1797825564740	0	{"id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97/0000","begun_at":1797825564740,"shipped":{"trail_id":"15672bcc-6b9c-418c-98c3-20cd8c7caf97","last_seq":106,"parted":null,"public_key":"e5a42be008fa310cc8f871c3880a6dc6b4197bd23da6bc0a7ead36e4e9691097","after":[0,"0000000000000000000000000000000000000000000000000000000000000000"],"last_hash":"9faf910cf73aece54cdb6d40adc2a8c66e2d5f86c366ab96a53da6e80085bd27","last_time":1797825568328}}
\.


--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tallies (id, name, owner, at, revision, body) FROM stdin;
2026-12-21T03:00:00.000Z	\N		1797822000000	117	{"hour":1797822000000,"permitted":40,"refused":{"missing-activity":20}}
\.


--
-- Name: accounts accounts_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_name_key UNIQUE (name);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: acts acts_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acts
    ADD CONSTRAINT acts_name_key UNIQUE (name);


--
-- Name: acts acts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acts
    ADD CONSTRAINT acts_pkey PRIMARY KEY (id);


--
-- Name: attempts attempts_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_name_key UNIQUE (name);


--
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);


--
-- Name: control_forms control_forms_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.control_forms
    ADD CONSTRAINT control_forms_name_key UNIQUE (name);


--
-- Name: control_forms control_forms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.control_forms
    ADD CONSTRAINT control_forms_pkey PRIMARY KEY (id);


--
-- Name: counters counters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);


--
-- Name: invitation_requests invitation_requests_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitation_requests
    ADD CONSTRAINT invitation_requests_name_key UNIQUE (name);


--
-- Name: invitation_requests invitation_requests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitation_requests
    ADD CONSTRAINT invitation_requests_pkey PRIMARY KEY (id);


--
-- Name: invitations invitations_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_name_key UNIQUE (name);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);


--
-- Name: logouts logouts_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logouts
    ADD CONSTRAINT logouts_name_key UNIQUE (name);


--
-- Name: logouts logouts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logouts
    ADD CONSTRAINT logouts_pkey PRIMARY KEY (id);


--
-- Name: organisations organisations_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisations
    ADD CONSTRAINT organisations_name_key UNIQUE (name);


--
-- Name: organisations organisations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisations
    ADD CONSTRAINT organisations_pkey PRIMARY KEY (id);


--
-- Name: outbox outbox_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_name_key UNIQUE (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);


--
-- Name: policy_state policy_state_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_name_key UNIQUE (name);


--
-- Name: policy_state policy_state_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_pkey PRIMARY KEY (id);


--
-- Name: policy_versions policy_versions_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_versions
    ADD CONSTRAINT policy_versions_name_key UNIQUE (name);


--
-- Name: policy_versions policy_versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_versions
    ADD CONSTRAINT policy_versions_pkey PRIMARY KEY (id);


--
-- Name: reviews reviews_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_name_key UNIQUE (name);


--
-- Name: reviews reviews_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_pkey PRIMARY KEY (id);


--
-- Name: schema_version schema_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schema_version
    ADD CONSTRAINT schema_version_pkey PRIMARY KEY (version);


--
-- Name: secrets secrets_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_name_key UNIQUE (name);


--
-- Name: secrets secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (id);


--
-- Name: sign_ins sign_ins_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_name_key UNIQUE (name);


--
-- Name: sign_ins sign_ins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id);


--
-- Name: sites sites_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_name_key UNIQUE (name);


--
-- Name: sites sites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (id);


--
-- Name: stream_chunks stream_chunks_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stream_chunks
    ADD CONSTRAINT stream_chunks_name_key UNIQUE (name);


--
-- Name: stream_chunks stream_chunks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stream_chunks
    ADD CONSTRAINT stream_chunks_pkey PRIMARY KEY (id);


--
-- Name: streams streams_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.streams
    ADD CONSTRAINT streams_name_key UNIQUE (name);


--
-- Name: streams streams_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.streams
    ADD CONSTRAINT streams_pkey PRIMARY KEY (id);


--
-- Name: tallies tallies_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_name_key UNIQUE (name);


--
-- Name: tallies tallies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_owner ON public.accounts USING btree (owner, at);


--
-- Name: acts_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_by_owner ON public.acts USING btree (owner, at);


--
-- Name: acts_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_by_time ON public.acts USING btree (at);


--
-- Name: attempts_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_by_time ON public.attempts USING btree (at);


--
-- Name: control_forms_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_by_owner ON public.control_forms USING btree (owner, at);


--
-- Name: invitations_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invitations_by_owner ON public.invitations USING btree (owner, at);


--
-- Name: logouts_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logouts_by_revision ON public.logouts USING btree (revision);


--
-- Name: logouts_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logouts_by_time ON public.logouts USING btree (at);


--
-- Name: organisations_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_by_owner ON public.organisations USING btree (owner, at);


--
-- Name: organisations_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_by_revision ON public.organisations USING btree (revision);


--
-- Name: sign_ins_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_ins_by_owner ON public.sign_ins USING btree (owner, at);


--
-- Name: sign_ins_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_ins_by_time ON public.sign_ins USING btree (at);


--
-- Name: sites_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_by_owner ON public.sites USING btree (owner, at);


--
-- Name: sites_by_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_by_revision ON public.sites USING btree (revision);


--
-- Name: stream_chunks_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stream_chunks_by_owner ON public.stream_chunks USING btree (owner, at);


--
-- Name: tallies_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tallies_by_time ON public.tallies USING btree (at);


--
-- PostgreSQL database dump complete
--


