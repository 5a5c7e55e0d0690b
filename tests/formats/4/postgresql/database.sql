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
1571aea340bf6f37d69f	Implementer
4cc43583abf0f2dee6bf	CredentialsManager
4cc43583abf0f2dee6bf	Developer
dd54565395ee5bdcc935	User
7f0fd17301526d397540	PolicyAdmin
e03ce3893cb78af44a5b	PolicyAdmin
\.


--
-- Data for Name: account_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.account_sites (account_id, ods_code) FROM stdin;
dd54565395ee5bdcc935	FX111
\.


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (id, username, username_key, full_name, email, search_text, organisation_id, organisation_key, operator_staff, status, on_leave, created_at, last_sign_in, password_set_at, password_is_initial, password_told_at_days, password_hashes, question, answer_hash, must_choose_roles, approves_from, set_up_by, version, "position") FROM stdin;
1571aea340bf6f37d69f	root	root	root	root@example.org	root root root@example.org	\N		t	Active	f	1797839694884	1797839694960	1797839695041	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$lc6IrCev39/rTQzhTNNP+w$cKdKcbtFjh3qtrH2ciVbymCgGTi/b+d01ZGzQNMqj/U","$argon2id$v=19$m=19456,t=2,p=1$2DN8d9zPYiEtg436s5Tdeg$IYgZMeLQ9eN7nimt0KOg3JzLfu+wp4bvmm7sTzhzSxg"]	3	$argon2id$v=19$m=19456,t=2,p=1$EB9DbhhE7cZJauUyRMO+Xg$z98L3tocbguDJlAMJnWbzxI0JrrXvJBcmKZVyTrhats	f	1797839694884	{}	3	
95582bdc72a2d05e5265	leaver	leaver	leaver		leaver leaver 	8da102c71a001d932905	ours	f	Deleted	f	1797839695764	1797839695812	0	f	\N	[]	\N	\N	f	1797839695764	{"1571aea340bf6f37d69f":1797839695764}	4	
4cc43583abf0f2dee6bf	keys	keys	keys	keys@example.org	keys keys keys@example.org	30bc835d8fdbbc412179	mäker	f	Active	f	1797839695412	1797839695473	1797839695540	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$yBB0J+CnLYWXNWCXiwRiew$6JPuVCDeK8SAVl2WcAeNCXhnOZJ0slLT9J0aNx/gYc0","$argon2id$v=19$m=19456,t=2,p=1$Rk+6PWLemGqNxRkoiCwNTQ$YiYakwVLH7ap7XI7ipPWgq5FveibA/asOUJtpWm+Wtg"]	3	$argon2id$v=19$m=19456,t=2,p=1$dd9+Gw7ofuVs76dZKgOphg$QQCbiVDeoMe4/MgeK2ILO0F8vFnQS9lcVBbn6+Pe9eY	f	1797839695412	{"1571aea340bf6f37d69f":1797839695412}	3	
dd54565395ee5bdcc935	Tied	tied	Zoë Test	t@example.org	tied zoë test t@example.org	8da102c71a001d932905	ours	f	Active	f	1797839695709	\N	1797839695709	t	\N	["$argon2id$v=19$m=19456,t=2,p=1$GMatF3PsCz6uX1TyVUzEHg$BNsbWKYcQq/CNbiS7stTn/nF2XgBpAS7zTxxNNoPL0k"]	\N	\N	f	1797839695709	{"1571aea340bf6f37d69f":1797839695709}	1	
7f0fd17301526d397540	author	author	author	author@example.org	author author author@example.org	\N		t	Active	f	1797839696047	1797839696094	1797839696150	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$YQkQrTznvoMsrOp2Hp2IRQ$LhBBBPridu2nPqWG6ZNfJxE+C/2JbNQYvL5YFKGjqOI","$argon2id$v=19$m=19456,t=2,p=1$OUi8ng3x45/D0j6idEvDag$qkO+83yK7yQ5fdpmpBGlejdMEabr4NrfRUGs2Kf4vaM"]	3	$argon2id$v=19$m=19456,t=2,p=1$qu/yv+qI5IOdb2mbs1yO6A$Ng2O0JL4zvWvWKJK2ng9ybxn1Dza1t9EqrlbcqWm9Uw	f	1797839696047	{"1571aea340bf6f37d69f":1797839696047}	3	
e03ce3893cb78af44a5b	second	second	second	second@example.org	second second second@example.org	\N		t	Active	f	1797839696233	1797839696279	1797839696334	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$FPlYU76hCQ1xOdlHdS7WMQ$C91I1C0Nq46L7a7paB43WX3/JYvbFSXDI44HC61QHd8","$argon2id$v=19$m=19456,t=2,p=1$81Nik+4xTz+59kj4+QqZbA$/cNbn1f5PDZcfRsqUgvahvrIg2Y98loHTjI7NxZ+kRA"]	3	$argon2id$v=19$m=19456,t=2,p=1$rZh0pIMsaOgR8tXL1+Ao9A$tBCH0f1P6rz3umhgzpH/tXBD1SuRqJkHcZDzRvxdQTQ	f	1797839696233	{"1571aea340bf6f37d69f":1797839696233}	3	
\.


--
-- Data for Name: acts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acts (id, done_at, actor, actor_id, organisation_id, action, subject, detail, is_recorded, revision, part_of) FROM stdin;
2f1a5dd3762c358e6dc4	1797839694718	(the host)	\N	\N	policy seeded	policy 1: The first policy		t	3	\N
7dba2eaed8beda484875	1797839694884	(the host)	\N	\N	account created	root	roles: Implementer	t	9	\N
6f09c5c34a86bd50ddd3	1797839695041	root	1571aea340bf6f37d69f	\N	password changed	root		t	13	\N
ccd4079164e095284586	1797839695101	root	1571aea340bf6f37d69f	\N	security question set	root		t	16	\N
a576debb5f44ca176c26	1797839695140	root	1571aea340bf6f37d69f	8da102c71a001d932905	organisation created	Ours		t	18	\N
730236787b10d3589e84	1797839695156	root	1571aea340bf6f37d69f	8da102c71a001d932905	site bound	FML84	ASID 200000000946	t	20	\N
b40ee1dd5e40e786cd1a	1797839695178	root	1571aea340bf6f37d69f	30bc835d8fdbbc412179	organisation created	Mäker		t	22	\N
c4f9478ff65533eb205b	1797839695195	root	1571aea340bf6f37d69f	30bc835d8fdbbc412179	site bound	FZ999	ASID 200000000001	t	24	\N
f3d54783fb717b9f3c2a	1797839695216	root	1571aea340bf6f37d69f	8da102c71a001d932905	supplier set	Ours	Mäker	t	26	\N
74ce0c65636c0215ca40	1797839695252	root	1571aea340bf6f37d69f	30bc835d8fdbbc412179	NDA recorded	Mäker	NDA-1	t	28	\N
69bc4482e47907ab90f0	1797839695287	root	1571aea340bf6f37d69f	8da102c71a001d932905	client credentials issued and downloaded	FML84 of Ours	FML84-production-31f69135e429e860092f	t	30	\N
a20f2bacb2c5f32e30c7	1797839695313	root	1571aea340bf6f37d69f	8da102c71a001d932905	client credentials issued and downloaded	FML84 of Ours	FML84-production-4c172c2d8a07f149c81b	t	32	\N
669b3cba8edf7ab80c5d	1797839695340	root	1571aea340bf6f37d69f	8da102c71a001d932905	client secret rotated and downloaded	FML84 of Ours	FML84-production-31f69135e429e860092f	t	34	\N
cb1159e8cae83bbb2e9b	1797839695363	root	1571aea340bf6f37d69f	8da102c71a001d932905	client credentials revoked	FML84 of Ours	FML84-production-4c172c2d8a07f149c81b	t	36	\N
57a6b67d1ebb07a4bc70	1797839695412	root	1571aea340bf6f37d69f	30bc835d8fdbbc412179	account created	keys	roles: Credentials Manager, Developer	t	38	\N
e20c2bfab597880f2a69	1797839695540	keys	4cc43583abf0f2dee6bf	30bc835d8fdbbc412179	password changed	keys		t	43	\N
a62c8f3bb395ff952d7c	1797839695584	keys	4cc43583abf0f2dee6bf	30bc835d8fdbbc412179	security question set	keys		t	45	\N
38ea34fe44171b255708	1797839695605	keys	4cc43583abf0f2dee6bf	8da102c71a001d932905	client credentials issued and downloaded	FML84 of Ours	FML84-test-94563187534dcb98d0c6; by the supplier Mäker	t	47	\N
9be23e317e3e6d1868c8	1797839695649	root	1571aea340bf6f37d69f	8da102c71a001d932905	invitation sent	Ours	to i@example.org	t	49	\N
0ef560536047a740fcfc	1797839695667	root	1571aea340bf6f37d69f	8da102c71a001d932905	site bound	FX111	ASID 200000000002	t	51	\N
63786761456e5399bf18	1797839695709	root	1571aea340bf6f37d69f	8da102c71a001d932905	account created	Tied	roles: User	t	53	\N
22b1c802d487940b430c	1797839695727	root	1571aea340bf6f37d69f	8da102c71a001d932905	site released	FX111	ASID 200000000002	t	55	\N
e56123bbb89e53349678	1797839695764	root	1571aea340bf6f37d69f	8da102c71a001d932905	account created	leaver	roles: Auditor	t	57	\N
3d6748d10447ca864241	1797839695867	leaver	95582bdc72a2d05e5265	8da102c71a001d932905	password changed	leaver		t	62	\N
a893e95e1b8d9aa43a87	1797839695924	leaver	95582bdc72a2d05e5265	8da102c71a001d932905	security question set	leaver		t	64	\N
9d6e40bcd4f2e0a2e495	1797839695939	root	1571aea340bf6f37d69f	8da102c71a001d932905	account deleted	leaver		t	66	\N
2524f5a559150638376e	1797839695957	root	1571aea340bf6f37d69f	\N	quarterly review signed off	2026 Q4	All in order	t	68	\N
982e6b7feeedfa6a95f2	1797839696047	root	1571aea340bf6f37d69f	\N	account created	author	roles: Policy Admin	t	75	\N
6dba4059ea80f1e0db5a	1797839696150	author	7f0fd17301526d397540	\N	password changed	author		t	80	\N
bcd9f536a7b25ac60847	1797839696191	author	7f0fd17301526d397540	\N	security question set	author		t	82	\N
ef974afc295b852ac62e	1797839696233	root	1571aea340bf6f37d69f	\N	account created	second	roles: Policy Admin	t	84	\N
f07faa5876e2459e70fb	1797839696334	second	e03ce3893cb78af44a5b	\N	password changed	second		t	89	\N
41d6c428b75c5f3db80c	1797839696375	second	e03ce3893cb78af44a5b	\N	security question set	second		t	91	\N
4340f27ab8f289dfdf68	1797839696396	author	7f0fd17301526d397540	\N	policy proposed	policy 2: Approved		t	93	\N
d5b992931bd090286105	1797839696429	author	7f0fd17301526d397540	\N	policy proposed	policy 3: Shadowed		t	95	\N
8471b34325a28804bcdc	1797839696459	second	e03ce3893cb78af44a5b	\N	policy approved	policy 2: Approved	edition 1	t	97	\N
94c955bbe294fe4f358e	1797839696483	author	7f0fd17301526d397540	\N	policy activated	policy 2: Approved	edition 1	t	99	\N
2c3ec73520182aa8b0b8	1797839696506	author	7f0fd17301526d397540	\N	policy put in shadow	policy 3: Shadowed	edition 1	t	101	\N
6ab5157db0b2b167b3bc	1797839696550	(the host)	\N	\N	sites provisioned	2 sites from sites.csv	FQ123=200000000003 FQ124=200000000004	t	104	\N
6e254e23e63e897583f9	1797839696652	(from 127.0.0.1)	\N	a4076dac230c0f208729	certificate downloaded	FQ123	FQ123-8a82236063f5557e2278	t	106	\N
097b3aca82c5fd0f516d	1797839696725	(from 127.0.0.1)	\N	a4076dac230c0f208729	site password changed and terms accepted	FQ123	FQ123-8a82236063f5557e2278	t	110	\N
5bf4a36adde67cf152b3	1797839699153	(the host)	\N	\N	backup made	backup.tar		f	117	\N
\.


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.attempts (id, tries, forgotten_at) FROM stdin;
8831b0ee4196af4b00112f59e969a2df130c38985f7251df1c722d354c7fd29c	1	1799049294788
8e681d33d7c916b1e977be4ca6dee34a28c2f0abb7e6c1df2c002ebda4d34233	1	1805615695971
0c0cd56ffd2c15958e8a65fdc6215111e6214a4e6256eb61ad4315feeb82774c	1	1797843296001
15d0dccdb3547bdfc14fdeebb17224dd29ac9a2c4df6aa018c3a1cf86587b284	1	1797843296008
87142af380e8253fc50181d70b77f1fa9cc515e75d5b7a184fce6a7dbf085372	1	1797843296017
\.


