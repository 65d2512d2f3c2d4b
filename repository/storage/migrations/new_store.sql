-- Made by `python -m repository.storage.migrate` from migrations 2b7e3865f8a54fe609f8fd5d0e5cd8192314924549bd73c18dad0c2d32a5389a
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);

CREATE TABLE audit_events (
	sequence INTEGER NOT NULL, 
	at TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	actor_kind TEXT NOT NULL, 
	action TEXT NOT NULL, 
	object_id TEXT, 
	object_name TEXT, 
	folder_id TEXT, 
	details TEXT NOT NULL, 
	hash TEXT NOT NULL, 
	CONSTRAINT pk_audit_events PRIMARY KEY (sequence)
);

CREATE INDEX ix_audit_events_object_id ON audit_events (object_id);

CREATE TABLE contents (
	sha256 TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	"key" BLOB NOT NULL, 
	sealed BLOB, 
	CONSTRAINT pk_contents PRIMARY KEY (sha256)
);

CREATE TABLE installation (
	id TEXT NOT NULL, 
	secret_fingerprint TEXT NOT NULL, 
	last_number INTEGER NOT NULL, 
	CONSTRAINT pk_installation PRIMARY KEY (id)
);

CREATE TABLE markings (
	name TEXT NOT NULL, 
	level INTEGER NOT NULL, 
	CONSTRAINT pk_markings PRIMARY KEY (name), 
	CONSTRAINT uq_markings_level UNIQUE (level)
);

CREATE TABLE sign_in_attempts (
	address TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	at TEXT NOT NULL
);

CREATE INDEX ix_sign_in_attempts_address_name_key ON sign_in_attempts (address, name_key);

CREATE TABLE classes (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	parent_number INTEGER, 
	title TEXT NOT NULL, 
	path TEXT NOT NULL, 
	path_key TEXT NOT NULL, 
	marking TEXT NOT NULL, scheme_number INTEGER DEFAULT '0' NOT NULL, reference TEXT, inactive_at TEXT, title_pattern TEXT, code TEXT, cut_off TEXT, 
	CONSTRAINT pk_classes PRIMARY KEY (number), 
	CONSTRAINT fk_classes_marking FOREIGN KEY(marking) REFERENCES markings (name), 
	CONSTRAINT fk_classes_parent_number FOREIGN KEY(parent_number) REFERENCES classes (number), 
	CONSTRAINT uq_classes_id UNIQUE (id), 
	CONSTRAINT uq_classes_path_key UNIQUE (path_key)
);

CREATE INDEX ix_classes_parent_number ON classes (parent_number);

CREATE TABLE users (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	clearance TEXT NOT NULL, 
	works_in TEXT, 
	password_hash TEXT, full_name TEXT, email TEXT, active BOOLEAN DEFAULT 1 NOT NULL, follows_roles BOOLEAN DEFAULT 0 NOT NULL, deleted_at TEXT, heir_number INTEGER, time_zone TEXT, theme TEXT, 
	CONSTRAINT pk_users PRIMARY KEY (number), 
	CONSTRAINT fk_users_clearance FOREIGN KEY(clearance) REFERENCES markings (name), 
	CONSTRAINT uq_users_id UNIQUE (id), 
	CONSTRAINT uq_users_name_key UNIQUE (name_key)
);

CREATE TABLE folders (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	class_number INTEGER NOT NULL, 
	title TEXT NOT NULL, 
	title_key TEXT NOT NULL, 
	marking TEXT NOT NULL, 
	opened_at TEXT NOT NULL, 
	closed_at TEXT, 
	reopened_at TEXT, code TEXT, cut_off TEXT, medium TEXT, location_number INTEGER CONSTRAINT fk_folders_location_number REFERENCES locations (number), 
	CONSTRAINT pk_folders PRIMARY KEY (number), 
	CONSTRAINT fk_folders_class_number FOREIGN KEY(class_number) REFERENCES classes (number), 
	CONSTRAINT fk_folders_marking FOREIGN KEY(marking) REFERENCES markings (name), 
	CONSTRAINT uq_folders_class_number_title_key UNIQUE (class_number, title_key), 
	CONSTRAINT uq_folders_id UNIQUE (id)
);

CREATE TABLE items (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	state TEXT NOT NULL, 
	owner_number INTEGER, 
	marking TEXT NOT NULL, 
	declared_at TEXT, 
	declared_by TEXT, 
	sha256 TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	media_type TEXT NOT NULL, 
	encrypted BOOLEAN NOT NULL, 
	dated TEXT, 
	title TEXT NOT NULL, 
	author TEXT, 
	filename TEXT NOT NULL, 
	warnings TEXT, 
	properties TEXT, 
	message TEXT, derived TEXT, envelopes TEXT, versions TEXT, check_out TEXT, 
	CONSTRAINT pk_items PRIMARY KEY (number), 
	CONSTRAINT ck_items_declared CHECK ((state = 'record') = (declared_at IS NOT NULL)), 
	CONSTRAINT fk_items_marking FOREIGN KEY(marking) REFERENCES markings (name), 
	CONSTRAINT fk_items_owner_number FOREIGN KEY(owner_number) REFERENCES users (number), 
	CONSTRAINT fk_items_sha256 FOREIGN KEY(sha256) REFERENCES contents (sha256), 
	CONSTRAINT uq_items_id UNIQUE (id)
);

CREATE INDEX ix_items_inbox ON items (owner_number, number) WHERE state = 'document';

CREATE INDEX ix_items_sha256 ON items (sha256);

