"""The events and measures of live calls, and the agency's time target."""

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "live_events",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("question_id", sa.Integer, sa.ForeignKey("questions.id"), nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("ask", sa.Text, nullable=False),
        sa.Column("typed", sa.Text, nullable=False),
        sa.Column("entry", sa.JSON, nullable=False),
        sa.Column("seconds", sa.Double, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.UniqueConstraint("question_id", "position"),
    )
    op.create_table(
        "live_measures",
        sa.Column(
            "question_id", sa.Integer, sa.ForeignKey("answers.question_id"), primary_key=True
        ),
        sa.Column("asks_needed", sa.Integer, nullable=False),
        sa.Column("asks_covered", sa.Integer, nullable=False),
        sa.Column("fields_needed", sa.Integer, nullable=False),
        sa.Column("fields_right", sa.Integer, nullable=False),
        sa.Column("seconds_to_address", sa.Double),
        sa.Column("seconds_to_code", sa.Double),
        sa.Column("target_seconds", sa.Integer, nullable=False),
    )
    op.create_table(
        "live_target",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("seconds", sa.Integer, nullable=False),
    )
    for table in ("live_events", "live_measures"):
        make_append_only(table)