--
-- Data for Name: certificates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.certificates (fingerprint, ods_code, place, issued_at, expires_at, revoked_at, renewed_from) FROM stdin;
f9ac6aa852f71b4b45803c469833f8d0d2911b83d2695df92b8ec57319ea486b	FQ123	0	1797839696652	1860911696652	\N	\N
\.


--
-- Data for Name: client_credentials; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.client_credentials (client_id, ods_code, place, is_test, issued_at, revoked_at, held_by, secrets, label) FROM stdin;
FML84-production-31f69135e429e860092f	FML84	0	f	1797839695287	\N	\N	[["cef91d96e47ebd60b11731a7860d628d4e249203a580e952227aafcad78f3ae3",1798444495340],["bf41ee9ff0683da91f9272c502317fd67b707e961d3271e53275a897a9b4d8f3",null]]	
FML84-production-4c172c2d8a07f149c81b	FML84	1	f	1797839695313	1797839695363	\N	[["69f792c41dcaa59d1ea5234e0d46f6d8b539cb3dadac33949fa0bc88f01ed51e",null]]	
FML84-test-94563187534dcb98d0c6	FML84	2	t	1797839695605	\N	30bc835d8fdbbc412179	[["eb70ee53df8bb0e6025c4f24b1763ea0d4e7b8882887beecbbaa8301c1f46f0b",null]]	
\.


