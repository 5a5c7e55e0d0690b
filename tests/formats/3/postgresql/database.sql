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
-- Name: account_roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account_roles (
    account_id text NOT NULL,
    role text NOT NULL
);


--
-- Name: account_sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.account_sites (
    account_id text NOT NULL,
    ods_code text NOT NULL
);


--
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
    id text NOT NULL,
    username text NOT NULL,
    username_key text NOT NULL,
    full_name text NOT NULL,
    email text NOT NULL,
    search_text text NOT NULL,
    organisation_id text,
    organisation_key text DEFAULT ''::text NOT NULL,
    operator_staff boolean NOT NULL,
    status text NOT NULL,
    on_leave boolean NOT NULL,
    created_at bigint NOT NULL,
    last_sign_in bigint,
    password_set_at bigint NOT NULL,
    password_is_initial boolean NOT NULL,
    password_told_at_days bigint,
    password_hashes text NOT NULL,
    question bigint,
    answer_hash text,
    must_choose_roles boolean NOT NULL,
    approves_from bigint NOT NULL,
    set_up_by text NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    CONSTRAINT accounts_check CHECK (((question IS NULL) = (answer_hash IS NULL))),
    CONSTRAINT accounts_status_check CHECK ((status = ANY (ARRAY['Active'::text, 'Locked'::text, 'Deactivated'::text, 'Deleted'::text])))
);


--
-- Name: acts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.acts (
    id text NOT NULL,
    done_at bigint NOT NULL,
    actor text NOT NULL,
    actor_id text,
    organisation_id text,
    action text NOT NULL,
    subject text NOT NULL,
    detail text NOT NULL,
    is_recorded boolean DEFAULT false NOT NULL,
    revision bigint NOT NULL
);


--
-- Name: attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempts (
    id text NOT NULL,
    tries bigint NOT NULL,
    forgotten_at bigint NOT NULL,
    CONSTRAINT attempts_tries_check CHECK ((tries >= 0))
);


--
-- Name: certificates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.certificates (
    fingerprint text NOT NULL,
    ods_code text NOT NULL,
    place bigint NOT NULL,
    issued_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    revoked_at bigint,
    renewed_from text
);


--
-- Name: client_credentials; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.client_credentials (
    client_id text NOT NULL,
    ods_code text NOT NULL,
    place bigint NOT NULL,
    is_test boolean NOT NULL,
    issued_at bigint NOT NULL,
    revoked_at bigint,
    held_by text,
    secrets text NOT NULL
);


--
-- Name: control_forms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.control_forms (
    id text NOT NULL,
    organisation_id text,
    account_id text,
    made_at bigint NOT NULL,
    search_text text NOT NULL,
    request text NOT NULL,
    terms_accepted_at bigint,
    is_approved boolean,
    ruled_by text,
    ruler_position text,
    ruled_at bigint,
    version bigint DEFAULT 1 NOT NULL,
    CONSTRAINT control_forms_check CHECK (((is_approved IS NULL) = (ruled_at IS NULL)))
);


--
-- Name: invitation_requests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitation_requests (
    id text NOT NULL,
    asked_at bigint NOT NULL,
    organisation text NOT NULL,
    address text NOT NULL,
    person text NOT NULL,
    email text NOT NULL
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    id text NOT NULL,
    organisation_id text NOT NULL,
    person text NOT NULL,
    email text NOT NULL,
    expires_at bigint NOT NULL,
    code_hash text NOT NULL,
    facts text NOT NULL
);


--
-- Name: logouts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.logouts (
    id text NOT NULL,
    issuer text NOT NULL,
    user_id text,
    sign_in text,
    issued_at bigint NOT NULL,
    revision bigint NOT NULL
);


--
-- Name: organisations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.organisations (
    id text NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    address text NOT NULL,
    is_connected boolean NOT NULL,
    is_supplier boolean NOT NULL,
    supplier_id text,
    nda_reference text,
    nda_recorded_at bigint,
    made_for text,
    version bigint DEFAULT 1 NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT organisations_check CHECK ((is_connected OR is_supplier)),
    CONSTRAINT organisations_check1 CHECK ((supplier_id <> id)),
    CONSTRAINT organisations_check2 CHECK (((nda_reference IS NULL) = (nda_recorded_at IS NULL)))
);


--
-- Name: policy_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_files (
    policy bigint NOT NULL,
    name text NOT NULL,
    content text NOT NULL
);


--
-- Name: policy_state; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_state (
    one bigint NOT NULL,
    active bigint NOT NULL,
    previous bigint,
    shadow bigint,
    shadow_edition bigint,
    latest bigint NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT policy_state_check CHECK (((shadow IS NULL) = (shadow_edition IS NULL))),
    CONSTRAINT policy_state_one_check CHECK ((one = 1))
);


--
-- Name: policy_versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.policy_versions (
    number bigint NOT NULL,
    title text NOT NULL,
    stage text NOT NULL,
    edition bigint NOT NULL,
    edited_at bigint NOT NULL,
    authors text NOT NULL,
    barred text NOT NULL,
    approved_by text,
    approved_at bigint,
    approved_against bigint,
    version bigint DEFAULT 1 NOT NULL,
    CONSTRAINT policy_versions_check CHECK ((((approved_by IS NULL) = (approved_at IS NULL)) AND ((approved_by IS NULL) = (approved_against IS NULL)))),
    CONSTRAINT policy_versions_stage_check CHECK ((stage = ANY (ARRAY['Draft'::text, 'Activated'::text, 'Discarded'::text])))
);


--
-- Name: registry; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.registry (
    one bigint NOT NULL,
    id text NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT registry_one_check CHECK ((one = 1))
);


--
-- Name: released_sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.released_sites (
    ods_code text NOT NULL,
    revision bigint NOT NULL
);


--
-- Name: reviews; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reviews (
    id text NOT NULL,
    organisation_id text,
    signed_at bigint NOT NULL,
    signed_by text NOT NULL,
    note text NOT NULL,
    accounts text NOT NULL
);


--
-- Name: revisions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revisions (
    revision bigint NOT NULL,
    mark bigint NOT NULL
);


--
-- Name: roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.roles (
    name text NOT NULL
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
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: session_grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.session_grants (
    family text NOT NULL,
    application text NOT NULL,
    sealed text NOT NULL,
    version bigint DEFAULT 0 NOT NULL,
    leased_until bigint DEFAULT 0 NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    session_id text NOT NULL,
    family text NOT NULL,
    purpose text NOT NULL,
    issuer text NOT NULL,
    user_id text NOT NULL,
    sign_in text NOT NULL,
    issued_at bigint NOT NULL,
    organisation text NOT NULL,
    system text NOT NULL,
    system_proof text NOT NULL,
    opened_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    last_used_at bigint NOT NULL,
    wrapped_key text NOT NULL,
    holder text NOT NULL,
    ended_because text DEFAULT ''::text NOT NULL,
    ended_at bigint DEFAULT 0 NOT NULL,
    ended_revision bigint DEFAULT 0 NOT NULL,
    unrecorded bigint DEFAULT 0 NOT NULL,
    CONSTRAINT sessions_purpose_check CHECK ((purpose = ANY (ARRAY['user'::text, 'batch'::text])))
);


--
-- Name: sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sign_ins (
    id text NOT NULL,
    account_id text,
    address text NOT NULL,
    began_at bigint NOT NULL,
    last_seen bigint NOT NULL,
    ended_at bigint,
    ended_how text,
    notice_dismissed boolean NOT NULL,
    code_hash text,
    code_tries bigint,
    question bigint,
    must_reset boolean NOT NULL,
    CONSTRAINT sign_ins_check CHECK (((ended_at IS NULL) = (ended_how IS NULL))),
    CONSTRAINT sign_ins_check1 CHECK (((code_hash IS NULL) = (code_tries IS NULL)))
);


--
-- Name: site_logins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_logins (
    ods_code text NOT NULL,
    client_id text NOT NULL,
    user_id text NOT NULL,
    is_enrolled boolean NOT NULL,
    terms_accepted_at bigint,
    held_by text,
    was_provisioned boolean NOT NULL,
    password_set_at bigint NOT NULL,
    password_is_initial boolean NOT NULL,
    password_told_at_days bigint,
    password_hashes text NOT NULL,
    initial_passwords text NOT NULL,
    tans text NOT NULL
);


--
-- Name: sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sites (
    ods_code text NOT NULL,
    name text NOT NULL,
    asid text NOT NULL,
    organisation_id text NOT NULL,
    supplier_id text,
    search_text text NOT NULL,
    version bigint DEFAULT 1 NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT sites_asid_check CHECK (((length(asid) >= 1) AND (length(asid) <= 12))),
    CONSTRAINT sites_ods_code_check CHECK ((((length(ods_code) >= 1) AND (length(ods_code) <= 12)) AND (ods_code = upper(ods_code))))
);


--
-- Name: sites_yet_to_enrol; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.sites_yet_to_enrol AS
 SELECT sites.ods_code,
    sites.name,
    sites.asid,
    owner.name AS organisation,
    supplier.name AS supplier,
    (site_logins.ods_code IS NOT NULL) AS has_login
   FROM (((public.sites
     JOIN public.organisations owner ON ((owner.id = sites.organisation_id)))
     LEFT JOIN public.organisations supplier ON ((supplier.id = owner.supplier_id)))
     LEFT JOIN public.site_logins ON ((site_logins.ods_code = sites.ods_code)))
  WHERE ((NOT COALESCE(site_logins.is_enrolled, false)) AND (NOT (EXISTS ( SELECT 1
           FROM public.client_credentials
          WHERE ((client_credentials.ods_code = sites.ods_code) AND (NOT client_credentials.is_test) AND (client_credentials.revoked_at IS NULL))))));


--
-- Name: tallies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tallies (
    hour bigint NOT NULL,
    refused_for text NOT NULL,
    calls bigint NOT NULL,
    CONSTRAINT tallies_calls_check CHECK ((calls >= 0))
);


--
-- Name: trail_blocks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trail_blocks (
    stream_id text NOT NULL,
    "position" bigint NOT NULL,
    week bigint NOT NULL,
    earliest bigint NOT NULL,
    latest bigint NOT NULL,
    keys integer[] NOT NULL,
    records bytea NOT NULL
)
PARTITION BY RANGE (week);
ALTER TABLE ONLY public.trail_blocks ALTER COLUMN records SET STORAGE EXTERNAL;


--
-- Name: trail_blocks_2026_12_21; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trail_blocks_2026_12_21 (
    stream_id text NOT NULL,
    "position" bigint NOT NULL,
    week bigint NOT NULL,
    earliest bigint NOT NULL,
    latest bigint NOT NULL,
    keys integer[] NOT NULL,
    records bytea NOT NULL
);
ALTER TABLE ONLY public.trail_blocks_2026_12_21 ALTER COLUMN records SET STORAGE EXTERNAL;


--
-- Name: trail_streams; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trail_streams (
    id text NOT NULL,
    trail_id text NOT NULL,
    public_key text NOT NULL,
    begun_at bigint NOT NULL,
    after_seq bigint NOT NULL,
    after_hash text NOT NULL,
    begins_at bigint NOT NULL,
    last_seq bigint NOT NULL,
    last_hash text NOT NULL,
    last_time bigint NOT NULL,
    last_block bigint NOT NULL,
    last_week bigint NOT NULL,
    whole_through bigint NOT NULL,
    is_stopped boolean NOT NULL,
    parted text
);


--
-- Name: trail_weeks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trail_weeks (
    week bigint NOT NULL
);


--
-- Name: unindexed_chunks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.unindexed_chunks (
    id text NOT NULL,
    name text,
    owner text NOT NULL,
    at bigint NOT NULL,
    revision bigint NOT NULL,
    body text NOT NULL
);


--
-- Name: trail_blocks_2026_12_21; Type: TABLE ATTACH; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trail_blocks ATTACH PARTITION public.trail_blocks_2026_12_21 FOR VALUES FROM ('1797811200000') TO ('1798416000000');


--
-- Data for Name: account_roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.account_roles (account_id, role) FROM stdin;
3aee68009862d16d6f10	Implementer
f6ddb09f99543d70911d	CredentialsManager
f6ddb09f99543d70911d	Developer
1969d30b5b5b91037d2f	User
c87489d47d66b88bd6ea	PolicyAdmin
05cf47c8b14d75efd566	PolicyAdmin
\.


--
-- Data for Name: account_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.account_sites (account_id, ods_code) FROM stdin;
1969d30b5b5b91037d2f	FX111
\.


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, username, username_key, full_name, email, search_text, organisation_id, organisation_key, operator_staff, status, on_leave, created_at, last_sign_in, password_set_at, password_is_initial, password_told_at_days, password_hashes, question, answer_hash, must_choose_roles, approves_from, set_up_by, version) FROM stdin;
3aee68009862d16d6f10	root	root	root	root@example.org	root root	\N		t	Active	f	1797827348763	1797827349027	1797827349253	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$BGpW2ex5zvDgcwwRTGegqg$rx4+0KY5vkvc5clIvwc9qZapB/GWvADLvXAZ7qURE3I","$argon2id$v=19$m=19456,t=2,p=1$j9pL/pXt649/NK6my0W8rg$ck1EmAg88eJ6cuv+gf99gON96cQCcQJugtSLETnT4TU"]	3	$argon2id$v=19$m=19456,t=2,p=1$m2udDKWdqPdsRz3mfR+8Ag$ce4FiQHyShDDZRBiptG7bLPthoDfsMEo34qgco/BWXc	f	1797827348763	{}	3
c5b948d5c448d2add11e	leaver	leaver	leaver		leaver leaver	2272a31728badc14c30c	ours	f	Deleted	f	1797827350914	1797827351174	0	f	\N	[]	\N	\N	f	1797827350914	{"3aee68009862d16d6f10":1797827350914}	4
f6ddb09f99543d70911d	keys	keys	keys	keys@example.org	keys keys	2d37f95a56f36d657616	mäker	f	Active	f	1797827350162	1797827350285	1797827350406	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$z8hgvklIegxmYEA7sAfjvw$BzWcdGZ0nogDYCipZo7qbtNEI2ZP7hv3QrHftJBobyY","$argon2id$v=19$m=19456,t=2,p=1$32wZLHch28GqU54OKL7kAA$ysTCs/LhnGdH86M960xc8T8EuD/9qwwlRF3j5hcAVrQ"]	3	$argon2id$v=19$m=19456,t=2,p=1$3fp0P8unC7zszZwQWjPmwQ$CSgHSSpgDyh62I8MiuL4rKh2S1ytLnzDgYoB/wLWH2M	f	1797827350162	{"3aee68009862d16d6f10":1797827350162}	3
1969d30b5b5b91037d2f	Tied	tied	Zoë Test	t@example.org	tied zoë test	2272a31728badc14c30c	ours	f	Active	f	1797827350776	\N	1797827350776	t	\N	["$argon2id$v=19$m=19456,t=2,p=1$B160oG7EmvroIfrVp/fOGA$ynpBnacwr2QsPxgrh3ZsaG9B7kH9+CVopquL9gEjoIA"]	\N	\N	f	1797827350776	{"3aee68009862d16d6f10":1797827350776}	1
c87489d47d66b88bd6ea	author	author	author	author@example.org	author author	\N		t	Active	f	1797827351838	1797827351981	1797827352108	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$F1AbmB3Biu+b1pkj3qlgLw$UHycfPcbPdYvoXYleDM4Lv/K923MWXf9Vew33NUFObg","$argon2id$v=19$m=19456,t=2,p=1$mQnRrKg2pWfnuFsvGG1GbQ$M8zk9aPRyKv+I+PqkA5Gk6EQyuoP1UEWa8cCrQlL2gI"]	3	$argon2id$v=19$m=19456,t=2,p=1$S6Z2pskhcXpUyTAKzWHlDw$/eDmiTjdUdJi5fwWGfsXMszK7udG91e7UJfBoaqIlTs	f	1797827351838	{"3aee68009862d16d6f10":1797827351838}	3
05cf47c8b14d75efd566	second	second	second	second@example.org	second second	\N		t	Active	f	1797827352302	1797827352445	1797827352561	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$/mN6jETd9JddI06HmnlgLg$ovXM49Eh9YoCLc2VOejUYAZ/3TazUBHp114rPRa1+bI","$argon2id$v=19$m=19456,t=2,p=1$OoWcoWQS4b5fjMw8qHgdTg$Ut2/VAdBx3LxMtEeyZF9Ur+A/wD3SzsjivgunyoBPPU"]	3	$argon2id$v=19$m=19456,t=2,p=1$Qk2KpXRa7BrE4eoH3NHBpw$Id3Waa3vJVdir1X1bcI2//EpXar6DEnQp1M78KWHam8	f	1797827352302	{"3aee68009862d16d6f10":1797827352302}	3
\.


--
-- Data for Name: acts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acts (id, done_at, actor, actor_id, organisation_id, action, subject, detail, is_recorded, revision) FROM stdin;
e83a5cda3618af81a896	1797827348488	(the host)	\N	\N	policy seeded	policy 1: The first policy		t	3
2bff8f1f5e229fcb0c82	1797827348763	(the host)	\N	\N	account created	root	roles: Implementer	t	8
7bea8a15918ae4e81d60	1797827349253	root	3aee68009862d16d6f10	\N	password changed	root		t	14
26fd818d2ddd92807503	1797827349369	root	3aee68009862d16d6f10	\N	security question set	root		t	16
c77889999a4bcfdd6b53	1797827349461	root	3aee68009862d16d6f10	2272a31728badc14c30c	organisation created	Ours		t	18
175418635beb6dd9771e	1797827349532	root	3aee68009862d16d6f10	2272a31728badc14c30c	site bound	FML84	ASID 200000000946	t	20
a606d39b081e119620dd	1797827349595	root	3aee68009862d16d6f10	2d37f95a56f36d657616	organisation created	Mäker		t	22
705dcff3b0c47f5d8547	1797827349643	root	3aee68009862d16d6f10	2d37f95a56f36d657616	site bound	FZ999	ASID 1	t	24
33c571a48bac180159ea	1797827349691	root	3aee68009862d16d6f10	2272a31728badc14c30c	supplier set	Ours	Mäker	t	26
a40d757635f2e57e2109	1797827349755	root	3aee68009862d16d6f10	2d37f95a56f36d657616	NDA recorded	Mäker	NDA-1	t	28
23d7526d22a801e145a7	1797827349807	root	3aee68009862d16d6f10	2272a31728badc14c30c	client credentials issued and downloaded	FML84 of Ours	FML84-production-24bdd185cdb808afa4f9	t	30
522ce53513895066e74b	1797827349864	root	3aee68009862d16d6f10	2272a31728badc14c30c	client credentials issued and downloaded	FML84 of Ours	FML84-production-f91334514f1d6ffe0bc2	t	32
41f2d9e3e77d3560b281	1797827349930	root	3aee68009862d16d6f10	2272a31728badc14c30c	client secret rotated and downloaded	FML84 of Ours	FML84-production-24bdd185cdb808afa4f9	t	34
53aad5e80a113f0389d1	1797827349997	root	3aee68009862d16d6f10	2272a31728badc14c30c	client credentials revoked	FML84 of Ours	FML84-production-f91334514f1d6ffe0bc2	t	36
919e4ab1900e2ec836f3	1797827350162	root	3aee68009862d16d6f10	2d37f95a56f36d657616	account created	keys	roles: Credentials Manager, Developer	t	39
29f8828d53c9813cae18	1797827350406	keys	f6ddb09f99543d70911d	2d37f95a56f36d657616	password changed	keys		t	44
0e51508c4a24073d41c1	1797827350496	keys	f6ddb09f99543d70911d	2d37f95a56f36d657616	security question set	keys		t	46
b3dcba8c04cb62ce684c	1797827350560	keys	f6ddb09f99543d70911d	2272a31728badc14c30c	client credentials issued and downloaded	FML84 of Ours	FML84-test-bd5f4433246bb5b3bede; by the supplier Mäker	t	48
b76cf5fbd6b2924b9def	1797827350637	root	3aee68009862d16d6f10	2272a31728badc14c30c	invitation sent	Ours	to i@example.org	t	51
41911b36b93e54a0e2a9	1797827350693	root	3aee68009862d16d6f10	2272a31728badc14c30c	site bound	FX111	ASID 2	t	53
a03c59d71d2cb91ef3aa	1797827350776	root	3aee68009862d16d6f10	2272a31728badc14c30c	account created	Tied	roles: User	t	55
745953a1ccd95b411b03	1797827350834	root	3aee68009862d16d6f10	2272a31728badc14c30c	site released	FX111	ASID 2	t	57
20ddfddb0a6a5647d0a8	1797827350914	root	3aee68009862d16d6f10	2272a31728badc14c30c	account created	leaver	roles: Auditor	t	59
0a42b5c5b515f41dd34c	1797827351331	leaver	c5b948d5c448d2add11e	2272a31728badc14c30c	password changed	leaver		t	64
1ff871e20b1f06fc5938	1797827351455	leaver	c5b948d5c448d2add11e	2272a31728badc14c30c	security question set	leaver		t	67
014d5f181b304945d9af	1797827351501	root	3aee68009862d16d6f10	2272a31728badc14c30c	account deleted	leaver		t	69
ff3fff056bba41d3d449	1797827351580	root	3aee68009862d16d6f10	\N	quarterly review signed off	2026 Q4	All in order	t	71
f07c83879ae68559c09b	1797827351838	root	3aee68009862d16d6f10	\N	account created	author	roles: Policy Admin	t	78
557abdad0224fd18ad63	1797827352108	author	c87489d47d66b88bd6ea	\N	password changed	author		t	83
dce91ff32ea251f01e86	1797827352201	author	c87489d47d66b88bd6ea	\N	security question set	author		t	85
41d5eef09336840b1184	1797827352302	root	3aee68009862d16d6f10	\N	account created	second	roles: Policy Admin	t	87
0636d5e0626e35056f75	1797827352561	second	05cf47c8b14d75efd566	\N	password changed	second		t	92
9a3c8a0425a071fa9437	1797827352668	second	05cf47c8b14d75efd566	\N	security question set	second		t	94
235e7dbff635fe52767e	1797827352837	author	c87489d47d66b88bd6ea	\N	policy proposed	policy 2: Approved		t	96
e54801bfba97320b96b0	1797827352895	author	c87489d47d66b88bd6ea	\N	policy proposed	policy 3: Shadowed		t	98
94330af4d5934bea7bf3	1797827352958	second	05cf47c8b14d75efd566	\N	policy approved	policy 2: Approved	edition 1	t	100
86f44f373ee842b19e55	1797827353082	author	c87489d47d66b88bd6ea	\N	policy activated	policy 2: Approved	edition 1	t	102
a70dbd563699d204f42e	1797827353206	author	c87489d47d66b88bd6ea	\N	policy put in shadow	policy 3: Shadowed	edition 1	t	104
c232424e13455fa51e78	1797827353371	(the host)	\N	\N	sites provisioned	2 sites from sites.csv	FQ123=3 FQ124=4	t	107
1cf98bdfb9abe43261aa	1797827353507	(from 127.0.0.1)	\N	e573617048c31694dd38	certificate downloaded	FQ123	FQ123-0928efffb06b8280af76	t	110
e2369b44dbdc6c93245b	1797827353652	(from 127.0.0.1)	\N	e573617048c31694dd38	site password changed and terms accepted	FQ123	FQ123-0928efffb06b8280af76	t	114
49d5e0b5e71b5b8e798a	1797827356348	(the host)	\N	\N	backup made	backup.tar		f	121
\.


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.attempts (id, tries, forgotten_at) FROM stdin;
8b8eb6528ad9972956a1c9637445e824a38db90769de4c179227073a81202fc8	1	1805603351635
74d7e06e8b4fcc9e63d8b99583a37e2c7f053b45c4a2fcc994ffcbf154c58e25	1	1797830951769
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (fingerprint, ods_code, place, issued_at, expires_at, revoked_at, renewed_from) FROM stdin;
16afb85241bb4f8fdfb9c3714927b99aeec01c605c4155cb49a6bf7744303745	FQ123	0	1797827353507	1860899353507	\N	\N
\.


