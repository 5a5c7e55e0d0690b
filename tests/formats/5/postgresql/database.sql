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
    "position" text DEFAULT ''::text NOT NULL,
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
    revision bigint NOT NULL,
    part_of text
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
    secrets text NOT NULL,
    label text DEFAULT ''::text NOT NULL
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
    sender text DEFAULT ''::text NOT NULL,
    is_set_aside boolean DEFAULT false NOT NULL,
    CONSTRAINT control_forms_check CHECK (((is_approved IS NULL) = (ruled_at IS NULL)))
);


--
-- Name: held; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.held (
    id text NOT NULL,
    forgotten_at bigint NOT NULL,
    sealed bytea NOT NULL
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
    email text NOT NULL,
    sender text DEFAULT ''::text NOT NULL,
    is_set_aside boolean DEFAULT false NOT NULL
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
-- Name: milestones; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.milestones (
    name text NOT NULL,
    reached_at bigint NOT NULL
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
    remarks text DEFAULT '[]'::text NOT NULL,
    shadowed_at bigint,
    based_on bigint,
    CONSTRAINT policy_versions_check CHECK ((((approved_by IS NULL) = (approved_at IS NULL)) AND ((approved_by IS NULL) = (approved_against IS NULL)))),
    CONSTRAINT policy_versions_stage_check CHECK ((stage = ANY (ARRAY['Draft'::text, 'Activated'::text, 'Discarded'::text])))
);


--
-- Name: proof_uses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.proof_uses (
    proof text NOT NULL,
    used_at bigint NOT NULL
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
    accounts text NOT NULL,
    decisions text DEFAULT '[]'::text NOT NULL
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
    name_key text DEFAULT ''::text NOT NULL,
    owner_key text DEFAULT ''::text NOT NULL,
    is_enrolled boolean DEFAULT false NOT NULL,
    address text DEFAULT ''::text NOT NULL,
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
-- Name: submissions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.submissions (
    id text NOT NULL,
    subject text,
    begun_at bigint NOT NULL,
    is_finished boolean NOT NULL
);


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
74e593e410cd9698be3c	Implementer
8ea81b046f8c0eb74c4c	CredentialsManager
8ea81b046f8c0eb74c4c	Developer
aa4323c8e0d96329acd6	User
f1bdbfbcd1f0e3f8a35e	PolicyAdmin
007d446d23f282a5ed1e	PolicyAdmin
\.


--
-- Data for Name: account_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.account_sites (account_id, ods_code) FROM stdin;
aa4323c8e0d96329acd6	FX111
\.


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, username, username_key, full_name, email, search_text, organisation_id, organisation_key, operator_staff, status, on_leave, created_at, last_sign_in, password_set_at, password_is_initial, password_told_at_days, password_hashes, question, answer_hash, must_choose_roles, approves_from, set_up_by, version, "position") FROM stdin;
74e593e410cd9698be3c	root	root	root	root@example.org	root root root@example.org	\N		t	Active	f	1797839705549	1797839705651	1797839705757	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$4EoWd5NGm4EeEOFRjcUG5g$+Q3pxQSdY0Wi78mUqJqhaJ/7nB5yBP3Wrrk6amvtyHU","$argon2id$v=19$m=19456,t=2,p=1$ms5wxy2FU58wyvyZaX4meg$IZiM3aRNULGDB95piroKNRcfTGDJpP9/8sfPAUMmsKI"]	3	$argon2id$v=19$m=19456,t=2,p=1$Ly+rB4jOEIEPDa3n8O/V5g$ynftHU6+okcEzXpXDXXab5BFIng+mBgWbDYBJuXXjgE	f	1797839705549	{}	3	
25ae1e4c2ede4d38e9d5	leaver	leaver	leaver		leaver leaver 	444786e993d979eef013	ours	f	Deleted	f	1797839706876	1797839706958	0	f	\N	[]	\N	\N	f	1797839706876	{"74e593e410cd9698be3c":1797839706876}	4	
8ea81b046f8c0eb74c4c	keys	keys	keys	keys@example.org	keys keys keys@example.org	dcab0bf4c14c3c4910ce	mäker	f	Active	f	1797839706323	1797839706388	1797839706472	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$8Y3Bqg3aMyS+yTnufRj/6A$hqqNQGhUyi1bcHDrh299Sz3gkJS5jZfVilgXLxLQVoo","$argon2id$v=19$m=19456,t=2,p=1$cKIHjhRlGBdynzmRCeuOYw$AjLoZV8ke0sq/eUsoRRpVHZ0Tj5LplpoKXZHDursF28"]	3	$argon2id$v=19$m=19456,t=2,p=1$SikzVC6AlCOp1f+RPCyHdg$25R+U7STVX6YLzYwY0k0XEENWVu00CrtZhmrp0h3ESo	f	1797839706323	{"74e593e410cd9698be3c":1797839706323}	3	
aa4323c8e0d96329acd6	Tied	tied	Zoë Test	t@example.org	tied zoë test t@example.org	444786e993d979eef013	ours	f	Active	f	1797839706791	\N	1797839706791	t	\N	["$argon2id$v=19$m=19456,t=2,p=1$JU18ASdlFmkCT/u67dwGng$K8NAseyqQ799MLeipuF6Py3+wKymll0mt2pbjgLSvNo"]	\N	\N	f	1797839706791	{"74e593e410cd9698be3c":1797839706791}	1	
f1bdbfbcd1f0e3f8a35e	author	author	author	author@example.org	author author author@example.org	\N		t	Active	f	1797839707332	1797839707425	1797839707525	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$ERsxNrz2BCoj2Hjhy178bA$SJwUCyTEg9N7urdX9/whBdPbGNBd77O26E1A/Y3RZt8","$argon2id$v=19$m=19456,t=2,p=1$a6d4K4VjfvD8R9aDW9Q9Iw$tn4d4uyWWwxz/qgkICA/XX3+CT4dLvrxjwxfsYQW4X4"]	3	$argon2id$v=19$m=19456,t=2,p=1$9p3QsKw9ZKs22mexX84CnA$qVyJavRISVOjJ96e4xjiMGrMhg8F3P1axjxbeECRzYo	f	1797839707332	{"74e593e410cd9698be3c":1797839707332}	3	
007d446d23f282a5ed1e	second	second	second	second@example.org	second second second@example.org	\N		t	Active	f	1797839707673	1797839707777	1797839707869	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$Gz49UL5YxisNXLoZhs8weA$2egjscJ2HBy69mrgpDGBbosSh0ORGeo55TF6avyjKSI","$argon2id$v=19$m=19456,t=2,p=1$c+zzC9mZm5WJaBhs2oCeZQ$Uuq0mTfY/JbcxxoWqhCzotETqoJX3XAfXu733CNpE4I"]	3	$argon2id$v=19$m=19456,t=2,p=1$e9NWQ/+yOtm8vJd5EdyS1Q$H1A+e7TsRuC3wTsxdSwExTHF3P+JP9CrnEz8UMZNtsA	f	1797839707673	{"74e593e410cd9698be3c":1797839707673}	3	
\.


--
-- Data for Name: acts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acts (id, done_at, actor, actor_id, organisation_id, action, subject, detail, is_recorded, revision, part_of) FROM stdin;
9f641a64ab3cacb643ae	1797839705314	(the host)	\N	\N	policy seeded	policy 1: The first policy		t	3	\N
7ccb5be0484e6a6885b2	1797839705549	(the host)	\N	\N	account created	root	roles: Implementer	t	9	\N
f7efd4af376409f3a6f7	1797839705757	root	74e593e410cd9698be3c	\N	password changed	root		t	14	\N
9fb0ec1d75885a3f1b89	1797839705821	root	74e593e410cd9698be3c	\N	security question set	root		t	16	\N
4062848ed226ecf6df6d	1797839705868	root	74e593e410cd9698be3c	444786e993d979eef013	organisation created	Ours		t	18	\N
dccb429a0759301b2968	1797839705914	root	74e593e410cd9698be3c	444786e993d979eef013	site bound	FML84	ASID 200000000946	t	20	\N
1d8a8b24db7536ba2db2	1797839705960	root	74e593e410cd9698be3c	dcab0bf4c14c3c4910ce	organisation created	Mäker		t	22	\N
d345a7e119d7caaf4616	1797839705993	root	74e593e410cd9698be3c	dcab0bf4c14c3c4910ce	site bound	FZ999	ASID 200000000001	t	24	\N
63e281ed613c13615666	1797839706056	root	74e593e410cd9698be3c	444786e993d979eef013	supplier set	Ours	Mäker	t	26	\N
246139f85b80439e092a	1797839706097	root	74e593e410cd9698be3c	dcab0bf4c14c3c4910ce	NDA recorded	Mäker	NDA-1	t	28	\N
0c79704a0897e72fd2bb	1797839706131	root	74e593e410cd9698be3c	444786e993d979eef013	client credentials issued and downloaded	FML84 of Ours	FML84-production-934007fd03a9c791bff5	t	30	\N
a8a77a637c901be6a6d7	1797839706184	root	74e593e410cd9698be3c	444786e993d979eef013	client credentials issued and downloaded	FML84 of Ours	FML84-production-8ab8b2ab46c4d494b5f0	t	32	\N
a8820afe28584478e14e	1797839706230	root	74e593e410cd9698be3c	444786e993d979eef013	client secret rotated and downloaded	FML84 of Ours	FML84-production-934007fd03a9c791bff5	t	35	\N
c78254d16fe73fd8ae5b	1797839706264	root	74e593e410cd9698be3c	444786e993d979eef013	client credentials revoked	FML84 of Ours	FML84-production-8ab8b2ab46c4d494b5f0	t	37	\N
5ea55e27eec81ee25c6e	1797839706323	root	74e593e410cd9698be3c	dcab0bf4c14c3c4910ce	account created	keys	roles: Credentials Manager, Developer	t	39	\N
33642877444236b8ca7d	1797839706472	keys	8ea81b046f8c0eb74c4c	dcab0bf4c14c3c4910ce	password changed	keys		t	44	\N
78941f729dac69da7cac	1797839706568	keys	8ea81b046f8c0eb74c4c	dcab0bf4c14c3c4910ce	security question set	keys		t	46	\N
a2956d532ff423240ec1	1797839706630	keys	8ea81b046f8c0eb74c4c	444786e993d979eef013	client credentials issued and downloaded	FML84 of Ours	FML84-test-7233f1baac6fca4d9d46; by the supplier Mäker	t	48	\N
c995feb4e84676b09cd8	1797839706698	root	74e593e410cd9698be3c	444786e993d979eef013	invitation sent	Ours	to i@example.org	t	50	\N
7509479e1f0758f6b608	1797839706732	root	74e593e410cd9698be3c	444786e993d979eef013	site bound	FX111	ASID 200000000002	t	52	\N
e4e8149a5dffcb04051e	1797839706791	root	74e593e410cd9698be3c	444786e993d979eef013	account created	Tied	roles: User	t	54	\N
f2533d30c3f151cb2110	1797839706831	root	74e593e410cd9698be3c	444786e993d979eef013	site released	FX111	ASID 200000000002	t	56	\N
96a252e56ebca05f399b	1797839706876	root	74e593e410cd9698be3c	444786e993d979eef013	account created	leaver	roles: Auditor	t	58	\N
f8529c5dd5e2c92eb1c3	1797839707043	leaver	25ae1e4c2ede4d38e9d5	444786e993d979eef013	password changed	leaver		t	63	\N
f38506adf5d5b2f6bd5d	1797839707111	leaver	25ae1e4c2ede4d38e9d5	444786e993d979eef013	security question set	leaver		t	65	\N
fdf87fbcaf8bd652fa80	1797839707142	root	74e593e410cd9698be3c	444786e993d979eef013	account deleted	leaver		t	67	\N
42969009f6fed2b6231d	1797839707180	root	74e593e410cd9698be3c	\N	quarterly review signed off	2026 Q4	All in order	t	69	\N
d773738874d01bfd5e46	1797839707332	root	74e593e410cd9698be3c	\N	account created	author	roles: Policy Admin	t	76	\N
5d80d90944e9af1d7b30	1797839707525	author	f1bdbfbcd1f0e3f8a35e	\N	password changed	author		t	81	\N
85a0fbc907d46ea7a659	1797839707591	author	f1bdbfbcd1f0e3f8a35e	\N	security question set	author		t	83	\N
16751a091cabed3f13b1	1797839707673	root	74e593e410cd9698be3c	\N	account created	second	roles: Policy Admin	t	85	\N
55fd0e2bc8e55d395eed	1797839707869	second	007d446d23f282a5ed1e	\N	password changed	second		t	90	\N
ea26100a706adc9b6410	1797839707944	second	007d446d23f282a5ed1e	\N	security question set	second		t	92	\N
4866a884a94f2bd2a15e	1797839707991	author	f1bdbfbcd1f0e3f8a35e	\N	policy proposed	policy 2: Approved		t	94	\N
b58f825fce29b82f0de8	1797839708135	author	f1bdbfbcd1f0e3f8a35e	\N	policy proposed	policy 3: Shadowed		t	96	\N
f0b7620e6493116c3828	1797839708309	second	007d446d23f282a5ed1e	\N	policy approved	policy 2: Approved	edition 1	t	98	\N
89134c5e8615f7dc0d69	1797839708397	author	f1bdbfbcd1f0e3f8a35e	\N	policy activated	policy 2: Approved	edition 1	t	100	\N
a234228f2bd6fbb89d36	1797839708506	author	f1bdbfbcd1f0e3f8a35e	\N	policy put in shadow	policy 3: Shadowed	edition 1	t	102	\N
eae73eaa089380311430	1797839708637	(the host)	\N	\N	sites provisioned	2 sites from sites.csv	FQ123=200000000003 FQ124=200000000004	t	105	\N
d2910fa2b36f7aeb53a3	1797839708770	(from 127.0.0.1)	\N	060bbe368f0536178902	certificate downloaded	FQ123	FQ123-f55d571cc787b6b412df	t	108	\N
95bd8a953e607481b4e2	1797839708913	(from 127.0.0.1)	\N	060bbe368f0536178902	site password changed and terms accepted	FQ123	FQ123-f55d571cc787b6b412df	t	112	\N
eaf3953e1f718aaaf066	1797839711722	(the host)	\N	\N	backup made	backup.tar		f	119	\N
\.


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.attempts (id, tries, forgotten_at) FROM stdin;
b01f53c0896819927de9fead2e7fdd98faa1d5cd746d0e6974c081ff2792ab85	1	1799049305402
a1a4758fa0827b183f7f2f28b228c6f072f0482b8a62a9524a29d4d7f7a83f0f	1	1805615707205
cbdeb42b613bed0ce5281fe46a81569621cdf740f7ca5844a15ffc429272bdb5	1	1797843307245
9f4ea7afe9079d35ee380561a14fbeed0d3efe27f4561ad4d02a80a9bbaeda82	1	1797843307261
fa636caeb3d5cbeeb4ac572d209dd792feca481c9cbc16382e781bc43658343c	1	1797843307285
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (fingerprint, ods_code, place, issued_at, expires_at, revoked_at, renewed_from) FROM stdin;
74f5094c425e0d5bce53a884cf554d822d8ffffeeba589efeb5862e676647bc9	FQ123	0	1797839708770	1860911708770	\N	\N
\.


--
-- Data for Name: client_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.client_credentials (client_id, ods_code, place, is_test, issued_at, revoked_at, held_by, secrets, label) FROM stdin;
FML84-production-934007fd03a9c791bff5	FML84	0	f	1797839706131	\N	\N	[["8fcd04ab9882cb3ca0ff4bd358f812277a143c8686005b273ee0e431b384df82",1798444506230],["c1d6175a515d6c1f97a1a3f417368d94d1c52a9b9eabfc731d7af60bb8dc0171",null]]	
FML84-production-8ab8b2ab46c4d494b5f0	FML84	1	f	1797839706184	1797839706264	\N	[["0f6eeffef6bbf9e85a39a53235a7fce7c043d5a08ae6fc3e11c46c254576e6bf",null]]	
FML84-test-7233f1baac6fca4d9d46	FML84	2	t	1797839706630	\N	dcab0bf4c14c3c4910ce	[["5c35af07983f6e00c4efc851ecff01d9205b6cf3a7bec5151eb74610cb8ba829",null]]	
\.


--
-- Data for Name: control_forms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.control_forms (id, organisation_id, account_id, made_at, search_text, request, terms_accepted_at, is_approved, ruled_by, ruler_position, ruled_at, version, sender, is_set_aside) FROM stdin;
7c93ce7a58ebb52b0cc6	\N	74e593e410cd9698be3c	1797839705549	root root	{"full_name":"root","email":"root@example.org","position":"","employer":"","employee_number":"","phone":"","username":"root","site":"","action":"Activate","roles":["Implementer"],"signature":"root"}	1797839705821	t	(the host)		1797839705549	2		f
9311ee700033f0f6f0c7	dcab0bf4c14c3c4910ce	8ea81b046f8c0eb74c4c	1797839706323	keys keys	{"full_name":"keys","email":"keys@example.org","position":"","employer":"","employee_number":"","phone":"","username":"keys","site":"","action":"Activate","roles":["CredentialsManager","Developer"],"signature":"keys"}	1797839706568	t	root	Implementer	1797839706323	2		f
7c0326339855b86d15e2	444786e993d979eef013	aa4323c8e0d96329acd6	1797839706791	zoë test tied	{"full_name":"Zoë Test","email":"t@example.org","position":"","employer":"","employee_number":"","phone":"","username":"Tied","site":"","action":"Activate","roles":["User"],"signature":""}	\N	t	root	Implementer	1797839706791	1		f
8319e885184258f09690	444786e993d979eef013	25ae1e4c2ede4d38e9d5	1797839706876	leaver leaver	{"full_name":"leaver","email":"leaver@example.org","position":"","employer":"","employee_number":"","phone":"","username":"leaver","site":"","action":"Activate","roles":["Auditor"],"signature":"leaver"}	1797839707111	t	root	Implementer	1797839706876	2		f
0edf2d2405b37f583a69	444786e993d979eef013	\N	1797839707261	waiting waiting	{"full_name":"Waiting","email":"w@example.org","position":"Waiting","employer":"Waiting","employee_number":"","phone":"","username":"Waiting","site":"FML84","action":"Activate","roles":[],"signature":"Waiting"}	1797839707261	\N	\N	\N	\N	1	d007af00fc7f36ab50a7faeb6de39677ca135ce34d7d8b5727ec175adbca0ac4	f
dc6427e4dcfeb43f52bc	\N	f1bdbfbcd1f0e3f8a35e	1797839707332	author author	{"full_name":"author","email":"author@example.org","position":"","employer":"","employee_number":"","phone":"","username":"author","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"author"}	1797839707591	t	root	Implementer	1797839707332	2		f
eb4472ea0e61511acd26	\N	007d446d23f282a5ed1e	1797839707673	second second	{"full_name":"second","email":"second@example.org","position":"","employer":"","employee_number":"","phone":"","username":"second","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"second"}	1797839707944	t	root	Implementer	1797839707673	2		f
\.


--
-- Data for Name: held; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.held (id, forgotten_at, sealed) FROM stdin;
\.


--
-- Data for Name: invitation_requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitation_requests (id, asked_at, organisation, address, person, email, sender, is_set_aside) FROM stdin;
2b240b1b6f7c52676ea0	1797839707245	Hopeful	1 Test Road	Test Asker	h@example.org	d007af00fc7f36ab50a7faeb6de39677ca135ce34d7d8b5727ec175adbca0ac4	f
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, organisation_id, person, email, expires_at, code_hash, facts) FROM stdin;
18848987ebb600a397282827be5d41dfc6a223e4d15ca4c1f3a4d1fb66266b7a	444786e993d979eef013	Test Invitee	i@example.org	1799049306698	a7e17baabf245057dba22fa2003645dcff6984503e6eb23aaf6fba6f93b3ae1f	[["Number","$argon2id$v=19$m=19456,t=2,p=1$l8J+TbUupZ8HTWljBur5+w$WMBy0ZjfFrQZhStfRQSUcmGuqBpff5xnZleQq9zVU+M"]]
\.


--
-- Data for Name: logouts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.logouts (id, issuer, user_id, sign_in, issued_at, revision) FROM stdin;
1a3eb65d94568fc881f8d43163dd9a00c4807a35d8a934c40c4eb6e0e6670854	https://cis2.example.test	555000000002	ended	1797839708000	114
\.


--
-- Data for Name: milestones; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.milestones (name, reached_at) FROM stdin;
\.


--
-- Data for Name: organisations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.organisations (id, name, name_key, address, is_connected, is_supplier, supplier_id, nda_reference, nda_recorded_at, made_for, version, revision) FROM stdin;
444786e993d979eef013	Ours	ours		t	t	dcab0bf4c14c3c4910ce	\N	\N	\N	2	26
dcab0bf4c14c3c4910ce	Mäker	mäker		t	t	\N	NDA-1	1797839706097	\N	2	28
060bbe368f0536178902	Enrolled (FQ123)	enrolled (fq123)		t	f	dcab0bf4c14c3c4910ce	\N	\N	FQ123	1	105
f29ec8ca402286946412	Not yet (FQ124)	not yet (fq124)		t	f	dcab0bf4c14c3c4910ce	\N	\N	FQ124	1	105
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
2	activities.csv	code,name\nB0068,Verify Prescription\nB0401,View Patient Medication\nB0570,Perform Pharmacy Activities\nB0571,\nB0572,Manage Pharmacy Activities\nB0820,View Patient Demographics\nB0825,Amend Patient Demographics\n
2	baseline.csv	job_role,area_of_work,activity,source\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\n
2	expectations.csv	job_role,added_activities,route,decision\nR8003,,exemption-check,permit\nR8003,,claim,permit\nR8008,,exemption-check,permit\nR8008,,claim,permit\nR8004,,exemption-check,permit\nR8004,,claim,deny\nR8004,B0572,claim,permit\nR1290,,exemption-check,deny\nR1290,,claim,deny\nR1290,B0570,exemption-check,permit\nR1290,B0570,claim,deny\nR1290,B0572,exemption-check,permit\nR1290,B0068 B0401,exemption-check,deny\nR8000,,exemption-check,deny\nR8000,B0571,exemption-check,permit\n
2	includes.csv	activity,includes,source\nB0571,B0570,NHS England EPS prescription tracker\nB0572,B0570,NHS England EPS prescription tracker\nB0825,B0820,NHS England national RBAC guidance for developers\n
2	job_roles.csv	code,name\nE1001,Advanced Practitioner\nE1002,Health Visitor\nE1003,Physician Assistant\nE1006,Healthcare Science Practitioner\nE1007,Healthcare Science Associate\nE1008,Healthcare Science Assistant\nR0001,Privacy Officer\nR0002,Porter\nR0003,Clinical Application Administrator\nR0006,Student Community Practitioner\nR0007,ERS SDS Organisation Reporting Analyst\nR0008,Demographic Supervisor\nR0010,Medical Director\nR0011,Dispenser\nR0012,Radiographer\nR0013,Student Radiographer\nR0014,Radiologist\nR0015,PACS Administrator\nR0016,Reporting Radiographer\nR0017,Assistant Practitioner\nR0018,Audiologist\nR0019,Medical Technical Officer\nR0020,Clinical Director - Medical\nR0021,DSA NHS Number Manager (Temporary)\nR0022,DSA National Clinical Supervisor (Temporary)\nR0023,DSA National Clinical Administrator (Temporary)\nR0030,Professor\nR0040,Senior Lecturer\nR0050,Consultant\nR0055,Dental Surgeon acting as Hospital Consultant\nR0060,Special Salary Scale in Public Health Medicine\nR0070,Associate Specialist\nR0080,Staff Grade\nR0090,Hospital Practitioner\nR0100,Clinical Assistant\nR0110,Specialist Registrar\nR0120,Senior Registrar (Closed)\nR0130,Registrar (Closed)\nR0140,Senior House Officer\nR0150,House Officer - Pre Registration\nR0160,House Officer - Post Registration\nR0170,Trust Grade Doctor - House Officer level\nR0180,Trust Grade Doctor - SHO level\nR0190,Trust Grade Doctor - Specialist Registrar level\nR0200,Trust Grade Doctor - Career Grade level\nR0210,Director of Public Health\nR0215,Assistant Clinical Medical Officer\nR0220,Clinical Medical Officer\nR0230,Senior Clinical Medical Officer\nR0240,Other Community Health Service\nR0243,Other Community Health Service - Social Care Worker\nR0247,Other Community Health Service - Admin Clerk\nR0250,General Dental Practitioner\nR0260,General Medical Practitioner\nR0261,Assistant GP\nR0262,Locum GP\nR0263,Deputising Doctor\nR0270,Salaried General Practitioner\nR0280,Regional Dental Officer\nR0290,Dental Clinical Director - Dental\nR0295,Dental Assistant Clinical Director\nR0300,Dental Officer\nR0310,Senior Dental Officer\nR0320,Salaried Dental Practitioner\nR0330,Student Nurse - Adult Branch\nR0340,Student Nurse - Child Branch\nR0350,Student Nurse - Mental Health Branch\nR0360,Student Nurse - Learning Disabilities Branch\nR0370,Student Midwife\nR0380,Student Health Visitor\nR0390,Student District Nurse\nR0400,Student School Nurse\nR0410,Student Practice Nurse\nR0420,Student Occupational Health Nurse\nR0430,Student Community Paediatric Nurse\nR0440,Student Community Mental Health Nurse\nR0450,Student Community Learning Disabilities Nurse\nR0460,Student Chiropodist\nR0470,Student Dietitian\nR0480,Student Occupational Therapist\nR0490,Student Orthoptist\nR0500,Student Physiotherapist\nR0510,Student Radiographer - Diagnostic\nR0520,Student Radiographer - Therapeutic\nR0530,Student Speech & Language Therapist\nR0540,"Art, Music & Drama Student"\nR0550,Student Psychotherapist\nR0560,Director of Nursing\nR0570,Nurse Consultant\nR0580,Nurse Manager\nR0590,Modern Matron\nR0600,Specialist Nurse Practitioner\nR0610,Sister/Charge Nurse\nR0620,Staff Nurse\nR0630,Enrolled Nurse\nR0640,Midwife - Consultant\nR0650,Midwife - Specialist Practitioner\nR0660,Midwife - Manager\nR0670,Midwife - Sister/Charge Nurse\nR0680,Midwife\nR0690,Community Practitioner\nR0700,Community Nurse\nR0710,Art Therapist\nR0720,Art Therapist Consultant\nR0730,Art Therapist Manager\nR0740,Art Therapist Specialist Practitioner\nR0750,Chiropodist/Podiatrist\nR0760,Chiropodist/Podiatrist Consultant\nR0770,Chiropodist/Podiatrist Manager\nR0780,Chiropodist/Podiatrist Specialist Practitioner\nR0790,Dietitian\nR0800,Dietitian Consultant\nR0810,Dietitian Manager\nR0820,Dietitian Specialist Practitioner\nR0830,Drama Therapist\nR0840,Drama Therapist Consultant\nR0850,Drama Therapist Manager\nR0860,Drama Therapist Specialist Practitioner\nR0870,Multi Therapist\nR0880,Multi Therapist Consultant\nR0890,Multi Therapist Manager\nR0900,Multi Therapist Specialist Practitioner\nR0910,Music Therapist\nR0920,Music Therapist Consultant\nR0930,Music Therapist Manager\nR0940,Music Therapist Specialist Practitioner\nR0950,Occupational Therapist\nR0955,Speech & Language Therapist\nR0960,Occupational Therapist Consultant\nR0965,Speech & Language Therapist Consultant\nR0970,Occupational Therapist Manager\nR0975,Speech & Language Therapist Manager\nR0980,Occupational Therapy Specialist Practitioner\nR0985,Speech & Language Therapist Specialist Practitioner\nR0990,Orthoptist\nR1000,Orthoptist Consultant\nR1010,Orthoptist Manager\nR1020,Orthoptist Specialist Practitioner\nR1030,Orthotist\nR1040,Orthotist Consultant\nR1050,Orthotist Manager\nR1060,Orthotist Specialist Practitioner\nR1070,Paramedic\nR1080,Paramedic Consultant\nR1090,Paramedic Manager\nR1100,Paramedic Specialist Practitioner\nR1110,Physiotherapist\nR1120,Physiotherapist Consultant\nR1130,Physiotherapist Manager\nR1140,Physiotherapist Specialist Practitioner\nR1150,Prosthetist\nR1160,Prosthetist Consultant\nR1170,Prosthetist Manager\nR1180,Prosthetist Specialist Practitioner\nR1190,Radiographer - Diagnostic\nR1200,"Radiographer - Diagnostic, Consultant"\nR1210,"Radiographer - Diagnostic, Manager"\nR1220,"Radiographer - Diagnostic, Specialist Practitioner"\nR1230,Radiographer - Therapeutic\nR1240,"Radiographer - Therapeutic, Consultant"\nR1250,"Radiographer - Therapeutic, Manager"\nR1260,"Radiographer - Therapeutic, Specialist Practitioner"\nR1270,Clinical Director\nR1280,Optometrist\nR1290,Pharmacist\nR1300,Psychotherapist\nR1310,Clinical Psychologist\nR1320,Chaplain\nR1330,Social Worker\nR1340,Approved Social Worker\nR1350,Youth Worker\nR1360,Specialist Practitioner\nR1370,Practitioner\nR1380,Technician - PS&T\nR1390,Osteopath\nR1400,Healthcare Scientist\nR1410,Consultant Healthcare Scientist\nR1420,Biomedical Scientist\nR1430,Technician - Healthcare Scientists\nR1440,Therapist\nR1450,Health Care Support Worker\nR1460,Social Care Support Worker\nR1470,Home Help\nR1480,Healthcare Assistant\nR1490,Nursery Nurse\nR1500,Play Therapist\nR1510,Play Specialist\nR1520,Technician - Additional Clinical Services\nR1530,Technical Instructor\nR1540,Associate Practitioner\nR1543,Associate Practitioner - Nurse\nR1547,Associate Practitioner - General Practitioner\nR1550,Counsellor\nR1560,Helper/Assistant\nR1570,Dental Surgery Assistant\nR1580,Medical Laboratory Assistant\nR1590,Phlebotomist\nR1600,Cytoscreener\nR1610,Student Technician\nR1620,Trainee Scientist\nR1630,Trainee Practitioner\nR1640,Nursing Cadet\nR1650,Healthcare Cadet\nR1660,Pre-reg Pharmacist\nR1670,Assistant Psychologist\nR1680,Assistant Psychotherapist\nR1690,Call Operator\nR1700,Gateway Worker\nR1710,"Support, Time, Recovery Worker"\nR1720,Clerical Worker\nR1730,Receptionist\nR1740,Secretary\nR1750,Personal Assistant\nR1751,Demographic Administrator (Sensitive Records) Temporary\nR1760,Medical Secretary\nR1770,Officer\nR1780,Manager\nR1790,Senior Manager\nR1800,Technician - Admin & Clerical\nR1810,Accountant\nR1820,Librarian\nR1830,Interpreter\nR1840,Analyst\nR1850,Adviser\nR1860,Researcher\nR1870,Control Assistant\nR1880,Architect\nR1890,Lawyer\nR1900,Surveyor\nR1910,Chair\nR1920,Chief Executive\nR1930,Finance Director\nR1940,Other Executive Director\nR1950,Board Level Director\nR1960,Non Executive Director\nR1970,Childcare Co-ordinator\nR1971,Map of Medicine Administrator\nR1972,Clinical Team Manager\nR1973,Community Administrator\nR1974,Community Learning Disabilities Nurse\nR1975,Community Mental Health Nurse\nR1976,Community Team Manager\nR1977,ECC/CPA Administrator\nR1978,Information Officer\nR1979,Medical Technical Officer - Pharmacy\nR1980,Patient Welfare Officer\nR1981,Psychiatrist\nR1982,Senior Administrator\nR1983,Ward Manager\nR1984,Health Records Administrator\nR1985,Health Records Clerk\nR1986,Workgroup Administrator\nR1987,National RBAC Attribute Administrator\nR1988,National RBAC Baseline Policy Administrator\nR1989,Complaints Coordinator\nR1990,Complaints Investigator\nR1995,End Point Approver\nR1996,End Point DNS Administrator\nR1997,End Point Spine Administrator\nR1998,End Point Super User\nR1999,End Point Service Administrator\nR2500,Support Worker\nR2510,Housekeeper\nR2520,Cook\nR2540,Driver\nR2550,Telephonist\nR2560,Gardener/Groundsperson\nR2570,Technician\nR2600,Assistant\nR2640,Bricklayer\nR2670,Chargehand\nR2680,Supervisor\nR2690,Engineer\nR2700,Building Officer\nR2740,Apprentice\nR5000,Network Administrator\nR5003,Cluster System Administrator\nR5007,System Administrator\nR5010,Network Technician\nR5020,Helpdesk Administrator\nR5030,Helpdesk Technician\nR5040,Desktop Support Administrator\nR5050,Desktop Support Technician\nR5060,Security Policy Controller\nR5070,Senior Security Manager\nR5072,Root Registration Authority Manager\nR5077,OBSOLETE SHA Registration Authority\nR5080,Registration Authority Manager\nR5090,Registration Authority Agent\nR5100,Audit Manager\nR5105,Caldicott Guardian\nR5110,Demographic Administrator\nR5120,ISP Administrator\nR5130,Technical Codes Administrator\nR5140,OSS Administrator\nR5150,System Worker\nR5170,End Point Administrator\nR5175,End Point Viewer\nR5180,NASP Service Manager\nR5181,RTS Dashboard User\nR5182,ERS ETP System Administrator\nR5183,RTS BT Dashboard User\nR5184,ERS Spine SLA Manager\nR5185,ERS BT Customer SLA Manager\nR5186,ERS BT Customer SLA User\nR5187,ERS BT Supplier SLA Manager\nR5188,ERS BT Supplier SLA User\nR5189,ERS LogicaCMG SLA User\nR5190,Content Creator\nR5191,ERS Support Administrator\nR5192,ECS Administrator\nR5195,Content Publisher\nR5200,OBSOLETE Service Registration Authority Agent\nR5210,User Details Administrator\nR5220,Pharmacy Technician\nR5230,Community Pharmacy Assistant\nR5240,OBSOLETE Community Pharmacist\nR5250,EBS Administrator\nR5260,Clinical Pharmacy Specialist\nR5300,Portal Administrator\nR5310,LiquidLogic Administrator\nR5320,i.EPR Administrator\nR5330,Synergy Administrator\nR5340,SystmOne Administrator\nR5400,Availability  Monitor\nR6010,Appointments Clerk\nR6020,Outpatient Manager\nR6030,Ward Clerk\nR6040,Bed Manager\nR6050,Clinical Coder\nR6060,Medical Records Clerk\nR6070,Medical Records Manager\nR6080,Waiting List Clerk\nR6090,Waiting List Manager\nR6100,Mental Health Act Administrator\nR6130,Ad-hoc Reporting Server Administrator\nR6160,Ad-hoc Report Manager\nR6200,GP Registrar\nR6300,Sessional GP\nR6400,Medical Student\nR7000,Outpatient Clerk\nR7010,Outpatient Manager\nR7020,Ward Clerk\nR7050,Medical Records Clerk\nR7070,Waiting List Clerk\nR7080,Waiting List Manager\nR7090,Mental Health Act Administrator\nR7100,Trainer\nR7110,Training Manager\nR7120,Directory of Services Coordinator\nR7130,PAS Manager\nR7140,ODP\nR7150,SODP\nR8000,Clinical Practitioner Access Role\nR8001,Nurse Access Role\nR8002,Nurse Manager Access Role\nR8003,Health Professional Access Role\nR8004,Healthcare Student Access Role\nR8005,Biomedical Scientist Access Role\nR8006,Medical Secretary Access Role\nR8007,Clinical Coder Access Role\nR8008,Admin/Clinical Support Access Role\nR8009,Receptionist Access Role\nR8010,Clerical Access Role\nR8011,Clerical Manager Access Role\nR8012,Information Officer Access Role\nR8013,Health Records Manager Access Role\nR8014,Social Worker Access Role\nR8015,Systems Support Access Role\nR8016,Midwife Access Role\nR8017,Midwife Manager Access Role\nR8024,Bank Access Role\nR9001,OBSOLETE EBS GP (Referrer)\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\nR9003,OBSOLETE EBS Admin (Referrer)\nR9004,OBSOLETE EBS Admin (Trust)\nR9005,OBSOLETE EBS Clinician (Trust)\nR9006,OBSOLETE EBS Clinician (BMS)\nR9007,OBSOLETE EBS Admin (BMS)\nR9008,OBSOLETE EBS Admin (Helpdesk)\nR9009,OBSOLETE EBS Commissioner\nR9010,OBSOLETE EBS GuidanceDefiner\nR9011,OBSOLETE EBS ServiceDefiner\nR9012,OBSOLETE EBS Information Analyst\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\nR9101,A&E Manager (Temporary) London Cluster Only\nR9102,A&E Doctor  (Temporary) London Cluster only\nR9103,A&E Student (Temporary) London Cluster Only\nR9104,A&E Clerk (Temporary) London Cluster Only\nR9500,Social Services Senior Management\nR9505,Social Services Policy and Planning\nR9510,Social Services Information Manager\nR9515,Social Work Team Manager (Children)\nR9520,Senior Social Worker (Children)\nR9525,Social Services Care Manager (Children)\nR9530,Social Work Assistant (Children)\nR9535,Child Protection Worker\nR9540,Family Placement Worker\nR9545,Community Worker (Children)\nR9550,Occupational Therapist\nR9555,Occupational Therapist Assistant\nR9560,Occupational Therapy Team Manager\nR9565,Social Work Team Manager (Adults)\nR9570,Senior Social Worker (Adults)\nR9575,Social Services Care Manager (Adults)\nR9580,Social Work Assistant (Adults)\nR9585,Social Work Team Manager (Mental Health)\nR9590,Senior Social Worker (Mental Health)\nR9595,Social Services Care Manager (Mental Health)\nR9600,Social Work Assistant (Mental Health)\nR9605,Emergency Duty Social Worker\nR9615,Social Services Driver\nR9620,Home Care Organiser\nR9625,Home Care Administrator\nR9630,Home Help\nR9635,Warden\nR9640,Meals on Wheels Organiser\nR9645,Meals Delivery\nR9650,Day Centre Manager\nR9655,Day Centre Deputy\nR9660,Day Centre Officer\nR9665,Day Centre Care Staff\nR9670,Family Centre Manager\nR9675,Family Centre Deputy\nR9680,Family Centre Worker\nR9685,Nursery Manager\nR9690,Nursery Deputy\nR9695,Nursery Worker\nR9700,Playgroup Leader\nR9705,Playgroup Assistant\nR9710,Residential Manager\nR9715,Residential Deputy\nR9720,Residential Worker\nR9725,Residential Care Staff\nR9730,Intermediate Care Manager\nR9735,Intermediate Care Deputy\nR9740,Intermediate Care Worker\nR9745,Intermediate Care Staff\nR9750,Social Care SAP User\nR9755,Social Care SAP Manager\nR9756,ETP System Administrator\nR9801,Care Co-ordinators\nR9802,Chiropodist/Podiatrist Advanced Practitioner\nR9803,Clinical Pharmacist Advanced Practitioner\nR9804,Clinical Pharmacists\nR9805,Dietitian Advanced Practitioner\nR9806,First Contact Physiotherapists\nR9807,Health and Wellbeing Coaches\nR9808,Mental Health Practitioners\nR9809,Nursing Associates\nR9810,Occupational Therapist Advanced Practitioner\nR9811,Paramedic Advanced Practitioner\nR9812,Pharmacy Technicians\nR9813,Physician Associates\nR9814,Physiotherapist Advanced Practitioner\nR9815,Social Prescribing Link Workers\nR9816,Trainee Nursing Associates\n
2	routes.toml	format = 1  # of this folder\n\n# The path and query are appended to the upstream's URL. An optional route is off until that is configured.\n\n[[route]]\nname = "exemption-check"\nmethod = "POST"\npath = "/rtec-api-gateway/search"\nupstream = "rtec"\noptional = true\nrequires = ["B0570"]\npatient = "/nhsNumber"  # JSON pointer into the body, for the audit record\n\n# The EPS routes also answer under /fhir-dispensing, as on the NHS API platform.\n\n[[route]]\nname = "release"\nmethod = "POST"\npath = "/FHIR/R4/Task/$release"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "return-or-withdraw"\nmethod = "POST"\npath = "/FHIR/R4/Task"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "dispense"\nmethod = "POST"\npath = "/FHIR/R4/$process-message"\nevent = "dispense-notification"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\nbatch = true\n\n[[route]]\nname = "claim"\nmethod = "POST"\npath = "/FHIR/R4/Claim"\nupstream = "eps"\noptional = true\nrequires = ["B0572"]\nbatch = true\n\n[[route]]\nname = "pds-patient"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["read", "search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-related-people"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["RelatedPerson"]\ninteractions = ["search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-update"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["patch"]\nupstream = "pds"\noptional = true\nrequires = ["B0825"]\n\n[[route]]\nname = "status-update"\nmethod = "POST"\npath = "/prescription-status-update"\nupstream = "status-update"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-search"\nmethod = "GET"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-query"\nmethod = "POST"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n
3	activities.csv	code,name\nB0068,Verify Prescription\nB0401,View Patient Medication\nB0570,Perform Pharmacy Activities\nB0571,\nB0572,Manage Pharmacy Activities\nB0820,View Patient Demographics\nB0825,Amend Patient Demographics\n
3	baseline.csv	job_role,area_of_work,activity,source\nR8003,,B0068,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8004,,B0570,NRD v27.2 EPS Pharmacy restriction set\nR8008,,B0572,NRD v27.2 EPS Pharmacy restriction set\nR8003,,B0401,RTEC acceptance criteria for PEC-FR-11\nR8003,,B0825,RTEC acceptance criteria for PEC-FR-11\nR8004,,B0401,RTEC acceptance criteria for PEC-FR-11\n
3	expectations.csv	job_role,added_activities,route,decision\nR8003,,exemption-check,permit\nR8003,,claim,permit\nR8008,,exemption-check,permit\nR8008,,claim,permit\nR8004,,exemption-check,permit\nR8004,,claim,deny\nR8004,B0572,claim,permit\nR1290,,exemption-check,deny\nR1290,,claim,deny\nR1290,B0570,exemption-check,permit\nR1290,B0570,claim,deny\nR1290,B0572,exemption-check,permit\nR1290,B0068 B0401,exemption-check,deny\nR8000,,exemption-check,deny\nR8000,B0571,exemption-check,permit\n
3	includes.csv	activity,includes,source\nB0571,B0570,NHS England EPS prescription tracker\nB0572,B0570,NHS England EPS prescription tracker\nB0825,B0820,NHS England national RBAC guidance for developers\n
3	job_roles.csv	code,name\nE1001,Advanced Practitioner\nE1002,Health Visitor\nE1003,Physician Assistant\nE1006,Healthcare Science Practitioner\nE1007,Healthcare Science Associate\nE1008,Healthcare Science Assistant\nR0001,Privacy Officer\nR0002,Porter\nR0003,Clinical Application Administrator\nR0006,Student Community Practitioner\nR0007,ERS SDS Organisation Reporting Analyst\nR0008,Demographic Supervisor\nR0010,Medical Director\nR0011,Dispenser\nR0012,Radiographer\nR0013,Student Radiographer\nR0014,Radiologist\nR0015,PACS Administrator\nR0016,Reporting Radiographer\nR0017,Assistant Practitioner\nR0018,Audiologist\nR0019,Medical Technical Officer\nR0020,Clinical Director - Medical\nR0021,DSA NHS Number Manager (Temporary)\nR0022,DSA National Clinical Supervisor (Temporary)\nR0023,DSA National Clinical Administrator (Temporary)\nR0030,Professor\nR0040,Senior Lecturer\nR0050,Consultant\nR0055,Dental Surgeon acting as Hospital Consultant\nR0060,Special Salary Scale in Public Health Medicine\nR0070,Associate Specialist\nR0080,Staff Grade\nR0090,Hospital Practitioner\nR0100,Clinical Assistant\nR0110,Specialist Registrar\nR0120,Senior Registrar (Closed)\nR0130,Registrar (Closed)\nR0140,Senior House Officer\nR0150,House Officer - Pre Registration\nR0160,House Officer - Post Registration\nR0170,Trust Grade Doctor - House Officer level\nR0180,Trust Grade Doctor - SHO level\nR0190,Trust Grade Doctor - Specialist Registrar level\nR0200,Trust Grade Doctor - Career Grade level\nR0210,Director of Public Health\nR0215,Assistant Clinical Medical Officer\nR0220,Clinical Medical Officer\nR0230,Senior Clinical Medical Officer\nR0240,Other Community Health Service\nR0243,Other Community Health Service - Social Care Worker\nR0247,Other Community Health Service - Admin Clerk\nR0250,General Dental Practitioner\nR0260,General Medical Practitioner\nR0261,Assistant GP\nR0262,Locum GP\nR0263,Deputising Doctor\nR0270,Salaried General Practitioner\nR0280,Regional Dental Officer\nR0290,Dental Clinical Director - Dental\nR0295,Dental Assistant Clinical Director\nR0300,Dental Officer\nR0310,Senior Dental Officer\nR0320,Salaried Dental Practitioner\nR0330,Student Nurse - Adult Branch\nR0340,Student Nurse - Child Branch\nR0350,Student Nurse - Mental Health Branch\nR0360,Student Nurse - Learning Disabilities Branch\nR0370,Student Midwife\nR0380,Student Health Visitor\nR0390,Student District Nurse\nR0400,Student School Nurse\nR0410,Student Practice Nurse\nR0420,Student Occupational Health Nurse\nR0430,Student Community Paediatric Nurse\nR0440,Student Community Mental Health Nurse\nR0450,Student Community Learning Disabilities Nurse\nR0460,Student Chiropodist\nR0470,Student Dietitian\nR0480,Student Occupational Therapist\nR0490,Student Orthoptist\nR0500,Student Physiotherapist\nR0510,Student Radiographer - Diagnostic\nR0520,Student Radiographer - Therapeutic\nR0530,Student Speech & Language Therapist\nR0540,"Art, Music & Drama Student"\nR0550,Student Psychotherapist\nR0560,Director of Nursing\nR0570,Nurse Consultant\nR0580,Nurse Manager\nR0590,Modern Matron\nR0600,Specialist Nurse Practitioner\nR0610,Sister/Charge Nurse\nR0620,Staff Nurse\nR0630,Enrolled Nurse\nR0640,Midwife - Consultant\nR0650,Midwife - Specialist Practitioner\nR0660,Midwife - Manager\nR0670,Midwife - Sister/Charge Nurse\nR0680,Midwife\nR0690,Community Practitioner\nR0700,Community Nurse\nR0710,Art Therapist\nR0720,Art Therapist Consultant\nR0730,Art Therapist Manager\nR0740,Art Therapist Specialist Practitioner\nR0750,Chiropodist/Podiatrist\nR0760,Chiropodist/Podiatrist Consultant\nR0770,Chiropodist/Podiatrist Manager\nR0780,Chiropodist/Podiatrist Specialist Practitioner\nR0790,Dietitian\nR0800,Dietitian Consultant\nR0810,Dietitian Manager\nR0820,Dietitian Specialist Practitioner\nR0830,Drama Therapist\nR0840,Drama Therapist Consultant\nR0850,Drama Therapist Manager\nR0860,Drama Therapist Specialist Practitioner\nR0870,Multi Therapist\nR0880,Multi Therapist Consultant\nR0890,Multi Therapist Manager\nR0900,Multi Therapist Specialist Practitioner\nR0910,Music Therapist\nR0920,Music Therapist Consultant\nR0930,Music Therapist Manager\nR0940,Music Therapist Specialist Practitioner\nR0950,Occupational Therapist\nR0955,Speech & Language Therapist\nR0960,Occupational Therapist Consultant\nR0965,Speech & Language Therapist Consultant\nR0970,Occupational Therapist Manager\nR0975,Speech & Language Therapist Manager\nR0980,Occupational Therapy Specialist Practitioner\nR0985,Speech & Language Therapist Specialist Practitioner\nR0990,Orthoptist\nR1000,Orthoptist Consultant\nR1010,Orthoptist Manager\nR1020,Orthoptist Specialist Practitioner\nR1030,Orthotist\nR1040,Orthotist Consultant\nR1050,Orthotist Manager\nR1060,Orthotist Specialist Practitioner\nR1070,Paramedic\nR1080,Paramedic Consultant\nR1090,Paramedic Manager\nR1100,Paramedic Specialist Practitioner\nR1110,Physiotherapist\nR1120,Physiotherapist Consultant\nR1130,Physiotherapist Manager\nR1140,Physiotherapist Specialist Practitioner\nR1150,Prosthetist\nR1160,Prosthetist Consultant\nR1170,Prosthetist Manager\nR1180,Prosthetist Specialist Practitioner\nR1190,Radiographer - Diagnostic\nR1200,"Radiographer - Diagnostic, Consultant"\nR1210,"Radiographer - Diagnostic, Manager"\nR1220,"Radiographer - Diagnostic, Specialist Practitioner"\nR1230,Radiographer - Therapeutic\nR1240,"Radiographer - Therapeutic, Consultant"\nR1250,"Radiographer - Therapeutic, Manager"\nR1260,"Radiographer - Therapeutic, Specialist Practitioner"\nR1270,Clinical Director\nR1280,Optometrist\nR1290,Pharmacist\nR1300,Psychotherapist\nR1310,Clinical Psychologist\nR1320,Chaplain\nR1330,Social Worker\nR1340,Approved Social Worker\nR1350,Youth Worker\nR1360,Specialist Practitioner\nR1370,Practitioner\nR1380,Technician - PS&T\nR1390,Osteopath\nR1400,Healthcare Scientist\nR1410,Consultant Healthcare Scientist\nR1420,Biomedical Scientist\nR1430,Technician - Healthcare Scientists\nR1440,Therapist\nR1450,Health Care Support Worker\nR1460,Social Care Support Worker\nR1470,Home Help\nR1480,Healthcare Assistant\nR1490,Nursery Nurse\nR1500,Play Therapist\nR1510,Play Specialist\nR1520,Technician - Additional Clinical Services\nR1530,Technical Instructor\nR1540,Associate Practitioner\nR1543,Associate Practitioner - Nurse\nR1547,Associate Practitioner - General Practitioner\nR1550,Counsellor\nR1560,Helper/Assistant\nR1570,Dental Surgery Assistant\nR1580,Medical Laboratory Assistant\nR1590,Phlebotomist\nR1600,Cytoscreener\nR1610,Student Technician\nR1620,Trainee Scientist\nR1630,Trainee Practitioner\nR1640,Nursing Cadet\nR1650,Healthcare Cadet\nR1660,Pre-reg Pharmacist\nR1670,Assistant Psychologist\nR1680,Assistant Psychotherapist\nR1690,Call Operator\nR1700,Gateway Worker\nR1710,"Support, Time, Recovery Worker"\nR1720,Clerical Worker\nR1730,Receptionist\nR1740,Secretary\nR1750,Personal Assistant\nR1751,Demographic Administrator (Sensitive Records) Temporary\nR1760,Medical Secretary\nR1770,Officer\nR1780,Manager\nR1790,Senior Manager\nR1800,Technician - Admin & Clerical\nR1810,Accountant\nR1820,Librarian\nR1830,Interpreter\nR1840,Analyst\nR1850,Adviser\nR1860,Researcher\nR1870,Control Assistant\nR1880,Architect\nR1890,Lawyer\nR1900,Surveyor\nR1910,Chair\nR1920,Chief Executive\nR1930,Finance Director\nR1940,Other Executive Director\nR1950,Board Level Director\nR1960,Non Executive Director\nR1970,Childcare Co-ordinator\nR1971,Map of Medicine Administrator\nR1972,Clinical Team Manager\nR1973,Community Administrator\nR1974,Community Learning Disabilities Nurse\nR1975,Community Mental Health Nurse\nR1976,Community Team Manager\nR1977,ECC/CPA Administrator\nR1978,Information Officer\nR1979,Medical Technical Officer - Pharmacy\nR1980,Patient Welfare Officer\nR1981,Psychiatrist\nR1982,Senior Administrator\nR1983,Ward Manager\nR1984,Health Records Administrator\nR1985,Health Records Clerk\nR1986,Workgroup Administrator\nR1987,National RBAC Attribute Administrator\nR1988,National RBAC Baseline Policy Administrator\nR1989,Complaints Coordinator\nR1990,Complaints Investigator\nR1995,End Point Approver\nR1996,End Point DNS Administrator\nR1997,End Point Spine Administrator\nR1998,End Point Super User\nR1999,End Point Service Administrator\nR2500,Support Worker\nR2510,Housekeeper\nR2520,Cook\nR2540,Driver\nR2550,Telephonist\nR2560,Gardener/Groundsperson\nR2570,Technician\nR2600,Assistant\nR2640,Bricklayer\nR2670,Chargehand\nR2680,Supervisor\nR2690,Engineer\nR2700,Building Officer\nR2740,Apprentice\nR5000,Network Administrator\nR5003,Cluster System Administrator\nR5007,System Administrator\nR5010,Network Technician\nR5020,Helpdesk Administrator\nR5030,Helpdesk Technician\nR5040,Desktop Support Administrator\nR5050,Desktop Support Technician\nR5060,Security Policy Controller\nR5070,Senior Security Manager\nR5072,Root Registration Authority Manager\nR5077,OBSOLETE SHA Registration Authority\nR5080,Registration Authority Manager\nR5090,Registration Authority Agent\nR5100,Audit Manager\nR5105,Caldicott Guardian\nR5110,Demographic Administrator\nR5120,ISP Administrator\nR5130,Technical Codes Administrator\nR5140,OSS Administrator\nR5150,System Worker\nR5170,End Point Administrator\nR5175,End Point Viewer\nR5180,NASP Service Manager\nR5181,RTS Dashboard User\nR5182,ERS ETP System Administrator\nR5183,RTS BT Dashboard User\nR5184,ERS Spine SLA Manager\nR5185,ERS BT Customer SLA Manager\nR5186,ERS BT Customer SLA User\nR5187,ERS BT Supplier SLA Manager\nR5188,ERS BT Supplier SLA User\nR5189,ERS LogicaCMG SLA User\nR5190,Content Creator\nR5191,ERS Support Administrator\nR5192,ECS Administrator\nR5195,Content Publisher\nR5200,OBSOLETE Service Registration Authority Agent\nR5210,User Details Administrator\nR5220,Pharmacy Technician\nR5230,Community Pharmacy Assistant\nR5240,OBSOLETE Community Pharmacist\nR5250,EBS Administrator\nR5260,Clinical Pharmacy Specialist\nR5300,Portal Administrator\nR5310,LiquidLogic Administrator\nR5320,i.EPR Administrator\nR5330,Synergy Administrator\nR5340,SystmOne Administrator\nR5400,Availability  Monitor\nR6010,Appointments Clerk\nR6020,Outpatient Manager\nR6030,Ward Clerk\nR6040,Bed Manager\nR6050,Clinical Coder\nR6060,Medical Records Clerk\nR6070,Medical Records Manager\nR6080,Waiting List Clerk\nR6090,Waiting List Manager\nR6100,Mental Health Act Administrator\nR6130,Ad-hoc Reporting Server Administrator\nR6160,Ad-hoc Report Manager\nR6200,GP Registrar\nR6300,Sessional GP\nR6400,Medical Student\nR7000,Outpatient Clerk\nR7010,Outpatient Manager\nR7020,Ward Clerk\nR7050,Medical Records Clerk\nR7070,Waiting List Clerk\nR7080,Waiting List Manager\nR7090,Mental Health Act Administrator\nR7100,Trainer\nR7110,Training Manager\nR7120,Directory of Services Coordinator\nR7130,PAS Manager\nR7140,ODP\nR7150,SODP\nR8000,Clinical Practitioner Access Role\nR8001,Nurse Access Role\nR8002,Nurse Manager Access Role\nR8003,Health Professional Access Role\nR8004,Healthcare Student Access Role\nR8005,Biomedical Scientist Access Role\nR8006,Medical Secretary Access Role\nR8007,Clinical Coder Access Role\nR8008,Admin/Clinical Support Access Role\nR8009,Receptionist Access Role\nR8010,Clerical Access Role\nR8011,Clerical Manager Access Role\nR8012,Information Officer Access Role\nR8013,Health Records Manager Access Role\nR8014,Social Worker Access Role\nR8015,Systems Support Access Role\nR8016,Midwife Access Role\nR8017,Midwife Manager Access Role\nR8024,Bank Access Role\nR9001,OBSOLETE EBS GP (Referrer)\nR9002,OBSOLETE EBS ClinicalAdmin (Referrer)\nR9003,OBSOLETE EBS Admin (Referrer)\nR9004,OBSOLETE EBS Admin (Trust)\nR9005,OBSOLETE EBS Clinician (Trust)\nR9006,OBSOLETE EBS Clinician (BMS)\nR9007,OBSOLETE EBS Admin (BMS)\nR9008,OBSOLETE EBS Admin (Helpdesk)\nR9009,OBSOLETE EBS Commissioner\nR9010,OBSOLETE EBS GuidanceDefiner\nR9011,OBSOLETE EBS ServiceDefiner\nR9012,OBSOLETE EBS Information Analyst\nR9100,A&E Staff Nurse (Temporary)  London Cluster Only\nR9101,A&E Manager (Temporary) London Cluster Only\nR9102,A&E Doctor  (Temporary) London Cluster only\nR9103,A&E Student (Temporary) London Cluster Only\nR9104,A&E Clerk (Temporary) London Cluster Only\nR9500,Social Services Senior Management\nR9505,Social Services Policy and Planning\nR9510,Social Services Information Manager\nR9515,Social Work Team Manager (Children)\nR9520,Senior Social Worker (Children)\nR9525,Social Services Care Manager (Children)\nR9530,Social Work Assistant (Children)\nR9535,Child Protection Worker\nR9540,Family Placement Worker\nR9545,Community Worker (Children)\nR9550,Occupational Therapist\nR9555,Occupational Therapist Assistant\nR9560,Occupational Therapy Team Manager\nR9565,Social Work Team Manager (Adults)\nR9570,Senior Social Worker (Adults)\nR9575,Social Services Care Manager (Adults)\nR9580,Social Work Assistant (Adults)\nR9585,Social Work Team Manager (Mental Health)\nR9590,Senior Social Worker (Mental Health)\nR9595,Social Services Care Manager (Mental Health)\nR9600,Social Work Assistant (Mental Health)\nR9605,Emergency Duty Social Worker\nR9615,Social Services Driver\nR9620,Home Care Organiser\nR9625,Home Care Administrator\nR9630,Home Help\nR9635,Warden\nR9640,Meals on Wheels Organiser\nR9645,Meals Delivery\nR9650,Day Centre Manager\nR9655,Day Centre Deputy\nR9660,Day Centre Officer\nR9665,Day Centre Care Staff\nR9670,Family Centre Manager\nR9675,Family Centre Deputy\nR9680,Family Centre Worker\nR9685,Nursery Manager\nR9690,Nursery Deputy\nR9695,Nursery Worker\nR9700,Playgroup Leader\nR9705,Playgroup Assistant\nR9710,Residential Manager\nR9715,Residential Deputy\nR9720,Residential Worker\nR9725,Residential Care Staff\nR9730,Intermediate Care Manager\nR9735,Intermediate Care Deputy\nR9740,Intermediate Care Worker\nR9745,Intermediate Care Staff\nR9750,Social Care SAP User\nR9755,Social Care SAP Manager\nR9756,ETP System Administrator\nR9801,Care Co-ordinators\nR9802,Chiropodist/Podiatrist Advanced Practitioner\nR9803,Clinical Pharmacist Advanced Practitioner\nR9804,Clinical Pharmacists\nR9805,Dietitian Advanced Practitioner\nR9806,First Contact Physiotherapists\nR9807,Health and Wellbeing Coaches\nR9808,Mental Health Practitioners\nR9809,Nursing Associates\nR9810,Occupational Therapist Advanced Practitioner\nR9811,Paramedic Advanced Practitioner\nR9812,Pharmacy Technicians\nR9813,Physician Associates\nR9814,Physiotherapist Advanced Practitioner\nR9815,Social Prescribing Link Workers\nR9816,Trainee Nursing Associates\n
3	routes.toml	format = 1  # of this folder\n\n# The path and query are appended to the upstream's URL. An optional route is off until that is configured.\n\n[[route]]\nname = "exemption-check"\nmethod = "POST"\npath = "/rtec-api-gateway/search"\nupstream = "rtec"\noptional = true\nrequires = ["B0570"]\npatient = "/nhsNumber"  # JSON pointer into the body, for the audit record\n\n# The EPS routes also answer under /fhir-dispensing, as on the NHS API platform.\n\n[[route]]\nname = "release"\nmethod = "POST"\npath = "/FHIR/R4/Task/$release"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "return-or-withdraw"\nmethod = "POST"\npath = "/FHIR/R4/Task"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "dispense"\nmethod = "POST"\npath = "/FHIR/R4/$process-message"\nevent = "dispense-notification"\nupstream = "eps"\noptional = true\nrequires = ["B0570"]\nbatch = true\n\n[[route]]\nname = "claim"\nmethod = "POST"\npath = "/FHIR/R4/Claim"\nupstream = "eps"\noptional = true\nrequires = ["B0572"]\nbatch = true\n\n[[route]]\nname = "pds-patient"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["read", "search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-related-people"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["RelatedPerson"]\ninteractions = ["search"]\nupstream = "pds"\noptional = true\nrequires = ["B0820"]\n\n[[route]]\nname = "pds-update"\nbase = "/personal-demographics/FHIR/R4"\nresources = ["Patient"]\ninteractions = ["patch"]\nupstream = "pds"\noptional = true\nrequires = ["B0825"]\n\n[[route]]\nname = "status-update"\nmethod = "POST"\npath = "/prescription-status-update"\nupstream = "status-update"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-search"\nmethod = "GET"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n\n[[route]]\nname = "directory-query"\nmethod = "POST"\npath = "/service-search-api"\nupstream = "directory"\noptional = true\nrequires = ["B0570"]\n
\.


--
-- Data for Name: policy_state; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_state (one, active, previous, shadow, shadow_edition, latest, revision) FROM stdin;
1	2	1	3	1	3	102
\.


--
-- Data for Name: policy_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_versions (number, title, stage, edition, edited_at, authors, barred, approved_by, approved_at, approved_against, version, remarks, shadowed_at, based_on) FROM stdin;
1	The first policy	Activated	1	1797839705314	[]	[]	\N	\N	\N	1	[]	\N	\N
2	Approved	Activated	1	1797839707991	["author"]	["f1bdbfbcd1f0e3f8a35e"]	second	1797839708309	1	3	[]	\N	1
3	Shadowed	Draft	1	1797839708135	["author"]	["f1bdbfbcd1f0e3f8a35e"]	\N	\N	\N	2	[]	1797839708506	1
\.


--
-- Data for Name: proof_uses; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.proof_uses (proof, used_at) FROM stdin;
FML84-production-934007fd03a9c791bff5	1797839710371
\.


--
-- Data for Name: registry; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.registry (one, id, revision) FROM stdin;
1	7d5c385fd09abb446942	119
\.


--
-- Data for Name: released_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.released_sites (ods_code, revision) FROM stdin;
FX111	56
\.


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.reviews (id, organisation_id, signed_at, signed_by, note, accounts, decisions) FROM stdin;
9578dc12894f3edad678	\N	1797839707180	root (root)	All in order	[["root","root","Implementer","Active","2026-12-21","In use"]]	[{"position":"","sites":"All","decision":null}]
\.


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.revisions (revision, mark) FROM stdin;
1	-620345985970331005
2	-4556128933895839308
3	3909220873230905744
4	-1355564412340078308
5	-8640232967031158740
6	-8542928063102373832
7	1865999112572623164
8	4125112587888475524
9	1238358771434287929
10	3468165488872625042
11	-5275247466599192204
12	446681231104386980
13	-8687397961225015484
14	8576369789722355728
15	-8614600799855568745
16	-3278121879398541537
17	6384354239364396955
18	2591619126971462335
19	8500721908740697504
20	-8671097449063901825
21	8781150293245319509
22	1485200405195537439
23	2776943173643504183
24	-13389755415765167
25	-6537064320066806876
26	69305489586078584
27	-3857147828327367109
28	-1558753388089228173
29	-5252655982628676071
30	-4841902756601598907
31	-5962606742085237485
32	615493675393490035
33	-5375128526116334416
34	3592815790529307947
35	4180943568950076779
36	1028835819404767653
37	-651955258584148394
38	-2590422796494053597
39	9199538867038215468
40	-5432641249226165322
41	-1863970837339463302
42	-8587293500798196681
43	-427203132340067269
44	2111404703692347273
45	-7750441441054783836
46	2074035353877793925
47	4800356924307897729
48	-7759258201031963902
49	-7365402487360134413
50	7695967180876883251
51	3469326584497763668
52	-5970940444591928293
53	-7739965204537867211
54	4673881533248668504
55	-315768242783538255
56	-9074861758791401213
57	3113194719921835455
58	3639382473684862286
59	-6436676044642554317
60	8849908619066327562
61	-8680535337442256520
62	-7306987073345304493
63	5946996128781377832
64	5502067405341458756
65	-9091860623010896201
66	-5936833868103446616
67	-5116615389951060388
68	-3995856353665133507
69	-6272772656456951459
70	-8457584047287853331
71	7959335253362359373
72	210098879961189170
73	-1393409634308951266
74	-1404064895831848707
75	1399896467932253110
76	-6705409074014374629
77	6341762271575247513
78	8426358581333850704
79	2357680621503266672
80	8705773591661377985
81	8293504213970623279
82	4680844566028226526
83	-2072310232065163577
84	-740428009174244218
85	6025347730222207347
86	-1138535918240870094
87	6455574597737748883
88	7834184563901016365
89	-3189565223380428807
90	4677784224699847306
91	-5201464808735968512
92	9022606640439307224
93	6545838846755231932
94	8454635622906491770
95	2720624738236295466
96	3012895972791455762
97	-6765330816151881672
98	-4105060789464845071
99	-4584223588823915422
100	-3227964425078126643
101	-9047196390942906017
102	-833264281745160522
103	-7549792226706292450
104	2060215671052471052
105	-764357591625638937
106	3579360275351817622
107	8935459036130937026
108	8132486778130637258
109	2917269571757142960
110	371099911377940515
111	-361800557015093174
112	4711203495424153349
113	7561842543822123624
114	3323833461567586446
115	8760216499234286021
116	-4848345766874570081
117	-6161639857187707016
118	6280787439218764472
119	-1713552513902314705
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
HelpDesk
\.


--
-- Data for Name: schema_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.schema_version (version) FROM stdin;
1
2
3
4
5
\.


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.secrets (name, value) FROM stdin;
master	c555138ccc1a2925fb88be46cdad919592b0ac98a25c3c2505738b1581c38bae
fingerprint	816f481d4256680a040262444469fae8385d48ee7d5b0bb9d1b9844a069b4e89
authority	-----BEGIN CERTIFICATE-----\nMIIB5TCCAWygAwIBAgIQR841upSEofx3I+pcelUU0jAKBggqhkjOPQQDAzAzMTEw\nLwYDVQQDDChucmQtZ2F0ZXdheSBzeXN0ZW1zIDI0YjE4ZDkxNzM1Y2IwMDdjMzYw\nMB4XDTI2MTIyMTA2NTUwNVoXDTQ2MTIxNjA3NTUwNVowMzExMC8GA1UEAwwobnJk\nLWdhdGV3YXkgc3lzdGVtcyAyNGIxOGQ5MTczNWNiMDA3YzM2MDB2MBAGByqGSM49\nAgEGBSuBBAAiA2IABPaK8z5j6BqOyZ8fiH4AerBCV/7lgw0t6mde/LwjDdwtq7Hj\n/xcgOixtvTZiZkhN5uR575b+mXDpM5EFvytX6ohSTNw+12siqSJS6TgJ/7VORb7E\n8dY6aF3kc1pv2+qeD6NFMEMwDgYDVR0PAQH/BAQDAgIEMB0GA1UdDgQWBBRDPeYf\nMzeVGDrWNisLK9NaLOS7NDASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMD\nA2cAMGQCMCsu6Dmks5gCDyK8j0CYbNjIRiWNMi/XRsRd5ww/GLTchtgaCqiABwNy\nJcXUSWgRmgIwQCrT/vY1ORG+XVLVDNn3dtGa6oEbhBGQuPhVcxtbkFwS6Hm30Wbc\nIjXLMFl4fS1J\n-----END CERTIFICATE-----\n
authority key	9968cda7710971d937dfdb5bae13351d77bc630c17b24e8224b4b07db89ceb1c68da48fe542257141360cadabc808354b5f9f47547b355c3e273f36324406798a96ea981db6f3b1f25df34b18c3d6097910da782671ff7c39adf25aabf6f6121f2ea32bdf5c534ec4634d92d3e7e1bdbfd71187c42e1f5584cec9f55bab577051bac1b8b0064077645e98ecee16aa1a298bd5aba6853ce8161637ba097ba8ee52ee9415bd7109c03a2a62f93d8a35450d10d065be649152362c03072458f65bcdaf81ecbd097b37660bbca3edc69271d95889fabfcda7d4b5cba5340c017ad15d544c3d32dfe56984b5d4045c76a7d6ffa273d53cb98aa0764e49bb05b59ec8234361f06785e38ee58bf1b1ba2346ec5b35c96ef2a4ab74be26654187a7a6e162a2fb0fa68d5e7811ee72c43fabd9093079af15b5db49d8c15d647990d9c854f64a469e7ee239dd73fd63f89e382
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
87da5d0cbf872f67c0cd6ade58a3d4006f252ab353ad04bcb2fde47f5e603a3f	74e593e410cd9698be3c	127.0.0.1	1797839705651	1797839705651	\N	\N	f	\N	\N	\N	f
59a20e27ce956b50bc1727889cfec93a13191e8a323f8747b32230bafd1b78e8	8ea81b046f8c0eb74c4c	127.0.0.1	1797839706388	1797839706388	\N	\N	f	\N	\N	\N	f
839d49dbfe4ec16158ade290caa1d836b36a973f2eb4fea129baf68ad979e6da	25ae1e4c2ede4d38e9d5	127.0.0.1	1797839706958	1797839706958	1797839707142	Account deleted	f	\N	\N	\N	f
e88de808047e56fecaa4f2285055dd29252db3db52ba409cbff13ccba79de7a8	\N	127.0.0.1	1797839707291	1797839707291	\N	\N	f	68b20081f928eab65f3e1c0ac9a4eba6d8742b065d94d75a1026133cbdb1bc9f	0	0	f
5ff5b9ac340190eece03e6a84386435e69c62ef22203e39cd11935aced5de485	f1bdbfbcd1f0e3f8a35e	127.0.0.1	1797839707425	1797839707425	\N	\N	f	\N	\N	\N	f
7b62521735655202c96116e497784572f39cc328e6df20758c8d1c322ec1db2c	007d446d23f282a5ed1e	127.0.0.1	1797839707777	1797839707777	1797839708584	Signed out	f	\N	\N	\N	f
\.


--
-- Data for Name: site_logins; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logins (ods_code, client_id, user_id, is_enrolled, terms_accepted_at, held_by, was_provisioned, password_set_at, password_is_initial, password_told_at_days, password_hashes, initial_passwords, tans) FROM stdin;
FQ124	FQ124-bb971c0e2fa23bd1a613	siteFQ124	f	\N	\N	t	0	f	\N	[]	["211c986807e3db28093082058a89aaeb83fc7b799261b72fb7165d7a79df49f5"]	[["f50459018ab2b2dc394eeef165a3ca80a91f73e0bcde7aafce97e85833083d70",1805615708637]]
FQ123	FQ123-f55d571cc787b6b412df	siteFQ123	t	1797839708913	\N	t	1797839708913	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$0uiBeWz096ghgLZQHOzjzw$WFPe+xH+o6g41HuDClipJEAv5fajeCW1zXyCruX0ztk"]	["fbdf7f23ce1e2c1b6138862473acabb5e02747ffc30e323f862b7e3f8570f342"]	[]
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (ods_code, name, asid, organisation_id, supplier_id, search_text, version, revision, name_key, owner_key, is_enrolled, address) FROM stdin;
FZ999	Mäker	200000000001	dcab0bf4c14c3c4910ce	\N	fz999 mäker 200000000001	1	24	mäker	mäker	f	
FML84	Ours	200000000946	444786e993d979eef013	dcab0bf4c14c3c4910ce	fml84 ours 200000000946	7	48	ours	ours	t	
FQ124	Not yet	200000000004	f29ec8ca402286946412	dcab0bf4c14c3c4910ce	fq124 not yet 200000000004	1	105	not yet		f	
FQ123	Enrolled	200000000003	060bbe368f0536178902	dcab0bf4c14c3c4910ce	fq123 enrolled 200000000003	3	112	enrolled		t	
\.


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.submissions (id, subject, begun_at, is_finished) FROM stdin;
\.


--
-- Data for Name: tallies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tallies (hour, refused_for, calls) FROM stdin;
1797836400000	missing-activity	20
1797836400000		40
\.


--
-- Data for Name: trail_blocks_2026_12_21; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_blocks_2026_12_21 (stream_id, "position", week, earliest, latest, keys, records) FROM stdin;
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	1	1797811200000	1797839705363	1797839705368	{}	\\x28b52ffd60a501450b00569a4b1f6049ebb325f0fb332c82f66f9a5d298202c0b9dc667a5332044aa2234a4004440041004200bfd4a036db8e739c3a9cdf394e4be9785fb79c19214020ae2c9e501298462e8a4f147c4c964f811ca491030699432beb664905960fde03b172b2fc04b2a4b12c133e26438a2fcc32e163320034e4afb79281bc92336267f839def4c8dfe2f6943a869f79d67e4d7d7ae8fbb9d94eaeb0bb4d4b9606d10dd2484d967191200aaf20a491aea1c7134a8f1e36b89060c12188044199b368a9e77c7c55aba68c6ea35ecb2985aa1e6aa5aa9cfebfb933e7a8b6bf1e7407f5d35aad2cdf2f08c9f3c31e140912955708000db9d0ba45ceb5945ab7b594d89f773f5486a7213feed98f6b5ddec56efa174c8bddaaf458c585bb347203028c05658948c12bc9f29db248621a08c442d1ed031400964b206211001a4e521893745b9e6bd665f6581df4d62a101f680c801d4d56486331aa16666283a9aa58a619e2640fb57008861005
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	2	1797811200000	1797839705433	1797839706341	{}	\\x28b52ffd606114552f007a70a8112a604d9203300c1b822020f0fadbd68ed1b6353a9399729cacfc4bcc1fba969264cb2571747d3455304188330101010401dd44964868ec0456f4c3a10102d905173fa9a7cd54e6458d1ba241fcdbf24a76587eaddff10d5e99c3c9513f73b6f838ef7019656b2a969c3646bc2a68764b9246f55d12724cf8f3eaf0e191865b70890b16122822202ee178441c8e4764fdc18a4863c2c1bc6a263926f3f6dcd2c88f39cc4868007458e859eb4a339e541fa1199126a6ada43978aaefde4bc24972bce9cfb00a8f128fae9ffb45c462026427483036e28a08e4c178854f78a08828a77026200b88457bbb43141b9821e1b8b08858341c8c45c3c1882c84d158090fc702424262a211b16846040111886382c22744022c22160f4784d7aa443682371cbd8058f816bbc3cbe5acdd96ddeb226211e15d402c1a0c0bbd8b884537181516100b08a518014311c644203da8644052032ea16411b1700b8cc802c22216181cb2e0108a5ede7482e5c454b282870f0b9ca9d4b8b015db1f3acb4da79decb962f0b4252737bb28958acc25541e3db7569dd3b8e2db5aa26ee8189b27a5d28dcfde7cd9debf4ffa7ba694280e247050c052c102048d09c751788401d13c4d4e515183b49ad8616e534dd8ca1a3495e60997628cd18a3a2e73628c4cf5f6512961be1aaa93b8e7e041a5e476c863a241297a7745eda2ea97686679d9f77dcf7e49d29e96c99119cd3c9c3cbf59bec33a864a3b3e2f929bfe4f122c2b9828f29d35dea4cbbfec922197884314109fc0a0d810613c26d82195a4e6a92f6b320d76b1d379cd92684fc7568ba90d9e533dcbc9974d272af85f8906cd2b37f954192ab7453ac301667177ff5ccd3df2d53135ffa71459b7503f1259d1013cd18ec785018a7728d621d1d0e068453756d13e01813014108965441adece90e02a45e0ce49fa1374d4a4354245a633acb7a4b3c4b69ab91eb18abf36b6e6f3d59965b783fff8dba5ba7899c13e1f50e000838783fda128708001ea264aaec5288fc9d75267499526734f5b6c95ffbfe7ceafb98cd989b51272d5f3379f422d5b69deccf5ecc31912172e4c9c21027777a6ae1497baf6cac4cb5d12814bca5992a5e88ef2ffddf19fd1ef7eff7d3e63c8cd95a4589259ef2feaa293a6ce88dd1491aa42287a75f6bb8cad558e6bac742644e0aa2a617c33e61c5e3d3d254866b4ac6241436c7e7813b5dcf2d24b003a2c4e1aedeedc44cfcc36134aa5c53fdc3f65e6ea53aa98bd4d2efeb1e553b55a4a3b7cc121e119fc8002e2e112b6b10b0c4036788592946393b857b23b266eccbab192c73f99cd58a26eba6611563e25e594fad2662ebbf14a5697635a4b697e696212abe70a8e0cfeb04b8c6ff617f4bf6a3349229b4c70dbe84e61911fcf73dc933f5c12375943af6c3ae9e3c27fe52425d1ce313d366949c4f15044fcc10ea19210382b4f9389ff529265ce8e2d962c6bee789f4e7f6eebe2988afa87e813ef9092276c8a13db632af1f325f94e8ede1c536be3b3b3c9c9b3695904ae4f9132965bc4cdadc43ca31dac3c25b9aaa278d0b58f26e8eb6646b96021ebacef8096a8d1a4724a094644a29140e6a4a0b003b002094444aacc031280611885402c88220c0221040c014380201c860844884124c18442a6039825a250f102009b2b494e8f31a9f3b75229fd5e3293a0303524bcceffc51a1e9238619fc95c1182eec3e3558834ed800cdc58cc16c249c6362efc41c0a6fee3a46f8803fb482b962bfe7b90009b49e1f77d881757c1381d174ec4eecb83466482af09344a02378c3e9c0e7b1a211ba7af6380600a5406560d0943e1041abdaa37f029ce200860af9e67923fb228366d37c41cb2e6569301498286217ec116b0da66d12e8b09b19d6e5b46160860e904589b5673220b41905043d6cb43ea10af891f2f7554d856d848cb3a2176567f19008216560616ac28db901d2d0a406365d92a0880618c6d4c010e94907d3bb80f50f85d80cabfcce1e4ad00921324004f8f2860405234dbb2cea744fa919d2a1dbb139fc3159293029dcae9059eab97544744c1726f875481caa29eb5884401d713bb23608e0820cadfda6f1db67a6bfca8dca202
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	3	1797811200000	1797839706512	1797839707354	{}	\\x28b52ffd6080133533007a7a38132a602f480e300c474751008d346aadfea7b971d05292945b3b14901df68f35b92b52b63c280d222002040e40012a011b010d7708603c1820bf20a7142c40d0bb28161d96467ab148fba3d15090866215c7c2db198c3816ae28181df3ee9ab491aaa74a7767501e767386ecfe0d6127aa6dc2f3c8ff9c9d93c194fc9c5c5795199f6c36ea34b28450117da21a6d94fe0f8dee7ab5d2e10da4e18f0dc80787c278b03754222fa76d4dde564b7f4e5532268d01089120265b33e73c7926bbc7f48547cd23fc3d07b1a7b5ebf0b4dba0a2f6643c511bf9cf7892482c34d642122049128942598737fb85f5687885c55a60a4194b87466335248964b128cee6e831e23b7cbfcc5aeec5a238b6a12cb602634902247c7c69b961f579661db5ae140a8ca5f1c131248984b13878d33996822f964e02249d96d54a64779792b24b849244e2e04d02240b25436f92487aa16048022413ece0803409c44432108e09b02320cd5892483c83e24802e849241bbc918008ae70c641ca9c638b0f9e476c502384f6e914aa4a07532e74af6a219e4cfb867f7ccb2acd69438bd8f48ffb96ae9fc47c9651a6de671a119044c3150b4381e0d8c7c2bc47fda039b3f8bf71f58ef2f3a3ce9071fa21d7b30cddaa4deba09b223ec87c42e8b0cfc96346fb18d6c449f13208254496d08c2107123c3070ce91b0782c0b7187d2309494c995af30993faee9d460424c482d4508bd4adde9dc2edb6fea1f4329ade7523e5608f9ee5baa9e33dfbf59c77b2a309601aed090613d780105591c0b6f200e85c34241be94a6362345bfe4581686a66a56b332e529bfe58faaac4eb2fe47f5db994bd552eac6d21845cb0a7f395a967ead959252bd6a7bd31b6ed77596922e331c8388110b10862b0a0d1a1e0dc42d38900f0b2190d7dab7fcc9bbeb3c4296043802d88dac86ea9571b5bf5fb679e6773caad05361f3f1a6afd294a7ba7b9bbfdef4aaf7f58dc7a27070868695ae0625a2b304dcb112b0d627e0564a027c0feb9a2994652412c766602c9fa1823790d233a6d8ac0d5a3278d49cabc6747e2d7bf7d2b5379b6c9df92437a8f431934143661f8f1a6bbe84bef74ded9f8526d164ba5d28f96d37d9d5d94d5adafafea6a8175b52d3a8d7ee394ca93a25f235e7f7132f34b83c2f8d51193f996a2da314e3e1d845054559346060b7c09666404a073dff5e9946bc3b5bc698f3fc362af9ba4f4cd7e711b9a14ca3f80db9ca56d3fd29e9e250fa6180c3ba22935aaae8d12c2f4f7443db54d574855ee59ae794d24e265eca14ed249468f94a68addb363b5d4aa17f95feeae888946fe2c60600422497fccb3ca95abd866d6ff9ba5c7b65d251ad3db3c4fb6e54a95ab87c998d0d201f58512c0d160b8ec7a23cc7fe754c5f520a2594521f22947dec89b67ccae8516acfd5d9f53c89d0597bbce89cbde6faa933feeb51628378356341160aa250183807c8ff82b4231d1cf9a060b883b18f0d461d64b9acfdf3d5184db54b3d8612a2a3dcc8ded43cf71974eab2d51bfa54532a9d1fdb4367b58fddef15ea543faef0b63b46ed1b662ff5cbeb93face3c07aded7c3c98abff7cc6345a26db21ef7e948e2165143be132d6be5645dfd3c6789d731a7be5dbc2c6ef4d830aa91d83f6a0e9e5a5ba86cbf15a0ff5512b17bd2b83a89b17aedd65d01cb37a33293d33e1256c7585fabcddf8fcf8a2a1330312e2b3dc94cd0380a0a8e118830a1932222212c958509876c002094444aaea0112606218c460180d3310c50888c010011130638c3464d0489030499b07a4139cda36726f3fc5fd137d18643baac76e56db9d35a88e14cae29d42b27fa24ea027d42e65ff425532d88e2c62f79f21fbcb6ce428bee856634e360c8ac526efc9666e43f225d58a60c982c549098c690896c39830b6527257387b60d73a606aea8e188ef7c2382875b6ea3cd87ac6b379f2620cab56e7913d040697a27606b1941617da3c929a44a5169515c1ccc6e6ff4714b200439a28b751f58ee47e35bdda94c3447d87c59ce5bfbfe4111e0b6cda6ea46d390e02310434f51a21a991742f4400e82134d6d503d097b4896c76ecb3a96425bae5610b587f0e3d96d1d81185ddf08a88b849d2e2d1e2cd03404aed9482baf5e9280285896dc6a1038639510ea44855dddbdaec4569e210f541284fb1f5e238fe8cade6827bc5079b4b5fe62ce0fb6291e1301fdfc2e16ae2b3b53a1e219143a168ffde93340682720d2509bedc60202d2f78b6637e484f26e293511c5b999359de03be04a9a1a802
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	4	1797811200000	1797839707546	1797839708476	{}	\\x28b52ffd600d0c1d21009a4c240c22504b930e330d46d6cfb0966066c4263bb1db305906fe24915292e49152da6616db6bcc00af00af00c88fb74d29db9d0d4f0e893730383c6828180dec89a5844791fab9469578bf14d3d84100110e35b875b80ced2ca183d075ea2ab828b11752c5352de90a59ef78d57c9b4a6c7e1351215185058536bc3dc1362407e26847b050053e3403719024ca70248e05a258208a86268a8522602007e270349a6fbcde9af7b7d75e71808128341a184883154b430ff802e903719459d4f69afc2e55eacac6237134580fc4b1502c683d12472f140a0ec461e01c26a04a20265015b012a0588053aa1c89c317281a07e24ce260e0c90121768a3a9e94bbc8f0ae37d253caa2d7e3ea925c181daafa1e276621b4075115ab3459cd7ddcda514b9637a5cf553ae9984c237af216af7e4494121d1a2d3c776a2ecb39c665b050d7dd721a6fc1b5eee5c328997e4bc5fbf6fca46fc7051c1eb0620119704824be80307a81b0270d75061f1a8b068459d9f8663aa9b9ecdc24f4430d046118746c8dbd695f654ba586e8d849277f0b3fba457a7bdc4ae2e428d55f2b5d294c5d968f0b9fe75c4d6f01e98e573968eb11193bff74d0119ac22b7b89970ddd535fd5bd395e96eb254d8c6c1e1116b2845fe51c723b405a15081c12068d25647ad797dc549c1f4b7ee2e69584ac3bc698e3f2cbaea7dddcc1aef4e2b46ff6eca0c33397e98f6173d8b6d39ed73644f925bd01c2606010704894046140180c0ca6a5b7fc25bd4c3d27af8a2564c2bb4d2ff39fd28efff7d8a2de3a6558327566efd932f33e674d27f4c44aa64d5aba7297caee6ce2d65348ab0200221c86acf68f1bfe9644f4ae67d2f4fccd61bdfc57335ae56fff4a3f2374ba6999763009994e17377ab4938e7cc6521e648a3e16a2ee7f6479bf75dfc539cd392e42cc2d2f658c13174ba5b4e52e19f517b4c140180eaed0382c1487068a066bd2a07c208e03e201a391281038e3481cce8c0624491a10450367e0fa293ac88fffbe7dc2f0060710c7256439e493776fb0a895a1efb299f0dead304a967a2e99aee3dcc5fc4cd1fd848ae59029da35952969f8989970a831217346190944221191a1244907f0429911320f1240723087811c4b22c40888c0088a9102441843015994c2a4033503d3314b40226a0f5353533e202e60039c4ad83d394361504c3b5712f32946f05e288278b277389fb2a493c73c941db0483cde2c8fa52dd54495c4d02fc0e042554a90c1afa4191612e8da29f542a7ec12db9fef0902698af859e34e7d0e4d844b525a3d67d00e84d137ee700021df6cedb7a6f15294d40d5c8d471304e9001a7a8a93fc92886301412b69881333d503af4dbfb4ccffe0dfe1e6fd7ea46101ec0ca7ca801aae5ec3dcb98fe59baa149c30e72027c452141c796208b0999a5a1931aa647370c3d5a0e0c448f375cc679b7a086cd5a393d85862523f93845d7dd724907a9c3f
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	5	1797811200000	1797839708566	1797839709444	{-1931818665,-1759882291,-1570641626,-1318397381,-982716956,-879682989,-756452184,-600533965,-586550779,-507551854,-136122368,-21461050,212346,39388500,210970131,280882917,315311006,320408550,324883830,565654736,629263646,688848817,865428931,1270296005,1493362599,1662781438,1987291743}	\\x28b52ffd601b3acd64003aef982430404f921cc3302c2c8aa2f85142c8b6acfecdde68f42a654be9a10eb40fcc3cc0942d25c98a9449f497981ba2a83ac6048d026002030289860405b3c8801c14bf80b840c11d16108a660b105c01028606c329e0070a0f0b06c30077584830808305660cb0a9770d030cd0e00f8a0b0cafd00cd74084111a50385cb810c1b8b5e00dc60789860483e110e730056f88880543c98a1092250fb2670edd73c721738e62a6120d86476ce01009090907076ed3653ae9250da9a4f63a259ec4f1f68a29ff55237d08b1c42b227d857b51d1f6305ef356298511c1f0c60477b860813df009c550f4000334302e341a153c82c1502424241a110b0c160e98ba5d9e9a90139f5397d7623811afc8e9732c5a576f649f4f91df616193cc4e5e446f5cf06e66605880f006c3796086e3183c70856638108b0e180cbec06064cbcf10bd24742bcb7a4cd9b2f924096b3907593773d7f0ad29e625ecc87b459b942986bfcaf975f7a4b34c87f509de9f2267d0a46637c9724af9c30e2f1c1e3a581c066f702b5ed180f02e5a4d8256e815cd8d2124328126d0842c4299c6568c733e9a297e225b87982211f626ff483af33d0fb93f24e4680df22ef2211dd73dd9346e2df45545f7758cd8df31185501562482053860f4040b0b8867a8878582a1e06001718181e10d05c3c121e2418006635181c12b34024843b223c4486d9598ddd2d9b7640120848455afa135faefcf9bbc5adeca9156db36e1e9262faf666c88c779d6db7013dd4ea9c0e00a090909c2a0389e68483828b8e1c727606830cfc044301212121d2c0e5760303c28181a1117183e6885c3e242a221f1b0503c2c140d66281e180388454242c28bb1be393d396dde1c435e41016201b1a8d0888058349aa9c114fc61711212126867d598c763eab5eaac1acd090989078585c38986c4795068909090a800b14c506a28a5218902524791038b2ad190700b8a4642c25d43620367244008c608153587189f96246b4d4cf1dffccc5d2838708836e84b86c58839ee5a0fae73c799ccc399f472392818c22d60e00c2da48c2e352d4d1d72e62ad74aa4b62755f227cbe8105faf768933967264c868fa9e593a5336e54d55ac918dd2af6af1fb52fd27077dcfc993be75ae895e319a3a439ee910f6c3db7ad4fd7cda16fd2ab9f465e76eeac839af3a5e8a8c404434f8010305e341b1b8b034612f6b4d6b2663e7152ab721e5d2747ec48b12a2571c5fcb8cceea8b0b93c665328f80683424fc61e1c0143e30148e3322de210c608068301418b8040c10118b0f1834603003010d05c371585460682c1e1818be380c12181accc020e178a3ddc1190c04305c6100c3071620160fe1103050163a808171dc1f3e68283850349a0f0c1e140c86c20283fd83073fb4450ea20377e0b63ce579faa177f6d0f277988376901d76f2686bc670db173c6cdec89bcf8375dd25cb0d9e75e304bb382b6bba6e9d83f65b0e993e3ada3a69d8e4f2106d1eba2de5428c1dc9173143dd654e6daa2a1e437ede265645bf59bd183a98b0880e223a8c2cb63932f6e560ae3dfaf81d9e88c737f9d45392dcaaa1327c57e7cd1111216b7e2b9bd4955c74c276f21c3d3e95d2beae84fb8f1055438211d1e006c3c2a21b110bd4a5d2898587ffcc15e4bb752d82aa6a99e86515d510e98b216c8ee8da9629b9e56017e3c789e9e86f1ec239a0a0b000e1ed0717280a5c02c7567018027500314001d10c87b89090704142c9ee262c6848301a0faed0a0bd421f172cb807de88a8d010ec8c013ee00ebcc1181c8a0b7cb437200668f08584840405133c00c1a242c32d28030d2c90684818914a107e0a6a229b7a5fa9d1de42c43b578cd96f4783860b2968665a0c1353e1b25ad9bff95aeaa5b7b193601e84981e7c79c771d7e36c75a5f952366111757db1d4d7f13dccbad7ae26091dad96e3332a54e80833bf36e99a6a1ad385d05f392ba7dfbe4d85fb74916c7b424ce142bcd38a5fe2c137ad5b102fdf88bb8bb352cf1acad6be8388498a8f3ce623cdd41fb8e4f31cad9ab08764caf7f162e3ddc634b2e44d29f7a7caaef09ef3f58975b2561dfbefdc9f9552e6f0a107cdd15877ecd21f6e6ea84951bb529aca64e449883a9f335bbc37db447cff33e6b4f741f63c85496ac2169647f3dc05bbfc97feb6fee4b357aaba35874dd2b915d73eebaa65b749239f88495bccc1ede3cd9983cade919ee730d6798aa92345d0abf62ccf6ad9975398d8a6ca0ffb74f1c453f78fa5b5beafaf0866b93e7b5eafdf99b5feaa4e27d5a3cdde81e4f06198ea984b08e1ebe22143928a8c96f1f93976ebbfb2b7d864f84fb1f4f2345dd409d925050f4d77091ed74963cc93be103c592539db8996cd35c6169dde09a1f3e2ed4f278bfe51f62aa885c6e8b7dfa039f0ec1d85998e3a4286eb1099b07ae6d9aef8fa9c65d3174fb156fb3e5f9c8beedb5369f357d4981bc2f55e4492545f75952c33d3c5d70aebd8f133858fdba9e636a78faaa319f2cdc3f8da68101f4936e9a3a61cc7570fefbb43cf9fe336db8c3c162ebf4cf8589f990a008490b85e7354dc94dd57d4f3d223cbce4c0e4d7df92a5df5b7266f46ee6bf8a85d3e7a99e95edd3b75e966d010cad24d0a49b65f525aa918726d5df4b6abd811779284a41a93c72937c763ddc184e87827b95e595efd90f2d61cf910a7e2f4869042aafcab613ae5b47ae1b261ea937dfabbcb36c37ae3b9e51b93bc31fbf2cae465df08b19b1835560a39b7f373ca53b113a911cf242c5bce7e0cd1b1d3154390cbb7887cf14a256c74cc99d96eeb748667a7903fbb13b9733e0b9739857529b99f705fa9ced358bbec7f4ebe1693b9c688eceef2554be9737de890b522c577d8307d41b2a6983749d69c8f945f32b12e56c5b25d43b4c7ce51c87b90f53bb84b1dce462b975892baf16288bd4eab32d252225db9b15bb39dfe8487ca1363b99347cd9b3adf93745779545f781e8b5b9afe514123e594aafef9973f468e944fd84a267e9d53394127e7e467a4902d39300f1fa5ff0e23d48308ba29da91b45a25456f9e882e7e9931dc5f63420abdf6ee0ef2b797d435728712db0cf21fd751cb255c5e0e4fd3c39cdde1ba7f24ff3121696694c4b5ce578852bf6b637a9ec52dab621a73b9dc21bce77e5335f78b5e4acb6c8ba011294258a87664acfa0b2b57eebe71c7f3c96c665b0bf39d9d424689d441d97a14e11de5780e2f976845140b21aadfc70ed79dfbdaaa1495329ddccb87bb4b73bb717176d3e84ffc50815ea8a128a71422c41811111191915169034105841064107352f612c0c314c2401c4e22c41823208a10420851824224128844128968f4c66a6122af1e6a79d4aaa3e2bc890312b0d6a3605fb24ab5879f991ab65a48c7ce950585702a5f52a0854e891f3c0f08cc3c29ea453b80fb8abee4973e8d9453e7f8594c5291fa920f5f99f7d94fd3d23b2275d951c6d1588f663b6889918bdabcf02165059d189aea684805512629c61d83ec7236ec3f20b8a8738814e2ddbc9210b0f723d29668cec1e18fc6e3e8199abd5dc54e3833ac4ea8a60a5914341fc94af6274120a1d8303ca0cad6b5d0e5ada38fb6696c7369ec412c0cd5c9611645d353a27347c5079f94265c84b78c6f7114e88a3d3428a6c5d0c9b0340a1672c1907bbec61c80a5cf58e5f77b8277afdfb50744a9a9d86e90058fb085b1c6e5f6614190e684108c384a633598b5e402c44b397a4f6b491c824612ea4bae816b3a5da57a2531856813147c0c6e443185d63c2c0d7577e643f7e477f122015bc14b4f7a5712021968aa062106fc19909012a1480f4e721508a03c608086f4262e337ed7d1102ad332095fb3611c5796d188b71fd06819304a2fdf39fbd0517ae2398042e95d97663a45c58861d32d2a83160296502c48ee020f7cd202087066923428185d5cef65814e5f4227d2a62198865af60e8048bd28bc3cd7d1026054a041e5dfd44a9f6bed8326c94b6ea0277ebf29b6a74d635239bd790d324782e8ee3ee4f160887f8cd886c7ebd29f4c1d7eb04aa5e8aa814bb120efbe4272a62f1f91dfcafd58f4832159022c80410379499e6626c9b00d6434ed1c507aeffa4230e00e013314803cce7a996b9a81ae65adf9465d94643fc25e94f13221987876808ac87d59f085273d55df1173174888144bc70300e8caf700eed4200c0923aa0205905d12484ffe1ba1481d37d1e9c7a97066f8c0e530628c6992148cbf1d9ea248fee554da2171f41dc045441c661ab9b7003887324a86a41f1df6b22cf8283717bea3e6e033d008bc8dbbc88b7c897301e73cd65100b736b984acf761ba0e924eccda0dede5994192c50173a6cebf93fa7653418047cd9b3d42c360f05c9503c39cf877be0d169eb7bbb76f68cf05d0d42e2313ec280e01a2051232af1a12b782b437936a96a942e08f611dbfde7da3cd6c11cea62a616998995ff9060d3e91248a659b6e1f63d249677a6b6e8f7bb8344479cb8fdb4105
339f5519-9069-4b72-8fc5-c0d97f8c04b8/0000	1	1797811200000	1797839710324	1797839710389	{-1931818665,-1570641626,-982716956,-586550779,98664084,280882917}	\\x28b52ffd602f0405170086f08c2d604b9207300c1b8220409a975623e568cdb640db3e233b3d8167af1a372148c4942ba4482669edcf53091286397c007c008200e85d7353fa5b2ffdff379a8f4d79126a29c2795e37a49a836831e5deebc07feea8ef56af1d5c585ff0c18713b60d864ef8daf0c10eaa13dd6c4f9e88ac381d821a54c863e721afd79a2f25faa050afd797ca4c3ef8327e8178cb094b068dc007375028254e276b25ed38344250230c1dc409ff422f1f9db084b76c210c219712ae778ffd74afc9f90aa977104bef636b065fbff31064d3363cf2c1a8a1e188a8d75288af9cf0c7da602c1f8ad2602cf8ca1b6bcf7ec2d9f321225285695e7a06d9ece5709dd54f39185dead65ccac9642bc8d0eb4e0d3ea810ec04bdbdfd27e7dc594bbd7312967f1b467aa2130c86dafa13aa5f04e00207afd0c9d4e6e115a65a1a7da9be50d070ed3b38e361ad651b7cdcfad606788559a05016b78ad79c5289429134f72e1ad6523ef819b4b1bf88f52360c8808013ae4f95a66930f596bf36a2132771120d35276ced5729fd81db9abf7e31a4a373443a54486c2922b01f7d4af3da6f48f8ca072b8ac7e7d491e71d9ef58eb1d7a2cb3f30002e70ea6f4bc6f86ea24f47f5cff609c69ff2d373d73eb9f9ad109bcdb93397a65befccdfdfb9b42e5dea3734be640656014500790d90340009e800b446fb805dbff7d841c2f6329e4688bf8848b37c85bf8d45acfe5611e114fe3a04421b47e2dfaab8eec020810266717fe183953b80c000276e29c3212ac307a773dc024ef80132100240a8c11872d0282518092818194953d2015002215356e60112e076a593cabafcef965bac068d40c0b439c9aa334cc0473496bd37904f27f9ffb1c8cb719b7ec6fac0c1253ec07ccb8be13703f122a966d45794c9dce2551d68dbcc895a730b9bff57697721dba4961f6d6a01ce4af357c1e539596d736e15a064a977440a007449e809bdf1ccb0ab122ee861b1e3630bc0a24c4f9abbea75e240f723a10229c82c7108cd51b021b0c03f
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	6	1797811200000	1797839709547	1797839710018	{-1963732516,-1570641626,-1568456866,-1455802052,-1192885331,-1051170929,-982716956,-756452184,-674938654,-586550779,-556094793,-507551854,-291737035,-122826640,-108759904,39388500,210970131,280882917,324883830,688848817,890070505,1129244116,1655511417,1739625277,1974848012,1987291743}	\\x28b52ffd605e31f54c00dab9881c2f504d921c30338bc8cc4c037931665bdbf8d6de0cb5ff5bb6944fe2c1cfa831b2aad852e6a6a4247d6429cd6616d1610602c2019701743c57359d5c292c7d679caf8d3455fde9bfa631958ec8ce479e858458cba576489ecfe72e4bcc1c53ec6c4e1e6df953f42b7b45e6f8a21db5115269736799b1d0d1448ce820a2c30dffd9fcb3c507efe9c3f0e071fa79d89b577e1b6dd5c1b4bd3ba4fbf73853953d4a5a694f6dc9bdd9f7949634b2e2c307b35c97deef88ac21c1886874833101c21b1110950cc00609520e22397a86cae8f5a4ffd1b3aed45445cbd5faa5cd7d639810efcfa22df64787ce680909864496c756a24ffe945367f11740a8e00a07080a8a098ba790686028fc0d41200f40030e8ee0b8028c801a40b170c62f28241826486c113327246848301a0fafa8c05f821f14267c06df8890e08b7ec6830a8dc1373ac2a1a0d0877f63f120d19090d0680a098604040f30d0008484c64f4830247013500081444333140f1d61019160481cd13a906848402810149083e2402c28407807880643e13d61d1121a5868301e827e80404499c9884830241e20148dc5331803bc0384030f1c2634e301eb22363c78d040a1d19010c16028120c897f505060bc045f7c051c74a040a221b1788503050a110479c23718152a000a800250ab444382c1f885310de17d1101c1483024c80e7197530cb1e3b3cb51a578f4793d4cb518b3a780d0607c8405bf4830241c1cda130d09f3a0a820c19088403103606ac86c5082a0ecb03a8891251a123f41d14830ac36242c78464283855c39975412e997102b29adab3d3f6b3a4d8fb32b87b15b3ccc177327a9ba78081bd3564fbd6d549d8d59c5264feea42955969c72fe984cb74c217b7479bab00a413e6c07c1e6e3dce0e164eaa872488c2925ca6c8614ed710911de1b21626cd408b51d9672f230cdd421cdfa43c689db9334fd654c26ee46bfc91c245765899b645656112bd54f9e69faee54212285d452bdf0413c634abc0f7173287339b81af7382c87870c2124d964efe927c69e5c99a4c25888092164fa908f9ce27cd72fa8e658de5b91e7bd243b474270b5fd8fd678d7fd0b132b46b9a0933a3fffdd63e8b4515119826e880851c6c74c33dfb36d987ce06e1f47860797afe390e935ea26b92d8c6c4f4574fca4f80dc99f2eba5232e49435d2825c4ed8f017f1c2a55a9a10731fb1683424fe01c2a121542810cc3322ce2f1610121a11032c2c1a0c458477606111015161a102462f08d0502c180708090b0d888705c64398058685462f2c302c986ff83b3c63e12534160460bc6280850a13161067f10d2c902611b0c030ff0f89868483a21b6f1a8a0b140def23c28382c1504c60f4577878436c850b0c7e01fc5d6f2c266bf2386cf638ec78fc771ed4af6cb2a41dd3c9fe5dfda504ae44eb9cfd31848d878a9d4208c505bff042485e9503d1f768337860513dbecbb9cd1c14bd684834fa27447806f126fff973b8c7fdd8532b156b2af373320d2f53ebaa32396da273dea83d613fbb5dbc9449c97d31c7bf4ff5ced9725b949c34c6cdc1427d0e71b95cc96492dee278be94d96dd6b17a663646b5faf61873147b51e9f018b2e3bd3d4c4c7571637ecf8b88463f4450301e1410147897adf4a8d2fef12c21bb99e3739c4c4c2a76c9be74b3d6a25b55a4b8e9c3650967ea5191b63e7d9d237754e1729cf278b09539ca1ba94123bbc758a479bfb90ae56b933c58ca1cf43cc4fa0837b769f256632a7a796ae1f78279e52c9641dc438dee71da78b0ab1d254dd2fbdb2a679582e5ac9c099bfbd34cec6fbdd386d8d6f928119392a3559dcb4cdbbca5e45a2dd6263782c5ece2e92ea608ebb657c1da72af6a4c8f0a153ca7144fd96fb69172f458173dd3b9361ffb71bafae04f3c9ce81ee48f597bb2aac4d5a6f45b8b8479ee9032ddb91853fa54260bf9d24d63a7438c93b3641a2f85ab7c57460eddeadbd6b0f9be258b8be85ed0a936006c90d8ab839d7d87ca13ab2bbd5e66bf3f62d228312b63d8dcbdfda93186a724ee51e7d24faa73182b7b202e1ed65f8e25efee9a5b48a4d1fbbcdd9c11c3df5b8c94d916cdb2d79559dc6d6b8b59433cdd92caec19996d0d516c3246c57c1d26ee417d34f3a624a9c692d5892609e1734a883d1f3ad6948ff27ecc71945554d646c4bba8e2f5215deb244d1a575122fefb87b0f8d14d7f82c490962e44a9b0d293cfbb9f335f11cdf33f7c43e22f5bc54d9d5d23567b7e6d2fedf1ff10a14a3a4765f3c159a8877fc1f3794714001595294bc64f4c9b7830cddd71734de458f3d835256e77c92b4577f994e41f1f179229a66ec777f641fe78f4e91e6bf985919497b92c31460825b3e32eb716ae7f213fade84bdb85eefdc76e14699d6c4f9fecc9f49726efaab62943ee49bd17d9be792fc89bb6875df78fb7123dff951ede572dc5b3b6b09a390a910f4a3ae4483fd23ac778950be9e3bd86bb0f2f99bf4c5cd4667a42fe8d13d9b590a98c32af1ea4f335c4e49c4e29fcc766469788fa331f64da53788b31b1a227a90180f8a8b12c079121232222222222a2513aa002111111292a0f12e0c30cc3401c4e21026208114022308245a071249250229180cc030d4f1f12661c9e35057dc750d0467e40094991b8b79dbf01d9bf28ad6472356125f048b4d68230f71732376fab4a58cae01249d889884b98434c0d2a1bd0b4657892c4ce67493895d5737de7e1c9e492f19d9bd14096f3a3b76509c31d04390d598a8ec89bddce457987c6422f9625a11ffb9f642d2347f17415d1e144bbcb719c033d228000aae86afc0406d94db506a00c5250dc9173052d258d0de9990466ce084804e777ad5099c8d90ba79dd33d5db14e7a90c64e00eb5be4decf1400c709879ef5a90801a209a2055f8e831b9846be23b606a2df0c382b6c0073851f9d87850dce076693566f484e7905c61d1e8df05b7b7ef08ea1d1dc17f3008a4bfdb3014c75bb5e1f88c568cee5d150c945bbdfce511a33ad963df8c55008b600e45460a73e4f66ada3997d2c661c21f3095dbf8b2f408ec6bb8c10f20a8f607e6978bd46f0a4f19c9a23c2e14b932b732190f0e5a1f8ffa82a10fdd250ff82fb3c03c89272539c511a27983dd3724532fa3315d54b21408b58a6c10eeea134d93e6a790496c63434b3634fbd53625d1aabb3acd2bd135eab4c4a22b2bb43150fb9f9380179adb993fc3b878fd89416caddc3fe3be1e3fe5b0936d66e7820c9048b82b9316421862ae029fb66fbfa239c38605c05203bba5f269c6626b4644bfd1e809f2ad270d929a61f1bf04438a43738f25774e2e3bb93dd629c91b98c16e74141b595d49229a2e75345b43c6e01ba5fa23e39d07b650afd4f3381552693c9f5e21017cfae2c04242ff55a6a24b7ba31d497093dd7d9ed56bc6006f10d00ad887bf63f
339f5519-9069-4b72-8fc5-c0d97f8c04b8/0000	2	1797811200000	1797839710393	1797839711405	{-1998302689,-1931818665,-1798904006,-1578513591,-1570641626,-1526031287,-1426523897,-1329164112,-1237786540,-1100792792,-998920999,-982716956,-981899250,-797746284,-671842662,-586550779,-552308595,-542947582,-507551854,-424258948,-257460740,-206426488,39388500,208588206,210970131,280882917,283220714,324883830,524433898,570374602,688848817,728041482,1023938674,1452094130,1571677412,1595104771,1648819759,1668077123,1718432571,1987291743}	\\x28b52ffd601b61657c00fa5dcd3230304d93e4c0c040554341414d23e4816c6dbcfd5fcb9f3725a5496c5e6d49869dce62943b37252549fc949c809242c739ba03f602e50287848c686a68215d4dc3d59aec30e1528810371d91115f12ccf6316aeb7e17b7ecf78ed58e0e6372b3dce6f3295d3ed2bd4933139195971b42333ff4d15c24df169e76c50e4f71cfe3d4b0e84fcb8e1c73c6440be93cafa23ed27899a69c921792655f797357a378d5de9572da4a4feab5b4e22c6a942d48d215e3761463d8c7708b0877ecbf1d09d934ad4214bf6855e991de7e3c64f87116a241f4973d6638b6d74bfe2a110ef113bedc339fdcd27caf35484da991a50bd92d63b9e4f8d0c28334d2894f769a7d52171f49bd4759b0e03f52b0e315c6938559921f721dd42682548994cec4b64796d237b64586cf8991b73c1c8468cfd57be18debb12ccf736e731f81a16101f10f161a2c04113004fe8708e5191816183444104002868683c204be010918222c4490a002874d1080068504de60814182868507090ebfe0091212346c82040909fc1bfa1bfc21c13368481080c32b082041040e18160ac33320c124ce00121cfcff01b18068a0b00def4402114183c205141a7a8b093c50381c141c1c368207efe30068802b40a1aaaa10288c0035001200a1d1a273b0d01878055cdf7ae131e91f45176b61ac57d89852bc6593d48173a478393432bbdefee868c48ea4e6e02a3a868b0ec4d6f13a4ba5b5683851deddd40dbbb9417349ecc84d73f8f210ba294754438e68a703b194bedc264b5b74ecf414e1ee22c242e809e4bfcd913fbe70a1c2f0178020825668b0008148201a141c303c848342bf13091220788a1d05863e3c0304224102c4a89962660a552522b08038343c78850af433e8e2c182420304079f81271610df10814133ec1f1e886031f00d3b814201c216fd0d0c0f100b08060d0b8148201ee0800530805840f8028386774024104710908003100bf6a0f06027c0b040241036431ab0c000012f50804820688805c43750280b0c1020f8060b0c4402d17050e875c0b00c1890a0e1f00fd80710d0cc20e2210291403c58506860f8c34100df60a1010f3470b0870734c9dd82071e5800a1a1814184c341814820fe810284c333e8039140307c0538d08104100b08865768000142840391408c5307df7088e0402410a460148c822c22161087c333b82f04df0c11160e440281653ccda9475c0c1e17a77505b75b410ccdd3925840b802040d878f6081672012c800c00688a1ec48e579af4c7efcc9b2560e4a5c27c37168c967f3cd9cec6c5d9d1ac4cb738e100b080687654024ccd402e210a1611b0e44c22d201a34d826128877b0d00d11168805843f50a800914040c0d4140c2d405c90f300aaa2a81835452c20de81420391800b080bfc81d040c4f5c78b3d5d7fde9dbeca45c8381d5547b24af333cfe98932a1edb1e562e407a9f1bacfa2f4ba55c364638cb62e467c2c3169d0b755e94c1bbf62506ae189573caa16ed6f4b39c4c8a8c43b76271e5ce22a8410b3e423aa4407dacc9f15925f8fea7962a795421d725dc797c6c5a8cb8d4b413d5aeca65db1545c52192db1069629ff655cb7fa3621be4fd9c66ee7318ee98f8553ca5ce84e5c56474ed626b3eaf2bf901ce2251be4a96bfe740c0e4df1d16637e339568555a7876fd218b3a38e3bee106141e10204e19b2625d5a70bec428a4abe42c768a18458d4ac81c232341009b4806858070c0be51d4ce00f675964e4d34a11ac341a675357c5f98546594284d346dc1bed465e3111a7f2a6e3ba99651c0989ddc616feaf2c36d3f78443548c4c7d11f23af74ce7c738baa43032df29af1dfa172cdc4b4408912b97e13b5cdb3e66bbb7d01bf924afaf9fae4b964bd98d192234ec8309281c8804a2e181c202840af43330cba22e26cc3a4343cc0b4df6381fc57ca071b751ee31b337d5f029dcd4f3435c89e49c25769963264e0af2b3c5515d31be4c91d547c878b2ac31b965e7511dd13467a8b4f0eec9c7de95e78ca6c6f1dd3f6628f620b93e48e7fad15896262975dfe29e6d839cf06322fece98eff1524896915436df1c79f4db2aa4861aeb13b7edf254c6c0e24b4931fa570c3254cc7b9d5b662511516679f360b971c451b028d171e68f5feb83a694db4dde62f9ccda3258f04f79a89c2d2dd1c1d985f17061c757f0482d9e78d5a1d318f794424a99456d73f562333c895b22f2dc28a44ee26491b748419be3224acaa9e96ad09524e3244938a98a67fdb86ab56ca9abac51d263203d191e2e46c309a72c8e0dddf415a19a1b9d459926c5e65e61a85e7819ea3ba237cf622a03bbdcf8dfb165bd7c2a153f61cd52668c2b5cf098b3ec162ca759dc26a7a8069ab3ce7e91f94e92d4bd21c51909a94f7f5a1befb1edf050af52decb560f3fbb26745c328ec48d50d1836c8185571c992ac68f42bb84d0389ac5a72633998555586eddb69413fe5a8e769cd365543992063df2b595d35f1719af764a2a8376ffabbc9bae5d4bbec459da7ab08c2c2947aecd4be64821a4f293383d334901d5f96439cae65c475a5ec61d77433b1c8da7d66da88e15723b0aefa9d898100bdff15159526e0c47cf28ea0b1736ee0a3ff642abb0166a4ca2a36a62855dc90c1a3e0d291f4144651da95de8da339f6a8e0cf4d147ef4f259b8dca15eea60595bf62e87451c83e39f5ba4abcb1a48ec4cdc66bc9f33fecbe861a9bcadd2612e56c5b11249b318693661d7ca31c0564b963660c1ebe66e747acc7852cee38c643ec61da3e8aaff7b4a12b12fad0ceddf3b481c574207529c6172d4aef0a82e6850d96d9420cb39e6022d5f94de7204570335747cd27921356cdf3adea4fde3a52389b7286f91819a380ccc6185bf3a5141e3e52e37c4776de8dcbce9abef6a7776ee13d17cc4fc2a397d0fe1075ccecc72aec908b32f88aa2a38b4f4fa284708c0232a5d22cf5a4ccb6b49121f6ff1a755dc447c1d294d5e6e88f537ce0e97b76dff821da42bc5965e45e41a6b628775750fd28b0cc9f1352438d9d3821524666acf94d9a3e296de2a5a8b9ccb07f7bca324a5531249fbdb56f25ebc36c865a997a72774d96181a195e75a577ec1d8d8e9b5ff312a5c32da46988bc6fdba5c6a0f9296a8506e78ab2a505f6b8627f48614412bb68a29a151dd516aa15a2f6c7572acdbcee6a649cf695fd0ef291dfaec3d677dd5bc910b56c94314577b3e46a46dd599187739a775953421bb65fbb3a5dd2b9514cd8693cbd2f161f39788b888ac7d102f1ae20332d1a57710c2354b2fcea2785c4bcac0d0dd6461d6237968318e1b572b74e65ff4f8f1875fd90f93e3ce3d5e52f746a0591dbc2895c3130a9a829996336e64b38084bad202134a6577371e0a3d36d79fa52d4c9a43ecee72fb3ce5db544958c23351067744eb5a83b8fd31e5f1932f27d7b90cfa14cf8b9b3cc3ce3ebe53990b0f5d1f82e4e5c6e358a4ec2058e5f314954102cd83ace8ed4de377afb3fa2ed101675f4eed2d9dc00d80041bcad0c9169f255ead72335efe15e9037b577209661c455cf0b59fbd276a6c538de76f809623ee115ebca058f5f51f8b798447cfb4e34b53a2fe35ac7961a6b5e92e707c9427742329d345293fee8f0a419ace6813787efcc3e127346fbf3cc9174267f2e62b9577810721eaf79fd78c31873b4b6d7da98345bae4ab3472c6c6b0b62bbe2bbaf30b28b9d88e5e3e84b79d828fd72a58635992ee781e479c5886dc9f07b1de8850b37adce17b5993b7c9ad24346cbe7ead2e88df72d37641fe5734a2397416fb5d5f925a5f26c688fe2502245ce592bdd530c0f2eb4fc8af7318a2f5c368e534d011992ad8f1b51b321e584f3f8f7e368a54871b8d60639273966be4693fe9d6e0e16a2ea2bd313e95bacb152989648f1345292e11ce4d4b531c6e9f33633934f33baee8c69d2e743edb5b05c2d76d415cfa6c521ad21c1d3524084bf5765c33bb33cd378d7762ca8831fdfc9bded49970c62f9341e7ab651eb62b4d36dcc9a228fcd05ba6ec13c57f0392948a9a05a9396021aecdeeda3914cb4ae485fd7936e1fdf755d923017d1af7cd6a24266eeb470ee8edd183925a580f4ccecebd48d9c77198394e0401b8a540aefff145a247b1ca6aca9dd511f35cae74b8fe8b0db6c0a47428a25794561eee208215e1aa414103992e3c4af6655a9a097918385c564f0aad1c66fc94d7f9b52f67ef7207ec55b0fc70d3f7529f93ca8b05a529cea15336d45fa302d3e792507511e65f60e32c8e04fa23f9e48078ed2577aa69b6b7dd5265fe3be61265e420c8f0829a071d64a7ce69bcbcb5beae05c2e9dcbeba1c686eda6a40cadf33ed98978a9a92b694ac4a87287477216c4480aa2740516ff22bb8a4b892629a0c36e4e42c5643cb910324a67a9b34bd6e442d6761ead8c2138880fc4a1849bd8ef5dc61db715f12a529e5fc4fce664ca0f6a9be237f69ff2cda5895871e461b2652cb7f09393240564b7794b78b372e458eec37e2e672df566fb64b6dd054b4965da705f32ca5c6ccb85d66c94a2276124c32ed766e2813ea8d128c888212410110924101109c444377106128808490d99071240c018088180964218844208520462888040e41c2381482881880484374c05b468d8e228f3ee76a279c7431ed5d513981c73741cb346acb2a3991a7446ac8647539bfa2d79d7cd809e8774357aab038ab30c7daebf1c3c4ab25a8cfe140be8ccf271238e3d638fd7563a80414cc51a83d0fad6076c9279c7121460d26f39363acedbb4811af248e4156717e303b664aa6eea89480aa0d09fd7f89e3788c54fa8a555b329436a2bebcdf20456fae223c680b71677bf409ab4666682ff185b1de7f9d90842e9cf886266b38c906302f801a6732b5b1d509ac050a5bd4a38791dfdb5458e9956a7f49bca54dbc41f8008004258deb900f46bbec68008b2d4d7c1ef361400bd866f1a79cd1beb13403d536d264703c0d450e3681255f772343a511a3e05865419d10326c7270c05629278fcbc000188987d03116abac5fb067c6960070cbdb792e640843ba15d8bc306d94bc3b3a25e1cfeb074cc22d25b2d8b65194acb892b41246621369db45cab5b9aef01225d8dd64a2cc5b30c61aee5729d7ac042e027ecdbe0a1ca13b04104d89057191275bcc0cb62f1fc104cbae8ffa22f8208a8cb1a63c13088d78fe9dfbf91293ac0baaa13384f6664ffd4008c1c8ddd43406092d950f0cb682a0123996aa7da449915cdc2bfac88a6ef8c4393f87393396c0f44e6161a28b07382c6da641888712069686836627bbe4991c80e380369a3395d7e0aca78ed01f8004f9026ba0b5510a5811e00a464d6079a3d230b8d81e2fff5fe336060501e422336bf26a3190a2225304893efce48e312bbe87c2fc3c3dd518c1833866876f27e428b08268a6fdf95b0dda32e791fc32c50eaeb199799cf60926afa6223c455f9d390a1b1042b2078016b3bc676af010ed280f494efee480c4912dc098acbd08fd3673f1a758f9277e30a1891c51183d9c0e431b5169f4a6ecc6df01c7d7a7c111bd9c83f161b02c85c070423ab
339f5519-9069-4b72-8fc5-c0d97f8c04b8/0000	3	1797811200000	1797839711523	1797839711523	{}	\\x28b52ffd609f0035080026d63d1d7069d201fec31e500d0a6f4196a4a5a72a7c77a7bb2917980ea08242133b0037003100c7aa083b6e1ef772bee37ebb28a104a31384208483068312320b45012168e02c038e23c94cb4040e03b00300b1324ae80d140d426c2694f00c6208a798a7a69573a711e48c794ae815161abd20503008418d85e200a1c03fe17c68a0e27d3526f1cc39345aa8b7fc56dd66b79abf96ae6e016568728f9e79be72943df6e56c9d43d98ed3238fd998ec368fdddfef5a57fadf0b1ad4925fff47792f6975fcae99dfbd028706da3e450b71573da525390ba25e68d0b37beb28a271fd6283bb8cf8658f7c95bfa3785bcbcbf6d5a7dd7eff1d86010300998eb509605801f11a34
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	7	1797811200000	1797839711581	1797839711581	{}	\\x28b52ffd60a10035080036d63d1d6069da011ee37f8bb8218fadb46bbc491283b5bbe96e5c8f5310259c133a0036003100979f49390bc2cef3bee6f86e1d95609c44210ae1a0c1a8a3d2425150881ab8a2017787eac12670088007b0685847b981a25108b53b2ac119c5108daac7e89ac673f83e791de50a0b8db32050300a518d85e200a1007902eda1a13051dfac6def18513d5dffff5fba6e62deddb8cf1e2fbe2711c14606319e6327cbbaa125416ff6d8d1ef7c22ad293193a8a5d97544d2688925efbb21dc92044dfea6440efea10e8786428d0a33319d92d98d2f976297caa16aa7edb576b37d828c4d793ea61c2d6e08a7439dce4df7cc482684f29852d8980e0300198fb509609821a11934
\.


--
-- Data for Name: trail_streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_streams (id, trail_id, public_key, begun_at, after_seq, after_hash, begins_at, last_seq, last_hash, last_time, last_block, last_week, whole_through, is_stopped, parted) FROM stdin;
339f5519-9069-4b72-8fc5-c0d97f8c04b8/0000	339f5519-9069-4b72-8fc5-c0d97f8c04b8	5b1b1ac0ea622defb34ce09376d83794a3b65b7cfd841501ec5f2707a7a9b7f3	1797839710367	0	0000000000000000000000000000000000000000000000000000000000000000	1797839710367	59	a89013eb0e6e20e449884d90e7cd447f08aa5c4d40c76b595b70f77cc607bfa8	1797839711523	3	1797811200000	1797839711526	t	\N
22a9c1ae-77b4-4d2a-8c44-b1356309e6bc/0000	22a9c1ae-77b4-4d2a-8c44-b1356309e6bc	0f340c6e6ec26af1e2ca956aac3afc381d1923caf17d9b238a5dc0390de55932	1797839705377	0	0000000000000000000000000000000000000000000000000000000000000000	1797839705377	106	1dbc1d749e85a89a7f8970c4f600eb06b6db55218d108876e9e773db94778cbc	1797839711581	7	1797811200000	1797839711584	t	\N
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
-- Name: held held_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.held
    ADD CONSTRAINT held_pkey PRIMARY KEY (id);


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
-- Name: milestones milestones_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.milestones
    ADD CONSTRAINT milestones_pkey PRIMARY KEY (name);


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
-- Name: proof_uses proof_uses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.proof_uses
    ADD CONSTRAINT proof_uses_pkey PRIMARY KEY (proof);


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
-- Name: submissions submissions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (id);


--
-- Name: submissions submissions_subject_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_subject_key UNIQUE (subject);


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
-- Name: account_roles_held; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX account_roles_held ON public.account_roles USING btree (role, account_id);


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

CREATE INDEX acts_listed ON public.acts USING btree (done_at, revision, id) WHERE (part_of IS NULL);


--
-- Name: acts_of_organisation; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_of_organisation ON public.acts USING btree (organisation_id, done_at);


--
-- Name: acts_of_upload; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_of_upload ON public.acts USING btree (part_of) WHERE (part_of IS NOT NULL);


--
-- Name: acts_unrecorded; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX acts_unrecorded ON public.acts USING btree (done_at, revision, id) WHERE (NOT is_recorded);


--
-- Name: attempts_lapsing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_lapsing ON public.attempts USING btree (forgotten_at);


--
-- Name: certificates_expiring; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX certificates_expiring ON public.certificates USING btree (expires_at) WHERE (revoked_at IS NULL);


--
-- Name: control_forms_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX control_forms_listed ON public.control_forms USING btree (((ruled_at IS NULL)), ((NOT is_set_aside)), made_at, id, search_text, ruled_at, is_set_aside);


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
-- Name: held_lapsing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX held_lapsing ON public.held USING btree (forgotten_at);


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
-- Name: organisations_described; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_described ON public.organisations USING btree (name_key) WHERE (made_for IS NULL);


--
-- Name: organisations_listed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_listed ON public.organisations USING btree (name_key, id);


--
-- Name: organisations_of_supplier; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_of_supplier ON public.organisations USING btree (supplier_id);


--
-- Name: organisations_supplying; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX organisations_supplying ON public.organisations USING btree (name_key, id) WHERE is_supplier;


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

CREATE INDEX sites_listed ON public.sites USING btree (ods_code, search_text, owner_key, supplier_id, organisation_id, is_enrolled);


--
-- Name: sites_listed_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_listed_by_name ON public.sites USING btree (name_key, ods_code, search_text, owner_key, supplier_id, organisation_id, is_enrolled);


--
-- Name: sites_listed_by_owner; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sites_listed_by_owner ON public.sites USING btree (COALESCE(NULLIF(owner_key, ''::text), name_key), ods_code, search_text, name_key, owner_key, supplier_id, organisation_id, is_enrolled);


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
-- Name: submissions_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_by_age ON public.submissions USING btree (begun_at);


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


