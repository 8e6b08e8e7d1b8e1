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
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-25 03:11:34.558781+00', NULL);
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-25 03:11:34.853692+00', NULL);
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-25 03:11:36.03496+00', NULL);
INSERT INTO public.accounts VALUES (2, 'Valley Trains', 'valley trains', 'operator', '2026-12-25 03:11:34.765358+00', NULL);
INSERT INTO public.alembic_version VALUES ('0013');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-25 03:11:34.578724+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-25 03:11:34.775174+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-25 03:11:34.860128+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-25 03:11:36.041092+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-25 03:11:34.582059+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-25 03:11:34.655083+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-25 03:11:34.690555+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-25 03:11:34.715068+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 1, '{"closures_added": [{"id": 1, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-25 03:11:34.747467+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 2757651638764250}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-25 03:11:34.770751+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-25 03:11:34.77584+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-25 03:11:34.826845+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-25 03:11:34.843597+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-25 03:11:34.85746+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-25 03:11:34.860741+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-25 03:11:34.884735+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-25 03:11:34.896486+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-25 03:11:34.900801+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 2, '{"closures_added": [{"id": 2, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-25 03:11:34.936129+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 6502006364659234}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-25 03:11:34.971731+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-25 03:11:34.987719+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-25 03:11:35.013787+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-25 03:11:35.026876+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-25 03:11:35.031789+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 3, '{"closures_added": [{"id": 3, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-25 03:11:35.087214+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 1845241218925917}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-25 03:11:35.126094+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-25 03:11:35.146633+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-25 03:11:35.180627+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-25 03:11:35.217153+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-25 03:11:35.28649+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 2757651638764250, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-25 03:11:35.409519+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f", "proof_sha256": "968a81270958fb911a976ae9284fd05aebc7545fcd4bd182529e7bad64d1118b"}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-25 03:11:35.496132+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-25 03:11:35.529104+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-25 03:11:35.565164+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6502006364659234, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-25 03:11:35.614532+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "55aa1baf30ff8116be05ba4a7994afbf53e6598d1ec073d08091e7c1e5cde476", "proof_sha256": "938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804"}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-25 03:11:35.68693+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-25 03:11:35.736766+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-25 03:11:35.992004+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (35, '2026-12-25 03:11:36.0233+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (36, '2026-12-25 03:11:36.037856+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (37, '2026-12-25 03:11:36.042003+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (38, '2026-12-25 03:11:36.080986+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 2, "name": "Test line", "railway_id": 1, "version": 2}');
INSERT INTO public.audit_entries VALUES (39, '2026-12-25 03:11:36.099863+00', 'Infrastructure manager', 'manager', 1, 'round.created', 4, '{"period": {"start": "2032-03-01", "end": "2032-04-30"}, "name": "Test round", "network_id": 2, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (40, '2026-12-25 03:11:36.106935+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 4, '{"closures_added": [{"id": 4, "via": ["B"], "from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}}]}');
INSERT INTO public.audit_entries VALUES (41, '2026-12-25 03:11:36.147443+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 4, '{"seed": 937170083399007}');
INSERT INTO public.audit_entries VALUES (42, '2026-12-25 03:11:36.179428+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 4, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (43, '2026-12-25 03:11:36.205663+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 4, '{}');
INSERT INTO public.audit_entries VALUES (44, '2026-12-25 03:11:36.273194+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 4, '{"clearing_id": 3, "seed_overridden": false, "problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 937170083399007, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (45, '2026-12-25 03:11:36.274439+00', 'Infrastructure manager', 'manager', 1, 'clearing.directed', 4, '{"clearing_id": 3, "operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}');
INSERT INTO public.audit_entries VALUES (46, '2026-12-25 03:11:36.341253+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 4, '{"clearing_id": 3, "result_sha256": "18fd20ee9e8443bd48abf8308f8ea96bb9f86d7d69ee6b2d02ee9e5b475cddff", "proof_sha256": "44fe3cbd51affef0506e513e89f4348e3a3790549fc9250f30636419d4b0537d"}');
INSERT INTO public.audit_entries VALUES (47, '2026-12-25 03:11:36.381116+00', 'Infrastructure manager', 'manager', 1, 'round.published', 4, '{"clearing_id": 3, "result_sha256": "18fd20ee9e8443bd48abf8308f8ea96bb9f86d7d69ee6b2d02ee9e5b475cddff", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (48, '2026-12-25 03:11:36.407265+00', 'Infrastructure manager', 'manager', 1, 'path.revoked', 4, '{"return_id": 1, "operator": "Valley Rail", "train": "T2", "dates": ["2032-04-01"], "refund": 50, "reason": "Works"}');
INSERT INTO public.audit_entries VALUES (49, '2026-12-25 03:11:36.430034+00', 'Infrastructure manager', 'manager', 1, 'account.renamed', NULL, '{"account_id": 2, "name": "Valley Trains", "former_name": "Valley Rail", "role": "operator"}');
INSERT INTO public.bid_splits VALUES (4, 2, '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', '247731e01012b6d9f786a4030a3d1afaa78bcf43a313199e6fb678aa5ff0195f', '{"train_count": 4, "call_count": 8, "path_choices": 8, "byte_count": 254, "connection_count": 0, "fee_total": 9150, "split_steps": 6}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-25 03:11:34.803774+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-25 03:11:34.834976+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-25 03:11:34.868427+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-25 03:11:34.95021+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-25 03:11:34.979688+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-25 03:11:34.99535+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-25 03:11:35.102388+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-25 03:11:35.135566+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-25 03:11:35.156675+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (10, 4, 2, 1, 'standing', '2026-12-25 03:11:36.162177+00', '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 2, 4, 4, 254, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","operator":"Valley Rail"},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":50,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 9150);
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 2757651638764250, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', 'b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f', '{"seconds": 0.047, "optimal": true, "objective": 696, "bound": 696, "gap": 0, "total_value": 696, "revenue": 696, "trains_requested": 4, "trains_scheduled": 3, "train_counts": {"requested": 4, "scheduled": 3, "in_part": 0}}', false, false, NULL, true, '[]', '968a81270958fb911a976ae9284fd05aebc7545fcd4bd182529e7bad64d1118b', '99bd12f272cc0863ca5daa6d8f302a98aec9821ecb31cfe8f120ac503cfd9adf', NULL, NULL);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6502006364659234, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '55aa1baf30ff8116be05ba4a7994afbf53e6598d1ec073d08091e7c1e5cde476', '{"seconds": 0.017, "optimal": true, "objective": 95.5, "bound": 95.5, "gap": 0, "total_value": 95.5, "revenue": 95.5, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 4, "scheduled": 1, "in_part": 0}}', false, false, NULL, false, '[]', '938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', NULL, NULL);
INSERT INTO public.clearings VALUES (3, 4, 6, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 937170083399007, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '18fd20ee9e8443bd48abf8308f8ea96bb9f86d7d69ee6b2d02ee9e5b475cddff', '{"seconds": 0.03, "optimal": true, "objective": 2650, "bound": 2650, "gap": 0, "total_value": 2650, "revenue": 2650, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 2, "scheduled": 1, "in_part": 1}}', false, false, NULL, true, '[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}]', '44fe3cbd51affef0506e513e89f4348e3a3790549fc9250f30636419d4b0537d', 'd8f130453391174c4647f7ed561ca5c79167d2cc9a45ac4923a1b76e64ce0b17', NULL, NULL);
INSERT INTO public.closures VALUES (1, 1, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (2, 2, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (3, 3, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (4, 4, '{"from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}, "via": ["B"]}');
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f', '\x1f8b0800000000000003b5944b6edb301086af1270ad1ad483b6a25d5be40241db4d10181435b2d8c8a240524e0ca3b7ea0d7ab1fe94e227f2eaa2d0c6230eff99f9e697778cba95ee88154c0edeb08839a28a15c9422ce6229ea7f9629e2582476c43d669d321319e25333e662ad3558e157cc6b345c44ceff55ab6acf0762084e54f525e6fa03dbf9e47ac344307e5f1f74af6b816316fbc6c971bd90efb2c4b1bea0e911aaca54e6d51f5e6fb2d6a3e1afbc08a1d936d6b94f46343bb577b769e7af477b7639581c4ca62b62d54bc95bac341f62b7a3e7224ad6a70d490f4ac886768ae452b6dc8c285c6920ca3c6616cefdbc0e8ee3e6254d7c6e2c2ddfd418a9ea4f2018f69c1ec0856af7b6b36d3c543b2d7af34f446afadf19eecf91c503c01ccd1bd6aa55ea3e3dd0b9bfbe8ce8f2b9b711478d4be3103a6dd21902b309c20b807ddf77b22aa21f5e08635062f934ca42ae775155355aa5c64b11024442ed475aa1671c2cb440a49a2cc699e64692e844aa9cc25cf25a52a6128b35f1576687ab2d29b80f407f64fdbab5ba95b90d660cabec58139aa57c3b89dc984aed1b55fae753778028c141b7b82e4f14d70f664bf6b3113c0d648bbba8896dad384b2261cc501ef245c69a7606b20f99485db93f8f16db0b8b4baae47b73b059369bf5dee8b04a80aa34c1e75fed9d0ec3346a9a897d60f367c9a3c2f780a1aa7395f9023add5e87eca8891311aeb1d4ec939a75ab60ea04e5a3a53f8fae7b7a7ab9ba7de9273ffc41a03bfca5a707e0afb2cbca0fd7c76c9fba0fe5f60f3776123e312f68ba83abd6ac67f83779cf916add170fb059d041ff1e5ffe394a485106f724ab28223e31ecf5f721e2bcc68060000');
INSERT INTO public.documents VALUES ('968a81270958fb911a976ae9284fd05aebc7545fcd4bd182529e7bad64d1118b', '\x1f8b08000000000000036d52516edb300cbd4aa16f1690284b96fa5bec0243d19f2008345b4d843ab6210bed8222b7da0d7ab15272dc78d92080a61e69be47521f6c8cc3f0b27b19e2d125f620804d8deb3c7ba85001dbc7d0eea6e4c7a9845274a12777b361cfaeebfce9eea70b1d03f624d816fe01b1808f9f7f92bffbf17b8c7e9aaeb9b7701ff687c4b65b6271bf3a4f2c1fece87d0afdbef8859ba83908cae9fcbef89cfc211d7ca41b022eb7dd3adeba53d69c93cf941d5b1fd7d5e7101d311faae10edeb5175c2c31c27d3fa30b366b997c33f46da6b817c8a198ef43f131868606ba41a168a642682d0c0869a49620d0a225d2ff7cb2d8c68dae09e994073076ae94c9f47811951b9e924b619847f337711ade5dcc8a2f9d7df7d7ba3457bac90fc7a2d318cd816415aba81b4278b636fb5664df563ccf7ee94d295d5b5d01a251b632a06a230902296b5408122daf34a0e05a5a90425afa9bfaeb42ff7ab3dd8ba43ced37dfd393bcaa5fed7a3ddfb2ffdd92bd8e5c3743ad0843b22b0e92e4dfd365bd192b95d1f47e10b534805cd7b5860a39af49332ab53d9fcf5f14f910222b030000');
INSERT INTO public.documents VALUES ('99bd12f272cc0863ca5daa6d8f302a98aec9821ecb31cfe8f120ac503cfd9adf', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b43733d4b43430b43234b13434373331373d3da58006fcb61053c000000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('55aa1baf30ff8116be05ba4a7994afbf53e6598d1ec073d08091e7c1e5cde476', '\x1f8b08000000000000039d535b6edb3010bc4ac06fc5a0643d2cfdb5452e10b4fd290c83a256326b5914c89513c3f0ad7a835eac232b896d206e8afe69b9cb999de1e820a86b4c47a2106a602b02e1892a51a4898ca44ce7699c2679348f03b123e78ded3018cea2993c4d6adb555e147226c32c10b667b355ad28d80d84b2fc499acd0ed879324b0251daa103f45434aac7c540b065d5ae76aa1ddee61ceda83b977a708e3abd07f3c3b747f03e59b711c541a8b6b55af169a9c3cdbd3d538f1d7f1c446501d138e8db03859d321d1af1317869b1b9d1f8cb9dd63293bbc65b1e2fb426d0a85b65b6a03abc63e2bfda7f611ee09f0cafedc08044a11a2881c2259e6463fa7e7cbfb1d06bd21b3f6ca13aceeb342b2955aa227c53b248e73a2bb32a2795d6795496895a54512cb354535a8749968765956a9d579274ac05685e0d8393b627a7d83a207fc72bd0feee519916a61a508bafe1180eb057433bee32c5c1af4dcdabade9062678713f0f043d03f37c04a7ae72a0d7ca356fa998aa95619aacac09ad50e2d2845c19af113078721f8f019bc0cfa763d69433757d8a9dd7ca69c3fbd52b8984420d2d53543cbfe44a7c82968a7ae57870e35f22b322c960c7e5cc67cc28e70cb61f271685c40452f0a151d1b551b56a3d9cba58e90ae1cbef5f4c770fcfbd23ef6f99fd3f189d69d6fcc12acbe31fc4ffea162b040000');
INSERT INTO public.documents VALUES ('938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '\x1f8b080000000000000385525d6e83300cbe4a95674f4a0249695fa75d609af65221941597a2a6804234adaab8d56eb08bcd0965ed567595c18e3e3ef3f92747d6b9b6dd149bd6ed8d674b01ac5f1b8b6c9925c02a579745efb1ebe317ef4cddd071b562afc65a3ccc9e4d6d19b017c172b80265041fbf3e3dce9e3e3a877d7fe6fe859bbada7a96e7a462de2c92ca91ed117ddd54f11cb5499a0307011212625aac4e48403921addfa2232c05154d4f5871cd2dcd21f4125363fa40f9ae4477a94d04417ac1e4c912182d3dd9940ecc6cd1943f358af8db907923526dd88cfcc0b9fb12bfc775db94a1ec07213944f79f690ef48cb3e95cbda6bdae5235d77318bdd632e5203557a42f32c5a5be19d522115c69b815efe50bad53884e0a35ba30725b37bbab0d877af11d1bba91e3fc2f76fb6bd7c5c49ad0f384a8f1301e6af0a27991a5d470962da80f315fe4c3307c03bd77882e03030000');
INSERT INTO public.documents VALUES ('9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc1220d34ccfd8c0dcd8c2d4d4c4c8d0ccc2ccbc56079f4e2363845643133d237373a83613334bcbda580023f0d26176000000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', '\x1f8b08000000000000037551c14ec3300cfd95a867a8da895d76453b704583cb4055d6ba5b58ea14c7d998aafd3b76aa1d409a9443fcfcf2f2fc3c1547875db132c58ec01e1fe104583c98e26c091deea374b69f5223f039d051891b886cbc43505e9b8800db8b36d66faf0a8511c8722085deadf77031afd6796d3159875963a1650f20455d55728fed01bae441bdf4d647102c5b6ab2a595595655b91470a430034c4949310d83a56ce0850d258ca60f642c5e8ce81bbb13fafc58beb1d8e52e0604b3031fcea5d91c5c347266e1528d752e8edeb6d9cc76fa33d1f347aaaafe89c1ac7f46821895ef72829b3a8f9fb80d830e56107c41cba222f0c9fa048d0f916fb35c35d7c8a953efd39d3dfc4bec5eb6d79c3bbb80bab1a900dceb82c4834d1c72f46e90efdde0b889d006ec945897397ac883ea950f12f9dc926a6f47c53369707e6c62f027c88bbdc97e5b125c221d14e58422a5668416c58d8275b928abe2fa0ba741cc6c6a020000');
INSERT INTO public.documents VALUES ('581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '\x1f8b0800000000000003b553cb6edb3010fc9560cf3220db4d1fba35fd83d6e8253084b5b48a58cba44052760dc1ffde594a7553c0ee29bd087cac6676678623598927e7f7548c64f92054d046427ce88c15ca28448ec6d940c5f348a6c6ed679cee0f54e419b9a3f8c87b635fa8887e904b36d73ccd35cb7f157d998b568f3790b6a096ea0f75e31d38137974582843f45cedd1d92aa35a7af671f052b6c2f589cfe5c1d8210a6ed719b1f7e6c8dd8d3bed78864e880aad7dbd05f4f692512fde38a836aa903e027d95af578b7cbdc897a011ab8a4e47ef16eb9cf04bd5b9804126c56f8dfd1b29ff50e4f91524ff34ed9c9512f353d1701704caf01950239d44f6d3fa99c260697bb937fb9be1c3c383542d5b13e0dd486ef7432d3d6ac6bc1cc50e9ab0de9b2a25887ad8c6a1dc21667080bd691afd0d1a96f0c3d89439ddcdf10be28fa652a5460ca340ce9b88d147da713038571ff19f66e955296a4394be44c09cad51f61eb88df92975d9736c5522b45e1bff3a800ec41c9d07e877ee3a393f7c65d34d51d1d668b3c2865364753e489c614a0e69fbad6a9dd3ea5b761c50029ca4c649d2f0ed806fe38db6ce51cd42478969ca458516a6d535f960c93f4e19981f6d7a2feaf29cffa962f977c5132974233065994387f4c6371ace3b132be07fa17fbcb2ab92f7d8b7975f163a7790b3040000');
INSERT INTO public.documents VALUES ('18fd20ee9e8443bd48abf8308f8ea96bb9f86d7d69ee6b2d02ee9e5b475cddff', '\x1f8b0800000000000003b554db6edb300cfd9541cf6e20dbb9fa6dfb84a1d84b5004b44dc55a14cb90e5b445d07dfb8eac244d86b6e880ed2531258ae43987e45170bbd52d8b42d0e0ad4844cf5c8b62952fd28594cb3c5fada45c24e2c0aed7b6855f3ac9267274ac6c5bf7a290139927c2765eefc988c2bb8161963fb9f2fa80c8d97c261351daa145e0686ca9c3bb4478ebc96c0e64868b9fe303b7afe6a3753b511c0519632bf26309c7f78aec3d7728687d14b545a55b072ccf28d53bd22d2ea62fc9e9aa67725583ab86c98b229da01883cc2678e141e39802b634e0f4de044ed60f8960a5acc383f5c325143f51e5031fd680a45722f5be73f6101f5e9cbd7ea7a00f6a35d67b76b73810f19a5189f22b437a8f928f6f68f54991af349a4864e83d05b0e04c3ba8396239426976e46d80fa03b2f0f397efa4cd99669cde6730f6c01eb40069a0bfda8ddf2fb03a28aced70ba737c153ba07ad4beb143c80a83b6102e06e977baebce32540d23e2b047b272ca349df374aa645d513e43c766cb54f26a31a76c55ab2c63dc96b35455f312ff8acab45432ad67ab3a9f93124873ee8f8fc0698017f769101ad9eb616c0945a647b3d7f43c12ffc8bc8bdf6be06f0325e86460826f68aa01bfcae910035d17d0c27b53613280778621aa1a725b8c02c8ff80e75329bf3299677732bf938b4f57d50fed9f79977f9736687bc5409cf67f4640df68e5377bdd0e3e740fda9a9fa0cecdc9cdba383316f74ab436da739c04c597bd1223d7ba3fd17d097d738486d74a8d89fb0a2b427be8f32acad52008072a91111310570e8625ae27f115e73577989dc185cd2a978594e8b36b9f6ff021e734c0448f141ee39e7877bca2ecd9ff90fde1e5376bd7a10109060000');
INSERT INTO public.documents VALUES ('44fe3cbd51affef0506e513e89f4348e3a3790549fc9250f30636419d4b0537d', '\x1f8b08000000000000036d50db6ac3300cfd95e167176467b9b49f51c65e42295ae2a606270e8ec728a5fbf6c94ab2ee520cd65de7e85cc518bc3f1d4f3ef418c54e493135e88cd86da5e8826d8f5334e3c48518d00ee4d6b57845e7cce5698fd609295e9438c8ffc94f0d99de40b681f2515d3f4cfe1a3a1028be3943a057d11b13edd0b1cf548809508733dde2f97836817c4d59f68ff75a8b97441d0e37aa85d6849f3b5341f2a3493c1b6c978c928a32669863451d299e4ce38796d77d4f8dc136a45aad41e725c8c5a82207a8e46c1274832336365ed211a3431e498b13e52962b49ecf5aa844ff812161130f466e31a68952d24be2d89e31ab0a0872abf87f8674c5caa7506551e585fc63998bf3d37b98c55d055532bb4bca722c5d332ba6300bc9c18a9229d040e82acf8904897cbb7d011601c2f25a020000');
INSERT INTO public.documents VALUES ('d8f130453391174c4647f7ed561ca5c79167d2cc9a45ac4923a1b76e64ce0b17', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b43733d43737323433373537373134363d3da5800f2a67f483b000000');
INSERT INTO public.documents VALUES ('d064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', '\x1f8b08000000000000034d8cb10ec23010437f0579ce50985036f8048458aa0e2772888840aaeb85aaaaf2ef5cd485c5b2e567f72b6280c7f500873cb29066b17ca39478d95d28262b022d13fc8a99f9b5f91eeffcb1460b9bce1c9a7f16d38744d389144375b8db4fc3574c4a1a6de3716a8f3c926811b6dc1d7dd7a1ba7fe66c0c89c42fa58dd81b31d4e1076863d602b0000000');
INSERT INTO public.former_names VALUES ('operator', 'valley rail', 2);
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 2757651638764250, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.044963555001231725, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.00878664599986223, "objective": 696.0, "bound": 800.5}, {"seconds": 0.0437029460008489, "objective": 696.0, "bound": 696.0}, {"seconds": 0.044963555001231725, "objective": 696.0, "bound": 696.0}]', 'b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f', NULL, '2026-12-25 03:11:35.280289+00', '2026-12-25 03:11:35.295393+00', '2026-12-25 03:11:35.369959+00', true, 0);
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6502006364659234, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.01541404700037674, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.0047656509996159, "objective": 95.5, "bound": 95.5}, {"seconds": 0.01541404700037674, "objective": 95.5, "bound": 95.5}]', '55aa1baf30ff8116be05ba4a7994afbf53e6598d1ec073d08091e7c1e5cde476', NULL, '2026-12-25 03:11:35.563126+00', '2026-12-25 03:11:35.56991+00', '2026-12-25 03:11:35.600178+00', true, 0);
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "b64d457d66bc8ba48edc887b81ab1357bfbdeaf0716ab1ce3ac481645689644f", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 2757651638764250, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.033580379000341054, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 03:11:35.683449+00', '2026-12-25 03:11:35.745124+00', '2026-12-25 03:11:35.819783+00', false, 0);
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.03852202300004137, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 03:11:35.730191+00', '2026-12-25 03:11:35.825436+00', '2026-12-25 03:11:35.9016+00', false, 0);
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', '2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', NULL, '2026-12-25 03:11:35.731975+00', '2026-12-25 03:11:35.908166+00', '2026-12-25 03:11:35.922734+00', false, 0);
INSERT INTO public.jobs VALUES (6, 'clearing', 'succeeded', '{"problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 937170083399007, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.02865539800041006, "objective": 2650.0, "bound": 2650.0}', '[{"seconds": 0.008746846000576625, "objective": 2650.0, "bound": 7950.0}, {"seconds": 0.0281926450006722, "objective": 2650.0, "bound": 2650.0}, {"seconds": 0.02865539800041006, "objective": 2650.0, "bound": 2650.0}]', '18fd20ee9e8443bd48abf8308f8ea96bb9f86d7d69ee6b2d02ee9e5b475cddff', NULL, '2026-12-25 03:11:36.270735+00', '2026-12-25 03:11:36.280408+00', '2026-12-25 03:11:36.324999+00', true, 0);
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 03:11:34.65297+00', 1, 1, NULL, NULL, 0);
INSERT INTO public.networks VALUES (2, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 03:11:36.080258+00', 1, 2, NULL, NULL, 0);
INSERT INTO public.notices VALUES (1, 2, 4, '2026-12-25 03:11:36.385384+00', 'direction', 'The manager directed that train T2 run on 53 of its days (Mon-Sat). The reason given: School', '["T2"]');
INSERT INTO public.notices VALUES (2, 2, 4, '2026-12-25 03:11:36.409462+00', 'revocation', 'Your path T2 in Test round is revoked (2032-04-01), and 50.00 refunded: Works', '["T2"]');
INSERT INTO public.returns VALUES (1, 4, 'revocation', 'Valley Rail', 'T2', '{"T2": "80000000"}', 'Works', 5000, '2026-12-25 03:11:36.405797+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 1845241218925917, NULL, NULL, '{}', true, false, NULL, '2026-12-25 03:11:35.025473+00', '2026-12-25 03:11:35.087147+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 2757651638764250, NULL, NULL, '{}', true, false, NULL, '2026-12-25 03:11:34.687731+00', '2026-12-25 03:11:34.747379+00', '2026-12-25 03:11:35.217121+00', '2026-12-25 03:11:35.490781+00', 1, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700, NULL, 0, 0);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6502006364659234, NULL, NULL, '{}', true, false, NULL, '2026-12-25 03:11:34.895349+00', '2026-12-25 03:11:34.93607+00', '2026-12-25 03:11:35.529069+00', NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (4, 'Test round', 'published', 2, NULL, '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, NULL, false, 937170083399007, NULL, NULL, '{}', true, false, NULL, '2026-12-25 03:11:36.098591+00', '2026-12-25 03:11:36.147379+00', '2026-12-25 03:11:36.205637+00', '2026-12-25 03:11:36.378584+00', 3, 'd064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', 29400, '{"start": "2032-03-01", "end": "2032-04-30"}', 0, 0);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "buffer_minutes": 0, "currency": null, "break_even_for_operators": false, "return_refund_share": 0, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-25 09:00:00+00', NULL, 0, '2026-12-25 03:11:35.989544+00', NULL, NULL);
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhook_deliveries VALUES (1, 1, 'msg_adff024bc66bf29a5ff74c2189fcff2a', 'round.opened', '{"type":"round.opened","timestamp":"2026-12-25T03:11:36.147443Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 03:11:36.151688+00', NULL, NULL, '2026-12-25 03:11:36.151696+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (2, 1, 'msg_dcd3ce7eb82f831e4dbf5f21577a7562', 'round.closed', '{"type":"round.closed","timestamp":"2026-12-25T03:11:36.205663Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 03:11:36.209876+00', NULL, NULL, '2026-12-25 03:11:36.209884+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (3, 1, 'msg_0080ebb6600ea67c1305c57227291617', 'round.published', '{"type":"round.published","timestamp":"2026-12-25T03:11:36.381116Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":3}}', 'pending', 0, '2026-12-25 03:11:36.383326+00', NULL, NULL, '2026-12-25 03:11:36.38333+00', NULL);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-25 03:11:36.021275+00');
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