--
-- Data for Name: client_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.client_credentials (client_id, ods_code, place, is_test, issued_at, revoked_at, held_by, secrets) FROM stdin;
FML84-production-24bdd185cdb808afa4f9	FML84	0	f	1797827349807	\N	\N	[["85a7abe3afe0c4263c2c014e698dfea63d596f0635c1f47d9b579ccebc385324",1798432149930],["6b55ca3c7cd534db0c0d832030d8ea1d12680c57fcc9f93da46a5e400174b1f4",null]]
FML84-production-f91334514f1d6ffe0bc2	FML84	1	f	1797827349864	1797827349997	\N	[["2c92104a191e9033487757b7a805275cc23bee299d435cf9e2f1de3a3010e6d3",null]]
FML84-test-bd5f4433246bb5b3bede	FML84	2	t	1797827350560	\N	2d37f95a56f36d657616	[["63253c5354d4ebcd8e49243b4b32456dbfba949eb85379b7495fb885f125cb6d",null]]
\.


--
-- Data for Name: control_forms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.control_forms (id, organisation_id, account_id, made_at, search_text, request, terms_accepted_at, is_approved, ruled_by, ruler_position, ruled_at, version) FROM stdin;
b3cb181103ee6a5e6aa8	\N	3aee68009862d16d6f10	1797827348763	root root	{"full_name":"root","email":"root@example.org","position":"","employer":"","employee_number":"","phone":"","username":"root","site":"","action":"Activate","roles":["Implementer"],"signature":"root"}	1797827349369	t	(the host)		1797827348763	2
c572b759256e1adb1264	2d37f95a56f36d657616	f6ddb09f99543d70911d	1797827350162	keys keys	{"full_name":"keys","email":"keys@example.org","position":"","employer":"","employee_number":"","phone":"","username":"keys","site":"","action":"Activate","roles":["CredentialsManager","Developer"],"signature":"keys"}	1797827350496	t	root	Implementer	1797827350162	2
335507f78ffc6c97f806	2272a31728badc14c30c	1969d30b5b5b91037d2f	1797827350776	zoë test tied	{"full_name":"Zoë Test","email":"t@example.org","position":"","employer":"","employee_number":"","phone":"","username":"Tied","site":"","action":"Activate","roles":["User"],"signature":""}	\N	t	root	Implementer	1797827350776	1
ca32261720d5524ef7a6	2272a31728badc14c30c	c5b948d5c448d2add11e	1797827350914	leaver leaver	{"full_name":"leaver","email":"leaver@example.org","position":"","employer":"","employee_number":"","phone":"","username":"leaver","site":"","action":"Activate","roles":["Auditor"],"signature":"leaver"}	1797827351455	t	root	Implementer	1797827350914	2
01c108ac3709bb0fc167	2272a31728badc14c30c	\N	1797827351739	waiting waiting	{"full_name":"Waiting","email":"w@example.org","position":"Waiting","employer":"Waiting","employee_number":"","phone":"","username":"Waiting","site":"FML84","action":"Activate","roles":[],"signature":"Waiting"}	1797827351739	\N	\N	\N	\N	1
cbbaaeaa90881ba1c90b	\N	c87489d47d66b88bd6ea	1797827351838	author author	{"full_name":"author","email":"author@example.org","position":"","employer":"","employee_number":"","phone":"","username":"author","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"author"}	1797827352201	t	root	Implementer	1797827351838	2
b400b1bb1a5926026a04	\N	05cf47c8b14d75efd566	1797827352302	second second	{"full_name":"second","email":"second@example.org","position":"","employer":"","employee_number":"","phone":"","username":"second","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"second"}	1797827352668	t	root	Implementer	1797827352302	2
\.


--
-- Data for Name: invitation_requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitation_requests (id, asked_at, organisation, address, person, email) FROM stdin;
c2a88d5870dde7fd3e35	1797827351718	Hopeful	1 Test Road	Test Asker	h@example.org
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, organisation_id, person, email, expires_at, code_hash, facts) FROM stdin;
60d0ff31106e4fd95ab9e3fceb332fe4ff51ad67e45a3f071a67741812002188	2272a31728badc14c30c	Test Invitee	i@example.org	1799036950637	325abbd13b3087ccb84fa7334ec3def2d23c8dd03451a2c0edf37b874d91cdc9	[["Number","$argon2id$v=19$m=19456,t=2,p=1$aVlvLrqWYKJm1v52l+wJGA$9dfRcLFqOCjOcyPW52EFYittc6UvXhyHuEPwBWRYhMo"]]
\.


--
-- Data for Name: logouts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.logouts (id, issuer, user_id, sign_in, issued_at, revision) FROM stdin;
5f2f3d2ee5496499abefb17f63814e9a2a38c00d34fda8e12dae77d873e250a7	https://cis2.example.test	555000000002	ended	1797827353000	116
\.


--
-- Data for Name: organisations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.organisations (id, name, name_key, address, is_connected, is_supplier, supplier_id, nda_reference, nda_recorded_at, made_for, version, revision) FROM stdin;
2272a31728badc14c30c	Ours	ours		t	t	2d37f95a56f36d657616	\N	\N	\N	2	26
2d37f95a56f36d657616	Mäker	mäker		t	t	\N	NDA-1	1797827349755	\N	2	28
e573617048c31694dd38	Enrolled (FQ123)	enrolled (fq123)		t	f	2d37f95a56f36d657616	\N	\N	FQ123	1	107
06ea3d22dab8a0bb28d3	Not yet (FQ124)	not yet (fq124)		t	f	2d37f95a56f36d657616	\N	\N	FQ124	1	107
\.


--
-- Data for Name: policy_files; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_files (policy, name, content) FROM stdin;
1	activities.csv	code,name\nB0068,Verify Prescription\nB0401,View Patient Medication\nB0570,Perform Pharmacy Activities\nB0571,\nB0572,Manage Pharmacy Activities\nB0820,View Patient Demographics\nB0825,Amend Patient Demographics\n
1	baseline.csv	job_role,area_of_work,activity,source\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\n
1	expectations.csv	job_role,added_activities,route,decision\nR8003,,exemption-check,permit\nR8003,,claim,permit\nR8008,,exemption-check,permit\nR8008,,claim,permit\nR8004,,exemption-check,permit\nR8004,,claim,deny\nR8004,B0572,claim,permit\nR1290,,exemption-check,deny\nR1290,,claim,deny\nR1290,B0570,exemption-check,permit\nR1290,B0570,claim,deny\nR1290,B0572,exemption-check,permit\nR1290,B0068 B0401,exemption-check,deny\nR8000,,exemption-check,deny\nR8000,B0571,exemption-check,permit\n
1	includes.csv	activity,includes,source\nB0571,B0570,NHS England EPS prescription tracker\nB0572,B0570,NHS England EPS prescription tracker\nB0825,B0820,NHS England national RBAC guidance for developers\n
1	job_roles.csv	code,name\nE1001,Advanced Practitioner\nE1002,Health Visitor\nE1003,Physician Assistant\nE1006,Healthcare Science Practitioner\nE1007,Healthcare Science Associate\nE1008,Healthcare Science Assistant\nR0001,Privacy Officer\nR0002,Porter\nR0003,Clinical Application Administrator\nR0006,Student Community Practitioner\nR0007,ERS SDS Organisation Reporting Analyst\nR0008,Demographic Supervisor\nR0010,Medical Director\nR0011,Dispenser\nR0012,Radiographer\nR0013,Student Radiographer\nR0014,Radiologist\nR0015,PACS Administrator\nR0016,Reporting Radiographer\nR0017,Assistant Practitioner\nR0018,Audiologist\nR0019,Medical Technical Officer\nR0020,Clinical Director - Medical\nR0021,DSA NHS Number Manager (Temporary)\nR0022,DSA National Clinical Supervisor (Temporary)\nR0023,DSA National Clinical Administrator (Temporary)\nR0030,Professor\nR0040,Senior Lecturer\nR0050,Consultant\nR0055,Dental Surgeon acting as Hospital Consultant\nR0060,Special Salary Scale in Public Health Medicine\nR0070,Associate Specialist\nR0080,Staff Grade\nR0090,Hospital Practitioner\nR0100,Clinical Assistant\nR0110,Specialist Registrar\nR0120,Senior Registrar (Closed)\nR0130,Registrar (Closed)\nR0140,Senior House Officer\nR0150,House Officer - Pre Registration\nR0160,House Officer - Post Registration\nR0170,Trust Grade Doctor - House Officer level\nR0180,Trust Grade Doctor - SHO level\nR0190,Trust Grade Doctor - Specialist Registrar level\nR0200,Trust Grade Doctor - Career Grade level\nR0210,Director of Public Health\nR0215,Assistant Clinical Medical Officer\nR0220,Clinical Medical Officer\nR0230,Senior Clinical Medical Officer\nR0240,Other Community Health Service\nR0243,Other Community Health Service - Social Care Worker\nR0247,Other Community Health Service - Admin Clerk\nR0250,General Dental Practitioner\nR0260,General Medical Practitioner\nR0261,Assistant GP\nR0262,Locum GP\nR0263,Deputising Doctor\nR0270,Salaried General Practitioner\nR0280,Regional Dental Officer\nR0290,Dental Clinical Director - Dental\nR0295,Dental Assistant Clinical Director\nR0300,Dental Officer\nR0310,Senior Dental Officer\nR0320,Salaried Dental Practitioner\nR0330,Student Nurse - Adult Branch\nR0340,Student Nurse - Child Branch\nR0350,Student Nurse - Mental Health Branch\nR0360,Student Nurse - Learning Disabilities Branch\nR0370,Student Midwife\nR0380,Student Health Visitor\nR0390,Student District Nurse\nR0400,Student School Nurse\nR0410,Student Practice Nurse\nR0420,Student Occupational Health Nurse\nR0430,Student Community Paediatric Nurse\nR0440,Student Community Mental Health Nurse\nR0450,Student Community Learning Disabilities Nurse\nR0460,Student Chiropodist\nR0470,Student Dietitian\nR0480,Student Occupational Therapist\nR0490,Student Orthoptist\nR0500,Student Physiotherapist\nR0510,Student Radiographer - Diagnostic\nR0520,Student Radiographer - Therapeutic\nR0530,Student Speech & Language Therapist\nR0540,"Art, Music & Drama Student"\nR0550,Student Psychotherapist\nR0560,Director of Nursing\nR0570,Nurse Consultant\nR0580,Nurse Manager\nR0590,Modern Matron\nR0600,Specialist Nurse Practitioner\nR0610,Sister/Charge Nurse\nR0620,Staff Nurse\nR0630,Enrolled Nurse\nR0640,Midwife - Consultant\nR0650,Midwife - Specialist Practitioner\nR0660,Midwife - Manager\nR0670,Midwife - Sister/Charge Nurse\nR0680,Midwife\nR0690,Community Practitioner\nR0700,Community Nurse\nR0710,Art Therapist\nR0720,Art Therapist Consultant\nR0730,Art Therapist Manager\nR0740,Art Therapist Specialist Practitioner\nR0750,Chiropodist/Podiatrist\nR0760,Chiropodist/Podiatrist Consultant\nR0770,Chiropodist/Podiatrist Manager\nR0780,Chiropodist/Podiatrist Specialist Practitioner\nR0790,Dietitian\nR0800,Dietitian Consultant\nR0810,Dietitian Manager\nR0820,Dietitian Specialist Practitioner\nR0830,Drama Therapist\nR0840,Drama Therapist Consultant\nR0850,Drama Therapist Manager\nR0860,Drama Therapist Specialist Practitioner\nR0870,Multi Therapist\nR0880,Multi Therapist Consultant\nR0890,Multi Therapist Manager\nR0900,Multi Therapist Specialist Practitioner\nR0910,Music Therapist\nR0920,Music Therapist Consultant\nR0930,Music Therapist Manager\nR0940,Music Therapist Specialist Practitioner\nR0950,Occupational Therapist\nR0955,Speech & Language Therapist\nR0960,Occupational Therapist Consultant\nR0965,Speech & Language Therapist Consultant\nR0970,Occupational Therapist Manager\nR0975,Speech & Language Therapist Manager\nR0980,Occupational Therapy Specialist Practitioner\nR0985,Speech & Language Therapist Specialist Practitioner\nR0990,Orthoptist\nR1000,Orthoptist Consultant\nR1010,Orthoptist Manager\nR1020,Orthoptist Specialist Practitioner\nR1030,Orthotist\nR1040,Orthotist Consultant\nR1050,Orthotist Manager\nR1060,Orthotist Specialist Practitioner\nR1070,Paramedic\nR1080,Paramedic Consultant\nR1090,Paramedic Manager\nR1100,Paramedic Specialist Practitioner\nR1110,Physiotherapist\nR1120,Physiotherapist Consultant\nR1130,Physiotherapist Manager\nR1140,Physiotherapist Specialist Practitioner\nR1150,Prosthetist\nR1160,Prosthetist Consultant\nR1170,Prosthetist Manager\nR1180,Prosthetist Specialist Practitioner\nR1190,Radiographer - Diagnostic\nR1200,"Radiographer - Diagnostic, Consultant"\nR1210,"Radiographer - Diagnostic, Manager"\nR1220,"Radiographer - Diagnostic, Specialist Practitioner"\nR1230,Radiographer - Therapeutic\nR1240,"Radiographer - Therapeutic, Consultant"\nR1250,"Radiographer - Therapeutic, Manager"\nR1260,"Radiographer - Therapeutic, Specialist Practitioner"\nR1270,Clinical Director\nR1280,Optometrist\nR1290,Pharmacist\nR1300,Psychotherapist\nR1310,Clinical Psychologist\nR1320,Chaplain\nR1330,Social Worker\nR1340,Approved Social Worker\nR1350,Youth Worker\nR1360,Specialist Practitioner\nR1370,Practitioner\nR1380,Technician - PS&T\nR1390,Osteopath\nR1400,Healthcare Scientist\nR1410,Consultant Healthcare Scientist\nR1420,Biomedical Scientist\nR1430,Technician - Healthcare Scientists\nR1440,Therapist\nR1450,Health Care Support Worker\nR1460,Social Care Support Worker\nR1470,Home Help\nR1480,Healthcare Assistant\nR1490,Nursery Nurse\nR1500,Play Therapist\nR1510,Play Specialist\nR1520,Technician - Additional Clinical Services\nR1530,Technical Instructor\nR1540,Associate Practitioner\nR1543,Associate Practitioner - Nurse\nR1547,Associate Practitioner - General Practitioner\nR1550,Counsellor\nR1560,Helper/Assistant\nR1570,Dental Surgery Assistant\nR1580,Medical Laboratory Assistant\nR1590,Phlebotomist\nR1600,Cytoscreener\nR1610,Student Technician\nR1620,Trainee Scientist\nR1630,Trainee Practitioner\nR1640,Nursing Cadet\nR1650,Healthcare Cadet\nR1660,Pre-reg Pharmacist\nR1670,Assistant Psychologist\nR1680,Assistant Psychotherapist\nR1690,Call Operator\nR1700,Gateway Worker\nR1710,"Support, Time, Recovery Worker"\nR1720,Clerical Worker\nR1730,Receptionist\nR1740,Secretary\nR1750,Personal Assistant\nR1751,Demographic Administrator (Sensitive Records) Temporary\nR1760,Medical Secretary\nR1770,Officer\nR1780,Manager\nR1790,Senior Manager\nR1800,Technician - Admin & Clerical\nR1810,Accountant\nR1820,Librarian\nR1830,Interpreter\nR1840,Analyst\nR1850,Adviser\nR1860,Researcher\nR1870,Control Assistant\nR1880,Architect\nR1890,Lawyer\nR1900,Surveyor\nR1910,Chair\nR1920,Chief Executive\nR1930,Finance Director\nR1940,Other Executive Director\nR1950,Board Level Director\nR1960,Non Executive Director\nR1970,Childcare Co-ordinator\nR1971,Map of Medicine Administrator\nR1972,Clinical Team Manager\nR1973,Community Administrator\nR1974,Community Learning Disabilities Nurse\nR1975,Community Mental Health Nurse\nR1976,Community Team Manager\nR1977,ECC/CPA Administrator\nR1978,Information Officer\nR1979,Medical Technical Officer - Pharmacy\nR1980,Patient Welfare Officer\nR1981,Psychiatrist\nR1982,Senior Administrator\nR1983,Ward Manager\nR1984,Health Records Administrator\nR1985,Health Records Clerk\nR1986,Workgroup Administrator\nR1987,National RBAC Attribute Administrator\nR1988,National RBAC Baseline Policy Administrator\nR1989,Complaints Coordinator\nR1990,Complaints Investigator\nR1995,End Point Approver\nR1996,End Point DNS Administrator\nR1997,End Point Spine Administrator\nR1998,End Point Super User\nR1999,End Point Service Administrator\nR2500,Support Worker\nR2510,Housekeeper\nR2520,Cook\nR2540,Driver\nR2550,Telephonist\nR2560,Gardener/Groundsperson\nR2570,Technician\nR2600,Assistant\nR2640,Bricklayer\nR2670,Chargehand\nR2680,Supervisor\nR2690,Engineer\nR2700,Building Officer\nR2740,Apprentice\nR5000,Network Administrator\nR5003,Cluster System Administrator\nR5007,System Administrator\nR5010,Network Technician\nR5020,Helpdesk Administrator\nR5030,Helpdesk Technician\nR5040,Desktop Support Administrator\nR5050,Desktop Support Technician\nR5060,Security Policy Controller\nR5070,Senior Security Manager\nR5072,Root Registration Authority Manager\nR5077,OBSOLETE SHA Registration Authority\nR5080,Registration Authority Manager\nR5090,Registration Authority Agent\nR5100,Audit Manager\nR5105,Caldicott Guardian\nR5110,Demographic Administrator\nR5120,ISP Administrator\nR5130,Technical Codes Administrator\nR5140,OSS Administrator\nR5150,System Worker\nR5170,End Point Administrator\nR5175,End Point Viewer\nR5180,NASP Service Manager\nR5181,RTS Dashboard User\nR5182,ERS ETP System Administrator\nR5183,RTS BT Dashboard User\nR5184,ERS Spine SLA Manager\nR5185,ERS BT Customer SLA Manager\nR5186,ERS BT Customer SLA User\nR5187,ERS BT Supplier SLA Manager\nR5188,ERS BT Supplier SLA User\nR5189,ERS LogicaCMG SLA User\nR5190,Content Creator\nR5191,ERS Support Administrator\nR5192,ECS Administrator\nR5195,Content Publisher\nR5200,OBSOLETE Service Registration Authority Agent\nR5210,User Details Administrator\nR5220,Pharmacy Technician\nR5230,Community Pharmacy Assistant\nR5240,OBSOLETE Community Pharmacist\nR5250,EBS Administrator\nR5260,Clinical Pharmacy Specialist\nR5300,Portal Administrator\nR5310,LiquidLogic Administrator\nR5320,i.EPR Administrator\nR5330,Synergy Administrator\nR5340,SystmOne Administrator\nR5400,Availability  Monitor\nR6010,Appointments Clerk\nR6020,Outpatient Manager\nR6030,Ward Clerk\nR6040,Bed Manager\nR6050,Clinical Coder\nR6060,Medical Records Clerk\nR6070,Medical Records Manager\nR6080,Waiting List Clerk\nR6090,Waiting List Manager\nR6100,Mental Health Act Administrator\nR6130,Ad-hoc Reporting Server Administrator\nR6160,Ad-hoc Report Manager\nR6200,GP Registrar\nR6300,Sessional GP\nR6400,Medical Student\nR7000,Outpatient Clerk\nR7010,Outpatient Manager\nR7020,Ward Clerk\nR7050,Medical Records Clerk\nR7070,Waiting List Clerk\nR7080,Waiting List Manager\nR7090,Mental Health Act Administrator\nR7100,Trainer\nR7110,Training Manager\nR7120,Directory of Services Coordinator\nR7130,PAS Manager\nR7140,ODP\nR7150,SODP\nR8000,Clinical Practitioner Access Role\nR8001,Nurse Access Role\nR8002,Nurse Manager Access Role\nR8003,Health Professional Access Role\nR8004,Healthcare Student Access Role\nR8005,Biomedical Scientist Access Role\nR8006,Medical Secretary Access Role\nR8007,Clinical Coder Access Role\nR8008,Admin/Clinical Support Access Role\nR8009,Receptionist Access Role\nR8010,Clerical Access Role\nR8011,Clerical Manager Access Role\nR8012,Information Officer Access Role\nR8013,Health Records Manager Access Role\nR8014,Social Worker Access Role\nR8015,Systems Support Access Role\nR8016,Midwife Access Role\nR8017,Midwife Manager Access Role\nR8024,Bank Access Role\nR9001,OBSOLETE EBS GP (Referrer)\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\nR9003,OBSOLETE EBS Admin (Referrer)\nR9004,OBSOLETE EBS Admin (Trust)\nR9005,OBSOLETE EBS Clinician (Trust)\nR9006,OBSOLETE EBS Clinician (BMS)\nR9007,OBSOLETE EBS Admin (BMS)\nR9008,OBSOLETE EBS Admin (Helpdesk)\nR9009,OBSOLETE EBS Commissioner\nR9010,OBSOLETE EBS GuidanceDefiner\nR9011,OBSOLETE EBS ServiceDefiner\nR9012,OBSOLETE EBS Information Analyst\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\nR9101,A&E Manager (Temporary) London Cluster Only\nR9102,A&E Doctor  (Temporary) London Cluster only\nR9103,A&E Student (Temporary) London Cluster Only\nR9104,A&E Clerk (Temporary) London Cluster Only\nR9500,Social Services Senior Management\nR9505,Social Services Policy and Planning\nR9510,Social Services Information Manager\nR9515,Social Work Team Manager (Children)\nR9520,Senior Social Worker (Children)\nR9525,Social Services Care Manager (Children)\nR9530,Social Work Assistant (Children)\nR9535,Child Protection Worker\nR9540,Family Placement Worker\nR9545,Community Worker (Children)\nR9550,Occupational Therapist\nR9555,Occupational Therapist Assistant\nR9560,Occupational Therapy Team Manager\nR9565,Social Work Team Manager (Adults)\nR9570,Senior Social Worker (Adults)\nR9575,Social Services Care Manager (Adults)\nR9580,Social Work Assistant (Adults)\nR9585,Social Work Team Manager (Mental Health)\nR9590,Senior Social Worker (Mental Health)\nR9595,Social Services Care Manager (Mental Health)\nR9600,Social Work Assistant (Mental Health)\nR9605,Emergency Duty Social Worker\nR9615,Social Services Driver\nR9620,Home Care Organiser\nR9625,Home Care Administrator\nR9630,Home Help\nR9635,Warden\nR9640,Meals on Wheels Organiser\nR9645,Meals Delivery\nR9650,Day Centre Manager\nR9655,Day Centre Deputy\nR9660,Day Centre Officer\nR9665,Day Centre Care Staff\nR9670,Family Centre Manager\nR9675,Family Centre Deputy\nR9680,Family Centre Worker\nR9685,Nursery Manager\nR9690,Nursery Deputy\nR9695,Nursery Worker\nR9700,Playgroup Leader\nR9705,Playgroup Assistant\nR9710,Residential Manager\nR9715,Residential Deputy\nR9720,Residential Worker\nR9725,Residential Care Staff\nR9730,Intermediate Care Manager\nR9735,Intermediate Care Deputy\nR9740,Intermediate Care Worker\nR9745,Intermediate Care Staff\nR9750,Social Care SAP User\nR9755,Social Care SAP Manager\nR9756,ETP System Administrator\nR9801,Care Co-ordinators\nR9802,Chiropodist/Podiatrist Advanced Practitioner\nR9803,Clinical Pharmacist Advanced Practitioner\nR9804,Clinical Pharmacists\nR9805,Dietitian Advanced Practitioner\nR9806,First Contact Physiotherapists\nR9807,Health and Wellbeing Coaches\nR9808,Mental Health Practitioners\nR9809,Nursing Associates\nR9810,Occupational Therapist Advanced Practitioner\nR9811,Paramedic Advanced Practitioner\nR9812,Pharmacy Technicians\nR9813,Physician Associates\nR9814,Physiotherapist Advanced Practitioner\nR9815,Social Prescribing Link Workers\nR9816,Trainee Nursing Associates\n
1	routes.toml	format = 1  # of this folder\n\n# The path and query are appended to the upstream's URL. An optional route is off until that is configured.\n\n[[route]]\nname = "exemption-check"\nmethod = "POST"\npath = "/rtec-api-gateway/search"\nupstream = "rtec"\noptional = true\nrequires = ["B0570"]\npatient = "/nhsNumber"  # JSON pointer into the body, for the audit record\n\n# The EPS routes also answer under /fhir-dispensing, as on the NHS API platform.\n\n[[route]]\nname = "release"\nmethod = "POST"\npath = "/FHIR/R4/Task/$release"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "return-or-withdraw"\nmethod = "POST"\npath = "/FHIR/R4/Task"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "dispense"\nmethod = "POST"\npath = "/FHIR/R4/$process-message"\nevent = "dispense-notification"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\nbatch = true\n\n[[route]]\nname = "claim"\nmethod = "POST"\npath = "/FHIR/R4/Claim"\nupstream = "eps"\noptional = true\nrequires = ["B0572"]\nbatch = true\n\n[[route]]\nname = "pds-patient"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["read", "search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-related-people"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["RelatedPerson"]\ninteractions = ["search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-update"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["patch"]\nupstream = "pds"\noptional = true\nrequires = ["B0825"]\n\n[[route]]\nname = "status-update"\nmethod = "POST"\npath = "/prescription-status-update"\nupstream = "status-update"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-search"\nmethod = "GET"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-query"\nmethod = "POST"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n
3	activities.csv	code,name\nB0068,Verify Prescription\nB0401,View Patient Medication\nB0570,Perform Pharmacy Activities\nB0571,\nB0572,Manage Pharmacy Activities\nB0820,View Patient Demographics\nB0825,Amend Patient Demographics\n
3	baseline.csv	job_role,area_of_work,activity,source\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\n
3	expectations.csv	job_role,added_activities,route,decision\nR8003,,exemption-check,permit\nR8003,,claim,permit\nR8008,,exemption-check,permit\nR8008,,claim,permit\nR8004,,exemption-check,permit\nR8004,,claim,deny\nR8004,B0572,claim,permit\nR1290,,exemption-check,deny\nR1290,,claim,deny\nR1290,B0570,exemption-check,permit\nR1290,B0570,claim,deny\nR1290,B0572,exemption-check,permit\nR1290,B0068 B0401,exemption-check,deny\nR8000,,exemption-check,deny\nR8000,B0571,exemption-check,permit\n
3	includes.csv	activity,includes,source\nB0571,B0570,NHS England EPS prescription tracker\nB0572,B0570,NHS England EPS prescription tracker\nB0825,B0820,NHS England national RBAC guidance for developers\n
3	job_roles.csv	code,name\nE1001,Advanced Practitioner\nE1002,Health Visitor\nE1003,Physician Assistant\nE1006,Healthcare Science Practitioner\nE1007,Healthcare Science Associate\nE1008,Healthcare Science Assistant\nR0001,Privacy Officer\nR0002,Porter\nR0003,Clinical Application Administrator\nR0006,Student Community Practitioner\nR0007,ERS SDS Organisation Reporting Analyst\nR0008,Demographic Supervisor\nR0010,Medical Director\nR0011,Dispenser\nR0012,Radiographer\nR0013,Student Radiographer\nR0014,Radiologist\nR0015,PACS Administrator\nR0016,Reporting Radiographer\nR0017,Assistant Practitioner\nR0018,Audiologist\nR0019,Medical Technical Officer\nR0020,Clinical Director - Medical\nR0021,DSA NHS Number Manager (Temporary)\nR0022,DSA National Clinical Supervisor (Temporary)\nR0023,DSA National Clinical Administrator (Temporary)\nR0030,Professor\nR0040,Senior Lecturer\nR0050,Consultant\nR0055,Dental Surgeon acting as Hospital Consultant\nR0060,Special Salary Scale in Public Health Medicine\nR0070,Associate Specialist\nR0080,Staff Grade\nR0090,Hospital Practitioner\nR0100,Clinical Assistant\nR0110,Specialist Registrar\nR0120,Senior Registrar (Closed)\nR0130,Registrar (Closed)\nR0140,Senior House Officer\nR0150,House Officer - Pre Registration\nR0160,House Officer - Post Registration\nR0170,Trust Grade Doctor - House Officer level\nR0180,Trust Grade Doctor - SHO level\nR0190,Trust Grade Doctor - Specialist Registrar level\nR0200,Trust Grade Doctor - Career Grade level\nR0210,Director of Public Health\nR0215,Assistant Clinical Medical Officer\nR0220,Clinical Medical Officer\nR0230,Senior Clinical Medical Officer\nR0240,Other Community Health Service\nR0243,Other Community Health Service - Social Care Worker\nR0247,Other Community Health Service - Admin Clerk\nR0250,General Dental Practitioner\nR0260,General Medical Practitioner\nR0261,Assistant GP\nR0262,Locum GP\nR0263,Deputising Doctor\nR0270,Salaried General Practitioner\nR0280,Regional Dental Officer\nR0290,Dental Clinical Director - Dental\nR0295,Dental Assistant Clinical Director\nR0300,Dental Officer\nR0310,Senior Dental Officer\nR0320,Salaried Dental Practitioner\nR0330,Student Nurse - Adult Branch\nR0340,Student Nurse - Child Branch\nR0350,Student Nurse - Mental Health Branch\nR0360,Student Nurse - Learning Disabilities Branch\nR0370,Student Midwife\nR0380,Student Health Visitor\nR0390,Student District Nurse\nR0400,Student School Nurse\nR0410,Student Practice Nurse\nR0420,Student Occupational Health Nurse\nR0430,Student Community Paediatric Nurse\nR0440,Student Community Mental Health Nurse\nR0450,Student Community Learning Disabilities Nurse\nR0460,Student Chiropodist\nR0470,Student Dietitian\nR0480,Student Occupational Therapist\nR0490,Student Orthoptist\nR0500,Student Physiotherapist\nR0510,Student Radiographer - Diagnostic\nR0520,Student Radiographer - Therapeutic\nR0530,Student Speech & Language Therapist\nR0540,"Art, Music & Drama Student"\nR0550,Student Psychotherapist\nR0560,Director of Nursing\nR0570,Nurse Consultant\nR0580,Nurse Manager\nR0590,Modern Matron\nR0600,Specialist Nurse Practitioner\nR0610,Sister/Charge Nurse\nR0620,Staff Nurse\nR0630,Enrolled Nurse\nR0640,Midwife - Consultant\nR0650,Midwife - Specialist Practitioner\nR0660,Midwife - Manager\nR0670,Midwife - Sister/Charge Nurse\nR0680,Midwife\nR0690,Community Practitioner\nR0700,Community Nurse\nR0710,Art Therapist\nR0720,Art Therapist Consultant\nR0730,Art Therapist Manager\nR0740,Art Therapist Specialist Practitioner\nR0750,Chiropodist/Podiatrist\nR0760,Chiropodist/Podiatrist Consultant\nR0770,Chiropodist/Podiatrist Manager\nR0780,Chiropodist/Podiatrist Specialist Practitioner\nR0790,Dietitian\nR0800,Dietitian Consultant\nR0810,Dietitian Manager\nR0820,Dietitian Specialist Practitioner\nR0830,Drama Therapist\nR0840,Drama Therapist Consultant\nR0850,Drama Therapist Manager\nR0860,Drama Therapist Specialist Practitioner\nR0870,Multi Therapist\nR0880,Multi Therapist Consultant\nR0890,Multi Therapist Manager\nR0900,Multi Therapist Specialist Practitioner\nR0910,Music Therapist\nR0920,Music Therapist Consultant\nR0930,Music Therapist Manager\nR0940,Music Therapist Specialist Practitioner\nR0950,Occupational Therapist\nR0955,Speech & Language Therapist\nR0960,Occupational Therapist Consultant\nR0965,Speech & Language Therapist Consultant\nR0970,Occupational Therapist Manager\nR0975,Speech & Language Therapist Manager\nR0980,Occupational Therapy Specialist Practitioner\nR0985,Speech & Language Therapist Specialist Practitioner\nR0990,Orthoptist\nR1000,Orthoptist Consultant\nR1010,Orthoptist Manager\nR1020,Orthoptist Specialist Practitioner\nR1030,Orthotist\nR1040,Orthotist Consultant\nR1050,Orthotist Manager\nR1060,Orthotist Specialist Practitioner\nR1070,Paramedic\nR1080,Paramedic Consultant\nR1090,Paramedic Manager\nR1100,Paramedic Specialist Practitioner\nR1110,Physiotherapist\nR1120,Physiotherapist Consultant\nR1130,Physiotherapist Manager\nR1140,Physiotherapist Specialist Practitioner\nR1150,Prosthetist\nR1160,Prosthetist Consultant\nR1170,Prosthetist Manager\nR1180,Prosthetist Specialist Practitioner\nR1190,Radiographer - Diagnostic\nR1200,"Radiographer - Diagnostic, Consultant"\nR1210,"Radiographer - Diagnostic, Manager"\nR1220,"Radiographer - Diagnostic, Specialist Practitioner"\nR1230,Radiographer - Therapeutic\nR1240,"Radiographer - Therapeutic, Consultant"\nR1250,"Radiographer - Therapeutic, Manager"\nR1260,"Radiographer - Therapeutic, Specialist Practitioner"\nR1270,Clinical Director\nR1280,Optometrist\nR1290,Pharmacist\nR1300,Psychotherapist\nR1310,Clinical Psychologist\nR1320,Chaplain\nR1330,Social Worker\nR1340,Approved Social Worker\nR1350,Youth Worker\nR1360,Specialist Practitioner\nR1370,Practitioner\nR1380,Technician - PS&T\nR1390,Osteopath\nR1400,Healthcare Scientist\nR1410,Consultant Healthcare Scientist\nR1420,Biomedical Scientist\nR1430,Technician - Healthcare Scientists\nR1440,Therapist\nR1450,Health Care Support Worker\nR1460,Social Care Support Worker\nR1470,Home Help\nR1480,Healthcare Assistant\nR1490,Nursery Nurse\nR1500,Play Therapist\nR1510,Play Specialist\nR1520,Technician - Additional Clinical Services\nR1530,Technical Instructor\nR1540,Associate Practitioner\nR1543,Associate Practitioner - Nurse\nR1547,Associate Practitioner - General Practitioner\nR1550,Counsellor\nR1560,Helper/Assistant\nR1570,Dental Surgery Assistant\nR1580,Medical Laboratory Assistant\nR1590,Phlebotomist\nR1600,Cytoscreener\nR1610,Student Technician\nR1620,Trainee Scientist\nR1630,Trainee Practitioner\nR1640,Nursing Cadet\nR1650,Healthcare Cadet\nR1660,Pre-reg Pharmacist\nR1670,Assistant Psychologist\nR1680,Assistant Psychotherapist\nR1690,Call Operator\nR1700,Gateway Worker\nR1710,"Support, Time, Recovery Worker"\nR1720,Clerical Worker\nR1730,Receptionist\nR1740,Secretary\nR1750,Personal Assistant\nR1751,Demographic Administrator (Sensitive Records) Temporary\nR1760,Medical Secretary\nR1770,Officer\nR1780,Manager\nR1790,Senior Manager\nR1800,Technician - Admin & Clerical\nR1810,Accountant\nR1820,Librarian\nR1830,Interpreter\nR1840,Analyst\nR1850,Adviser\nR1860,Researcher\nR1870,Control Assistant\nR1880,Architect\nR1890,Lawyer\nR1900,Surveyor\nR1910,Chair\nR1920,Chief Executive\nR1930,Finance Director\nR1940,Other Executive Director\nR1950,Board Level Director\nR1960,Non Executive Director\nR1970,Childcare Co-ordinator\nR1971,Map of Medicine Administrator\nR1972,Clinical Team Manager\nR1973,Community Administrator\nR1974,Community Learning Disabilities Nurse\nR1975,Community Mental Health Nurse\nR1976,Community Team Manager\nR1977,ECC/CPA Administrator\nR1978,Information Officer\nR1979,Medical Technical Officer - Pharmacy\nR1980,Patient Welfare Officer\nR1981,Psychiatrist\nR1982,Senior Administrator\nR1983,Ward Manager\nR1984,Health Records Administrator\nR1985,Health Records Clerk\nR1986,Workgroup Administrator\nR1987,National RBAC Attribute Administrator\nR1988,National RBAC Baseline Policy Administrator\nR1989,Complaints Coordinator\nR1990,Complaints Investigator\nR1995,End Point Approver\nR1996,End Point DNS Administrator\nR1997,End Point Spine Administrator\nR1998,End Point Super User\nR1999,End Point Service Administrator\nR2500,Support Worker\nR2510,Housekeeper\nR2520,Cook\nR2540,Driver\nR2550,Telephonist\nR2560,Gardener/Groundsperson\nR2570,Technician\nR2600,Assistant\nR2640,Bricklayer\nR2670,Chargehand\nR2680,Supervisor\nR2690,Engineer\nR2700,Building Officer\nR2740,Apprentice\nR5000,Network Administrator\nR5003,Cluster System Administrator\nR5007,System Administrator\nR5010,Network Technician\nR5020,Helpdesk Administrator\nR5030,Helpdesk Technician\nR5040,Desktop Support Administrator\nR5050,Desktop Support Technician\nR5060,Security Policy Controller\nR5070,Senior Security Manager\nR5072,Root Registration Authority Manager\nR5077,OBSOLETE SHA Registration Authority\nR5080,Registration Authority Manager\nR5090,Registration Authority Agent\nR5100,Audit Manager\nR5105,Caldicott Guardian\nR5110,Demographic Administrator\nR5120,ISP Administrator\nR5130,Technical Codes Administrator\nR5140,OSS Administrator\nR5150,System Worker\nR5170,End Point Administrator\nR5175,End Point Viewer\nR5180,NASP Service Manager\nR5181,RTS Dashboard User\nR5182,ERS ETP System Administrator\nR5183,RTS BT Dashboard User\nR5184,ERS Spine SLA Manager\nR5185,ERS BT Customer SLA Manager\nR5186,ERS BT Customer SLA User\nR5187,ERS BT Supplier SLA Manager\nR5188,ERS BT Supplier SLA User\nR5189,ERS LogicaCMG SLA User\nR5190,Content Creator\nR5191,ERS Support Administrator\nR5192,ECS Administrator\nR5195,Content Publisher\nR5200,OBSOLETE Service Registration Authority Agent\nR5210,User Details Administrator\nR5220,Pharmacy Technician\nR5230,Community Pharmacy Assistant\nR5240,OBSOLETE Community Pharmacist\nR5250,EBS Administrator\nR5260,Clinical Pharmacy Specialist\nR5300,Portal Administrator\nR5310,LiquidLogic Administrator\nR5320,i.EPR Administrator\nR5330,Synergy Administrator\nR5340,SystmOne Administrator\nR5400,Availability  Monitor\nR6010,Appointments Clerk\nR6020,Outpatient Manager\nR6030,Ward Clerk\nR6040,Bed Manager\nR6050,Clinical Coder\nR6060,Medical Records Clerk\nR6070,Medical Records Manager\nR6080,Waiting List Clerk\nR6090,Waiting List Manager\nR6100,Mental Health Act Administrator\nR6130,Ad-hoc Reporting Server Administrator\nR6160,Ad-hoc Report Manager\nR6200,GP Registrar\nR6300,Sessional GP\nR6400,Medical Student\nR7000,Outpatient Clerk\nR7010,Outpatient Manager\nR7020,Ward Clerk\nR7050,Medical Records Clerk\nR7070,Waiting List Clerk\nR7080,Waiting List Manager\nR7090,Mental Health Act Administrator\nR7100,Trainer\nR7110,Training Manager\nR7120,Directory of Services Coordinator\nR7130,PAS Manager\nR7140,ODP\nR7150,SODP\nR8000,Clinical Practitioner Access Role\nR8001,Nurse Access Role\nR8002,Nurse Manager Access Role\nR8003,Health Professional Access Role\nR8004,Healthcare Student Access Role\nR8005,Biomedical Scientist Access Role\nR8006,Medical Secretary Access Role\nR8007,Clinical Coder Access Role\nR8008,Admin/Clinical Support Access Role\nR8009,Receptionist Access Role\nR8010,Clerical Access Role\nR8011,Clerical Manager Access Role\nR8012,Information Officer Access Role\nR8013,Health Records Manager Access Role\nR8014,Social Worker Access Role\nR8015,Systems Support Access Role\nR8016,Midwife Access Role\nR8017,Midwife Manager Access Role\nR8024,Bank Access Role\nR9001,OBSOLETE EBS GP (Referrer)\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\nR9003,OBSOLETE EBS Admin (Referrer)\nR9004,OBSOLETE EBS Admin (Trust)\nR9005,OBSOLETE EBS Clinician (Trust)\nR9006,OBSOLETE EBS Clinician (BMS)\nR9007,OBSOLETE EBS Admin (BMS)\nR9008,OBSOLETE EBS Admin (Helpdesk)\nR9009,OBSOLETE EBS Commissioner\nR9010,OBSOLETE EBS GuidanceDefiner\nR9011,OBSOLETE EBS ServiceDefiner\nR9012,OBSOLETE EBS Information Analyst\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\nR9101,A&E Manager (Temporary) London Cluster Only\nR9102,A&E Doctor  (Temporary) London Cluster only\nR9103,A&E Student (Temporary) London Cluster Only\nR9104,A&E Clerk (Temporary) London Cluster Only\nR9500,Social Services Senior Management\nR9505,Social Services Policy and Planning\nR9510,Social Services Information Manager\nR9515,Social Work Team Manager (Children)\nR9520,Senior Social Worker (Children)\nR9525,Social Services Care Manager (Children)\nR9530,Social Work Assistant (Children)\nR9535,Child Protection Worker\nR9540,Family Placement Worker\nR9545,Community Worker (Children)\nR9550,Occupational Therapist\nR9555,Occupational Therapist Assistant\nR9560,Occupational Therapy Team Manager\nR9565,Social Work Team Manager (Adults)\nR9570,Senior Social Worker (Adults)\nR9575,Social Services Care Manager (Adults)\nR9580,Social Work Assistant (Adults)\nR9585,Social Work Team Manager (Mental Health)\nR9590,Senior Social Worker (Mental Health)\nR9595,Social Services Care Manager (Mental Health)\nR9600,Social Work Assistant (Mental Health)\nR9605,Emergency Duty Social Worker\nR9615,Social Services Driver\nR9620,Home Care Organiser\nR9625,Home Care Administrator\nR9630,Home Help\nR9635,Warden\nR9640,Meals on Wheels Organiser\nR9645,Meals Delivery\nR9650,Day Centre Manager\nR9655,Day Centre Deputy\nR9660,Day Centre Officer\nR9665,Day Centre Care Staff\nR9670,Family Centre Manager\nR9675,Family Centre Deputy\nR9680,Family Centre Worker\nR9685,Nursery Manager\nR9690,Nursery Deputy\nR9695,Nursery Worker\nR9700,Playgroup Leader\nR9705,Playgroup Assistant\nR9710,Residential Manager\nR9715,Residential Deputy\nR9720,Residential Worker\nR9725,Residential Care Staff\nR9730,Intermediate Care Manager\nR9735,Intermediate Care Deputy\nR9740,Intermediate Care Worker\nR9745,Intermediate Care Staff\nR9750,Social Care SAP User\nR9755,Social Care SAP Manager\nR9756,ETP System Administrator\nR9801,Care Co-ordinators\nR9802,Chiropodist/Podiatrist Advanced Practitioner\nR9803,Clinical Pharmacist Advanced Practitioner\nR9804,Clinical Pharmacists\nR9805,Dietitian Advanced Practitioner\nR9806,First Contact Physiotherapists\nR9807,Health and Wellbeing Coaches\nR9808,Mental Health Practitioners\nR9809,Nursing Associates\nR9810,Occupational Therapist Advanced Practitioner\nR9811,Paramedic Advanced Practitioner\nR9812,Pharmacy Technicians\nR9813,Physician Associates\nR9814,Physiotherapist Advanced Practitioner\nR9815,Social Prescribing Link Workers\nR9816,Trainee Nursing Associates\n
3	routes.toml	format = 1  # of this folder\n\n# The path and query are appended to the upstream's URL. An optional route is off until that is configured.\n\n[[route]]\nname = "exemption-check"\nmethod = "POST"\npath = "/rtec-api-gateway/search"\nupstream = "rtec"\noptional = true\nrequires = ["B0570"]\npatient = "/nhsNumber"  # JSON pointer into the body, for the audit record\n\n# The EPS routes also answer under /fhir-dispensing, as on the NHS API platform.\n\n[[route]]\nname = "release"\nmethod = "POST"\npath = "/FHIR/R4/Task/$release"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "return-or-withdraw"\nmethod = "POST"\npath = "/FHIR/R4/Task"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "dispense"\nmethod = "POST"\npath = "/FHIR/R4/$process-message"\nevent = "dispense-notification"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\nbatch = true\n\n[[route]]\nname = "claim"\nmethod = "POST"\npath = "/FHIR/R4/Claim"\nupstream = "eps"\noptional = true\nrequires = ["B0572"]\nbatch = true\n\n[[route]]\nname = "pds-patient"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["read", "search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-related-people"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["RelatedPerson"]\ninteractions = ["search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-update"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["patch"]\nupstream = "pds"\noptional = true\nrequires = ["B0825"]\n\n[[route]]\nname = "status-update"\nmethod = "POST"\npath = "/prescription-status-update"\nupstream = "status-update"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-search"\nmethod = "GET"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-query"\nmethod = "POST"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n
2	activities.csv	code,name\nB0068,Verify Prescription\nB0401,View Patient Medication\nB0570,Perform Pharmacy Activities\nB0571,\nB0572,Manage Pharmacy Activities\nB0820,View Patient Demographics\nB0825,Amend Patient Demographics\n
2	baseline.csv	job_role,area_of_work,activity,source\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\n
2	expectations.csv	job_role,added_activities,route,decision\nR8003,,exemption-check,permit\nR8003,,claim,permit\nR8008,,exemption-check,permit\nR8008,,claim,permit\nR8004,,exemption-check,permit\nR8004,,claim,deny\nR8004,B0572,claim,permit\nR1290,,exemption-check,deny\nR1290,,claim,deny\nR1290,B0570,exemption-check,permit\nR1290,B0570,claim,deny\nR1290,B0572,exemption-check,permit\nR1290,B0068 B0401,exemption-check,deny\nR8000,,exemption-check,deny\nR8000,B0571,exemption-check,permit\n
2	includes.csv	activity,includes,source\nB0571,B0570,NHS England EPS prescription tracker\nB0572,B0570,NHS England EPS prescription tracker\nB0825,B0820,NHS England national RBAC guidance for developers\n
2	job_roles.csv	code,name\nE1001,Advanced Practitioner\nE1002,Health Visitor\nE1003,Physician Assistant\nE1006,Healthcare Science Practitioner\nE1007,Healthcare Science Associate\nE1008,Healthcare Science Assistant\nR0001,Privacy Officer\nR0002,Porter\nR0003,Clinical Application Administrator\nR0006,Student Community Practitioner\nR0007,ERS SDS Organisation Reporting Analyst\nR0008,Demographic Supervisor\nR0010,Medical Director\nR0011,Dispenser\nR0012,Radiographer\nR0013,Student Radiographer\nR0014,Radiologist\nR0015,PACS Administrator\nR0016,Reporting Radiographer\nR0017,Assistant Practitioner\nR0018,Audiologist\nR0019,Medical Technical Officer\nR0020,Clinical Director - Medical\nR0021,DSA NHS Number Manager (Temporary)\nR0022,DSA National Clinical Supervisor (Temporary)\nR0023,DSA National Clinical Administrator (Temporary)\nR0030,Professor\nR0040,Senior Lecturer\nR0050,Consultant\nR0055,Dental Surgeon acting as Hospital Consultant\nR0060,Special Salary Scale in Public Health Medicine\nR0070,Associate Specialist\nR0080,Staff Grade\nR0090,Hospital Practitioner\nR0100,Clinical Assistant\nR0110,Specialist Registrar\nR0120,Senior Registrar (Closed)\nR0130,Registrar (Closed)\nR0140,Senior House Officer\nR0150,House Officer - Pre Registration\nR0160,House Officer - Post Registration\nR0170,Trust Grade Doctor - House Officer level\nR0180,Trust Grade Doctor - SHO level\nR0190,Trust Grade Doctor - Specialist Registrar level\nR0200,Trust Grade Doctor - Career Grade level\nR0210,Director of Public Health\nR0215,Assistant Clinical Medical Officer\nR0220,Clinical Medical Officer\nR0230,Senior Clinical Medical Officer\nR0240,Other Community Health Service\nR0243,Other Community Health Service - Social Care Worker\nR0247,Other Community Health Service - Admin Clerk\nR0250,General Dental Practitioner\nR0260,General Medical Practitioner\nR0261,Assistant GP\nR0262,Locum GP\nR0263,Deputising Doctor\nR0270,Salaried General Practitioner\nR0280,Regional Dental Officer\nR0290,Dental Clinical Director - Dental\nR0295,Dental Assistant Clinical Director\nR0300,Dental Officer\nR0310,Senior Dental Officer\nR0320,Salaried Dental Practitioner\nR0330,Student Nurse - Adult Branch\nR0340,Student Nurse - Child Branch\nR0350,Student Nurse - Mental Health Branch\nR0360,Student Nurse - Learning Disabilities Branch\nR0370,Student Midwife\nR0380,Student Health Visitor\nR0390,Student District Nurse\nR0400,Student School Nurse\nR0410,Student Practice Nurse\nR0420,Student Occupational Health Nurse\nR0430,Student Community Paediatric Nurse\nR0440,Student Community Mental Health Nurse\nR0450,Student Community Learning Disabilities Nurse\nR0460,Student Chiropodist\nR0470,Student Dietitian\nR0480,Student Occupational Therapist\nR0490,Student Orthoptist\nR0500,Student Physiotherapist\nR0510,Student Radiographer - Diagnostic\nR0520,Student Radiographer - Therapeutic\nR0530,Student Speech & Language Therapist\nR0540,"Art, Music & Drama Student"\nR0550,Student Psychotherapist\nR0560,Director of Nursing\nR0570,Nurse Consultant\nR0580,Nurse Manager\nR0590,Modern Matron\nR0600,Specialist Nurse Practitioner\nR0610,Sister/Charge Nurse\nR0620,Staff Nurse\nR0630,Enrolled Nurse\nR0640,Midwife - Consultant\nR0650,Midwife - Specialist Practitioner\nR0660,Midwife - Manager\nR0670,Midwife - Sister/Charge Nurse\nR0680,Midwife\nR0690,Community Practitioner\nR0700,Community Nurse\nR0710,Art Therapist\nR0720,Art Therapist Consultant\nR0730,Art Therapist Manager\nR0740,Art Therapist Specialist Practitioner\nR0750,Chiropodist/Podiatrist\nR0760,Chiropodist/Podiatrist Consultant\nR0770,Chiropodist/Podiatrist Manager\nR0780,Chiropodist/Podiatrist Specialist Practitioner\nR0790,Dietitian\nR0800,Dietitian Consultant\nR0810,Dietitian Manager\nR0820,Dietitian Specialist Practitioner\nR0830,Drama Therapist\nR0840,Drama Therapist Consultant\nR0850,Drama Therapist Manager\nR0860,Drama Therapist Specialist Practitioner\nR0870,Multi Therapist\nR0880,Multi Therapist Consultant\nR0890,Multi Therapist Manager\nR0900,Multi Therapist Specialist Practitioner\nR0910,Music Therapist\nR0920,Music Therapist Consultant\nR0930,Music Therapist Manager\nR0940,Music Therapist Specialist Practitioner\nR0950,Occupational Therapist\nR0955,Speech & Language Therapist\nR0960,Occupational Therapist Consultant\nR0965,Speech & Language Therapist Consultant\nR0970,Occupational Therapist Manager\nR0975,Speech & Language Therapist Manager\nR0980,Occupational Therapy Specialist Practitioner\nR0985,Speech & Language Therapist Specialist Practitioner\nR0990,Orthoptist\nR1000,Orthoptist Consultant\nR1010,Orthoptist Manager\nR1020,Orthoptist Specialist Practitioner\nR1030,Orthotist\nR1040,Orthotist Consultant\nR1050,Orthotist Manager\nR1060,Orthotist Specialist Practitioner\nR1070,Paramedic\nR1080,Paramedic Consultant\nR1090,Paramedic Manager\nR1100,Paramedic Specialist Practitioner\nR1110,Physiotherapist\nR1120,Physiotherapist Consultant\nR1130,Physiotherapist Manager\nR1140,Physiotherapist Specialist Practitioner\nR1150,Prosthetist\nR1160,Prosthetist Consultant\nR1170,Prosthetist Manager\nR1180,Prosthetist Specialist Practitioner\nR1190,Radiographer - Diagnostic\nR1200,"Radiographer - Diagnostic, Consultant"\nR1210,"Radiographer - Diagnostic, Manager"\nR1220,"Radiographer - Diagnostic, Specialist Practitioner"\nR1230,Radiographer - Therapeutic\nR1240,"Radiographer - Therapeutic, Consultant"\nR1250,"Radiographer - Therapeutic, Manager"\nR1260,"Radiographer - Therapeutic, Specialist Practitioner"\nR1270,Clinical Director\nR1280,Optometrist\nR1290,Pharmacist\nR1300,Psychotherapist\nR1310,Clinical Psychologist\nR1320,Chaplain\nR1330,Social Worker\nR1340,Approved Social Worker\nR1350,Youth Worker\nR1360,Specialist Practitioner\nR1370,Practitioner\nR1380,Technician - PS&T\nR1390,Osteopath\nR1400,Healthcare Scientist\nR1410,Consultant Healthcare Scientist\nR1420,Biomedical Scientist\nR1430,Technician - Healthcare Scientists\nR1440,Therapist\nR1450,Health Care Support Worker\nR1460,Social Care Support Worker\nR1470,Home Help\nR1480,Healthcare Assistant\nR1490,Nursery Nurse\nR1500,Play Therapist\nR1510,Play Specialist\nR1520,Technician - Additional Clinical Services\nR1530,Technical Instructor\nR1540,Associate Practitioner\nR1543,Associate Practitioner - Nurse\nR1547,Associate Practitioner - General Practitioner\nR1550,Counsellor\nR1560,Helper/Assistant\nR1570,Dental Surgery Assistant\nR1580,Medical Laboratory Assistant\nR1590,Phlebotomist\nR1600,Cytoscreener\nR1610,Student Technician\nR1620,Trainee Scientist\nR1630,Trainee Practitioner\nR1640,Nursing Cadet\nR1650,Healthcare Cadet\nR1660,Pre-reg Pharmacist\nR1670,Assistant Psychologist\nR1680,Assistant Psychotherapist\nR1690,Call Operator\nR1700,Gateway Worker\nR1710,"Support, Time, Recovery Worker"\nR1720,Clerical Worker\nR1730,Receptionist\nR1740,Secretary\nR1750,Personal Assistant\nR1751,Demographic Administrator (Sensitive Records) Temporary\nR1760,Medical Secretary\nR1770,Officer\nR1780,Manager\nR1790,Senior Manager\nR1800,Technician - Admin & Clerical\nR1810,Accountant\nR1820,Librarian\nR1830,Interpreter\nR1840,Analyst\nR1850,Adviser\nR1860,Researcher\nR1870,Control Assistant\nR1880,Architect\nR1890,Lawyer\nR1900,Surveyor\nR1910,Chair\nR1920,Chief Executive\nR1930,Finance Director\nR1940,Other Executive Director\nR1950,Board Level Director\nR1960,Non Executive Director\nR1970,Childcare Co-ordinator\nR1971,Map of Medicine Administrator\nR1972,Clinical Team Manager\nR1973,Community Administrator\nR1974,Community Learning Disabilities Nurse\nR1975,Community Mental Health Nurse\nR1976,Community Team Manager\nR1977,ECC/CPA Administrator\nR1978,Information Officer\nR1979,Medical Technical Officer - Pharmacy\nR1980,Patient Welfare Officer\nR1981,Psychiatrist\nR1982,Senior Administrator\nR1983,Ward Manager\nR1984,Health Records Administrator\nR1985,Health Records Clerk\nR1986,Workgroup Administrator\nR1987,National RBAC Attribute Administrator\nR1988,National RBAC Baseline Policy Administrator\nR1989,Complaints Coordinator\nR1990,Complaints Investigator\nR1995,End Point Approver\nR1996,End Point DNS Administrator\nR1997,End Point Spine Administrator\nR1998,End Point Super User\nR1999,End Point Service Administrator\nR2500,Support Worker\nR2510,Housekeeper\nR2520,Cook\nR2540,Driver\nR2550,Telephonist\nR2560,Gardener/Groundsperson\nR2570,Technician\nR2600,Assistant\nR2640,Bricklayer\nR2670,Chargehand\nR2680,Supervisor\nR2690,Engineer\nR2700,Building Officer\nR2740,Apprentice\nR5000,Network Administrator\nR5003,Cluster System Administrator\nR5007,System Administrator\nR5010,Network Technician\nR5020,Helpdesk Administrator\nR5030,Helpdesk Technician\nR5040,Desktop Support Administrator\nR5050,Desktop Support Technician\nR5060,Security Policy Controller\nR5070,Senior Security Manager\nR5072,Root Registration Authority Manager\nR5077,OBSOLETE SHA Registration Authority\nR5080,Registration Authority Manager\nR5090,Registration Authority Agent\nR5100,Audit Manager\nR5105,Caldicott Guardian\nR5110,Demographic Administrator\nR5120,ISP Administrator\nR5130,Technical Codes Administrator\nR5140,OSS Administrator\nR5150,System Worker\nR5170,End Point Administrator\nR5175,End Point Viewer\nR5180,NASP Service Manager\nR5181,RTS Dashboard User\nR5182,ERS ETP System Administrator\nR5183,RTS BT Dashboard User\nR5184,ERS Spine SLA Manager\nR5185,ERS BT Customer SLA Manager\nR5186,ERS BT Customer SLA User\nR5187,ERS BT Supplier SLA Manager\nR5188,ERS BT Supplier SLA User\nR5189,ERS LogicaCMG SLA User\nR5190,Content Creator\nR5191,ERS Support Administrator\nR5192,ECS Administrator\nR5195,Content Publisher\nR5200,OBSOLETE Service Registration Authority Agent\nR5210,User Details Administrator\nR5220,Pharmacy Technician\nR5230,Community Pharmacy Assistant\nR5240,OBSOLETE Community Pharmacist\nR5250,EBS Administrator\nR5260,Clinical Pharmacy Specialist\nR5300,Portal Administrator\nR5310,LiquidLogic Administrator\nR5320,i.EPR Administrator\nR5330,Synergy Administrator\nR5340,SystmOne Administrator\nR5400,Availability  Monitor\nR6010,Appointments Clerk\nR6020,Outpatient Manager\nR6030,Ward Clerk\nR6040,Bed Manager\nR6050,Clinical Coder\nR6060,Medical Records Clerk\nR6070,Medical Records Manager\nR6080,Waiting List Clerk\nR6090,Waiting List Manager\nR6100,Mental Health Act Administrator\nR6130,Ad-hoc Reporting Server Administrator\nR6160,Ad-hoc Report Manager\nR6200,GP Registrar\nR6300,Sessional GP\nR6400,Medical Student\nR7000,Outpatient Clerk\nR7010,Outpatient Manager\nR7020,Ward Clerk\nR7050,Medical Records Clerk\nR7070,Waiting List Clerk\nR7080,Waiting List Manager\nR7090,Mental Health Act Administrator\nR7100,Trainer\nR7110,Training Manager\nR7120,Directory of Services Coordinator\nR7130,PAS Manager\nR7140,ODP\nR7150,SODP\nR8000,Clinical Practitioner Access Role\nR8001,Nurse Access Role\nR8002,Nurse Manager Access Role\nR8003,Health Professional Access Role\nR8004,Healthcare Student Access Role\nR8005,Biomedical Scientist Access Role\nR8006,Medical Secretary Access Role\nR8007,Clinical Coder Access Role\nR8008,Admin/Clinical Support Access Role\nR8009,Receptionist Access Role\nR8010,Clerical Access Role\nR8011,Clerical Manager Access Role\nR8012,Information Officer Access Role\nR8013,Health Records Manager Access Role\nR8014,Social Worker Access Role\nR8015,Systems Support Access Role\nR8016,Midwife Access Role\nR8017,Midwife Manager Access Role\nR8024,Bank Access Role\nR9001,OBSOLETE EBS GP (Referrer)\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\nR9003,OBSOLETE EBS Admin (Referrer)\nR9004,OBSOLETE EBS Admin (Trust)\nR9005,OBSOLETE EBS Clinician (Trust)\nR9006,OBSOLETE EBS Clinician (BMS)\nR9007,OBSOLETE EBS Admin (BMS)\nR9008,OBSOLETE EBS Admin (Helpdesk)\nR9009,OBSOLETE EBS Commissioner\nR9010,OBSOLETE EBS GuidanceDefiner\nR9011,OBSOLETE EBS ServiceDefiner\nR9012,OBSOLETE EBS Information Analyst\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\nR9101,A&E Manager (Temporary) London Cluster Only\nR9102,A&E Doctor  (Temporary) London Cluster only\nR9103,A&E Student (Temporary) London Cluster Only\nR9104,A&E Clerk (Temporary) London Cluster Only\nR9500,Social Services Senior Management\nR9505,Social Services Policy and Planning\nR9510,Social Services Information Manager\nR9515,Social Work Team Manager (Children)\nR9520,Senior Social Worker (Children)\nR9525,Social Services Care Manager (Children)\nR9530,Social Work Assistant (Children)\nR9535,Child Protection Worker\nR9540,Family Placement Worker\nR9545,Community Worker (Children)\nR9550,Occupational Therapist\nR9555,Occupational Therapist Assistant\nR9560,Occupational Therapy Team Manager\nR9565,Social Work Team Manager (Adults)\nR9570,Senior Social Worker (Adults)\nR9575,Social Services Care Manager (Adults)\nR9580,Social Work Assistant (Adults)\nR9585,Social Work Team Manager (Mental Health)\nR9590,Senior Social Worker (Mental Health)\nR9595,Social Services Care Manager (Mental Health)\nR9600,Social Work Assistant (Mental Health)\nR9605,Emergency Duty Social Worker\nR9615,Social Services Driver\nR9620,Home Care Organiser\nR9625,Home Care Administrator\nR9630,Home Help\nR9635,Warden\nR9640,Meals on Wheels Organiser\nR9645,Meals Delivery\nR9650,Day Centre Manager\nR9655,Day Centre Deputy\nR9660,Day Centre Officer\nR9665,Day Centre Care Staff\nR9670,Family Centre Manager\nR9675,Family Centre Deputy\nR9680,Family Centre Worker\nR9685,Nursery Manager\nR9690,Nursery Deputy\nR9695,Nursery Worker\nR9700,Playgroup Leader\nR9705,Playgroup Assistant\nR9710,Residential Manager\nR9715,Residential Deputy\nR9720,Residential Worker\nR9725,Residential Care Staff\nR9730,Intermediate Care Manager\nR9735,Intermediate Care Deputy\nR9740,Intermediate Care Worker\nR9745,Intermediate Care Staff\nR9750,Social Care SAP User\nR9755,Social Care SAP Manager\nR9756,ETP System Administrator\nR9801,Care Co-ordinators\nR9802,Chiropodist/Podiatrist Advanced Practitioner\nR9803,Clinical Pharmacist Advanced Practitioner\nR9804,Clinical Pharmacists\nR9805,Dietitian Advanced Practitioner\nR9806,First Contact Physiotherapists\nR9807,Health and Wellbeing Coaches\nR9808,Mental Health Practitioners\nR9809,Nursing Associates\nR9810,Occupational Therapist Advanced Practitioner\nR9811,Paramedic Advanced Practitioner\nR9812,Pharmacy Technicians\nR9813,Physician Associates\nR9814,Physiotherapist Advanced Practitioner\nR9815,Social Prescribing Link Workers\nR9816,Trainee Nursing Associates\n
2	routes.toml	format = 1  # of this folder\n\n# The path and query are appended to the upstream's URL. An optional route is off until that is configured.\n\n[[route]]\nname = "exemption-check"\nmethod = "POST"\npath = "/rtec-api-gateway/search"\nupstream = "rtec"\noptional = true\nrequires = ["B0570"]\npatient = "/nhsNumber"  # JSON pointer into the body, for the audit record\n\n# The EPS routes also answer under /fhir-dispensing, as on the NHS API platform.\n\n[[route]]\nname = "release"\nmethod = "POST"\npath = "/FHIR/R4/Task/$release"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "return-or-withdraw"\nmethod = "POST"\npath = "/FHIR/R4/Task"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "dispense"\nmethod = "POST"\npath = "/FHIR/R4/$process-message"\nevent = "dispense-notification"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\nbatch = true\n\n[[route]]\nname = "claim"\nmethod = "POST"\npath = "/FHIR/R4/Claim"\nupstream = "eps"\noptional = true\nrequires = ["B0572"]\nbatch = true\n\n[[route]]\nname = "pds-patient"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["read", "search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-related-people"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["RelatedPerson"]\ninteractions = ["search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-update"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["patch"]\nupstream = "pds"\noptional = true\nrequires = ["B0825"]\n\n[[route]]\nname = "status-update"\nmethod = "POST"\npath = "/prescription-status-update"\nupstream = "status-update"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-search"\nmethod = "GET"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-query"\nmethod = "POST"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n
\.


--
-- Data for Name: policy_state; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_state (one, active, previous, shadow, shadow_edition, latest, revision) FROM stdin;
1	2	1	3	1	3	104
\.


--
-- Data for Name: policy_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_versions (number, title, stage, edition, edited_at, authors, barred, approved_by, approved_at, approved_against, version) FROM stdin;
1	The first policy	Activated	1	1797827348488	[]	[]	\N	\N	\N	1
2	Approved	Activated	1	1797827352837	["author"]	["c87489d47d66b88bd6ea"]	second	1797827352958	1	3
3	Shadowed	Draft	1	1797827352895	["author"]	["c87489d47d66b88bd6ea"]	\N	\N	\N	2
\.


--
-- Data for Name: registry; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.registry (one, id, revision) FROM stdin;
1	7fb619c0b7a964830259	121
\.


--
-- Data for Name: released_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.released_sites (ods_code, revision) FROM stdin;
FX111	57
\.


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.reviews (id, organisation_id, signed_at, signed_by, note, accounts) FROM stdin;
881e4adf1d3dc9a503fa	\N	1797827351580	root (root)	All in order	[["root","root","Implementer","Active","2026-12-21","In use"]]
\.


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.revisions (revision, mark) FROM stdin;
1	2648435247788647346
2	696516469009147810
3	-5659217197798198705
4	-7405311474162512481
5	-8559168104922763571
6	7727498237428356780
7	-2183177459278547937
8	4114075549293409237
9	5691215190120868518
10	-2369451121961934444
11	-1289418458164387640
12	-1957838534570147598
13	4493650240901329657
14	4947654320659662337
15	5657700831523082207
16	2903256967195248428
17	-1527097082203113024
18	-4148543211692701243
19	7225356717428861200
20	2057869445714568770
21	-6302459810559106247
22	-4637761386621155303
23	7458315629810062236
24	8906558345885114760
25	-1320375858752630456
26	5916345176163696755
27	-1805478211550738800
28	1910371346743510671
29	-5114257497825586865
30	6972283293002945165
31	2803039602469739285
32	-1755570363383373373
33	8299399118290115250
34	-4733356790744838483
35	-5024407909252309067
36	-4631552678512710433
37	4647711253665215073
38	-2980123104610274188
39	6651970533003717518
40	-3533410540574956609
41	-5971821298052580067
42	-2809903103778706344
43	6943451324863088587
44	6243641066940861393
45	7992570418173221450
46	3397021295821377801
47	-8878267919587657064
48	-1520091291166151694
49	-333086616579899750
50	-3257007785125451177
51	-7032926524597862675
52	8631314387007616064
53	-8285930563759707135
54	59909209145936693
55	-1418306519482529794
56	4971245354775476788
57	5949122513091967883
58	2601383090506063391
59	-1379335734195219613
60	-7897113449839498271
61	3235149255268654788
62	-657850843846526668
63	3696553267076766167
64	-2274507050660366627
65	5278020452584525379
66	-7472110804064276874
67	326033524259674375
68	4751016630331634450
69	3153434247081697550
70	4132147952055448226
71	8657080737846912916
72	2200373718477591293
73	-3581125920048508140
74	-2117820282116071184
75	7522160799646698791
76	-5948952587238288048
77	-374591371086325259
78	-5785201948222001969
79	806329151638045568
80	-4188693684669079703
81	-2305271242006943915
82	3483207262346780181
83	-1921105512602855793
84	2740256403715769227
85	-2093625663077470683
86	-3561720037352615820
87	-344158130687903840
88	9164663934888596398
89	-785554901004059564
90	-2926458350715310420
91	1873908604969750650
92	5138790546682868906
93	-9182303244802983485
94	-862662557671287878
95	-1383874733141225528
96	2076703225341217049
97	3781430733322768554
98	-5911881962211116895
99	-8833552170841336931
100	8189462197449540675
101	804026034105112596
102	4208509099086146000
103	-550943325843104928
104	-1070610453564648777
105	-8779262608008484811
106	8891766253391771309
107	2283462409525121259
108	-2012088635123000286
109	-5211192112684700521
110	-4075580244734192384
111	548703435944335020
112	-5418227716907383393
113	8858830156111794510
114	7067632987767925524
115	-7213349989769627816
116	-9044074575601603272
117	1071030390047766299
118	5339765975256217617
119	8936799323577216831
120	952290571321797747
121	2334884877821287512
\.


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.roles (name) FROM stdin;
Implementer
PolicyAdmin
Auditor
SuperUser
Administrator
CredentialsManager
Developer
ValidationUser
User
\.


--
-- Data for Name: schema_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.schema_version (version) FROM stdin;
1
2
3
\.


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.secrets (name, value) FROM stdin;
master	1707a39ea9c59018c5d529d704fcbdc2f0f3a89e1b2a2e12f90d9c0e8301e88e
fingerprint	8c3e1ba7f6ed91ff2cab7561b7c9c2b48939279feae0a0a17773ad1d35bd080d
authority	-----BEGIN CERTIFICATE-----\nMIIB5jCCAW2gAwIBAgIRAK1T/cEV+/Gb6+JOM5awfF4wCgYIKoZIzj0EAwMwMzEx\nMC8GA1UEAwwobnJkLWdhdGV3YXkgc3lzdGVtcyA5YjJlNzEzZjM1NDE1NjE2Y2M1\nNzAeFw0yNjEyMjEwMzI5MDhaFw00NjEyMTYwNDI5MDhaMDMxMTAvBgNVBAMMKG5y\nZC1nYXRld2F5IHN5c3RlbXMgOWIyZTcxM2YzNTQxNTYxNmNjNTcwdjAQBgcqhkjO\nPQIBBgUrgQQAIgNiAAQPQ7AF5pByG7mVWkMfIn/PdBF1twiF5BkJHAlMFANcprC/\n2CUXFqfD2jLR9ax1n5mCnHgVa8h1EyB0cLoy5COdt7CGSFxBvpPF3ywvdvadJbxt\nl+e3PLUvtGrHNyCSxnqjRTBDMA4GA1UdDwEB/wQEAwICBDAdBgNVHQ4EFgQUAgZ7\n0CJ1osh9K3Uro6xZqpTS6kEwEgYDVR0TAQH/BAgwBgEB/wIBADAKBggqhkjOPQQD\nAwNnADBkAjAOmr0sqXq3Egq3LaSO9+bQaawPDkCAgFHdfDDmHI2SwqLCt3St03t8\nRoycgH0I3fsCMHBSjK4lZrmrJr0pEkfOVbnBM2y3uanze/3HFxKayWrQuXovRTFV\nqyRhdFS/AbPeQQ==\n-----END CERTIFICATE-----\n
authority key	d0f7da12f8f7df09abbd73628a34fd3c2568c1c13b5c3c74561f749417d3647032f4226d91b61bd3bb4c9c2931a24006187f7358651dbbef9ce0b5fff916b6a850730ade730ea1d2627638d430291c7f9362299aa781eec315515a9f8e2dc8381eb44e2698bb14267760779f5118f0564fb671de576e6683cb935f0c35aeaefbfb024d8eee987324c4308327b92ccf37615718744e8f2e0269a4fcd6fbda2081966c01c96b31a362826b1da9a080305f922a25416cd86b99ffabc65553c8175cbf1f804e5c4512b11499df890b77b95fea8eafdfe4b1c7e5de7cfe26555c2a389c98e0f65d19e277ba881ee4636b36d73fecc7812b6d7b6d504fa40a6cfceb0cb2f0488e3b53ca83760acd9ede2c5efea46564f42580a208d138b9d1af6c9ab19a1109e8c75d76e6af0f1523b0fb4d71641bf8109c9270f81c92082590a9b176e5e135c51f9b12d7ac33a4e75a8d
\.


--
-- Data for Name: session_grants; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.session_grants (family, application, sealed, version, leased_until) FROM stdin;
\.


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sessions (session_id, family, purpose, issuer, user_id, sign_in, issued_at, organisation, system, system_proof, opened_at, expires_at, last_used_at, wrapped_key, holder, ended_because, ended_at, ended_revision, unrecorded) FROM stdin;
\.


--
-- Data for Name: sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sign_ins (id, account_id, address, began_at, last_seen, ended_at, ended_how, notice_dismissed, code_hash, code_tries, question, must_reset) FROM stdin;
5029e1689b629b540cc2b4e1bb21fe9f0bbb46526b4f57afc727b9b243342d8e	3aee68009862d16d6f10	127.0.0.1	1797827349027	1797827349027	\N	\N	f	\N	\N	\N	f
2a5111ff3343dfb18c8344bf4c893cbbcecb0b5eb985f3180d944db2f366ed25	f6ddb09f99543d70911d	127.0.0.1	1797827350285	1797827350285	\N	\N	f	\N	\N	\N	f
139b88e90af04ed4e23cb7802ea7423b53e84f76a4e83eb5cc24140a651bbd00	c5b948d5c448d2add11e	127.0.0.1	1797827351174	1797827351174	1797827351501	Account deleted	f	\N	\N	\N	f
0980dd66f6c2ac7e90d9463f5b4aff7d230b27a401e20b33a544e35560a67e12	\N	127.0.0.1	1797827351777	1797827351777	\N	\N	f	cbe692ed3bc4df9ba06f33b5a9798eddb859f1c2ec4e855a480740ed9ff34f38	0	3	f
2e1b84d0fd82491311b8b1d2b852b74d8eb097311f089435d8628d91684bffc4	c87489d47d66b88bd6ea	127.0.0.1	1797827351981	1797827351981	\N	\N	f	\N	\N	\N	f
fdf1ce32a27bffc8a54d3ca192db8b761ee079118afe78be392b7c4b719919dc	05cf47c8b14d75efd566	127.0.0.1	1797827352445	1797827352445	1797827353302	Signed out	f	\N	\N	\N	f
\.


--
-- Data for Name: site_logins; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logins (ods_code, client_id, user_id, is_enrolled, terms_accepted_at, held_by, was_provisioned, password_set_at, password_is_initial, password_told_at_days, password_hashes, initial_passwords, tans) FROM stdin;
FQ124	FQ124-4ad2b8452624f3977fc2	siteFQ124	f	\N	\N	t	0	f	\N	[]	["82ade35997532c9a3778b9c42c62c059ced7660d7e874f6d0fdc2099add588e1"]	[["87cfd108baedd1d7cbadf9b9ebcf4ce37b7d6de852d8beb42845bc04db8804f2",1805603353371]]
FQ123	FQ123-0928efffb06b8280af76	siteFQ123	t	1797827353652	\N	t	1797827353652	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$98ZUNIl67BW9BdlVMMX62w$Xx14yNJBp/0LuA0IEwNDqF5TpHBEvs5weBxoMNvNUn8"]	["52f1af07c7daeb66d3889b74696536df97c8aea6c6957e1ffc4183559241f1f0"]	[]
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (ods_code, name, asid, organisation_id, supplier_id, search_text, version, revision) FROM stdin;
FZ999	Mäker	1	2d37f95a56f36d657616	\N	fz999 mäker 1	1	24
FML84	Ours	200000000946	2272a31728badc14c30c	2d37f95a56f36d657616	fml84 ours 200000000946	7	48
FQ124	Not yet	4	06ea3d22dab8a0bb28d3	2d37f95a56f36d657616	fq124 not yet 4	1	107
FQ123	Enrolled	3	e573617048c31694dd38	2d37f95a56f36d657616	fq123 enrolled 3	3	114
\.


--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tallies (hour, refused_for, calls) FROM stdin;
1797825600000	missing-activity	20
1797825600000		40
\.


--
-- Data for Name: trail_blocks_2026_12_21; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_blocks_2026_12_21 (stream_id, "position", week, earliest, latest, keys, records) FROM stdin;
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	1	1797811200000	1797827348573	1797827348583	{}	\\x28b52ffd60a501350b00265a4b1f7049db202adecc10b5ff915515d9bd8f1600779d49494949e8f9c955bfae08450041004000bcbcd07aecd0b77d70bf1eac2b8f4eafde7a2b2140246c695862511e0d6c149e287006117c8ae4000d1c484b1df8209d881e019447a263f32422e889a441032198e00c320409b3b8c2c29a0468c0e79a9e579ec97fdf6a2ea9c4144b875fa96b9b5efb26b72b656eda291d6bd474ffdd9d5644d080610668e0410499859228f8828006aeee16ae6cedf2f56f8f9e60c125080581932ec558e972ef687bcf757bb685fc7d5f5f1b3bf6668d542f2f859ea97228b94d8a9afb3c083e6f1094c7d0c07340078512000da84c393bd1b795b61db5cdcdc93d4f6aec92d17eda75cef5b45f895aeaf251ec955badb498057368200a0830169686490a7c4104dd2d0b854103815828540b1400969b216211001a4e521893745b9e6bd665f6581df4d65a803b20d843dc4da6a06ab627963581b9a662b96788933dd4c221184214
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	2	1797811200000	1797827348689	1797827349680	{}	\\x28b52ffd60aa09451c009a42ec0a2a704b9203fc7faeaabac83f6e8445b1355bebda5829b7dc40155ba890e09d7293dc157256dc63efff2b88b8009d00a100bb56c2c309e042f1fb758e3aaa9469263ba65ff1527b6e6b65b8d0e27ce56b16f770ed12e6aff54f2b0d2a8af280f403c4a2934f248863b112ffc020a1b887901e486928fefe8f242aa8054443425114466351188d45d2c882d10f1c8dd20001f160288a2f1c084890c643e21f920045511c8d44f5ee49dac1331a5e1a8af2f6edea3d35ed2adbec174549549786c2584478174571c6224269280d78d5614dc1a838c6e07000de0045c3a2281fb1484ac35194098f140b01c612d922bb3bfadefa52cc3b28f34d5a67f97bba6e9ab636d787aee96bd7a461338a8e493b6d0e99e56766cd7c25b7f580d10f2ae18e060504e95bea7a8eba6cb6fadf26d1814dfdf6cff71ee7f5f627848c0eacab1471fe39cec4ec3cd58d4c2155c8ecf1b1d47790429a68d7a551c919fdceebb635aae313c6473c848488030905f2100d47d26838927e874a248c4743a9368a709525b518f173dd0a7fd4195b834e35a565d0f4b061a2c0810504ce22486080f168a4c4270b044d3af01f42ecaee9531add3b894e935b594ac993ab63e90fab5b339b7a2de23dbf87c7d07a4c3eacd4714236bfd026fd5f9910c7438132a3ce29efb488ce3422c4d39349dd974aa79999771152c87251426af19a75f87571b263baabb3142e650caa6d94eb9319ae566a21740739d9da94c6f4268f24907f4c485448168e877a84d504002e14a3e674fa1a66774acb680ddd203e53e68fd3d1a3a9e9602eebca3f7eebe9b4394b2573c7cc0dcc5174723d173aca92594b791ab2bd5b684cb6f1c40a2d71da77e454c93cee3fbabcf4ea10af7307b53931316255ecb7e5672360c890404f51aaab599a9dbc90f1e474607743e5bbbfb5c4c6d5b413d581edd63edf70a752a612669a94ba166323ccecb567e5768fa997a74ca8f198828c09249090c23a29eaf0020946448c1e120081409021c0199c6118028680213004c6480809a09106274d86b801c01a9da9cbae203b884309b215e0fe1120065bdd1059d155474dcd133c563a7e3f20266d088d0ab312280480e3303da0ff4bf8143d8568df725678ad4a001f63a661ca35d9e754011480bce214ac0130096e1c19670be492526e0be8a9ff36f3c14ff9aa7e701f242eed467500cee2b4004f0495a249768004e3ae0a54c47c7c27aa6c9793ce12cca98ee8cca8b036ec2800f05105af06
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	3	1797811200000	1797827349737	1797827350673	{}	\\x28b52ffd60840f8d2500aa5ba00e2b704b9203fc7faeaaba08ffffb6b545db166bf543a4dc72036eae805fc5c14eb9d3ae08392cbfe4fe5f5704f500d500d3006cb7576cd9ff9ce36dd9c3800209dafbe148fe500c2890202d8fc94efc346cf60fb63167cbce8ff17b8379cce92a6c8a0032246df96675da512d25fc82c7450da393cc7396614ca9a4c309a56263b486d4da784bd976b2481e40f841e2903c3c82860d08924512c1e088431e130a1c029a803844f170468484c4042459240d072315a662a919e91d43be73d77030220c6134d8c1c3913824659f9dd697ba559aee8c8c060f47c4e178248be4e18824b6cd0837f086a31387847d8d955a62a485ed9884982c9248e2c42169302434278ba41b8c088943c2e0e081d85aec2d4a2db07b387bc8ab4b16894b60441287b34532c121098657ee7df3cd5b84238e8722e28fe490c2353d5469b0cf71f4ed7b2b27cdfdcea29684be78ea47554c849c144f77f51f511bd35dcc1e7ff74dae622dafe9ec122affcfb62f660aa2ed9744e5786699553483c6d39dd15af3872b2b8f9eaa530a4a2caf4bea4953b59c3ad9a90b32af7eb7063dba828baad99cfade2ffcaca5a89351eb46e51e26daf1907850bc4351f4000203ec88685470b4a21bac689f8040180a480433220d6f7f2445a4e18c88744a0f9b626ea57cd779e6345e295a6a534b9b7edf6294f9b7fb9bcba5dc748b3d0d0fbfebfe5a7edcfaa518ae664b6a5c6c161552c67f3693955032ed77d0e00749d10f4705088425da6ceb341653a83b3faba8392734dd84a6f5547fafacbdbfa6546ecf1ff7b4d50dfbec3716bdd5cc7d74ba7c75c6fdc7ca5819fe4938229c821750383cdc0137180101c502e2118ec7058f30e148892ff11335f979d51ae2e26bab0651a65bfc10e3a37e2ba5515e317da4588e9563cbf78d8a598db149f3f7c5a5ac9cd8f78f111c14fc7176ad57b11ecdb8d44d33639a82283b776699b7e55ed2d0f867d23cb88e3ae9a9764e89bdb48fab6fa7ada3010032240725f487da59b6770b3a856bb598d7d22d267542ce42c546cea64f232ffe2ebfd4c724070f0784474848600b2e80a170441a0e514418141a0c7cef45281bbdf99407e14988b23bff62aa8ea7599f9e5bf310fad4349de8550e754aa85d8e0e9e64fc8d672a98baa57452f88388e2025204f07684c82094e5104b79d3e82102f148a54945d3d3254aa592324a8d48d74caa2a6336baf25be63a9fcb33a6f783da0f72e6ab44c7f0dbee58f12c97abad5a85f8c404c58508e331911cb296ac349e2ac7256919335e8ba60e597e1f7e26be390661a2ba0a69a8c124058d32021191110944302eec00439191da0e12a0621c836020ca510415222884082028649209d0c44a60c10740e234c803aae9292e83f74e3da4e384a59930d01d011e07b801ce31f20abc61c057dd2a15552a77fefd639c3a0e0c27985f02992c7639af260a308f178b304859906cf65509afe25cf60bfadc7aff92303ada890a328761dd20955c3dd472cd24678bfc5b229e9d1d307d5ce87ea41eb090e00a983213e76e6ada5c37bfa53d3ff0504750e4456bffd7ccbf26de86db705039129862523ef311f173be61dc736b9f0e7ccd5424ba7af70492143687d87e50e5759c424b0d0a946ae6063646575575575d9aeeaaf30e8ec1e8545667c80152d8f307
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	4	1797811200000	1797827350732	1797827351613	{}	\\x28b52ffd60370c352300da56b40d23304f930e0bc6a0f9c3b61f691edc9224ecd637c263112fc39514d61c00b7ada1408a43eb00c600c900fb968d772440241caf60341204ffe86f20c463f1c040a8d598ee4b6f7c507133ce89aedaca22800b08bff93d4fede5a6e89739eba029e6b45c974cc1e6e53cf73c6568398bd729a7f3921692401a38ba01c28014c48002070420094491f4e3cd4c018177701e1c0803e28b07c641fc2371200964c148501d4243de678bb1eb624a593092473b92453b341808035296d4d5bce872d5ea7f5fc2a0c17830180d248134180fd4c7fa6806bf6038c2807097afc6fce3a377ccd81049200fd40803b24820782309c417c90384015950ce04284b70496021b0d250ac414b1524813c84e481305c492012de815808a89c0e4283f8a89b4f4dc23a6525b52077a38cea2aabdcb3496ed3b20773fdcb9a51d14112c8371e1ebd70481c8b8411e101fa06c8e805307388d3e41e7ad7632e13e2e4b3e5a6d98bc972fa7cdaa5e44951e339587a67cd5961f24afc41c0847e051a6f971bd46ced3aeec9bd8a266be139ce78d82fe51d5add41532c0d955dc3c627d52da1327910ba3ab4e9db3866ba31c6d1aff806de5e1d333cc98e90f525271ace2ce9e9f0f144671db129b7f641cf27ed59d4fa650c9a424c8d52c92f36081317fb1286c70def38523497adc9cd1956f3a47eaad229bff2725da5f6c661d10d10c21b0c0a0e47477833f72ebe88287d914f22bb0b6008cfdd30a5e54994a76017f77e5541ebc7929772feacbc7a2773f43bc8144d5f8c6f879fe9eb70f56d723c309209df88c07c56d798f16e40576e584ed8b0684a035f4a376e1449371e0883259047436830d2437078c7ae2ef2e2ad7e52ef52a17f1e7d467d8d4c95d57095393e9fd055492cfa0819e25f36d9a68c1db7ebb7a4cf376eaf7bd2d1d5fd3d438b6e51f714f3d6d26c6209002e207a98d48e41bf6dae5bce68f17256c5d54a72214bbec5abb55ff62c7da537275113f1bcc1402c12844221000d20526220fc170e890341e11115148d7f34fa41426d32a29f1bf6399a9552ba94ceb4649e4cc8af7bdb782b3aa5cad768572a581c4d35a9f62163269df2b9fb452fe798a9de2bde2b53b32732d61d5b4be968896977f6d6b43c269fbdde478ead6bcb6f56d17129878cdaf698f3d445b3df72d0bc3cde8170fc8304448547d27840efc8c43d4e94b4929d2a6f6653325bac3badf27af69ab6aca35ea801199208111111919140c482c2820ef0421199aa0e12808318014482380629848415012388402281ca4841923c794a4df685bc14c8b3ac0732ca172f32f105a13446842a00011bd6b87b854496639fb8461c2551ab9633967260a8689cd5eb4b281aee60130ba63a091c5f274f67ebf570037ff094d4791f3c72c2aea891ba1f82095a94c43aad8e24138bf110c1bcdb90ef281dcb4583b8d6513935909d368f42cab3a823a7826218e306c08d99e57a612c19eac91a1c6047cc4b7980e6c74200b3f2c48493f44df1247cc0f947633ac6804893233b442899fe9cb8db5721a91c19727e8a0e5a1ccb412758261d4020858055
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	5	1797811200000	1797827351861	1797827352726	{}	\\x28b52ffd60ec066d1400e6318220506dda0b0cb6eb81f5883766735318089b414c8d96243745415e13abaa4880018b00750072009c30a0887084212150309467604078794792b03cf815faa1988561bff03b5cb1341e897b23411a09b2b0823418c1919885b9d396ed61b86adda9fde7440e1cc992240ec3308e647156b9f0c137126616a6d7f95255fbbc924ae5e99a6198c5d92c4c0369606c1886359005b330066795c0398c850c74050703f0042c1e1a86f90664318b4c867978c548046dd3fef93fdaaa7b9a59dd49c6527a37fb617b8818f2c69a27e766c6b9e9feb03acc8d101a9ce00ae6482014851df897b552bdcb12624ba1a4fc8e00e63256873584788c59735245e8082002983077ad6d77d37c55ebb457d3ab5c0d35f552d6caf2f530eb5b0ba54ee7c76bafabcd3931c330094aa84d29848a99cfae8c7536ab3bd99a47cfa24d9729ad26dce48bfee97f31bb36668dc45fc14ba4cee9436a33d7b57f65075de6aa5b0839a352e8ab119fff5cc4753a5166376c4b399fcb75c8b7789b351deb42dfd6b4bca250fef1a0885810c7c35f3987abfe5c3b8afc98ad9df5ce3251030013c6d573b2476711f2941c1713aefb9dd6106242acb5a2d4dd28797bc453b5ae95dfc15d014c8916b783e85879f25a4c0a198f27b6c9502decd5584ffe5fdff5abca849d74d56aadd772fd57cb2e7b3f11ba5eb6abacbd26864e2b4fa8b9de59d5d4564ff317f75ed9e65e2e4d013a20106384aa1e6d0fd209dc2a203f1da81324a015601de4d3b481393897710f101f264b17c12a393f030b901b8eec32bb9797a3799f7d0e15c83f05b9c1c82ce3be0f0e9a7a207eb1be988623b38c7b00e23901b6c28eca068335c29e061e8486595481295e7d1196eee316cd51142a5de3a89de40c3006f3ce819ca400410aac67
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	6	1797811200000	1797827352864	1797827353706	{-1931818665,-1763318208,-1570641626,-982716956,-586550779,-507551854,39388500,210970131,280882917,324883830,688848817,1162465910,1440021541,1987291743}	\\x28b52ffd609f152d3c003a85ec1532504d923630338bc8cc4c03f9f5ff4d445023ad1d83f497b4696a100f9a1935468603353aa5a44d9b76b25646974cccb2b50655013f0168011398e629109e71a6b1bcd7589408cf24f6da6ad5ef3be68e7bcc476850408e3a0b28531defd1a61c61525755f64779e24cb4bce828e7bc9cf27d66ef52556be8939d3eac25d6e750daf76e6aee936a7ad872a5ce13b6c5e2ff5662e498ea678a3835758d082963c20574cef9e40ef5b0f3f73a2ba9f4aa1d5f2bd77b27c51e9f5bf23c4ea99ea4bf1c3f7227d7b195b0b44644701c506264cb0c13296ee6d8c1a5e953322a001b206c1973e85872d9abedf41363e9e4b7d43a173bbbe2455c8e3e392de5c96db3f2eed57e15392088d78884d2cdb7080bc3603c380ef916b0c6431490f66f612c0ce398e04a6261200764b1288b4569fa298b86c02c8802d2bf8dadc5769bd2c64bd572a58159104d83591a6f859a6ef8c5d21005e4d5aa4cef125ae758539f50e38d28200b45d11a39206da15c80282013e8ae853c07ce83a20427933cc9262672405ea1348802a30382c13f44832ca55757af743962ae38115362ee3357b9c6958b2d32e7dcaf644c50eb25b190b0b4e39b76c5290df3be506bca7b902f457516a9f46701177041e5094061ea3e9b489f3533d7d862e707555ae6e83829ae74d83955d66c8e9d5b8bad569b9063fd9b8b8d587f4ad7d574b32de4ea4e5a4a801e880094e78104223c5f502c8c3b5289f0be515e22d15808d0bc0511005aea4f6a9792a2f39a9a281d57d3c176fd857ddcb57323b76374e7687a4768ad3b43849b7c1a4a5c77d89a9857311e94ec350dc6627eaa53ccc6bc6853630d55afd4754d4c2835b79f0e572afe336fb2dca4be292d8470df5de35dcdbe8e43fc8c61cae34ce1024ae9f9b0d4f58f1472aa6e572ee4cea36f2c8f2ae5d866a65dbdaa1cee61a8f0932b1fd510bf42d410315f45cefbab39d728d10db3308e4734c74239da371d4169bc5fa31d51400e858ba963ccec73d5358a8279ffb6092404f480842748900159c079a030fe2a40d66166848203f29ac52b17f8233c61283e836f1a0867fa1fc38496f04d4348144627fe0dc3d0b4041134e0c082685eb114582001e48020c4050172401ad862012614b7308c864f2c8ce2ad601ae1c0d1bc97a0170d8be5bd079f5820604828fa31b06ed20303c3e1170ae33dc2df5fc041070b280906a3f19415dfbc09c80179ef99d6ba01319b3aba559430763ac1b59a9c442bd9f32d535b48f3be81c1338976c5bcf2a46e5408b55fe713ba7bb62e67dba81243b5d051473177376f46887f55cbc7de4caff1be59f80443d119fc423ec519180e8fd13408e48030df784f411490a6b1405812bc76012d66decea6965c6eae579cd6e1949ded70adc35cf539ccd75752cb12392bc7aeb17ae486f1ee7d3c05f3cdd1167db487b068841f8d5924bcd78c23d3b2a489d8d71b6baa8c17e5a75af5eac8b5c554e276dc2ecff50e71fa622ed64851710a006c806caec5baf6331df728d12de7eded5f8dda756b5d4cdddae562ea68632bb7769bff42df609a03f28b25d10d135843fbd770cf3c38203898c632e1b8e0f53140a31c2db1208e66591cef9776281c4d1f87827fe2df00ef954679704c50308b63de810355c2028ed7fe17131a2581b050de5314af9f597c43cea38c8467408f327d3eefbb9bbcda95286c4dba9393e3a910732e7288a9eaf9fea6ceac1762cd3587fd6b25577c4789da7e738c0e42cb534bdf6c8aaa791ca2a33f898814a2e3c832d175fbfdb32df12364ea3855eb6cce08dba52e735ecd9a1bc3a471133141c4e45d4a88b9f8fcc9aeebc4d96bc2876d820a976b7d8e6add9c2ec7ae1863cf4fecac454ecf7bbcd1595fdc3cb3ada4baa1d6ee28f552fdd3ba29c43c20afd174f3148b378d0551616a8e1da4142f54aeab1d72b33cacb177f395ede841874df9266e8d0580d1a8812407113346464624122949930e9002112191327a122004254551184c098c2144408c1110820413d48c902405454d07e704b449bcc67b72a11e3892e8911dbb4a9b4f25b8a48a1079fdd0891b1edeb87c485ee990a63a0426effeb039238fbf4b614d4a0a235a672cedd941d20a2cc1b699194a1b48d50f5867bfd135973b010ada74dc17b52b5127c0f001649cf012d09859adb714f8de3d801b4a1473197198960d68a7bae2e6e8ca378d911a13c5aa2520c5dcc2b4275b089027e625fb4a27f603fae84fbf622e38e1825eb75f05f310799fb30e33b8912dc585d29f91273412c33d95e71595dc1db1c89730b3e5cefe729a3ceaa9af959552d22edcedd4c2ef2c53e535fd06b775de0d1204ab9acad4a6e16598f3328a09024a156e32ea40ce20daf485d0cc30a4f4d0a5a7dec3d4158bd0a1d1c0a3283bc8c204a07ede19743baffac4febe0f53243ecdda01543477da562a3a20aa2458babde1edffab2f1f1542174517df525fd3a6f4bbef9dc787569acf6a52308d93282b1348f939c1251b392b4d4475971e90d0043b6357c7c11c40b474e26440ea760f80cb8529b986de1f59bb553580bc9a029460b0e9bd9211fb429aa25383c60c8e475e1d07368a0096e24a9d87015e6d143490628ca2d1ca78ca0ea48104605164a67228bc4116242a59076b2230418bdf588895003d66633d4f853799aaf2009b224aa13f31940a
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	7	1797811200000	1797827353810	1797827354703	{-2021855116,-1934896611,-1931818665,-1878366688,-1802353012,-1693811861,-1673576707,-1570641626,-1469762215,-1401050544,-1362491560,-1309043768,-1270582670,-982716956,-962971036,-867228488,-756452184,-643022764,-586550779,-574833519,-507551854,-312737740,-231361461,39388500,210970131,280882917,324883830,626994403,688848817,789105205,790064735,804007726,1133318404,1216909117,1435926790,1491283713,1582627743,1726173217,1987291743}	\\x28b52ffd60405ce579002a591d3230304d93e4c0c040554341414d23e4816c6dbcfd5fcb9f3765ba27b37bb52519763a8b31333333336544949c809242c739c403dd02d802cd3a83f3c87c2d6b93ec11cef7b1b98fc0d0b080f8070b0d0604111008fc0f11ca33302c3068882080040c0d0785097c0312304458882041050e2341001a141278830506091a161e2438fc82274848d03012244848e0dfd0dfe00f099e414382001c5e4100092270c0b050189e010946710690e0e0ff0f8805440385d1f04e24101134285c40a1a1473181070a87838283c388e0c1fb70d13958680cbc028e8ccadedf5a1d851b8e02cdaf20bd2dbe9a8774e1c9a4eda7bebb65ebf149a8eaaef8e25816d5e877d2b9b13b8caaf829497da353e43137a7cbd7ffd897798ff35843ca0a932c7b3bd83c4cf9d2071957a406b9e2fd35cf371f4633b580384468180d072221714102f10e16ba21c2c28e5bfb8f1aa314315c234abaccac13452cc40727d1f79c363288fa9c97b5b1f52f594fa618933553cc4c51f8aa14fb4e2f85d5e042fdafb8ad2d080fb1f442d5bd52dc461bd974d3f8f882568a25bd67de896ab6b9d6502f5aa3d0b373292c765a48fe86a67e7e21850ac35f0082085aa1c102042281685070c0f0100e0afd4e244880c803a001ae0005333343a03002d40048000a0c7d9000b1c4cc44041610878607af503c58506880e0e033f0c402e21b22306886f18707221818f88631814201c228fa1b181e2016100c1a0604228178800316c0006201e10b0c1ade019140dc2220010720168c83c283310186052281b0996dc0020304648102440241432c20be814259608000c13758602012888683420f070c83010312341cfe01e3010434338878884024100f16141a18fe7010c0375868c0030d1c8cc3037c89b7e08107164068686010e170502012887fa000e1f00cfa4024100c5f010e742001c40282e1151a408010e140241079ece01b0e111c880482148c8251a045c402e2707806f701c137438485039140cc6a0f2bfb3b17e9448abebc029f74d1e30cc970c3e12358e0198804a24183d179e34a47c1c3cd19c2b351777e48966f9abee8281ea5a4b05127754726b6e66062aa87080b0a177806084402a1cc647395d447719e5c2c972bf6b40ab682aeaec402c2152068a030181a88045a40340c070c0be51d4ce00f8400d800e1745cf67770972fdd944eebe4f5b1724f44cbb1d8f97d29be4e727e24296bf31c83c40282c1613020120832444a2fc9c24e59c6a35575e31d574f57a967f4e4f33e1aa44c6b14a74b935bbb1f120d1cde4ddcb79ac719ae19dba81f92bfc7a77d67b48cc9f83e08770c92fe5d9058403c438486f160020a0722816878a0b000a102fd0c9a5840f803850a10090404865681d102ae05370fa02a8a8aac296201f10e141a8884c3058405fe4068204ed45d5e8ab944cd5ae5e6b96cc8717f2b4bc796d1aa2e7fdce6d75a7b493f18adc80eadf628afe489af8d1de929f5a59d78769d712a0b9541dcf86a5c396c09df2b2e794772582ee9abb16a0c49c1e9401b6fa467569d86dfa4e7dd447bc46843179124a11fb37334bed8a34b2d967a6233da74f8aaf415fa851445fa8a592e457691f90f9282d3bc29bcd84aad4d43797cd90da2c5eefd4691ac90628995abf36cddeb59c35db2b4948f149c1629a51c3f3a621935c81c95f55ae9ed0f3221ab0507953897d2e4a54c2c86a597db4a3ddf589dde2b7cf028fac6157a5bc590171cc878a4e0b4d8a80feac2f262895cabf5359c5c8446cb1629c2ab77438714621932a622dd3a7f37d50587281e53918fa4f09d2b4eb314e44d7146d7a88d6ebe7a728c9d843c71224a3eb10cfef72ba4e0c89a275c27b7dff62566cfa51b05c7f7a3a464dc289969f8352ec76e71e431923c0b3793bfb3b7e868e52c648cea1b2ca39429c5da430a1786c3c5335eb1c5a3f823be5b651b05b75cb5c3f7cd3855f07a758895d65b92648c3de23fe6cadc44e499cc7d293ef3a3246eae8d82d3a2b9bdd6ffd12b78d6a55ecdbd69bbb38f247feb10abd123973e537fca7fb555f24f29886468e717843c17ae7b4529854517e2e3ebd046c165e5b8132c65c98ed474ff49d3dc7ae2a5eade717a19e5c80e65172b77d88675bc96c94676706e70165b7814537cc5256a41468e533432c691a4b994be4aa28314ba136bbaee22e5f27c09b9d4307d7debfe8cb3fde82aed566839c6973b33c8f031e9ebe326e70d13a7933ecebdaf52ad3e84ae1c9d5aaeaee593562f512999c25fa3188b1bb6c5d55d6183586873f5b8175b22da308d3bd77ba122de66732c2c3ddafe8d1dbb868f8e2946cefa3158f3497d7ba1cce2ca2d458579f45d8eaf292723e588a61db19b71effe0916c75bbae62a34f2887c355889670a492b64f6057123c5d8bf625849d14f53ea6ac594ac7d7ce7356594cbd1824a97a55c4a39329aaa1c05b8599673b8869beb7a679199421c472219acd3f2da4ede8f56dd52b9bb9a7825e1d3d9733b2e536c1617e9e50a1f4d85eaf10e1d7b0a8e77676eedb0b395cc385f7329510e3aae1f3647229e1ae59087144fde342f989dc9f53a350697ece213b920835c51e3ba187685679c7abbee6e56de08de6749332f8ca3be248f5fe1b032f9e765a523cdb03326ff42f48a93d379afb153b47e24aa771bdd0ece64271c357c3a9bd2f7f5ade8949d0eb52e25396e0df5490d64625fecec16877785166291c7847e6a0a2e37a77851ab526bcbf463b0a976df78a77f13623f7945d35f63acd3a3cd2883300ee7d9e292c9a2d75d38dd76bfb4df981bdbb44cf09fd42979241e39ff77e48e24b97bfd204be85cf64bdff9166cbd05a55df168571879bbae26350577cba374f07213d2f5ee2432bc0c657e7dd9cc72a7deb843f96f563f6b7809a5919d759ab7ef2d4836b2306c2ea6ea0a1bd8c538953ccd4db39dc974a3b342578cac6a694d826ad55ab4e838ce7248499c217865740ebad3f3d1a3b3b5b4e7847af471768dfd6146498b64efad560bede48cfe24dd38ae6247c87d6a944e92686a127b825aacfd1689780513f5a2a990cd23cca2adc2461eadc47c590bf316fa36ff42c7ea99e2f99243f88ae58c747922d70f693b9c2cbc3786a760722e06eb8ac4d2a2a01aeaa765cd5ef56bf90f6237ceddbce450227b49645bea07e92e4557ff66aca82c1946086957e62a65b1ee702a578a1525365469ce8f8baa8c8608eea5e91412a5b92cdf57327fd28a39e5a9766c9cce4a6fc1bc5cd8d5159ecf456695c16f8bb58a47c672f6fd1c57c9c3d61d5fa2e57d1cda68d31cb959af159d611b236cefeac5c6b4dbc9a75c0aa21e85de7ba143cdf94af59690eda1eea0d1eb5456b4656369e0d012e2648aaafffd60d7dbd61f1a3592ead24cd5f3986cf4d0e94822b25dcd0d993bf536996d3e92fafc398e8edae30629354851ba435270a853c6500bba132ebff5f279c5c6dfc4cbed51d42300d800d1c5981039a1662be3473b9a516ff865e0fc131a488edfb8b3556d3baf9895a9576b88dc5419719ccbd3d02ef9e45eb2cdec2b0dacebe12f77d558837c89d2b2e2f8f6e1374dc355d8854d73f18758f8a3ebe5d9e8d0b9e5ced5939aee52ca4fc6ce53ede0d79df79fb9222327b9cb1893658c1dc3c30a49b56e4f6bd892e26746f103af28375794e39b331ceabc2925d9c793b5312ecb225eb8b8bf59fa4b0b1213d2556b9adf2bb6d7e019be844687be2b1bb5cbbf9373adf91ff2347c9fdad2f87f07c7ecf7f82e539215e245c90f2a3fcf4ce22307a902c972818b57346e1784a0a5da31e7d0a29669ceb31152826b57e5d63dc47f38ba7c96e1daffa766526aa97b20d11c64d4a8236761f3163a660b7dbea2a84e4134887d2f19151cb375cd8e9213bbb9ff2784a5d449cb206b4435f5e254e9ac78859c1321e416cf53c750464605b7bc363b76fc7aefcdfd15a21979ac1d342397e67450a1d137ac2679bfc973ab336fbad2745947f2e605f971f136ae4023581c1776a79a2a1779ea6eef21679643b64bff78b3de7c2daecf447d18f966eedea6b1c590d9088b793132c54235af65e96f4c71eea2b5363aae7449fe8ccd2e45523c87a231d1e44536da33eb2ba7a408c72de218656b280de72586d47f439e45ebd496abff8c5c0be9dc3ef91323ca9db3987677b85dac77a86fc1b1a759ad8e5caa7c27214e9de944abb194a3dc4e2a324d79e7e43a6fbe07595a321489078f7abddc5b1b4bb99b8d33bb623c46532763fa8b20275fd182798c848a54c3d1cca729f3880e42dc1b95c66641427dc649a4dcd8e58a27df71438a2fd256e75d5470c64a78ed877a5de788fbe5d3d1bb2796cffebe2f625a65f8cac0f5926a3bbf4b5886950eb282aa70c13faef83d2df6cb948254dcd3dc04930bff2add21719f27263cb28490f994aa1a439796f76565d76d7132f7996b8f187b08f9aed4f742466dca581c2df33cde1fee56ae3c4a96682de350f31c790447e9ecf0588136a8e120540411221011110944440231a91d81061288c84cd1ea0112c8411003d12c874008c5109408228410881c82249250229980ec0ed638097ff2cc61cc4700e9bf9a18946c006650aab4099554d10687a5bf88e34526498d0c5a4422ef0443e66c4d4a812dd100820135bd0dbe52b9d9998593254140c8badca2938d66cdc7674ac4618301ce1dcb5198ea41da1e88701b9b39608691e2c1a4d9395a21c42789d77e7568512d533c18a7ed5910db060cf2999989bd5774ac0603920268439b05c1113ace33908ec2a33958332bcc2786d2bd668babcf1597c925a2802ca67231fcee00d5a773439c1739a85c025a63c541a0c2060090ccaa8375c17178cf93c26c82462240ea6ba9f1fab90632522aae511a8b677a00c2d53b0642710014c91c85d81e5004a825ffa8e558f026186a8d9c0c6c9df100153a5e730480193215bf0c8218e504e426972508c5f6931e6fa3d1504f606e66bbcd2703ad0536a12849eeaeca8245686ea0b474451594484c410b4ee280beac6b66267e5f42e7b00220f280e39081958eeaffbd185fe26041004067cc68b86c0b9c39366c285089d91148db0279803f1a15f30c114b981a74563351f257499efb8568f06f213302625ae0a7b584bd8048cc5680660a28c4540a989c00732d8dcaa10fe7be5c079104d26a590682a122e09c3ea0809321208868e2f53170a720a581326688735e81542c81adefe9fe9069e480d5dde85d0f22f2f130ef35679de8fc707834888efbfbdd91fbc8474641a863de95a8903c22849d69c0d0a6bf812bfc4097a498297a53f1c58b2a01b9225fb47b8c02e8110402950d691dcd967424ed110b9c29a14b24df789095f2274672e5a4de635c3bf3157f24d06d3acfdea1e476326f1c22c041884eae24be929dd3dab12839478c19e27e33f3e8599905ffaff0664280f0b5d08f8a60e6230db052c41a1a1dfca70a
87c0e967-f439-4586-91f4-3d5d6a867381/0000	1	1797811200000	1797827354983	1797827354988	{}	\\x28b52ffd60a501350b00265a4b1f7049db202adecc10b5ff91555d912d8f1600779d49449444f8f9c955bfae084500410040006b7bb9723dd24b3ed6aa74b0a677b0c57f1cdb840091f4d27462511e1ad8283e51f00c22e88ae4000d1cd0e5434a8411928e40a203e5b1d04188e02792068d4430e119640809b3bcc2d20d0268c0f39c2b5eb59a5aeaf6fea6d04b879de3caa853ffffacd454ac68d3f2aeb7a7394f7eb416113460da000d3c8820b35012855f10d0c05c65019f9a2df6eb5f7bf908165c8250105673575553afa1cc45acd5e7c97768b58372b5eab25bef21a7e7555acdb94b4fb1d796b9cb0f82fe0d82e27dc8c34104154a000dc8fc9cb5a6cf662ebd3bbcd83d5fe6cfdff1498d9329af27d6dada66cb9ca962c9b57a47cc2cdaa1812820c058581a2629f805117cb72c14060d0462a1502d1400969b216211001a4e521893745b9e6bd665f6581df4d62a101f68ecc16c9355a7b150132b98c05c53b1dc33c4c91e6ae1100c210a
87c0e967-f439-4586-91f4-3d5d6a867381/0000	2	1797811200000	1797827355051	1797827356064	{-2115627322,-2062272587,-1958329692,-1931818665,-1909069209,-1839488823,-1570641626,-1493319072,-1181591162,-1042141598,-1027638510,-982716956,-846109850,-840325544,-809652485,-691877877,-586550779,-567041316,-507551854,-399946513,-389644484,-251203292,39388500,68776802,118058593,210970131,280882917,283070545,324883830,538646817,683130489,688848817,824311088,905706809,932740609,1069885827,1202555741,1247192334,1257234816,1519964124,1987291743}	\\x28b52ffd60a563fd7c005a60053330404d92e4c3306c8ca3283a8e83637c5b3b90fd7f8c7e9624f70de74df3d5fa216f55998888888894082937995531dcb9c203f902e4026c84937e7e730bb5f93c21840c1c6d99552a8d08e12388ed4fdaee49bc1ac7c823da2272c2376e3cc44da794e912d5c9236fdd597e855895497be569d3e97dd29387f9043767688fad5e17347e148b7845fe5f91c4f79313891add8730215c384d4e0aeaec290d59bccc25625feda5b86e3a29cc56bbc2c3b659854d69480b6212227d3eaa45862c3bd151234729c87634fd03278fe988697f19f391e3c8e718cc4a7c5d7c5d0a426c8bf4bce25eb930df53b61f256ec2f9d9d36a2775fd3e88664cede3179731e7715c67adfb192c35427634213de336e70f181a120877b0c06044300189a0fdf0e09d81616141c3030128606838284cc01ba080e1c1c2040a2a70180a02d0a0a0a0192c2c50d0b0e040c1c1175a01828286a140018282f686e20cfca0c017342808c0c11504a06082060c0bcfe00c50308a3300058776774024100c1446833781404cd0a070018586328a093850381c141a1cc6040ebc878baec142c1802be0c8d82fe68c04bb1839a4707257b0112bc8a822529acb3ec828424e96dc1532ad48f48daac3291113a719874c0d42b46f1f32e63d8b92d27d7369a9c55eb3463dddaddce6a81593d71f53bb2ae48ba375911de4fdad90b79e32c5fc8c864c31266ba69899a2e4c03efaa5822c8de20af38b2f4d7eae70e63e5192d1fcb2b36cd29e554aaabc13cd56674d7dd8aa95ebc53eb7225d47a469a61288c38386d17020102e0181f0060ba5e1c1c222003640f469976faffc32387f1cd55073f63ddf81c4c60e1c5464fecaa956a7a874722ce62f91402c388c05040281c46f68aaa73f797a06bf4004131405060b121008448342030697e0a050bc09040910790034c015a0606666081446801a00094081a11c9c4102024102c41233131148200e0d0e5ca102c51794c2c1824283040d3c034e2410def0604161187e80608281016f18132814241845f106060888046241c3908040201ee08005308048207a614183372010885b0424e00044c2382838181360582010089bd9062c3044401628402010344402e10c147e814182089cc102038140341c14ca68c03016304041c3c11f301c4440838887070402e16041a181c10f07013883850640c0a0c13840c0977809104090204143c382078783028140b80305090ebea01c080482c12bc0810e24804820185c818104123c381008441e37f086c304070281a007e68179408b8804e2707086ee11811786070b07028120be66954339578cdf284af90a25a562900e711e9140b442040d077f600167201008060c4621128876a0500102818000e13c8094c09570f300aaa2a8c89a2212086fa0d040205c0261013f101a084ac9485af0d74b2aa132474ae9f31ea48c916172cb4f451fc792fd673d839ec647612347d1945794b62c58c9da68b1c1acc1cf1c223c2de9d73adea8b814db7b4c0e15532c4839464d3b3ec9bbb6d1e29153b26076f53cc129789d8b46bce2b5b0c099f2ee3673585f76606956e333327ae884c4230bb3d387295fcb90364f22638454699c7d4f53c3ea96dc1777f642f0b7206719854b4a8d0f1e338cbc6af0dc1621c982a39493cfcd7fd53b3c5850b800416b9a3bb2b1adb8272e72f10ab6fb42937d8a2e0385c1d040205002d1301a302cbc3798801faab7ed98f9aff8b813bddcd96afd1f33b8ebb449c6d7e5fd7d8f81c44683d38bf44af2a671fe1111f33a56e1c5d7d273443db8cb4647c68fcb625c9c26473273200edfbba7b17aa4d109d15adb25d1feb5bfb9a6367a8e226ce94b7e3f35aadc8904c2191e340c07135038100844830385050998ad4aad8c4c2c3994a8caf6e319aaf7956b495ff419d6239d0c221f44696c55cbfe9676ba1f633de948b9e0a42bd0c828fa8abff3265bf9939b41ca3b35c6cf56a611b9e2652bfefad9af66794683c50f6990c70e89689909d96af709d770edc17b24cfa1ac985c98643589982c692663f09e399dae1fda6d2969e4223d5ca4fa466139b6c8b52be8be0ab77347fa626342b0f4e12693ae32fdbd3d6b5a74606ae15283d0d2ccea16d35cdf31a3fc922b4a62d2f6e285ab6d514a5ed14fbc2046a687c9a7c95173fff048d7209e3efc3ab93618bdccf0fad67be6253f7392348565ae45bc4503fd9470b9b3f8f58ff2d45eca56c6da9d36b11e5e7c7cd6789745bb3d528f3a775b68abba8c3d9ae2ceb9a0315710ed2ed28ef0dbe4167ddb93cfa86611e6ffa1bd040f1d53775496bb6373bdb5bbf526cab934940799cfe8b68895d48c2cc8dbe49fb55d6e47e35c09cd1e6592ff58fddfe6d18494fe16b3b69c2a43854692998714c57f0b45ba62b462317c979c606d516d55e1ea72332a6769777392f0640d825eea2fc78ebffdb12d3335ccd1b6251cd6f31e1b465d865fd4482e86c71543718abbd204c9055ac847be178f48320ea6e1611339ffa677eb98122dfcd45b747e5e73adbf09dad679f9177769c2b97e1a7d8ca32cea131caa74a47b9a2492a48c3745e27f8443857aa5be9d4b3db6b9d8255c2cd6157b7dc55cf33ea2d9d291f1ec04918cde2d6b8e75a3d71e07917eecb82ac6dba863a54f43bfd0901959a3e23d2dc7d17237e54445eaa4c82aebeee46899e2c7cd8a5fa6c9afaef2bd318eb63d62d3a5a3fd8684c5f36eb14d5a540d1bc47d4ccd9d9191cc47d9a284955092fde62b56ccedb1bd04b7dc0e290dac4283470e1ec63dde68c82ff5867851a7a4f0f257383d16c4e997d86ae91a27db8ca426f59edc59966e4fdcc7cda417a61cfa9ce6e4f7f8796537c7e9e816cb5235a39d3137c366099db094cb1ec4af24e54ed1ca1e23c73cf1997edc1832d9f5e4180b6117432c44cb5b949d2d46dd15fa6885eb36719395a6f15ed94df71bd1707a1d73b3152e3deb0549310f932a592d07e39a972e64525442c32258cc332932f90aa6e2626b2bc98da196b23194bceb8a0e124ed9b665c4b62e437fdc7ce9eabcd58b782c89feb0509a4da53d99a7b7cd1f25a7a521c43ff5847d91ae7477b9762984a095ed1dc4d2c635099a3f656a5b9292e4bfd8195c0cec2b70bc0bda44c2424b69cf689569cda52acb63ff97113961f173cca2c574b5a54d438c980b6af2a50d1b1da6d5a3b457bd9017a9a0deb4efd78da7e7b23ca41e79388e3a914114936f36cf9c90b4a236d16210e64267afe81c2a88abd0ad5192f93df1acb2e88435dacb0f3dc27b637cceee5ed50f44a71dfbf29969422d6cf76bf2238594b3499ec2078dc26b5cc1635954594b2e1dc231fd2fd5320613b20dee21fb53f00b9575a5779bc9b7a32b5ab7451b49f142331fabbd35c8d59be4d30bcb9f67235f7a21f6f6935efe6b603a5e9164cb758284b65648d1f163e03711219274a2c28db7e0b72bfacb8b51c6f95174704b472bfe1321d749a893cc179eeaabf679216b93ec1decd4848c839fb37821b5a1485939a8f5b3f9b94b253f3700d800717ad45f6a74ff18ef6a68c141a587df6c94625d67ce39d41c48573029c9997c1fcb6793d165f6a8d0ea51f0de15c3f38b9e24f877390fa40e293236b78b5421fbffedd6424ab5f8fe8fc7f73263e792ac5cefc4f150edadca226662fb177622047d9408117151df0f0e55f9e85d1943a45cf5f82e3e5b9ee7eae7098e37742b54af43c7393e09c9528a5a93f2eb2bc48ad878ea5314c91efe60cc6cc627a36879a4f130b32c169f0b727f45634ef13126e7813c9ca62784fcfd1041a72fbc31fb4698bf68295cced719fd6739750c21d7d599369c28fd977cbfd6ec2f2c9f0b1c7fc520440baef1fffe89f3409a79f1af966c1a36d6d4a88a7766889179e162e9a2d3d3a57d68419a45a765ebe32e38ae582948cb28f68a8aad21fa6ac8837f146e46a71aa4ab25eed932842a4bd2eac8916f4ce3867cac342193e4070b99b0a86ee937939651dd95a259c86f4c29b45166877f8fff11eda204f36ced6f6a4b6997ebc342ae980beae7622dafe02b56585e2fd5e0e34142d338a989db6538a639d7e4ee40f294c510b1d0f798bd5f1eeafa36ad9d6546dcf6f498effd1ef1e777c918e4aa6c4b311921b93ae3c6379342a7a3efb3690b2944b733b22a2e45cb68d42b9cd85ca155b028f682378ac77b955e6af0fb8f1d5bfe4fd9985bdd139d68b5914dec49632be5a92c693b35467d4d2d4579f0a8b157314f46b1fb57f863156a7ec57ba4a756d537b22c96be825dc3d83c138f662cf6f47c9297d27ad6f57e65236d929cf0e636afd415dca2a95134caf028e4bf907e41e319631a91b029adeef4b173ef907efdc6323a458f964648819d5b60fa155f788b251f65a66df1aa9c17cd542d95c3c720d72e576e10a2b74a1ab423648bb58a3c43f7d5d765b8f1ed5d0f4b1dba2785b644a54ba591bc2f33a3a94c78346a72c9e8ee345caabd336de269b5b5a3e2367e9b293acad591412c3c70500e5f9b32539acf57df90701ff5b08d9b37ed758d1bd946b806d70d3b2a52d4ed2b87f62866a1d2a3b83ed92c35f68293ec5a158142a8b128e8082184101191404444444cbb01718622325244d6011260e0180a61801444180442083284610484302221359184128904637c537544768380514a73787445d11736581a8099c5f5d45df5811e90f9e628ce06892c85ae225e3cb0f6357f3b80583cfa7986cc5cb64a78256c099ba25a40bb860c49a3a07c13667a20c71f175b48a50a2293528ad20c8422ccc73ae53f90cdc32c4900f2ffc81dc0b28652804418e01a401c22c07da6ba33ef114ebb4861eb506f8e1e89adc95cb88b1d70095d9997bfe116116b204bad6fe6b8e2370b8ddb03584a44f203a2445f1064259f37cbfd2f07601b616942840632c429f4078e525be3dbbc0344db2b21066c0d64e954efcfd6a6d76a5bd633e0ccd04733ef5127eee2eb051c8dd2a81d88526096a47e6bcf09b219529ed7fda5e66391c72cd4641299ea199b8a6cc4f818f19874344b2064195592fa2d4f9490cdd0f3f2777f4beeb801e19c4ad219a702635d2a767420241387cb2e18cf08909ea9fc3844a0fbdf034cfe8b6416d6420290ff4fe6002e319b02a80fec642a6d3327807a17d395e3f081379e45ae03c11c5a7d0431bcd7f177ae912b7724527854c0e5ef816fd7ed03499e7c62ff03f5260e087e6647148a2904a8c9d1285dd468e8fe1942c279e51a200cf9654a66bdbef7e6935faa031b73d1204533fd5cfdcc9568603fcad028814c3247538bd018819d099a5841059a1d90cfec786af919233027f0a3e933cf503a66c108929cee26c65283a4897c7ce66ea000304ae6260c9aa9a8876400964df699b4a249611130f7d033fad1ac3394fb2d9895dc699a46f6a0e89ab87d0c04130732b1de83937c65814329d186258fdb5c384276228060ac1dea8c90c6035ea1db2e2409af1a68246552a309a02e858eaf5a58e68f452d1fde640054b66f013fa30779e65cdaa73576d7a84ce916295969044443806c199dce8dff0d5ef638a16e3c798b1701784cc46552e4a471aeb50d0671b842d38a2b2311188818304e15
87c0e967-f439-4586-91f4-3d5d6a867381/0000	3	1797811200000	1797827356176	1797827356176	{}	\\x28b52ffd609f00350800d6153d1d6069da011ee37f8bb8218fa34853c721c829636533b4393d4e4194704e3a0037003000d8abb6bdfbfe5fdc2473795d4725189c2844211c341875942f140585a8015d12a0e43877a00990033802a0675747bd81a251089347253ca31802648d21c3839c4f42bcafa35e61a1c10b0205a310d558280e100ad027d03934d49b5674478e8fa43ffdd1bddb2637a4103dfc8906133916a7ed3d2df69a4fc2a9ece1772ea6a465935af6cc10c1d44b07ed5bf50ea125e2e6f2a578133f5eb63fa53423e2e9f87a8786b26dec4eeac6d2f07137042997421eb12db1143b69daede820bd4cf764746635d53a0f1a5f2bca94a6b8ddd801040058c7dac8282d00861510af4103
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	8	1797811200000	1797827356218	1797827356218	{}	\\x28b52ffd60a1002d080036963d1d6069da011ee37f8bb8218f594672bc080293b5bbedee44afe33065e0133b003600310077db4f4c1ffcdb4c2c9a36711d95606ca2108570d060d451be501414a2060eb9802407baa3980039802300797675543250340a618c1c959018c51078aadcfb6676c788a4d6514961a1b10b0205a310d558280e100a3a253a0f0d65e9ac9fcc460e427f49b509ff1efb44de75d38f5c12c249b2cf1dddc1c63f79ccf9a012949fddf7c886a0f3639249c88de5bf1a56921cdd5c69e44aac3d115db661dbf2ada9ae0187863246e4a8cd31bbeb93b4b5e4f7ddf1fb9ac3c9cd31bfaab767b993ed41bac50c59bf34342c8e979aff5874f33ca30300198fb509609821a11934
\.


--
-- Data for Name: trail_streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_streams (id, trail_id, public_key, begun_at, after_seq, after_hash, begins_at, last_seq, last_hash, last_time, last_block, last_week, whole_through, is_stopped, parted) FROM stdin;
7d7d5f39-2748-4f98-96d4-ad717868b997/0000	7d7d5f39-2748-4f98-96d4-ad717868b997	1b6d8f185b5f83ba7df83500d88aab88de5ee0415a3afd4d4125658e848e1974	1797827348604	0	0000000000000000000000000000000000000000000000000000000000000000	1797827348604	106	062da1504a798a0ecba8a277af585deb85adfb222cf647c7e8c220085c9d93b0	1797827356218	8	1797811200000	1797827356220	t	\N
87c0e967-f439-4586-91f4-3d5d6a867381/0000	87c0e967-f439-4586-91f4-3d5d6a867381	7112d051a1762ea334547ab731c1ba28c48feff9c225fa37c3965b5a119d6ac1	1797827355025	0	0000000000000000000000000000000000000000000000000000000000000000	1797827355025	59	95b0656782ca5dd5526c9cdbb6059033450b44e133a6c18dd9a8508d6fbb4b70	1797827356176	3	1797811200000	1797827356178	t	\N
\.


--
-- Data for Name: trail_weeks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_weeks (week) FROM stdin;
1797811200000
\.


--
-- Data for Name: unindexed_chunks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.unindexed_chunks (id, name, owner, at, revision, body) FROM stdin;
\.


--
-- Name: account_roles account_roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_roles
    ADD CONSTRAINT account_roles_pkey PRIMARY KEY (account_id, role);


--
-- Name: account_sites account_sites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_sites
    ADD CONSTRAINT account_sites_pkey PRIMARY KEY (account_id, ods_code);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);


