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
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-25 02:51:06.998044+00', NULL);
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-25 02:51:07.295277+00', NULL);
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-25 02:51:08.451487+00', NULL);
INSERT INTO public.accounts VALUES (2, 'Valley Trains', 'valley trains', 'operator', '2026-12-25 02:51:07.189393+00', NULL);
INSERT INTO public.alembic_version VALUES ('0013');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-25 02:51:07.015859+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-25 02:51:07.199366+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-25 02:51:07.300113+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-25 02:51:08.455581+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-25 02:51:07.018454+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-25 02:51:07.080633+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-25 02:51:07.125418+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-25 02:51:07.134203+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 1, '{"closures_added": [{"id": 1, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-25 02:51:07.169362+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 6862966030294244}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-25 02:51:07.195306+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-25 02:51:07.200329+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-25 02:51:07.265814+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-25 02:51:07.286037+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-25 02:51:07.297848+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-25 02:51:07.300655+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-25 02:51:07.338977+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-25 02:51:07.356456+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-25 02:51:07.362054+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 2, '{"closures_added": [{"id": 2, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-25 02:51:07.395265+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 5210659626402160}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-25 02:51:07.441936+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-25 02:51:07.460172+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-25 02:51:07.492873+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-25 02:51:07.509445+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-25 02:51:07.517773+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 3, '{"closures_added": [{"id": 3, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-25 02:51:07.557215+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 5923664238729814}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-25 02:51:07.596752+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-25 02:51:07.619486+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-25 02:51:07.653254+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-25 02:51:07.69334+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-25 02:51:07.753561+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6862966030294244, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-25 02:51:07.862686+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1", "proof_sha256": "54c1f179ab2433f758e61b5d6e8d5e02bb2ab9d745d78f74b06acd8d75de52ca"}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-25 02:51:07.944024+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-25 02:51:07.980992+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-25 02:51:08.014028+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5210659626402160, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-25 02:51:08.074676+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "cdcd90c1258bab7468f8f28c0afb34f09b9367df6e9bcee60a4d20ee6b11da86", "proof_sha256": "938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804"}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-25 02:51:08.159603+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-25 02:51:08.21516+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-25 02:51:08.418175+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (35, '2026-12-25 02:51:08.442739+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (36, '2026-12-25 02:51:08.453491+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (37, '2026-12-25 02:51:08.456152+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (38, '2026-12-25 02:51:08.478302+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 2, "name": "Test line", "railway_id": 1, "version": 2}');
INSERT INTO public.audit_entries VALUES (39, '2026-12-25 02:51:08.490616+00', 'Infrastructure manager', 'manager', 1, 'round.created', 4, '{"period": {"start": "2032-03-01", "end": "2032-04-30"}, "name": "Test round", "network_id": 2, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (40, '2026-12-25 02:51:08.494169+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 4, '{"closures_added": [{"id": 4, "via": ["B"], "from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}}]}');
INSERT INTO public.audit_entries VALUES (41, '2026-12-25 02:51:08.520352+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 4, '{"seed": 4410317434276807}');
INSERT INTO public.audit_entries VALUES (42, '2026-12-25 02:51:08.547818+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 4, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (43, '2026-12-25 02:51:08.571296+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 4, '{}');
INSERT INTO public.audit_entries VALUES (44, '2026-12-25 02:51:08.612074+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 4, '{"clearing_id": 3, "seed_overridden": false, "problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 4410317434276807, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (45, '2026-12-25 02:51:08.613168+00', 'Infrastructure manager', 'manager', 1, 'clearing.directed', 4, '{"clearing_id": 3, "operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}');
INSERT INTO public.audit_entries VALUES (46, '2026-12-25 02:51:08.685094+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 4, '{"clearing_id": 3, "result_sha256": "eae7f5fe2a17fe3d24f48fe99b144a3b749b2009bb6565b4d621f7bb38ba053a", "proof_sha256": "8bfe970ecc727bbfe0ada29a88c43c43b9496194bd474feaea5346261a6b2d0f"}');
INSERT INTO public.audit_entries VALUES (47, '2026-12-25 02:51:08.724787+00', 'Infrastructure manager', 'manager', 1, 'round.published', 4, '{"clearing_id": 3, "result_sha256": "eae7f5fe2a17fe3d24f48fe99b144a3b749b2009bb6565b4d621f7bb38ba053a", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (48, '2026-12-25 02:51:08.74831+00', 'Infrastructure manager', 'manager', 1, 'path.revoked', 4, '{"return_id": 1, "operator": "Valley Rail", "train": "T2", "dates": ["2032-04-01"], "refund": 50, "reason": "Works"}');
INSERT INTO public.audit_entries VALUES (49, '2026-12-25 02:51:08.766749+00', 'Infrastructure manager', 'manager', 1, 'account.renamed', NULL, '{"account_id": 2, "name": "Valley Trains", "former_name": "Valley Rail", "role": "operator"}');
INSERT INTO public.bid_splits VALUES (4, 2, '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', '247731e01012b6d9f786a4030a3d1afaa78bcf43a313199e6fb678aa5ff0195f', '{"train_count": 4, "call_count": 8, "path_choices": 8, "byte_count": 254, "connection_count": 0, "fee_total": 9150, "split_steps": 6}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-25 02:51:07.233287+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-25 02:51:07.276894+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-25 02:51:07.311078+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-25 02:51:07.413583+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-25 02:51:07.451345+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-25 02:51:07.468589+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-25 02:51:07.573029+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-25 02:51:07.607732+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-25 02:51:07.629252+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (10, 4, 2, 1, 'standing', '2026-12-25 02:51:08.533155+00', '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 2, 4, 4, 254, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","operator":"Valley Rail"},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":50,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 9150);
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6862966030294244, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1', '{"seconds": 0.039, "optimal": true, "objective": 696, "bound": 696, "gap": 0, "total_value": 696, "revenue": 696, "trains_requested": 4, "trains_scheduled": 3, "train_counts": {"requested": 4, "scheduled": 3, "in_part": 0}}', false, false, NULL, true, '[]', '54c1f179ab2433f758e61b5d6e8d5e02bb2ab9d745d78f74b06acd8d75de52ca', '19b539584c98802a4ea126a36090200e068d9427d869d10fc0974068c5fa40bb', NULL, NULL);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 5210659626402160, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', 'cdcd90c1258bab7468f8f28c0afb34f09b9367df6e9bcee60a4d20ee6b11da86', '{"seconds": 0.021, "optimal": true, "objective": 95.5, "bound": 95.5, "gap": 0, "total_value": 95.5, "revenue": 95.5, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 4, "scheduled": 1, "in_part": 0}}', false, false, NULL, false, '[]', '938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', NULL, NULL);
INSERT INTO public.clearings VALUES (3, 4, 6, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 4410317434276807, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', 'eae7f5fe2a17fe3d24f48fe99b144a3b749b2009bb6565b4d621f7bb38ba053a', '{"seconds": 0.034, "optimal": true, "objective": 2650, "bound": 2650, "gap": 0, "total_value": 2650, "revenue": 2650, "trains_requested": 4, "trains_scheduled": 1, "train_counts": {"requested": 2, "scheduled": 1, "in_part": 1}}', false, false, NULL, true, '[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School", "days": {"weekdays": ["mon", "tue", "wed", "thu", "fri", "sat"]}}]', '8bfe970ecc727bbfe0ada29a88c43c43b9496194bd474feaea5346261a6b2d0f', 'eb1012429361553304fc34bad4c82eff737364c857ca3783121ea7568e3d8348', NULL, NULL);
INSERT INTO public.closures VALUES (1, 1, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (2, 2, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (3, 3, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (4, 4, '{"from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}, "via": ["B"]}');
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1', '\x1f8b0800000000000003b5944b6edb301445b71270ac1ad4dfd22c2db281a0ed24080c9a7ab2d8c8a240524e0ca3bbea0ebab15e4afe06f9751068e2275ebecf7957de31ea56aa2356323138cd0266892a5666f32c2ab28cc73c2a92284902b6216395ee200c67d18c8f4aa9bbcab292cf785c044cf74ead45cb4a670642b8fc45d2a90d72674516b0a51e3a9fd9ff5e891ed702e6b413ed6223dae1a032b4a1ee18c9c118eae416556f7edca2e6a3360facdc31d1b65a0a3736b47bb567eba8477f773b5669a45819ccb645166784ea7090fc0ef6479684910d8e1a128e95e10ccdb568a5f52a5c680c093f6ae8c776aef58ceeee034675ad0d2edcdd1f53d19390cee3d12d989dc0aa756ff466ba78143bf54a436ff4da6ae7c85cce818c678039ba97ad506b74bc7b61731fddf96965338e028fca357ac0b43b046205861304fba0fafe404436241fecb0c6e032afe23ccf799ccf8b9cd2304ee6cb2ca324892b184bd651140ab95c864518c99ca2a8588692a7751d4118e775c850e6b02aec50f76484d31ee94fec9fb657b742b520adc0947d0f3d7354af86713b93096da36ab758ab6e7004183136f68494a73720b5b75f91ce52606b8459c18ce7d142399a50d684a3d0e39d1257ca4ad81a48be24fef694fcf4d65b5c1855d7a3dbad84c994db2e0e453c548951268f5ab73734bbc62815f5c2b8c1f84f93cf4b1e83c6b9e62b34c21885ee274508c568ac773845979c6ad15a803a6be922c3b7bf7f1c5ddd3cf586acfd2fd618f855d629e7e7b02fc267b4f767cf791fb37f0a6cfe2e6c289ec37e1155a756cdf86ff08e33dfa2351aeeb0a0b3e023befc3c4e515ca6e99b9ca2a4e450dce3f90714a6da7468060000');
INSERT INTO public.documents VALUES ('54c1f179ab2433f758e61b5d6e8d5e02bb2ab9d745d78f74b06acd8d75de52ca', '\x1f8b08000000000000036d526d6edb300cbd4aa1df2a20521f96fbb7d80586a27f8220d06c3511ead8862cb40b8adc6a37e8c54ac971e3658300897c24f81e497db0310ec3cbee65884797d803703635aef3ec41a1e66c1f43bb9b921fa7124ad1859ecccd863dbbaef3a7bb9f2e748cb327605bfe0f88057cfcfc93fcdd8fdf63f4d374cdbd85fbb03f24b6dd128bfbd57962f96047ef53e8f7c52edc442d38504ee7f7c516640fe9e02379c871f176eb78eb4e59734e3e53766c7d5c579f4374603e54c31dbc6b2f382c31c27d3fa30b366b997c33f46da6b80714bc5cdf87e2630c0d0d7483a081ea8331a2e620ad94f4606dacfaef93c5366e744d48a73c80b173a54ca6c78ba8dcf0945c0ac33c9abf89d3f0ee62567ce9ecbbbfd6a5b9d24d7e38169dd61ac1b186726bea861091ef3adb3564bb5622cf7ee94d6b8520680358d5422aae2b6d4c65b9540284e292ea28cb11002d72094a599dfbeb42ff7ab3dd8ba43ced37dfd397bcaa5fed7a3ddfb2ffdd92bd8e5c3743ad8025d94a7049f2efc9596fa64623b521f558197a84b1b2e20a85c89a5157dbf3f9fc056f129aec2b030000');
INSERT INTO public.documents VALUES ('19b539584c98802a4ea126a36090200e068d9427d869d10fc0974068c5fa40bb', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b43733d0b13734b037303530b0b236353e3da5800760450793b000000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('cdcd90c1258bab7468f8f28c0afb34f09b9367df6e9bcee60a4d20ee6b11da86', '\x1f8b08000000000000039d53416edb3010fc4ac0b362508a4459ba35453e10b4bd1486b1a25612635914c8951343f0affa837eac2b2b896d206e8a1e973b9cdd190e47815d6d3a14b98081ac0884472c459e44a15449a62215cb285432103b74ded88e81e1225ac82352dbaef422970bc604c2f664b6d08a9cdc805c164fa8c9ec983b4b1649200a3b744c3d1735f47c31106409daf50edae11de77087dda9d48373d8e93d4f7ef8fec8739faddb887c14d0b656031d971aafeeed097bdef1e7284acb14b5637d7b662107a6e3467c085e5b64ae34fe72a7b544e82ef9568733ad096bd42d982d8f1a3f30f15fed3f338fe99f0d357620a6e4026a56c20a57fc241bd3f7d3fb4d856e506ffcb065d5a90c55a6933283b4b82babb2527a99285529502546691cc5a98ab3308e2b94cbac2862952ca1880a5862148729081ef366183b697b7440d631f30f7e05dcdf3c8269d954c3a3c5b7700a074f2f8776da658e836f4c45ebade90642f6e2f62e10f8c29ca7a32964e739d00db8fa3d1573b53684b39515722b947c69662e8dd71c30f6e4369e0236939f4ea7ac813355758c9dd7e0b4a1fdfa6d8864859ab5cc51f1f49a2bf185b594d883a3c14dbf44a67992b21de7987bc6807386b79f10cb5c328253f0a951d1a55115b49e9d3a5be982e1ebef5f84370f2fbd43efaf99fd3f1c9da91bfa6495d5e10f26b5d23f2b040000');
INSERT INTO public.documents VALUES ('938fa01bfd560666ebf916e0a73be68b176ea9b2deef545519025feb62131804', '\x1f8b080000000000000385525d6e83300cbe4a95674f4a0249695fa75d609af65221941597a2a6804234adaab8d56eb08bcd0965ed567595c18e3e3ef3f92747d6b9b6dd149bd6ed8d674b01ac5f1b8b6c9925c02a579745efb1ebe317ef4cddd071b562afc65a3ccc9e4d6d19b017c172b80265041fbf3e3dce9e3e3a877d7fe6fe859bbada7a96e7a462de2c92ca91ed117ddd54f11cb5499a0307011212625aac4e48403921addfa2232c05154d4f5871cd2dcd21f4125363fa40f9ae4477a94d04417ac1e4c912182d3dd9940ecc6cd1943f358af8db907923526dd88cfcc0b9fb12bfc775db94a1ec07213944f79f690ef48cb3e95cbda6bdae5235d77318bdd632e5203557a42f32c5a5be19d522115c69b815efe50bad53884e0a35ba30725b37bbab0d877af11d1bba91e3fc2f76fb6bd7c5c49ad0f384a8f1301e6af0a27991a5d470962da80f315fe4c3307c03bd77882e03030000');
INSERT INTO public.documents VALUES ('9b5f089ec3f6592d1140bd17c08df36b3bff7ce2264ea73631cf7488617c2201', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc1220d34ccfd8c0dcd8c2d4d4c4c8d0ccc2ccbc56079f4e2363845643133d237373a83613334bcbda580023f0d26176000000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', '\x1f8b08000000000000037551c14ec3300cfd95a867a8da895d76453b704583cb4055d6ba5b58ea14c7d998aafd3b76aa1d409a9443fcfcf2f2fc3c1547875db132c58ec01e1fe104583c98e26c091deea374b69f5223f039d051891b886cbc43505e9b8800db8b36d66faf0a8511c8722085deadf77031afd6796d3159875963a1650f20455d55728fed01bae441bdf4d647102c5b6ab2a595595655b91470a430034c4949310d83a56ce0850d258ca60f642c5e8ce81bbb13fafc58beb1d8e52e0604b3031fcea5d91c5c347266e1528d752e8edeb6d9cc76fa33d1f347aaaafe89c1ac7f46821895ef72829b3a8f9fb80d830e56107c41cba222f0c9fa048d0f916fb35c35d7c8a953efd39d3dfc4bec5eb6d79c3bbb80bab1a900dceb82c4834d1c72f46e90efdde0b889d006ec945897397ac883ea950f12f9dc926a6f47c53369707e6c62f027c88bbdc97e5b125c221d14e58422a5668416c58d8275b928abe2fa0ba741cc6c6a020000');
INSERT INTO public.documents VALUES ('581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082', '\x1f8b0800000000000003b553cb6edb3010fc9560cf3220db4d1fba35fd83d6e8253084b5b48a58cba44052760dc1ffde594a7553c0ee29bd087cac6676678623598927e7f7548c64f92054d046427ce88c15ca28448ec6d940c5f348a6c6ed679cee0f54e419b9a3f8c87b635fa8887e904b36d73ccd35cb7f157d998b568f3790b6a096ea0f75e31d38137974582843f45cedd1d92aa35a7af671f052b6c2f589cfe5c1d8210a6ed719b1f7e6c8dd8d3bed78864e880aad7dbd05f4f692512fde38a836aa903e027d95af578b7cbdc897a011ab8a4e47ef16eb9cf04bd5b9804126c56f8dfd1b29ff50e4f91524ff34ed9c9512f353d1701704caf01950239d44f6d3fa99c260697bb937fb9be1c3c383542d5b13e0dd486ef7432d3d6ac6bc1cc50e9ab0de9b2a25887ad8c6a1dc21667080bd691afd0d1a96f0c3d89439ddcdf10be28fa652a5460ca340ce9b88d147da713038571ff19f66e955296a4394be44c09cad51f61eb88df92975d9736c5522b45e1bff3a800ec41c9d07e877ee3a393f7c65d34d51d1d668b3c2865364753e489c614a0e69fbad6a9dd3ea5b761c50029ca4c649d2f0ed806fe38db6ce51cd42478969ca458516a6d535f960c93f4e19981f6d7a2feaf29cffa962f977c5132974233065994387f4c6371ace3b132be07fa17fbcb2ab92f7d8b7975f163a7790b3040000');
INSERT INTO public.documents VALUES ('eae7f5fe2a17fe3d24f48fe99b144a3b749b2009bb6565b4d621f7bb38ba053a', '\x1f8b0800000000000003b554c16edb300cfd95416737906cc7f17cdb3e612876098a4096e9588b6219b29cb608ba6fdf9395a4c9b0161db05d0c53a248bef7481e19f55bdd13ab989cbc65091b891a56e5b9e09958e5599eae8a92af127620376adbc3512cd2059f3d95ed9b91557cc1b33c6176f07a2f0dabbc9b0866fd8394d707c44e8b254f586da71ea1a3b195031e26cc5b2fcde620cd74f17374a0fed57cb46ec7aa2393c65825fd5cc3f1cd32474f034a5a1f596351ebd601ce338af54eea1e17f94b72ba1a493ad5e1aa23e9592516a8c620b5095e78d03992019d0848bd378196f543c2a86dadc383f5c325143d49e50323d680a6572ef57e70f6101f5e9cbd7ea3a0776a35d67b72b73810f19a528ef295917a8f928f7f50eba33a5fa9b4e048317a19d08234eda0e70ce608adc9496f03d6ef10869e3f7d93da9c79c6e97d0a630ff0410cb006fed56efe7f813540636da7d39da3abd801d6a3f69d9d425618720be5629071a787e1ac83ea0811a73d9235bccc4bae44c14b21c4b22c84ac49aaa2fd5c52462aad73259abaa845dd2e856a1b5ecb8264d9ac9acf655ae439439a7383bc074e033cbb174169646fa6b9275a6946b47b239f67e61f8976f17f0dfc7da004bd0c4cf00d5d35e1db3a1d62a0ed025a786f14660378971944eca4db621840fe3b3c9f4af999f22cbde3d91d5f7db8aa71ea7fcf5bfe5ddaa0ed150371deff190163a75bbfd9eb7ef2a17bd0d7f404756e4e6e16c699b1b859a2b5d19ee228b474d92c3172a3c713dd97d037476878ddb673e2516147680f7d5e45b91a04e64025326202e2cec1b0c405c5bee0bca101b333b9b05d7959718e3ebbf6f90a1fe99c0698e821e0312f8a37c72bca9efe0fd91f5e7e018c10ac200d060000');
INSERT INTO public.documents VALUES ('8bfe970ecc727bbfe0ada29a88c43c43b9496194bd474feaea5346261a6b2d0f', '\x1f8b08000000000000036d50ed6ac3300c7c95e1df2ed84eda387d8c31f6a784a2256e6b70e3e0788c52b2679fa4a4eb3e8a712ce924dde5ae6248311ef68798ce90c5564b31b6109cd8d6521c93eff66376c3c8404ee07b0c773bf10a21b8cbd333f820a478d1a291ff8b9f461566a58a95aa1ee1e661f1d75083a4f0161c925ec5d9b9ecfb23c72c059528ec08eeb844319f5cc2d86095e3fd1debe042d2553321963a977eee2440f2c1493839e8968a961a2bae9f738d1d948fae8d7dc7ebbea786e45b746d57592be996764d97e85a18a0f5f942c28700dc46cb48e69821fbc8bfb2d0e7f80189f8909bd93ac8bc58e22143fc995263ad52d2d49abfa522e5370d9baad6d694f2cfcb5a421cdfd36ce8cd442d8bbb8d6cc1d235ab6209b3799cdc588ab258d7762375a5abba2e9a699abe000e93d08b4e020000');
INSERT INTO public.documents VALUES ('eb1012429361553304fc34bad4c82eff737364c857ca3783121ea7568e3d8348', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b430b3d53537373734b534b4b23734393da5800aee3fdd63a000000');
INSERT INTO public.documents VALUES ('d064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', '\x1f8b08000000000000034d8cb10ec23010437f0579ce50985036f8048458aa0e2772888840aaeb85aaaaf2ef5cd485c5b2e567f72b6280c7f500873cb29066b17ca39478d95d28262b022d13fc8a99f9b5f91eeffcb1460b9bce1c9a7f16d38744d389144375b8db4fc3574c4a1a6de3716a8f3c926811b6dc1d7dd7a1ba7fe66c0c89c42fa58dd81b31d4e1076863d602b0000000');
INSERT INTO public.former_names VALUES ('operator', 'valley rail', 2);
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6862966030294244, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.03742520999912813, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.006464205998781836, "objective": 696.0, "bound": 800.5}, {"seconds": 0.03659199100002297, "objective": 696.0, "bound": 696.0}, {"seconds": 0.03742520999912813, "objective": 696.0, "bound": 696.0}]', '8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1', NULL, '2026-12-25 02:51:07.747375+00', '2026-12-25 02:51:07.762292+00', '2026-12-25 02:51:07.829101+00', true, 0);
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5210659626402160, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.019353354999111616, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.004755214999022428, "objective": 95.5, "bound": 95.5}, {"seconds": 0.019353354999111616, "objective": 95.5, "bound": 95.5}]', 'cdcd90c1258bab7468f8f28c0afb34f09b9367df6e9bcee60a4d20ee6b11da86', NULL, '2026-12-25 02:51:08.011861+00', '2026-12-25 02:51:08.019675+00', '2026-12-25 02:51:08.056635+00', true, 0);
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "8d24275b2340289c96ec70392936cfc939200e680cfbcb72b59c0930a69f78d1", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 6862966030294244, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.04153029100052663, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 02:51:08.154965+00', '2026-12-25 02:51:08.225051+00', '2026-12-25 02:51:08.304189+00', false, 0);
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.027692285000739503, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-25 02:51:08.208835+00', '2026-12-25 02:51:08.308082+00', '2026-12-25 02:51:08.360082+00', false, 0);
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', '2e9d132299e2b9022a457335d04864e17b53c48187957f8b9ac54451a67df728', NULL, '2026-12-25 02:51:08.210376+00', '2026-12-25 02:51:08.363831+00', '2026-12-25 02:51:08.37504+00', false, 0);
INSERT INTO public.jobs VALUES (6, 'clearing', 'succeeded', '{"problem_sha256": "581953e657147c9591267fa263be972c9f5358ff923c010e661409f77a839082", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 4410317434276807, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.032874500000616536, "objective": 2650.0, "bound": 2650.0}', '[{"seconds": 0.009594076000212226, "objective": 2650.0, "bound": 7950.0}, {"seconds": 0.03246597799989104, "objective": 2650.0, "bound": 2650.0}, {"seconds": 0.032874500000616536, "objective": 2650.0, "bound": 2650.0}]', 'eae7f5fe2a17fe3d24f48fe99b144a3b749b2009bb6565b4d621f7bb38ba053a', NULL, '2026-12-25 02:51:08.610037+00', '2026-12-25 02:51:08.618557+00', '2026-12-25 02:51:08.668568+00', true, 0);
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 02:51:07.077876+00', 1, 1, NULL, NULL, 0);
INSERT INTO public.networks VALUES (2, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-25 02:51:08.477837+00', 1, 2, NULL, NULL, 0);
INSERT INTO public.notices VALUES (1, 2, 4, '2026-12-25 02:51:08.728952+00', 'direction', 'The manager directed that train T2 run on 53 of its days (Mon-Sat). The reason given: School', '["T2"]');
INSERT INTO public.notices VALUES (2, 2, 4, '2026-12-25 02:51:08.750222+00', 'revocation', 'Your path T2 in Test round is revoked (2032-04-01), and 50.00 refunded: Works', '["T2"]');
INSERT INTO public.returns VALUES (1, 4, 'revocation', 'Valley Rail', 'T2', '{"T2": "80000000"}', 'Works', 5000, '2026-12-25 02:51:08.746717+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 5923664238729814, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:51:07.507739+00', '2026-12-25 02:51:07.557153+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6862966030294244, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:51:07.122486+00', '2026-12-25 02:51:07.169297+00', '2026-12-25 02:51:07.693304+00', '2026-12-25 02:51:07.93645+00', 1, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700, NULL, 0, 0);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 5210659626402160, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:51:07.355047+00', '2026-12-25 02:51:07.395193+00', '2026-12-25 02:51:07.980965+00', NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.rounds VALUES (4, 'Test round', 'published', 2, NULL, '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, NULL, false, 4410317434276807, NULL, NULL, '{}', true, false, NULL, '2026-12-25 02:51:08.489977+00', '2026-12-25 02:51:08.520305+00', '2026-12-25 02:51:08.571273+00', '2026-12-25 02:51:08.722546+00', 3, 'd064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', 29400, '{"start": "2032-03-01", "end": "2032-04-30"}', 0, 0);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "buffer_minutes": 0, "currency": null, "break_even_for_operators": false, "return_refund_share": 0, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-25 09:00:00+00', NULL, 0, '2026-12-25 02:51:08.416671+00', NULL, NULL);
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhook_deliveries VALUES (1, 1, 'msg_f1c3db4d1841a709749cc1224eedf4d0', 'round.opened', '{"type":"round.opened","timestamp":"2026-12-25T02:51:08.520352Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 02:51:08.523719+00', NULL, NULL, '2026-12-25 02:51:08.523725+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (2, 1, 'msg_b0e6c3c436246082cfee21ad8e4b1d8f', 'round.closed', '{"type":"round.closed","timestamp":"2026-12-25T02:51:08.571296Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-25 02:51:08.573967+00', NULL, NULL, '2026-12-25 02:51:08.573971+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (3, 1, 'msg_d19601f8fdfc2d9cffa5a2ad4d968b84', 'round.published', '{"type":"round.published","timestamp":"2026-12-25T02:51:08.724787Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":3}}', 'pending', 0, '2026-12-25 02:51:08.726895+00', NULL, NULL, '2026-12-25 02:51:08.726901+00', NULL);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-25 02:51:08.441323+00');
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
