"""Pack versions, runs, questions, answers, regrades and results."""

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "pack_versions",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("digest", sa.Text, nullable=False, unique=True),
        sa.Column("pack", sa.Text, nullable=False, index=True),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("effective", sa.Date),
        sa.Column("document", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("published_by_id", sa.Integer, sa.ForeignKey("people.id")),
    )
    op.create_table(
        "runs",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("origin", sa.Text, nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("settings", sa.JSON, nullable=False),
        sa.Column("seed", sa.Text, nullable=False),
        sa.Column("length", sa.Integer),
        sa.Column("back_url", sa.Text, nullable=False),
        sa.Column("started_at", sa.DateTime, nullable=False),
        sa.Column("review_from", sa.DateTime),
        sa.Index("ix_runs_person_id_origin", "person_id", "origin"),
    )
    op.create_table(
        "questions",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("pack_digest", sa.Text, sa.ForeignKey("pack_versions.digest"), nullable=False),
        sa.Column("delivery", sa.Text, nullable=False),
        sa.Column("why", sa.Text, nullable=False),
        sa.Column("document", sa.Text, nullable=False),
        sa.Column("asked_at", sa.DateTime, nullable=False),
        sa.UniqueConstraint("run_id", "position"),
    )
    op.create_table(
        "answers",
        sa.Column("question_id", sa.Integer, sa.ForeignKey("questions.id"), primary_key=True),
        sa.Column("given", sa.JSON, nullable=False),
        sa.Column("grade_document", sa.Text, nullable=False),
        sa.Column("guessed", sa.Boolean, nullable=False),
        sa.Column("seconds", sa.Double),
        sa.Column("answered_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "regrades",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column(
            "question_id",
            sa.Integer,
            sa.ForeignKey("answers.question_id"),
            nullable=False,
            index=True,
        ),
        sa.Column("outcome", sa.Text, nullable=False),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("by_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "results",
        sa.Column(
            "question_id", sa.Integer, sa.ForeignKey("answers.question_id"), primary_key=True
        ),
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), nullable=False, index=True),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("delivery", sa.Text, nullable=False),
        sa.Column("pack", sa.Text, nullable=False),
        sa.Column("task", sa.Text, nullable=False),
        sa.Column("topic", sa.Text, nullable=False),
        sa.Column("code", sa.Text, nullable=False),
        sa.Column("rule", sa.Text, nullable=False),
        sa.Column("difficulty", sa.Text, nullable=False),
        sa.Column("chosen", sa.Text, nullable=False),
        sa.Column("correct", sa.Boolean, nullable=False),
        sa.Column("miss", sa.Text),
        sa.Column("critical", sa.Boolean, nullable=False),
        sa.Column("guessed", sa.Boolean, nullable=False),
        sa.Column("voided", sa.Boolean, nullable=False),
        sa.Column("seconds", sa.Double),
        sa.Column("answered_at", sa.DateTime, nullable=False),
        sa.Index(
            "ix_results_for_counting",
            "person_id",
            "answered_at",
            "pack",
            "kind",
            "voided",
            "topic",
            "code",
            "chosen",
            "correct",
            "guessed",
            "miss",
            "critical",
        ),
    )
    for table in ("pack_versions", "questions", "answers", "regrades"):
        make_append_only(table)
