"""The keys of the query language that some kinds of thing lack. Nothing of such a kind matches."""

OWN_KEYS = frozenset(
    {
        *("folder", "class", "part", "code", "opened", "closed", "declared", "declared-by"),
        *("sent", "received", "size", "format", "type", "sha256", "message-id", "marking"),
    }
)
PAPER_KEYS = ("medium", "location")
#: These give way to a field of the same name, so that adding one changes no search of a field.
FURTHER_KEYS = frozenset(
    {
        *("descriptor", "custodian", "listed", "shared-with", "expires", "expires-to"),
        *("former-marking", "remarked", "remarked-by", "hold", "key-holder"),
        *("schedule", "disposal", "due", "reviewed", "reviewed-by", "review-reason"),
        *("source", "route", "place", "seen", "workspace", "acquired", "filed", "filed-by"),
        *("warning", "envelope", "references", "property", "made-from"),
        *("attachment-size", "attachment-format", "attachment-date", "content-id"),
        *("version", "version-size", "version-format", "saved", "saved-by", "comment"),
        *("checked-out", "checked-out-by", "link", "link-reason", "linked", "linked-by"),
        *("signature", "attachment-signature", "signature-kind", "signature-checked"),
        *("signer", "signer-authority", "signed"),
        *("scheme", "title-pattern", "reopened", "moved", "moved-by", "moved-from", "move-reason"),
        *PAPER_KEYS,
        *("cut-off", "cut-off-yearly", "cut-off-days", "cut-off-idle", "cut-off-records"),
    }
)
STATES = (
    *("record", "document", "message", "encrypted", "open", "closed", "held", "derived"),
    *("checked-out", "template", "custodian-only", "standalone", "due", "signed", "marker"),
)
#: After `has:`, these come before a field of the same name, and the further ones after it.
HOLDINGS = ("attachment", "attachments", "warning")
FURTHER_HOLDINGS = (
    "decrypted",
    "inline",
    "signature",
    "encrypted-attachment",
    "envelope",
    "link",
    "signed-attachment",
    "other-signer",
    "imported-signature",
)

#: Before a dot and another key, these test the places that a thing is in, or a folder's parts.
PLACES = ("class", "folder", "part")
FIELD, SYSTEM, PROPERTY = "field.", "system.", "property."
