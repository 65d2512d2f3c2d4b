"""A stub says where the physical record that went with it was last held."""

import sqlalchemy as sa
from alembic import op

revision = "0029"
down_revision = "0028"


def upgrade() -> None:
    op.add_column("stubs", sa.Column("location", sa.Text()))
