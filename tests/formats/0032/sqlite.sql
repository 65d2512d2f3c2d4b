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
INSERT INTO alembic_version VALUES ('0032');
INSERT INTO audit_events VALUES (1, '2026-12-20T09:50:33.719510Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0032","setup_sha256":{"markings":[null,"49818ae9f9621b712af08b9e5caf48a44fcd6c6f4d7d4b5ccf62449b17bf2837"]}}', 'a9d4abe9f442fe6f3183abbe014b5ec7d8416f5355d885b9c35bca338359314a');
INSERT INTO audit_events VALUES (2, '2026-12-20T09:50:33.735379Z', 'operator', 'operator', 'user.created', '01a292dc-3107-7e55-b5f6-edc0bd9a4d7d', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"],"setup_sha256":{"user 1":[null,"3a1967737347123234edf074727ba015690960763cbaa47b8646e609fdb68469"]}}', '188407634a95b4ffdbfbb1bd86ffbd985cf8193dee74134ce10e65bd8bc0dc93');
INSERT INTO audit_events VALUES (3, '2026-12-20T09:50:34.341570Z', 'operator', 'operator', 'token.created', '01a292dc-3365-71a2-819f-2915864d2093', 'Token of mia', NULL, '{"days":null,"scope":"full"}', '598498fc60f2a04bfd53a59e834ed06e1248acbc2c6c777753f31e9d5c005992');
INSERT INTO audit_events VALUES (4, '2026-12-20T09:50:34.888867Z', 'operator', 'operator', 'user.created', '01a292dc-3588-724f-8c0c-1bb0a9bcd7b7', 'ana', NULL, '{"clearance":"secret","roles":["user"],"setup_sha256":{"user 3":[null,"af4de0d52736fc4933c125ca9f569bf843611f10921a89df53f30759547ca0f9"]}}', '89dda4514351e24926e2cad089f6ac71660366e232a30bb87c7bd43bf9b74370');
INSERT INTO audit_events VALUES (5, '2026-12-20T09:50:35.486276Z', 'operator', 'operator', 'token.created', '01a292dc-37de-7126-af19-4635c132dd5b', 'Token of ana', NULL, '{"days":null,"scope":"full"}', '8a5b71afe8bc2c2494345597fbf7dc7e2cfd9333e1ab23ac9b095057c9c3ca9e');
INSERT INTO audit_events VALUES (6, '2026-12-20T09:50:36.086358Z', 'operator', 'operator', 'user.created', '01a292dc-3a36-7d5c-aa1c-7f6710e6fda8', 'ben', NULL, '{"clearance":"unclassified","roles":["user"],"setup_sha256":{"user 5":[null,"b86a1d54a28fbf644bb9cf44f6c9c279305edf2ba1d58f26fe6ae75b67ab7be9"]}}', '19392b2277ed16deb4d853e9ed08b0ff5c1b1162ef873b1629d3c9ffd4c9294c');
INSERT INTO audit_events VALUES (7, '2026-12-20T09:50:36.733107Z', 'operator', 'operator', 'token.created', '01a292dc-3cbd-70c9-b732-abd39f5f7258', 'Token of ben', NULL, '{"days":null,"scope":"full"}', 'c60e82f550d406fc9d29997280448e28a4002925416e91332b569b3c5437f254');
INSERT INTO audit_events VALUES (8, '2026-12-20T09:50:37.318373Z', 'operator', 'operator', 'group.created', '01a292dc-3f06-7267-ad77-57a42845790c', 'Legal', NULL, '{"members":["ana","mia"],"setup_sha256":{"group 7":[null,"6c3033d4dffe5e969edece91f42fc1d350444dd0fab51624a49090fbbeb452da"]}}', '5c89079b700b477687b77db7cfae2957016b65ca93ff018ab12bc1e181e5996f');
INSERT INTO audit_events VALUES (9, '2026-12-20T09:50:38.162109Z', 'operator', 'operator', 'class.created', '01a292dc-4252-794f-b3df-ffaae36019b1', 'Admin', NULL, '{"class_sha256":"7727eaf77b5b28bba085bd8a82f8a93355c8ce7d99a53fce3082746f63ed3346","marking":"unclassified"}', '3687dce3b364172e9b7c0548a815360bc8dc0c9d60ba9c61e5ba5797946e8a41');
INSERT INTO audit_events VALUES (10, '2026-12-20T09:50:38.162109Z', 'operator', 'operator', 'folder.created', '01a292dc-4252-7193-9b67-7ac34227833e', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', 'b70bf103a01a1928be6cc2b2c0a2c99891323be6762a2f8883fab2a51df5b5ad');
INSERT INTO audit_events VALUES (11, '2026-12-20T09:50:38.162109Z', 'operator', 'operator', 'part.opened', '01a292dc-4252-7a34-ac02-31c3043f7426', 'Part 1', '01a292dc-4252-7193-9b67-7ac34227833e', '{"folder":"Admin/Rotas","folder_sha256":"a665861d65e09243cfb38a330b85ee83d5739aad196322c8221ba7b83ec56768","parts_sha256":"54869a07d064e0983021812d0ce49849c3133aa83f9f9396368b14180b1951ef"}', 'b87e1c5fc5474399486ae697699467457b4aecd0fe037a35459b7c9c1a8ea8bb');
INSERT INTO audit_events VALUES (12, '2026-12-20T09:50:38.162109Z', 'operator', 'operator', 'source.added', '01a292dc-4252-7609-819c-18b816018bf2', 'share', '01a292dc-4252-7193-9b67-7ac34227833e', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpbreztf02/sqlite/share?settle=0"}', '9409207f072ed1a56ce78999753639540d1606639253c6318b62208a7f2f7c86');
INSERT INTO audit_events VALUES (13, '2026-12-20T09:50:38.933975Z', 'operator', 'operator', 'item.captured', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"metadata_sha256":"f89b0bd34e6cf5ac4079145407ed578ec9d805b07bfa4af98bb105109bbab577","place":"/tmp/tmpbreztf02/sqlite/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', '20f77f98b488404c0f914621292a37a47542779e577285f1aa42ae2eab89a41b');
INSERT INTO audit_events VALUES (14, '2026-12-20T09:50:38.933975Z', 'operator', 'operator', 'item.fixity-checked', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '82740a5eb685eff6f03dc4e5042ea3a070b6df6d31a56e05347ea5c18a73baa7');
INSERT INTO audit_events VALUES (15, '2026-12-20T09:50:38.933975Z', 'operator', 'operator', 'item.format-identified', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '9bc118c1085b04f3b659667d4ec26453dfce98a6ada61821bc79a8b8994d93d9');
INSERT INTO audit_events VALUES (16, '2026-12-20T09:50:38.933975Z', 'operator', 'operator', 'item.metadata-extracted', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '5f3522156442eedf81c295d33737ecf9946568be95aff0820d30de9e02d602a2');
INSERT INTO audit_events VALUES (17, '2026-12-20T09:50:38.933975Z', 'operator', 'operator', 'item.declared', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', '01a292dc-4252-7193-9b67-7ac34227833e', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"60b77e1a2d384629a4884349593200e7e8e00c632425982e581bdb43cc7c9457","part":1,"placement":"01a292dc-4555-7628-98c0-35c470b12a5a","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', '1f5b826cfc71ae3596be4d5f2d7aa5a91c279ba92748ffa8ac0896a628574873');
INSERT INTO audit_events VALUES (18, '2026-12-20T09:50:39.708119Z', 'operator', 'operator', 'source.paused', '01a292dc-4252-7609-819c-18b816018bf2', 'share', NULL, '{}', '4878265f876ae9f290c5eede09f6c0772c4454007adbfb79f35a000621a33155');
INSERT INTO audit_events VALUES (19, '2026-12-20T09:50:40.962960Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '17d08eb6e96225de78430ac4558823f62963bb9b4c43009854750f6ae485b73d');
INSERT INTO audit_events VALUES (20, '2026-12-20T09:50:42.331910Z', 'mia', 'user', 'class.created', '01a292dc-529b-72ff-892a-36da341f3e2f', 'Finance', NULL, '{"class_sha256":"ade132ef3383c9e12136a49a63984d936db54cca09d23721345eab0a3a5a3b3b","marking":"unclassified"}', '2356fcaba29ab1a6786e1e00a4227c9666111d82a61fc00484eabc150ab50c25');
INSERT INTO audit_events VALUES (21, '2026-12-20T09:50:42.331910Z', 'mia', 'user', 'class.created', '01a292dc-529b-7c49-8473-34bcc201bd16', 'Finance/Procurement', NULL, '{"class_sha256":"dbf3c4bdaff04be705b0680507fc72d77c64683db715bf0a96f0ba40ed962fed","marking":"unclassified"}', '5b42d205674cd65a1f9944f4d9c6f5e02e013e543088883408d977874e0157a7');
INSERT INTO audit_events VALUES (22, '2026-12-20T09:50:42.331910Z', 'mia', 'user', 'folder.created', '01a292dc-529b-7e17-9b41-eb6045b26437', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', 'a7e30ed8880ca25e65eb60312cf2ceeff14fa50db4ac94078cc1d5769a652eb2');
INSERT INTO audit_events VALUES (23, '2026-12-20T09:50:42.331910Z', 'mia', 'user', 'part.opened', '01a292dc-529b-72a4-b8ee-3bab550c2cf7', 'Part 1', '01a292dc-529b-7e17-9b41-eb6045b26437', '{"folder":"Finance/Procurement/Contract 14","folder_sha256":"d7f5605402892b7eeb8f3ab886dd2b383545521337f8330018c56c05b9fc2c37","parts_sha256":"0ad4fd396b18a9a5154b4cbb92c03bb81fbfcc574014b6533bea8954aae1ba10"}', 'ac464db2ae642e35ced27b11e21af0dd1d56e9d8c40d418ef498930ce98095ec');
INSERT INTO audit_events VALUES (24, '2026-12-20T09:50:42.383405Z', 'mia', 'user', 'class.created', '01a292dc-52cf-7a56-8905-aa50153d5ce4', 'Legal', NULL, '{"class_sha256":"b9d4305409d4b591ddb51c315e43a5c44d2be728abb2e32ed01e90e4de32e230","marking":"unclassified"}', 'dde1402eea48b203e0363f5e058d9c26db6d8c9ff581dc2f0a930d967bb4337d');
INSERT INTO audit_events VALUES (25, '2026-12-20T09:50:42.383405Z', 'mia', 'user', 'folder.created', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', 'b774aaa84532265d610d921ed46926b6f2812c4ef2e61367999c846d0b850f23');
INSERT INTO audit_events VALUES (26, '2026-12-20T09:50:42.383405Z', 'mia', 'user', 'part.opened', '01a292dc-52cf-7119-958b-13de9ec70ce8', 'Part 1', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', '{"folder":"Legal/Zürich dispute","folder_sha256":"d4ca222dd1f24e682b8842a61f8b6e7d6571ef6bc3ffb8abb3710464e0d36058","parts_sha256":"911f7dd9bb5a9138b9747b2dc6e0e5efc2d64a4c57da5b0617c55dfaf557b600"}', '803fa706fcf680a73091ade222bd58a74217e0354fe3d7c9cc227ef3656e97aa');
INSERT INTO audit_events VALUES (27, '2026-12-20T09:50:42.401452Z', 'mia', 'user', 'folder.access-changed', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 'Legal/Zürich dispute', NULL, '{"access_sha256":"9291433290b74d2ecacb775e7309388b7a28ccd9530a3aeaad6a24970c223575","after":{"groups":["Legal"]},"before":{"groups":[]},"folder_sha256":"d4ca222dd1f24e682b8842a61f8b6e7d6571ef6bc3ffb8abb3710464e0d36058","parts_sha256":"911f7dd9bb5a9138b9747b2dc6e0e5efc2d64a4c57da5b0617c55dfaf557b600","reason":""}', '3500adca59607036f7c90689cf2d52187378f1e9971152a4d2163a2a053f154d');
INSERT INTO audit_events VALUES (28, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.captured', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"metadata_sha256":"eb824cfc1fb573e27147d212e677e1ea255436626e51961ad55a3d52573d2f02","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '33f99075e0d5ce9fe31f84f325c0e960290a21e9d5913890bd4a3a627362850f');
INSERT INTO audit_events VALUES (29, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'ba6070a860d27e1094ed7d58606b6102d96cb210ace47ca4cf49edd31a3b7893');
INSERT INTO audit_events VALUES (30, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.format-identified', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', '807111f5a9e772b08d934096e66c6e5c587e7037a0041568d59138f534434941');
INSERT INTO audit_events VALUES (31, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', 'd58a0f99d0bf66e3e56a2d7453c366a52fa735fa85f20d40c7cfa9869c928bcf');
INSERT INTO audit_events VALUES (32, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.format-identified', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'b75be5157cf978d85f581ddb67975ecfb83e41a7491ce1431fcb908c14d33b18');
INSERT INTO audit_events VALUES (33, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '3917d11f401a29c9cdc6518a0313fc5de5b4ef759c91feea21115953b7c4f763');
INSERT INTO audit_events VALUES (34, '2026-12-20T09:50:42.473622Z', 'mia', 'user', 'item.declared', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', '01a292dc-529b-7e17-9b41-eb6045b26437', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"4a06ab6504499811eee45fe6b3c9a809ce5015dedec0cc101e37ab6d5164b78c","part":1,"placement":"01a292dc-5329-766e-9f4b-9ae6fc35cd4a","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '54c029813c364d50797fc5bf9bc5b2c9867be7074423722c267137958642879a');
INSERT INTO audit_events VALUES (35, '2026-12-20T09:50:42.550228Z', 'mia', 'user', 'item.captured', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"metadata_sha256":"52e1cf23400919c1a05d01fb4a80d20ac7a7521c090a1b7053287b3a82f1809d","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', '4f118b809cc89450d9fa891c40075cfecf0b91737297cc90d18ebd64f99d631b');
INSERT INTO audit_events VALUES (36, '2026-12-20T09:50:42.550228Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '1dbc34a6131a822e8b59065bc1ef0b4f9ecdd62aa4f7fbba3a06dbc4db40808f');
INSERT INTO audit_events VALUES (37, '2026-12-20T09:50:42.550228Z', 'mia', 'user', 'item.format-identified', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '6fe919c4fee92853346a3f7b8294b123fc8a7fbfd710e096c7c153226bc5e91b');
INSERT INTO audit_events VALUES (38, '2026-12-20T09:50:42.550228Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '40f67d853aef4cef49313286d326cf8f7415877fc14720b714b968e839f54361');
INSERT INTO audit_events VALUES (39, '2026-12-20T09:50:42.550228Z', 'mia', 'user', 'item.declared', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', '01a292dc-529b-7e17-9b41-eb6045b26437', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"9b84ce39929d42ae14a9108890faa43837e032b9081dd80ef81bacb009d67210","part":1,"placement":"01a292dc-5376-7012-b602-b21dee353888","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', '058612fc576006958127ec0aab103b3155cdae20e6aaf92574bd3d54c9fc2f97');
INSERT INTO audit_events VALUES (40, '2026-12-20T09:50:42.575499Z', 'mia', 'user', 'item.captured', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"metadata_sha256":"27f7f7d05804342d2a428fd4d1c50c6d25ab8b8433a322bf96ea259c07494cae","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', '5d594d8cdbce7160f0623a6417024f44727b28aabbac9ecf2984b3376f63c98d');
INSERT INTO audit_events VALUES (41, '2026-12-20T09:50:42.575499Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '8a284a9065e126bc9fe06965470b7daa37a943180fd7e2c4988ad8c2c770730a');
INSERT INTO audit_events VALUES (42, '2026-12-20T09:50:42.575499Z', 'mia', 'user', 'item.format-identified', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '0e98a8aa30a345de4456a6b330d5fcb02a4a140a28fcfbee8ae13243cb95523a');
INSERT INTO audit_events VALUES (43, '2026-12-20T09:50:42.575499Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', 'de479ae7993780bdf165a821d13634d3e1426aaf58cbac1a4642a21e5f2a1138');
INSERT INTO audit_events VALUES (44, '2026-12-20T09:50:42.575499Z', 'mia', 'user', 'item.declared', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"881049020df394467ee446013cfb1fdfd9fafcef757f6c49a36d2fd3a0322017","part":1,"placement":"01a292dc-538f-7d73-a3e2-6356fa97bbfe","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', 'daed77a9481ec4235630990f69b3915333cc1a115f5b3360dfe8ba35aac3f1a2');
INSERT INTO audit_events VALUES (45, '2026-12-20T09:50:42.595289Z', 'mia', 'user', 'item.captured', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"metadata_sha256":"8660df022bd570cea7f10424178206f08eeb76d78bea84bef621459f131b37de","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', '0901d60fcb345e469a35224269c8a842f60a01662585b706d3843ac13b50529e');
INSERT INTO audit_events VALUES (46, '2026-12-20T09:50:42.595289Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '2b9bb766e9506c06c110a6e2e3cb69eec04f4c1acc0234c145b035d8fa382cf2');
INSERT INTO audit_events VALUES (47, '2026-12-20T09:50:42.595289Z', 'mia', 'user', 'item.format-identified', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '419e81ec239159a5d43b624ae90d0ac0d8524a7d47c35bf4de8959cffaff8b7f');
INSERT INTO audit_events VALUES (48, '2026-12-20T09:50:42.595289Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '3baccb970300c2be0397c34180232aebc7aff66b78e52b3eefb1841f5345558c');
INSERT INTO audit_events VALUES (49, '2026-12-20T09:50:42.758547Z', 'mia', 'user', 'item.version-added', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"metadata_sha256":"46f90a7d684a5481df54b7a80781819215adad8e6029c340f3abeaf65bd5feae","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', '2e1900bf0e9456c0707f51f3e8b733adebde4e3c3dd0374434f29c8fba91992f');
INSERT INTO audit_events VALUES (50, '2026-12-20T09:50:42.758547Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '450114d76caa21075ed72383deef3a08701d5e237591340694d4537e8d707375');
INSERT INTO audit_events VALUES (51, '2026-12-20T09:50:42.758547Z', 'mia', 'user', 'item.format-identified', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '76ec6ebc73a330cb47032a9f915648da04867894094eab32b18e6defda3cf9e5');
INSERT INTO audit_events VALUES (52, '2026-12-20T09:50:42.758547Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'f7fee861a7a0f12155a8ce4970a4258c3f93d2495fc9ff025d37147e24bd1868');
INSERT INTO audit_events VALUES (53, '2026-12-20T09:50:42.791005Z', 'mia', 'user', 'item.declared', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', '01a292dc-529b-7e17-9b41-eb6045b26437', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"9339064a7433bd4c936ce1a079d4594c5e8bccbb8039a97052875770ce756c4a","part":1,"placement":"01a292dc-5467-7636-a672-a68eddffdc53","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', 'fa0edf14088ed4f93440a85ea0e69996e9c788c17e9e1cfd5f96aff4e48812a8');
INSERT INTO audit_events VALUES (54, '2026-12-20T09:50:42.825701Z', 'mia', 'user', 'item.captured', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"metadata_sha256":"51a963a77c1840cd8be6fa994be096e90461a233561b81318155ab793453c937","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', 'e3397c60e8c09b568383e1a26460359434ec1d5794ad9a6c7c96d2ab63a738a7');
INSERT INTO audit_events VALUES (55, '2026-12-20T09:50:42.825701Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6342744bbe6c23daa94eb22c03814414b4a0d052b14f69cd5f01d1c855da2faa');
INSERT INTO audit_events VALUES (56, '2026-12-20T09:50:42.825701Z', 'mia', 'user', 'item.format-identified', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'abe37ec164643b5e9ce4b5dd24b45d8474010b21955f89148e834002110c4a40');
INSERT INTO audit_events VALUES (57, '2026-12-20T09:50:42.825701Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '5e63a9bf28b0ce769e5921288776eaeccdcbd345553570daa900a944ae2488a7');
INSERT INTO audit_events VALUES (58, '2026-12-20T09:50:42.867697Z', 'mia', 'user', 'item.version-added', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"metadata_sha256":"6b726a4a2f18fe86e35a5f08bdace93aabdfc16d31161d6d434a4622b62c3c7f","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', 'bf86fc03ba917b20b8fa3c5f6a3051f94ff60f3cd7effa04e6c586bf5d3ca463');
INSERT INTO audit_events VALUES (59, '2026-12-20T09:50:42.867697Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '3cdd17c5884fdd08cd214c1f1993c0c9bbc7fbc2ad8cfb56a20125a8ec7ff9a5');
INSERT INTO audit_events VALUES (60, '2026-12-20T09:50:42.867697Z', 'mia', 'user', 'item.format-identified', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '8724109ccd6cb145140fdd7282a2db351699e3c81467b4dd968b71b18adb1ff5');
INSERT INTO audit_events VALUES (61, '2026-12-20T09:50:42.867697Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'b3c1ce7c8d3d59818bbe0bdca025581ce27b2e97c61b8f333fb98e3c23043b42');
INSERT INTO audit_events VALUES (62, '2026-12-20T09:50:42.884508Z', 'mia', 'user', 'item.placed', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"90798b9e11186ba5d6011beb07cb0e045c0c54a5396b760783ec07cf4c9535be","part":1,"placement":"01a292dc-54c4-7f90-853c-53de327d0139","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', 'ec2bf17b681af5146e2a858926da57ade6a565ef4d241ca38f415939eba8fbc9');
INSERT INTO audit_events VALUES (63, '2026-12-20T09:50:42.908249Z', 'mia', 'user', 'folder.created', '01a292dc-54dc-7009-8d5e-796a20ef253b', 'Admin/Menus', NULL, '{"marking":"unclassified"}', '195f3b286834090467d326d55ba7f6fe8edf211f8863831328cef504d837fbdc');
INSERT INTO audit_events VALUES (64, '2026-12-20T09:50:42.908249Z', 'mia', 'user', 'part.opened', '01a292dc-54dc-7582-9b9a-4c108b50c9b5', 'Part 1', '01a292dc-54dc-7009-8d5e-796a20ef253b', '{"folder":"Admin/Menus","folder_sha256":"c85515cc87d7c7bad42be22327a0df876d0585da7f9fcbcfb07905cca233950e","parts_sha256":"359aad43f8988cb2f0f2159289a86f48bf1298ced283d144fe3908f6b2edc06e"}', '3b14d1c06a5dcca9793afae1987a70452f10b988454256f12372fb91d61dd126');
INSERT INTO audit_events VALUES (65, '2026-12-20T09:50:42.924728Z', 'mia', 'user', 'item.captured', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', NULL, '{"metadata_sha256":"296eb9e7e7dfa47d6fd54e232a3d6e6fe1f6bcb8144817adffa11c57c1c2d74e","place":"menu.txt","route":"api","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","size":15}', '86c28d1e7ef0cca8968b228d423d5549b01d5db69ef2a122b963b69d7e37ecdb');
INSERT INTO audit_events VALUES (66, '2026-12-20T09:50:42.924728Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '8d18c1fc4577ed051bb2d4af820290b588f4b322b40e469e0c012240da01f05c');
INSERT INTO audit_events VALUES (67, '2026-12-20T09:50:42.924728Z', 'mia', 'user', 'item.format-identified', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '7b166cee123854b5b71da8907bc38bc93d013f79a6968d6ae8ed30affe8481ac');
INSERT INTO audit_events VALUES (68, '2026-12-20T09:50:42.924728Z', 'mia', 'user', 'item.metadata-extracted', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '508cccfb1f6718fc2900618bc36094117a8e15fe09a49bc2fbde79f4c27ff12c');
INSERT INTO audit_events VALUES (69, '2026-12-20T09:50:42.924728Z', 'mia', 'user', 'item.declared', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', '01a292dc-54dc-7009-8d5e-796a20ef253b', '{"folder":"Admin/Menus","marking":"unclassified","metadata_sha256":"c6361d4030fea06f2f6ad344d31d86fed60960f1150dd2c0227de4ef23ee6bf2","part":1,"placement":"01a292dc-54ec-7424-b3f8-a740fa61b7c8","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3"}', 'b3a8d8b8c114f223ea248fc9903425c2402b62d10265e6297e4968badf5cea15');
INSERT INTO audit_events VALUES (70, '2026-12-20T09:50:42.948804Z', 'mia', 'user', 'schedule.defined', '01a292dc-5504-7c90-b418-28011a343478', 'OLD (OLD)', NULL, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","retention_sha256":"392480a3e3f9cb10d79c37e8662a48a9b04edfe7a1128c3b7cf08fca35cc683b","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '4e3399793ef174c65503777f9ce6785a1943ea451ecd3de593877e2383a6c18d');
INSERT INTO audit_events VALUES (71, '2026-12-20T09:50:42.966226Z', 'mia', 'user', 'folder.scheduled', '01a292dc-54dc-7009-8d5e-796a20ef253b', 'Admin/Menus', NULL, '{"after":{"schedule":"OLD"},"before":{"schedule":null},"folder_sha256":"c85515cc87d7c7bad42be22327a0df876d0585da7f9fcbcfb07905cca233950e","inherited":false,"parts_sha256":"359aad43f8988cb2f0f2159289a86f48bf1298ced283d144fe3908f6b2edc06e","reason":null,"retention_sha256":"bcbf39e6026629ba7d2b8ddfa710a87858b05b69c30af003a92f146701d37e3a"}', 'e1edc6bb9bcf0c04303bb60d0605446c856c7e83753c5ec2afedf2466e782b40');
INSERT INTO audit_events VALUES (72, '2026-12-20T09:50:43.004781Z', 'mia', 'user', 'schedule.defined', '01a292dc-553c-7d78-8842-8272220d1e71', 'LONG (LONG)', NULL, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","retention_sha256":"c4003ff87d8dc8bcd661d08839bed3fceda642d240379571a81809cd7d34b548","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '2d9bd5c81225f3fb6ee22ad0d72f0dc16c1aefaa34a6e024eadc2755d84c2d51');
INSERT INTO audit_events VALUES (73, '2026-12-20T09:50:43.016119Z', 'mia', 'user', 'folder.scheduled', '01a292dc-529b-7e17-9b41-eb6045b26437', 'Finance/Procurement/Contract 14', NULL, '{"after":{"schedule":"LONG"},"before":{"schedule":null},"folder_sha256":"d7f5605402892b7eeb8f3ab886dd2b383545521337f8330018c56c05b9fc2c37","inherited":false,"parts_sha256":"0ad4fd396b18a9a5154b4cbb92c03bb81fbfcc574014b6533bea8954aae1ba10","reason":null,"retention_sha256":"d49b8625c223925965163ca4158e78275b68524dfe6412c9b4fe88ef608f6f87"}', 'a49730804adebaf9a473fcc4d7b63d160256ff79e3e39c86e40ed07c498080ff');
INSERT INTO audit_events VALUES (74, '2026-12-20T09:50:43.040767Z', 'mia', 'user', 'folder.held', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 'Legal/Zürich dispute', NULL, '{"hold":"01a292dc-5560-7027-a09f-56181de85c1c","reason":"In court","retention_sha256":"75606d604fc1511e6dd8ddfc8aa166974dfa55ec113b558cd0758a6b4b0aa7f7"}', '40e331469dc34973d33f658a85181fa51873ce961aabbea2760740fcc8d4d342');
INSERT INTO audit_events VALUES (75, '2026-12-20T09:50:43.057691Z', 'mia', 'user', 'part.closed', '01a292dc-54dc-7582-9b9a-4c108b50c9b5', 'Part 1', '01a292dc-54dc-7009-8d5e-796a20ef253b', '{"folder":"Admin/Menus"}', '7f50373f4cbae598e94b3b11036226170aff78d3793e32f1c1928d854075ed76');
INSERT INTO audit_events VALUES (76, '2026-12-20T09:50:43.057691Z', 'mia', 'user', 'folder.closed', '01a292dc-54dc-7009-8d5e-796a20ef253b', 'Admin/Menus', NULL, '{"folder_sha256":"2113be84c3d6f9e9e1d6374e8f8d8a5f9f5f9c2c7e4b53dc8081406f09294203","parts_sha256":"86435840285c6fc215d71b587e0eb838d0a1e8f67ed2718315357c8d71372931"}', '31c52050b997e70605b9ebded0f6f93522dba14d91b4e82358c4c95b4fe0287e');
INSERT INTO audit_events VALUES (77, '2026-12-20T09:50:43.195772Z', 'mia', 'user', 'disposal.started', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 'Disposal run 38', NULL, '{}', '505a628ca45b9d888e740fa8914f4a6d98f0ab43fae9c3ade895644716d8fff6');
INSERT INTO audit_events VALUES (78, '2026-12-20T09:50:43.275321Z', 'mia', 'user', 'disposal.confirmed', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 'Disposal run 38', NULL, '{"confirmation":1}', '74ad4ac7d7b71099fd2c5508ae63d31821852bb4dcd470803e3790e25b1b85ea');
INSERT INTO audit_events VALUES (79, '2026-12-20T09:50:43.324455Z', 'mia', 'user', 'disposal.confirmed', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 'Disposal run 38', NULL, '{"confirmation":2}', 'c17df8baa356b46f8386625bc89c5413aa9d42ef4bf2d27f99f6fd2c57866330');
INSERT INTO audit_events VALUES (80, '2026-12-20T09:50:43.352608Z', 'mia', 'user', 'item.destroyed', '01a292dc-54ec-7bc7-b423-6a171d10aa56', 'menu.txt', '01a292dc-54dc-7009-8d5e-796a20ef253b', '{"folder":"Admin/Menus","reason":"Schedule OLD (OLD)","run":"01a292dc-55fb-7fe9-96ca-873badcd71d4","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","way":"destroyed"}', '0f93f4e7af956df54cf48bf4773f549321e9effa841ae45770ab948428b7b828');
INSERT INTO audit_events VALUES (81, '2026-12-20T09:50:43.352608Z', 'mia', 'user', 'folder.destroyed', '01a292dc-54dc-7009-8d5e-796a20ef253b', 'Admin/Menus', NULL, '{"reason":"Schedule OLD (OLD)","run":"01a292dc-55fb-7fe9-96ca-873badcd71d4","way":"destroyed"}', '3a04097031e23ba3c2a7a08789c924d7c4a4bac94955ffd108f17851ad0ce085');
INSERT INTO audit_events VALUES (82, '2026-12-20T09:50:43.547725Z', 'Capture Gateway', 'service', 'disposal.finished', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 'Disposal run 38', NULL, '{"certificate_sha256":"17dd54e4f37e762e7c0dafc906e2a55b46cbc07c36edd6c71eb7469e512262f4"}', '03da5736c6ef89357688068091f9e48b2fd056dab447109ce2b709168efe9de2');
INSERT INTO audit_events VALUES (83, '2026-12-20T09:50:43.648672Z', 'mia', 'user', 'location.added', '01a292dc-57c0-7793-b6ca-f901e39676c8', 'Annex', NULL, '{}', '0da18152bf59ce2d6bb65aeda060888850579aa31e2df6fdcfb006d91770eb16');
INSERT INTO audit_events VALUES (84, '2026-12-20T09:50:43.648672Z', 'mia', 'user', 'location.added', '01a292dc-57c0-7a82-be3f-ea59a1a255e4', 'Annex/Shelf 1', NULL, '{}', '843bd2b1499c4cbbddc902365324a6ef1482f75050805354156d0da4082f87d5');
INSERT INTO audit_events VALUES (85, '2026-12-20T09:50:43.674157Z', 'mia', 'user', 'folder.created', '01a292dc-57da-7a57-9fce-22a781f4a33a', 'Legal/Deeds', NULL, '{"location":"Annex/Shelf 1","marking":"unclassified","medium":"hybrid"}', '0237790e2d21e01105c2a08b916e1721cf14e8b7e5313b246f4677a0bd090552');
INSERT INTO audit_events VALUES (86, '2026-12-20T09:50:43.674157Z', 'mia', 'user', 'part.opened', '01a292dc-57da-7d27-a417-718d28e96f53', 'Part 1', '01a292dc-57da-7a57-9fce-22a781f4a33a', '{"folder":"Legal/Deeds","folder_sha256":"700953fb91ae29654c77cc2362293a3a60ae81d9783bd3833553918cd458cf99","parts_sha256":"f42ec6c2db62ff3f4e2879a6bcbe124d1ab2f36aac4a4337c8434e1c2d8575a2"}', '86cd0221a612b7b6c08a1b70e2508d9d0d90ec009a0b97dd6fd144f88ae1ba32');
INSERT INTO audit_events VALUES (87, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.captured', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"metadata_sha256":"f054fd464c18500fb8310804d280aac6adcd9b4700df1d5fb5bfa8ae978d658d","place":"signed.eml","route":"api","sha256":"cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d","size":1706}', 'e6761f2cfa724e87cd89ee6cb11966dfe7790a16a155fb224c58f17dd9dd048b');
INSERT INTO audit_events VALUES (88, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'c7a0bf2af51981dc82db94fc943f4701f4c5767c016ac476a1b79fca1c9c2ab8');
INSERT INTO audit_events VALUES (89, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.format-identified', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', 'b2b05881439bbee4c298b96226c5976f206c1397e46e7737d5efa22d1825bdcf');
INSERT INTO audit_events VALUES (90, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.fixity-checked', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', 'b94cb66d3297f9cc147cd2f41deb31bfa6f2cb1fbba44c605f4d7598c61681f9');
INSERT INTO audit_events VALUES (91, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.format-identified', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":1,"outcome":{"media_type":"application/pkcs7-signature"},"tool":"Capture Gateway readers 1"}', '52ae9570939377abb5bf785407fd4fb64c5054ddd0bae98abf9246fbc42de0bf');
INSERT INTO audit_events VALUES (92, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.signatures-checked', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"check_sha256":"9ac8678d79d03b70d20a32ab08fe78f30c3d920e2f294b3aaf2ae9105c98d3d0","outcomes":["untrusted"]}', '03eb4718177428b93283cb259b62f024dd36e4c6654ccaaa6a6b8c99ce3a4ca5');
INSERT INTO audit_events VALUES (93, '2026-12-20T09:50:44.167949Z', 'mia', 'user', 'item.declared', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', '01a292dc-57da-7a57-9fce-22a781f4a33a', '{"folder":"Legal/Deeds","marking":"unclassified","metadata_sha256":"9258ad0d03c4939be59f6e726df76ddf16a3d2f92e1036ff100faec23fb2fc6a","part":1,"placement":"01a292dc-59c7-7f0c-bc6a-edf56f6ba558","sha256":"cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d"}', '4e5fea8d834375fd1c452bec6f2132612ce4472ca2c01d31913bf411d6fcd52b');
INSERT INTO audit_events VALUES (94, '2026-12-20T09:50:44.201325Z', 'mia', 'user', 'item.captured', '01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 'Site plan', NULL, '{"metadata_sha256":"fa9f903881ccc886b4066fabd86c905743dc19aa3652cfe9c2eaae0177126f4b","place":"Map or plan, held at Annex/Shelf 1","route":"marker","sha256":"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855","size":0}', '675ec5defb28e5c83b299780ac313dd8b7ecec5b0547a1511cb53fe8085427f9');
INSERT INTO audit_events VALUES (95, '2026-12-20T09:50:44.201325Z', 'mia', 'user', 'item.declared', '01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 'Site plan', '01a292dc-57da-7a57-9fce-22a781f4a33a', '{"folder":"Legal/Deeds","marking":"unclassified","metadata_sha256":"92fe4146f83c4f1f67114e0b64c1ef6797b9f0328692f50ebab169ad4d53638d","part":1,"placement":"01a292dc-59e9-7e5a-a112-0f93c5900473","sha256":"e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}', '1b833013f2066d373640643c1234e1cf420293ad863a2bc73cd8cf382257be72');
INSERT INTO audit_events VALUES (96, '2026-12-20T09:50:44.219392Z', 'mia', 'user', 'folder.checked-out', '01a292dc-57da-7a57-9fce-22a781f4a33a', 'Legal/Deeds', NULL, '{"to":"ana"}', '7bfc896a3ff911f3e832d62deac91ffa7696db8c0ba2cb88291ea2144671f927');
INSERT INTO audit_events VALUES (97, '2026-12-20T09:50:44.267764Z', 'mia', 'user', 'search.saved', '01a292dc-5a2b-73c8-ba12-1b77b36b1e51', 'A personal search', NULL, '{"shared":false}', 'cdd1410f936c627c88033281a10f7f122720323a203dfa1e7708cb40d5793865');
INSERT INTO audit_events VALUES (98, '2026-12-20T09:50:44.285591Z', 'mia', 'user', 'report.saved', '01a292dc-5a3d-72f4-b153-3fcfb51502f1', 'A personal report', NULL, '{"report":"volume","shared":false}', '11ccacab50cd1e3a4fe7ee339a9921051f609a938efc86fa17dde4acdae443b1');
INSERT INTO audit_events VALUES (99, '2026-12-20T09:50:44.300447Z', 'mia', 'user', 'user.preferences-changed', NULL, NULL, NULL, '{"view_of_the_plan":"saved"}', '44fc9e3ee565788d6a8c36dd231de8fc9d460c196e297f72085ba8138f7d4887');
INSERT INTO audit_events VALUES (100, '2026-12-20T09:50:45.689862Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '2905ec30fd5841e7b2369def47449c019b50b0feaa3f29d0c168201ff0607cfe');
INSERT INTO audit_events VALUES (101, '2026-12-20T09:50:46.798806Z', 'mia', 'user', 'item.viewed', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{}', 'c4ed97a2d72902ebfc38250e26c9282dad9fd2a0a12105156110aeabccc77563');
INSERT INTO audit_events VALUES (102, '2026-12-20T09:50:46.817847Z', 'mia', 'user', 'item.downloaded', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', 'd64945b07098f82fc9619d184f03d3b362328ccb1e910a1b65f78281e30790ba');
INSERT INTO audit_events VALUES (103, '2026-12-20T09:50:46.841536Z', 'mia', 'user', 'folder.viewed', '01a292dc-4252-7193-9b67-7ac34227833e', 'Admin/Rotas', NULL, '{}', '256b70d5812307ff5b5ecdc5eef5490cb59210d210db1408d1db3382d5b38e33');
INSERT INTO audit_events VALUES (104, '2026-12-20T09:50:46.881482Z', 'mia', 'user', 'item.viewed', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{}', 'ea769b9f66d956dc615f669c059da2772e4b88cf7bc3f21f48c49185d92efe73');
INSERT INTO audit_events VALUES (105, '2026-12-20T09:50:46.895036Z', 'mia', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '8caabaf9d1ac72573136625f5cfe34df683e04e7ae1c28205b14cf9055c3129e');
INSERT INTO audit_events VALUES (106, '2026-12-20T09:50:46.907314Z', 'mia', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '3f8a352661f6703aa91e1f638ff5d1c1335b1619265af4cbbb5c3125ef25f2e7');
INSERT INTO audit_events VALUES (107, '2026-12-20T09:50:46.922391Z', 'mia', 'user', 'folder.viewed', '01a292dc-529b-7e17-9b41-eb6045b26437', 'Finance/Procurement/Contract 14', NULL, '{}', 'b0b5238089ceb2fec30e7aaf2132242e490e01045c53c9c13225c63e8d24b082');
INSERT INTO audit_events VALUES (108, '2026-12-20T09:50:46.943851Z', 'mia', 'user', 'folder.viewed', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 'Legal/Zürich dispute', NULL, '{}', '77266f7db87b77da9972ca699e16013451e086be80d1a6f28ac5b20925c455f7');
INSERT INTO audit_events VALUES (109, '2026-12-20T09:50:46.964635Z', 'mia', 'user', 'item.viewed', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{}', '3d8d3beffa13e66a842ead3976cc2a56e6b3c666050a7496466a8410a7e7f932');
INSERT INTO audit_events VALUES (110, '2026-12-20T09:50:46.976989Z', 'mia', 'user', 'item.downloaded', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '63a9afbeb6587ff2f8b49e384a1499dee49d6d8342cabb4dea44e39767e4bd9e');
INSERT INTO audit_events VALUES (111, '2026-12-20T09:50:47.013168Z', 'mia', 'user', 'item.viewed', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{}', 'acf5806936b5581ea1e9aa295ce8ceb91bf4106f6b0f4aad5799a8c86b2efecf');
INSERT INTO audit_events VALUES (112, '2026-12-20T09:50:47.023194Z', 'mia', 'user', 'item.downloaded', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '931bf055879b13183159a7bf35fe81d16b04f6d96daa4d4100e22698377939af');
INSERT INTO audit_events VALUES (113, '2026-12-20T09:50:47.051638Z', 'mia', 'user', 'item.viewed', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{}', '7def7aa2a17aa1bc6416feca327e95b3b665ecc4c0b17533bb953c7778e88be3');
INSERT INTO audit_events VALUES (114, '2026-12-20T09:50:47.060444Z', 'mia', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'cf065c3b75f3b41cc0e69ebc9510ef72ec36f45006a7074cf0a64370d861c291');
INSERT INTO audit_events VALUES (115, '2026-12-20T09:50:47.074536Z', 'mia', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'a0aa27c58010904fc7f0d222874415bc8558c3aeaa0defce976b8041cb9e1212');
INSERT INTO audit_events VALUES (116, '2026-12-20T09:50:47.114856Z', 'mia', 'user', 'item.viewed', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{}', 'cab04b62ff212e242d2b84a7267ec759e80388de7a92964ddc433b250e04e2c9');
INSERT INTO audit_events VALUES (117, '2026-12-20T09:50:47.123955Z', 'mia', 'user', 'item.downloaded', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', '18fb063041c2ec24084d555339bb0ee6ba550fc74abaf26c4c6f225c86a71965');
INSERT INTO audit_events VALUES (118, '2026-12-20T09:50:47.135011Z', 'mia', 'user', 'item.downloaded', '01a292dc-5489-7c84-87c3-690354fd1cdc', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', 'becd7ddec1d90a92f3233ac5008a9d841f28d1ece86d182a300039bca7c96e85');
INSERT INTO audit_events VALUES (119, '2026-12-20T09:50:47.146469Z', 'mia', 'user', 'item.viewed', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{}', '02e1dfabeffbcd5c909623cefc129c9de9047590a4c22c47dcae0568e59e276b');
INSERT INTO audit_events VALUES (120, '2026-12-20T09:50:47.156058Z', 'mia', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"sha256":"cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d","version":1}', '91e768d377202359b622b3f9aa253ccf6ce3720e53cbac13d5042a374101a137');
INSERT INTO audit_events VALUES (121, '2026-12-20T09:50:47.169793Z', 'mia', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":1,"sha256":"5703d46d8c6cf907a725c2d5e38fab3f5d75c5d889e2f50b3891e337e05dd62f"}', 'c87e7ccde11cd6ed02e5aa291721be9fbf828ab4a55765dfec49b868e6e22015');
INSERT INTO audit_events VALUES (122, '2026-12-20T09:50:47.185912Z', 'mia', 'user', 'folder.viewed', '01a292dc-57da-7a57-9fce-22a781f4a33a', 'Legal/Deeds', NULL, '{}', '18f490f9f01f89cb5cfb205da8b6ea8792d8e0298849837676c886af456aa563');
INSERT INTO audit_events VALUES (123, '2026-12-20T09:50:47.206417Z', 'mia', 'user', 'item.viewed', '01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 'Site plan', NULL, '{}', '06745693dc627e58218d3bfea9d3b311ea5feb6a7401d9aa1d6b225a6e245794');
INSERT INTO audit_events VALUES (124, '2026-12-20T09:50:47.325702Z', 'ana', 'user', 'item.viewed', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{}', '79e6b1289144f89dab0aaef6eaad8c53cba95dce39fb7ef74c43a20b47532b22');
INSERT INTO audit_events VALUES (125, '2026-12-20T09:50:47.336720Z', 'ana', 'user', 'item.downloaded', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '1b952697011e53197f5b73b5ce391f856391f43494d44642bd4146318f3961fc');
INSERT INTO audit_events VALUES (126, '2026-12-20T09:50:47.353002Z', 'ana', 'user', 'folder.viewed', '01a292dc-4252-7193-9b67-7ac34227833e', 'Admin/Rotas', NULL, '{}', 'dedff07bf79ad7c978d09ebe64f9454d4d344bfa0566fbab60a0047aa0e18530');
INSERT INTO audit_events VALUES (127, '2026-12-20T09:50:47.378333Z', 'ana', 'user', 'item.viewed', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{}', '83b5c61ffe29bf3cf29a3b27ace57f4ec783958ea4805658ee58a9182c028c30');
INSERT INTO audit_events VALUES (128, '2026-12-20T09:50:47.390647Z', 'ana', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'dbd766d874698a47214ca19bb51d1b093fdab8a09189b2fb512c4c57b367105c');
INSERT INTO audit_events VALUES (129, '2026-12-20T09:50:47.401869Z', 'ana', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '9215f68389c9e6089e98d5cc1aa9ac1e6e5358907f1e50d3ef56aec85166932a');
INSERT INTO audit_events VALUES (130, '2026-12-20T09:50:47.413565Z', 'ana', 'user', 'folder.viewed', '01a292dc-529b-7e17-9b41-eb6045b26437', 'Finance/Procurement/Contract 14', NULL, '{}', 'f97da4bc97b1b960ab49a01b0ff0df297b5939871d2de7a5b330f3db512fda25');
INSERT INTO audit_events VALUES (131, '2026-12-20T09:50:47.433840Z', 'ana', 'user', 'folder.viewed', '01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 'Legal/Zürich dispute', NULL, '{}', '6b440b3af74a2644bb676d71e009775a2ef5968830a5b3cb115af98cd19ef862');
INSERT INTO audit_events VALUES (132, '2026-12-20T09:50:47.455149Z', 'ana', 'user', 'item.viewed', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{}', 'f7f41ff7821f3a367d2b7012669f69e71b1e5d5cb65d466826ba10ba6d189597');
INSERT INTO audit_events VALUES (133, '2026-12-20T09:50:47.466597Z', 'ana', 'user', 'item.downloaded', '01a292dc-5376-7395-b234-5c10d53ed03c', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', 'c0d0f94d3c6e0fb69b6aaaa3c861a5c6105642b955ce30088f9fecbaca6ccb8e');
INSERT INTO audit_events VALUES (134, '2026-12-20T09:50:47.497576Z', 'ana', 'user', 'item.viewed', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{}', 'c02e364c08d6dfe8021c983167870186ed2db6ace1a4455e4b6ccf1d0e561bbb');
INSERT INTO audit_events VALUES (135, '2026-12-20T09:50:47.506775Z', 'ana', 'user', 'item.downloaded', '01a292dc-538f-7ad9-a751-d65c39b20d1f', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '216ebe1c421f1746b520b94bcc65402af1f89b19e732eafba02b3e9cd977a655');
INSERT INTO audit_events VALUES (136, '2026-12-20T09:50:47.535464Z', 'ana', 'user', 'item.viewed', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{}', 'a82a01dc01bac50bcc1ccf64fbf771ae4688348a96fb220494dde4c653becfe6');
INSERT INTO audit_events VALUES (137, '2026-12-20T09:50:47.544686Z', 'ana', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '66d2d347efd0396becd4374ff26d96f761c676e13bee289f760129b81a6d01b2');
INSERT INTO audit_events VALUES (138, '2026-12-20T09:50:47.555826Z', 'ana', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'b81e28de10f4a836dda002a40a54e6dcdbf28300b9b2462b3132c722bf1c0440');
INSERT INTO audit_events VALUES (139, '2026-12-20T09:50:47.587341Z', 'ana', 'user', 'item.viewed', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{}', 'c61822ff0579906d39f061b516f809ee46edfce168a893422d851629d3d06901');
INSERT INTO audit_events VALUES (140, '2026-12-20T09:50:47.605737Z', 'ana', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"sha256":"cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d","version":1}', '2cf6529831aa7f19a670656fdd0b56da619952a7b1dca031001f890e5485b1a7');
INSERT INTO audit_events VALUES (141, '2026-12-20T09:50:47.632871Z', 'ana', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":1,"sha256":"5703d46d8c6cf907a725c2d5e38fab3f5d75c5d889e2f50b3891e337e05dd62f"}', '8924b0249b001bb2ab5ccd8b76a96a7a614f3900bf035077b14fb652bec43384');
INSERT INTO audit_events VALUES (142, '2026-12-20T09:50:47.655607Z', 'ana', 'user', 'folder.viewed', '01a292dc-57da-7a57-9fce-22a781f4a33a', 'Legal/Deeds', NULL, '{}', '02a5b3fa191d4ee8ea492e4d38a426cc40c4638661c4b78dcd0c4e327e4dd7fc');
INSERT INTO audit_events VALUES (143, '2026-12-20T09:50:47.694192Z', 'ana', 'user', 'item.viewed', '01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 'Site plan', NULL, '{}', '840e82b0a84bcb39e1db350cef968a6a3750bdc4ce66e2d3884f175b78b8c176');
INSERT INTO audit_events VALUES (144, '2026-12-20T09:50:47.862910Z', 'ben', 'user', 'item.viewed', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{}', '156028031460d1736b8e7a37cbfaf85fc07cd7ed12465af6954958148285a085');
INSERT INTO audit_events VALUES (145, '2026-12-20T09:50:47.875321Z', 'ben', 'user', 'item.downloaded', '01a292dc-4555-7db9-be70-52d205e0781e', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '9631817abb9ed6fda545bbbb8b7f280848451427c00a2f0ad0c0518407cc0443');
INSERT INTO audit_events VALUES (146, '2026-12-20T09:50:47.888073Z', 'ben', 'user', 'folder.viewed', '01a292dc-4252-7193-9b67-7ac34227833e', 'Admin/Rotas', NULL, '{}', '71bb5650d4397966caf61c2909e0ecf5c5195ac8cff943fccb3d997fa34e5025');
INSERT INTO audit_events VALUES (147, '2026-12-20T09:50:47.912835Z', 'ben', 'user', 'item.viewed', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{}', '097501aa1aeb56b21a315944dadf6d336f981cae0cc00b62776cab76bdb6f62f');
INSERT INTO audit_events VALUES (148, '2026-12-20T09:50:47.924553Z', 'ben', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '49f760a20d158429c374e09ef28d4588e8c1da1c13ee6a53482b1e7b3809a1dd');
INSERT INTO audit_events VALUES (149, '2026-12-20T09:50:47.935413Z', 'ben', 'user', 'item.downloaded', '01a292dc-5329-76ae-8089-90947d74e3d4', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '6da130056a60c9d6548ecde6d0e6c7d98b18f2067036ac0a8e98f63ae53fdca5');
INSERT INTO audit_events VALUES (150, '2026-12-20T09:50:47.947055Z', 'ben', 'user', 'folder.viewed', '01a292dc-529b-7e17-9b41-eb6045b26437', 'Finance/Procurement/Contract 14', NULL, '{}', 'b6e2ddbaccd3ab0a5ba80d31d0a2741c57d4fc092e64d877f864a0141f8930db');
INSERT INTO audit_events VALUES (151, '2026-12-20T09:50:47.969766Z', 'ben', 'user', 'item.viewed', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{}', '74b2a1203e1d274058290826947f99bda0af0c80c88c10f424576060ab3521d3');
INSERT INTO audit_events VALUES (152, '2026-12-20T09:50:47.980850Z', 'ben', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '1a8bd2a20ff9b544c9e71d5354a16fe88569662bad7370ab186b0a73f3e98819');
INSERT INTO audit_events VALUES (153, '2026-12-20T09:50:47.990289Z', 'ben', 'user', 'item.downloaded', '01a292dc-53a3-71c0-9aa0-44ec9f678757', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'fcda210d5b69263524bff04545515fe5b0cf83f4a352646fbc124c23cd237e68');
INSERT INTO audit_events VALUES (154, '2026-12-20T09:50:48.032820Z', 'ben', 'user', 'item.viewed', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{}', '37def238e422cde02fad9999399b452d665e190ac4f521a81eef9a71e1500209');
INSERT INTO audit_events VALUES (155, '2026-12-20T09:50:48.046028Z', 'ben', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"sha256":"cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d","version":1}', '4f8be3fd772604609aea607a25570baee2ff38e90119c072553e833de9e124a9');
INSERT INTO audit_events VALUES (156, '2026-12-20T09:50:48.055279Z', 'ben', 'user', 'item.downloaded', '01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 'Offer', NULL, '{"component":1,"sha256":"5703d46d8c6cf907a725c2d5e38fab3f5d75c5d889e2f50b3891e337e05dd62f"}', 'dce8e9a95d3ab5cb6427500a0acd9146bce4b405a011134887c745bd6bbdbd31');
INSERT INTO audit_events VALUES (157, '2026-12-20T09:50:48.066314Z', 'ben', 'user', 'folder.viewed', '01a292dc-57da-7a57-9fce-22a781f4a33a', 'Legal/Deeds', NULL, '{}', '946ed4d0f1a628362974c11e939ca5001c86c2a7ad4a031a5cea58bc8a72fc8d');
INSERT INTO audit_events VALUES (158, '2026-12-20T09:50:48.088332Z', 'ben', 'user', 'item.viewed', '01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 'Site plan', NULL, '{}', '58e8947401b226ec851804adb24cdf75b1834433575ed5a71fb76e3e8e434dad');
INSERT INTO audit_events VALUES (159, '2026-12-20T09:50:48.294046Z', 'mia', 'user', 'report.run', NULL, NULL, NULL, '{"parameters":{"per":"class"},"report":"volume"}', 'b07bcf3912cd9056e68afd11f592e5292d9c11ccd9dae162cf702cf8f58529cd');
INSERT INTO audit_events VALUES (160, '2026-12-20T09:50:49.176127Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":159}', '78f2de4a089c5f9da2ab191e2a70870f88db8a916c18ac8ba234c0771a2b7068');
INSERT INTO contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, X'8FFC1DE0A08C7E22F949FAA3D14E178974DCE3D50901A42EAC9B1A9AF419E2EBF3A816F97CE6DEAAE5A2A8FEB0E040F33F0E69ECB9F149AA076CCC66', X'4347530100F547D1F2C16EE450D1E3DBC8B417E965DB6B25DA0B15EE4C69BEBA86ADAF0EF48AC0');
INSERT INTO contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, X'27C0A62E50ACEE8A076B0BFCFACA123E69417B2A572AD86B354D944348886991E92D1619B12ACC327D9690F71B326A00FF9FEA3951F38352146197DB', X'434753010152E6266A93F25900401074916AA69DBC6E1B5F1A00B1AD9E07D4DA635432C576ED9BA60F7302864FDF07943F3484BFF8C06165F8E58BE1600C1D4FBEA3FB3382CC3A94EF462B08E7956850ED5A3A60436FE6D734636C6ED6923F7ABEA5E9100F4907D25A40213CF00021DC07710198C1A3D0714F32D171736214A10B2CCBB10ED2A6113AECC752753506235ECD5CABEF7520AFD443359F6C0E5F72DF508E13BB8A6B1A65B34A0433F1DE423F430150902CC7F840BB29B3D0BC76083F39010294E9B76CD62E4CB9E64FC67040BA14685B7AAFE8293C74CCFF3E268FB3956B922EBA60B0B7E79A105AC28DD44A5E794CE2CC4D5AF74D3E739ED3DAC3039A50160D6697CC09BD8A32693C9FF194A61A6812003569A61626C2804DD6213B2BDE0D2E525FAED87BE6973154D22847E4D0F33773388D4B9619460F9557DAE59C07048E08D0DEE6AC8A27924AAF0477C369A1973F89');
INSERT INTO contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, X'75A7F209A0375508D2813D69109DE96765847C5A78813BE5F74DDE9307B5C2734D8ACA2A35DC0E9D52C10C9B3A5AA46D95627D20503964E441DA9D00', X'43475301001644BF65BBCEC0A60B5DC703A8AE21ACCC5B4148A10738D8C114815D2E0B8A');
INSERT INTO contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, X'7C025816BD056FB90AE487FCC11AC83B2000C6607399DC8CACC02BA44313076B2EC4125648300D4A55AE807308BB7055F4F35CB61AB44398D8D0ECC1', NULL);
INSERT INTO contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, X'EDFE47F4E46BFD9584A3E8A67D4EA389DF7D788F530E3088C4C590DDA5C33D1F3245487F80C0EF1ADA5FE40658BBC4749DC024C59DCE9CC96D85D020', X'4347530100705FC3B0C220F3B670D043062C36DD787C6A0057FDFBE729F72AF9E063901D5E28');
INSERT INTO contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, X'4F67D86DFF5727AF70C9878C44C4BDF87B7AB65F172B7DB8C02944AA6956B9D00BA8D7DB5548CFAA95E740B5C68B83B60C702570F7E99B0FD2F97E4C', X'4347530100F60CDD82E89E456C4A0CBB44B21229296CE6E376F479F9F123B33D87B410948E06');
INSERT INTO contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, X'9693D64BF64D14CC85329F2F6AEEDF7F8BF5541E5CA9378D416BA97F0E7D5A9D6FD9C983C70C80F10D3B01BB30C34EC966072460BF558B847BF24AAC', X'43475301002D74923DC9ADF8FE137982F10496ADC60E8A2A0C23A9C1A17C3C83BBD6291D3B05');
INSERT INTO contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, X'261761F61744860C125A26AE36AB83C8445B365DBA59F9669B2DA7391755BD9EB6E2646877BC54AB99A5DB0DAECB4D30893E371E5E617CCF84A7957F', X'4347530100FD505EF73F363D86B5017BD7D505646055B0D4514C072196D76532C5B12CCE');
INSERT INTO contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, X'0FB73EC1BB1A4D6E14A88F9C8913989B8D45336C733DED7E0A5611C1F42E25933F6C6C9460ABFEF48B4FFEF9C6C3D80A6A3AF2B4F6045AC4A90F4141', X'4347530100EBE50FE691973287F6A1E575DD213D2F08A8E2F43E4AAF143FE34F90B1A739');
INSERT INTO contents VALUES ('cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d', 1706, X'E6C04AC5520ED52331BC34E8C48F82D587E479C612B9E4D3CA984204DFC24C3EEBCF549349309DD2180CF477CA809491276ECCFFDD06FE55AD280C2D', X'43475301017CF4CBB3AD32AF7A98E92035D5C8B7496AC05EE167864DDF917A15C7DFC759917676F7096771F74DD04683FA52EC7BC8522158233D679410BB7E1F7656AD9B8B1E440E2D86629D4752ADEE14E4F5FDCC4EA552A8AFFC81CF453C3D51D805D12C47CC1DE779F03B02DDBAE873088FDBD4FA79993921B19193CEED8F1C74CD9A1290E8A3EC90C973D4E4DE435BF8F5C17F991083DD2E899ADCA46DD81B6C468C970FCF3A7744193070840C7201FDDCDCD3D2442E1503926E7595655A8BA85A3F1C2E0EECE1105FF9CD4F4FADA40F7ED55BF15910129E2BA6C12CF04EE395D1F3CC6798AE8FB834695EBC893DA825205201016239DDD017336FABE3D82D601800741615D2973D8DA8BDB47DB117E4E78FC8E1DE47A9D052C63323C4E49828BD2D28844BDFEA1F2F540BEB9DD2063D2709F7FF12C6760CF2C4D9CED073D89479ECDD54E6D920C94F54BA5AFB6D15892D82B1D19EA6163E0965FFE3B5EC9A64D3A9EC5377C6110AA6E6DD67A1DD3E267DB0BCF7DB240DF70A7578D8CE523EA14F8266BA732F0DB55F8819CC1EC2835C0210B3671D3A763DEA8F7D01E4A291FCA492E86CAE0E2FF967784DCC3EA20CFD330C33B9D591995E47B011674B0E3BF611DB77D444580228129A37591B47AF5A61406E5C2548CEA6F601EBF2B28D428649467282C891007545A66C61B1C869D1777CA49DFC625095C8CBC9B37F13538046ACC1523371767CAC99DCAE43B08C25C3BAA3BCF406A8A63298C26165DFE54EB555C09284167EB6C3DA1A9BE2B84A09E04669CE9269388B43B1C88FFEA6F9FD8E2FB64A83E8CEAD8BEB0FFA78EEBF5F76ED0AB28D51A579FB5B0BDE81B19485BBD3BB2023461262EF3A89D7D2660A55608BD3D1F29325346C9FC038940370112D0D3059785F57156BF6C0BC1962C9D55519ED0FC0109E262AA03C59822C4A4DE48A2F6C24F512463F91732495BF45013416CAAAC123205D846E80411A418C1F577BD714536D508F41465BA0442469E89C1D4DF3EB852DE241249C69EF1402B2E15C0211935C6429CB30E4F07DD509B1E776BBF25AE696FCEC75F217B44B1EA0FD0D1887E1C19BCC7A8D78B59628821AA0447841841787651990CA4BDE9FDE704E2A39D0F6C8C0D8FD6E59B12EA9A3CA2DABE5CD8F8C7BDB90865261C58B9F20195509B397174FE9D6AFA5E9E3A863241FAFE0A8F9AFA88273B37D25520E929CDE1E18C0697703D59FC35A703400AFD7B47E07E5F92349F02E43ABC337AD04DACEA412A0B285EEA2DF68DEF4F3CC293E9327C0FB878F6F7486F75CDE43FB76BFA8E64FA3256FA1BD71E0D90DE76802679897A6689A3878DBBDF8F12EBA8EEC547C52F0642CD92284A8984A64CDEC015C0600243F12869F6DA09D2079C824B738A2CEA9A492E5D0CF8E4596B9FD71F084AC849BCC183D5A8975764764B5A3702B602CC09527C224CEC5AA9F390765A227B571F7E52B02643680B83C4E16BB0961C80B75945BD778C6678553E00265BEBB9633CF0AAC59C84C6D32AAAD06F8E2B4BEF036A1DA67743D372EDAFFFDA597C0956F4DD31A0813C517EA3805F6EA888872C1C29E655E108011D81D7A60FDF6681E6C3F386CF905D64A5BE32953CB');
INSERT INTO contents VALUES ('5703d46d8c6cf907a725c2d5e38fab3f5d75c5d889e2f50b3891e337e05dd62f', 826, X'356C0039100C873D25F53B1972C749BD675BC48431F95483BDAC441488A80DA233B3352BCED28075BCEAE15FB7B50DDDFB3949CE6016BAD9C827C399', X'43475301013D06E4A4CB924A51B39AC804D4D6062CE3B86EC78E86F0ECB55F46147FD4182B99F4AAB5FB3CEECC2F8F9CE46B8B86455462909A769241958939A90237F5F1C68665A06B1D3BF7F2364768A23B3AC194975F0453C7EA3046CE730361B8BC62BA52EC9E0E85B9D0633F691BC1A239103849B5945CB212C74381F56D04EA5C4686033CA6E29232400B2E1927817CF2A024092CB4AFCB0BB96666F49DB293CEFCFBD130A339E899CC2A78B186FBDBFF49C4D91EF21C585480033BF7B5E3982F25837766E14FBDDE835EE73593AA17F00BDAC11D77887B510E2BBD25C16DE45A43F23CDA9E74C746B5BBF29D764FC73158604C277AC03F4AB573C2BF713B8D1DAE9027ED30746248DF2F9176517C16441E4C5D091C83B3CF340D69B8A28489A713605AF4A758854DB63A2FF9E70FBF186B7B836884AF2CFC09987AB940E88E6560694F945C720DBA22C3874D01AFE86DC3CCEAFEBFC9FCA6F26F43F4D6D3C93D9A40F58D79DFFA584E22D0E1C006C67B38E7E95D5C79F97F0420F33349EA6AAA4A36B647D5D27EA11DB2633BE360C010EFF1B911ADB6DD1088A3EB627B185BF53C9D8D7A48A7B97E0CB5CFC210F3B3F2BF07EA372CBA47089E0382D827885E8AE19CC31B3DC52265C9BA3722403E227BDBC6A67B180E486BAC21C6786D54B3D8E05B4AF52571912496548090D803D8AF56C86ED71D5C00EBB9FC7A786AE805519139D52B8B92AD957C1189CEFC042DE9F463F174A5D4A6FCF6038BD73243D2AF3C73D0879D9391A7568C3EAFA5F30A13BCB3EF19E6D94A7CDB7908BA3746A9CC371240CB39CEAD638B5F40ECEA7240F103BD87617D5033E9693E0A88B4D4A0E9F10A9072F3921C85E646F845DB03ACFEA0B231AA3C799DF996808CEC80A7385FAEE0C78B143096EEB8BA4F9A8772B4B2B8AD5BA65467F594178C03F4A5ABD7CAD275E773');
INSERT INTO contents VALUES ('e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, X'67537C7FA0824FBC2DDAEDA25685AB501E350D19E1295884D54326B917D17467AA6924D305827ACF666EB7CDE16D882879B737D307672227CA85CE7C', X'434753010034D583A012C2D346FCE446A4D4B3C3A9');
INSERT INTO installation VALUES ('01a292dc-30f6-72d5-92c7-6d8dc0bb78a2', '161e560e7e82330470c32137e4afefbd7bfa8333b4d27c2c78effd87f335fef9', 49);
INSERT INTO markings VALUES ('unclassified', 0);
INSERT INTO markings VALUES ('restricted', 10);
INSERT INTO markings VALUES ('confidential', 20);
INSERT INTO markings VALUES ('secret', 30);
INSERT INTO markings VALUES ('top-secret', 40);
INSERT INTO classes VALUES ('01a292dc-4252-794f-b3df-ffaae36019b1', 8, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.162109Z', 'operator', '2026-12-20T09:50:38.162109Z', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a292dc-529b-72ff-892a-36da341f3e2f', 14, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.331910Z', 'mia', '2026-12-20T09:50:42.331910Z', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a292dc-529b-7c49-8473-34bcc201bd16', 15, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.331910Z', 'mia', '2026-12-20T09:50:42.331910Z', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a292dc-52cf-7a56-8905-aa50153d5ce4', 18, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.383405Z', 'mia', '2026-12-20T09:50:42.383405Z', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a292dc-3107-7e55-b5f6-edc0bd9a4d7d', 1, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:33.735379Z', 'operator', '2026-12-20T09:50:33.735379Z', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a292dc-3588-724f-8c0c-1bb0a9bcd7b7', 3, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:34.888867Z', 'operator', '2026-12-20T09:50:34.888867Z', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a292dc-3a36-7d5c-aa1c-7f6710e6fda8', 5, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:36.086358Z', 'operator', '2026-12-20T09:50:36.086358Z', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, 1, 1, NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a292dc-4252-7193-9b67-7ac34227833e', 9, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.162109Z', 'operator', '2026-12-20T09:50:38.162109Z', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20T09:50:38.162109Z', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a292dc-529b-7e17-9b41-eb6045b26437', 16, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.331910Z', 'mia', '2026-12-20T09:50:42.331910Z', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20T09:50:42.331910Z', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a292dc-52cf-7aaa-8af6-9dc8f66e101d', 19, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.383405Z', 'mia', '2026-12-20T09:50:42.401452Z', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20T09:50:42.383405Z', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a292dc-57da-7a57-9fce-22a781f4a33a', 41, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:43.674157Z', 'mia', '2026-12-20T09:50:43.674157Z', 18, 'Deeds', 'deeds', 'unclassified', '2026-12-20T09:50:43.674157Z', NULL, NULL, NULL, NULL, 'hybrid', 40);
INSERT INTO items VALUES ('01a292dc-4555-7db9-be70-52d205e0781e', 12, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.933975Z', 'operator', '2026-12-20T09:50:38.933975Z', 'record', NULL, 'unclassified', '2026-12-20T09:50:38.933975Z', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', 0, '2026-12-20T09:50:37.000000Z', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T09:50:37Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a292dc-5329-76ae-8089-90947d74e3d4', 21, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.473622Z', 'mia', '2026-12-20T09:50:42.473622Z', 'record', 1, 'unclassified', '2026-12-20T09:50:42.473622Z', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', 0, '2026-03-02T09:15:00.000000Z', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a292dc-5376-7395-b234-5c10d53ed03c', 23, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.550228Z', 'mia', '2026-12-20T09:50:42.550228Z', 'record', 1, 'confidential', '2026-12-20T09:50:42.550228Z', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', 0, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a292dc-538f-7ad9-a751-d65c39b20d1f', 25, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.575499Z', 'mia', '2026-12-20T09:50:42.575499Z', 'record', 1, 'unclassified', '2026-12-20T09:50:42.575499Z', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', 0, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a292dc-53a3-71c0-9aa0-44ec9f678757', 27, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.595289Z', 'mia', '2026-12-20T09:50:42.791005Z', 'record', 1, 'unclassified', '2026-12-20T09:50:42.791005Z', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', 0, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T09:50:42.595289Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T09:50:42.758547Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO items VALUES ('01a292dc-5489-7c84-87c3-690354fd1cdc', 29, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.825701Z', 'mia', '2026-12-20T09:50:42.867697Z', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', 0, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T09:50:42.825701Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T09:50:42.867697Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO items VALUES ('01a292dc-59c7-7878-87e7-9a47f7ce8d8a', 43, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.167949Z', 'mia', '2026-12-20T09:50:44.167949Z', 'record', 1, 'unclassified', '2026-12-20T09:50:44.167949Z', 'mia', 'cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d', 1706, 'message/rfc822', 0, NULL, 'Offer', 'Ana Ruiz', 'signed.eml', NULL, '{"Signature":"S/MIME"}', '{"from":["Ana Ruiz","ana@example.test"],"subject":"Offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a292dc-59e9-74ee-9958-37ab4e0e4fc0', 45, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.201325Z', 'mia', '2026-12-20T09:50:44.201325Z', 'record', 1, 'unclassified', '2026-12-20T09:50:44.201325Z', 'mia', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, 'application/x-capture-gateway-marker', 0, NULL, 'Site plan', NULL, '', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO password_links VALUES ('7420fdc669ae908ac06b17de759c37e338df1196fa838f0ddefa6ccbdaa0b9f3', NULL, '2026-12-21T09:50:45.689862Z');
INSERT INTO tokens VALUES ('01a292dc-3365-71a2-819f-2915864d2093', 2, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:34.341570Z', 'operator', '2026-12-20T09:50:34.341570Z', 1, 'b9a0a57119322e4bb7c0c2e3e246d1fa8f5697a44e15a229844ed7f6699062a5', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a292dc-37de-7126-af19-4635c132dd5b', 4, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:35.486276Z', 'operator', '2026-12-20T09:50:35.486276Z', 3, '4c077f4834a11c532503ddd262ff699c9d1f613327dc6df01cba864483bc7e04', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a292dc-3cbd-70c9-b732-abd39f5f7258', 6, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:36.733107Z', 'operator', '2026-12-20T09:50:36.733107Z', 5, 'c68125529c6ed7af693c77de7486eb3fd4eab9103f25973130122a7e83b0aae0', NULL, 'full', NULL, NULL);
INSERT INTO user_roles VALUES (1, 'records-manager');
INSERT INTO user_roles VALUES (3, 'user');
INSERT INTO user_roles VALUES (5, 'user');
INSERT INTO components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, 0, '{"Character set":"ASCII"}', NULL);
INSERT INTO components VALUES (43, 1, NULL, 'smime.p7s', 'signature', 'application/pkcs7-signature', 826, '5703d46d8c6cf907a725c2d5e38fab3f5d75c5d889e2f50b3891e337e05dd62f', NULL, 0, NULL, NULL);
INSERT INTO item_texts VALUES (12, X'E026B67777D15C77E2D6194FA058595FE9DDEE3BE94C96CDD8524DB63FA436BE0A9E2CA106BCD2DFA7EB156C4C4D79C1193A54F5CAE2940B5C122AD0', X'434753010096864E7F44A4FF3FD153880E8BBEF22E00AA4595CCA962EEA02A1872EB9AF18F08A96FFC21DEC0790EEFB0F9', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T09:50:37Z","rota.txt","","",""]');
INSERT INTO item_texts VALUES (21, X'16C818A97AEE2EA79ED681DC28FCE4CB021224BC539BEEF8784D8175C188BB721DB490D6F1C4E0D962FF9F4C1393EE18155BA9631DFB24B2831F0ED4', X'434753010042E2AE67EBBFD7B4B0E6BD87B6C23FC369EABFD3F8B397DA9BD638A5F48D058DF948E714C09B6F8CCF8D07DDCCAB04FE244C50C375AE8C328B15D7C3F07B404229', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt","","offer.eml","","","ASCII"]');
INSERT INTO item_texts VALUES (23, X'35E0BE5303EA605A34CE81C840F9CC7A265964208A95CAE4F4EF3E20BD757E5A30A7C3A8E011EF670DC9DCC284AE5611E3E46D642FFCD3DF6B00A6C7', X'43475301010E0FBE9A6CE68C7C5DC0DF7079A1C5893221BC1E49BE7A5CEC400C9126A19E6C0E04D7E3570672C4A0510A4DBA09B4B81EA1C8DA4A7D9CD00FC625BF0ECA0920D68B64A24277D1CA99A042F86E4148E16A8C6FF49B32C1352A0AD1AE2753714B102B2F80CE530A5640B219AB04861146ED6B2F172EAD2C49D8C90AC6C3847BD46B1C808F', '["ledger.txt","","","","","ledger.txt","ASCII","ledger.txt","","",""]');
INSERT INTO item_texts VALUES (25, X'BD84392A1C1DD1EE3D77F3F2F72C090FD976D224F0176D46294C59BFC6443CBCEBA417780FC584CB8566744C0E24FFC312802F2C31F00E86A243F2C7', X'4347530100075F96D7A9D103549DA575129E9BE442481715E09BF752E2C451C91FACF31DEA31D9BD1B204B1B34A131A4', '["advice.txt","","","","","advice.txt","UTF-8","advice.txt","","",""]');
INSERT INTO item_texts VALUES (27, X'8DE83C52401866F7AA9704066BB8336BFFB504E6DFE859C1091BD9AE0CE8831DDCBAD77E1AEA7D6493C16CE5C5329E097FE0E975ED52B4AC7C18A3CE', X'4347530100D99A4683CD4503EE976C0826D4BB43054B103A80DBE386021DA78649D0D1DF7002289035803E84120BE40D', '["minutes.txt","","","","","minutes.txt","ASCII","minutes.txt\nminutes.txt\nminutes.txt","","",""]');
INSERT INTO item_texts VALUES (29, X'5B4B58DCA11150D37C256FF2D700E01BFCEB1BCB09F179FA6153217C31C2286864407B1E359167543C76AAEF5DB8F26AB8FC0AB26AA3AF5B47D826D1', X'434753010042B545394AE33A97838ABBA35B43A5983042439B2CC4BEC32E43264050230F9076A8CE6399908A601B', '["draft.txt","","","","","draft.txt","ASCII","draft.txt\ndraft.txt\ndraft.txt","","",""]');
INSERT INTO item_texts VALUES (43, X'A5A0088BA1772E3A06906787E81F4F5349B13EB2C93FC5C4254556494DC701784E2922C7F460BBA8C2B2851FCAF7B9AA6DE15F3147DE93A23406CCD9', X'434753010062146B702496DFECA237ACA75B23A248EDC482ACBBBB289E5A05C1CD7787A55B25602387B0BBE85C966455E3DC', '["Offer","Ana Ruiz <ana@example.test>","ben@example.test","","","smime.p7s","S/MIME","signed.eml","","",""]');
INSERT INTO item_texts VALUES (45, X'01CFD3D7290C627FEBFB6970F8BECD2A75B240BEF8D0465269C5FD965ABFF51F7D7CC8068682031526B0B67987E4ECD18374100FCDA9B7F518A74B11', X'4347530100D38BD25C21F2438467E75DE1E92F7D977B09FF5A5DCCF29D7543', '["Site plan","","","","","","Map or plan\nAnnex/Shelf 1","","","",""]');
INSERT INTO parts VALUES ('01a292dc-4252-7a34-ac02-31c3043f7426', 10, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.162109Z', 'operator', '2026-12-20T09:50:38.162109Z', 9, 1, '2026-12-20T09:50:38.162109Z', NULL, NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a292dc-529b-72a4-b8ee-3bab550c2cf7', 17, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.331910Z', 'mia', '2026-12-20T09:50:42.331910Z', 16, 1, '2026-12-20T09:50:42.331910Z', NULL, NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a292dc-52cf-7119-958b-13de9ec70ce8', 20, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.383405Z', 'mia', '2026-12-20T09:50:42.383405Z', 19, 1, '2026-12-20T09:50:42.383405Z', NULL, NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a292dc-57da-7d27-a417-718d28e96f53', 42, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:43.674157Z', 'mia', '2026-12-20T09:50:43.674157Z', 41, 1, '2026-12-20T09:50:43.674157Z', NULL, NULL, NULL, NULL);
INSERT INTO sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpbreztf02/sqlite/share/rota.txt', '2026-12-20T09:50:38.933975Z');
INSERT INTO sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20T09:50:42.473622Z');
INSERT INTO sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20T09:50:42.550228Z');
INSERT INTO sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20T09:50:42.575499Z');
INSERT INTO sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20T09:50:42.595289Z');
INSERT INTO sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20T09:50:42.825701Z');
INSERT INTO sightings VALUES (7, 43, 'api', NULL, 'signed.eml', '2026-12-20T09:50:44.167949Z');
INSERT INTO sightings VALUES (8, 45, 'marker', NULL, 'Map or plan, held at Annex/Shelf 1', '2026-12-20T09:50:44.201325Z');
INSERT INTO sources VALUES ('01a292dc-4252-7609-819c-18b816018bf2', 11, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.162109Z', 'operator', '2026-12-20T09:50:39.708119Z', 'share', 'share', 'file:///tmp/tmpbreztf02/sqlite/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20T09:50:38.966701Z', NULL, 1, 0, NULL, NULL, NULL, NULL, '2026-12-20T09:50:39.708119Z');
INSERT INTO source_marks VALUES (11, 'fd27ae64d13f957d9b327cea36c0880c', '/tmp/tmpbreztf02/sqlite/share/rota.txt', '18:1797760237364243109:1797760237364243109');
INSERT INTO source_entries VALUES (11, 'dfaab5f536c96e71499938a830c7facc', '/tmp/tmpbreztf02/sqlite/share/rota.txt', '/tmp/tmpbreztf02/sqlite/share/rota.txt', 18, 0, NULL, NULL, 'stored', NULL, 0, NULL, NULL);
INSERT INTO metadata_values VALUES (45, 'marker-kind', 0, 'Map or plan', 'map or plan', 0);
INSERT INTO metadata_values VALUES (45, 'marker-location', 0, 'Annex/Shelf 1', 'annex/shelf 1', 0);
INSERT INTO metadata_values VALUES (45, 'entered_by_hand', 0, 'author', 'author', 0);
INSERT INTO metadata_values VALUES (45, 'entered_by_hand', 1, 'dated', 'dated', 0);
INSERT INTO metadata_values VALUES (45, 'record_type', 0, 'physical-marker', 'physical-marker', 0);
INSERT INTO access_groups VALUES ('01a292dc-3f06-7267-ad77-57a42845790c', 7, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:37.318373Z', 'operator', '2026-12-20T09:50:37.318373Z', 'Legal', 'legal', 1);
INSERT INTO group_members VALUES (1, 7);
INSERT INTO group_members VALUES (3, 7);
INSERT INTO list_entries VALUES (19, 19, 7, 'group', 0);
INSERT INTO schemes VALUES ('cd8d3164-6b26-40d0-b4c0-52f222a0271d', 0, '', '', 'Capture Gateway', '2026-12-20T09:50:33.698861Z', 'Capture Gateway', '2026-12-20T09:50:33.698861Z', 'Main', 'main', NULL);
INSERT INTO placements VALUES ('01a292dc-4555-7628-98c0-35c470b12a5a', 13, 'LOCAL', 'Records', 'operator', '2026-12-20T09:50:38.933975Z', 'operator', '2026-12-20T09:50:38.933975Z', 12, 9, 10, '2026-12-20T09:50:38.933975Z', 'operator', NULL);
INSERT INTO placements VALUES ('01a292dc-5329-766e-9f4b-9ae6fc35cd4a', 22, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.473622Z', 'mia', '2026-12-20T09:50:42.473622Z', 21, 16, 17, '2026-12-20T09:50:42.473622Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-5376-7012-b602-b21dee353888', 24, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.550228Z', 'mia', '2026-12-20T09:50:42.550228Z', 23, 16, 17, '2026-12-20T09:50:42.550228Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-538f-7d73-a3e2-6356fa97bbfe', 26, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.575499Z', 'mia', '2026-12-20T09:50:42.575499Z', 25, 19, 20, '2026-12-20T09:50:42.575499Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-5467-7636-a672-a68eddffdc53', 28, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.791005Z', 'mia', '2026-12-20T09:50:42.791005Z', 27, 16, 17, '2026-12-20T09:50:42.791005Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-54c4-7f90-853c-53de327d0139', 30, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.884508Z', 'mia', '2026-12-20T09:50:42.884508Z', 21, 19, 20, '2026-12-20T09:50:42.884508Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-59c7-7f0c-bc6a-edf56f6ba558', 44, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.167949Z', 'mia', '2026-12-20T09:50:44.167949Z', 43, 41, 42, '2026-12-20T09:50:44.167949Z', 'mia', 1);
INSERT INTO placements VALUES ('01a292dc-59e9-7e5a-a112-0f93c5900473', 46, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.201325Z', 'mia', '2026-12-20T09:50:44.201325Z', 45, 41, 42, '2026-12-20T09:50:44.201325Z', 'mia', 1);
INSERT INTO saved_searches VALUES ('01a292dc-5a2b-73c8-ba12-1b77b36b1e51', 48, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.267764Z', 'mia', '2026-12-20T09:50:44.267764Z', 1, 'Turbines', 'turbines', 'items', 'captured');
INSERT INTO suggestion_features VALUES (12, 596150427019377916, X'2B9E094A435FC3E6513900DC9D186FB9CE3381E73600CEADD5B49DF9AFECE73600D19C75152C682C48E736002B9E094A435FC3E6003C0101FBD0053AC6E6B6003C0227A59EAC95A9BEC600400314B3C1F1D158098B004203');
INSERT INTO suggestion_features VALUES (21, 4219962320404013561, X'DAC1D06EF21D9ACBF437008A6A430D399006446636002DF6A8843236A975293500E6561BAAA18D556E293500AE53E71B26E1388529350086F791C42D8E2279293500D0086B4C816AE6EA2935007005033542E3CC41193200B1B99AE5D9A89B161932008A6A430D399006449E3801DAC1D06EF21D9ACB9E3801E310041B4BECD2F69E3801152D4F206EBBE0B07231027E1370C698D6065B723102BD84DEC609A4B247723102551E11B3B81ED90C723102C937EF5F3A7955795A360219E4EEDF885BFDED5A36025EC492CEF03C195F5A3602F0B7ADE881C6A6F3423702082250FC7CE7D7954237025C5F3B8F798025780040031513733AC648F49E004203400B6E131DE0C8E200460313B00AC5B82F2CCE0044030973714E8291B898004503CEDE7BAF7EE72C19004703');
INSERT INTO suggestion_features VALUES (23, -7555329767890888409, X'FA157CD3F9718C4CE53900DC9D186FB9CE3381A63700399C5133392F82D5A63700FA157CD3F9718C4C003C0101FBD0053AC6E6B6003C02BFD744BE3FEFCAF40040033DB422BA37C3954B004203');
INSERT INTO suggestion_features VALUES (25, 8143434540734416770, X'93932F387632A97BA838008EE2A76CC2EA1A2F83370010D53A6EEEE5AE438337007D17267975EB1E8D83370093932F387632A97B003C0101FBD0053AC6E6B6003C025BD3DE8156F62F13004003F3A2568F4AA474AF004203');
INSERT INTO suggestion_features VALUES (27, 9123672508543681565, X'65654D19E93AAA08E53900CD4D7D79BB12890CA63700D0086B4C816AE6EAA6370065654D19E93AAA08003C0101FBD0053AC6E6B6003C02A56D9B6D8255962600400308B66103F8249CCB004203');
INSERT INTO suggestion_features VALUES (29, -7052303674414265589, X'D2E3AF19B58BA3E8E53900CD4D7D79BB12890CA63700D0086B4C816AE6EAA63700D2E3AF19B58BA3E8003C0101FBD0053AC6E6B6003C02A59B8FD34CA8372B0040037D40414E09ED2CE0004203');
INSERT INTO suggestion_features VALUES (43, -1923474416300604565, X'DAC1D06EF21D9ACB8A3800875499C055418C52E435003A8E63C3058E35EFE435005A19E95D3212F36BE43500243E4DE28D1E0E45E435002323C6F028606FE6E43500DAC1D06EF21D9ACB003C01152D4F206EBBE0B07231027E1370C698D6065B723102BD84DEC609A4B247723102551E11B3B81ED90C723102C937EF5F3A7955795A360219E4EEDF885BFDED5A36025EC492CEF03C195F5A3602F0B7ADE881C6A6F3423702082250FC7CE7D795423702D4CFF004B5A6C8F4004203400B6E131DE0C8E200460313B00AC5B82F2CCE0044030973714E8291B898004503CEDE7BAF7EE72C19004703');
INSERT INTO suggestion_features VALUES (45, 578383353066147066, X'24CE9ECDF1851282A83900B8B432F9599F0F93A8390024CE9ECDF18512829E3801B8B432F9599F0F939E38010AC518B1E037F1D39E38013E417BECC4B380E8003C02DD5213FF5FB4929A004203');
INSERT INTO suggestion_links VALUES (-8428107568919760108, 12);
INSERT INTO suggestion_links VALUES (-4125673748313496281, 12);
INSERT INTO suggestion_links VALUES (-6992884305178193131, 21);
INSERT INTO suggestion_links VALUES (-3590442332294828013, 21);
INSERT INTO suggestion_links VALUES (8657467118272077660, 21);
INSERT INTO suggestion_links VALUES (-807570126105421889, 23);
INSERT INTO suggestion_links VALUES (5446473968487937085, 23);
INSERT INTO suggestion_links VALUES (-5803833379634371853, 25);
INSERT INTO suggestion_links VALUES (1382594462032515931, 25);
INSERT INTO suggestion_links VALUES (-3775101740016093688, 27);
INSERT INTO suggestion_links VALUES (2780503838620872101, 27);
INSERT INTO suggestion_links VALUES (-2293197486015037315, 29);
INSERT INTO suggestion_links VALUES (3114142715270372261, 29);
INSERT INTO suggestion_links VALUES (-3590442332294828013, 43);
INSERT INTO suggestion_links VALUES (-808212836710821932, 43);
INSERT INTO suggestion_links VALUES (-7308580920874544419, 45);
INSERT INTO suggestion_progress VALUES (45);
INSERT INTO filing_habits VALUES (1, '{"alike blend":[-0.0908360887880009,3.4210387709811036],"alike blend fresh":[-0.08584747778418571,3.418704144752633],"alike blend vote":[0.11860469564403979,4.440610131967316],"alike log mix":[0.7421113609405418,4.47947752944083],"alike mix":[0.20522314905430789,3.5127317863801264],"alike own":[-0.012015158398874952,3.02127673633273],"alike people":[-0.013130318609763703,8.379020628846277],"alike people fresh":[0.18686993808241037,8.378987062382762],"alike people vote":[-0.13625296077467128,4.214905537365219],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.02848383801271225,3.0609152544360376],"alike text fresh":[-0.025999995698825936,3.0511121422623244],"alike text vote":[0.292482998065228,4.311838709992735],"empty":[0.09770351432483503,3.9403660679872057],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.7539144512724465,3.2350915169968015],"name rare":[0.6539144512724466,3.2350915169968015],"none":[0.26347579559086726,5.055966833983615],"none as its nearest is elsewhere":[12.0,3.0],"none for a beginner":[0.2846701693204555,4.62299618651518],"number":[10.0,3.0],"people lead":[0.0614735777286024,4.29253667552054],"people log vote":[0.06374702993400681,4.214905765891572],"people mean":[0.2630732518355617,4.128943455497812],"people odds":[0.04154197839061155,4.154745251516106],"people terms":[-0.1407705642636545,4.407682673215237],"people vote":[-0.12162281326695173,3.9765198283238736],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.009367328094515922,3.023374318784171],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.30895816013320077,3.885819416941194],"text log vote":[0.4974072757428601,4.107532395841877],"text mean":[0.39749497860394345,4.175583929610937],"text odds":[0.2165687762165153,3.442141603915813],"text terms":[0.1014459607673028,3.9594302412583464],"text vote":[0.11384834132364054,3.668325481571473],"use 1":[0.1960781795714069,3.6899465525595523],"use 10":[0.0022602624275181965,3.0231063011086565],"use 100":[0.00028011431420922974,3.0002764497118486],"use log 1":[0.36125492299156103,4.162667881132978],"use log 10":[0.3434159728932196,3.433275945268109],"use log 100":[0.009571615238487138,3.0463828424596295],"use within days":[0.3621497985019487,3.391177371443813],"use within minutes":[-0.03836479471518253,3.3911368790877794],"use within weeks":[0.37584828031955003,3.400760777876573]}', X'0900000000000000F04085BCD14085BC82A6BABC0CC3C3BCD7CD90BC00000000FE80F6BCEB80F6BC53BBBABC00000000000000000000000007BCD8BBC9BBD8BB5E66A6BC000000000000000000000000000000000000000000000000000000000000000000000000000000005174BCBC53BBBABC16E0BDBCB0C9282D0C28C2BC8795B1BC000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000007BD49ABB00000000000000000000000000000000000000000000000098D292BC4F1AA4BC77B0A0BC6D0A413AECD5AABC538897BC0000000000000000000000000000000000000000000000000000000000000000000000001CBEA83F04BEA83FBB96EF3FC9960340841DB63F0000803F14658F40D2648F40A0C1EF3F0000803F0000803F0000803F308A863F2C8A863FCF5AEC3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FBA11EB3FA0C1EF3FEF11EE3F0000803F279C0E40896DEE3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F7A26823F0000803F0000803F0000803F0000803F0000803F0000803F4E0AC73F42FEE63F3396DF3F240A803F9DAEF73FF682CE3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F100000000000000063A56CBB2F9A16BBA42B86BC7E160ABC423B46BB5658EFBADB2608BCDC2608BC72D7A3BB0000000000000000000000004E3731BA4BFE02B850942EBB0000000000000000000000000000000000000000000000000000000000000000000000000000000085079BBB78D7A3BBC2E86DBB3CB085BCDB74BCBBDC0E8FBB00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000643938BA0000000000000000000000000000000000000000000000005C1F25BBDD6C17BB1D482BBB786381BC874A9CB967F182BAF22FFFBA4F7DA3BA0D5A1AB984DF953B8818F23AAE2142BA7E319CBB21EA9DBB03465CBBB4378E3F4DEB8D3F9AF8C93F0BEEB93F20348C3FED8D833F178E4340178E4340F1E5AC3F0000803F0000803F0000803FE241813FAB00803F858FBB3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F2A39BF3FF4E5AC3F518FA43F3822B93F7381943FB04D8D3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F55BD873F0000803F0000803F0000803F0000803F0000803F0000803F3A58AA3F5DC5A63F56E3B63FDA15B13F0020833FBA08873F3EF1EB3F9B7E843F250E803FE2F721407E45CD3F7B04893F89C7C13FCBC5C13F7240C33F1300000000000000067F29BB067F29BBEE838CBB3B53A1BB570C13BB78F8A9BA4B142DBC4B142DBC9DB08CBB0000000000000000000000000000000000000000000000005B16AB3C0000000000000000000000002F71563C2F71563C00000000000000000000000000000000714AB2BBA0B08CBB4FB0B4BBA7FEA3BC93450FBBCD12F6BA000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002844493B00000000000000000000000000000000000000000000000000000000000000000000000016C6A4BB0000000000000000BD95363B17F9F43A8FB66639CE12363CAA731D3C16A6573B49AAB2BB79B3B5BBB96044BB5DF5803F5DF5803F79AB823FEB8A833F55B8803F573D803F391E923F391E923F35AD823F0000803F0000803F0000803F0000803F0000803F0000803FEA5DF83F0000803F0000803F0000803F7B179E3F7B179E3F0000803F0000803F0000803F0000803F875A843F35AD823FC479843FB4BFE63FF0AE803FD580803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F483C823F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F89DC873F0000803F0000803FF0DA873FB0DE803FE402803F4E6CB93FEE3C9C3F0596823FE387843F8187843F667E853F', '[[0.0356,false],[0.7422,false],[0.484,false],[0.4969,true],[0.5027,false]]', 1.79776024292472791669e+09);
INSERT INTO earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', X'81C2C3FA5327D94ED1885C2AFCD02F8CFF69A704401244A87446FD6293610AC5A234F2EB29C4127D47E6AE4DDE3547B4D9915D9FB6A75AF67ACDE9FB', X'4347530100C4BB24C94ABAB9914827F9DCC66E10A64B4666CB189822DF1F0B1562ED7C0CE8BD639ABC92706527304C6F');
INSERT INTO earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', X'3B7CF50DF0192D9794989FB7124AF6BB3C027D8A08009DDCD5139B94B5D44C7113071EA729007699425C200828C0DD166C1A76D4E99EB45A8948AD83', X'4347530100E6C33193424353FF1D7649E2C0AF6C75BFD851EAB00C0F5F761570E03B7B6ACCB4BDF7EFAE898EE196');
INSERT INTO version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
INSERT INTO document_paths VALUES (1, 11, 'fd27ae64d13f957d9b327cea36c0880c', NULL, '/tmp/tmpbreztf02/sqlite/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 1, '2026-12-20T09:50:38.933975Z', NULL);
INSERT INTO holds VALUES ('01a292dc-5560-7027-a09f-56181de85c1c', 37, 'LOCAL', 'Records', 'mia', 'mia', 'In court', '2026-12-20T09:50:43.040767Z', '2026-12-20T09:50:43.040767Z');
INSERT INTO held_folders VALUES (37, 19);
INSERT INTO saved_reports VALUES ('01a292dc-5a3d-72f4-b153-3fcfb51502f1', 49, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:44.285591Z', 'mia', '2026-12-20T09:50:44.285591Z', 1, 'Sizes', 'volume', '{"per":"class"}');
INSERT INTO schedules VALUES ('01a292dc-5504-7c90-b418-28011a343478', 35, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:42.948804Z', 'mia', '2026-12-20T09:50:42.948804Z', 'old', '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}');
INSERT INTO schedules VALUES ('01a292dc-553c-7d78-8842-8272220d1e71', 36, 'LOCAL', 'Records', 'mia', '2026-12-20T09:50:43.004781Z', 'mia', '2026-12-20T09:50:43.004781Z', 'long', '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}');
INSERT INTO schedule_revisions VALUES (35, 1, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '2026-12-20T09:50:42.948804Z', 'mia', NULL);
INSERT INTO schedule_revisions VALUES (36, 1, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '2026-12-20T09:50:43.004781Z', 'mia', NULL);
INSERT INTO schedule_allocations VALUES (16, 'folder', 36, 'given');
INSERT INTO schedule_history VALUES (2, 16, NULL, 'LONG', 'given', '2026-12-20T09:50:43.016119Z', 'mia', NULL);
INSERT INTO retention_activity VALUES (9, 'added', '2026-12-20T09:50:38.933975Z');
INSERT INTO retention_activity VALUES (16, 'added', '2026-12-20T09:50:42.791005Z');
INSERT INTO retention_activity VALUES (19, 'added', '2026-12-20T09:50:42.884508Z');
INSERT INTO retention_activity VALUES (41, 'added', '2026-12-20T09:50:44.201325Z');
INSERT INTO retention_activity VALUES (23, 'retrieved', '2026-12-20T09:50:47.466597Z');
INSERT INTO retention_activity VALUES (25, 'retrieved', '2026-12-20T09:50:47.506775Z');
INSERT INTO retention_activity VALUES (9, 'retrieved', '2026-12-20T09:50:47.875321Z');
INSERT INTO retention_activity VALUES (12, 'retrieved', '2026-12-20T09:50:47.875321Z');
INSERT INTO retention_activity VALUES (19, 'retrieved', '2026-12-20T09:50:47.935413Z');
INSERT INTO retention_activity VALUES (21, 'retrieved', '2026-12-20T09:50:47.935413Z');
INSERT INTO retention_activity VALUES (16, 'retrieved', '2026-12-20T09:50:47.990289Z');
INSERT INTO retention_activity VALUES (27, 'retrieved', '2026-12-20T09:50:47.990289Z');
INSERT INTO retention_activity VALUES (43, 'retrieved', '2026-12-20T09:50:48.055279Z');
INSERT INTO retention_activity VALUES (41, 'retrieved', '2026-12-20T09:50:48.088332Z');
INSERT INTO retention_activity VALUES (45, 'retrieved', '2026-12-20T09:50:48.088332Z');
INSERT INTO stubs VALUES ('01a292dc-54dc-7009-8d5e-796a20ef253b', 31, 'folder', 'Menus', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2015-01-05T00:00:00.000000Z', '2026-12-20T09:50:43.352608Z', '2026-12-20T09:50:43.057691Z', NULL, 'Admin/Menus', NULL, '01a292dc-54dc-7009-8d5e-796a20ef253b', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 8, NULL, NULL, NULL, NULL, NULL);
INSERT INTO stubs VALUES ('01a292dc-54ec-7bc7-b423-6a171d10aa56', 33, 'record', 'menu.txt', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2026-12-20T09:50:42.924728Z', '2026-12-20T09:50:43.352608Z', '2026-12-20T09:50:42.924728Z', '97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 'Admin/Menus', NULL, '01a292dc-54dc-7009-8d5e-796a20ef253b', '01a292dc-55fb-7fe9-96ca-873badcd71d4', 8, 1, NULL, NULL, NULL, NULL);
INSERT INTO destroyed_originals VALUES ('97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 1);
DELETE FROM search_words_data;
INSERT INTO search_words_data VALUES (1, X'080F0A0600000E13160000011A');
INSERT INTO search_words_data VALUES (10, X'000000011A030E00030D01010101010201010000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO search_words_data VALUES (137438953473, X'000000AB04303930302B06010B040103616E612B0801010204010362656E2B060102020103656D6C2B06010703020475726F732B06010B05020678616D706C652B0C01010501020301046D696D652B0601060301056F666665722B0802010B0301037037732B0601050301047275697A2B060101030101732B06010602020569676E65642B0601070202046D696D652B060105020104746573742B0C010106010204010277652B06010B02040A0B0A0A0B100B0D0A0B080C0B0E');
INSERT INTO search_words_data VALUES (274877906945, X'0000004B0230312D060106070105616E6E65782D0601060501036D61702D0601060201026F722D060106030104706C616E2D080301060401057368656C662D0601060602036974652D020204080C0A090C0C');
INSERT INTO search_words_data VALUES (1786706395137, X'00000212033031320C060106040104323032360C0601060303037430390C06010605010333377A0C06010607010235300C0601060601013819060106030106616476696365190E0201050201070202026E611508010102040204736369690C060106020906010A020206010602040601060202060106020207747461636865641506010B05010862616C616E6365731706010B040202656E1506010202010564726166741D18020105020107020404010B030103656D6C1506010703020678616D706C65150C010105010203010566696E616C1B06010B020206010B020401641506010B0302026F720C06010B040102696E1906010B030201741506010B0401066C6564676572171402010502010702010B0301056D617263680C06010B050206696E757465731B18020105020107020404010B0301056F66666572150E030105020107020106706C656173651506010B020104726F74610C1402010502010702010B03020375697A15060101030106736574746C651906010B02020569676E6564150202010474657374150C010106010204020268650C06010B020B06010B020207757262696E65731506010B07020577656C76651506010B06020278740C0E030105030107030906010503020E03010503010703020E030105030107030218030105030107030404010B040218030105030107030404010B040103757466190601060201067A75726963681906010B0404090B0A0A0908110A1F0E0F09150A101108090908140C16100D120A0D0A0E0E0E0C400A');
DELETE FROM search_words_idx;
INSERT INTO search_words_idx VALUES (1, X'', 2);
INSERT INTO search_words_idx VALUES (2, X'', 2);
INSERT INTO search_words_idx VALUES (13, X'', 2);
DELETE FROM search_words_config;
INSERT INTO search_words_config VALUES ('usermerge', 2);
INSERT INTO search_words_config VALUES ('version', 4);
INSERT INTO disposal_runs VALUES ('01a292dc-55fb-7fe9-96ca-873badcd71d4', 38, 'LOCAL', 'Records', 'mia', 'Capture Gateway', '2026-12-20T09:50:43.195772Z', '2026-12-20T09:50:43.547725Z', 'finished', '[{"at":"2026-12-20T09:50:43.275321Z","by":"mia","deed":"confirmed","note":null},{"at":"2026-12-20T09:50:43.324455Z","by":"mia","deed":"confirmed-again","note":null}]', NULL, 1);
INSERT INTO disposal_entries VALUES (38, 1, '01a292dc-54dc-7009-8d5e-796a20ef253b', 'folder', '01a292dc-54dc-7009-8d5e-796a20ef253b', 'Admin/Menus', 'destroy', 'OLD (OLD)', '2016-01-05', 'destroyed', '{"back-dated":"Its whole period had passed when the folder came here, on 20 December 2026. Check the date it counts from."}', NULL, 1, 0, NULL, NULL);
INSERT INTO disposal_certificates VALUES (38, '{
  "certificate": {
    "run": "01a292dc-55fb-7fe9-96ca-873badcd71d4",
    "number": 38,
    "installation": "01a292dc-30f6-72d5-92c7-6d8dc0bb78a2",
    "institution_code": "LOCAL",
    "state": "finished",
    "started_by": "mia",
    "started_at": "2026-12-20T09:50:43.195772Z",
    "steps": [
      {
        "deed": "confirmed",
        "by": "mia",
        "at": "2026-12-20T09:50:43.275321Z",
        "note": null
      },
      {
        "deed": "confirmed-again",
        "by": "mia",
        "at": "2026-12-20T09:50:43.324455Z",
        "note": null
      }
    ],
    "bag": null,
    "entries": [
      {
        "id": "01a292dc-54dc-7009-8d5e-796a20ef253b",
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
      "hash": "3a04097031e23ba3c2a7a08789c924d7c4a4bac94955ffd108f17851ad0ce085"
    },
    "issued_at": "2026-12-20T09:50:43.547725Z"
  },
  "signature": "099ece5ae0234ba534ae4abda9c01fe92bc76d03d265585528630ad721f5e7647550e390334b4a1cb342fd36786860bbfeef91ac3e3a8b7370d05633a50df30f"
}
');
INSERT INTO plan_views VALUES ('f5c4217f-39b7-4a12-84fc-f6fce076bcc5', 1, 'Mine', 'mine', 0);
INSERT INTO plan_view_entries VALUES ('f5c4217f-39b7-4a12-84fc-f6fce076bcc5', NULL, 16);
INSERT INTO shared_values VALUES ('notes of fixity', '{"alerted":0,"faults":0,"marked":[],"position":[0,0,0],"started":1797760243.311962,"untold":[]}');
INSERT INTO locations VALUES ('01a292dc-57c0-7793-b6ca-f901e39676c8', 39, 'LOCAL', 'Records', 'mia', 'mia', 'Annex', '2026-12-20T09:50:43.648672Z', '2026-12-20T09:50:43.648672Z', NULL, 'annex', NULL, NULL);
INSERT INTO locations VALUES ('01a292dc-57c0-7a82-be3f-ea59a1a255e4', 40, 'LOCAL', 'Records', 'mia', 'mia', 'Annex/Shelf 1', '2026-12-20T09:50:43.648672Z', '2026-12-20T09:50:43.648672Z', 39, 'annex/shelf 1', NULL, NULL);
INSERT INTO signature_checks VALUES (43, 1, 'cb09249069471b2004db77297678ebd49832d643147ee00172029340d2e0068d', '2026-12-20T09:50:44.167949Z', 'mia', 'everything', 0, '[{"addresses":["ana@example.test"],"algorithm":"ECDSA 256 with SHA-256","by_sender":true,"component":0,"covers_all":true,"intact":true,"kind":"smime","outcome":"untrusted","reason":"It is intact, but its certificate is not from a trusted authority.","signed_at":"2026-12-20T09:50:43.000000Z","signer":"Ana Ruiz"}]', '[{"addresses":["ana@example.test"],"algorithm":"ECDSA 256 with SHA-256","by_sender":true,"certificates":[{"issuer":"Example Root","pem":"-----BEGIN CERTIFICATE-----\nMIIBdjCCARugAwIBAgIUWJhWEGQ76ExHqajGZ5pPGStifycwCgYIKoZIzj0EAwIw\nFzEVMBMGA1UEAwwMRXhhbXBsZSBSb290MB4XDTI1MTExNTA5NTAzMloXDTI4MDEy\nNDA5NTAzMlowEzERMA8GA1UEAwwIQW5hIFJ1aXowWTATBgcqhkjOPQIBBggqhkjO\nPQMBBwNCAASbdUPM0qzw8WQQGQAFthqFGljkbjeA8SNfekWQCba9z4JUhkva2yGB\ntnxDr3nsNoELfcE6Ze6YZ9CPQeI+78CTo0kwRzAJBgNVHRMEAjAAMB0GA1UdDgQW\nBBRlNGKMmFx1OVHkDpSqQfAswb1HYTAbBgNVHREEFDASgRBhbmFAZXhhbXBsZS50\nZXN0MAoGCCqGSM49BAMCA0kAMEYCIQDT6GYTkPH3fYwMPAeelW3HE/2KqoM4VHFh\ng5yM9wjdngIhAONFaKLivu6TJ5vpGrQsvAvm08CqwOCd7vDTMM1aoa6Q\n-----END CERTIFICATE-----\n","serial":"58985610643be84c47a9a8c6679a4f192b627f27","sha256":"7c914ed8629cf507a606649d20abee9727b7c98308aa7ad0527b7da0c8005952","subject":"Ana Ruiz","valid_from":"2025-11-15T09:50:32.000000Z","valid_until":"2028-01-24T09:50:32.000000Z"}],"component":0,"covers_all":true,"intact":true,"kind":"smime","outcome":"untrusted","pem":"-----BEGIN CMS-----\nMIIDNgYJKoZIhvcNAQcCoIIDJzCCAyMCAQExDTALBglghkgBZQMEAgEwCwYJKoZI\nhvcNAQcBoIIBejCCAXYwggEboAMCAQICFFiYVhBkO+hMR6moxmeaTxkrYn8nMAoG\nCCqGSM49BAMCMBcxFTATBgNVBAMMDEV4YW1wbGUgUm9vdDAeFw0yNTExMTUwOTUw\nMzJaFw0yODAxMjQwOTUwMzJaMBMxETAPBgNVBAMMCEFuYSBSdWl6MFkwEwYHKoZI\nzj0CAQYIKoZIzj0DAQcDQgAEm3VDzNKs8PFkEBkABbYahRpY5G43gPEjX3pFkAm2\nvc+CVIZL2tshgbZ8Q6957DaBC33BOmXumGfQj0HiPu/Ak6NJMEcwCQYDVR0TBAIw\nADAdBgNVHQ4EFgQUZTRijJhcdTlR5A6UqkHwLMG9R2EwGwYDVR0RBBQwEoEQYW5h\nQGV4YW1wbGUudGVzdDAKBggqhkjOPQQDAgNJADBGAiEA0+hmE5Dx932MDDwHnpVt\nxxP9iqqDOFRxYYOcjPcI3Z4CIQDjRWii4r7ukyeb6Rq0LLwL5tPAqsDgne7w0zDN\nWqGukDGCAYIwggF+AgEBMC8wFzEVMBMGA1UEAwwMRXhhbXBsZSBSb290AhRYmFYQ\nZDvoTEepqMZnmk8ZK2J/JzALBglghkgBZQMEAgGggeQwGAYJKoZIhvcNAQkDMQsG\nCSqGSIb3DQEHATAcBgkqhkiG9w0BCQUxDxcNMjYxMjIwMDk1MDQzWjAvBgkqhkiG\n9w0BCQQxIgQg4KtE+V0tjXU+cJ+yKkx+/Y8Ij8toj74uPSKZRlQSP/kweQYJKoZI\nhvcNAQkPMWwwajALBglghkgBZQMEASowCwYJYIZIAWUDBAEWMAsGCWCGSAFlAwQB\nAjAKBggqhkiG9w0DBzAOBggqhkiG9w0DAgICAIAwDQYIKoZIhvcNAwICAUAwBwYF\nKw4DAgcwDQYIKoZIhvcNAwICASgwCgYIKoZIzj0EAwIESDBGAiEA3kBKFGI9TVye\n7uf8kYn7j0vxSOYF/kelgPPlqusVzzwCIQDESJA1WWJxjfTJB1W++pCi7HzkPTQO\nfIlqLPgveZ7ZQA==\n-----END CMS-----\n","reason":"It is intact, but its certificate is not from a trusted authority.","signed_at":"2026-12-20T09:50:43.000000Z","signer":"Ana Ruiz"}]');
INSERT INTO loans VALUES ('01a292dc-59fb-7b55-bdc0-3bbe06cb8f34', 47, 'LOCAL', 'Records', 'mia', 'mia', '2026-12-20T09:50:44.219392Z', '2026-12-20T09:50:44.219392Z', 41, NULL, NULL, 3, NULL, 'ana', NULL, NULL, NULL);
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
