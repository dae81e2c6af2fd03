"""Recurring refreshers, measured time, requirements, and outside training and certifications."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def _key(name: str, table: str) -> sa.Column[int]:
    return sa.Column(name, sa.Integer, sa.ForeignKey(f"{table}.id"), primary_key=True)


def _claim_columns() -> list[sa.Column[Any]]:
    return [
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False, index=True),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("provider", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("status", sa.Text, nullable=False, index=True),
        sa.Column("decided_by_id", sa.Integer, sa.ForeignKey("people.id")),
        sa.Column("decided_at", sa.DateTime),
        sa.Column("reason", sa.Text, nullable=False),
    ]


def upgrade() -> None:
    op.create_table(
        "recurring_refreshers",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("group_id", sa.Integer, sa.ForeignKey("groups.id"), nullable=False, index=True),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("pack", sa.Text, nullable=False),
        sa.Column("topics", sa.JSON, nullable=False),
        sa.Column("every", sa.Text, nullable=False),
        sa.Column("questions", sa.Integer, nullable=False),
        sa.Column("live_calls", sa.Integer, nullable=False),
        sa.Column("pass_percent", sa.Integer, nullable=False),
        sa.Column("starts_on", sa.Date, nullable=False),
        sa.Column("stopped_on", sa.Date),
        sa.Column("created_by_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "refresher_members",
        _key("refresher_id", "recurring_refreshers"),
        _key("person_id", "people"),
        sa.Column("since", sa.Date, nullable=False),
    )
    op.create_table(
        "active_time",
        _key("run_id", "runs"),
        sa.Column("day", sa.Date, primary_key=True),
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("seconds", sa.Integer, nullable=False),
        sa.Index("ix_active_time_person_id_day_seconds", "person_id", "day", "seconds"),
    )
    op.create_table(
        "counted_through",
        _key("person_id", "people"),
        sa.Column("answered_at", sa.DateTime, nullable=False),
        sa.Column("time_zone", sa.Text, nullable=False),
    )
    op.create_table(
        "requirements",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("name", sa.Text, nullable=False, unique=True),
        sa.Column("hours", sa.Double, nullable=False),
        sa.Column("years", sa.Integer, nullable=False),
        sa.Column("basis", sa.Text, nullable=False),
        sa.Column("caps", sa.JSON, nullable=False),
        sa.Column("starts_on", sa.Date, nullable=False),
        sa.Column("ends_on", sa.Date),
        sa.Column("everyone", sa.Boolean, nullable=False),
    )
    op.create_table(
        "requirement_groups", _key("requirement_id", "requirements"), _key("group_id", "groups")
    )
    op.create_table(
        "requirement_people", _key("requirement_id", "requirements"), _key("person_id", "people")
    )
    op.create_table(
        "outside_training",
        *_claim_columns(),
        sa.Column("category", sa.Text, nullable=False),
        sa.Column("completed_on", sa.Date, nullable=False),
        sa.Column("minutes", sa.Integer, nullable=False),
        sa.Column("score_percent", sa.Integer),
    )
    op.create_table(
        "outside_certifications",
        *_claim_columns(),
        sa.Column("number", sa.Text, nullable=False),
        sa.Column("issued_on", sa.Date, nullable=False),
        sa.Column("expires_on", sa.Date, nullable=False),
    )
