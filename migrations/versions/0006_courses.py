"""Courses and disputes."""

from typing import Any

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0006"
down_revision = "0005"


def _table(name: str, *columns: Any) -> None:
    op.create_table(name, sa.Column("id", sa.Integer, primary_key=True), *columns)


def _column(name: str, kind: Any, *links: sa.ForeignKey, **options: Any) -> sa.Column[Any]:
    options.setdefault("nullable", False)
    return sa.Column(name, kind, *links, **options)


def _to(table: str, name: str, **options: Any) -> sa.Column[Any]:
    return _column(name, sa.Integer, sa.ForeignKey(f"{table}.id"), **options)


def upgrade() -> None:
    _table(
        "courses",
        _column("pack", sa.Text),
        _column("ready_for", sa.Text, nullable=True, unique=True),
        _column("title", sa.Text),
        _column("modules", sa.Text),
        _to("exams", "exam_id"),
        _column("open_final", sa.Boolean),
        _column("archived", sa.Boolean),
        _to("people", "author_id", nullable=True),
        _column("created_at", sa.DateTime),
    )
    _table(
        "masteries",
        _to("people", "person_id"),
        _to("courses", "course_id"),
        _column("module_key", sa.Text),
        _column("title", sa.Text),
        _to("runs", "run_id"),
        _column("evidence", sa.Text),
        _column("at", sa.DateTime),
        sa.UniqueConstraint("person_id", "course_id", "module_key"),
    )
    _table(
        "disputes",
        _to("questions", "question_id", unique=True),
        _to("people", "person_id", index=True),
        _column("reason", sa.Text),
        _column("raised_at", sa.DateTime),
    )
    _table(
        "decisions",
        _to("questions", "question_id", index=True),
        _to("people", "person_id", index=True),
        _to("disputes", "dispute_id", nullable=True, unique=True),
        _column("batch", sa.Text, index=True),
        _column("extended", sa.Boolean),
        _column("verdict", sa.Text),
        _column("reason", sa.Text),
        _to("people", "by_id"),
        _column("at", sa.DateTime),
    )
    for table in ("masteries", "disputes", "decisions"):
        make_append_only(table)