--
-- Name: accounts accounts_username_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_username_key_key UNIQUE (username_key);


--
-- Name: acts acts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acts
    ADD CONSTRAINT acts_pkey PRIMARY KEY (id);


--
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);


--
-- Name: certificates certificates_ods_code_place_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_ods_code_place_key UNIQUE (ods_code, place);


--
-- Name: certificates certificates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_pkey PRIMARY KEY (fingerprint);


--
-- Name: client_credentials client_credentials_ods_code_place_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_credentials
    ADD CONSTRAINT client_credentials_ods_code_place_key UNIQUE (ods_code, place);


--
-- Name: client_credentials client_credentials_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_credentials
    ADD CONSTRAINT client_credentials_pkey PRIMARY KEY (client_id);


--
-- Name: control_forms control_forms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.control_forms
    ADD CONSTRAINT control_forms_pkey PRIMARY KEY (id);


--
-- Name: invitation_requests invitation_requests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitation_requests
    ADD CONSTRAINT invitation_requests_pkey PRIMARY KEY (id);


--
-- Name: invitations invitations_organisation_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_organisation_id_key UNIQUE (organisation_id);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);


--
-- Name: logouts logouts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.logouts
    ADD CONSTRAINT logouts_pkey PRIMARY KEY (id);


--
-- Name: organisations organisations_name_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisations
    ADD CONSTRAINT organisations_name_key_key UNIQUE (name_key);