--
-- Data for Name: control_forms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.control_forms (id, organisation_id, account_id, made_at, search_text, request, terms_accepted_at, is_approved, ruled_by, ruler_position, ruled_at, version, sender, is_set_aside) FROM stdin;
542fc6a5d8d85e09782f	\N	1571aea340bf6f37d69f	1797839694884	root root	{"full_name":"root","email":"root@example.org","position":"","employer":"","employee_number":"","phone":"","username":"root","site":"","action":"Activate","roles":["Implementer"],"signature":"root"}	1797839695101	t	(the host)		1797839694884	2		f
cd1522e243ac472a4e2b	30bc835d8fdbbc412179	4cc43583abf0f2dee6bf	1797839695412	keys keys	{"full_name":"keys","email":"keys@example.org","position":"","employer":"","employee_number":"","phone":"","username":"keys","site":"","action":"Activate","roles":["CredentialsManager","Developer"],"signature":"keys"}	1797839695584	t	root	Implementer	1797839695412	2		f
ed7b71905bc36ab19c4a	8da102c71a001d932905	dd54565395ee5bdcc935	1797839695709	zoë test tied	{"full_name":"Zoë Test","email":"t@example.org","position":"","employer":"","employee_number":"","phone":"","username":"Tied","site":"","action":"Activate","roles":["User"],"signature":""}	\N	t	root	Implementer	1797839695709	1		f
da0d3daff2df1d5a93b7	8da102c71a001d932905	95582bdc72a2d05e5265	1797839695764	leaver leaver	{"full_name":"leaver","email":"leaver@example.org","position":"","employer":"","employee_number":"","phone":"","username":"leaver","site":"","action":"Activate","roles":["Auditor"],"signature":"leaver"}	1797839695924	t	root	Implementer	1797839695764	2		f
7df9f2207f0c897640e7	8da102c71a001d932905	\N	1797839696008	waiting waiting	{"full_name":"Waiting","email":"w@example.org","position":"Waiting","employer":"Waiting","employee_number":"","phone":"","username":"Waiting","site":"FML84","action":"Activate","roles":[],"signature":"Waiting"}	1797839696008	\N	\N	\N	\N	1	b2d03b3693275b3b8d46e30d6c46010115f5f66b53da073d83c0eee2b477e98f	f
8fcea6ccd5270551e85d	\N	7f0fd17301526d397540	1797839696047	author author	{"full_name":"author","email":"author@example.org","position":"","employer":"","employee_number":"","phone":"","username":"author","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"author"}	1797839696191	t	root	Implementer	1797839696047	2		f
ecb02910809aac887ea7	\N	e03ce3893cb78af44a5b	1797839696233	second second	{"full_name":"second","email":"second@example.org","position":"","employer":"","employee_number":"","phone":"","username":"second","site":"","action":"Activate","roles":["PolicyAdmin"],"signature":"second"}	1797839696375	t	root	Implementer	1797839696233	2		f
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
7f5c3b5871b4f734bc05	1797839696001	Hopeful	1 Test Road	Test Asker	h@example.org	b2d03b3693275b3b8d46e30d6c46010115f5f66b53da073d83c0eee2b477e98f	f
\.


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.invitations (id, organisation_id, person, email, expires_at, code_hash, facts) FROM stdin;
ecd5ed78593a24a344e4771d9cd056d385bc7541d0aaf1d3535e19f7c545dc4e	8da102c71a001d932905	Test Invitee	i@example.org	1799049295649	6d8610df5c7ff206110ffa08aefe7aa370e8885b764d9dfc5a8070ad775eae9b	[["Number","$argon2id$v=19$m=19456,t=2,p=1$13ovDyT/HKv1NWzReKEAeA$pBgPnah7qgERlF9iJVdtWQLqjJ2UYlyTtncuw77CE1A"]]
\.


--
-- Data for Name: logouts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.logouts (id, issuer, user_id, sign_in, issued_at, revision) FROM stdin;
b08f03180a490562fac8780e0d0d24ad0ca9957ed0af2400db1e84d0c91bc6c3	https://cis2.example.test	555000000002	ended	1797839696000	112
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
8da102c71a001d932905	Ours	ours		t	t	30bc835d8fdbbc412179	\N	\N	\N	2	26
30bc835d8fdbbc412179	Mäker	mäker		t	t	\N	NDA-1	1797839695252	\N	2	28
a4076dac230c0f208729	Enrolled (FQ123)	enrolled (fq123)		t	f	30bc835d8fdbbc412179	\N	\N	FQ123	1	104
268e3f2b12166bd2b5ee	Not yet (FQ124)	not yet (fq124)		t	f	30bc835d8fdbbc412179	\N	\N	FQ124	1	104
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
1	2	1	3	1	3	101
\.


--
-- Data for Name: policy_versions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.policy_versions (number, title, stage, edition, edited_at, authors, barred, approved_by, approved_at, approved_against, version, remarks, shadowed_at) FROM stdin;
1	The first policy	Activated	1	1797839694718	[]	[]	\N	\N	\N	1	[]	\N
2	Approved	Activated	1	1797839696396	["author"]	["7f0fd17301526d397540"]	second	1797839696459	1	3	[]	\N
3	Shadowed	Draft	1	1797839696429	["author"]	["7f0fd17301526d397540"]	\N	\N	\N	2	[]	1797839696506
\.


--
-- Data for Name: proof_uses; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.proof_uses (proof, used_at) FROM stdin;
FML84-production-31f69135e429e860092f	1797839697958
\.


--
-- Data for Name: registry; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.registry (one, id, revision) FROM stdin;
1	aa8030f3535ace360193	117
\.


--
-- Data for Name: released_sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.released_sites (ods_code, revision) FROM stdin;
FX111	55
\.


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.reviews (id, organisation_id, signed_at, signed_by, note, accounts, decisions) FROM stdin;
5437b098114ee21855e7	\N	1797839695957	root (root)	All in order	[["root","root","Implementer","Active","2026-12-21","In use"]]	[{"position":"","sites":"All","decision":null}]
\.


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.revisions (revision, mark) FROM stdin;
1	1661158149258087444
2	-7604751401956913674
3	-1484649693111599908
4	-3703466885444513425
5	-9097909993511614471
6	-6042678707710558887
7	-1698180132599153414
8	-6343876761771350408
9	4843140142715988381
10	2499135917923392023
11	5344575903441688887
12	4627447101123625948
13	-5159557518538875058
14	-3854233142629600669
15	488676339996953280
16	8369150232481322681
17	1823107317977329685
18	1402191343994000269
19	886615387400370591
20	-6209736220570633082
21	-3622665861439054581
22	-1261517474845356818
23	-366092547265520896
24	779726148071225133
25	1789400516460830426
26	-8101667450598603473
27	-1146040597436597306
28	5370549679302086456
29	2859142643399391126
30	704252239251431054
31	1076672095085319749
32	9025061410176212409
33	7092816723606523542
34	4867303418360533578
35	8246240411396246104
36	2268008350926650586
37	730392256867443613
38	-8647171089955114173
39	-5194181353121265963
40	8095934294663591962
41	-3891756385431935826
42	-869044371583738666
43	3491401063951014579
44	792561815840645831
45	4561312807233968929
46	-7694534650668459061
47	-5827568371490717717
48	2997349571411477978
49	-7101784769397302689
50	-5033080158326624078
51	5728934657211469459
52	-3023396778535657296
53	535969683275304833
54	-1887640641647117710
55	-2588196180590859654
56	-6916062675371651232
57	-6654825014203850330
58	5433823140535795029
59	-1896617740383611716
60	5922267760988343103
61	-7375202176859905284
62	6389805231796139245
63	5127966287082919794
64	4714223129697685340
65	-7005848364374044124
66	-4761843682757974405
67	2318927816949146400
68	-8905856148834131879
69	5872197605285721814
70	-3445841063744581660
71	9160323039545744946
72	7228556961448671496
73	-5067168965411440107
74	-6254968776635202169
75	3215542562076474081
76	-1498937505786006738
77	3705000103136684145
78	-7529180915457803330
79	340478687470687427
80	5137944601173314218
81	-5078113566384303751
82	2944411900776285774
83	2848809950055871143
84	-8207436065582836087
85	2997524997125607891
86	-6438450577836119139
87	7126044500443026241
88	-439618352591047374
89	782800179405719118
90	-1736879730735190973
91	-4592751992216280538
92	-4134290212244010015
93	-3600900849587310086
94	-6104234125649472754
95	5088139569676489853
96	-2225136114174641633
97	4023612563378773125
98	6840360545622859075
99	1255381978788393865
100	-7346724006078533040
101	-614078002459972477
102	-5726357155194631014
103	5917079887746544521
104	-8776384062191859048
105	1099093856494042238
106	6709929338991202014
107	-8359965161432945660
108	5177205013042688861
109	-2535727961325835199
110	1322161052305078039
111	614803119771511153
112	-5794114989258476003
113	-6735445421072225169
114	6051403252839784391
115	7779287004163771516
116	8481775362863566490
117	5029721523622080758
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
\.


--
-- Data for Name: secrets; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.secrets (name, value) FROM stdin;
master	afe8720130db6557c0496b48916708900591c840132e97c280edd0facdab83ca
fingerprint	56a8a197204e185c1fb1415e2a4a48675661cbfe754f7fb3b02536b7651cd16f
authority	-----BEGIN CERTIFICATE-----\nMIIB5zCCAWygAwIBAgIQY2LRxkk3sn+T7/oRTkEHvzAKBggqhkjOPQQDAzAzMTEw\nLwYDVQQDDChucmQtZ2F0ZXdheSBzeXN0ZW1zIDE2ZWY0N2IxOGNhOTFiZjYzOWEy\nMB4XDTI2MTIyMTA2NTQ1NFoXDTQ2MTIxNjA3NTQ1NFowMzExMC8GA1UEAwwobnJk\nLWdhdGV3YXkgc3lzdGVtcyAxNmVmNDdiMThjYTkxYmY2MzlhMjB2MBAGByqGSM49\nAgEGBSuBBAAiA2IABEhRrrNq8oqfxs9AB+m9S+QYYGXQEAkPPcH/ea4EH0Oq6QtD\nVULXVeCMTP4ayt2qQfV8gbtdL11w1TF0dORVAfv3v4y+AjNB9IjXgLLVkchmV2Ju\nRNKFYqm9V/774SzdhaNFMEMwDgYDVR0PAQH/BAQDAgIEMB0GA1UdDgQWBBTjvxUY\nh0oNPxMs1wmtYfU0CxSACzASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMD\nA2kAMGYCMQDiR1jXx8oTLNlWzZpwZ5hXmIjcqfie/Yr4bZskvV5bgtt4FFAsjlzR\njKh4R1a2+QsCMQCngm/zHkO6/OV9VclS8n9Srzmzzq0yW38DbFYxFEhdqcwm2RWT\nZ54Z+/+N8mx8rJ0=\n-----END CERTIFICATE-----\n
authority key	86c0543d05ed647fe184787becb4b25ee8ebe4b62e5c809d3e28e5e682fec575770912014f7541e393f793a438651d35db6410c61c98fa5e71cf42584aaa7f8952172e4a35bae1626e5a53fb395708b307f2e7967fb220a3c9e2debdf3731eb7952ecedd047233b20d1faeb850eaa8a72193c39b055cdaa8ec812b19155118353897c5b263debe2c94eb45cf4e7b78f77c5cb85248cabdc8275b5629c70321c63c1d93aa409e4dbde82fdac549f286733ad0d49b2ddcd7119920478b8b967b1dbab8591111c033d3630b11639bc98481105ea81b75341fe8c7231ae8c70cc3e7f2510f01731f523b20fa85abc488d5707ecc3125daa0622e7047e0821932fcf47b3f432cbf47aeeaa3b37155ed44aa9f0876e63494ff3ae3ad1f0ed1687b8379a36c7daa4ab9a810cd02815e4444e77956e614ae77d5a8c28e39af92f40c90f8dae263c81db6bed54c1b2a232081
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
88370866ff999f0158da183421da32cdfe7975bc98544b47a241cfc362294c44	1571aea340bf6f37d69f	127.0.0.1	1797839694960	1797839694960	\N	\N	f	\N	\N	\N	f
461e10461e96326a90d96e3962a443f5be02a45ae5045983a4892f6f52cdfef4	4cc43583abf0f2dee6bf	127.0.0.1	1797839695473	1797839695473	\N	\N	f	\N	\N	\N	f
a9e3644c234abad2b42b5f1c5f170fdd9db9e422146426a7f9cfe23732c609d2	95582bdc72a2d05e5265	127.0.0.1	1797839695812	1797839695812	1797839695939	Account deleted	f	\N	\N	\N	f
69d31be510acc75fd589a226360a67243b15a3432ceef4bcf7a33c7f88ee8e80	\N	127.0.0.1	1797839696018	1797839696018	\N	\N	f	d155bc9bcf713cf545d3259ae09061adfc049b96d9b93c29104c45ec6e908ae2	0	3	f
8e62108845a3b7736b5947cc1294924560c60c05f6dceabff55fe9be4da72b83	7f0fd17301526d397540	127.0.0.1	1797839696094	1797839696094	\N	\N	f	\N	\N	\N	f
164e4832cb63bd31f0167d9ace63398abb214f320ad44a7a1237c3ad1ebde13f	e03ce3893cb78af44a5b	127.0.0.1	1797839696279	1797839696279	1797839696524	Signed out	f	\N	\N	\N	f
\.


--
-- Data for Name: site_logins; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.site_logins (ods_code, client_id, user_id, is_enrolled, terms_accepted_at, held_by, was_provisioned, password_set_at, password_is_initial, password_told_at_days, password_hashes, initial_passwords, tans) FROM stdin;
FQ124	FQ124-39d44b1e2cee286cd642	siteFQ124	f	\N	\N	t	0	f	\N	[]	["a55b904d24347e933c4a144fe28743ef9ecc8b43b7a8bde86be398b393de84e4"]	[["50dce9a734473c9ebd8af85185e9599d42553fcfcba472e06a4d87be8a620aca",1805615696550]]
FQ123	FQ123-8a82236063f5557e2278	siteFQ123	t	1797839696725	\N	t	1797839696725	f	\N	["$argon2id$v=19$m=19456,t=2,p=1$DjNPcIOK1zqZeVYGc2RK0w$NVL3DMY3vt1VHtzDOINTwWM7VBLQ7IMsP5yBu4BDo/o"]	["86fdb10300d0ba1441e01a74f72101a5a72763de1901d6c4d4e10a544c2ffe9f"]	[]
\.


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.sites (ods_code, name, asid, organisation_id, supplier_id, search_text, version, revision, name_key, owner_key, is_enrolled) FROM stdin;
FZ999	Mäker	200000000001	30bc835d8fdbbc412179	\N	fz999 mäker 200000000001	1	24	mäker	mäker	f
FML84	Ours	200000000946	8da102c71a001d932905	30bc835d8fdbbc412179	fml84 ours 200000000946	7	47	ours	ours	t
FQ124	Not yet	200000000004	268e3f2b12166bd2b5ee	30bc835d8fdbbc412179	fq124 not yet 200000000004	1	104	not yet		f
FQ123	Enrolled	200000000003	a4076dac230c0f208729	30bc835d8fdbbc412179	fq123 enrolled 200000000003	3	110	enrolled		t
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
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	1	1797811200000	1797839694736	1797839694739	{}	\\x28b52ffd60a501250b0026da4a1f7049db202adecc10b5ff91555dd92d8f1600774d94449499f8f9c955bfae08450041003f00dece6b7afcd0e6ebc8a6cef168f7d87392f9f1840091f8d27862511e1ad8283e51f00c22e814c9011a3890b80f072107219d02bac7ea91361711fc44d2a0a108263c830c010a6860b378b3000dd82b2d5da75467ebd6eb5a27c7bb9415a5b48adba976cb595b9a1863c8edf66b3aca9ead0b113460dc000d4c4490592889c22f08682042ca05c73bf5a77fece923586809424158dc38d535eff267f4b25dad664c5d9ef7feada17cb9e8747ebf7ef642d9b93e3142c9d9391174df2028ce0f7a502809b37c000dc8b9d251fb3cd772ddf5fbb97ed43b89da7959155a66750e1f4dd628bd33b48c985b526eccc21b1aa80101c6c2d23049c12f88e0b765a1306820100b05fb1400969b216211001a4e52189374b33c975797596135d05bab407ca03100763459218dc550358106e69a8ae59e214ef6500b87600851
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	2	1797811200000	1797839694797	1797839695775	{}	\\x28b52ffd60d91fc542004a9f38182e504d921c30338bc8cc4c03aec86cab1dbf7647d43f9b6489811078007d33fba28d242525a504ff0d54db55736a0f9e0169016c013b57249598dc15ec7e4f4526dc21984abcd8c1cbc7aafa55f2ea20e357de7946cbf15ee8a82e6efbe59ce920a96595df780682f10f17203668281c1ec8338672f1b6f098bfa443e79c1022bd193fbe8ff5833aab730bebce6e793d8eec2ead65ef880e6b28bbf488738f97b66f9aa0812910843b2c32603038518e74b592a5e78c9f4991e846029abb0f7ae7f21941724cc94aa2466acd4fe620cf4dce24b1703e7f669765e4ee4ef37bf77a275bde335ca6d1d5e11b0d6fc13354b00001c402e319160e8dc5c2a1c1ef40108d868705217cbba87b7becdfebcf5fdcae93230111800e1248780b17891c59cac7c87110e6d0edaf1e9fcf9913b762a5dae5ef98badf638e5e6a4c2c242830980283821b8f68301c1405f1141c402cd053d00f8c048484bfff33101b1005c3a2426221d1b050241a168a0633140d3c81c322018181e1a16121e10a090468301614104fa111406221e1b068105e6ab004dfb0f00484c411cf5f3452a9e68e4ca541380121d1a0b0c039b190f006450509088908f45009870b870b3a0e5045288a9035955848bc058a4602c22d242e7846828353e668d639f4bef68ef4913876864fbadc41e6596fcb4449ad94bad4f1446bb88879b7884863315bc33e72dfb21c8f08130c58c06141de0131c180050a6b8e09520d494b4c324f4e2fcba88f2545936911bd94b17fcf9fe91b9c37dc7e27258790cac6da527428da247ea27e3abc82a1428587a42a62e56825ed62ab876e25adcaa7943a95e46125f8a4f5ab63540e2979068f1d6e343da6fce85de56fd1293d4c4233c771448047e354bf196296b27a4739a25354f65e891447dd4aef6e2597f2e448773bf28e2cbaa2e5f7b45a0e2f6fbdcca587d954e0c1070a1c4a4547babdaca32de9312509c8e424577feed19dfee77a0e928043bb53befe54fe40b2f622939c67d96de6568efb9d7f2c85e7ad0fcdff3a53f71f6fca3ba6100620d0c084041438a0e161d1886f281889b77f2c9a0fb5aea6d598ead1fc6e8744f9b03173fea8be3575451d4df4e22e5bd2c39eb8c87539b0870b515b240c870706708eb2c3698649490db1075876de93cc85c7f974ef405f7646dc393cea783de2c54932e69c5c0ea268e5bdeac9bef3dfab4c69b6453b420e8fe42ab3ab0736972e32f5837850495464f2ef68f7a4ea8f4d9f420e4ab2ac88aa5f72f07493eda71c95b90a0b86c7e00d404070f809b881152880b1c15740374afa58a7fbc9353b5911ebd6ea203ca5feb8fe2745f89ec42e0d5f7bb3a7cc29f9229d476142485fc9ba1f933c152c3078074b3bbebadbf6992c3539540fe42c9a63aab2d58994dcb234c3ab43d5fdc0f286855d96ec9125e9cad5898f47796a2c1c108d7720cf7024b3cd5afc979b581f9988899eae6e56aaf39494b6c93cd6d20bdede15522efed463f37089e71ec9eed86ee598342d398e8a0eaf1729257246a664eccb0a926ac25d658acdb0f04d9656e23c646f1db25eafa3903b165f7162212adf4739957eb2a92d1b2978554a1d33b97fd43d1a1d59c82290075f38548880280b042f181a325838c21b18e1ffc06028100c0656341ade5fc1407403007490f8637908df61fe873fde1595315292c75711eff2bbf64437865a7b5829fc610206fc0ca9799c19feb145898faa3977b8cd61ea3a7ac7ae139f22f6635c338dc770138e7ef79726dffd7ad459c2e0677807c437145a4ac6aee70eddf39a25d4558a45b3c47ad8382a2327a9d73a6ee2d4d37be94aba8a1fe874e841e594d3c37840e1c028953e0ec34fcd55cb2abd2a6d8c4cb254ab901d07167cbd52c2cfdd431a7a6cbfdb83d497fb833f89163d5cb98f22220834b310d69b349cc4f2936a5f4c45a8e64d5b77d4a9def975206f92e742b89f10a33281c342026bf00428108b46c333100d05060d8ae372c9e692e7db2bd95b7d1f8b59c97d90bfdfe08f93df496fd29e757c78e9dd7c4b74d38f2a7f5a0a8f328f17b14123064832be47133f435db2c43b223418df98dc51c46a52bafbb2a69474cf76aa45cb51beee75a66ccba293ee7cf715ac2cb4c598741e694d2b9e9772471342a25e78948287755b5952c94780eca8d1a074ca10119140440291939476a0021111119aaa0712e061108650248a311042210408018210181432c631631c9340020964481efb0e6998106df6250f91d3006246f2dd087838289cd802051b6945e6a87262350c8d36a6992b7920cd7660dd34cb242e3f35a70fe286112f44aee206d9ec142659a5a5760723fe52c751ab3b5b958e61389095a1f8e01ec404b2b2e269e0601c90a5a33e1f890343db5fec0bff0f6699bc9a87488f0ca101d91853141b10ad8501235a0fea0851c71d7c3afe6d9d634f328866806bd11c4d05af95951df9ed57813340c7248ce575b45f39e8747a297e947003e632f6417b1155e8f5edb9728b4a76eb18697b04c89471104ee1c2c0bb92614fd0b7f03ab2c4c26d15c78c6046089e507b46c12c4a430dff9a922b7b94e9d5f74c9f20c62f859299a5065393a4c4c944e76593044d908a7655250960001e21a8837dfc90bb4de3a426d71d4d004dcf76684b3fcadf02ba264df7fb7c0fee31e3ac2fac1dbbef2d1a9114f28ce3958c0111e4ab0a10e204f5d3d6106a92009545a25008203bb2da3dad47c44267cd0d800cad91e25b01d14b5eca3d117e991f642f8f5312f31821bbaa0ec75a0d1889ccf691952f5c8d73823dfe2900c3a71da070242465c1544a1f00db0d830d59b5679a6b01fab0eab36d21800dc66a8da9d248e15c008adf026215a78c0940dfe305cb6f530bcc94f499dd02f3a77cdd8f3f5479f5ce31ecb34959d97e48ca0908f0fcc548114e22502285c65e813ab57a562e1285703ddd7db339a203a209ae7dd0c3824b7251ebd3679ea601
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	3	1797811200000	1797839695878	1797839696750	{-1931818665,-1570641626,-1089907181,-982716956,-828828183,-586550779,-507551854,-44543906,39388500,210970131,280882917,324883830,688848817,1987291743}	\\x28b52ffd604e251d5e007ad2e02032504d921c30338bc8cc4c03f9f5ff8dd0b425cd45a3d95f29b77c120f9a1935468603352ded8a88942dbfcdd521bb6a4eef01ff01e201f101ac890cab76c44b3e67a5dddbab7625838c29d541a556ab3ca49dccb15dcff28c77c4d278244af5e2f5836b57b2c4fe3647cd92240e46e5fc6bfb5be92a59fe3a9b9a36eaf1a073fc0e77da9eb4eef0325db8c8572b73cc96b173c886d0db68363a69d6241f5b5e4128ffc000516159381eea953c3ea831bbd95132affcc8a811d950933273bfa58da6c8d2589ecbd37d0a3de24bb7d2e1527a8f9bdbafbf6d8cacd7184c44813016bdbcbf05e9e12fa1d10d0ae18e8482a2f403a240541b1fb21bb336479d9976d448164b2b8b464b70247bfa6a7e7d47793aa4ca8e9fd0cf4014882359549f8df08dc49105c4e4e5a25627d38ca33ceb8b6a6401692c1cbcd92c2aab7e5293e674dac4cce71317a7b67e942811f1695d47968caf33cdabbed0a745531ec962c23b1e9005441579ab5cca64278c6a4e98429978bd4b5ca6a5ce5e44602cdab1200b46812cede048d63b48780501b001926875a7e5afc9e9c8cfe052c653bdb165c7f895d93673a21e738ffe91f16e3253c9071105d2a07403b2809c69ebe7bd3a64ef86d2552235cce6d36a4a68bc30cfcc75f9d3a3bf5dd567a574462aad1f4ef4d3adf68d3a32cefeaadcd82223d4867bbfce416f56a4cbbc233c7cbedb163b1e4b37242c146401591a8be4e102f50d0a5120de585c802c2013a083185415a98a6312984b9c49ecd9210ae41d160bb2704e8160f00aa24169f9c9e09ea2ca74b3d7d9ea13eb4a68ce5233a98fd63b914146a97f69adeab9fffa0989e3e1010242714af290381e1e9611edf2e58c6ea1d4e79625265e72a75c4706ed2c83d8eeb8dcd0d24bdb5db39221b514f631e469877c99a31e65624c9594f5a032941c972a3d099d494588109aa58dfe4ed513fb362ea729b46b4d939b9627231f346a88ca156f5b42c61426edccd5e824858cf015da27625a769e35eff720ed5ec756269e4be7fe8d213ac66af8582ed38416551b53e55e69944db31963de246467ad5f5a4af174f246a25e3986fd5bd5a728299f5a9d87d75f1ec3aed9ad546d6e4cda722abbb473f2d82744c7f96cc96442757d998f669983fcd1115f3d1a360c9bc856b55e3abda88b5d25b3635855bf968ff1ffd4a64ced28a5eed0a54f4da811a3434593e6f71f0d3a5fdc967a187d4f8de131be6c1dc3b0adc9edcd32d4cf6ad9c9d7d6306ca2295a0bcfe026bbf56ad29bcf3a97da07197d29dfdd5e5297b8324f352f63d0a1050151412d1889030885f28cc491342c8fee77a83486bda5dcdbcbff7f9db47f88578d61113d73e5c153ecacfca843a9d6cfde344273b7e3aca866675d5ff35029ecbd64065526754782682c100c06847c00b15682f0475078440586e317473f3038fa7b10e19a1a566d5d797abb778c8acd9b03aed27435b1da6a84495fd9413ee953cf99e4860dab4bf366c9a48757aa118a83e31784371a81d03bbe4697f95275a855633a6c8be798a392e2a5cb24a3b211d331ca8d9b3deb89ca2cb316399921f5bcb4bdd3d96c64b550dba173f747d516ef50a3047a278c0685c411bfb45aacc5e278c57790dd326578aa7d8f651b0663308673e6747921d2c3e8711fef53ef75d37a2e1e7f4de79641acce9d9bfdaeb47af9e75aad23361ebdc5d62b215b06733f13817604e099071298a0280687c4b110b798a0fcb250188c47438045491a025095309d35e992253f6a34f5e6ae9e7dc546b468979f519bd5d147acbf7ca18568573aca56a31ba33ea1af6beeb45496c7c39aa26409751f32768a473daa63a3793879dda4f38d6c7cd6e5f95fbc704d2f3787bce77ed0a9a427f942a9f8b8e1f40a81281f29aefc957c9f922aab64844a2d734ea63d4bf5623ac27fc466ad55c809152554e72ca598d0414e3e3efbc7e8c5913c20be6199a03c5a210b0862a18263511612dea11c8f44499f7df6fcfe4acb2cc5f1132228df4abbeb720de3a9a96b3fa3e3db994a88926226a39fffaaed52a53cc66ab9413492c5b2f06f55ae521a42d77a9898cc4994c7b8ba39e6bad58c428696e1d54346294cc8c9a8ddfe83b2b38f5a6ba1dadc5ce769a135d91412ef8608100abc6458338bced8fc9893bad1006c80f4a9366be5599fb76be931e9ac7394ed5acc336f1ce15aae79f81c7faf5c7e525a22f22fa4fca8d37efe3a9b941e1fc39e3ccd5359a569dc544bf1b3efa1e53f1c8b02f946c2e8081552047fe5b1de01010101c2f1482a202e501a31c0b240382369402c4903a17ce28805c4d208c482ffa29ef1ca00ca2f20202a38de01841db502108aff372a2c8b8484c64251160e4abfa3f16e7c261d149e81c4d4fead9c48e64efc6326f4284a34bffa29df399e9f123a3aee4ce7549abd954cf54abe9ec937976d19b6636dfe2c53c8cd6ee9457148d4f2488c225dbc6c9ba893e749b43e8977555aa89eee8bf7783a45bc08efcd209ba41cdb9225daf6cc1266965028193dab12e69c12994e26506e4aa494884c6df728bdb3ded2b1e5ec357b3839ba49d8aa502343acfd8d10bba294962eab39eb65e1e078f5be0928027940822748a001578081b07028a50204196646285020cad2f845e2c1e133f8e5d1a01cfdca830a4de1979690583c7442fde278b0b4041134e040d2b0bc0352608104100582660802448144488905c658acc4f11061a1dac1d10d0e2016e525e8468446a228109e9140f080e1d0ca033ce652f1e081e21b8b07e51b947201071d2cb0603c3c3c921d7e512a28ef70ef08dbca770fbd2127101925505a268e22276e2d7ebe21ef60b43a0ccbb956bf27cc955af52c5f33690e7eb25be3437fd4ef5427b274fc54557928bf303ce3c1a13378865316eac10385f2b02c0dff5094c5239190303451af7f2e7c547bc4aa378172a8c120734a119111111191214d923641058410640c94d07c1260c318048114cb41c618223084104214314499111a11d1c224e9cba52033d73d8553e38af5fea60602f2cab69ad0128b3f4855945122f1ca28978de74d28eb83c4ed78e221a2197319b2f3ebf64f94e892b0450a0d0609884232b6e400d3a82b4d8523f6cef421443dc2228fad7d70a9819b2442ad11219094486930e86a5b3deb6f07848b6295ecdaf2031fc8db4903ed26556e91e60ae4c303d5070533b8f52df41182400b334843ccccd10a2fdca0f20270ccc5181c51ea25cd53c6c613d6159eddd4deb9431892203e04d664c72b2afd7e40e0c726c75155a48d9b2fe9a74eeb89b194df07640ed34d9cc3b98b941f789e0ffc99ac9c0a0795762e8ebe53b208f2c28ec95d9871f36294bc5e8d54027bea82e6704745d0d0ea3450ee362e3cee8cd879640c4e6974e8f61f8e35412cb1b4c6562eb90e4d85b8c571dae6d4eead7297d9ba2b4c2341b206cc61add64d9a70039ca445db0588350b6e1165ee1b3cda764667ce80b29a371b4f813f42e3605a45e5c343ab59c57cc859d452d45719f00f18763851546174d80968ed1083f8defef96a5e1a5aa40bb12e4e504f3e83935849891e3e6ba5310a9defcb178fa1a66742603fe8f5b687e4a14b707d867244122e254a4addcee89cb331e448fb98844e8a06a48b7ace9946c1a454f7c14e6d0d1624856daa1112d3db9614aa066d48bd8fa6f00d00b5d8bbbbfaa0fb845de704b2cae10ddf7c4f32f563f4811f0b5cbe3c746202afacc3e5ea5ee50afc9070040ffd67c7983250a2323ca9c30230510f206571acd12f4066ccd8e2b4b864fa573319384251b4bb0794c47fccc60f78bc57424929624a8937d8f9932ab7510420d77d5d93395a4e5738a3010f86e497caaf8f525a11f33354548af416a60a9c71cd748f28d9764667ce809c8aefe77fce09eca0c1d79084fa9b8af300c099d01dc1b67e544eef648c0e32769d9833344f6557d34ab9518e042853db95f53bd87e116fa63de27467c31239fe5f34d2db94e3dfdde68a6fbc8a70b1dc97289682d55d2232e1413e226f8cc981ef1aac165451600cbe65e6035c15c7ee49202397015d115f5cc8112336060bf0496598ab2762dddfd494904aaed22334060bf0893ac341bb22371db78b62d5e841726048d5618edeb305c35fae37534f1a93152453765cf56fd1d53706ba8165d4a8f4975c02bcc9020884079392f448ab716050209a1d7b4dfcad5303
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	4	1797811200000	1797839696851	1797839697693	{-2064488418,-2064393923,-1931818665,-1655410214,-1570641626,-1255815930,-1177218666,-1060882536,-982716956,-847435568,-756452184,-754749095,-666131906,-586550779,-540273624,-508709198,-507551854,-453125270,-337340019,-136780253,39388500,185280265,203089785,210970131,280882917,304428777,313569247,324883830,495954985,640901498,688848817,785175351,928536996,1287428115,1410255118,1522800843,1640240564,1987291743,2002286093}	\\x28b52ffd60405cfd7700ca56cd3130304d93e4c0c040554341414d23e4816c6dbcfd5fcb9f77ee9c26b37bb52519763a8b31333333336544949c809242c739bc03d902d402883f6490572a573ccd73733a89a93aa39b732df193101c37494f256d3c7d0e5caf4cabb1647c700db2dd1df927c836f711181a1610ff60a1414310c18080fc214279068605060d11049080a1e1a030816f400286080b1124a8c0a11304a041210169b0c02041c3c28304875f20091212347482040909c837f837f8438267d09020008757104082081c302c1486674082519c01243890ff07c402a28142373c211288081a142ea0d0e05d4ce081c2e1a0e0e0d0113c78325c740e161c03af80f3f24a904a6914c3788b7ebf02bb942287ce60eaf1e91791ad3a9d21535ee377aff17d2c63e43f236df6d1793f3991bac76c9465bf9fa905c4214243371c8884c40509c43b58f086080b4b5a6e14f9de245ed2cba895d7172bfbeca3f1d59751076e6567ed2d15447e47d2c3c6143d5933c5cc14c490ce4a67112f1cbf0be3be620eb138464ef331c5ad253b2a8693b8a394bdf1275fce0a7f3959b1e146d546ec438afb67b6d011ec4a1c7fada99f5f46a1c2f0178020025768b0008148201a141c303c8483823f21122440e401d0005780829999215018016a00240005063f488058626622020b8843c38357281e2c28344070f019786201f10d11183843ffe181081a03dfd01328142074e1dfc0f000b18060d0d0108804e2010e5800038805045960d0f00e8804e21601093800b1a00f0a0f7a020c0b44026133db80050608c602058804828658407c0385b2c00001826fb0c04024100d07056f070ccd8001091a0eff807e0001cd0c221e221009c483058506863f1c04f00d161af04003077d78c094ea163cf0c002080d0d0c221c0e0a4402f10f14201c9e811f880482e12bc0810e2480584030bc42030810221c8804228f1d7cc32182039140908251300ab48858401c0ecf404843f0ce1061e1402410af5c48a59465296654177f7d45e772d1a6469a9086c347b0c0331009448306ed69a46e9cb1f2ded616cb8bd3bf172b1b8733d7665b34c49094e1c8cf548a8994feb4438405850b3c03042281405cd27ec5e9ba206f2ec6f78ac7aaa2ee66f435b180200a103450688606228116100ded8061a1bc8309fc0101b001e2ece6ca0af14bd225f1190d09b19a342c3ad4937ec3b058e9418df66aa3641b92528a584030383403228118733da4f4a8ee763354f6edca0f1eaa32962935f568b0ad9552add2de6836261eb4be32344fc495e837eb261f1952599fbc934763d4e0624cf65878e90a16d2b011516201f10c111afac104140e4402d1f04061014205fc1938b180200f142a40241010205c05890b0e17e83c80aa282ab2a68805c43b506820120e171016f803a181afd6c43489eb1eb58c7126eb58c5c9d730db205f3a79a74ce4bd3b56c7ef65f893921e3eeb88862489e9342bf11864e398afa8f11b892bc7ceb09d9d8ff1c2cd81246758499ec2a2c6d1b9eeb2f865473d1a9314a826d1f919fe1ea36ebdd8a85ee3a3cd2f2bb6c7536a524b992a3ec957a752a7e5cf55d5a794597550150e7bb971652c29c4ecbe6ddc385288e258299bec47db834c74969699fc93d4de1cf76248e9624baf301d5634e62065e39214a8e248c4edbfba7932ad62f3e98c36bec5b485bcbade05c7d32ac9d92534d8a9dc52d15ed593315dbcb0215b9442ae1897559051b087549202d5414c589ae84f412275bb19367e5c13f5aed42a9b43ea39dc679c0b79c96f2762ee9efa3964540d39a26a975f68341e3edfe04288151dac593678b3c79dda66b8e8e7ae5c8e6b5553776d15a3918bebbfa268b8285839f394a34073b01dd3907be49c7a491ba3ba608ee142f6527c4f9af4fb267ecf4449591b4b9324f3db4b17d4c1a6594a192926f2a2564649663ab51babfccbcb5d1a5d96f5e9b288ab7221e79848e95bdc205c30f2157abc05effd50ef49555278e825878f44a6f4616d59e60af5384f9acf419a9d9d3970c90dd3e32f21eca434f65c4951a8b9501d5790f62b462dd921ba380a344753c9515f8cdcd02b5fb21f8708b5867c06adee94517c6db89776a2e5c6b56525327aaf19293342cb6e94e5d77274f9f331030b112bd8e7d934a351ab309307596265e6c715a2dd4ba5b83e2e8ccb15dc7ac55a2e5e99225f56397e3c26cddd47cbaf33de7b5d9f79a665cfb26c14e5d61ee68e5bc80efbc62e47695949f676683163d174efaa523c48e9fd9d1d9e921df1e4abcabe72b24bee99385eb276388958934c71675cf8e315993e452ae149a544ae24ac5443e5475377149e563c4f2d588eb7fd9fe834170d1f3c3eb1aa0a198478aa2a117bb6f20e6cf2c54f19850fbc620b7bd184f6d306225316d571fe62c4b0bb49169697b13a8420bfa75be122aa66ce01bc4c49da92bad997e6d1d83a911fa9193fa7bc98e610aabf2f199e9d41a78964d78fa92853653f1593638b495290a9c3cad75b72622ce54a2159c4f4d27ec7f365d214ff2bfb03af0f9ddcd04ce2f9e1321e7f9ba4be931573dfbc98195c38da159de30ab25b39d0536fb5f4d2ba7d193f3a9c8a0cf2a9655e887c61224efbe6e4080ebd2665dd0caf6e75a9148dddf79e1ee5d349edd595657942b2244c83b5a7e4b894d2b1c94ddc57480b1673e9e9c14de562af8ca28c5c418caac8b63ea33fb55c5a7cfdb184b8f6c0e66b420a6f3e59bbaa15e92026f97ec6859c5d8e19a886d5cb6a8bab443ecfc78d5e5e1b64b88bf5cf6d090f99349138fdbc6999f127838b769bc7f03052ec0bfa8dbd2b9a768bfcbdc2fdaff8ab524b37b5dbbeff2149ce8bde95e91edfac5af7393c6acf47476770b1ebff211c9e6763ece05469dbad51dac814838d8b39bec2d3b838722c5e2235db1da3c3fa2bcf72bceb97c53bb2c4f2acb9acdcd716be2ce3eac9ea3122e976727cacb54eb6693f2ac9ec37517554213fd8dd7f634990ec7ec78f523c360bd978cc1d9b4f70ab94b163586529aa6e0b52be82ece06294c8207ea3a54069bb98defdb190d4f9bd5a471c4de798a3d384a85e56a56c4ad749c68888cc2471c6ea6c93e76234d3c41ec944a9363e5e8b9a15c97817aa62748cc48827f5f2d8a8925f748b8e1f749cbf58340d17c67e452137c596de61a4364b81b26abfd1142d0d4e219f4bb6dc6d55a534f7707cef1be9e175b34706dbb4fd0c53220f73bd5e9231855d6f3165571421155788d3146b96025dc582aaac33c39aefc7466e0d370ee9ffff316a654f63424e95d4efc850934633422c5525db327673ca2f755deb17d52883747d53c651111c878407121baf3fc66a961c1739bbe5f4a2f13e340bfbe3a2885e318378718938a3ab05fbd454d99449f1ff6b212aa1343354d3d1fcb44cf66f9b580f72a6e43c65f57f5dcf2d54e6b16a3b43e2784ca3f8bed6682c0500d80051d68866b76d6dd126a29eee27c2bc54efc7d96837feb228d6745f7132acf469ff0c1a9a1af781f6a56370b8fb9120e19fcf1843f673a46b3e138715467477358236595ff068a017f2ad922a8e142ed8fd8a2e480a6dcac544e31caa55abd735ccf1ed3727ba235faa7698141c66dc9a858e308da9c97d3d5246c5e68608d177e8e812f642b24c63b2115e77bd31888c4bcca741e23db33fddd8eb9da4fc13e9191225f4f32eb26f8b4a72459159613804b19538870607d9631fb4a99d9a4dceaccdce87edb126116ef1db50d2e483e4d0237ee61cbe9971e4c68cc6e0221bb9e8bf2bc81b298cb55017e1cd21bd44ee324847faa44dd1dfb623472c87b5d3e47a5157b95b926be4e389382673313ccfd251861bad9eff33a569e1db6892b4eebea39c3ee9acb574c7dadfb8e78eaadf2b0c6914a4902bfeca28b0527d887371d94ad9b13f2c2f5bc41e8510a299cfa47491f237c2317e5bc55d6b8a64f436fa699936561ec63954379d2b9aff3c98f6b1df669006f141dc6eae5827e3902d233f55a69c190ef9c0e1d464bf5091755c0ced2be6970bb6742f65dcaaa38e3c7156f366ae641b72da35231a9bd3e3f2eaa694fab3cf6c628410533d1379db3cbd79c6d2e660599a46ffa27efe7b05874717b7b67b89cb7e1f21e4ccc9518c10793249254e38907c7c6bf1eca2adfb66734a375cb2a6ed31b7bdb268fa2857313244a74def464ccb26e34a67140fc4a654fcc7f365ca3eeb51265a12557391f1e8068fa2cd56a6b1313eb74a29b152b0f32d975c99496d07195e6c4d48e1d8b75bb2b8ce39c8748a31cfc58ebde24da9e07be26cb8c85b86935e3f886f99a9366baa85540dbb4736cfd14f067ac92e73c7e9df5762d35d96b98fe9ca483c24aa7a5aca9551d2ebab46574d51df20526f671f65624506f6f1f28d32af3424f96bc5778d42e7afa85752cc13b7a3de639294474ac5bdd0208f47e6d3840a2bcf2b3e41db2e9d473a3f46416b726a2f84c5028126a891288988214440082144029140644ea61da10612c888cc51f212a8410c0221218260088b200414821822204839274d24e1443281141fac71bc71001aecabc028cb16f000fc972c2687a1d90d324cd0f900ffb8a8badcc2a989a9860a04f146302103816be23490cc3364dfa63b8b0f0836806e51589a45f8c64cac1b76a85e4c2a157b18967ebc7c7c69bcbfb579b561d10139f29e15fdcc4c95f4dc1373c0092c210792aa8167691cd21faa450b4ce467c8f899580cfe805dc25a33f5b5df2cb4d771eceedee65011490bc8015ed766191dd517b8627625ab1620c20662af5b1de836533db0e801a22c2d08b4a1f7ce14a82d6a1bffc6146f5a004166d37b23ba47936c30ae615e82b357101a38c554aa97fc402382690219b8812632772dc9f373d4b6ef2df6f717baec75971a48c554ad837fc013dab90309ba81273247cd7e07104e5b3d593a3050e11eaf016e603bc15b7ca47986d8638bc5e30ed025f835d3b5e7bd8eb309002880b2f225a2ebbe0b68b4142190430e842633c24c18f0b46ca8c6b702ba2e2d78ed9003602f95032eb1f1893be41c286807365dc7d184a6591c1b0777c437237348663b2c65e8e0d2f81109d17f8928bd1afb000b3295fee20f60503a75204337d044e6ae2579e0188194c6d67c86f8a7793fe94c265a7f2d88814cced9eb764399bbf9e4e45d0f2d20bce3e7d79e3c295f0cdd093125e4e4d8cef2593792f849c7927cae52ebb4463c9b35d1193804e8820279a959440e3160928440dc5720f9d10cc18e983b13c0e90bbdebcd7620aea42922a395c9f41e09b4531bfea4806e092dfb874ff783a61d9b8067203ecc9c4e53f92569c982e45e4043cbfc166164706556942905452400bac002e257045377d7f89d4428343a065015
5762c149-a0b0-4724-9fdb-7d8fb42150cf/0000	1	1797811200000	1797839697928	1797839697933	{}	\\x28b52ffd60a501250b0016da4a1f6049ebb325f0ed675804ed9f4976a5080a00e7729be98d6d104da2234a4004440040004000bae93d8bcb78f19b917625e3bcd3464b0a572d3e081047274b2712e4d3e4a2f044812be9322a8e833439c0b61d16bbc46e1d015d63d5507b365d7ae258d2a8cb045792210a6972497a5980867ca8fcdbdcf1db76f44e6b9d47acad089d5dff69afe4f119b3f83cb657c6984267c6fb2ca64b03a50dd2e44997ca0239143c4148930f0f07cf972bfff7fa042617e08140101042ea2d56fcde7c9a773b6c681bffd37dae70556a7daf2bb1dd17d955eaa5cee38dfbad791f97d1170424f6410f0ae450120f000dc9ce4adcec557d4a1de33aeffcb8db39c7a362bf9223041b7bb02d88d23645df8ba952eca17765d1304d6e4080594816e528f0245d3a4c16889206815828381400969b216211001a4e5b1893745bcfb501b1702eb32f4be6c04020d803dc2683ae311eaa66d5c05c53b1dc33c4c91e6ae1100c210a
5762c149-a0b0-4724-9fdb-7d8fb42150cf/0000	2	1797811200000	1797839697962	1797839698911	{-2146956094,-2043174403,-2036848392,-1931818665,-1831190838,-1797025650,-1671763854,-1570641626,-1349646458,-1286499625,-1285378320,-982716956,-859749375,-697970121,-599959830,-586550779,-507551854,-463409076,-389479770,-150334310,-144024782,-92221304,10683212,39388500,121733864,210970131,280882917,291816052,324883830,392276768,475508095,688848817,835602349,869043009,1027784515,1219533512,1274165190,1562815591,1817857523,1987291743,2100571456}	\\x28b52ffd60a563ed7b00da60213331504b92e430338b9d9999ec10c8d8b7b5ecdbff8fb4fdb8292901e74e244dd46e1b5cf893ac88949512214b2167e69cde03c003fe02eb02858ac5bc9e7db777c7a8a9ca641a2b7623954e328a2e9b45565b31ed5df4f559b9d21845cb70e646e721d6c3f3476dc8342511a6279b572d5a1ee9775029c9249994a838ef4695ac79899de113cbfe4ca75722bf7ccfc96569bc5a2169c4a94caa6137b7df916fb2646c4519c245915a814857dc8d5eaf31641cc821e7c523a6687f973a6cee6586d2e620c384aec9752efd4aa161c44bfe06fe6637e6d2af7517cb32aa053f69d1845851545814d9f7784c1c075227b95013538d4efb928aa23fe36572de50d25d9385103f3dd397fab4ee92e8c9c43676a9558a8cb23c7542d7b3416ae398beaf3847b2e26496e71c29e5a8f9e9bced9b4caac63e0243c302e21f2c345808266008fc0f11ca33302c3068882000050c0d078508be010a18222c4ca04082c32a08408382026fb0c04041c3c20305875f7005090a1a5681820405fe0dfd0dfea0e019342808c0e11504a06002070c0b85e119a060c8cd00141cfcff01b18068a0b00def44023141834205141a7a8b081e281c0e0a0e0e3bc183f7d141e660a12df00ab049b3e2dd4f8414f5afc53e5a319fa570bc72d627e4f574d437e999b18dd6f2d57b5f16825b7f3f88171b6b535797a3c6d0c7b1f9256566c602e210a1611b0e44822d4820dec142374458c02438e7a87c6473a5e57c30962a233dbb37eeb149f47adc9abd8f99d49979d0a6224fb18363a69899c22aff1e716eb828a72df8ce0a92f805f75921c33b006480b0f72523c5b096e854692e6ed84e9c0bd9cb524a6694841fc761317a375eab3fed16b18060705806440271fcb604c9e3172e5418be02104cd00a0d162010094483820386877050e877224102041ee00c600528545515024511600c8004a0c0d08767804024488048525522020b8843c3835790a09f41170f16141a2038f80b3cb180f886080c9a61fff0c0046b816fd8080a05085bf437303c402c2018342c04228178800316c0006201e10b0c1ade01914058222001072016ec41e1c146c0b040241035930d58608080172640241034c402e21b2894050608107c8305062281683828f43a6058060c50d070f807ec030868eeee108148201e2c283430fce120806fb0d080071a38d8c3034568d882071e5800a1a1814184c341814820fe810284c333e803914030bc041ad84002880504c32b34800021c2814820d0d4c1371c263810090439300e8c036410b180381c9ec17d21f86688b070201288513ddfb6aead4592d9024fad1885b578bec2349e5840b802040d878f408167201288060db68905843f50908048202030501d20b7c06e019907d02806153866100b8877a0d04024d80282027f203010d67f69f3e93bde6bb806fb131bde372ddad9357453c5dc258bb6a4c6755b30ad168c6405e9fd42530b0e76168ea5af277a8c56f9a49029e925b59eaa894e0e87ca3a19e311d6a72c7ab59f45bb7d8c1bfd949724573d49be0e29fc9a7eb6b6d21bbfc4c97ce95e72f4d37b8f3d5a35b9752a176a7ffcc216b7186d5694e62f9435c76759213a326a4b1672929284ca8f2c72213dc3b6f48ccead1a9fc8ddb53bb1e24ed226e3106141a10244e9391ac6259d14ec450b1bc48ae1d9428d7a20b9060acbd04024d002a2611d302c947710c11f948c41c39bacafde12ca9de7e2ab7a1bc58f99646bc16b1d36ee118766773aa94fc452cda9f1de833d38990ad6692e529aeabdfd209c05c9181a5d0a197dcf90aecc3affb366151daefb575692746c868d5e9fa6cb1b75c4aff074f22d126e37a23f537ce82e4384867d1081c28148201a1e282c4090a09f418e919dfabceb35b06ce1582736ef5ad8375c5bcad2e790ead8c6c4cee4637d32a54383b048356b48e3562e41f3cf92e9a360e1d5fa0c299345884c0f1eb4e3c6d89839c37b8a99aae30bcedb429b5831c3aee07cfd1f848c41b43f8b0f76ef51a4a5dbacddd64cf6346b49dac0323d969d4e64bc17cfd2253ebe48cfc7c8fadcab28cb5a708e15ee488a1e27b5e24886ea6837a18efd2b25f77f70a1bddcbb732c5f5edb59cf0bcfbef869952a334ad478c5be98d6a5e6476887900a39f6392ae448844b69f14724775538d388e26929d3e2bbb9673b23c530d482beada8c257e47229b21e210792b2ffcb1f597432b6a97cfaef64e365d1bf9f26e228be784746f32bcd71cbf4fd14251acfc1a4764f67c95721c9689739b2abcc1793d1c4b148615fd6a25d9aa8bb0bd6983146935c7642484168b778b256ac131785b3c69e8d9003494a593f14f7e78d8ed1faab77a6e6bcee9ddc35f6ffb87ce2ebcc7232bd743f741ca94a69c50ab392051e5a517e9482bc96b14f083990b474bbe4eef97daf784dc4bb69bae4e65ca3a01e91717a67a5e458cc2ef5d2b33f364445c57677c8f1184f7d650cfa0eebc25c90f85e95d503b7ec8963b06321883f6e686c18a97451b577e97a3c369964f5bed98247768cefda25a238ec694b8d68152192eea1997fcafd6b44b4706de160b6ccf21a44a53c26659ef77de1c18948a57073d1e3b9e0f1563819a5f8a25b4fe814c97a1cdf335da2369623fe725e940cb78e57e6f461567361e6f0a6ef218b3fa73aee498d2df36d996adf5a274fd4c65225f9ceaf7a23a5e49f34258d332f4e6493cf7d4abc8ab2bb8c3aee020b6dd134562c0d1549647ec9a6a7a536a3bc8c4cbb5b425e1eddfc950a6e31772e4d57587583d54ec90bdfbdfe50325730eb6a67f9f96d2c619c26624f866616824490c84ff1b47776bd0e6ad570cc79352384a8066e296e9c0b7245b4d05237d8b2f4c8da305b931bbdeb743259f4428a10f751e948d9afbfbb4f9eae7a941c83ee487e791ca49bfda1ab0207656135acf84d2c86a2f378931e72512f83534bfdccfefaa0eceeee1d6896c3705d4bd12533fb4a6c6a960547731671d4ddf50eddb2d35ef8cdb699a55ecb0e327a47f6fb186ccb59a2c4f1447635b25a8c651b9b881b39d562546e81845841ca4af167f5b3346a5604c7783711a9e32d234a7e243aef9a27a9c7dbe66d46269d3cb30c2ceb35f5cc4d54555a12bd9734b12b9cc4337fbe39924a4e8f524cc4096ffccd236d2926b721ba5db76bcd6a355e92e2adb7a825567cba1785e4965c356d148e91e6dff451eab88a71f2f80f51ac8225bdf088dfe89cf5f8efe2a7d9657c861aad22152b651db3382e5924aa1599a30b2bc3be6a601a55624926a39029264898366f6c550d91261b39d8740bd9f22a856494e247fe1f9aca7c64ca7b38db8cbde2834a74e6c718fb91bbf9f3b9bd52fa4ac5d568cb39de9223c26f6fae3c7ee366d415c3b5c5286505717161d6888597a58c7ffd6da5105246dfa8d23c2b554fe33fffa4d344a4a0e99fd2b863ac1e8823876ddb8fd42cd3bd2a9ba42247e5878dc15e65940f25d722576654d6159959e558f2e57a31c775a38e82ddb4303d2b984e0bd2df58e3596494e275386e58aee1a0c10100c800318c0cc98dd5ceec74ca7e15f73130e77eada6dcd3702e524238deee9546895b48a61d39c32e7de4c7c715f7e191a998844bd4f32d89cc8c24450c8b6719d6f75d52d918c3b747fa3e4ab950a52d0a9315fe59851bb6ee1422bd36fa21bc5b5447d6b9ea0fd2c41ebd74c1418c58715124a4da461695a7394237f954ea6e87f44a6e61adb671bf1e8e275d7476e09681a86578c3e7c9bb798deed0a63ec4215d4456dd2c5885be6581cc56dc26299e4993791e52bbd23ae7e184937ce5237fca28522235e6a59bd541d5fd9fe46bd6a7b3ede7c43e994688166ccd4519640be542df2471b48e7b5fedb6159f0691d264d2c5f65607e7c0824cc85f75132635538560df368fab4e511bc7aba5f1aa868c17abd27387abfe151a65eb4ca69bb1838acd88f344f459f0c712b6f2958dbef4d305ba6df15f561c492ab888f3791b1dfb1fc177237e3584e8aa3e1fe9adad2e72850795f52197ecb17fa64d3c5c39476ce829557f9490c77ce31a29679532ca2bb197f0f848499cc656d2bb4d1b59698308edf6fdcb578bf3e422b9ad98525f94323a28a926d518ad9442959e39c59c11ffc6329691bba3866b7ade3d336a4d266d8ce332dce4a78692fbb0b5d262f8d8828a58e145ae2074e4b3d0a4e9b192ca9ac1b3977d5da4287d1b5d316237cf7412efe9e9f33ccdd611fe456a33624f8aed9f9241439f108fd7b54e6d75ff32845d6771c6fc7e198470e1f257cc74cc0d5b39d3ad46c32b92900bd7b4627a5861c351895511ad2c51dab4d5599fb3b13625fd255796149f1ea59339b1dc0cdb26eabd49c4f9c5fe766649b420e251e1f7d3a02cbf8d84089516bb72b4dbc32ca5424acaa9843061d913464ad7dd7144bcac18e4b8205e2b7c6a1467a39c8f37fe53cb8264e58672ac93f5d2de629d51aaf123d6a4e41ba1a9f2de38b5236ee455cc88e6a82e625b8885d4ec646ad66d43d8b29c0cf142e5d75ee6d9f3877b6c1d996f192e84f9350679153c9af749d3a1c29a9f4b3fb8fc97cc9c6342c8d293d02a49768136a8c128a80821444008111111111139ed06918622326244dd1240b0200881900e23e0101021c810c510012106236a2209271209a6f83504bc66288fbc2d4a20531db03a813b6a8c03e1fe056ccb389a209a45300c6560a853cf9431bf448b677637b7f822f536d05e8d01af1807009ae0978f2e008664be0108419ac0251bd9dc0824cf02369f288d6d5686b0d1cbf0def3d40bb02c0a9a9984adf11febb30613256e86bca849ec35ff05985faa6d4c48c0e6d395b8b681e459c0cc1f285e415b706df2298698afd1223905445e529ae9ea57d40eee5fe05240a1b45910c7cf3f456a2f848840fe721dbc16163dc3ada2d00402cbae25d3af6b356e082458465065105474729f993047e7340292d31ed08a04acc8daedb55e05e0c9540f2c26a07dbd81401907c074cd0d2326409ed9142111984ff636bdcab3c0fca572da4ae3b71fb601aee42a052183954da0390b9827f33d2b1a30cfec3d571a385fbcb671cc59e07c81d4d66863298dae4c860a884b2c5e4a082651a88ff818f23afe73341e4eba41b881bfe96304251391d033e4c4fb6aa7e2687a5109d4be0a78901d556e7e64eb6840312046433881211c520ca2bf39ce50ca2a1abe57780514a2510028994aef996168364050179af16c03a9f6a0d1f209d95cd04b009a9d5f50db4248f1fe8cde2f41240109c451f377003d820fcd2d060c1d5774a6259a6e28ab598852089acf1ba971380201c0fe1a9fd1a2d99bb48914920011807886f01443982781020c5e38997e070c008c9c4ad7d2bde550fc92d11b1e24467643a25d79ae93370772cf2ee988d0a736a6cdf87485f7756c54505d6971c087d84c32c42e29036b69476d8d148d0201e0ff03a052818f7ed02ca0cb1f5d23a8a3365679a5fc2ac6077264e3cc19f11f43b277a4773bec346e0a7076a2933f71e5b4038a76fc25e7986d868bcafe720822860f5905
5762c149-a0b0-4724-9fdb-7d8fb42150cf/0000	3	1797811200000	1797839699024	1797839699024	{}	\\x28b52ffd609f003d080066153c1d6069da011ee37f8bb8218fa348d6c721c8a9497b295cb15ec761cac027390035002f0027214667ff6c95d1e1eef2755482c1894214c241835147f9425150881a48b4802d4796c398c021001e80a2611df5068a46214e392ae119c5109b7abce91131e13aea15161abc2050300a518d85e200a1a03fd17b68a8f654bab0edfaf11a1e3d77e6d9fb7a8c76e4fb092aa6f8078869c8fab83956ede4d3c51c2735c81bd9b56d31268e4e12e29d83fcd735dbfcef48f2f4c99837523f97f2d05ce20987863a6778f3c8a79b64b2bb94b5664d56db47a47da667ee49521a8390d926a6fb85246d73c450f2c4a813592b9d2506003a76d72ac1806521248c6500230a88d74801
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	5	1797811200000	1797839699063	1797839699063	{}	\\x28b52ffd60a10035080076d53b1d7037edc12b7ee87ff5c1a0dbde94dde987982497959d10ed0034c4c10138003500300048d3222ebd7e3251ed7f1b6207063ad8610b45836188a94482b0c304520fa00f620eb21750d080c5a07868882d82a461c7b98258c16218426efa59cb52b8ee71d9105b06070d94184818765823912816085f07d74282e55ae8b02fbba3663d3d8e68308daea3a3f99dce457d094a25975f5c4df7e74a5e3186d37baa3e9ffe379963d67abada3dbdf8cb880a2ae5fec73d11fba34d9a7aa5d537c59c1485044b5ca8f5f5123f63523edfcbef1c269ebbb6a234cca73e11528de98d379a54fcac6ed511bbeb1d26eefcedbe0600552c0c79acd5ab515600862161546b67cd28
\.


--
-- Data for Name: trail_streams; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trail_streams (id, trail_id, public_key, begun_at, after_seq, after_hash, begins_at, last_seq, last_hash, last_time, last_block, last_week, whole_through, is_stopped, parted) FROM stdin;
5762c149-a0b0-4724-9fdb-7d8fb42150cf/0000	5762c149-a0b0-4724-9fdb-7d8fb42150cf	d757954892cc0969b0d380f0f1bf1f8572fe1fb791dbfb36d7c10663c189b6fd	1797839697947	0	0000000000000000000000000000000000000000000000000000000000000000	1797839697947	59	17c6f35e9603c97bb774f34dd01601c6b2e906a46ac0955cc47f7d4e3149a718	1797839699024	3	1797811200000	1797839699026	t	\N
a4ab0442-225e-48c0-9ac1-a41cf4cad855/0000	a4ab0442-225e-48c0-9ac1-a41cf4cad855	1a2ad6bb2e3a06d6d690c3f7d54b24c7fdc273c54bfe81d4555ee13aafd1fb6f	1797839694745	0	0000000000000000000000000000000000000000000000000000000000000000	1797839694745	106	8f8d3429c4fb29daa3fd088435414a696cc0232050ce9f586b28f8b06f69ae23	1797839699063	5	1797811200000	1797839699065	t	\N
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


