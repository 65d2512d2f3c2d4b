"""What is in quarantine is guarded by the folder that it is bound for, and by its own list."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0014"
down_revision = "0013"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    for name in ("folder_number", "list_number"):
        op.add_column("quarantined", sa.Column(name, NUMBER))
    db = op.get_bind()
    bind_for = sa.text(
        "UPDATE quarantined SET folder_number = (SELECT number FROM folders WHERE id = :folder_id)"
        " WHERE id = :id"
    )
    for row in db.execute(sa.text("SELECT id, held FROM quarantined WHERE held IS NOT NULL")).all():
        if folder_id := json.loads(row.held)["filing"].get("folder_id"):
            db.execute(bind_for, {"id": row.id, "folder_id": folder_id})