--
-- Name: organisations organisations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisations
    ADD CONSTRAINT organisations_pkey PRIMARY KEY (id);


--
-- Name: policy_files policy_files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_files
    ADD CONSTRAINT policy_files_pkey PRIMARY KEY (policy, name);


--
-- Name: policy_state policy_state_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_pkey PRIMARY KEY (one);


--
-- Name: policy_versions policy_versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_versions
    ADD CONSTRAINT policy_versions_pkey PRIMARY KEY (number);


--
-- Name: registry registry_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.registry
    ADD CONSTRAINT registry_pkey PRIMARY KEY (one);


--
-- Name: released_sites released_sites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.released_sites
    ADD CONSTRAINT released_sites_pkey PRIMARY KEY (ods_code);


--
-- Name: reviews reviews_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_pkey PRIMARY KEY (id);


--
-- Name: revisions revisions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (revision);


--
-- Name: roles roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (name);


--
-- Name: schema_version schema_version_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.schema_version
    ADD CONSTRAINT schema_version_pkey PRIMARY KEY (version);


--
-- Name: secrets secrets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (name);


--
-- Name: session_grants session_grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.session_grants
    ADD CONSTRAINT session_grants_pkey PRIMARY KEY (family, application);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (session_id);


--
-- Name: sign_ins sign_ins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id);


