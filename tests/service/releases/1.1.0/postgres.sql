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
    retired_at timestamp with time zone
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
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-24 11:42:21.118357+00', NULL);
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-24 11:42:21.396931+00', NULL);
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-24 11:42:22.457747+00', NULL);
INSERT INTO public.accounts VALUES (2, 'Valley Trains', 'valley trains', 'operator', '2026-12-24 11:42:21.293012+00', NULL);
INSERT INTO public.alembic_version VALUES ('0009');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-24 11:42:21.137833+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-24 11:42:21.301904+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-24 11:42:21.402847+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-24 11:42:22.462552+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-24 11:42:21.140375+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-24 11:42:21.201925+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-24 11:42:21.24375+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-24 11:42:21.252301+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 1, '{"closures_added": [{"id": 1, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-24 11:42:21.273921+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 3132437541742426}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-24 11:42:21.298289+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-24 11:42:21.302718+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-24 11:42:21.358968+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-24 11:42:21.382146+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-24 11:42:21.400434+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-24 11:42:21.403508+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-24 11:42:21.421374+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-24 11:42:21.438026+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-24 11:42:21.44235+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 2, '{"closures_added": [{"id": 2, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-24 11:42:21.456367+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 6197661722294973}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-24 11:42:21.478464+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-24 11:42:21.494579+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-24 11:42:21.511617+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-24 11:42:21.525242+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"currency": "EUR", "break_even_for_operators": true, "service_date": "2031-03-03", "name": "Test round", "network_id": 1, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-24 11:42:21.529562+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 3, '{"closures_added": [{"id": 3, "via": [], "from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-24 11:42:21.542481+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 3322130797154224}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-24 11:42:21.563114+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-24 11:42:21.582256+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-24 11:42:21.599643+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-24 11:42:21.63496+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-24 11:42:21.698035+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 3132437541742426, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-24 11:42:21.810545+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0", "proof_sha256": "57b107db06af79beeb3c7a8c5925bcb1068046b088dbca82d6c642c56517a87f"}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-24 11:42:21.868163+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-24 11:42:21.903844+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-24 11:42:21.943738+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6197661722294973, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-24 11:42:22.009373+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "4c4610f2892064723a3eac32dde5cdb7986dcb2acaf0de1e66a2c9e1779ca691", "proof_sha256": "008cb0f7a676cf2d9605156f753674ac26b10b97af3589b559c73b507490ecac"}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-24 11:42:22.108405+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-24 11:42:22.153883+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-24 11:42:22.415762+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (35, '2026-12-24 11:42:22.445937+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (36, '2026-12-24 11:42:22.460442+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (37, '2026-12-24 11:42:22.463231+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (38, '2026-12-24 11:42:22.49717+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 2, "name": "Test line", "railway_id": 1, "version": 2}');
INSERT INTO public.audit_entries VALUES (39, '2026-12-24 11:42:22.5168+00', 'Infrastructure manager', 'manager', 1, 'round.created', 4, '{"period": {"start": "2032-03-01", "end": "2032-04-30"}, "name": "Test round", "network_id": 2, "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (40, '2026-12-24 11:42:22.520434+00', 'Infrastructure manager', 'manager', 1, 'round.changed', 4, '{"closures_added": [{"id": 4, "via": ["B"], "from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}}]}');
INSERT INTO public.audit_entries VALUES (41, '2026-12-24 11:42:22.527682+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 4, '{"seed": 1837311068437674}');
INSERT INTO public.audit_entries VALUES (42, '2026-12-24 11:42:22.552349+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 4, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (43, '2026-12-24 11:42:22.579003+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 4, '{}');
INSERT INTO public.audit_entries VALUES (44, '2026-12-24 11:42:22.616773+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 4, '{"clearing_id": 3, "seed_overridden": false, "problem_sha256": "ba20ba5618ad408b2a54f16c5d7568828a099937449555245bb09e5a88cf9425", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 1837311068437674, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_from": null}');
INSERT INTO public.audit_entries VALUES (45, '2026-12-24 11:42:22.617829+00', 'Infrastructure manager', 'manager', 1, 'clearing.directed', 4, '{"clearing_id": 3, "operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School"}');
INSERT INTO public.audit_entries VALUES (46, '2026-12-24 11:42:22.726724+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 4, '{"clearing_id": 3, "result_sha256": "6c5023416911f211d0ed66310fe6f879eb70ee48b1f10d0cd63da422a8e842e2", "proof_sha256": "1cd0f9290aac29641540f796a6bdee42d03e1c2f60ab4f148221f89bc66dfb78"}');
INSERT INTO public.audit_entries VALUES (47, '2026-12-24 11:42:22.76447+00', 'Infrastructure manager', 'manager', 1, 'round.published', 4, '{"clearing_id": 3, "result_sha256": "6c5023416911f211d0ed66310fe6f879eb70ee48b1f10d0cd63da422a8e842e2", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (48, '2026-12-24 11:42:22.791063+00', 'Infrastructure manager', 'manager', 1, 'path.revoked', 4, '{"return_id": 1, "operator": "Valley Rail", "train": "T2", "dates": ["2032-04-01"], "refund": 50, "reason": "Works"}');
INSERT INTO public.audit_entries VALUES (49, '2026-12-24 11:42:22.814002+00', 'Infrastructure manager', 'manager', 1, 'account.renamed', NULL, '{"account_id": 2, "name": "Valley Trains", "former_name": "Valley Rail", "role": "operator"}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-24 11:42:21.338155+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-24 11:42:21.370955+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-24 11:42:21.413344+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-24 11:42:21.471665+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-24 11:42:21.486656+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-24 11:42:21.504556+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-24 11:42:21.556186+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 100);
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-24 11:42:21.572942+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 200);
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-24 11:42:21.592265+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]', 'Côte Express', NULL, 0, 601);
INSERT INTO public.bids VALUES (10, 4, 2, 1, 'standing', '2026-12-24 11:42:22.545373+00', '42689fdc3bbcff1da5d69679eb3b3fd13bdeaf8bd6c843b13867254076c0ac51', 2, 4, 4, 254, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","operator":"Valley Rail"},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":50,"id":"T2","operator":"Valley Rail"}]', 'Valley Rail', NULL, 0, 9150);
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 3132437541742426, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0', '{"seconds": 0.057, "optimal": true, "objective": 696, "bound": 696, "gap": 0, "total_value": 696, "revenue": 696, "trains_requested": 4, "trains_scheduled": 3}', false, false, NULL, true, '[]', '57b107db06af79beeb3c7a8c5925bcb1068046b088dbca82d6c642c56517a87f', 'c77e0aba98458784d92c33f903723c53c497760b3403e7cc55f4fe5859bf54cf', NULL, NULL);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6197661722294973, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '4c4610f2892064723a3eac32dde5cdb7986dcb2acaf0de1e66a2c9e1779ca691', '{"seconds": 0.024, "optimal": true, "objective": 95.5, "bound": 95.5, "gap": 0, "total_value": 95.5, "revenue": 95.5, "trains_requested": 4, "trains_scheduled": 1}', false, false, NULL, false, '[]', '008cb0f7a676cf2d9605156f753674ac26b10b97af3589b559c73b507490ecac', '50b393b0f32b3979b6b3b262e362270d98af0abc85b9c74ef869080c7f45d095', NULL, NULL);
INSERT INTO public.clearings VALUES (3, 4, 6, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 1837311068437674, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}', false, 'ba20ba5618ad408b2a54f16c5d7568828a099937449555245bb09e5a88cf9425', '6c5023416911f211d0ed66310fe6f879eb70ee48b1f10d0cd63da422a8e842e2', '{"seconds": 0.059, "optimal": true, "objective": 2650, "bound": 2650, "gap": 0, "total_value": 2650, "revenue": 2650, "trains_requested": 4, "trains_scheduled": 1}', false, false, NULL, true, '[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School"}]', '1cd0f9290aac29641540f796a6bdee42d03e1c2f60ab4f148221f89bc66dfb78', '16a3bc8fffed6ee2495b6b146528c82e39bd65f3e3e4c79383f4fe85db39048c', NULL, NULL);
INSERT INTO public.closures VALUES (1, 1, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (2, 2, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (3, 3, '{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false, "via": []}');
INSERT INTO public.closures VALUES (4, 4, '{"from": "A", "to": "C", "start": "07:00", "end": "09:00", "one_way": false, "days": {"weekdays": ["sun"]}, "via": ["B"]}');
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0', '\x1f8b0800000000000003b5944d6edb301085af1270ad1ad4af2dedd2221708da6e82c060a891c59a160592726218bd556fd08bf549f23f12275d04da78c4e19b996f9ebc65d42c5443ac60a2f38605cc1195ac88c3384ae2699a84d3244aa22c606bb24e990689e1249cf021539aa674ace0139e4e03665aaf5642b3c2db8e103efd22e9d51ada590e8127d335501e7e2f448b6b01f3c60b3d5f0bddedb32cada93944b2b3961ab941d5bb1ff7a8f96cec92155b26b43652f8a1a1ed9b3d3b4f2dfa7bd8b2d240626131db062ade0ad5e020f91dec8e1c092b6b1cd5243c2b3060c0345ad17d162ed496443f6ad88fedbdee193d3c068caaca585c78783c48d18b90bec76334981dc1aa556bcd7abc7848f6ea8d86aef4aa8df764cfe780e209608eeea5166a858eb7af6ceea33b3fae6cc251e059f9da7498768b402cc07084e096aa6df744644d72e9ba15062f79c833918ab2ca4596e6c9539585652a2b1e4fb330e63ccbca2c11e98cf27c36abca32a398288c528a936c4af98ca1cc7e55d8a169c90a6f7aa43fb17fdadcdc0ba5415a8129fb1ef6cc51bdec86ed8c2674b5aafc7ca59ace1360c4d8d80b248f6f406a67bf3c9da4c0560bbb80194fa3b9f234a2ac0847618f77142e9593b035907c49fadba3f8f16d6f716155550d6e771226537e33df17e9a14a8c327ad4f99da1d92d4629a915d677b6ff34f9ace031689ce67c458eb056a1fb312344c660ac773845e79c2aa11d409db474a6f0edef1f4f37772fad25e7fe8b35067e9375caf929ecb3f082f6eeec92f741fd5360f3776123e312f6aba81ab5a8877f83779c798dd660b8fd824e828ff8f2f338457191a657394549c191f188e71f5a96057468060000');
INSERT INTO public.documents VALUES ('57b107db06af79beeb3c7a8c5925bcb1068046b088dbca82d6c642c56517a87f', '\x1f8b080000000000000365526d4ec42010bd8ae13726ccf0d1e25fe3058cf1cfa6d9608bbbc46edb50a26eccdeca1b783107566dd590d0376f8699f7a06f6c8ae3f8b87d1ce3c12576059ccdadeb3dbb52a839dbc5d06de7e4a7b9a452746120b8d9b07bd7f7fe7871eb42cf38bb03d6f07f2416f2fae33df98b9bd729fa795e6affd243d8ed136b1a9ae21e7a4f53ded8c1fb14865dc165368d1654d1fbdd171ad3de47c2486cc1db25d7b963d62a9a13e562e7e3ba674ef0b2e8a4db7bd77d31c081183f9c63a08a1ccfbe1d872eb7bb0414bc6ce7b3530c2d5dd746a3a92a0e0056520ba36cadb9d27976eb26d78674cc2ea6de95eadc19cb7cfae6fec9a530167f67553fdad2f8e26216435d9745473a97ce9dfed48743a6b1ae8de068a1ec9ae41223f26e33b690b155626d41d94a6663602a810ab916926c20af6a8d9283945a5260acb51c94422ceefa303cfd7ea09578ffec07faab16eddfcfb416fef374dfd56bfbcbc59311a849b4125c92f84b0a56d78f128ca434488dd9428d60902b8968b8aea4694ea7d327d58dcdbeed020000');
INSERT INTO public.documents VALUES ('c77e0aba98458784d92c33f903723c53c497760b3403e7cc55f4fe5859bf54cf', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b43133d1313233323137303530b0b236353b3da5800739c49283c000000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('4c4610f2892064723a3eac32dde5cdb7986dcb2acaf0de1e66a2c9e1779ca691', '\x1f8b08000000000000039d535b6edb3010bc4ac06fc59064bdacbfb6c80582b63f8561d0e44a662d8b02b9726208be556fd08b756425b10dc44dd1cfe5eeceeecc0e07416d6d5a12a5903d5b11084fa44599458b3ccba23c8ee345b2c8e781d893f3c6b6288c66d12c3c552adb6a2fca7016c649206cc766271b51b2eb09e1fa2729367b602fd2591a88b5ed5b404f412d3b3406822dcb66b5974dff56e7684fed3954bd73d4aa03263f7c7bc4dc27ebb6a21c846c1aab249f961a6eeeed993aecf86310da02a276e077000a3b695a249263f092627323f1979ec63293bbc65b1e2fb8a6e0a81a69761835bc23e2bfca7f211ee09f0c6f6ccf8044206b3001c3254eb2355d37de6f0cd486d4d6f73bb0d694265998c745914b95cd55a58b289f274455269394d24a675aad1794167946b87a51c9b0d029da0a9da42a1518f32a1894b41d39c9d601f93bae4087bb47691a886a305a7c8d467360baee9b7197c90e7e632a5eed4cdb33418b7b588a9e81797e8252573e501be9ea37574cd1ca304d5256845414a26942d6c62b180c9adc27a3c126f0f3ebe835e94c559d6ce79574caf061f53a240443052e93553cbff84a7c02174d9d74dcbbf197847999e690e3b2e6336aa47306db8f154519a2022ef850a8f85aa84a361e4a5dac7485f0e5f72fa6bb87e7ce91f7b7c4fe1f8cd6d41bfe6095e5f10fae1d360e2b040000');
INSERT INTO public.documents VALUES ('008cb0f7a676cf2d9605156f753674ac26b10b97af3589b559c73b507490ecac', '\x1f8b080000000000000385524b4ec33010bd4ae5f520c58ef3eb16710184d85451649a696ae126916321aa2ab7e2065c8cb1d3d04269d12433d6cb9bbcf9f8c07adb759b6ad3d99d726cc9810d6b65902df3185863755d0d0efb217c7156e9968eab157b56c6e07ef1a8b461c09e382be1021401bcfffc70b87878ef2d0ec389fb1b6e75b375ac2c4945bd18249503db213add36e11cb4493a82083808888969b039221e8d08e9dc162d61129260e98c5597dc5aed7d2f2135a48f946f6bb4e7da44e0a4e74d1c2d86c9e4d1e674606a8baafeae9187dffacc2b916ac376e27bcebf2ff1075c776dedcbbee32282e06e591a013dd36c7aabd7b4d7559c643987c927b11405f0420a0e85ccf322fd3bc84c1682b4aec55bb92217390417a79c84c9f9511bddbe5e6cd6d7896fd8d24d9ce67eb6d31f3bae66d68c9e26430dfbb10879de342f78944096c5b43991c9721cc72f5721d172fb020000');
INSERT INTO public.documents VALUES ('50b393b0f32b3979b6b3b262e362270d98af0abc85b9c74ef869080c7f45d095', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b334b3d43437343330b337313334b0b8b5a1d7c1a8d8c113a0d0df54c8c8d4c2c0c2d8dcccd0d0d2c4ccc6a630195d2f1e976000000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('a26a3376e43ae1bac9dbf8f382ebd5841a140c648bc49f6221e49536b03ef61c', '\x1f8b08000000000000037551c16ec2300cfd95a8e7ad6aa771e13a71d815b15dd85499d6858cd4e91207862afe7d762a0e9b84d443fcfcfafcfc3c15474b5db134c52e201c1ff184543c98e20c812ceda374b69f5213f2d987a3123718d9384ba8bc368580d45eb4b17a5b2be4470cc03e28f40ecee1c5acc13a6d71004b59e349cb1e518abaaae41ddb0376c9a17ae9c145142c5b6ab2a5a5595455b910700c7e06382425c5340c10b2815736215134bd0f06e86244dfc04ee8f3cf3206a8cb5df2846687ce9f4bb339d868e49b854b35d6d9383a68b399edf467a3978f5455fd33a359fd8c016354becd096eeabc7ee2d60fba5811f00b5b1615814fe01236ce47beed72d55c23a74ebd4f77eef02fb17bd95e73ee6c3de9c5a60269af07120f90d8e7e8ed20e3ed60b989d87aea945897397acc8bea930f12f9dc926a0fa3e29934583736d1bb13e6c3de64bf21082e910e8a7222915233428be246c1ba9431c5f517773b6c2b6a020000');
INSERT INTO public.documents VALUES ('ba20ba5618ad408b2a54f16c5d7568828a099937449555245bb09e5a88cf9425', '\x1f8b0800000000000003b553cb6edb3010fc9560cf3240db4d1fba35fd83d6e8253084b5b48a59cba440d2720d41ffde59497553c0ee29bdf1319cd99d1df6e4249d7d3850de93e3a3504e1b89e9a1b14e28a3983859ef22e5cf3dd90ab79f717a38526e32f29d84c407eb5e284fe1244336639e66ccf25fa02f3368f57883690b6929ff48d7c14373144f1e0b554881cb032a5b655449cb219d82147be1eacc97e268dd29096ed7197108b6e3e6c69d563c538f8c4aad75bd05f576c8a895603d5cebd5c890c0be32ebd5c2ac1766091971eae874f46eb136842765e3231a991cbfd5f66f26f32137e64a623e4d3befa440ff94d7dc4481337c01554f6791c3b47ea67872b41deef5fe66fc98e151ca3d3b1b31bb9efcee878eb4d38c05e9c49d34616db0e598206a31368ec50e31c30438d8bad667f0b0c03cac1b33a7bb397e5142674b75aa47334ae4834d68bda71d478b739d23de69965e41818d49da0201f3ae02ec3d786bfb53aaa2e5b4578b507a65c3eb007a0873f201a4dfb969e4f2f0956d3345454ba3cd0a1b1e23abfdc1e20c5d721cb7dfcabdf70d0de01df1d3744b104dab6b7e81351fa749ce5f6f4cbdce6a4ef18458fe8d781aa96b81b54b836ec69fbad188dda95b09ff8bfce3555dfdb8a7be1d7e018cd24f1079040000');
INSERT INTO public.documents VALUES ('6c5023416911f211d0ed66310fe6f879eb70ee48b1f10d0cd63da422a8e842e2', '\x1f8b0800000000000003b554db8eda3010fd95cacf59e4dc20f0d67e42b5ea0b42c83863e262e2c871605768fbed3d8e81856a77b595da9728638f67e69c33332746ed56b7c4164c0cdeb284f544355ba4553ecbd3944fab229f4d6745c20ee47a6d5b38a69374c2474f69dbba670b3ee1e53c61b6f37a2f0c5b783710cccd4f925e1f103b9b963c611b3bb4081d8dade8f03061de7a61d6076186ab9fa303b5afe6d1ba1d5b9c9830c64ae1c71a4eef96d97bea50d2f2c46a8b5ab70e709e51ac7742b7b8285e92f3554fc2c906570d090fc413546390da042f3c681c89802e0d48bd378196e52a61a4947578b05c5d43d193903e30620d687ae552ef3b670ff1e1d5d9eb770afaa05663bd27778f03116f29e5285f1aa1f728f9f4865a9fd5f946a509478ade8b8016a469073d473027684d4e781bb0fe8030f4fce5bbd0e6c2334e1f33187b800f628035f02f77e3ff0bac0e1a6b3b9cef1cddc40eb08eda3776085961882d948b41fa9deeba8b0eb221441cf64856cfab4a888ccbacc8c57c93f22ca55c2aa1f84cd67c332d67552915cff38a97455ee7b5a4426dca7989bfaa509221cda5413e02a7019e3da6416964af87b12794303ddabd16cf23f347a25dfc5f027f1b28412f03137c43570df82aa7430cb45d400befb5c46c006f9943c446b82d8601e47fc0f3b9945f19cfb3079e3ff0d9a7abea87f6cfbcd5dfa50ddade3010e7fd9f11d0375af9f55eb7830fdd83bea627a8737772b7302e8cc5cd12adb5f6144741d175b3c4c8b5eecf745f43df1da1e1b55263e25e6247680f7d5e45b91904e64025326202e2cec1b0c405c5bee2bca60eb333b8b05d79b5e01c7d76ebf30d3ec2390d30d12385c7b828de1daf287bf63f645fbdfc06a2fccb010d060000');
INSERT INTO public.documents VALUES ('1cd0f9290aac29641540f796a6bdee42d03e1c2f60ab4f148221f89bc66dfb78', '\x1f8b08000000000000036d50d16ac3300cfc95a267156c394d937e46197b09a168495a0c6e1d1c8f114af6ed939d6db0b5086ce94ea713bac318bc3f9fce3e5c39c241234c1dbb010e35c225d8fe34c5619c321103db9ba44d03afecdc306f8e6c1d20bc6868f111fc246568abcc56ed9ff1f414fc236ac594dfdc20a677e878e4cec639e5a3e34e766c146a24e99a2247eb6f1991483affc1a117404b8b16a0e798147b9448bcbda692aa4a29a45ae7b750493a069b87efca5d4586f0dfdf2e089df3d37b58f7ca67c94646c46eb8ac5b48feddf55bf73ca7f3ade48f0b55447559a22eb42e2ad32ecbf2058f0badb895010000');
INSERT INTO public.documents VALUES ('16a3bc8fffed6ee2495b6b146528c82e39bd65f3e3e4c79383f4fe85db39048c', '\x1f8b08000000000000038bae564a2bcacf55b2527254d2512ac907329c808c8cfcd222252b0b1da5c4dcfcd2bc12252b43533d13534b3353032373632323130313a3da580020cd2f0a3c000000');
INSERT INTO public.documents VALUES ('d064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', '\x1f8b08000000000000034d8cb10ec23010437f0579ce50985036f8048458aa0e2772888840aaeb85aaaaf2ef5cd485c5b2e567f72b6280c7f500873cb29066b17ca39478d95d28262b022d13fc8a99f9b5f91eeffcb1460b9bce1c9a7f16d38744d389144375b8db4fc3574c4a1a6de3716a8f3c926811b6dc1d7dd7a1ba7fe66c0c89c42fa58dd81b31d4e1076863d602b0000000');
INSERT INTO public.former_names VALUES ('operator', 'valley rail', 2);
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 3132437541742426, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.0556232019998788, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.009012065999741026, "objective": 696.0, "bound": 800.5}, {"seconds": 0.054780962000222644, "objective": 696.0, "bound": 696.0}, {"seconds": 0.0556232019998788, "objective": 696.0, "bound": 696.0}]', '21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0', NULL, '2026-12-24 11:42:21.691477+00', '2026-12-24 11:42:21.705953+00', '2026-12-24 11:42:21.783886+00', true, 0);
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6197661722294973, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.02247942800022429, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.005148807999830751, "objective": 95.5, "bound": 95.5}, {"seconds": 0.02247942800022429, "objective": 95.5, "bound": 95.5}]', '4c4610f2892064723a3eac32dde5cdb7986dcb2acaf0de1e66a2c9e1779ca691', NULL, '2026-12-24 11:42:21.941372+00', '2026-12-24 11:42:21.950061+00', '2026-12-24 11:42:21.989593+00', true, 0);
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "21ae73fa18f3b5b8fe27e1368e74395044de46df063a7fde660bb3da36dce2c0", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 3132437541742426, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.04399537999961467, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-24 11:42:22.104138+00', '2026-12-24 11:42:22.162687+00', '2026-12-24 11:42:22.244431+00', false, 0);
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.04564340100023401, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-24 11:42:22.14786+00', '2026-12-24 11:42:22.248721+00', '2026-12-24 11:42:22.33108+00', false, 0);
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', 'a26a3376e43ae1bac9dbf8f382ebd5841a140c648bc49f6221e49536b03ef61c', NULL, '2026-12-24 11:42:22.149137+00', '2026-12-24 11:42:22.336333+00', '2026-12-24 11:42:22.347358+00', false, 0);
INSERT INTO public.jobs VALUES (6, 'clearing', 'succeeded', '{"problem_sha256": "ba20ba5618ad408b2a54f16c5d7568828a099937449555245bb09e5a88cf9425", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 1837311068437674, "threads": 1, "gap": 0.0, "milp_solver": "auto", "qarlp_form": "tuned"}, "start_sha256": null}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.05697917499946925, "objective": 2650.0, "bound": 2650.0}', '[{"seconds": 0.01603742399947805, "objective": 2650.0, "bound": 7950.0}, {"seconds": 0.05620654599988484, "objective": 2650.0, "bound": 2650.0}, {"seconds": 0.05697917499946925, "objective": 2650.0, "bound": 2650.0}]', '6c5023416911f211d0ed66310fe6f879eb70ee48b1f10d0cd63da422a8e842e2', NULL, '2026-12-24 11:42:22.614718+00', '2026-12-24 11:42:22.624818+00', '2026-12-24 11:42:22.701776+00', true, 0);
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-24 11:42:21.200364+00', 1, 1, NULL);
INSERT INTO public.networks VALUES (2, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-24 11:42:22.496433+00', 1, 2, NULL);
INSERT INTO public.notices VALUES (1, 2, 4, '2026-12-24 11:42:22.771446+00', 'direction', 'The manager directed that train T2 run. The reason given: School', '["T2"]');
INSERT INTO public.notices VALUES (2, 2, 4, '2026-12-24 11:42:22.793231+00', 'revocation', 'Your path T2 in Test round is revoked (2032-04-01), and 50.00 refunded: Works', '["T2"]');
INSERT INTO public.returns VALUES (1, 4, 'revocation', 'Valley Rail', 'T2', '{"T2": "80000000"}', 'Works', 5000, '2026-12-24 11:42:22.78951+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 3322130797154224, NULL, NULL, '{}', true, false, NULL, '2026-12-24 11:42:21.524164+00', '2026-12-24 11:42:21.542425+00', NULL, NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 3132437541742426, NULL, NULL, '{}', true, false, NULL, '2026-12-24 11:42:21.240728+00', '2026-12-24 11:42:21.273844+00', '2026-12-24 11:42:21.634921+00', '2026-12-24 11:42:21.868129+00', 1, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700, NULL, 0);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 6197661722294973, NULL, NULL, '{}', true, false, NULL, '2026-12-24 11:42:21.436802+00', '2026-12-24 11:42:21.456307+00', '2026-12-24 11:42:21.903809+00', NULL, NULL, NULL, NULL, NULL, 0);
INSERT INTO public.rounds VALUES (4, 'Test round', 'published', 2, NULL, '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, NULL, false, 1837311068437674, NULL, NULL, '{}', true, false, NULL, '2026-12-24 11:42:22.515916+00', '2026-12-24 11:42:22.527642+00', '2026-12-24 11:42:22.57898+00', '2026-12-24 11:42:22.764451+00', 3, 'd064e29e781794b07362c21553b70c0e1e0869afd4e799a9300806d12bb56cfc', 29400, '{"start": "2032-03-01", "end": "2032-04-30"}', 0);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "currency": null, "break_even_for_operators": false, "return_refund_share": 0, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-25 09:00:00+00', NULL, 0, '2026-12-24 11:42:22.414152+00', NULL, NULL);
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhook_deliveries VALUES (1, 1, 'msg_95b0cfee415e59aa2be90a94268126ed', 'round.opened', '{"type":"round.opened","timestamp":"2026-12-24T11:42:22.527682Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-24 11:42:22.531502+00', NULL, NULL, '2026-12-24 11:42:22.531507+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (2, 1, 'msg_4a7a8d9d10ebe0aaeda7f28df4ce9fb7', 'round.closed', '{"type":"round.closed","timestamp":"2026-12-24T11:42:22.579003Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":null}}', 'pending', 0, '2026-12-24 11:42:22.582248+00', NULL, NULL, '2026-12-24 11:42:22.582253+00', NULL);
INSERT INTO public.webhook_deliveries VALUES (3, 1, 'msg_73c0908c340d7e755625e9614ab91b16', 'round.published', '{"type":"round.published","timestamp":"2026-12-24T11:42:22.764470Z","data":{"round_id":4,"round_name":"Test round","network_id":2,"service_date":null,"period":{"start":"2032-03-01","end":"2032-04-30"},"closes_at":null,"clearing_id":3}}', 'pending', 0, '2026-12-24 11:42:22.768942+00', NULL, NULL, '2026-12-24 11:42:22.768947+00', NULL);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-24 11:42:22.444408+00');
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
