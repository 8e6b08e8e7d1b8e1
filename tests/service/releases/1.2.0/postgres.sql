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
    return_refund_share double precision DEFAULT '0'::double precision NOT NULL,
    buffer_minutes double precision DEFAULT '0'::double precision NOT NULL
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
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-25 02:38:00.643797+00', NULL);
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-25 02:38:00.963021+00', NULL);
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-25 02:38:02.177765+00', NULL);
INSERT INTO public.accounts VALUES (2, 'Valley Trains', 'valley trains', 'operator', '2026-12-25 02:38:00.852696+00', NULL);
INSERT INTO public.alembic_version VALUES ('0013');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-25 02:38:00.664779+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-25 02:38:00.862651+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-25 02:38:00.971861+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-25 02:38:02.185406+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-25 02:38:00.667547+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-25 02:38:00.737504+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-25 02:38:00.777537+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-25 02:38:00.790425+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 1, '{"closures_added": [{"id": 1, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-25 02:38:00.829605+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 6863942107967015}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-25 02:38:00.858513+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-25 02:38:00.863511+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-25 02:38:00.929319+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-25 02:38:00.950086+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-25 02:38:00.967638+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-25 02:38:00.972823+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-25 02:38:01.004844+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-25 02:38:01.020579+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-25 02:38:01.025382+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 2, '{"closures_added": [{"id": 2, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-25 02:38:01.07068+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 6978253238762653}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-25 02:38:01.113945+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-25 02:38:01.138294+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-25 02:38:01.175114+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-25 02:38:01.191522+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-25 02:38:01.197368+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 3, '{"closures_added": [{"id": 3, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-25 02:38:01.256244+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 5641378006930212}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-25 02:38:01.308529+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-25 02:38:01.337371+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-25 02:38:01.377164+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-25 02:38:01.406547+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-25 02:38:01.462549+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6863942107967015, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-25 02:38:01.558917+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327", "proof_sha256": "f6cba6f47bb4649a7716c6eda43af14ae4ac86b07849181ced16cb6c19663e0c"}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-25 02:38:01.629143+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-25 02:38:01.657656+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-25 02:38:01.691644+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6978253238762653, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-25 02:38:01.750716+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "73fe2da6d5caf1e1dfe198d9c1c16235bc6af19a081fd3a6e3569a909f89eef9", "proof_sha256": "938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804"}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-25 02:38:01.818656+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-25 02:38:01.858729+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-25 02:38:02.130321+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (35, '2026-12-25 02:38:02.161778+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (36, '2026-12-25 02:38:02.181435+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (37, '2026-12-25 02:38:02.186443+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (38, '2026-12-25 02:38:02.246696+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 2, "name": "Test line", "railway_id": 1, "version": 2}');
INSERT INTO public.audit_entries VALUES (39, '2026-12-25 02:38:02.298149+00', 'Infrastructure manager', 'manager', 1, 'round.created', 4, '{"period": {"start": "2032-03-01", "end": "2032-04-30"}, "name": "Test round", "network_id": 2, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (40, '2026-12-25 02:38:02.306429+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 4, '{"closures_added": [{"id": 4, "via": ["B"], "from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}}]}');
INSERT INTO public.audit_entries VALUES (41, '2026-12-25 02:38:02.373102+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 4, '{"seed": 2360274128483085}');
INSERT INTO public.audit_entries VALUES (42, '2026-12-25 02:38:02.432064+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 4, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (43, '2026-12-25 02:38:02.476198+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 4, '{}');
INSERT INTO public.audit_entries VALUES (44, '2026-12-25 02:38:02.551286+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 4, '{"clearing_id": 3, "seed_overridden": false, "problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 2360274128483085, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (45, '2026-12-25 02:38:02.55299+00', 'Infrastructure manager', 'manager', 1, 'clearing.directed', 4, '{"clearing_id": 3, "operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}');
INSERT INTO public.audit_entries VALUES (46, '2026-12-25 02:38:02.681915+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 4, '{"clearing_id": 3, "result_sha256": "187f3d49f0ae4b49cdfed61e6629e69f4cff2355fd19a75358ab9f8ba92db422", "proof_sha256": "af8ab836f060e943542b3aacf9adc135f7c9345fe0d75251129eeaa1b25cd5ed"}');
INSERT INTO public.audit_entries VALUES (47, '2026-12-25 02:38:02.822453+00', 'Infrastructure manager', 'manager', 1, 'round.published', 4, '{"clearing_id": 3, "result_sha256": "187f3d49f0ae4b49cdfed61e6629e69f4cff2355fd19a75358ab9f8ba92db422", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (48, '2026-12-25 02:38:02.868236+00', 'Infrastructure manager', 'manager', 1, 'path.revoked', 4, '{"return_id": 1, "operator": "Valley Rail", "train": "T2", "dates": ["2032-04-01"], "refund": 50, "reason": "Works"}');
INSERT INTO public.audit_entries VALUES (49, '2026-12-25 02:38:02.889112+00', 'Infrastructure manager', 'manager', 1, 'account.renamed', NULL, '{"account_id": 2, "name": "Valley Trains", "former_name": "Valley Rail", "role": "operator"}');
INSERT INTO public.bid_splits VALUES (4, 2, '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', '247731e01012b6d9f786a4030a3d1afaa78bcf43a313199e6fb678aa5ff0195f', '{"train_count": 4, "call_count": 8, "path_choices": 8, "byte_count": 254, "connection_count": 0, "fee_total": 9150, "split_steps": 6}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-25 02:38:00.897828+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-25 02:38:00.939972+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-25 02:38:00.982353+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-25 02:38:01.089887+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-25 02:38:01.125185+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-25 02:38:01.149308+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-25 02:38:01.27839+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-25 02:38:01.320557+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-25 02:38:01.35189+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (10, 4, 2, 1, 'standing', '2026-12-25 02:38:02.397019+00', '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 2, 4, 4, 254, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","operator":"Valley Rail"},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":50,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 9150);
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6863942107967015, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327', '{"seconds": 0.046, "optimal": true, "objective": 696, "bound": 696, "gap": 0, "total_value": 696, "revenue": 696, "trains_requested": 4, "trains_scheduled": 3, "train_counts": {"requested": 4, "scheduled": 3, "in_part": 0}}', false, false, NULL, true, '[]', 'f6cba6f47bb4649a7716c6eda43af14ae4ac86b07849181ced16cb6c19663e0c', '700df1870de80a49690d129fda234c0ba63b95bf95f3d04dc66c7030ab1b0265', NULL, NULL);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6978253238762653, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '73fe2da6d5caf1e1dfe198d9c1c16235bc6af19a081fd3a6e3569a909f89eef9', '{"seconds": 0.017, "optimal": true, "objective": 95.5, "bound": 95.5, "gap": 0, "total_value": 95.5, "revenue": 95.5, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 4, "scheduled": 1, "in_part": 0}}', false, false, NULL, false, '[]', '938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', NULL, NULL);
INSERT INTO public.clearings VALUES (3, 4, 6, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 2360274128483085, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '187f3d49f0ae4b49cdfed61e6629e69f4cff2355fd19a75358ab9f8ba92db422', '{"seconds": 0.058, "optimal": true, "objective": 2650, "bound": 2650, "gap": 0, "total_value": 2650, "revenue": 2650, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 2, "scheduled": 1, "in_part": 1}}', false, false, NULL, true, '[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}]', 'af8ab836f060e943542b3aacf9adc135f7c9345fe0d75251129eeaa1b25cd5ed', '599e7e294a7bb4a39e54fd0856a2c518a28a800c47dca7044b63c86453357846', NULL, NULL);
INSERT INTO public.closures VALUES (1, 1, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (2, 2, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (3, 3, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (4, 4, '{"from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}, "via": ["B"]}');
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327', '\x1f8b0800000000000003b5945b8e9b301486b732f2731a194220e16d5acd06466d5fa25164cc21b8e360649b4ca2a8bbea0ebab1fe865c4773abd48a971ccefd3b3fd9336a56aa219633d179c346cc11952c4f67e9649ec411cfe669c6a3e9886dc83a651a0446e378ccfb48699ad2b19c8f79928e9869bd5a0bcd726f3b8259fc20e9d506b5d339dc85e99a5039fc5e89166923e68d177ab911ba3b4659da5073b264672d357287ae77dfeed1f3c9d84796ef99d0da48e1fb81f6afceec3cb5986fb167a5418995c56e3b54f156a8068ee4e7e8e07224acace1aa49789647630ca7318a0e5148a82d89b06a14d6f65e07468b8711a3aa3216098b875329da0ae9031ea3c1ec0c56ad5b6b3643e229d8ab57067a63566dbc277bbd072a5e00e6985e6aa1d69878ffc2e53e7af3f3c9c61c0d9e94af4d876df730c40a0c0708ee51b5ed9188ac493eba6e1d8452469c93cc0a8a66d3ac92599216719689229a443c8dd2b4e0a29a25711515722e2769528a795196259555c9651633b4399e0a37342d59e14d40fa1df7a7ddcdbd501aa41598b2af51608eee65d75f6710a1ab55e5976bd5749e0063828b6d51f2fc06a40ef29b4fc790b9ac855d418c97d652791a50560417963a162e95939035907c4a42f650fcfc36485c585555bdda9d84c894df2d8f4d02548955068d3a7f1034bbc52a25b5c2face864f93cf723e018dcb98cf8811d62a4c3f444488e885f50ea7f89a5325b403a88b91ae2a7cf9fdcbd3cdddb6b5e4dc5fb1c6c2afb29e727e09fbca7c46fbe01b0e7945f63fc2e6efc246c473d82fa26ad4aaeeff0dde51e65bb47ac11d0f74617c4497a7baff5c94f1249f4edfe414273947c4039e3fd17f96b468060000');
INSERT INTO public.documents VALUES ('f6cba6f47bb4649a7716c6eda43af14ae4ac86b07849181ced16cb6c19663e0c', '\x1f8b08000000000000036d525d4ec3300cbe0aca73906237cb0faf880b20c4cb344da10d5b44d75669044c68b7e2065c0c275b59192892eb7cfe1c7fb6fbc186d8f7cfebe73eee5c6237c0d958bbd6b31b890bce363134eb31f9612ca1145de8c85d2ed9a36b5bbfbfba77a1659c3d005bf13f2016f0f6eb33f9abbbf721fa713c732fe12e6cb689ad5654c53db59eaa7cb09df729749be297da545a70204eeb37c517e4f769eb23dd90e3745bcfe38ddb67cd997c20766c7c9cbf7e0cd181d3c96fbaad77cd2902e728457c77c427b4e4113efabaef9a5ce81a50f062668718430c350d7659616528078431942c5118e44a23c23f162a63b2eada0dae0e699f2731b4aebc932be3495bee7c4c2e85fe38a3df9553ffe662963db558be94d2b8747ce9821f7619466394e068a1d805354488c8d666df42f6ad14796053734a685329125609d0c452a8b4aa88075a49c9112d011cd048ad0904853af7d786eee562cd274979e4afbea37ff3ac7eb6f41fe13fab9fd8f3c87939d40ad0d8510a5e91fc6bbacc57237425d170b02817a44f286b0d97609522b1b8b0abc3e1f00def8d561334030000');
INSERT INTO public.documents VALUES ('700df1870de80a49690d129fda234c0ba63b95bf95f3d04dc66c7030ab1b0265', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b430b3d130b53234303530b0b236353234bf3da5800bb1281113c000000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('73fe2da6d5caf1e1dfe198d9c1c16235bc6af19a081fd3a6e3569a909f89eef9', '\x1f8b08000000000000039d93416edb301045af1270ad1894644ab2766d910b046d3785618ca8a1cc5a160572e4c4307cabdea017ebc84a621b889ba2cb11877fe63f7e1d04768ded5094020672221201b11665b6c88b44a5495ae45992a934123bf4c1ba8e1be3593293a74eedba3a8852ce649c47c2f564b7d08a92fc805c563f5193ddb1f642cd54242a37742c3d150df47c3112e408dad50edae1adcfe30ebb73a907efb1d37b9efcf0ed91e73e39bf11e54140db3a0d745aea7073ef40d8f38e3f0ea2762cd178f6b76715f2603b3e981fa39723b2370efe72a77544e8aff596c70baf8a3dea16ec96471dde81f8aff82fe0b1fc93a5b51b8825b980869db0c3253fc9c6f6fdf87e63a1d7a83761d8b26b89b1813ccda52a00a581b8ca8d59cc135598b4aa755548a9aa44668b7996eb3a559936e922ad40d505169529048f7905c6245d8f1ec87956feceaf80fbbb47b02d43b53c5a7c8dc770f0f47a68c75da63884b535b4dada6e206416f71c297c66cdf32726759503bd06dfbca562aa5696704269908f62c99726e5da06cd016326f7f3316093f8f9eb9835f0d69853ec8206af2ded57af43243bd4ec658a4aa0975c894feca5c61e3c0d7efc4b645eaa9c715cf67ce61ef0def2f66347514aeee0147c082ab90665a00d4cea62a52b852fbf7f11de3d3cf71e43b805fb7f343adbace9835596c73fd95ce5f12b040000');
INSERT INTO public.documents VALUES ('938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '\x1f8b080000000000000385525d6e83300cbe4a95674f4a0249695fa75d609af65221941597a2a6804234adaab8d56eb08bcd0965ed567595c18e3e3ef3f92747d6b9b6dd149bd6ed8d674b01ac5f1b8b6c9925c02a579745efb1ebe317ef4cddd071b562afc65a3ccc9e4d6d19b017c172b80265041fbf3e3dce9e3e3a877d7fe6fe859bbada7a96e7a462de2c92ca91ed117ddd54f11cb5499a0307011212625aac4e48403921addfa2232c05154d4f5871cd2dcd21f4125363fa40f9ae4477a94d04417ac1e4c912182d3dd9940ecc6cd1943f358af8db907923526dd88cfcc0b9fb12bfc775db94a1ec07213944f79f690ef48cb3e95cbda6bdae5235d77318bdd632e5203557a42f32c5a5be19d522115c69b815efe50bad53884e0a35ba30725b37bbab0d877af11d1bba91e3fc2f76fb6bd7c5c49ad0f384a8f1301e6af0a27991a5d470962da80f315fe4c3307c03bd77882e03030000');
INSERT INTO public.documents VALUES ('9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc1220d34ccfd8c0dcd8c2d4d4c4c8d0ccc2ccbc56079f4e2363845643133d237373a83613334bcbda580023f0d26176000000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', '\x1f8b08000000000000037551c14ec3300cfd95a867a8da895d76453b704583cb4055d6ba5b58ea14c7d998aafd3b76aa1d409a9443fcfcf2f2fc3c1547875db132c58ec01e1fe104583c98e26c091deea374b69f5223f039d051891b886cbc43505e9b8800db8b36d66faf0a8511c8722085deadf77031afd6796d3159875963a1650f20455d55728fed01bae441bdf4d647102c5b6ab2a595595655b91470a430034c4949310d83a56ce0850d258ca60f642c5e8ce81bbb13fafc58beb1d8e52e0604b3031fcea5d91c5c347266e1528d752e8edeb6d9cc76fa33d1f347aaaafe89c1ac7f46821895ef72829b3a8f9fb80d830e56107c41cba222f0c9fa048d0f916fb35c35d7c8a953efd39d3dfc4bec5eb6d79c3bbb80bab1a900dceb82c4834d1c72f46e90efdde0b889d006ec945897397ac883ea950f12f9dc926a6f47c53369707e6c62f027c88bbdc97e5b125c221d14e58422a5668416c58d8275b928abe2fa0ba741cc6c6a020000');
INSERT INTO public.documents VALUES ('581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '\x1f8b0800000000000003b553cb6edb3010fc9560cf3220db4d1fba35fd83d6e8253084b5b48a58cba44052760dc1ffde594a7553c0ee29bd087cac6676678623598927e7f7548c64f92054d046427ce88c15ca28448ec6d940c5f348a6c6ed679cee0f54e419b9a3f8c87b635fa8887e904b36d73ccd35cb7f157d998b568f3790b6a096ea0f75e31d38137974582843f45cedd1d92aa35a7af671f052b6c2f589cfe5c1d8210a6ed719b1f7e6c8dd8d3bed78864e880aad7dbd05f4f692512fde38a836aa903e027d95af578b7cbdc897a011ab8a4e47ef16eb9cf04bd5b9804126c56f8dfd1b29ff50e4f91524ff34ed9c9512f353d1701704caf01950239d44f6d3fa99c260697bb937fb9be1c3c383542d5b13e0dd486ef7432d3d6ac6bc1cc50e9ab0de9b2a25887ad8c6a1dc21667080bd691afd0d1a96f0c3d89439ddcdf10be28fa652a5460ca340ce9b88d147da713038571ff19f66e955296a4394be44c09cad51f61eb88df92975d9736c5522b45e1bff3a800ec41c9d07e877ee3a393f7c65d34d51d1d668b3c2865364753e489c614a0e69fbad6a9dd3ea5b761c50029ca4c649d2f0ed806fe38db6ce51cd42478969ca458516a6d535f960c93f4e19981f6d7a2feaf29cffa962f977c5132974233065994387f4c6371ace3b132be07fa17fbcb2ab92f7d8b7975f163a7790b3040000');
INSERT INTO public.documents VALUES ('187f3d49f0ae4b49cdfed61e6629e69f4cff2355fd19a75358ab9f8ba92db422', '\x1f8b0800000000000003b554c16edb300cfd9541673790ec38767ddb3e612876098a8091e9588b6319b29cb608ba6fdf939da4c9d0141db05d0c53a248bef7481e04b71bd3b228040dde8a48f4cca528e26421e36caee27c9e27324f23b167d71bdbc251cde2991c3db56dcb5e147226d33c12b6f366478d28bc1b18e6fa276b6ff6881d2f521989b51dda107a3436d4e16124bcf5d4acf6d40c673fc77b6edfcc27ebb6a238086a1aabc98f351c6e96d97bee50d2f2204a8b5a370e705e50ac77645a5ccc5fa3e355cfe4748dab9ac98b42cd504d83d44df0c283da3105742a20f5be09b42c1f23c155651d1e2c1fcfa1f899b40f8cd80634bd7169769db3fbe9e1d9d99b1b057d506b63bd67778d03112f2995285f37647628f9f08e5a9fd5f942a599448ade53400bd28c839e239803b46647de06ac3f200cbf7cf94ea639f18cd38718c60ee08318600dfcebedf8ff0aab83c6c60ec73bc717b103ac27e36b3b84ac306803e5a620fdd674dd49075d33220e3b24cb2b4dc93ca5729d29a9549ef25c263971cce99a58b3be5f945a2572bdd0ea3e576596c4599965ebbc545556291248736a908fc01980170f2a288dece530f644454d8f762fe96564fe89793bfd2f81bf0d94a0978109bea1ab067c2b67420cb45d400bef95c66c006f9a40c49adc06c300f23fe0f958caaf5826f19d4cee64f6e9aafaa1fd332fa6f76fd2066d2f1898e6fd9f11d0d7a6f2ab9d69071fba077dcdcf50e7eae46a619c4a9f36cb64ad8ce769142a3e6f96297269fa23dde7d057476878535563e25e6347180f7dde44b91804e14025326202a69d8361991694f88af3923bcccee0c27695792125faecd2e71b7cc8390330938782c7b8286e8ed7247bfc3f647f7cfd0d944c776e0d060000');
INSERT INTO public.documents VALUES ('af8ab836f060e943542b3aacf9adc135f7c9345fe0d75251129eeaa1b25cd5ed', '\x1f8b08000000000000036d50ed6ac3300c7c95a1df2af8239b9d3e4619fb1342d192b418dc3ad81e2394ecd9273bdb605b11d8d29d4e2774833986703a9e42bc5086bd444803f909f62dc239baf198f234a74ae448eeca69d7c10b793f2d0f07721e109e25f4f81ffc5042ab9dd03b61eef1ea2ef84bd4b329bdfa894d6f30d04c83cb4bc9674f03efd80994a8b82b65ca2e5c2bc25174e19de2c880e416c9c048b9280c7214de5d4aa9ac1502552bebdb88229da3abc3ad5552b402fffcfd8a30f890dee2b6573d4b35d22cf6d379db82f3afae9f7aa4a59c6f23bf5d1afdf8649a069534561bd5afebfa09b9743db695010000');
INSERT INTO public.documents VALUES ('599e7e294a7bb4a39e54fd0856a2c518a28a800c47dca7044b63c86453357846', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b23133d43034363630b734b730b431323038bda5800a8b03f7b3c000000');
INSERT INTO public.documents VALUES ('d064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', '\x1f8b08000000000000034d8cb10ec23010437f0579ce50985036f8048458aa0e2772888840aaeb85aaaaf2ef5cd485c5b2e567f72b6280c7f500873cb29066b17ca39478d95d28262b022d13fc8a99f9b5f91eeffcb1460b9bce1c9a7f16d38744d389144375b8db4fc3574c4a1a6de3716a8f3c926811b6dc1d7dd7a1ba7fe66c0c89c42fa58dd81b31d4e1076863d602b0000000');
INSERT INTO public.former_names VALUES ('operator', 'valley rail', 2);
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6863942107967015, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.04466223899999022, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.007809302000168827, "objective": 696.0, "bound": 800.5}, {"seconds": 0.0439471780000531, "objective": 696.0, "bound": 696.0}, {"seconds": 0.04466223899999022, "objective": 696.0, "bound": 696.0}]', '11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327', NULL, '2026-12-25 02:38:01.457465+00', '2026-12-25 02:38:01.469532+00', '2026-12-25 02:38:01.536562+00', true, 0);
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6978253238762653, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.015579580000121496, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.004293011999834562, "objective": 95.5, "bound": 95.5}, {"seconds": 0.015579580000121496, "objective": 95.5, "bound": 95.5}]', '73fe2da6d5caf1e1dfe198d9c1c16235bc6af19a081fd3a6e3569a909f89eef9', NULL, '2026-12-25 02:38:01.689172+00', '2026-12-25 02:38:01.698455+00', '2026-12-25 02:38:01.733723+00', true, 0);
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "11d55395d1f84beb74ed0f3db6884b1540298bc777f9e97e1c9303ad97183327", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 6863942107967015, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.03884902800018608, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 02:38:01.81557+00', '2026-12-25 02:38:01.86581+00', '2026-12-25 02:38:01.938753+00', false, 0);
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.04256123100003606, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 02:38:01.854076+00', '2026-12-25 02:38:01.944118+00', '2026-12-25 02:38:02.036003+00', false, 0);
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', '2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', NULL, '2026-12-25 02:38:01.85514+00', '2026-12-25 02:38:02.046101+00', '2026-12-25 02:38:02.066575+00', false, 0);
INSERT INTO public.jobs VALUES (6, 'clearing', 'succeeded', '{"problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 2360274128483085, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.05471496199970716, "objective": 2650.0, "bound": 2650.0}', '[{"seconds": 0.017234785999789892, "objective": 2650.0, "bound": 7950.0}, {"seconds": 0.05393057599940221, "objective": 2650.0, "bound": 2650.0}, {"seconds": 0.05471496199970716, "objective": 2650.0, "bound": 2650.0}]', '187f3d49f0ae4b49cdfed61e6629e69f4cff2355fd19a75358ab9f8ba92db422', NULL, '2026-12-25 02:38:02.548054+00', '2026-12-25 02:38:02.563027+00', '2026-12-25 02:38:02.649654+00', true, 0);
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 02:38:00.735858+00', 1, 1, NULL, NULL, 0);
INSERT INTO public.networks VALUES (2, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 02:38:02.244227+00', 1, 2, NULL, NULL, 0);
INSERT INTO public.notices VALUES (1, 2, 4, '2026-12-25 02:38:02.837043+00', 'direction', 'The manager directed that train T2 run on 53 of its days (Mon-Sat). The reason given: School', '["T2"]');
INSERT INTO public.notices VALUES (2, 2, 4, '2026-12-25 02:38:02.871127+00', 'revocation', 'Your path T2 in Test round is revoked (2032-04-01), and 50.00 refunded: Works', '["T2"]');
INSERT INTO public.returns VALUES (1, 4, 'revocation', 'Valley Rail', 'T2', '{"T2": "80000000"}', 'Works', 5000, '2026-12-25 02:38:02.866437+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 5641378006930212, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:38:01.190151+00', '2026-12-25 02:38:01.256135+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6863942107967015, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:38:00.774268+00', '2026-12-25 02:38:00.829528+00', '2026-12-25 02:38:01.406517+00', '2026-12-25 02:38:01.62385+00', 1, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700, NULL, 0, 0);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6978253238762653, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:38:01.019507+00', '2026-12-25 02:38:01.070609+00', '2026-12-25 02:38:01.657632+00', NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (4, 'Test round', 'published', 2, NULL, '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, NULL, false, 2360274128483085, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:38:02.290744+00', '2026-12-25 02:38:02.373011+00', '2026-12-25 02:38:02.476154+00', '2026-12-25 02:38:02.813385+00', 3, 'd064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', 29400, '{"start": "2032-03-01", "end": "2032-04-30"}', 0, 0);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "buffer_minutes": 0, "currency": null, "break_even_for_operators": false, "return_refund_share": 0, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-25 09:00:00+00', NULL, 0, '2026-12-25 02:38:02.128493+00', NULL, NULL);
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhook_deliveries VALUES (1, 1, 'msg_078ad964b2d030e7553dc8f96b4ee590', 'round.opened', '{"type":"round.opened","timestamp":"2026-12-25T02:38:02.373102Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 02:38:02.380398+00', NULL, NULL, '2026-12-25 02:38:02.380408+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (2, 1, 'msg_82badefdaff602e36b6d5cd6505aaded', 'round.closed', '{"type":"round.closed","timestamp":"2026-12-25T02:38:02.476198Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 02:38:02.482849+00', NULL, NULL, '2026-12-25 02:38:02.482859+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (3, 1, 'msg_afbf81d614e7a1a0155f2e5455987936', 'round.published', '{"type":"round.published","timestamp":"2026-12-25T02:38:02.822453Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":3}}', 'pending', 0, '2026-12-25 02:38:02.830474+00', NULL, NULL, '2026-12-25 02:38:02.830487+00', NULL);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-25 02:38:02.159103+00');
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