--
-- Name: site_logins site_logins_client_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logins
    ADD CONSTRAINT site_logins_client_id_key UNIQUE (client_id);


--
-- Name: site_logins site_logins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logins
    ADD CONSTRAINT site_logins_pkey PRIMARY KEY (ods_code);


--
-- Name: sites sites_asid_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_asid_key UNIQUE (asid);


--
-- Name: sites sites_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (ods_code);


--
-- Name: unindexed_chunks stream_chunks_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.unindexed_chunks
    ADD CONSTRAINT stream_chunks_name_key UNIQUE (name);


--
-- Name: unindexed_chunks stream_chunks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.unindexed_chunks
    ADD CONSTRAINT stream_chunks_pkey PRIMARY KEY (id);


--
-- Name: tallies tallies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (hour, refused_for);


--
-- Name: trail_blocks trail_blocks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trail_blocks
    ADD CONSTRAINT trail_blocks_pkey PRIMARY KEY (stream_id, "position", week);


--
-- Name: trail_blocks_2026_12_21 trail_blocks_2026_12_21_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trail_blocks_2026_12_21
    ADD CONSTRAINT trail_blocks_2026_12_21_pkey PRIMARY KEY (stream_id, "position", week);


--
-- Name: trail_streams trail_streams_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trail_streams
    ADD CONSTRAINT trail_streams_pkey PRIMARY KEY (id);


