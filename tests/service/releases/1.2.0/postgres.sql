SELECT pg_catalog.set_config('search_path', '', false);
CREATE FUNCTION public.refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'the audit log is append-only'; END $$;
CREATE TABLE public.accounts (
    id integer NOT NULL,
    name text NOT NULL,
    folded_name text NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    retired_at timestamp with time zone
);
CREATE SEQUENCE public.accounts_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.accounts_id_seq OWNED BY public.accounts.id;
CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.api_keys (
    id integer NOT NULL,
    account_id integer NOT NULL,
    sha256 text NOT NULL,
    hint text,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone
);
CREATE SEQUENCE public.api_keys_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.api_keys_id_seq OWNED BY public.api_keys.id;
CREATE TABLE public.audit_entries (
    id integer NOT NULL,
    at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    actor_role text NOT NULL,
    key_id integer,
    action text NOT NULL,
    round_id integer,
    details json NOT NULL
);
CREATE SEQUENCE public.audit_entries_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.audit_entries_id_seq OWNED BY public.audit_entries.id;
CREATE TABLE public.bid_splits (
    round_id integer NOT NULL,
    operator_id integer NOT NULL,
    bid_sha256 text NOT NULL,
    closures_sha256 text NOT NULL,
    size json NOT NULL
);
CREATE TABLE public.bids (
    id integer NOT NULL,
    round_id integer NOT NULL,
    operator_id integer NOT NULL,
    revision integer NOT NULL,
    status text NOT NULL,
    submitted_at timestamp with time zone NOT NULL,
    sha256 text NOT NULL,
    train_count integer NOT NULL,
    call_count integer NOT NULL,
    path_choices bigint NOT NULL,
    byte_count integer NOT NULL,
    last_second integer NOT NULL,
    trains_json text NOT NULL,
    operator_name text NOT NULL,
    withdrawn_at timestamp with time zone,
    connection_count integer DEFAULT 0 NOT NULL,
    fee_total bigint DEFAULT '0'::bigint NOT NULL
);
CREATE SEQUENCE public.bids_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.bids_id_seq OWNED BY public.bids.id;
CREATE TABLE public.bids_under_way (
    token text NOT NULL,
    round_id integer NOT NULL,
    since timestamp with time zone NOT NULL
);
CREATE TABLE public.break_evens (
    id integer NOT NULL,
    round_id integer NOT NULL,
    operator text NOT NULL,
    train text NOT NULL,
    time_limit_seconds double precision NOT NULL,
    account_id integer NOT NULL,
    job_id integer NOT NULL
);
CREATE SEQUENCE public.break_evens_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.break_evens_id_seq OWNED BY public.break_evens.id;
CREATE TABLE public.browser_sessions (
    sha256 text NOT NULL,
    key_id integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.clearings (
    id integer NOT NULL,
    round_id integer NOT NULL,
    job_id integer NOT NULL,
    options json NOT NULL,
    seed_overridden boolean NOT NULL,
    problem_sha256 text NOT NULL,
    result_sha256 text,
    summary json,
    automatic boolean NOT NULL,
    awaits_publication boolean NOT NULL,
    held_reason text,
    published boolean NOT NULL,
    directions json DEFAULT '[]'::json NOT NULL,
    proof_sha256 text,
    worth_sha256 text,
    start_from integer,
    checks_job_id integer
);
CREATE SEQUENCE public.clearings_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.clearings_id_seq OWNED BY public.clearings.id;
CREATE TABLE public.closures (
    id integer NOT NULL,
    round_id integer NOT NULL,
    document json NOT NULL
);
CREATE SEQUENCE public.closures_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.closures_id_seq OWNED BY public.closures.id;
CREATE TABLE public.documents (
    sha256 text NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.former_names (
    role text NOT NULL,
    folded_name text NOT NULL,
    account_id integer NOT NULL
);
CREATE TABLE public.idempotency_records (
    account_id integer NOT NULL,
    key text NOT NULL,
    request_sha256 text NOT NULL,
    status integer NOT NULL,
    reply text,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.jobs (
    id integer NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    payload json NOT NULL,
    parent_id integer,
    parts_left integer NOT NULL,
    timeout_seconds double precision,
    attempts integer NOT NULL,
    lease_token text,
    lease_expires_at timestamp with time zone,
    progress json,
    history json NOT NULL,
    output_sha256 text,
    error text,
    created_at timestamp with time zone NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    urgent boolean DEFAULT false NOT NULL,
    interruptions integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE public.jobs_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.jobs_id_seq OWNED BY public.jobs.id;
CREATE TABLE public.networks (
    id integer NOT NULL,
    name text,
    station_count integer NOT NULL,
    section_count integer NOT NULL,
    document_sha256 text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    railway_id integer DEFAULT 0 NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    retired_at timestamp with time zone,
    timezone text,
    estimated_count integer DEFAULT 0 NOT NULL
);
CREATE SEQUENCE public.networks_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.networks_id_seq OWNED BY public.networks.id;
CREATE TABLE public.notices (
    id integer NOT NULL,
    account_id integer NOT NULL,
    round_id integer NOT NULL,
    at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    message text NOT NULL,
    trains json NOT NULL
);
CREATE SEQUENCE public.notices_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.notices_id_seq OWNED BY public.notices.id;
CREATE TABLE public.pruned_jobs (
    kind text NOT NULL,
    status text NOT NULL,
    jobs integer NOT NULL,
    retries integer NOT NULL
);
CREATE TABLE public.returns (
    id integer NOT NULL,
    round_id integer NOT NULL,
    kind text NOT NULL,
    operator text NOT NULL,
    train text NOT NULL,
    variants json NOT NULL,
    reason text NOT NULL,
    refund_cents bigint NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.returns_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.returns_id_seq OWNED BY public.returns.id;
CREATE TABLE public.rounds (
    id integer NOT NULL,
    name text NOT NULL,
    status text NOT NULL,
    network_id integer NOT NULL,
    service_date date,
    mechanism json NOT NULL,
    step_seconds integer NOT NULL,
    currency text,
    break_even_for_operators boolean NOT NULL,
    seed bigint,
    opens_at timestamp with time zone,
    closes_at timestamp with time zone,
    clearing_options json NOT NULL,
    auto_clear boolean NOT NULL,
    auto_publish boolean NOT NULL,
    max_gap double precision,
    created_at timestamp with time zone NOT NULL,
    opened_at timestamp with time zone,
    closed_at timestamp with time zone,
    published_at timestamp with time zone,
    published_clearing_id integer,
    sold_paths_sha256 text,
    last_sold_second integer,
    period json,
    return_refund_share double precision DEFAULT '0'::double precision NOT NULL
);
CREATE SEQUENCE public.rounds_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rounds_id_seq OWNED BY public.rounds.id;
CREATE TABLE public.schedules (
    id integer NOT NULL,
    name text NOT NULL,
    network_id integer NOT NULL,
    cron text NOT NULL,
    timezone text NOT NULL,
    bidding_minutes double precision NOT NULL,
    service_day_offset integer,
    terms json NOT NULL,
    enabled boolean NOT NULL,
    next_run_at timestamp with time zone,
    last_round_id integer,
    missed_rounds integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    period json,
    period_days integer
);
CREATE SEQUENCE public.schedules_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.schedules_id_seq OWNED BY public.schedules.id;
CREATE TABLE public.studies (
    id integer NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    round_id integer,
    account_id integer NOT NULL,
    job_id integer NOT NULL,
    parts integer NOT NULL
);
CREATE SEQUENCE public.studies_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.studies_id_seq OWNED BY public.studies.id;
CREATE TABLE public.webhook_deliveries (
    id integer NOT NULL,
    webhook_id integer NOT NULL,
    message_id text NOT NULL,
    event text NOT NULL,
    body text NOT NULL,
    status text NOT NULL,
    attempts integer NOT NULL,
    next_attempt_at timestamp with time zone,
    status_code integer,
    error text,
    created_at timestamp with time zone NOT NULL,
    delivered_at timestamp with time zone
);
CREATE SEQUENCE public.webhook_deliveries_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.webhook_deliveries_id_seq OWNED BY public.webhook_deliveries.id;
CREATE TABLE public.webhooks (
    id integer NOT NULL,
    account_id integer NOT NULL,
    url text NOT NULL,
    events json NOT NULL,
    enabled boolean NOT NULL,
    disabled_reason text,
    secret text NOT NULL,
    previous_secret text,
    previous_secret_expires_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.webhooks_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.webhooks_id_seq OWNED BY public.webhooks.id;
ALTER TABLE ONLY public.accounts ALTER COLUMN id SET DEFAULT nextval('public.accounts_id_seq'::regclass);
ALTER TABLE ONLY public.api_keys ALTER COLUMN id SET DEFAULT nextval('public.api_keys_id_seq'::regclass);
ALTER TABLE ONLY public.audit_entries ALTER COLUMN id SET DEFAULT nextval('public.audit_entries_id_seq'::regclass);
ALTER TABLE ONLY public.bids ALTER COLUMN id SET DEFAULT nextval('public.bids_id_seq'::regclass);
ALTER TABLE ONLY public.break_evens ALTER COLUMN id SET DEFAULT nextval('public.break_evens_id_seq'::regclass);
ALTER TABLE ONLY public.clearings ALTER COLUMN id SET DEFAULT nextval('public.clearings_id_seq'::regclass);
ALTER TABLE ONLY public.closures ALTER COLUMN id SET DEFAULT nextval('public.closures_id_seq'::regclass);
ALTER TABLE ONLY public.jobs ALTER COLUMN id SET DEFAULT nextval('public.jobs_id_seq'::regclass);
ALTER TABLE ONLY public.networks ALTER COLUMN id SET DEFAULT nextval('public.networks_id_seq'::regclass);
ALTER TABLE ONLY public.notices ALTER COLUMN id SET DEFAULT nextval('public.notices_id_seq'::regclass);
ALTER TABLE ONLY public.returns ALTER COLUMN id SET DEFAULT nextval('public.returns_id_seq'::regclass);
ALTER TABLE ONLY public.rounds ALTER COLUMN id SET DEFAULT nextval('public.rounds_id_seq'::regclass);
ALTER TABLE ONLY public.schedules ALTER COLUMN id SET DEFAULT nextval('public.schedules_id_seq'::regclass);
ALTER TABLE ONLY public.studies ALTER COLUMN id SET DEFAULT nextval('public.studies_id_seq'::regclass);
ALTER TABLE ONLY public.webhook_deliveries ALTER COLUMN id SET DEFAULT nextval('public.webhook_deliveries_id_seq'::regclass);
ALTER TABLE ONLY public.webhooks ALTER COLUMN id SET DEFAULT nextval('public.webhooks_id_seq'::regclass);
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-25 01:46:51.196573+00', NULL);
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-25 01:46:51.593277+00', NULL);
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-25 01:46:53.023021+00', NULL);
INSERT INTO public.accounts VALUES (2, 'Valley Trains', 'valley trains', 'operator', '2026-12-25 01:46:51.434864+00', NULL);
INSERT INTO public.alembic_version VALUES ('0012');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-25 01:46:51.222606+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-25 01:46:51.450048+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-25 01:46:51.602766+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-25 01:46:53.027365+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-25 01:46:51.22672+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-25 01:46:51.305766+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-25 01:46:51.359738+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-25 01:46:51.375161+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 1, '{"closures_added": [{"id": 1, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-25 01:46:51.406491+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 6002184047062974}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-25 01:46:51.443482+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-25 01:46:51.451321+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-25 01:46:51.550165+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-25 01:46:51.577624+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-25 01:46:51.598152+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-25 01:46:51.604201+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-25 01:46:51.650455+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-25 01:46:51.669084+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-25 01:46:51.676713+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 2, '{"closures_added": [{"id": 2, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-25 01:46:51.759712+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 4869925913135995}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-25 01:46:51.819832+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-25 01:46:51.846569+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-25 01:46:51.896045+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-25 01:46:51.920914+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-25 01:46:51.930976+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 3, '{"closures_added": [{"id": 3, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-25 01:46:52.031576+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 1790122068288235}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-25 01:46:52.091255+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-25 01:46:52.115615+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-25 01:46:52.148755+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-25 01:46:52.186844+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-25 01:46:52.254925+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6002184047062974, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-25 01:46:52.376114+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf", "proof_sha256": "bc3a5fed850f354185936429ef517d150dadd9f43e0215bcaa530a9b272efb60"}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-25 01:46:52.470482+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-25 01:46:52.50049+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-25 01:46:52.542031+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 4869925913135995, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-25 01:46:52.607257+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "ad2cf33de25e7176ae645e57c6085ebdc44f2e325086defa001a748da58f018c", "proof_sha256": "938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804"}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-25 01:46:52.690571+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-25 01:46:52.734362+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-25 01:46:52.989976+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (35, '2026-12-25 01:46:53.01376+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (36, '2026-12-25 01:46:53.025148+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (37, '2026-12-25 01:46:53.027887+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (38, '2026-12-25 01:46:53.055997+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 2, "name": "Test line", "railway_id": 1, "version": 2}');
INSERT INTO public.audit_entries VALUES (39, '2026-12-25 01:46:53.075489+00', 'Infrastructure manager', 'manager', 1, 'round.created', 4, '{"period": {"start": "2032-03-01", "end": "2032-04-30"}, "name": "Test round", "network_id": 2, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (40, '2026-12-25 01:46:53.081792+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 4, '{"closures_added": [{"id": 4, "via": ["B"], "from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}}]}');
INSERT INTO public.audit_entries VALUES (41, '2026-12-25 01:46:53.113+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 4, '{"seed": 7645559697771621}');
INSERT INTO public.audit_entries VALUES (42, '2026-12-25 01:46:53.16349+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 4, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (43, '2026-12-25 01:46:53.22158+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 4, '{}');
INSERT INTO public.audit_entries VALUES (44, '2026-12-25 01:46:53.282981+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 4, '{"clearing_id": 3, "seed_overridden": false, "problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 7645559697771621, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (45, '2026-12-25 01:46:53.284337+00', 'Infrastructure manager', 'manager', 1, 'clearing.directed', 4, '{"clearing_id": 3, "operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}');
INSERT INTO public.audit_entries VALUES (46, '2026-12-25 01:46:53.396974+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 4, '{"clearing_id": 3, "result_sha256": "87ac5df40e9fba846691bf9875957902cab3db97559b9c51e20a9b5e1b766cde", "proof_sha256": "fc06721badf5383b70c3f06cedd98b443681c191bfdf5c54bfb380eb9a9cb09b"}');
INSERT INTO public.audit_entries VALUES (47, '2026-12-25 01:46:53.484544+00', 'Infrastructure manager', 'manager', 1, 'round.published', 4, '{"clearing_id": 3, "result_sha256": "87ac5df40e9fba846691bf9875957902cab3db97559b9c51e20a9b5e1b766cde", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (48, '2026-12-25 01:46:53.535449+00', 'Infrastructure manager', 'manager', 1, 'path.revoked', 4, '{"return_id": 1, "operator": "Valley Rail", "train": "T2", "dates": ["2032-04-01"], "refund": 50, "reason": "Works"}');
INSERT INTO public.audit_entries VALUES (49, '2026-12-25 01:46:53.573766+00', 'Infrastructure manager', 'manager', 1, 'account.renamed', NULL, '{"account_id": 2, "name": "Valley Trains", "former_name": "Valley Rail", "role": "operator"}');
INSERT INTO public.bid_splits VALUES (4, 2, '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 'f5ad29456ea475f84a61b24e06d9cb0a6e4a986141b0faa1bc04b569dff8b790', '{"train_count": 4, "call_count": 8, "path_choices": 8, "byte_count": 254, "connection_count": 0, "fee_total": 9150, "split_steps": 6}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-25 01:46:51.507147+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-25 01:46:51.562806+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-25 01:46:51.618042+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-25 01:46:51.787855+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-25 01:46:51.831796+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-25 01:46:51.858413+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-25 01:46:52.056077+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-25 01:46:52.104129+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-25 01:46:52.125373+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (10, 4, 2, 1, 'standing', '2026-12-25 01:46:53.130475+00', '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 2, 4, 4, 254, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","operator":"Valley Rail"},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":50,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 9150);
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6002184047062974, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf', '{"seconds": 0.046, "optimal": true, "objective": 696, "bound": 696, "gap": 0, "total_value": 696, "revenue": 696, "trains_requested": 4, "trains_scheduled": 3, "train_counts": {"requested": 4, "scheduled": 3, "in_part": 0}}', false, false, NULL, true, '[]', 'bc3a5fed850f354185936429ef517d150dadd9f43e0215bcaa530a9b272efb60', '468dd9057b73dfceb7c63003deb9abf54af4ebba515acca69a0cb42d69feedd7', NULL, NULL);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 4869925913135995, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', 'ad2cf33de25e7176ae645e57c6085ebdc44f2e325086defa001a748da58f018c', '{"seconds": 0.02, "optimal": true, "objective": 95.5, "bound": 95.5, "gap": 0, "total_value": 95.5, "revenue": 95.5, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 4, "scheduled": 1, "in_part": 0}}', false, false, NULL, false, '[]', '938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', NULL, NULL);
INSERT INTO public.clearings VALUES (3, 4, 6, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 7645559697771621, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '87ac5df40e9fba846691bf9875957902cab3db97559b9c51e20a9b5e1b766cde', '{"seconds": 0.043, "optimal": true, "objective": 2650, "bound": 2650, "gap": 0, "total_value": 2650, "revenue": 2650, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 2, "scheduled": 1, "in_part": 1}}', false, false, NULL, true, '[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}]', 'fc06721badf5383b70c3f06cedd98b443681c191bfdf5c54bfb380eb9a9cb09b', '02235bb51f702b52018f40083129fac99081770d4e554649f74162faefa44fb3', NULL, NULL);
INSERT INTO public.closures VALUES (1, 1, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (2, 2, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (3, 3, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (4, 4, '{"from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}, "via": ["B"]}');
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf', '\x1f8b0800000000000003b5944b6edb301086af1270ed1ad4d3b67669910b046d374160d0d4d0622d8b024939368cdeaa37e8c5fa53f233c8ab8b401b8fe6fdcd2fef19354bdd102b98e8bc6123e6884a56e49cc7d134e5e984e7f16c928ed886acd3a64160348ec7bc8f94a6291d2bf898a7f98899d6ebb5a859e16d473017bf487abd41ed7c06f7c2744da81c7e2f458bb411f3c68b7abe1175778cb2b4a1e664c9ce5a6ae40e5def7edca3e793b12b56ec99a86b2385ef07dabf3ab3f3d462be873d2b0d4a2c2d76dba18ab7423770a4bf470797236165055745c2b3221a63b81aa3d4210a09952511568dc2daded781d1c3e3889152c622e1e1f1548ab642fa80c7d4607606abd7ad359b21f114ecf52b03bd316b6dbc277bbd072a5e00e6985ed642af31f1fe85cb7df4e6e7938d391a3c695f990edbee618825180e10dc4ab7ed9188ac48ae5cb70e4229b3453a892352d3682165996759c6cba99acc2671a622a1545a468948178b692ed22cce934ca669c2275112c72a560c6d8ea7c20d4d4b56781390fec4fd6977732f740dd21a4cd9f7283047f7b2ebaf3388d0555af9f95a379d27c04870b12d4a9edf80d4417eb36c9c015b25ec1262bcb4e6dad38052115c51c03b142eb5939035907c4943f650fcfc36485c58ad54af76272132ed77f363930055629541a3ce1f04cd6eb14a49adb0beb3e1d3e4d38227a07119f31531c25a8de987880811bdb0dee1145f7352a276007531d255856f7fff78bab9dbb6969cfb2fd658f855d619e797b0afcc67b40fbee7bc4fd53f05367f1736229ec37e1155a39755ff6ff08e32dfa2d50bee78a00be323bafc3c4e715264d99b9ce2b4e08878c4f30f1149903168060000');
INSERT INTO public.documents VALUES ('bc3a5fed850f354185936429ef517d150dadd9f43e0215bcaa530a9b272efb60', '\x1f8b08000000000000036552ed6aeb300c7d95e1df1e58b2e33afb3bf60297cbfe9452bcc46bcdd22438665b197dabfb06f7c526b95f5987c191748ea523295f624cc3f0ba7e1dd2ce67f100524c8def8278305849b149b15d4f398c538172f2b12773b914cfbeebc2feee8f8f9d90e22f8895fc15c4127cfcff2f87bba7cf318569ba726fc37ddc6cb358ada88a7fe90255f912bb1072ec37c52eb5a9b492409c2e6c8aadc81ef23624f250e2d95bcff1d6ef5933930fc44e6d48f3ec47880e9c0ee7f4dbe0db1302579490d01fe3e7687947f1293443df72a17b4025cb353bc418536c68b04b0b4ed32ba32d515019abce95e9aba1a86cfce89b98f7dcf9d8f9f28e2be1490b773a659fe3709cc9cf4a79f8f08965ce121791adcfc74c37fcb8e3303a6749510de5ae589d738aef9aed1ad8ae8de2015d9aa92be3949168403b622d0011d04800022cf7e39c910bd49596502d2c1a6eaf8bfddbcd564f8a78c2efa1a75ff12a7eb6e38beecba6cfec3972dd0575028e541b2535a9bf2767265ea3b1088e28b5227da86c6d401a72ad34c6ead5e170f806411eae2c22030000');
INSERT INTO public.documents VALUES ('468dd9057b73dfceb7c63003deb9abf54af4ebba515acca69a0cb42d69feedd7', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b23033d23030b4b134b1343437333137303b3da58002ab088a43c000000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('ad2cf33de25e7176ae645e57c6085ebdc44f2e325086defa001a748da58f018c', '\x1f8b08000000000000039d53cb6edb3010fc958067c79064bd6f6d911f08da5e0ac3a0a8a5cc5a160572e5c430fc57fd83fe58475612db40dc143de8b0dce5ccce707410d435a623510a39b01533e1896a51c6795a145152848b7091144532133b72ded80e83e13c9a07a74965bbda8b329807d14cd89ecd56b6a2643710caea2729363b4017c91c00951d3a204f45237bdc9b09b62cdbd54eb6c3db9ca31d75e7520dce51a7f6207ef8f608da27eb36a23c08d9b656493eed74b8b9b667eab1e28f83a82d201a07797ba0b093a643233ece5e5a6c6e34fe72a7b5cce4aef196c70bad0934aa569a2da80eef78f8afee5f9807f827c36b3b302051c8064aa0708917d998be1f9f6f2cd49ad4c60f5ba8ae7219e97ca18334d4994e93b89069520759908769518755a1f22caf172969a9231d876156c5759a675510e7f82a019a57c3e0a4edc949b60ec8dff10ab4bf7b94a685a906d4e26b386603ecf5d08ebb4c71f06ba379b535ddc0042fee173341cfc03c1fc1a9ab1ca8b574cd5b2aa66a6598262b35a11506b83421d7c62b040c9edcc763c026f0f3e99835e98cd6a7d879259d32bc5fbd920450a8a0658a8ae7975c894fd052532f1d0f6efc4982ac4c32d87139f31933d23983edc789bc0c3081147c6854746d9496ad8753172b5d217cf9fd8be9eee1b977e4fd2db3ff07a333cd9a3f586579fc03bdbfb9c82a040000');
INSERT INTO public.documents VALUES ('938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '\x1f8b080000000000000385525d6e83300cbe4a95674f4a0249695fa75d609af65221941597a2a6804234adaab8d56eb08bcd0965ed567595c18e3e3ef3f92747d6b9b6dd149bd6ed8d674b01ac5f1b8b6c9925c02a579745efb1ebe317ef4cddd071b562afc65a3ccc9e4d6d19b017c172b80265041fbf3e3dce9e3e3a877d7fe6fe859bbada7a96e7a462de2c92ca91ed117ddd54f11cb5499a0307011212625aac4e48403921addfa2232c05154d4f5871cd2dcd21f4125363fa40f9ae4477a94d04417ac1e4c912182d3dd9940ecc6cd1943f358af8db907923526dd88cfcc0b9fb12bfc775db94a1ec07213944f79f690ef48cb3e95cbda6bdae5235d77318bdd632e5203557a42f32c5a5be19d522115c69b815efe50bad53884e0a35ba30725b37bbab0d877af11d1bba91e3fc2f76fb6bd7c5c49ad0f384a8f1301e6af0a27991a5d470962da80f315fe4c3307c03bd77882e03030000');
INSERT INTO public.documents VALUES ('9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc1220d34ccfd8c0dcd8c2d4d4c4c8d0ccc2ccbc56079f4e2363845643133d237373a83613334bcbda580023f0d26176000000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', '\x1f8b08000000000000037551c14ec3300cfd95a867a8da895d76453b704583cb4055d6ba5b58ea14c7d998aafd3b76aa1d409a9443fcfcf2f2fc3c1547875db132c58ec01e1fe104583c98e26c091deea374b69f5223f039d051891b886cbc43505e9b8800db8b36d66faf0a8511c8722085deadf77031afd6796d3159875963a1650f20455d55728fed01bae441bdf4d647102c5b6ab2a595595655b91470a430034c4949310d83a56ce0850d258ca60f642c5e8ce81bbb13fafc58beb1d8e52e0604b3031fcea5d91c5c347266e1528d752e8edeb6d9cc76fa33d1f347aaaafe89c1ac7f46821895ef72829b3a8f9fb80d830e56107c41cba222f0c9fa048d0f916fb35c35d7c8a953efd39d3dfc4bec5eb6d79c3bbb80bab1a900dceb82c4834d1c72f46e90efdde0b889d006ec945897397ac883ea950f12f9dc926a6f47c53369707e6c62f027c88bbdc97e5b125c221d14e58422a5668416c58d8275b928abe2fa0ba741cc6c6a020000');
INSERT INTO public.documents VALUES ('581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '\x1f8b0800000000000003b553cb6edb3010fc9560cf3220db4d1fba35fd83d6e8253084b5b48a58cba44052760dc1ffde594a7553c0ee29bd087cac6676678623598927e7f7548c64f92054d046427ce88c15ca28448ec6d940c5f348a6c6ed679cee0f54e419b9a3f8c87b635fa8887e904b36d73ccd35cb7f157d998b568f3790b6a096ea0f75e31d38137974582843f45cedd1d92aa35a7af671f052b6c2f589cfe5c1d8210a6ed719b1f7e6c8dd8d3bed78864e880aad7dbd05f4f692512fde38a836aa903e027d95af578b7cbdc897a011ab8a4e47ef16eb9cf04bd5b9804126c56f8dfd1b29ff50e4f91524ff34ed9c9512f353d1701704caf01950239d44f6d3fa99c260697bb937fb9be1c3c383542d5b13e0dd486ef7432d3d6ac6bc1cc50e9ab0de9b2a25887ad8c6a1dc21667080bd691afd0d1a96f0c3d89439ddcdf10be28fa652a5460ca340ce9b88d147da713038571ff19f66e955296a4394be44c09cad51f61eb88df92975d9736c5522b45e1bff3a800ec41c9d07e877ee3a393f7c65d34d51d1d668b3c2865364753e489c614a0e69fbad6a9dd3ea5b761c50029ca4c649d2f0ed806fe38db6ce51cd42478969ca458516a6d535f960c93f4e19981f6d7a2feaf29cffa962f977c5132974233065994387f4c6371ace3b132be07fa17fbcb2ab92f7d8b7975f163a7790b3040000');
INSERT INTO public.documents VALUES ('87ac5df40e9fba846691bf9875957902cab3db97559b9c51e20a9b5e1b766cde', '\x1f8b0800000000000003b554db6edb300cfd9541cf6e205f95f86dfb84a1d84b50049a4cc55a14cb90e5b445d07dfb8eec244d86b5e880edc530258ae43987e49151b7351db19ac9313896b081a861b5a88ab22c57d54a089156599ab003f9c1b80e8ee9225bf0c953b9ae1958cd17bcc813e6fa60f6d2b23af891607eff412a9803626755c913f6dd8d1d42cfc656f67898b0e082b49b83b4e3c5cfd381ba57f3d1f91dab8f4c5aeb940c530dc737cb1c02f528697d648d43ad5b0f38cf283678693a5c142fc9e96a20e9558bab96646075ba403516a96df4c283d6938ce8807da0106ca465fd9030d2da793c583f5c42d193542132e22c687ae5d2ec7bef0ef3c38b73306f14f44eadd68540fe1607225e53ca51beb2d2ec51f2f10f6a7d54e72b95161c298620235a90663cf49cc01ca13579195cc4fa0dc2d0f3a7afd2d833cf38bdcf60ec013e8a01d6c0bfda4dff2fb07a686cdc78baf374153bc27a34a17563cc0a436ea1dc1c64d899be3feba05a42c4718f6425352445ceb5d242c9ace29257249458e9aa6a729e1745b5a44236222f7255e47999a78274ba2ac452922835439a7383bc07ce003cbb4fa3d2c8de8c534f686907b47b239f27e61f8976f3ff1af8bb48097a1998e01bbb6ac4577b1363a0ed225a786f146603784b8c916aa5df621840fe3b3c9f4af999f13cbbe3f91d171fae6a18bbdff32eff2e6dd4f68a8179deff1901436b74d8ec4d3786d83de86b7a823a3727370be3ccd8bc59666b6302cda3a0e9b259e6c88d194e745f42df1ca1e18dd653e241614798007d5e45b91a04e64125326202e69d8361991714fb8cf3867acccee8e376e5cb9a73f4d9b5cf17f848ef0dc0cc1e293ca645f1e678cdb267ff43f687975f15f25a300d060000');
INSERT INTO public.documents VALUES ('fc06721badf5383b70c3f06cedd98b443681c191bfdf5c54bfb380eb9a9cb09b', '\x1f8b08000000000000036d50ed6ac3300c7c95a1df2af823244e1f6394fd09a168495a0c6e6d1c8f124afaec939d6db0ad086ce94ea713ba4388de9f8e271f2f94602f11e681dc04fb16e11ced789cd314e642a448f6ca69d7c11b39372d2faf641d201c24f4f81f7c28a1d54ee89d689ef1ea29f84bd4b329bdbb894def3050a0c1a625e7c1d1c03b7602252aee9a1325ebaf05e1c83a7fa3383220b945323052ca8a0639326f2fb954c60881aa95e5ad44968668cbf04657ada914fef9fb1561707efe88db5ee52cc548b3d84de76d0bcebfba7eea91967cbe8dfc76d1752d8ca9511a2daa4af7ebba7e020101e2e595010000');
INSERT INTO public.documents VALUES ('02235bb51f702b52018f40083129fac99081770d4e554649f74162faefa44fb3', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b23033d030b4353635353434b432353330be3da580064326c5a3c000000');
INSERT INTO public.documents VALUES ('d064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', '\x1f8b08000000000000034d8cb10ec23010437f0579ce50985036f8048458aa0e2772888840aaeb85aaaaf2ef5cd485c5b2e567f72b6280c7f500873cb29066b17ca39478d95d28262b022d13fc8a99f9b5f91eeffcb1460b9bce1c9a7f16d38744d389144375b8db4fc3574c4a1a6de3716a8f3c926811b6dc1d7dd7a1ba7fe66c0c89c42fa58dd81b31d4e1076863d602b0000000');
INSERT INTO public.former_names VALUES ('operator', 'valley rail', 2);
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6002184047062974, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.044070726000427385, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.006974961000196345, "objective": 696.0, "bound": 800.5}, {"seconds": 0.0432800810003755, "objective": 696.0, "bound": 696.0}, {"seconds": 0.044070726000427385, "objective": 696.0, "bound": 696.0}]', '24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf', NULL, '2026-12-25 01:46:52.247182+00', '2026-12-25 01:46:52.266511+00', '2026-12-25 01:46:52.342437+00', true, 0);
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 4869925913135995, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.01837762300056056, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.0044577500002560555, "objective": 95.5, "bound": 95.5}, {"seconds": 0.01837762300056056, "objective": 95.5, "bound": 95.5}]', 'ad2cf33de25e7176ae645e57c6085ebdc44f2e325086defa001a748da58f018c', NULL, '2026-12-25 01:46:52.539127+00', '2026-12-25 01:46:52.549163+00', '2026-12-25 01:46:52.588696+00', true, 0);
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "24d0ffa25454b677d990194ba0f027dab9056564620e2fc2fafd73616891c7bf", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 6002184047062974, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.03946395500042854, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 01:46:52.686936+00', '2026-12-25 01:46:52.744322+00', '2026-12-25 01:46:52.823205+00', false, 0);
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.0447691039998972, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 01:46:52.727224+00', '2026-12-25 01:46:52.829107+00', '2026-12-25 01:46:52.915302+00', false, 0);
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', '2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', NULL, '2026-12-25 01:46:52.728882+00', '2026-12-25 01:46:52.921195+00', '2026-12-25 01:46:52.935003+00', false, 0);
INSERT INTO public.jobs VALUES (6, 'clearing', 'succeeded', '{"problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 7645559697771621, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.04025419399931707, "objective": 2650.0, "bound": 2650.0}', '[{"seconds": 0.011516065999785496, "objective": 2650.0, "bound": 7950.0}, {"seconds": 0.0395229380001183, "objective": 2650.0, "bound": 2650.0}, {"seconds": 0.04025419399931707, "objective": 2650.0, "bound": 2650.0}]', '87ac5df40e9fba846691bf9875957902cab3db97559b9c51e20a9b5e1b766cde', NULL, '2026-12-25 01:46:53.280285+00', '2026-12-25 01:46:53.291076+00', '2026-12-25 01:46:53.356815+00', true, 0);
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 01:46:51.302982+00', 1, 1, NULL, NULL, 0);
INSERT INTO public.networks VALUES (2, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 01:46:53.055269+00', 1, 2, NULL, NULL, 0);
INSERT INTO public.notices VALUES (1, 2, 4, '2026-12-25 01:46:53.496418+00', 'direction', 'The manager directed that train T2 run on 53 of its days (Mon-Sat). The reason given: School', '["T2"]');
INSERT INTO public.notices VALUES (2, 2, 4, '2026-12-25 01:46:53.540281+00', 'revocation', 'Your path T2 in Test round is revoked (2032-04-01), and 50.00 refunded: Works', '["T2"]');
INSERT INTO public.returns VALUES (1, 4, 'revocation', 'Valley Rail', 'T2', '{"T2": "80000000"}', 'Works', 5000, '2026-12-25 01:46:53.532083+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 1790122068288235, NULL, NULL, '{}', true, false, NULL, '2026-12-25 01:46:51.918338+00', '2026-12-25 01:46:52.031479+00', NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6002184047062974, NULL, NULL, '{}', true, false, NULL, '2026-12-25 01:46:51.354301+00', '2026-12-25 01:46:51.406428+00', '2026-12-25 01:46:52.186807+00', '2026-12-25 01:46:52.464988+00', 1, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700, NULL, 0);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 4869925913135995, NULL, NULL, '{}', true, false, NULL, '2026-12-25 01:46:51.667398+00', '2026-12-25 01:46:51.759612+00', '2026-12-25 01:46:52.500459+00', NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.rounds VALUES (4, 'Test round', 'published', 2, NULL, '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, NULL, false, 7645559697771621, NULL, NULL, '{}', true, false, NULL, '2026-12-25 01:46:53.074566+00', '2026-12-25 01:46:53.112944+00', '2026-12-25 01:46:53.221537+00', '2026-12-25 01:46:53.476696+00', 3, 'd064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', 29400, '{"start": "2032-03-01", "end": "2032-04-30"}', 0);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "currency": null, "break_even_for_operators": false, "return_refund_share": 0, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-25 09:00:00+00', NULL, 0, '2026-12-25 01:46:52.988156+00', NULL, NULL);
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhook_deliveries VALUES (1, 1, 'msg_c6be30b11d372ee2719b5aa9c6e391a2', 'round.opened', '{"type":"round.opened","timestamp":"2026-12-25T01:46:53.113000Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 01:46:53.117255+00', NULL, NULL, '2026-12-25 01:46:53.117262+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (2, 1, 'msg_9838d25a06ff9b0101509450b6c3c406', 'round.closed', '{"type":"round.closed","timestamp":"2026-12-25T01:46:53.221580Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 01:46:53.228273+00', NULL, NULL, '2026-12-25 01:46:53.228284+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (3, 1, 'msg_b70e113d0e2d5fc506e6914b6d33e0dc', 'round.published', '{"type":"round.published","timestamp":"2026-12-25T01:46:53.484544Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":3}}', 'pending', 0, '2026-12-25 01:46:53.490657+00', NULL, NULL, '2026-12-25 01:46:53.490668+00', NULL);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-25 01:46:53.012288+00');
SELECT pg_catalog.setval('public.accounts_id_seq', 4, true);
SELECT pg_catalog.setval('public.api_keys_id_seq', 4, true);
SELECT pg_catalog.setval('public.audit_entries_id_seq', 49, true);
SELECT pg_catalog.setval('public.bids_id_seq', 10, true);
SELECT pg_catalog.setval('public.break_evens_id_seq', 1, true);
SELECT pg_catalog.setval('public.clearings_id_seq', 3, true);
SELECT pg_catalog.setval('public.closures_id_seq', 4, true);
SELECT pg_catalog.setval('public.jobs_id_seq', 6, true);
SELECT pg_catalog.setval('public.networks_id_seq', 2, true);
SELECT pg_catalog.setval('public.notices_id_seq', 2, true);
SELECT pg_catalog.setval('public.returns_id_seq', 1, true);
SELECT pg_catalog.setval('public.rounds_id_seq', 4, true);
SELECT pg_catalog.setval('public.schedules_id_seq', 1, true);
SELECT pg_catalog.setval('public.studies_id_seq', 1, true);
SELECT pg_catalog.setval('public.webhook_deliveries_id_seq', 3, true);
SELECT pg_catalog.setval('public.webhooks_id_seq', 1, true);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT pk_accounts PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT pk_api_keys PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT pk_audit_entries PRIMARY KEY (id);
ALTER TABLE ONLY public.bid_splits
    ADD CONSTRAINT pk_bid_splits PRIMARY KEY (round_id, operator_id);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT pk_bids PRIMARY KEY (id);
ALTER TABLE ONLY public.bids_under_way
    ADD CONSTRAINT pk_bids_under_way PRIMARY KEY (token);
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT pk_break_evens PRIMARY KEY (id);
ALTER TABLE ONLY public.browser_sessions
    ADD CONSTRAINT pk_browser_sessions PRIMARY KEY (sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT pk_clearings PRIMARY KEY (id);
ALTER TABLE ONLY public.closures
    ADD CONSTRAINT pk_closures PRIMARY KEY (id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT pk_documents PRIMARY KEY (sha256);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT pk_former_names PRIMARY KEY (role, folded_name);
ALTER TABLE ONLY public.idempotency_records
    ADD CONSTRAINT pk_idempotency_records PRIMARY KEY (account_id, key);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (id);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT pk_networks PRIMARY KEY (id);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT pk_notices PRIMARY KEY (id);
ALTER TABLE ONLY public.pruned_jobs
    ADD CONSTRAINT pk_pruned_jobs PRIMARY KEY (kind, status);
ALTER TABLE ONLY public.returns
    ADD CONSTRAINT pk_returns PRIMARY KEY (id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT pk_rounds PRIMARY KEY (id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT pk_schedules PRIMARY KEY (id);
ALTER TABLE ONLY public.studies
    ADD CONSTRAINT pk_studies PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT pk_webhook_deliveries PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT pk_webhooks PRIMARY KEY (id);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT uq_accounts_role_folded_name UNIQUE (role, folded_name);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT uq_api_keys_sha256 UNIQUE (sha256);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT uq_bids_round_id_operator_id_revision UNIQUE (round_id, operator_id, revision);
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT uq_break_evens_job_id UNIQUE (job_id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT uq_clearings_job_id UNIQUE (job_id);
ALTER TABLE ONLY public.studies
    ADD CONSTRAINT uq_studies_job_id UNIQUE (job_id);
CREATE INDEX ix_api_keys_account_id ON public.api_keys USING btree (account_id);
CREATE INDEX ix_audit_entries_round_id ON public.audit_entries USING btree (round_id);
CREATE UNIQUE INDEX ix_bids_standing ON public.bids USING btree (round_id, operator_id) WHERE (status = 'standing'::text);
CREATE INDEX ix_break_evens_account_id ON public.break_evens USING btree (account_id);
CREATE INDEX ix_break_evens_round_id ON public.break_evens USING btree (round_id);
CREATE INDEX ix_browser_sessions_key_id ON public.browser_sessions USING btree (key_id);
CREATE INDEX ix_clearings_awaits_publication ON public.clearings USING btree (awaits_publication);
CREATE INDEX ix_clearings_round_id ON public.clearings USING btree (round_id);
CREATE INDEX ix_closures_round_id ON public.closures USING btree (round_id);
CREATE INDEX ix_former_names_account_id ON public.former_names USING btree (account_id);
CREATE INDEX ix_idempotency_records_created_at ON public.idempotency_records USING btree (created_at);
CREATE INDEX ix_jobs_parent_id ON public.jobs USING btree (parent_id);
CREATE INDEX ix_jobs_status ON public.jobs USING btree (status);
CREATE INDEX ix_networks_railway_id ON public.networks USING btree (railway_id);
CREATE INDEX ix_notices_account_id ON public.notices USING btree (account_id);
CREATE INDEX ix_returns_round_id ON public.returns USING btree (round_id);
CREATE INDEX ix_rounds_network_id_service_date ON public.rounds USING btree (network_id, service_date);
CREATE INDEX ix_rounds_status ON public.rounds USING btree (status);
CREATE INDEX ix_studies_account_id ON public.studies USING btree (account_id);
CREATE INDEX ix_webhook_deliveries_status_next_attempt_at ON public.webhook_deliveries USING btree (status, next_attempt_at);
CREATE INDEX ix_webhook_deliveries_webhook_id ON public.webhook_deliveries USING btree (webhook_id);
CREATE INDEX ix_webhooks_account_id ON public.webhooks USING btree (account_id);
CREATE TRIGGER audit_entries_no_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_audit_change();
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT fk_api_keys_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT fk_audit_entries_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.bid_splits
    ADD CONSTRAINT fk_bid_splits_operator_id FOREIGN KEY (operator_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.bid_splits
    ADD CONSTRAINT fk_bid_splits_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT fk_bids_operator_id FOREIGN KEY (operator_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.bids
    ADD CONSTRAINT fk_bids_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT fk_break_evens_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT fk_break_evens_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT fk_break_evens_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.browser_sessions
    ADD CONSTRAINT fk_browser_sessions_key_id FOREIGN KEY (key_id) REFERENCES public.api_keys(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_checks_job_id FOREIGN KEY (checks_job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_problem_sha256 FOREIGN KEY (problem_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_proof_sha256 FOREIGN KEY (proof_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_result_sha256 FOREIGN KEY (result_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_start_from FOREIGN KEY (start_from) REFERENCES public.clearings(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_worth_sha256 FOREIGN KEY (worth_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.closures
    ADD CONSTRAINT fk_closures_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT fk_former_names_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.idempotency_records
    ADD CONSTRAINT fk_idempotency_records_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_output_sha256 FOREIGN KEY (output_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_parent_id FOREIGN KEY (parent_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT fk_networks_document_sha256 FOREIGN KEY (document_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT fk_notices_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT fk_notices_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.returns
    ADD CONSTRAINT fk_returns_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT fk_rounds_network_id FOREIGN KEY (network_id) REFERENCES public.networks(id);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT fk_rounds_sold_paths_sha256 FOREIGN KEY (sold_paths_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT fk_schedules_last_round_id FOREIGN KEY (last_round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT fk_schedules_network_id FOREIGN KEY (network_id) REFERENCES public.networks(id);
ALTER TABLE ONLY public.studies
    ADD CONSTRAINT fk_studies_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.studies
    ADD CONSTRAINT fk_studies_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.studies
    ADD CONSTRAINT fk_studies_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT fk_webhook_deliveries_webhook_id FOREIGN KEY (webhook_id) REFERENCES public.webhooks(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT fk_webhooks_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
