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
    AS $$ BEGIN IF NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept ON kept.item_number = items.number AND kept.sha256 = items.sha256 WHERE items.number = OLD.item_number AND items.state = 'document') THEN RAISE EXCEPTION USING MESSAGE = 'components cannot be deleted', ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$;
CREATE FUNCTION public.items_no_new_content() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.state = 'record' OR NOT EXISTS (SELECT 1 FROM earlier_versions WHERE item_number = OLD.number AND sha256 = OLD.sha256) THEN RAISE EXCEPTION USING MESSAGE = 'what was captured cannot be changed', ERRCODE = 'integrity_constraint_violation'; END IF; RETURN NEW; END $$;
CREATE FUNCTION public.items_no_undeclaring() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.state = 'record' AND NEW.state <> 'record' THEN RAISE EXCEPTION USING MESSAGE = 'a record cannot be changed back into a document', ERRCODE = 'integrity_constraint_violation'; END IF; RETURN NEW; END $$;
CREATE FUNCTION public.refuse() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION USING MESSAGE = TG_ARGV[0], ERRCODE = 'integrity_constraint_violation'; END $$;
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
CREATE TABLE public.search_defaults (
    name text NOT NULL,
    value text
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
    heir_number bigint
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
ALTER TABLE ONLY public.sightings ALTER COLUMN number SET DEFAULT nextval('public.sightings_number_seq'::regclass);
INSERT INTO public.access_groups VALUES ('01a291d5-9ee4-7e6f-a831-91ac79bc3477', 7, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:45.892667+00', 'operator', '2026-12-20 05:03:45.892667+00', 'Legal', 'legal', true);
INSERT INTO public.alembic_version VALUES ('0015');
INSERT INTO public.audit_events VALUES (1, '2026-12-20T05:03:29.322855Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0015"}', 'a7d478585e545f8b60c7f4ea3b864bc55f63f0dbfa3b60898be0c2577be5d27b');
INSERT INTO public.audit_events VALUES (2, '2026-12-20T05:03:29.347359Z', 'operator', 'operator', 'user.created', '01a291d5-5e43-7ce5-a533-0fc9d2cbb683', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"]}', 'd032dacf06d3780fc83e92d15164a720f97f2e75cb7b9c233924d666448ca424');
INSERT INTO public.audit_events VALUES (3, '2026-12-20T05:03:32.117956Z', 'operator', 'operator', 'token.created', '01a291d5-6915-7dc5-8da1-8bbbb6bd6d41', 'Token of mia', NULL, '{"days":null,"scope":"full"}', 'd5e6ba455bb5196240d4f3b7788a583408a188ea6a63ea7f950da310840bbcc0');
INSERT INTO public.audit_events VALUES (4, '2026-12-20T05:03:35.091106Z', 'operator', 'operator', 'user.created', '01a291d5-74b3-7892-9153-c15c103f9660', 'ana', NULL, '{"clearance":"secret","roles":["user"]}', 'ec5f967e30480dbcb3a58a7fb60b43124dc708c25e68ca6cca5339e1beb859a4');
INSERT INTO public.audit_events VALUES (5, '2026-12-20T05:03:38.921110Z', 'operator', 'operator', 'token.created', '01a291d5-83a9-7fbb-9df4-ef42e1f00be8', 'Token of ana', NULL, '{"days":null,"scope":"full"}', '2c9a028dd0a4d24a773f7042992b9be361ec727d363d5307cbad9287c08fc9d3');
INSERT INTO public.audit_events VALUES (6, '2026-12-20T05:03:41.195450Z', 'operator', 'operator', 'user.created', '01a291d5-8c8b-7fa8-b31e-80bd40ace49f', 'ben', NULL, '{"clearance":"unclassified","roles":["user"]}', '88cac1d43dc22256b18b122309578b2d13021c470671ced29cad818d44520974');
INSERT INTO public.audit_events VALUES (7, '2026-12-20T05:03:43.890550Z', 'operator', 'operator', 'token.created', '01a291d5-9712-769c-8ead-a834393fb1e2', 'Token of ben', NULL, '{"days":null,"scope":"full"}', '27484076923938dbfd2e4064e2b26bfcd93765946685f46529fec7681cf2540c');
INSERT INTO public.audit_events VALUES (8, '2026-12-20T05:03:45.892667Z', 'operator', 'operator', 'group.created', '01a291d5-9ee4-7e6f-a831-91ac79bc3477', 'Legal', NULL, '{"members":["ana","mia"]}', '94d27e494fed25664e873c76545b2686947d82d21d04d17bd04189637408f4f1');
INSERT INTO public.audit_events VALUES (9, '2026-12-20T05:03:49.528172Z', 'operator', 'operator', 'class.created', '01a291d5-ad18-724b-99cc-89623cea9e59', 'Admin', NULL, '{"marking":"unclassified"}', '22744aa9744734304adc4ee0c1b95068e9818bcb7efd4285ed25d8ba32740dc0');
INSERT INTO public.audit_events VALUES (10, '2026-12-20T05:03:49.528172Z', 'operator', 'operator', 'folder.created', '01a291d5-ad18-7216-b925-eb1f9f31e3ef', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', '291c347b508d924e0c0e68523166f79fb6e105e3dd74d9a4ef9dae2ae04ded19');
INSERT INTO public.audit_events VALUES (11, '2026-12-20T05:03:49.528172Z', 'operator', 'operator', 'part.opened', '01a291d5-ad18-737a-bb8d-491c1e6008b4', 'Part 1', '01a291d5-ad18-7216-b925-eb1f9f31e3ef', '{"folder":"Admin/Rotas"}', '5b870763b8f961bbdb9891fd0f16ee22fc3688a89ec5aa4a055cf142733761a2');
INSERT INTO public.audit_events VALUES (12, '2026-12-20T05:03:49.528172Z', 'operator', 'operator', 'source.added', '01a291d5-ad18-73d7-b2bc-f74ee80a79ff', 'share', '01a291d5-ad18-7216-b925-eb1f9f31e3ef', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpw5xwcvh3/postgresql/share?settle=0"}', '8f339adefaab2584f70d13fca4d95c4c83b3a2eb9cb3cc9486bd74195961c019');
INSERT INTO public.audit_events VALUES (13, '2026-12-20T05:03:52.515516Z', 'operator', 'operator', 'item.captured', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"metadata_sha256":"5757185848b3370f5c4457129bfce8e5b5f1c91bc37f665db78fef588ab743bb","place":"/tmp/tmpw5xwcvh3/postgresql/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', 'b583dcc2eb6021a7bcb6742d3ead96db4f6d56d0a6f9864ac7ea14a11011c695');
INSERT INTO public.audit_events VALUES (14, '2026-12-20T05:03:52.515516Z', 'operator', 'operator', 'item.fixity-checked', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'abad70b30afcd4e449ca9c1c8c6a32c8ac74f73b1385a7785d330ff53d8ee607');
INSERT INTO public.audit_events VALUES (15, '2026-12-20T05:03:52.515516Z', 'operator', 'operator', 'item.format-identified', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '429a1044ef34f5b8f9ccad76b4af4c962de9623d79df8cb733365f7a52bdecca');
INSERT INTO public.audit_events VALUES (16, '2026-12-20T05:03:52.515516Z', 'operator', 'operator', 'item.metadata-extracted', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '0d4891345b43f5b11ce649723189f62f597e60db465a81392deaf4ad117d13de');
INSERT INTO public.audit_events VALUES (17, '2026-12-20T05:03:52.515516Z', 'operator', 'operator', 'item.declared', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', '01a291d5-ad18-7216-b925-eb1f9f31e3ef', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"d467aef957aa1ca0d30dd877bc93d423e8ed237663053eee55215df1c2e1d1a8","part":1,"placement":"01a291d5-b8c3-78a9-9b3e-14d6c2240b0d","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', '2bf6f658faca8cfab376bd5bd58d7de8dc8ec5dbc3c4b4448aab140d93aa30aa');
INSERT INTO public.audit_events VALUES (18, '2026-12-20T05:03:56.122776Z', 'operator', 'operator', 'source.paused', '01a291d5-ad18-73d7-b2bc-f74ee80a79ff', 'share', NULL, '{}', '312b45dcc53f4283786e7ea6703a06b36f4cf2e3c8e782a629fb54a8e0a522a0');
INSERT INTO public.audit_events VALUES (19, '2026-12-20T05:04:04.073671Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '3e2a70c27295eae76d1e964202e3a4427ca1d5105a7544986e44ff0ce3b4e091');
INSERT INTO public.audit_events VALUES (20, '2026-12-20T05:04:12.435261Z', 'mia', 'user', 'class.created', '01a291d6-0693-7e04-b053-b25f785e4a01', 'Finance', NULL, '{"marking":"unclassified"}', '8b2cccd392d47280fa8f775fb5aa43a1f92b5af67f64c9e4752dedc3bc5ea32d');
INSERT INTO public.audit_events VALUES (21, '2026-12-20T05:04:12.435261Z', 'mia', 'user', 'class.created', '01a291d6-0693-78a2-8269-6e41678b0b4f', 'Finance/Procurement', NULL, '{"marking":"unclassified"}', 'ccac868395e312dd861d94ff545aa695bfdc4ffd6642a6c21b6291aa78ae9f43');
INSERT INTO public.audit_events VALUES (22, '2026-12-20T05:04:12.435261Z', 'mia', 'user', 'folder.created', '01a291d6-0693-7e1f-91d3-310e936dcb36', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', '590c0f5a9bde4ca43dd601449b1485e5caae797dd555ac6d8fcf448ded655923');
INSERT INTO public.audit_events VALUES (23, '2026-12-20T05:04:12.435261Z', 'mia', 'user', 'part.opened', '01a291d6-0693-7198-bc9c-cdb6dbd8e073', 'Part 1', '01a291d6-0693-7e1f-91d3-310e936dcb36', '{"folder":"Finance/Procurement/Contract 14"}', 'f2beee00a46f5de04bd76147c9b63f40fc5930071b16925133d410c36d156e1c');
INSERT INTO public.audit_events VALUES (24, '2026-12-20T05:04:13.193839Z', 'mia', 'user', 'class.created', '01a291d6-0989-754d-93ec-5a03ee612001', 'Legal', NULL, '{"marking":"unclassified"}', '07d6fa28fd273b6d9a6b9b6241f0316bc864065c7089732b4669db8555fb3a86');
INSERT INTO public.audit_events VALUES (25, '2026-12-20T05:04:13.193839Z', 'mia', 'user', 'folder.created', '01a291d6-0989-77f1-aa1b-c6bbe0989d32', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', '6c339529283347018b3f9ab39b4b6f9366743d469575246b66e0e9d2488ad536');
INSERT INTO public.audit_events VALUES (26, '2026-12-20T05:04:13.193839Z', 'mia', 'user', 'part.opened', '01a291d6-0989-72d8-a459-eee0e15a2b50', 'Part 1', '01a291d6-0989-77f1-aa1b-c6bbe0989d32', '{"folder":"Legal/Zürich dispute"}', '4f858a804001ddbf4c8e5d87b07bc59e77ff1a96839fc1a1517adf21a624955e');
INSERT INTO public.audit_events VALUES (27, '2026-12-20T05:04:13.546682Z', 'mia', 'user', 'folder.access-changed', '01a291d6-0989-77f1-aa1b-c6bbe0989d32', 'Legal/Zürich dispute', NULL, '{"after":{"groups":["Legal"]},"before":{"groups":[]},"reason":""}', '031ddc7cb5cccc552c0efce05f612cc248961d09d696fc280c905b9b115df034');
INSERT INTO public.audit_events VALUES (28, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.captured', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"metadata_sha256":"d7d398e3a91173ec604dcd939fda835b149bf4c7f0d9452562842b78c601ec97","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '061718c1f21eac4e7caee6947f57471397ce261ce7abce1b1df8d01c78473193');
INSERT INTO public.audit_events VALUES (29, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '1b9ccb560bc97a5a4065f295bed0a2cdade48e3ad66ac578adb933adf19a8be1');
INSERT INTO public.audit_events VALUES (30, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.format-identified', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', 'e17c8896830537dc8524146635eb0cd0266ff4f4f7f04c3abdf385220ed66547');
INSERT INTO public.audit_events VALUES (31, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', 'df5e9baf21901787495e3f143502e4898918a58ece63e1ba4854809aa73c6f81');
INSERT INTO public.audit_events VALUES (32, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.format-identified', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '05ea7ef583e609f40b564f1234c485e7735442168e84d5068060f1c95d44b4a2');
INSERT INTO public.audit_events VALUES (33, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '7ced5ee9131c4e9342c21ac893fc24c08a86cc8639d45f4f87d0da0b5fc5a013');
INSERT INTO public.audit_events VALUES (34, '2026-12-20T05:04:14.558172Z', 'mia', 'user', 'item.declared', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', '01a291d6-0693-7e1f-91d3-310e936dcb36', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"b3639b851e39d7a48f7365739f3c49d9a184816d9ec3f1ce0339f0076a352d72","part":1,"placement":"01a291d6-0ede-7b66-87cd-ad517304b8b6","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '7db2d6842b90bdaa045069cdb5db9c52169196d92fc4f98973a12ca032e900b6');
INSERT INTO public.audit_events VALUES (45, '2026-12-20T05:04:17.450944Z', 'mia', 'user', 'item.captured', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"metadata_sha256":"74065a195ee6afa3a5c2c1f7dfada7acceda9c304834a875272b4f84b692d2c3","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', '30d862f8036d3177328f76489db19d133a1fc793bad130115b0439eb4a5991c8');
INSERT INTO public.audit_events VALUES (46, '2026-12-20T05:04:17.450944Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'b6c6be017ad5f15441b5edbbc6e2a2285c4fb6b5fad3d359ddc2cd33dd4f96f0');
INSERT INTO public.audit_events VALUES (47, '2026-12-20T05:04:17.450944Z', 'mia', 'user', 'item.format-identified', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '3fb131672cfb640795b01c37e6b48ac56e04fee9169e365f92f98d3862b7921b');
INSERT INTO public.audit_events VALUES (48, '2026-12-20T05:04:17.450944Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'c65ff43f598b4120d66ed36401189ae9527a1a19f399c8dd781e1674086d739f');
INSERT INTO public.audit_events VALUES (53, '2026-12-20T05:04:19.265818Z', 'mia', 'user', 'item.declared', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', '01a291d6-0693-7e1f-91d3-310e936dcb36', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"3eb8349c794cbc8919c98bce8fafbcdab9610a7fc9fbaefda2ac4bd78e42c7f6","part":1,"placement":"01a291d6-2141-7590-b218-7a7259094842","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', '47d503288140d6a40948451c69a7efea3357f7d1983c9391806bd96f9b22f1fe');
INSERT INTO public.audit_events VALUES (35, '2026-12-20T05:04:15.723108Z', 'mia', 'user', 'item.captured', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"metadata_sha256":"45b070d26f777685f1e21973cc320846d566ca3bd711b6deb6005034a90145e0","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', '0adbb5df4960dd39cde392ce274d8b73d9ffcf45a4a6752c4ab65fe0305fab32');
INSERT INTO public.audit_events VALUES (36, '2026-12-20T05:04:15.723108Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '7c44585128f6e53acafc16160bf4a6bc9e90a4e4a75cfeee48a4d719a7d5bb5f');
INSERT INTO public.audit_events VALUES (37, '2026-12-20T05:04:15.723108Z', 'mia', 'user', 'item.format-identified', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '0b6985404b97524398872d78f033512d30094a7c4f4ca08a675fdd7ea6c9c292');
INSERT INTO public.audit_events VALUES (38, '2026-12-20T05:04:15.723108Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'dd7e59a694727b9386159f89c9f6b3a3529acbde5daae270609e3f08e00de76f');
INSERT INTO public.audit_events VALUES (39, '2026-12-20T05:04:15.723108Z', 'mia', 'user', 'item.declared', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', '01a291d6-0693-7e1f-91d3-310e936dcb36', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"e8ac9c345f7852732e54376d144ca88fe440b070d6e6e7a7376119993431062a","part":1,"placement":"01a291d6-136b-71db-a1e8-0b35035b9acd","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', '70d3de825231694e6e6361c5c7debac7232929f73e22519848723274c289c824');
INSERT INTO public.audit_events VALUES (40, '2026-12-20T05:04:16.432858Z', 'mia', 'user', 'item.captured', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"metadata_sha256":"f46516fea98cd52ed4481799211653a4276e38a96fba37d59481f87814d88abb","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', '9285d40677c3fb670bf9385b0c5bbead9ee77605096e6e84715d350138c72992');
INSERT INTO public.audit_events VALUES (41, '2026-12-20T05:04:16.432858Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '17dce314416ba193f8532c8fb54f8c952f14448ae4c51e233583f6858917a83c');
INSERT INTO public.audit_events VALUES (42, '2026-12-20T05:04:16.432858Z', 'mia', 'user', 'item.format-identified', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '83910c987f97b505764cd589e2d3df36a2f806039511571fcef8a522afd8ab3b');
INSERT INTO public.audit_events VALUES (43, '2026-12-20T05:04:16.432858Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', 'df5fbe482b6e46846cad0cd185d3eda2b25508d4fc2d5c5e52c102bc232d59b4');
INSERT INTO public.audit_events VALUES (44, '2026-12-20T05:04:16.432858Z', 'mia', 'user', 'item.declared', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', '01a291d6-0989-77f1-aa1b-c6bbe0989d32', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"eb42217700cd815b23090e10c5fd8091a161931b74f872f5280775dba1c2d9ac","part":1,"placement":"01a291d6-1630-7329-8948-a9846631c53b","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', '4dd2896730ee4c789a65bece04254e5fd236ec42a1af4bb06a44b10dbd7a31bb');
INSERT INTO public.audit_events VALUES (49, '2026-12-20T05:04:18.614905Z', 'mia', 'user', 'item.version-added', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"metadata_sha256":"a28caff0dc954bb751a833186f0669575b81409cb962366da0629924be0b564b","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', '298d85eb2aac49e37c00192e921e5b39a097115d7ae261be030396eb68dba1b0');
INSERT INTO public.audit_events VALUES (50, '2026-12-20T05:04:18.614905Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '1ac4ceedf2d969430d7a46ffd46c7f0c882b0b26259afa3d320d4b99758f1e64');
INSERT INTO public.audit_events VALUES (51, '2026-12-20T05:04:18.614905Z', 'mia', 'user', 'item.format-identified', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '514e0199fbfb6afbeaab4e0f524e61f77c73f4a025fb63d0cb2d3f7786eaa258');
INSERT INTO public.audit_events VALUES (52, '2026-12-20T05:04:18.614905Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '8541460e0ae27b488b9bdecf9f0dcd6ef91e53dfeb4e0034f7e08cc08dfd6bde');
INSERT INTO public.audit_events VALUES (54, '2026-12-20T05:04:20.158193Z', 'mia', 'user', 'item.captured', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"metadata_sha256":"437782e2eb963a43cc7701dee6a6fdb81cf73e74043a73b632ad4ca570a49503","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', 'd4c5c90bd97957c3edf1853e6fa8342f1cd774385e697d643f512b0f92208aff');
INSERT INTO public.audit_events VALUES (55, '2026-12-20T05:04:20.158193Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6c0d5bced74a54e04c40db2c2b2370f524344c3bebe908167f919886b3982fae');
INSERT INTO public.audit_events VALUES (56, '2026-12-20T05:04:20.158193Z', 'mia', 'user', 'item.format-identified', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '6692b624460eca56d2b59f80931b21e194ef60f9ecad007e27c3161b1e6aad01');
INSERT INTO public.audit_events VALUES (57, '2026-12-20T05:04:20.158193Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'b6068bd570d65c76ca6d95a8bdad5218678c1b56e31f681b18584c822804682f');
INSERT INTO public.audit_events VALUES (58, '2026-12-20T05:04:20.658289Z', 'mia', 'user', 'item.version-added', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"metadata_sha256":"1a28e88792e94df16a3617b1892f8a72e538688ce63606d51aa4c2e57cfeb0f8","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', '11dcf83bd291c14131e5e26ecdbd99db70a5059e4a1b612513b8a5981fee4c81');
INSERT INTO public.audit_events VALUES (59, '2026-12-20T05:04:20.658289Z', 'mia', 'user', 'item.fixity-checked', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '95545c410ab20a386914727787cb06196eff0b9a012e8820bfdd48f7cdf26510');
INSERT INTO public.audit_events VALUES (60, '2026-12-20T05:04:20.658289Z', 'mia', 'user', 'item.format-identified', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '902e2e4aad1e6075c4befe5c046a6f0011a0f2121290f9afee09f0ce5ebed87b');
INSERT INTO public.audit_events VALUES (61, '2026-12-20T05:04:20.658289Z', 'mia', 'user', 'item.metadata-extracted', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'b9904f5b42fd094354f7eca75b49cee596f254d30eb9acb0ae49b999d5fcd16f');
INSERT INTO public.audit_events VALUES (62, '2026-12-20T05:04:20.954693Z', 'mia', 'user', 'item.placed', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', '01a291d6-0989-77f1-aa1b-c6bbe0989d32', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"51a3293e48f87cde42086dcfcf1fc12e61032c53d5c941eb55fc55e6cb2ac786","part":1,"placement":"01a291d6-27da-7b00-b1ed-5503ae879003","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '603b8f860188e229bab445ee67c8fdd742135cfb4c4894b2774c81bdc763d23c');
INSERT INTO public.audit_events VALUES (63, '2026-12-20T05:04:29.973998Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '72a944642bf3df05ab10d2a9cf9703f95ed34720142b9b21f475820b61d3b630');
INSERT INTO public.audit_events VALUES (64, '2026-12-20T05:04:39.505288Z', 'mia', 'user', 'item.downloaded', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '45abfc135d1001ffa8515c469ca9d578a659dc88c8639f9b030a922cb5863197');
INSERT INTO public.audit_events VALUES (65, '2026-12-20T05:04:40.411387Z', 'mia', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '4cf375a4816c2e63c54101676da31337361fade90d97c18be6e88aed72f63e6f');
INSERT INTO public.audit_events VALUES (66, '2026-12-20T05:04:40.894708Z', 'mia', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '91816a36d27e6fa227dba1dab0664224f92774e7c87647b8147d8dfc68df5d7a');
INSERT INTO public.audit_events VALUES (67, '2026-12-20T05:04:42.130160Z', 'mia', 'user', 'item.downloaded', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '6b584002b9a4490a75f7b8c936f95cf8490ce099d8feb82956d55c79e8c1571c');
INSERT INTO public.audit_events VALUES (68, '2026-12-20T05:04:43.065725Z', 'mia', 'user', 'item.downloaded', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '0a6649e8bc01ffae617b8264882fbc9d2a80f9472c353a4598677d7a7593ea00');
INSERT INTO public.audit_events VALUES (69, '2026-12-20T05:04:43.626717Z', 'mia', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'b0579b3038b7a6a00572ed96fd5b0a396380e48ea5fe119f6c93f45632db6308');
INSERT INTO public.audit_events VALUES (70, '2026-12-20T05:04:43.693829Z', 'mia', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'd426b37b70fc035ac117eb3efde68216ef71673373791c2fc5f35828c4e07682');
INSERT INTO public.audit_events VALUES (74, '2026-12-20T05:04:47.776833Z', 'ana', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '40587cb086cb95a07bca77badb39dd85981368f1a4667bfc82aa60f43bca3e01');
INSERT INTO public.audit_events VALUES (71, '2026-12-20T05:04:44.717499Z', 'mia', 'user', 'item.downloaded', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', '0469dde4b181223cc1f191a5851abe818897d7f8e3428de97764b4f2eebd043e');
INSERT INTO public.audit_events VALUES (72, '2026-12-20T05:04:44.923418Z', 'mia', 'user', 'item.downloaded', '01a291d6-24be-7c34-8ccc-7859d97d3fa8', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', 'd0d8c04d4b40fc538c186a86aa5b1e506c77c47670ab5a5da2b1b67bf74ea845');
INSERT INTO public.audit_events VALUES (75, '2026-12-20T05:04:48.170757Z', 'ana', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'c1b5d8ca3f82fa1677ee40a19bdb1acf6a60f3f58f924938c2d4c646d4436251');
INSERT INTO public.audit_events VALUES (76, '2026-12-20T05:04:49.048447Z', 'ana', 'user', 'item.downloaded', '01a291d6-136b-703b-b84e-f555c5ff3bcc', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', 'a7a9d13cad1e5ddd31aed1d0099a4c9ef5083c74226f595e9843e9649372cc45');
INSERT INTO public.audit_events VALUES (78, '2026-12-20T05:04:49.970508Z', 'ana', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '18c8060078a104b8f0a60c6041c768bc618b18439b53b549ec3896b82ca57510');
INSERT INTO public.audit_events VALUES (79, '2026-12-20T05:04:50.189631Z', 'ana', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '4204030135d2e3c65b40a097c081869beffe493a7f1b30cc7cd4efbb0c5baefe');
INSERT INTO public.audit_events VALUES (80, '2026-12-20T05:04:51.390172Z', 'ben', 'user', 'item.downloaded', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', 'c1fdd20911b2b771642e9664421fafb4cabc8c555f3e26d9e5ac775da6c6e5bc');
INSERT INTO public.audit_events VALUES (81, '2026-12-20T05:04:51.713737Z', 'ben', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'da7af8f01ed05d0fe0979a0c311ca5ce4f6d10a3cffb9ab6cdbcf11cf2a2d7bd');
INSERT INTO public.audit_events VALUES (84, '2026-12-20T05:04:52.666747Z', 'ben', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '1de62719285ef44e2b17089d40925bcebb151b803064ff1870a005e9a98edcb9');
INSERT INTO public.audit_events VALUES (73, '2026-12-20T05:04:47.000146Z', 'ana', 'user', 'item.downloaded', '01a291d5-b8c3-7344-bbbe-c45d8b720356', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '9406507763de686f2da8fcfe63bfc01146eaa59af06e94e52c90eaacae9c2856');
INSERT INTO public.audit_events VALUES (77, '2026-12-20T05:04:49.480468Z', 'ana', 'user', 'item.downloaded', '01a291d6-1630-73ff-9169-321dee3d9562', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', 'f00ef1e4c21a259059e83a417e826224b2e7fb8d5e6108ca64ae15100a6591d6');
INSERT INTO public.audit_events VALUES (82, '2026-12-20T05:04:51.891415Z', 'ben', 'user', 'item.downloaded', '01a291d6-0ede-7c5b-95c0-7d665d545c19', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '3f19689a9a797e93f4aa2275eb69c1e367ab11457cc4c3825707addd768eb04a');
INSERT INTO public.audit_events VALUES (83, '2026-12-20T05:04:52.629613Z', 'ben', 'user', 'item.downloaded', '01a291d6-1a2a-7869-8853-3873dc3d84e9', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'cf2843b3a0c6dbb65d2a438c2fd6e97a33cb46279deb118c628a2d1eb6c13037');
INSERT INTO public.audit_events VALUES (85, '2026-12-20T05:04:57.606455Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":84}', '6a696c684a7e112862490cf225aa595cf53c2fe55883d586bc6ee04e84f95afe');
INSERT INTO public.classes VALUES ('01a291d5-ad18-724b-99cc-89623cea9e59', 8, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:49.528172+00', 'operator', '2026-12-20 05:03:49.528172+00', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a291d6-0693-7e04-b053-b25f785e4a01', 14, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:12.435261+00', 'mia', '2026-12-20 05:04:12.435261+00', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a291d6-0693-78a2-8269-6e41678b0b4f', 15, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:12.435261+00', 'mia', '2026-12-20 05:04:12.435261+00', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.classes VALUES ('01a291d6-0989-754d-93ec-5a03ee612001', 18, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:13.193839+00', 'mia', '2026-12-20 05:04:13.193839+00', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, false, '{"Character set":"ASCII"}', NULL);
INSERT INTO public.contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, '\xfdfb49687b5e73ae13aeb331f09ed3796f607d234b1abcb7fe7cee770fa885556b31c97c0a26f3f2a4e3a3d1e72e1f82f493c516a5dbb9c127f091c7', '\x43475301008cae51f32441ff96a03b463590ff8ba61c497b708e8a81bc1caa5b0c37c8cfe9e76d');
INSERT INTO public.contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, '\xd54f3ff175d4b03b4d3e39bfccb5e77294bba328f96d1a3966f43d9ca03cb77d8ce7137583dd25030f77bb2ad1b3ec3d8e8b2e7e97872dcb343e05c5', '\x4347530101b062104f95af21f2945b61fd5b2cdecbcc204c5fe8e4acfa2090958c05dbd4fc345da4bf25d9bdeec5cc4c22e0bcd6e764ebc698431c031b8fc4ce28055c3d9bd83bf7fb9e8d235e8f8f5326806fbfc1f3897c1c3842be154d67d4567572d6b47cc0a4478c30967fc13251b2e489b1a7223c64a25cca9f960ce4a154b477cfb3409fcb49c423d46a2106a7eb1a9d857f59eb355f56b8651fb65723c3305de298d7b8365249a4731ae535f339837e6f17c4c54d4dcebb3d6ef67bbe2c73687a551bc32432aba0182c2d7659c2740198e7c1c7bef428ee62548fcd48b13b107fefa64456e392ee211f8cc8aab23d68cf92007f9a52af1d4aa671f0bcc8fa2a6e7f494ae4c0b256b0c94f25b25e9acca01253c0484c123008872a802c813008aec01626628860c33ac96dda3aae6dd7df7b6653f1bab079ce803ad9437aa1606a57709d685231cc31b4f6f570a66552936126dc');
INSERT INTO public.contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, '\x87eb4acccf9a0218401fcb82cd5d3033c958c0104f1d4bcbf59a6355cbdb6af4b47b178e952ca08f0a04dd9a6da818f6f66a85ae089013a2068657f2', '\x4347530100e0b7ca83d8bfb82b687445a957026f84cecc004d1ac6577a0771becf2ba735');
INSERT INTO public.contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, '\x64826022d23870f99e5a1c5e52d7ef0d815b37466dc748d3b6ce89c4b915ce5169e9340e3806d23a9faf3878699bedfc14acd0305558948d7335a456', NULL);
INSERT INTO public.contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, '\x29c1f56cd51a1cf667e181cdef429363255e06e3c166d5d2205ae875840f7c75aede990c671f6ca013c6053aa910afc07bc121d4992983302fc2df75', '\x43475301005f02b124ecf1e707d442a4d3624eedcd0744eef434fab6de5fa10b87877a460ddf');
INSERT INTO public.contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, '\xb6d39c6585628fc315a74cfc0e23ce921295ec45d22547041df12f5ea150ba9efc9d0a76e28e293360c21af458aff60a7b5f1392121aa4f2c877ab59', '\x4347530100dfd2d18f175232fd5d5bef59923a1363caf5eccae19f8020b8af45fdc8bab09955');
INSERT INTO public.contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, '\xb9a806aceb6a77a9c4a2f4cdc839ba650779b732b99c7906a5ec45a5a3e91e4881d4326ff48d2fdff8b34a1472fe9d82873eb893b9158db28d2cefc6', '\x43475301008fa4f1d98a9ec765f697dec1fefff39c406cc2139cc92592f8df568d22186c0483');
INSERT INTO public.contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, '\x344c8f24fc9f604546a43db7f290e13e2df8212d94c8b4793acb57f15160f585ac0214b49abd2acfe7bc478531186b612264e76b3105bc700d935771', '\x4347530100d12f8a2a27381cd39313db5e5fbc6fc9fc069588cd45d16456966cc5e2fe2c');
INSERT INTO public.contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, '\xc087e06dd2354e6f00885b795a6178447622d821b945b3741291d2ca5a57755afc5ce84392e68733c4888defc707c415b387f8807fb32dbb62661faa', '\x4347530100af35f97492198b41588871b1a76f97819e103d2ef6fbe59ca1372e8e375d26');
INSERT INTO public.document_paths VALUES (1, 11, '7771cfe1f545c094450fb7968e959c6b', NULL, '/tmp/tmpw5xwcvh3/postgresql/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', true, '2026-12-20 05:03:52.515516+00', NULL);
INSERT INTO public.earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', '\xcfe59f711e7b5f6d9d6d85b60ee861d2ca7ced9e14002ac4692bfff5f709a2a21e04007b8d91a573cb571e762eedd76de1c67fa70921af30f56eb67b', '\x434753010042769abeb78ede441e5f84f073cc4f63e378e761a0960facc2266b767fa4d67b87e693fd29df20fc5b7e3c');
INSERT INTO public.earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', '\xa99ad20fc8a14ef9179683ae13734ba92c0cb6dfc394054a642b5e674528b14dc2db9ed1da2202abc6a4b300fb0b6a5d5cd7902d1503d979fa8c2445', '\x43475301002e8b6f35513399da776d9b16f4105574f08cd45c4fee6d0f5022b66535e2b17ebd25abfb67e45f7c83');
INSERT INTO public.filing_habits VALUES (1, '{"alike blend":[-0.09217898254140888,3.376408188958657],"alike blend fresh":[-0.09217761144136316,3.376393662900203],"alike blend vote":[0.14946745228758138,4.190070285622305],"alike log mix":[0.7410247077106875,4.38089509741306],"alike mix":[0.2019746270390099,3.4592624945808694],"alike own":[-0.015459251864194381,3.0180318703418396],"alike people":[-0.03979113147049777,8.234448668376334],"alike people fresh":[0.16020986638822307,8.234266513582478],"alike people vote":[-0.15063994489811622,4.192272489808211],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.01994486521522597,3.0301345095600216],"alike text fresh":[-0.019944380002276815,3.030133028643569],"alike text vote":[0.30733998408101104,3.819938118957321],"empty":[0.09771976171454377,3.940776931016292],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.7539253720162858,3.2351942327540733],"name rare":[0.6539253720162859,3.2351942327540733],"none":[0.4015119721740299,3.859645606338194],"none as its like is elsewhere":[12.0,3.0],"none for a beginner":[0.4093331046108216,3.7175493268393414],"number":[10.0,3.0],"people lead":[0.04328633085072889,4.25779716175902],"people log vote":[0.04935996767661452,4.192273606873528],"people mean":[0.25460923123803414,4.120048695779962],"people odds":[0.04558973003364512,4.15279759861275],"people terms":[-0.14785532487820283,4.397421985846432],"people vote":[-0.12799272342642137,3.9689931253801705],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.01581604072652281,3.019908638189777],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.32115952775263723,3.551958349380989],"text log vote":[0.5082237074007094,3.8002208547888237],"text mean":[0.41090803049817237,3.742675937541477],"text odds":[0.23267588866353656,3.3833825809811406],"text terms":[0.10271317529249759,3.9298812589114265],"text vote":[0.11778656387977995,3.6100050291606864],"use 1":[0.2154552845892696,3.6508574036301424],"use 10":[-0.0012565813194244223,3.0201754796339744],"use 100":[-0.00019108312481035572,3.0002317735356256],"use log 1":[0.33645329673954893,4.133452726167822],"use log 10":[0.3157830166853725,3.3995950057661855],"use log 100":[0.0013016506033922577,3.04154966052243],"use within days":[0.33650768602964,3.340872993620626],"use within minutes":[-0.06383310715935328,3.340307780573678],"use within weeks":[0.34686491889096194,3.3494257086307386]}', '\x090000000000000020d877bce8d677bc0dc6b4bc59edbbbc254788bc00000000fce8ecbca5e8ecbca3dcb4bc0000000000000000000000006122a8bb5a21a8bb41f5a4bc00000000000000000000000000000000000000000000000000000000000000000000000000000000c9f2b4bca0dcb4bc0051b6bc00000000b859bfbc7ae8aebc00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000078a8fbb000000000000000000000000000000000000000000000000209092bc42daa3bcb06fa0bc00000000a797aabc254697bc000000000000000000000000000000000000000000000000000000000000000000000000dd22a43f6822a43f61d4ee3ff56b00402304b03f0000803f55958e40f1938e400c07ef3f0000803f0000803f0000803f73db833f66db833fbbf3e83f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0b4aea3f0b07ef3fa844ed3f0000803f5f2a0e4076cded3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f7821823f0000803f0000803f0000803f0000803f0000803f0000803f92a6c63fa36de63f0110df3f0000803f5906f73fa514ce3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f1000000000000000b6f9febbaff9febb564b5bbccc1568bc29f8f1bbc1d482bbcca9babcc8a9babcca785bbc00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000e42b74bce3785bbc5c2a44bc016e7abcf28029bceeba09bc000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005a80a739000000000000000000000000000000000000000000000000000000000000000000000000736081bc00000000000000003556893b039ca4b96c2750b831ff093c65d7863b2a29bd39992776bc74a777bca4c149bc793b893f783b893fa7cf9f3fe1b9a43f5a41883fde4e823f114317400a43174021e09f3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fcfefa93f2be09f3f2440983f33e8b83ff746913f28e88a3f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f5c8b843f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803fae12b13f0000803f0000803f4c4fd33f1c95823f9807803f7e8a0840ee25b33f8051853fbaa1ab3f358fab3ffbb9ac3f1300000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000491bab3c000000000000000000000000e57a563ce57a563c000000000000000000000000000000000000000000000000000000000904a4bc000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f616bf83f0000803f0000803f0000803fd81a9e3fd81a9e3f0000803f0000803f0000803f0000803f0000803f0000803f0000803fe0cbe63f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f0000803f', '[[0.0356,false],[0.7402,false],[0.4865,false]]', 1797743056.432858);
INSERT INTO public.folders VALUES ('01a291d5-ad18-7216-b925-eb1f9f31e3ef', 9, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:49.528172+00', 'operator', '2026-12-20 05:03:49.528172+00', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20 05:03:49.528172+00', NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a291d6-0693-7e1f-91d3-310e936dcb36', 16, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:12.435261+00', 'mia', '2026-12-20 05:04:12.435261+00', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20 05:04:12.435261+00', NULL, NULL, NULL, NULL);
INSERT INTO public.folders VALUES ('01a291d6-0989-77f1-aa1b-c6bbe0989d32', 19, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:13.193839+00', 'mia', '2026-12-20 05:04:13.546682+00', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20 05:04:13.193839+00', NULL, NULL, NULL, NULL);
INSERT INTO public.group_members VALUES (1, 7);
INSERT INTO public.group_members VALUES (3, 7);
INSERT INTO public.installation VALUES ('01a291d5-5e29-7010-b5b2-4fb713748b7b', '2905d33647f7b6208d5dfbcbd42958bdf0763a5d3d70bfdbf7bf59505e98f288', 30);
INSERT INTO public.item_texts VALUES (12, '\x0539ccf51b7b0d8d53e4059278f21bf0853efece555ba6090cc7a9b5b4bc5bdda5c7473decc0f9138980152d1833ecd2677247e7a506f19d79e1ce9a', '\x4347530100e5c1ab1ae1acfac245a795cbaffa662cd06318cf03c4dac2af638056ea146adabad5b935d1e8b666522f1763', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T05:03:46Z"]');
INSERT INTO public.item_texts VALUES (21, '\xfb9ca3b92fc9e6fc6eca90d168f1773daa35f1bd71f36c76db78b0a0dfceb04a4480261a0ee03049f2a471eb6489da5b8dcd20d5783a8a0c0330740f', '\x434753010031c3a8a24adf7320ebc83b794da3ee23f67174446de018e8e0d528e88b485454dd147f158f2874721662e4d7d085aec93b06351108e329e1c9eaeaf8e3bf4a8b0b', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt",""]');
INSERT INTO public.item_texts VALUES (23, '\x77ff394b7ab8a633f35bb10c46bcb9cdd5b0a435105b1a6eb519b86bfc79adf6e5c5766c89d83270fbc4825de6053dcfa2720885fa48e0141d4783aa', '\x43475301015cf53ea0289fe46bd02ed28a9d2e201db7a69b96359429292aba3f1063fb45e271098e4f41d4afd342835a92875be060e2dbb3f4ef397757a6efe124d124515c22396a0e906bd313d4acf765d523db84c2678b32247b69a0427b5b468616bc16d1a2df09d0ce3e8599504ab1cea1bd0df1affcce91b23a4f3c79cedfd6cd0c2c33923e1a', '["ledger.txt","","","","","ledger.txt","ASCII"]');
INSERT INTO public.item_texts VALUES (25, '\xabf664fba7fe8c9b04b6ece6569de12636db2cac41d4c9700df6d520ca6a2eaf73ecc266407416241de5b422c97dfd93e25b80089bda3c44436b1357', '\x4347530100f79eae69c8bc6fd61b229ed6292ff6771c5c4b82cc23f0441485a867902dd7becdaba2964d4c8544ee6963', '["advice.txt","","","","","advice.txt","UTF-8"]');
INSERT INTO public.item_texts VALUES (27, '\x8ed0b89f4d4cf63205e03cd94e6fd1a611f97a84b409e2ce981d5e6b8a7affe3356edd88545e4cad27a0f5b405eab7ebc11a99262b3cec47b93b94d0', '\x43475301006e5e2bf9ac07c77cf3de94a43e773925a6764ce3544514f3d2d8cf15de1677dad9b778a0572451ad21de66', '["minutes.txt","","","","","minutes.txt","ASCII"]');
INSERT INTO public.item_texts VALUES (29, '\x4da9ddc11c2d95e46d16850eb937da8a5c6981f869a59daf1e677a03854e9adcb429b1b14b1a580daef0b721961a9ce0de3e4fe080c109c08e11c05c', '\x43475301003f6a10946e33693e7de860c6f43a5677e1fccf353bf5bba9544050d0b06669d5459075b2f8980a728e', '["draft.txt","","","","","draft.txt","ASCII"]');
INSERT INTO public.items VALUES ('01a291d5-b8c3-7344-bbbe-c45d8b720356', 12, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:52.515516+00', 'operator', '2026-12-20 05:03:52.515516+00', 'record', NULL, 'unclassified', '2026-12-20 05:03:52.515516+00', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', false, '2026-12-20 05:03:46+00', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T05:03:46Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a291d6-0ede-7c5b-95c0-7d665d545c19', 21, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:14.558172+00', 'mia', '2026-12-20 05:04:14.558172+00', 'record', 1, 'unclassified', '2026-12-20 05:04:14.558172+00', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', false, '2026-03-02 09:15:00+00', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a291d6-136b-703b-b84e-f555c5ff3bcc', 23, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:15.723108+00', 'mia', '2026-12-20 05:04:15.723108+00', 'record', 1, 'confidential', '2026-12-20 05:04:15.723108+00', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', false, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a291d6-1630-73ff-9169-321dee3d9562', 25, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:16.432858+00', 'mia', '2026-12-20 05:04:16.432858+00', 'record', 1, 'unclassified', '2026-12-20 05:04:16.432858+00', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', false, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.items VALUES ('01a291d6-1a2a-7869-8853-3873dc3d84e9', 27, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:17.450944+00', 'mia', '2026-12-20 05:04:19.265818+00', 'record', 1, 'unclassified', '2026-12-20 05:04:19.265818+00', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', false, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T05:04:17.450944Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T05:04:18.614905Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO public.items VALUES ('01a291d6-24be-7c34-8ccc-7859d97d3fa8', 29, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:20.158193+00', 'mia', '2026-12-20 05:04:20.658289+00', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', false, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T05:04:20.158193Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T05:04:20.658289Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO public.list_entries VALUES (19, 19, 7, 'group', false);
INSERT INTO public.markings VALUES ('unclassified', 0);
INSERT INTO public.markings VALUES ('restricted', 10);
INSERT INTO public.markings VALUES ('confidential', 20);
INSERT INTO public.markings VALUES ('secret', 30);
INSERT INTO public.markings VALUES ('top-secret', 40);
INSERT INTO public.parts VALUES ('01a291d5-ad18-737a-bb8d-491c1e6008b4', 10, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:49.528172+00', 'operator', '2026-12-20 05:03:49.528172+00', 9, 1, '2026-12-20 05:03:49.528172+00', NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a291d6-0693-7198-bc9c-cdb6dbd8e073', 17, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:12.435261+00', 'mia', '2026-12-20 05:04:12.435261+00', 16, 1, '2026-12-20 05:04:12.435261+00', NULL, NULL, NULL);
INSERT INTO public.parts VALUES ('01a291d6-0989-72d8-a459-eee0e15a2b50', 20, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:13.193839+00', 'mia', '2026-12-20 05:04:13.193839+00', 19, 1, '2026-12-20 05:04:13.193839+00', NULL, NULL, NULL);
INSERT INTO public.password_links VALUES ('6d6deaa6db405bc67ac6bdec94260483f4538ff31e9cf8b1a8fd33a6711b1347', NULL, '2026-12-21 05:04:29.973998+00');
INSERT INTO public.placements VALUES ('01a291d5-b8c3-78a9-9b3e-14d6c2240b0d', 13, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:52.515516+00', 'operator', '2026-12-20 05:03:52.515516+00', 12, 9, 10, '2026-12-20 05:03:52.515516+00', 'operator', NULL);
INSERT INTO public.placements VALUES ('01a291d6-0ede-7b66-87cd-ad517304b8b6', 22, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:14.558172+00', 'mia', '2026-12-20 05:04:14.558172+00', 21, 16, 17, '2026-12-20 05:04:14.558172+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a291d6-136b-71db-a1e8-0b35035b9acd', 24, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:15.723108+00', 'mia', '2026-12-20 05:04:15.723108+00', 23, 16, 17, '2026-12-20 05:04:15.723108+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a291d6-1630-7329-8948-a9846631c53b', 26, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:16.432858+00', 'mia', '2026-12-20 05:04:16.432858+00', 25, 19, 20, '2026-12-20 05:04:16.432858+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a291d6-2141-7590-b218-7a7259094842', 28, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:19.265818+00', 'mia', '2026-12-20 05:04:19.265818+00', 27, 16, 17, '2026-12-20 05:04:19.265818+00', 'mia', 1);
INSERT INTO public.placements VALUES ('01a291d6-27da-7b00-b1ed-5503ae879003', 30, 'LOCAL', 'Records', 'mia', '2026-12-20 05:04:20.954693+00', 'mia', '2026-12-20 05:04:20.954693+00', 21, 19, 20, '2026-12-20 05:04:20.954693+00', 'mia', 1);
INSERT INTO public.schemes VALUES ('f9089cdf-6f0b-4697-bcc7-3851470f34e6', 0, '', '', 'Capture Gateway', '2026-12-20 05:03:28.565918+00', 'Capture Gateway', '2026-12-20 05:03:28.565918+00', 'Main', 'main', NULL);
INSERT INTO public.search_words VALUES (12, '''rota'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (12, '''03'':9C ''12'':7C ''2026'':6C ''20t05'':8C ''46z'':10C ''ascii'':5C ''for'':14 ''march'':15 ''rota'':2B,13 ''the'':12 ''txt'':3B', 1);
INSERT INTO public.search_words VALUES (21, '''ana'':4B,6B ''ben'':10C ''example'':7B,11C ''offer'':2A ''ruiz'':5B ''signed'':1A ''test'':8B,12C', 0);
INSERT INTO public.search_words VALUES (21, '''attached'':9 ''find'':7 ''it'':8 ''offer'':2B ''please'':6 ''turbines'':11 ''twelve'':10 ''txt'':3B', 1);
INSERT INTO public.search_words VALUES (23, '''ledger'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (23, '''ascii'':5C ''balances'':9 ''ledger'':2B,8 ''the'':7 ''txt'':3B', 1);
INSERT INTO public.search_words VALUES (25, '''advice'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (25, '''8'':6C ''advice'':2B ''in'':9 ''settle'':8 ''txt'':3B ''utf'':5C ''zurich'':10', 1);
INSERT INTO public.search_words VALUES (27, '''minutes'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (27, '''ascii'':5C ''final'':7 ''minutes'':2B,8 ''txt'':3B,9', 1);
INSERT INTO public.search_words VALUES (29, '''draft'':1A ''txt'':2A', 0);
INSERT INTO public.search_words VALUES (29, '''ascii'':5C ''draft'':2B,8 ''final'':7 ''txt'':3B,9', 1);
INSERT INTO public.sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpw5xwcvh3/postgresql/share/rota.txt', '2026-12-20 05:03:52.515516+00');
INSERT INTO public.sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20 05:04:14.558172+00');
INSERT INTO public.sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20 05:04:15.723108+00');
INSERT INTO public.sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20 05:04:16.432858+00');
INSERT INTO public.sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20 05:04:17.450944+00');
INSERT INTO public.sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20 05:04:20.158193+00');
INSERT INTO public.source_entries VALUES (11, 'f51a60f8425a78a5e123577c1fffe87f', '/tmp/tmpw5xwcvh3/postgresql/share/rota.txt', '/tmp/tmpw5xwcvh3/postgresql/share/rota.txt', 18, false, NULL, NULL, 'stored', NULL, false, NULL, NULL);
INSERT INTO public.source_marks VALUES (11, '7771cfe1f545c094450fb7968e959c6b', '/tmp/tmpw5xwcvh3/postgresql/share/rota.txt', '18:1797743026378903626:1797743026378903626');
INSERT INTO public.sources VALUES ('01a291d5-ad18-73d7-b2bc-f74ee80a79ff', 11, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:49.528172+00', 'operator', '2026-12-20 05:03:56.122776+00', 'share', 'share', 'file:///tmp/tmpw5xwcvh3/postgresql/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20 05:03:52.718056+00', NULL, true, false, NULL, NULL, NULL, NULL, '2026-12-20 05:03:56.122776+00');
INSERT INTO public.suggestion_features VALUES (12, 5051186563450856583, '\xb09b6ca34ddf60f0513900dc735aef22e07ee4e7360002eb2683bf132e9ee7360027e0c15bd58f5656e73600b09b6ca34ddf60f0003c01ad57a4aeded5ced9003c02f2c97560d35aa5db0040037b6cc02af07c0a78004203');
INSERT INTO public.suggestion_features VALUES (21, -3482180188582614084, '\x277b1ed0e5ab2aeef4370080059783737c4f886636001fa9f4671cf1b1a2293500cb930fd086d6f4cf293500436f77b74cb27f792935004eb52356caca70042935000658f5a01a96873e29350077d3df646d6514ae1932007f7906f426aefbb219320080059783737c4f889e3801277b1ed0e5ab2aee9e3801d7acef213ea444429e3801e1fa2a971a50e5957231020d44df3e0d32676c723102a8d669d15e99beac723102e0ad1bf5be35ec417231026a2afff87df61aaf5a36026aef048aecc30fc25a360281ab0f6800a8adbc5a3602ab3ce8fad6986abd423702cbcf27fb6dafdadf42370238dcffb0ce5c3b580040030d380be2082c426500420326dd248a42ad6d7b00460373015298ebedf37a004403ea68419b24112540004503e41f599e3a02cb48004703');
INSERT INTO public.suggestion_features VALUES (23, 8429103707572115435, '\x91df6a6e2adc64f9e53900dc735aef22e07ee4a63700f54e82ac7ab90200a6370091df6a6e2adc64f9003c01ad57a4aeded5ced9003c02b29a596e35e66a1300400329ce1c5163b2048d004203');
INSERT INTO public.suggestion_features VALUES (25, 6110620047966100936, '\x9e7e1daf8b739ea9a838006c89d235ea5eabba8337008ef45ff2ad8d27dd83370022d8916db50847bc8337009e7e1daf8b739ea9003c01ad57a4aeded5ced9003c02b3ac87233938263500400351ad47a4d4ce3440004203');
INSERT INTO public.suggestion_features VALUES (27, 3179620613757762005, '\x92ad599af7c3e296e53900fb0b3b78f1198ac5a637000658f5a01a96873ea6370092ad599af7c3e296003c01ad57a4aeded5ced9003c0230aa85c633b5172a0040030435aa8738448d4d004203');
INSERT INTO public.suggestion_features VALUES (29, 8396032077031365914, '\xe5ff3ed98e6710a8e53900fb0b3b78f1198ac5a637000658f5a01a96873ea63700e5ff3ed98e6710a8003c01ad57a4aeded5ced9003c02fa6daf10d2d7f5c900400302b9b401bc9991fb004203');
INSERT INTO public.suggestion_links VALUES (-2619587744343143950, 12);
INSERT INTO public.suggestion_links VALUES (8649863405269707899, 12);
INSERT INTO public.suggestion_links VALUES (-8285301274822521303, 23);
INSERT INTO public.suggestion_links VALUES (1399183751410981554, 23);
INSERT INTO public.suggestion_links VALUES (3829810351185570995, 25);
INSERT INTO public.suggestion_links VALUES (4626550129900891473, 25);
INSERT INTO public.suggestion_links VALUES (6357777341766163512, 21);
INSERT INTO public.suggestion_links VALUES (7296442762957371405, 21);
INSERT INTO public.suggestion_links VALUES (8859686488096506227, 21);
INSERT INTO public.suggestion_links VALUES (3033092108035926576, 27);
INSERT INTO public.suggestion_links VALUES (5588197722221589764, 27);
INSERT INTO public.suggestion_links VALUES (-3893969005568889350, 29);
INSERT INTO public.suggestion_links VALUES (-319305065805072126, 29);
INSERT INTO public.suggestion_progress VALUES (29);
INSERT INTO public.tokens VALUES ('01a291d5-6915-7dc5-8da1-8bbbb6bd6d41', 2, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:32.117956+00', 'operator', '2026-12-20 05:03:32.117956+00', 1, 'e49d94656c7efb8b6bd0942f09782314470c01af9a8575b1b5597a64a11e6f49', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a291d5-83a9-7fbb-9df4-ef42e1f00be8', 4, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:38.92111+00', 'operator', '2026-12-20 05:03:38.92111+00', 3, '638370c15cda5ad24884d2e6240da4107fbb43d4eb750b3f0028e19e80a17544', NULL, 'full', NULL, NULL);
INSERT INTO public.tokens VALUES ('01a291d5-9712-769c-8ead-a834393fb1e2', 6, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:43.89055+00', 'operator', '2026-12-20 05:03:43.89055+00', 5, '30a7fab96beee7e75d067863a1ae5016cd73b8d88bdfcc9674304c35b5d6e42b', NULL, 'full', NULL, NULL);
INSERT INTO public.user_roles VALUES (1, 'records-manager');
INSERT INTO public.user_roles VALUES (3, 'user');
INSERT INTO public.user_roles VALUES (5, 'user');
INSERT INTO public.users VALUES ('01a291d5-5e43-7ce5-a533-0fc9d2cbb683', 1, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:29.347359+00', 'operator', '2026-12-20 05:03:29.347359+00', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL);
INSERT INTO public.users VALUES ('01a291d5-74b3-7892-9153-c15c103f9660', 3, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:35.091106+00', 'operator', '2026-12-20 05:03:35.091106+00', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, true, false, NULL, NULL);
INSERT INTO public.users VALUES ('01a291d5-8c8b-7fa8-b31e-80bd40ace49f', 5, 'LOCAL', 'Records', 'operator', '2026-12-20 05:03:41.19545+00', 'operator', '2026-12-20 05:03:41.19545+00', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, true, true, NULL, NULL);
INSERT INTO public.version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO public.version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
SELECT pg_catalog.setval('public.document_paths_number_seq', 1, true);
SELECT pg_catalog.setval('public.plan_moves_sequence_seq', 1, false);
SELECT pg_catalog.setval('public.sightings_number_seq', 6, true);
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
ALTER TABLE ONLY public.document_paths
    ADD CONSTRAINT pk_document_paths PRIMARY KEY (number);
ALTER TABLE ONLY public.earlier_versions
    ADD CONSTRAINT pk_earlier_versions PRIMARY KEY (item_number, ordinal);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT pk_favourites PRIMARY KEY (user_number, folder_number);
ALTER TABLE ONLY public.filing_habits
    ADD CONSTRAINT pk_filing_habits PRIMARY KEY (user_number);
ALTER TABLE ONLY public.folder_links
    ADD CONSTRAINT pk_folder_links PRIMARY KEY (first_number, second_number);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT pk_folders PRIMARY KEY (number);
ALTER TABLE ONLY public.group_members
    ADD CONSTRAINT pk_group_members PRIMARY KEY (user_number, group_number);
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
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT pk_quarantined PRIMARY KEY (id);
ALTER TABLE ONLY public.role_groups
    ADD CONSTRAINT pk_role_groups PRIMARY KEY (role, group_number);
ALTER TABLE ONLY public.roles
    ADD CONSTRAINT pk_roles PRIMARY KEY (name);
ALTER TABLE ONLY public.save_keys
    ADD CONSTRAINT pk_save_keys PRIMARY KEY (user_number, digest);
ALTER TABLE ONLY public.saved_searches
    ADD CONSTRAINT pk_saved_searches PRIMARY KEY (number);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT pk_schemes PRIMARY KEY (number);
ALTER TABLE ONLY public.scratch_files
    ADD CONSTRAINT pk_scratch_files PRIMARY KEY (user_number, place);
ALTER TABLE ONLY public.search_defaults
    ADD CONSTRAINT pk_search_defaults PRIMARY KEY (name);
ALTER TABLE ONLY public.sections
    ADD CONSTRAINT pk_sections PRIMARY KEY (holder_number, class_number);
ALTER TABLE ONLY public.sending_limits
    ADD CONSTRAINT pk_sending_limits PRIMARY KEY (name);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT pk_sessions PRIMARY KEY (digest);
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
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_class_number_title_key UNIQUE (class_number, title_key);
ALTER TABLE ONLY public.folders
    ADD CONSTRAINT uq_folders_id UNIQUE (id);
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
ALTER TABLE ONLY public.saved_searches
    ADD CONSTRAINT uq_saved_searches_id UNIQUE (id);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT uq_schemes_id UNIQUE (id);
ALTER TABLE ONLY public.schemes
    ADD CONSTRAINT uq_schemes_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT uq_sources_id UNIQUE (id);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT uq_sources_name_key UNIQUE (name_key);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_digest UNIQUE (digest);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_id UNIQUE (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT uq_users_id UNIQUE (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT uq_users_name_key UNIQUE (name_key);
CREATE INDEX ix_audit_events_object_id ON public.audit_events USING btree (object_id);
CREATE INDEX ix_automatic_filings_user_number_item_number ON public.automatic_filings USING btree (user_number, item_number);
CREATE INDEX ix_classes_parent_number ON public.classes USING btree (parent_number);
CREATE INDEX ix_classes_reference ON public.classes USING btree (reference);
CREATE INDEX ix_components_sha256 ON public.components USING btree (sha256);
CREATE INDEX ix_document_paths_item_number ON public.document_paths USING btree (item_number);
CREATE INDEX ix_document_paths_space_number_key ON public.document_paths USING btree (space_number, key);
CREATE INDEX ix_document_paths_space_number_parent_key ON public.document_paths USING btree (space_number, parent_key);
CREATE INDEX ix_earlier_versions_sha256 ON public.earlier_versions USING btree (sha256);
CREATE INDEX ix_folder_links_second_number ON public.folder_links USING btree (second_number);
CREATE UNIQUE INDEX ix_folders_class_number_code ON public.folders USING btree (class_number, code);
CREATE INDEX ix_folders_title_key ON public.folders USING btree (title_key);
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
CREATE INDEX ix_previous_markings_object_number ON public.previous_markings USING btree (object_number);
CREATE INDEX ix_quarantined_held_sha256 ON public.quarantined USING btree (held_sha256);
CREATE INDEX ix_quarantined_source_number ON public.quarantined USING btree (source_number);
CREATE INDEX ix_saved_searches_owner_number ON public.saved_searches USING btree (owner_number);
CREATE INDEX ix_search_words_number ON public.search_words USING btree (number);
CREATE INDEX ix_search_words_words ON public.search_words USING gin (words);
CREATE INDEX ix_sessions_user_number ON public.sessions USING btree (user_number);
CREATE INDEX ix_shares_principal_number ON public.shares USING btree (principal_number);
CREATE INDEX ix_sightings_item_number ON public.sightings USING btree (item_number);
CREATE INDEX ix_sign_in_attempts_address_name_key ON public.sign_in_attempts USING btree (address, name_key);
CREATE INDEX ix_source_entries_ref_digest ON public.source_entries USING btree (ref_digest);
CREATE INDEX ix_source_entries_to_acknowledge ON public.source_entries USING btree (source_number) WHERE to_acknowledge;
CREATE INDEX ix_suggestion_links_item_number ON public.suggestion_links USING btree (item_number);
CREATE INDEX ix_tokens_user_number ON public.tokens USING btree (user_number);
CREATE UNIQUE INDEX uq_parts_open ON public.parts USING btree (folder_number) WHERE (closed_at IS NULL);
CREATE TRIGGER audit_events_no_delete BEFORE DELETE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be deleted');
CREATE TRIGGER audit_events_no_truncate BEFORE TRUNCATE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be deleted');
CREATE TRIGGER audit_events_no_update BEFORE UPDATE ON public.audit_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('audit events cannot be changed');
CREATE TRIGGER components_no_delete BEFORE DELETE ON public.components FOR EACH ROW EXECUTE FUNCTION public.components_no_delete();
CREATE TRIGGER components_no_update BEFORE UPDATE ON public.components FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('components cannot be changed');
CREATE TRIGGER items_no_delete BEFORE DELETE ON public.items FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('items cannot be deleted');
CREATE TRIGGER items_no_new_content BEFORE UPDATE OF sha256, size, versions ON public.items FOR EACH ROW EXECUTE FUNCTION public.items_no_new_content();
CREATE TRIGGER items_no_undeclaring BEFORE UPDATE OF state ON public.items FOR EACH ROW EXECUTE FUNCTION public.items_no_undeclaring();
CREATE TRIGGER items_no_update BEFORE UPDATE OF id, number, institution_code, department, created_by, created_at, message ON public.items FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('what was captured cannot be changed');
CREATE TRIGGER version_contents_no_delete BEFORE DELETE ON public.version_contents FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('versions cannot be deleted');
CREATE TRIGGER versions_no_delete BEFORE DELETE ON public.earlier_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse('versions cannot be deleted');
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
ALTER TABLE ONLY public.document_paths
    ADD CONSTRAINT fk_document_paths_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.earlier_versions
    ADD CONSTRAINT fk_earlier_versions_item_number FOREIGN KEY (item_number) REFERENCES public.items(number);
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT fk_favourites_folder_number FOREIGN KEY (folder_number) REFERENCES public.folders(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.favourites
    ADD CONSTRAINT fk_favourites_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
ALTER TABLE ONLY public.filing_habits
    ADD CONSTRAINT fk_filing_habits_user_number FOREIGN KEY (user_number) REFERENCES public.users(number) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_held_sha256 FOREIGN KEY (held_sha256) REFERENCES public.contents(sha256);
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_marking FOREIGN KEY (marking) REFERENCES public.markings(name);
ALTER TABLE ONLY public.quarantined
    ADD CONSTRAINT fk_quarantined_source_number FOREIGN KEY (source_number) REFERENCES public.sources(number);
ALTER TABLE ONLY public.role_groups
    ADD CONSTRAINT fk_role_groups_group_number FOREIGN KEY (group_number) REFERENCES public.access_groups(number);
ALTER TABLE ONLY public.roles
    ADD CONSTRAINT fk_roles_clearance FOREIGN KEY (clearance) REFERENCES public.markings(name);
ALTER TABLE ONLY public.save_keys
    ADD CONSTRAINT fk_save_keys_user_number FOREIGN KEY (user_number) REFERENCES public.users(number);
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