--
-- Name: trail_weeks trail_weeks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trail_weeks
    ADD CONSTRAINT trail_weeks_pkey PRIMARY KEY (week);


--
-- Name: accounts_by_password_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_password_age ON public.accounts USING btree (password_set_at);


--
-- Name: accounts_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_listed ON public.accounts USING btree (((status = 'Deleted'::text)), username_key, search_text, organisation_key, status, id);


--
-- Name: accounts_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_of_organisation ON public.accounts USING btree (organisation_id);


--
-- Name: acts_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_listed ON public.acts USING btree (done_at, revision, id);


--
-- Name: acts_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_of_organisation ON public.acts USING btree (organisation_id, done_at);


--
-- Name: acts_unrecorded; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_unrecorded ON public.acts USING btree (done_at, revision, id) WHERE (NOT is_recorded);


--
-- Name: attempts_lapsing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_lapsing ON public.attempts USING btree (forgotten_at);


--
-- Name: control_forms_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_listed ON public.control_forms USING btree (((ruled_at IS NULL)), made_at, id, search_text, ruled_at);


--
-- Name: control_forms_of_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_of_account ON public.control_forms USING btree (account_id);


--
-- Name: control_forms_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_of_organisation ON public.control_forms USING btree (organisation_id, made_at);


--
-- Name: control_forms_waiting; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_waiting ON public.control_forms USING btree (organisation_id) WHERE (ruled_at IS NULL);


