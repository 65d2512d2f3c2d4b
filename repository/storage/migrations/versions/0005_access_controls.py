"""User profiles, editable roles, groups, and controls on classes, folders and items."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _key(name: str, *refers: sa.ForeignKey, index: bool = False) -> sa.Column[int]:
    return sa.Column(name, NUMBER, *refers, primary_key=True, autoincrement=False, index=index)


def _needed(name: str, kind: Any, **more: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False, **more)


def upgrade() -> None:
    _widen_users()
    _roles_and_groups()
    _controls()


def _widen_users() -> None:
    for column in (
        sa.Column("full_name", sa.Text()),
        sa.Column("email", sa.Text()),
        _needed("active", sa.Boolean(), server_default=sa.true()),
        _needed("follows_roles", sa.Boolean(), server_default=sa.false()),
        sa.Column("deleted_at", MOMENT),
        sa.Column("heir_number", NUMBER),
    ):
        op.add_column("users", column)


def _roles_and_groups() -> None:
    op.create_table(
        "roles",
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("granted", sa.Text()),
        sa.Column("withheld", sa.Text()),
        sa.Column("clearance", sa.Text(), sa.ForeignKey("markings.name")),
    )
    op.create_table(
        "access_groups",
        _needed("id", sa.Text(), unique=True),
        _key("number"),
        _needed("institution_code", sa.Text()),
        _needed("department", sa.Text()),
        _needed("created_by", sa.Text()),
        _needed("created_at", MOMENT),
        _needed("modified_by", sa.Text()),
        _needed("modified_at", MOMENT),
        _needed("name", sa.Text()),
        sa.Column("name_key", sa.Text(), unique=True),
        _needed("active", sa.Boolean()),
    )
    op.create_table(
        "group_members",
        _key("user_number", sa.ForeignKey("users.number")),
        _key("group_number", sa.ForeignKey("access_groups.number")),
    )
    op.create_table(
        "role_groups",
        sa.Column("role", sa.Text(), primary_key=True),
        _key("group_number", sa.ForeignKey("access_groups.number")),
    )
    op.create_table("sections", _key("holder_number"), _key("class_number"))


def _controls() -> None:
    op.create_table(
        "descriptors",
        sa.Column("name_key", sa.Text(), primary_key=True),
        _needed("name", sa.Text()),
    )
    op.create_table(
        "access_options",
        sa.Column("name", sa.Text(), primary_key=True),
        _needed("chosen", sa.Boolean()),
    )
    op.create_table(
        "controls",
        _key("object_number"),
        sa.Column("descriptors", sa.Text()),
        sa.Column("custodian_number", NUMBER),
        _needed("custodian_only", sa.Boolean()),
        _needed("stands_alone", sa.Boolean()),
    )
    op.create_table(
        "list_entries",
        _key("object_number"),
        _key("list_number"),
        _key("principal_number"),
        sa.Column("kind", sa.Text(), primary_key=True),
        _needed("on_class", sa.Boolean(), index=True),
    )
    op.create_table("shares", _key("object_number"), _key("principal_number", index=True))
    op.create_table(
        "marking_expiries",
        _key("object_number"),
        _needed("expires_at", MOMENT, index=True),
        sa.Column("expires_to", sa.Text(), sa.ForeignKey("markings.name"), nullable=False),
    )
    op.create_table(
        "previous_markings",
        _needed("object_number", NUMBER, index=True),
        _needed("marking", sa.Text()),
        _needed("changed_at", MOMENT),
        _needed("changed_by", sa.Text()),
    )
