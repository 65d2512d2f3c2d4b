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
	password_hash TEXT, full_name TEXT, email TEXT, active BOOLEAN DEFAULT 1 NOT NULL, follows_roles BOOLEAN DEFAULT 0 NOT NULL, deleted_at TEXT, heir_number INTEGER, 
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
CREATE INDEX ix_quarantined_held_sha256 ON quarantined (held_sha256);
CREATE INDEX ix_quarantined_source_number ON quarantined (source_number);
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
CREATE VIRTUAL TABLE search_words USING fts5(title, sender, addressed, cc, bcc, files, details, body, content='', columnsize=0, tokenize='ascii');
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
INSERT INTO alembic_version VALUES ('0015');
INSERT INTO audit_events VALUES (1, '2026-12-20T05:02:35.877106Z', 'operator', 'operator', 'repository.created', NULL, NULL, NULL, '{"format":"0015"}', '84a2731bee4d27c17ef7f7a8f9bd38298321e8ada64fd1eb0d983eac5801da18');
INSERT INTO audit_events VALUES (2, '2026-12-20T05:02:35.881133Z', 'operator', 'operator', 'user.created', '01a291d4-8d69-7173-9be6-89f9792b096d', 'mia', NULL, '{"clearance":"secret","roles":["records-manager"]}', '49a635c7a5ca3cd6c02ded439772e7ed87d9dc689ee1fde9eb7553224f36c1ff');
INSERT INTO audit_events VALUES (3, '2026-12-20T05:02:37.210476Z', 'operator', 'operator', 'token.created', '01a291d4-929a-7e5c-8434-9231e0f0d4d3', 'Token of mia', NULL, '{"days":null,"scope":"full"}', '649dca58a73c9650e59d4b549d6c5e07b27a65bed14fc72ee129956425417b34');
INSERT INTO audit_events VALUES (4, '2026-12-20T05:02:38.889062Z', 'operator', 'operator', 'user.created', '01a291d4-9929-75a2-81f4-7ce42f8f4c7a', 'ana', NULL, '{"clearance":"secret","roles":["user"]}', '0758f94580b2cdc1acab2891a332ffeb605b1207e2591e146b0bc0f1ce92a85d');
INSERT INTO audit_events VALUES (5, '2026-12-20T05:02:40.307419Z', 'operator', 'operator', 'token.created', '01a291d4-9eb3-7aa1-818a-57b0d6591a36', 'Token of ana', NULL, '{"days":null,"scope":"full"}', 'd3ddadfe77a3389fd29d7ae262d5774733c2d9e801d4fbacdb882e8b2f584d3c');
INSERT INTO audit_events VALUES (6, '2026-12-20T05:02:41.351657Z', 'operator', 'operator', 'user.created', '01a291d4-a2c7-7b05-867f-31fe9acc3bb4', 'ben', NULL, '{"clearance":"unclassified","roles":["user"]}', '367b00958315e24d8a1b1200e5110abf8117d9612d848739c06a518cb9a2d8fb');
INSERT INTO audit_events VALUES (7, '2026-12-20T05:02:43.586988Z', 'operator', 'operator', 'token.created', '01a291d4-ab82-7f9a-9218-4d4e0efd754f', 'Token of ben', NULL, '{"days":null,"scope":"full"}', '8bee1865201bdf6de5b4a29f09a18be8b815ab94a8bfdef876f2bcc121dd183d');
INSERT INTO audit_events VALUES (8, '2026-12-20T05:02:45.499536Z', 'operator', 'operator', 'group.created', '01a291d4-b2fb-7297-b36b-7eb4117c05c3', 'Legal', NULL, '{"members":["ana","mia"]}', '472dbe8cc557ced47c2a09e493169ff6045056f0e0726fd01b656476d7b89a67');
INSERT INTO audit_events VALUES (9, '2026-12-20T05:02:48.514204Z', 'operator', 'operator', 'class.created', '01a291d4-bec2-7ac1-85e3-bc7c6d693a87', 'Admin', NULL, '{"marking":"unclassified"}', 'c1992e8b0e1416114bee3f01cdf365d2a2e818b6800896028b4dfbfb56683221');
INSERT INTO audit_events VALUES (10, '2026-12-20T05:02:48.514204Z', 'operator', 'operator', 'folder.created', '01a291d4-bec2-7ffb-98b1-5630dcc27ad0', 'Admin/Rotas', NULL, '{"marking":"unclassified"}', '5d124ef12eff3c86d2ddfdfb16653e01199ef841720837270ae454ad4f791072');
INSERT INTO audit_events VALUES (11, '2026-12-20T05:02:48.514204Z', 'operator', 'operator', 'part.opened', '01a291d4-bec2-7d64-9c7c-87dfd462acf9', 'Part 1', '01a291d4-bec2-7ffb-98b1-5630dcc27ad0', '{"folder":"Admin/Rotas"}', '25686105de277a6505e17bf19e2f8b5b16c28588e058d747d3d3d2678d333234');
INSERT INTO audit_events VALUES (12, '2026-12-20T05:02:48.514204Z', 'operator', 'operator', 'source.added', '01a291d4-bec2-7237-a5e6-899119d64c57', 'share', '01a291d4-bec2-7ffb-98b1-5630dcc27ad0', '{"folder":"Admin/Rotas","owner":null,"url":"file:///tmp/tmpw5xwcvh3/sqlite/share?settle=0"}', '7b33ee507ba70ec3671d74f122e59edd8da55d0a9fa975efab48005ef5042d49');
INSERT INTO audit_events VALUES (13, '2026-12-20T05:02:52.027470Z', 'operator', 'operator', 'item.captured', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"metadata_sha256":"87546286fe2d8b7b26b0fbd0ec10ddd082be6637de302bc10319aa4dc765cd2e","place":"/tmp/tmpw5xwcvh3/sqlite/share/rota.txt","route":"source","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","size":18,"source":"share"}', '96f187b7a8b1266577ca8915f6ad2c14e3c7f4e56095bde60c5a4063b1861085');
INSERT INTO audit_events VALUES (14, '2026-12-20T05:02:52.027470Z', 'operator', 'operator', 'item.fixity-checked', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '7f82c758981fdc175dfe026eca131831c88a4ad7bb33839a953c2af83701ee0f');
INSERT INTO audit_events VALUES (15, '2026-12-20T05:02:52.027470Z', 'operator', 'operator', 'item.format-identified', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '51130a3a1ef6b86269ef245c4324d3254f227abc00fa9e2e3b8292d3d16fb4d9');
INSERT INTO audit_events VALUES (16, '2026-12-20T05:02:52.027470Z', 'operator', 'operator', 'item.metadata-extracted', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '45a9963c5cd85c1153f325799923de1d1d21f29551adeefbf8372fbc36dee2fd');
INSERT INTO audit_events VALUES (17, '2026-12-20T05:02:52.027470Z', 'operator', 'operator', 'item.declared', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', '01a291d4-bec2-7ffb-98b1-5630dcc27ad0', '{"folder":"Admin/Rotas","marking":"unclassified","metadata_sha256":"1e56695f477c5dd223970540af4e19ea5776686ca0866fdac86605287d8cce1b","part":1,"placement":"01a291d4-cc7b-7751-a5e4-2ffbe9c871a3","sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11"}', 'fdc091b9d53698a2a7c246a39c46fb6143be5682f847e5cd2774fa7525523b04');
INSERT INTO audit_events VALUES (18, '2026-12-20T05:02:55.173911Z', 'operator', 'operator', 'source.paused', '01a291d4-bec2-7237-a5e6-899119d64c57', 'share', NULL, '{}', '782d85fde3718ea34837fa27408ded48419b0ae53a1f16c2de9361e477de0d91');
INSERT INTO audit_events VALUES (19, '2026-12-20T05:02:59.342464Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', 'af13901fe7e32eb6a46fa69f022d5a013e32a5a04f02d0655d22e7f4189a44d0');
INSERT INTO audit_events VALUES (20, '2026-12-20T05:03:03.626399Z', 'mia', 'user', 'class.created', '01a291d4-f9ca-7f38-984e-563f5426a4ba', 'Finance', NULL, '{"marking":"unclassified"}', '94f490089ec9b99c7c0dcd07877d4966a21f4e6fcbefe7be064aa1852a83a9b8');
INSERT INTO audit_events VALUES (21, '2026-12-20T05:03:03.626399Z', 'mia', 'user', 'class.created', '01a291d4-f9ca-7412-acdc-00312398c91d', 'Finance/Procurement', NULL, '{"marking":"unclassified"}', 'dd43b4a714c97bda93c977627be847eb7ffb13b57f74668a6bc725751a7ea9d0');
INSERT INTO audit_events VALUES (22, '2026-12-20T05:03:03.626399Z', 'mia', 'user', 'folder.created', '01a291d4-f9ca-76d0-9045-f37bb61d812f', 'Finance/Procurement/Contract 14', NULL, '{"marking":"unclassified"}', 'fcba8cb8974236cf83be5bf1fa2e1ff548abc970d147d7e22c4abd04acd49d88');
INSERT INTO audit_events VALUES (23, '2026-12-20T05:03:03.626399Z', 'mia', 'user', 'part.opened', '01a291d4-f9ca-77c8-82e4-ec084cd3636a', 'Part 1', '01a291d4-f9ca-76d0-9045-f37bb61d812f', '{"folder":"Finance/Procurement/Contract 14"}', 'cf95c3f689b464c585bc94f0d4a7c5d42e028e5ace6ea8310aedf8e30ee763fb');
INSERT INTO audit_events VALUES (24, '2026-12-20T05:03:03.930558Z', 'mia', 'user', 'class.created', '01a291d4-fafa-758e-a5cb-ea78668e3960', 'Legal', NULL, '{"marking":"unclassified"}', '0f103533fd4efc3aaf924c515934ed189cc8678b844c808f537080af17d6a8c4');
INSERT INTO audit_events VALUES (25, '2026-12-20T05:03:03.930558Z', 'mia', 'user', 'folder.created', '01a291d4-fafa-73a6-a2dc-4839ff70bddb', 'Legal/Zürich dispute', NULL, '{"marking":"unclassified"}', 'e8615620e940c2b5eae693e6f067c2a8bc58421a2df18f61fb6fb9d6b4c03a29');
INSERT INTO audit_events VALUES (26, '2026-12-20T05:03:03.930558Z', 'mia', 'user', 'part.opened', '01a291d4-fafa-796e-8b16-c8a19f44a0a7', 'Part 1', '01a291d4-fafa-73a6-a2dc-4839ff70bddb', '{"folder":"Legal/Zürich dispute"}', '9772c0b671ddfebbd78ae6a5d12b9bce059073649e05b7bda4ad0a2daee5314f');
INSERT INTO audit_events VALUES (27, '2026-12-20T05:03:04.049631Z', 'mia', 'user', 'folder.access-changed', '01a291d4-fafa-73a6-a2dc-4839ff70bddb', 'Legal/Zürich dispute', NULL, '{"after":{"groups":["Legal"]},"before":{"groups":[]},"reason":""}', '8af41225ba095ebbe32a32e8d436bbe8a14bb253033cb175234475974065bee3');
INSERT INTO audit_events VALUES (28, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.captured', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"metadata_sha256":"89160909611656f119a267c0624047669574439c294549d941a672042a901d8a","place":"offer.eml","route":"api","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","size":515}', '1520a938019e99ad0a0802dc736cd56eeaeb3c12940e2a2da2c9b2461ff08dc6');
INSERT INTO audit_events VALUES (29, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.fixity-checked', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '1d9a9774b7e57c351206c9c249e2daf3971251ec4d36556c067e381455410e9e');
INSERT INTO audit_events VALUES (30, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.format-identified', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":0,"outcome":{"media_type":"message/rfc822"},"tool":"Capture Gateway readers 1"}', '2e6b2db399d6fbee6f389bf9ead4c24cad62abf3f10b07fb35983c9835360ace');
INSERT INTO audit_events VALUES (31, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.fixity-checked', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"outcome":{"intact":true},"tool":"SHA-256"}', '077cf4af3ab77f17c47458e840ab0b7d592614f261049a03ab12920854ca6fae');
INSERT INTO audit_events VALUES (32, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.format-identified', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '5586e1bea411fea687dc91cbfa08892640ffb9772ee1787192d474b12ae429ab');
INSERT INTO audit_events VALUES (33, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.metadata-extracted', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '8a37bd0b1af71fb0f3d72e8c302e32eab3f4212620ae1332c38555ae5eb7e959');
INSERT INTO audit_events VALUES (34, '2026-12-20T05:03:04.506992Z', 'mia', 'user', 'item.declared', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', '01a291d4-f9ca-76d0-9045-f37bb61d812f', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"5dac499a0182c0abcb31932a1100398c0849c49d606a79936dfbfbf1bf97e405","part":1,"placement":"01a291d4-fd3a-7a3d-81c0-cd683b1e4cef","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '0247fa51ba6a81ca9ae5b709b43469949e03a478d75c794caa65daf7f22649ed');
INSERT INTO audit_events VALUES (35, '2026-12-20T05:03:05.353592Z', 'mia', 'user', 'item.captured', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"metadata_sha256":"1bd4dffe5980b73a5d77d95a9038dd5b9837b086fa4de8062de19ceb8e6de96d","place":"ledger.txt","route":"api","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","size":660021}', 'e54eecb1056a0f664fa7def1836c545fb9b0372f538d63ea8849dc0818aca4bf');
INSERT INTO audit_events VALUES (36, '2026-12-20T05:03:05.353592Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '68df6a68f113c54df77974d7f5250ae5eb7ffe2679e477a26f50e1d91a020738');
INSERT INTO audit_events VALUES (37, '2026-12-20T05:03:05.353592Z', 'mia', 'user', 'item.format-identified', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'fd28ea35dd2a7eec10baa2e315edb689f7c11a8b23346758ee4adcb54b56b437');
INSERT INTO audit_events VALUES (38, '2026-12-20T05:03:05.353592Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', 'f168e15d4b4c2598e839e1f3e7b7afbbbc725a64b4d82035517fe16cabca1ac9');
INSERT INTO audit_events VALUES (39, '2026-12-20T05:03:05.353592Z', 'mia', 'user', 'item.declared', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', '01a291d4-f9ca-76d0-9045-f37bb61d812f', '{"folder":"Finance/Procurement/Contract 14","marking":"confidential","metadata_sha256":"cd4e1ac9a51e2f51bc46ae4cd40d1bbad88a294cdb29763a33b3371db6fa6162","part":1,"placement":"01a291d5-0089-72f1-b6e8-9bcbd6ff106d","sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc"}', '3a8332793f177b82b49af8e271d3041ba900a7f759d1f28d5de37438b1211227');
INSERT INTO audit_events VALUES (40, '2026-12-20T05:03:05.614518Z', 'mia', 'user', 'item.captured', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"metadata_sha256":"13434e5420add03e07be0d1049c0d33376725693208a42bb87e27e8fd00bb1fa","place":"advice.txt","route":"api","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","size":17}', '9f471205d3704ae9631e1ec7ff0bfd9c529f4a57f95f8f26a9a75a3d9f5d852f');
INSERT INTO audit_events VALUES (41, '2026-12-20T05:03:05.614518Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '48e4ba7e1034f420b7e9802eb01dbf27eb632462b9d2a14c0a5a81d7470c4bdd');
INSERT INTO audit_events VALUES (42, '2026-12-20T05:03:05.614518Z', 'mia', 'user', 'item.format-identified', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', 'a5802dd7940fe65809c6d7024b9cb8077bdce4101ff83767863ee7f96dbe36d5');
INSERT INTO audit_events VALUES (43, '2026-12-20T05:03:05.614518Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"component":0,"outcome":{"Character set":"UTF-8"},"tool":"Capture Gateway readers 1"}', '1b5cb98b3488abf9db8ff69f1de0a5a094199d447f2a63c5650c9d281d00b17d');
INSERT INTO audit_events VALUES (44, '2026-12-20T05:03:05.614518Z', 'mia', 'user', 'item.declared', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', '01a291d4-fafa-73a6-a2dc-4839ff70bddb', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"82f03e82ca57ae6d8d100e69437e500e45b69753dacde7636dd96606970583d4","part":1,"placement":"01a291d5-018e-78ae-a7d0-bad1f0d26350","sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa"}', '559e42443804e2bfb572940e3e62569b67a155e1a27e304b9b19b7a87a5f6e68');
INSERT INTO audit_events VALUES (45, '2026-12-20T05:03:05.726588Z', 'mia', 'user', 'item.captured', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"metadata_sha256":"b1bdc0fded49e29268ec1bbf3e29fb120453b6b76212155c546ec0dcd2f1695b","place":"minutes.txt","route":"api","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17}', '2982e7a5ae7dc0cbc99ec6a845395fd3ed5bba8e244c4f7cc24d1f6318677b3f');
INSERT INTO audit_events VALUES (46, '2026-12-20T05:03:05.726588Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '1f7ff11c61725fe3bae2c6ef898b2738264ae1b79c1797e9f8d0a29ae5c7a4ad');
INSERT INTO audit_events VALUES (47, '2026-12-20T05:03:05.726588Z', 'mia', 'user', 'item.format-identified', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '199fad27ef65ccaaddb2d4ca355e256dc8b548fe9d7cc363a177760c1ff63094');
INSERT INTO audit_events VALUES (48, '2026-12-20T05:03:05.726588Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '378aed51c64732e79870abd1766735216ad8c9990a330f6f258f0f9542bb9419');
INSERT INTO audit_events VALUES (49, '2026-12-20T05:03:06.134194Z', 'mia', 'user', 'item.version-added', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"metadata_sha256":"c29e9358fc92eddf193b864d53098958ee0d3c5d48eacb5a24596620b5d7de0e","name":"minutes.txt","place":"minutes.txt","route":"api","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17,"version":2}', '549898bbaf315652411c27c1df26f4afb406d0d0ef07bd130d1b5067911c4bce');
INSERT INTO audit_events VALUES (50, '2026-12-20T05:03:06.134194Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '9e429f677009ef6d981e2db0d21f405f43d773179d08fcbeb11c884cb4bbae32');
INSERT INTO audit_events VALUES (51, '2026-12-20T05:03:06.134194Z', 'mia', 'user', 'item.format-identified', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '2b7879be07505fafa8d5863605397b1206b496acba41d787282a2614fd042a01');
INSERT INTO audit_events VALUES (52, '2026-12-20T05:03:06.134194Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '4e7afe75848576adcdd5bd1243a8fe8ae4ce4fa61109781cf2541e84d821f2d3');
INSERT INTO audit_events VALUES (53, '2026-12-20T05:03:06.406985Z', 'mia', 'user', 'item.declared', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', '01a291d4-f9ca-76d0-9045-f37bb61d812f', '{"folder":"Finance/Procurement/Contract 14","marking":"unclassified","metadata_sha256":"6a4fef3a068e7861d56ec89f270d5dd124e46efa0547e10dbe97dc049597ac6c","part":1,"placement":"01a291d5-04a6-730f-a9a6-78a47c4ca6e2","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e"}', '6d78f9edb305aaa1de3ea4b976caf99ba15339645318e11cf035e7c71e49b675');
INSERT INTO audit_events VALUES (54, '2026-12-20T05:03:06.739116Z', 'mia', 'user', 'item.captured', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"metadata_sha256":"e84688382657436a19c0fd7b42ee1fd8c8f52d1efe0c6f7b204d001a8e719f2b","place":"draft.txt","route":"api","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15}', '502a46d7dd9d82310dae7d1b64c04c9887fcf8fd27819e1331bb22587a23247c');
INSERT INTO audit_events VALUES (55, '2026-12-20T05:03:06.739116Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', 'fd04ff265dcdff7c54b28c3a68f804458fec93c03d05b38c627d1efb639ce9e1');
INSERT INTO audit_events VALUES (56, '2026-12-20T05:03:06.739116Z', 'mia', 'user', 'item.format-identified', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '764642100a055207c97e8788abe40c80cb21bf1a814c43dd3a1310e85fa848f3');
INSERT INTO audit_events VALUES (57, '2026-12-20T05:03:06.739116Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '29acef38b22794c55b5d76add2a7c74ae49a677cb77f125ccefb583e6d2437ee');
INSERT INTO audit_events VALUES (58, '2026-12-20T05:03:06.784754Z', 'mia', 'user', 'item.version-added', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"metadata_sha256":"85f322f94d819afb695339c133faea240488d010ea6cedfbad23c50c1f8dc4cf","name":"draft.txt","place":"draft.txt","route":"api","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15,"version":2}', 'f49327b1888bdb646cf076ab7eb696765331961e2f50e6184c7f87fbe2579302');
INSERT INTO audit_events VALUES (59, '2026-12-20T05:03:06.784754Z', 'mia', 'user', 'item.fixity-checked', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"intact":true},"tool":"SHA-256"}', '6cd09194ccce5e7a981745354dd3b4d09608423e61b8ddd41982cdcf3e6ed5fa');
INSERT INTO audit_events VALUES (60, '2026-12-20T05:03:06.784754Z', 'mia', 'user', 'item.format-identified', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"media_type":"text/plain"},"tool":"Capture Gateway readers 1"}', '1f4abc65163000149331af1874868ea20f11ee40d50e77f2dbd97a234de96acb');
INSERT INTO audit_events VALUES (61, '2026-12-20T05:03:06.784754Z', 'mia', 'user', 'item.metadata-extracted', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"component":0,"outcome":{"Character set":"ASCII"},"tool":"Capture Gateway readers 1"}', '12df03351540dad1ed3d7ea866318b5c651750f87e294ca6f3508560b78f9e01');
INSERT INTO audit_events VALUES (62, '2026-12-20T05:03:06.799383Z', 'mia', 'user', 'item.placed', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', '01a291d4-fafa-73a6-a2dc-4839ff70bddb', '{"folder":"Legal/Zürich dispute","marking":"unclassified","metadata_sha256":"43c0586d468f5306f821ae18d17ecedf9980b26dd14cfbaac257ba9e6f9a1b94","part":1,"placement":"01a291d5-062f-7267-b46c-18d8a72ca878","sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f"}', '841630b728c9154f1266ed59628b839a4be4a90dbb9a21e315ef865f33ba499f');
INSERT INTO audit_events VALUES (63, '2026-12-20T05:03:11.924399Z', 'operator', 'operator', 'user.link-issued', NULL, NULL, NULL, '{}', 'd9c9309ac241c95c034df9129409c7742e31b5fc7d5c6711446a241e081ae7fe');
INSERT INTO audit_events VALUES (64, '2026-12-20T05:03:16.510962Z', 'mia', 'user', 'item.downloaded', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', 'debab71a62a5c145b39231c7b3f4e19778dd16ba57882c475a4cba2048940975');
INSERT INTO audit_events VALUES (65, '2026-12-20T05:03:17.268125Z', 'mia', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '20422b14a9520ba364c2f5942a6d2bb379e2a58bc9b16c29aaa30aa209bb5bbc');
INSERT INTO audit_events VALUES (66, '2026-12-20T05:03:17.458986Z', 'mia', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '71c14733294973bf3b747f27ad6f6d48c56b43ff25805d91ec12b52ef688635a');
INSERT INTO audit_events VALUES (67, '2026-12-20T05:03:17.541903Z', 'mia', 'user', 'item.downloaded', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '6c6296c7711f89704450754c47042e24848ac7ca520c2a9461b46b76be36f3f0');
INSERT INTO audit_events VALUES (68, '2026-12-20T05:03:17.575241Z', 'mia', 'user', 'item.downloaded', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '1447cb3a2db40aa0a3a0f1fc18c5d8dbbddb3a9bb1ec91b6b0c6a47ba2a7adcb');
INSERT INTO audit_events VALUES (69, '2026-12-20T05:03:17.655994Z', 'mia', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'c523da8300d8975fd2f2be798dd368397c443bbcff3020f76867672bf8c2293e');
INSERT INTO audit_events VALUES (70, '2026-12-20T05:03:17.692062Z', 'mia', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'c7ba542cb1653e996575c02a4c2104b091e79b2db4dd59e1861dd5f878e0f4a5');
INSERT INTO audit_events VALUES (71, '2026-12-20T05:03:17.767817Z', 'mia', 'user', 'item.downloaded', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","version":1}', 'baeb461894d8955c811dfd2e2baa1b9f67bbbd5bfa854afb3b0967111590ee2a');
INSERT INTO audit_events VALUES (72, '2026-12-20T05:03:17.791280Z', 'mia', 'user', 'item.downloaded', '01a291d5-05f3-74ad-aa82-20442ac48501', 'draft.txt', NULL, '{"sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","version":2}', '5a0525a407633bfe359482afc6603435a52edc54c1a9a33140b67824b58a5ce2');
INSERT INTO audit_events VALUES (73, '2026-12-20T05:03:18.184893Z', 'ana', 'user', 'item.downloaded', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '8c3b18988daa2b97d032daa5cd60d01bcb39dbd9b3e2673af93a3e3b84c19c1a');
INSERT INTO audit_events VALUES (74, '2026-12-20T05:03:18.354525Z', 'ana', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', 'c731ccfaf9468aec37b8325e61f698ae004b741ab03ac9c8e02ade5b1a1a0990');
INSERT INTO audit_events VALUES (75, '2026-12-20T05:03:18.382909Z', 'ana', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', 'e965c913b1e6a18ebb42db35041b00fdb862aa39fee97edd3737c0b72d6c1780');
INSERT INTO audit_events VALUES (76, '2026-12-20T05:03:18.471222Z', 'ana', 'user', 'item.downloaded', '01a291d5-0089-79c3-86e0-ffe8c8db0217', 'ledger.txt', NULL, '{"sha256":"3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc","version":1}', '9d19d163ecb4ecbb3353f28b580b806047fd3db46e4738b9ceccef15bc6469c2');
INSERT INTO audit_events VALUES (77, '2026-12-20T05:03:18.507929Z', 'ana', 'user', 'item.downloaded', '01a291d5-018e-7670-83f8-0cdfad617140', 'advice.txt', NULL, '{"sha256":"86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa","version":1}', '29e0a82656261aa40b5e4a0b289f76bbae68f55e2063d1b1c95a9c5679fe9f65');
INSERT INTO audit_events VALUES (78, '2026-12-20T05:03:18.534494Z', 'ana', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', 'cf2b68e29ba44daa2714a7faca0e498e9a3e93159e84e7105b2e94f2e666aaa0');
INSERT INTO audit_events VALUES (79, '2026-12-20T05:03:18.674072Z', 'ana', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'ddb61f63dd8dc9b871226b37c4d6b87fb4de04090e846633650a15d1ab96fa17');
INSERT INTO audit_events VALUES (80, '2026-12-20T05:03:18.902944Z', 'ben', 'user', 'item.downloaded', '01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 'rota.txt', NULL, '{"sha256":"592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11","version":1}', '436090e08d975695fd8736a768fa48dbd66fb7b6e51e217b4c5067b69bd2a8eb');
INSERT INTO audit_events VALUES (81, '2026-12-20T05:03:19.045793Z', 'ben', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"sha256":"e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f","version":1}', '355a6f2c72d5479b61d558c138187b7b185fa44ddb0df55c1c073faf1c29ac0c');
INSERT INTO audit_events VALUES (82, '2026-12-20T05:03:19.088394Z', 'ben', 'user', 'item.downloaded', '01a291d4-fd3a-7157-8fca-510f38657c3b', 'Signed offer', NULL, '{"component":1,"sha256":"a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0"}', '4d201790b4012869c5dcc3648975c91eae345e774bd123c952b401b87693d495');
INSERT INTO audit_events VALUES (83, '2026-12-20T05:03:19.344897Z', 'ben', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","version":1}', '610078f5da71d236771d6def61b0c5c261a924061b3641aa4967b79ed066a883');
INSERT INTO audit_events VALUES (84, '2026-12-20T05:03:19.402111Z', 'ben', 'user', 'item.downloaded', '01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 'minutes.txt', NULL, '{"sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","version":2}', 'a4fc1835c290ae24cba3fd4feaa5b5b06057d7a7b0038297909795123a4819bf');
INSERT INTO audit_events VALUES (85, '2026-12-20T05:03:22.229022Z', 'operator', 'operator', 'repository.verified', NULL, NULL, NULL, '{"events":84}', '23bba8d84996ddd119e8d3761f02e124d0d72cb86d3dc5f9d5b282944976da86');
INSERT INTO contents VALUES ('592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, X'25953DA317E8A99F4D376C25362CDB4C91F19BCF874B1175375CF34830E1A59408D76C62546D2DD92D3C1C76771CAE96BFAE4E7EF16A427F0C5999DD', X'43475301006F3D15061D1E3E5B5BB33068889EA13F4FD85C5CD01C074067C99A525EC9C3004F33');
INSERT INTO contents VALUES ('e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, X'8191B30CC0ED22B287305494504654D63B6055D04745ADA266A36008D57BCA14247C7ADDD6E3ED2A0E9E887829D83530E953C88C7C42BA36060A1B81', X'4347530101711719E4BF8ED4B26F1BC619ECDE40A9542CE79FFA00A740AB043EB635F4994CEED9D64AF308772FDE283C04F4F194408D2388965F85544D9C4A72469072D990D1D18AC4143F52E0ACC00467687ABA2B3BAA94F432D5835BA0274936BD5B97DC70142F9B03191DE09C1191E7F6EDAA7B80D6155AC25B2F38745F1157BD1A05D6F8B388A32C82C342082CDD49ED9FCB7C698429B774CBC5726FDE8D1BC42E7FDF28FA37DC8AB53939FA79829B1DF98C0C2717A337EC5439124D9D27CD46163A113C6E0D548A06433EAAE7B6BA5C0890720AB07781C5CC7F20BB74E329E2C5E0A5917F16B19CE28C4B2B79CF38D9A3258F3DE59ABC2CFEE88DD344366028A91DD3374883B8B0C8DAFA5AEF1653D71E9F88B7A66892DA65B34A4B56D99B79DE31D52CB4F80FA9E6BCC628D1CE6CD97386D0D29B61A373E80D8A6CC3B0ADD12995E25F1BB54F4C32F3C55783F4A160F9F53B3F79');
INSERT INTO contents VALUES ('a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', 15, X'F97229E4A4006F1EAA9B72247F6D65DF6158B1AC8989D98A4848247E556AA8F4EBB996630F613ADDDC37E08589A0BE4B637DEEC7340C26DB2FBDB14E', X'43475301007C0156322FCD0AF2D29F40DDCDFD9679672BCAB1BB3D8AD8E9269FF8FBFEE3');
INSERT INTO contents VALUES ('3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, X'DBC8F78539A357788016103311A0946F7DF6BD2A0B2317CFF2B6FE8E1CB5397117066D14696BF48A692B7E4E3F9687594ED2491167CAB0ED53E408A9', NULL);
INSERT INTO contents VALUES ('86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, X'CC31B6EF8C9C47B498805E0BE0DFB41228BD38CD31E2A773ADB3E4F7FAAE63146E576B1AE059DE7780C75242893B9ABA1FA0B33CDB1A13E0E656C102', X'4347530100E41EFEB63E29F5F46D4AAA907CFE36BDE1F41DF15B84FDEAB089B3E863918FC713');
INSERT INTO contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 17, X'F68680515A126C522C2D5D58FE89F85129AB33C516A7B64E292119C5A83D4DBF1AA5C3DCC13C5C9025981EE897FCD576506D7B7B0B0DE8ACF3724046', X'4347530100EA4161F835ACD671E7C3C930B4D01CD21DC8E80DB327BB87D1DFA03B6C56E78776');
INSERT INTO contents VALUES ('2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, X'BC9A3D7DEC62A7A08AB3EA722585445728C2583A9B568D1AB880FCF992BDD75D7B17E03ACFD41B19004F4FD9BEB171495247052F5767CD26D1CBA3E4', X'434753010055EC53ED809F8728522D31F30100267E123CA1C8F4ADEA820F9EEAE203C7DD2A4C');
INSERT INTO contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 15, X'377D8F2FEF41283A6FBD9238662DA320A22EF90BFECD996ED0B6F1D5439B0206CECC7729E01141D588B804CDD7B8539A223CFFA99876095A7DC5864D', X'434753010092930EC2F4E84C81910A95CC96BD1F63BB3EDBA18F5CF0E2CCB76A5635FEE2');
INSERT INTO contents VALUES ('42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, X'7C5CC6AFF69801A8D208D8EAB5B6DE6D6CA0442FFA4D579C9014F9FAC66E31B020BC8B820AE88404C15A46AC358B3A1407D95893FCA472642537E3E3', X'43475301005CF4A371C8F05719DC9C2CD1EB794A5AF0F9191C93BC2062E2C158468A22E7');
INSERT INTO installation VALUES ('01a291d4-8d64-7bb8-87bd-429aacc36958', 'e342e368734e9ecc26efe4276c1733b99bf123ed2f4256840367cf2d6a06cb3d', 30);
INSERT INTO markings VALUES ('unclassified', 0);
INSERT INTO markings VALUES ('restricted', 10);
INSERT INTO markings VALUES ('confidential', 20);
INSERT INTO markings VALUES ('secret', 30);
INSERT INTO markings VALUES ('top-secret', 40);
INSERT INTO classes VALUES ('01a291d4-bec2-7ac1-85e3-bc7c6d693a87', 8, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:48.514204Z', 'operator', '2026-12-20T05:02:48.514204Z', NULL, 'Admin', 'Admin', 'admin', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a291d4-f9ca-7f38-984e-563f5426a4ba', 14, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.626399Z', 'mia', '2026-12-20T05:03:03.626399Z', NULL, 'Finance', 'Finance', 'finance', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a291d4-f9ca-7412-acdc-00312398c91d', 15, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.626399Z', 'mia', '2026-12-20T05:03:03.626399Z', 14, 'Procurement', 'Finance/Procurement', 'finance/procurement', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO classes VALUES ('01a291d4-fafa-758e-a5cb-ea78668e3960', 18, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.930558Z', 'mia', '2026-12-20T05:03:03.930558Z', NULL, 'Legal', 'Legal', 'legal', 'unclassified', 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO users VALUES ('01a291d4-8d69-7173-9be6-89f9792b096d', 1, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:35.881133Z', 'operator', '2026-12-20T05:02:35.881133Z', 'mia', 'mia', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL);
INSERT INTO users VALUES ('01a291d4-9929-75a2-81f4-7ce42f8f4c7a', 3, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:38.889062Z', 'operator', '2026-12-20T05:02:38.889062Z', 'ana', 'ana', 'secret', NULL, NULL, NULL, NULL, 1, 0, NULL, NULL);
INSERT INTO users VALUES ('01a291d4-a2c7-7b05-867f-31fe9acc3bb4', 5, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:41.351657Z', 'operator', '2026-12-20T05:02:41.351657Z', 'ben', 'ben', 'unclassified', NULL, NULL, NULL, NULL, 1, 1, NULL, NULL);
INSERT INTO folders VALUES ('01a291d4-bec2-7ffb-98b1-5630dcc27ad0', 9, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:48.514204Z', 'operator', '2026-12-20T05:02:48.514204Z', 8, 'Rotas', 'rotas', 'unclassified', '2026-12-20T05:02:48.514204Z', NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a291d4-f9ca-76d0-9045-f37bb61d812f', 16, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.626399Z', 'mia', '2026-12-20T05:03:03.626399Z', 15, 'Contract 14', 'contract 14', 'unclassified', '2026-12-20T05:03:03.626399Z', NULL, NULL, NULL, NULL);
INSERT INTO folders VALUES ('01a291d4-fafa-73a6-a2dc-4839ff70bddb', 19, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.930558Z', 'mia', '2026-12-20T05:03:04.049631Z', 18, 'Zürich dispute', 'zürich dispute', 'unclassified', '2026-12-20T05:03:03.930558Z', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a291d4-cc7b-78eb-a7b3-6b646a4f7691', 12, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:52.027470Z', 'operator', '2026-12-20T05:02:52.027470Z', 'record', NULL, 'unclassified', '2026-12-20T05:02:52.027470Z', 'operator', '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 18, 'text/plain', 0, '2026-12-20T05:02:45.000000Z', 'rota.txt', NULL, 'rota.txt', NULL, '{"Character set":"ASCII","File modified":"2026-12-20T05:02:45Z"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a291d4-fd3a-7157-8fca-510f38657c3b', 21, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:04.506992Z', 'mia', '2026-12-20T05:03:04.506992Z', 'record', 1, 'unclassified', '2026-12-20T05:03:04.506992Z', 'mia', 'e652c75d4b8c4d7731227b9892edbaa1b54b8231ace9b63e77764cbf25a4dc2f', 515, 'message/rfc822', 0, '2026-03-02T09:15:00.000000Z', 'Signed offer', 'Ana Ruiz', 'offer.eml', NULL, NULL, '{"from":["Ana Ruiz","ana@example.test"],"sent":"2026-03-02T09:15:00.000000Z","subject":"Signed offer","to":[[null,"ben@example.test"]]}', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a291d5-0089-79c3-86e0-ffe8c8db0217', 23, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:05.353592Z', 'mia', '2026-12-20T05:03:05.353592Z', 'record', 1, 'confidential', '2026-12-20T05:03:05.353592Z', 'mia', '3052680337da62af7f01bc862784654c0f95681e3898b9b2ff2a1ececcbedcdc', 660021, 'text/plain', 0, NULL, 'ledger.txt', NULL, 'ledger.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a291d5-018e-7670-83f8-0cdfad617140', 25, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:05.614518Z', 'mia', '2026-12-20T05:03:05.614518Z', 'record', 1, 'unclassified', '2026-12-20T05:03:05.614518Z', 'mia', '86c40ef37c304699f4899fd72e045a2262932be51f9412b3899ca342b88b02aa', 17, 'text/plain', 0, NULL, 'advice.txt', NULL, 'advice.txt', NULL, '{"Character set":"UTF-8"}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01a291d5-01fe-7cb9-afac-c13bc0f4da2f', 27, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:05.726588Z', 'mia', '2026-12-20T05:03:06.406985Z', 'record', 1, 'unclassified', '2026-12-20T05:03:06.406985Z', 'mia', '2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e', 17, 'text/plain', 0, NULL, 'minutes.txt', NULL, 'minutes.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"7861c72d13e968b9602375ab5e15707ec9eea6bb4644f4c911f2c4baa0582bbe","filename":"minutes.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T05:03:05.726588Z","saved_by":"mia","sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17},{"comment":null,"described_sha256":null,"filename":"minutes.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T05:03:06.134194Z","saved_by":"mia","sha256":"2acc61075aec1300808a975dcd3be698c4a9c3ebe42598abd3a997789679ca9e","size":17}]', NULL);
INSERT INTO items VALUES ('01a291d5-05f3-74ad-aa82-20442ac48501', 29, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:06.739116Z', 'mia', '2026-12-20T05:03:06.784754Z', 'document', 1, 'unclassified', NULL, NULL, '42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879', 15, 'text/plain', 0, NULL, 'draft.txt', NULL, 'draft.txt', NULL, '{"Character set":"ASCII"}', NULL, NULL, NULL, '[{"comment":null,"described_sha256":"a4b3d4678901221563680fb5245fb44b20800273df8ae28a888eb4d5c19182f0","filename":"draft.txt","media_type":"text/plain","ordinal":1,"saved_at":"2026-12-20T05:03:06.739116Z","saved_by":"mia","sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15},{"comment":null,"described_sha256":null,"filename":"draft.txt","media_type":"text/plain","ordinal":2,"saved_at":"2026-12-20T05:03:06.784754Z","saved_by":"mia","sha256":"42cde8a0b62996decb003c25af3b813cc88375dc28ddca069073569a4e2ef879","size":15}]', NULL);
INSERT INTO password_links VALUES ('e2ea93edba3f754c406ad2fe2bb1ef9d6aa720792e2875cca7e1a9528c525941', NULL, '2026-12-21T05:03:11.924399Z');
INSERT INTO tokens VALUES ('01a291d4-929a-7e5c-8434-9231e0f0d4d3', 2, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:37.210476Z', 'operator', '2026-12-20T05:02:37.210476Z', 1, 'cc2d0bdc06d5c14a437e0e4e4d8092dc73107e772f2df2e1ae8c682498c54f23', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a291d4-9eb3-7aa1-818a-57b0d6591a36', 4, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:40.307419Z', 'operator', '2026-12-20T05:02:40.307419Z', 3, 'a7cf2a524d544a43bb6f7562f57f972fdd41fcc24386816b49159e15385d718d', NULL, 'full', NULL, NULL);
INSERT INTO tokens VALUES ('01a291d4-ab82-7f9a-9218-4d4e0efd754f', 6, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:43.586988Z', 'operator', '2026-12-20T05:02:43.586988Z', 5, '12d1b47565434a5815d24eebc55ba3dd6f35eace0e09e096f38acf096f93e685', NULL, 'full', NULL, NULL);
INSERT INTO user_roles VALUES (1, 'records-manager');
INSERT INTO user_roles VALUES (3, 'user');
INSERT INTO user_roles VALUES (5, 'user');
INSERT INTO components VALUES (21, 1, NULL, 'offer.txt', 'attachment', 'text/plain', 15, 'a5dfe92127a7ddb5b15231c02b5570270e5902268d55e243d508f5fa8d33aee0', NULL, 0, '{"Character set":"ASCII"}', NULL);
INSERT INTO item_texts VALUES (12, X'4B332FECCEE93E9DA4A428191E0FAAC33628CC25CFE1C5E088F967F32627FA3CB406EAA87CAB95D245D257DC3CE14BB2B081811622AF67D4CAF069B6', X'434753010063416FBB52F5C93C2C8188A6315D38641D296E0D74320D511C43C4DD7CB3E8AB5D4A2955AB1EBFBEE34DBAC9', '["rota.txt","","","","","rota.txt","ASCII\n2026-12-20T05:02:45Z"]');
INSERT INTO item_texts VALUES (21, X'E75411E918543938B0544EBAFBCD08015AF7149E53DF3305A494945E120409FCEE1F8A09F122C0ABAFD00F6EB728B202BCFF11416830EA144707FCDF', X'4347530100FFF2CE7AE812EA464008DEF904032EC6D373046328EB4114BBA33CDBF7D3DFD705763F7FF4ED3BA7B8674F7CFFD1958EF6C8B17BAC9BA8344C99E1F7CF80B87C27', '["Signed offer","Ana Ruiz <ana@example.test>","ben@example.test","","","offer.txt",""]');
INSERT INTO item_texts VALUES (23, X'AC478652446B58C06D49E5649FBF91A4DDF85DEC85625BF0B73B9518FAF440A28125E4C88136AD418F9AF14D5175B3BCAFF45A0F9AF59A957167B1D7', X'43475301019B6FDA0F564E40214C29023A6764B412B1BF139326580004AF0D865E1C888CE0DF3C7F546FEF3AB251993BC64F415102C98123E53AF514EDEA02C98B2E23D24CF2887073AD0979A1AB5B9F5571E9413BCCC80905C420540DA5CE8BCC8290609E6F86FB9E29E314D92F508DF17140D2EFA560925B8163DE2A4F1E7CFFE07B2A08D5167B2B', '["ledger.txt","","","","","ledger.txt","ASCII"]');
INSERT INTO item_texts VALUES (25, X'42932B2BB123D181437C44FA215298AE84CB575F0BE26D1F0BF5907B658E361CE3C39E0E24F8A7FCC03AEC3266B627578FF68BA8F9794686A3AF7882', X'4347530100562704C8C7DD8F557030FB85738F39D69962315F44CA64AA2152598AF4078F457F899D38DD936245C47C6A', '["advice.txt","","","","","advice.txt","UTF-8"]');
INSERT INTO item_texts VALUES (27, X'AE4983685E2BE9083A2471FAD93EBA92F315EC956A31E777177520D69A8BC1A4D12B753F19E9FA404940D9844D959D4408776B451F70CFE32337A25B', X'43475301005BB5F08114E6D7A275245EF3131F97F31976BD9B366AC73879CDB6C89DFE3337D93538EF8D2B6D89570F2B', '["minutes.txt","","","","","minutes.txt","ASCII"]');
INSERT INTO item_texts VALUES (29, X'BABB77D3B5BCD669EF3D6F48C030B16C4336645B76DB827EBFD615C458403C29D0B67C6FE70BBA3A3EAA8AD30774170BC8B8CF8A8D808D53169E1EFA', X'4347530100B8A15707990530E55A8F5C6A730365119EAFCF7504E2AF77BB63F4B3CFC24A52094C2CB25FCF429A09', '["draft.txt","","","","","draft.txt","ASCII"]');
INSERT INTO parts VALUES ('01a291d4-bec2-7d64-9c7c-87dfd462acf9', 10, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:48.514204Z', 'operator', '2026-12-20T05:02:48.514204Z', 9, 1, '2026-12-20T05:02:48.514204Z', NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a291d4-f9ca-77c8-82e4-ec084cd3636a', 17, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.626399Z', 'mia', '2026-12-20T05:03:03.626399Z', 16, 1, '2026-12-20T05:03:03.626399Z', NULL, NULL, NULL);
INSERT INTO parts VALUES ('01a291d4-fafa-796e-8b16-c8a19f44a0a7', 20, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:03.930558Z', 'mia', '2026-12-20T05:03:03.930558Z', 19, 1, '2026-12-20T05:03:03.930558Z', NULL, NULL, NULL);
INSERT INTO sightings VALUES (1, 12, 'source', 'share', '/tmp/tmpw5xwcvh3/sqlite/share/rota.txt', '2026-12-20T05:02:52.027470Z');
INSERT INTO sightings VALUES (2, 21, 'api', NULL, 'offer.eml', '2026-12-20T05:03:04.506992Z');
INSERT INTO sightings VALUES (3, 23, 'api', NULL, 'ledger.txt', '2026-12-20T05:03:05.353592Z');
INSERT INTO sightings VALUES (4, 25, 'api', NULL, 'advice.txt', '2026-12-20T05:03:05.614518Z');
INSERT INTO sightings VALUES (5, 27, 'api', NULL, 'minutes.txt', '2026-12-20T05:03:05.726588Z');
INSERT INTO sightings VALUES (6, 29, 'api', NULL, 'draft.txt', '2026-12-20T05:03:06.739116Z');
INSERT INTO sources VALUES ('01a291d4-bec2-7237-a5e6-899119d64c57', 11, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:48.514204Z', 'operator', '2026-12-20T05:02:55.173911Z', 'share', 'share', 'file:///tmp/tmpw5xwcvh3/sqlite/share?settle=0', NULL, NULL, 9, 1, 0, 0, '2026-12-20T05:02:52.172487Z', NULL, 1, 0, NULL, NULL, NULL, NULL, '2026-12-20T05:02:55.173911Z');
INSERT INTO source_marks VALUES (11, '8dace87c40ebe1f12ffa1946c68fc0d2', '/tmp/tmpw5xwcvh3/sqlite/share/rota.txt', '18:1797742965628362277:1797742965628362277');
INSERT INTO source_entries VALUES (11, 'c805178a9335d877a71c6c3fd95c09ef', '/tmp/tmpw5xwcvh3/sqlite/share/rota.txt', '/tmp/tmpw5xwcvh3/sqlite/share/rota.txt', 18, 0, NULL, NULL, 'stored', NULL, 0, NULL, NULL);
INSERT INTO access_groups VALUES ('01a291d4-b2fb-7297-b36b-7eb4117c05c3', 7, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:45.499536Z', 'operator', '2026-12-20T05:02:45.499536Z', 'Legal', 'legal', 1);
INSERT INTO group_members VALUES (1, 7);
INSERT INTO group_members VALUES (3, 7);
INSERT INTO list_entries VALUES (19, 19, 7, 'group', 0);
INSERT INTO schemes VALUES ('03bc10a2-5aa8-4ad2-b27f-8a301a88979f', 0, '', '', 'Capture Gateway', '2026-12-20T05:02:35.868009Z', 'Capture Gateway', '2026-12-20T05:02:35.868009Z', 'Main', 'main', NULL);
INSERT INTO placements VALUES ('01a291d4-cc7b-7751-a5e4-2ffbe9c871a3', 13, 'LOCAL', 'Records', 'operator', '2026-12-20T05:02:52.027470Z', 'operator', '2026-12-20T05:02:52.027470Z', 12, 9, 10, '2026-12-20T05:02:52.027470Z', 'operator', NULL);
INSERT INTO placements VALUES ('01a291d4-fd3a-7a3d-81c0-cd683b1e4cef', 22, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:04.506992Z', 'mia', '2026-12-20T05:03:04.506992Z', 21, 16, 17, '2026-12-20T05:03:04.506992Z', 'mia', 1);
INSERT INTO placements VALUES ('01a291d5-0089-72f1-b6e8-9bcbd6ff106d', 24, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:05.353592Z', 'mia', '2026-12-20T05:03:05.353592Z', 23, 16, 17, '2026-12-20T05:03:05.353592Z', 'mia', 1);
INSERT INTO placements VALUES ('01a291d5-018e-78ae-a7d0-bad1f0d26350', 26, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:05.614518Z', 'mia', '2026-12-20T05:03:05.614518Z', 25, 19, 20, '2026-12-20T05:03:05.614518Z', 'mia', 1);
INSERT INTO placements VALUES ('01a291d5-04a6-730f-a9a6-78a47c4ca6e2', 28, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:06.406985Z', 'mia', '2026-12-20T05:03:06.406985Z', 27, 16, 17, '2026-12-20T05:03:06.406985Z', 'mia', 1);
INSERT INTO placements VALUES ('01a291d5-062f-7267-b46c-18d8a72ca878', 30, 'LOCAL', 'Records', 'mia', '2026-12-20T05:03:06.799383Z', 'mia', '2026-12-20T05:03:06.799383Z', 21, 19, 20, '2026-12-20T05:03:06.799383Z', 'mia', 1);
DELETE FROM search_words_data;
INSERT INTO search_words_data VALUES (1, X'060C050300000C0B16');
INSERT INTO search_words_data VALUES (10, X'000000000108080008010101020101030101040101050101060101070101080101');
INSERT INTO search_words_data VALUES (137438953473, X'0000007A033030320C06010606010231320C060106040104323032360C0601060303037430350C06010605010334357A0C06010607010561736369690C060106020103666F720C0601070401056D617263680C060107050104726F74610C0E0201050201070301037468650C06010702020278740C08030105030409090B0A0A0C0A0C0F0A');
INSERT INTO search_words_data VALUES (274877906945, X'000000AD0430616E611508010102040207747461636865641506010705010362656E150601020201076578616D706C65150C010105010203010466696E64150601070301026974150601070401056F666665721508030105020106706C65617365150601070201047275697A150601010301067369676E6564150202010474657374150C0101060102040207757262696E65731506010707020577656C76651506010706020278741506010503040B0E0A110B090D0D0B0B0E0E0C');
INSERT INTO search_words_data VALUES (412316860417, X'00000044063061736369691706010602010862616C616E636573170601070401066C6564676572170E020105020107030103746865170601070202027874170803010503040C0F110A');
INSERT INTO search_words_data VALUES (549755813889, X'00000052023038190601060301066164766963651908020105020102696E19060107030106736574746C65190601070201037478741908030105030103757466190601060201067A7572696368190601070404080E090D0B0A');
INSERT INTO search_words_data VALUES (687194767361, X'0000003C063061736369691B06010602010566697273741B0601070201076D696E757465731B0E0201050201070301037478741B0E03010503010704040C0C12');
INSERT INTO search_words_data VALUES (824633720833, X'00000043063061736369691B07010602010566696E616C1B0601070203037273741B0101076D696E757465731B0F0201050201070301037478741B0F03010503010704040C0C0712');
INSERT INTO search_words_data VALUES (962072674305, X'0000003A063061736369691D06010602010564726166741D0E02010502010703010566697273741D0601070201037478741D0E03010503010704040C100C');
INSERT INTO search_words_data VALUES (1099511627777, X'00000041063061736369691D07010602010564726166741D0F02010502010703010566696E616C1D0601070203037273741D0101037478741D0F03010503010704040C100C07');
DELETE FROM search_words_idx;
INSERT INTO search_words_idx VALUES (1, X'', 2);
INSERT INTO search_words_idx VALUES (2, X'', 2);
INSERT INTO search_words_idx VALUES (3, X'', 2);
INSERT INTO search_words_idx VALUES (4, X'', 2);
INSERT INTO search_words_idx VALUES (5, X'', 2);
INSERT INTO search_words_idx VALUES (6, X'', 2);
INSERT INTO search_words_idx VALUES (7, X'', 2);
INSERT INTO search_words_idx VALUES (8, X'', 2);
DELETE FROM search_words_config;
INSERT INTO search_words_config VALUES ('version', 4);
INSERT INTO suggestion_features VALUES (12, 4247733693611388805, X'6B4DF109F31BF7645139009BAFDE15A0599E71E73600AF6EB3B8A6B24A7BE73600885BF95E2DFA3745E736006B4DF109F31BF764003C0155A02EA6EE444030003C023E4E6A43C3FF1882004003030AB07E44A5AE06004203');
INSERT INTO suggestion_features VALUES (21, 3279648199910416771, X'B971621C74D7F130F437007FC06A58D3EC44C9663600457250E8BCC168A3293500B86FB676C9967494293500D07FF98CDE2B7BBB2935009F219A9C3671CAAF293500A89B5AE4332C5385293500F3EF4A8070A29BD0193200371A22F00C5EE7DF1932007FC06A58D3EC44C99E3801B971621C74D7F1309E3801836028252966A57F9E3801718747E7FD1107AD723102047C093662D10ACF723102167631CF8F7783A472310277DECA8DE2370BB3723102F9B31A90E31ABF4D5A360219323D678542B9725A3602F82EBD9674896EAF5A3602C0B02838B7B7D4094237022E15FCB9A0E0F744423702BFCBED86B75504F2004003DFCF5546667F463B004203122DFC3653619C570046039B4D1A425F338ECE0044038E9233D9C1A61990004503DFAE0363EDE0D268004703');
INSERT INTO suggestion_features VALUES (23, 7285301886174742202, X'AF47ACF5EFF81275E539009BAFDE15A0599E71A6370031246C8A229B22D2A63700AF47ACF5EFF81275003C0155A02EA6EE444030003C022B2AEE3743EC828E00400345990830B4D3F87B004203');
INSERT INTO suggestion_features VALUES (25, -187692154353008079, X'8A9EFE77C7AD3D85A838002853A62BF8C15E61833700103E0BB8BF210F1A833700916EF80E348ED1138337008A9EFE77C7AD3D85003C0155A02EA6EE444030003C02596BA20EE421AE8F004003D7AF7937DEA15173004203');
INSERT INTO suggestion_features VALUES (27, 1396820888307775100, X'B0DBE84087C57D3BE539005F3E6343B484B764A63700A89B5AE4332C5385A63700B0DBE84087C57D3B003C0155A02EA6EE444030003C02D568077B4AD571380040030CC95170B35C9AE6004203');
INSERT INTO suggestion_features VALUES (29, 2227449311488389046, X'C779A68A22CD6633E539005F3E6343B484B764A63700A89B5AE4332C5385A63700C779A68A22CD6633003C0155A02EA6EE444030003C0235135EE3943997D400400383C74E42D37B95DA004203');
INSERT INTO suggestion_links VALUES (-9072220235223118274, 12);
INSERT INTO suggestion_links VALUES (481503923777047043, 12);
INSERT INTO suggestion_links VALUES (-3562853770979553893, 21);
INSERT INTO suggestion_links VALUES (-1007586169893041217, 21);
INSERT INTO suggestion_links VALUES (4271241373850914783, 21);
INSERT INTO suggestion_links VALUES (-8177714199906080213, 23);
INSERT INTO suggestion_links VALUES (8933122631742822725, 23);
INSERT INTO suggestion_links VALUES (-8093494216956417191, 25);
INSERT INTO suggestion_links VALUES (8309600763260809175, 25);
INSERT INTO suggestion_links VALUES (-1830048372819375860, 27);
INSERT INTO suggestion_links VALUES (4067266454360647893, 27);
INSERT INTO suggestion_links VALUES (-3127968104552983755, 29);
INSERT INTO suggestion_links VALUES (-2696112654630598781, 29);
INSERT INTO suggestion_progress VALUES (29);
INSERT INTO filing_habits VALUES (1, '{"alike blend":[-0.09217900859950084,3.3764084962193035],"alike blend fresh":[-0.09217807579038345,3.3763985846785567],"alike blend vote":[0.14946742178497854,4.190071219295782],"alike log mix":[0.7410246450469695,4.380897397075858],"alike mix":[0.20197450849399667,3.459264198971489],"alike own":[-0.015459247106238725,3.018031859175645],"alike people":[-0.039791140520230445,8.234452276473872],"alike people fresh":[0.16020952917055134,8.234328213932045],"alike people vote":[-0.15063997539634388,4.192273425130244],"alike subject":[0.0,3.0],"alike subject fresh":[0.0,3.0],"alike subject vote":[0.0,3.0],"alike text":[-0.019944876764000277,3.030134544808445],"alike text fresh":[-0.019944544500385637,3.030133530703374],"alike text vote":[0.30733994152090904,3.819939078041319],"empty":[0.09771976319318666,3.9407769684151344],"favourite":[0.5,3.0],"name in people":[0.0,3.0],"name in subject":[1.0,3.0],"name in text":[0.7539253730102152,3.2351942421037836],"name rare":[0.6539253730102152,3.2351942421037836],"none":[0.401512113177947,3.859645463026614],"none as its like is elsewhere":[12.0,3.0],"none for a beginner":[0.4093332396532461,3.7175491567345578],"number":[10.0,3.0],"people lead":[0.04328630178425587,4.257798028756698],"people log vote":[0.049359964736738086,4.192274190071936],"people mean":[0.25460919725584674,4.120049655406414],"people odds":[0.04558956477990156,4.15280058349118],"people terms":[-0.1478554155301379,4.3974262767310766],"people vote":[-0.12799268838913946,3.968993619163573],"same domain always":[0.0,3.0],"same domain ever":[0.0,3.0],"same domain fresh":[0.3,3.0],"same domain last":[0.0,3.0],"same domain share":[0.0,3.0],"same file always":[0.0,3.0],"same file ever":[4.0,3.0],"same file fresh":[0.0,3.0],"same file last":[0.0,3.0],"same file share":[0.0,3.0],"same parties always":[0.0,3.0],"same parties ever":[0.0,3.0],"same parties fresh":[0.0,3.0],"same parties last":[0.0,3.0],"same parties share":[0.0,3.0],"same recipients always":[0.0,3.0],"same recipients ever":[0.0,3.0],"same recipients fresh":[0.0,3.0],"same recipients last":[0.0,3.0],"same recipients share":[0.0,3.0],"same reference always":[0.5,3.0],"same reference ever":[0.5,3.0],"same reference fresh":[0.0,3.0],"same reference last":[0.0,3.0],"same reference share":[0.0,3.0],"same sender always":[0.0,3.0],"same sender ever":[0.0,3.0],"same sender fresh":[0.2,3.0],"same sender last":[0.2,3.0],"same sender share":[0.0,3.0],"same subject always":[0.0,3.0],"same subject ever":[0.0,3.0],"same subject fresh":[0.0,3.0],"same subject last":[0.0,3.0],"same subject share":[0.0,3.0],"same thread always":[0.0,3.0],"same thread ever":[10.0,3.0],"same thread fresh":[0.0,3.0],"same thread last":[1.0,3.0],"same thread share":[0.0,3.0],"size":[-0.015816045993772385,3.019908629821926],"subject lead":[0.0,3.0],"subject log vote":[0.0,3.0],"subject mean":[0.0,3.0],"subject odds":[0.0,3.0],"subject terms":[0.0,3.0],"subject vote":[0.0,3.0],"text lead":[0.32115948880797035,3.551958995008272],"text log vote":[0.5082236504521989,3.800222112785757],"text mean":[0.4109079887321652,3.7426768062516773],"text odds":[0.2326757735262976,3.3833840598782814],"text terms":[0.1027130186777676,3.9298851807979576],"text vote":[0.11778646206720726,3.6100068472242484],"use 1":[0.21545530209793778,3.6508572732683398],"use 10":[-0.0012565771836123615,3.0201754733203217],"use 100":[-0.00019108267187587695,3.0002317734596637],"use log 1":[0.3364533155753073,4.133452582984156],"use log 10":[0.3157830306530387,3.399594936865185],"use log 100":[0.001301656089054578,3.0415496501764654],"use within days":[0.3365074068926622,3.340876323964862],"use within minutes":[-0.06386286112311691,3.3406611154754438],"use within weeks":[0.3468649543337585,3.3494256593764624]}', X'090000000000000029D877BC53D777BC12C6B4BC63EDBBBC354788BC00000000FFE8ECBCC1E8ECBCA6DCB4BC0000000000000000000000006722A8BBB321A8BB44F5A4BC00000000000000000000000000000000000000000000000000000000000000000000000000000000CDF2B4BCA4DCB4BC0551B6BC00000000C459BFBC80E8AEBC000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000D8A8FBB000000000000000000000000000000000000000000000000239092BC46DAA3BCB36FA0BC00000000B397AABC2E4697BC000000000000000000000000000000000000000000000000000000000000000000000000DF22A43F9022A43F6AD4EE3FFF6B00403204B03F0000803F5D958E406A948E401507EF3F0000803F0000803F0000803F73DB833F6ADB833FC4F3E83F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F144AEA3F1407EF3FB044ED3F0000803F722A0E407ECDED3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F7821823F0000803F0000803F0000803F0000803F0000803F0000803F98A6C63FAE6DE63F0910DF3F0000803F7A06F73FB414CE3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F1000000000000000B1F9FEBBAEF9FEBB524B5BBCC41568BC1AF8F1BBBFD482BBCAA9BABCC9A9BABCC5785BBC00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000E12B74BCD8785BBC5A2A44BC1A6E7ABCE58029BCD4BA09BC000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000008280A7390000000000000000000000000000000000000000000000000000000000000000000000007F6081BC00000000000000003A56893BE29BA4B9472750B834FF093C6ED7863B5529BD39D22776BC00C077BC9AC149BC793B893F793B893FA6CF9F3FDEB9A43F5941883FDE4E823F0E4317400B43174020E09F3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FCDEFA93F26E09F3F2340983F41E8B83FF346913F23E88A3F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F5C8B843F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803FBB12B13F0000803F0000803F4A4FD33F1C95823F9807803F7D8A0840ED25B33F8051853FD6A1AB3FC99AAB3FFBB9AC3F13000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000004A1BAB3C000000000000000000000000E67A563CE67A563C000000000000000000000000000000000000000000000000000000001004A4BC000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F616BF83F0000803F0000803F0000803FD81A9E3FD81A9E3F0000803F0000803F0000803F0000803F0000803F0000803F0000803FECCBE63F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F0000803F', '[[0.0356,false],[0.7402,false],[0.4865,false]]', 1.79774298561451792714e+09);
INSERT INTO earlier_versions VALUES (27, 1, 'ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"minutes.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b","size":17,"title":"minutes.txt","warnings":[]}', X'4821934914F5DDE6EDA69A00E3820127F92E5F5277792D5C196B6F304C9DF591AFA0041390382520885151A3826A2966445576ED94A8C3DDA916961F', X'43475301009E05951F5981CC9CAD284F0EC9171288C31AD2A46F0468541F777E850AF265EAA416534AAF5FEA1C7A126C');
INSERT INTO earlier_versions VALUES (29, 1, 'cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', '{"author":null,"components":[],"dated":null,"derived":null,"encrypted":false,"envelopes":[],"filename":"draft.txt","media_type":"text/plain","message":null,"properties":{"Character set":"ASCII"},"sha256":"cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04","size":15,"title":"draft.txt","warnings":[]}', X'141EEC342531A64DB20C9130843ADB3E0EEE203F974308170FB213765A989226D7154B4C28A9E2DF541F568A8431718C58FC0D01B7EC6266AE33C130', X'4347530100B1E1D2B9D6A438C65037CB04803FD4B50632B3D827CBB7964EC5529C3751E517E9D87E6D08D453BC05');
INSERT INTO version_contents VALUES ('ab1dde6a462118712367f01e307b228238e340952f2a88fbd94f7339b4c30a2b', 27);
INSERT INTO version_contents VALUES ('cad62d671ebb263d3a0431a519a44fac06beeb6ddc87b0b635d3801b1dabfc04', 29);
INSERT INTO document_paths VALUES (1, 11, '8dace87c40ebe1f12ffa1946c68fc0d2', NULL, '/tmp/tmpw5xwcvh3/sqlite/share/rota.txt', 12, '592bd02011fd6618d870121dc41da9ae3cb35983c1f76d3e0487297364ae9f11', 1, '2026-12-20T05:02:52.027470Z', NULL);
CREATE TRIGGER audit_events_no_update BEFORE UPDATE ON audit_events BEGIN SELECT RAISE(ABORT, 'audit events cannot be changed'); END;
CREATE TRIGGER audit_events_no_delete BEFORE DELETE ON audit_events BEGIN SELECT RAISE(ABORT, 'audit events cannot be deleted'); END;
CREATE TRIGGER items_no_delete BEFORE DELETE ON items BEGIN SELECT RAISE(ABORT, 'items cannot be deleted'); END;
CREATE TRIGGER components_no_update BEFORE UPDATE ON components BEGIN SELECT RAISE(ABORT, 'components cannot be changed'); END;
CREATE TRIGGER audit_events_no_replace BEFORE INSERT ON audit_events WHEN EXISTS (SELECT 1 FROM audit_events WHERE sequence = NEW.sequence) BEGIN SELECT RAISE(ABORT, 'audit events cannot be replaced'); END;
CREATE TRIGGER items_no_update BEFORE UPDATE OF id, number, institution_code, department, created_by, created_at, message ON items  BEGIN SELECT RAISE(ABORT, 'what was captured cannot be changed'); END;
CREATE TRIGGER items_no_new_content BEFORE UPDATE OF sha256, size, versions ON items WHEN OLD.state = 'record' OR NOT EXISTS (SELECT 1 FROM earlier_versions WHERE item_number = OLD.number AND sha256 = OLD.sha256) BEGIN SELECT RAISE(ABORT, 'what was captured cannot be changed'); END;
CREATE TRIGGER items_no_undeclaring BEFORE UPDATE OF state ON items WHEN OLD.state = 'record' AND NEW.state <> 'record' BEGIN SELECT RAISE(ABORT, 'a record cannot be changed back into a document'); END;
CREATE TRIGGER components_no_delete BEFORE DELETE ON components WHEN NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept ON kept.item_number = items.number AND kept.sha256 = items.sha256 WHERE items.number = OLD.item_number AND items.state = 'document') BEGIN SELECT RAISE(ABORT, 'components cannot be deleted'); END;
CREATE TRIGGER versions_no_update BEFORE UPDATE ON earlier_versions  BEGIN SELECT RAISE(ABORT, 'versions cannot be changed'); END;
CREATE TRIGGER versions_no_delete BEFORE DELETE ON earlier_versions  BEGIN SELECT RAISE(ABORT, 'versions cannot be deleted'); END;
CREATE TRIGGER version_contents_no_delete BEFORE DELETE ON version_contents  BEGIN SELECT RAISE(ABORT, 'versions cannot be deleted'); END;
