"""Assignments, exams, attempts and certificates."""

from typing import Any

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0004"
down_revision = "0003"


def _id() -> sa.Column[int]:
    return sa.Column("id", sa.Integer, primary_key=True)


def _required(name: str, kind: Any, **options: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False, **options)


def _link(name: str, table: str, nullable: bool = False, **options: Any) -> sa.Column[int]:
    return sa.Column(name, sa.Integer, sa.ForeignKey(f"{table}.id"), nullable=nullable, **options)


def upgrade() -> None:
    op.add_column("people", sa.Column("closed_book_attempt_id", sa.Integer))
    _assignments()
    _exams()
    _attempts()
    _certificates()
    for table in ("paper_forms", "entries", "scores", "certificates", "revocations"):
        make_append_only(table)


def _assignments() -> None:
    op.create_table(
        "assignments",
        _id(),
        _required("kind", sa.Text),
        sa.Column("subject_id", sa.Integer),
        _required("settings", sa.JSON),
        _required("title", sa.Text),
        _link("group_id", "groups", nullable=True, index=True),
        _link("person_id", "people", nullable=True, index=True),
        _required("opens_at", sa.DateTime),
        sa.Column("due_at", sa.DateTime),
        _required("closes", sa.Boolean),
        _link("by_id", "people"),
        _required("created_at", sa.DateTime),
        sa.Column("canceled_at", sa.DateTime),
        sa.CheckConstraint("(group_id IS NULL) <> (person_id IS NULL)", "one_target"),
    )


def _exams() -> None:
    op.create_table(
        "exams",
        _id(),
        _required("title", sa.Text),
        _required("blueprint", sa.Text),
        _required("revision", sa.Integer),
        _required("archived", sa.Boolean),
        _link("author_id", "people", nullable=True),
        _required("created_at", sa.DateTime),
    )
    op.create_table(
        "paper_forms",
        _id(),
        _link("exam_id", "exams", index=True),
        _required("title", sa.Text),
        _required("blueprint", sa.Text),
        _required("questions", sa.JSON),
        _link("by_id", "people"),
        _required("created_at", sa.DateTime),
    )
    op.create_table(
        "sittings",
        _id(),
        _link("person_id", "people"),
        _link("exam_id", "exams"),
        _required("origin", sa.Text),
        _link("assignment_id", "assignments", nullable=True, index=True),
        _required("granted_through", sa.Integer),
        sa.UniqueConstraint("person_id", "exam_id", "origin"),
    )


def _attempts() -> None:
    op.create_table(
        "attempts",
        _link("id", "runs", primary_key=True),
        _link("person_id", "people", index=True),
        _link("exam_id", "exams", index=True),
        _link("sitting_id", "sittings"),
        _required("number", sa.Integer),
        _required("title", sa.Text),
        _required("revision", sa.Integer),
        _required("blueprint", sa.Text),
        _required("extra_time_percent", sa.Integer),
        _required("started_at", sa.DateTime),
        _required("deadline", sa.DateTime),
        sa.Column("paused_at", sa.DateTime),
        sa.Column("finished_at", sa.DateTime),
        sa.Column("correct", sa.Integer),
        sa.Column("counted", sa.Integer),
        sa.Column("critical", sa.Integer),
        sa.Column("passed", sa.Boolean),
        sa.UniqueConstraint("sitting_id", "number"),
    )
    is_open = sa.text("finished_at IS NULL")
    partial: dict[str, Any] = {"sqlite_where": is_open, "postgresql_where": is_open}
    op.create_index("ix_attempts_one_open", "attempts", ["person_id"], unique=True, **partial)
    op.create_index("ix_attempts_open_deadline", "attempts", ["deadline"], **partial)
    op.create_table(
        "entries",
        _id(),
        _link("attempt_id", "attempts", index=True),
        _required("position", sa.Integer),
        sa.Column("entered", sa.JSON),
        sa.Column("answer", sa.JSON),
        _required("flagged", sa.Boolean),
        sa.Column("shown_at", sa.DateTime),
        _required("at", sa.DateTime),
    )
    op.create_table(
        "scores",
        _id(),
        _link("attempt_id", "attempts", index=True),
        _required("correct", sa.Integer),
        _required("counted", sa.Integer),
        _required("critical", sa.Integer),
        _required("passed", sa.Boolean),
        _required("reason", sa.Text),
        _link("by_id", "people", nullable=True),
        _required("at", sa.DateTime),
    )


def _certificates() -> None:
    op.create_table(
        "certificates",
        _id(),
        _link("person_id", "people", index=True),
        _link("exam_id", "exams"),
        _link("attempt_id", "attempts", index=True),
        _link("renews_id", "certificates", nullable=True),
        _required("serial", sa.Text, unique=True),
        _required("token", sa.Text, unique=True),
        _required("holder", sa.Text),
        _required("title", sa.Text),
        _required("agency", sa.Text),
        _required("policies", sa.JSON),
        _required("correct", sa.Integer),
        _required("counted", sa.Integer),
        _required("issued_at", sa.DateTime),
        _required("issued_on", sa.Date),
        sa.Column("expires_at", sa.DateTime),
        sa.Column("expires_on", sa.Date),
    )
    op.create_table(
        "revocations",
        _link("certificate_id", "certificates", primary_key=True),
        _required("reason", sa.Text),
        _link("by_id", "people"),
        _required("by_regrade", sa.Boolean),
        _required("at", sa.DateTime),
    )