--
-- Name: logouts_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logouts_by_age ON public.logouts USING btree (issued_at);


--
-- Name: logouts_changed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX logouts_changed ON public.logouts USING btree (revision);


--
-- Name: organisations_changed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_changed ON public.organisations USING btree (revision);


--
-- Name: organisations_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_listed ON public.organisations USING btree (name_key, id);


--
-- Name: organisations_of_supplier; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_of_supplier ON public.organisations USING btree (supplier_id);


--
-- Name: reviews_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reviews_listed ON public.reviews USING btree (signed_at, id);


--
-- Name: reviews_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reviews_of_organisation ON public.reviews USING btree (organisation_id, signed_at);


--
-- Name: sessions_by_ending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_ending ON public.sessions USING btree (ended_revision);


--
-- Name: sessions_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);


--
-- Name: sessions_by_family; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_family ON public.sessions USING btree (family);


--
-- Name: sessions_by_sign_in; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_sign_in ON public.sessions USING btree (sign_in);


--
-- Name: sessions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id);


--
-- Name: sessions_unrecorded; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_unrecorded ON public.sessions USING btree (unrecorded);


--
-- Name: sign_ins_of_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_ins_of_account ON public.sign_ins USING btree (account_id, began_at);


--
-- Name: sign_ins_pending; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sign_ins_pending ON public.sign_ins USING btree (began_at) WHERE (code_hash IS NOT NULL);


