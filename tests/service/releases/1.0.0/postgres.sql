SELECT pg_catalog.set_config('search_path', '', false);
CREATE FUNCTION public.refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'the audit log is append-only'; END $$;
CREATE TABLE public.accounts (
    id integer NOT NULL,
    name text NOT NULL,
    folded_name text NOT NULL,
    role text NOT NULL,
    created_at timestamp with time zone NOT NULL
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
    trains_json text NOT NULL
);
CREATE SEQUENCE public.bids_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.bids_id_seq OWNED BY public.bids.id;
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
    sold_paths_sha256 text,
    last_sold_second integer
);
CREATE SEQUENCE public.clearings_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.clearings_id_seq OWNED BY public.clearings.id;
CREATE TABLE public.documents (
    sha256 text NOT NULL,
    content bytea NOT NULL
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
    finished_at timestamp with time zone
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
    created_at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.networks_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.networks_id_seq OWNED BY public.networks.id;
CREATE TABLE public.rounds (
    id integer NOT NULL,
    name text NOT NULL,
    status text NOT NULL,
    network_id integer NOT NULL,
    service_date date,
    closures json NOT NULL,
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
    published_clearing_id integer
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
    created_at timestamp with time zone NOT NULL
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
ALTER TABLE ONLY public.jobs ALTER COLUMN id SET DEFAULT nextval('public.jobs_id_seq'::regclass);
ALTER TABLE ONLY public.networks ALTER COLUMN id SET DEFAULT nextval('public.networks_id_seq'::regclass);
ALTER TABLE ONLY public.rounds ALTER COLUMN id SET DEFAULT nextval('public.rounds_id_seq'::regclass);
ALTER TABLE ONLY public.schedules ALTER COLUMN id SET DEFAULT nextval('public.schedules_id_seq'::regclass);
ALTER TABLE ONLY public.studies ALTER COLUMN id SET DEFAULT nextval('public.studies_id_seq'::regclass);
ALTER TABLE ONLY public.webhook_deliveries ALTER COLUMN id SET DEFAULT nextval('public.webhook_deliveries_id_seq'::regclass);
ALTER TABLE ONLY public.webhooks ALTER COLUMN id SET DEFAULT nextval('public.webhooks_id_seq'::regclass);
INSERT INTO public.accounts VALUES (1, 'Infrastructure manager', 'infrastructure manager', 'manager', '2026-12-21 08:06:06.382795+00');
INSERT INTO public.accounts VALUES (2, 'Valley Rail', 'valley rail', 'operator', '2026-12-21 08:06:07.485451+00');
INSERT INTO public.accounts VALUES (3, 'Côte Express', 'côte express', 'operator', '2026-12-21 08:06:07.653469+00');
INSERT INTO public.accounts VALUES (4, 'Rail Office', 'rail office', 'regulator', '2026-12-21 08:06:09.407326+00');
INSERT INTO public.alembic_version VALUES ('0004');
INSERT INTO public.api_keys VALUES (1, 1, 'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341', NULL, '2026-12-21 08:06:06.412137+00', NULL);
INSERT INTO public.api_keys VALUES (2, 2, '8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9', 'ts-0', '2026-12-21 08:06:07.501087+00', NULL);
INSERT INTO public.api_keys VALUES (3, 3, '2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12', 'ts-1', '2026-12-21 08:06:07.667414+00', NULL);
INSERT INTO public.api_keys VALUES (4, 4, 'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2', 'ts-2', '2026-12-21 08:06:09.410387+00', NULL);
INSERT INTO public.audit_entries VALUES (1, '2026-12-21 08:06:06.417204+00', 'Railbid', 'system', NULL, 'key.issued', NULL, '{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO public.audit_entries VALUES (2, '2026-12-21 08:06:07.348932+00', 'Infrastructure manager', 'manager', 1, 'network.created', NULL, '{"network_id": 1, "name": "Test line"}');
INSERT INTO public.audit_entries VALUES (3, '2026-12-21 08:06:07.426165+00', 'Infrastructure manager', 'manager', 1, 'round.created', 1, '{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (4, '2026-12-21 08:06:07.438065+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 1, '{"seed": 5270733962249299}');
INSERT INTO public.audit_entries VALUES (5, '2026-12-21 08:06:07.494006+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (6, '2026-12-21 08:06:07.503069+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (7, '2026-12-21 08:06:07.57809+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (8, '2026-12-21 08:06:07.61644+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 1, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (9, '2026-12-21 08:06:07.664088+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (10, '2026-12-21 08:06:07.674276+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO public.audit_entries VALUES (11, '2026-12-21 08:06:07.740909+00', 'Côte Express', 'operator', 3, 'bid.submitted', 1, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (12, '2026-12-21 08:06:07.761755+00', 'Infrastructure manager', 'manager', 1, 'round.created', 2, '{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (13, '2026-12-21 08:06:07.764953+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 2, '{"seed": 8019271503438639}');
INSERT INTO public.audit_entries VALUES (14, '2026-12-21 08:06:07.819142+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (15, '2026-12-21 08:06:07.841923+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 2, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (16, '2026-12-21 08:06:07.870197+00', 'Côte Express', 'operator', 3, 'bid.submitted', 2, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (17, '2026-12-21 08:06:07.886766+00', 'Infrastructure manager', 'manager', 1, 'round.created', 3, '{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO public.audit_entries VALUES (18, '2026-12-21 08:06:07.889882+00', 'Infrastructure manager', 'manager', 1, 'round.opened', 3, '{"seed": 4379287176893828}');
INSERT INTO public.audit_entries VALUES (19, '2026-12-21 08:06:07.908744+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (20, '2026-12-21 08:06:07.924268+00', 'Valley Rail', 'operator', 2, 'bid.submitted', 3, '{"revision": 2}');
INSERT INTO public.audit_entries VALUES (21, '2026-12-21 08:06:07.951111+00', 'Côte Express', 'operator', 3, 'bid.submitted', 3, '{"revision": 1}');
INSERT INTO public.audit_entries VALUES (22, '2026-12-21 08:06:08.010796+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 1, '{}');
INSERT INTO public.audit_entries VALUES (23, '2026-12-21 08:06:08.129117+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 1, '{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5270733962249299, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}');
INSERT INTO public.audit_entries VALUES (24, '2026-12-21 08:06:08.256867+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 1, '{"clearing_id": 1, "result_sha256": "8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8"}');
INSERT INTO public.audit_entries VALUES (25, '2026-12-21 08:06:08.334925+00', 'Infrastructure manager', 'manager', 1, 'round.published', 1, '{"clearing_id": 1, "result_sha256": "8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8", "seed_overridden": false}');
INSERT INTO public.audit_entries VALUES (26, '2026-12-21 08:06:08.404544+00', 'Infrastructure manager', 'manager', 1, 'round.closed', 2, '{}');
INSERT INTO public.audit_entries VALUES (27, '2026-12-21 08:06:08.45874+00', 'Infrastructure manager', 'manager', 1, 'clearing.requested', 2, '{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 8019271503438639, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}');
INSERT INTO public.audit_entries VALUES (28, '2026-12-21 08:06:08.533338+00', 'Railbid', 'system', NULL, 'clearing.succeeded', 2, '{"clearing_id": 2, "result_sha256": "e08ae1917d433a5c82433278d044fddf6df6d268578fc83f5f8b595cdfb3ceaa"}');
INSERT INTO public.audit_entries VALUES (29, '2026-12-21 08:06:08.701537+00', 'Infrastructure manager', 'manager', 1, 'break_even.requested', 1, '{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO public.audit_entries VALUES (30, '2026-12-21 08:06:08.820425+00', 'Infrastructure manager', 'manager', 1, 'study.requested', 1, '{"study_id": 1, "kind": "break-even"}');
INSERT INTO public.audit_entries VALUES (31, '2026-12-21 08:06:09.306707+00', 'Infrastructure manager', 'manager', 1, 'schedule.created', NULL, '{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO public.audit_entries VALUES (32, '2026-12-21 08:06:09.380713+00', 'Infrastructure manager', 'manager', 1, 'webhook.created', NULL, '{"webhook_id": 1}');
INSERT INTO public.audit_entries VALUES (33, '2026-12-21 08:06:09.409209+00', 'Infrastructure manager', 'manager', 1, 'account.created', NULL, '{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO public.audit_entries VALUES (34, '2026-12-21 08:06:09.410995+00', 'Infrastructure manager', 'manager', 1, 'key.issued', NULL, '{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
INSERT INTO public.bids VALUES (1, 1, 2, 1, 'replaced', '2026-12-21 08:06:07.569481+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (2, 1, 2, 2, 'standing', '2026-12-21 08:06:07.615562+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (3, 1, 3, 1, 'standing', '2026-12-21 08:06:07.735282+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
INSERT INTO public.bids VALUES (4, 2, 2, 1, 'replaced', '2026-12-21 08:06:07.818006+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (5, 2, 2, 2, 'standing', '2026-12-21 08:06:07.840656+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (6, 2, 3, 1, 'standing', '2026-12-21 08:06:07.869403+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
INSERT INTO public.bids VALUES (7, 3, 2, 1, 'replaced', '2026-12-21 08:06:07.907951+00', 'bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb', 1, 2, 2, 134, 29400, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (8, 3, 2, 2, 'standing', '2026-12-21 08:06:07.92343+00', '656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98', 2, 4, 24, 308, 29700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO public.bids VALUES (9, 3, 3, 1, 'standing', '2026-12-21 08:06:07.95027+00', 'ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b', 2, 4, 4, 264, 86700, '[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
INSERT INTO public.break_evens VALUES (1, 1, 'Valley Rail', 'T2', 1, 1, 3);
INSERT INTO public.clearings VALUES (1, 1, 1, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 5270733962249299, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}', false, '166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8', '{"objective": 696, "bound": 696, "gap": 0, "optimal": true, "total_value": 696, "revenue": 696, "seconds": 0.036, "trains_requested": 4, "trains_scheduled": 3}', false, false, NULL, true, '7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', 86700);
INSERT INTO public.clearings VALUES (2, 2, 2, '{"engine": "auto", "time_limit_seconds": 2.0, "seed": 8019271503438639, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}', false, 'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', 'e08ae1917d433a5c82433278d044fddf6df6d268578fc83f5f8b595cdfb3ceaa', '{"objective": 95.5, "bound": 95.5, "gap": 0, "optimal": true, "total_value": 95.5, "revenue": 95.5, "seconds": 0.008, "trains_requested": 4, "trains_scheduled": 1}', false, false, NULL, false, NULL, NULL);
INSERT INTO public.documents VALUES ('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '\x1f8b0800000000000003ad8e410ac2400c45af2259cf422b6e66a75ec19d9412daa843db19c9a41529bdbb9932e0a6b87217f23feffd093cf604162e1465d3394f60200a8a0b3e82bd4ee01a4d8ffa6d7bb05b036124166c9dbf83151e6836b973ca9dddafd239978ac30aa95435d55ff58d833a17b9043d924118eb569715061a7a22cbc0543d089b17beabdef94148d3bd01647623762b595a9cd10b31a1d3ae7fa0cbf903ab56cbcb52010000');
INSERT INTO public.documents VALUES ('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7', '\x1f8b0800000000000003b552d16e9c3010fc95d33ea313905255bc35517e204afb529d900f96e01ed8c836e44e88bfea1ff4c73a36a8d78b509e9a278c3d3b3b3bb3132976afda9c289f48898e29a767b66ed74ac5149175c249ad2ce53f2692155ebfe2f6d4511e47a447364e9ca47aa1dc9981e768c5dcaf98e43dd0c30a4ab30da6035a73796d5d1b8d9ea1b9d338f80ece88f20465694415f7c2b8c170d1b0a85ec5a5e8a41a1ce3f52e22618c1c45bbf1e615afd481d1537b5dff83fa304754b6da42d562dfd60cf0d738348d933c8ed19895f738feb4fc69c50586a1bc16ade519a6745c3642490b3326d2c79fdea3d18766786435f8c87a23cb1009f5f041d8e288dc309230b2ae7d59cfa6c080528510fd5fc8731f2308cb6694a5173ccdd00f2e6da48382898ec24adc7b6f50fa060aac75dc17084dab0ab0cfa02e07635895a8a6c76f4f28a9e599aba217aef18e609cc0b5b8538ab65d4e7fc3f44e7c599c58f730ac800f6d8d744124b7887bf24ed50c5b921832c2da3e2760e9c4b9b08dacdd753dfcf2c102e1b401ea3b44f065f72464eb9b0668cf4ab4ee82af59cbc0bbcfbc8a8fd69cfa1dd856f761edb338dec394ab69ff0878f8fdcbf1eef1dc63a56dc861db81f42ecfb277534bb1e1b788cdd4947c69dcad096f341ce63fa35f8348c3040000');
INSERT INTO public.documents VALUES ('8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8', '\x1f8b0800000000000003bd53db8eda3010fd15e4e72d3209611bdeda6a7f60d5f68522e47526c4ad89237bc28222febd330eb0a148b0aad48a17e6e23973ce997402eab5a941cc4742b5e8c4c348048082e22c79948f699acf92649a27794e952df8605ccdcd93b11ccbbe5bbbba0894a3443aa38c6bd06c94a50cfa1638f1f213349a2da3cc726e79716dcd187db4560d3fa77fe850d9d556d9f6add7c316ea41ac5befa1d67bdee2e9db33eff0eafc2f0a3ba1ac755a61bf63778349406878e745270ac793d69e58ef79187a656aae4d0f0f34a32f07505e575cae402165883f059676b3b1971f561e545462127541b451c8c59242284be7f9e16221295e24999472b91c40c04e698c8a3a4b4233aa6e028151ca6c1aefb6c769077e359450f22aaf062bd7324277e0fa990651740d78852ecefc4e1ac17ef4ac8c8d937943f1751281750545db2f7db42e54a6c4d5c6d42d02334b99ca8e660f728c7eb22ccfc61985ba527ecd165ec42b83b0e1299d2881ab93b8798f5198a0e92a98c087691cd2e30cf2f142943765793c97a0c91583fbd5194f32754d148fe6063c5d83f8c4140b6894c7d6c783971fe73215d18241df67ee53de1be274ec9a50576fd57d25933f952c950dfc155cec7839e9cb8f56ca728a307ada351e42f80b67589c5bced0bd5d5a7399b8f2e654be72e70de81f5b23df650d755d5b7343d0daacabfe33bb7fedf734edeff76cec307cefadff173593749e6577d54ca673495d4bfafd061328070817060000');
INSERT INTO public.documents VALUES ('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a', '\x1f8b08000000000000038bae56ca4c51b2520a3154d251ca2f482d4a2cc92f02f2c3127372522b15821233738012c9405eb1925574b55271496249667e1e508523503c25b520b1a8a4b42815c837b0b0323056aad54156e30454935854945996980351610854110b5283d552e7c35b4a52155c2b0a8a528b8b49b0d680a0b54015086bf332d3334a50bd4b8ecd46c656a6a6786d3632b13200aa88ad8d050077c604dc67010000');
INSERT INTO public.documents VALUES ('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae', '\x1f8b0800000000000003b554d18eda3010fc15e4a79e94222794aaca5bef743f70a27da95064c2e6f011ecc8361c28e2affa07fdb1ce26510308726ad59390c0f1eceeeccc905a180aafd6ad455a0ba336245231231f46a5362422e1830ada1a2fd21fb5d04bdc7ec5d3f546a4321276472ea8b536cf220d6e4bc7a8c3dc77987808f4d08192e9954e738ca6bc1f5d388b99cdf060f1832704a7f2359825915852a55cd83aca56a496afea906db4d906c2ed2412ca39bd53e5953b66dcb56e3a726be6f53f5acf8f91c84bebc1aa95efda0ed0d7050c95712a250693618de5a7f6640d655846a4852a3d1d21ca86f29532da438c5ad8c50b6bb463d31cedc86cd9b2cae9bcb14454d041f96c01dfb09272ba28b8ac229761416d1a13f9d4f8399630c293dbe99c09d747f0472feb7400835a2c94d778cedaa0f4020aac0f546530cd9a25609fd13adf3a472647b578fcf6849242ef6999552aac4e02358b471f1239893fca093e77bc3638a9601deabeabb2a4c3e849e91217394e6d6597cb2e127fec67edbea47222d8d81ec3de762168113110f0a78beb2083875f3f038d1ef7156cf47fc141bec901889e83d1cfab3020c4bfd04826e9743a482341d0809873b41a5f5b757b9d2f95e5549e6acf1a9e2b7b8eb84773f84e88682c1189e615328bd165a3f6995fe922f47f557e11dcb2be85566454190ef8765d19fa8ea7cce2bd3927b783f96ee3a7528e214a2fda893ce781b84da10dc1906b6d084e11575d6b127a2ec20587f9f137d135631f4f060000');
INSERT INTO public.documents VALUES ('e08ae1917d433a5c82433278d044fddf6df6d268578fc83f5f8b595cdfb3ceaa', '\x1f8b0800000000000003a5524d4feb3010fc2b95cf5039b4a11f3778e20fa0f7b800aa8cb349cc4bed68bd2e5451ff3bbb4981940342e2b8b3e3d9d959770a7ce53ca8f5449944419d4d540428b85eea6c75b1c8723d9bcf9697b315777680d1052fe46caaa77a60dbe08bc818037ac94868c96d4dc3086102019e9ec192dbc994553ecd197a0ac9cb906359995604b841814cb3d999268dd8083bf063c02644f0762f4e6efedd8a8f9780ffb9ec94699a600d0d3ebb6fb68904adf8beef541144a942de7c2f6284c679e9cd0f8f8713bbb9987c71548744a27f90f6079da5420b6828a008deb117d84f6e8d6b44d5c9c6ea6fd6c7666b2852d3277d8c29d6aea4cdd6f94420b3cf67cc8357161f8132fe4b3ab636588dd21aea8d23d88a4ca74a906ea6e5ed30a470d1f2056483f3797f9061ce08ef8f61d095e5f132d11ab48ef69b8f795a76b7bce331c548efb1ab2bd9b180d62025ec7f975eacf385e2177c924fdeb5f00ca2e39d7ad672ad9925a1ff24ca8baf5196a689f2e54e3c9e2afd79485a977382c9cd6b8b10e377a7f99d9e77554d3fb0f8787803157614a588030000');
INSERT INTO public.documents VALUES ('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', '\x1f8b0800000000000003558f416bc3300c85ff8af0790477ac975ecb0ebb8ed0cb368a9228d49b6307c9ee164aff7ba5861e063e489f9f9ef42e2ecfc45832bb1db803c6480bbc6388ee095c610cc978fb6ced48a4cdc67bada53fd150230d4a468c42ca3a26fc39d2996c66eb7db35538735e41e16a22a9d384bc98eb5b01ae4960cc0c9816507fc04ee5ebb0aec134dc7f534e041dc5fcdb407b0a02fa56e3c60e1b82cc11fbfb311f977f89f69fd5fbf1a510bcfecd4c22a60f2674edc6ea5c4b9f270be698bea92feaa2f88cb1d23166298f2cd7afeb0dddcfa7a62d010000');
INSERT INTO public.documents VALUES ('f503aa82d707447c4ba9dba27f8de6aa2d3821ed7f658d9acba88e81868b4350', '\x1f8b08000000000000037551414ec33010fc8a95334429a2975e510f5cabc00550b47536ada96387f5baa5aafa77761d7100a9520ef6cc6476767ca90e2ef4d5ca545b4238dce311437567aa807c8a7450a2c5c4c6bb808adb4c84c19e9558bf6c148a13127024855ec17b3c9b0d38af1413b8503c1ef43a20ca65d134724e768f7df6a8b307f009052b11ba126165964d532f059c28ce00535651cae30854023cb3a11c92192219086723fe06b6229f7f963110fac28618d06cd1c7536ddabd4b46bed9b8d660bd4b93075bc2bc5dfe6cf4f49e9b66786434ebef893025d5bbd258bb28eb67b671d4c52ac24fb42c2e021fc167ec7c4cfcbbcbf543d373ee35fbe546efff1abbd5edb5f4ce2e8654cc30ecf4812403648ea57a37ca78373aee12da187a152eea523d9645f5c87ba97ca6e4b68349f1221a9d9fba14fd11cbc3da2901abef179010d2e9a830e7205e9a467449e2282853eaa6bafe00b838f88a5b020000');
INSERT INTO public.jobs VALUES (1, 'clearing', 'succeeded', '{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5270733962249299, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.03536206700027833, "objective": 696.0, "bound": 696.0}', '[{"seconds": 0.008436532000814623, "objective": 696.0, "bound": 800.5}, {"seconds": 0.03504616800000804, "objective": 696.0, "bound": 696.0}, {"seconds": 0.03536206700027833, "objective": 696.0, "bound": 696.0}]', '8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8', NULL, '2026-12-21 08:06:08.119671+00', '2026-12-21 08:06:08.14907+00', '2026-12-21 08:06:08.23162+00');
INSERT INTO public.jobs VALUES (2, 'clearing', 'succeeded', '{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 8019271503438639, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}', NULL, 0, 904, 1, NULL, NULL, '{"phase": "verifying", "seconds": 0.007355610000558954, "objective": 95.5, "bound": 95.5}', '[{"seconds": 0.007009666000158177, "objective": 95.5, "bound": 95.5}, {"seconds": 0.007355610000558954, "objective": 95.5, "bound": 95.5}]', 'e08ae1917d433a5c82433278d044fddf6df6d268578fc83f5f8b595cdfb3ceaa', NULL, '2026-12-21 08:06:08.455598+00', '2026-12-21 08:06:08.472885+00', '2026-12-21 08:06:08.519901+00');
INSERT INTO public.jobs VALUES (3, 'break_even', 'succeeded', '{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "8bf620f8959d3131e00bd33706ad812462e8d35e5fb45a6d0388511ecd1183e8", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 5270733962249299, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.07849364799949399, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-21 08:06:08.690657+00', '2026-12-21 08:06:08.857607+00', '2026-12-21 08:06:08.993277+00');
INSERT INTO public.jobs VALUES (4, 'study_part', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}, "part": 0}', 5, 0, 902, 1, NULL, NULL, '{"phase": "solving", "seconds": 0.053539156000624644, "objective": null, "bound": null}', '[]', 'c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b', NULL, '2026-12-21 08:06:08.814812+00', '2026-12-21 08:06:09.004687+00', '2026-12-21 08:06:09.112293+00');
INSERT INTO public.jobs VALUES (5, 'study', 'succeeded', '{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}', NULL, 0, 902, 1, NULL, NULL, NULL, '[]', 'f503aa82d707447c4ba9dba27f8de6aa2d3821ed7f658d9acba88e81868b4350', NULL, '2026-12-21 08:06:08.816128+00', '2026-12-21 08:06:09.12895+00', '2026-12-21 08:06:09.157118+00');
INSERT INTO public.networks VALUES (1, 'Test line', 3, 2, '0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082', '2026-12-21 08:06:07.34643+00');
INSERT INTO public.rounds VALUES (3, 'Test round', 'open', 1, '2031-03-03', '[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 4379287176893828, NULL, NULL, '{}', true, false, NULL, '2026-12-21 08:06:07.885354+00', '2026-12-21 08:06:07.889667+00', NULL, NULL, NULL);
INSERT INTO public.rounds VALUES (1, 'Test round', 'published', 1, '2031-03-03', '[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 5270733962249299, NULL, NULL, '{}', true, false, NULL, '2026-12-21 08:06:07.422029+00', '2026-12-21 08:06:07.437997+00', '2026-12-21 08:06:08.010753+00', '2026-12-21 08:06:08.334893+00', 1);
INSERT INTO public.rounds VALUES (2, 'Test round', 'closed', 1, '2031-03-03', '[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]', '{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}', 60, 'EUR', true, 8019271503438639, NULL, NULL, '{}', true, false, NULL, '2026-12-21 08:06:07.759986+00', '2026-12-21 08:06:07.764718+00', '2026-12-21 08:06:08.404488+00', NULL, NULL);
INSERT INTO public.schedules VALUES (1, 'Daily', 1, '0 9 * * *', 'UTC', 60, NULL, '{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "currency": null, "break_even_for_operators": false, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}', true, '2026-12-21 09:00:00+00', NULL, 0, '2026-12-21 08:06:09.305002+00');
INSERT INTO public.studies VALUES (1, 'break-even', 'Break-even: Test round', 1, 1, 5, 1);
INSERT INTO public.webhooks VALUES (1, 1, 'https://receiver.example/hook', '["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]', true, NULL, 'whsec_testtesttesttesttesttesttesttest', NULL, NULL, '2026-12-21 08:06:09.36188+00');
SELECT pg_catalog.setval('public.accounts_id_seq', 4, true);
SELECT pg_catalog.setval('public.api_keys_id_seq', 4, true);
SELECT pg_catalog.setval('public.audit_entries_id_seq', 34, true);
SELECT pg_catalog.setval('public.bids_id_seq', 9, true);
SELECT pg_catalog.setval('public.break_evens_id_seq', 1, true);
SELECT pg_catalog.setval('public.clearings_id_seq', 2, true);
SELECT pg_catalog.setval('public.jobs_id_seq', 5, true);
SELECT pg_catalog.setval('public.networks_id_seq', 1, true);
SELECT pg_catalog.setval('public.rounds_id_seq', 3, true);
SELECT pg_catalog.setval('public.schedules_id_seq', 1, true);
SELECT pg_catalog.setval('public.studies_id_seq', 1, true);
SELECT pg_catalog.setval('public.webhook_deliveries_id_seq', 1, false);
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
ALTER TABLE ONLY public.break_evens
    ADD CONSTRAINT pk_break_evens PRIMARY KEY (id);
ALTER TABLE ONLY public.browser_sessions
    ADD CONSTRAINT pk_browser_sessions PRIMARY KEY (sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT pk_clearings PRIMARY KEY (id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT pk_documents PRIMARY KEY (sha256);
ALTER TABLE ONLY public.idempotency_records
    ADD CONSTRAINT pk_idempotency_records PRIMARY KEY (account_id, key);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (id);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT pk_networks PRIMARY KEY (id);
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
CREATE INDEX ix_idempotency_records_created_at ON public.idempotency_records USING btree (created_at);
CREATE INDEX ix_jobs_parent_id ON public.jobs USING btree (parent_id);
CREATE INDEX ix_jobs_status ON public.jobs USING btree (status);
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
    ADD CONSTRAINT fk_clearings_job_id FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_problem_sha256 FOREIGN KEY (problem_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_result_sha256 FOREIGN KEY (result_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_round_id FOREIGN KEY (round_id) REFERENCES public.rounds(id);
ALTER TABLE ONLY public.clearings
    ADD CONSTRAINT fk_clearings_sold_paths_sha256 FOREIGN KEY (sold_paths_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.idempotency_records
    ADD CONSTRAINT fk_idempotency_records_account_id FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_output_sha256 FOREIGN KEY (output_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT fk_jobs_parent_id FOREIGN KEY (parent_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT fk_networks_document_sha256 FOREIGN KEY (document_sha256) REFERENCES public.documents(sha256);
ALTER TABLE ONLY public.rounds
    ADD CONSTRAINT fk_rounds_network_id FOREIGN KEY (network_id) REFERENCES public.networks(id);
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
