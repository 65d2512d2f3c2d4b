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
CREATE FUNCTION public.components_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) AND NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept ON kept.item_number = items.number AND kept.sha256 = items.sha256 WHERE items.number = OLD.item_number AND items.state = 'document') THEN RAISE EXCEPTION 'components cannot be deleted' USING ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$;
CREATE FUNCTION public.items_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.number) THEN RAISE EXCEPTION 'items cannot be deleted' USING ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$;
CREATE FUNCTION public.items_no_new_content() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.state = 'record' OR NOT EXISTS (SELECT 1 FROM earlier_versions WHERE item_number = OLD.number AND sha256 = OLD.sha256) THEN RAISE EXCEPTION USING MESSAGE = 'what was captured cannot be changed', ERRCODE = 'integrity_constraint_violation'; END IF; RETURN NEW; END $$;
CREATE FUNCTION public.items_no_undeclaring() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.state = 'record' AND NEW.state <> 'record' THEN RAISE EXCEPTION USING MESSAGE = 'a record cannot be changed back into a document', ERRCODE = 'integrity_constraint_violation'; END IF; RETURN NEW; END $$;
CREATE FUNCTION public.refuse() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION USING MESSAGE = TG_ARGV[0], ERRCODE = 'integrity_constraint_violation'; END $$;
CREATE FUNCTION public.version_contents_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) THEN RAISE EXCEPTION 'versions cannot be deleted' USING ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$;
CREATE FUNCTION public.versions_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) THEN RAISE EXCEPTION 'versions cannot be deleted' USING ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.access_groups (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    name_key text,
    active boolean NOT NULL
);
CREATE TABLE public.access_options (
    name text NOT NULL,
    chosen boolean NOT NULL
);
CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.audit_events (
    sequence bigint NOT NULL,
    at text NOT NULL,
    actor text NOT NULL,
    actor_kind text NOT NULL,
    action text NOT NULL,
    object_id text,
    object_name text,
    folder_id text,
    details text NOT NULL,
    hash text NOT NULL
);
CREATE TABLE public.automatic_filings (
    item_number bigint NOT NULL,
    user_number bigint NOT NULL,
    folder_number bigint NOT NULL,
    confidence double precision NOT NULL,
    filed_at timestamp with time zone NOT NULL,
    was_right boolean
);
CREATE TABLE public.automatic_scopes (
    user_number bigint NOT NULL,
    source text NOT NULL,
    considered_until bigint NOT NULL
);
CREATE TABLE public.awaited_mail (
    tag text NOT NULL,
    user_number bigint NOT NULL,
    mailbox text NOT NULL,
    addin_id text NOT NULL,
    folder_id text NOT NULL,
    title text,
    marking text NOT NULL,
    choices text,
    asked_at timestamp with time zone NOT NULL,
    until timestamp with time zone NOT NULL,
    problem text
);
CREATE TABLE public.classes (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    parent_number bigint,
    title text NOT NULL,
    path text NOT NULL,
    path_key text NOT NULL,
    marking text NOT NULL,
    scheme_number bigint DEFAULT '0'::bigint NOT NULL,
    reference text,
    inactive_at timestamp with time zone,
    title_pattern text,
    code text,
    cut_off text
);
CREATE TABLE public.code_counters (
    parent_number bigint NOT NULL,
    series text NOT NULL,
    last bigint NOT NULL
);
CREATE TABLE public.components (
    item_number bigint NOT NULL,
    "position" integer NOT NULL,
    parent_position integer,
    name text NOT NULL,
    role text NOT NULL,
    media_type text NOT NULL,
    size bigint NOT NULL,
    sha256 text NOT NULL,
    content_id text,
    encrypted boolean NOT NULL,
    properties text,
    message text
);
CREATE TABLE public.contents (
    sha256 text NOT NULL,
    size bigint NOT NULL,
    key bytea NOT NULL,
    sealed bytea
);
CREATE TABLE public.controls (
    object_number bigint NOT NULL,
    descriptors text,
    custodian_number bigint,
    custodian_only boolean NOT NULL,
    stands_alone boolean NOT NULL
);
CREATE TABLE public.dav_locks (
    token text NOT NULL,
    user_number bigint NOT NULL,
    place text NOT NULL,
    shared boolean NOT NULL,
    deep boolean NOT NULL,
    holder bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.dav_properties (
    user_number bigint NOT NULL,
    place text NOT NULL,
    name text NOT NULL,
    value bytea NOT NULL
);
CREATE TABLE public.deleted_classes (
    number bigint NOT NULL,
    marking text NOT NULL,
    had_lists boolean NOT NULL
);
CREATE TABLE public.descriptors (
    name_key text NOT NULL,
    name text NOT NULL
);
CREATE TABLE public.destroyed_originals (
    sha256 text NOT NULL,
    owner_number bigint NOT NULL
);
CREATE TABLE public.disposal_certificates (
    run_number bigint NOT NULL,
    signed text NOT NULL
);
CREATE TABLE public.disposal_entries (
    run_number bigint NOT NULL,
    "position" integer NOT NULL,
    subject_id text NOT NULL,
    kind text NOT NULL,
    guard_id text NOT NULL,
    label text NOT NULL,
    action text NOT NULL,
    schedule text NOT NULL,
    due_on text NOT NULL,
    outcome text NOT NULL,
    cautions text,
    note text,
    erased bigint NOT NULL,
    taken_out bigint NOT NULL
);
CREATE TABLE public.disposal_exports (
    run_number bigint NOT NULL,
    object_id text NOT NULL,
    failure text
);
CREATE TABLE public.disposal_runs (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    steps text,
    bag text,
    user_number bigint
);
CREATE TABLE public.document_paths (
    number bigint NOT NULL,
    space_number bigint NOT NULL,
    key text NOT NULL,
    parent_key text,
    path text NOT NULL,
    item_number bigint,
    sha256 text,
    is_home boolean NOT NULL,
    saved_at timestamp with time zone NOT NULL,
    gone_at timestamp with time zone
);
CREATE SEQUENCE public.document_paths_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.document_paths_number_seq OWNED BY public.document_paths.number;
CREATE TABLE public.earlier_versions (
    item_number bigint NOT NULL,
    ordinal integer NOT NULL,
    sha256 text NOT NULL,
    described text NOT NULL,
    text_key bytea NOT NULL,
    text_sealed bytea NOT NULL
);
CREATE TABLE public.event_notices (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    event_key text NOT NULL,
    folder_number bigint,
    effective_on text NOT NULL,
    note text
);
CREATE TABLE public.external_events (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    description text NOT NULL
);
CREATE TABLE public.favourites (
    user_number bigint NOT NULL,
    folder_number bigint NOT NULL
);
CREATE TABLE public.filing_habits (
    user_number bigint NOT NULL,
    weights text,
    tilts bytea NOT NULL,
    outcomes text,
    learnt_until double precision NOT NULL
);
CREATE TABLE public.folder_document_rules (
    folder_number bigint NOT NULL,
    action text NOT NULL,
    days integer NOT NULL
);
CREATE TABLE public.folder_documents (
    item_number bigint NOT NULL,
    folder_number bigint NOT NULL,
    kept_at timestamp with time zone NOT NULL
);
CREATE TABLE public.folder_links (
    first_number bigint NOT NULL,
    second_number bigint NOT NULL,
    CONSTRAINT ck_folder_links_ordered CHECK ((first_number < second_number))
);
CREATE TABLE public.folders (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    class_number bigint NOT NULL,
    title text NOT NULL,
    title_key text NOT NULL,
    marking text NOT NULL,
    opened_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    reopened_at timestamp with time zone,
    code text,
    cut_off text
);
CREATE TABLE public.group_members (
    user_number bigint NOT NULL,
    group_number bigint NOT NULL
);
CREATE TABLE public.held_folders (
    hold_number bigint NOT NULL,
    folder_number bigint NOT NULL
);
CREATE TABLE public.help_notes (
    topic text NOT NULL,
    text text NOT NULL
);
CREATE TABLE public.holds (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL
);
CREATE TABLE public.idempotency_keys (
    digest text NOT NULL,
    request_digest text NOT NULL,
    item_number bigint NOT NULL
);
CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_number bigint NOT NULL
);
CREATE TABLE public.installation (
    id text NOT NULL,
    secret_fingerprint text NOT NULL,
    last_number bigint NOT NULL
);
CREATE TABLE public.item_links (
    item_number bigint NOT NULL,
    relation text NOT NULL,
    other_number bigint NOT NULL,
    reason text,
    linked_at timestamp with time zone NOT NULL,
    linked_by text NOT NULL
);
CREATE TABLE public.item_texts (
    item_number bigint NOT NULL,
    key bytea NOT NULL,
    sealed bytea NOT NULL,
    indexed text
);
CREATE TABLE public.items (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    owner_number bigint,
    marking text NOT NULL,
    declared_at timestamp with time zone,
    declared_by text,
    sha256 text NOT NULL,
    size bigint NOT NULL,
    media_type text NOT NULL,
    encrypted boolean NOT NULL,
    dated timestamp with time zone,
    title text NOT NULL,
    author text,
    filename text NOT NULL,
    warnings text,
    properties text,
    message text,
    derived text,
    envelopes text,
    versions text,
    check_out text,
    CONSTRAINT ck_items_declared CHECK (((state = 'record'::text) = (declared_at IS NOT NULL)))
);
CREATE TABLE public.jobs (
    kind text NOT NULL,
    subject text NOT NULL,
    run_at timestamp with time zone NOT NULL,
    attempts integer NOT NULL,
    last_error text
);
CREATE TABLE public.list_entries (
    object_number bigint NOT NULL,
    list_number bigint NOT NULL,
    principal_number bigint NOT NULL,
    kind text NOT NULL,
    on_class boolean NOT NULL
);
CREATE TABLE public.marking_expiries (
    object_number bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    expires_to text NOT NULL
);
CREATE TABLE public.markings (
    name text NOT NULL,
    level integer NOT NULL
);
CREATE TABLE public.message_keys (
    key bigint NOT NULL,
    item_number bigint NOT NULL
);
CREATE TABLE public.metadata_definitions (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    sort text NOT NULL,
    key text NOT NULL,
    definition text NOT NULL
);
CREATE TABLE public.metadata_values (
    object_number bigint NOT NULL,
    field text NOT NULL,
    "position" integer NOT NULL,
    value text,
    comparable text,
    inherited boolean NOT NULL
);
CREATE TABLE public.parts (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    folder_number bigint NOT NULL,
    ordinal integer NOT NULL,
    opened_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    reopened_at timestamp with time zone,
    cut_off_at timestamp with time zone
);
CREATE TABLE public.password_links (
    digest text NOT NULL,
    user_number bigint,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.placements (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    item_number bigint NOT NULL,
    folder_number bigint NOT NULL,
    part_number bigint NOT NULL,
    placed_at timestamp with time zone NOT NULL,
    placed_by text NOT NULL,
    placer_number bigint
);
CREATE TABLE public.plan_moves (
    sequence bigint NOT NULL,
    subject_number bigint NOT NULL,
    moved_at timestamp with time zone NOT NULL,
    moved_by text NOT NULL,
    reason text,
    with_class boolean NOT NULL,
    from_classes text,
    from_path text NOT NULL,
    from_reference text
);
CREATE SEQUENCE public.plan_moves_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.plan_moves_sequence_seq OWNED BY public.plan_moves.sequence;
CREATE TABLE public.plan_view_entries (
    view_id text NOT NULL,
    class_number bigint,
    folder_number bigint
);
CREATE TABLE public.plan_views (
    id text NOT NULL,
    user_number bigint NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    is_shown boolean NOT NULL
);
CREATE TABLE public.previous_markings (
    object_number bigint NOT NULL,
    marking text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    changed_by text NOT NULL
);
CREATE TABLE public.quarantined (
    id text NOT NULL,
    source_number bigint,
    ref text NOT NULL,
    entry_place text NOT NULL,
    size bigint NOT NULL,
    is_message boolean NOT NULL,
    folder text,
    mailbox text,
    place text NOT NULL,
    reason text NOT NULL,
    marking text NOT NULL,
    can_accept boolean NOT NULL,
    accepted boolean NOT NULL,
    held_sha256 text,
    held text,
    attempts integer NOT NULL,
    first_failed_at timestamp with time zone NOT NULL,
    retry_at timestamp with time zone NOT NULL,
    folder_number bigint,
    list_number bigint
);
CREATE TABLE public.renditions (
    item_number bigint NOT NULL,
    source_sha256 text NOT NULL,
    sha256 text,
    size bigint,
    failure text,
    tool text NOT NULL,
    made_at timestamp with time zone NOT NULL
);
CREATE TABLE public.retention_activity (
    subject_number bigint NOT NULL,
    kind text NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE TABLE public.reviews (
    sequence bigint NOT NULL,
    subject_number bigint NOT NULL,
    schedule text NOT NULL,
    reviewed_at timestamp with time zone NOT NULL,
    reviewed_by text NOT NULL,
    reason text NOT NULL
);
CREATE SEQUENCE public.reviews_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.reviews_sequence_seq OWNED BY public.reviews.sequence;
CREATE TABLE public.role_groups (
    role text NOT NULL,
    group_number bigint NOT NULL
);
CREATE TABLE public.roles (
    name text NOT NULL,
    granted text,
    withheld text,
    clearance text
);
CREATE TABLE public.save_keys (
    user_number bigint NOT NULL,
    digest text NOT NULL,
    path text NOT NULL,
    item_number bigint NOT NULL,
    is_home boolean NOT NULL
);
CREATE TABLE public.saved_reports (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    owner_number bigint,
    name text NOT NULL,
    report text NOT NULL,
    parameters text
);
CREATE TABLE public.saved_searches (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    owner_number bigint,
    name text NOT NULL,
    query text NOT NULL,
    kind text NOT NULL,
    ordering text NOT NULL
);
CREATE TABLE public.schedule_allocations (
    subject_number bigint NOT NULL,
    kind text NOT NULL,
    schedule_number bigint,
    how text NOT NULL
);
CREATE TABLE public.schedule_history (
    sequence bigint NOT NULL,
    subject_number bigint NOT NULL,
    before text,
    after text,
    how text NOT NULL,
    made_at timestamp with time zone NOT NULL,
    made_by text NOT NULL,
    reason text
);
CREATE SEQUENCE public.schedule_history_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.schedule_history_sequence_seq OWNED BY public.schedule_history.sequence;
CREATE TABLE public.schedule_revisions (
    schedule_number bigint NOT NULL,
    revision integer NOT NULL,
    terms text NOT NULL,
    made_at timestamp with time zone NOT NULL,
    made_by text NOT NULL,
    reason text
);
CREATE TABLE public.schedules (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    code_key text NOT NULL,
    terms text NOT NULL
);
CREATE TABLE public.schemes (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    naming text
);
CREATE TABLE public.scratch_files (
    user_number bigint NOT NULL,
    place text NOT NULL,
    name text NOT NULL,
    size bigint NOT NULL,
    sha256 text NOT NULL,
    saved_at timestamp with time zone NOT NULL,
    file text,
    key bytea,
    item_id text,
    ordinal integer
);
CREATE TABLE public.search_backlog (
    number bigint NOT NULL
);
CREATE TABLE public.search_defaults (
    name text NOT NULL,
    value text
);
CREATE TABLE public.search_engine (
    name text NOT NULL,
    store text NOT NULL,
    behind text
);
CREATE TABLE public.search_words (
    number bigint NOT NULL,
    words tsvector NOT NULL,
    band smallint NOT NULL
);
CREATE TABLE public.sections (
    holder_number bigint NOT NULL,
    class_number bigint NOT NULL
);
CREATE TABLE public.sending_limits (
    name text NOT NULL,
    marking text
);
CREATE TABLE public.sessions (
    digest text NOT NULL,
    user_number bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.shared_values (
    name text NOT NULL,
    value text
);
CREATE TABLE public.shares (
    object_number bigint NOT NULL,
    principal_number bigint NOT NULL
);
CREATE TABLE public.sightings (
    number bigint NOT NULL,
    item_number bigint NOT NULL,
    route text NOT NULL,
    source text,
    place text NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.sightings_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.sightings_number_seq OWNED BY public.sightings.number;
CREATE TABLE public.sign_in_attempts (
    address text NOT NULL,
    name_key text NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE TABLE public.source_entries (
    source_number bigint NOT NULL,
    key_digest text NOT NULL,
    ref text NOT NULL,
    entry_place text NOT NULL,
    size bigint NOT NULL,
    is_message boolean NOT NULL,
    folder text,
    mailbox text,
    fate text NOT NULL,
    reason text,
    to_acknowledge boolean NOT NULL,
    ref_digest text,
    sha256 text
);
CREATE TABLE public.source_marks (
    source_number bigint NOT NULL,
    key_digest text NOT NULL,
    key text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.source_memories (
    source_number bigint NOT NULL,
    wrapped bytea NOT NULL
);
CREATE TABLE public.sources (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    url text NOT NULL,
    password bytea,
    owner_number bigint,
    folder_number bigint,
    captured bigint NOT NULL,
    duplicate bigint NOT NULL,
    excluded bigint NOT NULL,
    last_success_at timestamp with time zone,
    last_error text,
    paused boolean DEFAULT false NOT NULL,
    confined boolean DEFAULT false NOT NULL,
    directions text,
    alert text,
    alert_told text,
    alerted_at timestamp with time zone,
    progressed_at timestamp with time zone
);
CREATE TABLE public.stages_done (
    sequence bigint NOT NULL,
    subject_number bigint NOT NULL,
    schedule_number bigint NOT NULL,
    action text NOT NULL,
    months integer NOT NULL,
    done_at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.stages_done_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.stages_done_sequence_seq OWNED BY public.stages_done.sequence;
CREATE TABLE public.stubs (
    id text NOT NULL,
    number bigint NOT NULL,
    kind text NOT NULL,
    title text NOT NULL,
    destroyed_by text NOT NULL,
    way text NOT NULL,
    reason text NOT NULL,
    marking text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    destroyed_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    sha256 text,
    path text,
    reference text,
    folder_id text,
    run_id text,
    class_number bigint,
    owner_number bigint
);
CREATE TABLE public.suggestion_features (
    item_number bigint NOT NULL,
    edition bigint NOT NULL,
    data bytea NOT NULL
);
CREATE TABLE public.suggestion_links (
    hash bigint NOT NULL,
    item_number bigint NOT NULL
);
CREATE TABLE public.suggestion_progress (
    item_number bigint NOT NULL
);
CREATE TABLE public.templates (
    item_number bigint NOT NULL
);
CREATE TABLE public.tokens (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    user_number bigint NOT NULL,
    digest text NOT NULL,
    revoked_at timestamp with time zone,
    scope text DEFAULT 'full'::text NOT NULL,
    title text,
    expires_at timestamp with time zone
);
CREATE TABLE public.user_roles (
    user_number bigint NOT NULL,
    role text NOT NULL
);
CREATE TABLE public.users (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_by text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    clearance text NOT NULL,
    works_in text,
    password_hash text,
    full_name text,
    email text,
    active boolean DEFAULT true NOT NULL,
    follows_roles boolean DEFAULT false NOT NULL,
    deleted_at timestamp with time zone,
    heir_number bigint,
    time_zone text,
    theme text
);
CREATE TABLE public.version_contents (
    sha256 text NOT NULL,
    item_number bigint NOT NULL
);
CREATE TABLE public.vocabulary_terms (
    vocabulary text NOT NULL,
    name_key text NOT NULL,
    definition text NOT NULL
);
ALTER TABLE ONLY public.document_paths ALTER COLUMN number SET DEFAULT nextval('public.document_paths_number_seq'::regclass);
ALTER TABLE ONLY public.plan_moves ALTER COLUMN sequence SET DEFAULT nextval('public.plan_moves_sequence_seq'::regclass);
ALTER TABLE ONLY public.reviews ALTER COLUMN sequence SET DEFAULT nextval('public.reviews_sequence_seq'::regclass);
ALTER TABLE ONLY public.schedule_history ALTER COLUMN sequence SET DEFAULT nextval('public.schedule_history_sequence_seq'::regclass);
ALTER TABLE ONLY public.sightings ALTER COLUMN number SET DEFAULT nextval('public.sightings_number_seq'::regclass);
ALTER TABLE ONLY public.stages_done ALTER COLUMN sequence SET DEFAULT nextval('public.stages_done_sequence_seq'::regclass);
INSERT INTO public.access_groups VALUES ('01a29251-ff9a-791f-bf67-e4e12f58e404', 7, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:37.114639+00', 'operator', '2026-12-20 07:19:37.114639+00', 'Legal', 'legal', true);
INSERT INTO public.alembic_version VALUES ('0027');
INSERT INTO public.audit_events VALUES (1, '2026-12-20T07:19:33.345536Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0027"}', '3ae086d60daa09882102573db6e5d5d9ed2529bc0ba65b46105ac2797aa6a6da');
INSERT INTO public.audit_events VALUES (2, '2026-12-20T07:19:33.359523Z', 'operator', 'operator', 'user.created', '01a29251-f0ef-77d7-ab62-3fb2a5b1a6a6', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"]}', '58d98fb8d37578fcc409946002d0446b70f4f521367ce0a7a589c1e54720cb02');
INSERT INTO public.audit_events VALUES (3, '2026-12-20T07:19:34.019529Z', 'operator', 'operator', 'token.created', '01a29251-f383-789c-a9d6-2df98d69bebd', 'Token of mia', NULL, '{"days":null,"scope":"full"}', 'f014204b0e5b69c7fcf1d7e4229cc9a9bb4c3795ca1523479f4b269858a05e6e');
INSERT INTO public.audit_events VALUES (4, '2026-12-20T07:19:34.619398Z', 'operator', 'operator', 'user.created', '01a29251-f5db-7036-95ba-1fe8f7ad6acf', 'ana', NULL, '{"clearance":"secret","roles":["user"]}', '104e7b5905746df723a0289448ef73061e92ed712099b7ba19e32367a97c11a9');
INSERT INTO public.audit_events VALUES (5, '2026-12-20T07:19:35.228986Z', 'operator', 'operator', 'token.created', '01a29251-f83c-7589-9b72-1fddbf332980', 'Token of ana', NULL, '{"days":null,"scope":"full"}', '79232a9db9ac6f0fdd01c63e443b4a258ff03a480b76e7ab7ec12a70028e21cc');
INSERT INTO public.audit_events VALUES (6, '2026-12-20T07:19:35.874623Z', 'operator', 'operator', 'user.created', '01a29251-fac2-7e38-836c-2e5acc45cc39', 'ben', NULL, '{"clearance":"unclassified","roles":["user"]}', 'be01ac85df19e50919b1b86c1ef9c27ae3beafe6473a642c78e115187de1b85b');
INSERT INTO public.audit_events VALUES (7, '2026-12-20T07:19:36.504661Z', 'operator', 'operator', 'token.created', '01a29251-fd38-75da-9cbe-799089c1182c', 'Token of ben', NULL, '{"days":null,"scope":"full"}', '7b8f059ad4bd86b57fe8723b6980ba22af3ddfc2635ec9070eb5dc0e70725bd6');
INSERT INTO public.audit_events VALUES (8, '2026-12-20T07:19:37.114639Z', 'operator', 'operator', 'group.created', '01a29251-ff9a-791f-bf67-e4e12f58e404', 'Legal', NULL, '{"members":["ana","mia"]}', '02d222e4e6fea6919e313f9f3d779c5c5877dce35f04950e5feee738ac75430c');
INSERT INTO public.audit_events VALUES (9, '2026-12-20T07:19:37.834054Z', 'operator', 'operator', 'class.created', '01a29252-026a-7067-a9d9-e58b0002d7fc', 'Admin', NULL, '{"class_sha256":"8e728242d8540b901725542f82541261bea5fd47c8adbf5349726c7800252fb8","marking":"unclassified"}', '438abfefa85ebf7cef3b9c78cf195f10c59720b7f43f9c82084af7babd58c493');
INSERT INTO public.audit_events VALUES (10, '2026-12-20T07:19:37.834054Z', 'operator', 'operator', 'folder.created', '01a29252-026a-7aff-8092-0ea4b934f31a', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', 'efaa4ddb8887ee36deb0dd392fea2f53c89e261beac72d44522f6f0a6470f4d4');
INSERT INTO public.audit_events VALUES (11, '2026-12-20T07:19:37.834054Z', 'operator', 'operator', 'part.opened', '01a29252-026a-7afd-b54b-607074442cde', 'Part 1', '01a29252-026a-7aff-8092-0ea4b934f31a', '{"folder":"Admin/Rotas","folder_sha256":"4b340b8893056561d1ad8b5aec499d9716bc51ea33b8c9df50ab046a8f155e97","parts_sha256":"4800bccd011d17f17394daf1d9dbbbc70aac148b5546e4eb614859926a452e31"}', '8f2f897e1ee0fc6d02cbc82e258e04844129556a7e6b8ba368ac87c657d1ee80');
INSERT INTO public.audit_events VALUES (12, '2026-12-20T07:19:37.834054Z', 'operator', 'operator', 'source.added', '01a29252-026a-7d42-a3e8-b225097f59da', 'share', '01a29252-026a-7aff-8092-0ea4b934f31a', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpy23b5p79/postgresql/share?settle=0"}', '2ae00bf72dbcbd6d1925856f070557d782fb66643328c592857c027aa6caa972');
INSERT INTO public.audit_events VALUES (13, '2026-12-20T07:19:38.684632Z', 'operator', 'operator', 'item.captured', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"metadata_sha256":"b546585473c902c12cbc6e1386ff2c47173f05884817eeee7a6421e8208e1225","place":"/tmp/tmpy23b5p79/postgresql/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', 'e11a61741e589748f05f327fc066d12d01d0f7d7d206a85bdbb26f784f812e46');
INSERT INTO public.audit_events VALUES (14, '2026-12-20T07:19:38.684632Z', 'operator', 'operator', 'item.fixity-checked', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '29d82f61befec63a433cdbc3eeecd058a0f414043c292603b7887df61cf2ad3a');
INSERT INTO public.audit_events VALUES (15, '2026-12-20T07:19:38.684632Z', 'operator', 'operator', 'item.format-identified', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '942f8b84b955fcca0a1f1a736ef9efe65e4b539ed2bccb46174a15ba65eb4318');
INSERT INTO public.audit_events VALUES (16, '2026-12-20T07:19:38.684632Z', 'operator', 'operator', 'item.metadata-extracted', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '3e1aad40d8cbf5fa911a81a2678760fe1cbf5ab583cbb00704cddf0191d16222');
INSERT INTO public.audit_events VALUES (17, '2026-12-20T07:19:38.684632Z', 'operator', 'operator', 'item.declared', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', '01a29252-026a-7aff-8092-0ea4b934f31a', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"c7f57103168e6899abf3e171aa94f1d5bf9c682d0556c386f1360f2dbed737d2","part":1,"placement":"01a29252-05bc-7f26-a787-2d8268b21402","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', 'c64097c2c8e6667cfbce90df7ba0ae961e614617c5623148ae11ec2e0a1de70b');
INSERT INTO public.audit_events VALUES (18, '2026-12-20T07:19:39.442842Z', 'operator', 'operator', 'source.paused', '01a29252-026a-7d42-a3e8-b225097f59da', 'share', NULL, '{}', '0d0862a6e5adba5ee95cb9de6711cb2765070c4a9d32022b62ba6f3aaf614d53');
INSERT INTO public.audit_events VALUES (19, '2026-12-20T07:19:40.456331Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', 'd624c0a7a6116363651333fc583370c63b3eea1474bd8c97b95afd06e3851b62');
INSERT INTO public.audit_events VALUES (20, '2026-12-20T07:19:41.457487Z', 'mia', 'user', 'class.created', '01a29252-1091-7dbc-8f19-347fe690ed04', 'Finance', NULL, '{"class_sha256":"392be4f14d9bf0e8f081f1336e56ad498e6043f6521bfbab857a97ed7d4c0c20","marking":"unclassified"}', 'e7e3dfae4c3292c02793d9e790e6add146fbb84a67a5bdca6450734c3fe38b1b');
INSERT INTO public.audit_events VALUES (21, '2026-12-20T07:19:41.457487Z', 'mia', 'user', 'class.created', '01a29252-1091-7ba6-86c8-eb28a39978b8', 'Finance/Procurement', NULL, '{"class_sha256":"12f2688620b5f83f9c687137d822ed8e97b79810c37d3c8d5e62570d7634751c","marking":"unclassified"}', '3dff5f9bbdf6eb4beccbb86a66867587f3955232b236478c35c187f49ea5cd8a');
INSERT INTO public.audit_events VALUES (22, '2026-12-20T07:19:41.457487Z', 'mia', 'user', 'folder.created', '01a29252-1091-718b-a5b6-c8dd10d37b8e', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', 'de9f30508dcd603241570dcf4f2e18df79ff089fa2bb012693e3de3593d409cb');
INSERT INTO public.audit_events VALUES (23, '2026-12-20T07:19:41.457487Z', 'mia', 'user', 'part.opened', '01a29252-1091-7781-8877-54e3bc0de9d7', 'Part 1', '01a29252-1091-718b-a5b6-c8dd10d37b8e', '{"folder":"Finance/Procurement/Contract 14","folder_sha256":"b09be8bc9eeafc81ab6a49e7a2cb9f93a0522c41c8af21fcf35cd9d56d987079","parts_sha256":"f87046f3a21bf561bc4caf015b5db58a751142e6c34f93f555a18066fca77880"}', 'af1cd0c655aba29e3f00713d83967369b2111d7244b95d5b183197e64a7db1e3');
INSERT INTO public.audit_events VALUES (24, '2026-12-20T07:19:41.548530Z', 'mia', 'user', 'class.created', '01a29252-10ec-77cf-8118-6eea31a03dbb', 'Legal', NULL, '{"class_sha256":"59ab8d166396e12d435c9500090903b224d7dfd92ff30f2cd800489bfec38237","marking":"unclassified"}', 'be7589c1635f54f7a8c27b73cd196ac0f58ac9454d32a550919b394e46e911b0');
INSERT INTO public.audit_events VALUES (25, '2026-12-20T07:19:41.548530Z', 'mia', 'user', 'folder.created', '01a29252-10ec-772f-9a41-e1bcd48e4a34', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', '77f7d920e7b153719f54d8f139b13d2e74b9a6cae12d301c20cea807f6dc1220');
INSERT INTO public.audit_events VALUES (26, '2026-12-20T07:19:41.548530Z', 'mia', 'user', 'part.opened', '01a29252-10ec-7fac-9685-14e01d0ebea9', 'Part 1', '01a29252-10ec-772f-9a41-e1bcd48e4a34', '{"folder":"Legal/Zürich dispute","folder_sha256":"a8c3e596efb9cdde59ca0197626c02f5fc05369183e697e094c77da458ffe8cb","parts_sha256":"fe0eb0bce0195a2d3fb41491971718b461309bf43627fdc70631aebd122fa09b"}', '28315be8f536daab8455646c8dcb176402dbf3be9e9a54a4cb870d7ff060f47c');
INSERT INTO public.audit_events VALUES (27, '2026-12-20T07:19:41.594626Z', 'mia', 'user', 'folder.access-changed', '01a29252-10ec-772f-9a41-e1bcd48e4a34', 'Legal/Zürich dispute', NULL, '{"access_sha256":"9291433290b74d2ecacb775e7309388b7a28ccd9530a3aeaad6a24970c223575","after":{"groups":["Legal"]},"before":{"groups":[]},"folder_sha256":"a8c3e596efb9cdde59ca0197626c02f5fc05369183e697e094c77da458ffe8cb","parts_sha256":"fe0eb0bce0195a2d3fb41491971718b461309bf43627fdc70631aebd122fa09b","reason":""}', 'cc76ac1b88de7e00c086e3d8251dd461b122ebdcd770b82e666b7e10b60e682a');
INSERT INTO public.audit_events VALUES (28, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.captured', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"metadata_sha256":"0f6a105fe7de895b2fdd060e9a5e28d72b606fb826a8e4ad459d8a0ac723ac66","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '3e4660aa19b86480a9481c7f6bd6383650892a17ed6a5a5ff49e77cf631ab25c');
INSERT INTO public.audit_events VALUES (29, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.fixity-checked', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '3f2a1bf3b47027c49a593e5a1e3095d614fba54c5a5c8a2ac1d05ae0de876bc6');
INSERT INTO public.audit_events VALUES (30, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.format-identified', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', '42d27b65ac913c2c6e6b8a4c41db34dee54469b6d572cbae392f37176f8bccae');
INSERT INTO public.audit_events VALUES (31, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.fixity-checked', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', '3720a6046635916e092ea61f58db36d9db337e5b64eb04a01fd97ca9ecb3082d');
INSERT INTO public.audit_events VALUES (32, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.format-identified', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '5291e5eb42e3a3ec66bd319df2e8bcaa52c4b06d200fda54e762f1ea23f1e6ec');
INSERT INTO public.audit_events VALUES (33, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '1aa2b592ac8dd6d62e9ac9d2d020ba5502cbb60ed4fcb082d6ee9302e649cb92');
INSERT INTO public.audit_events VALUES (34, '2026-12-20T07:19:41.693291Z', 'mia', 'user', 'item.declared', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', '01a29252-1091-718b-a5b6-c8dd10d37b8e', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"0b2242f5a07b85fa053ad8ff5c5e39b790b566b3ab241fe52ea505a50d7c5c40","part":1,"placement":"01a29252-117d-76af-ad93-b328d66fc719","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', 'dd2c0ae4b65ec8746f13991fe4d778f15c97f71f915b64ad6c537b22c309ea56');
INSERT INTO public.audit_events VALUES (35, '2026-12-20T07:19:41.811905Z', 'mia', 'user', 'item.captured', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"metadata_sha256":"9755520d9f5714580e9c12de67dcd091282dc47e561f9e504de5367102fcc055","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', '779beef9cc3bbcae049eec3834fdf222402f0c3cb47eed9f69feafb4dbde944e');
INSERT INTO public.audit_events VALUES (36, '2026-12-20T07:19:41.811905Z', 'mia', 'user', 'item.fixity-checked', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'ed46bb4d93289d103ce64f9df9a973194c8204a91663a29f8c452977985ec28a');
INSERT INTO public.audit_events VALUES (37, '2026-12-20T07:19:41.811905Z', 'mia', 'user', 'item.format-identified', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '0f68f0faf64ce3364b2074a93801c9ceceea628b8812b080b1e6e1965dba3ed6');
INSERT INTO public.audit_events VALUES (38, '2026-12-20T07:19:41.811905Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '227e37874dade4ac5e0c29c35b87d653842c43ad0cb0d1317d6d1abbd6368ba8');
INSERT INTO public.audit_events VALUES (39, '2026-12-20T07:19:41.811905Z', 'mia', 'user', 'item.declared', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', '01a29252-1091-718b-a5b6-c8dd10d37b8e', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"2adc20caad503e3f3afbcf4c68bc830a9e0b136da6206801cef6611b51b70152","part":1,"placement":"01a29252-11f3-7947-9014-a528eae55d0c","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', '3ccde4f3395ef85164295d8b846844d6e319914f7f9e05e682e97d253b489ecc');
INSERT INTO public.audit_events VALUES (40, '2026-12-20T07:19:41.884174Z', 'mia', 'user', 'item.captured', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"metadata_sha256":"020879bb5cca42bf904d45ba215dc57c9f01e748ed13d654cd57797d2c7846d8","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', '0d8e3902972281f9035d72611344db67c6e164a512fa89ae2f3bd37577f6eab5');
INSERT INTO public.audit_events VALUES (41, '2026-12-20T07:19:41.884174Z', 'mia', 'user', 'item.fixity-checked', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'be19734e7aa3be7e1424e4fd43826de756188886bd840de339281b7acbda37e5');
INSERT INTO public.audit_events VALUES (42, '2026-12-20T07:19:41.884174Z', 'mia', 'user', 'item.format-identified', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'b6ace3403ccbb413ddd3ebf30760e54fe9bbe69c396754b53c42a5d4a469657d');
INSERT INTO public.audit_events VALUES (43, '2026-12-20T07:19:41.884174Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', 'ed645435f3cd5406779407198bc0a00b1b789b090d6c63305b34ecfffa422a58');
INSERT INTO public.audit_events VALUES (44, '2026-12-20T07:19:41.884174Z', 'mia', 'user', 'item.declared', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', '01a29252-10ec-772f-9a41-e1bcd48e4a34', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"e01158dfccf73c509142ed77598abc2e6bd179348e35d815ecf3eff14c4ac1bd","part":1,"placement":"01a29252-123c-7cc8-9185-70a2d3afac1c","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', '486a5702d93cf16ca1fe517159beb6ccb8f46b5fcd5de4d67b1b5c0d0c4e8dde');
INSERT INTO public.audit_events VALUES (45, '2026-12-20T07:19:41.936344Z', 'mia', 'user', 'item.captured', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"metadata_sha256":"8c824a1666358ff76edf48ad4847489a1e8df7831cfc04f256a8fedc7cabf0bb","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', '7ea55ddfb4e2f63abbcd1ab9c238ef151f2121ba486b38df45a8a9d5c619c4c6');
INSERT INTO public.audit_events VALUES (46, '2026-12-20T07:19:41.936344Z', 'mia', 'user', 'item.fixity-checked', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '9a21060660887e57667493d5a15d8f4981410fbcc1b70fbbe2d58df5566630c0');
INSERT INTO public.audit_events VALUES (47, '2026-12-20T07:19:41.936344Z', 'mia', 'user', 'item.format-identified', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '874b78535d7eae82105cdff215a5eb884440ddaee351799b77253cee6686c5a7');
INSERT INTO public.audit_events VALUES (48, '2026-12-20T07:19:41.936344Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '35cc7c53c3d414704ab81e0a110223d21939d32514313433bfbeaa4468200f45');
INSERT INTO public.audit_events VALUES (49, '2026-12-20T07:19:42.138664Z', 'mia', 'user', 'item.version-added', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"metadata_sha256":"143cee55bf83afea35b614d6e1bf247091bcf89e79aae01b2c1682d119dcac50","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', '7e92dc8be41b12925807063c397b49bdce2105557d0111f68e73c53f139f4b82');
INSERT INTO public.audit_events VALUES (50, '2026-12-20T07:19:42.138664Z', 'mia', 'user', 'item.fixity-checked', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'abdb770087025178a00341137ae1095a430bb5e8b46bc68d1bced7ef63309440');
INSERT INTO public.audit_events VALUES (51, '2026-12-20T07:19:42.138664Z', 'mia', 'user', 'item.format-identified', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'e1e6b6eb26f932f45a281623f6ba4fb391df0236571c99f9a05e8b1f164a42f4');
INSERT INTO public.audit_events VALUES (52, '2026-12-20T07:19:42.138664Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'e5c79e9c7a6d5cd69f73ada19d5b5538bef8e334d4ba0c25aeefc29e2ede3cd4');
INSERT INTO public.audit_events VALUES (62, '2026-12-20T07:19:42.404630Z', 'mia', 'user', 'item.placed', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', '01a29252-10ec-772f-9a41-e1bcd48e4a34', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"e50ab5f2f1d8adcbfe25cc5c10db8df50c2182b20cc53b253a5fb8b80009e82d","part":1,"placement":"01a29252-1444-744d-b53f-7267c3cbb837","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '8f0e8bee1091d545f49f6117fa0ca3c9622de6a239dd50567e7a1f0adb036107');
INSERT INTO public.audit_events VALUES (71, '2026-12-20T07:19:42.725775Z', 'mia', 'user', 'folder.scheduled', '01a29252-149a-7f59-8763-fc93410e032b', 'Admin/Menus', NULL, '{"after":{"schedule":"OLD"},"before":{"schedule":null},"folder_sha256":"05ec39eb62eb04c877fdf966a69987e37f73c0e814fc23262f2763dc53dbe51b","inherited":false,"parts_sha256":"d7c5f9c12bb8a766eeee4a2849f046404f8cccf7b0ac43882918c9cc69f5cac0","reason":null,"retention_sha256":"bcbf39e6026629ba7d2b8ddfa710a87858b05b69c30af003a92f146701d37e3a"}', '3cc5e2dba97d4bfd4cf48005d4c8267c1dbbd07f988449bc141cb6a6ecb5aea7');
INSERT INTO public.audit_events VALUES (73, '2026-12-20T07:19:42.849468Z', 'mia', 'user', 'folder.scheduled', '01a29252-1091-718b-a5b6-c8dd10d37b8e', 'Finance/Procurement/Contract 14', NULL, '{"after":{"schedule":"LONG"},"before":{"schedule":null},"folder_sha256":"b09be8bc9eeafc81ab6a49e7a2cb9f93a0522c41c8af21fcf35cd9d56d987079","inherited":false,"parts_sha256":"f87046f3a21bf561bc4caf015b5db58a751142e6c34f93f555a18066fca77880","reason":null,"retention_sha256":"d49b8625c223925965163ca4158e78275b68524dfe6412c9b4fe88ef608f6f87"}', '8871e7db260cdca0c37685d1d924bd3055bedb8df07714ca569fc764bd0b6cc0');
INSERT INTO public.audit_events VALUES (78, '2026-12-20T07:19:43.168245Z', 'mia', 'user', 'disposal.confirmed', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 'Disposal run 38', NULL, '{"confirmation":1}', '362114d4f8203f6023137e7f8965511bc40b6b729eb316897035b9bcc8ff9b62');
INSERT INTO public.audit_events VALUES (79, '2026-12-20T07:19:43.220735Z', 'mia', 'user', 'disposal.confirmed', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 'Disposal run 38', NULL, '{"confirmation":2}', '0dc4c70123e07f9eaa91545ba3146e0022a61465c0db0cb4d63e1d87ab3bb681');
INSERT INTO public.audit_events VALUES (80, '2026-12-20T07:19:43.257191Z', 'mia', 'user', 'item.destroyed', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', '01a29252-149a-7f59-8763-fc93410e032b', '{"folder":"Admin/Menus","reason":"Schedule OLD (OLD)","run":"01a29252-16dd-7a4b-a0a5-0f52431678fc","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","way":"destroyed"}', '5e98c30110fef1f6d58a300b5f6a7616d7fe777e5ceca7fee0a3feb56271c9ab');
INSERT INTO public.audit_events VALUES (81, '2026-12-20T07:19:43.257191Z', 'mia', 'user', 'folder.destroyed', '01a29252-149a-7f59-8763-fc93410e032b', 'Admin/Menus', NULL, '{"reason":"Schedule OLD (OLD)","run":"01a29252-16dd-7a4b-a0a5-0f52431678fc","way":"destroyed"}', 'ff8ec96b7285e1150b664d16fd041d2c267ab6fba9a164ed3ede3d52ba095795');
INSERT INTO public.audit_events VALUES (85, '2026-12-20T07:19:43.562240Z', 'mia', 'user', 'user.preferences-changed', NULL, NULL, NULL, '{"view_of_the_plan":"saved"}', 'e6bcb505477cab2a717d66d523c6ca9a9d2a169ee1cffc26a15d857c7113f686');
INSERT INTO public.audit_events VALUES (53, '2026-12-20T07:19:42.184743Z', 'mia', 'user', 'item.declared', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', '01a29252-1091-718b-a5b6-c8dd10d37b8e', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"8f72f22a3adee08a290fd879e5fcee2a286f8ee989e8ae067e05523cc1492b5b","part":1,"placement":"01a29252-1368-7f4d-9fcc-58dc44a18ae6","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', 'd83bde30a34ab3983a40073dba77187f71b3bb79542474a0a9b4fbdaf3648eea');
INSERT INTO public.audit_events VALUES (54, '2026-12-20T07:19:42.263467Z', 'mia', 'user', 'item.captured', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"metadata_sha256":"6d8c9181545d9edc052e0e016226a8b2065ade5098138eb6978261794baf0b34","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', '83dc919b22f2d294bd5b44018cc814b4cfc800b4941cd911f369a739bfe14ba6');
INSERT INTO public.audit_events VALUES (55, '2026-12-20T07:19:42.263467Z', 'mia', 'user', 'item.fixity-checked', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '940699732c4579c7de13468806eca67643443670e7a7aaef4cbbea55c21492c5');
INSERT INTO public.audit_events VALUES (56, '2026-12-20T07:19:42.263467Z', 'mia', 'user', 'item.format-identified', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '6c788ef4304e940b6a81dd5bb63f8d9167ce7b40ad5d63f719c156b6dae89749');
INSERT INTO public.audit_events VALUES (57, '2026-12-20T07:19:42.263467Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '7d3dcd161089110d85ce87293ea05a9c443695105efd5c05f9ddcc321330360c');
INSERT INTO public.audit_events VALUES (58, '2026-12-20T07:19:42.346552Z', 'mia', 'user', 'item.version-added', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"metadata_sha256":"bac059b683d00dea3ab0c16c4ae7979a13592da2c39b852ab46425b75769d6bd","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', '6a06065f07011d9e44bd91940b37343cd1d57c54069191d90387405bf02b1d3b');
INSERT INTO public.audit_events VALUES (59, '2026-12-20T07:19:42.346552Z', 'mia', 'user', 'item.fixity-checked', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '5cdfcb0fd78b2f7c0b37cf19bca551450f815d3ad7c7b3ce945ef6c9529115d7');
INSERT INTO public.audit_events VALUES (60, '2026-12-20T07:19:42.346552Z', 'mia', 'user', 'item.format-identified', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'b8bc2864b03f06ee906e3aa61bc0e8498af98fe023f95049f4e121ddeaa470f9');
INSERT INTO public.audit_events VALUES (61, '2026-12-20T07:19:42.346552Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'affca5763e4b03d366c1624d763779da7226621aab983b9fa627a7098b8220ac');
INSERT INTO public.audit_events VALUES (63, '2026-12-20T07:19:42.490585Z', 'mia', 'user', 'folder.created', '01a29252-149a-7f59-8763-fc93410e032b', 'Admin/Menus', NULL, '{"marking":"unclassified"}', '69a6d45b3639f49ee6c0aeae110f61615af1c3fa9686617a219ba100a23a5955');
INSERT INTO public.audit_events VALUES (64, '2026-12-20T07:19:42.490585Z', 'mia', 'user', 'part.opened', '01a29252-149a-76e8-a6e0-2f89d61f3a40', 'Part 1', '01a29252-149a-7f59-8763-fc93410e032b', '{"folder":"Admin/Menus","folder_sha256":"05ec39eb62eb04c877fdf966a69987e37f73c0e814fc23262f2763dc53dbe51b","parts_sha256":"d7c5f9c12bb8a766eeee4a2849f046404f8cccf7b0ac43882918c9cc69f5cac0"}', 'dcfcae0277279ebc7e328dcb4f0d09e8832717747d18539244cc3321c8be55d3');
INSERT INTO public.audit_events VALUES (65, '2026-12-20T07:19:42.578967Z', 'mia', 'user', 'item.captured', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', NULL, '{"metadata_sha256":"0f9fb2f9713a6300cfbbb4437b47ed02fc79ca52642e9763554fcefa05e793ca","place":"menu.txt","route":"api","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","size":15}', '111269add37cc3df1cd16ca7d3ab02d39fee1a5a66bdcb2e603a8323ade367c4');
INSERT INTO public.audit_events VALUES (66, '2026-12-20T07:19:42.578967Z', 'mia', 'user', 'item.fixity-checked', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'fdda55a5188674f9d8f6ce87a12a3cf7be47efdb7322a869beef2e50ecf6c3ef');
INSERT INTO public.audit_events VALUES (67, '2026-12-20T07:19:42.578967Z', 'mia', 'user', 'item.format-identified', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '0886908ba5ae78dbf56b0469e5775ded9565fad4032269bf639eb93b5ca35d89');
INSERT INTO public.audit_events VALUES (68, '2026-12-20T07:19:42.578967Z', 'mia', 'user', 'item.metadata-extracted', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'd25e18fb46bd4508c9fbfa0ee251c9c38067a61730d78d1a9c68badab7451730');
INSERT INTO public.audit_events VALUES (69, '2026-12-20T07:19:42.578967Z', 'mia', 'user', 'item.declared', '01a29252-14f2-7f9e-ab53-6e35b11906c7', 'menu.txt', '01a29252-149a-7f59-8763-fc93410e032b', '{"folder":"Admin/Menus","marking":"unclassified","metadata_sha256":"a9b703d4651c2fd3f4d150cf8ef209374489a38dc1acc99772ec2bc3e2c72e89","part":1,"placement":"01a29252-14f2-7679-b263-43d267f8f086","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3"}', 'b8d00747d34433bcea0c7de4fc9b993d8ad887227b29ee008147d0da89a3b838');
INSERT INTO public.audit_events VALUES (70, '2026-12-20T07:19:42.662276Z', 'mia', 'user', 'schedule.defined', '01a29252-1546-7ff2-8aff-e3f720fab3ea', 'OLD (OLD)', NULL, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","retention_sha256":"392480a3e3f9cb10d79c37e8662a48a9b04edfe7a1128c3b7cf08fca35cc683b","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', 'c0ede993fb21d57f785a10dc0f6278ac74453ca345659dddba22e67d6ed32d80');
INSERT INTO public.audit_events VALUES (72, '2026-12-20T07:19:42.821409Z', 'mia', 'user', 'schedule.defined', '01a29252-15e5-7d4c-98ba-18eb4f2a70c9', 'LONG (LONG)', NULL, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","retention_sha256":"c4003ff87d8dc8bcd661d08839bed3fceda642d240379571a81809cd7d34b548","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '40c91d34811a1c3bb7988ade66309dd7d096f655802ead83493e245e15f597c8');
INSERT INTO public.audit_events VALUES (74, '2026-12-20T07:19:42.914904Z', 'mia', 'user', 'folder.held', '01a29252-10ec-772f-9a41-e1bcd48e4a34', 'Legal/Zürich dispute', NULL, '{"hold":"01a29252-1642-7ea1-91ba-75e3ff725893","reason":"In court","retention_sha256":"97147afb810b07a4b1c1864be146ee16b958a5987c6eae00fc9eb721254a7750"}', '02b077fdd2482c6d4084225d39bc11310af1a6a1b131ad280103eb1692db517a');
INSERT INTO public.audit_events VALUES (75, '2026-12-20T07:19:42.961143Z', 'mia', 'user', 'part.closed', '01a29252-149a-76e8-a6e0-2f89d61f3a40', 'Part 1', '01a29252-149a-7f59-8763-fc93410e032b', '{"folder":"Admin/Menus"}', 'c9440155f762bd64e07b2be4fd746d1dfaedd5cfc24e7d16f02161855ddf8575');
INSERT INTO public.audit_events VALUES (76, '2026-12-20T07:19:42.961143Z', 'mia', 'user', 'folder.closed', '01a29252-149a-7f59-8763-fc93410e032b', 'Admin/Menus', NULL, '{"folder_sha256":"2e57846f76f38836fb0bcc6f528f84727f84ded983e2075fabc9cf8a7b41bfae","parts_sha256":"685d460dc7d4067bce745ad1e64e8f5875e8c1dd56254c2db0e6f4a6c2bd7916"}', '2e2a8630031d272c2612a18aea308b07c7e6a2555e37b7f3653b8df6e574b127');
INSERT INTO public.audit_events VALUES (77, '2026-12-20T07:19:43.069000Z', 'mia', 'user', 'disposal.started', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 'Disposal run 38', NULL, '{}', 'c42c4ad562131a895eb0b8a8657fc6d979ebbc50148120af9a59a41496681b75');
INSERT INTO public.audit_events VALUES (84, '2026-12-20T07:19:43.540906Z', 'mia', 'user', 'report.saved', '01a29252-18b4-70df-8b9e-d996e8d66d9d', 'A personal report', NULL, '{"report":"volume","shared":false}', 'b54598d882eec40e463a76303a99712a94b9f46b301af052e6b6b2110e769813');
INSERT INTO public.audit_events VALUES (82, '2026-12-20T07:19:43.437052Z', 'Capture Gateway', 'service', 'disposal.finished', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 'Disposal run 38', NULL, '{"certificate_sha256":"c64ee14d07ae858eacbef1a86e8cb6246f4cb1082893b87c2fe39805f577b5c6"}', '33e261096b94d93db6b5ba195edce0fb29d7847f5f2b89ef7589bcebd802a00c');
INSERT INTO public.audit_events VALUES (83, '2026-12-20T07:19:43.519062Z', 'mia', 'user', 'search.saved', '01a29252-189f-7dd1-8b96-7a2583313c61', 'A personal search', NULL, '{"shared":false}', 'ed0c3e41050a5a43b63aa56499e832ef2e5da0b6748b751d1149e77f9933da85');
INSERT INTO public.audit_events VALUES (86, '2026-12-20T07:19:44.762483Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '4fb15cc271711492b1942968955c58785da7cb883a9dd6271872c6688683153d');
INSERT INTO public.audit_events VALUES (87, '2026-12-20T07:19:45.751015Z', 'mia', 'user', 'item.viewed', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{}', '732e9f7e73f34cea7751a3d9a7ebedc0e676626982a5a3f0c3d11767dc1a81c3');
INSERT INTO public.audit_events VALUES (88, '2026-12-20T07:19:45.774628Z', 'mia', 'user', 'item.downloaded', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '42defe631b0d6a4398e886cd250a404237fbc1b588c01c8f884a86946ad67deb');
INSERT INTO public.audit_events VALUES (89, '2026-12-20T07:19:45.801965Z', 'mia', 'user', 'folder.viewed', '01a29252-026a-7aff-8092-0ea4b934f31a', 'Admin/Rotas', NULL, '{}', '70433c90f9cb2ed56f6a91a17a73dda7f545f3fc4eb691f7917a123be0a65b69');
INSERT INTO public.audit_events VALUES (90, '2026-12-20T07:19:45.855227Z', 'mia', 'user', 'item.viewed', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{}', '711d5eca60074f95c25c0b1dc63e8e94fe014f25eb14fa4bb8f5c4d48157065b');
INSERT INTO public.audit_events VALUES (91, '2026-12-20T07:19:45.874109Z', 'mia', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '9e760e6ef054d120abab58f94104fc9af662bd8e505655842f8f664a2b6063d5');
INSERT INTO public.audit_events VALUES (92, '2026-12-20T07:19:45.890448Z', 'mia', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '641c04fa6425e0f0961b1d8023853c817c6a6ec8109432c9261336baf52dd7dd');
INSERT INTO public.audit_events VALUES (93, '2026-12-20T07:19:45.912614Z', 'mia', 'user', 'folder.viewed', '01a29252-1091-718b-a5b6-c8dd10d37b8e', 'Finance/Procurement/Contract 14', NULL, '{}', '8562f4d34f36096b7fb960c5e564ecfdc3d0f70defbc9c69c7af488a39c1d3e0');
INSERT INTO public.audit_events VALUES (94, '2026-12-20T07:19:45.952733Z', 'mia', 'user', 'folder.viewed', '01a29252-10ec-772f-9a41-e1bcd48e4a34', 'Legal/Zürich dispute', NULL, '{}', 'a9f528b9269766e4711818d6b75eb46776885ca091ce51460617bebe448233ba');
INSERT INTO public.audit_events VALUES (95, '2026-12-20T07:19:45.995979Z', 'mia', 'user', 'item.viewed', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{}', 'a93dc1010afeb2e643e4729e563286995c7ae5d1b64205b3cf0cd75954388d90');
INSERT INTO public.audit_events VALUES (96, '2026-12-20T07:19:46.016041Z', 'mia', 'user', 'item.downloaded', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '87ca9323425d4f3e9553f025815f1f46b98729ffaf9451f4c543f28c2e726b34');
INSERT INTO public.audit_events VALUES (97, '2026-12-20T07:19:46.081900Z', 'mia', 'user', 'item.viewed', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{}', '2088443109e6b02348557b9b56e12766b737fb8ee4280c78aaf849bd4da3e6bb');
INSERT INTO public.audit_events VALUES (98, '2026-12-20T07:19:46.104906Z', 'mia', 'user', 'item.downloaded', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '13a0819927448ea6278b6670bd8ebbc3f301b0a19e579572057c0cb3ac65118d');
INSERT INTO public.audit_events VALUES (99, '2026-12-20T07:19:46.164308Z', 'mia', 'user', 'item.viewed', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{}', '0c091bd6a15840fb1e12d040874451dbc7c9d443e638ceb173f7bf096b92f4a1');
INSERT INTO public.audit_events VALUES (100, '2026-12-20T07:19:46.183860Z', 'mia', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '27c59c030461a4f586e9b4d7eaa509a7e557ba1bca460f56096d80cf4a934751');
INSERT INTO public.audit_events VALUES (101, '2026-12-20T07:19:46.201210Z', 'mia', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '284d53a6d7352264681c1fb12d09420d549021080df1dbdb738f7b48a21aba1b');
INSERT INTO public.audit_events VALUES (102, '2026-12-20T07:19:46.262490Z', 'mia', 'user', 'item.viewed', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{}', '126a5a12716c528aa71c86b29b2ff70f1aec787627e6450d69f8cc3ce4eca507');
INSERT INTO public.audit_events VALUES (103, '2026-12-20T07:19:46.279194Z', 'mia', 'user', 'item.downloaded', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', 'a46e1c897fc6715a7aa078d4563f9eac4f07c2081dd65a0eb7efed6a2153917d');
INSERT INTO public.audit_events VALUES (104, '2026-12-20T07:19:46.295357Z', 'mia', 'user', 'item.downloaded', '01a29252-13b7-7029-8b4e-7780d4f3aeb4', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', '29655a9cf5ec15c5bde74dc0a3e1ef8b07947473ba6c51ba632edea2d9a73299');
INSERT INTO public.audit_events VALUES (105, '2026-12-20T07:19:46.461333Z', 'ana', 'user', 'item.viewed', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{}', '9ff31b6a18f5cda89cc0b2bbb6b336d487363e092c7218df72cb9f7485f484fe');
INSERT INTO public.audit_events VALUES (106, '2026-12-20T07:19:46.480326Z', 'ana', 'user', 'item.downloaded', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '984e39e127dbcac70228fb7b0428ae6ccd8d66b6284805956b3afa32d0bd3941');
INSERT INTO public.audit_events VALUES (107, '2026-12-20T07:19:46.503107Z', 'ana', 'user', 'folder.viewed', '01a29252-026a-7aff-8092-0ea4b934f31a', 'Admin/Rotas', NULL, '{}', '4cd478dd25a9dc076c1184eddb254efdaf79a58dd809e25c04c70d1aed781632');
INSERT INTO public.audit_events VALUES (108, '2026-12-20T07:19:46.568792Z', 'ana', 'user', 'item.viewed', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{}', '52d21adba2262ed5e0d6349ecef5e47571661632268bf48136e7f707f0afb17e');
INSERT INTO public.audit_events VALUES (109, '2026-12-20T07:19:46.604518Z', 'ana', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'f02c9a356fc2edaa0b3b4edb9520066355b1d7ac788e5dd2bf8b1d5d0773d498');
INSERT INTO public.audit_events VALUES (110, '2026-12-20T07:19:46.634518Z', 'ana', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'd0a285127f010e6f1b416807a4bf52e0c75d3d34f71881efb48c95c685418600');
INSERT INTO public.audit_events VALUES (111, '2026-12-20T07:19:46.670713Z', 'ana', 'user', 'folder.viewed', '01a29252-1091-718b-a5b6-c8dd10d37b8e', 'Finance/Procurement/Contract 14', NULL, '{}', '292b9eeb5c9306bc0a27fb477b03591d9e17f8db64d999de90f58569e944fd13');
INSERT INTO public.audit_events VALUES (112, '2026-12-20T07:19:46.735979Z', 'ana', 'user', 'folder.viewed', '01a29252-10ec-772f-9a41-e1bcd48e4a34', 'Legal/Zürich dispute', NULL, '{}', '36e4010d51f4a59715b9ab80daf891e7940ff638d07f3948f28e21fe7406142d');
INSERT INTO public.audit_events VALUES (113, '2026-12-20T07:19:46.775497Z', 'ana', 'user', 'item.viewed', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{}', 'b452efc441b6be682902989bf1476e98db4a35d87f86be77cf0337e54ef8dcb8');
INSERT INTO public.audit_events VALUES (114, '2026-12-20T07:19:46.796131Z', 'ana', 'user', 'item.downloaded', '01a29252-11f3-76a4-8dd7-8ec59c4f0109', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '9cf824c562577dcc4ec9eb1d395298bd901684ed4d5238a5a27c7ad064adc518');
INSERT INTO public.audit_events VALUES (115, '2026-12-20T07:19:46.853896Z', 'ana', 'user', 'item.viewed', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{}', '86c2d821e5883ef1771c1aa0f7171d4259bd563bbcf2355297514212d74fc5d1');
INSERT INTO public.audit_events VALUES (116, '2026-12-20T07:19:46.872983Z', 'ana', 'user', 'item.downloaded', '01a29252-123c-7b22-8a32-1db6f5d20549', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', 'a1e4dbbc45608cad53b2f9e8fd975725905d59e3870d977705e4f2529118f097');
INSERT INTO public.audit_events VALUES (118, '2026-12-20T07:19:46.946560Z', 'ana', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '3b72a5164aa7443af198b54445718f7f3aae06d994ab02254dcdbbc1884ca34a');
INSERT INTO public.audit_events VALUES (120, '2026-12-20T07:19:47.149710Z', 'ben', 'user', 'item.viewed', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{}', '578933119d9aa0a1ae8ae0ac7ab9daa623b6b4af117e936bacce7c50f77dc9f7');
INSERT INTO public.audit_events VALUES (122, '2026-12-20T07:19:47.190193Z', 'ben', 'user', 'folder.viewed', '01a29252-026a-7aff-8092-0ea4b934f31a', 'Admin/Rotas', NULL, '{}', '95bc2338d4c39dd166e6f40a7d0957e6ed878370cd5d761589de85776a249f59');
INSERT INTO public.audit_events VALUES (124, '2026-12-20T07:19:47.268090Z', 'ben', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'a3be55de73e06fbc92a76f874914ee8851d1ba219d71f2b0a025a974f71854d9');
INSERT INTO public.audit_events VALUES (126, '2026-12-20T07:19:47.311821Z', 'ben', 'user', 'folder.viewed', '01a29252-1091-718b-a5b6-c8dd10d37b8e', 'Finance/Procurement/Contract 14', NULL, '{}', 'a4de4a5aab39ef9fae7e3f2a763d1feb50c06e6ec8627ee03e7c3443c449ee26');
INSERT INTO public.audit_events VALUES (128, '2026-12-20T07:19:47.375390Z', 'ben', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '7acf3d33cc30731732033836cbf052a481110361913a0d331bd92d15a9f19173');
INSERT INTO public.audit_events VALUES (117, '2026-12-20T07:19:46.928258Z', 'ana', 'user', 'item.viewed', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{}', 'c899c827bd2ffd8db1007353f7582abc7390f993cbfbda6b373cc99edfcbe863');
INSERT INTO public.audit_events VALUES (119, '2026-12-20T07:19:46.962951Z', 'ana', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'b3ccc36888b30f494dd80cb097ccbe3200d996c888fbd5d71507a8aaeddd307c');
INSERT INTO public.audit_events VALUES (121, '2026-12-20T07:19:47.167507Z', 'ben', 'user', 'item.downloaded', '01a29252-05bc-7474-95dc-2429b5e5e23f', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', 'f48a59f6a6e7eb97619d092bb98e55bc452aa1771a17eebe64ff34ec165bdf65');
INSERT INTO public.audit_events VALUES (123, '2026-12-20T07:19:47.241007Z', 'ben', 'user', 'item.viewed', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{}', '7a74d36ef59a799016a4a049c8bbac12cef975b9d275b7b7124ae897387182da');
INSERT INTO public.audit_events VALUES (125, '2026-12-20T07:19:47.290677Z', 'ben', 'user', 'item.downloaded', '01a29252-117d-7544-9eab-104ef96c3345', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '09edb24c4f97b73931b27a4c6c5274ab548e8294cd0817d53d809d5a3aa1f79f');
INSERT INTO public.audit_events VALUES (127, '2026-12-20T07:19:47.357218Z', 'ben', 'user', 'item.viewed', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{}', '747771bd94e02ae25f044fe8eed393df89aaffa23b7bf381c08841824f4da795');
INSERT INTO public.audit_events VALUES (129, '2026-12-20T07:19:47.392245Z', 'ben', 'user', 'item.downloaded', '01a29252-1270-7a61-9482-1f89138fafc9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'fd8d29f6afe3e5d24231a957086f0afd4d6578f9184e2b88a5d2515a1a79941d');
INSERT INTO public.audit_events VALUES (130, '2026-12-20T07:19:47.611362Z', 'mia', 'user', 'report.run', NULL, NULL, NULL, '{"parameters":{"per":"class"},"report":"volume"}', 'a2f6dbc57c0bc59a3ff62dec9b6271023cedf40622b36ba3d06469626eca6a1d');
INSERT INTO public.audit_events VALUES (131, '2026-12-20T07:19:48.734035Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":130}', 'f6aa92dcef02d5a451e0418d5203fd153dc8094749ccba21e09c72e64b0913d5');
INSERT INTO public.classes VALUES ('01a29252-026a-7067-a9d9-e58b0002d7fc', 8, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:37.834054+00', 'operator', '2026-12-20 07:19:37.834054+00', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a29252-1091-7dbc-8f19-347fe690ed04', 14, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.457487+00', 'mia', '2026-12-20 07:19:41.457487+00', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a29252-1091-7ba6-86c8-eb28a39978b8', 15, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.457487+00', 'mia', '2026-12-20 07:19:41.457487+00', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a29252-10ec-77cf-8118-6eea31a03dbb', 18, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.54853+00', 'mia', '2026-12-20 07:19:41.54853+00', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, false, '{"Character set":"ASCII"}', NULL);
INSERT INTO public.contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, '\xeae78f8139e7b3113bb1a7f31dd641e95e936a5fde41c5be023333cd9a6c4069c509ee966f7a3972a6764a2d6fe4ee3ba24276dbd115752f5616232a', '\x434753010017969745831938d39c4a1c00f81a3f8b989fea77de7ee723b5fec7455f6dc127ed91');
INSERT INTO public.contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, '\x96c6b492657bee99cc1814e1af6262035d4e40b484fb7a9d91e110159e27e09b5178e06ab52cc9982a643193d3024fdb51831a5f469387031a746c61', '\x4347530101ea50ba38fcac85eea2bf15108680184bb933d7c80292338be541bf078fdac349a47e5e4c00b9fb0c7c6d2691722eae81cc4904b0403ff45695ce852703a87f444d2d021028fd8f9cc518aed7af0f8de28eb745eec703fe7aa7eb4c05d6045f5b6935bbbab318423a7e10841bbdb40f04a8ccbde47f3569f837abbef0d2fd20cb582a7fb417776ddb18e329db8d131bd496e58c7bcb87bfb99035063e4ea52eec9971f40afd7e436ac87880f1eab80eadbd67366f535b5f1220fe7aa6a51044e951c4fee864bba31ec6666683540cac1d7c641c8a23c6a0f66e3f2099503101f3b5f4780bb66d2dbfcc6513a4580ad28b2d3e173d4456bfd08ab9b6844347ae9a26eb14dd487622b88e56b4180de38f229144bfa40ed16fde5431ae3d792b64f3008b9fa24f1a68bc260b6dc62ad41f074c0c27988d68e6e85993911830a8c6c7e91cbf22f71d787ea8931f76c702545bb013');
INSERT INTO public.contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, '\x0d52b2369f8bcf69bfc55c5f7857dce4e8bcd8bdeaf570d4ed11cff4cfa98849314b1ead74f0df9802b090600804ca7cfa540f25e42d536223a420f2', '\x434753010006384e80cc3cd0ffd8212f940da8b06feb95b46afb2bae61c56f4d106fac21');
INSERT INTO public.contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, '\x2ffaba4a2d8debb347a1c46c6276fd10b8a40b8d71c781f404e34c874c5bfd46ef8e31378a2708415e80f8a6a32cd90e781fb3007707bf4468980f8f', NULL);
INSERT INTO public.contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, '\x10f795ccfa3d85c6968486fc673d9f32586e6d8f896fc62f8c7bbfb81e8e13753d8029d5477afa4361cc25ae3697433d965ea874699f38455deeba8b', '\x43475301003a8e9515f954934e21bc27202c9d60102e9dd411c7586a50c58b149a23a93c4ff3');
INSERT INTO public.contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, '\x0a118147a737780cdc3cce17c5b8077cbc3756b9d66c28c040a3f2bdd53d9d4dcb0e8a9d4701e2178540d495512aab45818dc05440834de5e82a22ed', '\x434753010072ed8ea5857519436dda7a5977b8a36c2ccbeea1c356f8e6a93c28ea76379ca276');
INSERT INTO public.contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, '\x0bd97176a4ae968a0dcff53c9f44d3fe137899a5dfefb2c22240409358d1d01811e4399004cd0e952e1b0364928cf8de18da43fd72be52a8f2b62414', '\x4347530100ec02a4105e937d9eaa39ba13651ed5562754d3038fb4d5466d8f365b0da36a5d2f');
INSERT INTO public.contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, '\xd2032ce33a5a8d589f027de0761f70d2ddd44f7e9a2b4c4c0414c36693703ae083fe94f38444b2f131b4c2055be6d862d460f84edacf2855731eeba7', '\x4347530100e5d034b8b7bbbdb66ca75d5ac6d8072ade22a40911de54fa3afa9546f7fe25');
INSERT INTO public.contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, '\x8a55af85bddedfc0369737f62ca5598d69f7b28f069d5bb61b19c0b9fc25f911c6f14c3c7eeeab0be1f12aefce6a1aad14480278122dad270ff482f0', '\x4347530100dc227f8c2fa9298bb53b253519006a9f4af47a90ce5fef6a714ad2f75a6d2f');
INSERT INTO public.destroyed_originals VALUES ('97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 1);
INSERT INTO public.disposal_certificates VALUES (38, '{
  "certificate": {
    "run": "01a29252-16dd-7a4b-a0a5-0f52431678fc",
    "number": 38,
    "installation": "01a29251-f0e0-7e30-aad2-3ff6877cd9ba",
    "institution_code": "LOCAL",
    "state": "finished",
    "started_by": "mia",
    "started_at": "2026-12-20T07:19:43.069000Z",
    "steps": [
      {
        "deed": "confirmed",
        "by": "mia",
        "at": "2026-12-20T07:19:43.168245Z",
        "note": null
      },
      {
        "deed": "confirmed-again",
        "by": "mia",
        "at": "2026-12-20T07:19:43.220735Z",
        "note": null
      }
    ],
    "bag": null,
    "entries": [
      {
        "id": "01a29252-149a-7f59-8763-fc93410e032b",
        "kind": "folder",
        "label": "Admin/Menus",
        "action": "destroy",
        "schedule": "OLD (OLD)",
        "due_on": "2016-01-05",
        "outcome": "destroyed",
        "erased": 1,
        "taken_out": 0
      }
    ],
    "trail": {
      "sequence": 81,
      "hash": "ff8ec96b7285e1150b664d16fd041d2c267ab6fba9a164ed3ede3d52ba095795"
    },
    "issued_at": "2026-12-20T07:19:43.437052Z"
  },
  "signature": "a65c35097d666dbd71547d9385b9cedfc66b24889a34b1e7b1489d0644266d0f32927a73e74fcf20a1df2671f80bd85e310fb6aff380e1fcae9d62b514298b07"
}
');
INSERT INTO public.disposal_entries VALUES (38, 1, '01a29252-149a-7f59-8763-fc93410e032b', 'folder', '01a29252-149a-7f59-8763-fc93410e032b', 'Admin/Menus', 'destroy', 'OLD (OLD)', '2016-01-05', 'destroyed', '{"back-dated":"Its whole period had passed when the folder came here, on 20 December 2026. Check the date it counts from."}', NULL, 1, 0);
INSERT INTO public.disposal_runs VALUES ('01a29252-16dd-7a4b-a0a5-0f52431678fc', 38, 'LOCAL', 'Records', 'mia', 'Capture Gateway', '2026-12-20 07:19:43.069+00', '2026-12-20 07:19:43.437052+00', 'finished', '[{"at":"2026-12-20T07:19:43.168245Z","by":"mia","deed":"confirmed","note":null},{"at":"2026-12-20T07:19:43.220735Z","by":"mia","deed":"confirmed-again","note":null}]', NULL, 1);
INSERT INTO public.document_paths VALUES (1, 11, '759d7c4dee1cb3f779d2fd0c23fc6cd8', NULL, '/tmp/tmpy23b5p79/postgresql/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', true, '2026-12-20 07:19:38.684632+00', NULL);
INSERT INTO public.earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', '\xe54b1e5f352ba6bbbe1186a77637d9bdc491df8665ea34023fe3c77efd37c3e0db110d09e56c29fa2d83424ac3265f43edbe870cbf88a78af664c490', '\x43475301003cdce8718893afa5752aa150cf8a261f496ff8b678dfc7f2c0561afb07f18280f7e69b2be41e07d37e9c41');
INSERT INTO public.earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', '\xffa6cd450b176052c2e179a7c88cb0653bfc9b0f870777b3f03126da4684b8be22f79e379d87bf9bcc4103d2a985e0242f3e2c724c79fd34e6618a7d', '\x4347530100ddcd43c3ae58b7fe80ce3f7de0328c497ccf674503031672c285b1bb720d02a731b8cb32ef8ef71b16');
INSERT INTO public.filing_habits VALUES (1, '{"alike blend":[-0.13157973992004263,3.5703089953961666],"alike blend fresh":[-0.12717255002813943,3.568482164523382],"alike blend vote":[0.06045723755998411,4.864305430443913],"alike log mix":[0.6706157081113884,5.151462858650502],"alike mix":[0.16041440818738542,3.694531574194541],"alike own":[-0.0323870277150964,3.053959662300981],"alike people":[-0.11561913923146205,11.3696059142257],"alike people fresh":[0.08438102150992816,11.369571180942035],"alike people vote":[-0.19852172188041214,4.6680249731307635],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.026681707717099212,3.0533868773724846],"alike text fresh":[-0.024576492809695937,3.0456280622967786],"alike text vote":[0.2936472221330345,4.283324367857291],"empty":[0.09770732521989146,3.9404624238523125],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.7539170126731992,3.2351156059630783],"name rare":[0.6539170126731992,3.2351156059630783],"none":[0.413022961729138,11.80865176021047],"none as its nearest is elsewhere":[12.0,3.0],"none for a beginner":[0.42209046042996323,8.947751327548747],"number":[10.0,3.0],"people lead":[-0.014187323345079578,5.011150979004638],"people log vote":[0.001478263816534535,4.668025291068411],"people mean":[0.19721193124634584,4.631157650172119],"people odds":[0.04754750240016585,4.158489030712605],"people terms":[-0.18044956891650454,4.587512043673662],"people vote":[-0.15328942673652335,4.078239826852802],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.03290311365940639,3.0665292035609184],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.30970771584871276,3.881209121842202],"text log vote":[0.4981125150187329,4.103070008948203],"text mean":[0.3983117167537771,4.169535493945258],"text odds":[0.21666358332698615,3.4419888741888967],"text terms":[0.10168167737923173,3.9581065071690174],"text vote":[0.11419152262965084,3.667032007841949],"use 1":[0.15762463569346516,3.8335844789120204],"use 10":[-0.015451134425514636,3.047397871279736],"use 100":[-0.0019424778030597894,3.0006527450490337],"use log 1":[0.30123836045341285,4.585514748951084],"use log 10":[0.29003255675050044,3.702871939784111],"use log 100":[-0.014235255264128928,3.09098445038719],"use within days":[0.28365658835988805,4.011396015711366],"use within minutes":[-0.11681054332777444,4.010359167192034],"use within weeks":[0.2975079638442051,4.021029739178526]}', '\x090000000000000044bf8bbc28bf8bbcee89c4bc054acebc82e794bc00000000294c04bd204c04bdcb9fc4bc0000000000000000000000005c51cdbb2851cdbb6c28a6bc000000000000000000000000000000000000000000000000000000000000000000000000000000008148cabcc89fc4bcf881c9bc90d8142de764c6bcc30fb5bc00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000096aa5bb000000000000000000000000000000000000000000000000eec392bc2e0ca4bc2da2a0bc3e40433a37c8aabcbd7997bc0000000000000000000000000000000000000000000000000000000000000000000000001acda73f05cda73fdad6ef3fe11f034072bab43f0000803f7b0a9040400a90409303f03f0000803f0000803f0000803f9fd6853f9cd6853f51c6eb3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fb4b0eb3f9203f03fd479ee3f0000803ff68e0e400058ee3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fb029823f0000803f0000803f0000803f0000803f0000803f0000803f41f4c63f4adee63f8778df3f5b0a803f7889f73f986ace3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f1000000000000000ca0810bc5f28fabbfe10c4bcb52099bc013f31bc332795bb9138adbc8d38adbc233361bc0000000000000000000000005f4e16ba0ec0ddb774bb22bb00000000000000000000000000000000000000000000000000000000000000000000000000000000ba7368bc283361bcb37d63bc1a3481bcd42058bc7cc426bc00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000acb182bb000000000000000000000000000000000000000000000000d2021abb359b0cbb915e1fbb0f6381bc12e67db9330570ba7e278fbb10707fbbfb5504ba4c5a70ba479b96bba9a98abb64dd6abc9ba36bbccb0953bc88e8923fc3ac923fb7a4d63f3602d43f8c78963f22ba843f9c817040978170403f49bd3f0000803f0000803f0000803fc3fe803f8800803fa77db83f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f7fd3d43f4049bd3f7eaaba3f8b32b93fcb599e3fd3e3923f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f5368893f0000803f0000803f0000803f0000803f0000803f0000803f35d7a93f1c53a63fcf3ab63f6c15b13fc419833fb7f6863f7330ed3f698c853fde12803f598227401249d73fc4eb8a3f3041d83fd934d83f23b8d93f1300000000000000bcd5f9bbb6d5f9bb7b2b42bc85fa60bce8a9c8bba54d7cbb37fbe2bc32fbe2bc595042bc0000000000000000000000000000000000000000000000008217ab3c0000000000000000000000007673563c7673563c000000000000000000000000000000008cff7ebc5c5042bc826747bc90cd9cbc38d1bfbb2e5f98bb00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000b0b2293a0000000000000000000000000000000000000000000000000000000000000000000000001a36a4bb0000000000000000e95d9bbb398a57b88069883473f9363b17005c3b1b7d333a2a0281bcd7b481bca84959bcffb0843ffeb0843f8f838b3fc2eb8f3fc8e7823f3f2c813f1dafd83f18afd83fd0878b3f0000803f0000803f0000803f0000803f0000803f0000803f1361f83f0000803f0000803f0000803f45189e3f45189e3f0000803f0000803f0000803f0000803f614f953fd0878b3f40538b3f86f5e63f95a1823fa39b813f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f9d14833f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fbbd9873f0000803f0000803fd5eb903f3565813fa304803f719cc83f1c36a33f0291833f092c963f6624963f2922973f', '[[0.0356,false],[0.7418,false],[0.4846,false],[0.4951,true],[0.4967,false],[0.3697,false]]', 1797751182.578967);
INSERT INTO public.folders VALUES ('01a29252-026a-7aff-8092-0ea4b934f31a', 9, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:37.834054+00', 'operator', '2026-12-20 07:19:37.834054+00', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20 07:19:37.834054+00', NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a29252-1091-718b-a5b6-c8dd10d37b8e', 16, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.457487+00', 'mia', '2026-12-20 07:19:41.457487+00', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20 07:19:41.457487+00', NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a29252-10ec-772f-9a41-e1bcd48e4a34', 19, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.54853+00', 'mia', '2026-12-20 07:19:41.594626+00', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20 07:19:41.54853+00', NULL, NULL, NULL, NULL);
INSERT INTO public.group_members VALUES (1, 7);
INSERT INTO public.group_members VALUES (3, 7);
INSERT INTO public.held_folders VALUES (37, 19);
INSERT INTO public.holds VALUES ('01a29252-1642-7ea1-91ba-75e3ff725893', 37, 'LOCAL', 'Records', 'mia', 'mia', 'In court', '2026-12-20 07:19:42.914904+00', '2026-12-20 07:19:42.914904+00');
INSERT INTO public.installation VALUES ('01a29251-f0e0-7e30-aad2-3ff6877cd9ba', '2d7cc916f369353b5345d47e7803f36df7ab2b782f6ad3322d38940c01677883', 40);
INSERT INTO public.item_texts VALUES (12, '\x503eb61a7d636ba92468f359dee7b905e024aae0a166e606d189eaf969b0892ef809f0b2ee766cbad9231871b621190b84ee3f16a2208535d9e58925', '\x4347530100f3467459f6a64f4c0e5bbef9f47b4ceb5abae6b2fc407e683a6d841b778d3b7d93dec2b07d462192152d5533', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T07:19:37Z","rota.txt","","",""]');
INSERT INTO public.item_texts VALUES (21, '\x90969f1dec03ed83808228302fe81bbc48b99d58f824c8d531f85f243bffa7c783b195f6f31b6dd92fe93af67258cc38897bd5976e444b468ea96149', '\x4347530100d39e60456ac374a43d9f080f208173825b86b0b95ca2b92bf728a6e15c43540823b73a450b691e98cea6a20dcb0d3705cef4f7d1f0d688cda06533423b7bb5f5cd', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt","","offer.eml","","","ASCII"]');
INSERT INTO public.item_texts VALUES (23, '\x47df0cb5e3cf83140a85f2f6da9dfcb8e065a798364c47f8c56ac422d3520eb6cac44db6b769cf3dd43cd8876211a6ebf278c0bb78cab69a9d2869cd', '\x4347530101150a546dd93de5272a66ec9c2dd61ac1c3c6d7718995872086169c4e1c8fa88983c6a9e74080d54d93cb9070a46aa9bdc9d3b83161b45b10efc88913ed8b2bb88ed03933dc92809f395abaec974a63b1759a029703209b57ab006ab279e3384dbaaf60f0766fcccd1f86488e06b816797e8a7275460b887747208387001873f1f5f99560', '["ledger.txt","","","","","ledger.txt","ASCII","ledger.txt","","",""]');
INSERT INTO public.item_texts VALUES (25, '\xbc8ace6af6320146da177c76a8635969438d4e7d4d8579998f68ffe53662a392efb9b3f1d6f23d4a546b85114e55b1a8c7da7c4fcdba9cdd7bc6e800', '\x4347530100154728b0c05d4c9125ae2434bb10ee5bc796b7824d5f4d5235c745a5a0808e577702b80e0f405e134640a4', '["advice.txt","","","","","advice.txt","UTF-8","advice.txt","","",""]');
INSERT INTO public.item_texts VALUES (27, '\x41fbc17f55961fc47b4d192b8ac380682ff2123b6e27ae9f84efafd7e163124a9598a15ba2fbe4c890fc13a13e2c73b4a8a0bc27b30fe75b5100148e', '\x43475301009f8dd2f2e0bc88b400dcf1687c1e08d10480071c0331e84bf6001b2354f026fc14df2ad7b0bbca1e7b06b5', '["minutes.txt","","","","","minutes.txt","ASCII","minutes.txt\nminutes.txt\nminutes.txt","","",""]');
INSERT INTO public.item_texts VALUES (29, '\x7a38de26d660fa924c53f9f601386d6a684a5259b29794d9b9d783b34c19fa70b50cfb8be8b755aa4ba61ec111373ccf667dc1b19e42aa384917d4c7', '\x4347530100941e24d2375eba7cf1dc04466f595c8994267d2807d42d0e9331ca9f5aa526c6f2608f8a5215df879f', '["draft.txt","","","","","draft.txt","ASCII","draft.txt\ndraft.txt\ndraft.txt","","",""]');
INSERT INTO public.items VALUES ('01a29252-05bc-7474-95dc-2429b5e5e23f', 12, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:38.684632+00', 'operator', '2026-12-20 07:19:38.684632+00', 'record', NULL, 'unclassified', '2026-12-20 07:19:38.684632+00', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', false, '2026-12-20 07:19:37+00', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T07:19:37Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a29252-117d-7544-9eab-104ef96c3345', 21, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.693291+00', 'mia', '2026-12-20 07:19:41.693291+00', 'record', 1, 'unclassified', '2026-12-20 07:19:41.693291+00', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', false, '2026-03-02 09:15:00+00', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a29252-11f3-76a4-8dd7-8ec59c4f0109', 23, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.811905+00', 'mia', '2026-12-20 07:19:41.811905+00', 'record', 1, 'confidential', '2026-12-20 07:19:41.811905+00', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', false, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a29252-123c-7b22-8a32-1db6f5d20549', 25, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.884174+00', 'mia', '2026-12-20 07:19:41.884174+00', 'record', 1, 'unclassified', '2026-12-20 07:19:41.884174+00', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', false, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a29252-1270-7a61-9482-1f89138fafc9', 27, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.936344+00', 'mia', '2026-12-20 07:19:42.184743+00', 'record', 1, 'unclassified', '2026-12-20 07:19:42.184743+00', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', false, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T07:19:41.936344Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T07:19:42.138664Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO public.items VALUES ('01a29252-13b7-7029-8b4e-7780d4f3aeb4', 29, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:42.263467+00', 'mia', '2026-12-20 07:19:42.346552+00', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', false, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T07:19:42.263467Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T07:19:42.346552Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO public.list_entries VALUES (19, 19, 7, 'group', false);
INSERT INTO public.markings VALUES ('unclassified', 0);
INSERT INTO public.markings VALUES ('restricted', 10);
INSERT INTO public.markings VALUES ('confidential', 20);
INSERT INTO public.markings VALUES ('secret', 30);
INSERT INTO public.markings VALUES ('top-secret', 40);
INSERT INTO public.parts VALUES ('01a29252-026a-7afd-b54b-607074442cde', 10, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:37.834054+00', 'operator', '2026-12-20 07:19:37.834054+00', 9, 1, '2026-12-20 07:19:37.834054+00', NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a29252-1091-7781-8877-54e3bc0de9d7', 17, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.457487+00', 'mia', '2026-12-20 07:19:41.457487+00', 16, 1, '2026-12-20 07:19:41.457487+00', NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a29252-10ec-7fac-9685-14e01d0ebea9', 20, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.54853+00', 'mia', '2026-12-20 07:19:41.54853+00', 19, 1, '2026-12-20 07:19:41.54853+00', NULL, NULL, NULL);
INSERT INTO public.password_links VALUES ('140c610c40750518c4fad96cbbd06674ace8f3e9597bb4919fe9d505e5a87f01', NULL, '2026-12-21 07:19:44.762483+00');
INSERT INTO public.placements VALUES ('01a29252-05bc-7f26-a787-2d8268b21402', 13, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:38.684632+00', 'operator', '2026-12-20 07:19:38.684632+00', 12, 9, 10, '2026-12-20 07:19:38.684632+00', 'operator', NULL);
INSERT INTO public.placements VALUES ('01a29252-117d-76af-ad93-b328d66fc719', 22, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.693291+00', 'mia', '2026-12-20 07:19:41.693291+00', 21, 16, 17, '2026-12-20 07:19:41.693291+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a29252-11f3-7947-9014-a528eae55d0c', 24, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.811905+00', 'mia', '2026-12-20 07:19:41.811905+00', 23, 16, 17, '2026-12-20 07:19:41.811905+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a29252-123c-7cc8-9185-70a2d3afac1c', 26, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:41.884174+00', 'mia', '2026-12-20 07:19:41.884174+00', 25, 19, 20, '2026-12-20 07:19:41.884174+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a29252-1368-7f4d-9fcc-58dc44a18ae6', 28, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:42.184743+00', 'mia', '2026-12-20 07:19:42.184743+00', 27, 16, 17, '2026-12-20 07:19:42.184743+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a29252-1444-744d-b53f-7267c3cbb837', 30, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:42.40463+00', 'mia', '2026-12-20 07:19:42.40463+00', 21, 19, 20, '2026-12-20 07:19:42.40463+00', 'mia', 1);
INSERT INTO public.plan_view_entries VALUES ('ed7955b1-7350-4f5e-94c9-c37c9d94567f', NULL, 16);
INSERT INTO public.plan_views VALUES ('ed7955b1-7350-4f5e-94c9-c37c9d94567f', 1, 'Mine', 'mine', false);
INSERT INTO public.retention_activity VALUES (9, 'added', '2026-12-20 07:19:38.684632+00');
INSERT INTO public.retention_activity VALUES (16, 'added', '2026-12-20 07:19:42.184743+00');
INSERT INTO public.retention_activity VALUES (19, 'added', '2026-12-20 07:19:42.40463+00');
INSERT INTO public.retention_activity VALUES (23, 'retrieved', '2026-12-20 07:19:46.796131+00');
INSERT INTO public.retention_activity VALUES (25, 'retrieved', '2026-12-20 07:19:46.872983+00');
INSERT INTO public.retention_activity VALUES (9, 'retrieved', '2026-12-20 07:19:47.167507+00');
INSERT INTO public.retention_activity VALUES (12, 'retrieved', '2026-12-20 07:19:47.167507+00');
INSERT INTO public.retention_activity VALUES (19, 'retrieved', '2026-12-20 07:19:47.290677+00');
INSERT INTO public.retention_activity VALUES (21, 'retrieved', '2026-12-20 07:19:47.290677+00');
INSERT INTO public.retention_activity VALUES (16, 'retrieved', '2026-12-20 07:19:47.392245+00');
INSERT INTO public.retention_activity VALUES (27, 'retrieved', '2026-12-20 07:19:47.392245+00');
INSERT INTO public.saved_reports VALUES ('01a29252-18b4-70df-8b9e-d996e8d66d9d', 40, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:43.540906+00', 'mia', '2026-12-20 07:19:43.540906+00', 1, 'Sizes', 'volume', '{"per":"class"}');
INSERT INTO public.saved_searches VALUES ('01a29252-189f-7dd1-8b96-7a2583313c61', 39, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:43.519062+00', 'mia', '2026-12-20 07:19:43.519062+00', 1, 'Turbines', 'turbines', 'items', 'captured');
INSERT INTO public.schedule_allocations VALUES (16, 'folder', 36, 'given');
INSERT INTO public.schedule_history VALUES (2, 16, NULL, 'LONG', 'given', '2026-12-20 07:19:42.849468+00', 'mia', NULL);
INSERT INTO public.schedule_revisions VALUES (35, 1, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '2026-12-20 07:19:42.662276+00', 'mia', NULL);
INSERT INTO public.schedule_revisions VALUES (36, 1, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '2026-12-20 07:19:42.821409+00', 'mia', NULL);
INSERT INTO public.schedules VALUES ('01a29252-1546-7ff2-8aff-e3f720fab3ea', 35, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:42.662276+00', 'mia', '2026-12-20 07:19:42.662276+00', 'old', '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}');
INSERT INTO public.schedules VALUES ('01a29252-15e5-7d4c-98ba-18eb4f2a70c9', 36, 'LOCAL', 'Records', 'mia', '2026-12-20 07:19:42.821409+00', 'mia', '2026-12-20 07:19:42.821409+00', 'long', '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}');
INSERT INTO public.schemes VALUES ('f02dbb36-47cf-43d6-9e9f-3289349cdcd7', 0, '', '', 'Capture Gateway', '2026-12-20 07:19:33.084914+00', 'Capture Gateway', '2026-12-20 07:19:33.084914+00', 'Main', 'main', NULL);
INSERT INTO public.search_words VALUES (12, '''rota'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (12, '''12'':7C ''19'':9C ''2026'':6C ''20t07'':8C ''37z'':10C ''ascii'':5C ''rota'':2B,12 ''txt'':3B,13', 1);
INSERT INTO public.search_words VALUES (12, '''for'':6 ''march'':7 ''rota'':5 ''the'':4', 2);
INSERT INTO public.search_words VALUES (21, '''ana'':4B,6B ''ben'':10C ''example'':7B,11C ''offer'':2A ''ruiz'':5B ''signed'':1A ''test'':8B,12C', 0);
INSERT INTO public.search_words VALUES (21, '''eml'':7 ''offer'':2B,6 ''txt'':3B', 1);
INSERT INTO public.search_words VALUES (21, '''ascii'':3C ''attached'':8 ''find'':6 ''it'':7 ''please'':5 ''turbines'':10 ''twelve'':9', 2);
INSERT INTO public.search_words VALUES (23, '''ledger'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (23, '''ascii'':5C ''ledger'':2B,7 ''txt'':3B,8', 1);
INSERT INTO public.search_words VALUES (23, '''balances'':6 ''ledger'':5 ''the'':4', 2);
INSERT INTO public.search_words VALUES (25, '''advice'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (25, '''8'':6C ''advice'':2B,8 ''txt'':3B,9 ''utf'':5C', 1);
INSERT INTO public.search_words VALUES (25, '''in'':5 ''settle'':4 ''zurich'':6', 2);
INSERT INTO public.search_words VALUES (27, '''minutes'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (27, '''ascii'':5C ''minutes'':2B,7,9,11 ''txt'':3B,8,10,12', 1);
INSERT INTO public.search_words VALUES (27, '''final'':4 ''minutes'':5 ''txt'':6', 2);
INSERT INTO public.search_words VALUES (29, '''draft'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (29, '''ascii'':5C ''draft'':2B,7,9,11 ''txt'':3B,8,10,12', 1);
INSERT INTO public.search_words VALUES (29, '''draft'':5 ''final'':4 ''txt'':6', 2);
INSERT INTO public.shared_values VALUES ('notes of fixity', '{"alerted":0,"faults":0,"marked":[],"position":[0,0,0],"started":1797751182.406778,"untold":[]}');
INSERT INTO public.sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpy23b5p79/postgresql/share/rota.txt', '2026-12-20 07:19:38.684632+00');
INSERT INTO public.sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20 07:19:41.693291+00');
INSERT INTO public.sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20 07:19:41.811905+00');
INSERT INTO public.sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20 07:19:41.884174+00');
INSERT INTO public.sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20 07:19:41.936344+00');
INSERT INTO public.sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20 07:19:42.263467+00');
INSERT INTO public.source_entries VALUES (11, 'a74af798a7cb9b8af46062f433b33d13', '/tmp/tmpy23b5p79/postgresql/share/rota.txt', '/tmp/tmpy23b5p79/postgresql/share/rota.txt', 18, false, NULL, NULL, 'stored', NULL, false, NULL, NULL);
INSERT INTO public.source_marks VALUES (11, '759d7c4dee1cb3f779d2fd0c23fc6cd8', '/tmp/tmpy23b5p79/postgresql/share/rota.txt', '18:1797751177174469111:1797751177174469111');
INSERT INTO public.sources VALUES ('01a29252-026a-7d42-a3e8-b225097f59da', 11, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:37.834054+00', 'operator', '2026-12-20 07:19:39.442842+00', 'share', 'share', 'file:///tmp/tmpy23b5p79/postgresql/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20 07:19:38.738758+00', NULL, true, false, NULL, NULL, NULL, NULL, '2026-12-20 07:19:39.442842+00');
INSERT INTO public.stubs VALUES ('01a29252-14f2-7f9e-ab53-6e35b11906c7', 33, 'record', 'menu.txt', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2026-12-20 07:19:42.578967+00', '2026-12-20 07:19:43.257191+00', '2026-12-20 07:19:42.578967+00', '97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 'Admin/Menus', NULL, '01a29252-149a-7f59-8763-fc93410e032b', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 8, 1);
INSERT INTO public.stubs VALUES ('01a29252-149a-7f59-8763-fc93410e032b', 31, 'folder', 'Menus', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2015-01-05 00:00:00+00', '2026-12-20 07:19:43.257191+00', '2026-12-20 07:19:42.961143+00', NULL, 'Admin/Menus', NULL, '01a29252-149a-7f59-8763-fc93410e032b', '01a29252-16dd-7a4b-a0a5-0f52431678fc', 8, NULL);
INSERT INTO public.suggestion_features VALUES (12, -6766886143851255690, '\xb3b05af9630960f65139001a2e0f10f700af93e7360065cc19eee0f38d45e73600bea36705b7441019e73600b3b05af9630960f6003c012361e8f662cf3cc3003c02eba22fd1915ee508004003e0e44058c322cee3004203');
INSERT INTO public.suggestion_features VALUES (21, 5247480644436423175, '\x89a9731b2c30c82ff4370074e6454a6069a568663600a2883efe2c7ff5852935007e08a54c10e19f1c29350025b349452c8a7baa2935000840fdbf47b2dd882935006b313f1374db4fd7293500ba63c469b27aaa7e1932009c441cecf6d6c8ed19320074e6454a6069a5689e380189a9731b2c30c82f9e38019b0e3f1ef9372f979e38013f2e68b7fbec265c7231020c6eac223232aed7723102ab250eb4dd0372f27231020aa2d47397a7c5bd72310221d573ecc3e40e265a36029329dc2f77be65245a36024a45f9bd368b79745a36025fb9ef7c2cab7d2d4237022839d808c33aa14c4237023c8d99a9bec20e8a004003af23a612b1ffe919004203c7aa83d15115afd0004603fe4ae294e07603d0004403eeef29e9b9b7d5bb0045039f491ec2de2077ca004703');
INSERT INTO public.suggestion_features VALUES (23, 5455420374548379234, '\x60bae48b98b49e99e539001a2e0f10f700af93a63700d537372068490426a6370060bae48b98b49e99003c012361e8f662cf3cc3003c024c0b356957577c0d004003ba63e5e9245760ed004203');
INSERT INTO public.suggestion_features VALUES (25, 4720114552697444924, '\xc74d358eac6b4c47a8380099239f0716300eac8337007e64adcd7eb2a155833700b29718b24e3b7b9d833700c74d358eac6b4c47003c012361e8f662cf3cc3003c02a73830d408ea09f100400343192099395b160b004203');
INSERT INTO public.suggestion_features VALUES (27, -1289403116446280191, '\x4d25b586374681f1e539003bb80e09e1254516a637006b313f1374db4fd7a637004d25b586374681f1003c012361e8f662cf3cc3003c0249694f71c503264000400311b5752edb9cfe19004203');
INSERT INTO public.suggestion_features VALUES (29, -2266214415672541432, '\x425f719491822d16e539003bb80e09e1254516a637006b313f1374db4fd7a63700425f719491822d16003c012361e8f662cf3cc3003c0245ae428c2a5c875200400367a448752f49e5bf004203');
INSERT INTO public.suggestion_links VALUES (-8498641322656559812, 21);
INSERT INTO public.suggestion_links VALUES (-4619205374618590105, 29);
INSERT INTO public.suggestion_links VALUES (-3457789381947798786, 21);
INSERT INTO public.suggestion_links VALUES (-2031648159502900000, 12);
INSERT INTO public.suggestion_links VALUES (-1341976872901844038, 23);
INSERT INTO public.suggestion_links VALUES (-1078073312137955161, 25);
INSERT INTO public.suggestion_links VALUES (641022502342992619, 12);
INSERT INTO public.suggestion_links VALUES (798926286845122883, 25);
INSERT INTO public.suggestion_links VALUES (971747652544039756, 23);
INSERT INTO public.suggestion_links VALUES (1867304656508953519, 21);
INSERT INTO public.suggestion_links VALUES (1873106960223941905, 27);
INSERT INTO public.suggestion_links VALUES (4622386214086863177, 27);
INSERT INTO public.suggestion_links VALUES (5946823170777591365, 29);
INSERT INTO public.suggestion_progress VALUES (33);
INSERT INTO public.tokens VALUES ('01a29251-f383-789c-a9d6-2df98d69bebd', 2, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:34.019529+00', 'operator', '2026-12-20 07:19:34.019529+00', 1, '3dd2bca2c47751c138a478de03161237f08493f9ad270a9d43cf183d84eb481a', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a29251-f83c-7589-9b72-1fddbf332980', 4, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:35.228986+00', 'operator', '2026-12-20 07:19:35.228986+00', 3, '32aefc8796d19d5a3e3e6abe5de892f58523f0d84fee7beeb911cf724e935835', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a29251-fd38-75da-9cbe-799089c1182c', 6, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:36.504661+00', 'operator', '2026-12-20 07:19:36.504661+00', 5, 'f886fc4fb85ca3d712fdc716c80e6a60941d2bf62d61f13b262e1f02133591bc', NULL, 'full', NULL, NULL);
INSERT INTO public.user_roles VALUES (1, 'records-manager');
INSERT INTO public.user_roles VALUES (3, 'user');
INSERT INTO public.user_roles VALUES (5, 'user');
INSERT INTO public.users VALUES ('01a29251-f0ef-77d7-ab62-3fb2a5b1a6a6', 1, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:33.359523+00', 'operator', '2026-12-20 07:19:33.359523+00', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('01a29251-f5db-7036-95ba-1fe8f7ad6acf', 3, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:34.619398+00', 'operator', '2026-12-20 07:19:34.619398+00', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('01a29251-fac2-7e38-836c-2e5acc45cc39', 5, 'LOCAL', 'Records', 'operator', '2026-12-20 07:19:35.874623+00', 'operator', '2026-12-20 07:19:35.874623+00', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, true, true, NULL, NULL, NULL, NULL);
INSERT INTO public.version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO public.version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
SELECT pg_catalog.setval('public.document_paths_number_seq', 1, true);
SELECT pg_catalog.setval('public.plan_moves_sequence_seq', 1, false);
SELECT pg_catalog.setval('public.reviews_sequence_seq', 1, false);
SELECT pg_catalog.setval('public.schedule_history_sequence_seq', 2, true);
SELECT pg_catalog.setval('public.sightings_number_seq', 7, true);
SELECT pg_catalog.setval('public.stages_done_sequence_seq', 1, false);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.access_groups
    ADD CONSTRAINT pk_access_groups PRIMARY KEY (number);
ALTER TABLE ONLY public.access_options
    ADD CONSTRAINT pk_access_options PRIMARY KEY (name);
ALTER TABLE ONLY public.audit_events
    ADD CONSTRAINT pk_audit_events PRIMARY KEY (sequence);
ALTER TABLE ONLY public.automatic_filings
    ADD CONSTRAINT pk_automatic_filings PRIMARY KEY (item_number);
ALTER TABLE ONLY public.automatic_scopes
    ADD CONSTRAINT pk_automatic_scopes PRIMARY KEY (user_number, source);
ALTER TABLE ONLY public.awaited_mail
    ADD CONSTRAINT pk_awaited_mail PRIMARY KEY (tag);
ALTER TABLE ONLY public.classes
    ADD CONSTRAINT pk_classes PRIMARY KEY (number);
ALTER TABLE ONLY public.code_counters
    ADD CONSTRAINT pk_code_counters PRIMARY KEY (parent_number, series);
ALTER TABLE ONLY public.components
    ADD CONSTRAINT pk_components PRIMARY KEY (item_number, "position");
ALTER TABLE ONLY public.contents
    ADD CONSTRAINT pk_contents PRIMARY KEY (sha256);
ALTER TABLE ONLY public.controls
    ADD CONSTRAINT pk_controls PRIMARY KEY (object_number);
ALTER TABLE ONLY public.dav_locks
    ADD CONSTRAINT pk_dav_locks PRIMARY KEY (token);
ALTER TABLE ONLY public.dav_properties
    ADD CONSTRAINT pk_dav_properties PRIMARY KEY (user_number, place, name);
ALTER TABLE ONLY public.deleted_classes
    ADD CONSTRAINT pk_deleted_classes PRIMARY KEY (number);
ALTER TABLE ONLY public.descriptors
    ADD CONSTRAINT pk_descriptors PRIMARY KEY (name_key);
ALTER TABLE ONLY public.destroyed_originals
    ADD CONSTRAINT pk_destroyed_originals PRIMARY KEY (sha256, owner_number);
ALTER TABLE ONLY public.disposal_certificates
    ADD CONSTRAINT pk_disposal_certificates PRIMARY KEY (run_number);
ALTER TABLE ONLY public.disposal_entries
    ADD CONSTRAINT pk_disposal_entries PRIMARY KEY (run_number, "position");
ALTER TABLE ONLY public.disposal_exports
    ADD CONSTRAINT pk_disposal_exports PRIMARY KEY (run_number, object_id);
ALTER TABLE ONLY public.disposal_runs
    ADD CONSTRAINT pk_disposal_runs PRIMARY KEY (number);
ALTER TABLE ONLY public.document_paths
    ADD CONSTRAINT pk_document_paths PRIMARY KEY (number);
ALTER TABLE ONLY public.earlier_versions
    ADD CONSTRAINT pk_earlier_versions PRIMARY KEY (item_number, ordinal);
ALTER TABLE ONLY public.event_notices
    ADD CONSTRAINT pk_event_notices PRIMARY KEY (number);
ALTER TABLE ONLY public.external_events
    ADD CONSTRAINT pk_external_events PRIMARY KEY (number);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT pk_favourites PRIMARY KEY (user_number, folder_number);
ALTER TABLE ONLY public.filing_habits
    ADD CONSTRAINT pk_filing_habits PRIMARY KEY (user_number);
ALTER TABLE ONLY public.folder_document_rules
    ADD CONSTRAINT pk_folder_document_rules PRIMARY KEY (folder_number);
ALTER TABLE ONLY public.folder_documents
    ADD CONSTRAINT pk_folder_documents PRIMARY KEY (item_number);
ALTER TABLE ONLY public.folder_links
    ADD CONSTRAINT pk_folder_links PRIMARY KEY (first_number, second_number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT pk_folders PRIMARY KEY (number);
ALTER TABLE ONLY public.group_members
    ADD CONSTRAINT pk_group_members PRIMARY KEY (user_number, group_number);
ALTER TABLE ONLY public.held_folders
    ADD CONSTRAINT pk_held_folders PRIMARY KEY (hold_number, folder_number);
ALTER TABLE ONLY public.help_notes
    ADD CONSTRAINT pk_help_notes PRIMARY KEY (topic);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT pk_holds PRIMARY KEY (number);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT pk_idempotency_keys PRIMARY KEY (digest);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT pk_identities PRIMARY KEY (issuer, subject);
ALTER TABLE ONLY public.installation
    ADD CONSTRAINT pk_installation PRIMARY KEY (id);
ALTER TABLE ONLY public.item_links
    ADD CONSTRAINT pk_item_links PRIMARY KEY (item_number, relation, other_number);
ALTER TABLE ONLY public.item_texts
    ADD CONSTRAINT pk_item_texts PRIMARY KEY (item_number);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT pk_items PRIMARY KEY (number);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (kind, subject);
ALTER TABLE ONLY public.list_entries
    ADD CONSTRAINT pk_list_entries PRIMARY KEY (object_number, list_number, principal_number, kind);
ALTER TABLE ONLY public.marking_expiries
    ADD CONSTRAINT pk_marking_expiries PRIMARY KEY (object_number);
ALTER TABLE ONLY public.markings
    ADD CONSTRAINT pk_markings PRIMARY KEY (name);
ALTER TABLE ONLY public.message_keys
    ADD CONSTRAINT pk_message_keys PRIMARY KEY (key, item_number);
ALTER TABLE ONLY public.metadata_definitions
    ADD CONSTRAINT pk_metadata_definitions PRIMARY KEY (number);
ALTER TABLE ONLY public.metadata_values
    ADD CONSTRAINT pk_metadata_values PRIMARY KEY (object_number, field, "position");
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT pk_parts PRIMARY KEY (number);
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT pk_password_links PRIMARY KEY (digest);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT pk_placements PRIMARY KEY (number);
ALTER TABLE ONLY public.plan_moves
    ADD CONSTRAINT pk_plan_moves PRIMARY KEY (sequence);
ALTER TABLE ONLY public.plan_views
    ADD CONSTRAINT pk_plan_views PRIMARY KEY (id);
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT pk_quarantined PRIMARY KEY (id);
ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT pk_renditions PRIMARY KEY (item_number, source_sha256);
ALTER TABLE ONLY public.retention_activity
    ADD CONSTRAINT pk_retention_activity PRIMARY KEY (subject_number, kind);
ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT pk_reviews PRIMARY KEY (sequence);
ALTER TABLE ONLY public.role_groups
    ADD CONSTRAINT pk_role_groups PRIMARY KEY (role, group_number);
ALTER TABLE ONLY public.roles
    ADD CONSTRAINT pk_roles PRIMARY KEY (name);
ALTER TABLE ONLY public.save_keys
    ADD CONSTRAINT pk_save_keys PRIMARY KEY (user_number, digest);
ALTER TABLE ONLY public.saved_reports
    ADD CONSTRAINT pk_saved_reports PRIMARY KEY (number);
ALTER TABLE ONLY public.saved_searches
    ADD CONSTRAINT pk_saved_searches PRIMARY KEY (number);
ALTER TABLE ONLY public.schedule_allocations
    ADD CONSTRAINT pk_schedule_allocations PRIMARY KEY (subject_number);
ALTER TABLE ONLY public.schedule_history
    ADD CONSTRAINT pk_schedule_history PRIMARY KEY (sequence);
ALTER TABLE ONLY public.schedule_revisions
    ADD CONSTRAINT pk_schedule_revisions PRIMARY KEY (schedule_number, revision);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT pk_schedules PRIMARY KEY (number);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT pk_schemes PRIMARY KEY (number);
ALTER TABLE ONLY public.scratch_files
    ADD CONSTRAINT pk_scratch_files PRIMARY KEY (user_number, place);
ALTER TABLE ONLY public.search_backlog
    ADD CONSTRAINT pk_search_backlog PRIMARY KEY (number);
ALTER TABLE ONLY public.search_defaults
    ADD CONSTRAINT pk_search_defaults PRIMARY KEY (name);
ALTER TABLE ONLY public.search_engine
    ADD CONSTRAINT pk_search_engine PRIMARY KEY (name);
ALTER TABLE ONLY public.sections
    ADD CONSTRAINT pk_sections PRIMARY KEY (holder_number, class_number);
ALTER TABLE ONLY public.sending_limits
    ADD CONSTRAINT pk_sending_limits PRIMARY KEY (name);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT pk_sessions PRIMARY KEY (digest);
ALTER TABLE ONLY public.shared_values
    ADD CONSTRAINT pk_shared_values PRIMARY KEY (name);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT pk_shares PRIMARY KEY (object_number, principal_number);
ALTER TABLE ONLY public.sightings
    ADD CONSTRAINT pk_sightings PRIMARY KEY (number);
ALTER TABLE ONLY public.source_entries
    ADD CONSTRAINT pk_source_entries PRIMARY KEY (source_number, key_digest);
ALTER TABLE ONLY public.source_marks
    ADD CONSTRAINT pk_source_marks PRIMARY KEY (source_number, key_digest);
ALTER TABLE ONLY public.source_memories
    ADD CONSTRAINT pk_source_memories PRIMARY KEY (source_number);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT pk_sources PRIMARY KEY (number);
ALTER TABLE ONLY public.stages_done
    ADD CONSTRAINT pk_stages_done PRIMARY KEY (sequence);
ALTER TABLE ONLY public.stubs
    ADD CONSTRAINT pk_stubs PRIMARY KEY (number);
ALTER TABLE ONLY public.suggestion_features
    ADD CONSTRAINT pk_suggestion_features PRIMARY KEY (item_number);
ALTER TABLE ONLY public.suggestion_links
    ADD CONSTRAINT pk_suggestion_links PRIMARY KEY (hash, item_number);
ALTER TABLE ONLY public.templates
    ADD CONSTRAINT pk_templates PRIMARY KEY (item_number);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT pk_tokens PRIMARY KEY (number);
ALTER TABLE ONLY public.user_roles
    ADD CONSTRAINT pk_user_roles PRIMARY KEY (user_number, role);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT pk_users PRIMARY KEY (number);
ALTER TABLE ONLY public.version_contents
    ADD CONSTRAINT pk_version_contents PRIMARY KEY (sha256, item_number);
ALTER TABLE ONLY public.vocabulary_terms
    ADD CONSTRAINT pk_vocabulary_terms PRIMARY KEY (vocabulary, name_key);
ALTER TABLE ONLY public.access_groups
    ADD CONSTRAINT uq_access_groups_id UNIQUE (id);
ALTER TABLE ONLY public.access_groups
    ADD CONSTRAINT uq_access_groups_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.classes
    ADD CONSTRAINT uq_classes_id UNIQUE (id);
ALTER TABLE ONLY public.classes
    ADD CONSTRAINT uq_classes_path_key UNIQUE (path_key);
ALTER TABLE ONLY public.disposal_runs
    ADD CONSTRAINT uq_disposal_runs_id UNIQUE (id);
ALTER TABLE ONLY public.event_notices
    ADD CONSTRAINT uq_event_notices_id UNIQUE (id);
ALTER TABLE ONLY public.external_events
    ADD CONSTRAINT uq_external_events_id UNIQUE (id);
ALTER TABLE ONLY public.external_events
    ADD CONSTRAINT uq_external_events_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_class_number_title_key UNIQUE (class_number, title_key);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_id UNIQUE (id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT uq_holds_id UNIQUE (id);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT uq_items_id UNIQUE (id);
ALTER TABLE ONLY public.markings
    ADD CONSTRAINT uq_markings_level UNIQUE (level);
ALTER TABLE ONLY public.metadata_definitions
    ADD CONSTRAINT uq_metadata_definitions_id UNIQUE (id);
ALTER TABLE ONLY public.metadata_definitions
    ADD CONSTRAINT uq_metadata_definitions_sort_key UNIQUE (sort, key);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT uq_parts_folder_number_ordinal UNIQUE (folder_number, ordinal);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT uq_parts_id UNIQUE (id);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT uq_parts_number_folder_number UNIQUE (number, folder_number);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT uq_placements_id UNIQUE (id);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT uq_placements_item_number_folder_number UNIQUE (item_number, folder_number);
ALTER TABLE ONLY public.plan_views
    ADD CONSTRAINT uq_plan_views_user_number_name_key UNIQUE (user_number, name_key);
ALTER TABLE ONLY public.saved_reports
    ADD CONSTRAINT uq_saved_reports_id UNIQUE (id);
ALTER TABLE ONLY public.saved_searches
    ADD CONSTRAINT uq_saved_searches_id UNIQUE (id);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT uq_schedules_code_key UNIQUE (code_key);
ALTER TABLE ONLY public.schedules
    ADD CONSTRAINT uq_schedules_id UNIQUE (id);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT uq_schemes_id UNIQUE (id);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT uq_schemes_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT uq_sources_id UNIQUE (id);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT uq_sources_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.stubs
    ADD CONSTRAINT uq_stubs_id UNIQUE (id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_digest UNIQUE (digest);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_id UNIQUE (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT uq_users_id UNIQUE (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT uq_users_name_key UNIQUE (name_key);
CREATE INDEX ix_audit_events_actor_sequence ON public.audit_events USING btree (actor, sequence);
CREATE INDEX ix_audit_events_at_sequence ON public.audit_events USING btree (at, sequence);
CREATE INDEX ix_audit_events_folder_id ON public.audit_events USING btree (folder_id) WHERE (folder_id IS NOT NULL);
CREATE INDEX ix_audit_events_kind ON public.audit_events USING btree (((action || ''::text)), sequence);
CREATE INDEX ix_audit_events_object_id ON public.audit_events USING btree (object_id);
CREATE INDEX ix_automatic_filings_user_number_item_number ON public.automatic_filings USING btree (user_number, item_number);
CREATE INDEX ix_classes_parent_number ON public.classes USING btree (parent_number);
CREATE INDEX ix_classes_reference ON public.classes USING btree (reference);
CREATE INDEX ix_components_sha256 ON public.components USING btree (sha256);
CREATE INDEX ix_disposal_entries_run_number_outcome_position ON public.disposal_entries USING btree (run_number, outcome, "position");
CREATE INDEX ix_disposal_entries_subject_id ON public.disposal_entries USING btree (subject_id);
CREATE INDEX ix_disposal_runs_state ON public.disposal_runs USING btree (state);
CREATE INDEX ix_document_paths_item_number ON public.document_paths USING btree (item_number);
CREATE INDEX ix_document_paths_space_number_key ON public.document_paths USING btree (space_number, key);
CREATE INDEX ix_document_paths_space_number_parent_key ON public.document_paths USING btree (space_number, parent_key);
CREATE INDEX ix_earlier_versions_sha256 ON public.earlier_versions USING btree (sha256);
CREATE INDEX ix_event_notices_folder_number_event_key ON public.event_notices USING btree (folder_number, event_key);
CREATE INDEX ix_folder_documents_folder_number ON public.folder_documents USING btree (folder_number);
CREATE INDEX ix_folder_links_second_number ON public.folder_links USING btree (second_number);
CREATE UNIQUE INDEX ix_folders_class_number_code ON public.folders USING btree (class_number, code);
CREATE INDEX ix_folders_title_key ON public.folders USING btree (title_key);
CREATE INDEX ix_held_folders_folder_number ON public.held_folders USING btree (folder_number);
CREATE INDEX ix_idempotency_keys_item_number ON public.idempotency_keys USING btree (item_number);
CREATE INDEX ix_item_links_other_number ON public.item_links USING btree (other_number);
CREATE INDEX ix_items_inbox ON public.items USING btree (owner_number, number) WHERE (state = 'document'::text);
CREATE INDEX ix_items_owned_records ON public.items USING btree (owner_number, number) WHERE ((state = 'record'::text) AND (owner_number IS NOT NULL));
CREATE INDEX ix_items_sha256 ON public.items USING btree (sha256);
CREATE INDEX ix_jobs_run_at ON public.jobs USING btree (run_at);
CREATE INDEX ix_list_entries_on_class ON public.list_entries USING btree (on_class);
CREATE INDEX ix_marking_expiries_expires_at ON public.marking_expiries USING btree (expires_at);
CREATE INDEX ix_metadata_values_field ON public.metadata_values USING btree (field);
CREATE INDEX ix_parts_closed_at_cut_off_at ON public.parts USING btree (closed_at, cut_off_at);
CREATE INDEX ix_placements_folder_number_item_number ON public.placements USING btree (folder_number, item_number);
CREATE INDEX ix_placements_placer_number_placed_at ON public.placements USING btree (placer_number, placed_at);
CREATE INDEX ix_plan_moves_subject_number ON public.plan_moves USING btree (subject_number);
CREATE INDEX ix_plan_view_entries_class_number ON public.plan_view_entries USING btree (class_number);
CREATE INDEX ix_plan_view_entries_folder_number ON public.plan_view_entries USING btree (folder_number);
CREATE INDEX ix_plan_view_entries_view_id ON public.plan_view_entries USING btree (view_id);
CREATE INDEX ix_previous_markings_object_number ON public.previous_markings USING btree (object_number);
CREATE INDEX ix_quarantined_held_sha256 ON public.quarantined USING btree (held_sha256);
CREATE INDEX ix_quarantined_source_number ON public.quarantined USING btree (source_number);
CREATE INDEX ix_renditions_sha256 ON public.renditions USING btree (sha256);
CREATE INDEX ix_reviews_subject_number ON public.reviews USING btree (subject_number);
CREATE INDEX ix_saved_reports_owner_number ON public.saved_reports USING btree (owner_number);
CREATE INDEX ix_saved_searches_owner_number ON public.saved_searches USING btree (owner_number);
CREATE INDEX ix_schedule_allocations_kind ON public.schedule_allocations USING btree (kind);
CREATE INDEX ix_schedule_allocations_schedule_number ON public.schedule_allocations USING btree (schedule_number);
CREATE INDEX ix_schedule_history_subject_number ON public.schedule_history USING btree (subject_number);
CREATE INDEX ix_search_words_number ON public.search_words USING btree (number);
CREATE INDEX ix_search_words_words ON public.search_words USING gin (words);
CREATE INDEX ix_sessions_user_number ON public.sessions USING btree (user_number);
CREATE INDEX ix_shares_principal_number ON public.shares USING btree (principal_number);
CREATE INDEX ix_sightings_item_number ON public.sightings USING btree (item_number);
CREATE INDEX ix_sign_in_attempts_address_name_key ON public.sign_in_attempts USING btree (address, name_key);
CREATE INDEX ix_source_entries_ref_digest ON public.source_entries USING btree (ref_digest);
CREATE INDEX ix_source_entries_to_acknowledge ON public.source_entries USING btree (source_number) WHERE to_acknowledge;
CREATE INDEX ix_stages_done_subject_number ON public.stages_done USING btree (subject_number);
CREATE INDEX ix_stubs_folder_id ON public.stubs USING btree (folder_id);
CREATE INDEX ix_stubs_run_id ON public.stubs USING btree (run_id);
CREATE INDEX ix_suggestion_links_item_number ON public.suggestion_links USING btree (item_number);
CREATE INDEX ix_tokens_user_number ON public.tokens USING btree (user_number);
CREATE INDEX ix_version_contents_item_number ON public.version_contents USING btree (item_number);
CREATE UNIQUE INDEX uq_parts_open ON public.parts USING btree (folder_number) WHERE (closed_at IS NULL);
CREATE TRIGGER audit_events_no_delete BEFORE DELETE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be deleted');
CREATE TRIGGER audit_events_no_truncate BEFORE TRUNCATE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be deleted');
CREATE TRIGGER audit_events_no_update BEFORE UPDATE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be changed');
CREATE TRIGGER components_no_delete BEFORE DELETE ON public.components FOR EACH ROW EXECUTE FUNCTION public.components_no_delete();
CREATE TRIGGER components_no_update BEFORE UPDATE ON public.components FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('components cannot be changed');
CREATE TRIGGER items_no_delete BEFORE DELETE ON public.items FOR EACH ROW EXECUTE FUNCTION public.items_no_delete();
CREATE TRIGGER items_no_new_content BEFORE UPDATE OF sha256, size, versions ON public.items FOR EACH ROW EXECUTE FUNCTION public.items_no_new_content();
CREATE TRIGGER items_no_undeclaring BEFORE UPDATE OF state ON public.items FOR EACH ROW EXECUTE FUNCTION public.items_no_undeclaring();
CREATE TRIGGER items_no_update BEFORE UPDATE OF id, number, institution_code, department, created_by, created_at, message ON public.items FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('what was captured cannot be changed');
CREATE TRIGGER version_contents_no_delete BEFORE DELETE ON public.version_contents FOR EACH ROW EXECUTE FUNCTION public.version_contents_no_delete();
CREATE TRIGGER versions_no_delete BEFORE DELETE ON public.earlier_versions FOR EACH ROW EXECUTE FUNCTION public.versions_no_delete();
CREATE TRIGGER versions_no_update BEFORE UPDATE ON public.earlier_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('versions cannot be changed');
ALTER TABLE ONLY public.automatic_filings
    ADD CONSTRAINT fk_automatic_filings_item_number FOREIGN KEY (item_number) REFERENCES public.items(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.automatic_filings
    ADD CONSTRAINT fk_automatic_filings_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.automatic_scopes
    ADD CONSTRAINT fk_automatic_scopes_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.awaited_mail
    ADD CONSTRAINT fk_awaited_mail_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.classes
    ADD CONSTRAINT fk_classes_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.classes
    ADD CONSTRAINT fk_classes_parent_number FOREIGN KEY (parent_number) REFERENCES public.classes(number);
ALTER TABLE ONLY public.components
    ADD CONSTRAINT fk_components_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.components
    ADD CONSTRAINT fk_components_sha256 FOREIGN KEY (sha256) REFERENCES public.contents(sha256);
ALTER TABLE ONLY public.dav_locks
    ADD CONSTRAINT fk_dav_locks_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.dav_properties
    ADD CONSTRAINT fk_dav_properties_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.disposal_certificates
    ADD CONSTRAINT fk_disposal_certificates_run_number FOREIGN KEY (run_number) REFERENCES public.disposal_runs(number);
ALTER TABLE ONLY public.disposal_entries
    ADD CONSTRAINT fk_disposal_entries_run_number FOREIGN KEY (run_number) REFERENCES public.disposal_runs(number);
ALTER TABLE ONLY public.disposal_exports
    ADD CONSTRAINT fk_disposal_exports_run_number FOREIGN KEY (run_number) REFERENCES public.disposal_runs(number);
ALTER TABLE ONLY public.document_paths
    ADD CONSTRAINT fk_document_paths_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.earlier_versions
    ADD CONSTRAINT fk_earlier_versions_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.event_notices
    ADD CONSTRAINT fk_event_notices_event_key FOREIGN KEY (event_key) REFERENCES public.external_events(name_key);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT fk_favourites_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT fk_favourites_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.filing_habits
    ADD CONSTRAINT fk_filing_habits_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.folder_document_rules
    ADD CONSTRAINT fk_folder_document_rules_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.folder_documents
    ADD CONSTRAINT fk_folder_documents_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.folder_documents
    ADD CONSTRAINT fk_folder_documents_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.folder_links
    ADD CONSTRAINT fk_folder_links_first_number FOREIGN KEY (first_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.folder_links
    ADD CONSTRAINT fk_folder_links_second_number FOREIGN KEY (second_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT fk_folders_class_number FOREIGN KEY (class_number) REFERENCES public.classes(number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT fk_folders_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.group_members
    ADD CONSTRAINT fk_group_members_group_number FOREIGN KEY (group_number) REFERENCES public.access_groups(number);
ALTER TABLE ONLY public.group_members
    ADD CONSTRAINT fk_group_members_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.held_folders
    ADD CONSTRAINT fk_held_folders_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.held_folders
    ADD CONSTRAINT fk_held_folders_hold_number FOREIGN KEY (hold_number) REFERENCES public.holds(number);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT fk_idempotency_keys_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT fk_identities_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.item_links
    ADD CONSTRAINT fk_item_links_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.item_links
    ADD CONSTRAINT fk_item_links_other_number FOREIGN KEY (other_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.item_texts
    ADD CONSTRAINT fk_item_texts_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT fk_items_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT fk_items_owner_number FOREIGN KEY (owner_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT fk_items_sha256 FOREIGN KEY (sha256) REFERENCES public.contents(sha256);
ALTER TABLE ONLY public.marking_expiries
    ADD CONSTRAINT fk_marking_expiries_expires_to FOREIGN KEY (expires_to) REFERENCES public.markings(name);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT fk_parts_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT fk_password_links_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT fk_placements_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT fk_placements_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT fk_placements_part_number_folder_number FOREIGN KEY (part_number, folder_number) REFERENCES public.parts(number, folder_number);
ALTER TABLE ONLY public.placements
    ADD CONSTRAINT fk_placements_placer_number FOREIGN KEY (placer_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.plan_view_entries
    ADD CONSTRAINT fk_plan_view_entries_class_number FOREIGN KEY (class_number) REFERENCES public.classes(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.plan_view_entries
    ADD CONSTRAINT fk_plan_view_entries_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.plan_view_entries
    ADD CONSTRAINT fk_plan_view_entries_view_id FOREIGN KEY (view_id) REFERENCES public.plan_views(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.plan_views
    ADD CONSTRAINT fk_plan_views_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_held_sha256 FOREIGN KEY (held_sha256) REFERENCES public.contents(sha256);
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_source_number FOREIGN KEY (source_number) REFERENCES public.sources(number);
ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT fk_renditions_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT fk_renditions_sha256 FOREIGN KEY (sha256) REFERENCES public.contents(sha256);
ALTER TABLE ONLY public.role_groups
    ADD CONSTRAINT fk_role_groups_group_number FOREIGN KEY (group_number) REFERENCES public.access_groups(number);
ALTER TABLE ONLY public.roles
    ADD CONSTRAINT fk_roles_clearance FOREIGN KEY (clearance) REFERENCES public.markings(name);
ALTER TABLE ONLY public.save_keys
    ADD CONSTRAINT fk_save_keys_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.schedule_allocations
    ADD CONSTRAINT fk_schedule_allocations_schedule_number FOREIGN KEY (schedule_number) REFERENCES public.schedules(number);
ALTER TABLE ONLY public.schedule_revisions
    ADD CONSTRAINT fk_schedule_revisions_schedule_number FOREIGN KEY (schedule_number) REFERENCES public.schedules(number);
ALTER TABLE ONLY public.scratch_files
    ADD CONSTRAINT fk_scratch_files_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.sending_limits
    ADD CONSTRAINT fk_sending_limits_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT fk_sessions_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.sightings
    ADD CONSTRAINT fk_sightings_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.source_entries
    ADD CONSTRAINT fk_source_entries_source_number FOREIGN KEY (source_number) REFERENCES public.sources(number);
ALTER TABLE ONLY public.source_marks
    ADD CONSTRAINT fk_source_marks_source_number FOREIGN KEY (source_number) REFERENCES public.sources(number);
ALTER TABLE ONLY public.source_memories
    ADD CONSTRAINT fk_source_memories_source_number FOREIGN KEY (source_number) REFERENCES public.sources(number);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT fk_sources_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT fk_sources_owner_number FOREIGN KEY (owner_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.stages_done
    ADD CONSTRAINT fk_stages_done_schedule_number FOREIGN KEY (schedule_number) REFERENCES public.schedules(number);
ALTER TABLE ONLY public.stubs
    ADD CONSTRAINT fk_stubs_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.suggestion_features
    ADD CONSTRAINT fk_suggestion_features_item_number FOREIGN KEY (item_number) REFERENCES public.items(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.suggestion_links
    ADD CONSTRAINT fk_suggestion_links_item_number FOREIGN KEY (item_number) REFERENCES public.items(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.templates
    ADD CONSTRAINT fk_templates_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT fk_tokens_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.user_roles
    ADD CONSTRAINT fk_user_roles_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT fk_users_clearance FOREIGN KEY (clearance) REFERENCES public.markings(name);
ALTER TABLE ONLY public.version_contents
    ADD CONSTRAINT fk_version_contents_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.version_contents
    ADD CONSTRAINT fk_version_contents_sha256 FOREIGN KEY (sha256) REFERENCES public.contents(sha256);