--
-- Name: sites_changed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_changed ON public.sites USING btree (revision);


--
-- Name: sites_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_listed ON public.sites USING btree (ods_code, search_text, supplier_id, organisation_id);


--
-- Name: sites_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_of_organisation ON public.sites USING btree (organisation_id, ods_code, search_text);


--
-- Name: sites_of_supplier; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_of_supplier ON public.sites USING btree (supplier_id);


--
-- Name: stream_chunks_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stream_chunks_by_owner ON public.unindexed_chunks USING btree (owner, at);


--
-- Name: trail_blocks_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX trail_blocks_by_time ON ONLY public.trail_blocks USING btree (earliest, latest);


--
-- Name: trail_blocks_2026_12_21_earliest_latest_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX trail_blocks_2026_12_21_earliest_latest_idx ON public.trail_blocks_2026_12_21 USING btree (earliest, latest);


--
-- Name: trail_blocks_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX trail_blocks_by_key ON ONLY public.trail_blocks USING gin (keys);


--
-- Name: trail_blocks_2026_12_21_keys_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX trail_blocks_2026_12_21_keys_idx ON public.trail_blocks_2026_12_21 USING gin (keys);


--
-- Name: trail_streams_of_trail; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX trail_streams_of_trail ON public.trail_streams USING btree (trail_id);


--
-- Name: trail_blocks_2026_12_21_earliest_latest_idx; Type: INDEX ATTACH; Schema: public; Owner: -
--

ALTER INDEX public.trail_blocks_by_time ATTACH PARTITION public.trail_blocks_2026_12_21_earliest_latest_idx;


--
-- Name: trail_blocks_2026_12_21_keys_idx; Type: INDEX ATTACH; Schema: public; Owner: -
--

ALTER INDEX public.trail_blocks_by_key ATTACH PARTITION public.trail_blocks_2026_12_21_keys_idx;


--
-- Name: trail_blocks_2026_12_21_pkey; Type: INDEX ATTACH; Schema: public; Owner: -
--

ALTER INDEX public.trail_blocks_pkey ATTACH PARTITION public.trail_blocks_2026_12_21_pkey;


--
-- Name: account_roles account_roles_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_roles
    ADD CONSTRAINT account_roles_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);


--
-- Name: account_roles account_roles_role_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_roles
    ADD CONSTRAINT account_roles_role_fkey FOREIGN KEY (role) REFERENCES public.roles(name);


--
-- Name: account_sites account_sites_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.account_sites
    ADD CONSTRAINT account_sites_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);


--
-- Name: accounts accounts_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: acts acts_actor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acts
    ADD CONSTRAINT acts_actor_id_fkey FOREIGN KEY (actor_id) REFERENCES public.accounts(id);


--
-- Name: acts acts_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acts
    ADD CONSTRAINT acts_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: certificates certificates_ods_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_ods_code_fkey FOREIGN KEY (ods_code) REFERENCES public.sites(ods_code) ON DELETE CASCADE;


--
-- Name: client_credentials client_credentials_held_by_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_credentials
    ADD CONSTRAINT client_credentials_held_by_fkey FOREIGN KEY (held_by) REFERENCES public.organisations(id);


--
-- Name: client_credentials client_credentials_ods_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.client_credentials
    ADD CONSTRAINT client_credentials_ods_code_fkey FOREIGN KEY (ods_code) REFERENCES public.sites(ods_code) ON DELETE CASCADE;


--
-- Name: control_forms control_forms_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.control_forms
    ADD CONSTRAINT control_forms_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);


--
-- Name: control_forms control_forms_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.control_forms
    ADD CONSTRAINT control_forms_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: invitations invitations_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: organisations organisations_supplier_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.organisations
    ADD CONSTRAINT organisations_supplier_id_fkey FOREIGN KEY (supplier_id) REFERENCES public.organisations(id) DEFERRABLE INITIALLY DEFERRED;


--
-- Name: policy_files policy_files_policy_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_files
    ADD CONSTRAINT policy_files_policy_fkey FOREIGN KEY (policy) REFERENCES public.policy_versions(number);


--
-- Name: policy_state policy_state_active_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_active_fkey FOREIGN KEY (active) REFERENCES public.policy_versions(number);


--
-- Name: policy_state policy_state_latest_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_latest_fkey FOREIGN KEY (latest) REFERENCES public.policy_versions(number);


--
-- Name: policy_state policy_state_previous_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_previous_fkey FOREIGN KEY (previous) REFERENCES public.policy_versions(number);


--
-- Name: policy_state policy_state_shadow_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_state
    ADD CONSTRAINT policy_state_shadow_fkey FOREIGN KEY (shadow) REFERENCES public.policy_versions(number);


--
-- Name: policy_versions policy_versions_approved_against_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.policy_versions
    ADD CONSTRAINT policy_versions_approved_against_fkey FOREIGN KEY (approved_against) REFERENCES public.policy_versions(number) DEFERRABLE INITIALLY DEFERRED;


--
-- Name: reviews reviews_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: sign_ins sign_ins_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);


--
-- Name: site_logins site_logins_held_by_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logins
    ADD CONSTRAINT site_logins_held_by_fkey FOREIGN KEY (held_by) REFERENCES public.organisations(id);


--
-- Name: site_logins site_logins_ods_code_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_logins
    ADD CONSTRAINT site_logins_ods_code_fkey FOREIGN KEY (ods_code) REFERENCES public.sites(ods_code) ON DELETE CASCADE;


--
-- Name: sites sites_organisation_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_organisation_id_fkey FOREIGN KEY (organisation_id) REFERENCES public.organisations(id);


--
-- Name: sites sites_supplier_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_supplier_id_fkey FOREIGN KEY (supplier_id) REFERENCES public.organisations(id);


--
-- Name: trail_blocks trail_blocks_stream_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE public.trail_blocks
    ADD CONSTRAINT trail_blocks_stream_id_fkey FOREIGN KEY (stream_id) REFERENCES public.trail_streams(id);


--
-- PostgreSQL database dump complete
--


