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
	reopened_at TEXT, code TEXT, cut_off TEXT, 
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
	closed_at TEXT, reopened_at TEXT, cut_off_at TEXT, 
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
CREATE INDEX ix_placements_placer_number_placed_at ON placements (placer_number, placed_at);
CREATE INDEX ix_placements_folder_number_item_number ON placements (folder_number, item_number);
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
CREATE INDEX ix_schedule_allocations_kind ON schedule_allocations (kind);
CREATE INDEX ix_schedule_allocations_schedule_number ON schedule_allocations (schedule_number);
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
	owner_number INTEGER, 
	CONSTRAINT pk_stubs PRIMARY KEY (number), 
	CONSTRAINT uq_stubs_id UNIQUE (id), 
	CONSTRAINT fk_stubs_marking FOREIGN KEY(marking) REFERENCES markings (name)
);
CREATE INDEX ix_stubs_run_id ON stubs (run_id);
CREATE INDEX ix_stubs_folder_id ON stubs (folder_id);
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
	taken_out INTEGER NOT NULL, 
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
CREATE INDEX ix_plan_view_entries_view_id ON plan_view_entries (view_id);
CREATE INDEX ix_plan_view_entries_folder_number ON plan_view_entries (folder_number);
CREATE INDEX ix_plan_view_entries_class_number ON plan_view_entries (class_number);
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
INSERT INTO alembic_version VALUES ('0027');
INSERT INTO audit_events VALUES (1, '2026-12-20T07:19:19.057611Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0027"}', '4481cd9f375d69e6a623594a49e63bc417c87f43dad4bb8057bda7e5c438b2a0');
INSERT INTO audit_events VALUES (2, '2026-12-20T07:19:19.065641Z', 'operator', 'operator', 'user.created', '01a29251-b919-7cfd-a51d-ce83fcebf0f8', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"]}', '8f238dc5cc766240580fac071d826148086bc2e1b41968e8a7f470bfbaf8dcee');
INSERT INTO audit_events VALUES (3, '2026-12-20T07:19:19.570664Z', 'operator', 'operator', 'token.created', '01a29251-bb12-76b4-8ad6-79a21b5fc0fa', 'Token of mia', NULL, '{"days":null,"scope":"full"}', '365d1d67c040f7d68988d2f64f2185a5f7c9985e9546bda78a6393774e6470b3');
INSERT INTO audit_events VALUES (4, '2026-12-20T07:19:20.065300Z', 'operator', 'operator', 'user.created', '01a29251-bd01-77f5-9984-8e8c812282ab', 'ana', NULL, '{"clearance":"secret","roles":["user"]}', 'a76cb809c06fa43b8990d819da0f4aa4d6f14cf1fbf897de24e85ca56aca83c4');
INSERT INTO audit_events VALUES (5, '2026-12-20T07:19:20.571230Z', 'operator', 'operator', 'token.created', '01a29251-befb-7d97-a27c-00b43b34b6d7', 'Token of ana', NULL, '{"days":null,"scope":"full"}', '863e02eb2714c5e96001309720bfcef86dd7e58e7da4b0d65db371dbd4207d92');
INSERT INTO audit_events VALUES (6, '2026-12-20T07:19:21.063555Z', 'operator', 'operator', 'user.created', '01a29251-c0e7-7362-bfd0-4f77f2736279', 'ben', NULL, '{"clearance":"unclassified","roles":["user"]}', 'def37b5569f400c43935703bb27a72746af05480dc239f2c4a32cada29dcd7c0');
INSERT INTO audit_events VALUES (7, '2026-12-20T07:19:21.572904Z', 'operator', 'operator', 'token.created', '01a29251-c2e4-7a3f-8c52-60a650bd44bc', 'Token of ben', NULL, '{"days":null,"scope":"full"}', 'ba89ed2175a1c56658667e6f5b37fed36a456c37738f281ea09f7174c03efadd');
INSERT INTO audit_events VALUES (8, '2026-12-20T07:19:22.077192Z', 'operator', 'operator', 'group.created', '01a29251-c4dd-7357-9280-dcd21f3918e8', 'Legal', NULL, '{"members":["ana","mia"]}', '0184b3f7887fc262c65459ccba2002a65d9fa8dbff254bec8e2d93fbe54a4138');
INSERT INTO audit_events VALUES (9, '2026-12-20T07:19:22.789019Z', 'operator', 'operator', 'class.created', '01a29251-c7a5-70f8-af14-3e1216ea0f3b', 'Admin', NULL, '{"class_sha256":"7e0e37a00a4f493318bdc5b4a75f78963d4950f62fb8591026ac918ce89640fa","marking":"unclassified"}', '3dcc92e290b64fbaaff42c8dd0b60cc84669e20527e3cdf2fb024de151320a40');
INSERT INTO audit_events VALUES (10, '2026-12-20T07:19:22.789019Z', 'operator', 'operator', 'folder.created', '01a29251-c7a5-71be-a4cf-1251574b5ef5', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', '2c123ed3ca4ee9d0316ce6f433cc5f95e664ed343a43fade167ca8f37db20aee');
INSERT INTO audit_events VALUES (11, '2026-12-20T07:19:22.789019Z', 'operator', 'operator', 'part.opened', '01a29251-c7a5-7a2b-afad-c2b446499c1a', 'Part 1', '01a29251-c7a5-71be-a4cf-1251574b5ef5', '{"folder":"Admin/Rotas","folder_sha256":"d23c82256c22a1b3092d042a96c1e8569c9171453c1d8ce8231f8f1759bccc3c","parts_sha256":"93881cb85d4a43cf799c2c2e088f231ae92b13d6f69738da14dee7985426c874"}', '13044f07d714b814f3a492fe309ddc58bedd89acd94216e22f32776299a16d1a');
INSERT INTO audit_events VALUES (12, '2026-12-20T07:19:22.789019Z', 'operator', 'operator', 'source.added', '01a29251-c7a5-7233-b29c-9366e5a68191', 'share', '01a29251-c7a5-71be-a4cf-1251574b5ef5', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpy23b5p79/sqlite/share?settle=0"}', '3b260234b1ce3f3f1c58d7e2c3eca34c5d9ff8ffb73cdaffc890b2d6dafc3b00');
INSERT INTO audit_events VALUES (13, '2026-12-20T07:19:23.443566Z', 'operator', 'operator', 'item.captured', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"metadata_sha256":"c09d03d38b449fcb204a36803850744102ef0b7872663ca2dc45206102505016","place":"/tmp/tmpy23b5p79/sqlite/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', '9a00f5b4b32548ca79bd7cfee63b1ab68535d45f3ed9ba01abddc285b6de13e7');
INSERT INTO audit_events VALUES (14, '2026-12-20T07:19:23.443566Z', 'operator', 'operator', 'item.fixity-checked', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '9741966b830e1f24de40f4fdd79ecdf36c20fa61566bb3691a9c6a6fa1c9dd9e');
INSERT INTO audit_events VALUES (15, '2026-12-20T07:19:23.443566Z', 'operator', 'operator', 'item.format-identified', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '4d0f06f89cdec8852ba8dd65009bc9807c81cd2b6da775c01baafcffe54d6353');
INSERT INTO audit_events VALUES (16, '2026-12-20T07:19:23.443566Z', 'operator', 'operator', 'item.metadata-extracted', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'ee79b4958d1b15a35c8860f4ad8477c8501fcb047ffe274f047b9cc918cd0c7a');
INSERT INTO audit_events VALUES (17, '2026-12-20T07:19:23.443566Z', 'operator', 'operator', 'item.declared', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', '01a29251-c7a5-71be-a4cf-1251574b5ef5', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"01e98f12636eaab667dc31b668ed96d75b08336518629fe4c0205c8fc838bb0a","part":1,"placement":"01a29251-ca33-7750-89fb-2c3f436b6d0e","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', '7404cf739ba3571b78c844733981d7f5d4132a09761c1eb65abe9d8c1e78410d');
INSERT INTO audit_events VALUES (18, '2026-12-20T07:19:24.094307Z', 'operator', 'operator', 'source.paused', '01a29251-c7a5-7233-b29c-9366e5a68191', 'share', NULL, '{}', '39e9c0d77067ac6c98f129bd1f928ce53d46a0798e758653db986e19d03a6ba8');
INSERT INTO audit_events VALUES (19, '2026-12-20T07:19:25.194969Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', 'ce280c55c8ac46bc956a233c18417fe7e65240de8e438a2f86de47f2879934b7');
INSERT INTO audit_events VALUES (20, '2026-12-20T07:19:26.452967Z', 'mia', 'user', 'class.created', '01a29251-d5f4-703d-afb2-0c7cb62f8d45', 'Finance', NULL, '{"class_sha256":"7b95a56b6158500a877efd601832e30e358889a60d39286aa7146a2c83c4750b","marking":"unclassified"}', 'a715e68e5df5f5f615580f68f1f1a3aa15a883052b0a1fd2d903d07d3c850b4e');
INSERT INTO audit_events VALUES (21, '2026-12-20T07:19:26.452967Z', 'mia', 'user', 'class.created', '01a29251-d5f4-7080-94d8-8b4e425d261b', 'Finance/Procurement', NULL, '{"class_sha256":"7a38edaabec5e198a8865593ac607f2b95d948153abb957b8e0df6e9e0866aba","marking":"unclassified"}', '2a8b49cfc8d4cc662fec184106f5f028f8989c81e9031d3fbfbe2240812990cc');
INSERT INTO audit_events VALUES (22, '2026-12-20T07:19:26.452967Z', 'mia', 'user', 'folder.created', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', 'fd538a9bc17b2a774ed1f4ea5931ffed033923ed60a10032883c80ad9f10238d');
INSERT INTO audit_events VALUES (23, '2026-12-20T07:19:26.452967Z', 'mia', 'user', 'part.opened', '01a29251-d5f4-78fb-a3e5-b0bee88a2b25', 'Part 1', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', '{"folder":"Finance/Procurement/Contract 14","folder_sha256":"c54ad5c908d04a185c511e4ea47c70a56687f03e6bd49f174770612597af4ca6","parts_sha256":"134070bd48c5ed946073c9f06f48a714479f8fa268e5477190ffa01d033b1ea2"}', '88b20200343eda5e397b4cb6f77174b28169286672bf2d14a481f7440e040ba0');
INSERT INTO audit_events VALUES (24, '2026-12-20T07:19:26.495122Z', 'mia', 'user', 'class.created', '01a29251-d61f-700a-b9fc-59a664955a7b', 'Legal', NULL, '{"class_sha256":"4b6df6d41af12948a75de2458d58d5eff54ff6dff0047d4dce76c1b72164aeff","marking":"unclassified"}', 'cd901f06dc754f77ebe62e65f735d81dc5c802fe97f64eba4fc83632c781ddb3');
INSERT INTO audit_events VALUES (25, '2026-12-20T07:19:26.495122Z', 'mia', 'user', 'folder.created', '01a29251-d61f-7b51-9c5d-b5917329359c', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', 'b9b2e794eda8be26403d33d8426fea317bf8f38de680d6be8c7170eb7c12ae44');
INSERT INTO audit_events VALUES (26, '2026-12-20T07:19:26.495122Z', 'mia', 'user', 'part.opened', '01a29251-d61f-78ad-acec-d12324ea6686', 'Part 1', '01a29251-d61f-7b51-9c5d-b5917329359c', '{"folder":"Legal/Zürich dispute","folder_sha256":"76b3223fd82d983132e7023517b326a355564826af907e1d92ca53ceaa178d3c","parts_sha256":"28192b8e8ce10726a1c6c15e2faadfa12dc512a75772250c7e322cb8f00f85ef"}', '804f41b47d9465d076bd22fe1466349940b06e6580f31c4f686446804702def8');
INSERT INTO audit_events VALUES (27, '2026-12-20T07:19:26.513068Z', 'mia', 'user', 'folder.access-changed', '01a29251-d61f-7b51-9c5d-b5917329359c', 'Legal/Zürich dispute', NULL, '{"access_sha256":"9291433290b74d2ecacb775e7309388b7a28ccd9530a3aeaad6a24970c223575","after":{"groups":["Legal"]},"before":{"groups":[]},"folder_sha256":"76b3223fd82d983132e7023517b326a355564826af907e1d92ca53ceaa178d3c","parts_sha256":"28192b8e8ce10726a1c6c15e2faadfa12dc512a75772250c7e322cb8f00f85ef","reason":""}', '48a98fd77777804ba4dfbb206b1c8215c274b2257cae5d83d4ad809a07c08b66');
INSERT INTO audit_events VALUES (28, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.captured', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"metadata_sha256":"ec7a19f699bfdf157f875e97308bc6e9e80e14782e5805fd1deb680a4a71b986","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '663da085923790f0524b911a1a35266dca4c029cf08745c06d2a5aaf0e69b83f');
INSERT INTO audit_events VALUES (29, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '91046e3455c20d157ff6e9329fd9c5ca37c42fcc738fd0cc100d26b041e80b7e');
INSERT INTO audit_events VALUES (30, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.format-identified', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', '5d47379602fa4117422b8049953612a2221bf1dffa05dd6e07b58b615973bef2');
INSERT INTO audit_events VALUES (31, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', '6253fce51ea921e2b509d26b741e085f942293b65cdc4dd78eb2563bbfcd3115');
INSERT INTO audit_events VALUES (32, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.format-identified', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '6ab5e70b9d26340186a9fc73543c8bed175acc369acd0721727294af2cf73345');
INSERT INTO audit_events VALUES (33, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '294bb690067a5aa344eadc2cda1fc6fa21dc80c755c27328facfdbf27be86a22');
INSERT INTO audit_events VALUES (34, '2026-12-20T07:19:26.583193Z', 'mia', 'user', 'item.declared', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"9ace1c3fd3bfd8bd30b297d007d8c990449297b68f0edfa8b97b8610313d521d","part":1,"placement":"01a29251-d677-7966-b2bd-1ca0982ca3c6","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '6ad16719224e882af48ca3dc6848e031da941ca0383c7c0f074d0131409cc400');
INSERT INTO audit_events VALUES (35, '2026-12-20T07:19:26.660500Z', 'mia', 'user', 'item.captured', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"metadata_sha256":"cd2e6ed4896bfb2a361303bd19a07457e785ef3434ba3e576e4ef425b7ed82dd","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', '7bbe3efcd72e316595ff3ad0d765eff4df162deeb985c1c6c3245a9c35fdd14e');
INSERT INTO audit_events VALUES (36, '2026-12-20T07:19:26.660500Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'a061457fbdabc97e22f315ec84a6e177516ccfc7e87511b03e687b03ee76bcb0');
INSERT INTO audit_events VALUES (37, '2026-12-20T07:19:26.660500Z', 'mia', 'user', 'item.format-identified', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '54426dc4e0636296361e6db029efbc858f3db53fd7f20ce94158225eb868cbfd');
INSERT INTO audit_events VALUES (38, '2026-12-20T07:19:26.660500Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '25f39ff64101454c32e2806399360113650b6ca3927a196c79ab16546fa469dc');
INSERT INTO audit_events VALUES (39, '2026-12-20T07:19:26.660500Z', 'mia', 'user', 'item.declared', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"cad85fba6e58210b9d71f6c367e94a509a588b766371ed353614fda3610ccd21","part":1,"placement":"01a29251-d6c4-7699-85e0-1201f3541edf","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', '579f146d5e0479ad42c9d95d03ca20cecd7071517499fc9e96c8af330b0c9d7f');
INSERT INTO audit_events VALUES (40, '2026-12-20T07:19:26.685271Z', 'mia', 'user', 'item.captured', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"metadata_sha256":"fdff5b1972b264586e0c0230cbbfe07ac4f861cb3c2f4acb122b5e569beaa09f","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', 'b96105eb309ec71dc77c1fd60333280be3edf64d57f2ceadc3585ff520be8da6');
INSERT INTO audit_events VALUES (41, '2026-12-20T07:19:26.685271Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'd87fd282a12a301de16fb5ad17d7aac5d56973f39dc46f263faab21f1986e9a8');
INSERT INTO audit_events VALUES (42, '2026-12-20T07:19:26.685271Z', 'mia', 'user', 'item.format-identified', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '01396dad71482561a32a1226a6d9c55132c0579fef01b003ad0c2994f9be8090');
INSERT INTO audit_events VALUES (43, '2026-12-20T07:19:26.685271Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', '8241da40b5ac8848bcc169f932fcdc7e600b378ea750c359af2f9414ede19465');
INSERT INTO audit_events VALUES (44, '2026-12-20T07:19:26.685271Z', 'mia', 'user', 'item.declared', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', '01a29251-d61f-7b51-9c5d-b5917329359c', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"95e65c970b06c267e9397dfa45699731165ace503e84bcae371a45a7cb4fc1b0","part":1,"placement":"01a29251-d6dd-7c6b-a815-359333fc0663","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', '45b991a2d960df650d4285ade37297d947f70834137eac246614b6930ae6fbb9');
INSERT INTO audit_events VALUES (45, '2026-12-20T07:19:26.708237Z', 'mia', 'user', 'item.captured', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"metadata_sha256":"ec9ce0ce0872c50adfc3616bd6f55f58120243342b94d59a03c2caf806a01340","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', '6d4256fa47d096b5f87730a2499dca8160b8199b4af6fd05273d144b4ad31a76');
INSERT INTO audit_events VALUES (46, '2026-12-20T07:19:26.708237Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '3d23bb1d0b159d913612045bc906e2d621f588c414d2609db1ea7c17331720d9');
INSERT INTO audit_events VALUES (47, '2026-12-20T07:19:26.708237Z', 'mia', 'user', 'item.format-identified', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'ad5c15f83b40129739becef9ced4d5697b3f5c3f203c2f9c7d67288fdfb8bd3a');
INSERT INTO audit_events VALUES (48, '2026-12-20T07:19:26.708237Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'c1a7ebd762825c5697941113886fc5d115f5e56eaa486e5a68735b8ff9c8655d');
INSERT INTO audit_events VALUES (49, '2026-12-20T07:19:26.890982Z', 'mia', 'user', 'item.version-added', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"metadata_sha256":"b549595b1cc4bd7231d849f74e092493f670baaa5e7e2d1689f5661a88076ec5","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', '7c2308c4db392bfd3c53987c7d2cdd22bbbd2b81dc6648bdcefa3e49dae74a5e');
INSERT INTO audit_events VALUES (50, '2026-12-20T07:19:26.890982Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '225c6434369405a657007b43fcce6d4e5b019437decfb3d5128835bf1addc739');
INSERT INTO audit_events VALUES (51, '2026-12-20T07:19:26.890982Z', 'mia', 'user', 'item.format-identified', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '1ab83f6dc19a24760018328ec66f6102ff41a7ccc18fe184fa4270d8c68ebf47');
INSERT INTO audit_events VALUES (52, '2026-12-20T07:19:26.890982Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '558ea015aa36339cdebe19219f71444bce09be9a62f66a517d40ae69de48b145');
INSERT INTO audit_events VALUES (53, '2026-12-20T07:19:26.920228Z', 'mia', 'user', 'item.declared', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"327c1f0dc2faaf3a5d7759a11cf989cfa26a6dbd2846350974b66e9e2e5c5282","part":1,"placement":"01a29251-d7c8-7ad4-a510-7ae84bb7cdcb","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', '247dcd319b66f74318a057f690f6df0a7c5c6d289baf45d30b8b8bbc58f71e72');
INSERT INTO audit_events VALUES (54, '2026-12-20T07:19:26.953896Z', 'mia', 'user', 'item.captured', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"metadata_sha256":"edc66a5c7bd16c59fae3bf160721f315accad40b4abe1187b5c98c421ba0de6e","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', '9b35d6c1def38ba08fed1510482219d9dbd61ae068b2ec31fa3f664eb192fa6f');
INSERT INTO audit_events VALUES (55, '2026-12-20T07:19:26.953896Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6985f7474d8b7b2bedd94cd9e39a74d06bfc2cc0cf600fa01e66c61694105118');
INSERT INTO audit_events VALUES (56, '2026-12-20T07:19:26.953896Z', 'mia', 'user', 'item.format-identified', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '1aae2379fa8331ea73384d9c45bbb735d661ad649fcd4caf521e4c023d319395');
INSERT INTO audit_events VALUES (57, '2026-12-20T07:19:26.953896Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '188e016de6879e8065a4bc4e753cb63719317276fd02287c8fb01b1146d555eb');
INSERT INTO audit_events VALUES (58, '2026-12-20T07:19:26.991434Z', 'mia', 'user', 'item.version-added', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"metadata_sha256":"faea6c4a17c7756908a343285247cb4619ccf2128f0215b34aa968ed9fb2897e","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', 'e658082582a5fb685251700ed86ce6b9fc86307f8fa288a8426c69fd8e5f7049');
INSERT INTO audit_events VALUES (59, '2026-12-20T07:19:26.991434Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '833f3272ff1bcb881ee003d40ea543f75490848198d071fae4f11c49ce8c4d89');
INSERT INTO audit_events VALUES (60, '2026-12-20T07:19:26.991434Z', 'mia', 'user', 'item.format-identified', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '1a422e7bc3c3e1aa71b08e50bf22dc050dc20b08cf5b8874699986e0559cd1f2');
INSERT INTO audit_events VALUES (61, '2026-12-20T07:19:26.991434Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'ccb7caf1f7286bf5d49a42fdbda2515b2e1f2b1b4401c174b17f2b3cd943bfb9');
INSERT INTO audit_events VALUES (62, '2026-12-20T07:19:27.007870Z', 'mia', 'user', 'item.placed', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', '01a29251-d61f-7b51-9c5d-b5917329359c', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"1917bef0d4d3173ad4d4dafad2e1482df887ead54b1a0c03ff04b3cf98417ecd","part":1,"placement":"01a29251-d81f-7311-8901-19fd0ebb2be9","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '1dbc1fc045b3a1b98f4035c0966d9ba1579cd706d87d5d2818ce7d0a8d040258');
INSERT INTO audit_events VALUES (63, '2026-12-20T07:19:27.041230Z', 'mia', 'user', 'folder.created', '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'Admin/Menus', NULL, '{"marking":"unclassified"}', '507c2503481baa31a354adae9551f6a573a97bab16bcad0cfcbe3fcfca1d8e1c');
INSERT INTO audit_events VALUES (64, '2026-12-20T07:19:27.041230Z', 'mia', 'user', 'part.opened', '01a29251-d841-7087-88a5-3c5792f44215', 'Part 1', '01a29251-d841-7280-90b4-d1a7c72a7b5d', '{"folder":"Admin/Menus","folder_sha256":"32ac4b6c1d6ba62344fcf1786a632c5a784617d9892b041f6408f0f00282098b","parts_sha256":"82b146d071458ea04e3fa9f8aa2b68f8fc4203245e37b86aef28e3b4d188ee81"}', 'c62420f177dddb879d15e4b2649266e717cbcb7d9aa85c7467a1919be0fbd9c2');
INSERT INTO audit_events VALUES (65, '2026-12-20T07:19:27.059271Z', 'mia', 'user', 'item.captured', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', NULL, '{"metadata_sha256":"5d744082c25bf08adee133b319fd93d8ebe8ec2a0f2fb39d7e2bec37a0ef45b3","place":"menu.txt","route":"api","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","size":15}', '893205f5f6cf5c4990fd10b3920d978b7c1cbfcb2527d1a80938a0bcac291118');
INSERT INTO audit_events VALUES (66, '2026-12-20T07:19:27.059271Z', 'mia', 'user', 'item.fixity-checked', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'f5202856a2747ec22f41b200155af16c131567c1cc346d3ce44a5bbe5c927e26');
INSERT INTO audit_events VALUES (67, '2026-12-20T07:19:27.059271Z', 'mia', 'user', 'item.format-identified', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'e83177990b993546a9f0bcf73087cde229eef10996a6fe6b2256e0774a8416d7');
INSERT INTO audit_events VALUES (68, '2026-12-20T07:19:27.059271Z', 'mia', 'user', 'item.metadata-extracted', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '06cf419ac0fe2c83ec0330709060cf12caf43f7dc1c407e0eac2f339ebd66a4e');
INSERT INTO audit_events VALUES (69, '2026-12-20T07:19:27.059271Z', 'mia', 'user', 'item.declared', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', '01a29251-d841-7280-90b4-d1a7c72a7b5d', '{"folder":"Admin/Menus","marking":"unclassified","metadata_sha256":"f9d53ee5dd9d7f468ba31066f358e3db3ff3eae4ae7398c9c5b505dac4317042","part":1,"placement":"01a29251-d853-781b-b456-5d3783b0387f","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3"}', '4fd727be3cb4d024f24998de81d7a038fa65c41a0f23ec7a9e468c13bfb9594f');
INSERT INTO audit_events VALUES (70, '2026-12-20T07:19:27.082769Z', 'mia', 'user', 'schedule.defined', '01a29251-d86a-7cc5-8354-c2dc8b731562', 'OLD (OLD)', NULL, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","retention_sha256":"392480a3e3f9cb10d79c37e8662a48a9b04edfe7a1128c3b7cf08fca35cc683b","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '1dea658c8359e87d9efa4545e0e00aead1da33e12d559547b326f1413366f6e8');
INSERT INTO audit_events VALUES (71, '2026-12-20T07:19:27.098942Z', 'mia', 'user', 'folder.scheduled', '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'Admin/Menus', NULL, '{"after":{"schedule":"OLD"},"before":{"schedule":null},"folder_sha256":"32ac4b6c1d6ba62344fcf1786a632c5a784617d9892b041f6408f0f00282098b","inherited":false,"parts_sha256":"82b146d071458ea04e3fa9f8aa2b68f8fc4203245e37b86aef28e3b4d188ee81","reason":null,"retention_sha256":"bcbf39e6026629ba7d2b8ddfa710a87858b05b69c30af003a92f146701d37e3a"}', '414a437d58e907ffb279827f658089ba652ba3bf8887b1210066cd7b9e2ee665');
INSERT INTO audit_events VALUES (72, '2026-12-20T07:19:27.133188Z', 'mia', 'user', 'schedule.defined', '01a29251-d89d-742a-8055-6427ef1adb61', 'LONG (LONG)', NULL, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","retention_sha256":"c4003ff87d8dc8bcd661d08839bed3fceda642d240379571a81809cd7d34b548","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '90a3e6207ca34c8577caf653bc42afb9c805e4d654bd356f0f23f2ece0794651');
INSERT INTO audit_events VALUES (73, '2026-12-20T07:19:27.144289Z', 'mia', 'user', 'folder.scheduled', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 'Finance/Procurement/Contract 14', NULL, '{"after":{"schedule":"LONG"},"before":{"schedule":null},"folder_sha256":"c54ad5c908d04a185c511e4ea47c70a56687f03e6bd49f174770612597af4ca6","inherited":false,"parts_sha256":"134070bd48c5ed946073c9f06f48a714479f8fa268e5477190ffa01d033b1ea2","reason":null,"retention_sha256":"d49b8625c223925965163ca4158e78275b68524dfe6412c9b4fe88ef608f6f87"}', '4c4a6d164da41852f8e034423c49a6cc2e2ef2cd5aa9773cf3d3ebc568c3823c');
INSERT INTO audit_events VALUES (74, '2026-12-20T07:19:27.171952Z', 'mia', 'user', 'folder.held', '01a29251-d61f-7b51-9c5d-b5917329359c', 'Legal/Zürich dispute', NULL, '{"hold":"01a29251-d8c3-7629-8932-c268749373c8","reason":"In court","retention_sha256":"c2761cf2e48bd3ae88c4a1e0f598bea63acefd13498d58ff54c595a9d851b80a"}', '47f4209a8e8aff719d534a2166b6efd00a521fc627b90e833defe916be12eed9');
INSERT INTO audit_events VALUES (75, '2026-12-20T07:19:27.195503Z', 'mia', 'user', 'part.closed', '01a29251-d841-7087-88a5-3c5792f44215', 'Part 1', '01a29251-d841-7280-90b4-d1a7c72a7b5d', '{"folder":"Admin/Menus"}', 'afa03d5d06a4d3a1a1c8999efc895cdb9e16b9f6aeba127916eaa1d5eeeff82b');
INSERT INTO audit_events VALUES (76, '2026-12-20T07:19:27.195503Z', 'mia', 'user', 'folder.closed', '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'Admin/Menus', NULL, '{"folder_sha256":"35a415416cb0a49f3e4f49da7de5b4f947f0b64d7b65051f4dab1493dacc4f1c","parts_sha256":"88b4a867a6606af015623a4873de1a2f3d86bb90d4efe23524617ee5024fe6d2"}', 'f113146c5775e1939e8b787e8eb8e6e22c96063adf8b2c63ba43e9c5b3149480');
INSERT INTO audit_events VALUES (77, '2026-12-20T07:19:27.263253Z', 'mia', 'user', 'disposal.started', '01a29251-d91f-7998-bb47-f0b12ef8617e', 'Disposal run 38', NULL, '{}', '326af4c250f146773dcc7b4a5c244a432ef86fda75175db940b678df33f202d7');
INSERT INTO audit_events VALUES (78, '2026-12-20T07:19:27.327638Z', 'mia', 'user', 'disposal.confirmed', '01a29251-d91f-7998-bb47-f0b12ef8617e', 'Disposal run 38', NULL, '{"confirmation":1}', 'acfa57ababa8422e390cfe235cc8a3f50d27c4771d105afb98583a4382f2ced0');
INSERT INTO audit_events VALUES (79, '2026-12-20T07:19:27.376880Z', 'mia', 'user', 'disposal.confirmed', '01a29251-d91f-7998-bb47-f0b12ef8617e', 'Disposal run 38', NULL, '{"confirmation":2}', '79e0284403dea67b40d0b9a9b529b847cf13dcf534c49638577c13b4c12bc07f');
INSERT INTO audit_events VALUES (80, '2026-12-20T07:19:27.404971Z', 'mia', 'user', 'item.destroyed', '01a29251-d853-74d6-8a92-983038475d19', 'menu.txt', '01a29251-d841-7280-90b4-d1a7c72a7b5d', '{"folder":"Admin/Menus","reason":"Schedule OLD (OLD)","run":"01a29251-d91f-7998-bb47-f0b12ef8617e","sha256":"97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3","way":"destroyed"}', 'a7002b3ae8dcba49082f1750c562ba7d5ad77ecd008d5b3e638b721e6b56c72f');
INSERT INTO audit_events VALUES (81, '2026-12-20T07:19:27.404971Z', 'mia', 'user', 'folder.destroyed', '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'Admin/Menus', NULL, '{"reason":"Schedule OLD (OLD)","run":"01a29251-d91f-7998-bb47-f0b12ef8617e","way":"destroyed"}', 'e01fcb9625d2937f55fa0adbc44b48ae9d5842813893db8a853a1048c5d69b41');
INSERT INTO audit_events VALUES (82, '2026-12-20T07:19:27.528880Z', 'Capture Gateway', 'service', 'disposal.finished', '01a29251-d91f-7998-bb47-f0b12ef8617e', 'Disposal run 38', NULL, '{"certificate_sha256":"b22efd828df8834a0dcdbfa059780946a54818c987ddb7bc75992b135b6f271a"}', 'fb5a6fe4594cd77fc7e39094ffec1a36a090e4b0a37c6e58c3217d0e1311e7b5');
INSERT INTO audit_events VALUES (83, '2026-12-20T07:19:27.596647Z', 'mia', 'user', 'search.saved', '01a29251-da6c-72e3-b62b-fae415fbd50f', 'A personal search', NULL, '{"shared":false}', '58e4ceb049b2005af3bd08666be74a83d4243c949d1bc169213a718f988d2c3c');
INSERT INTO audit_events VALUES (84, '2026-12-20T07:19:27.621724Z', 'mia', 'user', 'report.saved', '01a29251-da85-7708-88c0-6ee9d63c1d9a', 'A personal report', NULL, '{"report":"volume","shared":false}', 'cdc38823f91a6ef4afa5f9abdb0f1da2728707c34fa5315b147c19b8503db20d');
INSERT INTO audit_events VALUES (85, '2026-12-20T07:19:27.651528Z', 'mia', 'user', 'user.preferences-changed', NULL, NULL, NULL, '{"view_of_the_plan":"saved"}', '7fd310a813c5fc932eb6a458a93e3de0d2a057eb4a99a8c110e2766f914fa2c8');
INSERT INTO audit_events VALUES (86, '2026-12-20T07:19:28.756597Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', '81a987d1b7c9ffa577f184967db6361f8b8fc6eef7967579f9ae3c10a8efe661');
INSERT INTO audit_events VALUES (87, '2026-12-20T07:19:29.685207Z', 'mia', 'user', 'item.viewed', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{}', 'babaa3583b8722d3d924670c00ab3ef30e2ff74dc36a585ebdc7b622569cca3f');
INSERT INTO audit_events VALUES (88, '2026-12-20T07:19:29.700870Z', 'mia', 'user', 'item.downloaded', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '15cd43d233996be91cdc10e380891595be0e8867ddfcb18e549ab5e1f4822657');
INSERT INTO audit_events VALUES (89, '2026-12-20T07:19:29.719619Z', 'mia', 'user', 'folder.viewed', '01a29251-c7a5-71be-a4cf-1251574b5ef5', 'Admin/Rotas', NULL, '{}', 'ee99f9430fcac5f39637c378a0bb23a91553c7db634340032c57479aba4aefc4');
INSERT INTO audit_events VALUES (90, '2026-12-20T07:19:29.753211Z', 'mia', 'user', 'item.viewed', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{}', '7202956913a7fe420c1a87b15b663beffa6cf21c5b8ee1fce68208606a2c39aa');
INSERT INTO audit_events VALUES (91, '2026-12-20T07:19:29.762853Z', 'mia', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'f85ef04806890b9036d0d8c278ef9d08249114341c6e60c417f696b5a01a1abe');
INSERT INTO audit_events VALUES (92, '2026-12-20T07:19:29.772046Z', 'mia', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'fac9e7c5c045a38e3c591155be1fcd4c593dfc460f50de15073dfe0660e1025d');
INSERT INTO audit_events VALUES (93, '2026-12-20T07:19:29.785629Z', 'mia', 'user', 'folder.viewed', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 'Finance/Procurement/Contract 14', NULL, '{}', 'e3735bfb022e7ea15b950831dd610f9fce29513472776113add5c01a71b28949');
INSERT INTO audit_events VALUES (94, '2026-12-20T07:19:29.810713Z', 'mia', 'user', 'folder.viewed', '01a29251-d61f-7b51-9c5d-b5917329359c', 'Legal/Zürich dispute', NULL, '{}', 'f61ef80bad5392a4f70ffa06ef392c12236593960df063023cfe6188c299aa87');
INSERT INTO audit_events VALUES (95, '2026-12-20T07:19:29.833041Z', 'mia', 'user', 'item.viewed', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{}', 'e8b1aad75c1290828415e1b07e09608df604ef1da6cd6fcccfd92fc191429a39');
INSERT INTO audit_events VALUES (96, '2026-12-20T07:19:29.849271Z', 'mia', 'user', 'item.downloaded', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', 'd342a0011d494aef949ea72491b11959fb5202be7b3f4a12b386b42cd6382829');
INSERT INTO audit_events VALUES (97, '2026-12-20T07:19:29.882456Z', 'mia', 'user', 'item.viewed', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{}', '8528968f592cfe45fbb689667313364a89f2e4d25a78d6d6ff40d5fbacf3ce74');
INSERT INTO audit_events VALUES (98, '2026-12-20T07:19:29.891262Z', 'mia', 'user', 'item.downloaded', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', 'f0f4601a63e7e4347bfffed312ce7a7ed2e74e70d77b443c3211cce07d0ee29b');
INSERT INTO audit_events VALUES (99, '2026-12-20T07:19:29.931719Z', 'mia', 'user', 'item.viewed', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{}', 'f36cdb0a2d927bcbba4b6982cccb90fb37db843d32d32d6245469b3958fc8e51');
INSERT INTO audit_events VALUES (100, '2026-12-20T07:19:29.944223Z', 'mia', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '6bd7f9577d0a1079a8f59ee0119701fac6911663fe636e7973d91cefc9d3e4ea');
INSERT INTO audit_events VALUES (101, '2026-12-20T07:19:29.955402Z', 'mia', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '20ffeb14a1d8e20a41041bab4d742b45d6ffa784a069a2803135f7e9544650d1');
INSERT INTO audit_events VALUES (102, '2026-12-20T07:19:29.983500Z', 'mia', 'user', 'item.viewed', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{}', 'b95b002cb3bc04aad16faee0970061ca426aeb407ebf780407eacaaf5e44cbc3');
INSERT INTO audit_events VALUES (103, '2026-12-20T07:19:29.991852Z', 'mia', 'user', 'item.downloaded', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', 'c255948aee4e1f5c2f82eb3298d725c5512ad445635ec56ce788900e40742960');
INSERT INTO audit_events VALUES (104, '2026-12-20T07:19:30.001017Z', 'mia', 'user', 'item.downloaded', '01a29251-d7e9-79ba-b213-4ea74786a2a0', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', '79fe1aece83bdbf11b3e95f1aa4af265e1a46e37ea9cf3bff6078a1f63ab384b');
INSERT INTO audit_events VALUES (105, '2026-12-20T07:19:30.093056Z', 'ana', 'user', 'item.viewed', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{}', '4380e6ce0a4b4e32e9219cd8031b8d1c33170e75180942760ffd39547399c114');
INSERT INTO audit_events VALUES (106, '2026-12-20T07:19:30.102100Z', 'ana', 'user', 'item.downloaded', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '90af7dadfe809cd302d09e03f89f77b55b008c4e51bf032198ec5b8326fca796');
INSERT INTO audit_events VALUES (107, '2026-12-20T07:19:30.112475Z', 'ana', 'user', 'folder.viewed', '01a29251-c7a5-71be-a4cf-1251574b5ef5', 'Admin/Rotas', NULL, '{}', '3ae9d5c0784dbb1da7ef08d571ab14b53438daa48149e2c957ab9cc484edd340');
INSERT INTO audit_events VALUES (108, '2026-12-20T07:19:30.133896Z', 'ana', 'user', 'item.viewed', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{}', '69294756bf2324364e1c70b00a0f280c37c4a6de1b217ae7c421deb4affac522');
INSERT INTO audit_events VALUES (109, '2026-12-20T07:19:30.143386Z', 'ana', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'f8675845feb9cac20fc047f1ac9dc35f40dd2bf476b50d876e20598da067bc0d');
INSERT INTO audit_events VALUES (110, '2026-12-20T07:19:30.154467Z', 'ana', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '6b60b3ccd9a04d2f0b34878d4002b9d61e80a1ec34bbba1a59fb203de4b3954e');
INSERT INTO audit_events VALUES (111, '2026-12-20T07:19:30.166663Z', 'ana', 'user', 'folder.viewed', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 'Finance/Procurement/Contract 14', NULL, '{}', '5d73ff6d9dd662d400b8f94e22776b9b1efaabd3afe102d3741a3f1205bb2f11');
INSERT INTO audit_events VALUES (112, '2026-12-20T07:19:30.187570Z', 'ana', 'user', 'folder.viewed', '01a29251-d61f-7b51-9c5d-b5917329359c', 'Legal/Zürich dispute', NULL, '{}', '8d2f00f5f44933f2429244f002fc2ca486a53bcf4c28703658bd499f2f1ce326');
INSERT INTO audit_events VALUES (113, '2026-12-20T07:19:30.206779Z', 'ana', 'user', 'item.viewed', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{}', 'aa975bda0b09c4a00bafb47cc4adb9b63c5172bfda614acdbcd9f159ce874815');
INSERT INTO audit_events VALUES (114, '2026-12-20T07:19:30.218869Z', 'ana', 'user', 'item.downloaded', '01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '4edc8553b33382ec08b2456e33548701246cbc4d65df1f3e316af43621394887');
INSERT INTO audit_events VALUES (115, '2026-12-20T07:19:30.258097Z', 'ana', 'user', 'item.viewed', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{}', '8cb9410b535e785a4e26e20d12acb7c41d8ec532485f25aba5493af45f0cc96e');
INSERT INTO audit_events VALUES (116, '2026-12-20T07:19:30.269150Z', 'ana', 'user', 'item.downloaded', '01a29251-d6dd-7a1a-8c14-a417fa587e7d', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', 'cfa68f4d242a224e307d61210a0a623d9cd0362993f6462aa68f9d6812c8a7f2');
INSERT INTO audit_events VALUES (117, '2026-12-20T07:19:30.298676Z', 'ana', 'user', 'item.viewed', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{}', '18653029292f08016d18d62869652ae90a2d80d3536e1795bc7c42aff8ad7a6e');
INSERT INTO audit_events VALUES (118, '2026-12-20T07:19:30.308066Z', 'ana', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'f391deef4eddf1e1f425376e218a3f28ca3d2bc8dfc4454295ad0624718e9ec8');
INSERT INTO audit_events VALUES (119, '2026-12-20T07:19:30.316439Z', 'ana', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'b84b8022962b5cb0571b313952b05161187213883db86bb55b3b051514676ede');
INSERT INTO audit_events VALUES (120, '2026-12-20T07:19:30.409024Z', 'ben', 'user', 'item.viewed', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{}', 'a670c7b6ac043f2da9c0ffcf2c0f61edfc53c7e91309574ce0b9f0aa2017d424');
INSERT INTO audit_events VALUES (121, '2026-12-20T07:19:30.418917Z', 'ben', 'user', 'item.downloaded', '01a29251-ca33-738e-819e-5f0bedde91f6', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', 'c4879171943789ebaaa0654670df20f1d0c8c90ef92089c2d8124d92833af415');
INSERT INTO audit_events VALUES (122, '2026-12-20T07:19:30.431611Z', 'ben', 'user', 'folder.viewed', '01a29251-c7a5-71be-a4cf-1251574b5ef5', 'Admin/Rotas', NULL, '{}', '611871c900ba4c4e78e9cc8d00656951b9c96fe962f79462e1571e8dc4db4370');
INSERT INTO audit_events VALUES (123, '2026-12-20T07:19:30.456972Z', 'ben', 'user', 'item.viewed', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{}', 'fe311d03ed6fd12fc44e9c7f02d13c0fe412bc3716bf8382aeaededb45c66d87');
INSERT INTO audit_events VALUES (124, '2026-12-20T07:19:30.465920Z', 'ben', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '9f6553d7fa55dde41e18ab952ff71d1933797aba5ee1702fa171f96bd2691002');
INSERT INTO audit_events VALUES (125, '2026-12-20T07:19:30.474493Z', 'ben', 'user', 'item.downloaded', '01a29251-d677-711f-8bf8-4bd6282e3fe8', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'fa61fee4a98b9d18d24bb51d2cf30322b28dd1a3f0e6924d2b489687c2703008');
INSERT INTO audit_events VALUES (126, '2026-12-20T07:19:30.485652Z', 'ben', 'user', 'folder.viewed', '01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 'Finance/Procurement/Contract 14', NULL, '{}', '79df1a7da560dc46a293e77c784e0c2c39d89c03b298af846c98935cba2140e3');
INSERT INTO audit_events VALUES (127, '2026-12-20T07:19:30.503818Z', 'ben', 'user', 'item.viewed', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{}', '3bb6072ea5f536af2b32b999cee4078bbd4f2cbc4c4119ecd3de1860cd3a34d5');
INSERT INTO audit_events VALUES (128, '2026-12-20T07:19:30.514825Z', 'ben', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '7fb82fe8bf7cd9c7bb740c5afae8a12724f7fa3d8382914c3f60fd7c1baa95f5');
INSERT INTO audit_events VALUES (129, '2026-12-20T07:19:30.525827Z', 'ben', 'user', 'item.downloaded', '01a29251-d6f4-7c74-8041-e6c1e81adbc7', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', '2b7d82a800f9d12da34e24a05c061e4c4ea61ead6113be221374eb952ea36868');
INSERT INTO audit_events VALUES (130, '2026-12-20T07:19:30.699385Z', 'mia', 'user', 'report.run', NULL, NULL, NULL, '{"parameters":{"per":"class"},"report":"volume"}', 'b49d4399a34a41cdd79fc86a3cc17f465b1ddca5abb179dd42a0392ee6dbf480');
INSERT INTO audit_events VALUES (131, '2026-12-20T07:19:31.629774Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":130}', 'd76ffb79856780a604e0053b23b45856368a23d742c5cb89edae56537174a1d6');
INSERT INTO contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, X'369EFB892AC41C1717D1BD185A383CD5B19DFF2098AA8278A8436C1EB1ACB3C5D8E8ADD930DFCC071C91FBD6D97B4DC379BC369C04490C47CBCAF3CE', X'43475301009861691D914279FFBA7B0F6D1BC71A22888A06EA650BECAB7A4799AEA29B690207C7');
INSERT INTO contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, X'9B304FD9DC0270DD7E3A46FBEF195E3D6F469B6B7A656DA3D6DCA8791D9424CCA1702F9F77354F5CD6D176B7C5FFC8B57BA4C459F649EF79F41A8E3C', X'4347530101B1E2B908E36CA311D2CA6E10EEA0EBC640F42190625F71492096BC61380EB5462590CF0FA934F690FF79C4E4BA37118982F70041B0CBDDB1E74DE854505477D2E8C2ED89A8953278440BCBD46092590426AE1743E810C34438EFABA7EAC099F4E4895FFFE0FD8F0938B7B466FFEC673A1DF3231ADCD1530E0C618C627E9B26E3E975171C1A7D136A0C4988DC3A4DBCC2B9EF3289D92516734CC5032E82336C31708B298C7A3911AFD4015FC8225BAEE7CC52A0A9D8C829D6CC45D48BF1B9BF0ADBB4B2E76D2C98366138D2C5FEABD0B26167ACCCEDF5CFB7D81077C1C94CE054EFFEAF990C5807B3307A46AEFB8F855A6DB36EC1CF10081E136189CA386E6D8852ABEF586FD17A88602EE38C80A01B15946577198994EC64657EA4CA57D8B092A184BF4BC751ABB6160932F36CA7F889AF20EDC430787FE9062948F4320C94E8A9A1B13FEEB59937F93544D2CC21E829ACAC');
INSERT INTO contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, X'E7343C3D727227E0C768607D7FBC25522D44879F1F5DE1328098E38A6FE6FCE11D9597253461A3E7264B540840F446CD3322B9746D3498E5FA769AEE', X'43475301005293ABD949FC016C3D55B872CA670DD39C9ED87832F950DBCDE9160E3A202E');
INSERT INTO contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, X'3E1CC619914A41B1252116771ADAC55765B9579B9A85075187567325856E20864C1D3B945594B1966B49F571D1C0791907F3CA9B06B69132D22088D3', NULL);
INSERT INTO contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, X'A70EC5F7813AA3F15A3539C7F46242EAB8B6CB7A8F389CF4EAAFB288D2BE224F33094DFE4D8D2108415A43C30BBC16BC631DA0D721B5846EC80700CB', X'4347530100E08F2D16FBEB847C7BC0FC66A895919EEF9D9583DEA1CADF572218B94789F05D00');
INSERT INTO contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, X'22222A0526DB17300EF82B191C5DAB739AEDAD7CF62CB95BAE2BD93F98AFBAADAEA6D42B1F32545889401BA1E3F318A66B1A9AF202FCB0C563BEF4B2', X'43475301007CF9C549F68227CFC72D2AA7E2D0D72F8C281D07D07A6448B0BC615EA5DF1EE137');
INSERT INTO contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, X'58DBB25368193A76AC49AB427BDA1BF0FB1A9EFE7D45FEDE3A6EE2FD4D4DE4E30F063AE2096143B6AFDEEA5F5C0812F4E539D733C76D8AFFEC60972F', X'43475301004D076899A98A77934992BAAD8BCE1B32A01B748FEFB1F2F33DE12E6617588EBF99');
INSERT INTO contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, X'64279BA7524CF1AC6C80D8F310DB6091FD9BB3429F2E5D926452F93AD01E50223C026B7271217D373FE38CE75BA0E5A207C4EC5CEC275BDED0D8C00A', X'43475301006893CE5048E446A0221DC4F1840569236A507E1196EBB7F1FA5603130D860A');
INSERT INTO contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, X'ED8EA5BFA755B679CB409868DAF98CEBD722DC3E624C1C0270F89DD3745B4212D1493D787B9A05119D25866342211E46421BB5E8330558BF5C852A52', X'434753010015E40BCE09A412A1FEF15B4893D8D8D6B77A3BF37EAB512905943774087624');
INSERT INTO installation VALUES ('01a29251-b910-77d4-b512-acf716c3f054', 'ac3202b686c9edae060d13ab3051bbffe3c592e31f8e05d06734d7314594d90d', 40);
INSERT INTO markings VALUES ('unclassified', 0);
INSERT INTO markings VALUES ('restricted', 10);
INSERT INTO markings VALUES ('confidential', 20);
INSERT INTO markings VALUES ('secret', 30);
INSERT INTO markings VALUES ('top-secret', 40);
INSERT INTO classes VALUES ('01a29251-c7a5-70f8-af14-3e1216ea0f3b', 8, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:22.789019Z', 'operator', '2026-12-20T07:19:22.789019Z', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a29251-d5f4-703d-afb2-0c7cb62f8d45', 14, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.452967Z', 'mia', '2026-12-20T07:19:26.452967Z', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a29251-d5f4-7080-94d8-8b4e425d261b', 15, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.452967Z', 'mia', '2026-12-20T07:19:26.452967Z', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a29251-d61f-700a-b9fc-59a664955a7b', 18, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.495122Z', 'mia', '2026-12-20T07:19:26.495122Z', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a29251-b919-7cfd-a51d-ce83fcebf0f8', 1, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:19.065641Z', 'operator', '2026-12-20T07:19:19.065641Z', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a29251-bd01-77f5-9984-8e8c812282ab', 3, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:20.065300Z', 'operator', '2026-12-20T07:19:20.065300Z', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a29251-c0e7-7362-bfd0-4f77f2736279', 5, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:21.063555Z', 'operator', '2026-12-20T07:19:21.063555Z', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, 1, 1, NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a29251-c7a5-71be-a4cf-1251574b5ef5', 9, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:22.789019Z', 'operator', '2026-12-20T07:19:22.789019Z', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20T07:19:22.789019Z', NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a29251-d5f4-71ee-a3a6-0d11e59a51a9', 16, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.452967Z', 'mia', '2026-12-20T07:19:26.452967Z', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20T07:19:26.452967Z', NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a29251-d61f-7b51-9c5d-b5917329359c', 19, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.495122Z', 'mia', '2026-12-20T07:19:26.513068Z', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20T07:19:26.495122Z', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a29251-ca33-738e-819e-5f0bedde91f6', 12, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:23.443566Z', 'operator', '2026-12-20T07:19:23.443566Z', 'record', NULL, 'unclassified', '2026-12-20T07:19:23.443566Z', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', 0, '2026-12-20T07:19:22.000000Z', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T07:19:22Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a29251-d677-711f-8bf8-4bd6282e3fe8', 21, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.583193Z', 'mia', '2026-12-20T07:19:26.583193Z', 'record', 1, 'unclassified', '2026-12-20T07:19:26.583193Z', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', 0, '2026-03-02T09:15:00.000000Z', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a29251-d6c4-7ad3-8c0c-0404ac3f7ca9', 23, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.660500Z', 'mia', '2026-12-20T07:19:26.660500Z', 'record', 1, 'confidential', '2026-12-20T07:19:26.660500Z', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', 0, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a29251-d6dd-7a1a-8c14-a417fa587e7d', 25, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.685271Z', 'mia', '2026-12-20T07:19:26.685271Z', 'record', 1, 'unclassified', '2026-12-20T07:19:26.685271Z', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', 0, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a29251-d6f4-7c74-8041-e6c1e81adbc7', 27, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.708237Z', 'mia', '2026-12-20T07:19:26.920228Z', 'record', 1, 'unclassified', '2026-12-20T07:19:26.920228Z', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', 0, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T07:19:26.708237Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T07:19:26.890982Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO items VALUES ('01a29251-d7e9-79ba-b213-4ea74786a2a0', 29, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.953896Z', 'mia', '2026-12-20T07:19:26.991434Z', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', 0, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T07:19:26.953896Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T07:19:26.991434Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO password_links VALUES ('18b32ca5e01d2f45171f56e5e7ab4c85f39824cc7ecbd6cfd329052387cae282', NULL, '2026-12-21T07:19:28.756597Z');
INSERT INTO tokens VALUES ('01a29251-bb12-76b4-8ad6-79a21b5fc0fa', 2, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:19.570664Z', 'operator', '2026-12-20T07:19:19.570664Z', 1, '31bc0b576443bd5d186a743c3aef82755a2918026a01c1dc66b7b79ba02ecd29', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a29251-befb-7d97-a27c-00b43b34b6d7', 4, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:20.571230Z', 'operator', '2026-12-20T07:19:20.571230Z', 3, '57a095cdc4dfb3e4ddc70143017998512c95259b43d06d432eff2ebb225aed22', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a29251-c2e4-7a3f-8c52-60a650bd44bc', 6, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:21.572904Z', 'operator', '2026-12-20T07:19:21.572904Z', 5, '3499558c8b4f221381c156a9545baab10c76740c46e182a7a187eeb5d5ba1d83', NULL, 'full', NULL, NULL);
INSERT INTO user_roles VALUES (1, 'records-manager');
INSERT INTO user_roles VALUES (3, 'user');
INSERT INTO user_roles VALUES (5, 'user');
INSERT INTO components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, 0, '{"Character set":"ASCII"}', NULL);
INSERT INTO item_texts VALUES (12, X'D1E8EFF0BCD5A0BF7A02D6546EDAFE5362A68316CF46AF3D1727793858EBF59DF8A216E64F219DAF209F7BC07DAD8DE522A41936646D9A91339DCF25', X'4347530100D12AB01A7903E2E38679553200F26A1174825161550B430302A5316C6DB352605A7F43F87755252F5C3DBC50', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T07:19:22Z","rota.txt","","",""]');
INSERT INTO item_texts VALUES (21, X'CB6759FA117FA0012C3C019D806135DC08641B1BE3B8422BABF18DC85435BD58BA8486CEED6E9646EE3D11E9721183408CE1175D6C28B4F5DC19524A', X'434753010096FF8A781863F7A726AE7A1AFC72779098465E77D4AEB5A5690C9D307E72B9833034BD0781BAD4E66DE2FDB1AE5BBD4D6F5D7D4B5E58BFB565AE0C87335E653664', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt","","offer.eml","","","ASCII"]');
INSERT INTO item_texts VALUES (23, X'37C4FD57D5EC74C1351BD63B3E9826A686601CC8F6CB2B8BC2D3918C1C3AB8F2770C20712992BD445B34B6BCA60ACAD3F1E03817B2B908DF02BACC1E', X'434753010125D8E74FADE56E093F3163B8D62C82BBA264246D13E519A5E99DE42E2008B463695CA572763FDE6C69E0879C3FBED027692ED5992A22DCB7EAB4D2989454455991D89DB64ABA316AAF5BDAC5ED1305407F3D3E2B7814A1BB4153B98886F92B61F52CA035D8D7BA62092B7D6385EA9909C4B1AE7DD1FAB5C3328EDD93DA0F2F81392BCE77', '["ledger.txt","","","","","ledger.txt","ASCII","ledger.txt","","",""]');
INSERT INTO item_texts VALUES (25, X'FBC30253565F319EA0C64541155669BA4146ED0F23957B3DAA6F1B55BE7D2580E457B9E95C61EA8054268A71FD4ADCC4D45CBDF784C91E3C51FF4CBB', X'434753010078BF258D7C0C3105A9E4253CA9DBF91E1F95CD1DBA67C526B7FACDD3ACED98393F7F9D02F50A25499C493A', '["advice.txt","","","","","advice.txt","UTF-8","advice.txt","","",""]');
INSERT INTO item_texts VALUES (27, X'4FEAF2BA135BA39A8E33231F567F363A8DB781020E9DDA2A2BD859FC7572ADDF199107C23A2937971D96BC5C695EA64150665CABA3A91ECC2AA0EC11', X'4347530100646103F66DB56DDFEBD8E38DD04B5E1CF5C93F2F1C2A72083EC3E1936A7C97EF53B6D63C789C3D5F6F1D09', '["minutes.txt","","","","","minutes.txt","ASCII","minutes.txt\nminutes.txt\nminutes.txt","","",""]');
INSERT INTO item_texts VALUES (29, X'D24B603550DF3ECEC9ACC2E9558C728762FA830C7844FF686D0F034AB4803782217710A0FDB1E77D1AD51053EFF1F8AC8D365441FC6E78D156B9DDF6', X'4347530100599FA13D8F5F7E7DAE4E7ABB2206346404BD6728733BEDC510887E923785916C828657925B21F51C65', '["draft.txt","","","","","draft.txt","ASCII","draft.txt\ndraft.txt\ndraft.txt","","",""]');
INSERT INTO parts VALUES ('01a29251-c7a5-7a2b-afad-c2b446499c1a', 10, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:22.789019Z', 'operator', '2026-12-20T07:19:22.789019Z', 9, 1, '2026-12-20T07:19:22.789019Z', NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a29251-d5f4-78fb-a3e5-b0bee88a2b25', 17, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.452967Z', 'mia', '2026-12-20T07:19:26.452967Z', 16, 1, '2026-12-20T07:19:26.452967Z', NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a29251-d61f-78ad-acec-d12324ea6686', 20, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.495122Z', 'mia', '2026-12-20T07:19:26.495122Z', 19, 1, '2026-12-20T07:19:26.495122Z', NULL, NULL, NULL);
INSERT INTO sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpy23b5p79/sqlite/share/rota.txt', '2026-12-20T07:19:23.443566Z');
INSERT INTO sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20T07:19:26.583193Z');
INSERT INTO sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20T07:19:26.660500Z');
INSERT INTO sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20T07:19:26.685271Z');
INSERT INTO sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20T07:19:26.708237Z');
INSERT INTO sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20T07:19:26.953896Z');
INSERT INTO sources VALUES ('01a29251-c7a5-7233-b29c-9366e5a68191', 11, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:22.789019Z', 'operator', '2026-12-20T07:19:24.094307Z', 'share', 'share', 'file:///tmp/tmpy23b5p79/sqlite/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20T07:19:23.472627Z', NULL, 1, 0, NULL, NULL, NULL, NULL, '2026-12-20T07:19:24.094307Z');
INSERT INTO source_marks VALUES (11, '28d54414cb8be560856303a1e2d33899', '/tmp/tmpy23b5p79/sqlite/share/rota.txt', '18:1797751162116289159:1797751162116289159');
INSERT INTO source_entries VALUES (11, 'f48ce6c6f14640bdcf195d40fd7f65ed', '/tmp/tmpy23b5p79/sqlite/share/rota.txt', '/tmp/tmpy23b5p79/sqlite/share/rota.txt', 18, 0, NULL, NULL, 'stored', NULL, 0, NULL, NULL);
INSERT INTO access_groups VALUES ('01a29251-c4dd-7357-9280-dcd21f3918e8', 7, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:22.077192Z', 'operator', '2026-12-20T07:19:22.077192Z', 'Legal', 'legal', 1);
INSERT INTO group_members VALUES (1, 7);
INSERT INTO group_members VALUES (3, 7);
INSERT INTO list_entries VALUES (19, 19, 7, 'group', 0);
INSERT INTO schemes VALUES ('9a8de599-7222-4c26-880f-91a3469e7fa0', 0, '', '', 'Capture Gateway', '2026-12-20T07:19:19.043773Z', 'Capture Gateway', '2026-12-20T07:19:19.043773Z', 'Main', 'main', NULL);
INSERT INTO placements VALUES ('01a29251-ca33-7750-89fb-2c3f436b6d0e', 13, 'LOCAL', 'Records', 'operator', '2026-12-20T07:19:23.443566Z', 'operator', '2026-12-20T07:19:23.443566Z', 12, 9, 10, '2026-12-20T07:19:23.443566Z', 'operator', NULL);
INSERT INTO placements VALUES ('01a29251-d677-7966-b2bd-1ca0982ca3c6', 22, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.583193Z', 'mia', '2026-12-20T07:19:26.583193Z', 21, 16, 17, '2026-12-20T07:19:26.583193Z', 'mia', 1);
INSERT INTO placements VALUES ('01a29251-d6c4-7699-85e0-1201f3541edf', 24, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.660500Z', 'mia', '2026-12-20T07:19:26.660500Z', 23, 16, 17, '2026-12-20T07:19:26.660500Z', 'mia', 1);
INSERT INTO placements VALUES ('01a29251-d6dd-7c6b-a815-359333fc0663', 26, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.685271Z', 'mia', '2026-12-20T07:19:26.685271Z', 25, 19, 20, '2026-12-20T07:19:26.685271Z', 'mia', 1);
INSERT INTO placements VALUES ('01a29251-d7c8-7ad4-a510-7ae84bb7cdcb', 28, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:26.920228Z', 'mia', '2026-12-20T07:19:26.920228Z', 27, 16, 17, '2026-12-20T07:19:26.920228Z', 'mia', 1);
INSERT INTO placements VALUES ('01a29251-d81f-7311-8901-19fd0ebb2be9', 30, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:27.007870Z', 'mia', '2026-12-20T07:19:27.007870Z', 21, 19, 20, '2026-12-20T07:19:27.007870Z', 'mia', 1);
INSERT INTO saved_searches VALUES ('01a29251-da6c-72e3-b62b-fae415fbd50f', 39, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:27.596647Z', 'mia', '2026-12-20T07:19:27.596647Z', 1, 'Turbines', 'turbines', 'items', 'captured');
INSERT INTO suggestion_features VALUES (12, 3649215995872326152, X'6AAFE7974339B8EB5139000F01F03A7A1617C3E7360040095537098C8956E736003DEE90F1616A8D02E736006AAFE7974339B8EB003C0115B3654788F57FAB003C02BD400E14B40FE3CA00400379FEAE933CDD7E86004203');
INSERT INTO suggestion_features VALUES (21, 3047507512292325282, X'86CB8D3981D52131F43700FB6B8E6C5F791C3D663600678CE74729C6EED7293500FBCCC6873BE2F16D2935002631E3DDD9156F9A2935003564C9142F32E59D2935008D444BBA3B4F83DE293500C4374D7A6E384D531932008D23A25983168D6F193200FB6B8E6C5F791C3D9E380186CB8D3981D521319E3801516DF017FCB02AC89E3801310F40331894B870723102AC9E46A51CCBE28A723102FBB73A07308B1524723102A52665D6B063F63672310275308FC22A91E7445A3602034BFD9739A814D55A3602CDB43CA9F3CF45295A3602A5D6A313D7502DCC4237027F509112CCC74946423702CBC30EE0FAF2E336004003F71179786EB18594004203A834FFA37B4DE6F50046035EEC2921422723A800440336E4C429871F5F2E00450336CF690802841127004703');
INSERT INTO suggestion_features VALUES (23, 869367761824295351, X'FE56E15A0CE6A1DBE539000F01F03A7A1617C3A6370091725054D07695D0A63700FE56E15A0CE6A1DB003C0115B3654788F57FAB003C0256F81B537A523DB00040037211E7FEE505A253004203');
INSERT INTO suggestion_features VALUES (25, -160262401199825136, X'FA7B518996EAA449A838008E3A71888360248C83370024EFB265E4787D598337000775299E64C466AC833700FA7B518996EAA449003C0115B3654788F57FAB003C02AA4F7F6A67820EE1004003C486EC9573BDF4E4004203');
INSERT INTO suggestion_features VALUES (27, -2723206841765036970, X'7B0314DA0510E6A2E53900BFADC7B88574DE1AA637008D444BBA3B4F83DEA637007B0314DA0510E6A2003C0115B3654788F57FAB003C025AC5079AE5CDA9A1004003ED53C408B96FA0DD004203');
INSERT INTO suggestion_features VALUES (29, 6033034518676661282, X'B39AC670008659FDE53900BFADC7B88574DE1AA637008D444BBA3B4F83DEA63700B39AC670008659FD003C0115B3654788F57FAB003C02AAC238E0769466350040039983F2F2C3356FF0004203');
INSERT INTO suggestion_links VALUES (-8755317373316170119, 12);
INSERT INTO suggestion_links VALUES (-3827197992229781315, 12);
INSERT INTO suggestion_links VALUES (-7744588896167980553, 21);
INSERT INTO suggestion_links VALUES (-6331173486175064994, 21);
INSERT INTO suggestion_links VALUES (3955272057076237259, 21);
INSERT INTO suggestion_links VALUES (-5747346864121055146, 23);
INSERT INTO suggestion_links VALUES (6026385736757350770, 23);
INSERT INTO suggestion_links VALUES (-2229701384821846102, 25);
INSERT INTO suggestion_links VALUES (-1948724434610387260, 25);
INSERT INTO suggestion_links VALUES (-6797675776523647654, 27);
INSERT INTO suggestion_links VALUES (-2476856954547055635, 27);
INSERT INTO suggestion_links VALUES (-1121618666481089639, 29);
INSERT INTO suggestion_links VALUES (3847926169923535530, 29);
INSERT INTO suggestion_progress VALUES (29);
INSERT INTO filing_habits VALUES (1, '{"alike blend":[-0.08949220211561262,3.412201941355068],"alike blend fresh":[-0.08507428209888714,3.4103754850046935],"alike blend vote":[0.1214661299369889,4.411673092497499],"alike log mix":[0.7436125734777748,4.465220595758562],"alike mix":[0.20614223050242578,3.5013974420119363],"alike own":[-0.011680178611558914,3.021223401195978],"alike people":[-0.013076138575632949,8.380814599985055],"alike people fresh":[0.18692407733774782,8.380786430226214],"alike people vote":[-0.13620911350280085,4.214894440536042],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.026681689156984767,3.0533869152632978],"alike text fresh":[-0.02457649525074069,3.0456280746476425],"alike text vote":[0.2936473526271085,4.283326486712401],"empty":[0.09770732554106214,3.9404624319732497],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.7539170128890691,3.2351156079933125],"name rare":[0.6539170128890691,3.2351156079933125],"none":[0.2620950453409423,5.083866772715148],"none as its nearest is elsewhere":[12.0,3.0],"none for a beginner":[0.283382059959024,4.6438890147071445],"number":[10.0,3.0],"people lead":[0.061527299669749735,4.292967752783798],"people log vote":[0.06379087870283522,4.214894633013884],"people mean":[0.2630910364591793,4.128671938614737],"people odds":[0.041523206128237296,4.154716144115386],"people terms":[-0.14074354789125326,4.406699508464743],"people vote":[-0.12159147334095115,3.975798859599844],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.00919832289853076,3.0234509513450694],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.30970783318965833,3.8812107016699535],"text log vote":[0.4981126241118792,4.103071533734691],"text mean":[0.3983118468290676,4.1695375337574045],"text odds":[0.21666359973104926,3.4419889788540923],"text terms":[0.10168171119665355,3.9581067255629687],"text vote":[0.11419157139007038,3.667032347884144],"use 1":[0.19651320439479017,3.6886444231240754],"use 10":[0.0024021467074667323,3.023114798657064],"use 100":[0.0002967187139232724,3.00027661453088],"use log 1":[0.36181799105692636,4.164807213061984],"use log 10":[0.3438679704384111,3.434576513468495],"use log 100":[0.00976220554211682,3.046483861425863],"use within days":[0.3622103213037251,3.392573157393494],"use within minutes":[-0.03830663371390828,3.392532581163617],"use within weeks":[0.3759681254064303,3.402197148572202]}', X'09000000000000001E1284BC041284BC86A8BABC216FC3BC6B9B8FBC000000005895F6BC4995F6BCCBBDBABC0000000000000000000000005C51CDBB2A51CDBB6C28A6BC00000000000000000000000000000000000000000000000000000000000000000000000000000000867ABCBCCABDBABC8AE6BDBC0DC90E2D6724C2BCA88FB1BC0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000050E89ABB000000000000000000000000000000000000000000000000EEC392BC2E0CA4BC2CA2A0BC7440433A37C8AABCBD7997BC00000000000000000000000000000000000000000000000000000000000000000000000031A3A73F1DA3A73F9C73EF3F65DE0240F4A4B43F0000803F6A448F4032448F4037A0EF3F0000803F0000803F0000803F9FD6853F9CD6853F52C6EB3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F54F2EA3F37A0EF3FA7F1ED3F0000803F09840E409F4BEE3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FE225823F0000803F0000803F0000803F0000803F0000803F0000803F41F4C63F4ADEE63F8878DF3F5B0A803F7889F73F986ACE3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F1000000000000000690D61BB87F314BB57A380BC40A204BCAC2343BB5C3FE3BAA68B07BCA68B07BCE40AA3BB0000000000000000000000000A4E16BA9ABFDDB7C4BA22BB00000000000000000000000000000000000000000000000000000000000000000000000000000000C6109ABBE70AA3BBD83E6CBB5AB785BCD218BCBB90B88EBB000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000002D552ABA0000000000000000000000000000000000000000000000003D021ABBA79A0CBBE95D1FBB106381BC26E37DB9450470BA898AF1BA1A079EBAFB2D15B983199A3B08C6003B854633BA2D339BBB61F19CBB693559BB4F398E3F8AFD8D3F6A7CC63F448EB93F5F318C3F548E833FCA3A4440CA3A4440BE1CAD3F0000803F0000803F0000803FC3FE803F8800803FB97DB83F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F2A8CBF3FC01CAD3F4FBFA43F8F22B93F1895943F095B8D3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FA9B4873F0000803F0000803F0000803F0000803F0000803F0000803F42D7A93F2953A63FE13AB63F6C15B13FC519833FB8F6863F0482EB3F1F79843F140E803FAFA1214005FDCC3F69FA883FE31DC23F1D1CC23FBC94C33F13000000000000000C522ABB0C522ABBD2358DBB1409A2BB01A313BB46CDAABA4FD22DBC4ED22DBC745D8DBB0000000000000000000000000000000000000000000000008217AB3C0000000000000000000000007673563C7673563C00000000000000000000000000000000AD22B3BB765D8DBB408BB5BB0700A4BC53F80FBB3D46F7BA0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000055B4483B0000000000000000000000000000000000000000000000000000000000000000000000001636A4BB00000000000000000FF1343B963CF43A2D1066398E6B353C26011D3C430B573B3E87B3BB6E8FB6BB4D4746BBC6F7803FC6F7803F64B2823F2593833FD2B9803FF13D803FCA4B923FCA4B923FF0B3823F0000803F0000803F0000803F0000803F0000803F0000803F1361F83F0000803F0000803F0000803F45189E3F45189E3F0000803F0000803F0000803F0000803F7A65843FF0B3823F0585843FD2C2E63FA8B0803F1982803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F213B823F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FBCD9873F0000803F0000803FA0DB873F44DE803FE302803F5353B93FA22E9C3FAF94823F4793843FE292843F5589853F', '[[0.0356,false],[0.7418,false],[0.4846,false],[0.4951,true],[0.4967,false]]', 1797751167.00787);
INSERT INTO earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', X'71F67E9DF842A2E24CD8744ABBF151524AEEFAB965C56AC3E1E3A01BAF922175B12D0D7B3C442D8D02EC7F894748E33F16B7B2E240D42A3D17C9E051', X'4347530100C3F27473775D2EBD9E1B3CD9BB3EF8ABBF0DD7BEA2FD62A33D55BC6CC1D4834603C04BE476CA5581F01D0E');
INSERT INTO earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', X'041BA8AB2F7720AB08956AD1F1684525165E3161F48FAD86AE13C168A5C5FFF3C77642A872A45429B0B015CF873B387BBD07164443C9789CE23BA6FE', X'4347530100C430B67ECE8746F04904DD2900DD996736EA17693FDC12F393120A20C357B598795390BC57DA20B33C');
INSERT INTO version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
INSERT INTO document_paths VALUES (1, 11, '28d54414cb8be560856303a1e2d33899', NULL, '/tmp/tmpy23b5p79/sqlite/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 1, '2026-12-20T07:19:23.443566Z', NULL);
INSERT INTO holds VALUES ('01a29251-d8c3-7629-8932-c268749373c8', 37, 'LOCAL', 'Records', 'mia', 'mia', 'In court', '2026-12-20T07:19:27.171952Z', '2026-12-20T07:19:27.171952Z');
INSERT INTO held_folders VALUES (37, 19);
INSERT INTO saved_reports VALUES ('01a29251-da85-7708-88c0-6ee9d63c1d9a', 40, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:27.621724Z', 'mia', '2026-12-20T07:19:27.621724Z', 1, 'Sizes', 'volume', '{"per":"class"}');
INSERT INTO schedules VALUES ('01a29251-d86a-7cc5-8354-c2dc8b731562', 35, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:27.082769Z', 'mia', '2026-12-20T07:19:27.082769Z', 'old', '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}');
INSERT INTO schedules VALUES ('01a29251-d89d-742a-8055-6427ef1adb61', 36, 'LOCAL', 'Records', 'mia', '2026-12-20T07:19:27.133188Z', 'mia', '2026-12-20T07:19:27.133188Z', 'long', '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}');
INSERT INTO schedule_revisions VALUES (35, 1, '{"authority":"","code":"OLD","description":"","event":"","field":"","name":"OLD","stages":[{"action":"destroy","months":12}],"trigger":"folder-opened"}', '2026-12-20T07:19:27.082769Z', 'mia', NULL);
INSERT INTO schedule_revisions VALUES (36, 1, '{"authority":"","code":"LONG","description":"","event":"","field":"","name":"LONG","stages":[{"action":"destroy","months":1080}],"trigger":"folder-opened"}', '2026-12-20T07:19:27.133188Z', 'mia', NULL);
INSERT INTO schedule_allocations VALUES (16, 'folder', 36, 'given');
INSERT INTO schedule_history VALUES (2, 16, NULL, 'LONG', 'given', '2026-12-20T07:19:27.144289Z', 'mia', NULL);
INSERT INTO retention_activity VALUES (9, 'added', '2026-12-20T07:19:23.443566Z');
INSERT INTO retention_activity VALUES (16, 'added', '2026-12-20T07:19:26.920228Z');
INSERT INTO retention_activity VALUES (19, 'added', '2026-12-20T07:19:27.007870Z');
INSERT INTO retention_activity VALUES (23, 'retrieved', '2026-12-20T07:19:30.218869Z');
INSERT INTO retention_activity VALUES (25, 'retrieved', '2026-12-20T07:19:30.269150Z');
INSERT INTO retention_activity VALUES (9, 'retrieved', '2026-12-20T07:19:30.418917Z');
INSERT INTO retention_activity VALUES (12, 'retrieved', '2026-12-20T07:19:30.418917Z');
INSERT INTO retention_activity VALUES (19, 'retrieved', '2026-12-20T07:19:30.474493Z');
INSERT INTO retention_activity VALUES (21, 'retrieved', '2026-12-20T07:19:30.474493Z');
INSERT INTO retention_activity VALUES (16, 'retrieved', '2026-12-20T07:19:30.525827Z');
INSERT INTO retention_activity VALUES (27, 'retrieved', '2026-12-20T07:19:30.525827Z');
INSERT INTO stubs VALUES ('01a29251-d841-7280-90b4-d1a7c72a7b5d', 31, 'folder', 'Menus', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2015-01-05T00:00:00.000000Z', '2026-12-20T07:19:27.404971Z', '2026-12-20T07:19:27.195503Z', NULL, 'Admin/Menus', NULL, '01a29251-d841-7280-90b4-d1a7c72a7b5d', '01a29251-d91f-7998-bb47-f0b12ef8617e', 8, NULL);
INSERT INTO stubs VALUES ('01a29251-d853-74d6-8a92-983038475d19', 33, 'record', 'menu.txt', 'mia', 'destroyed', 'Schedule OLD (OLD)', 'unclassified', '2026-12-20T07:19:27.059271Z', '2026-12-20T07:19:27.404971Z', '2026-12-20T07:19:27.059271Z', '97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 'Admin/Menus', NULL, '01a29251-d841-7280-90b4-d1a7c72a7b5d', '01a29251-d91f-7998-bb47-f0b12ef8617e', 8, 1);
INSERT INTO destroyed_originals VALUES ('97b011cf58a8adc5953883a4e5fe68386495cfcd331144f42284497eec88ffd3', 1);
DELETE FROM search_words_data;
INSERT INTO search_words_data VALUES (1, X'060C050300000C0B1400000116');
INSERT INTO search_words_data VALUES (10, X'000000011A010C000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000010D0101');
INSERT INTO search_words_data VALUES (1786706395137, X'00000210033031320C060106040201390C060106060104323032360C0601060303037430370C060106050202327A0C0601060701013819060106030106616476696365190E0201050201070202026E611508010102040204736369690C060106020906010A020206010602040601060202060106020207747461636865641506010B05010862616C616E6365731706010B040202656E1506010202010564726166741D18020105020107020404010B030103656D6C1506010703020678616D706C65150C010105010203010566696E616C1B06010B020206010B020401641506010B0302026F720C06010B040102696E1906010B030201741506010B0401066C6564676572171402010502010702010B0301056D617263680C06010B050206696E757465731B18020105020107020404010B0301056F66666572150E030105020107020106706C656173651506010B020104726F74610C1402010502010702010B03020375697A15060101030106736574746C651906010B02020569676E6564150202010474657374150C010106010204020268650C06010B020B06010B020207757262696E65731506010B07020577656C76651506010B06020278740C0E030105030107030906010503020E03010503010703020E030105030107030218030105030107030404010B040218030105030107030404010B040103757466190601060201067A75726963681906010B040409080B0A0908110A1F0E0F09150A101108090908140C16100D120A0D0A0E0E0E0C400A');
DELETE FROM search_words_idx;
INSERT INTO search_words_idx VALUES (13, X'', 2);
DELETE FROM search_words_config;
INSERT INTO search_words_config VALUES ('usermerge', 2);
INSERT INTO search_words_config VALUES ('version', 4);
INSERT INTO disposal_runs VALUES ('01a29251-d91f-7998-bb47-f0b12ef8617e', 38, 'LOCAL', 'Records', 'mia', 'Capture Gateway', '2026-12-20T07:19:27.263253Z', '2026-12-20T07:19:27.528880Z', 'finished', '[{"at":"2026-12-20T07:19:27.327638Z","by":"mia","deed":"confirmed","note":null},{"at":"2026-12-20T07:19:27.376880Z","by":"mia","deed":"confirmed-again","note":null}]', NULL, 1);
INSERT INTO disposal_entries VALUES (38, 1, '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'folder', '01a29251-d841-7280-90b4-d1a7c72a7b5d', 'Admin/Menus', 'destroy', 'OLD (OLD)', '2016-01-05', 'destroyed', '{"back-dated":"Its whole period had passed when the folder came here, on 20 December 2026. Check the date it counts from."}', NULL, 1, 0);
INSERT INTO disposal_certificates VALUES (38, '{
  "certificate": {
    "run": "01a29251-d91f-7998-bb47-f0b12ef8617e",
    "number": 38,
    "installation": "01a29251-b910-77d4-b512-acf716c3f054",
    "institution_code": "LOCAL",
    "state": "finished",
    "started_by": "mia",
    "started_at": "2026-12-20T07:19:27.263253Z",
    "steps": [
      {
        "deed": "confirmed",
        "by": "mia",
        "at": "2026-12-20T07:19:27.327638Z",
        "note": null
      },
      {
        "deed": "confirmed-again",
        "by": "mia",
        "at": "2026-12-20T07:19:27.376880Z",
        "note": null
      }
    ],
    "bag": null,
    "entries": [
      {
        "id": "01a29251-d841-7280-90b4-d1a7c72a7b5d",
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
      "hash": "e01fcb9625d2937f55fa0adbc44b48ae9d5842813893db8a853a1048c5d69b41"
    },
    "issued_at": "2026-12-20T07:19:27.528880Z"
  },
  "signature": "889ee9d910cf64b48296b756ecc06a019b6c786d6c746243cfb6e4227cc95f4132c72a5c58b4353959c855efd5c6c5c0565cadac0c33d49de6d6047756a7700c"
}
');
INSERT INTO plan_views VALUES ('888fa72a-1069-4fae-8c25-e829ebf809de', 1, 'Mine', 'mine', 0);
INSERT INTO plan_view_entries VALUES ('888fa72a-1069-4fae-8c25-e829ebf809de', NULL, 16);
INSERT INTO shared_values VALUES ('notes of fixity', '{"alerted":0,"faults":0,"marked":[],"position":[0,0,0],"started":1797751167.546928,"untold":[]}');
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
