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
CREATE TABLE public.circulation_options (
    tell text NOT NULL,
    keeper_number bigint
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
CREATE TABLE public.decryption_keys (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    name text NOT NULL,
    fingerprint text NOT NULL,
    algorithm text NOT NULL,
    at_capture boolean NOT NULL,
    key_ids text,
    sealed bytea NOT NULL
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
    taken_out bigint NOT NULL,
    medium text,
    paper text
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
CREATE TABLE public.folder_requests (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    folder_number bigint NOT NULL,
    part_number bigint,
    note text,
    user_number bigint NOT NULL,
    kind text NOT NULL,
    wanted_on date NOT NULL,
    due_at timestamp with time zone NOT NULL,
    mailed text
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
    cut_off text,
    medium text,
    location_number bigint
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
CREATE TABLE public.loans (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    folder_number bigint NOT NULL,
    part_number bigint,
    note text,
    user_number bigint,
    location_number bigint,
    holder text NOT NULL,
    due_on date,
    ended_at timestamp with time zone,
    ending text
);
CREATE TABLE public.locations (
    id text NOT NULL,
    number bigint NOT NULL,
    institution_code text NOT NULL,
    department text NOT NULL,
    created_by text NOT NULL,
    modified_by text NOT NULL,
    path text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    parent_number bigint,
    path_key text NOT NULL,
    note text,
    retired_at timestamp with time zone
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
    cut_off_at timestamp with time zone,
    location_number bigint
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
CREATE TABLE public.signature_checks (
    item_number bigint NOT NULL,
    ordinal integer NOT NULL,
    original text NOT NULL,
    checked_at timestamp with time zone NOT NULL,
    checked_by text NOT NULL,
    extent text NOT NULL,
    imported boolean NOT NULL,
    summary text NOT NULL,
    signatures text NOT NULL
);
CREATE TABLE public.signature_options (
    extent text NOT NULL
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
    owner_number bigint,
    medium text,
    paper_confirmed_by text,
    paper_confirmed_at timestamp with time zone,
    location text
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
CREATE TABLE public.trust_entries (
    fingerprint text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    valid_from timestamp with time zone NOT NULL,
    valid_until timestamp with time zone,
    added_at timestamp with time zone NOT NULL,
    added_by text NOT NULL,
    der bytea NOT NULL
);
CREATE TABLE public.user_certificates (
    user_number bigint NOT NULL,
    fingerprint text NOT NULL,
    subject text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    key_ids text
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
INSERT INTO public.access_groups VALUES ('01a292dc-84e5-7f22-af12-99b7b6bbd490', 7, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:55.205264+00', 'operator', '2026-12-20 09:50:55.205264+00', 'Legal', 'legal', true);
INSERT INTO public.alembic_version VALUES ('0032');
INSERT INTO public.audit_events VALUES (1, '2026-12-20T09:50:50.971829Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0032","setup_sha256":{"markings":[null,"49818ae9f9621b712af08b9e5caf48a44fcd6c6f4d7d4b5ccf62449b17bf2837"]}}', '17187b0b10eab45f2aea2edf688a5a020ae4f61ab9fe646fc5059df362f625ad');
INSERT INTO public.audit_events VALUES (2, '2026-12-20T09:50:51.001116Z', 'operator', 'operator', 'user.created', '01a292dc-7479-7f58-8a0c-f88e9f47a85a', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"],"setup_sha256":{"user 1":[null,"3a1967737347123234edf074727ba015690960763cbaa47b8646e609fdb68469"]}}', '7c233739d497c387224fc4555d35d896185079cd679051949a7264a53acb7d21');
INSERT INTO public.audit_events VALUES (3, '2026-12-20T09:50:51.811342Z', 'operator', 'operator', 'token.created', '01a292dc-77a3-78d6-8759-ebd78082a10d', 'Token of mia', NULL, '{"days":null,"scope":"full"}', '79bc54b9e45a7f7f38c0aaf649d246cbfa5a8a84c06aa9e4aa1241ed61944c4a');
INSERT INTO public.audit_events VALUES (4, '2026-12-20T09:50:52.482439Z', 'operator', 'operator', 'user.created', '01a292dc-7a42-7e5f-9f9a-cf3f62672e9b', 'ana', NULL, '{"clearance":"secret","roles":["user"],"setup_sha256":{"user 3":[null,"af4de0d52736fc4933c125ca9f569bf843611f10921a89df53f30759547ca0f9"]}}', '17c71a99d2ec84f20179a62170cef2b320efe41fe686acbbfdf2d91421dd932a');
INSERT INTO public.audit_events VALUES (5, '2026-12-20T09:50:53.184681Z', 'operator', 'operator', 'token.created', '01a292dc-7d00-7979-b316-f254208321a7', 'Token of ana', NULL, '{"days":null,"scope":"full"}', '52bac256d6d932aa8103f08652b50aa4684470757769dd9bfd8baa08b1070f40');
INSERT INTO public.audit_events VALUES (6, '2026-12-20T09:50:53.850556Z', 'operator', 'operator', 'user.created', '01a292dc-7f9a-7db9-a8ec-9b1c294b504a', 'ben', NULL, '{"clearance":"unclassified","roles":["user"],"setup_sha256":{"user 5":[null,"b86a1d54a28fbf644bb9cf44f6c9c279305edf2ba1d58f26fe6ae75b67ab7be9"]}}', '85de5fb6ffa22a948e7e87dee57bb10f8019f97d98c6daebb827bb01cfe4c0b6');
INSERT INTO public.audit_events VALUES (7, '2026-12-20T09:50:54.531157Z', 'operator', 'operator', 'token.created', '01a292dc-8243-7a39-87eb-4d3829690b7b', 'Token of ben', NULL, '{"days":null,"scope":"full"}', '6ff2d2e572f4d2ddc9046c2a35b68b321510f485ec600ee1a945fc360bad2d25');
INSERT INTO public.audit_events VALUES (8, '2026-12-20T09:50:55.205264Z', 'operator', 'operator', 'group.created', '01a292dc-84e5-7f22-af12-99b7b6bbd490', 'Legal', NULL, '{"members":["ana","mia"],"setup_sha256":{"group 7":[null,"6c3033d4dffe5e969edece91f42fc1d350444dd0fab51624a49090fbbeb452da"]}}', '1c1ad137d7bfcd0e623676362b489483903f2c2b6748af2d758a542be5aa75d7');
INSERT INTO public.audit_events VALUES (9, '2026-12-20T09:50:56.050389Z', 'operator', 'operator', 'class.created', '01a292dc-8832-792b-87cf-66147a79817d', 'Admin', NULL, '{"class_sha256":"1a8357a3e43dee295bf247607cc71c08fde101d8b33bb1b9cb9a23a6d3cd0614","marking":"unclassified"}', 'c2cc9149ac86d593bb1487e8e33a202e387f15538f86c89d8c74fdd290be0ae7');
INSERT INTO public.audit_events VALUES (10, '2026-12-20T09:50:56.050389Z', 'operator', 'operator', 'folder.created', '01a292dc-8832-7639-8e75-e8b8673ddea0', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', '42384749b8235ff826c8ed65d17e4cc9ce0da7c4c4f4e2d1a3e969e01c21bb8f');
INSERT INTO public.audit_events VALUES (11, '2026-12-20T09:50:56.050389Z', 'operator', 'operator', 'part.opened', '01a292dc-8832-745d-8c3d-8a9038a41359', 'Part 1', '01a292dc-8832-7639-8e75-e8b8673ddea0', '{"folder":"Admin/Rotas","folder_sha256":"a09a14d1bcfc9b0e0e1bebfd78174c7ae1b172f52684533b5b6c4713fa1384d7","parts_sha256":"179904c4f69ccd7b5ee81e1db279e5af93e5967a0e1e3c622003f420319fb871"}', 'cab0f261dcc51db08b7240449f01fb94186f8711a803d0d3d8dcdc54c6100d3b');
INSERT INTO public.audit_events VALUES (12, '2026-12-20T09:50:56.050389Z', 'operator', 'operator', 'source.added', '01a292dc-8832-7131-a73f-d0e039422e32', 'share', '01a292dc-8832-7639-8e75-e8b8673ddea0', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpbreztf02/postgresql/share?settle=0"}', 'dc4a45e8421c3f3366e64b1b7df9654c37f164ed251f625981a6d789ba01d21e');
INSERT INTO public.audit_events VALUES (13, '2026-12-20T09:50:56.975611Z', 'operator', 'operator', 'item.captured', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"metadata_sha256":"095b397707763a864e39a06b1cb206cf527a1c98015ce3457cc0512e74222491","place":"/tmp/tmpbreztf02/postgresql/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', '69dd29bc067f27264d2ce78b03f1e43f5d8bc3533d074daa20bd4a7ffae1fac5');
INSERT INTO public.audit_events VALUES (14, '2026-12-20T09:50:56.975611Z', 'operator', 'operator', 'item.fixity-checked', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'b2d685113a07dd3b04ae598b5b92b77a56d5694ba7a5a6124bc07d40d045daee');
INSERT INTO public.audit_events VALUES (15, '2026-12-20T09:50:56.975611Z', 'operator', 'operator', 'item.format-identified', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '5b4c5b52760571de2ce5f54fb3e07e0b7b3507a8a3a0715ccf5259ed4e3dbd98');
INSERT INTO public.audit_events VALUES (16, '2026-12-20T09:50:56.975611Z', 'operator', 'operator', 'item.metadata-extracted', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'ea3b16a27654bc7241cdf47811fc517b975111189535c3dc6dd097c691850063');
INSERT INTO public.audit_events VALUES (17, '2026-12-20T09:50:56.975611Z', 'operator', 'operator', 'item.declared', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', '01a292dc-8832-7639-8e75-e8b8673ddea0', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"4d2f5d66cf2ac60d5afa02a1da830dd5d91e91db06a847f5a99d286868c6f556","part":1,"placement":"01a292dc-8bcf-7ccc-be9b-a2a730cfa39c","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', '73aa0fac1ede1420a666c80c68c92837900b2829d84f3cf95e90647769247c05');
INSERT INTO public.audit_events VALUES (18, '2026-12-20T09:50:57.794468Z', 'operator', 'operator', 'source.paused', '01a292dc-8832-7131-a73f-d0e039422e32', 'share', NULL, '{}', 'af946b066c677b37a70d81e5c928ecebce36fa99f3b47dd964449d3c941f9228');
INSERT INTO public.audit_events VALUES (19, '2026-12-20T09:50:58.882699Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '35e1ca4620bb4ef7fa3ae21d17af598a0961ad4bce080bc354d586d099d74833');
INSERT INTO public.audit_events VALUES (20, '2026-12-20T09:50:59.781542Z', 'mia', 'user', 'class.created', '01a292dc-96c5-7788-bd24-0563d67b4b42', 'Finance', NULL, '{"class_sha256":"fae11c603969f76244e5acfcf7f65b7b2b746c0706cda799b5d1e77297bcc8c5","marking":"unclassified"}', '1805c36e47e8b7950effb96520ce1bb2dd594387d4abc9a5fa584c5b9e5a6293');
INSERT INTO public.audit_events VALUES (21, '2026-12-20T09:50:59.781542Z', 'mia', 'user', 'class.created', '01a292dc-96c5-7a4f-80f0-96e7a16e9eb1', 'Finance/Procurement', NULL, '{"class_sha256":"ca05a21274f58fb22b1b9e459da88190a8cf0bd6bcdf499a4482fba3d8c302a7","marking":"unclassified"}', '21369ed81a46d9d904b45df74eac169710430e09530f617f913ea78e39409064');
INSERT INTO public.audit_events VALUES (22, '2026-12-20T09:50:59.781542Z', 'mia', 'user', 'folder.created', '01a292dc-96c5-7119-9991-72c700d44617', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', '8280eb5b665074a6a9e156eff253d07dbf3e75d5ddafed2d290e199c08d62c9b');
INSERT INTO public.audit_events VALUES (23, '2026-12-20T09:50:59.781542Z', 'mia', 'user', 'part.opened', '01a292dc-96c5-7a22-8231-76bd48e4cfdc', 'Part 1', '01a292dc-96c5-7119-9991-72c700d44617', '{"folder":"Finance/Procurement/Contract 14","folder_sha256":"91df0df78d62b59defbe4aa525ed6ddabd833c4c7e0c0c0a330563da6659626d","parts_sha256":"0784eaf542c84c4c2318d72927f862ac925094d1bf67c757ac5d865f5856454d"}', '621fdbaedd4a56ba1303ea131d9a751479da05d87a0eebbf2608f9381a633538');
INSERT INTO public.audit_events VALUES (24, '2026-12-20T09:50:59.874007Z', 'mia', 'user', 'class.created', '01a292dc-9722-7f8b-8488-bc2d986fb6cc', 'Legal', NULL, '{"class_sha256":"a4b15f9d7326ced174bc3ff509e08b159501bc7427c2f8c3b880f5e04f32d165","marking":"unclassified"}', '1d40eb840d3ec9769b8d24cdcff1962a4d52d3d36b0d82f3f7aebb4ea945bf2d');
INSERT INTO public.audit_events VALUES (25, '2026-12-20T09:50:59.874007Z', 'mia', 'user', 'folder.created', '01a292dc-9722-71e9-965e-d97933a8d682', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', '7a8ffaa13d0dd298bb17cf3fab6d0e4afb4f7ecb10eb29b7062e329590f02313');
INSERT INTO public.audit_events VALUES (26, '2026-12-20T09:50:59.874007Z', 'mia', 'user', 'part.opened', '01a292dc-9722-7da1-a5de-af18b888226f', 'Part 1', '01a292dc-9722-71e9-965e-d97933a8d682', '{"folder":"Legal/Zürich dispute","folder_sha256":"854b7b367c6e10d5fbbac6a2eb634023ca3bf6ec1660778d3b79166a4d251781","parts_sha256":"0f52ef3282e716ba0d0071efbee5690b549d05ed07850e0f0b6e6fd06d8f48b0"}', '9daf661f7e977eddaff0fca8153314151964319b2c4f5463194a58ac0bc2c10e');
INSERT INTO public.audit_events VALUES (27, '2026-12-20T09:50:59.923753Z', 'mia', 'user', 'folder.access-changed', '01a292dc-9722-71e9-965e-d97933a8d682', 'Legal/Zürich dispute', NULL, '{"access_sha256":"9291433290b74d2ecacb775e7309388b7a28ccd9530a3aeaad6a24970c223575","after":{"groups":["Legal"]},"before":{"groups":[]},"folder_sha256":"854b7b367c6e10d5fbbac6a2eb634023ca3bf6ec1660778d3b79166a4d251781","parts_sha256":"0f52ef3282e716ba0d0071efbee5690b549d05ed07850e0f0b6e6fd06d8f48b0","reason":""}', '09200b2971194e147331c48fb1286ac85e42debd7ff64c4e290650288d6f161f');
INSERT INTO public.audit_events VALUES (28, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.captured', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"metadata_sha256":"75eb1b7c914d5adaf1676b1909be01b0ae8890c4a73cc205289ca46d7bbadaab","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '836fdb8862440490ff46f613fcb3f9a8be19acd086f7079b844d55011e3ac97f');
INSERT INTO public.audit_events VALUES (29, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '44cf0e66e5788eda88ae72707c7a6c55ab6078ca29ebb68bd69083158ef3a706');
INSERT INTO public.audit_events VALUES (30, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.format-identified', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', 'c9f4d829e415cb8111a57c7a2e01c26008185ea2de9cac0e5a8eda3da6883fa8');
INSERT INTO public.audit_events VALUES (31, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', '15d6c4acfb09ee61f42ad6c4bc7c69a8278c64c6579b6fc4e40b1e1e580ede36');
INSERT INTO public.audit_events VALUES (32, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.format-identified', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'a023cb4024cb9dc75d6b09489b40509da02b47d2b89291c8fdf455f7e68af2b4');
INSERT INTO public.audit_events VALUES (33, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'f005a09efff25d7e134201ef4138e7c8165bd32ca82eccb09457d4207745b128');
INSERT INTO public.audit_events VALUES (34, '2026-12-20T09:51:00.012329Z', 'mia', 'user', 'item.declared', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', '01a292dc-96c5-7119-9991-72c700d44617', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"7a53134d8ba3a3e7aa04586b90618c0e1f59fb34b5a8bf3e135e8f0a8e1188e5","part":1,"placement":"01a292dc-97ac-7f2e-b714-2246f1cdc339","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', 'df702b89555e816a61782c6bda200bd1e65c95ed6eb348402993c03f8fbdeb58');
INSERT INTO public.audit_events VALUES (35, '2026-12-20T09:51:00.133013Z', 'mia', 'user', 'item.captured', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"metadata_sha256":"85031d2b92ed5ba86d69690cc92e4ffc17c4c03da920460d3526a811ca1abcf7","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', '4954e6ad07d47e7f70821a7d5ce66c118f76a4ecc3564c1500d5d76e556a2887');
INSERT INTO public.audit_events VALUES (36, '2026-12-20T09:51:00.133013Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'f725b635f4d4189e16925b226caeea2290a71f9a89c3f1a44f3254fafba16f0e');
INSERT INTO public.audit_events VALUES (37, '2026-12-20T09:51:00.133013Z', 'mia', 'user', 'item.format-identified', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '49db5f93e62916cdc8b3d688d113fd371fda2c915c46adadccf1fd3d854031e3');
INSERT INTO public.audit_events VALUES (38, '2026-12-20T09:51:00.133013Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '475948e1c683fd2ae28b26e75c60b78ea2d74bfd935f170e77479f22a236f34d');
INSERT INTO public.audit_events VALUES (39, '2026-12-20T09:51:00.133013Z', 'mia', 'user', 'item.declared', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', '01a292dc-96c5-7119-9991-72c700d44617', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"e09852db940dc6463bdc2cf7eee38ac5c0972e2d6f8fe8760bfe7d5c25700047","part":1,"placement":"01a292dc-9825-7d4a-bf03-019429888cce","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', 'e2b4d717b03ff30211ec0238cbeb8b8ffdde7949392bf6e4adbd25cf67842398');
INSERT INTO public.audit_events VALUES (40, '2026-12-20T09:51:00.205796Z', 'mia', 'user', 'item.captured', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"metadata_sha256":"6821a02afd0c65e7d302a8965e2d34a503ad6a55c618f48b4cec239ae09d79f0","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', '81a5f2f964a5e2aae7373d9959e766a6ff8d504f56901583e3ba6cdc02857e43');
INSERT INTO public.audit_events VALUES (41, '2026-12-20T09:51:00.205796Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '5ed1447fea88f3b4cbbdf8407915a9db4d12849669fcef626f804a03db118315');
INSERT INTO public.audit_events VALUES (42, '2026-12-20T09:51:00.205796Z', 'mia', 'user', 'item.format-identified', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '42f9acfa466cba45279053b59c1cf4afc57af1e0c0e3e6bf27bd642043cc7e62');
INSERT INTO public.audit_events VALUES (43, '2026-12-20T09:51:00.205796Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', '7d28924813f9f485e3d84f0bae752753f17fee3b4f99067138863cdf2c4fb7bc');
INSERT INTO public.audit_events VALUES (44, '2026-12-20T09:51:00.205796Z', 'mia', 'user', 'item.declared', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', '01a292dc-9722-71e9-965e-d97933a8d682', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"c8260ea7e736d28e05987a36c0aab9103c4363a1be765bd84f45eadaf6bd88ae","part":1,"placement":"01a292dc-986d-746d-9a25-ab2c48d2ed42","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', 'd8b17877ba74259bff3a7457f0afa9a6acfdca28860a49ce811b442cf5cdf82d');
INSERT INTO public.audit_events VALUES (45, '2026-12-20T09:51:00.267233Z', 'mia', 'user', 'item.captured', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"metadata_sha256":"8a846b1b34a37316faba612b9bc45f36bdbcb5954f044d71dde9dae048fe36bf","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', 'fb39682e627de88fccda2d1278e38c65cc2bc91b4154ca198938d8a978c2dc33');
INSERT INTO public.audit_events VALUES (46, '2026-12-20T09:51:00.267233Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6f1d9c0affc9532a8b37b14cef60dbd8dd3d153b74ede988fb2b5cc09c405752');
INSERT INTO public.audit_events VALUES (47, '2026-12-20T09:51:00.267233Z', 'mia', 'user', 'item.format-identified', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '8cc7ceca014dc7388966060fbdeeca2d8776961722506eb727f8cc295caf9f42');
INSERT INTO public.audit_events VALUES (48, '2026-12-20T09:51:00.267233Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'f066fc17a93b9952770d5721fb6ef05656e8601f9bcc60d3fdafdc38122436d1');
INSERT INTO public.audit_events VALUES (53, '2026-12-20T09:51:00.592704Z', 'mia', 'user', 'item.declared', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', '01a292dc-96c5-7119-9991-72c700d44617', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"79e79cc6f9ea979f1c8e4e77c0adbf9fbf072d25840f04ede0fdc3f3b84c7682","part":1,"placement":"01a292dc-99f0-7ad9-a71e-230150930c25","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', '794dae334774045a725125b6cd7fed0f8a3831d0b81161b14753f7619db864e7');
INSERT INTO public.audit_events VALUES (54, '2026-12-20T09:51:00.685915Z', 'mia', 'user', 'item.captured', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"metadata_sha256":"e29cda0b6db1e0d4d46156cf1883bde2e383ba46f380c0ab3f548adb6dcda9ec","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', '8164b9700e14d2c537d763d8b3cdf49b864acf78e09daea36eb1ce8b5328e8bd');
INSERT INTO public.audit_events VALUES (55, '2026-12-20T09:51:00.685915Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '7f565210ac1b00e1baad6f6170ba3776791818d6780287f8e364cbb3ee51044e');
INSERT INTO public.audit_events VALUES (56, '2026-12-20T09:51:00.685915Z', 'mia', 'user', 'item.format-identified', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'a0fa7c14ed7dfe58a9edecb1fd47a88eaedd56b7a00b87e051cb200a2ca86af2');
INSERT INTO public.audit_events VALUES (57, '2026-12-20T09:51:00.685915Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '3ad01209d5077ad124c0d5f88d2fb467f00580b8e1aaba1dc1a3a82903e9a19d');
INSERT INTO public.audit_events VALUES (71, '2026-12-20T09:51:01.243507Z', 'mia', 'user', 'folder.scheduled', '01a292dc-9ba0-75f0-840c-70aa989221d0', 'Admin/Menus', NULL, '{"after":{"schedule":"OLD"},"before":{"schedule":null},"folder_sha256":"23cb14553cd1d40c587c3ffe526b689537e6176e28b5274c08878155f8a75f9a","inherited":false,"parts_sha256":"4c2d40d7bdce775ea2ca18ae261ee5e7ce613b92e326166dde22730d88cb34e4","reason":null,"retention_sha256":"bcbf39e6026629ba7d2b8ddfa710a87858b05b69c30af003a92f146701d37e3a"}', 'f5cb3fa6488088cee52e50be53f5f62c5c003fae5dcca39d420dc26c51f41089');
INSERT INTO public.audit_events VALUES (73, '2026-12-20T09:51:01.363226Z', 'mia', 'user', 'folder.scheduled', '01a292dc-96c5-7119-9991-72c700d44617', 'Finance/Procurement/Contract 14', NULL, '{"after":{"schedule":"LONG"},"before":{"schedule":null},"folder_sha256":"91df0df78d62b59defbe4aa525ed6ddabd833c4c7e0c0c0a330563da6659626d","inherited":false,"parts_sha256":"0784eaf542c84c4c2318d72927f862ac925094d1bf67c757ac5d865f5856454d","reason":null,"retention_sha256":"d49b8625c223925965163ca4158e78275b68524dfe6412c9b4fe88ef608f6f87"}', '3e5af9519581fb8ba6fb49e97f7e77e4106b8ef9eb1cf256d16e03a808b1888a');
INSERT INTO public.audit_events VALUES (75, '2026-12-20T09:51:01.487573Z', 'mia', 'user', 'part.closed', '01a292dc-9ba0-7559-b63e-dacc1cb13894', 'Part 1', '01a292dc-9ba0-75f0-840c-70aa989221d0', '{"folder":"Admin/Menus"}', 'f436b08a31d20ddfb9c4a5a48ac67851863b594e7766825d6c61e5c489cb97f8');
INSERT INTO public.audit_events VALUES (76, '2026-12-20T09:51:01.487573Z', 'mia', 'user', 'folder.closed', '01a292dc-9ba0-75f0-840c-70aa989221d0', 'Admin/Menus', NULL, '{"folder_sha256":"b032150da49b2092e80f84627be5ab0a608b98d90bf85ebbc88819e2755382d8","parts_sha256":"54c2fecf22410da783b6983bff5f6fcd7e05050ff2d5eb2a9688de92ca387076"}', 'e0752f9f0dec2078aa46be243165a5a9804c41ba64d43dd9cf95fb5541c3686e');
INSERT INTO public.audit_events VALUES (77, '2026-12-20T09:51:01.624433Z', 'mia', 'user', 'disposal.started', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 'Disposal run 38', NULL, '{}', '3e29ab0605e85cbcb43107db698cf2bec2e947524e90b485eb1052a07ac20563');
INSERT INTO public.audit_events VALUES (97, '2026-12-20T09:51:02.736378Z', 'mia', 'user', 'search.saved', '01a292dc-a250-7e5c-8d3d-ad2d94f315f5', 'A personal search', NULL, '{"shared":false}', '327e646b33ef7480ffc5dfa28702b5f5cf09ef5877b57701a9ebef3669fd7e03');
INSERT INTO public.audit_events VALUES (98, '2026-12-20T09:51:02.773559Z', 'mia', 'user', 'report.saved', '01a292dc-a275-7e38-ac3c-47d83472567a', 'A personal report', NULL, '{"report":"volume","shared":false}', '47ba9266417a6e7ee3e9b2cab73f23eaf6cd016e60e1bae030c091d37065324c');
INSERT INTO public.audit_events VALUES (49, '2026-12-20T09:51:00.538091Z', 'mia', 'user', 'item.version-added', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"metadata_sha256":"73652b7201e0f5c10b0ad9ccde85332aed973ff29523f775640b37d29862844b","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', 'b20169ec962f1f255b8f8e6cb36856c6ec1f8ec2c0dbb9def16d0811d06fcb48');
INSERT INTO public.audit_events VALUES (50, '2026-12-20T09:51:00.538091Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '28a91deb1166a209d1515f5a340d8a53e72c67ce37b7c38ade8c4ab3e83f8b10');
INSERT INTO public.audit_events VALUES (51, '2026-12-20T09:51:00.538091Z', 'mia', 'user', 'item.format-identified', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'f9544a0763392c8b44f0a4b0cc737ab117381d91995965009952517e86fe607b');
INSERT INTO public.audit_events VALUES (52, '2026-12-20T09:51:00.538091Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '39b55ea1a84add089d387d8951800a6e0f04f47b6b520ea5310ea46f7f1c7851');
INSERT INTO public.audit_events VALUES (58, '2026-12-20T09:51:00.817307Z', 'mia', 'user', 'item.version-added', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"metadata_sha256":"bdfaa6acc01898e12ffcc31819f796fb8022564c8fe5e41730c61ac9aed34ee2","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', 'e31cb4fc3bb8fb63e291676b1f7a06ea6a69ba25fdf67a443e1a2e90b7652e3d');
INSERT INTO public.audit_events VALUES (59, '2026-12-20T09:51:00.817307Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'edd05a503a88c1f34ab42ce84b0ce56271f0f6724c55f97236ec8fbe94a5792c');
INSERT INTO public.audit_events VALUES (60, '2026-12-20T09:51:00.817307Z', 'mia', 'user', 'item.format-identified', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '070087afc9b3e1e2cfdeffb9b0715623639aca6f24dd79f1a3f196d4bbd316af');
INSERT INTO public.audit_events VALUES (61, '2026-12-20T09:51:00.817307Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '917e1edf15cade42f3ed6fd0e89a709584918a0ea9a493657b601f83b31e7014');
INSERT INTO public.audit_events VALUES (62, '2026-12-20T09:51:00.908081Z', 'mia', 'user', 'item.placed', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', '01a292dc-9722-71e9-965e-d97933a8d682', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"2c92215d2f0bfa80c04afa227af34ab8a2bc250274849713865a2d1d22fe65e2","part":1,"placement":"01a292dc-9b2c-778a-9d08-e1d8b3838e7a","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', 'ef632e9360b5813a7b3759e6f70a3b3c6fb350cfad95df4c6ba81a2ff3ad14ff');
INSERT INTO public.audit_events VALUES (63, '2026-12-20T09:51:01.024883Z', 'mia', 'user', 'folder.created', '01a292dc-9ba0-75f0-840c-70aa989221d0', 'Admin/Menus', NULL, '{"marking":"unclassified"}', '948fb8fa2fcf310892367e266ac1ee05da0d9adf16a4c9c953c54d19a9d2f383');
INSERT INTO public.audit_events VALUES (64, '2026-12-20T09:51:01.024883Z', 'mia', 'user', 'part.opened', '01a292dc-9ba0-7559-b63e-dacc1cb13894', 'Part 1', '01a292dc-9ba0-75f0-840c-70aa989221d0', '{"folder":"Admin/Menus","folder_sha256":"23cb14553cd1d40c587c3ffe526b689537e6176e28b5274c08878155f8a75f9a","parts_sha256":"4c2d40d7bdce775ea2ca18ae261ee5e7ce613b92e326166dde22730d88cb34e4"}', '3f0f42fd1a5c8e40b84b2cbd57a6ee6cb8e71c34939e755f526c8bdfdc56061a');
INSERT INTO public.audit_events VALUES (65, '2026-12-20T09:51:01.128222Z', 'mia', 'user', 'item.captured', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', NULL, '{"metadata_sha256":"afc264d90dc0ba671c5522fb68ead648be39d99adb5c834ca063a7cb7bd5c6c8","place":"menu.txt","route":"api","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","size":15}', '83816571db9536e075ae2276aee9b8ebce2b1c84334b5fe1c6b665d3718bd375');
INSERT INTO public.audit_events VALUES (66, '2026-12-20T09:51:01.128222Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'f5316012953e40f95f27b7c508185ce02a8e5c04fbd56293cb2716cb62a0a1e4');
INSERT INTO public.audit_events VALUES (67, '2026-12-20T09:51:01.128222Z', 'mia', 'user', 'item.format-identified', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '01b0be097847e0cbfa2701f3a8340e412a0b30128caeb5c145f4d704ddeb6756');
INSERT INTO public.audit_events VALUES (68, '2026-12-20T09:51:01.128222Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '11962eb18599d2f0ad26de3df485b6ad04070582364818a51fc5a683239566a1');
INSERT INTO public.audit_events VALUES (69, '2026-12-20T09:51:01.128222Z', 'mia', 'user', 'item.declared', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', '01a292dc-9ba0-75f0-840c-70aa989221d0', '{"folder":"Admin/Menus","marking":"unclassified","metadata_sha256":"8c6cddc6f47f9279e249e3444d8708d9a80b1a3a2d5d8a3019cef958b661518a","part":1,"placement":"01a292dc-9c08-7c2e-b4e0-02c0a25247d6","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3"}', 'ce215a3619842b3b29d1af63abe7cdfb82d2d6458ce1da4704b37677a2084c90');
INSERT INTO public.audit_events VALUES (70, '2026-12-20T09:51:01.205394Z', 'mia', 'user', 'schedule.defined', '01a292dc-9c55-729d-ba92-07528dc0e486', 'OLD (OLD)', NULL, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","retention_sha256":"392480a3e3f9cb10d79c37e8662a48a9b04edfe7a1128c3b7cf08fca35cc683b","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '470f31fa2335e2d66fb49a472bae038ff47bd3700982edc31bf2260896e1fd07');
INSERT INTO public.audit_events VALUES (72, '2026-12-20T09:51:01.328329Z', 'mia', 'user', 'schedule.defined', '01a292dc-9cd0-77d4-8da6-3d271c931889', 'LONG (LONG)', NULL, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","retention_sha256":"c4003ff87d8dc8bcd661d08839bed3fceda642d240379571a81809cd7d34b548","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', 'f4f1dc3ba1818926fc25ea126630de19e305f0d6fbdce54592e06b98fa88a4b2');
INSERT INTO public.audit_events VALUES (74, '2026-12-20T09:51:01.443965Z', 'mia', 'user', 'folder.held', '01a292dc-9722-71e9-965e-d97933a8d682', 'Legal/Zürich dispute', NULL, '{"hold":"01a292dc-9d43-7c9e-bcd7-20c216eea740","reason":"In court","retention_sha256":"6f61314e541a97ca860cc3ed4f8a3273ddc6ea357ca3e472b2063e6055ab9001"}', '728d0380ee6a0a1db26e29fdc94a82dad67536e25afaf72d63e871016dd47fa8');
INSERT INTO public.audit_events VALUES (78, '2026-12-20T09:51:01.739592Z', 'mia', 'user', 'disposal.confirmed', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 'Disposal run 38', NULL, '{"confirmation":1}', '50873eea9c4e72fc038a100392187c706b0004aef4498d09336f5e822f6417bf');
INSERT INTO public.audit_events VALUES (79, '2026-12-20T09:51:01.786420Z', 'mia', 'user', 'disposal.confirmed', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 'Disposal run 38', NULL, '{"confirmation":2}', '9fb9c54b845417335078c2e7fe40b334151f23b3ff57110cf8ac789114a912e4');
INSERT INTO public.audit_events VALUES (80, '2026-12-20T09:51:01.817055Z', 'mia', 'user', 'item.destroyed', '01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 'menu.txt', '01a292dc-9ba0-75f0-840c-70aa989221d0', '{"folder":"Admin/Menus","reason":"Schedule OLD (OLD)","run":"01a292dc-9df8-7a92-ae1c-5cff4c3d4492","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","way":"destroyed"}', '3582813169583b024994db8b07c397383479dc06bd854f6db7fc429a41d7fd1a');
INSERT INTO public.audit_events VALUES (81, '2026-12-20T09:51:01.817055Z', 'mia', 'user', 'folder.destroyed', '01a292dc-9ba0-75f0-840c-70aa989221d0', 'Admin/Menus', NULL, '{"reason":"Schedule OLD (OLD)","run":"01a292dc-9df8-7a92-ae1c-5cff4c3d4492","way":"destroyed"}', '8e37bb7ed3ba155144167498ca31483eaa4cbb4fc9116d7f8f02fede173c498f');
INSERT INTO public.audit_events VALUES (85, '2026-12-20T09:51:02.105302Z', 'mia', 'user', 'folder.created', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 'Legal/Deeds', NULL, '{"location":"Annex/Shelf 1","marking":"unclassified","medium":"hybrid"}', '2104a8bd474dcabfdecfca0f3b676cdce88656c39d7c0298edc1f0400fa817d2');
INSERT INTO public.audit_events VALUES (86, '2026-12-20T09:51:02.105302Z', 'mia', 'user', 'part.opened', '01a292dc-9fd9-7572-a551-d3c04dfe7971', 'Part 1', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', '{"folder":"Legal/Deeds","folder_sha256":"b4f8282dea64ad54c399e686c8d3e8f2f3480db53aa9d22815ccb9576c5ab893","parts_sha256":"75ae5b5f5f9dc14301dfb4d9118393da73f13e22f042c8368e830d33cce414f9"}', '25ac7b5ffa1c8f311df2ee5aa99365a48b994c1de544c9065be2f75a0a71389a');
INSERT INTO public.audit_events VALUES (87, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.captured', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"metadata_sha256":"a8173b73e1b2dceff60daec1791d81366e6e26874b10ab047abad3f87deb7a89","place":"signed.eml","route":"api","sha256":"17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35","size":1702}', '244d26a121e7dd6eeb9fdcb5d842b2ee801f1de6b562b1421b8234780566e1b4');
INSERT INTO public.audit_events VALUES (88, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6b736cddbb73c4c84dc125c7627284fa338c4569f8e219b95dfd846a1a18f9e3');
INSERT INTO public.audit_events VALUES (89, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.format-identified', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', '9f49fa69d30c9ebaec3aade0436f40a873f379f2d33c5182eb634cdedc86611e');
INSERT INTO public.audit_events VALUES (90, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', '64624cc24cb363c9e07e58bcb293b19964b94872fd085612ab2239b4fabe9fb4');
INSERT INTO public.audit_events VALUES (91, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.format-identified', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":1,"outcome":{"media_type":"application/pkcs7-signature"},"tool":"Capture Gateway readers 1"}', '3d1756d3c6ca71912053bded5a8ec88ea0dd8f2233aff825e7ba85f39d13b88e');
INSERT INTO public.audit_events VALUES (92, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.signatures-checked', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"check_sha256":"19efbabff1e259f3d2691ce5f8d63e3d5538dd42a851ffb50e15ff6ddbf6b16c","outcomes":["untrusted"]}', 'eefbeef187d7854613ba0eb5c4664dfab30467f7cd17bddd2f5d407d287af34d');
INSERT INTO public.audit_events VALUES (93, '2026-12-20T09:51:02.566324Z', 'mia', 'user', 'item.declared', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', '{"folder":"Legal/Deeds","marking":"unclassified","metadata_sha256":"156101139cd44f0ad66d57fb79c97130584a01dbd6228e9a0c8dee2e9057f6ab","part":1,"placement":"01a292dc-a1a6-7104-ac70-02b5584bdfd4","sha256":"17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35"}', '30d896f8a452731aa0dea084d5f1f58077401931551e45d03f71faaf6c12431b');
INSERT INTO public.audit_events VALUES (94, '2026-12-20T09:51:02.626458Z', 'mia', 'user', 'item.captured', '01a292dc-a1e2-783a-ac30-63190c85cfa1', 'Site plan', NULL, '{"metadata_sha256":"5535b690530cba3dcda5a7c7ba6962ea4ef8bbb86c117808a14de5ccb1bdf5df","place":"Map or plan, held at Annex/Shelf 1","route":"marker","sha256":"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855","size":0}', '3cf8104e31c9dc21371b89776dae11a321ec346c51652901830d5e7c5307cfd5');
INSERT INTO public.audit_events VALUES (95, '2026-12-20T09:51:02.626458Z', 'mia', 'user', 'item.declared', '01a292dc-a1e2-783a-ac30-63190c85cfa1', 'Site plan', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', '{"folder":"Legal/Deeds","marking":"unclassified","metadata_sha256":"8bb5468d7d94fa649f9eb0bd11c78e8e30fa95d93ca1651c4e3d33bce3b0c1f0","part":1,"placement":"01a292dc-a1e2-78a9-9e25-c2a1f68bf1e1","sha256":"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}', '21cab39e63b74f29d383f09218ccf27a8f72cef078dc484930d274e9b8a68f32');
INSERT INTO public.audit_events VALUES (99, '2026-12-20T09:51:02.796712Z', 'mia', 'user', 'user.preferences-changed', NULL, NULL, NULL, '{"view_of_the_plan":"saved"}', '3767bcbd1ecde6d2f04782c15d3f3ea727b4b8d66f19776e723e85c4cf7d6e11');
INSERT INTO public.audit_events VALUES (82, '2026-12-20T09:51:02.006509Z', 'Capture Gateway', 'service', 'disposal.finished', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 'Disposal run 38', NULL, '{"certificate_sha256":"e53a67b175791b76584605808854435b5743c56efefb7535c19815fee305598a"}', 'e25de907f6e99739ea83d177203b00c2ac7d0d81e640457833820446bd000130');
INSERT INTO public.audit_events VALUES (83, '2026-12-20T09:51:02.079483Z', 'mia', 'user', 'location.added', '01a292dc-9fbf-75da-a95b-f57f7252a0a9', 'Annex', NULL, '{}', 'd001c122296206bb0b66a2d2f8095f9e1d5e5ed7c3ca8bb8e4459bf0c6910c8b');
INSERT INTO public.audit_events VALUES (84, '2026-12-20T09:51:02.079483Z', 'mia', 'user', 'location.added', '01a292dc-9fbf-707d-9a6a-2b12cebaa6c5', 'Annex/Shelf 1', NULL, '{}', 'ecefd0dc8368036d92cc95d5d88d61c9a59dc29e3a479caa71d88a38db0bc9b9');
INSERT INTO public.audit_events VALUES (96, '2026-12-20T09:51:02.666130Z', 'mia', 'user', 'folder.checked-out', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 'Legal/Deeds', NULL, '{"to":"ana"}', '4b258bb79db9af467299a2610c4b420a0813c039aee9471511b6dd6a1a2b8566');
INSERT INTO public.audit_events VALUES (100, '2026-12-20T09:51:04.118336Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', 'd32593628b24e0739ce28cd1f82ff4fbb93b6e3166d6e003d1ef6145735b241c');
INSERT INTO public.audit_events VALUES (101, '2026-12-20T09:51:05.271373Z', 'mia', 'user', 'item.viewed', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{}', '331cedb4d8f64bf40fb3046287ea32b232771d9ee64bd49f8e501cabbadd25bb');
INSERT INTO public.audit_events VALUES (102, '2026-12-20T09:51:05.297984Z', 'mia', 'user', 'item.downloaded', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '26f823dff003eed073d1bbc393437f1bf36c78e162af396f526860a3ec118fc2');
INSERT INTO public.audit_events VALUES (103, '2026-12-20T09:51:05.328528Z', 'mia', 'user', 'folder.viewed', '01a292dc-8832-7639-8e75-e8b8673ddea0', 'Admin/Rotas', NULL, '{}', '7a6371916ccdf0fb18f93c1948b92c66b79417c4ad902453109d27b3f1073a49');
INSERT INTO public.audit_events VALUES (104, '2026-12-20T09:51:05.392054Z', 'mia', 'user', 'item.viewed', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{}', 'e4de57268f90d47d424cc2a9fd05ba20e6e9d991d94039e002f43e7826921a3e');
INSERT INTO public.audit_events VALUES (105, '2026-12-20T09:51:05.414381Z', 'mia', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'fc8400a6b7dbddac76b4d46e1546e59ac6fbbc69a2b2ae33c50283d11f07e381');
INSERT INTO public.audit_events VALUES (106, '2026-12-20T09:51:05.434986Z', 'mia', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'cc1ddc02b6997bb35f4d99f578d15969da0dd72f5e19cc7fbe2da82f3be71cf8');
INSERT INTO public.audit_events VALUES (107, '2026-12-20T09:51:05.460734Z', 'mia', 'user', 'folder.viewed', '01a292dc-96c5-7119-9991-72c700d44617', 'Finance/Procurement/Contract 14', NULL, '{}', '3748b57c3b48ddc9d038e8a70cf5201803b70565e31080098c8173aa07755afd');
INSERT INTO public.audit_events VALUES (108, '2026-12-20T09:51:05.511796Z', 'mia', 'user', 'folder.viewed', '01a292dc-9722-71e9-965e-d97933a8d682', 'Legal/Zürich dispute', NULL, '{}', '7d9082f65c28b1bf0deac5463c60ebd0b021a49f5b162392c968281808a592cb');
INSERT INTO public.audit_events VALUES (109, '2026-12-20T09:51:05.564321Z', 'mia', 'user', 'item.viewed', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{}', '199b937278fef6f4cd7f599099900c82fd679cbaba3b68f42140d2c9965f324c');
INSERT INTO public.audit_events VALUES (110, '2026-12-20T09:51:05.585256Z', 'mia', 'user', 'item.downloaded', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '7f5f8bc6327543698fa3630543c407996258349c2eb9017b8f7cb01f00b6749f');
INSERT INTO public.audit_events VALUES (111, '2026-12-20T09:51:05.660351Z', 'mia', 'user', 'item.viewed', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{}', '636be83e274a6fe4ef44727c1995498f6d39c3b154f86a94637539755255850c');
INSERT INTO public.audit_events VALUES (112, '2026-12-20T09:51:05.681711Z', 'mia', 'user', 'item.downloaded', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '23b90886dc7b82ce6d34bb0114c804b88b553bf7760ab6eff9f9972f93f6ab76');
INSERT INTO public.audit_events VALUES (113, '2026-12-20T09:51:05.747660Z', 'mia', 'user', 'item.viewed', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{}', 'fb0a1ae3259b4705baac3422dd337d5356bda0cd542fafe99898216d9023f9ec');
INSERT INTO public.audit_events VALUES (114, '2026-12-20T09:51:05.766797Z', 'mia', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'b1b74f0d2723bea843b0885e0f61d15bba8c6c7808e872fab6a736ad15f3be91');
INSERT INTO public.audit_events VALUES (115, '2026-12-20T09:51:05.783779Z', 'mia', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '3647efa927665d5935d466780d5ccd5af0af323d4e2cb6e441861927a874432e');
INSERT INTO public.audit_events VALUES (116, '2026-12-20T09:51:05.843657Z', 'mia', 'user', 'item.viewed', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{}', '0c5a71e1493bc8581e4ecd36bcec374b9068d153e9e59293e80b2812e134338e');
INSERT INTO public.audit_events VALUES (117, '2026-12-20T09:51:05.861140Z', 'mia', 'user', 'item.downloaded', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', '47dc534d3fbe64b92df62c2e381c37ee056cbe82d71a8f9c42b74a3c61ecb2a4');
INSERT INTO public.audit_events VALUES (118, '2026-12-20T09:51:05.880652Z', 'mia', 'user', 'item.downloaded', '01a292dc-9a4d-7aae-af7a-e6b409c80162', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', '52c5dae9fa4b5218ccc0181a13442a2ae4c4954dcf1e61aeb1efe342afbdda35');
INSERT INTO public.audit_events VALUES (119, '2026-12-20T09:51:05.901022Z', 'mia', 'user', 'item.viewed', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{}', '568ff2905df5e50659bcb92d30b871591adf1f8bade3735c32ef6d5c246c155b');
INSERT INTO public.audit_events VALUES (120, '2026-12-20T09:51:05.922599Z', 'mia', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"sha256":"17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35","version":1}', '0f56ad07a2b64a5095d63f21e01cd7b9aee9d1e44952ea3963e193d7f3eb9ba9');
INSERT INTO public.audit_events VALUES (121, '2026-12-20T09:51:05.939114Z', 'mia', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":1,"sha256":"ca9d8173114c1ea9bd363f89a10cb507bbe4c2a3a81951b80f33ee954eee831b"}', 'b2d38380e92e3b28840b5910ccf31c86658e810c3ba2cf10cc85d5efe3a460e9');
INSERT INTO public.audit_events VALUES (122, '2026-12-20T09:51:05.961066Z', 'mia', 'user', 'folder.viewed', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 'Legal/Deeds', NULL, '{}', '9db2c3d83dfd424327e4c859bb4a86dd8d133597ac0aef2655c7cbdc84fbc4d9');
INSERT INTO public.audit_events VALUES (123, '2026-12-20T09:51:06.022009Z', 'mia', 'user', 'item.viewed', '01a292dc-a1e2-783a-ac30-63190c85cfa1', 'Site plan', NULL, '{}', 'fc1f8a548ee9ebe18dff6915b3f625bae5d1a2cb84bed20897d2e47e97605164');
INSERT INTO public.audit_events VALUES (124, '2026-12-20T09:51:06.452419Z', 'ana', 'user', 'item.viewed', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{}', 'aff1fe643cffcf3f77f9aa37b96fc6183eb9ba83ce492891bed06b19dfcc581e');
INSERT INTO public.audit_events VALUES (125, '2026-12-20T09:51:06.471488Z', 'ana', 'user', 'item.downloaded', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '71be8ca208cefbf12e62eade9cb0d65e99969d54bf31dc8f53e162f20918da7e');
INSERT INTO public.audit_events VALUES (126, '2026-12-20T09:51:06.491587Z', 'ana', 'user', 'folder.viewed', '01a292dc-8832-7639-8e75-e8b8673ddea0', 'Admin/Rotas', NULL, '{}', '28a77ba7cb784eb2ff885590b9c3cfb2c512781292c9631b82a03d221f6a9e01');
INSERT INTO public.audit_events VALUES (127, '2026-12-20T09:51:06.538837Z', 'ana', 'user', 'item.viewed', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{}', '28edae6b69725733d3269521985a3051b9624a7d637433fecc703fe041659927');
INSERT INTO public.audit_events VALUES (128, '2026-12-20T09:51:06.558037Z', 'ana', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '7a56e68257a232dccc81720df2d292795888933070db93a9b2bc1f0651eafd5c');
INSERT INTO public.audit_events VALUES (129, '2026-12-20T09:51:06.575364Z', 'ana', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '0756281c9cf7166df9d8baba4b0666dbe38daa2f59431316559b18e55fb67505');
INSERT INTO public.audit_events VALUES (130, '2026-12-20T09:51:06.598547Z', 'ana', 'user', 'folder.viewed', '01a292dc-96c5-7119-9991-72c700d44617', 'Finance/Procurement/Contract 14', NULL, '{}', '51c38c78370be8a2d9f4aadd2614f7800d15beb6e5fcaa019614a08859a32d62');
INSERT INTO public.audit_events VALUES (131, '2026-12-20T09:51:06.641775Z', 'ana', 'user', 'folder.viewed', '01a292dc-9722-71e9-965e-d97933a8d682', 'Legal/Zürich dispute', NULL, '{}', 'a0c33f03aad264d397551fe4d07459b2b27920e29e8ec466135b1da29431b784');
INSERT INTO public.audit_events VALUES (134, '2026-12-20T09:51:06.774417Z', 'ana', 'user', 'item.viewed', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{}', '87b070f07c11d16c07d958c146bb71b7e06409cef26c96c0517b7c02ead3c5e8');
INSERT INTO public.audit_events VALUES (135, '2026-12-20T09:51:06.795085Z', 'ana', 'user', 'item.downloaded', '01a292dc-986d-7d22-adca-d62238ecbe6b', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '69e107e8e6950a41f5fe265095913a917853999a97895bfd3638c0953d03a38f');
INSERT INTO public.audit_events VALUES (136, '2026-12-20T09:51:06.860734Z', 'ana', 'user', 'item.viewed', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{}', '4147bde216ab012704e03430a6c7c6c7575b6cb212f770d75cbbbc267a432dca');
INSERT INTO public.audit_events VALUES (137, '2026-12-20T09:51:06.881770Z', 'ana', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'b7b671f4edda1c6c56ea474f3b9b28c7ba74ddb12bfb6acc9003bbf89f6ddf17');
INSERT INTO public.audit_events VALUES (138, '2026-12-20T09:51:06.901180Z', 'ana', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '4eb5b453a3bc181a117d7e9c55a6d24da246718447c0cdb50ed04ee9d11bb30d');
INSERT INTO public.audit_events VALUES (143, '2026-12-20T09:51:07.074518Z', 'ana', 'user', 'item.viewed', '01a292dc-a1e2-783a-ac30-63190c85cfa1', 'Site plan', NULL, '{}', 'dcc7f8c70f1d5bbc31fee38d33b3c51c498de64a576e8ab290857cfb8df8e9d8');
INSERT INTO public.audit_events VALUES (147, '2026-12-20T09:51:07.351867Z', 'ben', 'user', 'item.viewed', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{}', 'c7da244b1e77983bbc9eb60e5a8c2219335c23ade9cda121ae76ed7bd5e73a53');
INSERT INTO public.audit_events VALUES (148, '2026-12-20T09:51:07.373065Z', 'ben', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'f1a1c57584d9a8f9301f03806516151a25e2a3790536cfb5bebf97dfe2a8c3ba');
INSERT INTO public.audit_events VALUES (149, '2026-12-20T09:51:07.393067Z', 'ben', 'user', 'item.downloaded', '01a292dc-97ac-7410-957d-93fcdaba3904', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'e4fedef39247f6e729e92307266dad21fe7fe4b10c4a7b4ab2e5f4aff279fee5');
INSERT INTO public.audit_events VALUES (151, '2026-12-20T09:51:07.465271Z', 'ben', 'user', 'item.viewed', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{}', '4b26825990d8b56bcd6535ebba94f459c72fc7984fbf7ce65b25fe5e2adc1500');
INSERT INTO public.audit_events VALUES (152, '2026-12-20T09:51:07.483277Z', 'ben', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '4b30dedcbd826b97be42c4c0ff74f66bf00e2f9dd8a89ec81a73f05d36c7c3e3');
INSERT INTO public.audit_events VALUES (153, '2026-12-20T09:51:07.502722Z', 'ben', 'user', 'item.downloaded', '01a292dc-98ab-7d4c-8843-3f17c6f627e7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'e14cb685c107dd0a3f602d9e5842587b34e9a0c723cddda6d597582376bffeab');
INSERT INTO public.audit_events VALUES (154, '2026-12-20T09:51:07.563370Z', 'ben', 'user', 'item.viewed', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{}', 'f4acf9f888ae7735560121c5012d3216b67c0a868c8885965f746cbd613478a9');
INSERT INTO public.audit_events VALUES (155, '2026-12-20T09:51:07.583177Z', 'ben', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"sha256":"17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35","version":1}', '7bb7bf7b41c00174da138889c682b2a04683b50ddce7840da5520e4f358d75cc');
INSERT INTO public.audit_events VALUES (156, '2026-12-20T09:51:07.603845Z', 'ben', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":1,"sha256":"ca9d8173114c1ea9bd363f89a10cb507bbe4c2a3a81951b80f33ee954eee831b"}', '68a64339f4c1454be7d9ba1c0b44c956a7bec156ebb0d6c57fd67b707240ab54');
INSERT INTO public.audit_events VALUES (157, '2026-12-20T09:51:07.623685Z', 'ben', 'user', 'folder.viewed', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 'Legal/Deeds', NULL, '{}', '0a0a15c5073d319bb0b271031df660c124031f6d76eb5233a7e02caa78154c8b');
INSERT INTO public.audit_events VALUES (159, '2026-12-20T09:51:07.822722Z', 'mia', 'user', 'report.run', NULL, NULL, NULL, '{"parameters":{"per":"class"},"report":"volume"}', '3c5e1d1027fc2a879b3bb05ee508dca888c3ebe92ea7520976e881a6d559b92d');
INSERT INTO public.audit_events VALUES (132, '2026-12-20T09:51:06.682430Z', 'ana', 'user', 'item.viewed', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{}', '5685413207f482446fd72a0464f2bc65f4125acd64566a3d8c4b7127c98680ea');
INSERT INTO public.audit_events VALUES (133, '2026-12-20T09:51:06.706469Z', 'ana', 'user', 'item.downloaded', '01a292dc-9825-7000-8677-2a52f5a38cb6', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', 'e0f10d9164500a94a545f4f6aea1e004d5272659d90349c198aaf1bf3649ba86');
INSERT INTO public.audit_events VALUES (139, '2026-12-20T09:51:06.962493Z', 'ana', 'user', 'item.viewed', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{}', '161cd0a9ddbb3e3c27b67b612080ae8fee567d52c29ff32471f87f7888aaa42c');
INSERT INTO public.audit_events VALUES (140, '2026-12-20T09:51:06.980404Z', 'ana', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"sha256":"17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35","version":1}', '3ada4b4642e31805620847702c88ff24252cb0259cbc770dd1e47b44ffc1c641');
INSERT INTO public.audit_events VALUES (141, '2026-12-20T09:51:06.996915Z', 'ana', 'user', 'item.downloaded', '01a292dc-a1a6-742a-83fc-de8f738e9f51', 'Offer', NULL, '{"component":1,"sha256":"ca9d8173114c1ea9bd363f89a10cb507bbe4c2a3a81951b80f33ee954eee831b"}', '6e8bdd52250d22a9c2ddffb02a4234b2b40c01e3daa5aa9d0ae7cbdf5da6b869');
INSERT INTO public.audit_events VALUES (142, '2026-12-20T09:51:07.019439Z', 'ana', 'user', 'folder.viewed', '01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 'Legal/Deeds', NULL, '{}', '32d7aa90cf41d5edbe906b2cdfe99098c72d434b49e61964b233dd95000c1d99');
INSERT INTO public.audit_events VALUES (144, '2026-12-20T09:51:07.259437Z', 'ben', 'user', 'item.viewed', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{}', 'b7d18e4008f6243456b0dc806b7a70a80d9b68a885db477b7ea4341090ffeb56');
INSERT INTO public.audit_events VALUES (145, '2026-12-20T09:51:07.281289Z', 'ben', 'user', 'item.downloaded', '01a292dc-8bcf-76ea-8d78-cc2839114e89', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '6d571977ee324dabee1d4e01546019c8837000914048ed1f01023c0519642385');
INSERT INTO public.audit_events VALUES (146, '2026-12-20T09:51:07.304058Z', 'ben', 'user', 'folder.viewed', '01a292dc-8832-7639-8e75-e8b8673ddea0', 'Admin/Rotas', NULL, '{}', '8e2c8f467b2680c94d3787c09571c54ff70e486ccaea4d816936de44a00a97b8');
INSERT INTO public.audit_events VALUES (150, '2026-12-20T09:51:07.420567Z', 'ben', 'user', 'folder.viewed', '01a292dc-96c5-7119-9991-72c700d44617', 'Finance/Procurement/Contract 14', NULL, '{}', 'b2c640bb7e884c811f4caf90b1be2104ec1693ff78844ee48416ab53dfa1ce56');
INSERT INTO public.audit_events VALUES (158, '2026-12-20T09:51:07.658769Z', 'ben', 'user', 'item.viewed', '01a292dc-a1e2-783a-ac30-63190c85cfa1', 'Site plan', NULL, '{}', 'e173b945226ae0a040494e6ae6d68c29a4bb55887fbcd1c8fbae5fd611d21266');
INSERT INTO public.audit_events VALUES (160, '2026-12-20T09:51:08.963355Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":159}', 'a2dbb6bc145ddb8cfe097782396318c2edb742bc407287463872ca8890b18a6c');
INSERT INTO public.classes VALUES ('01a292dc-8832-792b-87cf-66147a79817d', 8, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.050389+00', 'operator', '2026-12-20 09:50:56.050389+00', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a292dc-96c5-7788-bd24-0563d67b4b42', 14, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.781542+00', 'mia', '2026-12-20 09:50:59.781542+00', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a292dc-96c5-7a4f-80f0-96e7a16e9eb1', 15, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.781542+00', 'mia', '2026-12-20 09:50:59.781542+00', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a292dc-9722-7f8b-8488-bc2d986fb6cc', 18, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.874007+00', 'mia', '2026-12-20 09:50:59.874007+00', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, false, '{"Character set":"ASCII"}', NULL);
INSERT INTO public.components VALUES (43, 1, NULL, 'smime.p7s', 'signature', 'application/pkcs7-signature', 824, 'ca9d8173114c1ea9bd363f89a10cb507bbe4c2a3a81951b80f33ee954eee831b', NULL, false, NULL, NULL);
INSERT INTO public.contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, '\x6fa6615db3e717b3b289b25c46351b393c21edfa338195d73be552785e5e51fae1e13b7cf0c3e2378184964ba05146916587e9091c4f693eeedfa534', '\x43475301000b5053aeb14583da6a2142383df35ae7c08e72aa561d20fda1c60627862aac4064b4');
INSERT INTO public.contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, '\xf9408d879b87ccf3def21d9367244e7879489efa07c8ea5599cbbad90dcd7937c53b5bf520efa63a1c63bfffc0c28174a3260cc8028dc0198f6e0247', '\x4347530101ffaf3042faf131450ed6cfeb40f289c81e21c280b0cbdfc3fda591a86bf8b76acbe8fe49b6138e800a22c89a8896cf1e18ef82d93d8232973023dc013714d12d0ed25b0db8dde36762d622768259b3bb75c67762026a7a8f278c478340035c232cd49dfc42ec5d7da763f9abfa47d7df36cc85f0f7f7d193678669d5c016ce58427440b67313036a2c6ab2823394f5bbcd8e36929662460a96bbd462d18acff87ef3ed683b89ddc287d5d2332be12218a4ad3d33ff8418c4c623cb11f25c18141c13b3de01a608e771922d2ee76cb12ca4c06b05445602541ccd1f752856d60d928928c547c840597c794e132c80e4e34920cda4e500fb18ee0270f02eb0734131a2aceb5c4f6da70f7de7eba6759030efbc14ed2ebb3a7f574ceb12009a7b53595cd480a92df3a9b23172accabdc944f3d0b9629ab80f520fa14166a53f237c8ca1de56057ec0ed59ea6c9ebdf4b4159e1f');
INSERT INTO public.contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, '\xe44fd6ec65d7a1f91b8c2df49b812afa00e8db6fd705d56e61f5530890592b448e787fc1fbedcac41bc25492e3d00a5231c439fcf5a16e5e63b5ad59', '\x4347530100b2d18261945448dac42ee160100347b3370364bd2fa3312b9a3a0a291e56ea');
INSERT INTO public.contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, '\xa3f46c777e09915300d603004eab62decc507e2f0b301f37556c9da5967ab6265f335f28cee62cefc84133a0ceb84391a6122eb73f38f50b0a3a8729', NULL);
INSERT INTO public.contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, '\xc24cb36e102b5badece2642d1db5212999be02f49b96729dcaee53db8a200612ec137429381e3d995e13a6440f4f1e4c49238212861e1a83e5712501', '\x4347530100ad8cc01abf3fd2ba58b3f70d8d3173b8de433be603b0d02cd668d3b9584ed904ae');
INSERT INTO public.contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, '\xa96b06c6e27a491a4c86bb4d582f95a9aa63431e59ee6f27aafd010a04d94c6b8cb35d9bd8e97eacca01f98b591f7ae110e55468d9fdb8fb215b5879', '\x43475301004d0feba18789e6e2c99cf16dc6e0ba79dc293cfa9476eed9a77e779a497d49d241');
INSERT INTO public.contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, '\xbdfc649b25061b0c7b047ad25ce34a88d7a8a30ef72e8b42bb62053d2620741817a139272849c5fb1e69a53dd84f2c55857be9bee1c352ce36c7b9c0', '\x43475301004b21914f7d90aa8d5fc9fc9f561bbbbbdc5690c14c7e7afcb849648b7a6a7be0ee');
INSERT INTO public.contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, '\x3ead9edb5f259e339c92711c4a0e23305cf1b7e2053411fad57ce9d8ff068463b180250f08dcba785d82b76050401bdb91550d3ff8687c05e2aa3869', '\x43475301000e6bc67a3aff3c94499a69feaac3d9ba6dad888fff0fdbc86a1d6b59a2e6a0');
INSERT INTO public.contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, '\x2a01da7b693ad2f88e7d806d6ec219251908928e934b79b8f96817ead5ab7500ec6520b5ad0d2312f7fc0711fce1bf1573c285473f871ccf3fd6703a', '\x4347530100e5f262c2ad85760266d9eb39f6f79ff2ddddee413dd837057ab7f8b51f2130');
INSERT INTO public.contents VALUES ('17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35', 1702, '\x1bb11ffe91c49d0b1ee0a0ee2a1772ec66fb5a577ed379fda532915c1cfc5bc700a0f9206d3b81c18d67efa8131ac3dd28e5389e8709725e01d86205', '\x434753010124b5cb49dd59e0393c1ae7977f6c71b82f4ca053bd2444bbc9561b2158ca75e0035ebbbf8b4d197ff3450e32512ac717b98c538726d6d7a6ae8aefd35fa63bfba59f349da6d334f5a7a22a01d045c51d39ef7b0a915143ebeb8a9473cdb119ed38fcbca659ca6fb5374093f5d36d64a64b8dfe9a30d7d217fecdfbde08e2bbac25c3934f37805c99e64ff8e8e1cadce29c27a916742fef8c9d83610a32f87d19d4182598e5ceb3a6b984561bf1838ce2cb2ecaaf1a7c3ec18aaa4aad5465d2601e80b909e96108e614e50e323236be226b899fddba61cec0b543af443b7f8d2af151d1832d64352d1963bbc880ec10ad609513e06f3aa760ddedae266775185ed4c941f58daebbe4c3784d47819336a5cc4d8399e19e4631112b2c75ca9aac89ba85640ab23dadf185dba5c139d923ae899e92b682e405cd175d991739121c5cf029201e9b37223f7e7b0b84f4f5418a2f6141994266c892e53cf76275ae1332ea65637a5ad86bd42a09bece6d971e1e8e3a2c6685387c655da338b8441d183b92d44acfeafeab6d8e4311e7b4bac2e79f9aac9dfa82b97cbb455929e1919fda296afa97edce98dd9675ab9498a820384e471a2ed25dd215562ca0887f898274ec155dccfeefb027c1d39a70b84028de5c606db515f85bdff6c98cbfc18ba8d2429f99adc7885258a660885571a57f70225857cd67c075a975c62c8e446e7606d58ec1d092d57d3f49636f84e93063af13dd2bc9ae1911efb3ecc3de1a44844af7f268e04ea5584a19c37e31bae863daa13c23c70f8f61ad1d45c7346fc7a808085b9a8254589659eb0a76d36b1e00a7325055eb172c7dff945505a3bf011a997ccb318071497d2eaffd2e8673823b6802e4e8b0c2cd82f36782a39433bbc261a71ff81e187921c351adcf209ede114998607471128921ae36d8b4d165b2d3bce0c72b85dd116f177b8b8bd3007450cf5fbf4465c8a95eb9766f7100a1de5c1845858fbd759d235bbdee69ad8bf84246bbb9dedfeadce3971127b23c670469184cd856a89d6b287615a4324f4f411cfc3d5c8253175df3fe5484593871979316cbac5ab69e964566e4b4845816697965893aa58242e34c7f190a2fe8639c1d150d64038a00eee552c2555b7d494b2a629fad8938d43fcaf88fcb9e8e0a0d31563014a1720564bda93ba5e2c98134074480ad4463b481a3308e6d5f79248be17bba0afb6481ac717448fee3564332f0f14c60342614f345c4057497b2d297ce08c084f36c905e38836afd9fed31237df9a5be7c9851511ca39e6abd7c1fdf5ade2cf71de78085100482fcef7f98af2a4ac3817640660952347e24691b6a86784c699057c5d04b97a4373035adef6155dc6238642fe16cee177f24088ab62f3a87852abe4e89c2f1b8ee712291f2913aeaaf78176998d25abcb90940f616ed8924824c954e569c10242619273fd60af8f439fe82c2267e6af3d1e3cab01e8d33c8f10cc75543bb2249883d934d0096ad8ab4d239044f45ae3a9d7dee6cd4040b38b62ed947a1c299bb126bc181fa022b528b75463eaa80357fc66f3af22eed3b2957801524643450c5bca9d50a145b767ba26f6cdb424fe8166f23');
INSERT INTO public.contents VALUES ('ca9d8173114c1ea9bd363f89a10cb507bbe4c2a3a81951b80f33ee954eee831b', 824, '\x992e6a66c62620547ea6079a52397f262f97d870de1a03aa125250fd9c79601ea7fce82834fd88b8b35aa46123adaf3923ef35bad287577cda02dac2', '\x4347530101d7b845583a7b51397197817bbd45ff94c217e94a002e9deaaf796224600ce54b8b22bec33f40a39e0235b67fa09461454708d766ce7ee81c3b961cbdc61609658a1810e534cb6af78a90e84e3952700b2773f072c8aa4eebef295a029534714dc92bb1b3ee608adaa4dfd2ce2d6a5248c569498ab8814b6173c421d5ee1634bd5efb5abf48e56cf198c76170b040c438096d16fe5d81ff4242f86a67b98e5351d5392ca025c11c4d9296b6eb143f6af37e00c9d77aa4a071301a7bb84926ce88d782bbdda5fd62097c75a253d25f36dd7f95ab060d8442ffac90d7ac7dac8e0607d5427045eb0605a9b08053dec3380255bd25aa252d559425be4cc878189207eb60b04b0dec7fe03cc41502b5da479a662fa86e5cba07a2ca0bfe18972622e1e00db47621aa6ddaa0719b28ebc2207b898f304477b605a304aa9677ce3b64bea23a5c385ad5bd2d379749dc8930e1ed445894b6a67bbc9542f306f06e90779ae422364e8939672d161df367b317fc5ed50f213da44cce97cbb92ea072dae9a5dc4c25a44f871ba4a6b157d62164c82bf914be74cd3bfd3526a8debffdcdf0df72174e6b9cbbf623feb08e4e3fdcbef41246f5794dfb79d72f12437dad2f4344a11d3691fc10d8ad0ab7202a30c2d854593205e774eb2ba1b9e0f6f6fb79acbf194259045bcb05dfc58ea957ce62789528410973a84e96fd13b91ddec2d394f2b7ecd299d9e6a71f2c7ef08cf5f5f3c82d14cf20611fb49e8c4b9c5198a98e121f61de19b6909fa610a2a1088a6c518a2df90ddcf3cb4b4ada7329d629c70040cda52a37524f05c85426880a86436b952b8c8f7a8db69c3648b5829b58e338b4b31030ace5735f0bf9de62cd60dff1153bc3cfac85fbdc8cd2ed8b6a0e1ca1bbd604bd65c12389529e01ab357cb7fc0e12af282cae4867e58dbbd3798dab2c09');
INSERT INTO public.contents VALUES ('e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, '\x1eef096579c5d3d359f8beec5c36801d334ec0de4b484ab26f36444cca53b6442374b825e1990d258683a238f410589af495a5761d4db996de0dc5d4', '\x4347530100d3b3afa19efe9e61e5fa795ae338fbf6');
INSERT INTO public.destroyed_originals VALUES ('97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 1);
INSERT INTO public.disposal_certificates VALUES (38, '{
  "certificate": {
    "run": "01a292dc-9df8-7a92-ae1c-5cff4c3d4492",
    "number": 38,
    "installation": "01a292dc-7459-771c-935d-722024b0c922",
    "institution_code": "LOCAL",
    "state": "finished",
    "started_by": "mia",
    "started_at": "2026-12-20T09:51:01.624433Z",
    "steps": [
      {
        "deed": "confirmed",
        "by": "mia",
        "at": "2026-12-20T09:51:01.739592Z",
        "note": null
      },
      {
        "deed": "confirmed-again",
        "by": "mia",
        "at": "2026-12-20T09:51:01.786420Z",
        "note": null
      }
    ],
    "bag": null,
    "entries": [
      {
        "id": "01a292dc-9ba0-75f0-840c-70aa989221d0",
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
      "hash": "8e37bb7ed3ba155144167498ca31483eaa4cbb4fc9116d7f8f02fede173c498f"
    },
    "issued_at": "2026-12-20T09:51:02.006509Z"
  },
  "signature": "484f88afe93bb2c5c0147fa6be647b1cc0a100574c401cdd6864e0b65de97dbc31980f2c840ec64bef106e82a2aa42b5b5554cbf382ab5aeadf58de2dcbfcd0f"
}
');
INSERT INTO public.disposal_entries VALUES (38, 1, '01a292dc-9ba0-75f0-840c-70aa989221d0', 'folder', '01a292dc-9ba0-75f0-840c-70aa989221d0', 'Admin/Menus', 'destroy', 'OLD (OLD)', '2016-01-05', 'destroyed', '{"back-dated":"Its whole period had passed when the folder came here, on 20 December 2026. Check the date it counts from."}', NULL, 1, 0, NULL, NULL);
INSERT INTO public.disposal_runs VALUES ('01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 38, 'LOCAL', 'Records', 'mia', 'Capture Gateway', '2026-12-20 09:51:01.624433+00', '2026-12-20 09:51:02.006509+00', 'finished', '[{"at":"2026-12-20T09:51:01.739592Z","by":"mia","deed":"confirmed","note":null},{"at":"2026-12-20T09:51:01.786420Z","by":"mia","deed":"confirmed-again","note":null}]', NULL, 1);
INSERT INTO public.document_paths VALUES (1, 11, 'ab853fce0fb177d6c3bd7557997a502e', NULL, '/tmp/tmpbreztf02/postgresql/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', true, '2026-12-20 09:50:56.975611+00', NULL);
INSERT INTO public.earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', '\x1006ab4e0424e9a41ddb94603c5334afdee37be184fe2382c757ca24de9338fe8db9d6c0b98846d1e67cc42f56fe77dd61c5e36eae3f2eda3d3dfacf', '\x4347530100fc1312bfc216fd7f6936fa5cc733cfba306d4c4940c748122de2021286cffa603e106242d7bf8443b5111b');
INSERT INTO public.earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', '\x316e2094ccc57f87b89d175c8cc522054c7079c26a6d8d37d37f765ccb5930d5bb6a4639c8b11e518ef0f060721204ee676c7db9f0a49f631c83f031', '\x4347530100ac1e4722f29a3db197a491ad17b5610914180c0c94d95ecf14d67a089ebea7fa05a4857655ba90c5c3');
INSERT INTO public.filing_habits VALUES (1, '{"alike blend":[-0.0886809529488064,3.4009783086326335],"alike blend fresh":[-0.08426101086459428,3.3991560986722775],"alike blend vote":[0.12132426279797404,4.410306534219987],"alike log mix":[0.7441845805145737,4.453261565849995],"alike mix":[0.20756415544958914,3.487947295407193],"alike own":[-0.011779758886225181,3.0212100074610824],"alike people":[-0.01351239908184303,8.377375546558605],"alike people fresh":[0.1864878383040363,8.377344390980653],"alike people vote":[-0.13642839585388664,4.213996136514251],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.023331931946688304,3.0480479827172857],"alike text fresh":[-0.022631790697316308,3.0388147381294397],"alike text vote":[0.2949998061386161,4.2828387576202775],"empty":[0.09771244181809603,3.940591806847205],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.753920451773444,3.2351479517118014],"name rare":[0.653920451773444,3.2351479517118014],"none":[0.2624616121572724,5.075134429962953],"none as its nearest is elsewhere":[12.0,3.0],"none for a beginner":[0.2837305078136243,4.6370154240654795],"number":[10.0,3.0],"people lead":[0.06124858221597307,4.292141375086169],"people log vote":[0.06357159532058215,4.213996348194837],"people mean":[0.2629518270190718,4.127982782703774],"people odds":[0.041580845217287006,4.154573545757087],"people terms":[-0.1408443783454667,4.405094942344685],"people vote":[-0.12167305614904049,3.9746235359552866],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.009283525312073859,3.0234239717058324],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.30936179050397344,3.876847511757669],"text log vote":[0.49779662159334465,4.098485006653084],"text mean":[0.3979277514489215,4.163862616701199],"text odds":[0.21655717302598243,3.4417806237037514],"text terms":[0.10162338725419723,3.956200342789595],"text vote":[0.11407538545359949,3.665348844999097],"use 1":[0.19646868828751063,3.689232960219025],"use 10":[0.0023218565981080108,3.023079607241376],"use 100":[0.0002868030904528969,3.0002759499730387],"use log 1":[0.36161530799305325,4.1653912405810685],"use log 10":[0.3436293073869355,3.4344184449533723],"use log 100":[0.009652776290353295,3.046418201956418],"use within days":[0.36179976072808867,3.3923403259232106],"use within minutes":[-0.03871750723256853,3.39224733460902],"use within weeks":[0.3755608232867981,3.40196254157374]}', '\x0900000000000000946482bc786482bceb8cbabccddcc2bc54ec8dbc000000001180f6bc0380f6bca7a3babc000000000000000000000000d8f9bdbba4f9bdbb94c1a5bc00000000000000000000000000000000000000000000000000000000000000000000000000000000205dbcbca7a3babc33c9bdbc00f41c2d8f11c2bc907ab1bc0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000049c39abb00000000000000000000000000000000000000000000000074af92bc75f8a3bc388ea0bc78f2413a0fb5aabc5f6597bc000000000000000000000000000000000000000000000000000000000000000000000000662fa63f512fa63f3a41ef3f37e5014067b6b23f0000803f94148f4056148f404770ef3f0000803f0000803f0000803f43f7843f40f7843fddd1ea3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f5ac4ea3f4770ef3f62c2ed3f0000803f38620e40151cee3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803ff624823f0000803f0000803f0000803f0000803f0000803f0000803f82d5c63fb7b1e63f2a4fdf3f340a803fac55f73f9d48ce3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f1000000000000000744566bb7a3c1abbd38481bc611c05bc1b3e3fbb6ec5e8badb4e0abcda4e0abc28efa6bb0000000000000000000000006d2b45b9323f14b76d4110bb00000000000000000000000000000000000000000000000000000000000000000000000000000000d48d9ebb2defa6bb4ce473bbcf9585bc667bbebb00ce90bb000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002ff433ba0000000000000000000000000000000000000000000000004e4d21bbf3af13bb9f8327bb876181bcf3cc91b96ffe7cba8f9bf7ba89afa1ba6cad18b92f2e973b29f2f53af2943dbad7bb9fbb187ba1bbb44962bb9f218e3ffee58d3f1535c63f02c9b93f8f6d8c3f6788833f3d5c43403c5c43401ee0ac3f0000803f0000803f0000803f2d2f813fa100803f3362b93f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f3521bf3f20e0ac3f7681a43f8d1fb93f508d943fc5538d3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803ff2ad873f0000803f0000803f0000803f0000803f0000803f0000803f0767a93f71e9a53f4aaab53fd113b13f1a0f833f89e1863f917feb3f8675843f070e803f9b7b2140a1c7cc3fadf2883f96aec13f7aaac13ff424c33f13000000000000000b1e28bb0b1e28bb005b8bbb04e79fbbdb8d11bb8a94a8babad52bbcb9d52bbc6e8f8bbb0000000000000000000000000000000000000000000000001019ab3c0000000000000000000000008576563c8576563c0000000000000000000000000000000090e0b0bb708f8bbbe541b3bb7201a4bc931a0ebb8d10f4ba000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004266493b000000000000000000000000000000000000000000000000000000000000000000000000810ca5bb0000000000000000ff0b383bec2ff53a27dc66394a8e363c92a61d3cf4cb573b913ab1bbf240b4bb5aa541bb5bf1803f5bf1803f01a0823f8f7a833f96b4803f573c803f83d2913f83d2913f05a2823f0000803f0000803f0000803f0000803f0000803f0000803f5065f83f0000803f0000803f0000803f54199e3f54199e3f0000803f0000803f0000803f0000803f5648843f06a2823f1067843f05c6e63f15ac803fba7e803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fa53a823f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803ff3d5873f0000803f0000803fcacf873f06de803fe202803ff13cb93fee279c3f1d94823ff574843f7774843fe66a853f', '[[0.0356,false],[0.7411,false],[0.4854,false],[0.4997,true],[0.4961,false]]', 1797760260.908081);
INSERT INTO public.folders VALUES ('01a292dc-8832-7639-8e75-e8b8673ddea0', 9, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.050389+00', 'operator', '2026-12-20 09:50:56.050389+00', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20 09:50:56.050389+00', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a292dc-96c5-7119-9991-72c700d44617', 16, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.781542+00', 'mia', '2026-12-20 09:50:59.781542+00', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20 09:50:59.781542+00', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a292dc-9722-71e9-965e-d97933a8d682', 19, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.874007+00', 'mia', '2026-12-20 09:50:59.923753+00', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20 09:50:59.874007+00', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a292dc-9fd9-705f-aafd-0ad9aa16bfbf', 41, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.105302+00', 'mia', '2026-12-20 09:51:02.105302+00', 18, 'Deeds', 'deeds', 'unclassified', '2026-12-20 09:51:02.105302+00', NULL, NULL, NULL, NULL, 'hybrid', 40);
INSERT INTO public.group_members VALUES (1, 7);
INSERT INTO public.group_members VALUES (3, 7);
INSERT INTO public.held_folders VALUES (37, 19);
INSERT INTO public.holds VALUES ('01a292dc-9d43-7c9e-bcd7-20c216eea740', 37, 'LOCAL', 'Records', 'mia', 'mia', 'In court', '2026-12-20 09:51:01.443965+00', '2026-12-20 09:51:01.443965+00');
INSERT INTO public.installation VALUES ('01a292dc-7459-771c-935d-722024b0c922', 'b9ef16416133af0cc393be2b9ba5c4b8e45968a43f23274020f2ac90878af297', 49);
INSERT INTO public.item_texts VALUES (12, '\xf246c4742937364b106227e0ebf1a4300d988718710afa3a85bdee86c26139a4fa95286e0f107bdb70186dec6e788f3a1ebc49ef9511693efc054a3b', '\x43475301008a4781abc78b1a8470798ad74a02779a3e385550bccc68f6f8a33d9033b3a5968c5548d139fcad8dc14a5a15', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T09:50:55Z","rota.txt","","",""]');
INSERT INTO public.item_texts VALUES (21, '\x96abc1d40651c160374808b0848865c1873f545b3e4e0cc5f0a3c1f5f2d42aa30813e6b49c6c9c95cc499e67d32f45f49f1c5419063f364cf0123fb4', '\x4347530100d115b814297cc1d3d602bbb50f05214e75b3f369fef41d1be7d6fc3898edfc38a85e8e5378dc2d06d165119cea0698d4bebff5678593daef9ae6202c2676b23093', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt","","offer.eml","","","ASCII"]');
INSERT INTO public.item_texts VALUES (23, '\xff225e3d5b955e4a257c8798ba154e7ca62cbad93d70ced14706d08271ccd8380bdbedaa061a6876661773489fb56e0128a521adc7f97114cb91f0ee', '\x434753010173d89934920b9bc8f15e282eba0c9adfd7ed79cac67ab07ffe7275c698717e0c2946228dfc4c66d384ef61750bab44ba1c486448cea5961b119a4e65d7511ea4b8ca286c37bbc0c33dc9c57539f6284977b82aadecf01b538ecfd76b3e0583f04fbd43d3f7e9109f1124d2e87e6f78c42975a28570a01b68f7b96ee270797996ff27fb4a', '["ledger.txt","","","","","ledger.txt","ASCII","ledger.txt","","",""]');
INSERT INTO public.item_texts VALUES (25, '\x401edbd4e3c20c530259a7c67bc4611430dddf1aadab04a933893d8950a4865f7efd4670f37c80ec5fec6f9554a3aeb1500fd4a6468202866a2aed9c', '\x434753010000774dd302e833465bee66811243ac5b212ccfcd5b09c946f2280c7ee6e626824e1191110352aa15676650', '["advice.txt","","","","","advice.txt","UTF-8","advice.txt","","",""]');
INSERT INTO public.item_texts VALUES (27, '\x43c57289f15c4b0b5674d3e5beb8fa2da51f21dd6060bced25ced93e0eba1756c6d6f925195d8901cd1905c84050f14ab55a204801d871f654bb817d', '\x4347530100c4d90ea22abb7065768d4e4835a91b2e530a13a310aeac2e923febd082083750022d0a47b74bd7e44e294b', '["minutes.txt","","","","","minutes.txt","ASCII","minutes.txt\nminutes.txt\nminutes.txt","","",""]');
INSERT INTO public.item_texts VALUES (29, '\xc734c79e2b35577e6c77be7a832ec0b4fde5e1960d13280560817369d54720489f65024853f484b1e7933c5d8efcff63ad7fbc35f1163e8ea94ad09b', '\x4347530100d392084d892919fb0a18c5ffe3a5735a2c15044cf47d2174857a61d0de700b138555daa2a5a9d8fc14', '["draft.txt","","","","","draft.txt","ASCII","draft.txt\ndraft.txt\ndraft.txt","","",""]');
INSERT INTO public.item_texts VALUES (43, '\x6b4950fff89782fa605fd13a17478951c13efe740a5e76f7ee0b579bba4a830bdeaea8c946cad6c9c89fd1feb85b88779e3c390855acb242fc77a341', '\x43475301005e4d4c057383814c6833f6395fa1ef61db4e4e37e1f4aebb2d262ea72f1b3697632335926334620062da7aabdc', '["Offer","Ana Ruiz <ana@example.test>","ben@example.test","","","smime.p7s","S/MIME","signed.eml","","",""]');
INSERT INTO public.item_texts VALUES (45, '\x3a3d7dbbceb5dab63464f200522304351253365ee1bcb13d9db555a8adbf6f052f71332df10a2b788b8c9448f0f6ff900469217700cb1c3e85c5242a', '\x4347530100788e3f4a606300c833b8576e45b67ce2dc7447ece1754e575c78', '["Site plan","","","","","","Map or plan\nAnnex/Shelf 1","","","",""]');
INSERT INTO public.items VALUES ('01a292dc-8bcf-76ea-8d78-cc2839114e89', 12, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.975611+00', 'operator', '2026-12-20 09:50:56.975611+00', 'record', NULL, 'unclassified', '2026-12-20 09:50:56.975611+00', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', false, '2026-12-20 09:50:55+00', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T09:50:55Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a292dc-97ac-7410-957d-93fcdaba3904', 21, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.012329+00', 'mia', '2026-12-20 09:51:00.012329+00', 'record', 1, 'unclassified', '2026-12-20 09:51:00.012329+00', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', false, '2026-03-02 09:15:00+00', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a292dc-9825-7000-8677-2a52f5a38cb6', 23, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.133013+00', 'mia', '2026-12-20 09:51:00.133013+00', 'record', 1, 'confidential', '2026-12-20 09:51:00.133013+00', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', false, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a292dc-986d-7d22-adca-d62238ecbe6b', 25, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.205796+00', 'mia', '2026-12-20 09:51:00.205796+00', 'record', 1, 'unclassified', '2026-12-20 09:51:00.205796+00', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', false, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a292dc-98ab-7d4c-8843-3f17c6f627e7', 27, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.267233+00', 'mia', '2026-12-20 09:51:00.592704+00', 'record', 1, 'unclassified', '2026-12-20 09:51:00.592704+00', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', false, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T09:51:00.267233Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T09:51:00.538091Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO public.items VALUES ('01a292dc-9a4d-7aae-af7a-e6b409c80162', 29, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.685915+00', 'mia', '2026-12-20 09:51:00.817307+00', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', false, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T09:51:00.685915Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T09:51:00.817307Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO public.items VALUES ('01a292dc-a1a6-742a-83fc-de8f738e9f51', 43, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.566324+00', 'mia', '2026-12-20 09:51:02.566324+00', 'record', 1, 'unclassified', '2026-12-20 09:51:02.566324+00', 'mia', '17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35', 1702, 'message/rfc822', false, NULL, 'Offer', 'Ana Ruiz', 'signed.eml', NULL, '{"Signature":"S/MIME"}', '{"from":["Ana Ruiz","ana@example.test"],"subject":"Offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a292dc-a1e2-783a-ac30-63190c85cfa1', 45, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.626458+00', 'mia', '2026-12-20 09:51:02.626458+00', 'record', 1, 'unclassified', '2026-12-20 09:51:02.626458+00', 'mia', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, 'application/x-capture-gateway-marker', false, NULL, 'Site plan', NULL, '', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.list_entries VALUES (19, 19, 7, 'group', false);
INSERT INTO public.loans VALUES ('01a292dc-a20a-7083-9f73-6246bf3d0f26', 47, 'LOCAL', 'Records', 'mia', 'mia', '2026-12-20 09:51:02.66613+00', '2026-12-20 09:51:02.66613+00', 41, NULL, NULL, 3, NULL, 'ana', NULL, NULL, NULL);
INSERT INTO public.locations VALUES ('01a292dc-9fbf-75da-a95b-f57f7252a0a9', 39, 'LOCAL', 'Records', 'mia', 'mia', 'Annex', '2026-12-20 09:51:02.079483+00', '2026-12-20 09:51:02.079483+00', NULL, 'annex', NULL, NULL);
INSERT INTO public.locations VALUES ('01a292dc-9fbf-707d-9a6a-2b12cebaa6c5', 40, 'LOCAL', 'Records', 'mia', 'mia', 'Annex/Shelf 1', '2026-12-20 09:51:02.079483+00', '2026-12-20 09:51:02.079483+00', 39, 'annex/shelf 1', NULL, NULL);
INSERT INTO public.markings VALUES ('unclassified', 0);
INSERT INTO public.markings VALUES ('restricted', 10);
INSERT INTO public.markings VALUES ('confidential', 20);
INSERT INTO public.markings VALUES ('secret', 30);
INSERT INTO public.markings VALUES ('top-secret', 40);
INSERT INTO public.metadata_values VALUES (45, 'marker-kind', 0, 'Map or plan', 'map or plan', false);
INSERT INTO public.metadata_values VALUES (45, 'record_type', 0, 'physical-marker', 'physical-marker', false);
INSERT INTO public.metadata_values VALUES (45, 'entered_by_hand', 0, 'author', 'author', false);
INSERT INTO public.metadata_values VALUES (45, 'entered_by_hand', 1, 'dated', 'dated', false);
INSERT INTO public.metadata_values VALUES (45, 'marker-location', 0, 'Annex/Shelf 1', 'annex/shelf 1', false);
INSERT INTO public.parts VALUES ('01a292dc-8832-745d-8c3d-8a9038a41359', 10, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.050389+00', 'operator', '2026-12-20 09:50:56.050389+00', 9, 1, '2026-12-20 09:50:56.050389+00', NULL, NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a292dc-96c5-7a22-8231-76bd48e4cfdc', 17, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.781542+00', 'mia', '2026-12-20 09:50:59.781542+00', 16, 1, '2026-12-20 09:50:59.781542+00', NULL, NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a292dc-9722-7da1-a5de-af18b888226f', 20, 'LOCAL', 'Records', 'mia', '2026-12-20 09:50:59.874007+00', 'mia', '2026-12-20 09:50:59.874007+00', 19, 1, '2026-12-20 09:50:59.874007+00', NULL, NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a292dc-9fd9-7572-a551-d3c04dfe7971', 42, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.105302+00', 'mia', '2026-12-20 09:51:02.105302+00', 41, 1, '2026-12-20 09:51:02.105302+00', NULL, NULL, NULL, NULL);
INSERT INTO public.password_links VALUES ('8418fd8c90331db321fedc7db1c9dc2324bb3c68e89384e3c812809adb7d2a77', NULL, '2026-12-21 09:51:04.118336+00');
INSERT INTO public.placements VALUES ('01a292dc-8bcf-7ccc-be9b-a2a730cfa39c', 13, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.975611+00', 'operator', '2026-12-20 09:50:56.975611+00', 12, 9, 10, '2026-12-20 09:50:56.975611+00', 'operator', NULL);
INSERT INTO public.placements VALUES ('01a292dc-97ac-7f2e-b714-2246f1cdc339', 22, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.012329+00', 'mia', '2026-12-20 09:51:00.012329+00', 21, 16, 17, '2026-12-20 09:51:00.012329+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-9825-7d4a-bf03-019429888cce', 24, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.133013+00', 'mia', '2026-12-20 09:51:00.133013+00', 23, 16, 17, '2026-12-20 09:51:00.133013+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-986d-746d-9a25-ab2c48d2ed42', 26, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.205796+00', 'mia', '2026-12-20 09:51:00.205796+00', 25, 19, 20, '2026-12-20 09:51:00.205796+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-99f0-7ad9-a71e-230150930c25', 28, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.592704+00', 'mia', '2026-12-20 09:51:00.592704+00', 27, 16, 17, '2026-12-20 09:51:00.592704+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-9b2c-778a-9d08-e1d8b3838e7a', 30, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:00.908081+00', 'mia', '2026-12-20 09:51:00.908081+00', 21, 19, 20, '2026-12-20 09:51:00.908081+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-a1a6-7104-ac70-02b5584bdfd4', 44, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.566324+00', 'mia', '2026-12-20 09:51:02.566324+00', 43, 41, 42, '2026-12-20 09:51:02.566324+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a292dc-a1e2-78a9-9e25-c2a1f68bf1e1', 46, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.626458+00', 'mia', '2026-12-20 09:51:02.626458+00', 45, 41, 42, '2026-12-20 09:51:02.626458+00', 'mia', 1);
INSERT INTO public.plan_view_entries VALUES ('315401de-17d1-4de1-ad17-1f18b124ec67', NULL, 16);
INSERT INTO public.plan_views VALUES ('315401de-17d1-4de1-ad17-1f18b124ec67', 1, 'Mine', 'mine', false);
INSERT INTO public.retention_activity VALUES (9, 'added', '2026-12-20 09:50:56.975611+00');
INSERT INTO public.retention_activity VALUES (16, 'added', '2026-12-20 09:51:00.592704+00');
INSERT INTO public.retention_activity VALUES (19, 'added', '2026-12-20 09:51:00.908081+00');
INSERT INTO public.retention_activity VALUES (41, 'added', '2026-12-20 09:51:02.626458+00');
INSERT INTO public.retention_activity VALUES (23, 'retrieved', '2026-12-20 09:51:06.706469+00');
INSERT INTO public.retention_activity VALUES (25, 'retrieved', '2026-12-20 09:51:06.795085+00');
INSERT INTO public.retention_activity VALUES (9, 'retrieved', '2026-12-20 09:51:07.281289+00');
INSERT INTO public.retention_activity VALUES (12, 'retrieved', '2026-12-20 09:51:07.281289+00');
INSERT INTO public.retention_activity VALUES (19, 'retrieved', '2026-12-20 09:51:07.393067+00');
INSERT INTO public.retention_activity VALUES (21, 'retrieved', '2026-12-20 09:51:07.393067+00');
INSERT INTO public.retention_activity VALUES (16, 'retrieved', '2026-12-20 09:51:07.502722+00');
INSERT INTO public.retention_activity VALUES (27, 'retrieved', '2026-12-20 09:51:07.502722+00');
INSERT INTO public.retention_activity VALUES (43, 'retrieved', '2026-12-20 09:51:07.603845+00');
INSERT INTO public.retention_activity VALUES (41, 'retrieved', '2026-12-20 09:51:07.658769+00');
INSERT INTO public.retention_activity VALUES (45, 'retrieved', '2026-12-20 09:51:07.658769+00');
INSERT INTO public.saved_reports VALUES ('01a292dc-a275-7e38-ac3c-47d83472567a', 49, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.773559+00', 'mia', '2026-12-20 09:51:02.773559+00', 1, 'Sizes', 'volume', '{"per":"class"}');
INSERT INTO public.saved_searches VALUES ('01a292dc-a250-7e5c-8d3d-ad2d94f315f5', 48, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:02.736378+00', 'mia', '2026-12-20 09:51:02.736378+00', 1, 'Turbines', 'turbines', 'items', 'captured');
INSERT INTO public.schedule_allocations VALUES (16, 'folder', 36, 'given');
INSERT INTO public.schedule_history VALUES (2, 16, NULL, 'LONG', 'given', '2026-12-20 09:51:01.363226+00', 'mia', NULL);
INSERT INTO public.schedule_revisions VALUES (35, 1, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '2026-12-20 09:51:01.205394+00', 'mia', NULL);
INSERT INTO public.schedule_revisions VALUES (36, 1, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '2026-12-20 09:51:01.328329+00', 'mia', NULL);
INSERT INTO public.schedules VALUES ('01a292dc-9c55-729d-ba92-07528dc0e486', 35, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:01.205394+00', 'mia', '2026-12-20 09:51:01.205394+00', 'old', '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}');
INSERT INTO public.schedules VALUES ('01a292dc-9cd0-77d4-8da6-3d271c931889', 36, 'LOCAL', 'Records', 'mia', '2026-12-20 09:51:01.328329+00', 'mia', '2026-12-20 09:51:01.328329+00', 'long', '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}');
INSERT INTO public.schemes VALUES ('70ea5c15-bb13-410a-b3a4-cb4373d87180', 0, '', '', 'Capture Gateway', '2026-12-20 09:50:50.683258+00', 'Capture Gateway', '2026-12-20 09:50:50.683258+00', 'Main', 'main', NULL);
INSERT INTO public.search_words VALUES (12, '''rota'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (12, '''12'':7C ''2026'':6C ''20t09'':8C ''50'':9C ''55z'':10C ''ascii'':5C ''rota'':2B,12 ''txt'':3B,13', 1);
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
INSERT INTO public.search_words VALUES (43, '''ana'':3B,5B ''ben'':9C ''example'':6B,10C ''offer'':1A ''ruiz'':4B ''test'':7B,11C', 0);
INSERT INTO public.search_words VALUES (43, '''eml'':9 ''mime'':6C ''p7s'':3B ''s'':5C ''signed'':8 ''smime'':2B', 1);
INSERT INTO public.search_words VALUES (43, '''900'':6 ''euros'':7 ''offer'':5 ''we'':4', 2);
INSERT INTO public.search_words VALUES (45, '''plan'':2A ''site'':1A', 0);
INSERT INTO public.search_words VALUES (45, '''1'':8C ''annex'':6C ''map'':3C ''or'':4C ''plan'':5C ''shelf'':7C', 1);
INSERT INTO public.search_words VALUES (45, '', 2);
INSERT INTO public.shared_values VALUES ('notes of fixity', '{"alerted":0,"faults":0,"marked":[],"position":[0,0,0],"started":1797760260.777564,"untold":[]}');
INSERT INTO public.sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpbreztf02/postgresql/share/rota.txt', '2026-12-20 09:50:56.975611+00');
INSERT INTO public.sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20 09:51:00.012329+00');
INSERT INTO public.sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20 09:51:00.133013+00');
INSERT INTO public.sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20 09:51:00.205796+00');
INSERT INTO public.sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20 09:51:00.267233+00');
INSERT INTO public.sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20 09:51:00.685915+00');
INSERT INTO public.sightings VALUES (8, 43, 'api', NULL, 'signed.eml', '2026-12-20 09:51:02.566324+00');
INSERT INTO public.sightings VALUES (9, 45, 'marker', NULL, 'Map or plan, held at Annex/Shelf 1', '2026-12-20 09:51:02.626458+00');
INSERT INTO public.signature_checks VALUES (43, 1, '17dbe54f5a1a119cda78c0d02bbf2aad21bb5f493498c3e37a8c35c4a8316c35', '2026-12-20 09:51:02.566324+00', 'mia', 'everything', false, '[{"addresses":["ana@example.test"],"algorithm":"ECDSA 256 with SHA-256","by_sender":true,"component":0,"covers_all":true,"intact":true,"kind":"smime","outcome":"untrusted","reason":"It is intact, but its certificate is not from a trusted authority.","signed_at":"2026-12-20T09:51:02.000000Z","signer":"Ana Ruiz"}]', '[{"addresses":["ana@example.test"],"algorithm":"ECDSA 256 with SHA-256","by_sender":true,"certificates":[{"issuer":"Example Root","pem":"-----BEGIN CERTIFICATE-----\nMIIBdjCCARugAwIBAgIUWJhWEGQ76ExHqajGZ5pPGStifycwCgYIKoZIzj0EAwIw\nFzEVMBMGA1UEAwwMRXhhbXBsZSBSb290MB4XDTI1MTExNTA5NTAzMloXDTI4MDEy\nNDA5NTAzMlowEzERMA8GA1UEAwwIQW5hIFJ1aXowWTATBgcqhkjOPQIBBggqhkjO\nPQMBBwNCAASbdUPM0qzw8WQQGQAFthqFGljkbjeA8SNfekWQCba9z4JUhkva2yGB\ntnxDr3nsNoELfcE6Ze6YZ9CPQeI+78CTo0kwRzAJBgNVHRMEAjAAMB0GA1UdDgQW\nBBRlNGKMmFx1OVHkDpSqQfAswb1HYTAbBgNVHREEFDASgRBhbmFAZXhhbXBsZS50\nZXN0MAoGCCqGSM49BAMCA0kAMEYCIQDT6GYTkPH3fYwMPAeelW3HE/2KqoM4VHFh\ng5yM9wjdngIhAONFaKLivu6TJ5vpGrQsvAvm08CqwOCd7vDTMM1aoa6Q\n-----END CERTIFICATE-----\n","serial":"58985610643be84c47a9a8c6679a4f192b627f27","sha256":"7c914ed8629cf507a606649d20abee9727b7c98308aa7ad0527b7da0c8005952","subject":"Ana Ruiz","valid_from":"2025-11-15T09:50:32.000000Z","valid_until":"2028-01-24T09:50:32.000000Z"}],"component":0,"covers_all":true,"intact":true,"kind":"smime","outcome":"untrusted","pem":"-----BEGIN CMS-----\nMIIDNAYJKoZIhvcNAQcCoIIDJTCCAyECAQExDTALBglghkgBZQMEAgEwCwYJKoZI\nhvcNAQcBoIIBejCCAXYwggEboAMCAQICFFiYVhBkO+hMR6moxmeaTxkrYn8nMAoG\nCCqGSM49BAMCMBcxFTATBgNVBAMMDEV4YW1wbGUgUm9vdDAeFw0yNTExMTUwOTUw\nMzJaFw0yODAxMjQwOTUwMzJaMBMxETAPBgNVBAMMCEFuYSBSdWl6MFkwEwYHKoZI\nzj0CAQYIKoZIzj0DAQcDQgAEm3VDzNKs8PFkEBkABbYahRpY5G43gPEjX3pFkAm2\nvc+CVIZL2tshgbZ8Q6957DaBC33BOmXumGfQj0HiPu/Ak6NJMEcwCQYDVR0TBAIw\nADAdBgNVHQ4EFgQUZTRijJhcdTlR5A6UqkHwLMG9R2EwGwYDVR0RBBQwEoEQYW5h\nQGV4YW1wbGUudGVzdDAKBggqhkjOPQQDAgNJADBGAiEA0+hmE5Dx932MDDwHnpVt\nxxP9iqqDOFRxYYOcjPcI3Z4CIQDjRWii4r7ukyeb6Rq0LLwL5tPAqsDgne7w0zDN\nWqGukDGCAYAwggF8AgEBMC8wFzEVMBMGA1UEAwwMRXhhbXBsZSBSb290AhRYmFYQ\nZDvoTEepqMZnmk8ZK2J/JzALBglghkgBZQMEAgGggeQwGAYJKoZIhvcNAQkDMQsG\nCSqGSIb3DQEHATAcBgkqhkiG9w0BCQUxDxcNMjYxMjIwMDk1MTAyWjAvBgkqhkiG\n9w0BCQQxIgQg4KtE+V0tjXU+cJ+yKkx+/Y8Ij8toj74uPSKZRlQSP/kweQYJKoZI\nhvcNAQkPMWwwajALBglghkgBZQMEASowCwYJYIZIAWUDBAEWMAsGCWCGSAFlAwQB\nAjAKBggqhkiG9w0DBzAOBggqhkiG9w0DAgICAIAwDQYIKoZIhvcNAwICAUAwBwYF\nKw4DAgcwDQYIKoZIhvcNAwICASgwCgYIKoZIzj0EAwIERjBEAiBPlHxHU8hTF1rd\nykcUUTLMoXlNUULPzPYnyJKGxyHWSQIgVXet66VEwfUGEk/afjtJxP4ERKLGVYvL\nZ8jGz35qHXw=\n-----END CMS-----\n","reason":"It is intact, but its certificate is not from a trusted authority.","signed_at":"2026-12-20T09:51:02.000000Z","signer":"Ana Ruiz"}]');
INSERT INTO public.source_entries VALUES (11, 'a0ebb3cdb23bf813cf841369fdbaacfd', '/tmp/tmpbreztf02/postgresql/share/rota.txt', '/tmp/tmpbreztf02/postgresql/share/rota.txt', 18, false, NULL, NULL, 'stored', NULL, false, NULL, NULL);
INSERT INTO public.source_marks VALUES (11, 'ab853fce0fb177d6c3bd7557997a502e', '/tmp/tmpbreztf02/postgresql/share/rota.txt', '18:1797760255300756492:1797760255300756492');
INSERT INTO public.sources VALUES ('01a292dc-8832-7131-a73f-d0e039422e32', 11, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:56.050389+00', 'operator', '2026-12-20 09:50:57.794468+00', 'share', 'share', 'file:///tmp/tmpbreztf02/postgresql/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20 09:50:57.033094+00', NULL, true, false, NULL, NULL, NULL, NULL, '2026-12-20 09:50:57.794468+00');
INSERT INTO public.stubs VALUES ('01a292dc-9c08-7c2c-b3c2-be7b0e63484c', 33, 'record', 'menu.txt', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2026-12-20 09:51:01.128222+00', '2026-12-20 09:51:01.817055+00', '2026-12-20 09:51:01.128222+00', '97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 'Admin/Menus', NULL, '01a292dc-9ba0-75f0-840c-70aa989221d0', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 8, 1, NULL, NULL, NULL, NULL);
INSERT INTO public.stubs VALUES ('01a292dc-9ba0-75f0-840c-70aa989221d0', 31, 'folder', 'Menus', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2015-01-05 00:00:00+00', '2026-12-20 09:51:01.817055+00', '2026-12-20 09:51:01.487573+00', NULL, 'Admin/Menus', NULL, '01a292dc-9ba0-75f0-840c-70aa989221d0', '01a292dc-9df8-7a92-ae1c-5cff4c3d4492', 8, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.suggestion_features VALUES (12, -414716583611977285, '\x1f639680d1954656513900cf970e04b74044dee736009923ce3c4b8ffafde73600437fc9451d505dd5e736001f639680d1954656003c0116ba7d0dcacd8f9e003c020f29a38e41e80213004003c4ffcfbd454700f6004203');
INSERT INTO public.suggestion_features VALUES (21, -3740877523941116222, '\x3d8b81314fee78aaf43700aa1f5edcb79f88b36636005f3d7d7c983fecf92935004fc272fb252c5b6c29350059552503f53c22702935007303d8aac1bf767629350091ebf7498719e9b02935008c6c07ffed9b1e48193200daaa92c20a130ebe193200aa1f5edcb79f88b39e38013d8b81314fee78aa9e38013db267f5d491269e9e3801cece7a03595231e17231027ace3504e5bcb7077231029a37b2e0786874d1723102603c23e740c73d5172310292e91777b51eda975a360233eb60a6ce521b795a3602875d93102e588ce25a36021cd54a1facc05274423702f3d716594a399e2f423702c9da41631d844f56004003308bb22e4fd1f1790042030817edc5cc3eb2f4004603ea0f3642811fd3b9004403c98b0fdf5ac89643004503bfa24cee658432a2004703');
INSERT INTO public.suggestion_features VALUES (23, 7574782150204370270, '\x1a474af2b29a08e5e53900cf970e04b74044dea63700efb51ad0681f5877a637001a474af2b29a08e5003c0116ba7d0dcacd8f9e003c02f6ca1343866c9e0f0040031debeb13dfe8f239004203');
INSERT INTO public.suggestion_features VALUES (25, 1898002099604619891, '\xf1ff865bce18b6e3a83800388b31b7772bbd1d8337009738f8bea979b11c8337005f3c50d6479b3c09833700f1ff865bce18b6e3003c0116ba7d0dcacd8f9e003c0284b2c6edb0c4a505004003d640e35228aa6b29004203');
INSERT INTO public.suggestion_features VALUES (27, 3206527304556035420, '\xcab8e958b001c428e539001f885c29b007eec6a6370091ebf7498719e9b0a63700cab8e958b001c428003c0116ba7d0dcacd8f9e003c024a5ba7607670754d004003ce067417fe8e99f1004203');
INSERT INTO public.suggestion_features VALUES (29, -496650432051541723, '\x77dc35ee3ed8107ee539001f885c29b007eec6a6370091ebf7498719e9b0a6370077dc35ee3ed8107e003c0116ba7d0dcacd8f9e003c02621aa1b86ecaa27f0040031a7472e0e8aaa8be004203');
INSERT INTO public.suggestion_features VALUES (43, -363593540990145364, '\x3d8b81314fee78aa8a3800b9b08185fe54d17fe43500143d99b890a99093e43500ef281801354c397fe4350078ef19b413230f4be43500537d6db2d59f03d9e435003d8b81314fee78aa003c01cece7a03595231e17231027ace3504e5bcb7077231029a37b2e0786874d1723102603c23e740c73d5172310292e91777b51eda975a360233eb60a6ce521b795a3602875d93102e588ce25a36021cd54a1facc05274423702f3d716594a399e2f423702600233637250d0f90042030817edc5cc3eb2f4004603ea0f3642811fd3b9004403c98b0fdf5ac89643004503bfa24cee658432a2004703');
INSERT INTO public.suggestion_features VALUES (45, 529943069754435958, '\xcfb0c4b4ef9f4bb4a8390088f501146d5eb932a83900cfb0c4b4ef9f4bb49e380188f501146d5eb9329e3801e1622b373b0633a89e38010303c808c71d3e61003c02801bbda168f42f6f004203');
INSERT INTO public.suggestion_links VALUES (-5056663316584853526, 21);
INSERT INTO public.suggestion_links VALUES (-4708325493241121766, 29);
INSERT INTO public.suggestion_links VALUES (-1037641017165871410, 27);
INSERT INTO public.suggestion_links VALUES (-720497575516438588, 12);
INSERT INTO public.suggestion_links VALUES (406947605529408132, 25);
INSERT INTO public.suggestion_links VALUES (1125456280795990774, 23);
INSERT INTO public.suggestion_links VALUES (1369912604937627919, 12);
INSERT INTO public.suggestion_links VALUES (2984666268229124310, 25);
INSERT INTO public.suggestion_links VALUES (4175655849335450397, 23);
INSERT INTO public.suggestion_links VALUES (5581490966925630282, 27);
INSERT INTO public.suggestion_links VALUES (6219334872176122569, 21);
INSERT INTO public.suggestion_links VALUES (8787034485992622896, 21);
INSERT INTO public.suggestion_links VALUES (9197135965936753250, 29);
INSERT INTO public.suggestion_links VALUES (-5056663316584853526, 43);
INSERT INTO public.suggestion_links VALUES (-445767910888897952, 43);
INSERT INTO public.suggestion_links VALUES (8011890992342702976, 45);
INSERT INTO public.suggestion_progress VALUES (45);
INSERT INTO public.tokens VALUES ('01a292dc-77a3-78d6-8759-ebd78082a10d', 2, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:51.811342+00', 'operator', '2026-12-20 09:50:51.811342+00', 1, '0ed9a990e75f8463927d0f4bab95b2c98681f08baa7f379eb45dd9e3c5fae20a', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a292dc-7d00-7979-b316-f254208321a7', 4, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:53.184681+00', 'operator', '2026-12-20 09:50:53.184681+00', 3, 'b4bc7a095402c19df4abc165431c0adbacb02f39e8d4ea9441bde5ece4b72128', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a292dc-8243-7a39-87eb-4d3829690b7b', 6, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:54.531157+00', 'operator', '2026-12-20 09:50:54.531157+00', 5, '25c01990955afe3f1f09caef647ce9d6498c0836bbade524cad6ea64663b5a23', NULL, 'full', NULL, NULL);
INSERT INTO public.user_roles VALUES (1, 'records-manager');
INSERT INTO public.user_roles VALUES (3, 'user');
INSERT INTO public.user_roles VALUES (5, 'user');
INSERT INTO public.users VALUES ('01a292dc-7479-7f58-8a0c-f88e9f47a85a', 1, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:51.001116+00', 'operator', '2026-12-20 09:50:51.001116+00', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('01a292dc-7a42-7e5f-9f9a-cf3f62672e9b', 3, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:52.482439+00', 'operator', '2026-12-20 09:50:52.482439+00', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL, NULL, NULL);
INSERT INTO public.users VALUES ('01a292dc-7f9a-7db9-a8ec-9b1c294b504a', 5, 'LOCAL', 'Records', 'operator', '2026-12-20 09:50:53.850556+00', 'operator', '2026-12-20 09:50:53.850556+00', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, true, true, NULL, NULL, NULL, NULL);
INSERT INTO public.version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO public.version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
SELECT pg_catalog.setval('public.document_paths_number_seq', 1, true);
SELECT pg_catalog.setval('public.plan_moves_sequence_seq', 1, false);
SELECT pg_catalog.setval('public.reviews_sequence_seq', 1, false);
SELECT pg_catalog.setval('public.schedule_history_sequence_seq', 2, true);
SELECT pg_catalog.setval('public.sightings_number_seq', 9, true);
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
ALTER TABLE ONLY public.circulation_options
    ADD CONSTRAINT pk_circulation_options PRIMARY KEY (tell);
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
ALTER TABLE ONLY public.decryption_keys
    ADD CONSTRAINT pk_decryption_keys PRIMARY KEY (number);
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
ALTER TABLE ONLY public.folder_requests
    ADD CONSTRAINT pk_folder_requests PRIMARY KEY (number);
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
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT pk_loans PRIMARY KEY (number);
ALTER TABLE ONLY public.locations
    ADD CONSTRAINT pk_locations PRIMARY KEY (number);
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
ALTER TABLE ONLY public.signature_checks
    ADD CONSTRAINT pk_signature_checks PRIMARY KEY (item_number, ordinal);
ALTER TABLE ONLY public.signature_options
    ADD CONSTRAINT pk_signature_options PRIMARY KEY (extent);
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
ALTER TABLE ONLY public.trust_entries
    ADD CONSTRAINT pk_trust_entries PRIMARY KEY (fingerprint);
ALTER TABLE ONLY public.user_certificates
    ADD CONSTRAINT pk_user_certificates PRIMARY KEY (user_number, fingerprint);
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
ALTER TABLE ONLY public.decryption_keys
    ADD CONSTRAINT uq_decryption_keys_fingerprint UNIQUE (fingerprint);
ALTER TABLE ONLY public.decryption_keys
    ADD CONSTRAINT uq_decryption_keys_id UNIQUE (id);
ALTER TABLE ONLY public.disposal_runs
    ADD CONSTRAINT uq_disposal_runs_id UNIQUE (id);
ALTER TABLE ONLY public.event_notices
    ADD CONSTRAINT uq_event_notices_id UNIQUE (id);
ALTER TABLE ONLY public.external_events
    ADD CONSTRAINT uq_external_events_id UNIQUE (id);
ALTER TABLE ONLY public.external_events
    ADD CONSTRAINT uq_external_events_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.folder_requests
    ADD CONSTRAINT uq_folder_requests_id UNIQUE (id);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_class_number_title_key UNIQUE (class_number, title_key);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_id UNIQUE (id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT uq_holds_id UNIQUE (id);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT uq_items_id UNIQUE (id);
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT uq_loans_id UNIQUE (id);
ALTER TABLE ONLY public.locations
    ADD CONSTRAINT uq_locations_id UNIQUE (id);
ALTER TABLE ONLY public.locations
    ADD CONSTRAINT uq_locations_path_key UNIQUE (path_key);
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
CREATE INDEX ix_folder_requests_folder_number ON public.folder_requests USING btree (folder_number);
CREATE INDEX ix_folder_requests_part_number ON public.folder_requests USING btree (part_number);
CREATE INDEX ix_folder_requests_user_number ON public.folder_requests USING btree (user_number);
CREATE UNIQUE INDEX ix_folders_class_number_code ON public.folders USING btree (class_number, code);
CREATE INDEX ix_folders_location_number ON public.folders USING btree (location_number);
CREATE INDEX ix_folders_title_key ON public.folders USING btree (title_key);
CREATE INDEX ix_held_folders_folder_number ON public.held_folders USING btree (folder_number);
CREATE INDEX ix_idempotency_keys_item_number ON public.idempotency_keys USING btree (item_number);
CREATE INDEX ix_item_links_other_number ON public.item_links USING btree (other_number);
CREATE INDEX ix_items_inbox ON public.items USING btree (owner_number, number) WHERE (state = 'document'::text);
CREATE INDEX ix_items_owned_records ON public.items USING btree (owner_number, number) WHERE ((state = 'record'::text) AND (owner_number IS NOT NULL));
CREATE INDEX ix_items_sha256 ON public.items USING btree (sha256);
CREATE INDEX ix_jobs_run_at ON public.jobs USING btree (run_at);
CREATE INDEX ix_list_entries_on_class ON public.list_entries USING btree (on_class);
CREATE INDEX ix_loans_ended_at ON public.loans USING btree (ended_at);
CREATE INDEX ix_loans_folder_number ON public.loans USING btree (folder_number);
CREATE INDEX ix_loans_location_number ON public.loans USING btree (location_number);
CREATE INDEX ix_loans_part_number ON public.loans USING btree (part_number);
CREATE INDEX ix_loans_user_number ON public.loans USING btree (user_number);
CREATE INDEX ix_locations_parent_number ON public.locations USING btree (parent_number);
CREATE INDEX ix_marking_expiries_expires_at ON public.marking_expiries USING btree (expires_at);
CREATE INDEX ix_metadata_values_field ON public.metadata_values USING btree (field);
CREATE INDEX ix_parts_closed_at_cut_off_at ON public.parts USING btree (closed_at, cut_off_at);
CREATE INDEX ix_parts_location_number ON public.parts USING btree (location_number);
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
ALTER TABLE ONLY public.circulation_options
    ADD CONSTRAINT fk_circulation_options_keeper_number FOREIGN KEY (keeper_number) REFERENCES public.users(number);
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
ALTER TABLE ONLY public.folder_requests
    ADD CONSTRAINT fk_folder_requests_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.folder_requests
    ADD CONSTRAINT fk_folder_requests_part_number FOREIGN KEY (part_number) REFERENCES public.parts(number);
ALTER TABLE ONLY public.folder_requests
    ADD CONSTRAINT fk_folder_requests_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT fk_folders_class_number FOREIGN KEY (class_number) REFERENCES public.classes(number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT fk_folders_location_number FOREIGN KEY (location_number) REFERENCES public.locations(number);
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
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT fk_loans_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT fk_loans_location_number FOREIGN KEY (location_number) REFERENCES public.locations(number);
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT fk_loans_part_number FOREIGN KEY (part_number) REFERENCES public.parts(number);
ALTER TABLE ONLY public.loans
    ADD CONSTRAINT fk_loans_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.locations
    ADD CONSTRAINT fk_locations_parent_number FOREIGN KEY (parent_number) REFERENCES public.locations(number);
ALTER TABLE ONLY public.marking_expiries
    ADD CONSTRAINT fk_marking_expiries_expires_to FOREIGN KEY (expires_to) REFERENCES public.markings(name);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT fk_parts_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT fk_parts_location_number FOREIGN KEY (location_number) REFERENCES public.locations(number);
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
ALTER TABLE ONLY public.signature_checks
    ADD CONSTRAINT fk_signature_checks_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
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
ALTER TABLE ONLY public.user_certificates
    ADD CONSTRAINT fk_user_certificates_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.user_roles
    ADD CONSTRAINT fk_user_roles_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT fk_users_clearance FOREIGN KEY (clearance) REFERENCES public.markings(name);
ALTER TABLE ONLY public.version_contents
    ADD CONSTRAINT fk_version_contents_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.version_contents
    ADD CONSTRAINT fk_version_contents_sha256 FOREIGN KEY (sha256) REFERENCES public.contents(sha256);
