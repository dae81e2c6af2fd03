"""Signed reports and their acknowledgments."""

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table(
        "signed_reports",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False, index=True),
        sa.Column("token", sa.Text, nullable=False, unique=True),
        sa.Column("document", sa.Text, nullable=False),
        sa.Column("about", sa.Text, nullable=False),
        sa.Column("comment", sa.Text, nullable=False),
        sa.Column("by_id", sa.Integer, sa.ForeignKey("people.id"), nullable=False),
        sa.Column("by_name", sa.Text, nullable=False),
        sa.Column("signed_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "acknowledgments",
        sa.Column("report_id", sa.Integer, sa.ForeignKey("signed_reports.id"), primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("comment", sa.Text, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
    )
    for table in ("signed_reports", "acknowledgments"):
        make_append_only(table)