CREATE TABLE password_links (
	digest TEXT NOT NULL, 
	user_number INTEGER, 
	expires_at TEXT NOT NULL, 
	CONSTRAINT pk_password_links PRIMARY KEY (digest), 
	CONSTRAINT fk_password_links_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE sessions (
	digest TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	expires_at TEXT NOT NULL, 
	CONSTRAINT pk_sessions PRIMARY KEY (digest), 
	CONSTRAINT fk_sessions_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE INDEX ix_sessions_user_number ON sessions (user_number);

CREATE TABLE tokens (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	revoked_at TEXT, scope TEXT DEFAULT 'full' NOT NULL, title TEXT, expires_at TEXT, 
	CONSTRAINT pk_tokens PRIMARY KEY (number), 
	CONSTRAINT fk_tokens_user_number FOREIGN KEY(user_number) REFERENCES users (number), 
	CONSTRAINT uq_tokens_digest UNIQUE (digest), 
	CONSTRAINT uq_tokens_id UNIQUE (id)
);

CREATE INDEX ix_tokens_user_number ON tokens (user_number);

CREATE TABLE user_roles (
	user_number INTEGER NOT NULL, 
	role TEXT NOT NULL, 
	CONSTRAINT pk_user_roles PRIMARY KEY (user_number, role), 
	CONSTRAINT fk_user_roles_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE components (
	item_number INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	parent_position INTEGER, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	media_type TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	sha256 TEXT NOT NULL, 
	content_id TEXT, 
	encrypted BOOLEAN NOT NULL, 
	properties TEXT, 
	message TEXT, 
	CONSTRAINT pk_components PRIMARY KEY (item_number, position), 
	CONSTRAINT fk_components_item_number FOREIGN KEY(item_number) REFERENCES items (number), 
	CONSTRAINT fk_components_sha256 FOREIGN KEY(sha256) REFERENCES contents (sha256)
);

CREATE INDEX ix_components_sha256 ON components (sha256);

CREATE TABLE idempotency_keys (
	digest TEXT NOT NULL, 
	request_digest TEXT NOT NULL, 
	item_number INTEGER NOT NULL, 
	CONSTRAINT pk_idempotency_keys PRIMARY KEY (digest), 
	CONSTRAINT fk_idempotency_keys_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE INDEX ix_idempotency_keys_item_number ON idempotency_keys (item_number);

CREATE TABLE item_texts (
	item_number INTEGER NOT NULL, 
	"key" BLOB NOT NULL, 
	sealed BLOB NOT NULL, "indexed" TEXT, 
	CONSTRAINT pk_item_texts PRIMARY KEY (item_number), 
	CONSTRAINT fk_item_texts_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE TABLE parts (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	folder_number INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	opened_at TEXT NOT NULL, 
	closed_at TEXT, reopened_at TEXT, cut_off_at TEXT, location_number INTEGER CONSTRAINT fk_parts_location_number REFERENCES locations (number), 
	CONSTRAINT pk_parts PRIMARY KEY (number), 
	CONSTRAINT fk_parts_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number), 
	CONSTRAINT uq_parts_folder_number_ordinal UNIQUE (folder_number, ordinal), 
	CONSTRAINT uq_parts_id UNIQUE (id), 
	CONSTRAINT uq_parts_number_folder_number UNIQUE (number, folder_number)
);

CREATE UNIQUE INDEX uq_parts_open ON parts (folder_number) WHERE closed_at IS NULL;

CREATE TABLE sightings (
	number INTEGER NOT NULL, 
	item_number INTEGER NOT NULL, 
	route TEXT NOT NULL, 
	source TEXT, 
	place TEXT NOT NULL, 
	at TEXT NOT NULL, 
	CONSTRAINT pk_sightings PRIMARY KEY (number), 
	CONSTRAINT fk_sightings_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE INDEX ix_sightings_item_number ON sightings (item_number);

CREATE TABLE sources (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	url TEXT NOT NULL, 
	password BLOB, 
	owner_number INTEGER, 
	folder_number INTEGER, 
	captured INTEGER NOT NULL, 
	duplicate INTEGER NOT NULL, 
	excluded INTEGER NOT NULL, 
	last_success_at TEXT, 
	last_error TEXT, paused BOOLEAN DEFAULT 0 NOT NULL, confined BOOLEAN DEFAULT 0 NOT NULL, directions TEXT, alert TEXT, alert_told TEXT, alerted_at TEXT, progressed_at TEXT, 
	CONSTRAINT pk_sources PRIMARY KEY (number), 
	CONSTRAINT fk_sources_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number), 
	CONSTRAINT fk_sources_owner_number FOREIGN KEY(owner_number) REFERENCES users (number), 
	CONSTRAINT uq_sources_id UNIQUE (id), 
	CONSTRAINT uq_sources_name_key UNIQUE (name_key)
);

CREATE TABLE source_marks (
	source_number INTEGER NOT NULL, 
	key_digest TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_source_marks PRIMARY KEY (source_number, key_digest), 
	CONSTRAINT fk_source_marks_source_number FOREIGN KEY(source_number) REFERENCES sources (number)
);

CREATE TABLE jobs (
	kind TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	run_at TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	last_error TEXT, 
	CONSTRAINT pk_jobs PRIMARY KEY (kind, subject)
);

CREATE INDEX ix_jobs_run_at ON jobs (run_at);

CREATE TABLE source_memories (
	source_number INTEGER NOT NULL, 
	wrapped BLOB NOT NULL, 
	CONSTRAINT pk_source_memories PRIMARY KEY (source_number), 
	CONSTRAINT fk_source_memories_source_number FOREIGN KEY(source_number) REFERENCES sources (number)
);

CREATE TABLE source_entries (
	source_number INTEGER NOT NULL, 
	key_digest TEXT NOT NULL, 
	ref TEXT NOT NULL, 
	entry_place TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	is_message BOOLEAN NOT NULL, 
	folder TEXT, 
	mailbox TEXT, 
	fate TEXT NOT NULL, 
	reason TEXT, 
	to_acknowledge BOOLEAN NOT NULL, ref_digest TEXT, sha256 TEXT, 
	CONSTRAINT pk_source_entries PRIMARY KEY (source_number, key_digest), 
	CONSTRAINT fk_source_entries_source_number FOREIGN KEY(source_number) REFERENCES sources (number)
);

CREATE INDEX ix_source_entries_to_acknowledge ON source_entries (source_number) WHERE to_acknowledge = 1;

CREATE TABLE quarantined (
	id TEXT NOT NULL, 
	source_number INTEGER, 
	ref TEXT NOT NULL, 
	entry_place TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	is_message BOOLEAN NOT NULL, 
	folder TEXT, 
	mailbox TEXT, 
	place TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	marking TEXT NOT NULL, 
	can_accept BOOLEAN NOT NULL, 
	accepted BOOLEAN NOT NULL, 
	held_sha256 TEXT, 
	held TEXT, 
	attempts INTEGER NOT NULL, 
	first_failed_at TEXT NOT NULL, 
	retry_at TEXT NOT NULL, folder_number INTEGER, list_number INTEGER, 
	CONSTRAINT pk_quarantined PRIMARY KEY (id), 
	CONSTRAINT fk_quarantined_source_number FOREIGN KEY(source_number) REFERENCES sources (number), 
	CONSTRAINT fk_quarantined_marking FOREIGN KEY(marking) REFERENCES markings (name), 
	CONSTRAINT fk_quarantined_held_sha256 FOREIGN KEY(held_sha256) REFERENCES contents (sha256)
);

CREATE INDEX ix_quarantined_source_number ON quarantined (source_number);

CREATE INDEX ix_quarantined_held_sha256 ON quarantined (held_sha256);

CREATE TABLE favourites (
	user_number INTEGER NOT NULL, 
	folder_number INTEGER NOT NULL, 
	CONSTRAINT pk_favourites PRIMARY KEY (user_number, folder_number), 
	CONSTRAINT fk_favourites_user_number FOREIGN KEY(user_number) REFERENCES users (number) ON DELETE CASCADE, 
	CONSTRAINT fk_favourites_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number) ON DELETE CASCADE
);

CREATE INDEX ix_source_entries_ref_digest ON source_entries (ref_digest);

CREATE TABLE metadata_definitions (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	sort TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	definition TEXT NOT NULL, 
	CONSTRAINT pk_metadata_definitions PRIMARY KEY (number), 
	CONSTRAINT uq_metadata_definitions_sort_key UNIQUE (sort, "key"), 
	CONSTRAINT uq_metadata_definitions_id UNIQUE (id)
);

CREATE TABLE vocabulary_terms (
	vocabulary TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	definition TEXT NOT NULL, 
	CONSTRAINT pk_vocabulary_terms PRIMARY KEY (vocabulary, name_key)
);

CREATE TABLE metadata_values (
	object_number INTEGER NOT NULL, 
	field TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	value TEXT, 
	comparable TEXT, 
	inherited BOOLEAN NOT NULL, 
	CONSTRAINT pk_metadata_values PRIMARY KEY (object_number, field, position)
);

CREATE INDEX ix_metadata_values_field ON metadata_values (field);

CREATE TABLE roles (
	name TEXT NOT NULL, 
	granted TEXT, 
	withheld TEXT, 
	clearance TEXT, 
	CONSTRAINT pk_roles PRIMARY KEY (name), 
	CONSTRAINT fk_roles_clearance FOREIGN KEY(clearance) REFERENCES markings (name)
);

CREATE TABLE access_groups (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT, 
	active BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_groups PRIMARY KEY (number), 
	CONSTRAINT uq_access_groups_id UNIQUE (id), 
	CONSTRAINT uq_access_groups_name_key UNIQUE (name_key)
);

CREATE TABLE group_members (
	user_number INTEGER NOT NULL, 
	group_number INTEGER NOT NULL, 
	CONSTRAINT pk_group_members PRIMARY KEY (user_number, group_number), 
	CONSTRAINT fk_group_members_user_number FOREIGN KEY(user_number) REFERENCES users (number), 
	CONSTRAINT fk_group_members_group_number FOREIGN KEY(group_number) REFERENCES access_groups (number)
);

CREATE TABLE role_groups (
	role TEXT NOT NULL, 
	group_number INTEGER NOT NULL, 
	CONSTRAINT pk_role_groups PRIMARY KEY (role, group_number), 
	CONSTRAINT fk_role_groups_group_number FOREIGN KEY(group_number) REFERENCES access_groups (number)
);

CREATE TABLE sections (
	holder_number INTEGER NOT NULL, 
	class_number INTEGER NOT NULL, 
	CONSTRAINT pk_sections PRIMARY KEY (holder_number, class_number)
);

CREATE TABLE descriptors (
	name_key TEXT NOT NULL, 
	name TEXT NOT NULL, 
	CONSTRAINT pk_descriptors PRIMARY KEY (name_key)
);

CREATE TABLE access_options (
	name TEXT NOT NULL, 
	chosen BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_options PRIMARY KEY (name)
);

CREATE TABLE controls (
	object_number INTEGER NOT NULL, 
	descriptors TEXT, 
	custodian_number INTEGER, 
	custodian_only BOOLEAN NOT NULL, 
	stands_alone BOOLEAN NOT NULL, 
	CONSTRAINT pk_controls PRIMARY KEY (object_number)
);

CREATE TABLE list_entries (
	object_number INTEGER NOT NULL, 
	list_number INTEGER NOT NULL, 
	principal_number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	on_class BOOLEAN NOT NULL, 
	CONSTRAINT pk_list_entries PRIMARY KEY (object_number, list_number, principal_number, kind)
);

CREATE INDEX ix_list_entries_on_class ON list_entries (on_class);

CREATE TABLE shares (
	object_number INTEGER NOT NULL, 
	principal_number INTEGER NOT NULL, 
	CONSTRAINT pk_shares PRIMARY KEY (object_number, principal_number)
);

CREATE INDEX ix_shares_principal_number ON shares (principal_number);

CREATE TABLE marking_expiries (
	object_number INTEGER NOT NULL, 
	expires_at TEXT NOT NULL, 
	expires_to TEXT NOT NULL, 
	CONSTRAINT pk_marking_expiries PRIMARY KEY (object_number), 
	CONSTRAINT fk_marking_expiries_expires_to FOREIGN KEY(expires_to) REFERENCES markings (name)
);

CREATE INDEX ix_marking_expiries_expires_at ON marking_expiries (expires_at);

CREATE TABLE previous_markings (
	object_number INTEGER NOT NULL, 
	marking TEXT NOT NULL, 
	changed_at TEXT NOT NULL, 
	changed_by TEXT NOT NULL
);

CREATE INDEX ix_previous_markings_object_number ON previous_markings (object_number);

CREATE TABLE schemes (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	naming TEXT, 
	CONSTRAINT pk_schemes PRIMARY KEY (number), 
	CONSTRAINT uq_schemes_id UNIQUE (id), 
	CONSTRAINT uq_schemes_name_key UNIQUE (name_key)
);

CREATE INDEX ix_classes_reference ON classes (reference);

CREATE UNIQUE INDEX ix_folders_class_number_code ON folders (class_number, code);

CREATE INDEX ix_folders_title_key ON folders (title_key);

CREATE INDEX ix_parts_closed_at_cut_off_at ON parts (closed_at, cut_off_at);

CREATE TABLE code_counters (
	parent_number INTEGER NOT NULL, 
	series TEXT NOT NULL, 
	last INTEGER NOT NULL, 
	CONSTRAINT pk_code_counters PRIMARY KEY (parent_number, series)
);

CREATE TABLE plan_moves (
	sequence INTEGER NOT NULL, 
	subject_number INTEGER NOT NULL, 
	moved_at TEXT NOT NULL, 
	moved_by TEXT NOT NULL, 
	reason TEXT, 
	with_class BOOLEAN NOT NULL, 
	from_classes TEXT, 
	from_path TEXT NOT NULL, 
	from_reference TEXT, 
	CONSTRAINT pk_plan_moves PRIMARY KEY (sequence)
);

CREATE INDEX ix_plan_moves_subject_number ON plan_moves (subject_number);

CREATE TABLE deleted_classes (
	number INTEGER NOT NULL, 
	marking TEXT NOT NULL, 
	had_lists BOOLEAN NOT NULL, 
	CONSTRAINT pk_deleted_classes PRIMARY KEY (number)
);

CREATE TABLE folder_links (
	first_number INTEGER NOT NULL, 
	second_number INTEGER NOT NULL, 
	CONSTRAINT pk_folder_links PRIMARY KEY (first_number, second_number), 
	CONSTRAINT ck_folder_links_ordered CHECK (first_number < second_number), 
	CONSTRAINT fk_folder_links_first_number FOREIGN KEY(first_number) REFERENCES folders (number), 
	CONSTRAINT fk_folder_links_second_number FOREIGN KEY(second_number) REFERENCES folders (number)
);

CREATE INDEX ix_folder_links_second_number ON folder_links (second_number);

CREATE TABLE placements (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	item_number INTEGER NOT NULL, 
	folder_number INTEGER NOT NULL, 
	part_number INTEGER NOT NULL, 
	placed_at TEXT NOT NULL, 
	placed_by TEXT NOT NULL, 
	placer_number INTEGER, 
	CONSTRAINT pk_placements PRIMARY KEY (number), 
	CONSTRAINT uq_placements_item_number_folder_number UNIQUE (item_number, folder_number), 
	CONSTRAINT fk_placements_part_number_folder_number FOREIGN KEY(part_number, folder_number) REFERENCES parts (number, folder_number), 
	CONSTRAINT uq_placements_id UNIQUE (id), 
	CONSTRAINT fk_placements_item_number FOREIGN KEY(item_number) REFERENCES items (number), 
	CONSTRAINT fk_placements_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number), 
	CONSTRAINT fk_placements_placer_number FOREIGN KEY(placer_number) REFERENCES users (number)
);

CREATE INDEX ix_placements_folder_number_item_number ON placements (folder_number, item_number);

CREATE INDEX ix_placements_placer_number_placed_at ON placements (placer_number, placed_at);

CREATE TABLE message_keys (
	"key" INTEGER NOT NULL, 
	item_number INTEGER NOT NULL, 
	CONSTRAINT pk_message_keys PRIMARY KEY ("key", item_number)
)
 WITHOUT ROWID

;

CREATE TABLE item_links (
	item_number INTEGER NOT NULL, 
	relation TEXT NOT NULL, 
	other_number INTEGER NOT NULL, 
	reason TEXT, 
	linked_at TEXT NOT NULL, 
	linked_by TEXT NOT NULL, 
	CONSTRAINT pk_item_links PRIMARY KEY (item_number, relation, other_number), 
	CONSTRAINT fk_item_links_item_number FOREIGN KEY(item_number) REFERENCES items (number), 
	CONSTRAINT fk_item_links_other_number FOREIGN KEY(other_number) REFERENCES items (number)
);

CREATE INDEX ix_item_links_other_number ON item_links (other_number);

CREATE VIRTUAL TABLE search_words_vocabulary USING fts5vocab(search_words, row);

CREATE TABLE saved_searches (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	owner_number INTEGER, 
	name TEXT NOT NULL, 
	"query" TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	ordering TEXT NOT NULL, 
	CONSTRAINT pk_saved_searches PRIMARY KEY (number), 
	CONSTRAINT uq_saved_searches_id UNIQUE (id)
);

CREATE INDEX ix_saved_searches_owner_number ON saved_searches (owner_number);

CREATE TABLE search_defaults (
	name TEXT NOT NULL, 
	value TEXT, 
	CONSTRAINT pk_search_defaults PRIMARY KEY (name)
);

CREATE TABLE sending_limits (
	name TEXT NOT NULL, 
	marking TEXT, 
	CONSTRAINT pk_sending_limits PRIMARY KEY (name), 
	CONSTRAINT fk_sending_limits_marking FOREIGN KEY(marking) REFERENCES markings (name)
);

CREATE TABLE identities (
	issuer TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	CONSTRAINT pk_identities PRIMARY KEY (issuer, subject), 
	CONSTRAINT fk_identities_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE suggestion_features (
	item_number INTEGER NOT NULL, 
	edition INTEGER NOT NULL, 
	data BLOB NOT NULL, 
	CONSTRAINT pk_suggestion_features PRIMARY KEY (item_number), 
	CONSTRAINT fk_suggestion_features_item_number FOREIGN KEY(item_number) REFERENCES items (number) ON DELETE CASCADE
);

CREATE TABLE suggestion_links (
	hash INTEGER NOT NULL, 
	item_number INTEGER NOT NULL, 
	CONSTRAINT pk_suggestion_links PRIMARY KEY (hash, item_number), 
	CONSTRAINT fk_suggestion_links_item_number FOREIGN KEY(item_number) REFERENCES items (number) ON DELETE CASCADE
)
 WITHOUT ROWID

;

CREATE INDEX ix_suggestion_links_item_number ON suggestion_links (item_number);

CREATE TABLE suggestion_progress (
	item_number INTEGER NOT NULL
);

CREATE TABLE filing_habits (
	user_number INTEGER NOT NULL, 
	weights TEXT, 
	tilts BLOB NOT NULL, 
	outcomes TEXT, 
	learnt_until FLOAT NOT NULL, 
	CONSTRAINT pk_filing_habits PRIMARY KEY (user_number), 
	CONSTRAINT fk_filing_habits_user_number FOREIGN KEY(user_number) REFERENCES users (number) ON DELETE CASCADE
);

CREATE TABLE automatic_scopes (
	user_number INTEGER NOT NULL, 
	source TEXT NOT NULL, 
	considered_until INTEGER NOT NULL, 
	CONSTRAINT pk_automatic_scopes PRIMARY KEY (user_number, source), 
	CONSTRAINT fk_automatic_scopes_user_number FOREIGN KEY(user_number) REFERENCES users (number) ON DELETE CASCADE
);

CREATE TABLE automatic_filings (
	item_number INTEGER NOT NULL, 
	user_number INTEGER NOT NULL, 
	folder_number INTEGER NOT NULL, 
	confidence FLOAT NOT NULL, 
	filed_at TEXT NOT NULL, 
	was_right BOOLEAN, 
	CONSTRAINT pk_automatic_filings PRIMARY KEY (item_number), 
	CONSTRAINT fk_automatic_filings_item_number FOREIGN KEY(item_number) REFERENCES items (number) ON DELETE CASCADE, 
	CONSTRAINT fk_automatic_filings_user_number FOREIGN KEY(user_number) REFERENCES users (number) ON DELETE CASCADE
);

CREATE INDEX ix_automatic_filings_user_number_item_number ON automatic_filings (user_number, item_number);

CREATE INDEX ix_items_owned_records ON items (owner_number, number) WHERE state = 'record' AND owner_number IS NOT NULL;

CREATE TABLE earlier_versions (
	item_number INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	sha256 TEXT NOT NULL, 
	described TEXT NOT NULL, 
	text_key BLOB NOT NULL, 
	text_sealed BLOB NOT NULL, 
	CONSTRAINT pk_earlier_versions PRIMARY KEY (item_number, ordinal), 
	CONSTRAINT fk_earlier_versions_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE INDEX ix_earlier_versions_sha256 ON earlier_versions (sha256);

CREATE TABLE version_contents (
	sha256 TEXT NOT NULL, 
	item_number INTEGER NOT NULL, 
	CONSTRAINT pk_version_contents PRIMARY KEY (sha256, item_number), 
	CONSTRAINT fk_version_contents_sha256 FOREIGN KEY(sha256) REFERENCES contents (sha256), 
	CONSTRAINT fk_version_contents_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE TABLE document_paths (
	number INTEGER NOT NULL, 
	space_number INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	parent_key TEXT, 
	path TEXT NOT NULL, 
	item_number INTEGER, 
	sha256 TEXT, 
	is_home BOOLEAN NOT NULL, 
	saved_at TEXT NOT NULL, 
	gone_at TEXT, 
	CONSTRAINT pk_document_paths PRIMARY KEY (number), 
	CONSTRAINT fk_document_paths_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE INDEX ix_document_paths_item_number ON document_paths (item_number);

CREATE INDEX ix_document_paths_space_number_key ON document_paths (space_number, "key");

CREATE INDEX ix_document_paths_space_number_parent_key ON document_paths (space_number, parent_key);

CREATE TABLE templates (
	item_number INTEGER NOT NULL, 
	CONSTRAINT pk_templates PRIMARY KEY (item_number), 
	CONSTRAINT fk_templates_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE TABLE awaited_mail (
	tag TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	mailbox TEXT NOT NULL, 
	addin_id TEXT NOT NULL, 
	folder_id TEXT NOT NULL, 
	title TEXT, 
	marking TEXT NOT NULL, 
	choices TEXT, 
	asked_at TEXT NOT NULL, 
	until TEXT NOT NULL, 
	problem TEXT, 
	CONSTRAINT pk_awaited_mail PRIMARY KEY (tag), 
	CONSTRAINT fk_awaited_mail_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE dav_locks (
	token TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	place TEXT NOT NULL, 
	shared BOOLEAN NOT NULL, 
	deep BOOLEAN NOT NULL, 
	holder BLOB NOT NULL, 
	expires_at TEXT NOT NULL, 
	CONSTRAINT pk_dav_locks PRIMARY KEY (token), 
	CONSTRAINT fk_dav_locks_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE dav_properties (
	user_number INTEGER NOT NULL, 
	place TEXT NOT NULL, 
	name TEXT NOT NULL, 
	value BLOB NOT NULL, 
	CONSTRAINT pk_dav_properties PRIMARY KEY (user_number, place, name), 
	CONSTRAINT fk_dav_properties_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE scratch_files (
	user_number INTEGER NOT NULL, 
	place TEXT NOT NULL, 
	name TEXT NOT NULL, 
	size INTEGER NOT NULL, 
	sha256 TEXT NOT NULL, 
	saved_at TEXT NOT NULL, 
	file TEXT, 
	"key" BLOB, 
	item_id TEXT, 
	ordinal INTEGER, 
	CONSTRAINT pk_scratch_files PRIMARY KEY (user_number, place), 
	CONSTRAINT fk_scratch_files_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE save_keys (
	user_number INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	path TEXT NOT NULL, 
	item_number INTEGER NOT NULL, 
	is_home BOOLEAN NOT NULL, 
	CONSTRAINT pk_save_keys PRIMARY KEY (user_number, digest), 
	CONSTRAINT fk_save_keys_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE TABLE folder_documents (
	item_number INTEGER NOT NULL, 
	folder_number INTEGER NOT NULL, 
	kept_at TEXT NOT NULL, 
	CONSTRAINT pk_folder_documents PRIMARY KEY (item_number), 
	CONSTRAINT fk_folder_documents_item_number FOREIGN KEY(item_number) REFERENCES items (number), 
	CONSTRAINT fk_folder_documents_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number)
);

CREATE INDEX ix_folder_documents_folder_number ON folder_documents (folder_number);

CREATE TABLE folder_document_rules (
	folder_number INTEGER NOT NULL, 
	action TEXT NOT NULL, 
	days INTEGER NOT NULL, 
	CONSTRAINT pk_folder_document_rules PRIMARY KEY (folder_number), 
	CONSTRAINT fk_folder_document_rules_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number)
);

CREATE TABLE holds (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	CONSTRAINT pk_holds PRIMARY KEY (number), 
	CONSTRAINT uq_holds_id UNIQUE (id)
);

CREATE TABLE held_folders (
	hold_number INTEGER NOT NULL, 
	folder_number INTEGER NOT NULL, 
	CONSTRAINT pk_held_folders PRIMARY KEY (hold_number, folder_number), 
	CONSTRAINT fk_held_folders_hold_number FOREIGN KEY(hold_number) REFERENCES holds (number), 
	CONSTRAINT fk_held_folders_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number)
);

CREATE INDEX ix_held_folders_folder_number ON held_folders (folder_number);

CREATE TABLE saved_reports (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	owner_number INTEGER, 
	name TEXT NOT NULL, 
	report TEXT NOT NULL, 
	parameters TEXT, 
	CONSTRAINT pk_saved_reports PRIMARY KEY (number), 
	CONSTRAINT uq_saved_reports_id UNIQUE (id)
);

CREATE INDEX ix_saved_reports_owner_number ON saved_reports (owner_number);

CREATE INDEX ix_audit_events_actor_sequence ON audit_events (actor, sequence);

CREATE INDEX ix_audit_events_kind ON audit_events ((action || ''), sequence);

CREATE INDEX ix_audit_events_at_sequence ON audit_events (at, sequence);

CREATE INDEX ix_audit_events_folder_id ON audit_events (folder_id) WHERE folder_id IS NOT NULL;

CREATE TABLE renditions (
	item_number INTEGER NOT NULL, 
	source_sha256 TEXT NOT NULL, 
	sha256 TEXT, 
	size INTEGER, 
	failure TEXT, 
	tool TEXT NOT NULL, 
	made_at TEXT NOT NULL, 
	CONSTRAINT pk_renditions PRIMARY KEY (item_number, source_sha256), 
	CONSTRAINT fk_renditions_item_number FOREIGN KEY(item_number) REFERENCES items (number), 
	CONSTRAINT fk_renditions_sha256 FOREIGN KEY(sha256) REFERENCES contents (sha256)
);

CREATE INDEX ix_renditions_sha256 ON renditions (sha256);

CREATE TABLE schedules (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	code_key TEXT NOT NULL, 
	terms TEXT NOT NULL, 
	CONSTRAINT pk_schedules PRIMARY KEY (number), 
	CONSTRAINT uq_schedules_id UNIQUE (id), 
	CONSTRAINT uq_schedules_code_key UNIQUE (code_key)
);

CREATE TABLE schedule_revisions (
	schedule_number INTEGER NOT NULL, 
	revision INTEGER NOT NULL, 
	terms TEXT NOT NULL, 
	made_at TEXT NOT NULL, 
	made_by TEXT NOT NULL, 
	reason TEXT, 
	CONSTRAINT pk_schedule_revisions PRIMARY KEY (schedule_number, revision), 
	CONSTRAINT fk_schedule_revisions_schedule_number FOREIGN KEY(schedule_number) REFERENCES schedules (number)
);

CREATE TABLE schedule_allocations (
	subject_number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	schedule_number INTEGER, 
	how TEXT NOT NULL, 
	CONSTRAINT pk_schedule_allocations PRIMARY KEY (subject_number), 
	CONSTRAINT fk_schedule_allocations_schedule_number FOREIGN KEY(schedule_number) REFERENCES schedules (number)
);

CREATE INDEX ix_schedule_allocations_schedule_number ON schedule_allocations (schedule_number);

CREATE INDEX ix_schedule_allocations_kind ON schedule_allocations (kind);

CREATE TABLE schedule_history (
	sequence INTEGER NOT NULL, 
	subject_number INTEGER NOT NULL, 
	"before" TEXT, 
	"after" TEXT, 
	how TEXT NOT NULL, 
	made_at TEXT NOT NULL, 
	made_by TEXT NOT NULL, 
	reason TEXT, 
	CONSTRAINT pk_schedule_history PRIMARY KEY (sequence)
);

CREATE INDEX ix_schedule_history_subject_number ON schedule_history (subject_number);

CREATE TABLE external_events (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	description TEXT NOT NULL, 
	CONSTRAINT pk_external_events PRIMARY KEY (number), 
	CONSTRAINT uq_external_events_id UNIQUE (id), 
	CONSTRAINT uq_external_events_name_key UNIQUE (name_key)
);

CREATE TABLE event_notices (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	event_key TEXT NOT NULL, 
	folder_number INTEGER, 
	effective_on TEXT NOT NULL, 
	note TEXT, 
	CONSTRAINT pk_event_notices PRIMARY KEY (number), 
	CONSTRAINT uq_event_notices_id UNIQUE (id), 
	CONSTRAINT fk_event_notices_event_key FOREIGN KEY(event_key) REFERENCES external_events (name_key)
);

CREATE INDEX ix_event_notices_folder_number_event_key ON event_notices (folder_number, event_key);

CREATE TABLE stages_done (
	sequence INTEGER NOT NULL, 
	subject_number INTEGER NOT NULL, 
	schedule_number INTEGER NOT NULL, 
	action TEXT NOT NULL, 
	months INTEGER NOT NULL, 
	done_at TEXT NOT NULL, 
	CONSTRAINT pk_stages_done PRIMARY KEY (sequence), 
	CONSTRAINT fk_stages_done_schedule_number FOREIGN KEY(schedule_number) REFERENCES schedules (number)
);

CREATE INDEX ix_stages_done_subject_number ON stages_done (subject_number);

CREATE TABLE reviews (
	sequence INTEGER NOT NULL, 
	subject_number INTEGER NOT NULL, 
	schedule TEXT NOT NULL, 
	reviewed_at TEXT NOT NULL, 
	reviewed_by TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	CONSTRAINT pk_reviews PRIMARY KEY (sequence)
);

CREATE INDEX ix_reviews_subject_number ON reviews (subject_number);

CREATE TABLE retention_activity (
	subject_number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	at TEXT NOT NULL, 
	CONSTRAINT pk_retention_activity PRIMARY KEY (subject_number, kind)
);

CREATE TABLE stubs (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	title TEXT NOT NULL, 
	destroyed_by TEXT NOT NULL, 
	way TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	marking TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	destroyed_at TEXT NOT NULL, 
	closed_at TEXT, 
	sha256 TEXT, 
	path TEXT, 
	reference TEXT, 
	folder_id TEXT, 
	run_id TEXT, 
	class_number INTEGER, 
	owner_number INTEGER, medium TEXT, paper_confirmed_by TEXT, paper_confirmed_at TEXT, location TEXT, 
	CONSTRAINT pk_stubs PRIMARY KEY (number), 
	CONSTRAINT uq_stubs_id UNIQUE (id), 
	CONSTRAINT fk_stubs_marking FOREIGN KEY(marking) REFERENCES markings (name)
);

CREATE INDEX ix_stubs_folder_id ON stubs (folder_id);

CREATE INDEX ix_stubs_run_id ON stubs (run_id);

CREATE TABLE destroyed_originals (
	sha256 TEXT NOT NULL, 
	owner_number INTEGER NOT NULL, 
	CONSTRAINT pk_destroyed_originals PRIMARY KEY (sha256, owner_number)
);

CREATE INDEX ix_version_contents_item_number ON version_contents (item_number);

CREATE VIRTUAL TABLE search_words USING fts5(title, sender, addressed, cc, bcc, files, details, name, warnings, envelope, notes, body, content='', columnsize=0, tokenize='ascii');

CREATE TABLE search_engine (
	name TEXT NOT NULL, 
	store TEXT NOT NULL, 
	behind TEXT, 
	CONSTRAINT pk_search_engine PRIMARY KEY (name)
);

CREATE TABLE search_backlog (
	number INTEGER NOT NULL, 
	CONSTRAINT pk_search_backlog PRIMARY KEY (number)
);

CREATE TABLE disposal_runs (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	state TEXT NOT NULL, 
	steps TEXT, 
	bag TEXT, 
	user_number INTEGER, 
	CONSTRAINT pk_disposal_runs PRIMARY KEY (number), 
	CONSTRAINT uq_disposal_runs_id UNIQUE (id)
);

CREATE INDEX ix_disposal_runs_state ON disposal_runs (state);

CREATE TABLE disposal_entries (
	run_number INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	subject_id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	guard_id TEXT NOT NULL, 
	label TEXT NOT NULL, 
	action TEXT NOT NULL, 
	schedule TEXT NOT NULL, 
	due_on TEXT NOT NULL, 
	outcome TEXT NOT NULL, 
	cautions TEXT, 
	note TEXT, 
	erased INTEGER NOT NULL, 
	taken_out INTEGER NOT NULL, medium TEXT, paper TEXT, 
	CONSTRAINT pk_disposal_entries PRIMARY KEY (run_number, position), 
	CONSTRAINT fk_disposal_entries_run_number FOREIGN KEY(run_number) REFERENCES disposal_runs (number)
);

CREATE INDEX ix_disposal_entries_subject_id ON disposal_entries (subject_id);

CREATE INDEX ix_disposal_entries_run_number_outcome_position ON disposal_entries (run_number, outcome, position);

CREATE TABLE disposal_exports (
	run_number INTEGER NOT NULL, 
	object_id TEXT NOT NULL, 
	failure TEXT, 
	CONSTRAINT pk_disposal_exports PRIMARY KEY (run_number, object_id), 
	CONSTRAINT fk_disposal_exports_run_number FOREIGN KEY(run_number) REFERENCES disposal_runs (number)
);

CREATE TABLE disposal_certificates (
	run_number INTEGER NOT NULL, 
	signed TEXT NOT NULL, 
	CONSTRAINT pk_disposal_certificates PRIMARY KEY (run_number), 
	CONSTRAINT fk_disposal_certificates_run_number FOREIGN KEY(run_number) REFERENCES disposal_runs (number)
);

CREATE TABLE plan_views (
	id TEXT NOT NULL, 
	user_number INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	is_shown BOOLEAN NOT NULL, 
	CONSTRAINT pk_plan_views PRIMARY KEY (id), 
	CONSTRAINT uq_plan_views_user_number_name_key UNIQUE (user_number, name_key), 
	CONSTRAINT fk_plan_views_user_number FOREIGN KEY(user_number) REFERENCES users (number) ON DELETE CASCADE
);

CREATE TABLE plan_view_entries (
	view_id TEXT NOT NULL, 
	class_number INTEGER, 
	folder_number INTEGER, 
	CONSTRAINT fk_plan_view_entries_view_id FOREIGN KEY(view_id) REFERENCES plan_views (id) ON DELETE CASCADE, 
	CONSTRAINT fk_plan_view_entries_class_number FOREIGN KEY(class_number) REFERENCES classes (number) ON DELETE CASCADE, 
	CONSTRAINT fk_plan_view_entries_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number) ON DELETE CASCADE
);

CREATE INDEX ix_plan_view_entries_folder_number ON plan_view_entries (folder_number);

CREATE INDEX ix_plan_view_entries_class_number ON plan_view_entries (class_number);

CREATE INDEX ix_plan_view_entries_view_id ON plan_view_entries (view_id);

CREATE TABLE help_notes (
	topic TEXT NOT NULL, 
	text TEXT NOT NULL, 
	CONSTRAINT pk_help_notes PRIMARY KEY (topic)
);

CREATE TABLE shared_values (
	name TEXT NOT NULL, 
	value TEXT, 
	CONSTRAINT pk_shared_values PRIMARY KEY (name)
);

CREATE TABLE locations (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	path TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	parent_number INTEGER, 
	path_key TEXT NOT NULL, 
	note TEXT, 
	retired_at TEXT, 
	CONSTRAINT pk_locations PRIMARY KEY (number), 
	CONSTRAINT uq_locations_id UNIQUE (id), 
	CONSTRAINT fk_locations_parent_number FOREIGN KEY(parent_number) REFERENCES locations (number), 
	CONSTRAINT uq_locations_path_key UNIQUE (path_key)
);

CREATE INDEX ix_locations_parent_number ON locations (parent_number);

CREATE INDEX ix_folders_location_number ON folders (location_number);

CREATE INDEX ix_parts_location_number ON parts (location_number);

CREATE TABLE signature_checks (
	item_number INTEGER NOT NULL, 
	ordinal INTEGER NOT NULL, 
	original TEXT NOT NULL, 
	checked_at TEXT NOT NULL, 
	checked_by TEXT NOT NULL, 
	extent TEXT NOT NULL, 
	imported BOOLEAN NOT NULL, 
	summary TEXT NOT NULL, 
	signatures TEXT NOT NULL, 
	CONSTRAINT pk_signature_checks PRIMARY KEY (item_number, ordinal), 
	CONSTRAINT fk_signature_checks_item_number FOREIGN KEY(item_number) REFERENCES items (number)
);

CREATE TABLE trust_entries (
	fingerprint TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	valid_from TEXT NOT NULL, 
	valid_until TEXT, 
	added_at TEXT NOT NULL, 
	added_by TEXT NOT NULL, 
	der BLOB NOT NULL, 
	CONSTRAINT pk_trust_entries PRIMARY KEY (fingerprint)
);

CREATE TABLE signature_options (
	extent TEXT NOT NULL, 
	CONSTRAINT pk_signature_options PRIMARY KEY (extent)
);

CREATE TABLE loans (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	folder_number INTEGER NOT NULL, 
	part_number INTEGER, 
	note TEXT, 
	user_number INTEGER, 
	location_number INTEGER, 
	holder TEXT NOT NULL, 
	due_on DATE, 
	ended_at TEXT, 
	ending TEXT, 
	CONSTRAINT pk_loans PRIMARY KEY (number), 
	CONSTRAINT uq_loans_id UNIQUE (id), 
	CONSTRAINT fk_loans_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number), 
	CONSTRAINT fk_loans_part_number FOREIGN KEY(part_number) REFERENCES parts (number), 
	CONSTRAINT fk_loans_user_number FOREIGN KEY(user_number) REFERENCES users (number), 
	CONSTRAINT fk_loans_location_number FOREIGN KEY(location_number) REFERENCES locations (number)
);

CREATE INDEX ix_loans_ended_at ON loans (ended_at);

CREATE INDEX ix_loans_user_number ON loans (user_number);

CREATE INDEX ix_loans_location_number ON loans (location_number);

CREATE INDEX ix_loans_part_number ON loans (part_number);

CREATE INDEX ix_loans_folder_number ON loans (folder_number);

CREATE TABLE folder_requests (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	folder_number INTEGER NOT NULL, 
	part_number INTEGER, 
	note TEXT, 
	user_number INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	wanted_on DATE NOT NULL, 
	due_at TEXT NOT NULL, 
	mailed TEXT, 
	CONSTRAINT pk_folder_requests PRIMARY KEY (number), 
	CONSTRAINT uq_folder_requests_id UNIQUE (id), 
	CONSTRAINT fk_folder_requests_folder_number FOREIGN KEY(folder_number) REFERENCES folders (number), 
	CONSTRAINT fk_folder_requests_part_number FOREIGN KEY(part_number) REFERENCES parts (number), 
	CONSTRAINT fk_folder_requests_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

CREATE INDEX ix_folder_requests_folder_number ON folder_requests (folder_number);

CREATE INDEX ix_folder_requests_user_number ON folder_requests (user_number);

CREATE INDEX ix_folder_requests_part_number ON folder_requests (part_number);

CREATE TABLE circulation_options (
	tell TEXT NOT NULL, 
	keeper_number INTEGER, 
	CONSTRAINT pk_circulation_options PRIMARY KEY (tell), 
	CONSTRAINT fk_circulation_options_keeper_number FOREIGN KEY(keeper_number) REFERENCES users (number)
);

CREATE TABLE decryption_keys (
	id TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	institution_code TEXT NOT NULL, 
	department TEXT NOT NULL, 
	created_by TEXT NOT NULL, 
	modified_by TEXT NOT NULL, 
	created_at TEXT NOT NULL, 
	modified_at TEXT NOT NULL, 
	name TEXT NOT NULL, 
	fingerprint TEXT NOT NULL, 
	algorithm TEXT NOT NULL, 
	at_capture BOOLEAN NOT NULL, 
	key_ids TEXT, 
	sealed BLOB NOT NULL, 
	CONSTRAINT pk_decryption_keys PRIMARY KEY (number), 
	CONSTRAINT uq_decryption_keys_id UNIQUE (id), 
	CONSTRAINT uq_decryption_keys_fingerprint UNIQUE (fingerprint)
);

CREATE TABLE user_certificates (
	user_number INTEGER NOT NULL, 
	fingerprint TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	expires_at TEXT NOT NULL, 
	key_ids TEXT, 
	CONSTRAINT pk_user_certificates PRIMARY KEY (user_number, fingerprint), 
	CONSTRAINT fk_user_certificates_user_number FOREIGN KEY(user_number) REFERENCES users (number)
);

PRAGMA defer_foreign_keys = ON;

INSERT INTO alembic_version VALUES ('0032');

INSERT INTO markings VALUES ('unclassified', 0);

INSERT INTO markings VALUES ('restricted', 10);

INSERT INTO markings VALUES ('confidential', 20);

INSERT INTO markings VALUES ('secret', 30);

INSERT INTO markings VALUES ('top-secret', 40);

INSERT INTO schemes VALUES (:id, 0, '', '', 'Capture Gateway', :now, 'Capture Gateway', :now, 'Main', 'main', NULL);

INSERT INTO suggestion_progress VALUES (0);

PRAGMA defer_foreign_keys = OFF;

CREATE TRIGGER audit_events_no_update BEFORE UPDATE ON audit_events BEGIN SELECT RAISE(ABORT, 'audit events cannot be changed'); END;

CREATE TRIGGER audit_events_no_delete BEFORE DELETE ON audit_events BEGIN SELECT RAISE(ABORT, 'audit events cannot be deleted'); END;

CREATE TRIGGER components_no_update BEFORE UPDATE ON components BEGIN SELECT RAISE(ABORT, 'components cannot be changed'); END;

CREATE TRIGGER audit_events_no_replace BEFORE INSERT ON audit_events WHEN EXISTS (SELECT 1 FROM audit_events WHERE sequence = NEW.sequence) BEGIN SELECT RAISE(ABORT, 'audit events cannot be replaced'); END;

CREATE TRIGGER items_no_update BEFORE UPDATE OF id, number, institution_code, department, created_by, created_at, message ON items  BEGIN SELECT RAISE(ABORT, 'what was captured cannot be changed'); END;

CREATE TRIGGER items_no_new_content BEFORE UPDATE OF sha256, size, versions ON items WHEN OLD.state = 'record' OR NOT EXISTS (SELECT 1 FROM earlier_versions WHERE item_number = OLD.number AND sha256 = OLD.sha256) BEGIN SELECT RAISE(ABORT, 'what was captured cannot be changed'); END;

CREATE TRIGGER items_no_undeclaring BEFORE UPDATE OF state ON items WHEN OLD.state = 'record' AND NEW.state <> 'record' BEGIN SELECT RAISE(ABORT, 'a record cannot be changed back into a document'); END;

CREATE TRIGGER versions_no_update BEFORE UPDATE ON earlier_versions  BEGIN SELECT RAISE(ABORT, 'versions cannot be changed'); END;

CREATE TRIGGER items_no_delete BEFORE DELETE ON items WHEN NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.number) BEGIN SELECT RAISE(ABORT, 'items cannot be deleted'); END;

CREATE TRIGGER components_no_delete BEFORE DELETE ON components WHEN NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) AND NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept ON kept.item_number = items.number AND kept.sha256 = items.sha256 WHERE items.number = OLD.item_number AND items.state = 'document') BEGIN SELECT RAISE(ABORT, 'components cannot be deleted'); END;

CREATE TRIGGER versions_no_delete BEFORE DELETE ON earlier_versions WHEN NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) BEGIN SELECT RAISE(ABORT, 'versions cannot be deleted'); END;

CREATE TRIGGER version_contents_no_delete BEFORE DELETE ON version_contents WHEN NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.item_number) BEGIN SELECT RAISE(ABORT, 'versions cannot be deleted'); END;
